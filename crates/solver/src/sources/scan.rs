//! A pass over program text before clingo parses it. It lifts out the `#include`s, which clingo
//! would read as raw bytes, and refuses what clingo would crash on or silently misread.

use super::nesting::Nesting;
use crate::letters;
use crate::source::Source;
use solus_bricks::{Place, Problem};

pub(super) struct Scanned {
    /// The text with each include blanked, so that every line stays where it was.
    pub text: String,
    pub includes: Vec<(String, Place)>,
}

pub(super) fn scan(source: &Source) -> Result<Scanned, Problem> {
    let text = source.text();

    let mut scanned = Scanned { text: String::with_capacity(text.len()), includes: Vec::new() };
    let mut at = 0;
    let mut nesting = Nesting::default();
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let place = |len: usize| Place::of_bytes(source.name(), text, at..at + len);
        let refuse = |len: usize, message: String| Problem::new(message).at(place(len));
        let run = |keep: fn(char) -> bool| rest.find(|c| !keep(c)).unwrap_or(rest.len());
        let mut blank = false;
        let len = match first {
            '%' => comment_len(rest).ok_or_else(|| {
                refuse("%*".len(), "this comment never ends".into()).hint("close it with `*%`")
            })?,
            '"' => string_len(rest)
                .ok_or_else(|| refuse(run(|c| c != '\n'), "this string never ends".into()))?,
            '#' if rest.starts_with("#include") => {
                let (name, len) = include(rest).ok_or_else(|| {
                    refuse("#include".len(), "an include is written `#include \"file.lp\".`".into())
                })?;
                scanned.includes.push((name, place(len)));
                blank = true;
                len
            }
            '0'..='9' => {
                let digits = &rest[..run(|c| c.is_ascii_digit())];
                digits.parse::<i32>().map_err(|_| {
                    refuse(digits.len(), format!("the number {digits} is too large"))
                })?;
                digits.len()
            }
            'a'..='z' | 'A'..='Z' | '_' => run(|c| c.is_ascii_alphanumeric() || c == '_'),
            _ if first.is_whitespace() && first != '\n' => {
                blank = true;
                first.len_utf8()
            }
            _ if !first.is_ascii() && first.is_alphabetic() => {
                scanned.text.push_str(&letters::spell(first));
                at += first.len_utf8();
                continue;
            }
            '.' if rest.starts_with("..") => 2,
            _ if !first.is_ascii() || (first.is_control() && first != '\n') || first == '`' => {
                return Err(foreign(first).at(place(first.len_utf8())));
            }
            _ => 1,
        };
        nesting.add(&rest[..len]).map_err(|excess| refuse(len, excess))?;
        match blank {
            true => scanned
                .text
                .extend(rest[..len].bytes().map(|b| if b == b'\n' { '\n' } else { ' ' })),
            false => scanned.text.push_str(&rest[..len]),
        }
        at += len;
    }
    Ok(scanned)
}

fn foreign(character: char) -> Problem {
    let hint = match character {
        '“' | '”' | '„' | '‘' | '’' => "this is a curly quote: write a straight one, \"",
        '–' | '—' | '−' => "this is a typographic dash: write a hyphen, -",
        '\u{1b}' => "this starts a terminal's colour code: save the text without colours",
        '`' => "if this is a Markdown fence, delete its line",
        '…' => "write a range with two full stops, as in 1..4",
        _ => "a name is letters, digits and `_`; put other text in double quotes",
    };
    let shown = if character.is_control() { String::new() } else { format!("`{character}` ") };
    Problem::new(format!("unexpected character {shown}(U+{:04X})", u32::from(character))).hint(hint)
}

/// The length of the comment that `rest` starts with. Block comments nest, and a line comment
/// within one hides the rest of its line.
fn comment_len(rest: &str) -> Option<usize> {
    let bytes = rest.as_bytes();
    let mut at = 0;
    let mut depth = 0;
    loop {
        match bytes[at..] {
            [] => return None,
            [b'%', b'*', ..] => {
                at += 2;
                depth += 1;
            }
            [b'*', b'%', ..] => {
                at += 2;
                depth -= 1;
            }
            [b'%', ..] => at += bytes[at..].iter().take_while(|&&byte| byte != b'\n').count(),
            _ => at += 1,
        }
        if depth == 0 {
            return Some(at);
        }
    }
}

fn string_len(rest: &str) -> Option<usize> {
    let mut characters = rest.strip_prefix('"')?.char_indices();
    loop {
        match characters.next()? {
            (at, '"') => return Some(at + 2),
            (_, '\n') => return None,
            (_, '\\') => _ = characters.next(),
            _ => {}
        }
    }
}

/// The file that the include at the start of `rest` names, and the include's length.
fn include(rest: &str) -> Option<(String, usize)> {
    let quoted = rest.strip_prefix("#include")?.trim_start();
    let len = string_len(quoted)?;
    let after = quoted[len..].trim_start().strip_prefix('.')?;
    let name = quoted[1..len - 1].replace("\\\"", "\"").replace("\\\\", "\\");
    Some((name, rest.len() - after.len()))
}
