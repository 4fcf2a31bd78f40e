//! STL files, as text and as binary.

use crate::faces;
use crate::mesh_file::refuse_too_many;
use crate::paint::{self, Corner, Facet};
use crate::triangle_mesh::Submesh;
use glam::{DVec3, Vec3};
use solus_bricks::{Place, Problem, decode_text};
use std::path::Path;

const HEADER: usize = 80;
const RECORD: usize = 50;
/// What a header has before the colour of the whole, in the files of Materialise's programs.
const COLOUR_MARK: &[u8] = b"COLOR=";

fn stated_count(bytes: &[u8]) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(HEADER..)?.first_chunk()?) as usize)
}

/// Many binary files start with "solid" too, so their length tells them.
fn has_binary_length(bytes: &[u8]) -> bool {
    stated_count(bytes).is_some_and(|count| count > 0 && bytes.len() == HEADER + 4 + count * RECORD)
}

pub(crate) fn is_stl(bytes: &[u8]) -> bool {
    let has_facet =
        || bytes.windows(12).take(1000).any(|it| it.eq_ignore_ascii_case(b"facet normal"));
    has_binary_length(bytes) || bytes.starts_with(b"solid ") && has_facet()
}

pub(crate) fn read(path: &Path, bytes: &[u8]) -> Result<Vec<Submesh>, Problem> {
    let file = path.display().to_string();
    let text = (!has_binary_length(bytes)).then(|| decode_text(&file, bytes).ok()).flatten();
    let facets = match text.filter(|text| {
        text.trim_start().get(..5).is_some_and(|it| it.eq_ignore_ascii_case("solid"))
    }) {
        Some(text) => of_text(&file, &text)?,
        None => of_binary(bytes)?,
    };
    Ok(paint::submeshes(facets, None))
}

fn of_binary(bytes: &[u8]) -> Result<Vec<Facet>, Problem> {
    let stated =
        stated_count(bytes).ok_or_else(|| Problem::new("this is too short to be an STL file"))?;
    let (records, rest) = bytes[HEADER + 4..].as_chunks::<RECORD>();
    // Programs that write as they go leave the count at 0.
    let count = if stated == 0 && rest.is_empty() { records.len() } else { stated };
    let records = records.get(..count).ok_or_else(|| {
        Problem::new(format!("the file ends after {} of its {stated} triangles", records.len()))
            .hint("it is cut short, or is no STL file")
    })?;
    refuse_too_many(count)?;
    let whole =
        bytes[..HEADER].windows(COLOUR_MARK.len() + 3).find_map(|it| it.strip_prefix(COLOUR_MARK));
    let whole = whole.map(|rgb| Vec3::from_array([0, 1, 2].map(|at| f32::from(rgb[at]) / 255.0)));
    let facet = |record: &[u8; RECORD]| {
        let (numbers, &[low, high]) = record.as_chunks::<4>() else {
            unreachable!("50 is 2 more than 48")
        };
        let point = |at: usize| {
            Vec3::from_array([0, 1, 2].map(|axis| f32::from_le_bytes(numbers[3 * at + axis])))
        };
        let colour = colour(u16::from_le_bytes([low, high]), whole);
        Facet::new([1, 2, 3].map(|at| Corner::new(point(at).as_dvec3(), None, None, colour)))
    };
    Ok(records.iter().map(facet).collect())
}

/// Five bits a channel. Materialise has red lowest, and sets the top bit for the colour of the whole.
/// VisCAM has blue lowest, and sets the top bit where there is a colour.
fn colour(bits: u16, whole: Option<Vec3>) -> Option<Vec3> {
    let channels = |shifts: [u16; 3]| {
        Vec3::from_array(shifts.map(|shift| f32::from(bits >> shift & 31) / 31.0))
    };
    match (whole, bits >> 15) {
        (Some(_), 0) if bits != 0 => Some(channels([0, 5, 10])),
        (None, 1) => Some(channels([10, 5, 0])),
        _ => whole,
    }
}

fn of_text(file: &str, text: &str) -> Result<Vec<Facet>, Problem> {
    let place = |word: &str| {
        let start = word.as_ptr().addr() - text.as_ptr().addr();
        Place::of_bytes(file, text, start..start + word.len())
    };
    let mut facets = Vec::new();
    let mut corners = Vec::new();
    let mut words = text.split_ascii_whitespace();
    let mut is_in_loop = false;
    while let Some(word) = words.next() {
        if word.eq_ignore_ascii_case("loop") {
            is_in_loop = true;
        } else if word.eq_ignore_ascii_case("vertex") && is_in_loop {
            let mut number = || {
                let next = words.next().unwrap_or(word);
                // Some programs write numbers as their country does.
                let number = next
                    .parse()
                    .or_else(|_| next.replace(',', ".").parse())
                    .ok()
                    .filter(|it: &f64| it.is_finite());
                number.ok_or_else(|| Problem::new("a vertex needs three numbers").at(place(next)))
            };
            corners.push(Corner::at(DVec3::new(number()?, number()?, number()?)));
        } else if word.eq_ignore_ascii_case("endloop") {
            if corners.len() < 3 {
                return Err(Problem::new("a facet needs three vertices").at(place(word)));
            }
            facets.extend(
                faces::triangles(&corners)
                    .map_err(|it| it.at(place(word)))?
                    .into_iter()
                    .map(Facet::new),
            );
            refuse_too_many(facets.len())?;
            corners.clear();
            is_in_loop = false;
        }
    }
    match corners.is_empty() {
        true => Ok(facets),
        false => {
            Err(Problem::new("the file ends in the middle of a facet").hint("it is cut short"))
        }
    }
}
