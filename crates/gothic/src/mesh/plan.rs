//! The plane of a window in triangles, each of stone, of one pane, or outside.

use super::relief::Relief;
use crate::design::Design;
use crate::geometry::{Contour, Vector, distance};
use glam::DVec3;
use solus_bricks::{Colour, UnionFind};
use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};
use std::collections::{BTreeMap, BTreeSet, HashMap};

/// A crease keeps this many tolerances from the edge of the stone, whose chords it must not cross.
const CLEARANCE: f64 = 1.5;
/// Points within this many tolerances are one, so that no file format rounds two into one.
const SNAP: f64 = 0.5;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Patch {
    Outside,
    Stone,
    Pane(usize),
}

pub(super) struct Plan {
    points: Vec<Vector>,
    /// Counter-clockwise.
    triangles: BTreeMap<Patch, Vec<[usize; 3]>>,
    /// That of each pane.
    pub glasses: Vec<Colour>,
}

/// A contour, and the chords that stand for it.
struct Border<'a> {
    contour: &'a Contour,
    corners: Vec<Vector>,
    extent: (Vector, Vector),
}

impl Border<'_> {
    fn is_near(&self, point: Vector, reach: f64) -> bool {
        point.cmpge(self.extent.0 - reach).all() && point.cmple(self.extent.1 + reach).all()
    }

    fn holds(&self, point: Vector) -> bool {
        let sides = self.corners.iter().zip(self.corners.iter().cycle().skip(1));
        let crossed = sides.filter(|&(&from, &to)| {
            (from.y > point.y) != (to.y > point.y)
                && ((to - from).perp_dot(point - from) > 0.0) == (to.y > from.y)
        });
        self.is_near(point, 0.0) && crossed.count() % 2 == 1
    }
}

impl Plan {
    pub fn of(design: &Design, relief: &Relief, tolerance: f64) -> Plan {
        let outline = design.outline.contour(0.0);
        let open = design.root.all_panes().filter_map(|pane| Some((&pane.contour, pane.glass?)));
        let (contours, glasses): (Vec<&Contour>, Vec<Colour>) = open.unzip();
        let mut net = Net::new(SNAP * tolerance);
        let borders = Vec::from_iter([&outline].into_iter().chain(contours).map(|contour| {
            let mut corners = contour.polygon(tolerance);
            corners.push(corners[0]);
            Border { contour, corners: net.draw(corners), extent: contour.extent() }
        }));
        let patch = |point: Vector| match borders[1..].iter().position(|it| it.holds(point)) {
            Some(pane) => Patch::Pane(pane),
            None if borders[0].holds(point) => Patch::Stone,
            None => Patch::Outside,
        };
        let clearance = CLEARANCE * tolerance;
        let is_clear = |point: Vector| {
            let mut near = borders.iter().filter(|it| it.is_near(point, clearance));
            near.all(|it| distance(it.contour.edges(), point) > clearance)
                && patch(point) == Patch::Stone
        };
        for crease in relief.creases(clearance, is_clear) {
            let chords = crease.chords(tolerance);
            net.draw((0..=chords).map(|at| crease.at(at as f64 / chords as f64)).collect());
        }

        let points = Vec::from_iter(net.all.vertices().map(|it| vector_of(it.position())));
        let faces = net.all.inner_faces().map(|face| face.vertices().map(|it| it.fix().index()));
        let middle =
            |corners: [usize; 3]| corners.map(|at| points[at]).iter().sum::<Vector>() / 3.0;
        let mut faces = Vec::from_iter(faces.map(|corners| (patch(middle(corners)), corners)));
        while fill_a_pinch(&points, &mut faces) {}
        drop_islands(points.len(), &mut faces);
        let mut triangles: BTreeMap<Patch, Vec<_>> = BTreeMap::new();
        faces.into_iter().for_each(|(patch, it)| triangles.entry(patch).or_default().push(it));
        Plan { points, triangles, glasses }
    }

