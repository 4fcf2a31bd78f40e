//! Arithmetic and conditions.

use super::Function::{self, *};
use super::parser::{Parsed, Parser};
use super::tokens::{Kind, Token};
use super::{Expression, Measure, Spot, Term};
use solus_bricks::{PLATE_LDU, Problem, STUD_LDU, nearest_name};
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

const FUNCTIONS: &[(&str, Function, RangeInclusive<usize>)] = &[
    ("rand", Rand, 2..=2),
    ("gauss", Gauss, 2..=2),
    ("pick", Pick, 1..=usize::MAX),
    ("min", Min, 1..=usize::MAX),
    ("max", Max, 1..=usize::MAX),
    ("round", Round, 1..=1),
    ("floor", Floor, 1..=1),
    ("ceil", Ceil, 1..=1),
    ("abs", Abs, 1..=1),
    ("sqrt", Sqrt, 1..=1),
    ("sin", Sin, 1..=1),
    ("cos", Cos, 1..=1),
];

/// An attribute of the same name hides one.
const CONSTANTS: &[(&str, f64)] = &[
    ("true", 1.0),
    ("false", 0.0),
    ("pi", std::f64::consts::PI),
    ("plate", PLATE_LDU / STUD_LDU),
    ("brick", 3.0 * PLATE_LDU / STUD_LDU),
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
            let spot = self.take().spot;
            let right = self.binary(level + 1, depth + 1)?;
            left = Expression { spot, term: Term::Apply(function, vec![left, right]) };
            depth = depth.max(height(&left));
        }
        Ok(left)
    }

    fn operand(&mut self, depth: usize) -> Parsed<Expression> {
        let Token { kind, text, spot } = self.peek();
        if depth > DEEPEST {
            let message = format!("this expression is more than {DEEPEST} operations deep");
            return Err(spot.hinted(message, "give a part of it a name with `attr`"));
        }
        if matches!(kind, Kind::Handle | Kind::End)
            || (kind == Kind::Sign && !["(", "-", "!"].contains(&text))
        {
            let (spot, problem) = self.expected("a value");
            return Err((
                spot,
                if self.follows("%") {
                    problem.hint("write a percentage without `%`")
                } else {
                    problem
                },
            ));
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
            _ if self.peek().is("(") => self.call(text, spot, depth)?,
            _ => self.name(text, spot),
        };
        Ok(Expression { spot, term })
    }

    fn measure(&mut self) -> Parsed<Term> {
        let found = MEASURES.iter().find(|(name, _)| self.peek().is(name));
        let names = || Vec::from_iter(MEASURES.iter().map(|(name, _)| *name)).join(", ");
        let &(_, measure) = found.ok_or_else(|| self.expected(&format!("one of {}", names())))?;
        self.take();
        Ok(Term::Own(measure))
    }

    fn call(&mut self, name: &str, spot: Spot, depth: usize) -> Parsed<Term> {
        let Some((_, function, arity)) = FUNCTIONS.iter().find(|known| known.0 == name) else {
            let nearest = nearest_name(name, FUNCTIONS.iter().map(|known| known.0));
            return Err((
                spot,
                Problem::new(format!("unknown function `{name}`")).suggest(nearest),
            ));
        };
        let arguments = self.list(|parser| parser.binary(0, depth + 1))?;
        if !arity.contains(&arguments.len()) {
            let least = if arity.start() == arity.end() { "" } else { "at least " };
            let count = ["one value", "two values"][arity.start() - 1];
            return Err(spot.fault(format!("`{name}` takes {least}{count}")));
        }
        Ok(Term::Apply(*function, arguments))
    }

    fn name(&mut self, name: &str, spot: Spot) -> Term {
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
        self.faults.push((spot, problem));
        Term::Number(0.0)
    }
}

fn height(expression: &Expression) -> usize {
    match &expression.term {
        Term::Apply(_, arguments) => 1 + arguments.iter().map(height).max().unwrap_or(0),
        _ => 0,
    }
}
