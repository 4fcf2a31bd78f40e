//! How large and how exact the numbers of rules are.

/// Numbers this close are equal, so that `3 * plate == brick` holds.
pub(crate) const TINY: f64 = 1e-6;
/// The largest length or coordinate, in units.
pub(crate) const LARGEST: f64 = 1e6;
/// How far percentages and probabilities may be from their whole, as three thirds are.
const SUM_TOLERANCE: f64 = 0.0101;

/// Whether shares that add up to `total` count as a whole.
pub(crate) fn is_whole(total: f64) -> bool {
    (total - 1.0).abs() <= SUM_TOLERANCE
}

/// A number for a message.
pub(crate) fn shown(number: f64) -> String {
    if number.abs() < 1e9 {
        ((number * 1e4).round() / 1e4).to_string()
    } else {
        format!("{number:e}")
    }
}
