//! The stonework as it would be cut in stone, with true curves and real tracery.
//!
//! Each form fills the box of its cells, in studs: x is its depth, and z its width.

use super::openings::{DOOR, SHADOW};
use super::roofs::{DEEPEST_GABLE, SHELL, STEEP};
use super::supports::{HEAD, THINNEST};
use crate::design::{Arch, Grid, Outline, design};
use crate::grid::suited_tree;
use crate::mesh::{Triangles, solid};
use crate::tree::Choices;
use crate::{Setting, Tree};
use glam::{DVec2, DVec3, dvec2};
use solus_bricks::convex::{COURSE, Convex, PLATE, Plane, around, rectangle};
use solus_bricks::{Colour, PLATES_PER_BRICK};
use std::f64::consts::{FRAC_PI_2, PI};

/// How far a chord may stray from its arc, in studs.
const TOLERANCE: f64 = 0.012;
/// The chords of a shaft, of the arc of a flyer, and of half a cone.
const CHORDS: usize = 24;
/// The radius of an arch over its span.
const EXCESS: f64 = 1.0;

/// The smooth form of a shape. What has no colour is of the group's.
#[derive(Clone, Default)]
pub struct Stonework {
    /// What other groups may be cut out of.
    pub solids: Vec<(Convex, Option<Colour>)>,
    /// Its windows.
    pub tracery: Triangles,
}

/// The seed and the settings of a shape's windows.
#[derive(Clone, Copy)]
pub(crate) struct Glazier<'a>(pub u64, pub &'a [Setting]);

impl Glazier<'_> {
    /// A window's tree under the settings that it can take, since they are meant for many.
    fn tree(self, width: f64, height: f64, first: &[Setting]) -> Tree {
        let tree = |settings: &[Setting]| {
            suited_tree(width as i32, (height / PLATE) as i32, self.0, settings)
        };
        let mut taken = first.to_vec();
        for setting in self.1 {
            taken.insert(taken.len() - first.len(), setting.clone());
            if tree(&taken).is_err() {
                taken.remove(taken.len() - first.len() - 1);
            }
        }
        tree(&taken).unwrap_or_default()
    }
}

impl Stonework {
    fn of(solids: impl IntoIterator<Item = Convex>) -> Stonework {
        Stonework {
            solids: solids.into_iter().map(|it| (it, None)).collect(),
            ..Default::default()
        }
    }

    /// With every corner moved, by a map that does not mirror.
    pub fn moved(mut self, to: impl Fn(DVec3) -> DVec3) -> Stonework {
        self.solids = self.solids.into_iter().map(|(it, paint)| (it.moved(&to), paint)).collect();
        self.tracery.values_mut().flatten().flatten().for_each(|corner| *corner = to(*corner));
        self
    }

    fn add(&mut self, other: Stonework) {
        self.solids.extend(other.solids);
        for (paint, triangles) in other.tracery {
            self.tracery.entry(paint).or_default().extend(triangles);
        }
    }
}

fn numbers<const N: usize>(arguments: &[i32]) -> [f64; N] {
    std::array::from_fn(|at| arguments[at].into())
}

fn cuboid(low: [f64; 3], high: [f64; 3]) -> Convex {
    Convex::cuboid(low.into(), high.into())
}

/// An outline in z and y, between two depths.
fn slab(outline: &[DVec2], depths: [f64; 2]) -> Convex {
    Convex::prism(outline, depths, |at, depth| DVec3::new(depth, at.y, at.x))
}

/// An outline in x and y, across a width.
fn profile(outline: &[DVec2], width: f64) -> Convex {
    Convex::prism(outline, [0.0, width], |at, across| at.extend(across))
}

fn pierced(size: DVec2, opening: &[DVec2], depths: [f64; 2]) -> Stonework {
    Stonework::of(around(opening, DVec2::ZERO, size).iter().map(|part| slab(part, depths)))
}

/// An opening with a pointed head, whose sill has its middle at `foot`.
fn pointed(foot: DVec2, span: f64, height: f64) -> Vec<DVec2> {
    let rise = (span * (EXCESS - 0.25).sqrt()).min(0.8 * height).max(span / 2.0) / span;
    let arch = Arch::new(1.0, (height / span - rise).max(0.01), rise * rise + 0.25);
    let squash = (height / span / arch.apex().y).min(1.0);
    let outline = Outline::Pointed(arch).contour(0.0).polygon(TOLERANCE / span);
    outline.into_iter().map(|at| foot + at * dvec2(1.0, squash) * span).collect()
}

