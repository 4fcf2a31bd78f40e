//! Points all over a triangle.

use glam::DVec3;

/// Every point of a triangle is then within half a cell of a sample, so that no flood fill leaks through.
const SPACING: f64 = 0.6;

/// About how many samples a triangle has.
pub(super) fn count([a, b, c]: [DVec3; 3]) -> f64 {
    let squares = DVec3::new(a.distance_squared(b), b.distance_squared(c), c.distance_squared(a));
    let [longest, shortest] = [squares.max_element(), squares.min_element()].map(f64::sqrt);
    (longest / SPACING + 2.0) * (shortest / SPACING / 2.0 + 2.0)
}

/// Visits each sample with the weights of the three corners in it. The rows run along the shortest
/// side, so a sliver takes no more than its length needs.
pub(super) fn each(corners: [DVec3; 3], mut visit: impl FnMut(DVec3, DVec3)) {
    let opposite = |at: usize| corners[(at + 1) % 3].distance_squared(corners[(at + 2) % 3]);
    let tip = (0..3).min_by(|&a, &b| opposite(a).total_cmp(&opposite(b))).unwrap_or(0);
    let [left, right] = [(tip + 1) % 3, (tip + 2) % 3];
    let steps = |length: f64| if length <= SPACING { 1.0 } else { (length / SPACING).ceil() };
    let rows = steps(opposite(left).max(opposite(right)).sqrt());
    let width = opposite(tip).sqrt();
    visit(corners[tip], DVec3::AXES[tip]);
    for row in 1..=rows as u32 {
        let down = f64::from(row) / rows;
        let columns = steps(width * down);
        for column in 0..=columns as u32 {
            let across = down * f64::from(column) / columns;
            let mut weights = DVec3::ZERO;
            (weights[tip], weights[left], weights[right]) = (1.0 - down, down - across, across);
            visit(
                corners[0] * weights.x + corners[1] * weights.y + corners[2] * weights.z,
                weights,
            );
        }
    }
}
