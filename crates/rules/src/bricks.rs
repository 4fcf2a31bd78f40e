//! The solids of a derivation as a sketch.

mod appearance;
mod base;
mod bonds;
mod cells;
mod corners;
mod groups;
mod hulls;
mod joints;
mod limbs;
mod lineage;
mod overlaps;
mod pieces;
mod rods;
mod rounds;
mod shoots;
mod slabs;
mod tags;

pub(crate) use pieces::free_place;

use crate::derive::Derivation;
use crate::error::Error;
use crate::scope::ScopeKind;
use crate::solid::{PLATES_PER_STUD, Solid, TO_GRID, Taper, Terminal};
use appearance::{Appearance, Appearances, GridSolid};
use cells::Cells;
use glam::{DAffine3, DMat3, DVec3};
use hulls::Hull;
use limbs::{Limb, Limbs};
use overlaps::AppearanceGrid;
use shoots::Crown;
use solus_bricks::{Bounds, Colour, Listing, Material, Point, Problem, Shape, Sketch};
use std::collections::HashMap;
use std::sync::Arc;

/// The most cells in the box around a model, and in the boxes of all its solids together.
const MOST_CELLS: u64 = 50_000_000;

/// The rows over a model that a tie may need.
const HEADROOM: Point = Point::new(0, 2, 0);

/// A terminal on its way to the grid.
#[derive(Clone, Copy)]
struct Placed<'a> {
    terminal: &'a Terminal,
    /// Takes the unit box to cells.
    frame: DAffine3,
    colour: Option<Colour>,
    /// Whether it stands for all the faces of a round tower, and has that tower's frame.
    is_tube: bool,
}

