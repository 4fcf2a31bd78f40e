//! Long lists, as notes give them.

/// A list names no more items than this.
const MOST_LISTED: usize = 8;

pub(crate) fn listed(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = items.len().saturating_sub(MOST_LISTED);
    let first = Vec::from_iter(items.take(MOST_LISTED)).join(", ");
    if more == 0 { first } else { format!("{first} and {more} more") }
}
