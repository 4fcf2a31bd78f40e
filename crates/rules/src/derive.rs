//! Applies the rules, from the lots down to solids.

mod buds;
mod inserts;
mod steps;
mod terminals;

pub(crate) use buds::rehearse;

use crate::chance::Chances;
use crate::error::Error;
use crate::evaluate::{Context, Value};
use crate::grammar::Grammar;
use crate::guided::Guidance;
use crate::module::{Module, SaltedRule, rule_hash};
use crate::number::LARGEST;
use crate::rule_paths::{RulePath, RulePaths};
use crate::scope::Scope;
use crate::solid::{ShapeMaterial, Terminal};
use crate::span::{Fault, Span};
use crate::syntax::{Branch, Guard, Handle, Outlook, Rule};
use buds::{Bud, ROOT};
use fastrand::Rng;
use glam::DAffine3;
use rustc_hash::FxHashMap;
use solus_bricks::seed::{self, mix};
use solus_bricks::{Colour, Place, Problem};
use solus_guide::growing::Choice;
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;
use std::sync::Arc;

/// The most rules in a chain from a lot to a solid.
const DEEPEST: u32 = 1000;
/// The most shapes of one derivation, those on the way included.
const MOST_SHAPES: usize = 4_000_000;

/// The solids that a grammar gives for one seed.
pub struct Derivation {
    pub(crate) title: String,
    pub(crate) place: Place,
    pub(crate) scale: f64,
    pub(crate) terminals: Vec<Terminal>,
    /// What `comp` has taken apart into the faces of a round tower, with its number of sides.
    pub(crate) towers: Vec<(DAffine3, usize)>,
    pub(crate) paths: RulePaths,
    pub(crate) notes: BTreeSet<Problem>,
    pub(crate) guidance: Option<Guidance>,
}

impl Grammar {
    /// The solids for a seed. Each shape draws its own random numbers, so a change to one rule
    /// leaves the shapes that it does not touch as they were.
    ///
    /// A [guided](Grammar::guided) grammar searches instead, and the seed picks among what suits
    /// the guide.
    pub fn derive(&self, seed: u64) -> Result<Derivation, Error> {
        match &self.searcher {
            Some(searcher) => self.search(searcher, seed),
            None => self.derive_by(seed, None),
        }
    }

    pub(crate) fn derive_by(
        &self,
        seed: u64,
        choices: Option<&Choices>,
    ) -> Result<Derivation, Error> {
        let mut shared = SharedState { seed, scale: self.scale, ..SharedState::default() };
        let terminals = Deriver::derive(&mut shared, &self.main, seed, choices)?;
        Ok(Derivation {
            title: self.main.file.title(),
            place: self.main.file.whole(),
            scale: self.scale,
            terminals,
            towers: shared.towers,
            paths: shared.paths,
            notes: shared.notes.into_values().collect(),
            guidance: None,
        })
    }
}

/// What a search has chosen, by the seed that the shape would have had.
pub(crate) type Choices = FxHashMap<u64, Choice>;

