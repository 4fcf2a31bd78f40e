//! Finds parts by the words of their names.

use super::boxing::{Placement, boxed};
use super::lookup::Shelf;
use glam::DAffine3;
use solus_bricks::{Entry, Part, Problem};
use solus_parts::PartKind;

/// Words to look for, in any order and letter case. A size is written `1x4` or `1 x 4`.
#[derive(Clone, Debug)]
pub struct Query(Vec<String>);

/// A part that a search found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FoundPart {
    /// Its LDraw number.
    pub number: String,
    /// What it is called.
    pub name: String,
    /// Its entry, if it is in the catalogue.
    pub entry: Option<Entry>,
}

impl Query {
    /// The words of a text.
    pub fn new(text: &str) -> Query {
        Query(words(text))
    }

    /// Whether each of its words is within one of the text's. A number must be whole, so `1x1`
    /// finds `1 x 1 x 5` and not `1 x 10`.
    pub fn matches(&self, text: &str) -> bool {
        let own = words(text);
        let is_within = |wanted: &str, word: &str| match wanted.starts_with(char::is_numeric) {
            true => {
                word.strip_prefix(wanted).is_some_and(|rest| !rest.starts_with(char::is_numeric))
            }
            false => word.contains(wanted),
        };
        self.0.iter().all(|wanted| own.iter().any(|word| is_within(wanted, word)))
    }
}

fn words(text: &str) -> Vec<String> {
    let text = text.to_lowercase().replace(".dat", "").replace('×', "x");
    let words = text.split(|c: char| !c.is_alphanumeric() && c != '.').filter(|it| !it.is_empty());
    Vec::from_iter(words)
        .join(" ")
        .replace(" x ", "x")
        .split_whitespace()
        .map(String::from)
        .collect()
}

pub(super) fn parts(query: &Query, shelf: &Shelf) -> Result<Vec<FoundPart>, Problem> {
    let mut found = Vec::new();
    let renumbered = Vec::from_iter(query.0.iter().filter_map(|word| Part::listed_as(word)));
    for (number, part) in Part::all() {
        if let Some(name) = part.name
            && (query.matches(&format!("{number} {name}"))
                || query.0.len() == 1 && renumbered == [number])
            && let Ok(listed) = shelf.find(number)
        {
            let alone = Placement { part: listed.part, frame: DAffine3::IDENTITY, colour: None };
            let entry = boxed(vec![alone]).ok().map(|it| it.entry);
            found.push(FoundPart { number: number.into(), name: name.into(), entry });
        }
    }
    if let Some(library) = shelf.library()? {
        for number in library.numbers().filter(|number| Part::find(number).is_none()) {
            if let Some(header) = library.header(number)
                && header.kind == PartKind::Part
                && query.matches(&format!("{number} {}", header.title))
            {
                found.push(FoundPart { number: number.into(), name: header.title, entry: None });
            }
        }
    }
    // Padding puts `1 x 4` before `1 x 12`.
    let padded = |word: &str| match word.parse::<u16>() {
        Ok(_) => format!("{word:0>5}"),
        Err(_) => word.to_owned(),
    };
    found.sort_by_cached_key(|it| {
        (it.entry.is_none(), Vec::from_iter(it.name.split(' ').map(padded)), it.number.clone())
    });
    Ok(found)
}
