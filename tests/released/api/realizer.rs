//! Every public item of the released `solus-realizer`.

use super::{Plain, is};
use solus_bricks::{Bounds, Build, Colour, Point, Problem, Sketch};
use solus_realizer::{
    Blueprint, Error, Loose, Options, PartSet, Progress, Realized, Report, Stage, Voxels,
};
use solus_solver::Source;
use std::fmt::{Debug, Display};
use std::sync::Arc;
use std::time::Instant;

mod blueprint {
    use super::*;

    implements!(Blueprint: Clone + Debug + Plain);
    fn bounds(it: &Blueprint) -> Bounds {
        Blueprint::bounds(it)
    }
    fn cells(it: &Blueprint) -> impl Iterator<Item = (Point, Colour)> {
        Blueprint::cells(it)
    }
    fn from_facts(source: &Source) -> Result<Blueprint, Vec<Problem>> {
        Blueprint::from_facts(source)
    }
    fn from_sketch(sketch: &Sketch) -> Result<Blueprint, Problem> {
        Blueprint::from_sketch(sketch)
    }
    fn from_voxels(voxels: &Voxels) -> Result<Blueprint, Problem> {
        Blueprint::from_voxels(voxels)
    }
}

mod error {
    use super::*;

    implements!(Error: Debug + Display + From<Problem> + From<solus_solver::Error> + std::error::Error + Plain);
    fn variants(it: Error) {
        match it {
            Error::Input(value) => is::<Vec<Problem>>(value),
            Error::Forbidden(value) => is::<Point>(value),
            Error::OutOfTime => {}
            Error::Solver(value) => is::<solus_solver::Error>(value),
            Error::Rejected(value) => is::<String>(value),
            _ => {}
        }
    }
}

fn is_plugin(source: &Source) -> bool {
    solus_realizer::is_plugin(source)
}

mod loose {
    use super::*;

    implements!(Loose: Clone + Debug + Eq + PartialEq + Plain);
    fn fields(it: Loose) {
        let Loose { pieces, at, groups, .. } = it;
        is::<usize>(pieces);
        is::<Point>(at);
        is::<Vec<String>>(groups);
    }
}

mod options {
    use super::*;

    implements!(Options: Clone + Default + Send + Sync + Unpin);
    fn fields(it: Options) {
        let Options {
            seed,
            colour,
            parts,
            plugins,
            effort,
            interlock,
            hollow,
            deadline,
            propagator,
            on_progress,
            ..
        } = it;
        is::<u64>(seed);
        is::<Option<Colour>>(colour);
        is::<PartSet>(parts);
        is::<Vec<Source>>(plugins);
        is::<u8>(effort);
        is::<bool>(interlock);
        is::<Option<u16>>(hollow);
        is::<Option<Instant>>(deadline);
        is::<bool>(propagator);
        is::<Option<Arc<dyn Fn(Progress) + Send + Sync>>>(on_progress);
    }
    const _: u8 = Options::MOST_EFFORT;
}

mod part_set {
    use super::*;

    implements!(PartSet: Clone + Copy + Debug + Default + Eq + PartialEq + Plain);
    fn variants(it: PartSet) {
        match it {
            PartSet::Common => {}
            PartSet::Classic => {}
            _ => {}
        }
    }
}

mod progress {
    use super::*;

    implements!(Progress: Clone + Copy + Debug + Plain);
    fn fields(it: Progress) {
        let Progress { stage, done, .. } = it;
        is::<Stage>(stage);
        is::<f64>(done);
    }
}

fn realize(blueprint: &Blueprint, options: &Options) -> Result<Realized, Error> {
    solus_realizer::realize(blueprint, options)
}

mod realized {
    use super::*;

    implements!(Realized: Clone + Debug + Plain);
    fn fields(it: Realized) {
        let Realized { build, report, .. } = it;
        is::<Build>(build);
        is::<Report>(report);
    }
}

mod report {
    use super::*;

    implements!(Report: Clone + Debug + PartialEq + Plain);
    fn fields(it: Report) {
        let Report {
            pieces,
            lower_bound,
            components,
            loose,
            twins,
            weak_points,
            grams,
            tips_over,
            substitutes,
            cut_short,
            ..
        } = it;
        is::<usize>(pieces);
        is::<usize>(lower_bound);
        is::<usize>(components);
        is::<Vec<Loose>>(loose);
        is::<usize>(twins);
        is::<Vec<Point>>(weak_points);
        is::<f64>(grams);
        is::<bool>(tips_over);
        is::<Vec<(Colour, Colour)>>(substitutes);
        is::<bool>(cut_short);
    }
    fn gap(it: &Report) -> f64 {
        Report::gap(it)
    }
}

mod stage {
    use super::*;

    implements!(Stage: Clone + Copy + Debug + Eq + PartialEq + Plain);
    fn variants(it: Stage) {
        match it {
            Stage::Layers => {}
            Stage::Joining => {}
            Stage::Polishing => {}
            _ => {}
        }
    }
}

mod voxels {
    use super::*;

    implements!(Voxels: Clone + Debug + Eq + PartialEq + Plain);
    fn parse(file: &str, bytes: &[u8]) -> Result<Voxels, Problem> {
        Voxels::parse(file, bytes)
    }
    fn size(it: &Voxels) -> Point {
        Voxels::size(it)
    }
    fn cells(it: &Voxels) -> impl Iterator<Item = (Point, Colour)> {
        Voxels::cells(it)
    }
}
