//! The second grounding: the whole program, with a variable for each position and size.

use crate::atoms::atoms;
use crate::error::Error;
use crate::inequality::{Groups, Inequality, Variable};
use crate::program::Program;
use crate::program::stages::Stage;
use crate::propagator::BoundsPropagator;
use crate::ranges::Range;
use crate::variables::Variables;
use solus_solver::{Backend, Control, Literal, Symbol};
use std::cell::RefCell;
use std::rc::Rc;

/// Where the groups can be.
pub(crate) struct Domains {
    pub groups: Groups,
    /// For each variable, a range that holds its value in every sketch.
    pub ranges: Vec<Range>,
    /// The pairs of groups that placement must keep apart, in both orders.
    pub near: Vec<(usize, usize)>,
}

impl Domains {
    /// Grounds a stage that has positions, and registers the propagator.
    pub fn ground(
        &self,
        program: &Program,
        stage: Stage,
        control: &mut Control,
        functions: &dyn Fn(&str, &[Symbol]) -> Vec<Symbol>,
    ) -> Result<Rc<RefCell<Variables>>, Error> {
        let Domains { groups, ranges, near } = self;
        let reads_positions = program.reads_positions();
        let variables = control
            .with_backend(|backend| Variables::declare(backend, groups, ranges, reads_positions))?;
        let tuple = |terms: &[Symbol]| Symbol::function("", terms);
        let range = |(variable, range): (Variable, &Range)| {
            tuple(&[groups.term(variable), (range.low as i32).into(), (range.high as i32).into()])
        };
        program.ground(stage, control, &|name, arguments| match name {
            "ranges" => (0..).map(Variable).zip(ranges).map(range).collect(),
            "near" => {
                near.iter().map(|&(a, b)| tuple(&[groups.names[a], groups.names[b]])).collect()
            }
            "readsPositions" => vec![i32::from(reads_positions).into()],
            _ => functions(name, arguments),
        })?;
        let mut required: Vec<(Literal, Inequality)> = Vec::new();
        for ([term], atom) in atoms(control, "require") {
            required.extend(groups.inequalities(term).into_iter().map(|each| (atom.literal, each)));
        }
        if matches!(stage, Stage::Explanation | Stage::Negotiation) {
            control.with_backend(|backend| required.extend(split(backend, &required)))?;
        }
        let variables = Rc::new(RefCell::new(variables));
        control.register(BoundsPropagator::new(Rc::clone(&variables), required.into_iter()))?;
        Ok(variables)
    }
}

/// Gives each way of meeting a disjunction an atom. The solver can then rule a way out for good,
/// where it would otherwise try it at every position.
fn split(backend: &mut Backend, required: &[(Literal, Inequality)]) -> Vec<(Literal, Inequality)> {
    let mut ways = Vec::new();
    for (literal, inequality) in required.iter().filter(|(_, each)| each.as_linear().is_none()) {
        let alternatives = inequality.alternatives();
        let atoms: Vec<Literal> = alternatives.iter().map(|_| backend.atom(None)).collect();
        backend.choice(&atoms, &[*literal]);
        let no_way: Vec<Literal> = atoms.iter().map(|way| -way).chain([*literal]).collect();
        backend.rule(None, &no_way);
        ways.extend(atoms.into_iter().zip(alternatives.into_iter().map(Inequality::non_negative)));
    }
    ways
}
