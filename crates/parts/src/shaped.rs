//! The slopes and tiles, by their profiles.

use crate::part::Part;
use solus_base::Point;

/// A slope or a tile, with what it takes to place it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ShapedPart {
    /// Its LDraw number.
    pub number: &'static str,
    /// Its box in its own frame, where a slope descends along z.
    pub size: Point,
    /// Its origin, from the middle of the top of that box, in LDraw units.
    pub origin: [f64; 3],
}

impl ShapedPart {
    /// The parts of a profile, such as `slope` or `ridge`. They differ only in length.
    pub fn with_profile(profile: &str) -> impl Iterator<Item = ShapedPart> {
        let listed = Part::unmeasured().filter(move |(_, part)| part.profiles.contains(&profile));
        listed.filter_map(|(number, part)| {
            let size = part.shaped_size.or(part.plain_size)?;
            Some(ShapedPart { number, size, origin: part.origin })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use solus_base::PLATES_PER_BRICK;

    #[test]
    fn each_size_is_the_one_in_the_name_of_the_part() {
        for (number, part) in Part::all().filter(|(_, part)| !part.profiles.is_empty()) {
            let size = part.shaped_size.or(part.plain_size).expect(number);
            let words: Vec<&str> = part.name.expect(number).split(' ').collect();
            let at = words.iter().position(|&word| word == "x").unwrap();
            let side = |index: usize| words[index].parse::<i32>().unwrap();
            let named = [side(at - 1), side(at + 1)];
            assert!(named == [size.z, size.x], "{number}");
            let plates = match words.get(at + 2) {
                Some(&"x") => words[at + 3].parse::<f64>().unwrap() * f64::from(PLATES_PER_BRICK),
                _ if words[0] == "Tile" => 1.0,
                // The one name that leaves out a height of less than a brick.
                _ if number == "35464" => 2.0,
                _ => f64::from(PLATES_PER_BRICK),
            };
            assert_eq!(plates.round() as i32, size.y, "{number}");
        }
    }
}
