//! Cuts a rule file into tokens.

use crate::span::{Fault, Span};
use solus_bricks::Problem;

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
    pub span: Span,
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

/// What some bytes at the start of a text are.
enum Lexeme<'a> {
    /// White space or a comment.
    Blank,
    Token(Kind, &'a str),
    Mistake(Problem),
    /// A character that starts nothing.
    Stray,
}

/// The tokens, of which the last is the end, and what could not be made one.
pub(super) fn tokens(text: &str) -> (Vec<Token<'_>>, Vec<Fault>) {
    let mut tokens: Vec<Token> = Vec::new();
    let mut faults = Vec::new();
    let mut start = 0;
    while let Some(first) = text[start..].chars().next() {
        let rest = &text[start..];
        let (lexeme, length) = lexeme(first, rest);
        let span = Span { start, end: start + length };
        start = span.end;
        match lexeme {
            Lexeme::Blank => {}
            Lexeme::Token(kind, text) => tokens.push(Token { kind, text, span }),
            Lexeme::Mistake(problem) => faults.push(span.with(problem)),
            // What follows on its line would only give more faults of the same cause.
            Lexeme::Stray => {
                faults.push(stray(first, span));
                start = span.start + line_length(rest);
            }
        }
    }
    let span = tokens.last().map_or(Span { start, end: start }, |last| last.span);
    tokens.push(Token { kind: Kind::End, text: "", span });
    (tokens, faults)
}

/// What a text starts with, and the length of that. `first` is its first character.
fn lexeme(first: char, text: &str) -> (Lexeme<'_>, usize) {
    let mistake = |message: &str| Lexeme::Mistake(Problem::new(message));
    if first.is_whitespace() {
        (Lexeme::Blank, first.len_utf8())
    } else if text.starts_with("//") {
        (Lexeme::Blank, line_length(text))
    } else if let Some(comment) = text.strip_prefix("/*") {
        match comment.find("*/") {
            Some(inside) => (Lexeme::Blank, inside + "/**/".len()),
            None => (mistake("this comment has no closing `*/`"), text.len()),
        }
    } else if let Some(quoted) = text.strip_prefix('"') {
        match quoted.find(['"', '\n']).filter(|&end| quoted[end..].starts_with('"')) {
            Some(inside) => (Lexeme::Token(Kind::Text, &quoted[..inside]), inside + "\"\"".len()),
            None => (mistake("this text has no closing quote"), line_length(text)),
        }
    } else if let Some((length, value)) = number(text) {
        match value.is_finite() {
            true => (Lexeme::Token(Kind::Number(value), &text[..length]), length),
            false => (mistake("this number is too large"), length),
        }
    } else if first.is_alphabetic() || first == '_' {
        let length = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
        let kind = if first.is_uppercase() { Kind::Handle } else { Kind::Word };
        (Lexeme::Token(kind, &text[..length]), length)
    } else if matches!(first, '→' | '⟶') {
        (Lexeme::Token(Kind::Sign, "->"), first.len_utf8())
    } else if let Some(sign) = SIGNS.iter().find(|sign| text.starts_with(**sign)) {
        (Lexeme::Token(Kind::Sign, sign), sign.len())
    } else {
        (Lexeme::Stray, first.len_utf8())
    }
}

fn line_length(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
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

fn stray(letter: char, span: Span) -> Fault {
    match letter {
        '“' | '”' | '„' | '‘' | '’' => {
            span.hinted("a curly quote is not a quote here", "write a straight one, \"")
        }
        '\'' => span.hinted("a single quote is not a quote here", "write a double one, \""),
        '–' | '—' | '−' => {
            span.hinted("a dash is not a minus sign here", "write a hyphen, -")
        }
        '#' => span.hinted("unexpected `#`", "a comment starts with `//`"),
        '?' => span.hinted(
            "unexpected `?`",
            "if this was an arrow sign, the file's encoding lost it: write `->`",
        ),
        _ => span.fault(format!("unexpected character {letter:?} (U+{:04X})", letter as u32)),
    }
}
