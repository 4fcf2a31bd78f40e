//! Places in JSON files, for the crates of Solus that read them.

use crate::Place;
use serde_json::value::RawValue;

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
