//! The lines of an OBJ file, which the reader of its surface skips.

use super::statement::statements;
use super::vertices::Vertices;
use crate::lookup::find_file;
use glam::DVec3;
use solus_bricks::{Files, Problem};
use std::collections::HashMap;
use std::path::Path;

/// The `l` statements of an OBJ file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ObjLines {
    /// Lines that meet end to end, with no third, are one polyline.
    pub polylines: Vec<Vec<DVec3>>,
    /// Whether the file has a surface too.
    pub has_faces: bool,
    /// What was skipped.
    pub notes: Vec<Problem>,
}

/// Reads the polylines of an OBJ file.
pub fn read_obj_lines(files: &dyn Files, path: &Path) -> Result<ObjLines, Problem> {
    find_file(files, path)?;
    let text = files.read_text(path)?;
    let mut vertices = Vertices::read(statements(path, &text))?;
    let mut lines = Vec::new();
    let mut has_faces = false;
    let mut notes = Vec::new();
    for statement in statements(path, &text) {
        match &*statement.keyword() {
            keyword @ ("v" | "vn" | "vt") => vertices.pass(keyword),
            "f" | "fo" => has_faces = true,
            "l" => {
                let position = |word| match vertices.corner(word) {
                    Ok(corner) => Ok(corner.vertex.position),
                    Err(problem) => Err(problem.at(statement.place(word))),
                };
                let words = statement.words();
                let line: Vec<DVec3> = words.map(position).collect::<Result<_, _>>()?;
                if line.len() < 2 {
                    return Err(Problem::new("a line needs two vertices").at(statement.whole()));
                }
                lines.push(line);
            }
            "curv" if notes.is_empty() => {
                let note = Problem::note("skipped free-form curves").at(statement.whole());
                notes.push(note.hint("convert them to a mesh before you export"));
            }
            _ => {}
        }
    }
    Ok(ObjLines { polylines: chained(lines), has_faces, notes })
}

/// Blender writes each edge of a curve as a line of its own.
fn chained(mut lines: Vec<Vec<DVec3>>) -> Vec<Vec<DVec3>> {
    let key = |point: DVec3| (point + 0.0).to_array().map(f64::to_bits);
    let mut ending_at: HashMap<[u64; 3], Vec<usize>> = HashMap::new();
    for (number, line) in lines.iter().enumerate() {
        for end in [line[0], line[line.len() - 1]] {
            ending_at.entry(key(end)).or_default().push(number);
        }
    }
    let mut chains = Vec::new();
    for first in 0..lines.len() {
        let mut chain = std::mem::take(&mut lines[first]);
        // It grows at either end, and is the right way round again after both.
        for _ in 0..2 {
            while let Some(&end) = chain.last()
                && let [a, b] = ending_at[&key(end)][..]
                && let Some(next) = [a, b].into_iter().find(|&it| !lines[it].is_empty())
            {
                let mut line = std::mem::take(&mut lines[next]);
                if line[0] != end {
                    line.reverse();
                }
                chain.extend(&line[1..]);
            }
            chain.reverse();
        }
        chains.extend((!chain.is_empty()).then_some(chain));
    }
    chains
}
