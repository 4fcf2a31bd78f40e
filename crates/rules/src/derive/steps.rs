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
        shape: &Shape,
        successors: usize,
        children: &mut Vec<Child>,
    ) -> Result<(), Error> {
        let random = &mut Rng::with_seed(shape.seed);
        let action = Action::new(step, &mut self.context(shape, random));
        let action = action.map_err(|fault| self.error(fault))?;
        let count = action.shape_count(&shape.scope);
        self.count_shapes(count.max(1), step.span)?;
        let mut materials = shape.materials.clone();
        let scopes = match action {
            Action::Geometry(geometry) => scopes(geometry, shape.scope, successors, self.stud()),
            Action::Paint(paint) => {
                materials = with_material(&materials, self.material(paint));
                vec![(0, shape.scope)]
            }
            Action::Terminal(terminal) => {
                let top = self.terminal(terminal, shape, step.span, random)?;
                Vec::from_iter(top.map(|top| (0, top)))
            }
        };
        for (index, (successor, mut scope)) in (0..).zip(scopes) {
            self.refuse_huge(&scope, step.span)?;
            if scope.is_empty() {
                continue;
            }
            if step.operation.divides() {
                scope.index = index;
                scope.count = count as u32;
            }
            let seed = mix(shape.seed, u64::from(index) + 1);
            let shape = Shape { scope, materials: materials.clone(), seed, ..*shape };
            children.push(Child { successor, shape });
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

/// The new boxes, each after the number of its successor. A face is as thick as a `stud`.
fn scopes(geometry: Geometry, scope: Scope, successors: usize, stud: f64) -> Vec<(usize, Scope)> {
    let only = |scope: Scope| vec![(0, scope)];
    // With a successor for each of the four, they go by place, and otherwise in turn.
    let by_place = |wanted: [bool; PLACES]| {
        let places = (0..PLACES).filter(move |&place| wanted[place]).enumerate();
        places.map(move |(turn, place)| (if successors == PLACES { place } else { turn }, place))
    };
    match geometry {
        Geometry::Lot(lot) => only(lot),
        Geometry::Centre(size) => only(scope.centre(size)),
        Geometry::Corners(size, wanted) => by_place(wanted)
            .map(|(successor, place)| (successor, scope.corner(place, size)))
            .collect(),
        Geometry::Edges(size, counts) => {
            let edge = |(successor, place): (usize, usize)| {
                scope.edge(place, size, counts[place]).map(move |lot| (successor, lot))
            };
            by_place(counts.map(|count| count > 0)).flat_map(edge).collect()
        }
        Geometry::Extrude(length) => only(scope.extruded(length)),
        Geometry::Comp(count) => {
            // The first successor is the top's, and the sides share the rest.
            let for_sides = (1..successors.max(2)).cycle();
            for_sides.zip(scope.sides(count, stud)).chain([(0, scope.top())]).collect()
        }
        Geometry::Divide(axis, division) => scope.divided(axis, &division).enumerate().collect(),
        Geometry::Lots([columns, rows]) => {
            scope.divided(1, &rows).flat_map(|row| row.divided(0, &columns)).enumerate().collect()
        }
        Geometry::Scale(size) => only(scope.part(DVec3::ZERO, scope.measured(size))),
        Geometry::Translate(shift) => only(scope.part(scope.measured(shift), scope.size)),
        Geometry::Rotate(degrees) => only(scope.rotated(degrees)),
    }
}
