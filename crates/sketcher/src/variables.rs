//! Integer variables in the order encoding: one atom for each "at least `V`".

use crate::inequality::{Groups, Variable};
use crate::ranges::Range;
use crate::vocabulary::internal;
use solus_solver::{Backend, Literal, Symbol};

/// The atoms of every variable, and what the search has left of its range.
pub(crate) struct Variables {
    /// The ranges before any search.
    pub whole: Vec<Range>,
    /// The ranges under the current assignment. In an answer each is one value.
    pub current: Vec<Range>,
    /// The program literals of each variable, from "at least its second value" up.
    pub atoms: Vec<Vec<Literal>>,
    /// The same as solver literals.
    pub literals: Vec<Vec<Literal>>,
    /// What the propagator has done, in a measure that is alike on every machine.
    pub work: u64,
    /// From this much work on, the propagator enforces nothing. That ends a search soon, with an
    /// answer that is worthless. A refutation is as good as ever.
    pub most_work: u64,
}

impl Variables {
    /// Adds the choice of a value for each variable. Wide ranges ground far too slowly as rules,
    /// and the propagator adds the clauses that put each variable's atoms in order.
    /// The encodings can read the atoms of sizes, and those of positions if `name_positions`.
    pub fn declare(
        backend: &mut Backend,
        groups: &Groups,
        ranges: &[Range],
        name_positions: bool,
    ) -> Variables {
        let predicate = internal("atLeast");
        let mut atoms = Vec::new();
        for (variable, range) in (0..).map(Variable).zip(ranges) {
            let term = (variable.is_size() || name_positions).then(|| groups.term(variable));
            let name = |value: i64| {
                term.map(|term| Symbol::function(&predicate, &[term, (value as i32).into()]))
            };
            let chain: Vec<Literal> =
                (range.low + 1..=range.high).map(|v| backend.atom(name(v))).collect();
            backend.choice(&chain, &[]);
            if !variable.is_size() {
                backend.project(&chain);
            }
            atoms.push(chain);
        }
        Variables {
            whole: ranges.to_vec(),
            current: ranges.to_vec(),
            atoms,
            literals: Vec::new(),
            work: 0,
            most_work: u64::MAX,
        }
    }

    pub fn has_work_left(&self) -> bool {
        self.work < self.most_work
    }

    /// The solver literal for `variable >= value`, unless the whole range is on one side of it.
    pub fn at_least(&self, variable: Variable, value: i64) -> Option<Literal> {
        self.literals[variable.0].get(self.index(variable, value)?).copied()
    }

    /// The program literals that give the positions of the current answer.
    pub fn position_literals(&self) -> impl Iterator<Item = Literal> {
        let positions = (0..self.whole.len()).map(Variable).filter(|variable| !variable.is_size());
        positions.flat_map(|variable| {
            let atom =
                |value: i64| self.atoms[variable.0].get(self.index(variable, value)?).copied();
            let value = self.current[variable.0].low;
            atom(value).into_iter().chain(atom(value + 1).map(|above| -above))
        })
    }

    fn index(&self, variable: Variable, value: i64) -> Option<usize> {
        usize::try_from(value - self.whole[variable.0].low - 1).ok()
    }
}