impl Placed<'_> {
    fn hull(&self) -> Hull {
        match self.terminal.solid {
            Solid::Tapered(taper) => Hull::new(self.frame, taper),
            _ => Hull::new(self.frame, Taper::BOX),
        }
    }

    /// The library's listing, if it is a piece.
    fn listing(&self) -> Option<&Listing> {
        let Solid::Piece { name, choices, .. } = &self.terminal.solid else { return None };
        choices.iter().find(|listing| listing.name == **name)
    }
}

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
        let mut colours = ColourCache::default();
        let mut placed = Vec::from_iter(self.terminals.iter().map(|terminal| Placed {
            terminal,
            frame: to_cells * terminal.frame,
            colour: colours.of(terminal.shape_material.as_ref().map(|it| &it.material)),
            is_tube: false,
        }));
        let mut whole = self.bounds(&placed)?;
        let towers = self.towers.iter().map(|&(frame, sides)| (to_cells * frame, sides));
        rounds::join_faces(&mut placed, towers);
        let limbs = Limbs::of(&placed);
        let has_limbs = limbs.is_some();
        whole.low.y = limbs.as_ref().map_or(whole.low.y, |limbs| limbs.floor);
        let limbs = limbs.map(|limbs| limbs.all).unwrap_or_default();
        let (mut solids, appearances) = self.grid_solids(&placed, limbs, whole, &mut colours)?;

        let has_plants = has_limbs || placed.iter().any(shoots::is_wanted);
        let mut grid = AppearanceGrid::resolved(room(whole, &solids, has_plants), &solids);
        let (plants, others) = pieces::requests(&placed)
            .partition(|it| shoots::has_hold(it.solid, &grid, &appearances));
        let mut sketch = Sketch::default();
        let mut notes = pieces::add(others, &self.paths, &mut sketch);
        let underlaid = slabs::tie(&mut solids, &appearances, &mut grid, &mut sketch.groups);
        notes.extend(underlaid.map(|number| self.underlay_note(&appearances.all[number])));
        joints::tie(&mut solids, &appearances, &mut grid, &sketch.groups);
        let crown = Crown::new(&mut solids, &appearances, &mut grid);
        notes.extend(crown.grow(plants, &self.paths, &mut sketch));
        let base = has_limbs.then(|| base::needed(&grid, &appearances, &sketch)).flatten();
        notes.extend(base.as_ref().map(base::note));

        let volumes = groups::volumes(solids, &appearances, &grid, &sketch.groups, &self.paths);
        sketch.groups.splice(..0, base.into_iter().chain(volumes));
        tags::number(&mut sketch.groups);
        sketch.model.clone_from(&self.title);
        let notes = notes.into_iter().map(|note| note.at(self.place.clone()));
        Ok((sketch, self.notes.iter().cloned().chain(notes).collect()))
    }

    /// The cells of all but the pieces. `limbs` has a place for each terminal, or is empty.
    fn grid_solids(
        &self,
        placed: &[Placed],
        mut limbs: Vec<Option<Limb>>,
        whole: Bounds,
        colours: &mut ColourCache,
    ) -> Result<(Vec<GridSolid>, Appearances), Error> {
        let mut appearances = Appearances::default();
        let mut solids = Vec::new();
        for (number, solid) in placed.iter().enumerate() {
            let &Placed { terminal, frame, colour: given, is_tube } = solid;
            let limb = limbs.get_mut(number).and_then(Option::take);
            let (is_limb, plant_tag) = (limb.is_some(), limb.as_ref().and_then(|it| it.plant_tag));
            let mut add = |body: Cells, colour: Option<Colour>| {
                if !body.boxes.is_empty() {
                    let colour = colour.unwrap_or_default();
                    let appearance = appearances.number(Appearance {
                        path: terminal.path,
                        evident_tag: tags::evident(&body, colour, whole),
                        colour,
                        is_sloped: body.is_sloped,
                        is_limb,
                        plant_tag,
                    });
                    solids.push(GridSolid {
                        appearance,
                        body,
                        scope_kind: terminal.scope_kind,
                        hull: solid.hull(),
                        is_convex: matches!(terminal.solid, Solid::Tapered(_)),
                    });
                }
            };
            match &terminal.solid {
                _ if is_tube => add(rounds::of_shape(Shape::Tube(1), cells::snapped(frame)), given),
                Solid::Tapered(taper) => {
                    let is_face = terminal.scope_kind == ScopeKind::Side;
                    let body = limb.map(|it| it.body).or_else(|| rounds::of_solid(taper, frame));
                    add(body.unwrap_or_else(|| cells::tapered(taper, frame, is_face)), given);
                }
                Solid::Object { object, has_own_materials } => {
                    let bodies = cells::of_object(object, frame)
                        .map_err(|_| self.too_large("an inserted object has too much surface"))?;
                    for (body, submesh) in bodies.into_iter().zip(&object.mesh.submeshes) {
                        let own = submesh.material.as_ref().filter(|_| *has_own_materials);
                        add(body, colours.of(own).or(given));
                    }
                }
                Solid::Piece { .. } => {}
            }
        }
        Ok((solids, appearances))
    }

    /// From the rules' units and axes to cells.
    pub(crate) fn to_cells(&self) -> DAffine3 {
        DAffine3::from_mat3(
            DMat3::from_diagonal(DVec3::new(1.0, PLATES_PER_STUD, 1.0) * self.scale) * TO_GRID,
        )
    }

    /// The box around all the solids, unless there are none or they are too large.
    fn bounds(&self, placed: &[Placed]) -> Result<Bounds, Error> {
        let boxes = placed.iter().map(|solid| cells::reach(solid.frame));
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
        Problem::note(message).hint("make it `2 * plate` thick")
    }

    fn too_large(&self, message: &str) -> Error {
        Error::Limit(
            Problem::new(message)
                .hint("lower --scale, or write the smooth model with --mesh")
                .at(self.place.clone()),
        )
    }
}

/// The box of the grid: the model's, with room for ties and stalks, and an empty row at the bottom.
fn room(whole: Bounds, solids: &[GridSolid], has_plants: bool) -> Bounds {
    let around = solids.iter().map(|solid| solid.body.bounds()).fold(whole, Bounds::union);
    let margin = if has_plants { shoots::REACH } else { HEADROOM };
    let low = Point { y: whole.low.y - 1, ..around.low - margin };
    Bounds { low, high: around.high + margin }
}
