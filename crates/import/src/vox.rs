//! MagicaVoxel's `.vox` files.

mod chunks;
mod scene;

use solus_bricks::{
    Bounds, Colour, Figure, Files, PLATES_PER_BRICK, PartSet, Place, Point, Problem,
};
use std::path::Path;

/// The cells of one voxel.
const VOXEL_SIZE: Point = Point::new(1, PLATES_PER_BRICK, 1);

/// What can be seen in the first frame of a `.vox` file, on the stud grid.
///
/// A voxel is one stud wide and one brick high. The file's x, y and z become x, -z and y.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Voxels {
    file: String,
    size: Point,
    voxels: Vec<(Point, Colour)>,
}

impl Voxels {
    /// Reads a file.
    pub fn read(files: &dyn Files, path: &Path) -> Result<Voxels, Problem> {
        Voxels::parse(&path.display().to_string(), &files.read(path)?)
    }

    /// Reads the bytes of a file. `file` names it in errors, and gives a blueprint its title.
    pub fn parse(file: &str, bytes: &[u8]) -> Result<Voxels, Problem> {
        let refuse = |message: String| Problem::new(message).at(Place::file(file));
        let at_byte = |(at, cause): chunks::Fault| refuse(format!("at byte {at}: {cause}"));
        let content = chunks::read(bytes).map_err(at_byte)?;
        let found = scene::voxels(&content).map_err(at_byte)?;

        let palette = content.palette.unwrap_or_else(chunks::default_palette);
        let mut colours = [None; chunks::PALETTE_SIZE];
        let on_grid = |([x, y, z], index): ([i32; 3], u8)| {
            let slot = usize::from(index - 1);
            let colour =
                colours[slot].get_or_insert_with(|| PartSet::Common.nearest_opaque(palette[slot]));
            (Point::new(x, PLATES_PER_BRICK * z, -y), *colour)
        };
        // Where two objects overlap, the later one shows.
        let mut voxels: Vec<(Point, Colour)> = found.into_iter().rev().map(on_grid).collect();
        voxels.sort_by_key(|&(at, _)| at);
        voxels.dedup_by_key(|&mut (at, _)| at);

        let boxes = voxels.iter().map(|&(at, _)| Bounds::new(at, VOXEL_SIZE));
        let bounds = boxes.reduce(Bounds::union);
        let bounds = bounds.ok_or_else(|| refuse("the file has no visible voxel".into()))?;
        voxels.iter_mut().for_each(|(at, _)| *at = *at - bounds.low);
        Ok(Voxels { file: file.to_owned(), size: bounds.size(), voxels })
    }

    /// What messages call its file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The extent of the shape, in studs and plates. Its lowest corner is (0, 0, 0).
    pub fn size(&self) -> Point {
        self.size
    }

    /// Every filled cell, three to a voxel, with the real colour that looks most like its own.
    pub fn cells(&self) -> impl Iterator<Item = (Point, Colour)> {
        let rows = |&(at, colour): &(Point, Colour)| {
            (0..PLATES_PER_BRICK).map(move |row| (at + Point::new(0, row, 0), colour))
        };
        self.voxels.iter().flat_map(rows)
    }

    /// The shape in its colours, for a group of a sketch.
    pub fn figure(&self) -> Figure {
        Figure::new(self.cells().map(|(cell, colour)| (cell, Some(colour))))
    }
}
