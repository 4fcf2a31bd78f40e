//! How far the stone stands out at each point of a window, and the lines at which that turns.

use crate::design::Design;
use crate::geometry::{Contour, Edge, Vector, carve};
use crate::paint::{DEPTH, FRAME_DEPTH};
use std::collections::HashMap;

/// The height of blind stone, as a share of that of the thinnest bars.
const BLIND: f64 = 0.2;
/// The side of the squares that edges are looked up by.
const SQUARE: f64 = 0.03;
/// A point this far beyond the edge of a bar is still on it.
const SLACK: f64 = 1e-6;
/// The steps in which the end of a line that goes into other stone is found.
const HALVINGS: usize = 8;

/// The bars of one field, or the frame.
struct Moulding {
    contour: Contour,
    bars: Vec<Edge>,
    half: f64,
    /// Distances from the centre line, and heights.
    section: Vec<Vector>,
}

impl Moulding {
    fn height(&self, distance: f64) -> Option<f64> {
        let ends = self.section.windows(2).find(|ends| distance <= ends[1].x + SLACK)?;
        let share = (distance - ends[0].x) / (ends[1].x - ends[0].x);
        Some(ends[0].lerp(ends[1], share.min(1.0)).y)
    }
}

pub(super) struct Relief {
    mouldings: Vec<Moulding>,
    /// The edges whose bars reach into each square, with their mouldings, in the order of those.
    squares: HashMap<[i32; 2], Vec<(usize, Edge)>>,
    pub least_height: f64,
}

fn square(point: Vector) -> [i32; 2] {
    (point / SQUARE).floor().as_ivec2().to_array()
}

impl Relief {
    pub fn of(design: &Design) -> Relief {
        let moulding = |contour, bars, half: f64, depth: f64, points: Vec<(f64, f64)>| {
            let scaled = |(out, up)| Vector::new(out, up * depth) * half;
            Moulding { contour, bars, half, section: points.into_iter().map(scaled).collect() }
        };
        let (outline, points) = (design.outline.contour(0.0), design.frame_profile.points());
        let mut mouldings =
            vec![moulding(outline, Vec::new(), design.frame_width, DEPTH * FRAME_DEPTH, points)];
        for field in design.root.all() {
            let (contour, bars, half) = (&field.contour, &field.bars, field.bar_width / 2.0);
            let own = field.profile.map(|it| it.points());
            mouldings
                .extend(own.map(|it| moulding(contour.clone(), bars.clone(), half, DEPTH, it)));
        }
        let mut squares: HashMap<_, Vec<_>> = HashMap::new();
        for (number, Moulding { contour, bars, half, .. }) in mouldings.iter().enumerate() {
            for edge in contour.edges().iter().chain(bars) {
                let (low, high) = edge.extent();
                let [[left, bottom], [right, top]] = [low - half, high + half].map(square);
                for at in (left..=right).flat_map(|x| (bottom..=top).map(move |y| [x, y])) {
                    let middle = (Vector::from_array(at.map(f64::from)) + 0.5) * SQUARE;
                    if edge.distance(middle) < half + SQUARE {
                        squares.entry(at).or_default().push((number, *edge));
                    }
                }
            }
        }
        let thinnest = mouldings.iter().map(|it| it.half).fold(f64::INFINITY, f64::min);
        Relief { mouldings, squares, least_height: BLIND * DEPTH * thinnest }
    }

    pub fn height(&self, point: Vector) -> f64 {
        let near = self.squares.get(&square(point)).map_or(&[][..], Vec::as_slice);
        let own = |edges: &[(usize, Edge)]| {
            let distances = edges.iter().map(|(_, edge)| edge.distance(point));
            self.mouldings[edges[0].0].height(distances.fold(f64::INFINITY, f64::min))
        };
        near.chunk_by(|one, next| one.0 == next.0).filter_map(own).fold(self.least_height, f64::max)
    }

    /// The lines at which the surface turns, as far as they lie in the open and are `wanted`.
    /// A step at the edge of a bar has one line on either side, `gap` from it.
    pub fn creases(&self, gap: f64, wanted: impl Fn(Vector) -> bool) -> Vec<Edge> {
        let mut creases = Vec::new();
        for Moulding { contour, bars, half, section } in &self.mouldings {
            let parallels = |distance: f64| {
                Vec::from_iter(carve(contour, bars, distance).into_iter().flat_map(|it| it.0))
            };
            let edge = section[section.len() - 1];
            let mut lines = vec![(parallels(half + gap), edge.y)];
            if section[0].y != section[1].y {
                lines.push(([contour.edges(), bars].concat(), section[0].y));
            }
            for point in &section[1..section.len() - 1] {
                lines.push((parallels(point.x), point.y));
            }
            lines.push((parallels(*half), edge.y));
            for (edges, height) in lines {
                let shows = |point| self.height(point) <= height + SLACK && wanted(point);
                creases.extend(edges.iter().flat_map(|edge| stretches(edge, half / 3.0, shows)));
            }
        }
        creases
    }
}

/// The parts of an edge in which a test holds, going by samples a `step` apart.
fn stretches(edge: &Edge, step: f64, holds: impl Fn(Vector) -> bool) -> Vec<Edge> {
    let count = (edge.length() / step).ceil().max(2.0);
    let holds = |share: f64| holds(edge.at(share));
    let last_inside = |mut inside: f64, mut outside: f64| {
        for _ in 0..HALVINGS {
            let middle = f64::midpoint(inside, outside);
            *if holds(middle) { &mut inside } else { &mut outside } = middle;
        }
        inside
    };
    let mut parts = Vec::new();
    let mut start = holds(0.0).then_some(0.0);
    for number in 1..=count as u32 {
        let [before, here] = [number - 1, number].map(|it| f64::from(it) / count);
        match (start, holds(here)) {
            (None, true) => start = Some(last_inside(here, before)),
            (Some(from), false) => {
                parts.push((from, last_inside(before, here)));
                start = None;
            }
            _ => {}
        }
    }
    parts.extend(start.map(|from| (from, 1.0)));
    parts.into_iter().filter(|(from, to)| from < to).map(|(from, to)| edge.part(from, to)).collect()
}
