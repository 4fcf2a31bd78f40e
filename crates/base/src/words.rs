//! Counts and lists in messages, and users' text in markup.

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

/// The text without line ends, or other characters that a terminal would obey or XML refuse.
pub fn one_line(text: &str) -> String {
    let is_gap =
        |c: char| c.is_control() || c.is_whitespace() || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// The text on one line, as the content of an HTML or XML element or attribute.
pub fn markup(text: &str) -> String {
    let text = one_line(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace('"', "&quot;").replace('\'', "&#39;")
}

/// A page with each `@@name@@` replaced. It is one pass, so that a field's own text is never taken
/// for a placeholder.
pub fn filled(template: &str, fields: &[(&str, String)]) -> String {
    let fill = |(at, text): (usize, &str)| {
        let field = fields.iter().find(|(name, _)| at % 2 == 1 && *name == text);
        field.map_or(text, |(_, value)| value).to_owned()
    };
    template.split("@@").enumerate().map(fill).collect()
}
