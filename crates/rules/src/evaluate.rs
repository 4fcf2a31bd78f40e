//! The values of expressions.

use crate::number::TINY;
use crate::scope::Scope;
use crate::span::{Fault, Span};
use crate::syntax::{Expression, Function, Measure, Name, Term};
use fastrand::Rng;
use std::f64::consts::TAU;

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
        match &expression.term {
            Term::Text(text) => Ok(Value::Text(text.clone())),
            Term::Attribute(number) => Ok(self.attributes[*number].clone()),
            Term::Apply(Function::Pick, options) => {
                let option = self.random.u32(..options.len() as u32);
                self.value(&options[option as usize])
            }
            _ => self.number(expression).map(Value::Number),
        }
    }

    /// Most arguments are plain numbers, and a search works out millions.
    #[inline]
    pub fn number(&mut self, expression: &Expression) -> Result<f64, Fault> {
        match expression.term {
            Term::Number(number) => Ok(number),
            _ => self.worked_out(expression),
        }
    }

    fn worked_out(&mut self, expression: &Expression) -> Result<f64, Fault> {
        Ok(match &expression.term {
            Term::Number(number) => *number,
            Term::OfShape(Measure::Size(axis)) => self.shape.size[*axis],
            Term::OfShape(Measure::Position(axis)) => self.shape.foot[*axis],
            Term::OfShape(Measure::Index) => self.shape.index.into(),
            Term::OfShape(Measure::Count) => self.shape.count.into(),
            Term::Text(_) | Term::Attribute(_) | Term::Apply(Function::Pick, _) => {
                match self.value(expression)? {
                    Value::Number(number) => number,
                    Value::Text(text) => {
                        return Err(expression.span.fault(format!("{text:?} is not a number")));
                    }
                }
            }
            Term::Apply(function, arguments) => {
                self.apply(*function, arguments, expression.span)?
            }
        })
    }

    /// The value where a count is wanted. There, `rand` gives each whole number an equal chance.
    pub fn count(&mut self, expression: &Expression) -> Result<f64, Fault> {
        let Term::Apply(Function::Rand, ends) = &expression.term else {
            return Ok(self.number(expression)?.round());
        };
        let a = self.number(&ends[0])?.round();
        let b = self.number(&ends[1])?.round();
        Ok(a.min(b) + (self.random.f64() * ((a - b).abs() + 1.0)).floor())
    }

    pub fn holds(&mut self, condition: &Expression) -> Result<bool, Fault> {
        Ok(self.number(condition)? != 0.0)
    }

    fn apply(
        &mut self,
        function: Function,
        arguments: &[Expression],
        span: Span,
    ) -> Result<f64, Fault> {
        use Function::*;
        let undefined = |why: &str| Err(span.hinted("this has no value", why));
        let truth = |holds: bool| f64::from(u8::from(holds));
        let number = match (function, arguments) {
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
                    Divide | Remainder if b == 0.0 => return undefined("it divides by zero"),
                    Sqrt if a < 0.0 => return undefined("it takes the root of a negative number"),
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
                    // The Box-Muller transform.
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
        };
        if number.is_finite() { Ok(number) } else { undefined("it is too large for a number") }
    }
}

impl Expression {
    /// The first part of it, or the whole, that is of some kind.
    pub fn find(&self, is_wanted: &impl Fn(&Expression) -> bool) -> Option<&Expression> {
        match &self.term {
            _ if is_wanted(self) => Some(self),
            Term::Apply(_, parts) => parts.iter().find_map(|part| part.find(is_wanted)),
            _ => None,
        }
    }

    /// Whether every shape and seed give the same value, given which attributes do.
    pub fn is_constant(&self, attributes: &[bool]) -> bool {
        let varies = |part: &Expression| match part.term {
            Term::Attribute(number) => !attributes[number],
            Term::OfShape(_) => true,
            Term::Apply(function, _) => {
                matches!(function, Function::Rand | Function::Gauss | Function::Pick)
            }
            Term::Number(_) | Term::Text(_) => false,
        };
        self.find(&varies).is_none()
    }
}
