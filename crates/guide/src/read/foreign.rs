//! Other programs' files as guides.

use super::{LARGEST, kind_of};
use crate::curve::Curve;
use crate::guide::Guide;
use crate::plane::Plane;
use crate::region::{Grid, Region};
use crate::stature::Fitting;
use glam::{DAffine3, DVec2, DVec3};
use solus_bricks::{Bounds, Files, PLATE_LDU, Place, Point, Problem, STUD_LDU};
use solus_import::{MeshFormat, Silhouette, Voxels, read_mesh_for_rules, read_obj_lines, read_svg};
use std::path::Path;

/// A flat mesh counts as this share of its longest side thick.
const THINNEST: f64 = 0.02;

pub(super) fn no_drawing() -> Problem {
    Problem::new("only a drawing has a view").hint("that is an .svg, .png or .jpg file")
}

/// The file has one of the extensions that [`Guide::read`] lists.
pub(super) fn read(files: &dyn Files, path: &Path, view: Option<Plane>) -> Result<Guide, Problem> {
    let plane = view.unwrap_or_default();
    let mut guide = Guide::default();
    let placed = |mut problem: Problem| {
        problem.place.get_or_insert_with(|| Place::path(path).into());
        problem
    };
    let is_mesh = MeshFormat::of_path(path).is_some();
    match kind_of(path).as_str() {
        kind if view.is_some() && (is_mesh || kind == "vox") => Err(no_drawing()),
        "vox" => add_voxels(&mut guide, files, path),
        "obj" => add_object(&mut guide, files, path),
        _ if is_mesh => add_mesh(&mut guide, files, path),
        "svg" => add_paths(&mut guide, files, path, plane),
        "png" | "jpg" | "jpeg" => add_silhouette(&mut guide, files, path, plane),
        _ => Err(Problem::new("this kind of file holds no region")
            .hint("use a .png, .jpg, .vox, .obj, .stl, .ply, .gltf or .glb file")),
    }
    .map_err(placed)?;
    Ok(guide)
}

fn curves(polylines: impl Iterator<Item = Vec<DVec3>>) -> Vec<Curve> {
    let curve = |places: Vec<DVec3>| Curve::through(places.iter().map(|place| place.extend(0.0)));
    polylines.filter_map(curve).collect()
}

fn add_paths(
    guide: &mut Guide,
    files: &dyn Files,
    path: &Path,
    plane: Plane,
) -> Result<(), Problem> {
    let drawing = read_svg(files, path)?;
    let lifted = |polyline: &Vec<DVec2>| polyline.iter().map(|&it| plane.lift(it)).collect();
    let curves = curves(drawing.polylines.iter().map(lifted));
    if curves.is_empty() {
        let problem = Problem::new("this drawing has no path of any length");
        return Err(problem.hint("draw with the pen, or convert its shapes to paths"));
    }
    guide.curves.push((curves, Fitting::Scale(plane)));
    guide.notes = drawing.notes;
    Ok(())
}

fn add_silhouette(
    guide: &mut Guide,
    files: &dyn Files,
    path: &Path,
    plane: Plane,
) -> Result<(), Problem> {
    let silhouette = Silhouette::read(files, path)?;
    let place = |pixel: [usize; 2]| DVec2::from(pixel.map(|at| at as f64));
    let size = plane.lift(place(silhouette.size()));
    let grid = Grid::new(DVec3::ZERO, size, Some(plane)).no_finer_than(size.as_uvec3());
    let middles = silhouette.pixels().map(|pixel| plane.lift(place(pixel) + 0.5));
    add_region(guide, Region::of_points(grid, middles), Fitting::Scale(plane))
}

/// A voxel is as large as a brick of one stud.
fn add_voxels(guide: &mut Guide, files: &dyn Files, path: &Path) -> Result<(), Problem> {
    let voxels = Voxels::read(files, path)?;
    let size = voxels.size();
    // Back to the file's own axes, which are those of the rules.
    let in_cells = |Point { x, y, z }: Point| DVec3::new(x.into(), (size.z - z).into(), y.into());
    let cells = in_cells(Point { z: 0, ..size });
    let cell = DVec3::new(1.0, 1.0, PLATE_LDU / STUD_LDU);
    let grid = Grid::new(DVec3::ZERO, cells * cell, None).no_finer_than(cells.as_uvec3());
    let middles = voxels.cells().map(|(at, _)| (in_cells(at) + DVec3::new(0.5, -0.5, 0.5)) * cell);
    guide.notes = voxels.notes().to_vec();
    add_region(guide, Region::of_points(grid, middles), Fitting::Move)
}

fn add_object(guide: &mut Guide, files: &dyn Files, path: &Path) -> Result<(), Problem> {
    let lines = read_obj_lines(files, path)?;
    refuse_far(lines.polylines.iter().flatten().copied())?;
    let curves = curves(lines.polylines.into_iter());
    guide.notes = lines.notes;
    if !curves.is_empty() {
        guide.curves.push((curves, Fitting::None));
    } else if !lines.has_faces {
        let problem = Problem::new("this OBJ file has no faces, and no line of any length");
        return Err(problem.hint("convert curves to a mesh before you export"));
    }
    if lines.has_faces { add_mesh(guide, files, path) } else { Ok(()) }
}

fn add_mesh(guide: &mut Guide, files: &dyn Files, path: &Path) -> Result<(), Problem> {
    // Its notes are about colours, which a guide has no use for.
    let mesh = read_mesh_for_rules(files, path)?.mesh;
    let (low, high) = mesh.extent();
    refuse_far([low, high].into_iter())?;
    let longest = (high - low).max_element();
    if longest < 1.0 / LARGEST {
        return Err(Problem::new("this mesh has no size"));
    }
    let half = (high - low).max(DVec3::splat(THINNEST * longest)) / 2.0;
    let grid = Grid::new(low.midpoint(high) - half, low.midpoint(high) + half, None);
    let to_cells =
        DAffine3::from_scale(grid.cell_size().recip()) * DAffine3::from_translation(-grid.low);
    let bounds = Bounds::new(Point::default(), grid.cells.as_ivec3().to_array().into());
    let cells = mesh.voxelize(to_cells, bounds)?.into_iter().flatten();
    let middle = |Point { x, y, z }: Point| {
        grid.low + (DVec3::new(x.into(), y.into(), z.into()) + 0.5) * grid.cell_size()
    };
    add_region(guide, Region::of_points(grid, cells.map(middle)), Fitting::None)
}

fn add_region(guide: &mut Guide, region: Option<Region>, fitting: Fitting) -> Result<(), Problem> {
    let mut region = region.ok_or_else(|| Problem::new("this file encloses nothing"))?;
    region.fitting = fitting;
    guide.filled.push(region);
    Ok(())
}

fn refuse_far(mut points: impl Iterator<Item = DVec3>) -> Result<(), Problem> {
    match points.any(|point| point.abs().max_element() > LARGEST) {
        true => Err(Problem::new(format!("a coordinate is larger than {LARGEST}"))),
        false => Ok(()),
    }
}
