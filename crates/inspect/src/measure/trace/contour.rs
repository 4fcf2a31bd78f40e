//! From the pixels of a section to polygons with few corners and no holes.

use glam::{DVec2, IVec2};
use std::collections::BTreeSet;
use std::ops::Range;

/// Islands and holes of fewer pixels are left out.
const LEAST_ISLAND: i32 = 3;
const LEAST_HOLE: i32 = 12;
/// A straight edge of this many pixels is the part's own, and no step of a slope.
const TRUE_EDGE: i32 = 6;
/// How far a polygon may stray from the pixels.
const TOLERANCE: f64 = 0.7;
const MOST_CORNERS: usize = 48;
/// East, south, west and north: each is a right turn from the one before.
const STEPS: [IVec2; 4] = [IVec2::X, IVec2::Y, IVec2::NEG_X, IVec2::NEG_Y];

pub(super) struct Bitmap {
    pub width: usize,
    /// Row by row.
    pub pixels: Vec<bool>,
}

impl Bitmap {
    pub fn polygons(&self) -> Vec<Vec<DVec2>> {
        let borders = self.without_holes(0..(self.pixels.len() / self.width) as i32);
        borders.iter().map(|border| simplified(border)).collect()
    }

    /// The borders within some rows, which are cut apart through each hole.
    fn without_holes(&self, rows: Range<i32>) -> Vec<Vec<IVec2>> {
        let mut borders = self.borders(&rows);
        let Some(hole) = borders.iter().find(|it| area(it) <= -LEAST_HOLE) else {
            borders.retain(|it| area(it) >= LEAST_ISLAND);
            return borders;
        };
        let top = hole.iter().map(|it| it.y).fold(i32::MAX, i32::min);
        let middle = top.midpoint(hole.iter().map(|it| it.y).fold(top, i32::max));
        [self.without_holes(rows.start..middle), self.without_holes(middle..rows.end)].concat()
    }

    /// The corners of each closed line that has filled pixels on its right.
    fn borders(&self, rows: &Range<i32>) -> Vec<Vec<IVec2>> {
        let width = self.width as i32;
        let has = |IVec2 { x, y }| {
            (0..width).contains(&x) && rows.contains(&y) && self.pixels[(y * width + x) as usize]
        };
        let mut edges = BTreeSet::new();
        let pixels = rows.clone().flat_map(|y| (0..width).map(move |x| IVec2::new(x, y)));
        for pixel in pixels.filter(|&it| has(it)) {
            let mut corner = pixel;
            for (heading, step) in STEPS.into_iter().enumerate() {
                edges.extend((!has(pixel - step.perp())).then_some((corner.to_array(), heading)));
                corner += step;
            }
        }
        let mut borders = Vec::new();
        while let Some((start, first_heading)) = edges.pop_first() {
            let (mut at, mut heading) = (IVec2::from(start), first_heading);
            // The least point of a border is one of its corners.
            let mut corners = vec![at];
            loop {
                at += STEPS[heading];
                let mut turns = [1, 0, 3].into_iter().map(|turn| (heading + turn) % 4);
                let is_open = at.to_array() != start;
                let Some(next) = turns.find(|&it| is_open && edges.remove(&(at.to_array(), it)))
                else {
                    break;
                };
                corners.extend((next != heading).then_some(at));
                heading = next;
            }
            borders.push(corners);
        }
        borders
    }
}

fn area(corners: &[IVec2]) -> i32 {
    let next = corners.iter().cycle().skip(1);
    corners.iter().zip(next).map(|(a, b)| a.perp_dot(*b)).sum::<i32>() / 2
}

/// The border with its stairs made into slopes, by Douglas and Peucker's method.
fn simplified(border: &[IVec2]) -> Vec<DVec2> {
    let count = border.len();
    let points = Vec::from_iter(border.iter().chain(border).map(IVec2::as_dvec2));
    let length = |at: usize| (border[(at + 1) % count] - border[at]).abs().max_element();
    let mut coarseness = 1;
    loop {
        let is_true = |at: usize| length(at % count) >= TRUE_EDGE * coarseness;
        let mut kept =
            Vec::from_iter((0..count).filter(|&at| is_true(at) || is_true(at + count - 1)));
        if kept.is_empty() {
            kept = vec![0, count / 2];
        }
        kept.push(kept[0] + count);
        let mut corners = Vec::new();
        for ends in kept.windows(2) {
            // The slope that stairs stand for goes through the middle of each step.
            let stairs = &points[ends[0]..=ends[1]];
            let middles = stairs.windows(2).map(|step| step[0].midpoint(step[1]));
            let line = [stairs[0]].into_iter().chain(middles).chain([points[ends[1]]]);
            straighten(&Vec::from_iter(line), TOLERANCE * f64::from(coarseness), &mut corners);
        }
        match corners.len() {
            ..3 if count <= MOST_CORNERS => return points[..count].to_vec(),
            ..=MOST_CORNERS => return corners,
            _ => coarseness += 1,
        }
    }
}

/// Adds the corners of a line but for its last, less those that are within the tolerance.
fn straighten(line: &[DVec2], tolerance: f64, corners: &mut Vec<DVec2>) {
    let (first, last) = (line[0], line[line.len() - 1]);
    let direction = (last - first).normalize_or(DVec2::X);
    let off = |at: usize| direction.perp_dot(line[at] - first).abs();
    match (1..line.len() - 1).max_by(|&a, &b| off(a).total_cmp(&off(b))) {
        Some(at) if off(at) > tolerance => {
            straighten(&line[..=at], tolerance, corners);
            straighten(&line[at..], tolerance, corners);
        }
        _ => corners.push(first),
    }
}
