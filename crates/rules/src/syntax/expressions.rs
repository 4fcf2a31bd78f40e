//! Arithmetic and conditions.

use super::Function::{self, *};
use super::parser::{Parsed, Parser};
use super::tokens::{Kind, Token};
use super::{Expression, Measure, Term};
use crate::span::Span;
use solus_bricks::{PLATE_LDU, PLATES_PER_BRICK, Problem, STUD_LDU, nearest_name};
use std::ops::RangeInclusive;

/// Expressions are walked by recursion, so their trees must be shallow.
const DEEPEST: usize = 100;

/// From the loosest to the tightest.
const OPERATORS: &[&[(&str, Function)]] = &[
    &[("||", Or)],
    &[("&&", And)],
    &[("==", Equal), ("!=", Unequal), ("<", Less), ("<=", AtMost), (">", More), (">=", AtLeast)],
    &[("+", Add), ("-", Subtract)],
    &[("*", Multiply), ("/", Divide), ("%", Remainder)],
];

struct Signature {
    name: &'static str,
    function: Function,
    arity: RangeInclusive<usize>,
}

const FUNCTIONS: &[Signature] = &[
    Signature { name: "rand", function: Rand, arity: 2..=2 },
    Signature { name: "gauss", function: Gauss, arity: 2..=2 },
    Signature { name: "pick", function: Pick, arity: 1..=usize::MAX },
    Signature { name: "min", function: Min, arity: 1..=usize::MAX },
    Signature { name: "max", function: Max, arity: 1..=usize::MAX },
    Signature { name: "round", function: Round, arity: 1..=1 },
    Signature { name: "floor", function: Floor, arity: 1..=1 },
    Signature { name: "ceil", function: Ceil, arity: 1..=1 },
    Signature { name: "abs", function: Abs, arity: 1..=1 },
    Signature { name: "sqrt", function: Sqrt, arity: 1..=1 },
    Signature { name: "sin", function: Sin, arity: 1..=1 },
    Signature { name: "cos", function: Cos, arity: 1..=1 },
];

/// An attribute of the same name hides one.
const CONSTANTS: &[(&str, f64)] = &[
    ("true", 1.0),
    ("false", 0.0),
    ("pi", std::f64::consts::PI),
    ("plate", PLATE_LDU / STUD_LDU),
    ("brick", PLATES_PER_BRICK as f64 * PLATE_LDU / STUD_LDU),
];

const MEASURES: &[(&str, Measure)] = &[
    ("width", Measure::Size(0)),
    ("depth", Measure::Size(1)),
    ("height", Measure::Size(2)),
    ("x", Measure::Position(0)),
    ("y", Measure::Position(1)),
    ("z", Measure::Position(2)),
    ("index", Measure::Index),
    ("count", Measure::Count),
];

impl Parser<'_> {
    pub fn expression(&mut self) -> Parsed<Expression> {
        self.binary(0, 0)
    }

    /// An expression whose operators are no looser than `level`.
    fn binary(&mut self, level: usize, mut depth: usize) -> Parsed<Expression> {
        let Some(operators) = OPERATORS.get(level) else { return self.operand(depth) };
        let mut left = self.binary(level + 1, depth)?;
        while let Some(&(_, function)) = operators.iter().find(|(sign, _)| self.peek().is(sign)) {
            let operator = self.take().span;
            let right = self.binary(level + 1, depth + 1)?;
            let term = Term::Apply(function, vec![left, right]);
            left = Expression { span: self.since(operator), term };
            depth = depth.max(height(&left));
        }
        Ok(left)
    }

    fn operand(&mut self, depth: usize) -> Parsed<Expression> {
        let Token { kind, text, span } = self.peek();
        if depth > DEEPEST {
            let message = format!("this expression is more than {DEEPEST} operations deep");
            return Err(span.hinted(message, "give a part of it a name with `attr`"));
        }
        if matches!(kind, Kind::Handle | Kind::End)
            || (kind == Kind::Sign && !["(", "-", "!"].contains(&text))
        {
            let fault = self.expected("a value");
            return Err(match self.follows("%") {
                true => fault.hint("write a percentage without `%`"),
                false => fault,
            });
        }
        self.take();
        let term = match (kind, text) {
            (Kind::Number(value), _) => Term::Number(value),
            (Kind::Text, _) => Term::Text(text.into()),
            (_, "-") => Term::Apply(Negate, vec![self.operand(depth + 1)?]),
            (_, "!") => Term::Apply(Not, vec![self.operand(depth + 1)?]),
            (_, "(") => {
                let inner = self.binary(0, depth + 1)?;
                return self.expect(")").map(|()| inner);
            }
            (_, "self") if self.accept(".") => self.measure()?,
            _ if self.peek().is("(") => self.call(text, span, depth)?,
            _ => self.name(text, span),
        };
        Ok(Expression { span: self.since(span), term })
    }

    fn measure(&mut self) -> Parsed<Term> {
        let found = MEASURES.iter().find(|(name, _)| self.peek().is(name));
        let names = || Vec::from_iter(MEASURES.iter().map(|(name, _)| *name)).join(", ");
        let &(_, measure) = found.ok_or_else(|| self.expected(&format!("one of {}", names())))?;
        self.take();
        Ok(Term::OfShape(measure))
    }

    fn call(&mut self, name: &str, span: Span, depth: usize) -> Parsed<Term> {
        let Some(Signature { function, arity, .. }) = FUNCTIONS.iter().find(|it| it.name == name)
        else {
            let nearest = nearest_name(name, FUNCTIONS.iter().map(|known| known.name));
            let problem = Problem::new(format!("unknown function `{name}`")).suggest(nearest);
            return Err(span.with(problem));
        };
        let arguments = self.list(|parser| parser.binary(0, depth + 1))?;
        if !arity.contains(&arguments.len()) {
            let least = if arity.start() == arity.end() { "" } else { "at least " };
            let count = ["one value", "two values"][arity.start() - 1];
            return Err(self.since(span).fault(format!("`{name}` takes {least}{count}")));
        }
        Ok(Term::Apply(*function, arguments))
    }

    fn name(&mut self, name: &str, span: Span) -> Term {
        if let Some(&number) = self.attributes.get(name) {
            return Term::Attribute(number);
        }
        if let Some(&(_, value)) = CONSTANTS.iter().find(|(known, _)| *known == name) {
            return Term::Number(value);
        }
        let problem = Problem::new(format!("unknown attribute `{name}`"));
        let problem = if MEASURES.iter().any(|(known, _)| *known == name) {
            problem.hint(format!("the shape's own is `self.{name}`"))
        } else {
            let known = self.attributes.keys().copied().chain(CONSTANTS.iter().map(|each| each.0));
            let hint = format!("define it with `attr {name} = ...;`, or put text in quotes");
            problem.hint(hint).suggest(nearest_name(name, known))
        };
        self.faults.push(span.with(problem));
        Term::Number(0.0)
    }
}

fn height(expression: &Expression) -> usize {
    match &expression.term {
        Term::Apply(_, arguments) => 1 + arguments.iter().map(height).max().unwrap_or(0),
        _ => 0,
    }
}
