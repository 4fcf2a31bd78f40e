//! Chance that depends only on a place, so that a sketch is always dressed alike.

use solus_bricks::seed::mix;

/// Values lie below this.
pub(super) const WHOLE: i64 = 1000;

/// An even draw for each key.
pub(super) fn scattered(key: &[i32]) -> i64 {
    (key.iter().fold(0, |hash, &part| mix(hash, part as u64)) % WHOLE as u64) as i64
}

/// A value that drifts over a plane, and is drawn afresh every `span` steps.
pub(super) fn drifting(salt: i32, [u, v]: [i32; 2], span: i32) -> i64 {
    let between = |at: i32, value: &dyn Fn(i32) -> i64| {
        let (knot, past) = (at.div_euclid(span), i64::from(at.rem_euclid(span)));
        (value(knot) * (i64::from(span) - past) + value(knot + 1) * past) / i64::from(span)
    };
    let blended = between(u, &|u| between(v, &|v| scattered(&[salt, u, v])));
    // Blending crowds the values toward the middle, and this spreads them again.
    (WHOLE / 2 + (blended - WHOLE / 2) * 3 / 2).clamp(0, WHOLE - 1)
}
