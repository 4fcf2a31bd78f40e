//! Enforces the encodings' `require/1` atoms by narrowing the variables' ranges.
//!
//! Each step is explained to clingo as a clause over order literals, so that it learns from a
//! clash of boxes as it does from any other conflict.

mod step;

use crate::inequality::{Inequality, Variable};
use crate::ranges::Range;
use crate::variables::Variables;
use solus_solver::{Assignment, Conflict, Init, Literal, Propagator, Search};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use step::{Status, Step};

/// What it means that a literal became true.
#[derive(Clone, Copy)]
enum Event {
    AtLeast(Variable, i64),
    AtMost(Variable, i64),
    Required(usize),
    Waived(usize),
}

/// The events of each watched literal.
#[derive(Default)]
struct Events {
    sorted: Vec<Event>,
    /// Where each slot's events begin.
    starts: Vec<usize>,
}

impl Events {
    fn slot(literal: Literal) -> usize {
        2 * literal.unsigned_abs() as usize + usize::from(literal < 0)
    }

    fn new(mut all: Vec<(Literal, Event)>) -> Events {
        all.sort_by_key(|&(literal, _)| Events::slot(literal));
        let mut starts = vec![0; all.last().map_or(0, |&(literal, _)| Events::slot(literal) + 2)];
        all.iter().for_each(|&(literal, _)| starts[Events::slot(literal) + 1] += 1);
        (1..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
        Events { sorted: all.into_iter().map(|(_, event)| event).collect(), starts }
    }

    fn of(&self, literal: Literal) -> &[Event] {
        match self.starts.get(Events::slot(literal)..Events::slot(literal) + 2) {
            Some(&[start, end]) => &self.sorted[start..end],
            _ => &[],
        }
    }
}

/// Numbers that wait their turn, each at most once.
struct Queue {
    waiting: VecDeque<usize>,
    holds: Vec<bool>,
}

impl Queue {
    fn new(numbers: usize) -> Queue {
        Queue { waiting: VecDeque::new(), holds: vec![false; numbers] }
    }

    fn push(&mut self, number: usize) {
        if !std::mem::replace(&mut self.holds[number], true) {
            self.waiting.push_back(number);
        }
    }

    fn pop(&mut self) -> Option<usize> {
        self.waiting.pop_front().inspect(|&number| self.holds[number] = false)
    }
}

struct Requirement {
    atom: Literal,
    literal: Literal,
    inequality: Inequality,
}

impl Requirement {
    /// Plain inequalities are few and strong, so they go first. Disjunctions are many and weak.
    fn tier(&self) -> usize {
        usize::from(self.inequality.as_linear().is_none())
    }
}

/// A requirement that tightens when some bound moves.
#[derive(Clone, Copy)]
struct Dependant {
    requirement: u32,
    /// The bit of the alternative that the bound is in.
    alternative: u32,
}

/// A narrowing, for `undo` to take back.
struct TrailEntry {
    level: u32,
    variable: Variable,
    before: Range,
}

/// The requirements of one tier that need another look.
struct Agenda {
    /// For each end of each variable's range, the requirements that tighten when it moves.
    dependants: Vec<Vec<Dependant>>,
    moved: Queue,
    due: Queue,
}

fn end(variable: Variable, is_high: bool) -> usize {
    2 * variable.0 + usize::from(is_high)
}

pub(crate) struct BoundsPropagator {
    variables: Rc<RefCell<Variables>>,
    requirements: Vec<Requirement>,
    agendas: [Agenda; 2],
    /// Set before the first search. Literals keep their numbers, and watches last, from then on.
    events: Option<Events>,
    trail: Vec<TrailEntry>,
    /// For each requirement, the alternatives whose tightening calls for another look.
    watched: Vec<u32>,
    /// The requirements that cannot fail, each with the decision level that makes it so.
    entailed: Vec<(u32, usize)>,
    clause: Vec<Literal>,
}

/// Following a literal takes about as long as this many looks at a requirement.
const WORK_OF_A_LITERAL: u64 = 4;

/// What a requirement watches while it cannot fail, and when nothing is known of it.
const NOTHING: u32 = 0;
const EVERYTHING: u32 = u32::MAX;

impl BoundsPropagator {
    /// A propagator for inequalities that must hold whenever their program literal does.
    pub fn new(
        variables: Rc<RefCell<Variables>>,
        required: impl Iterator<Item = (Literal, Inequality)>,
    ) -> BoundsPropagator {
        let whole = variables.borrow().whole.clone();
        let requirement = |(atom, inequality): (Literal, Inequality)| {
            Some(Requirement {
                atom,
                literal: 0,
                inequality: step::simplified(inequality, &whole)?,
            })
        };
        let requirements: Vec<Requirement> = required.filter_map(requirement).collect();
        let mut agendas = [(); 2].map(|()| Agenda {
            dependants: vec![Vec::new(); 2 * whole.len()],
            moved: Queue::new(2 * whole.len()),
            due: Queue::new(requirements.len()),
        });
        for (index, requirement) in requirements.iter().enumerate() {
            let agenda = &mut agendas[requirement.tier()];
            agenda.due.push(index);
            for (at, value) in requirement.inequality.0.iter().flatten().enumerate() {
                for &(variable, factor) in &value.terms {
                    agenda.dependants[end(variable, factor > 0)]
                        .push(Dependant { requirement: index as u32, alternative: step::bit(at) });
                }
            }
        }
        BoundsPropagator {
            variables,
            watched: vec![EVERYTHING; requirements.len()],
            entailed: Vec::new(),
            requirements,
            agendas,
            events: None,
            trail: Vec::new(),
            clause: Vec::new(),
        }
    }

