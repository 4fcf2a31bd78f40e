//! Stored JSON files and places in them, for the crates of Solus that read them.

use crate::{Place, Problem};
use serde::Deserialize;
use serde_json::value::RawValue;

/// Read first, so that a newer file is refused for its version and not for a field it added.
#[derive(Deserialize)]
#[serde(expecting = "an object with a `format` and a `version`")]
struct Header {
    format: Option<String>,
    version: Option<u64>,
}

/// Reads a file of this format, in any version up to `version`, which messages call by a `noun`.
pub fn parse_stored<'a, T: Deserialize<'a>>(
    file: &str,
    text: &'a str,
    noun: &str,
    format: &str,
    version: u64,
) -> Result<T, Problem> {
    let header: Header = parse(file, text, noun)?;
    let whole_file = |message: String| Problem::new(message).at(Place::file(file));
    match header.version.filter(|_| header.format.as_deref() == Some(format)) {
        Some(own) if (1..=version).contains(&own) => parse(file, text, noun),
        Some(newer) if newer > version => {
            let message = format!("this {noun} has format version {newer}");
            Err(whole_file(message).hint("a newer Solus wrote it"))
        }
        _ => {
            let hint = format!("a {noun} has \"format\": \"{format}\" and \"version\": 1");
            Err(whole_file(format!("this is not a Solus {noun}")).hint(hint))
        }
    }
}

fn parse<'a, T: Deserialize<'a>>(file: &str, text: &'a str, noun: &str) -> Result<T, Problem> {
    serde_json::from_str(text).map_err(|error| {
        let (cause, place) = cause_and_place(file, text, &error);
        match &cause[..] {
            "trailing characters" => {
                Problem::new(format!("the file goes on after its first {noun}"))
                    .hint("from JSON Lines, take one line at a time")
            }
            cause if place.source.contains(['“', '”']) => {
                Problem::new(format!("not a valid {noun}: {cause}"))
                    .hint("this line has a curly quote: write a straight one, \"")
            }
            cause => Problem::new(format!("not a valid {noun}: {cause}")),
        }
        .at(place)
    })
}

/// The span of a value that was borrowed from `text`.
pub fn place_of(file: &str, text: &str, value: &RawValue) -> Place {
    let start = value.get().as_ptr().addr() - text.as_ptr().addr();
    Place::of_bytes(file, text, start..start + value.get().len())
}

/// What the parser objects to, and where it stopped.
pub fn cause_and_place(file: &str, text: &str, error: &serde_json::Error) -> (String, Place) {
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&message[..], |(cause, _)| cause);
    let mut place = Place::in_text(file, text, error.line(), error.column());
    // A value of the wrong kind stops it at that value's last character, where no token starts.
    if error.is_data() && place.column > 0 {
        place.end_column = place.column + 1;
    }
    (cause.to_owned(), place)
}
