//! Turns a sketch or a voxel shape into real bricks.
//!
//! [`realize`] covers a [`Blueprint`] exactly, with as few components as it can, then so that it stands,
//! and then with as few pieces. A verifier that shares no code with the tiler checks every result. The same blueprint
//! and [`Options`] give the same build on any number of threads.
//!
//! ```
//! use solus_realizer::{Blueprint, Options, realize};
//! use solus_solver::Source;
//!
//! let walls = Source::new("walls.lp", "toFill(1..6,1..6,1..6). bad(2..5,1..6,2..5).");
//! let report = realize(&Blueprint::from_facts(&walls).unwrap(), &Options::default())?.report;
//! assert_eq!((report.pieces, report.components), (8, 1));
//! # Ok::<(), solus_realizer::Error>(())
//! ```

mod assemble;
mod blueprint;
mod bound;
mod cells;
mod column_runs;
mod courses;
mod error;
mod facts;
mod fractional;
mod hollow;
mod layout;
mod ledger;
mod mass;
mod options;
mod palette;
mod plugins;
mod program;
mod pruning;
mod report;
mod search;
mod shapes;
mod sparing;
mod standing;
mod statics;
mod substitutes;
mod thrift;
mod tiler;
mod uniting;
mod unrounding;
mod verify;
mod vox;

pub use blueprint::Blueprint;
pub use error::Error;
pub use options::{Options, Progress, Stage};
pub use plugins::is_plugin;
pub use report::{Loose, Report};
pub use solus_bricks::PartSet;
pub use solus_forces::{Base, Forces};
pub use uniting::{CellChange, ChangeKind};
pub use vox::Voxels;

use column_runs::ColumnRuns;
use plugins::Plugins;
use solus_bricks::{Build, Joint, PieceId, Problem};
use standing::Finished;
use std::borrow::Cow;
use tiler::Tiler;
use verify::Structure;

/// A verified build, with its figures.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Realized {
    /// The parts.
    pub build: Build,
    /// The figures.
    pub report: Report,
    /// The parts that have another colour than was asked for, and what the plug-ins say to no effect.
    pub notes: Vec<Problem>,
    structure: Structure,
}

impl Realized {
    /// Whether the build stands on a base, whichever one it was made for.
    pub fn forces_on(&self, base: Base) -> Forces {
        statics::assembly(&self.structure).forces(base, solus_forces::Budget::quick())
    }

    /// The largest component alone, with a note on the pieces that are left out.
    pub fn without_loose_pieces(self) -> Realized {
        let Realized { report, mut notes, .. } = self;
        notes.extend(pruning::note(&report.loose));
        let (build, structure) = pruning::prune(&self.build, &self.structure);
        let report = Report {
            lower_bound: report.lower_bound.min(build.pieces.len()),
            substitutes: report.substitutes,
            cell_changes: report.cell_changes,
            visible_cells: report.visible_cells,
            distance: report.distance,
            cut_short: report.cut_short,
            tips_over: report.tips_over,
            support: report.support,
            forces: report.forces.map(|forces| forces.of_pieces(&pruning::kept(&self.structure))),
            ..Report::new(&build, &structure)
        };
        Realized::new(build, report, notes, structure)
    }

    fn new(
        mut build: Build,
        report: Report,
        notes: Vec<Problem>,
        structure: Structure,
    ) -> Realized {
        let first_part = |body: usize| PieceId(structure.bodies[body].pieces.start);
        for joint in &structure.joints {
            let studs = joint.studs.clone();
            build.add_joint(Joint::new(first_part(joint.lower), first_part(joint.upper), studs));
        }
        Realized { build, report, notes, structure }
    }
}

/// Builds a blueprint from real parts, on rayon's current thread pool.
pub fn realize(blueprint: &Blueprint, options: &Options) -> Result<Realized, Error> {
    sparing::realize(blueprint, options, |dressed| {
        let exactly = |blueprint: &Blueprint| realize_exactly(blueprint, options);
        uniting::realize(dressed, options, exactly)
    })
}

/// Builds a blueprint whose fixtures are of the options' part set.
fn realize_exactly(blueprint: &Blueprint, options: &Options) -> Result<Realized, Error> {
    let options = &options.for_blueprint(blueprint);
    let plugins = Plugins::load(&options.plugins, blueprint.bounds())?;
    let distance = shapes::smoothing::distance(blueprint);
    let shell = options.hollow.map(|thickness| hollow::shell(blueprint, thickness, options));
    let blueprint = shell.as_ref().unwrap_or(blueprint);
    let columns = ColumnRuns::new(blueprint, options.colour, options.parts);
    if columns.runs.is_empty() && blueprint.fixtures.is_empty() {
        return Err(Problem::new("there is nothing to build: the shape is empty").into());
    }
    let tiler = Tiler::new(options, &plugins);
    let rounds = if blueprint.occupancy.is_some() { bound::MESH_ROUNDS } else { bound::ROUNDS };
    let (pieces, fewest) = rayon::join(
        || tiler.tile(&columns),
        || bound::fewest_pieces(&columns, rounds, options.deadline),
    );
    let pieces = pieces?;
    if let Some(index) = plugins.verdicts(&columns, &pieces)?.iter().position(Option::is_none) {
        let late = tiler.was_late();
        return Err(if late { Error::OutOfTime } else { Error::Forbidden(pieces[index].low) });
    }
    let fixed: usize = blueprint.fixtures.iter().map(|fixture| fixture.pieces.len()).sum();
    let finish = |pieces: &[_]| standing::finish(&tiler, blueprint, &columns, options, pieces);
    let Finished { build, structure, assembly, forces } =
        thrift::from_inventory(&tiler, &columns, options, finish(&pieces)?, finish)?;
    let report = Report {
        lower_bound: fewest + fixed,
        substitutes: blueprint.substitutes.after(&columns.palette.substitutes),
        distance,
        cut_short: tiler.was_late(),
        tips_over: assembly.tips_over(),
        support: forces.as_ref().and_then(|forces| standing::support(&build, forces)),
        forces,
        ..Report::new(&build, &structure)
    };
    Ok(Realized::new(
        build,
        report,
        [blueprint.substitute_notes(), plugins.notes()].concat(),
        structure,
    ))
}

/// Whether [`realize`] would give one component. It skips what cannot change that, so it is quicker.
#[doc(hidden)]
pub fn holds_together(blueprint: &Blueprint, options: &Options) -> Result<bool, Error> {
    let blueprint = &*match blueprint.dressed_sketch() {
        Some(sketch) => Cow::Owned(Blueprint::bare(sketch, options.parts)?),
        None => blueprint.for_parts(options.parts)?,
    };
    let options = &options.for_blueprint(blueprint);
    let plugins = Plugins::load(&options.plugins, blueprint.bounds())?;
    let columns = ColumnRuns::new(blueprint, options.colour, options.parts);
    Tiler::new(options, &plugins).holds_together(&columns)
}
