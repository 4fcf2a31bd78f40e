//! The values of expressions.

use crate::scope::Scope;
use crate::syntax::{Expression, Fault, Function, Measure, Name, Term};
use fastrand::Rng;
use std::f64::consts::TAU;

/// Numbers this close are equal, so that `3 * plate == brick` holds.
pub(crate) const TINY: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Number(f64),
    Text(Name),
}

pub(crate) struct Context<'a> {
    pub attributes: &'a [Value],
    pub shape: &'a Scope,
    pub random: &'a mut Rng,
}

impl Context<'_> {
    pub fn value(&mut self, expression: &Expression) -> Result<Value, Fault> {
        let number = match &expression.term {
            Term::Number(number) => *number,
            Term::Text(text) => return Ok(Value::Text(text.clone())),
            Term::Attribute(number) => return Ok(self.attributes[*number].clone()),
            Term::Own(Measure::Size(axis)) => self.shape.size[*axis],
            Term::Own(Measure::Position(axis)) => self.shape.foot[*axis],
            Term::Own(Measure::Index) => self.shape.index.into(),
            Term::Own(Measure::Count) => self.shape.count.into(),
            Term::Apply(Function::Pick, options) => {
                let option = self.random.u32(..options.len() as u32);
                return self.value(&options[option as usize]);
            }
            Term::Apply(function, arguments) => self.apply(*function, arguments)?,
        };
        if !number.is_finite() {
            let hint = "it divides by zero, takes the root of a negative number, or is too large";
            return Err(expression.spot.hinted("this has no value", hint));
        }
        Ok(Value::Number(number))
    }

    pub fn number(&mut self, expression: &Expression) -> Result<f64, Fault> {
        match self.value(expression)? {
            Value::Number(number) => Ok(number),
            Value::Text(text) => Err(expression.spot.fault(format!("{text:?} is not a number"))),
        }
    }

    /// The value where a count is wanted. There, `rand` gives each whole number an equal chance.
    pub fn count(&mut self, expression: &Expression) -> Result<f64, Fault> {
        let Term::Apply(Function::Rand, ends) = &expression.term else {
            return Ok(self.number(expression)?.round());
        };
        let (a, b) = (self.number(&ends[0])?.round(), self.number(&ends[1])?.round());
        Ok(a.min(b) + (self.random.f64() * ((a - b).abs() + 1.0)).floor())
    }

    pub fn holds(&mut self, condition: &Expression) -> Result<bool, Fault> {
        Ok(self.number(condition)? != 0.0)
    }

    fn apply(&mut self, function: Function, arguments: &[Expression]) -> Result<f64, Fault> {
        use Function::*;
        let truth = |holds: bool| f64::from(u8::from(holds));
        Ok(match (function, arguments) {
            (Or, [a, b]) => truth(self.holds(a)? || self.holds(b)?),
            (And, [a, b]) => truth(self.holds(a)? && self.holds(b)?),
            (Equal | Unequal, [a, b]) => {
                let is_equal = match (self.value(a)?, self.value(b)?) {
                    (Value::Number(a), Value::Number(b)) => (a - b).abs() < TINY,
                    (a, b) => a == b,
                };
                truth(is_equal == (function == Equal))
            }
            (Min | Max, _) => {
                let sign = if function == Max { 1.0 } else { -1.0 };
                let larger = |most: f64, next| Ok(most.max(sign * self.number(next)?));
                sign * arguments.iter().try_fold(f64::MIN, larger)?
            }
            _ => {
                let a = self.number(&arguments[0])?;
                let b = arguments.get(1).map_or(Ok(0.0), |b| self.number(b))?;
                match function {
                    Not => truth(a == 0.0),
                    Less => truth(a < b - TINY),
                    AtMost => truth(a < b + TINY),
                    More => truth(a > b + TINY),
                    AtLeast => truth(a > b - TINY),
                    Add => a + b,
                    Subtract => a - b,
                    Multiply => a * b,
                    Divide => a / b,
                    Remainder => a - b * (a / b + TINY).floor(),
                    Negate => -a,
                    Rand => a + (b - a) * self.random.f64(),
                    Gauss => {
                        let radius = (-2.0 * (1.0 - self.random.f64()).ln()).sqrt();
                        a + b * radius * (TAU * self.random.f64()).cos()
                    }
                    Round => (a + 0.5 + TINY).floor(),
                    Floor => (a + TINY).floor(),
                    Ceil => (a - TINY).ceil(),
                    Abs => a.abs(),
                    Sqrt => a.sqrt(),
                    Sin => a.to_radians().sin(),
                    Cos => a.to_radians().cos(),
                    Or | And | Equal | Unequal | Min | Max | Pick => unreachable!("handled above"),
                }
            }
        })
    }
}

impl Expression {
    /// Whether this or any part of it is a term of some kind.
    pub fn has(&self, is_wanted: &mut impl FnMut(&Expression) -> bool) -> bool {
        is_wanted(self)
            || matches!(&self.term, Term::Apply(_, parts) if parts.iter().any(|part| part.has(is_wanted)))
    }

    /// Whether every shape and seed give the same value, given which attributes do.
    pub fn is_constant(&self, attributes: &[bool]) -> bool {
        !self.has(&mut |part| match part.term {
            Term::Attribute(number) => !attributes[number],
            Term::Own(_) | Term::Apply(Function::Rand | Function::Gauss | Function::Pick, _) => {
                true
            }
            _ => false,
        })
    }
}

/// A number for a message.
pub(crate) fn shown(number: f64) -> String {
    if number.abs() < 1e9 {
        ((number * 1e4).round() / 1e4).to_string()
    } else {
        format!("{number:e}")
    }
}

/// A well-mixed number from two, the same on every machine.
pub(crate) fn mix(a: u64, b: u64) -> u64 {
    Rng::with_seed(Rng::with_seed(a).u64(..) ^ b).u64(..)
}

pub(crate) fn hash(text: &str) -> u64 {
    text.bytes().fold(0, |hash, byte| mix(hash, byte.into()))
}
