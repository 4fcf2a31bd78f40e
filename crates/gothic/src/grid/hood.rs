//! The pointed head of a narrow window, which steps of whole studs cannot show.
//!
//! The tracery keeps to the rear layer, and the front layer becomes an arch of inverted slopes.

use super::wall::{Cell, Wall};
use solus_bricks::{Colour, PLATES_PER_BRICK};
use std::ops::Range;

pub(super) const WIDEST: i32 = 16;
/// The heights of the two inverted slopes, in plates.
const SHALLOW: usize = PLATES_PER_BRICK as usize;
const STEEP: usize = 3 * SHALLOW;

/// Opens the front layer over `rows`. A window of one light is glazed up to the arch.
pub(super) fn add(wall: &mut Wall, rows: Range<usize>, glass: Colour, is_one_light: bool) {
    let jamb = wall.rows[0].len() - 1;
    let is_tall = rows.len() >= SHALLOW * jamb + 2 * STEEP - SHALLOW;
    let mut top = rows.end;
    for at in 0..jamb {
        let rise = match at {
            0 if jamb == 1 => SHALLOW,
            0 => 0,
            _ if at + 1 == jamb && is_tall => STEEP,
            _ => SHALLOW,
        };
        let step = top.saturating_sub(rise).max(rows.start + 2);
        let mut is_mullion = true;
        for row in rows.clone() {
            let has_glass = |at: usize| wall.rows[row][at].glass().is_some();
            is_mullion &= !has_glass(at) && has_glass(at + 1) && row + STEEP < rows.end;
            let seen = if is_one_light { Some(glass) } else { wall.rows[row][at].glass() };
            wall.rows[row][at] = match seen {
                Some(glass) if row < step => Cell::Glass(glass),
                Some(glass) => Cell::Screened(glass),
                None if is_mullion && row < step => Cell::Solid,
                None if row < step => Cell::Blind,
                // A slope takes cells of one colour, so this keeps it from facing the front.
                None if row + 1 == top => Cell::Screened(glass),
                None => Cell::Solid,
            };
        }
        top = step;
    }
    // Or a ridge would take the place of a course over the apex.
    if rows.end + SHALLOW <= wall.rows.len() {
        wall.rows[rows.end][0] = Cell::Screened(glass);
    }
    wall.drop_specks();
    wall.is_sloped = true;
}
