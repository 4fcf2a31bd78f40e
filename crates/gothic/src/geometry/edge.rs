//! One line or arc.

use super::{Motion, Vector, vector};
use std::f64::consts::{PI, TAU};

/// Curves that miss or cross each other by less than this only touch.
const GRAZE: f64 = 1e-10;

/// A directed line or circular arc.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Edge {
    /// Where it starts.
    pub from: Vector,
    /// Where it ends. A whole circle ends where it starts.
    pub to: Vector,
    /// Its circle, unless it is straight.
    pub bend: Option<Bend>,
}

/// How an arc bends.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bend {
    /// The centre of its circle.
    pub centre: Vector,
    /// The radius of its circle.
    pub radius: f64,
    /// The angle that it turns through, in radians counter-clockwise.
    pub sweep: f64,
}

impl Edge {
    pub(crate) fn line(from: Vector, to: Vector) -> Edge {
        Edge { from, to, bend: None }
    }

    pub(crate) fn arc(centre: Vector, from: Vector, sweep: f64) -> Edge {
        let to = centre + Vector::from_angle(sweep).rotate(from - centre);
        Edge { from, to, bend: Some(Bend { centre, radius: from.distance(centre), sweep }) }
    }

    /// The arc that leaves `from` along the unit vector `heading` and ends at `to`.
    pub(crate) fn leaving(from: Vector, heading: Vector, to: Vector) -> Edge {
        let chord = to - from;
        let aside = heading.perp_dot(chord);
        if aside.abs() < 1e-6 * chord.length() {
            return Edge::line(from, to);
        }
        let centre = from + heading.perp() * chord.length_squared() / (2.0 * aside);
        Edge { to, ..Edge::arc(centre, from, 2.0 * aside.atan2(heading.dot(chord))) }
    }

    /// The point at a share of the way along, from 0 to 1.
    pub(crate) fn at(&self, share: f64) -> Vector {
        match self.bend {
            None => self.from.lerp(self.to, share),
            Some(Bend { centre, sweep, .. }) => {
                centre + Vector::from_angle(sweep * share).rotate(self.from - centre)
            }
        }
    }

    /// The unit direction at one of its points.
    pub(crate) fn heading(&self, point: Vector) -> Vector {
        match self.bend {
            None => (self.to - self.from).normalize(),
            Some(Bend { centre, radius, sweep }) => {
                (point - centre).perp() / radius.copysign(sweep)
            }
        }
    }

    pub(crate) fn sweep(&self) -> f64 {
        self.bend.map_or(0.0, |bend| bend.sweep)
    }

    pub(crate) fn length(&self) -> f64 {
        self.bend.map_or_else(|| self.from.distance(self.to), |it| it.radius * it.sweep.abs())
    }

    pub(crate) fn reversed(&self) -> Edge {
        let bend = self.bend.map(|bend| Bend { sweep: -bend.sweep, ..bend });
        Edge { from: self.to, to: self.from, bend }
    }

    /// The edge after a motion, which may mirror it and scale it evenly.
    pub(crate) fn moved(&self, motion: Motion) -> Edge {
        let bend = self.bend.map(|Bend { centre, radius, sweep }| Bend {
            centre: motion.transform_point2(centre),
            radius: radius * motion.x_axis.length(),
            sweep: sweep * motion.matrix2.determinant().signum(),
        });
        let [from, to] = [self.from, self.to].map(|end| motion.transform_point2(end));
        Edge { from, to, bend }
    }

    /// The parallel edge on its left, unless that would pass the centre.
    pub(crate) fn offset(&self, by: f64) -> Option<Edge> {
        let [from, to] = [self.from, self.to].map(|end| end + self.heading(end).perp() * by);
        let bend = self.bend.map(|it| Bend { radius: it.radius - by * it.sweep.signum(), ..it });
        bend.is_none_or(|bend| bend.radius > GRAZE).then_some(Edge { from, to, bend })
    }

    pub(crate) fn part(&self, start: f64, end: f64) -> Edge {
        let bend = self.bend.map(|bend| Bend { sweep: bend.sweep * (end - start), ..bend });
        Edge { from: self.at(start), to: self.at(end), bend }
    }

    /// The share of the way along at which a point lies.
    pub(crate) fn share(&self, point: Vector) -> f64 {
        match self.bend {
            None => (point - self.from).dot(self.to - self.from) / self.length().powi(2),
            Some(Bend { centre, sweep, .. }) => {
                let start = self.from - centre;
                let end = point - centre;
                let angle = start.perp_dot(end).atan2(start.dot(end)) * sweep.signum();
                angle.rem_euclid(TAU) / sweep.abs()
            }
        }
    }

