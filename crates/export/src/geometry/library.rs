//! Reads parts from an LDraw library.

use super::mesh::{Mesh, MeshBuilder};
use glam::{Affine3A, Mat3, Vec3};
use solus_bricks::{Colour, Place, Problem};
use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use zip::ZipArchive;

/// Limits that no real part comes near, against a file that includes itself.
const DEEPEST: usize = 24;
const MOST_LINES: usize = 3_000_000;
const LARGEST_FILE: u64 = 32 << 20;

enum Store {
    Folder(HashMap<String, PathBuf>),
    Zip(HashMap<String, usize>, Mutex<ZipArchive<BufReader<File>>>),
}

/// A line of a part file. Faces are wound counter-clockwise.
enum Line {
    Include { colour: u32, transform: Affine3A, name: String, is_inverted: bool },
    Face { colour: u32, corners: Vec<Vec3>, is_oriented: bool },
    Edge([Vec3; 2]),
}

pub(super) struct Library {
    store: Store,
    parsed: Mutex<HashMap<String, Option<Arc<Vec<Line>>>>>,
}

/// What a part file is called by those that include it: its path below `parts/` or `p/`.
fn name_of(path: &str) -> Option<String> {
    let path = format!("/{}", path.to_lowercase().replace('\\', "/"));
    let below = ["/parts/", "/p/"]
        .iter()
        .filter_map(|folder| Some(path.rfind(folder)? + folder.len()))
        .max()?;
    path.ends_with(".dat").then(|| path[below..].to_owned())
}

fn walk(root: &Path, folder: &Path, depth: usize, found: &mut HashMap<String, PathBuf>) {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    paths.sort();
    for path in paths {
        match name_of(&path.strip_prefix(root).unwrap_or(&path).to_string_lossy()) {
            Some(name) => _ = found.entry(name).or_insert(path),
            None if depth < 4 => walk(root, &path, depth + 1, found),
            None => {}
        }
    }
}

impl Library {
    pub fn open(path: &Path) -> Result<Library, Problem> {
        let refuse = |cause: String| {
            let problem = Problem::new(format!("cannot use this as an LDraw library: {cause}"));
            problem.at(Place::file(path.display().to_string()))
        };
        let (store, files) = if path.is_dir() {
            let mut found = HashMap::new();
            walk(path, path, 0, &mut found);
            let files = found.len();
            (Store::Folder(found), files)
        } else {
            let file = File::open(path).map_err(|error| refuse(error.to_string()))?;
            let archive =
                ZipArchive::new(BufReader::new(file)).map_err(|error| refuse(error.to_string()))?;
            let named = (0..archive.len())
                .filter_map(|index| Some((name_of(archive.name_for_index(index)?)?, index)));
            let found: HashMap<String, usize> = named.collect();
            let files = found.len();
            (Store::Zip(found, Mutex::new(archive)), files)
        };
        match files {
            0 => Err(refuse("it has no `parts` folder with .dat files".into())),
            _ => Ok(Library { store, parsed: Mutex::default() }),
        }
    }

    /// The part with this number, unless the library lacks it or any file that it includes.
    pub fn mesh(&self, number: &str) -> Option<Mesh> {
        let mut flattening =
            Flattening { library: self, builder: MeshBuilder::default(), lines_left: MOST_LINES };
        flattening.add(
            &format!("{}.dat", number.to_lowercase()),
            Affine3A::IDENTITY,
            None,
            false,
            0,
        )?;
        Some(flattening.builder.finish()).filter(|mesh| !mesh.surfaces.is_empty())
    }

    fn lines(&self, name: &str) -> Option<Arc<Vec<Line>>> {
        let read = || {
            let mut bytes = Vec::new();
            match &self.store {
                Store::Folder(paths) => {
                    File::open(paths.get(name)?).ok()?.take(LARGEST_FILE).read_to_end(&mut bytes)
                }
                Store::Zip(indices, archive) => {
                    let mut archive = archive.lock().unwrap_or_else(PoisonError::into_inner);
                    archive
                        .by_index(*indices.get(name)?)
                        .ok()?
                        .take(LARGEST_FILE)
                        .read_to_end(&mut bytes)
                }
            }
            .ok()?;
            Some(Arc::new(parse(&String::from_utf8_lossy(&bytes))))
        };
        let mut parsed = self.parsed.lock().unwrap_or_else(PoisonError::into_inner);
        parsed.entry(name.to_owned()).or_insert_with(read).clone()
    }
}

