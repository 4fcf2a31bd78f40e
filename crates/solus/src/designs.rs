//! The designs of a project, whichever language its model is in.

mod copied_rules;
mod derivations;
mod file_shapes;
mod texts;
mod unstyled;

pub(crate) use texts::Texts;

use crate::design::{Design, Shared};
use crate::error::Error;
use crate::marks::Marks;
use crate::model::Model;
use crate::smooth::Smooth;
use solus_bricks::{Place, Problem};
use solus_sketcher::{
    Flow, GeneratedSketch, GeneratedSketches, Region, Request, SketchView, Source, Space,
};
use std::collections::HashSet;
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::sync::Arc;
use texts::StyledRules;

/// The designs of a [`Project`](crate::Project). They stay on the thread that opened them.
pub struct Designs {
    origin: Origin,
    shared: Arc<Shared>,
}

enum Origin {
    Solved(Request, Box<Space>),
    Derived(StyledRules),
}

/// Designs as a study takes them.
pub(crate) enum Sketches {
    Solved(Request, Box<Space>),
    Generated(GeneratedSketches),
}

impl Designs {
    /// `name` is what a message calls the model as a whole.
    pub(crate) fn open(model: Model, name: &str, texts: &Texts) -> Result<Designs, Error> {
        let (is_plain_model_whole, origin) = match model {
            Model::Rules(file) => {
                let rules = texts.style_rules(&file)?;
                (unstyled::of_rules(&rules.derivations, texts), Origin::Derived(rules))
            }
            Model::Facts(_) if texts.scale.is_some() => {
                let problem = Problem::new("--scale is for shape rules, and this model has none");
                return Err(problem.into());
            }
            Model::Facts(_) if texts.guide.is_some() => {
                let problem = Problem::new("a guide is for shape rules, and this model has none");
                return Err(problem
                    .hint("try it on a .rule file, or on `tree`")
                    .at(Place::file(name))
                    .into());
            }
            Model::Facts(source) => {
                (unstyled::of_model(&source, texts), solve(texts.request(source), name)?)
            }
        };
        let notes = match &origin {
            Origin::Solved(_, space) => space.notes(),
            Origin::Derived(rules) => rules.derivations.grammar.notes(),
        };
        let shared = Shared {
            notes: notes.to_vec(),
            brick_plugins: texts.brick_plugins.clone(),
            is_plain_model_whole,
        };
        Ok(Designs { origin, shared: Arc::new(shared) })
    }

    /// The notes that hold for every design.
    pub fn notes(&self) -> &[Problem] {
        &self.shared.notes
    }

    /// Whether the designs can be counted and listed. Those of shape rules cannot.
    pub fn is_countable(&self) -> bool {
        matches!(self.origin, Origin::Solved(..))
    }

    /// The design that a seed picks.
    pub fn by_seed(&mut self, seed: u64) -> Result<Design, Error> {
        match &mut self.origin {
            Origin::Solved(_, space) => {
                let mut design = None;
                space.draw_with_notes(seed, |sketch, notes| {
                    design = Some(Design::new(sketch, notes, &self.shared));
                    Flow::Break(())
                })?;
                Ok(design.ok_or(solus_sketcher::Error::NoSolution)?)
            }
            Origin::Derived(rules) => derived(rules, generate(rules, seed, None)?, &self.shared),
        }
    }

    /// The design that has this key in a [`Study`](crate::Study).
    pub fn by_key(&mut self, key: &str) -> Result<Design, Error> {
        match &mut self.origin {
            Origin::Solved(_, space) => Ok(space.view(key, |view| solved(view, &self.shared))?),
            Origin::Derived(rules) => derived(rules, generate(rules, 0, Some(key))?, &self.shared),
        }
    }

    /// The number of designs.
    pub fn count(&mut self) -> Result<u64, Error> {
        Ok(self.space()?.count()?)
    }

    /// Visits every design in a fixed order, until `visit` fails. Gives the number visited.
    pub fn each(&mut self, visit: impl FnMut(Design) -> Result<(), Error>) -> Result<u64, Error> {
        let shared = self.shared.clone();
        let mut visits = Visits::new(u64::MAX, visit);
        self.space()?.scan(&Region::whole(), |view| visits.add(solved(view, &shared)))?;
        visits.outcome
    }

    /// Visits `wanted` different designs, or as many as there are, until `visit` fails. Gives the
    /// number visited.
    pub fn draw(
        &mut self,
        wanted: u64,
        seed: u64,
        visit: impl FnMut(Design) -> Result<(), Error>,
    ) -> Result<u64, Error> {
        let mut visits = Visits::new(wanted, visit);
        let shared = &self.shared;
        match &mut self.origin {
            _ if wanted == 0 => {}
            Origin::Solved(_, space) => {
                space.draw_with_notes(seed, |sketch, notes| {
                    visits.add(Design::new(sketch, notes, shared))
                })?;
            }
            Origin::Derived(rules) => {
                generate_distinct(rules, seed, shared, |design| visits.add(design))?;
            }
        }
        visits.outcome
    }

