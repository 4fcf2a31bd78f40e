//! The faces that are left when bars of some width are laid across a face.
//!
//! Every face is bounded by parallels to the bars, so those are cut where they meet, and the
//! pieces that no bar covers are joined up. Bars that only touch are the hard case for a planar
//! map, but their parallels cross cleanly.

use super::{Bend, Contour, Edge, Vector};
use std::f64::consts::PI;

/// Points nearer than this are one point.
const SAME: f64 = 1e-7;
/// Ends nearer than this may be joined.
const JOINED: f64 = 1e-6;

type Extent = (Vector, Vector);

/// The parts of `face` that lie further than `margin` from its boundary and from every bar.
/// The bars lie within the face, and each is joined to the boundary, if only through others.
pub(crate) fn carve(face: &Contour, bars: &[Edge], margin: f64) -> Vec<Contour> {
    let stone: Vec<(&Edge, Extent)> =
        face.0.iter().chain(bars).map(|edge| (edge, padded(edge, margin))).collect();
    let is_clear = |point: Vector| {
        stone.iter().all(|(edge, extent)| {
            !overlap(*extent, (point, point)) || edge.distance(point) > margin - 1e-10
        })
    };
    let offset_curves = offset_curves(face, bars, margin);
    let mut pieces: Vec<Edge> = Vec::new();
    for (curve, cuts) in offset_curves.iter().zip(cuts(&offset_curves)) {
        // One point could be just where the offset curve of a touching bar grazes the far side.
        let is_kept = |ends: &&[f64]| {
            [0.43, 0.71]
                .iter()
                .all(|share| is_clear(curve.at(ends[0] + share * (ends[1] - ends[0]))))
        };
        for ends in cuts.windows(2).filter(is_kept) {
            let piece = curve.part(ends[0], ends[1]);
            if !pieces.iter().any(|other| is_same(other, &piece)) {
                pieces.push(piece);
            }
        }
    }
    loops(pieces).into_iter().map(simplified).filter(|face| face.area() > SAME * SAME).collect()
}

fn padded(edge: &Edge, margin: f64) -> Extent {
    let (low, high) = edge.extent();
    (low - margin, high + margin)
}

fn overlap((low, high): Extent, (other_low, other_high): Extent) -> bool {
    low.cmple(other_high).all() && other_low.cmple(high).all()
}

fn is_same(one: &Edge, other: &Edge) -> bool {
    one.from.abs_diff_eq(other.from, SAME)
        && one.to.abs_diff_eq(other.to, SAME)
        && (one.sweep() - other.sweep()).abs() < 1e-4
}

/// Every curve that may bound a face, with the open side on its left.
fn offset_curves(face: &Contour, bars: &[Edge], margin: f64) -> Vec<Edge> {
    let mut offset_curves: Vec<Edge> =
        face.0.iter().filter_map(|edge| edge.offset(margin)).collect();
    let mut capped: Vec<Vector> = Vec::new();
    for side in bars.iter().flat_map(|bar| [*bar, bar.reversed()]) {
        offset_curves.extend(side.offset(margin));
        if !capped.iter().any(|end| end.abs_diff_eq(side.to, SAME)) {
            capped.push(side.to);
            offset_curves.push(Edge::arc(
                side.to,
                side.to + side.heading(side.to).perp() * margin,
                -PI,
            ));
        }
    }
    offset_curves
}

/// For each curve, the sorted shares at which others meet it, with 0 and 1.
fn cuts(offset_curves: &[Edge]) -> Vec<Vec<f64>> {
    let extents: Vec<Extent> = offset_curves.iter().map(|curve| padded(curve, SAME)).collect();
    let mut cuts = vec![Vec::new(); offset_curves.len()];
    for one in 0..offset_curves.len() {
        for other in (0..one).filter(|&other| overlap(extents[one], extents[other])) {
            for point in offset_curves[one].crossings(&offset_curves[other]) {
                [one, other]
                    .into_iter()
                    .for_each(|at| cuts[at].push(offset_curves[at].share(point)));
            }
            for (cut, by) in [(one, other), (other, one)] {
                let ends = [offset_curves[by].from, offset_curves[by].to].into_iter();
                let on = ends.filter(|&end| offset_curves[cut].distance(end) < SAME / 10.0);
                cuts[cut].extend(on.map(|end| offset_curves[cut].share(end)));
            }
        }
    }
    for (curve, cuts) in offset_curves.iter().zip(&mut cuts) {
        let least = SAME / curve.length();
        cuts.retain(|share| (least..1.0 - least).contains(share));
        cuts.extend([0.0, 1.0]);
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|next, kept| *next - *kept < least);
    }
    cuts
}

/// Joins pieces end to end. One that leads nowhere lay outside the face, and is dropped.
fn loops(mut pieces: Vec<Edge>) -> Vec<Vec<Edge>> {
    let mut loops = Vec::new();
    let mut chain = Vec::<Edge>::new();
    loop {
        let Some(last) = chain.last() else {
            let Some(first) = pieces.pop() else { return loops };
            chain.push(first);
            continue;
        };
        let gap = |edge: &Edge| edge.from.distance_squared(last.to);
        let nearest = |edges: &[Edge]| {
            let near = edges.iter().map(gap).enumerate().filter(|it| it.1 < JOINED * JOINED);
            near.min_by(|one, other| one.1.total_cmp(&other.1))
        };
        match (nearest(&chain), nearest(&pieces)) {
            (Some((start, back)), next) if next.is_none_or(|(_, on)| back <= on) => {
                loops.push(chain.split_off(start));
            }
            (_, Some((next, _))) => chain.push(pieces.swap_remove(next)),
            _ => _ = chain.pop(),
        }
    }
}

/// The loop with each run of pieces on one line or circle as one edge.
fn simplified(pieces: Vec<Edge>) -> Contour {
    let mut edges: Vec<Edge> = Vec::new();
    for piece in pieces {
        match edges.last().and_then(|last| continued(last, &piece)) {
            Some(longer) => _ = edges.splice(edges.len() - 1.., [longer]),
            None => edges.push(piece),
        }
    }
    if let [first, .., last] = &edges[..]
        && let Some(longer) = continued(last, first)
    {
        edges[0] = longer;
        edges.pop();
    }
    Contour(edges)
}

fn continued(edge: &Edge, next: &Edge) -> Option<Edge> {
    match (edge.bend, next.bend) {
        (None, None) if edge.heading(edge.to).abs_diff_eq(next.heading(next.from), JOINED) => {
            Some(Edge::line(edge.from, next.to))
        }
        (Some(own), Some(nexts))
            if own.centre.abs_diff_eq(nexts.centre, SAME) && own.sweep * nexts.sweep > 0.0 =>
        {
            let bend = Some(Bend { sweep: own.sweep + nexts.sweep, ..own });
            Some(Edge { from: edge.from, to: next.to, bend })
        }
        _ => None,
    }
}
