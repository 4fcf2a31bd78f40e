//! Applies the rules, from the lots down to solids.

mod terminals;
mod trails;

pub(crate) use trails::Trails;

use crate::action::{Action, LARGEST, check_chances};
use crate::error::Error;
use crate::evaluate::{Context, Value, hash, mix};
use crate::grammar::{Grammar, Module, outline};
use crate::scope::Scope;
use crate::solid::{Finish, Terminal};
use crate::syntax::{Branch, Fault, Guard, Handle, Rule, Spot, Step};
use fastrand::Rng;
use glam::{DVec2, DVec3};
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
    pub(crate) trails: Trails,
    pub(crate) notes: BTreeSet<Problem>,
}

impl Grammar {
    /// The solids for a seed. Each shape draws its own random numbers, so a change to one rule
    /// leaves the shapes that it does not touch as they were.
    pub fn derive(&self, seed: u64) -> Result<Derivation, Error> {
        let (trails, notes, included, colours) = Default::default();
        let mut run = Run { seed, scale: self.scale, shapes: 0, trails, notes, included, colours };
        let (terminals, file) = (run.module(&self.main, seed)?, &self.main.file);
        let notes = run.notes.into_values().collect();
        let (title, place, trails) = (file.title(), file.whole(), run.trails);
        Ok(Derivation { title, place, scale: self.scale, terminals, trails, notes })
    }
}

#[derive(Clone)]
struct Shape {
    scope: Scope,
    /// The latest material of each name that was set on the way to it. The last is its own.
    coat: Rc<[Arc<Finish>]>,
    trail: usize,
    seed: u64,
    depth: u32,
}

struct Run {
    seed: u64,
    scale: f64,
    shapes: usize,
    trails: Trails,
    notes: HashMap<(*const Module, Spot), Problem>,
    /// The solids of each inserted rule file, which is derived only once.
    included: HashMap<*const Module, Rc<terminals::Included>>,
    colours: HashMap<Colour, Arc<Finish>>,
}

/// The derivation of one file.
struct Work<'a> {
    run: &'a mut Run,
    module: &'a Module,
    attributes: Vec<Value>,
    waiting: Vec<(&'a Handle, Shape)>,
    terminals: Vec<Terminal>,
}

/// A shape, with the number of the successor that it is for.
type Part = (usize, Shape);

impl Run {
    fn module(&mut self, module: &Module, seed: u64) -> Result<Vec<Terminal>, Error> {
        let scope = Scope::lot(DVec2::ZERO, DVec2::ONE);
        let mut attributes = Vec::new();
        for attribute in &module.syntax.attributes {
            let random = &mut Rng::with_seed(mix(seed, hash(&attribute.name)));
            let value =
                Context { attributes: &attributes, shape: &scope, random }.value(&attribute.value);
            attributes.push(value.map_err(|fault| module.problem(fault))?);
        }
        let mut work =
            Work { run: self, module, attributes, waiting: Vec::new(), terminals: Vec::new() };
        let mut last = (0, 0);
        for lot in &module.syntax.lots {
            last = (outline(lot), if last.0 == outline(lot) { last.1 + 1 } else { 0 });
            let seed = mix(seed, mix(last.0, last.1));
            work.apply(
                lot,
                Shape { scope, coat: Rc::default(), trail: Trails::EMPTY, seed, depth: 0 },
            )?;
            while let Some((handle, shape)) = work.waiting.pop() {
                let before = work.waiting.len();
                work.expand(handle, shape)?;
                work.waiting[before..].reverse();
            }
        }
        Ok(work.terminals)
    }
}

