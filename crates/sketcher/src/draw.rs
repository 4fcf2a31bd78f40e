//! Steers the search by a seed. clingo's own seed seldom changes its first answer, so this makes
//! the first decisions: branches, then hosts, headings and sizes, then positions.

use crate::atoms::atoms;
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
const PATIENCE: usize = 12;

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

pub(crate) struct Draw {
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

impl Draw {
    pub fn new(
        control: &Control,
        variables: Rc<RefCell<Variables>>,
        seed: Rc<Cell<Option<u64>>>,
    ) -> Draw {
        let ready =
            atoms::<1>(control, "ready").into_iter().map(|([key], atom)| (key, atom.literal));
        let ready: HashMap<Symbol, Literal> = ready.collect();
        let choice = |options: &[([Symbol; 3], Atom)]| {
            let [stage, key, _] = options[0].0;
            let options = match options {
                [(_, coin)] => vec![coin.literal, -coin.literal],
                _ => options.iter().map(|(_, atom)| atom.literal).collect(),
            };
            Choice {
                stage: stage.as_number().unwrap_or(0),
                ready: ready.get(&key).copied(),
                options,
            }
        };
        let mut all = atoms::<3>(control, "option");
        all.retain(|(_, atom)| !atom.is_fact);
        all.sort_by_key(|(arguments, _)| *arguments);
        let choices = all.chunk_by(|a, b| a.0[..2] == b.0[..2]).map(choice).collect();
        let (shuffled, targets, closed) = Default::default();
        Draw {
            seed,
            variables,
            choices,
            shuffled,
            targets,
            closed,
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

        let later = self.shuffled.iter().enumerate().skip(start);
        let mut open = later
            .filter_map(|(at, choice)| Some((at, choice.ready, choice.open_option(assignment)?)))
            .peekable();
        self.closed[level] = open.peek().map_or(self.shuffled.len(), |&(at, ..)| at);
        let is_ready = |ready: Option<Literal>| {
            ready.is_none_or(|ready| assignment.value(ready) == Some(true))
        };
        open.find(|&(_, ready, _)| is_ready(ready)).map(|(.., option)| option)
    }

    /// The narrowest range goes first, which works outward from the anchor.
    fn next_position(&mut self) -> Option<Literal> {
        let variables = self.variables.borrow();
        let width = |variable: Variable| {
            variables.current[variable.0].high - variables.current[variable.0].low
        };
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

impl Propagator for Draw {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        self.decisions_left = 0;
        let Some(seed) = self.seed.get() else { return Ok(()) };
        self.random = Rng::with_seed(seed);
        self.shuffled.clone_from(&self.choices);
        Draw::shuffle(&mut self.random, &mut self.shuffled);
        self.shuffled.sort_by_key(|choice| choice.stage);
        for Choice { ready, options, .. } in &mut self.shuffled {
            Draw::shuffle(&mut self.random, options);
            options
                .iter_mut()
                .chain(ready)
                .for_each(|literal| *literal = init.solver_literal(*literal));
        }
        let positions =
            (0..self.variables.borrow().whole.len()).map(Variable).filter(|v| !v.is_size());
        self.targets = positions.map(|variable| (variable, i64::MIN)).collect();
        Draw::shuffle(&mut self.random, &mut self.targets);
        self.closed.clear();
        self.decisions_left = PATIENCE * (self.shuffled.len() + 2 * self.targets.len());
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
