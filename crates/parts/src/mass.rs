//! What parts weigh, estimated from their sizes.

use crate::part::Part;
use solus_base::Point;

// A part is a top and four walls, with a tenth more for its studs and tubes.
const GRAMS_PER_STUD: f64 = 0.118;
const GRAMS_PER_WALL_CELL: f64 = 0.0474;
/// The top's thickness, in plates.
const TOP: f64 = 0.5;
/// Parts that are known only by their box fill at most this much of it each.
const CELLS_PER_PART: f64 = 36.0;

impl Part {
    /// About the mass in grams of a plain brick or plate of this size.
    pub fn plain_grams(size: Point) -> f64 {
        let [x, y, z] = <[i32; 3]>::from(size).map(f64::from);
        // The walls share their corners.
        let wall = 2.0 * (x + z) - 1.0;
        x * z * GRAMS_PER_STUD + wall * (y - TOP) * GRAMS_PER_WALL_CELL
    }

    /// A guess at the mass in grams of so many parts of any shape, in a box of this size.
    pub fn boxed_grams(size: Point, parts: usize) -> f64 {
        let [x, y, z] = <[i32; 3]>::from(size).map(f64::from);
        let filled_share = CELLS_PER_PART * parts as f64 / (x * y * z);
        Part::plain_grams(size) * filled_share.min(1.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn common_parts_weigh_what_they_should() {
        for (number, grams) in [("3001", 2.3), ("3020", 1.2), ("3005", 0.4)] {
            let size = Part::find(number).unwrap().plain_size.unwrap();
            assert!((Part::plain_grams(size) - grams).abs() < 0.1, "{number}");
        }
    }
}