    /// Whether a point lies abreast of the edge, and not beyond an end.
    pub(crate) fn spans(&self, point: Vector) -> bool {
        let Some(Bend { centre, sweep, .. }) = self.bend else {
            let along = self.to - self.from;
            return along.dot(point - self.from) >= 0.0 && along.dot(point - self.to) <= 0.0;
        };
        let is_past_start = (self.from - centre).perp_dot(point - centre) * sweep >= 0.0;
        let is_before_end = (point - centre).perp_dot(self.to - centre) * sweep >= 0.0;
        match sweep.abs() {
            angle if angle <= PI => is_past_start && is_before_end,
            angle => is_past_start || is_before_end || angle > TAU - 1e-9,
        }
    }

    pub(crate) fn nearest(&self, point: Vector) -> Vector {
        if !self.spans(point) {
            let is_from = point.distance_squared(self.from) < point.distance_squared(self.to);
            return if is_from { self.from } else { self.to };
        }
        match self.bend {
            None => self.from + (point - self.from).project_onto(self.to - self.from),
            Some(Bend { centre, radius, .. }) => {
                (point - centre).try_normalize().map_or(self.from, |out| centre + out * radius)
            }
        }
    }

    pub(crate) fn distance(&self, point: Vector) -> f64 {
        point.distance(self.nearest(point))
    }

    /// The lowest and highest corners of the box around it.
    pub(crate) fn extent(&self) -> (Vector, Vector) {
        let sides = [Vector::X, Vector::Y, Vector::NEG_X, Vector::NEG_Y];
        let bulges = self.bend.iter().flat_map(|it| sides.map(|out| it.centre + out * it.radius));
        let ends = (self.from.min(self.to), self.from.max(self.to));
        bulges
            .filter(|&at| self.spans(at))
            .fold(ends, |(low, high), at| (low.min(at), high.max(at)))
    }

    /// Where it crosses or touches another edge.
    pub(crate) fn crossings(&self, other: &Edge) -> impl Iterator<Item = Vector> {
        let points = match (self.bend, other.bend) {
            (Some(own), Some(others)) => circles_meet(own, others),
            (Some(bend), None) => line_meets(other, bend),
            (None, Some(bend)) => line_meets(self, bend),
            (None, None) => {
                let own = self.heading(self.from);
                let others = other.heading(other.from);
                let sine = own.perp_dot(others);
                let reach = (other.from - self.from).perp_dot(others) / sine;
                [(sine.abs() > GRAZE).then(|| self.from + own * reach), None]
            }
        };
        points.into_iter().flatten().filter(|&point| self.spans(point) && other.spans(point))
    }

    /// The heights at which it passes over `x`.
    pub(crate) fn heights(&self, x: f64) -> impl Iterator<Item = f64> {
        let heights = match self.bend {
            None => [self.at((x - self.from.x) / (self.to.x - self.from.x)).y, f64::NAN],
            Some(Bend { centre, radius, .. }) => {
                let rise = (radius.powi(2) - (x - centre.x).powi(2)).sqrt();
                [centre.y - rise, centre.y + rise]
            }
        };
        let is_end =
            move |y| [self.from, self.to].iter().any(|at| at.distance(vector(x, y)) < 1e-9);
        heights
            .into_iter()
            .filter(move |&y| y.is_finite() && (self.spans(vector(x, y)) || is_end(y)))
    }

    /// How many chords follow it to within `tolerance`.
    pub(crate) fn chords(&self, tolerance: f64) -> usize {
        let longest = |bend: Bend| (8.0 * tolerance / bend.radius).sqrt().min(0.8);
        self.bend.map_or(1, |bend| (bend.sweep.abs() / longest(bend)).ceil().max(1.0) as usize)
    }
}

/// The ends of a chord, or its middle if the curves overlap by next to nothing.
fn chord_ends(middle: Vector, along: Vector, overlap: f64, half: f64) -> [Option<Vector>; 2] {
    match overlap {
        _ if overlap < -GRAZE => [None, None],
        _ if overlap <= GRAZE => [Some(middle), None],
        _ => [Some(middle - along * half), Some(middle + along * half)],
    }
}

fn line_meets(line: &Edge, Bend { centre, radius, .. }: Bend) -> [Option<Vector>; 2] {
    let along = line.heading(line.from);
    let foot = line.from + along * along.dot(centre - line.from);
    let apart = foot.distance(centre);
    chord_ends(foot, along, radius - apart, (radius.powi(2) - apart.powi(2)).sqrt())
}

fn circles_meet(one: Bend, other: Bend) -> [Option<Vector>; 2] {
    let apart = one.centre.distance(other.centre);
    if apart < 1e-9 {
        return [None, None];
    }
    let toward = (other.centre - one.centre) / apart;
    let reach = (apart.powi(2) + one.radius.powi(2) - other.radius.powi(2)) / (2.0 * apart);
    let overlap =
        (one.radius + other.radius - apart).min(apart - (one.radius - other.radius).abs());
    let half = (one.radius.powi(2) - reach.powi(2)).sqrt();
    chord_ends(one.centre + toward * reach, toward.perp(), overlap, half)
}
