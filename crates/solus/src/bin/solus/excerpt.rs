//! A place as a terminal shows it.

use solus::Place;
use std::ops::Range;

/// The most characters shown of a source line.
const WIDEST_SOURCE: usize = 140;
const MOST_SOURCE_LINES: usize = 12;

/// Where a place is, and its lines with the span underlined.
pub fn located(place: &Place) -> String {
    let mut text = format!("\n  --> {}", printable(&place.to_string()));
    if place.source.trim().is_empty() {
        return text;
    }
    let margin = place.line.max(place.end_line).to_string().len().max(4);
    let lines = std::iter::once(&place.source).chain(&place.further_source);
    for (number, line) in (place.line..).zip(lines).take(MOST_SOURCE_LINES) {
        let line: Vec<char> = printable(line).chars().collect();
        let span = underlined(place, number, &line);
        let is_long = line.len() > WIDEST_SOURCE;
        let skipped = if is_long { (span.start + 1).saturating_sub(WIDEST_SOURCE / 2) } else { 0 };
        let shown: String = line.iter().skip(skipped).take(WIDEST_SOURCE).collect();
        text += &format!("\n{number:>margin$} | {shown}");
        if !span.is_empty() {
            let indent = span.start - skipped;
            let marks = "^".repeat(span.len().min(WIDEST_SOURCE.saturating_sub(indent).max(1)));
            text += &format!("\n{:margin$} | {:indent$}{marks}", "", "");
        }
    }
    text
}

/// The characters of a line that lie in a place's span, counted from 0.
fn underlined(place: &Place, number: usize, line: &[char]) -> Range<usize> {
    if place.column == 0 {
        return 0..0;
    }
    let is_text = |c: &char| !c.is_whitespace();
    let end = match number == place.end_line {
        true => place.end_column.saturating_sub(1),
        false => line.iter().rposition(is_text).map_or(0, |last| last + 1),
    };
    match number == place.line {
        true => place.column - 1..end.max(place.column),
        false => line.iter().position(is_text).unwrap_or(end)..end,
    }
}

/// Users' text without the control characters that a terminal would obey.
pub fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
}
