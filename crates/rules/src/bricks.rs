//! The solids of a derivation as a sketch.

mod appearance;
mod bonds;
mod cells;
mod corners;
mod groups;
mod overlaps;
mod pieces;
mod slabs;
mod tags;

pub(crate) use pieces::nearest_place;

use crate::derive::Derivation;
use crate::error::Error;
use crate::scope::ScopeKind;
use crate::solid::{PLATES_PER_STUD, Solid, TO_GRID, Terminal};
use appearance::{Appearance, Appearances, GridSolid};
use cells::Cells;
use glam::{DAffine3, DMat3, DVec3};
use overlaps::AppearanceGrid;
use pieces::PieceRequest;
use solus_bricks::{Bounds, Colour, Material, Problem, Sketch};
use std::collections::HashMap;
use std::sync::Arc;

/// The most cells in the box around a model, and in the boxes of all its solids together.
const MOST_CELLS: u64 = 50_000_000;

/// The brick colour of each material, which is slow to find.
#[derive(Default)]
struct ColourCache(HashMap<*const Material, Colour>);

impl ColourCache {
    fn of(&mut self, material: Option<&Arc<Material>>) -> Option<Colour> {
        let material = material?;
        Some(*self.0.entry(Arc::as_ptr(material)).or_insert_with(|| material.colour()))
    }
}

impl Derivation {
    /// The solids on the stud grid, with notes on what had to be left out.
    pub fn sketch(&self) -> Result<(Sketch, Vec<Problem>), Error> {
        let to_cells = self.to_cells();
        let placed: Vec<(&Terminal, DAffine3)> =
            self.terminals.iter().map(|terminal| (terminal, to_cells * terminal.frame)).collect();
        let whole = self.bounds(&placed)?;

        let mut colours = ColourCache::default();
        let mut appearances = Appearances::default();
        let mut solids = Vec::new();
        let mut wanted = Vec::new();
        for (terminal, frame) in placed {
            let given = colours.of(terminal
                .shape_material
                .as_ref()
                .map(|shape_material| &shape_material.material));
            let mut add = |body: Cells, colour: Option<Colour>| {
                if !body.boxes.is_empty() {
                    let colour = colour.unwrap_or_default();
                    let appearance = appearances.number(Appearance {
                        path: terminal.path,
                        evident_tag: tags::evident(&body, colour, whole),
                        colour,
                        is_sloped: body.is_sloped,
                    });
                    solids.push(GridSolid { appearance, body, scope_kind: terminal.scope_kind });
                }
            };
            match &terminal.solid {
                Solid::Tapered(taper) => {
                    add(
                        cells::tapered(taper, frame, terminal.scope_kind == ScopeKind::Side),
                        given,
                    );
                }
                Solid::Object { object, has_own_materials } => {
                    let bodies = cells::of_object(object, frame)
                        .map_err(|_| self.too_large("an inserted object has too much surface"))?;
                    for (body, submesh) in bodies.into_iter().zip(&object.mesh.submeshes) {
                        let own = submesh.material.as_ref().filter(|_| *has_own_materials);
                        add(body, colours.of(own).or(given));
                    }
                }
                Solid::Piece { name, entry, .. } => {
                    wanted.push(PieceRequest { terminal, frame, name, entry, colour: given });
                }
            }
        }

        let mut sketch = Sketch::default();
        let left_out = pieces::add(&wanted, &self.paths, &mut sketch);
        let left_out = left_out.into_iter().map(|note| note.at(self.place.clone()));
        let mut notes = Vec::from_iter(self.notes.iter().cloned().chain(left_out));
        let room = Bounds { low: whole.low - bonds::UP, ..whole };
        let mut grid = AppearanceGrid::resolved(room, &solids);
        let underlaid = slabs::tie(&mut solids, &appearances, &mut grid, &mut sketch.groups);
        notes.extend(underlaid.map(|number| self.underlay_note(&appearances.all[number])));
        let volumes = groups::volumes(solids, &appearances, &grid, &sketch.groups, &self.paths);
        sketch.groups.splice(..0, volumes);
        tags::number(&mut sketch.groups);
        sketch.model.clone_from(&self.title);
        Ok((sketch, notes))
    }

    /// From the rules' units and axes to cells.
    pub(crate) fn to_cells(&self) -> DAffine3 {
        DAffine3::from_mat3(
            DMat3::from_diagonal(DVec3::new(1.0, PLATES_PER_STUD, 1.0) * self.scale) * TO_GRID,
        )
    }

    /// The box around all the solids, unless there are none or they are too large.
    fn bounds(&self, placed: &[(&Terminal, DAffine3)]) -> Result<Bounds, Error> {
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

    fn underlay_note(&self, ground: &Appearance) -> Problem {
        let (name, _) = tags::of(&self.paths, ground.path, None);
        let message =
            format!("`{name}` is one plate thick and would come apart, so a second lies under it");
        Problem::note(message).hint("make it `2 * plate` thick").at(self.place.clone())
    }

    fn too_large(&self, message: &str) -> Error {
        Error::Limit(
            Problem::new(message)
                .hint("lower --scale, or write the smooth model with --mesh")
                .at(self.place.clone()),
        )
    }
}
