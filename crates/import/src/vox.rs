//! MagicaVoxel's `.vox` files.

mod chunks;
mod model;
mod palette;
mod reader;
mod scene;

use chunks::File;
use scene::Scene;
use solus_bricks::{Bounds, Colour, Figure, Files, PLATES_PER_BRICK, Place, Point, Problem};
use std::collections::{BTreeMap, BTreeSet};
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
    notes: Vec<Problem>,
}

impl Voxels {
    /// Reads a file.
    pub fn read(files: &dyn Files, path: &Path) -> Result<Voxels, Problem> {
        Voxels::parse(&path.display().to_string(), &files.read(path)?)
    }

    /// Reads the bytes of a file. `file` names it in errors, and gives a blueprint its title.
    pub fn parse(file: &str, bytes: &[u8]) -> Result<Voxels, Problem> {
        let refuse = |message: String| Problem::new(message).at(Place::file(file));
        let at_byte = |(at, cause): reader::Fault| refuse(format!("at byte {at}: {cause}"));
        let content = File::read(bytes).map_err(at_byte)?;
        let scene = Scene::of(&content).map_err(at_byte)?;

        let on_grid =
            |([x, y, z], index): ([i32; 3], u8)| (Point::new(x, PLATES_PER_BRICK * z, -y), index);
        let mut seen: Vec<(Point, u8)> = scene.voxels().rev().map(on_grid).collect();
        seen.sort_by_key(|&(at, _)| at);
        seen.dedup_by_key(|&mut (at, _)| at);

        let mut used = BTreeSet::new();
        used.extend(seen.iter().map(|&(_, index)| index));
        let remarks = [content.remarks(), scene.remarks(), content.palette.remarks(&used)].concat();
        let boxes = seen.iter().map(|&(at, _)| Bounds::new(at, VOXEL_SIZE));
        let Some(bounds) = boxes.reduce(Bounds::union) else {
            let mut problem = refuse("the file has no visible voxel".into());
            problem.hint = (!remarks.is_empty()).then(|| remarks.join("; "));
            return Err(problem);
        };
        let colours =
            BTreeMap::from_iter(used.into_iter().map(|it| (it, content.palette.colour(it))));
        Ok(Voxels {
            file: file.to_owned(),
            size: bounds.size(),
            voxels: seen.iter().map(|(at, index)| (*at - bounds.low, colours[index])).collect(),
            notes: remarks.into_iter().map(|remark| refuse(remark).as_note()).collect(),
        })
    }

    /// What messages call its file.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// What the file has and the shape does not, such as hidden layers.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }

    /// The extent of the shape, in studs and plates. Its lowest corner is (0, 0, 0).
    pub fn size(&self) -> Point {
        self.size
    }

    /// Every voxel, counted in voxels.
    pub(crate) fn voxels(&self) -> impl Iterator<Item = (Point, Colour)> {
        self.voxels.iter().map(|&(at, colour)| (Point { y: at.y / PLATES_PER_BRICK, ..at }, colour))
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
