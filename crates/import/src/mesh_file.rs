//! A mesh in any of the formats, and which way is up in it.

use crate::lookup::find_file;
use crate::triangle_mesh::{Imported, Submesh, TriangleMesh};
use crate::{gltf, obj, ply, stl};
use glam::{DMat3, DVec3};
use solus_bricks::{Files, Place, Problem};
use std::path::Path;
use std::str::FromStr;

/// The most triangles in a mesh. Each takes about 400 bytes while it is read.
pub(crate) const MOST_TRIANGLES: usize = 5_000_000;
/// Formats that are often taken for ours, by their extensions.
const OTHER_FORMATS: [&str; 16] = [
    "3ds", "3mf", "abc", "blend", "dae", "drc", "fbx", "iges", "max", "off", "skp", "step", "stp",
    "usd", "usdz", "wrl",
];

/// A format of meshes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MeshFormat {
    /// Wavefront OBJ.
    Obj,
    /// STL, as text or binary.
    Stl,
    /// Stanford PLY, as text or binary.
    Ply,
    /// glTF 2, as `.gltf` or `.glb`.
    Gltf,
}

impl MeshFormat {
    /// The format that a path's extension names.
    pub fn of_path(path: &Path) -> Option<MeshFormat> {
        Some(match &*extension(path) {
            "obj" => MeshFormat::Obj,
            "stl" => MeshFormat::Stl,
            "ply" => MeshFormat::Ply,
            "gltf" | "glb" => MeshFormat::Gltf,
            _ => return None,
        })
    }

    /// The format that a file's first bytes show. OBJ has no such mark.
    pub fn of_content(bytes: &[u8]) -> Option<MeshFormat> {
        match bytes {
            [b'g', b'l', b'T', b'F', ..] => Some(MeshFormat::Gltf),
            [b'p', b'l', b'y', b'\n' | b'\r', ..] => Some(MeshFormat::Ply),
            _ => stl::is_stl(bytes).then_some(MeshFormat::Stl),
        }
    }

    /// The axis that is usually up in it.
    pub fn up(self) -> Up {
        if self == MeshFormat::Stl { Up::Z } else { Up::Y }
    }

    /// Fails if a path's extension is that of a well-known format that Solus does not read.
    pub fn refuse_others(path: &Path) -> Result<(), Problem> {
        let extension = extension(path);
        match OTHER_FORMATS.contains(&&*extension) {
            true => Err(Problem::new(format!("Solus does not read .{extension} files"))
                .hint("export the model as .glb, .obj, .stl or .ply")
                .at(Place::path(path))),
            false => Ok(()),
        }
    }
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// The direction that is up in a file.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Up(DVec3);

impl Up {
    /// As in glTF, and on the grid.
    pub const Y: Up = Up(DVec3::Y);
    /// As in STL, and in shape rules.
    pub const Z: Up = Up(DVec3::Z);

    /// The turn that takes it to y.
    pub(crate) fn to_y(self) -> DMat3 {
        let across = if self.0.x == 0.0 { DVec3::X } else { DVec3::NEG_Y * self.0.x };
        DMat3::from_cols(across, self.0, across.cross(self.0)).transpose()
    }
}

impl FromStr for Up {
    type Err = Problem;

    /// Reads `x`, `y` or `z`, with or without a sign.
    fn from_str(text: &str) -> Result<Up, Problem> {
        let name = text.strip_prefix(['-', '+']).unwrap_or(text).to_lowercase();
        let axis = ["x", "y", "z"].iter().position(|&it| it == name);
        let axis =
            axis.ok_or_else(|| Problem::new("expected x, y or z, or one of them after a minus"))?;
        Ok(Up(DVec3::AXES[axis] * if text.starts_with('-') { -1.0 } else { 1.0 }))
    }
}

/// Reads a mesh in the format that its content shows, or else its extension, and gives that format too.
pub fn read_mesh(files: &dyn Files, path: &Path) -> Result<(Imported, MeshFormat), Problem> {
    MeshFormat::refuse_others(path)?;
    find_file(files, path)?;
    let named = MeshFormat::of_path(path);
    if named == Some(MeshFormat::Obj) {
        return Ok((obj::read_obj(files, path)?, MeshFormat::Obj));
    }
    let bytes = files.read(path)?;
    let mut imported = Imported {
        mesh: TriangleMesh { submeshes: Vec::new() },
        files: vec![path.to_owned()],
        notes: Vec::new(),
    };
    let unknown =
        || Problem::new("this is no mesh").hint("use an .obj, .stl, .ply, .gltf or .glb file");
    let read = |format: MeshFormat| {
        let submeshes: Vec<Submesh> = match format {
            MeshFormat::Stl => stl::read(path, &bytes)?,
            MeshFormat::Ply => ply::read(files, path, &bytes, &mut imported)?,
            _ => gltf::read(files, path, &bytes, &mut imported)?,
        };
        Ok((submeshes, format))
    };
    let placed =
        |problem: &mut Problem| _ = problem.place.get_or_insert_with(|| Place::path(path).into());
    let found = MeshFormat::of_content(&bytes)
        .or(named)
        .ok_or_else(unknown)
        .and_then(read)
        .and_then(checked);
    let (submeshes, format) = found.map_err(|mut problem| {
        placed(&mut problem);
        problem
    })?;
    imported.mesh.submeshes = submeshes;
    imported.notes.iter_mut().for_each(placed);
    Ok((imported, format))
}

/// The same with z up, as shape rules and their guides have it. An OBJ file is taken to be so already.
pub fn read_mesh_for_rules(files: &dyn Files, path: &Path) -> Result<Imported, Problem> {
    let (mut imported, format) = read_mesh(files, path)?;
    if format != MeshFormat::Obj {
        imported.mesh.turn(Up::Z.to_y().transpose() * format.up().to_y());
    }
    Ok(imported)
}

fn checked(
    (mut submeshes, format): (Vec<Submesh>, MeshFormat),
) -> Result<(Vec<Submesh>, MeshFormat), Problem> {
    submeshes.retain(|submesh| !submesh.triangles.is_empty());
    if submeshes.is_empty() {
        return Err(Problem::new("this mesh has no faces")
            .hint("export the model as polygons, not as points or lines"));
    }
    match submeshes
        .iter()
        .flat_map(|it| it.triangles.as_flattened())
        .all(|it| it.position.is_finite())
    {
        true => Ok((submeshes, format)),
        false => Err(Problem::new("a position in this mesh is not a finite number")),
    }
}

pub(crate) fn refuse_too_many(triangles: usize) -> Result<(), Problem> {
    match triangles > MOST_TRIANGLES {
        true => Err(Problem::new(format!("the mesh has more than {MOST_TRIANGLES} triangles"))
            .hint("decimate it: bricks show far fewer")),
        false => Ok(()),
    }
}
