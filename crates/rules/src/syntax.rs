//! A rule file as it is written.

mod expressions;
mod parser;
mod tokens;

pub(crate) use parser::parse;

use crate::operation::Operation;
use crate::span::Span;
use std::sync::Arc;

pub(crate) type Name = Arc<str>;

#[derive(Default)]
pub(crate) struct Syntax {
    pub attributes: Vec<Attribute>,
    /// A lot is a rule that gives its handle to the shape that it makes.
    pub lots: Vec<Rule>,
    pub rules: Vec<Rule>,
}

pub(crate) struct Attribute {
    pub name: Name,
    /// That of its name.
    pub span: Span,
    pub value: Expression,
}

#[derive(Clone)]
pub(crate) struct Handle {
    pub name: Name,
    pub span: Span,
}

pub(crate) struct Rule {
    pub handle: Handle,
    pub guard: Guard,
    pub branches: Vec<Branch>,
    /// Its tokens, by which rules are put in an order that is not the file's.
    pub spelling: String,
    /// It is worked out once all the rules are known.
    pub habit: Habit,
}

/// What a guided search needs to know of a rule.
#[derive(Default)]
pub(crate) struct Habit {
    /// Whether chance has a say in the boxes that it makes, and not only in their colours.
    pub chooses: bool,
    /// Whether some branch leads into a loop.
    pub goes_on: bool,
    /// For each branch, where it leads.
    pub outlooks: Vec<Outlook>,
    /// A bit that stands for its handle, if that can lead back to itself.
    pub loop_bit: u64,
}

/// Where a branch leads. Growth is wrapped up by the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Outlook {
    /// To a solid, and not back to its own handle.
    Solid,
    Nothing,
    Loop,
}

impl Habit {
    pub fn best_outlook(&self) -> Outlook {
        self.outlooks.iter().copied().min().unwrap_or(Outlook::Nothing)
    }
}

pub(crate) enum Guard {
    Always,
    If(Expression),
    Else,
}

pub(crate) struct Branch {
    pub chance: Option<Expression>,
    /// Each works on all that the one before it gives.
    pub steps: Vec<Step>,
    pub successors: Vec<Handle>,
}

pub(crate) struct Step {
    pub operation: &'static Operation,
    /// From its name to its closing parenthesis.
    pub span: Span,
    pub arguments: Vec<Argument>,
}

pub(crate) struct Argument {
    pub value: Expression,
    /// That of its value, with any `u`.
    pub span: Span,
    /// Whether `u` follows it.
    pub is_length: bool,
}

pub(crate) struct Expression {
    /// That of a binary operation starts at its operator.
    pub span: Span,
    pub term: Term,
}

pub(crate) enum Term {
    Number(f64),
    Text(Name),
    /// The number of an attribute of the file.
    Attribute(usize),
    OfShape(Measure),
    Apply(Function, Vec<Expression>),
}

/// What `self.NAME` reads of the shape.
#[derive(Clone, Copy)]
pub(crate) enum Measure {
    Size(usize),
    Position(usize),
    Index,
    Count,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Function {
    Or,
    And,
    Not,
    Equal,
    Unequal,
    Less,
    AtMost,
    More,
    AtLeast,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Negate,
    Rand,
    Gauss,
    Pick,
    Min,
    Max,
    Round,
    Floor,
    Ceil,
    Abs,
    Sqrt,
    Sin,
    Cos,
}
