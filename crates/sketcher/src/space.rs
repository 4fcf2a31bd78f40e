//! Every sketch of a request: count them, list them, or draw some by a seed.

mod keys;
mod sample;
mod view;

mod sorted;

pub use sample::{Population, Sample};
pub use view::{Filling, Placed, SketchView};

pub use sorted::Region;

use crate::atoms::atoms;
use crate::draw::Draw;
use crate::error::{Error, refuse};
use crate::functions::Functions;
use crate::metric::Metric;
use crate::program::{Program, Stage};
use crate::reader::Reader;
use crate::request::{Request, short_name};
use crate::survey::Survey;
use crate::variables::Variables;
use crate::{concessions, mistakes};
use solus_bricks::{Problem, Sketch};
use solus_solver::{Answer, Control, Flow, Literal, Symbol};
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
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
    /// The literals that keep the style's concessions to the fewest.
    assumed: Vec<Literal>,
    notes: Vec<Problem>,
    files: Vec<PathBuf>,
    sorting: Option<Rc<sorted::Sorting>>,
}

impl Space {
    /// Reads, checks and grounds the request, and settles what its styles can have.
    pub fn new(request: &Request) -> Result<Space, Error> {
        let (program, mut has_gap) = (Program::load(request)?, false);
        let mut attempt = |lenient: bool| {
            let functions = Functions { lenient };
            let space = Survey::take(&program, functions, &mut has_gap)
                .and_then(|survey| Space::ground(request, &program, survey, functions));
            (space, has_gap)
        };
        // Leniency makes the grounding far larger, so it is only tried when it is needed.
        let mut space = match attempt(false) {
            (Err(Error::NoSolution), true) => attempt(true).0,
            (space, _) => space,
        }?;
        if program.has_preferences() {
            space.keep_only_the_best()?;
        }
        Ok(space)
    }

    /// What the styles asked for and could not have, and their rules that match nothing.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }

    /// The files that were read, included ones too.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// The number of sketches.
    pub fn count(&mut self) -> Result<u64, Error> {
        let mut count = 0;
        self.scan(&Region::whole(), |_| {
            count += 1;
            Flow::Continue(())
        })?;
        Ok(count)
    }

    /// Visits every sketch once, in a fixed order.
    pub fn enumerate(&mut self, mut visit: impl FnMut(Sketch) -> Flow) -> Result<(), Error> {
        self.scan(&Region::whole(), |view| visit(view.sketch()))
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
        let mut seeds = fastrand::Rng::with_seed(seed);
        // Each sketch is ruled out only under this literal, which leaves the space whole.
        let mut unseen = None;
        for _ in 0..MOST_SEPARATE_DRAWS {
            let mut seen = None;
            self.search(Some(seeds.u64(..)), unseen.as_slice(), |found| {
                seen = visit(found.sketch()).is_continue().then(|| found.look());
                Flow::Break(())
            })?;
            let Some(mut look) = seen else { return Ok(()) };
            self.control.with_backend(|backend| {
                look.push(*unseen.get_or_insert_with(|| {
                    let guard = backend.atom(None);
                    backend.choice(&[guard], &[]);
                    guard
                }));
                backend.rule(None, &look);
            })?;
        }
        self.search(None, unseen.as_slice(), |found| visit(found.sketch()))
    }

    /// The sketch that a search with this seed finds first, and its metrics.
    pub(crate) fn measured_sketch(&mut self, seed: u64) -> Result<(Sketch, Vec<Metric>), Error> {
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
        let Space { control, variables, reader, looks, assumed, .. } = self;
        control.solve(&[assumed, also_assumed].concat(), |answer| {
            visit(&Found { answer, variables: &variables.borrow(), reader, looks })
        })?;
        Ok(())
    }

    fn ground(
        request: &Request,
        program: &Program,
        survey: Survey,
        functions: Functions,
    ) -> Result<Space, Error> {
        let mut control = Control::new(&["--models=0", "--opt-mode=ignore"])?;
        let Survey { room, library, mut notes } = survey;
        let call = |name: &str, arguments: &[Symbol]| functions.call(name, arguments);
        let variables = room.ground(program, Stage::Placement, &mut control, &call)?;
        refuse(mistakes::unknown_colours(program, &control))?;

        let mut blank = Sketch::default();
        (blank.model, blank.styles) =
            (short_name(&request.model), request.styles.iter().map(short_name).collect());
        let reader = Reader::new(&control, program, &room.groups, library, blank);
        let looks = atoms::<2>(&control, "look").into_iter().filter(|(_, atom)| !atom.is_fact);
        let looks: Vec<Literal> = looks.map(|(_, atom)| atom.literal).collect();
        let concessions = concessions::read(&control);
        // Any seed will do for settling: a draw spreads groups out, and so meets few conflicts.
        let seed = Rc::new(Cell::new(Some(0)));
        let draw = Draw::new(&control, Rc::clone(&variables), Rc::clone(&seed));
        control.register(draw)?;
        control.with_backend(|backend| {
            // With no atom to project onto, clingo would tell all answers apart.
            let never = backend.atom(None);
            // Unless a rule mentions it, the solver gives its number to a helper atom of its own.
            backend.rule(None, &[never]);
            backend.project(&[&looks[..], &[never]].concat());
        })?;

        let (assumed, conceded) = concessions::settle(&mut control, &concessions, program)?;
        notes.extend(conceded);
        let files = program.sources().paths().map(PathBuf::from).collect();
        Ok(Space { control, variables, seed, reader, looks, assumed, notes, files, sorting: None })
    }

    /// Finds the least cost of the files' preferences, and holds later searches to it.
    fn keep_only_the_best(&mut self) -> Result<(), Error> {
        let mut least = Vec::new();
        self.seed.set(None);
        self.control.configure("solve.opt_mode", "opt")?;
        self.control.solve(&self.assumed, |answer| {
            least = answer.costs();
            if least.is_empty() { Flow::Break(()) } else { Flow::Continue(()) }
        })?;
        let bounds: String = least.iter().map(|cost| format!(",{cost}")).collect();
        Ok(self.control.configure("solve.opt_mode", &format!("enum{bounds}"))?)
    }
}

/// An answer, while the search waits.
struct Found<'a> {
    answer: &'a Answer,
    variables: &'a Variables,
    reader: &'a Reader,
    looks: &'a [Literal],
}

impl Found<'_> {
    fn sketch(&self) -> Sketch {
        self.reader.sketch(self.answer, &self.variables.current)
    }

    /// Program literals that all hold in just the answers that look like this one.
    fn look(&self) -> Vec<Literal> {
        let signed = |&atom: &Literal| if self.answer.holds(atom) { atom } else { -atom };
        self.looks.iter().map(signed).chain(self.variables.position_literals()).collect()
    }
}
