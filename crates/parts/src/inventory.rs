//! Parts by the lot: what someone owns, what a build takes, or what is left to buy.

use crate::part::Part;
use solus_base::Colour;
use std::collections::BTreeMap;

/// How many there are of each LDraw part in each colour.
///
/// ```
/// # use {solus_base::Colour, solus_parts::Inventory};
/// let red = Colour::named("red").unwrap();
/// let needed = Inventory::from_iter([("3001", red, 12), ("3003", red, 1)]);
/// let owned = Inventory::from_iter([("3001", red, 10), ("3003", red, 5)]);
/// assert_eq!(Vec::from_iter(needed.less(&owned).lots()), [("3001", red, 2)]);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Inventory(BTreeMap<(String, Colour), usize>);

impl Inventory {
    /// Adds so many of a part. An assembly is added as the parts that it is bought as.
    pub fn add(&mut self, part: &str, colour: Colour, count: usize) {
        let part = Part::listed_as(part).unwrap_or(part);
        let components = Part::find(part).map_or(&[][..], |part| &part.components);
        for &(component, own) in components {
            self.add(component, own.unwrap_or(colour), count);
        }
        if components.is_empty() && count > 0 {
            let lot = self.0.entry((part.to_owned(), as_sold(colour))).or_default();
            *lot = lot.saturating_add(count);
        }
    }

    /// Takes out up to so many of a part, and gives how many it took.
    pub fn take(&mut self, part: &str, colour: Colour, most: usize) -> usize {
        let key = (part.to_owned(), as_sold(colour));
        let had = self.0.remove(&key).unwrap_or(0);
        if had > most {
            self.0.insert(key, had - most);
        }
        had.min(most)
    }

    /// Each part and colour that it has any of, with the count, in order.
    pub fn lots(&self) -> impl Iterator<Item = (&str, Colour, usize)> {
        self.0.iter().map(|((part, colour), &count)| (part.as_str(), *colour, count))
    }

    /// The number of all its pieces.
    pub fn pieces(&self) -> usize {
        self.0.values().fold(0, |sum, &count| sum.saturating_add(count))
    }

    /// What it has more of than the other. Moulds that look alike count as one part.
    pub fn less(&self, other: &Inventory) -> Inventory {
        let mut rest = self.clone();
        let mut other = other.clone();
        for (part, colour, count) in self.lots() {
            rest.take(part, colour, other.take(part, colour, count));
        }
        for (part, colour, mut count) in rest.clone().lots() {
            for alike in Part::find(part).into_iter().flat_map(|part| &part.look_alikes) {
                count -= rest.take(part, colour, other.take(alike, colour, count));
            }
        }
        rest
    }
}

/// LDraw has a code for black rubber, and shops call it black.
fn as_sold(colour: Colour) -> Colour {
    let id = colour.rebrickable();
    Colour::all().find(|it| id.is_some() && it.rebrickable() == id).unwrap_or(colour)
}

impl<'a> Extend<(&'a str, Colour, usize)> for Inventory {
    fn extend<T: IntoIterator<Item = (&'a str, Colour, usize)>>(&mut self, lots: T) {
        lots.into_iter().for_each(|(part, colour, count)| self.add(part, colour, count));
    }
}

impl<'a> FromIterator<(&'a str, Colour, usize)> for Inventory {
    fn from_iter<T: IntoIterator<Item = (&'a str, Colour, usize)>>(lots: T) -> Inventory {
        let mut inventory = Inventory::default();
        inventory.extend(lots);
        inventory
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_number_that_a_list_gives_a_part_leads_back_to_it() {
        for (number, part) in Part::all() {
            for id in [part.bricklink, part.rebrickable] {
                assert_eq!(Part::sold_as(id.unwrap_or(number)), Some(number));
            }
        }
    }

    #[test]
    fn another_mould_does_once_its_own_lot_is_served() {
        let grey = Colour::default();
        let needed = Inventory::from_iter([("4589", grey, 5), ("59900", grey, 2)]);
        let owned = Inventory::from_iter([("59900", grey, 3), ("4589", grey, 1)]);
        assert_eq!(Vec::from_iter(needed.less(&owned).lots()), [("4589", grey, 3)]);
    }
}
