//! The lines of an LDraw file.

use glam::{Affine3A, Mat3, Vec3};

/// The code that stands for the colour of whatever includes the file.
pub(super) const MAIN_COLOUR: u32 = 16;
/// No part reaches this far, in LDraw units.
pub(super) const FARTHEST: f32 = 1e5;
/// The words of an include before its file name: the type, a colour, a place and a matrix.
const WORDS_BEFORE_NAME: usize = 14;

/// Faces are wound counter-clockwise.
pub(super) enum Line {
    Title(String),
    Include { colour: u32, transform: Affine3A, name: String, is_inverted: bool },
    Face { colour: u32, corners: Vec<Vec3>, is_oriented: bool },
    Edge([Vec3; 2]),
}

/// The lines of a part's file. One that cannot be read is skipped.
pub(super) fn parse(text: &str) -> Vec<Line> {
    let mut culling = Culling::default();
    let title = text.lines().next().and_then(parse_title);
    title.into_iter().chain(text.lines().filter_map(|it| parse_line(it, &mut culling))).collect()
}

/// The title that a file has if this is its first line.
pub(super) fn parse_title(line: &str) -> Option<Line> {
    let mut words = line.trim_start_matches('\u{feff}').split_whitespace();
    (words.next()? == "0").then(|| Line::Title(Vec::from_iter(words).join(" ")))
}

/// The one spelling of a file's name, whatever its case, spaces and slashes.
pub(super) fn file_name(words: &[&str]) -> String {
    words.join(" ").to_lowercase().replace('\\', "/")
}

/// What the file's `BFC` (back-face culling) statements have said so far.
#[derive(Default)]
pub(super) struct Culling {
    is_certified: bool,
    is_suspended: bool,
    is_clockwise: bool,
    inverts_next: bool,
}

impl Culling {
    fn apply(&mut self, word: &str) {
        match word {
            "CERTIFY" | "NOCERTIFY" => self.is_certified = word == "CERTIFY",
            "CLIP" | "NOCLIP" => self.is_suspended = word == "NOCLIP",
            "CW" | "CCW" => self.is_clockwise = word == "CW",
            "INVERTNEXT" => self.inverts_next = true,
            _ => {}
        }
    }
}

pub(super) fn parse_line(line: &str, culling: &mut Culling) -> Option<Line> {
    let words: Vec<&str> = line.trim_start_matches('\u{feff}').split_whitespace().collect();
    let [kind, second, ref rest @ ..] = words[..] else { return None };
    let direct = second.strip_prefix("0x").and_then(|hex| u32::from_str_radix(hex, 16).ok());
    let colour = direct.or(second.parse().ok()).unwrap_or(MAIN_COLOUR);
    match kind {
        "0" if second == "BFC" => {
            rest.iter().for_each(|word| culling.apply(word));
            None
        }
        "1" => {
            let rows = points(rest, 4)?;
            let matrix = Mat3::from_cols(rows[1], rows[2], rows[3]).transpose();
            Some(Line::Include {
                colour,
                transform: Affine3A::from_mat3_translation(matrix, rows[0]),
                name: file_name(&words[WORDS_BEFORE_NAME..]),
                is_inverted: std::mem::take(&mut culling.inverts_next),
            })
        }
        "2" => points(rest, 2).map(|ends| Line::Edge([ends[0], ends[1]])),
        "3" | "4" => {
            let mut corners = points(rest, if kind == "3" { 3 } else { 4 })?;
            if culling.is_clockwise {
                corners.reverse();
            }
            let is_oriented = culling.is_certified && !culling.is_suspended;
            Some(Line::Face { colour, corners, is_oriented })
        }
        _ => None,
    }
}

fn points(words: &[&str], count: usize) -> Option<Vec<Vec3>> {
    let number = |word: &&str| word.parse::<f32>().ok().filter(|value| value.abs() < FARTHEST);
    let numbers: Vec<f32> = words.get(..3 * count)?.iter().map(number).collect::<Option<_>>()?;
    Some(numbers.chunks(3).map(Vec3::from_slice).collect())
}
