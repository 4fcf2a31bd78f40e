//! The shapes that one operation makes of one shape.

use super::{Child, Deriver, Shape};
use crate::action::{Action, Geometry, Paint};
use crate::error::Error;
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
    /// Adds the shapes that a step makes of one, for this many successors to share.
    pub(super) fn step(
        &mut self,
        step: &Step,
        mut shape: Shape,
        successors: usize,
        children: &mut Vec<Child>,
    ) -> Result<(), Error> {
        if self.shared.is_rehearsal && step.operation.paints() {
            return self.add_child(step, Child { successor: 0, shape }, 0, children);
        }
        let random = &mut Rng::with_seed(shape.seed);
        let action = Action::new(step, &mut self.context(&shape, random));
        let action = action.map_err(|fault| self.error(fault))?;
        let count = action.shape_count(&shape.scope);
        self.count_shapes(count.max(1), step.span)?;
        match action {
            Action::Geometry(geometry) => {
                match scopes(geometry, &shape.scope, successors, self.stud()) {
                    Scopes::One(scope) => shape.scope = scope,
                    Scopes::Several(scopes) => {
                        for (index, (successor, mut scope)) in (0..).zip(scopes) {
                            (scope.index, scope.count) = (index, count as u32);
                            let child =
                                Child { successor, shape: Shape { scope, ..shape.clone() } };
                            self.add_child(step, child, index, children)?;
                        }
                        return Ok(());
                    }
                }
            }
            Action::Paint(paint) => {
                shape.materials = with_material(&shape.materials, self.material(paint));
            }
            Action::Terminal(terminal) => {
                match self.terminal(terminal, &shape, step.span, random)? {
                    Some(top) => shape.scope = top,
                    None => return Ok(()),
                }
            }
        }
        self.add_child(step, Child { successor: 0, shape }, 0, children)
    }

    /// Adds a step's shape of this number, from 0, unless it has no size.
    fn add_child(
        &self,
        step: &Step,
        mut child: Child,
        index: u32,
        children: &mut Vec<Child>,
    ) -> Result<(), Error> {
        self.refuse_huge(&child.shape.scope, step.span)?;
        if !child.shape.scope.is_empty() {
            child.shape.seed = mix(child.shape.seed, u64::from(index) + 1);
            children.push(child);
        }
        Ok(())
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
