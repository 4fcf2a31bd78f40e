//! Curves, as fine polylines with a radius at each point.

use glam::{DVec3, DVec4, Vec4Swizzles};

/// The straight pieces between two points of a smooth curve.
const PIECES: usize = 12;

#[derive(Clone, Debug)]
pub(crate) struct Curve {
    /// Each is a place and then a radius. There are at least two, and neighbours differ in place.
    knots: Vec<DVec4>,
    /// The length of bone that is wanted for each length of it.
    pub density: Option<f64>,
}

/// A point that stands for a stretch of a curve.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Station {
    pub place: DVec3,
    /// Of length 1.
    pub direction: DVec3,
    pub radius: f64,
    /// That of the stretch, which has the station in its middle.
    pub length: f64,
}

impl Curve {
    /// Straight from knot to knot, if they are not all in one place.
    pub fn through(knots: impl IntoIterator<Item = DVec4>) -> Option<Curve> {
        let mut knots = Vec::from_iter(knots);
        knots.dedup_by(|a, b| a.xyz().distance(b.xyz()) < 1e-9);
        (knots.len() > 1).then_some(Curve { knots, density: None })
    }

    /// A centripetal Catmull-Rom spline through the knots, which makes no loop between two.
    pub fn smoothed(self) -> Curve {
        let last = self.knots.len() - 1;
        let place = |at: usize| self.knots[at].xyz();
        let mut knots = vec![self.knots[0]];
        for at in 0..last {
            let [from, to] = [place(at), place(at + 1)];
            let before = if at > 0 { place(at - 1) } else { 2.0 * from - to };
            let after = if at + 1 < last { place(at + 2) } else { 2.0 * to - from };
            knots.extend((1..=PIECES).map(|piece| {
                let share = piece as f64 / PIECES as f64;
                let radius = self.knots[at].lerp(self.knots[at + 1], share).w;
                catmull_rom([before, from, to, after], share).extend(radius)
            }));
        }
        Curve { density: self.density, ..Curve::through(knots).unwrap_or(self) }
    }

    pub fn places(&self) -> impl Iterator<Item = DVec3> {
        self.knots.iter().map(|knot| knot.xyz())
    }

    /// The corners of the box around each of its balls.
    pub fn corners(&self) -> impl Iterator<Item = DVec3> {
        self.knots.iter().flat_map(|knot| [knot.xyz() - knot.w, knot.xyz() + knot.w])
    }

    /// With each place moved, and each radius scaled.
    pub fn mapped(&self, place: impl Fn(DVec3) -> DVec3, scale: f64) -> Curve {
        let knots = self.knots.iter().map(|knot| place(knot.xyz()).extend(knot.w * scale));
        Curve { knots: knots.collect(), density: self.density }
    }

    pub fn length(&self) -> f64 {
        self.knots.windows(2).map(|pair| pair[0].xyz().distance(pair[1].xyz())).sum()
    }

    /// Evenly spread, at most `spacing` apart.
    pub fn stations(&self, spacing: f64) -> Vec<Station> {
        let whole = self.length();
        let count = ((whole / spacing).ceil() as usize).max(1);
        let length = whole / count as f64;
        let mut stations = Vec::with_capacity(count);
        let mut passed = 0.0;
        for pair in self.knots.windows(2) {
            let step = (pair[1] - pair[0]).xyz();
            let end = passed + step.length();
            loop {
                let next = (stations.len() as f64 + 0.5) * length;
                if next >= end || stations.len() == count {
                    break;
                }
                let knot = pair[0].lerp(pair[1], (next - passed) / (end - passed));
                let direction = step.normalize_or(DVec3::Z);
                stations.push(Station { place: knot.xyz(), direction, radius: knot.w, length });
            }
            passed = end;
        }
        stations
    }
}

/// A point between the middle two, by the pyramid of Barry and Goldman.
fn catmull_rom(mut points: [DVec3; 4], share: f64) -> DVec3 {
    let mut times = [0.0; 4];
    for at in 1..4 {
        times[at] = times[at - 1] + points[at].distance(points[at - 1]).sqrt();
    }
    let time = times[1] + share * (times[2] - times[1]);
    let between = |from: usize, to: usize| (time - times[from]) / (times[to] - times[from]);
    for span in 1..=2 {
        for at in 0..4 - span {
            points[at] = points[at].lerp(points[at + 1], between(at, at + span));
        }
    }
    points[0].lerp(points[1], share)
}
