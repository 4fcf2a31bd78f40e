//! What a table can do: it only pushes, so the centre of mass must lie over what touches it.

use crate::blocks::{Six, add_scaled, split};
use crate::contact::{CORNERS, Contact};
use crate::network::{Network, moved};
use glam::{DMat2, DVec2, DVec3, Vec3Swizzles};

/// A centre of mass that is less than this far inside the hull, in studs, is on its edge.
const ON_EDGE: f64 = 1e-6;
/// No corner starts with less than this share of the mean push, so that each can take more.
const LEAST_PUSH: f64 = 1e-4;
const MOST_STEPS: usize = 200;

/// Whether it stands free, with no stud in a baseplate.
pub(crate) fn is_free(network: &Network) -> bool {
    let on_ground = network.contacts.iter().filter(|it| it.bodies().count() == 1);
    on_ground.into_iter().all(Contact::is_on_table)
}

/// The whole weight, and the point of the table that it acts through.
fn resultant(network: &Network) -> (f64, DVec2) {
    let mut total = [0.0; 6];
    for (weight, &centre) in network.weights.iter().zip(&network.centres) {
        add_scaled(&mut total, 1.0, &moved(weight, centre));
    }
    let [force, moment] = split(&total);
    (-force.y, DVec2::new(moment.z, -moment.x) / force.y)
}

/// The way that a free network tips over, if it does.
pub(crate) fn tipping(network: &Network) -> Option<DVec3> {
    let soles = network.contacts.iter().filter(|contact| contact.is_on_table());
    let mut corners = Vec::from_iter(soles.flat_map(Contact::corners).map(|corner| corner.xz()));
    corners.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    let (_, centre) = resultant(network);
    let halves = [half_hull(corners.iter()), half_hull(corners.iter().rev())];
    let edges = halves.iter().flat_map(|half| half.windows(2));
    let outward = |edge: &[DVec2]| {
        let outward = -(edge[1] - edge[0]).try_normalize()?.perp();
        Some((outward.dot(centre - edge[0]), outward))
    };
    let farthest = edges.filter_map(outward).max_by(|a, b| a.0.total_cmp(&b.0));
    let (beyond, way) = farthest.unwrap_or((0.0, DVec2::X));
    (beyond > -ON_EDGE).then_some(DVec3::new(way.x, 0.0, way.y))
}

/// One side of the convex hull of sorted points, turning left all the way.
fn half_hull<'a>(points: impl Iterator<Item = &'a DVec2>) -> Vec<DVec2> {
    let mut hull: Vec<DVec2> = Vec::new();
    for &point in points {
        while matches!(hull[..], [.., a, b] if (b - a).perp_dot(point - a) <= 0.0) {
            hull.pop();
        }
        hull.push(point);
    }
    hull
}

/// Makes the table's forces pushes that balance the whole network, and changes them as little as it
/// can. Gives whether there are such pushes.
pub(crate) fn let_go(network: &Network, forces: &mut [Six]) -> bool {
    let (weight, centre) = resultant(network);
    let soles = || network.contacts.iter().enumerate().filter(|(_, it)| it.is_on_table());
    let least = LEAST_PUSH * weight / (4 * soles().count()) as f64;
    let mut pushes: Vec<(DVec2, f64)> = Vec::new();
    for (number, sole) in soles() {
        let push = |at: Six| (0..3).map(|it| at[it] * forces[number][it]).sum::<f64>() / 4.0;
        let levers = sole.corners().map(|corner| corner.xz() - centre);
        pushes.extend(levers.into_iter().zip(CORNERS.map(|corner| push(corner).max(least))));
    }
    let is_balanced = (0..MOST_STEPS).any(|_| tilt(&mut pushes, weight));
    for ((number, _), pushes) in soles().zip(pushes.chunks(4)) {
        forces[number] = [0.0; 6];
        for (&(_, push), corner) in pushes.iter().zip(&CORNERS) {
            add_scaled(&mut forces[number], push, corner);
        }
    }
    is_balanced
}

/// Scales pushes, each at its lever, to the weight. Unless they then have no moment, it takes a
/// step toward that, in which none loses more than half.
fn tilt(pushes: &mut [(DVec2, f64)], weight: f64) -> bool {
    let total: f64 = pushes.iter().map(|&(_, push)| push).sum();
    pushes.iter_mut().for_each(|(_, push)| *push *= weight / total);
    let mean = pushes.iter().map(|&(lever, push)| lever * push).sum::<DVec2>() / weight;
    if mean.length() < ON_EDGE * ON_EDGE * 1e3 {
        return true;
    }
    let spread = |&(lever, push): &(DVec2, f64)| {
        let away = lever - mean;
        DMat2::from_cols(away * away.x, away * away.y) * (push / weight)
    };
    let slope = -(pushes.iter().map(spread).sum::<DMat2>().inverse() * mean);
    for (lever, push) in pushes {
        *push *= (1.0 + slope.dot(*lever - mean)).clamp(0.5, 2.0);
    }
    false
}
