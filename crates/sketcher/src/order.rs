//! Makes the search decide the features in turn, so that answers come sorted.
//!
//! The order then owes nothing to what the solver has learned, and every thread agrees on it. It
//! is also what lets clingo step from one sketch to the next by flipping a single decision.

use crate::features::{Feature, Features};
use crate::variables::Variables;
use crate::walk::Walk;
use solus_solver::{Assignment, Conflict, Init, Literal, Propagator, Search};
use std::cell::RefCell;
use std::rc::Rc;

/// What `decide` answers to leave the decision to others.
pub(crate) const NO_PREFERENCE: Literal = 0;

/// Which way each decision goes.
#[derive(Default)]
pub(crate) enum Direction {
    #[default]
    Unordered,
    Rising,
    Falling,
    Random(Box<Walk>),
}

/// The atoms of a choice that hold: how many, and the sum of their numbers.
#[derive(Clone, Copy, Default)]
pub(crate) struct Taken {
    pub count: u32,
    sum: u32,
}

impl Taken {
    pub fn only(self) -> Option<usize> {
        (self.count == 1).then_some(self.sum as usize)
    }
}

/// What the search has decided. Following its changes costs far less than reading each answer.
#[derive(Default)]
pub(crate) struct Progress {
    pub direction: Direction,
    pub taken: Vec<Taken>,
    /// A bit for each slot whose atom has no value yet.
    open: Vec<u64>,
}

impl Progress {
    /// The row of the current answer.
    pub fn row<'a>(
        &'a self,
        features: &'a Features,
        variables: &'a Variables,
    ) -> impl Iterator<Item = u32> {
        features.row.iter().map(|&feature| match feature {
            Feature::Choice(at) => {
                self.taken[at].only().unwrap_or(features.choices[at].slots.len()) as u32
            }
            Feature::Position(at) => {
                (variables.current[at.0].low - variables.whole[at.0].low) as u32
            }
        })
    }

    fn set(&mut self, watch: &Watch, literal: Literal, is_assigned: bool) {
        let bit = 1 << (watch.slot % 64);
        let word = &mut self.open[watch.slot as usize / 64];
        *word = if is_assigned { *word & !bit } else { *word | bit };
        if literal == watch.literal {
            let taken = &mut self.taken[watch.choice as usize];
            let step = if is_assigned { 1 } else { -1 };
            taken.count = taken.count.wrapping_add_signed(step);
            taken.sum = taken.sum.wrapping_add_signed(step * watch.option as i32);
        }
    }

    fn first_open(&self) -> Option<usize> {
        let word = self.open.iter().position(|&word| word != 0)?;
        Some(64 * word + self.open[word].trailing_zeros() as usize)
    }
}

struct Watch {
    literal: Literal,
    slot: u32,
    choice: u32,
    option: u32,
}

pub(crate) struct LexicographicOrder {
    features: Rc<Features>,
    variables: Rc<RefCell<Variables>>,
    progress: Rc<RefCell<Progress>>,
    /// The solver literal of each slot.
    literals: Vec<Literal>,
    /// By solver variable. Set before the first search.
    watches: Option<Vec<Vec<Watch>>>,
    /// While only helper choices are left, the level of the next decision.
    idle_level: Option<u32>,
}

impl LexicographicOrder {
    pub fn new(
        features: Rc<Features>,
        variables: Rc<RefCell<Variables>>,
        progress: Rc<RefCell<Progress>>,
    ) -> LexicographicOrder {
        LexicographicOrder {
            features,
            variables,
            progress,
            literals: Vec::new(),
            watches: None,
            idle_level: None,
        }
    }

    fn follow(&self, changes: &[Literal], is_assigned: bool) {
        let progress = &mut *self.progress.borrow_mut();
        let watches = self.watches.as_deref().unwrap_or_default();
        for &literal in changes {
            for watch in &watches[literal.unsigned_abs() as usize] {
                progress.set(watch, literal, is_assigned);
            }
        }
    }

    /// The literal that keeps the first open position in the lower half of its range, and the
    /// share of the range that is in that half.
    fn halve_position(&self) -> Option<(Literal, f64)> {
        let variables = self.variables.borrow();
        let mut ranges = self.features.positions.iter().map(|&at| (at, variables.current[at.0]));
        let (variable, range) = ranges.find(|(_, range)| range.low < range.high)?;
        let values = range.high - range.low + 1;
        let upper = variables.at_least(variable, range.low + values / 2)?;
        Some((-upper, (values / 2) as f64 / values as f64))
    }
}

impl Propagator for LexicographicOrder {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        self.idle_level = None;
        if self.watches.is_some() {
            return Ok(());
        }
        let Features { atoms, choices, .. } = &*self.features;
        let progress = &mut *self.progress.borrow_mut();
        self.literals = atoms.iter().map(|(atom, _)| init.solver_literal(atom.literal)).collect();
        progress.taken = vec![Taken::default(); choices.len()];
        progress.open = vec![0; atoms.len().div_ceil(64)];
        let last = self.literals.iter().map(|literal| literal.unsigned_abs()).max().unwrap_or(0);
        let mut watches: Vec<Vec<Watch>> = (0..=last).map(|_| Vec::new()).collect();
        for (choice, each) in (0..).zip(choices) {
            for (option, slot) in (0..).zip(each.slots.clone()) {
                let literal = self.literals[slot];
                let watch = Watch { literal, slot: slot as u32, choice, option };
                match init.assignment().value(literal) {
                    Some(true) => progress.set(&watch, literal, true),
                    Some(false) => {}
                    None => {
                        progress.set(&watch, -literal, false);
                        init.watch(literal);
                        init.watch(-literal);
                        watches[literal.unsigned_abs() as usize].push(watch);
                    }
                }
            }
        }
        self.watches = Some(watches);
        Ok(())
    }

    fn propagate(&mut self, _: &mut Search, changes: &[Literal]) -> Result<(), Conflict> {
        self.follow(changes, true);
        Ok(())
    }

    fn undo(&mut self, _: &Assignment, changes: &[Literal]) {
        self.follow(changes, false);
    }

    fn check(&mut self, search: &mut Search) -> Result<(), Conflict> {
        if let Direction::Random(walk) = &mut self.progress.borrow_mut().direction {
            walk.arrive(search.assignment());
        }
        Ok(())
    }

    fn decides(&self) -> bool {
        true
    }

    fn decide(&mut self, assignment: &Assignment, _: Literal) -> Literal {
        let level = assignment.level();
        if self.idle_level.replace(level + 1) == Some(level) {
            return NO_PREFERENCE;
        }
        let progress = &mut *self.progress.borrow_mut();
        let open = progress.first_open();
        let before =
            |end: usize| open.filter(|&slot| slot < end).map(|slot| (self.literals[slot], 0.5));
        let lower = |end: usize| {
            before(self.features.late_slot)
                .or_else(|| self.halve_position())
                .or_else(|| before(end))
        };
        let decision = match &mut progress.direction {
            Direction::Unordered => None,
            Direction::Rising => lower(usize::MAX).map(|(literal, _)| literal),
            Direction::Falling => lower(self.features.unseen_slot).map(|(literal, _)| -literal),
            Direction::Random(walk) => walk.step(assignment, lower(self.features.unseen_slot)),
        };
        self.idle_level = self.idle_level.filter(|_| decision.is_none());
        decision.unwrap_or(NO_PREFERENCE)
    }
}
