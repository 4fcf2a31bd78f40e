//! Steers the search by a seed. clingo's own seed seldom changes its first answer, so this makes
//! the first decisions: branches, then hosts, headings and sizes, then positions.

use crate::inequality::Variable;
use crate::survey::atoms;
use crate::variables::Variables;
use fastrand::Rng;
use solus_solver::{Assignment, Conflict, Control, Init, Literal, Propagator};
use std::cell::{Cell, RefCell};
use std::rc::Rc;

/// How many times over the draw may redo its decisions before the solver's heuristic takes over.
/// Blind guesses are no way to solve a tight puzzle.
const PATIENCE: usize = 12;

pub(crate) struct Draw {
    /// The seed of the next search; with none, the solver decides alone.
    seed: Rc<Cell<Option<u64>>>,
    variables: Rc<RefCell<Variables>>,
    /// The stage and the program literals of each set of options.
    options: Vec<(i32, Vec<Literal>)>,
    /// The same as solver literals, in the order that this search tries them.
    shuffled: Vec<Vec<Literal>>,
    /// The positions in a shuffled order, each with the value that it is heading for.
    targets: Vec<(Variable, i64)>,
    /// At each decision level, how many of the shuffled sets were known to be settled.
    settled: Vec<usize>,
    decisions_left: usize,
    random: Rng,
}

impl Draw {
    pub fn new(
        control: &Control,
        variables: Rc<RefCell<Variables>>,
        seed: Rc<Cell<Option<u64>>>,
    ) -> Draw {
        let mut all = atoms::<3>(control, "option");
        all.sort_by_key(|(arguments, _)| *arguments);
        let sets = all.chunk_by(|a, b| a.0[..2] == b.0[..2]).filter(|set| set.len() > 1);
        let stage = |set: &[([solus_solver::Symbol; 3], _)]| set[0].0[0].as_number().unwrap_or(0);
        let options = sets
            .map(|set| (stage(set), set.iter().map(|(_, atom)| atom.literal).collect()))
            .collect();
        let (shuffled, targets, settled) = Default::default();
        Draw {
            seed,
            variables,
            options,
            shuffled,
            targets,
            settled,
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
        self.settled.truncate(level + 1);
        let start = self.settled.last().copied().unwrap_or(0);
        let open = |set: &Vec<Literal>| {
            let taken = set.iter().any(|&option| assignment.value(option) == Some(true));
            set.iter().copied().find(|&option| !taken && assignment.value(option).is_none())
        };
        let found = self
            .shuffled
            .iter()
            .enumerate()
            .skip(start)
            .find_map(|(at, set)| Some((at, open(set)?)));
        self.settled.resize(level + 1, start);
        self.settled[level] = found.map_or(self.shuffled.len(), |(at, _)| at);
        found.map(|(_, option)| option)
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
        let mut sets = self.options.clone();
        Draw::shuffle(&mut self.random, &mut sets);
        sets.sort_by_key(|(stage, _)| *stage);
        self.shuffled = sets.into_iter().map(|(_, set)| set).collect();
        for set in &mut self.shuffled {
            Draw::shuffle(&mut self.random, set);
            set.iter_mut().for_each(|option| *option = init.solver_literal(*option));
        }
        let positions =
            (0..self.variables.borrow().whole.len()).map(Variable).filter(|v| !v.is_size());
        self.targets = positions.map(|variable| (variable, i64::MIN)).collect();
        Draw::shuffle(&mut self.random, &mut self.targets);
        self.settled.clear();
        self.decisions_left = PATIENCE * (self.shuffled.len() + 2 * self.targets.len());
        Ok(())
    }

    fn decides(&self) -> bool {
        true
    }

    fn decide(&mut self, assignment: &Assignment, fallback: Literal) -> Literal {
        if self.decisions_left == 0 {
            return fallback;
        }
        self.decisions_left -= 1;
        let drawn = self.next_option(assignment).or_else(|| self.next_position());
        drawn.filter(|&literal| assignment.value(literal).is_none()).unwrap_or(fallback)
    }
}
