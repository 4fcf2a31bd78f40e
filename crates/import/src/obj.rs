//! Wavefront OBJ files.

mod materials;
mod mtl;
mod notes;
pub(crate) mod polylines;
mod statement;
mod vertices;

use crate::faces;
use crate::lookup::find_file;
use crate::mesh_file::{MOST_TRIANGLES, refuse_too_many};
use crate::paint::{self, Facet};
use crate::triangle_mesh::{Imported, TriangleMesh};
use materials::Materials;
use notes::Notes;
use solus_bricks::{Files, Place, Problem};
use statement::{Statement, statements};
use std::collections::HashMap;
use std::path::Path;
use vertices::Vertices;

/// Reads an OBJ file, with the MTL files and the textures that it names. Its faces are cut into
/// triangles. Whatever is missing or has no surface, as a line has none, gets a note.
pub fn read_obj(files: &dyn Files, path: &Path) -> Result<Imported, Problem> {
    find_file(files, path)?;
    let text = files.read_text(path)?;
    // Most large files have one material and no face beyond a quad. Room made ahead spares copying.
    let mut faces = 0;
    let counted = statements(path, &text).inspect(|it| faces += usize::from(it.keyword() == "f"));
    let vertices = Vertices::read(counted)?;
    let mut reader = Reader {
        vertices,
        room: Vec::with_capacity((2 * faces).min(MOST_TRIANGLES)),
        materials: Materials::new(files, path),
        groups: vec![Group { usemtl: None, facets: Vec::new() }],
        group_numbers: HashMap::new(),
        current_group: 0,
        triangles: 0,
        first_sliver: None,
        notes: Notes::default(),
    };
    statements(path, &text).try_for_each(|statement| reader.read(statement))?;
    reader.finish(path)
}

/// The triangles under one name of a material.
struct Group<'a> {
    /// The first statement that gives the name.
    usemtl: Option<Statement<'a>>,
    facets: Vec<Facet>,
}

struct Reader<'a> {
    vertices: Vertices,
    /// For the first group that gets a face.
    room: Vec<Facet>,
    materials: Materials<'a>,
    /// The triangles before any `usemtl` come first.
    groups: Vec<Group<'a>>,
    group_numbers: HashMap<String, usize>,
    current_group: usize,
    triangles: usize,
    /// The first face with too few corners, which is the mistake if no face has enough.
    first_sliver: Option<Statement<'a>>,
    notes: Notes,
}

impl<'a> Reader<'a> {
    fn read(&mut self, statement: Statement<'a>) -> Result<(), Problem> {
        match &*statement.keyword() {
            keyword @ ("v" | "vn" | "vt") => self.vertices.pass(keyword),
            "f" | "fo" => self.read_face(statement)?,
            "mtllib" => self.materials.read(&statement, &mut self.notes)?,
            "usemtl" => self.use_material(statement),
            "l" | "p" => self.notes.skip("lines and points, which have no surface", &statement),
            "vp" | "cstype" | "deg" | "bmat" | "step" | "curv" | "curv2" | "surf" | "parm"
            | "trim" | "hole" | "scrv" | "sp" | "end" | "con" | "ctech" | "stech" => {
                self.notes.skip("free-form curves and surfaces", &statement);
            }
            // Names of objects and groups, and advice to a renderer.
            "" | "o" | "g" | "s" | "mg" | "lod" | "bevel" | "c_interp" | "d_interp" | "usemap"
            | "maplib" | "shadow_obj" | "trace_obj" => {}
            _ => self.notes.skip("statements of unknown kinds", &statement),
        }
        Ok(())
    }

    fn use_material(&mut self, statement: Statement<'a>) {
        let name = statement.arguments().to_owned();
        self.current_group = *self.group_numbers.entry(name).or_insert_with(|| {
            self.groups.push(Group { usemtl: Some(statement), facets: Vec::new() });
            self.groups.len() - 1
        });
    }

    fn read_face(&mut self, statement: Statement<'a>) -> Result<(), Problem> {
        let corner = |word| self.vertices.corner(word).map_err(|it| it.at(statement.place(word)));
        let corners: Vec<_> = statement.words().map(corner).collect::<Result<_, _>>()?;
        if corners.len() < 3 {
            self.notes.skip("faces with fewer than three corners", &statement);
            self.first_sliver.get_or_insert(statement);
            return Ok(());
        }
        let triangles = faces::triangles(&corners).map_err(|it| it.at(statement.whole()))?;
        self.triangles += triangles.len();
        refuse_too_many(self.triangles).map_err(|it| it.at(statement.whole()))?;
        let facets = &mut self.groups[self.current_group].facets;
        if facets.is_empty() {
            *facets = std::mem::take(&mut self.room);
        }
        facets.extend(triangles.into_iter().map(Facet::new));
        Ok(())
    }

    fn finish(mut self, path: &Path) -> Result<Imported, Problem> {
        self.groups.retain(|group| !group.facets.is_empty());
        if self.groups.is_empty() {
            return Err(match self.first_sliver {
                Some(face) => Problem::new("a face needs at least three corners").at(face.whole()),
                None => Problem::new("this OBJ file has no faces")
                    .hint("export the model as polygons, not as points, lines or curves")
                    .at(Place::path(path)),
            });
        }
        let mut submeshes = Vec::new();
        for Group { usemtl, facets } in self.groups {
            let look = usemtl.and_then(|it| self.materials.named(&it, &mut self.notes));
            submeshes.extend(paint::submeshes(facets, look));
        }
        let files = self.materials.into_paths_read();
        Ok(Imported { mesh: TriangleMesh { submeshes }, files, notes: self.notes.finish() })
    }
}
