//! Wavefront OBJ files.

mod faces;
mod mtl;
mod statement;

use crate::lookup::{find_file, is_plain_file};
use crate::triangle_mesh::{Imported, Submesh, Triangle, TriangleMesh, Vertex};
use glam::{DVec2, DVec3};
use solus_bricks::{Files, Material, Place, Problem};
use statement::{Statement, statements};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Placing a note takes a pass over the text.
const MOST_NOTES: usize = 100;

/// Reads an OBJ file, with the MTL files and the textures that it names. Its faces are cut into
/// triangles; its points, lines and curves are passed over. A missing MTL file gets a note.
pub fn read_obj(files: &dyn Files, path: &Path) -> Result<Imported, Problem> {
    find_file(files, path)?;
    let text = files.read_text(path)?;
    let mut reader = Reader::new(files, path);
    statements(path, &text).try_for_each(|statement| reader.read(&statement))?;
    reader.finish()
}

struct Reader<'a> {
    files: &'a dyn Files,
    path: &'a Path,
    positions: Vec<DVec3>,
    normals: Vec<DVec3>,
    uvs: Vec<DVec2>,
    materials: HashMap<String, Arc<Material>>,
    /// The triangles under each name of a material. Those before any `usemtl` come first.
    groups: Vec<(String, Vec<Triangle>)>,
    group_numbers: HashMap<String, usize>,
    current_group: usize,
    paths_read: Vec<PathBuf>,
    notes: Vec<Problem>,
}

impl<'a> Reader<'a> {
    fn new(files: &'a dyn Files, path: &'a Path) -> Reader<'a> {
        Reader {
            files,
            path,
            positions: Vec::new(),
            normals: Vec::new(),
            uvs: Vec::new(),
            materials: HashMap::new(),
            groups: vec![Default::default()],
            group_numbers: HashMap::new(),
            current_group: 0,
            paths_read: vec![path.to_owned()],
            notes: Vec::new(),
        }
    }

    fn read(&mut self, statement: &Statement) -> Result<(), Problem> {
        match statement.keyword() {
            "v" => self.positions.push(statement.numbers(3)?.into()),
            "vn" => self.normals.push(statement.numbers(3)?.into()),
            "vt" => self.uvs.push(statement.numbers(1)?.into()),
            "mtllib" => self.read_materials(statement)?,
            "usemtl" => self.use_material(statement.arguments()),
            "f" => self.read_face(statement)?,
            _ => {}
        }
        Ok(())
    }

    fn read_materials(&mut self, statement: &Statement) -> Result<(), Problem> {
        let name = statement.arguments();
        let path = statement.path_of(name);
        if !is_plain_file(self.files, &path) {
            let path = path.display();
            let message = format!("there is no file `{path}`, so its materials are plain");
            if self.notes.len() < MOST_NOTES {
                self.notes.push(Problem::note(message).at(statement.place(name)));
            }
            return Ok(());
        }
        let materials = mtl::read(self.files, &path, &mut self.paths_read)
            .map_err(|problem| problem.related(statement.place(name), "the file is named here"))?;
        for material in materials {
            self.materials.insert(material.name.clone(), Arc::new(material));
        }
        Ok(())
    }

    fn use_material(&mut self, name: &str) {
        self.current_group = *self.group_numbers.entry(name.to_owned()).or_insert_with(|| {
            self.groups.push((name.to_owned(), Vec::new()));
            self.groups.len() - 1
        });
    }

    fn read_face(&mut self, statement: &Statement) -> Result<(), Problem> {
        let vertex = |word| self.vertex(word).map_err(|problem| problem.at(statement.place(word)));
        let words = statement.arguments().split_whitespace();
        let corners: Vec<Vertex> = words.map(vertex).collect::<Result<_, _>>()?;
        let triangles = faces::triangles(&corners).map_err(|it| it.at(statement.whole()))?;
        let (_, group) = &mut self.groups[self.current_group];
        group.extend(triangles);
        Ok(())
    }

    /// The corner that `POSITION/UV/NORMAL` names.
    fn vertex(&self, word: &str) -> Result<Vertex, Problem> {
        let mut indices = word.split('/');
        let position = indexed(&self.positions, indices.next(), "vertex")?;
        Ok(Vertex {
            position: position.ok_or_else(|| Problem::new("a corner has no vertex"))?,
            uv: indexed(&self.uvs, indices.next(), "texture point")?.unwrap_or_default(),
            normal: indexed(&self.normals, indices.next(), "normal")?,
        })
    }

    fn finish(self) -> Result<Imported, Problem> {
        let submesh = |(name, triangles): (String, _)| Submesh {
            material: self.materials.get(&name).cloned(),
            triangles,
        };
        let mut submeshes: Vec<Submesh> = self.groups.into_iter().map(submesh).collect();
        submeshes.retain(|submesh| !submesh.triangles.is_empty());
        if submeshes.is_empty() {
            return Err(Problem::new("this OBJ file has no faces").at(Place::path(self.path)));
        }
        Ok(Imported { mesh: TriangleMesh { submeshes }, files: self.paths_read, notes: self.notes })
    }
}

/// What an index names. It counts from 1, or backward from the last.
fn indexed<T: Copy>(all: &[T], index: Option<&str>, what: &str) -> Result<Option<T>, Problem> {
    let Some(index) = index.filter(|index| !index.is_empty()) else { return Ok(None) };
    let position = index.parse::<i32>().ok().and_then(|number| match number {
        1.. => Some(number as usize - 1),
        _ => all.len().checked_sub(number.unsigned_abs() as usize),
    });
    match position.and_then(|position| all.get(position)) {
        Some(found) => Ok(Some(*found)),
        None => Err(Problem::new(format!("there is no {what} {index} above this face"))),
    }
}
