//! Works out the arguments of a step, and checks their kinds and ranges.

use crate::amount::{Amount, Division, Repeat};
use crate::evaluate::{Context, Value};
use crate::number::{LARGEST, TINY, is_whole, shown};
use crate::span::{Fault, Span};
use crate::syntax::{Name, Step};
use std::ops::{Range, RangeInclusive};

pub(super) const ANY: RangeInclusive<f64> = -LARGEST..=LARGEST;
pub(super) const NOT_NEGATIVE: RangeInclusive<f64> = 0.0..=LARGEST;
/// For a length that another is divided by.
pub(super) const POSITIVE: RangeInclusive<f64> = 0.001..=LARGEST;
pub(super) const FRACTION: RangeInclusive<f64> = 0.0..=1.0;
/// The most sides, rings or random cuts.
pub(super) const MOST_SIDES: usize = 10_000;

/// Each method takes the number of an argument, from 0.
pub(super) struct Arguments<'a, 'b> {
    step: &'a Step,
    context: &'a mut Context<'b>,
}

impl<'a, 'b> Arguments<'a, 'b> {
    pub fn new(step: &'a Step, context: &'a mut Context<'b>) -> Arguments<'a, 'b> {
        Arguments { step, context }
    }

    pub fn len(&self) -> usize {
        self.step.arguments.len()
    }

    pub fn span(&self, at: usize) -> Span {
        self.step.arguments[at].span
    }

    /// A fault of the arguments together.
    pub fn call_fault(&self, message: impl Into<String>) -> Fault {
        self.step.span.hinted(message, self.step.operation.usage())
    }

    /// The arguments from `first` on, read one after another.
    pub fn each<T, const N: usize>(
        &mut self,
        first: usize,
        read: impl Fn(&mut Self, usize) -> Result<T, Fault>,
    ) -> Result<[T; N], Fault> {
        let mut fault = None;
        let values: [Option<T>; N] = std::array::from_fn(|at| {
            read(self, first + at).map_err(|found| _ = fault.get_or_insert(found)).ok()
        });
        fault.map_or_else(|| Ok(values.map(|value| value.expect("there was no fault"))), Err)
    }

    fn fault(&self, at: usize, demand: &str) -> Fault {
        let message = format!("argument {} of `{}` {demand}", at + 1, self.step.operation.name);
        self.span(at).hinted(message, self.step.operation.usage())
    }

    fn within(&self, at: usize, value: f64, range: RangeInclusive<f64>) -> Result<f64, Fault> {
        let (least, most) = range.into_inner();
        let demand = match value {
            _ if value < least - TINY => format!("at least {}", shown(least)),
            _ if value > most + TINY => format!("at most {}", shown(most)),
            _ => return Ok(value.clamp(least, most)),
        };
        Err(self.fault(at, &format!("is {}, and must be {demand}", shown(value))))
    }

    /// A number that is in units whether or not it says so.
    pub fn length(&mut self, at: usize, range: RangeInclusive<f64>) -> Result<f64, Fault> {
        let value = self.context.number(&self.step.arguments[at].value)?;
        self.within(at, value, range)
    }

    fn refuse_length(&self, at: usize) -> Result<(), Fault> {
        match self.step.arguments[at].is_length {
            true => Err(self.fault(at, "is no length, so it takes no `u`")),
            false => Ok(()),
        }
    }

    pub fn number(&mut self, at: usize, range: RangeInclusive<f64>) -> Result<f64, Fault> {
        self.refuse_length(at)?;
        self.length(at, range)
    }

    pub fn amount(&mut self, at: usize, range: RangeInclusive<f64>) -> Result<Amount, Fault> {
        let kind = if self.step.arguments[at].is_length { Amount::Length } else { Amount::Ratio };
        self.length(at, range).map(kind)
    }

    pub fn size(&mut self, at: usize) -> Result<Amount, Fault> {
        self.amount(at, NOT_NEGATIVE)
    }

    /// A radius of 1 fills the shape.
    pub fn diameter(&mut self, at: usize) -> Result<Amount, Fault> {
        self.size(at).map(Amount::doubled_if_length)
    }

    pub fn count(&mut self, at: usize, least: usize, most: usize) -> Result<usize, Fault> {
        self.refuse_length(at)?;
        let count = self.context.count(&self.step.arguments[at].value)?;
        Ok(self.within(at, count, least as f64..=most as f64)? as usize)
    }

    pub fn flag(&mut self, at: usize) -> Result<bool, Fault> {
        Ok(self.count(at, 0, 1)? == 1)
    }

    pub fn text(&mut self, at: usize) -> Result<Name, Fault> {
        match self.context.value(&self.step.arguments[at].value)? {
            Value::Text(text) => self.refuse_length(at).map(|()| text),
            Value::Number(_) => Err(self.fault(at, "must be text in quotes")),
        }
    }

    /// A length for each part, or a count to which `more` is added.
    pub fn repeat(&mut self, at: usize, more: usize) -> Result<Repeat, Fault> {
        Ok(match self.step.arguments[at].is_length {
            true => Repeat::Every(self.length(at, POSITIVE)?),
            false => Repeat::Times(self.count(at, 0, usize::MAX)?.saturating_add(more)),
        })
    }

    pub fn parts(&mut self, places: Range<usize>) -> Result<Vec<Amount>, Fault> {
        let span = self.span(places.start).through(self.span(places.end - 1));
        let mut parts: Vec<Amount> = places.map(|at| self.size(at)).collect::<Result<_, _>>()?;
        let percentages = parts.iter_mut().filter_map(|part| match part {
            Amount::Ratio(percent) => Some(percent),
            Amount::Length(_) => None,
        });
        let mut percentages: Vec<&mut f64> = percentages.collect();
        let total: f64 = percentages.iter().map(|percent| **percent).sum();
        if !percentages.is_empty() && !is_whole(total / 100.0) {
            let message = format!("these percentages add up to {}, not 100", shown(total));
            return Err(span.hinted(message, "for a length in units, write `u` after it, as in 3u"));
        }
        percentages.iter_mut().for_each(|percent| **percent /= total);
        Ok(parts)
    }

    pub fn halves(&mut self, at: usize) -> Result<Division, Fault> {
        Ok(Division::once(match self.size(at)? {
            Amount::Ratio(first) => {
                let first = self.within(at, first, FRACTION)?;
                vec![Amount::Ratio(first), Amount::Ratio(1.0 - first)]
            }
            length => vec![length, Amount::Ratio(1.0)],
        }))
    }

    /// No part is more than three times as long as another.
    pub fn random_parts(&mut self, at: usize) -> Result<Division, Fault> {
        let cuts = self.count(at, 0, MOST_SIDES)?;
        let weights: Vec<f64> = (0..=cuts).map(|_| 0.5 + self.context.random.f64()).collect();
        let total: f64 = weights.iter().sum();
        Ok(Division::once(weights.iter().map(|weight| Amount::Ratio(weight / total)).collect()))
    }
}
