//! The positions, colours, normals and texture points that the corners of faces refer to.

use super::statement::{Statement, parse_number};
use crate::paint::Corner;
use glam::{DVec2, DVec3, Vec3};
use solus_bricks::Problem;

/// A file with a channel this high gives its colours from 0 to 255.
const LEAST_BYTE: f32 = 2.0;

#[derive(Default)]
pub(super) struct Vertices {
    positions: Table<(DVec3, Option<Vec3>)>,
    normals: Table<DVec3>,
    uvs: Table<DVec2>,
}

#[derive(Default)]
struct Table<T> {
    all: Vec<T>,
    /// How many stand above the face that is being read.
    passed: usize,
}

impl Vertices {
    /// They are read ahead of the faces, since some programs write them last.
    pub fn read<'a>(statements: impl Iterator<Item = Statement<'a>>) -> Result<Vertices, Problem> {
        let mut vertices = Vertices::default();
        for statement in statements {
            // Programs write "not a number" where a face is too small to have a normal.
            let is_void = || has_nan(statement.arguments());
            match &*statement.keyword() {
                "v" => {
                    let position = statement.numbers(3)?.into();
                    vertices.positions.all.push((position, colour(&statement)));
                }
                "vn" => {
                    let normal = if is_void() { [0.0; 3] } else { statement.numbers(3)? };
                    vertices.normals.all.push(normal.into());
                }
                "vt" => {
                    let uv = if is_void() { [0.0; 2] } else { statement.numbers(1)? };
                    vertices.uvs.all.push(uv.into());
                }
                _ => {}
            }
        }
        vertices.settle_colours();
        Ok(vertices)
    }

    /// Counts a statement as one that stands above the faces to come.
    pub fn pass(&mut self, keyword: &str) {
        match keyword {
            "v" => self.positions.passed += 1,
            "vn" => self.normals.passed += 1,
            _ => self.uvs.passed += 1,
        }
    }

    /// The corner that `POSITION/UV/NORMAL` names.
    pub fn corner(&self, word: &str) -> Result<Corner, Problem> {
        let mut indices = word.split('/');
        let own = indices.next().filter(|index| !index.is_empty());
        let own = own.ok_or_else(|| Problem::new("a corner has no vertex"))?;
        let (position, colour) = self.positions.get(own, "vertex")?;
        let uv = self.uvs.optional(indices.next(), own, "texture point")?;
        let normal = self.normals.optional(indices.next(), own, "normal")?;
        Ok(Corner::new(position, normal, uv, colour))
    }

    fn settle_colours(&mut self) {
        let colours = || self.positions.all.iter().filter_map(|&(_, colour)| colour);
        let is_in_bytes = colours().any(|colour| colour.max_element() >= LEAST_BYTE);
        let full = if is_in_bytes { 255.0 } else { 1.0 };
        // White all over is what programs write for a model that was never painted.
        let is_painted = colours().any(|colour| colour != Vec3::splat(full));
        for (_, colour) in &mut self.positions.all {
            let scaled = colour.map(|colour| (colour / full).clamp(Vec3::ZERO, Vec3::ONE));
            *colour = scaled.filter(|_| is_painted);
        }
    }
}

impl<T: Copy> Table<T> {
    /// What an index names. It counts from 1, or backward from the face.
    fn get(&self, index: &str, what: &str) -> Result<T, Problem> {
        let position = index.parse::<i32>().ok().and_then(|number| match number {
            1.. => Some(number as usize - 1),
            0 => None,
            _ => self.passed.checked_sub(number.unsigned_abs() as usize),
        });
        let found = position.and_then(|position| self.all.get(position)).copied();
        found.ok_or_else(|| Problem::new(format!("there is no {what} {index}")))
    }

    /// For what a corner lacks, some programs write 0, and some repeat the index of its position.
    fn optional(&self, index: Option<&str>, own: &str, what: &str) -> Result<Option<T>, Problem> {
        let is_void =
            |index: &str| matches!(index, "" | "0") || self.all.is_empty() && index == own;
        index.filter(|index| !is_void(index)).map(|index| self.get(index, what)).transpose()
    }
}

/// As C libraries print it: `nan`, `-nan(ind)` or `-1.#IND00`.
fn has_nan(numbers: &str) -> bool {
    numbers.contains(".#")
        || numbers.as_bytes().windows(3).any(|it| it.eq_ignore_ascii_case(b"nan"))
}

/// The three numbers that may follow a position. One alone is a weight, which only curves use.
fn colour(statement: &Statement) -> Option<Vec3> {
    let mut numbers = statement.words().skip(3).map(parse_number);
    Some(DVec3::new(numbers.next()??, numbers.next()??, numbers.next()??).as_vec3())
}