/// A piece of wall 2 studs thick, with a window between these edges of stone: left and right, below
/// and above.
fn window(tree: &Tree, size: DVec2, [jamb, sill, lintel]: [f64; 3]) -> Stonework {
    let room = size - dvec2(2.0 * jamb, sill + lintel);
    let design =
        design(Choices::new(tree, &[]), Some(Grid { stud: 0.0, apex: Some(room.y / room.x) })).0;
    let (low, high) = design.outline.contour(0.0).extent();
    let scale = room.x.min(room.y / (high.y - low.y));
    let origin = dvec2(size.x / 2.0, sill + room.y / 2.0 - scale * f64::midpoint(low.y, high.y));
    // The wall laps over the frame, so that no light shows between their chords.
    let opening = design.outline.contour(design.frame_width / 4.0).polygon(TOLERANCE / scale);
    let opening = Vec::from_iter(opening.into_iter().map(|at| origin + at * scale));
    let stone = Stonework { tracery: solid(&design, TOLERANCE / scale), ..Stonework::default() };
    let deepest = stone.tracery.values().flatten().flatten().map(|it| it.x).fold(0.0, f64::max);
    let scale = DVec3::new(scale.min(0.8 / deepest), scale, scale);
    let mut wall = stone.moved(|at| at * scale + DVec3::new(1.0, origin.y, origin.x));
    wall.add(pierced(size, &opening, [0.0, 2.0]));
    wall
}

/// `tracery(Width, Height, ...)`.
pub(crate) fn tracery(width: i32, height: i32, tree: &Tree) -> Stonework {
    window(tree, dvec2(width.into(), f64::from(height) * PLATE), [0.7, 0.8, 0.4])
}

pub(super) fn arch(arguments: &[i32], _: Glazier) -> Stonework {
    let [width, height, depth] = numbers(arguments);
    let size = dvec2(width, height * PLATE);
    pierced(size, &pointed(dvec2(width / 2.0, 0.0), width - 2.0, size.y - COURSE), [0.0, depth])
}

pub(super) fn portal(arguments: &[i32], glazier: Glazier) -> Stonework {
    let [width, height, depth] = numbers(arguments);
    let size = dvec2(width, height * PLATE);
    let orders = (depth - 2.0).min(((width - 3.0) / 2.0).floor() - 1.0).max(0.0);
    let opening =
        |order: f64| (width - 2.0 * (1.0 + order), (size.y - COURSE * (1.0 + order)).max(1.0));
    let mut stone = Stonework::default();
    // Two rings of stone to each stud of depth.
    for ring in 0..2 * (arguments[2] - 1) {
        let front = depth - f64::from(ring) / 2.0;
        let (span, apex) = opening((f64::from(ring) / 2.0).min(orders));
        stone.add(pierced(
            size,
            &pointed(dvec2(width / 2.0, 0.0), span, apex),
            [front - 0.5, front],
        ));
    }
    let (span, apex) = opening(orders);
    let rose = (0.55 * span).min(0.35 * apex);
    let lintel = (apex - rose - 0.22 * span).max(0.4 * apex);
    let leaves: &[[f64; 2]] = if span > 6.0 {
        &[[-span / 2.0, -0.4], [0.4, span / 2.0]]
    } else {
        &[[-span / 2.0, span / 2.0]]
    };
    for leaf in leaves.iter().map(|ends| ends.map(|end| end + width / 2.0)) {
        let door = cuboid([1.0, 0.0, leaf[0]], [1.1, lintel - 0.4, leaf[1]]);
        stone.solids.push((door, Colour::named(DOOR)));
    }
    stone.solids.push((cuboid([0.0; 3], [1.0, lintel, width]), None));
    let over = dvec2(width, size.y - lintel);
    let first = Vec::from_iter("outline=rose".parse());
    let tree = glazier.tree(rose, rose, &first);
    let tympanum = window(&tree, over, [(width - rose) / 2.0, 0.1, over.y - rose - 0.1]);
    stone.add(tympanum.moved(|at| DVec3::new(at.x / 2.0, at.y + lintel, at.z)));
    stone
}

pub(super) fn colonnade(arguments: &[i32], _: Glazier) -> Stonework {
    let [width, height, depth] = numbers(arguments);
    let top = height * PLATE;
    let mut stone = Stonework::of([cuboid([0.0; 3], [depth, PLATE, width])]);
    stone.solids.push((cuboid([0.0, top - PLATE, 0.0], [depth, top, width]), None));
    stone.solids.push((
        cuboid([0.0, PLATE, 0.0], [depth - 1.0, top - PLATE, width]),
        Colour::named(SHADOW),
    ));
    let bays = (width / 2.0).round().max(1.0);
    let size = dvec2(width / bays, top - 2.0 * PLATE);
    let opening = pointed(dvec2(size.x / 2.0, 0.0), 0.7 * size.x, 0.95 * size.y);
    for bay in 0..bays as u32 {
        let corner = DVec3::new(0.0, PLATE, f64::from(bay) * size.x);
        stone.add(pierced(size, &opening, [depth - 0.7, depth - 0.1]).moved(|at| at + corner));
    }
    stone
}

pub(super) fn buttress(arguments: &[i32], _: Glazier) -> Stonework {
    let [width, height, depth] = numbers(arguments);
    let (top, head) = (height * PLATE, depth.min(HEAD.into()));
    let stage = |at: i32| {
        let x = f64::from(at);
        let shoulder = top * (depth - x) / (depth - head + 1.0);
        let drip = (shoulder - 1.5 * COURSE).max(0.0);
        profile(&[[x, 0.0], [x + 1.0, 0.0], [x + 1.0, drip], [x, shoulder]].map(DVec2::from), width)
    };
    Stonework::of((HEAD..arguments[2]).map(stage).chain([cuboid([0.0; 3], [head, top, width])]))
}

