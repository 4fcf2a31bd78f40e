//! The solids of a derivation as a sketch.

mod canvas;
mod cells;
mod groups;
mod pieces;
mod tags;

pub(crate) use pieces::nearest_place;

use crate::derive::Derivation;
use crate::error::Error;
use crate::scope::Role;
use crate::solid::{PLATES, Solid, TO_GRID, Terminal};
use canvas::Canvas;
use cells::Body;
use glam::{DAffine3, DMat3, DVec3};
use groups::{Look, Looks, Mass};
use solus_bricks::{Bounds, Colour, Material, Problem, Sketch};
use std::collections::HashMap;
use std::sync::Arc;

/// The most cells in the box around a model, and in the boxes of all its solids together.
const MOST_CELLS: u64 = 50_000_000;

impl Derivation {
    /// The solids on the stud grid, with notes on what had to be left out.
    pub fn sketch(&self) -> Result<(Sketch, Vec<Problem>), Error> {
        let to_cells = self.to_cells();
        let placed: Vec<(&Terminal, DAffine3)> =
            self.terminals.iter().map(|it| (it, to_cells * it.frame)).collect();
        let whole = self.room(&placed)?;

        let mut colours: HashMap<*const Material, Colour> = HashMap::new();
        let mut colour = |material: Option<&Arc<Material>>| {
            material.map(|it| *colours.entry(Arc::as_ptr(it)).or_insert_with(|| it.colour()))
        };
        let (mut looks, mut masses, mut wanted) = (Looks::default(), Vec::new(), Vec::new());
        for (terminal, frame) in placed {
            let own = colour(terminal.finish.as_ref().map(|finish| &finish.material));
            let bodies = match &terminal.solid {
                Solid::Tapered(taper) => {
                    vec![(own, cells::tapered(taper, frame, terminal.role == Role::Side))]
                }
                Solid::Object { object, has_own_materials } => {
                    let bodies = cells::of_object(object, frame)
                        .map_err(|_| self.too_large("an inserted object has too much surface"))?;
                    let submeshes = object.mesh.submeshes.iter();
                    let materials =
                        submeshes.map(|it| it.material.as_ref().filter(|_| *has_own_materials));
                    materials.map(|material| colour(material).or(own)).zip(bodies).collect()
                }
                Solid::Piece { name, entry } => {
                    wanted.push(pieces::Wanted { terminal, frame, name, entry, colour: own });
                    continue;
                }
            };
            for (colour, body) in
                bodies.into_iter().filter(|(_, body): &(_, Body)| !body.boxes.is_empty())
            {
                let colour = colour.unwrap_or_default();
                let role = tags::evident_role(&body, colour, whole);
                let look = looks.number(Look {
                    trail: terminal.trail,
                    role,
                    colour,
                    is_sloped: body.is_sloped,
                });
                masses.push(Mass { look, body, role: terminal.role });
            }
        }

        let mut sketch = Sketch::default();
        let mut notes = Vec::from_iter(self.notes.iter().cloned());
        notes.extend(
            pieces::add(&wanted, &self.trails, &mut sketch)
                .into_iter()
                .map(|it| it.at(self.place.clone())),
        );
        let canvas = Canvas::painted(whole, &masses);
        let volumes = groups::volumes(masses, &looks, &canvas, &sketch.groups, &self.trails);
        sketch.groups.splice(..0, volumes);
        tags::number(&mut sketch.groups);
        sketch.model.clone_from(&self.title);
        Ok((sketch, notes))
    }

    /// From the rules' units and axes to cells.
    pub(crate) fn to_cells(&self) -> DAffine3 {
        DAffine3::from_mat3(
            DMat3::from_diagonal(DVec3::new(1.0, PLATES, 1.0) * self.scale) * TO_GRID,
        )
    }

    /// The box around all the solids, unless there are none or they are too large.
    fn room(&self, placed: &[(&Terminal, DAffine3)]) -> Result<Bounds, Error> {
        let boxes = placed.iter().map(|&(_, frame)| cells::reach(frame));
        let Some(whole) = boxes.clone().reduce(Bounds::union) else {
            let problem = Problem::new("the rules make nothing to build").at(self.place.clone());
            return Err(problem
                .hint("no shape reaches a visible terminal such as `fill()`: look at the guards and the sizes")
                .into());
        };
        if whole.volume() > MOST_CELLS {
            return Err(
                self.too_large(&format!("the model's box holds more than {MOST_CELLS} cells"))
            );
        }
        match boxes.map(Bounds::volume).fold(0, u64::saturating_add) > MOST_CELLS {
            true => Err(self.too_large(&format!("the solids take more than {MOST_CELLS} cells"))),
            false => Ok(whole),
        }
    }

    fn too_large(&self, message: &str) -> Error {
        Error::Limit(
            Problem::new(message)
                .hint("lower --scale, or write the smooth model with --mesh")
                .at(self.place.clone()),
        )
    }
}
