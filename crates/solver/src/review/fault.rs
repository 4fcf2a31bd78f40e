//! Each thing that a review can find, and its words.

use crate::letters::restore;
use crate::sources::Sources;
use crate::span::Span;
use solus_bricks::{Place, Problem};

/// The most characters of a term that a message repeats.
const LONGEST_QUOTE: usize = 40;

#[derive(Clone, Debug)]
pub(super) struct Fault {
    pub span: Span,
    pub cause: Cause,
    /// The constants whose values bring it about.
    pub constants: Vec<&'static str>,
}

#[derive(Clone, Debug)]
pub(super) enum Cause {
    /// An operand is a name that is no constant's.
    Unknown(&'static str),
    /// Such a name is ordered, is compared with a number, or bounds an aggregate.
    UnknownBound(&'static str),
    /// An operand is a constant that stands for such a name.
    Named(&'static str),
    /// An operand is a function of this name, or a tuple.
    Function(&'static str),
    /// An operand is this string, `#inf` or `#sup`.
    Other(String),
    ZeroDivisor,
    /// The result wraps round to this.
    Overflow(i32),
    /// A part of clingo's language that has no effect here, and why.
    Ignored(&'static str),
    /// A constant stands where an atom is negated.
    NegatedConstant(&'static str),
    /// A constant's definition leads back to it.
    Circular(&'static str),
    /// An `#external` has a first value that is more than a name.
    ExternalType,
}

impl Cause {
    /// Whether clingo must not see the statement.
    pub fn is_fatal(&self) -> bool {
        matches!(self, Cause::NegatedConstant(_) | Cause::Circular(_) | Cause::ExternalType)
    }

    /// The name that may be a misspelt constant.
    pub fn unknown(&self) -> Option<&'static str> {
        match *self {
            Cause::Unknown(name) | Cause::UnknownBound(name) | Cause::Named(name) => Some(name),
            _ => None,
        }
    }
}

impl Fault {
    pub fn new(span: Span, cause: Cause) -> Fault {
        Fault { span, cause, constants: Vec::new() }
    }

    pub fn problem(&self, sources: &Sources) -> Problem {
        let place = sources.place_of(self.span);
        let term = quoted(place.as_ref());
        let define = |name: &str| format!("define it, as in `#const {} = 2.`", restore(name));
        let not_number = |value: &str| {
            Problem::new(match self.constants.is_empty() {
                true => format!("arithmetic on {term} is undefined: it is not a number"),
                false => format!("arithmetic on {term} is undefined: it is {value}, not a number"),
            })
        };
        let problem = match &self.cause {
            Cause::Unknown(name) => {
                Problem::new(format!("unknown constant `{}` in arithmetic", restore(name)))
                    .hint(define(name))
            }
            Cause::UnknownBound(name) => Problem::new(format!(
                "unknown constant `{}` in a comparison, where it counts as more than any number",
                restore(name)
            ))
            .hint(define(name)),
            Cause::Named(name) => not_number(&format!("`{}`", restore(name))),
            Cause::Function("") => not_number("a tuple"),
            Cause::Function(name) => not_number(&format!("`{}(...)`", restore(name)))
                .hint("the operations are + - * / \\ ** and |X|, and none is written as a name"),
            Cause::Other(value) => not_number(&format!("`{value}`")),
            Cause::ZeroDivisor => Problem::new(format!("{term} is undefined: it divides by zero")),
            Cause::Overflow(result) => Problem::new(format!(
                "{term} overflows, and comes out as {result}"
            ))
            .hint(format!("numbers go from {} to {}", i32::MIN, i32::MAX)),
            Cause::Ignored(why) => Problem::new(*why),
            Cause::NegatedConstant(name) => Problem::new(format!(
                "`{}` is a constant, and cannot be negated as an atom",
                restore(name)
            ))
            .hint("give the constant or the predicate another name"),
            Cause::Circular(name) => {
                Problem::new(format!("the constant `{}` is defined by itself", restore(name)))
            }
            Cause::ExternalType => {
                Problem::new("an `#external` starts as `true`, `false`, `free` or `release`")
            }
        };
        problem.at(place)
    }
}

/// The text at a place in quotation marks, if it is short.
pub(super) fn quoted(place: Option<&Place>) -> String {
    let is_short = |place: &&Place| {
        place.line == place.end_line
            && (1..=LONGEST_QUOTE).contains(&place.end_column.saturating_sub(place.column))
    };
    place.filter(is_short).map_or("this term".into(), |place| {
        let text = place.source.chars().take(place.end_column - 1).skip(place.column - 1);
        format!("`{}`", String::from_iter(text))
    })
}
