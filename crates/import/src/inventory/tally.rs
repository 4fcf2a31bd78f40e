//! Adds up the lots of a parts list, whichever shop's it is.

use crate::wording::listed;
use solus_bricks::words::counted;
use solus_bricks::{Colour, Inventory, Part, Place, Problem};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// A value of a lot, with its place in the text.
#[derive(Clone)]
pub(super) struct Field<'a> {
    pub value: &'a str,
    pub bytes: Range<usize>,
}

/// The lots that were skipped for one reason.
struct Skipped {
    first: Range<usize>,
    lots: usize,
    values: BTreeSet<String>,
}

pub(super) struct Tally<'a> {
    pub file: &'a str,
    pub text: &'a str,
    pub notes: Vec<Problem>,
    inventory: Inventory,
    skipped: BTreeMap<&'static str, Skipped>,
}

impl<'a> Tally<'a> {
    pub fn new(file: &'a str, text: &'a str) -> Tally<'a> {
        let inventory = Inventory::default();
        Tally { file, text, notes: Vec::new(), inventory, skipped: BTreeMap::new() }
    }

    pub fn place(&self, bytes: Range<usize>) -> Place {
        Place::of_bytes(self.file, self.text, bytes)
    }

    /// Adds a lot. `id_of` gives the shop's id of a colour.
    pub fn add(
        &mut self,
        part: &str,
        colour: Field,
        count: usize,
        id_of: fn(Colour) -> Option<u32>,
    ) {
        let known = match whole(colour.value) {
            Some(id) => Colour::all().find(|&it| id_of(it).map(|own| own as usize) == Some(id)),
            None => Colour::named(&colour.value.to_lowercase().replace([' ', '-'], "_")),
        };
        let part = part.to_lowercase();
        match known {
            Some(colour) => {
                self.inventory.add(Part::sold_as(&part).unwrap_or(&part), colour, count)
            }
            None => self.skip("whose colour Solus does not know", colour),
        }
    }

    pub fn skip(&mut self, why: &'static str, Field { value, bytes }: Field) {
        let none = Skipped { first: bytes, lots: 0, values: BTreeSet::new() };
        let skipped = self.skipped.entry(why).or_insert(none);
        skipped.lots += 1;
        skipped.values.insert(value.to_owned());
    }

    pub fn quantity(&self, Field { value, bytes }: Field) -> Result<usize, Problem> {
        whole(value).ok_or_else(|| {
            Problem::new(format!("the quantity `{value}` is not a count of pieces"))
                .hint("write a whole number from 0 up, with no separator for thousands")
                .at(self.place(bytes))
        })
    }

    pub fn finish(self) -> (Inventory, Vec<Problem>) {
        let note = |(why, Skipped { first, lots, values }): (&&str, &Skipped)| {
            let values = listed(values.iter().map(|value| format!("`{value}`")));
            let message = format!("skipped {} {why}: {values}", counted(*lots, "lot"));
            Problem::note(message).at(self.place(first.clone()))
        };
        let skipped = Vec::from_iter(self.skipped.iter().map(note));
        (self.inventory, [self.notes, skipped].concat())
    }
}

/// A spreadsheet may write 12 as `12.0` or `12,00`. But `12.000` could be twelve thousand.
pub(super) fn whole(text: &str) -> Option<usize> {
    let digits = match text.split_once(['.', ',']) {
        Some((digits, "0" | "00")) => digits,
        _ => text,
    };
    digits.parse::<u32>().ok().map(|number| number as usize)
}
