//! Opens XML that anyone may have written.

use roxmltree::{Document, ParsingOptions};
use solus_bricks::{Place, Problem};

/// The XML reader recurses, so it must not meet more open elements than this.
const DEEPEST: usize = 200;

/// The document in a text. `kind` says in an error what the file should have been.
pub(crate) fn parse<'a>(file: &str, text: &'a str, kind: &str) -> Result<Document<'a>, Problem> {
    if let Some(at) = first_too_deep(text) {
        let problem = Problem::new(format!("elements are nested more than {DEEPEST} deep"));
        return Err(problem.at(Place::of_bytes(file, text, at..at + 1)));
    }
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    Document::parse_with_options(text, options).map_err(|error| {
        let at = error.pos();
        let cause = error.to_string().replace(&format!(" at {at}"), "");
        let place = Place::in_text(file, text, at.row as usize, at.col as usize);
        Problem::new(format!("not a valid {kind} file: {cause}")).at(place)
    })
}

/// Where an element opens inside too many others.
fn first_too_deep(text: &str) -> Option<usize> {
    let mut depth = 0_usize;
    text.match_indices('<').map(|(at, _)| at).find(|&at| {
        let tag = text[at + 1..].split(['<', '>']).next().unwrap_or_default();
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if !tag.starts_with(['!', '?']) && !tag.ends_with('/') {
            depth += 1;
        }
        depth > DEEPEST
    })
}
