//! What a caller can ask of the realizer.

use solus_bricks::{Colour, Inventory, PartSet};
use solus_forces::Base;
use solus_solver::Source;
use std::sync::Arc;
use std::time::Instant;

/// How to realize a blueprint. Without a deadline, the same options give the same build.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// Picks among tilings that are equally good.
    pub seed: u64,
    /// One colour for every plain brick and plate, in place of the blueprint's.
    pub colour: Option<Colour>,
    /// The parts to build from.
    pub parts: PartSet,
    /// The parts that are owned. They are laid in place of others wherever they can be.
    pub inventory: Option<Inventory>,
    /// Programs that forbid or penalise placements.
    pub plugins: Vec<Source>,
    /// Trades time for pieces, from 1 to [`Options::MOST_EFFORT`].
    pub effort: u8,
    /// Spends pieces to keep seams and corners from running on through the courses of a wall.
    pub interlock: bool,
    /// Keeps only a shell this many studs thick.
    pub hollow: Option<u16>,
    /// Whether to change a few cells so that the shape is one object that stands. By default only a mesh is.
    pub join: Option<bool>,
    /// Finishes a mesh with slopes and tiles, where they come nearer to it.
    pub smooth: bool,
    /// Whether to work out the forces, and to mend a build that would fall.
    pub forces: bool,
    /// What the build must stand on.
    pub base: Base,
    /// When to stop improving and return the build as it stands.
    pub deadline: Option<Instant>,
    /// Off, plain rules do the propagator's work. That is for measuring what it saves.
    pub propagator: bool,
    /// Told how far the work has come, from any thread.
    pub on_progress: Option<Arc<dyn Fn(Progress) + Send + Sync>>,
}

impl Options {
    /// The highest effort.
    pub const MOST_EFFORT: u8 = 5;

    /// The options, with what a blueprint asks for by itself, and without the parts that it takes.
    pub(crate) fn for_blueprint(&self, blueprint: &crate::Blueprint) -> Options {
        let inventory = self.inventory.as_ref().map(|owned| owned.less(&blueprint.fixed_parts()));
        Options { interlock: self.interlock || blueprint.is_interlocked, inventory, ..self.clone() }
    }
}

impl Default for Options {
    fn default() -> Options {
        Options {
            seed: 0,
            colour: None,
            parts: PartSet::default(),
            inventory: None,
            plugins: Vec::new(),
            effort: 2,
            interlock: false,
            hollow: None,
            join: None,
            smooth: false,
            forces: true,
            base: Base::default(),
            deadline: None,
            propagator: true,
            on_progress: None,
        }
    }
}

/// A stage of the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// Tiling each layer.
    Layers,
    /// Joining the components.
    Joining,
    /// Saving pieces and mending the bond.
    Polishing,
    /// Strengthening what would fall.
    Mending,
    /// Laying owned pieces in place of others.
    Owning,
}

/// How far the work has come.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The stage under way.
    pub stage: Stage,
    /// Roughly the share of that stage that is finished, from 0 to 1.
    pub done: f64,
}
