//! What a build is like, as the verifier found it.

mod graph;

use crate::uniting::CellChange;
use crate::verify::{Body, BodyJoint, Structure};
use graph::Graph;
use solus_bricks::{Bounds, Build, Colour, Point};
use solus_forces::Forces;
use std::collections::BTreeSet;

/// The figures of a build.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Report {
    /// The number of parts, fixed ones too.
    pub pieces: usize,
    /// No build of the blueprint from the same part set has fewer.
    pub lower_bound: usize,
    /// The number of separate objects.
    pub components: usize,
    /// Every component but the largest, from the bottom up.
    pub loose: Vec<Loose>,
    /// The number of plain pieces that sit exactly on an identical one.
    pub twins: usize,
    /// Cells where one stud is all that joins two sides of a component, between pieces that
    /// have more.
    pub weak_points: Vec<Point>,
    /// An estimate of the mass, in grams.
    pub grams: f64,
    /// Whether the largest component falls over when it is put on a table, with every joint whole.
    pub tips_over: bool,
    /// Whether the largest component stands, unless [`Options::forces`](crate::Options::forces) is
    /// off. It counts pieces as the build does.
    pub forces: Option<Forces>,
    /// If it falls: the cell that a support should go under.
    pub support: Option<Point>,
    /// Colours that the part set cannot build in, each with the one that stands in for it.
    pub substitutes: Vec<(Colour, Colour)>,
    /// What [joining](crate::Options::join) has changed.
    pub cell_changes: Vec<CellChange>,
    /// With joining, how many cells showed before it.
    pub visible_cells: usize,
    /// For a mesh, how far the build's surface is from it on average, in millimetres.
    pub distance: Option<f64>,
    /// Whether the deadline came before the work was done.
    pub cut_short: bool,
}

/// A component that is not joined to the largest one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Loose {
    /// The number of its parts.
    pub pieces: usize,
    /// The lowest corner of its lowest piece.
    pub at: Point,
    /// The groups that it has parts of.
    pub groups: Vec<String>,
}

impl Report {
    /// How far the pieces are above the lower bound, as a share of the bound.
    pub fn gap(&self) -> f64 {
        self.pieces.saturating_sub(self.lower_bound) as f64 / self.lower_bound.max(1) as f64
    }

    /// The figures that follow from the build alone, but for its forces.
    pub(crate) fn new(build: &Build, structure: &Structure) -> Report {
        let Structure { bodies, joints } = structure;
        let graph = Graph::new(structure);
        let components: Vec<Vec<&Body>> = (by_size(&graph, bodies).iter())
            .map(|members| members.iter().map(|&body| &bodies[body]).collect())
            .collect();
        let mut loose: Vec<Loose> =
            components.iter().skip(1).map(|c| Loose::new(build, c)).collect();
        loose.sort_by_key(|loose| (loose.at.y, loose.at));

        let is_wide = |body: usize| bodies[body].bounds.size().x * bodies[body].bounds.size().z > 1;
        let weak = graph.bridges().into_iter().map(|joint| &joints[joint]);
        let weak = weak
            .filter(|joint| joint.studs.len() == 1 && is_wide(joint.lower) && is_wide(joint.upper));
        let mut weak_points: Vec<Point> = weak.map(|joint| joint.studs[0]).collect();
        weak_points.sort_by_key(|at| (at.y, *at));
        let joins_twins = |joint: &&BodyJoint| bodies[joint.upper].is_twin_of(&bodies[joint.lower]);
        Report {
            pieces: build.pieces.len(),
            lower_bound: 0,
            components: components.len(),
            loose,
            twins: joints.iter().filter(joins_twins).count(),
            weak_points,
            grams: bodies.iter().map(|body| body.mass.grams).sum(),
            tips_over: false,
            forces: None,
            support: None,
            substitutes: Vec::new(),
            cell_changes: Vec::new(),
            visible_cells: 0,
            distance: None,
            cut_short: false,
        }
    }
}

/// The bodies of each component, the largest first.
fn by_size(graph: &Graph, bodies: &[Body]) -> Vec<Vec<usize>> {
    let mut components = graph.components();
    let volume =
        |members: &[usize]| members.iter().map(|&it| bodies[it].bounds.volume()).sum::<u64>();
    components.sort_by_cached_key(|members| std::cmp::Reverse(volume(members)));
    components
}

/// The same for a structure.
pub(crate) fn components(structure: &Structure) -> Vec<Vec<usize>> {
    by_size(&Graph::new(structure), &structure.bodies)
}

/// The bodies of the component that is not loose.
pub(crate) fn largest_component(structure: &Structure) -> Vec<usize> {
    components(structure).into_iter().next().unwrap_or_default()
}

impl Body {
    /// Whether both are the same plain piece, one directly over the other.
    fn is_twin_of(&self, other: &Body) -> bool {
        let level_with_other = Point { y: other.bounds.low.y, ..self.bounds.low };
        self.is_plain
            && other.is_plain
            && Bounds::new(level_with_other, self.bounds.size()) == other.bounds
    }
}

impl Loose {
    fn new(build: &Build, bodies: &[&Body]) -> Loose {
        let pieces = || bodies.iter().flat_map(|body| &build.pieces[body.pieces.clone()]);
        let groups: BTreeSet<usize> = pieces().map(|piece| piece.group).collect();
        let corners = bodies.iter().map(|body| body.bounds.low);
        Loose {
            pieces: pieces().count(),
            at: corners.min_by_key(|corner| (corner.y, *corner)).unwrap_or_default(),
            groups: groups.iter().filter_map(|&group| build.groups.get(group).cloned()).collect(),
        }
    }
}