    /// The smooth model that shape rules derive for a key or else for a seed.
    pub(crate) fn mesh(&self, seed: u64, key: Option<&str>) -> Result<Smooth, Error> {
        let Origin::Derived(rules) = &self.origin else {
            unreachable!("a project asks only shape rules for a mesh")
        };
        let mut notes = self.notes().to_vec();
        let mut number = seed;
        // A sketch is made only if something must judge it, since a mesh can be too large for one.
        if key.is_some() || !rules.is_alone {
            let sketch = generate(rules, seed, key).map_err(|error| error.after_notes(&notes))?;
            notes.extend(sketch.notes);
            number = sketch.number;
        }
        match rules.derivations.get(number).and_then(|it| Ok((it.mesh()?, Marks(Some(it))))) {
            Ok((mesh, marks)) => Ok(Smooth { marks, ..Smooth::new(mesh, notes) }),
            Err(error) => Err(Error::from(error).after_notes(&notes)),
        }
    }

    /// The files of the model, the styles and the sketch's plug-ins, with all that they include.
    pub(crate) fn inputs(&self) -> &[PathBuf] {
        match &self.origin {
            Origin::Solved(_, space) => space.files(),
            Origin::Derived(rules) => &rules.inputs,
        }
    }

    pub(crate) fn brick_plugins(&self) -> &[Source] {
        &self.shared.brick_plugins
    }

    pub(crate) fn into_sketches(self) -> Sketches {
        match self.origin {
            Origin::Solved(request, space) => Sketches::Solved(request, space),
            Origin::Derived(rules) => Sketches::Generated(rules.sketches),
        }
    }

    /// The space of a model. For shape rules it is an error, with what to do instead.
    pub(crate) fn space_or(&mut self, remedy: &str) -> Result<&mut Space, Problem> {
        match &mut self.origin {
            Origin::Solved(_, space) => Ok(space),
            Origin::Derived(rules) => {
                let message = "the derivations of shape rules cannot be listed or counted";
                Err(Problem::new(message).hint(remedy).at(Place::file(&rules.file)))
            }
        }
    }

    fn space(&mut self) -> Result<&mut Space, Problem> {
        self.space_or("draw some with -n")
    }
}

fn solve(request: Request, name: &str) -> Result<Origin, Error> {
    match Space::new(&request) {
        Ok(space) => Ok(Origin::Solved(request, Box::new(space))),
        Err(solus_sketcher::Error::NoSolution) => Err(Error::unsolved_model(request, name)),
        Err(other) => Err(other.into()),
    }
}

fn solved(view: &SketchView, shared: &Arc<Shared>) -> Design {
    Design::new(view.sketch(), view.notes(), shared)
}

fn derived(
    rules: &StyledRules,
    generated: GeneratedSketch,
    shared: &Arc<Shared>,
) -> Result<Design, Error> {
    let GeneratedSketch { number, sketch, notes, .. } = generated;
    Ok(Design::new(sketch, notes, shared).of_derivation(number, rules.derivations.get(number)?))
}

/// The styled derivation of a key or else of a seed.
fn generate(rules: &StyledRules, seed: u64, key: Option<&str>) -> Result<GeneratedSketch, Error> {
    let sketches = &rules.sketches;
    let generated = key.map_or_else(|| sketches.sketch(seed), |key| sketches.pick(key));
    generated.map_err(|error| match error {
        solus_sketcher::Error::NoSolution => {
            let number = key.and_then(|key| key.parse().ok()).unwrap_or(seed);
            Error::unsolved_rules(sketches, number, &rules.file)
        }
        other => other.into(),
    })
}

/// Visits the different sketches of the seeds from `seed` on, until new ones stop coming.
fn generate_distinct(
    rules: &StyledRules,
    mut seed: u64,
    shared: &Arc<Shared>,
    mut visit: impl FnMut(Design) -> Flow,
) -> Result<(), Error> {
    let hasher = RandomState::new();
    let mut seen = HashSet::new();
    let mut repeats = 0;
    while repeats < GeneratedSketches::ATTEMPTS {
        let generated = generate(rules, seed, None)?;
        let is_new = seen.insert(hasher.hash_one(generated.sketch.to_json_line()));
        if is_new && visit(derived(rules, generated, shared)?).is_break() {
            break;
        }
        repeats = if is_new { 0 } else { repeats + 1 };
        seed = seed.wrapping_add(1);
    }
    Ok(())
}

/// A caller's visitor, which may fail, as the sketcher's, which may only stop.
struct Visits<F> {
    wanted: u64,
    visit: F,
    /// The number of visits so far, or how the last one failed.
    outcome: Result<u64, Error>,
}

impl<F: FnMut(Design) -> Result<(), Error>> Visits<F> {
    fn new(wanted: u64, visit: F) -> Visits<F> {
        Visits { wanted, visit, outcome: Ok(0) }
    }

    fn add(&mut self, design: Design) -> Flow {
        if let Ok(count) = self.outcome {
            self.outcome = (self.visit)(design).map(|()| count + 1);
        }
        match self.outcome {
            Ok(count) if count < self.wanted => Flow::Continue(()),
            _ => Flow::Break(()),
        }
    }
}