fn parse(text: &str) -> Vec<Line> {
    let (mut is_certified, mut is_clipped, mut is_clockwise, mut invert_next) =
        (false, true, false, false);
    let mut line = |line: &str| {
        let words: Vec<&str> = line.trim_start_matches('\u{feff}').split_whitespace().collect();
        let (&kind, &second) = (words.first()?, words.get(1)?);
        let points = |count: usize| -> Option<Vec<Vec3>> {
            let number = |word: &&str| word.parse::<f32>().ok().filter(|value| value.abs() < 1e5);
            let numbers: Vec<f32> =
                words.get(2..2 + 3 * count)?.iter().map(number).collect::<Option<_>>()?;
            Some(numbers.chunks(3).map(Vec3::from_slice).collect())
        };
        let colour = second.parse().unwrap_or(16);
        match kind {
            "0" if second == "BFC" => {
                for &word in &words[2..] {
                    match word {
                        "CERTIFY" | "NOCERTIFY" => is_certified = word == "CERTIFY",
                        "CLIP" | "NOCLIP" => is_clipped = word == "CLIP",
                        "CW" | "CCW" => is_clockwise = word == "CW",
                        _ => invert_next |= word == "INVERTNEXT",
                    }
                }
                None
            }
            "1" => {
                let rows = points(4)?;
                let transform = Affine3A::from_mat3_translation(
                    Mat3::from_cols(rows[1], rows[2], rows[3]).transpose(),
                    rows[0],
                );
                let name = words[14..].join(" ").to_lowercase().replace('\\', "/");
                Some(Line::Include {
                    colour,
                    transform,
                    name,
                    is_inverted: std::mem::take(&mut invert_next),
                })
            }
            "2" => points(2).map(|ends| Line::Edge([ends[0], ends[1]])),
            "3" | "4" => {
                let mut corners = points(if kind == "3" { 3 } else { 4 })?;
                if is_clockwise {
                    corners.reverse();
                }
                Some(Line::Face { colour, corners, is_oriented: is_certified && is_clipped })
            }
            _ => None,
        }
    };
    text.lines().filter_map(&mut line).collect()
}

struct Flattening<'a> {
    library: &'a Library,
    builder: MeshBuilder,
    lines_left: usize,
}

impl Flattening<'_> {
    fn add(
        &mut self,
        name: &str,
        frame: Affine3A,
        inherited: Option<Colour>,
        is_inverted: bool,
        depth: usize,
    ) -> Option<()> {
        let is_upright_and_unscaled = Vec3::from(frame.y_axis).abs_diff_eq(Vec3::Y, 1e-3)
            && (frame.x_axis.length() - 1.0).abs() < 1e-3;
        if name == "stud.dat" && inherited.is_none() && is_upright_and_unscaled {
            self.builder.studs.push(frame.translation.into());
            return Some(());
        }
        let lines = self.library.lines(name).filter(|_| depth < DEEPEST)?;
        self.lines_left = self.lines_left.checked_sub(lines.len() + 1)?;
        let paint = |code: u32| Colour::from_code(code).or(inherited);
        let is_flipped = is_inverted != (frame.matrix3.determinant() < 0.0);
        for line in lines.iter() {
            match line {
                Line::Include { colour, transform, name, is_inverted: inverts } => {
                    self.add(
                        name,
                        frame * *transform,
                        paint(*colour),
                        is_inverted != *inverts,
                        depth + 1,
                    )?;
                }
                Line::Edge(ends) => {
                    self.builder.edges.push(ends.map(|end| frame.transform_point3(end)))
                }
                Line::Face { colour, corners, is_oriented } => {
                    self.builder.has_unoriented_faces |= !is_oriented;
                    let order =
                        |at: usize| if is_flipped { [0, at + 1, at] } else { [0, at, at + 1] };
                    let fan = (1..corners.len() - 1)
                        .map(|at| order(at).map(|corner| frame.transform_point3(corners[corner])));
                    self.builder.add(paint(*colour), fan);
                }
            }
        }
        Some(())
    }
}
