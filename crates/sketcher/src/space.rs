//! Every sketch of a request: count them, list them, or draw some by a seed.

mod choice_table;
mod forecast;
mod found;
mod keys;
mod leeway;
mod reservoir;
pub(crate) mod sample;
pub(crate) mod sorted;
mod sorting;
pub(crate) mod view;

use crate::any_model::AnyModelFiles;
use crate::atoms::{atoms, open_atoms};
use crate::concessions::{self, Optimum};
use crate::draw::SeededHeuristic;
use crate::error::{Error, refuse};
use crate::functions::Functions;
use crate::metric::Metric;
use crate::mistakes;
use crate::program::Program;
use crate::program::stages::Stage;
use crate::reader::Reader;
use crate::removal::Removals;
use crate::request::{Request, short_name};
use crate::survey::Survey;
use crate::variables::Variables;
use found::Found;
pub(crate) use leeway::Yielding;
use solus_bricks::{Problem, Sketch};
use solus_solver::{Control, Flow, Literal, Symbol};
use sorting::Sorting;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;
use std::rc::Rc;

/// How many sketches [`Space::draw`] searches for one by one. Each costs a search of its own.
const MOST_SEPARATE_DRAWS: usize = 250;

/// The sketches of a request, of which there is at least one. Where a file states preferences,
/// they are the sketches that meet them best.
pub struct Space {
    control: Control,
    variables: Rc<RefCell<Variables>>,
    seed: Rc<Cell<Option<u64>>>,
    reader: Reader,
    /// With the positions, the program literals that tell sketches apart.
    looks: Vec<Literal>,
    /// The fewest concessions that the styles need, and the literals that keep searches to those.
    optimum: Optimum,
    for_any_model: AnyModelFiles,
    notes: Vec<Problem>,
    files: Vec<PathBuf>,
    sorting: Option<Rc<Sorting>>,
}

impl Space {
    /// Reads, checks and grounds the request, and settles what its styles can have.
    pub fn new(request: &Request) -> Result<Space, Error> {
        Space::open(request, Yielding::Allowed)
    }

    pub(crate) fn open(request: &Request, yielding: Yielding) -> Result<Space, Error> {
        let program = Program::load(request)?;
        let space = Space::of(request, &program, yielding);
        let mut space = space.map_err(|error| program.with_causes(error))?;
        let of_files = program.notes();
        // The notes of a copy's model have come up again in the survey of the whole.
        space.notes.retain(|note| !of_files.contains(note));
        space.notes.splice(..0, of_files);
        Ok(space)
    }

    pub(crate) fn of(
        request: &Request,
        program: &Program,
        yielding: Yielding,
    ) -> Result<Space, Error> {
        let mut space = Space::with_leeway(request, program, yielding)?;
        if program.has_preferences() {
            space.keep_only_the_best()?;
        }
        Ok(space)
    }

    /// Solves with the leeway that the functions give, and no more.
    fn attempt(
        request: &Request,
        program: &Program,
        functions: &mut Functions,
    ) -> Result<Space, Error> {
        match Space::solve(request, program, functions) {
            // The model's own rules may need a removed group that none of its relations does.
            Err(Error::NoSolution | Error::Input(_)) if program.removes() => {
                functions.frames_all = true;
                Space::solve(request, program, functions)
            }
            outcome => outcome,
        }
    }

    /// What the files say to no effect, and what the styles asked for and could not have.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }

    /// The files that were read, included ones too.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// One sketch, picked by the seed.
    pub fn sketch(&mut self, seed: u64) -> Result<Sketch, Error> {
        let mut sketch = None;
        self.draw(seed, |drawn| {
            sketch = Some(drawn);
            Flow::Break(())
        })?;
        sketch.ok_or(Error::NoSolution)
    }

    /// Visits distinct sketches until told to stop or none is left. The first 250 are drawn from
    /// all over the space, and any more are each other's neighbours.
    pub fn draw(&mut self, seed: u64, mut visit: impl FnMut(Sketch) -> Flow) -> Result<(), Error> {
        self.draw_with_notes(seed, |sketch, _| visit(sketch))
    }

    /// The same, with notes on the groups that a removal moved or took with it in each sketch.
    pub fn draw_with_notes(
        &mut self,
        seed: u64,
        mut visit: impl FnMut(Sketch, Vec<Problem>) -> Flow,
    ) -> Result<(), Error> {
        let mut seen = HashSet::new();
        let mut visit = |found: &Found| match found.is_new(&mut seen) {
            true => visit(found.sketch(), found.notes()),
            false => Flow::Continue(()),
        };
        let mut seeds = fastrand::Rng::with_seed(seed);
        // Each sketch is ruled out only under this literal, which leaves the space whole.
        let mut unseen = None;
        for _ in 0..MOST_SEPARATE_DRAWS {
            let mut look = None;
            self.search(Some(seeds.u64(..)), unseen.as_slice(), |found| {
                look = visit(found).is_continue().then(|| found.look());
                Flow::Break(())
            })?;
            let Some(mut look) = look else { return Ok(()) };
            self.control.with_backend(|backend| {
                let guard = *unseen.get_or_insert_with(|| {
                    let guard = backend.atom(None);
                    backend.choice(&[guard], &[]);
                    guard
                });
                look.push(guard);
                backend.rule(None, &look);
            })?;
        }
        self.search(None, unseen.as_slice(), visit)
    }

