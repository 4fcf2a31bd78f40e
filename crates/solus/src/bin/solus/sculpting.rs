//! The options of meshes and voxel models, and the report on joining them.

use crate::messages::say;
use serde_json::{Value, json};
use solus::stages::bricks::words::{counted, listed};
use solus::{CellChange, Options, Origin, Palette, Problem, Report, Sculpting, Up, VoxelShape};

/// The most runs of changed cells that are listed for people.
const MOST_SHOWN: usize = 40;

#[derive(clap::Args)]
#[command(next_help_heading = "Meshes and voxels")]
#[group(id = "sculpting")]
pub struct Arguments {
    /// The longest side of a mesh [default: 32]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(Sculpting::MOST_STUDS)))]
    studs: Option<u32>,
    /// Which way is up in a mesh: x, y, z, -x, -y or -z [default: z for STL, else y]
    #[arg(long, value_name = "AXIS", allow_hyphen_values = true)]
    up: Option<Up>,
    /// Finish a mesh with slopes, curved slopes and tiles, where they come nearer to it
    #[arg(long)]
    smooth: bool,
    /// Make each voxel this many times as large along each axis
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=256))]
    scale: Option<u32>,
    /// What a voxel is, at a stud wide [default: brick]
    #[arg(long, value_name = "SHAPE")]
    voxel: Option<Voxel>,
    /// Build in the best N colours, or in those of a list such as red,white,black
    #[arg(long, value_name = "N|COLOURS")]
    palette: Option<Palette>,
    /// Mix the colours of the palette cell by cell, for those in between
    #[arg(long)]
    dither: bool,
    /// Change as few cells as will make one object that stands [default for a mesh]
    #[arg(long, overrides_with = "no_join")]
    join: bool,
    /// Leave the cells of a mesh as they are
    #[arg(long)]
    no_join: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Voxel {
    /// Three plates high
    Brick,
    /// One plate high
    Plate,
    /// As high as it is wide, as nearly as plates allow
    Cube,
}

impl Arguments {
    pub fn sculpting(&self) -> Sculpting {
        let mut sculpting = Sculpting::default();
        sculpting.studs = self.studs.unwrap_or(sculpting.studs);
        sculpting.up = self.up;
        sculpting.scale = self.scale.unwrap_or(1);
        sculpting.voxel = match self.voxel {
            Some(Voxel::Plate) => VoxelShape::Plate,
            Some(Voxel::Cube) => VoxelShape::Cube,
            Some(Voxel::Brick) | None => VoxelShape::Brick,
        };
        sculpting.palette = self.palette.clone().unwrap_or_default();
        sculpting.dither = self.dither;
        sculpting
    }

    /// Sets how to join and smooth. It fails if an option is for another kind of input.
    pub fn apply(&self, origin: Origin, options: &mut Options) -> Result<(), Problem> {
        let (is_mesh, is_voxels) = (origin == Origin::Mesh, origin == Origin::Voxels);
        let misfits = [
            (
                self.studs.is_some() && !is_mesh,
                "--studs is for a mesh; a voxel model takes --scale",
            ),
            (self.up.is_some() && !is_mesh, "--up is for a mesh"),
            (self.smooth && !is_mesh, "--smooth is for a mesh, whose surface the slopes follow"),
            (
                self.scale.is_some() && !is_voxels,
                "--scale is for a voxel model; a mesh takes --studs",
            ),
            (self.voxel.is_some() && !is_voxels, "--voxel is for a voxel model"),
            (
                self.palette.is_some() && !is_mesh && !is_voxels,
                "--palette is for a mesh or a voxel model",
            ),
            (
                self.dither && !is_mesh && self.palette.is_none(),
                "--dither is for a mesh, or a voxel model with a --palette",
            ),
        ];
        if let Some((_, message)) = misfits.iter().find(|(is_wrong, _)| *is_wrong) {
            return Err(Problem::new(*message));
        }
        options.join = (self.join || self.no_join).then_some(self.join);
        options.smooth = self.smooth;
        Ok(())
    }
}

pub fn print(report: &Report) {
    report.distance.iter().for_each(|mm| say(format_args!("about {mm:.2} mm from the mesh")));
    let mut changes = report.cell_changes.clone();
    if changes.is_empty() {
        return;
    }
    changes.sort_by_key(|it| (it.kind, it.at.x, it.at.z, it.at.y));
    let kinds = changes
        .chunk_by(|a, b| a.kind == b.kind)
        .map(|all| format!("{} {}", all.len(), all[0].kind.name()));
    let share = 100.0 * changes.len() as f64 / report.visible_cells.max(1) as f64;
    say(format_args!(
        "joined by changing {}, {share:.1}% of those that show: {}",
        counted(changes.len(), "cell"),
        listed(kinds, "and")
    ));
    let is_one_post = |a: &CellChange, b: &CellChange| {
        (a.kind, a.colour, a.at.x, a.at.z, a.at.y + 1) == (b.kind, b.colour, b.at.x, b.at.z, b.at.y)
    };
    let runs = Vec::from_iter(changes.chunk_by(is_one_post));
    for run in runs.iter().take(MOST_SHOWN) {
        let CellChange { at, kind, colour, .. } = run[0];
        let colour = colour.map(|colour| format!(" in {colour}")).unwrap_or_default();
        let height =
            if run.len() > 1 { format!(", {} plates high", run.len()) } else { String::new() };
        say(format_args!("{}: {at}{colour}{height}", kind.name()));
    }
    if let Some(more @ 1..) = runs.len().checked_sub(MOST_SHOWN) {
        say(format_args!("and {more} more, which --json lists"));
    }
}

/// A report with the fields of a mesh and of joining, where there are any.
pub fn with_sculpting(mut value: Value, report: &Report) -> Value {
    if let Some(distance) = report.distance {
        value["distance_mm"] = ((distance * 1e3).round() / 1e3).into();
    }
    if report.visible_cells > 0 {
        let change =
            |it: &CellChange| json!({ "at": it.at, "change": it.kind.name(), "color": it.colour });
        value["visible_cells"] = report.visible_cells.into();
        value["changes"] = report.cell_changes.iter().map(change).collect();
    }
    value
}
