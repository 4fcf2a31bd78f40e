//! Applies the rules, from the lots down to solids.

mod inserts;
mod steps;
mod terminals;

use crate::chance::Chances;
use crate::error::Error;
use crate::evaluate::{Context, Value};
use crate::grammar::Grammar;
use crate::module::{Module, SaltedRule, rule_hash};
use crate::number::LARGEST;
use crate::rule_paths::{RulePath, RulePaths};
use crate::scope::Scope;
use crate::solid::{ShapeMaterial, Terminal};
use crate::span::{Fault, Span};
use crate::syntax::{Branch, Guard, Handle, Rule};
use fastrand::Rng;
use solus_bricks::seed::{self, mix};
use solus_bricks::{Colour, Place, Problem};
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
    pub(crate) paths: RulePaths,
    pub(crate) notes: BTreeSet<Problem>,
}

impl Grammar {
    /// The solids for a seed. Each shape draws its own random numbers, so a change to one rule
    /// leaves the shapes that it does not touch as they were.
    pub fn derive(&self, seed: u64) -> Result<Derivation, Error> {
        let mut shared = SharedState { seed, scale: self.scale, ..SharedState::default() };
        let terminals = Deriver::derive(&mut shared, &self.main, seed)?;
        Ok(Derivation {
            title: self.main.file.title(),
            place: self.main.file.whole(),
            scale: self.scale,
            terminals,
            paths: shared.paths,
            notes: shared.notes.into_values().collect(),
        })
    }
}

#[derive(Clone)]
struct Shape {
    scope: Scope,
    /// The latest material of each name that was set on the way to it. The last is its own.
    materials: Rc<[Arc<ShapeMaterial>]>,
    path: RulePath,
    seed: u64,
    /// The number of rules that led to it.
    depth: u32,
}

/// What the main file's derivation shares with those of the files that it inserts.
#[derive(Default)]
struct SharedState {
    seed: u64,
    scale: f64,
    shape_count: usize,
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
struct Deriver<'a> {
    shared: &'a mut SharedState,
    module: &'a Module,
    attributes: Vec<Value>,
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
    fn derive(
        shared: &'a mut SharedState,
        module: &'a Module,
        seed: u64,
    ) -> Result<Vec<Terminal>, Error> {
        let attributes = attribute_values(module, seed).map_err(|fault| module.problem(fault))?;
        let mut deriver =
            Deriver { shared, module, attributes, waiting: Vec::new(), terminals: Vec::new() };
        let mut previous_hash = None;
        let mut repeats = 0;
        for lot in &module.syntax.lots {
            // Lots that read alike must still draw different numbers.
            let hash = rule_hash(lot);
            repeats = if previous_hash == Some(hash) { repeats + 1 } else { 0 };
            previous_hash = Some(hash);
            deriver.derive_lot(lot, mix(seed, mix(hash, repeats)))?;
        }
        Ok(deriver.terminals)
    }

    /// Goes depth first, and takes the shapes of each rule in their order.
    fn derive_lot(&mut self, lot: &'a Rule, seed: u64) -> Result<(), Error> {
        let path = RulePath::EMPTY;
        self.apply(
            lot,
            Shape { scope: Scope::unit(), materials: Rc::default(), path, seed, depth: 0 },
        )?;
        while let Some((handle, shape)) = self.waiting.pop() {
            let first_new = self.waiting.len();
            self.expand(handle, shape)?;
            self.waiting[first_new..].reverse();
        }
        Ok(())
    }

    /// Applies every rule of the handle whose guard holds.
    fn expand(&mut self, handle: &Handle, mut shape: Shape) -> Result<(), Error> {
        let Some(rules) = self.module.rules.get(&handle.name) else { return Ok(()) };
        if shape.depth >= DEEPEST {
            let message = format!("the rules go more than {DEEPEST} deep at `{}`", handle.name);
            return Err(self.limit(handle.span, message));
        }
        self.count_shapes(rules.len(), handle.span)?;
        shape.path = self.shared.paths.extended(shape.path, &handle.name);
        shape.depth += 1;
        let mut has_guard_held = false;
        for &SaltedRule { number, salt } in rules {
            let rule = &self.module.syntax.rules[number];
            let seed = mix(shape.seed, salt);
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
            if applies {
                self.apply(rule, Shape { seed, ..shape.clone() })?;
            }
        }
        Ok(())
    }

    fn apply(&mut self, rule: &'a Rule, shape: Shape) -> Result<(), Error> {
        let branch = self.draw_branch(rule, &shape).map_err(|fault| self.error(fault))?;
        let successors = &branch.successors;
        let mut children = vec![Child { successor: 0, shape }];
        for step in &branch.steps {
            for Child { shape, .. } in std::mem::take(&mut children) {
                self.step(step, &shape, successors.len(), &mut children)?;
            }
        }
        if !successors.is_empty() {
            let dealt =
                |child: Child| (&successors[child.successor % successors.len()], child.shape);
            self.waiting.extend(children.into_iter().map(dealt));
        }
        Ok(())
    }

    fn draw_branch(&self, rule: &'a Rule, shape: &Shape) -> Result<&'a Branch, Fault> {
        let chances: Vec<_> = rule.branches.iter().flat_map(|branch| &branch.chance).collect();
        if chances.is_empty() {
            return Ok(&rule.branches[0]);
        }
        let random = &mut Rng::with_seed(mix(shape.seed, 0));
        let draw = random.f64();
        let chances = Chances::new(&chances, &mut self.context(shape, random))?;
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
