//! Reads plain facts and ground terms without the solver.

const DEEPEST: usize = 16;

/// A ground term, for the crates of Solus that read data of their own.
#[derive(Clone, Debug, PartialEq)]
pub enum Term<'a> {
    /// A whole number.
    Number(i32),
    /// A string, without its quotes.
    Text(&'a str),
    /// A name with its arguments. A tuple or a pool has an empty name.
    Call(&'a str, Vec<Term<'a>>),
}

impl<'a> Term<'a> {
    /// The one term that `text` spells.
    pub fn parse(mut text: &'a str) -> Option<Term<'a>> {
        Term::take(&mut text, 0).filter(|_| text.trim().is_empty())
    }

    /// The facts of a file.
    pub fn facts(mut text: &'a str) -> Option<Vec<Term<'a>>> {
        let mut facts = Vec::new();
        while !skip_blanks(&mut text).is_empty() {
            facts.push(Term::take(&mut text, 0)?);
            text = text.strip_prefix('.')?;
        }
        Some(facts)
    }

    /// The name and the arguments, for matching.
    pub fn parts(&self) -> (&'a str, &[Term<'a>]) {
        match self {
            Term::Call(name, arguments) => (name, arguments),
            _ => ("", &[]),
        }
    }

    fn take(text: &mut &'a str, depth: usize) -> Option<Term<'a>> {
        if let Some(quoted) = skip_blanks(text).strip_prefix('"') {
            let (inside, rest) = quoted.split_once('"')?;
            *text = rest;
            return Some(Term::Text(inside));
        }
        let is_in_word = |c: char| c.is_ascii_alphanumeric() || "_-".contains(c);
        let (word, rest) = text.split_at(text.find(|c| !is_in_word(c)).unwrap_or(text.len()));
        *text = rest;
        if let Ok(number) = word.parse() {
            return Some(Term::Number(number));
        }
        let mut arguments = Vec::new();
        while text.starts_with(if arguments.is_empty() { &['('][..] } else { &[',', ';'] })
            && depth < DEEPEST
        {
            *text = &text[1..];
            arguments.push(Term::take(text, depth + 1)?);
            skip_blanks(text);
        }
        if !arguments.is_empty() {
            *text = text.strip_prefix(')')?;
        }
        (!word.is_empty() || !arguments.is_empty()).then_some(Term::Call(word, arguments))
    }
}

fn skip_blanks<'a>(text: &mut &'a str) -> &'a str {
    *text = text.trim_start();
    while text.starts_with('%') {
        *text = text.split_once('\n').map_or("", |(_, rest)| rest).trim_start();
    }
    text
}