pub(super) fn flyer(arguments: &[i32], _: Glazier) -> Stonework {
    let [width, height, depth, skew] = numbers(arguments);
    let (top, thinnest) = (height * PLATE, f64::from(THINNEST) * PLATE);
    let fall = (depth.hypot(skew) * COURSE / 2.0).min(top - thinnest);
    let rib = |at: usize| {
        let way = DVec2::from_angle(FRAC_PI_2 * at as f64 / CHORDS as f64);
        let (x, upper) = (way.y * (depth - 0.5), top - fall * way.y);
        [dvec2(x, ((top - thinnest) * way.x).min(upper - thinnest / 2.0)), dvec2(x, upper)]
    };
    let stone =
        |at: usize| profile(&[rib(at)[0], rib(at + 1)[0], rib(at + 1)[1], rib(at)[1]], width);
    let foot = profile(&rectangle(dvec2(depth - 0.5, 0.0), dvec2(depth, top - fall)), width);
    let shift = |x: f64| skew * x / depth - skew.min(0.0);
    Stonework::of((0..CHORDS).map(stone).chain([foot])).moved(|at| at + DVec3::Z * shift(at.x))
}

pub(super) fn pinnacle(arguments: &[i32], _: Glazier) -> Stonework {
    let [width, height] = numbers(arguments);
    let top = height * PLATE;
    let shaft = top - (f64::from(STEEP) * PLATE * width / 2.0).min(top);
    let level = |y: f64, half: f64| {
        let square = rectangle(DVec2::splat(width / 2.0 - half), DVec2::splat(width / 2.0 + half));
        Vec::from_iter(square.into_iter().map(|at| DVec3::new(at.x, y, at.y)))
    };
    Stonework::of([Convex::lofted(&[
        level(0.0, width / 2.0),
        level(shaft, width / 2.0),
        level(top, 0.0),
    ])])
}

pub(super) fn saddle(arguments: &[i32], _: Glazier) -> Stonework {
    let [width, _, depth] = numbers(arguments);
    let top = f64::from(arguments[1] * ((arguments[0] - 1) / 2) + PLATES_PER_BRICK) * PLATE;
    let whole =
        slab(&[[0.0, 0.0], [width, 0.0], [width / 2.0, top]].map(DVec2::from), [0.0, depth]);
    if arguments[2] <= DEEPEST_GABLE {
        return Stonework::of([whole]);
    }
    let underside = |way: f64| Plane {
        through: DVec3::Z * (width / 2.0 + way * (width / 2.0 - f64::from(SHELL))),
        outward: DVec3::new(0.0, width / 2.0, way * top),
    };
    Stonework::of(whole.without(&[underside(1.0), underside(-1.0)]))
}

pub(super) fn lean_to(arguments: &[i32], _: Glazier) -> Stonework {
    let [width, depth] = numbers(arguments);
    let top = COURSE * (depth / 2.0).ceil();
    Stonework::of([profile(&[[0.0, 0.0], [depth, 0.0], [0.0, top]].map(DVec2::from), width)])
}

pub(super) fn apse(arguments: &[i32], glazier: Glazier) -> Stonework {
    let [radius, height, bays, sill] = numbers(arguments);
    let size = dvec2(PI * (radius - 1.0) / bays, height * PLATE);
    let (jamb, sill) = (0.2 * size.x.min(5.0), (sill * PLATE).min(size.y / 2.0));
    let bay = match arguments[3] {
        0 => pierced(
            size,
            &pointed(dvec2(size.x / 2.0, 0.0), size.x - 2.0 * jamb, size.y - COURSE),
            [0.0, 2.0],
        ),
        _ => window(&glazier.tree(size.x, size.y, &[]), size, [jamb, sill, COURSE]),
    };
    let mut stone = Stonework::default();
    for number in 0..arguments[2] {
        stone.add(bay.clone().moved(|at| {
            let way =
                DVec2::from_angle(PI * (f64::from(number) + at.z / size.x) / bays - FRAC_PI_2);
            let flat = way * (radius - 2.0 + at.x);
            DVec3::new(flat.x, at.y, flat.y + radius)
        }));
    }
    stone
}

pub(super) fn apse_roof(arguments: &[i32], _: Glazier) -> Stonework {
    let [radius, height, inner] = numbers(arguments);
    let inner = inner.min(radius - 1.0);
    let rafter = |at: usize| {
        let way = DVec2::from_angle(PI * at as f64 / CHORDS as f64 - FRAC_PI_2);
        let place = |(out, y): (f64, f64)| DVec3::new(way.x * out, y, radius + way.y * out);
        [(inner, 0.0), (radius, 0.0), (inner, height * PLATE)].map(place).to_vec()
    };
    Stonework::of((0..CHORDS).map(|at| Convex::lofted(&[rafter(at), rafter(at + 1)])))
}
