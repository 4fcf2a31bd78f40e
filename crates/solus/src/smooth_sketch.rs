//! A sketch as a smooth model: each volume in its true form, and the real parts of each piece.

use glam::DVec3;
use solus_bricks::convex::{self, Convex, corner};
use solus_bricks::words::counted;
use solus_bricks::{
    Bounds, Colour, Figure, Group, Kind, Material, Mesh, Problem, Recipe, Side, Sketch, Surface,
};
use solus_gothic::{Stonework, stained, stonework};
use std::collections::hash_map::Entry;
use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

/// The mesh, and notes on what it cannot show.
pub(crate) fn mesh(sketch: &Sketch) -> Result<(Mesh, Vec<Problem>), Problem> {
    let mut mesh = Mesh::new(sketch.title(), Vec::new());
    let mut cutter = Cutter::default();
    let swells = convex::swells(sketch);
    for (number, group) in sketch.groups.iter().enumerate() {
        let form = match (&group.kind, &group.figure) {
            (Kind::Piece { entry, facing }, _) => {
                let entry = sketch.library.get(entry);
                mesh.parts
                    .extend(entry.into_iter().flat_map(|it| it.pieces(group, *facing, number)));
                continue;
            }
            (_, Some(figure)) => cutter.figure(figure, group)?,
            (&Kind::Volume(shape), None) => {
                solids(convex::of_shape(shape, group.bounds()).into_iter().map(|it| (it, None)))
            }
        };
        let Stonework { solids, mut tracery } = form;
        let holes = convex::holes(sketch, group);
        let mut by_colour: BTreeMap<Option<Colour>, Vec<Convex>> = BTreeMap::new();
        for (solid, paint) in solids {
            by_colour.entry(paint).or_default().extend(solid.without_all(&holes));
        }
        for (paint, solids) in by_colour {
            tracery.entry(paint).or_default().extend(convex::triangles(solids));
        }
        for (paint, triangles) in tracery {
            let material = cutter.material(paint.unwrap_or(group.colour));
            let swollen =
                triangles.into_iter().map(|it| it.map(|at| swells[number].transform_point3(at)));
            mesh.surfaces.push(Surface::of_triangles(&group.name, material, swollen));
        }
    }
    Ok((mesh, notes(sketch)))
}

fn notes(sketch: &Sketch) -> Vec<Problem> {
    let dressed = sketch.groups.iter().filter(|group| !group.surface.is_empty()).count();
    let note = format!(
        "patterns are laid in bricks, so the mesh has {} plain",
        counted(dressed, "volume")
    );
    Vec::from_iter((dressed > 0).then(|| Problem::note(note)))
}

fn solids(solids: impl IntoIterator<Item = (Convex, Option<Colour>)>) -> Stonework {
    Stonework { solids: solids.into_iter().collect(), ..Stonework::default() }
}

/// Keeps what many groups share.
#[derive(Default)]
struct Cutter<'a> {
    forms: HashMap<(&'a str, &'a [String]), Stonework>,
    materials: HashMap<Colour, Arc<Material>>,
}

impl<'a> Cutter<'a> {
    fn material(&mut self, colour: Colour) -> Arc<Material> {
        let material = || if colour.is_glass() { stained(colour) } else { colour.into() };
        self.materials.entry(colour).or_insert_with(|| Arc::new(material())).clone()
    }

    fn figure(&mut self, figure: &'a Figure, group: &Group) -> Result<Stonework, Problem> {
        let Some(Recipe { shape, arguments, facing, .. }) = figure.recipe() else {
            let blocks: Vec<(Bounds, _)> = figure.blocks(group.position).collect();
            return Ok(match figure.is_sloped() {
                true => solids(convex::of_sloped_cells(&blocks)),
                false => {
                    solids(blocks.into_iter().map(|(it, paint)| (Convex::of_cells(it), paint)))
                }
            });
        };
        let form = match self.forms.entry((shape, arguments)) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(room) => {
                room.insert(stonework(shape, arguments).map_err(|mut problem| {
                    problem.message = format!("`{}`: {}", group.name, problem.message);
                    problem
                })?)
            }
        };
        let (low, size) = (corner(group.position), corner(group.size));
        let turned = |DVec3 { x, y, z }| match facing {
            Side::Front => DVec3::new(x, y, z),
            Side::Right => DVec3::new(size.x - z, y, x),
            Side::Rear => DVec3::new(size.x - x, y, size.z - z),
            Side::Left => DVec3::new(z, y, size.z - x),
        };
        Ok(form.clone().moved(|at| low + turned(at)))
    }
}