    /// The closed solid over a patch that reaches a `height` forward and as far back.
    pub fn extruded(&self, patch: Patch, height: impl Fn(Vector) -> f64) -> Vec<[DVec3; 3]> {
        let triangles = self.triangles.get(&patch).map_or(&[][..], Vec::as_slice);
        let mut lifted = HashMap::new();
        for &at in triangles.as_flattened() {
            let point = self.points[at];
            lifted.entry(at).or_insert_with(|| DVec3::new(height(point), point.y, -point.x));
        }
        let front = |at: usize| lifted[&at];
        let rear = |at: usize| lifted[&at] * DVec3::new(-1.0, 1.0, 1.0);
        let faces =
            triangles.iter().flat_map(|&[a, b, c]| [[a, b, c].map(front), [c, b, a].map(rear)]);
        let walls = rim(triangles.iter().copied()).into_iter().flat_map(|[from, to]| {
            [[front(to), front(from), rear(from)], [front(to), rear(from), rear(to)]]
        });
        faces.chain(walls).collect()
    }
}

fn vector_of(point: Point2<f64>) -> Vector {
    Vector::new(point.x, point.y)
}

/// The sides of some triangles that no other of them shares.
fn rim(triangles: impl Iterator<Item = [usize; 3]>) -> BTreeSet<[usize; 2]> {
    let mut rim = BTreeSet::new();
    for [from, to] in triangles.flat_map(|[a, b, c]| [[a, b], [b, c], [c, a]]) {
        if !rim.remove(&[to, from]) {
            rim.insert([from, to]);
        }
    }
    rim
}

/// Where stone meets stone in a mere point, as it may in the needle of an opening, four walls would
/// share an edge. This walls up the smallest triangle there, and tells whether there was any.
fn fill_a_pinch(points: &[Vector], faces: &mut [(Patch, [usize; 3])]) -> bool {
    let stone = faces.iter().filter(|face| face.0 == Patch::Stone).map(|face| face.1);
    let starts = Vec::from_iter(rim(stone).into_iter().map(|[from, _]| from));
    let area = |corners: [usize; 3]| {
        let [a, b, c] = corners.map(|at| points[at]);
        (b - a).perp_dot(c - a)
    };
    let mut is_changed = false;
    for pinch in starts.windows(2).filter(|pair| pair[0] == pair[1]) {
        let around = faces.iter_mut().filter(|it| it.0 != Patch::Stone && it.1.contains(&pinch[0]));
        if let Some(smallest) = around.min_by(|one, other| area(one.1).total_cmp(&area(other.1))) {
            smallest.0 = Patch::Stone;
            is_changed = true;
        }
    }
    is_changed
}

/// Leaves out the slivers of stone that chords have cut off from the rest.
fn drop_islands(points: usize, faces: &mut Vec<(Patch, [usize; 3])>) {
    let mut joined = UnionFind::new(points);
    faces.iter().filter(|it| it.0 == Patch::Stone).for_each(|it| joined.union_all(it.1));
    // The first point is a corner of the outline.
    faces.retain(|(patch, corners)| {
        *patch != Patch::Stone || joined.root(corners[0]) == joined.root(0)
    });
}

/// A triangulation that keeps to the lines that are drawn in it. Of two that cross, the first holds.
struct Net {
    all: ConstrainedDelaunayTriangulation<Point2<f64>>,
    snap: f64,
    by_square: HashMap<[i64; 2], Vec<(Vector, FixedVertexHandle)>>,
}

impl Net {
    fn new(snap: f64) -> Net {
        Net { all: ConstrainedDelaunayTriangulation::new(), snap, by_square: HashMap::new() }
    }

    /// Gives the corners of the line as it was drawn.
    fn draw(&mut self, corners: Vec<Vector>) -> Vec<Vector> {
        let placed = Vec::from_iter(corners.into_iter().filter_map(|point| self.place(point)));
        for pair in placed.windows(2).filter(|pair| pair[0].1 != pair[1].1) {
            self.all.try_add_constraint(pair[0].1, pair[1].1);
        }
        placed.into_iter().map(|(point, _)| point).collect()
    }

    fn place(&mut self, point: Vector) -> Option<(Vector, FixedVertexHandle)> {
        let [x, y] = (point / self.snap).floor().as_i64vec2().to_array();
        let squares = (x - 1..=x + 1).flat_map(|x| (y - 1..=y + 1).map(move |y| [x, y]));
        let mut near = squares.filter_map(|square| self.by_square.get(&square)).flatten();
        if let Some(&known) = near.find(|(other, _)| other.distance(point) < self.snap) {
            return Some(known);
        }
        let vertex =
            self.all.insert(spade::mitigate_underflow(Point2::new(point.x, point.y))).ok()?;
        self.by_square.entry([x, y]).or_default().push((point, vertex));
        Some((point, vertex))
    }
}
