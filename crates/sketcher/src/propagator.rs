//! Enforces the encodings' `require/1` atoms by narrowing the variables' ranges.
//!
//! Each step is explained to clingo as a clause over order literals, so that it learns from a
//! clash of boxes as it does from any other conflict.

use crate::inequality::{Inequality, Linear, Variable};
use crate::ranges::Range;
use crate::variables::Variables;
use solus_solver::{Assignment, Conflict, Init, Literal, Propagator, Search};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

/// What it means that a literal became true.
#[derive(Clone, Copy)]
enum Event {
    AtLeast(Variable, i64),
    AtMost(Variable, i64),
    Required(usize),
}

struct Requirement {
    atom: Literal,
    literal: Literal,
    inequality: Inequality,
    is_queued: bool,
}

pub(crate) struct Placement {
    variables: Rc<RefCell<Variables>>,
    requirements: Vec<Requirement>,
    /// For each variable, the requirements that suffer when its low end rises, then its high end falls.
    dependants: Vec<[Vec<usize>; 2]>,
    /// Every event, by the slot of its literal; `starts` gives where each slot's events begin.
    events: Vec<Event>,
    starts: Vec<usize>,
    queue: VecDeque<usize>,
    /// The decision level of each narrowing, and the range before it.
    trail: Vec<(u32, Variable, Range)>,
    clause: Vec<Literal>,
}

fn slot(literal: Literal) -> usize {
    2 * literal.unsigned_abs() as usize + usize::from(literal < 0)
}

impl Placement {
    /// A propagator for inequalities that must hold whenever their program literal does.
    pub fn new(
        variables: Rc<RefCell<Variables>>,
        required: impl Iterator<Item = (Literal, Inequality)>,
    ) -> Placement {
        let whole = variables.borrow().whole.clone();
        let mut dependants = vec![[Vec::new(), Vec::new()]; whole.len()];
        let mut requirements = Vec::new();
        for (atom, inequality) in
            required.filter_map(|(atom, each)| Some((atom, simplified(each, &whole)?)))
        {
            for &(variable, factor) in inequality.0.iter().flatten().flat_map(|value| &value.terms)
            {
                let list: &mut Vec<usize> = &mut dependants[variable.0][usize::from(factor > 0)];
                list.extend(
                    (list.last() != Some(&requirements.len())).then_some(requirements.len()),
                );
            }
            requirements.push(Requirement { atom, literal: 0, inequality, is_queued: false });
        }
        let (events, starts, trail, clause) = Default::default();
        Placement {
            variables,
            requirements,
            dependants,
            events,
            starts,
            queue: VecDeque::new(),
            trail,
            clause,
        }
    }

    fn apply(&mut self, event: Event, level: u32, ranges: &mut [Range]) {
        let (variable, narrowed) = match event {
            Event::AtLeast(v, low) if low > ranges[v.0].low => (v, Range { low, ..ranges[v.0] }),
            Event::AtMost(v, high) if high < ranges[v.0].high => (v, Range { high, ..ranges[v.0] }),
            Event::Required(index) => {
                return enqueue(&mut self.queue, &mut self.requirements, index);
            }
            _ => return,
        };
        self.trail.push((level, variable, std::mem::replace(&mut ranges[variable.0], narrowed)));
        for &index in &self.dependants[variable.0][usize::from(matches!(event, Event::AtMost(..)))]
        {
            enqueue(&mut self.queue, &mut self.requirements, index);
        }
    }

    /// Works through the queue. After a conflict the rest stays queued, so nothing goes unchecked.
    fn settle(&mut self, search: &mut Search) -> Result<(), Conflict> {
        let variables = self.variables.borrow();
        while let Some(&index) = self.queue.front() {
            let requirement = &mut self.requirements[index];
            let mut step = Step { variables: &variables, search, clause: &mut self.clause };
            step.enforce(requirement.literal, &requirement.inequality)?;
            requirement.is_queued = false;
            self.queue.pop_front();
        }
        Ok(())
    }
}

fn enqueue(queue: &mut VecDeque<usize>, requirements: &mut [Requirement], index: usize) {
    if !std::mem::replace(&mut requirements[index].is_queued, true) {
        queue.push_back(index);
    }
}

impl Propagator for Placement {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        let shared = Rc::clone(&self.variables);
        let variables = &mut *shared.borrow_mut();
        let solver_literals =
            |atoms: &Vec<Literal>| atoms.iter().map(|&atom| init.solver_literal(atom)).collect();
        variables.literals = variables.atoms.iter().map(solver_literals).collect();
        variables.current.clone_from(&variables.whole);

        let mut events: Vec<(Literal, Event)> = Vec::new();
        for ((variable, literals), range) in
            (0..).map(Variable).zip(&variables.literals).zip(&variables.whole)
        {
            for (value, &literal) in (range.low + 1..).zip(literals) {
                events.extend([
                    (literal, Event::AtLeast(variable, value)),
                    (-literal, Event::AtMost(variable, value - 1)),
                ]);
            }
        }
        for index in 0..self.requirements.len() {
            let literal = init.solver_literal(self.requirements[index].atom);
            self.requirements[index].literal = literal;
            events.push((literal, Event::Required(index)));
            enqueue(&mut self.queue, &mut self.requirements, index);
        }
        events.retain(|&(literal, event)| {
            let value = init.assignment().value(literal);
            match value {
                Some(true) => self.apply(event, 0, &mut variables.current),
                Some(false) => {}
                None => init.watch(literal),
            }
            value.is_none()
        });
        self.trail.clear();

