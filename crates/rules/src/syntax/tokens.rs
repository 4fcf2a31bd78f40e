//! Cuts a rule file into tokens.

use super::{Fault, Spot};

/// The longer of two that start alike comes first.
const SIGNS: &[&str] = &[
    "->", "<=", ">=", "==", "!=", "&&", "||", "(", ")", "{", "}", "[", "]", ",", ";", "|", "=",
    ":", "<", ">", "+", "-", "*", "/", "%", "!", ".",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    /// A name that starts with a capital.
    Handle,
    Word,
    Number(f64),
    /// The token's text is what the quotes enclose.
    Text,
    Sign,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub spot: Spot,
}

impl Token<'_> {
    pub fn is(&self, text: &str) -> bool {
        self.text == text && self.kind != Kind::Text
    }

    pub fn described(&self) -> String {
        match self.kind {
            Kind::End => "the end of the file".into(),
            Kind::Text => format!("`\"{}\"`", self.text),
            _ => format!("`{}`", self.text),
        }
    }
}

/// The tokens, of which the last is the end, and what could not be made one.
pub(super) fn tokens(text: &str) -> (Vec<Token<'_>>, Vec<Fault>) {
    let (mut tokens, mut faults) = (Vec::<Token>::new(), Vec::new());
    let (mut rest, mut spot) = (text, Spot { line: 1, column: 1 });
    while let Some(first) = rest.chars().next() {
        let line = || rest.find('\n').unwrap_or(rest.len());
        let mut push = |kind: Kind, text| tokens.push(Token { kind, text, spot });
        let length = if first.is_whitespace() {
            first.len_utf8()
        } else if rest.starts_with("//") {
            line()
        } else if let Some(comment) = rest.strip_prefix("/*") {
            let end = comment.find("*/").map(|end| end + 4);
            faults.extend(end.is_none().then(|| spot.fault("this comment has no closing `*/`")));
            end.unwrap_or(rest.len())
        } else if let Some(quoted) = rest.strip_prefix('"') {
            match quoted.find(['"', '\n']).filter(|&end| quoted[end..].starts_with('"')) {
                Some(end) => {
                    push(Kind::Text, &quoted[..end]);
                    end + 2
                }
                None => {
                    faults.push(spot.fault("this text has no closing quote"));
                    line()
                }
            }
        } else if let Some((length, value)) = number(rest) {
            faults.extend(value.is_infinite().then(|| spot.fault("this number is too large")));
            push(Kind::Number(value), &rest[..length]);
            length
        } else if first.is_alphabetic() || first == '_' {
            let length =
                rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
            push(if first.is_uppercase() { Kind::Handle } else { Kind::Word }, &rest[..length]);
            length
        } else if matches!(first, '→' | '⟶') {
            push(Kind::Sign, "->");
            first.len_utf8()
        } else if let Some(sign) = SIGNS.iter().find(|sign| rest.starts_with(**sign)) {
            push(Kind::Sign, sign);
            sign.len()
        } else {
            faults.push(stray(first, spot));
            line()
        };
        let passed;
        (passed, rest) = rest.split_at(length);
        spot.line += passed.matches('\n').count() as u32;
        spot.column = match passed.rfind('\n') {
            Some(end) => (length - end) as u32,
            None => spot.column + length as u32,
        };
    }
    tokens.push(Token {
        kind: Kind::End,
        text: "",
        spot: tokens.last().map_or(spot, |last| last.spot),
    });
    (tokens, faults)
}

/// The length and the value of the number that the text starts with.
fn number(text: &str) -> Option<(usize, f64)> {
    let digits =
        |from: usize| from + text.bytes().skip(from).take_while(u8::is_ascii_digit).count();
    let mut end = digits(0);
    if text[end..].starts_with('.') {
        end = digits(end + 1);
    }
    if let Some(power) = text[end..].strip_prefix(['e', 'E']) {
        let start = end + 1 + usize::from(power.starts_with(['+', '-']));
        end = Some(digits(start)).filter(|&last| last > start).unwrap_or(end);
    }
    Some((end, text[..end].parse().ok()?))
}

fn stray(letter: char, spot: Spot) -> Fault {
    match letter {
        '“' | '”' | '„' | '‘' | '’' => {
            spot.hinted("a curly quote is not a quote here", "write a straight one, \"")
        }
        '\'' => spot.hinted("a single quote is not a quote here", "write a double one, \""),
        '–' | '—' | '−' => {
            spot.hinted("a dash is not a minus sign here", "write a hyphen, -")
        }
        '#' => spot.hinted("unexpected `#`", "a comment starts with `//`"),
        '?' => spot.hinted(
            "unexpected `?`",
            "if this was an arrow sign, the file's encoding lost it: write `->`",
        ),
        _ => spot.fault(format!("unexpected character {letter:?} (U+{:04X})", letter as u32)),
    }
}
