//! Counts and lists in messages.

use std::fmt::Display;

/// `1 piece` or `2 pieces`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `a, b and c`, with the given word before the last.
pub fn listed(items: impl IntoIterator<Item = impl Display>, word: &str) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match &items[..] {
        [most @ .., last] if !most.is_empty() => format!("{} {word} {last}", most.join(", ")),
        _ => items.concat(),
    }
}

/// The same, with each item as a name in backquotes.
pub fn quoted(names: impl IntoIterator<Item = impl Display>, word: &str) -> String {
    listed(names.into_iter().map(|name| format!("`{name}`")), word)
}