        events.sort_by_key(|&(literal, _)| slot(literal));
        self.starts = vec![0; events.last().map_or(0, |&(literal, _)| slot(literal) + 2)];
        events.iter().for_each(|&(literal, _)| self.starts[slot(literal) + 1] += 1);
        (1..self.starts.len()).for_each(|at| self.starts[at] += self.starts[at - 1]);
        self.events = events.into_iter().map(|(_, event)| event).collect();
        Ok(())
    }

    fn propagate(&mut self, search: &mut Search, changes: &[Literal]) -> Result<(), Conflict> {
        let (shared, level) = (Rc::clone(&self.variables), search.assignment().level());
        {
            let ranges = &mut shared.borrow_mut().current;
            for &literal in changes {
                let Some(&[start, end]) = self.starts.get(slot(literal)..slot(literal) + 2) else {
                    continue;
                };
                (start..end).for_each(|at| self.apply(self.events[at], level, ranges));
            }
        }
        self.settle(search)
    }

    fn undo(&mut self, assignment: &Assignment, _: &[Literal]) {
        let (ranges, level) = (&mut self.variables.borrow_mut().current, assignment.level());
        while let Some((_, variable, before)) = self.trail.pop_if(|entry| entry.0 >= level) {
            ranges[variable.0] = before;
        }
    }

    fn check(&mut self, search: &mut Search) -> Result<(), Conflict> {
        self.settle(search)
    }
}

fn most(value: &Linear, ranges: &[Range]) -> i64 {
    let term = |&(v, factor): &(Variable, i64)| {
        factor * if factor > 0 { ranges[v.0].high } else { ranges[v.0].low }
    };
    value.constant + value.terms.iter().map(term).sum::<i64>()
}

fn largest(list: &[Linear], ranges: &[Range]) -> i64 {
    list.iter().map(|value| most(value, ranges)).max().unwrap_or(i64::MIN / 8)
}

/// The inequality without the variables that have one value; nothing if it always holds.
fn simplified(mut inequality: Inequality, ranges: &[Range]) -> Option<Inequality> {
    for value in inequality.0.iter_mut().flatten() {
        let fixed =
            value.terms.extract_if(.., |term| ranges[term.0.0].low == ranges[term.0.0].high);
        value.constant +=
            fixed.map(|(variable, factor)| factor * ranges[variable.0].low).sum::<i64>();
    }
    if let [alternatives] = &mut inequality.0[..] {
        alternatives.retain(|value| most(value, ranges) >= 0);
    }
    let least = |list: &Vec<Linear>| list.iter().map(|value| -most(&-value.clone(), ranges)).max();
    let least_total: Option<i64> = inequality.0.iter().map(least).sum();
    least_total.is_none_or(|total| total < 0).then_some(inequality)
}

/// The propagation of one requirement.
struct Step<'a> {
    variables: &'a Variables,
    search: &'a mut Search,
    clause: &'a mut Vec<Literal>,
}

impl Step<'_> {
    fn enforce(&mut self, literal: Literal, inequality: &Inequality) -> Result<(), Conflict> {
        let required = self.search.assignment().value(literal);
        if required == Some(false) {
            return Ok(());
        }
        let (lists, ranges) = (&inequality.0, &self.variables.current);
        let slack: i64 = lists.iter().map(|list| largest(list, ranges)).sum();
        if slack < 0 {
            self.start_clause(literal, lists, 0, largest(&lists[0], ranges) - slack, None);
            return self.search.learn(self.clause);
        }
        if required.is_none() {
            return Ok(());
        }
        for (index, list) in lists.iter().enumerate() {
            // Only a value that is the last one able to reach what its list owes is bound by it.
            let owed = largest(list, ranges) - slack;
            let mut able = list.iter().filter(|value| most(value, ranges) >= owed);
            let (Some(value), None) = (able.next(), able.next()) else { continue };
            for &(variable, factor) in &value.terms {
                let (Range { low, high }, steps) = (ranges[variable.0], slack / factor.abs());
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
                    self.start_clause(literal, lists, index, owed, Some(value));
                    self.explain(value, 0, Some(variable));
                    self.clause.extend(implied);
                    self.search.learn(self.clause)?;
                }
            }
        }
        Ok(())
    }

    /// Starts a clause with why the list at `index` owes so much, and why none of its values but
    /// `except` reaches that.
    fn start_clause(
        &mut self,
        literal: Literal,
        lists: &[Vec<Linear>],
        index: usize,
        owed: i64,
        except: Option<&Linear>,
    ) {
        let ranges = &self.variables.current;
        self.clause.clear();
        self.clause.push(-literal);
        for (at, list) in lists.iter().enumerate() {
            let cap = if at == index { owed - 1 } else { largest(list, ranges) };
            for value in
                list.iter().filter(|&value| !except.is_some_and(|other| std::ptr::eq(other, value)))
            {
                self.explain(value, cap - most(value, ranges), None);
            }
        }
    }

    /// Adds the negations of the bounds that cap `value`. They are loosened by up to `spare`,
    /// since a clause about weaker bounds rules out more.
    fn explain(&mut self, value: &Linear, mut spare: i64, except: Option<Variable>) {
        for &(variable, factor) in value.terms.iter().filter(|term| Some(term.0) != except) {
            let (now, whole) =
                (self.variables.current[variable.0], self.variables.whole[variable.0]);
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
