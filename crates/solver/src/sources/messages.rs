//! Turns clingo's messages into problems with a file, a line and a hint.

use super::Sources;
use crate::letters;
use solus_bricks::Problem;

pub(super) fn explain(sources: &Sources, message: &str) -> Problem {
    let mut lines = message.lines().map(split);
    let (position, first) = lines.next().unwrap_or_default();
    let first = first.trim_start_matches("error: ");
    let place = |position: Option<(usize, usize)>| position.and_then(|at| sources.place(at));
    if first.starts_with("unsafe variables") {
        let named = lines.find_map(|(at, note)| {
            let name = note.strip_prefix("note: '")?.strip_suffix("' is unsafe")?;
            (!name.starts_with('#')).then_some((at, name))
        });
        return match named {
            Some((at, name)) => unbound(name).at(place(at)),
            None => Problem::new("nothing gives `_` a value here").at(place(position)),
        };
    }
    let problem = match first.strip_prefix("syntax error, unexpected ") {
        Some(rest) => syntax_error(rest),
        None => Problem::new(first.trim_end_matches(':')),
    };
    let mut place = place(position);
    // The end of the file is on no line, so point at the last line that has any text.
    if let Some((mut line, _)) = position {
        while place.as_ref().is_some_and(|p| p.source.trim().is_empty() && p.line > 1) {
            line -= 1;
            place = sources.place((line, 0));
        }
    }
    problem.at(place)
}

/// The constant that a variable's name would be without its capital.
pub(super) fn lowered(name: &str) -> String {
    let restored = letters::restore(name);
    let start = restored.find(char::is_uppercase).unwrap_or(0);
    let end = restored[start..]
        .find(|c: char| !c.is_uppercase())
        .map_or(restored.len(), |len| start + len);
    let lowered =
        [&restored[..start], &restored[start..end].to_lowercase(), &restored[end..]].concat();
    lowered.chars().map(|c| if c.is_ascii() { c.to_string() } else { letters::spell(c) }).collect()
}

pub(super) fn unbound(name: &str) -> Problem {
    let [name, constant] = [name, &lowered(name)].map(letters::restore);
    Problem::new(format!("nothing gives the variable `{name}` a value"))
        .hint(format!("a capital starts a variable; a name is written `{constant}`"))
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

/// Splits `<string>:LINE:COLUMN-END: text` into the position and the text.
fn split(line: &str) -> (Option<(usize, usize)>, &str) {
    let located = || {
        let (position, text) = line.strip_prefix("<string>:")?.split_once(": ")?;
        let mut numbers = position.split([':', '-']).map(|number| number.parse().ok());
        Some((Some((numbers.next()??, numbers.next()??)), text))
    };
    located().unwrap_or((None, line))
}
