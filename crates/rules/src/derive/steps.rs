//! The shapes that one operation makes of one shape.

use super::{Child, Deriver, Shape};
use crate::action::{Action, Geometry, Paint};
use crate::error::Error;
use crate::polygon;
use crate::scope::Scope;
use crate::solid::ShapeMaterial;
use crate::syntax::Step;
use fastrand::Rng;
use glam::DVec3;
use solus_bricks::seed::mix;
use std::rc::Rc;
use std::sync::Arc;

/// The corners of a lot, and its edges.
const PLACES: usize = 4;

impl Deriver<'_> {
    /// Takes a shape through a step, and tells whether it goes on. A step that divides it adds the
    /// `parts` in its stead, for this many successors to share.
    pub(super) fn step(
        &mut self,
        step: &Step,
        shape: &mut Shape,
        successors: usize,
        parts: &mut Vec<Child>,
    ) -> Result<bool, Error> {
        if self.shared.is_rehearsal && step.operation.paints() {
            return self.goes_on(step, shape, 0);
        }
        let random = &mut Rng::with_seed(shape.seed);
        let action = Action::new(step, &mut self.context(shape, random));
        let action = action.map_err(|fault| self.error(fault))?;
        let count = action.shape_count(&shape.scope);
        self.count_shapes(count.max(1), step.span)?;
        if let Action::Geometry(Geometry::Comp(sides)) = action
            && polygon::is_round(sides)
            && !self.shared.is_rehearsal
        {
            self.shared.towers.push((shape.scope.frame(), sides));
        }
        match action {
            Action::Geometry(geometry) => {
                match scopes(geometry, &shape.scope, successors, self.stud()) {
                    Scopes::One(scope) => shape.scope = scope,
                    Scopes::Several(scopes) => {
                        for (index, (successor, scope)) in (0..).zip(scopes) {
                            let scope = Scope { index, count: count as u32, ..scope };
                            let mut shape = Shape { scope, ..shape.clone() };
                            if self.goes_on(step, &mut shape, index)? {
                                parts.push(Child { successor, shape });
                            }
                        }
                        return Ok(false);
                    }
                }
            }
            Action::Paint(paint) => {
                shape.materials = with_material(&shape.materials, self.material(paint));
            }
            Action::Terminal(terminal) => {
                match self.terminal(terminal, shape, step.span, random)? {
                    Some(top) => shape.scope = top,
                    None => return Ok(false),
                }
            }
        }
        self.goes_on(step, shape, 0)
    }

    /// Seeds a step's shape of this number, from 0. One that has no size goes no further.
    fn goes_on(&self, step: &Step, shape: &mut Shape, index: u32) -> Result<bool, Error> {
        self.refuse_huge(&shape.scope, step.span)?;
        shape.seed = mix(shape.seed, u64::from(index) + 1);
        Ok(!shape.scope.is_empty())
    }

    fn material(&mut self, paint: Paint) -> Arc<ShapeMaterial> {
        match paint {
            Paint::Material(name, rgba) => Arc::new(ShapeMaterial::plain(&name, rgba)),
            Paint::Texture { name, file, texture_size } => {
                Arc::new(ShapeMaterial::textured(&name, &self.module.images[&file], texture_size))
            }
            Paint::Colour(colour) => {
                let known = self.shared.colours.entry(colour);
                known.or_insert_with(|| Arc::new(ShapeMaterial::coloured(colour))).clone()
            }
        }
    }
}

/// The materials with a new one last, in place of any of its name.
fn with_material(
    materials: &[Arc<ShapeMaterial>],
    new: Arc<ShapeMaterial>,
) -> Rc<[Arc<ShapeMaterial>]> {
    let others = materials.iter().filter(|old| old.material.name != new.material.name);
    others.cloned().chain([new.clone()]).collect()
}

/// What an operation makes of a box.
enum Scopes {
    One(Scope),
    /// The parts of a division, each after the number of its successor.
    Several(Vec<(usize, Scope)>),
}

/// A face is as thick as a `stud`.
fn scopes(geometry: Geometry, scope: &Scope, successors: usize, stud: f64) -> Scopes {
    // With a successor for each of the four, they go by place, and otherwise in turn.
    let by_place = |wanted: [bool; PLACES]| {
        let places = (0..PLACES).filter(move |&place| wanted[place]).enumerate();
        places.map(move |(turn, place)| (if successors == PLACES { place } else { turn }, place))
    };
    match geometry {
        Geometry::Lot(lot) => Scopes::One(lot),
        Geometry::Centre(size) => Scopes::One(scope.centre(size)),
        Geometry::Corners(size, wanted) => Scopes::Several(
            by_place(wanted)
                .map(|(successor, place)| (successor, scope.corner(place, size)))
                .collect(),
        ),
        Geometry::Edges(size, counts) => {
            let edge = |(successor, place): (usize, usize)| {
                scope.edge(place, size, counts[place]).map(move |lot| (successor, lot))
            };
            Scopes::Several(by_place(counts.map(|count| count > 0)).flat_map(edge).collect())
        }
        Geometry::Extrude(length) => Scopes::One(scope.extruded(length)),
        Geometry::Comp(count) => {
            // The first successor is the top's, and the sides share the rest.
            let for_sides = (1..successors.max(2)).cycle();
            Scopes::Several(
                for_sides.zip(scope.sides(count, stud)).chain([(0, scope.top())]).collect(),
            )
        }
        Geometry::Divide(axis, division) => {
            Scopes::Several(scope.divided(axis, &division).enumerate().collect())
        }
        Geometry::Lots([columns, rows]) => Scopes::Several(
            scope.divided(1, &rows).flat_map(|row| row.divided(0, &columns)).enumerate().collect(),
        ),
        Geometry::Scale(size) => Scopes::One(scope.part(DVec3::ZERO, scope.measured(size))),
        Geometry::Translate(shift) => Scopes::One(scope.part(scope.measured(shift), scope.size)),
        Geometry::Rotate(degrees) => Scopes::One(scope.rotated(degrees)),
    }
}
