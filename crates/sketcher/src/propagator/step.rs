//! What one inequality implies, and why.

use crate::inequality::{Inequality, Linear, Variable};
use crate::ranges::Range;
use crate::variables::Variables;
use solus_solver::{Conflict, Literal, Search};

fn most(value: &Linear, ranges: &[Range]) -> i64 {
    let term = |&(v, factor): &(Variable, i64)| {
        factor * if factor > 0 { ranges[v.0].high } else { ranges[v.0].low }
    };
    value.constant + value.terms.iter().map(term).sum::<i64>()
}

fn largest(list: &[Linear], ranges: &[Range]) -> i64 {
    list.iter().map(|value| most(value, ranges)).max().unwrap_or(i64::MIN / 8)
}

fn least(value: &Linear, ranges: &[Range]) -> i64 {
    let term = |&(v, factor): &(Variable, i64)| {
        factor * if factor > 0 { ranges[v.0].low } else { ranges[v.0].high }
    };
    value.constant + value.terms.iter().map(term).sum::<i64>()
}

/// The bit that stands for an alternative. Sharing one only costs a needless look.
pub(super) fn bit(alternative: usize) -> u32 {
    1 << (alternative % 32)
}

/// How an inequality stands within the ranges.
pub(super) enum Status {
    /// It holds whatever values are taken.
    Entailed,
    /// It implies nothing as long as these two alternatives are possible.
    Open(u32),
    Tight,
}

/// Nearly always, two boxes are already apart, or can still pass each other in more than one way.
pub(super) fn status(inequality: &Inequality, ranges: &[Range]) -> Status {
    let [alternatives] = &inequality.0[..] else { return Status::Tight };
    let mut count = 0;
    let mut bits = 0;
    for (at, value) in alternatives.iter().enumerate() {
        if least(value, ranges) >= 0 {
            return Status::Entailed;
        }
        if count < 2 && most(value, ranges) >= 0 {
            count += 1;
            bits |= bit(at);
        }
    }
    if count == 2 { Status::Open(bits) } else { Status::Tight }
}

/// The inequality without the variables that have one value; nothing if it always holds.
pub(super) fn simplified(mut inequality: Inequality, ranges: &[Range]) -> Option<Inequality> {
    for value in inequality.0.iter_mut().flatten() {
        let fixed = value.terms.extract_if(.., |(variable, _)| ranges[variable.0].width() == 0);
        value.constant +=
            fixed.map(|(variable, factor)| factor * ranges[variable.0].low).sum::<i64>();
    }
    if let [alternatives] = &mut inequality.0[..] {
        alternatives.retain(|value| most(value, ranges) >= 0);
    }
    let least = |list: &Vec<Linear>| list.iter().map(|value| least(value, ranges)).max();
    let least_total: Option<i64> = inequality.0.iter().map(least).sum();
    least_total.is_none_or(|total| total < 0).then_some(inequality)
}

/// The propagation of one requirement.
pub(super) struct Step<'a> {
    pub variables: &'a Variables,
    pub search: &'a mut Search,
    /// Scratch space, which is left holding the last clause that was learned.
    pub clause: &'a mut Vec<Literal>,
}

impl Step<'_> {
    pub fn enforce(&mut self, literal: Literal, inequality: &Inequality) -> Result<(), Conflict> {
        let lists = &inequality.0;
        let ranges = &self.variables.current;
        let required = self.search.assignment().value(literal);
        if required == Some(false) {
            return Ok(());
        }
        let slack: i64 = lists.iter().map(|list| largest(list, ranges)).sum();
        if slack < 0 {
            self.start_clause(literal, lists, 0, largest(&lists[0], ranges) - slack, None);
            return self.search.learn(self.clause);
        }
        if required.is_none() {
            return Ok(());
        }
        for (index, list) in lists.iter().enumerate() {
            // Only a value that is the last one able to reach what its list needs is bound by it.
            let needed = largest(list, ranges) - slack;
            let mut able = list.iter().filter(|value| most(value, ranges) >= needed);
            let (Some(value), None) = (able.next(), able.next()) else { continue };
            for &(variable, factor) in &value.terms {
                let Range { low, high } = ranges[variable.0];
                let steps = slack / factor.abs();
                if steps >= high - low {
                    continue;
                }
                let implied = match factor > 0 {
                    true => self.variables.at_least(variable, high - steps),
                    false => self.variables.at_least(variable, low + steps + 1).map(|above| -above),
                };
                if implied
                    .is_none_or(|implied| self.search.assignment().value(implied) != Some(true))
                {
                    self.start_clause(literal, lists, index, needed, Some(value));
                    self.explain(value, 0, Some(variable));
                    self.clause.extend(implied);
                    self.search.learn(self.clause)?;
                }
            }
        }
        Ok(())
    }

    /// Starts a clause with why the list at `index` needs so much, and why none of its values but
    /// `except` reaches that.
    fn start_clause(
        &mut self,
        literal: Literal,
        lists: &[Vec<Linear>],
        index: usize,
        needed: i64,
        except: Option<&Linear>,
    ) {
        let ranges = &self.variables.current;
        self.clause.clear();
        self.clause.push(-literal);
        for (at, list) in lists.iter().enumerate() {
            let cap = if at == index { needed - 1 } else { largest(list, ranges) };
            let is_excepted =
                |value: &Linear| except.is_some_and(|other| std::ptr::eq(other, value));
            for value in list.iter().filter(|value| !is_excepted(value)) {
                self.explain(value, cap - most(value, ranges), None);
            }
        }
    }

    /// Adds the negations of the bounds that cap `value`. They are loosened by up to `spare`,
    /// since a clause about weaker bounds rules out more.
    fn explain(&mut self, value: &Linear, mut spare: i64, except: Option<Variable>) {
        for &(variable, factor) in value.terms.iter().filter(|term| Some(term.0) != except) {
            let now = self.variables.current[variable.0];
            let whole = self.variables.whole[variable.0];
            let room = if factor > 0 { whole.high - now.high } else { now.low - whole.low };
            let steps = room.min(spare / factor.abs());
            spare -= steps * factor.abs();
            self.clause.extend(match factor > 0 {
                true => self.variables.at_least(variable, now.high + steps + 1),
                false => self.variables.at_least(variable, now.low - steps).map(|bound| -bound),
            });
        }
    }
}
