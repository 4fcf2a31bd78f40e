//! Steers the search by a seed. clingo's own seed seldom changes its first answer, so this makes
//! the first decisions: branches, then hosts, headings and sizes, then positions.

use crate::atoms::{atoms, open_atoms};
use crate::inequality::Variable;
use crate::order::NO_PREFERENCE;
use crate::variables::Variables;
use fastrand::Rng;
use solus_solver::{Assignment, Atom, Conflict, Control, Init, Literal, Propagator, Symbol};
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

/// How many times over the draw may redo its decisions before the solver's heuristic takes over.
/// Blind guesses are no way to solve a tight puzzle.
const DECISION_ROUNDS: usize = 12;

/// The options of one key, of which the draw takes the first that is still open.
#[derive(Clone)]
struct Choice {
    stage: i32,
    /// The choice waits for this literal.
    ready: Option<Literal>,
    options: Vec<Literal>,
}

impl Choice {
    /// An option to take, unless one is taken already or none is left.
    fn open_option(&self, assignment: &Assignment) -> Option<Literal> {
        let is_made = self.options.iter().any(|&option| assignment.value(option) == Some(true));
        self.options.iter().copied().find(|&option| !is_made && assignment.value(option).is_none())
    }
}

pub(crate) struct SeededHeuristic {
    /// The seed of the next search; with none, the solver decides alone.
    seed: Rc<Cell<Option<u64>>>,
    variables: Rc<RefCell<Variables>>,
    /// In program literals.
    choices: Vec<Choice>,
    /// The same in solver literals, in the order that this search tries them.
    shuffled: Vec<Choice>,
    /// The positions in a shuffled order, each with the value that it is heading for.
    targets: Vec<(Variable, i64)>,
    /// At each decision level, how many of the shuffled choices were known to be closed.
    closed: Vec<usize>,
    decisions_left: usize,
    random: Rng,
}

impl SeededHeuristic {
    pub fn new(
        control: &Control,
        variables: Rc<RefCell<Variables>>,
        seed: Rc<Cell<Option<u64>>>,
    ) -> SeededHeuristic {
        let ready =
            atoms::<1>(control, "ready").into_iter().map(|([key], atom)| (key, atom.literal));
        let ready: HashMap<Symbol, Literal> = ready.collect();
        let choice = |options: &[([Symbol; 3], Atom)]| {
            let [stage, key, _] = options[0].0;
            let options = match options {
                [(_, only)] => vec![only.literal, -only.literal],
                _ => options.iter().map(|(_, atom)| atom.literal).collect(),
            };
            Choice {
                stage: stage.as_number().unwrap_or(0),
                ready: ready.get(&key).copied(),
                options,
            }
        };
        let mut all = open_atoms::<3>(control, "option");
        all.sort_by_key(|(arguments, _)| *arguments);
        let choices = all.chunk_by(|a, b| a.0[..2] == b.0[..2]).map(choice).collect();

        SeededHeuristic {
            seed,
            variables,
            choices,
            shuffled: Vec::new(),
            targets: Vec::new(),
            closed: Vec::new(),
            decisions_left: 0,
            random: Rng::with_seed(0),
        }
    }

    /// Shuffles alike on 32-bit and 64-bit machines, which `Rng::shuffle` does not.
    fn shuffle<T>(random: &mut Rng, items: &mut [T]) {
        (1..items.len()).for_each(|last| items.swap(last, random.u64(..=last as u64) as usize));
    }

    fn next_option(&mut self, assignment: &Assignment) -> Option<Literal> {
        let level = assignment.level() as usize;
        self.closed.truncate(level + 1);
        let start = self.closed.last().copied().unwrap_or(0);
        self.closed.resize(level + 1, start);

        let mut first_open = None;
        let mut drawn = None;
        for (at, choice) in self.shuffled.iter().enumerate().skip(start) {
            let Some(option) = choice.open_option(assignment) else { continue };
            first_open.get_or_insert(at);
            if choice.ready.is_none_or(|ready| assignment.value(ready) == Some(true)) {
                drawn = Some(option);
                break;
            }
        }
        self.closed[level] = first_open.unwrap_or(self.shuffled.len());
        drawn
    }

    /// The narrowest range goes first, which works outward from the anchor.
    fn next_position(&mut self) -> Option<Literal> {
        let variables = self.variables.borrow();
        let width = |variable: Variable| variables.current[variable.0].width();
        let open = self.targets.iter_mut().filter(|(variable, _)| width(*variable) > 0);
        let (variable, target) = open.min_by_key(|(variable, _)| width(*variable))?;
        let range = variables.current[variable.0];
        if !(range.low..=range.high).contains(target) {
            *target = self.random.i64(range.low..=range.high);
        }
        match *target > range.low {
            true => variables.at_least(*variable, *target),
            false => variables.at_least(*variable, *target + 1).map(|above| -above),
        }
    }
}

impl Propagator for SeededHeuristic {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        self.decisions_left = 0;
        let Some(seed) = self.seed.get() else { return Ok(()) };
        self.random = Rng::with_seed(seed);
        self.shuffled.clone_from(&self.choices);
        SeededHeuristic::shuffle(&mut self.random, &mut self.shuffled);
        self.shuffled.sort_by_key(|choice| choice.stage);
        for Choice { ready, options, .. } in &mut self.shuffled {
            SeededHeuristic::shuffle(&mut self.random, options);
            for literal in options.iter_mut().chain(ready) {
                *literal = init.solver_literal(*literal);
            }
        }
        let positions =
            (0..self.variables.borrow().whole.len()).map(Variable).filter(|v| !v.is_size());
        self.targets = positions.map(|variable| (variable, i64::MIN)).collect();
        SeededHeuristic::shuffle(&mut self.random, &mut self.targets);
        self.closed.clear();
        self.decisions_left = DECISION_ROUNDS * (self.shuffled.len() + 2 * self.targets.len());
        Ok(())
    }

    fn decides(&self) -> bool {
        true
    }

    fn decide(&mut self, assignment: &Assignment, fallback: Literal) -> Literal {
        if self.decisions_left == 0 {
            return NO_PREFERENCE;
        }
        self.decisions_left -= 1;
        let drawn = self.next_option(assignment).or_else(|| self.next_position());
        drawn.filter(|&literal| assignment.value(literal).is_none()).unwrap_or(fallback)
    }
}
