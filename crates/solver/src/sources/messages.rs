//! Turns clingo's messages into problems with a file, a line and a hint.

use super::unbound;
use crate::span::Span;
use solus_bricks::{Place, Problem};

/// A line of a message.
#[derive(Default)]
struct Line<'a> {
    span: Option<Span>,
    text: &'a str,
}

impl Line<'_> {
    /// Reads `<string>:SPAN: text`, or text alone.
    fn read(line: &str) -> Line<'_> {
        let located = Span::of_message(line).map(|(span, text)| Line { span: Some(span), text });
        located.unwrap_or(Line { span: None, text: line })
    }
}

pub(super) fn explain(message: &str, locate: &dyn Fn(Span) -> Option<Place>) -> Problem {
    let mut lines = message.lines().map(Line::read);
    let first = lines.next().unwrap_or_default();
    let cause = first.text.trim_start_matches("error: ");
    if cause.starts_with("unsafe variables") {
        let named = lines.find_map(|note| {
            let name = note.text.strip_prefix("note: '")?.strip_suffix("' is unsafe")?;
            // The message repeats the rule, and then the name. A variable is seldom used only once.
            let words = message.split(|c: char| !c.is_alphanumeric() && c != '_');
            let is_name = unbound::is_word(name) && words.filter(|&word| word == name).count() <= 2;
            let problem = unbound::problem(name, is_name).at(note.span.and_then(locate));
            (!name.starts_with('#')).then_some(problem)
        });
        return named.unwrap_or_else(|| {
            Problem::new("nothing gives `_` a value here").at(first.span.and_then(locate))
        });
    }
    let mut problem = match cause.strip_prefix("syntax error, unexpected ") {
        Some(rest) => syntax_error(rest),
        None => Problem::new(cause.trim_end_matches(':')),
    };
    for line in lines {
        if let Some(note) = line.text.strip_prefix("note: ") {
            problem = problem.related(line.span.and_then(locate), note.trim_end_matches(':'));
        }
    }
    problem.at(first.span.and_then(|span| place_with_text(span, locate)))
}

/// The end of the file is on no line, so this points at the last line that has any text.
fn place_with_text(span: Span, locate: &dyn Fn(Span) -> Option<Place>) -> Option<Place> {
    let mut place = locate(span)?;
    let mut line = span.start.0;
    while place.source.trim().is_empty() && place.line > 1 {
        line -= 1;
        place = locate(Span { start: (line, 0), end: (line, 0) })?;
    }
    Some(place)
}

fn syntax_error(rest: &str) -> Problem {
    let (found, expected) = rest.split_once(", expecting ").unwrap_or((rest, ""));
    let word = |token: &str| match token {
        "<IDENTIFIER>" => "name".to_owned(),
        "<VARIABLE>" => "variable".to_owned(),
        "<NUMBER>" => "number".to_owned(),
        "<STRING>" => "string".to_owned(),
        "EOF" | "<EOF>" => "end of file".to_owned(),
        token => format!("`{}`", token.trim_matches('"')),
    };
    let problem = Problem::new(format!("syntax error: unexpected {}", word(found)));
    match expected {
        "" | "\",\" or . or ;" if matches!(found, "<IDENTIFIER>" | "EOF" | "<EOF>") => {
            problem.hint("does the statement before this end with a full stop?")
        }
        "" => problem,
        expected => {
            let tokens: Vec<String> = expected.split(" or ").map(word).collect();
            problem.hint(format!("expected {}", tokens.join(" or ")))
        }
    }
}
