//! The steps by which a slope or a curve climbs, at heights that real parts have.

use crate::PLATES_PER_BRICK;

/// One step. It covers all that lies at least `inset` studs in from the edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tier {
    /// In studs.
    pub inset: i32,
    /// The height of its top, in plates.
    pub top: i32,
    /// How many of the plates under its top belong to the slope. Any below those are upright.
    pub rise: i32,
}

/// A straight slope that climbs `height` plates over `reach` studs. A tip is one more tier on that.
pub(super) fn straight(reach: i32, height: i32, has_tip: bool) -> Vec<Tier> {
    let tip = i32::from(has_tip);
    // A part that is so many plates high covers at most as many studs.
    let will_do = |unit: &i32| height >= *unit && (height / unit - tip) * unit >= reach;
    let unit = [PLATES_PER_BRICK, 2].into_iter().find(will_do).unwrap_or(1);
    // A rim of one plate would not hold together.
    let foot = if unit == 1 && height > 2 { 1 } else { height % unit };
    let height = height - foot;
    let count = (height / unit).min(reach + tip).max(1);
    let (rise, taller) = (height / unit / count, height / unit % count);
    let steps = (count - tip).max(1);
    let (run, longer) = (reach / steps, reach % steps);
    let mut top = foot;
    // What does not divide evenly makes the foot gentler and the top steeper.
    let tier = |number: i32| {
        let rise = unit * (rise + i32::from(number >= count - taller));
        top += rise;
        Tier { inset: number * run + number.min(longer), top, rise }
    };
    (0..count).map(tier).collect()
}

/// The tiers of a pointed cone. One that is 4 studs wide keeps the height of the cone part that is.
pub(super) fn pointed(width: i32, height: i32) -> Vec<Tier> {
    const CONE_PART: i32 = 2 * PLATES_PER_BRICK;
    let mut tiers = straight((width - 1) / 2, height, true);
    if width % 2 == 0
        && let [lower @ .., four_wide, _] = &mut tiers[..]
        && let Some(shorter) = lower.iter().rposition(|tier| tier.rise == CONE_PART)
    {
        let spare = four_wide.rise - CONE_PART;
        four_wide.rise = CONE_PART;
        lower[shorter].rise += spare;
        lower[shorter..].iter_mut().for_each(|tier| tier.top += spare);
    }
    tiers
}

/// Half an ellipse, course by course, that is `width` studs wide and `height` plates high. It stands
/// on `foot` upright plates. Each course is as wide as the curve is `lift` plates above its bottom.
pub(super) fn curved(width: i32, foot: i32, height: i32, lift: i32) -> Vec<Tier> {
    let unit = if height < PLATES_PER_BRICK { 1 } else { PLATES_PER_BRICK };
    let mut tiers: Vec<Tier> = Vec::new();
    for bottom in (height % unit..height).step_by(unit as usize) {
        let share = f64::from(bottom + lift.min(unit - 1)) / f64::from(height);
        let inset = (f64::from(width) / 2.0 * (1.0 - (1.0 - share * share).sqrt())).round() as i32;
        let inset = if tiers.is_empty() && lift == 0 { 0 } else { inset.min((width - 1) / 2) };
        let top = foot + bottom + unit;
        match tiers.last_mut() {
            Some(last) if last.inset == inset => {
                *last = Tier { inset, top, rise: last.rise + unit }
            }
            _ => tiers.push(Tier { inset, top, rise: unit }),
        }
    }
    tiers
}

/// The height of the highest tier that passes a test which all below it pass too.
pub(super) fn height(tiers: &[Tier], covers: impl Fn(&Tier) -> bool) -> i32 {
    tiers[..tiers.partition_point(covers)].last().map_or(0, |tier| tier.top)
}