/// Who makes the choices of the rules.
enum Steering<'a> {
    /// Each shape's seed.
    Free,
    /// Nobody yet: they are set aside for a search.
    Rehearsed(Vec<Bud<'a>>),
    Chosen(&'a Choices),
}

#[derive(Clone)]
pub(crate) struct Shape {
    scope: Scope,
    /// The latest material of each name that was set on the way to it. The last is its own.
    materials: Rc<[Arc<ShapeMaterial>]>,
    path: RulePath,
    seed: u64,
    /// The number of rules that led to it.
    depth: u32,
    /// Whether a search wants it to come to an end.
    wraps_up: bool,
    /// The loop bits of the handles since its last choice, or since it began to wrap up.
    loops_passed: u64,
}

/// What the main file's derivation shares with those of the files that it inserts.
#[derive(Default)]
struct SharedState {
    seed: u64,
    scale: f64,
    /// Whether only the boxes of the solids are wanted.
    is_rehearsal: bool,
    shape_count: usize,
    towers: Vec<(DAffine3, usize)>,
    paths: RulePaths,
    /// One for each place, however many shapes come to it.
    notes: HashMap<(*const Module, Span), Problem>,
    /// The solids of each inserted rule file, which is derived only once.
    inserted: HashMap<*const Module, Rc<InsertedModel>>,
    colours: HashMap<Colour, Arc<ShapeMaterial>>,
}

/// The solids of a rule file, with the box around them.
struct InsertedModel {
    terminals: Vec<Terminal>,
    around: Scope,
}

/// Derives one file.
pub(crate) struct Deriver<'a> {
    shared: &'a mut SharedState,
    module: &'a Module,
    steering: Steering<'a>,
    attributes: Rc<[Value]>,
    waiting: Vec<(&'a Handle, Shape)>,
    terminals: Vec<Terminal>,
}

/// A shape that a step has made.
struct Child {
    /// The number of the successor that it is for, if the step is its branch's last.
    successor: usize,
    shape: Shape,
}

impl<'a> Deriver<'a> {
    fn new(shared: &'a mut SharedState, module: &'a Module, steering: Steering<'a>) -> Deriver<'a> {
        let (attributes, waiting, terminals) = Default::default();
        Deriver { shared, module, steering, attributes, waiting, terminals }
    }

    fn derive(
        shared: &'a mut SharedState,
        module: &'a Module,
        seed: u64,
        choices: Option<&'a Choices>,
    ) -> Result<Vec<Terminal>, Error> {
        let mut deriver =
            Deriver::new(shared, module, choices.map_or(Steering::Free, Steering::Chosen));
        let root = choices.and_then(|choices| choices.get(&ROOT).copied());
        deriver.derive_lots(root.unwrap_or(Choice { seed, wraps_up: false }))?;
        Ok(deriver.terminals)
    }

    fn derive_lots(&mut self, Choice { seed, wraps_up }: Choice) -> Result<(), Error> {
        self.attributes = attribute_values(self.module, seed).map_err(|it| self.error(it))?.into();
        let mut previous_hash = None;
        let mut repeats = 0;
        for lot in &self.module.syntax.lots {
            // Lots that read alike must still draw different numbers.
            let hash = rule_hash(lot);
            repeats = if previous_hash == Some(hash) { repeats + 1 } else { 0 };
            previous_hash = Some(hash);
            let shape = Shape {
                scope: Scope::unit(),
                materials: Rc::default(),
                path: RulePath::EMPTY,
                seed: mix(seed, mix(hash, repeats)),
                depth: 0,
                wraps_up,
                loops_passed: 0,
            };
            self.apply_when_chosen(lot, shape, false)?;
            self.expand_waiting()?;
        }
        Ok(())
    }

    /// Goes depth first, and takes the shapes of each rule in their order.
    fn expand_waiting(&mut self) -> Result<(), Error> {
        while let Some((handle, shape)) = self.waiting.pop() {
            let first_new = self.waiting.len();
            self.expand(handle, shape)?;
            self.waiting[first_new..].reverse();
        }
        Ok(())
    }

    /// Applies every rule of the handle whose guard holds.
    ///
    /// A shape that wraps up goes round a loop at most once more, and not at all where a guarded
    /// rule has a way out. That rule is then applied as if its guard held.
    fn expand(&mut self, handle: &Handle, mut shape: Shape) -> Result<(), Error> {
        let module = self.module;
        let Some(rules) = module.rules.get(&handle.name) else { return Ok(()) };
        if shape.depth >= DEEPEST {
            let message = format!("the rules go more than {DEEPEST} deep at `{}`", handle.name);
            return Err(self.limit(handle.span, message));
        }
        self.count_shapes(rules.len(), handle.span)?;
        if !self.shared.is_rehearsal {
            shape.path = self.shared.paths.extended(shape.path, &handle.name);
        }
        shape.depth += 1;
        let loop_bit = module.syntax.rules[rules[0].number].habit.loop_bit;
        let has_come_round = shape.loops_passed & loop_bit != 0;
        shape.loops_passed |= loop_bit;

        let salted =
            |&SaltedRule { number, salt }| (&module.syntax.rules[number], mix(shape.seed, salt));
        let is_guarded = |rule: &Rule| !matches!(rule.guard, Guard::Always);
        let must_loop = |rule: &Rule| rule.habit.best_outlook() == Outlook::Loop;
        let way_out = || {
            let ends = rules.iter().map(salted).filter(|(it, _)| is_guarded(it) && !must_loop(it));
            ends.rev().min_by_key(|(rule, _)| rule.habit.best_outlook())
        };
        let (mut has_guard_held, mut was_cut, mut has_ended) = (false, false, false);
        for (rule, seed) in rules.iter().map(salted) {
            let applies = match &rule.guard {
                Guard::Always => true,
                Guard::Else => !has_guard_held,
                Guard::If(condition) => {
                    // The guard must not draw the numbers that the rule's first step does.
                    let random = &mut Rng::with_seed(!seed);
                    let holds = self.context(&shape, random).holds(condition);
                    let holds = holds.map_err(|fault| self.error(fault))?;
                    has_guard_held |= holds;
                    holds
                }
            };
            let is_cut =
                || must_loop(rule) && (has_come_round || is_guarded(rule) && way_out().is_some());
            if applies && shape.wraps_up && is_cut() {
                was_cut = true;
            } else if applies {
                has_ended |= is_guarded(rule);
                self.apply_when_chosen(rule, Shape { seed, ..shape.clone() }, has_come_round)?;
            }
        }
        match (was_cut && !has_ended).then(way_out).flatten() {
            Some((rule, seed)) => {
                self.apply_when_chosen(rule, Shape { seed, ..shape.clone() }, false)
            }
            None => Ok(()),
        }
    }

    fn apply(&mut self, rule: &'a Rule, mut shape: Shape) -> Result<(), Error> {
        let Branch { steps, successors, .. } =
            self.draw_branch(rule, &shape).map_err(|it| self.error(it))?;
        // Most rules never divide their shape, which is then changed where it lies.
        let mut children = Vec::new();
        let mut steps = steps.iter();
        loop {
            let Some(step) = steps.next() else {
                self.waiting.extend(successors.first().map(|handle| (handle, shape)));
                return Ok(());
            };
            if !self.step(step, &mut shape, successors.len(), &mut children)? {
                break;
            }
        }
        for step in steps {
            for Child { mut shape, .. } in std::mem::take(&mut children) {
                if self.step(step, &mut shape, successors.len(), &mut children)? {
                    children.push(Child { successor: 0, shape });
                }
            }
        }
        let dealt = |child: Child| (&successors[child.successor % successors.len()], child.shape);
        self.waiting.extend(children.into_iter().filter(|_| !successors.is_empty()).map(dealt));
        Ok(())
    }

    fn draw_branch(&self, rule: &'a Rule, shape: &Shape) -> Result<&'a Branch, Fault> {
        if rule.branches.iter().all(|branch| branch.chance.is_none()) {
            return Ok(&rule.branches[0]);
        }
        let random = &mut Rng::with_seed(mix(shape.seed, 0));
        let draw = random.f64();
        let mut chances = Chances::new(&rule.branches, &mut self.context(shape, random))?;
        let outlooks = &rule.habit.outlooks;
        if shape.wraps_up && outlooks.contains(&Outlook::Loop) {
            chances = chances.only(|branch| outlooks[branch] == rule.habit.best_outlook());
        }
        Ok(&rule.branches[chances.branch(draw)])
    }

    fn context<'b>(&'b self, shape: &'b Shape, random: &'b mut Rng) -> Context<'b> {
        Context { attributes: &self.attributes, shape: &shape.scope, random }
    }

    /// The width of a stud, in units.
    fn stud(&self) -> f64 {
        1.0 / self.shared.scale
    }

    fn error(&self, fault: Fault) -> Error {
        self.module.problem(fault).into()
    }

    fn limit(&self, span: Span, message: String) -> Error {
        let hint = "end a recursion with a guard, as in `Handle : self.width > 2 -> ...`";
        Error::Limit(self.module.problem(span.hinted(message, hint)))
    }

    fn count_shapes(&mut self, shapes: usize, span: Span) -> Result<(), Error> {
        self.shared.shape_count = self.shared.shape_count.saturating_add(shapes);
        if self.shared.shape_count > MOST_SHAPES {
            return Err(self.limit(span, format!("the rules make more than {MOST_SHAPES} shapes")));
        }
        Ok(())
    }

    fn refuse_huge(&self, scope: &Scope, span: Span) -> Result<(), Error> {
        // A lot may reach from the lowest coordinate to the highest.
        if scope.foot.abs().max(scope.size).max_element() > 2.0 * LARGEST {
            let message = format!("a shape reaches beyond the limit of {LARGEST} units");
            return Err(self.limit(span, message));
        }
        Ok(())
    }
}

fn attribute_values(module: &Module, seed: u64) -> Result<Vec<Value>, Fault> {
    let mut values = Vec::new();
    for attribute in &module.syntax.attributes {
        let random = &mut Rng::with_seed(mix(seed, seed::of_text(&attribute.name)));
        let mut context = Context { attributes: &values, shape: &Scope::unit(), random };
        values.push(context.value(&attribute.value)?);
    }
    Ok(values)
}
