//! The retellings of a request.

use crate::clash::negotiate;
use crate::error::Error;
use crate::functions::Functions;
use crate::mistakes;
use crate::ontology::Ontology;
use crate::program::{Layer, Program, Stated};
use crate::request::Request;
use crate::retelling::{Retelling, Shared};
use crate::story::Story;
use crate::vocabulary::{Purpose, purpose};
use solus_bricks::{Place, Problem, seed};
use solus_solver::{Answer, Control, Flow, Symbol};
use std::collections::BTreeSet;
use std::sync::Arc;

/// The changes are many and independent, which is what the search by unsatisfiable cores is good at.
const LEAST_CHANGE: [&str; 3] =
    ["--models=0", "--opt-strategy=usc,oll,disjoint,succinct,stratify", "--opt-usc-shrink=bin"];
/// After this many draws in a row that bring nothing new, the rest are listed in order.
const PATIENCE: usize = 8;

/// Every retelling that changes as little as can be.
pub struct Space {
    program: Program,
    functions: Functions,
    /// The rules that gave way to a later style's.
    waived: BTreeSet<usize>,
    shared: Arc<Shared>,
    notes: Vec<Problem>,
}

impl Space {
    /// Reads and checks the files. It fails if there is no retelling.
    pub fn new(request: &Request) -> Result<Space, Error> {
        let program = Program::load(request)?;
        let (stated, mut problems) = program.facts()?;
        let ontology = Ontology::new(&stated);
        problems.extend(mistakes::find(&program, &stated, &ontology));
        let of_story = stated
            .iter()
            .map(|each| each.fact)
            .filter(|&fact| purpose_of(fact) == Some(Purpose::Story));
        let original = Story::new(of_story.collect());
        if !original.facts.iter().any(|fact| fact.name() == "event") {
            let hint = "a story has facts such as `character(elf). event(1, elf, does(sing)).`";
            problems.push(
                Problem::new("this story has no events")
                    .hint(hint)
                    .at(Place::file(request.story.name())),
            );
        }
        let notes = program.refuse(problems)?;

        let functions = Functions::new(&original, &ontology);
        let is_own = |each: &&Stated| {
            each.layer != Layer::Ontology && purpose_of(each.fact) == Some(Purpose::Ontology)
        };
        let own_ontology = stated.iter().filter(is_own).map(|each| each.fact).collect();
        let shared =
            Arc::new(Shared::new(request, &program, &stated, original, ontology, own_ontology));
        let mut space = Space { program, functions, waived: BTreeSet::new(), shared, notes };
        let mut control = space.ground(&["--opt-mode=ignore"], &space.waived, 0)?;
        space.notes.extend(space.unmatched(&stated, &control));
        if !control.solve(&[], |_| Flow::Break(()))?.satisfiable {
            let (waived, notes) = negotiate(&space.program, |left_out| {
                let mut control = space.ground(&["--opt-mode=ignore"], left_out, 0)?;
                Ok(control.solve(&[], |_| Flow::Break(()))?.satisfiable)
            })?;
            space.waived = waived;
            space.notes.extend(notes);
        }
        Ok(space)
    }

    /// What the files say to no effect, and the rules that gave way.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }

    /// The retelling that a seed picks.
    pub fn retelling(&self, seed: u64) -> Result<Retelling, Error> {
        let options = [&LEAST_CHANGE[..], &["--heuristic=Domain"]].concat();
        let mut best = Vec::new();
        self.ground(&options, &self.waived, seed)?.solve(&[], |answer| {
            best = answer.shown();
            // With nothing to choose between, clingo has no costs and would list every answer.
            if answer.costs().is_empty() { Flow::Break(()) } else { Flow::Continue(()) }
        })?;
        Ok(Retelling::new(&self.shared, &best))
    }

    /// How many retellings there are. It takes time in proportion to that number.
    pub fn count(&self) -> Result<u64, Error> {
        let mut count = 0;
        self.each_answer(|_| {
            count += 1;
            Flow::Continue(())
        })?;
        Ok(count)
    }

    /// Visits every retelling, until `visit` breaks off.
    pub fn each(&self, mut visit: impl FnMut(Retelling) -> Flow) -> Result<(), Error> {
        self.each_answer(|answer| visit(Retelling::new(&self.shared, &answer.shown())))
    }

    /// Visits `wanted` different retellings, or all if there are fewer. The first is that of the seed.
    pub fn draw(
        &self,
        wanted: u64,
        seed: u64,
        mut visit: impl FnMut(Retelling) -> Flow,
    ) -> Result<(), Error> {
        let mut seen = BTreeSet::new();
        let mut offer = |retelling: Retelling| {
            let is_new = seen.insert(retelling.key());
            let is_done = is_new && visit(retelling).is_break() || seen.len() as u64 >= wanted;
            (is_new, is_done)
        };
        let mut repeats = 0;
        for number in 0..wanted.min(Space::MOST_DRAWN) * 2 {
            let (is_new, is_done) =
                offer(self.retelling(if number == 0 { seed } else { seed::mix(seed, number) })?);
            repeats = if is_new { 0 } else { repeats + 1 };
            if is_done {
                return Ok(());
            } else if repeats == PATIENCE {
                break;
            }
        }
        match wanted {
            0 => Ok(()),
            _ => self.each(
                |retelling| if offer(retelling).1 { Flow::Break(()) } else { Flow::Continue(()) },
            ),
        }
    }

    /// A draw grounds the program anew, so beyond about this many the rest are neighbours.
    const MOST_DRAWN: u64 = 50;

    fn each_answer(&self, mut visit: impl FnMut(&Answer) -> Flow) -> Result<(), Error> {
        let options = [&LEAST_CHANGE[..], &["--opt-mode=optN", "--project"]].concat();
        self.ground(&options, &self.waived, 0)?.solve(&[], |answer| {
            match answer.is_optimal() || answer.costs().is_empty() {
                true => visit(answer),
                false => Flow::Continue(()),
            }
        })?;
        Ok(())
    }

    fn ground(
        &self,
        options: &[&str],
        left_out: &BTreeSet<usize>,
        seed: u64,
    ) -> Result<Control, Error> {
        let mut control = Control::new(options)?;
        self.program.ground(&mut control, left_out, &|name, arguments| {
            self.functions.call(&self.program, &self.shared.ontology, seed, (name, arguments))
        })?;
        Ok(control)
    }

    /// One note for the additions that are for no one. To remove what is not there is no mistake.
    fn unmatched(&self, stated: &[Stated], control: &Control) -> Option<Problem> {
        let matched = Vec::from_iter(
            control.atoms("matched", 1).iter().map(|atom| atom.symbol.arguments()[0]),
        );
        let is_idle = |each: &&Stated| {
            each.fact.name() == "styleAdd" && !matched.contains(&(each.statement as i32).into())
        };
        let idle = Vec::from_iter(stated.iter().filter(is_idle));
        let targets = BTreeSet::from_iter(idle.iter().map(|each| each.fact.arguments()[1]));
        let message = format!(
            "no character is {}, so nothing is added for one",
            solus_bricks::words::quoted(targets, "or")
        );
        Some(self.program.problem(idle.first()?, message).as_note())
    }
}

fn purpose_of(fact: Symbol) -> Option<Purpose> {
    purpose((fact.name(), fact.arguments().len()))
}