impl<'a> Work<'a> {
    fn context<'b>(&'b self, shape: &'b Shape, random: &'b mut Rng) -> Context<'b> {
        Context { attributes: &self.attributes, shape: &shape.scope, random }
    }

    fn error(&self, fault: Fault) -> Error {
        self.module.problem(fault).into()
    }

    fn limit(&self, spot: Spot, message: String) -> Error {
        let hint = "end a recursion with a guard, as in `Handle : self.width > 2 -> ...`";
        Error::Limit(self.module.problem(spot.hinted(message, hint)))
    }

    fn spend(&mut self, shapes: usize, spot: Spot) -> Result<(), Error> {
        self.run.shapes = self.run.shapes.saturating_add(shapes);
        match self.run.shapes > MOST_SHAPES {
            true => Err(self.limit(spot, format!("the rules make more than {MOST_SHAPES} shapes"))),
            false => Ok(()),
        }
    }

    /// Applies every rule of the handle whose guard holds.
    fn expand(&mut self, handle: &Handle, mut shape: Shape) -> Result<(), Error> {
        let Some(rules) = self.module.rules.get(&handle.name) else { return Ok(()) };
        if shape.depth >= DEEPEST {
            let message = format!("the rules go more than {DEEPEST} deep at `{}`", handle.name);
            return Err(self.limit(handle.spot, message));
        }
        self.spend(rules.len(), handle.spot)?;
        (shape.trail, shape.depth) =
            (self.run.trails.extended(shape.trail, &handle.name), shape.depth + 1);
        let mut is_guarded = false;
        for &(number, salt) in rules {
            let (rule, seed) = (&self.module.syntax.rules[number], mix(shape.seed, salt));
            let applies = match &rule.guard {
                Guard::Always => true,
                Guard::Else => !is_guarded,
                Guard::If(condition) => {
                    let holds = self.context(&shape, &mut Rng::with_seed(!seed)).holds(condition);
                    holds.inspect(|holds| is_guarded |= holds).map_err(|fault| self.error(fault))?
                }
            };
            if applies {
                self.apply(rule, Shape { seed, ..shape.clone() })?;
            }
        }
        Ok(())
    }

    fn apply(&mut self, rule: &'a Rule, shape: Shape) -> Result<(), Error> {
        let branch = self.branch(rule, &shape).map_err(|fault| self.error(fault))?;
        let mut parts = vec![(0, shape)];
        for step in &branch.steps {
            let mut next = Vec::new();
            for (_, shape) in parts {
                self.step(step, &shape, branch.successors.len(), &mut next)?;
            }
            parts = next;
        }
        if let successors @ [_, ..] = &branch.successors[..] {
            let handed = |(number, shape): Part| (&successors[number % successors.len()], shape);
            self.waiting.extend(parts.into_iter().map(handed));
        }
        Ok(())
    }

    fn branch(&self, rule: &'a Rule, shape: &Shape) -> Result<&'a Branch, Fault> {
        let Some(first) = &rule.branches[0].chance else { return Ok(&rule.branches[0]) };
        let random = &mut Rng::with_seed(mix(shape.seed, 0));
        let (ticket, mut context) = (random.f64(), self.context(shape, random));
        let chances = rule.branches.iter().flat_map(|branch| &branch.chance);
        let chances: Vec<f64> = chances.map(|it| context.number(it)).collect::<Result<_, _>>()?;
        let mut left = ticket * check_chances(&chances).map_err(|problem| (first.spot, problem))?;
        let drawn = chances.iter().position(|chance| {
            left -= chance;
            left < 0.0
        });
        Ok(&rule.branches[drawn.unwrap_or(chances.len() - 1)])
    }

    /// Adds the shapes that a step makes of one, for `handles` successors to share.
    fn step(
        &mut self,
        step: &Step,
        shape: &Shape,
        handles: usize,
        out: &mut Vec<Part>,
    ) -> Result<(), Error> {
        let (scope, random) = (shape.scope, &mut Rng::with_seed(shape.seed));
        let action =
            Action::new(step, &mut self.context(shape, random)).map_err(|it| self.error(it))?;
        let count = match &action {
            Action::Corners(_, wanted) => wanted.iter().filter(|wanted| **wanted).count(),
            Action::Edges(_, counts) => counts.iter().copied().fold(0, usize::saturating_add),
            Action::Comp(sides) => sides + 1,
            Action::Divide(axis, division) => division.len(scope.size[*axis]),
            Action::Lots([x, y]) => x.len(scope.size.x).saturating_mul(y.len(scope.size.y)),
            _ => 1,
        };
        self.spend(count.max(1), step.spot)?;
        let mut coat = shape.coat.clone();
        let mut paint = |finish: Arc<Finish>| {
            let others = coat.iter().filter(|old| old.material.name != finish.material.name);
            coat = others.cloned().chain([finish.clone()]).collect();
            vec![(0, scope)]
        };
        // With a handle for each of the four, they go by place, and otherwise in turn.
        let by_place = |wanted: [bool; 4]| {
            let places = (0..4).filter(move |&place| wanted[place]).enumerate();
            places.map(move |(turn, place)| (if handles == 4 { place } else { turn }, place))
        };
        let scopes: Vec<(usize, Scope)> = match action {
            Action::Lot(lot) => vec![(0, lot)],
            Action::Centre(size) => vec![(0, scope.centre(size))],
            Action::Corners(size, wanted) => by_place(wanted)
                .map(|(number, place)| (number, scope.corner(place, size)))
                .collect(),
            Action::Edges(size, counts) => by_place(counts.map(|count| count > 0))
                .flat_map(|(number, place)| {
                    scope.edge(place, size, counts[place]).map(move |it| (number, it))
                })
                .collect(),
            Action::Extrude(length) => vec![(0, scope.extruded(length))],
            Action::Comp(count) => {
                let sides = scope.sides(count, 1.0 / self.run.scale).enumerate();
                let sides =
                    sides.map(|(side, it)| (1 + side % handles.saturating_sub(1).max(1), it));
                sides.chain([(0, scope.top())]).collect()
            }
            Action::Divide(axis, division) => scope.divided(axis, &division).enumerate().collect(),
            Action::Lots([x, y]) => {
                scope.divided(1, &y).flat_map(|row| row.divided(0, &x)).enumerate().collect()
            }
            Action::Scale(size) => vec![(0, scope.part(DVec3::ZERO, scope.measured(size)))],
            Action::Translate(shift) => vec![(0, scope.part(scope.measured(shift), scope.size))],
            Action::Rotate(degrees) => vec![(0, scope.rotated(degrees))],
            Action::Material(name, rgba) => paint(Arc::new(Finish::plain(&name, rgba))),
            Action::Texture { name, file, stretch } => paint(Arc::new(Finish::textured(
                &name,
                &self.module.assets.images[&file],
                Some(stretch),
            ))),
            Action::Colour(colour) => {
                let known = self.run.colours.entry(colour);
                paint(known.or_insert_with(|| Arc::new(Finish::coloured(colour))).clone())
            }
            terminal => Vec::from_iter(
                self.terminal(terminal, shape, step.spot, random)?.map(|top| (0, top)),
            ),
        };
        for (index, (number, mut scope)) in (0..).zip(scopes) {
            self.refuse_huge(&scope, step.spot)?;
            if step.operation.divides() {
                (scope.index, scope.count) = (index, count as u32);
            }
            let seed = mix(shape.seed, u64::from(index) + 1);
            let part = Shape { scope, coat: coat.clone(), seed, ..*shape };
            out.extend((!scope.is_empty()).then_some((number, part)));
        }
        Ok(())
    }

    fn refuse_huge(&self, scope: &Scope, spot: Spot) -> Result<(), Error> {
        match scope.foot.abs().max(scope.size).max_element() > 2.0 * LARGEST {
            true => {
                Err(self
                    .limit(spot, format!("a shape reaches beyond the limit of {LARGEST} units")))
            }
            false => Ok(()),
        }
    }
}