    fn apply(&mut self, event: Event, level: u32, ranges: &mut [Range]) {
        let (variable, narrowed) = match event {
            Event::AtLeast(v, low) if low > ranges[v.0].low => (v, Range { low, ..ranges[v.0] }),
            Event::AtMost(v, high) if high < ranges[v.0].high => (v, Range { high, ..ranges[v.0] }),
            Event::Required(index) => {
                return self.agendas[self.requirements[index].tier()].due.push(index);
            }
            Event::Waived(index) => {
                self.watched[index] = NOTHING;
                return self.entailed.push((level, index));
            }
            _ => return,
        };
        let before = std::mem::replace(&mut ranges[variable.0], narrowed);
        if self.trail.last().is_none_or(|last| last.level != level || last.variable != variable) {
            self.trail.push(TrailEntry { level, variable, before });
        }
        let moved = end(variable, matches!(event, Event::AtMost(..)));
        self.agendas.iter_mut().for_each(|agenda| agenda.moved.push(moved));
    }

    /// Works through the agendas. After a conflict the rest stays due, so nothing goes unchecked.
    /// `undone_at` is the current decision level, if `undo` will be told when that ends.
    fn propagate_agendas(
        &mut self,
        search: &mut Search,
        undone_at: Option<u32>,
    ) -> Result<(), Conflict> {
        let variables = &mut *self.variables.borrow_mut();
        if !variables.has_work_left() {
            return Ok(());
        }
        self.clause.clear();
        for Agenda { dependants, moved, due } in &mut self.agendas {
            // A clause has set a watched literal, so clingo calls again with narrower ranges.
            if !self.clause.is_empty() {
                break;
            }
            while let Some(end) = moved.pop() {
                for &Dependant { requirement, alternative } in &dependants[end] {
                    if self.watched[requirement as usize] & alternative != 0 {
                        due.push(requirement as usize);
                    }
                }
            }
            while let Some(index) = due.pop() {
                let Requirement { literal, inequality, .. } = &self.requirements[index];
                if self.watched[index] == NOTHING {
                    continue;
                }
                variables.work += 1;
                match (step::status(inequality, &variables.current), undone_at) {
                    (Status::Entailed, Some(level)) => {
                        self.watched[index] = NOTHING;
                        self.entailed.push((level, index));
                        continue;
                    }
                    (Status::Open(alternatives), _) => {
                        self.watched[index] = alternatives;
                        continue;
                    }
                    _ => self.watched[index] = EVERYTHING,
                }
                let mut step = Step { variables, search, clause: &mut self.clause };
                step.enforce(*literal, inequality).inspect_err(|_| due.push(index))?;
            }
        }
        Ok(())
    }

    /// Maps the atoms to solver literals, and orders each variable's.
    fn all_events(
        &mut self,
        init: &mut Init,
        variables: &mut Variables,
    ) -> Result<Vec<(Literal, Event)>, Conflict> {
        let solver_literals =
            |atoms: &Vec<Literal>| atoms.iter().map(|&atom| init.solver_literal(atom)).collect();
        variables.literals = variables.atoms.iter().map(solver_literals).collect();
        let mut events = Vec::new();
        for (index, requirement) in self.requirements.iter_mut().enumerate() {
            requirement.literal = init.solver_literal(requirement.atom);
            events.push((requirement.literal, Event::Required(index)));
            events.push((-requirement.literal, Event::Waived(index)));
        }
        for (variable, chain) in (0..).map(Variable).zip(&variables.literals) {
            let range = variables.whole[variable.0];
            chain.windows(2).try_for_each(|pair| init.add_clause(&[-pair[1], pair[0]]))?;
            for (value, &literal) in (range.low + 1..).zip(chain) {
                events.push((literal, Event::AtLeast(variable, value)));
                events.push((-literal, Event::AtMost(variable, value - 1)));
            }
        }
        Ok(events)
    }
}

impl Propagator for BoundsPropagator {
    fn init(&mut self, init: &mut Init) -> Result<(), Conflict> {
        if self.events.is_some() {
            return Ok(());
        }
        let shared = Rc::clone(&self.variables);
        let variables = &mut *shared.borrow_mut();
        let mut events = self.all_events(init, variables)?;
        events.retain(|&(literal, event)| {
            let value = init.assignment().value(literal);
            match value {
                Some(true) => self.apply(event, 0, &mut variables.current),
                Some(false) => {}
                None => init.watch(literal),
            }
            value.is_none()
        });
        self.events = Some(Events::new(events));
        Ok(())
    }

    fn propagate(&mut self, search: &mut Search, changes: &[Literal]) -> Result<(), Conflict> {
        let shared = Rc::clone(&self.variables);
        let level = search.assignment().level();
        let events = self.events.take().unwrap_or_default();
        let mut variables = shared.borrow_mut();
        for &event in changes.iter().flat_map(|&literal| events.of(literal)) {
            self.apply(event, level, &mut variables.current);
        }
        variables.work += WORK_OF_A_LITERAL * changes.len() as u64;
        drop(variables);
        self.events = Some(events);
        self.propagate_agendas(search, Some(level))
    }

    fn undo(&mut self, assignment: &Assignment, _: &[Literal]) {
        let ranges = &mut self.variables.borrow_mut().current;
        let level = assignment.level();
        while let Some(entry) = self.trail.pop_if(|entry| entry.level >= level) {
            ranges[entry.variable.0] = entry.before;
        }
        while let Some((_, index)) = self.entailed.pop_if(|(since, _)| *since >= level) {
            self.watched[index] = EVERYTHING;
        }
    }

    fn check(&mut self, search: &mut Search) -> Result<(), Conflict> {
        self.propagate_agendas(search, None)
    }
}