    /// The sketch that a search with this seed finds first, and its metrics. Its notes are added.
    pub(crate) fn measured_sketch(
        &mut self,
        seed: u64,
        notes: &mut Vec<Problem>,
    ) -> Result<(Sketch, Vec<Metric>), Error> {
        let mut stated = atoms::<2>(&self.control, "metric");
        stated.sort_by_key(|(arguments, _)| *arguments);
        let mut sketch = None;
        let mut values: BTreeMap<Symbol, Vec<Symbol>> = BTreeMap::new();
        self.search(Some(seed), &[], |found| {
            for &([name, value], atom) in &stated {
                let holds = atom.is_fact || found.answer.holds(atom.literal);
                values.entry(name).or_default().extend(holds.then_some(value));
            }
            sketch = Some(found.sketch());
            notes.extend(found.notes());
            Flow::Break(())
        })?;
        let sketch = sketch.ok_or(Error::NoSolution)?;
        let mut metrics = Vec::new();
        for (name, values) in values {
            let definition = self.reader.metric(name);
            let first = values.first().and_then(|value| value.as_number());
            let value = definition.value(values.len(), first)?;
            metrics.push(Metric { name: definition.name, place: definition.place, value });
        }
        Ok((sketch, metrics))
    }

    fn search(
        &mut self,
        seed: Option<u64>,
        also_assumed: &[Literal],
        mut visit: impl FnMut(&Found) -> Flow,
    ) -> Result<(), Error> {
        self.seed.set(seed);
        self.control.configure("solve.project", if seed.is_some() { "no" } else { "project" })?;
        let Space { control, variables, reader, looks, optimum, .. } = self;
        control.solve(&[&optimum.assumed, also_assumed].concat(), |answer| {
            visit(&Found::new(answer, &variables.borrow(), reader, looks))
        })?;
        Ok(())
    }

    fn ground(
        request: &Request,
        program: &Program,
        survey: Survey,
        functions: &Functions,
        stage: Stage,
    ) -> Result<Space, Error> {
        let mut control = Control::new(&["--models=0", "--opt-mode=ignore"])?;
        let Survey { domains, library, for_any_model, notes, frames } = survey;
        let has_frames = !frames.is_empty();
        let functions = &Functions { frames: Some(frames), ..functions.clone() };
        let call = |name: &str, arguments: &[Symbol]| functions.call(name, arguments);
        let variables = domains.ground(program, stage, &mut control, &call)?;
        refuse(mistakes::unknown_colours(program, &control))?;

        let mut blank = Sketch::default();
        blank.model = short_name(&request.model);
        blank.styles = request.styles.iter().map(short_name).collect();
        let removals = Removals::read(&control, program, &domains.groups, has_frames, functions);
        let reader = Reader::new(&control, program, &domains.groups, library, blank, removals);
        let looks: Vec<Literal> =
            open_atoms::<2>(&control, "look").iter().map(|(_, atom)| atom.literal).collect();
        let concessions = concessions::read(&control);
        // Any seed will do for the concessions: a draw spreads groups out, and so meets few conflicts.
        let seed = Rc::new(Cell::new(Some(0)));
        let draw = SeededHeuristic::new(&control, Rc::clone(&variables), Rc::clone(&seed));
        control.register(draw)?;
        control.with_backend(|backend| {
            // With no atom to project onto, clingo would tell all answers apart.
            let never = backend.atom(None);
            // Unless a rule mentions it, the solver gives its number to a helper atom of its own.
            backend.rule(None, &[never]);
            backend.project(&[&looks[..], &[never]].concat());
        })?;

        let optimum = concessions::minimise(&mut control, &concessions)?;
        Ok(Space {
            control,
            variables,
            seed,
            reader,
            looks,
            optimum,
            for_any_model,
            notes,
            files: program.paths(),
            sorting: None,
        })
    }

    /// Finds the least cost of the files' preferences, and holds later searches to it.
    fn keep_only_the_best(&mut self) -> Result<(), Error> {
        let mut least = Vec::new();
        self.seed.set(None);
        self.control.configure("solve.opt_mode", "opt")?;
        self.control.solve(&self.optimum.assumed, |answer| {
            least = answer.costs();
            if least.is_empty() { Flow::Break(()) } else { Flow::Continue(()) }
        })?;
        let bounds: String = least.iter().map(|cost| format!(",{cost}")).collect();
        Ok(self.control.configure("solve.opt_mode", &format!("enum{bounds}"))?)
    }
}
