//! Reads the geometry of parts from an LDraw library, and the parts of a model from its file.

mod header;
mod lines;
mod model;
mod sections;
mod store;

pub use header::{Header, PartKind};
pub use model::{LdrawModel, PlacedPart, UsedPart};

use glam::{Affine3A, Vec3};
use lines::{FARTHEST, Line};
use solus_base::{Colour, Files, Problem};
use std::collections::{BTreeMap, HashMap};
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};
use store::Store;

// Limits that no real part comes near, against a file that includes itself.
const DEEPEST: usize = 24;
const MOST_LINES: usize = 3_000_000;
/// How far a stud may lean or be scaled, and still count as a plain one.
const STUD_TOLERANCE: f32 = 1e-3;
const STUD_TIP: Vec3 = Vec3::new(0.0, -4.0, 0.0);

/// An LDraw parts library, in a folder or a zip file. Each of its files is read when first needed.
pub struct LdrawLibrary {
    store: Store,
    parsed: Mutex<HashMap<String, Option<Arc<Vec<Line>>>>>,
}

/// The faces and lines of a part and of all that it includes, in its own frame and in LDraw units.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct PartGeometry {
    /// Triangles by colour, counter-clockwise from outside. Those with none take the piece's.
    pub triangles: BTreeMap<Option<Colour>, Vec<[[f32; 3]; 3]>>,
    /// The lines that a drawing shows.
    pub edges: Vec<[[f32; 3]; 2]>,
    /// The bases of its plain upright studs, which are not among the triangles.
    pub studs: Vec<[f32; 3]>,
    /// Whether a file left open which way its faces point.
    pub has_unoriented_faces: bool,
}

/// What it takes to tell how a part joins others, in its own frame and in LDraw units.
#[derive(Clone, Debug, Default)]
pub struct PartForm {
    /// What its file calls it, or the file that it has moved to.
    pub title: String,
    /// Its faces without its studs, which point any way.
    pub triangles: Vec<[Vec3; 3]>,
    /// The base and the tip of each stud, of any kind and on any side.
    pub studs: Vec<[Vec3; 2]>,
    /// Whether some of its faces have a colour of their own.
    pub is_printed: bool,
}

/// Gives the lines of the file that has a name.
type Lookup<'a> = &'a dyn Fn(&str) -> Option<Arc<Vec<Line>>>;

impl PartForm {
    fn of(name: &str, lookup: Lookup) -> Option<PartForm> {
        let flattened = Flattener::run(name, lookup, Some(Vec::new()))?;
        let is_printed = flattened.geometry.triangles.keys().any(Option::is_some);
        let triangles = flattened.geometry.triangles.into_values().flatten();
        let triangles = Vec::from_iter(triangles.map(|corners| corners.map(Vec3::from)));
        let mut lines = lookup(name)?;
        for _ in 0..DEEPEST {
            if !title(&lines).starts_with("~Moved to") {
                break;
            }
            let moved = lines.iter().find_map(|line| match line {
                Line::Include { name, .. } => lookup(name),
                _ => None,
            });
            lines = moved?;
        }
        let title = title(&lines).trim_start_matches(['~', '=', '_']).to_owned();
        let studs = flattened.studs?;
        (!triangles.is_empty()).then_some(PartForm { title, triangles, studs, is_printed })
    }
}

fn title(lines: &[Line]) -> &str {
    match lines.first() {
        Some(Line::Title(title)) => title,
        _ => "",
    }
}

/// Whether a file draws a stud that other parts take. Tubes have names like those of studs.
fn is_stud(name: &str, lines: &[Line]) -> bool {
    let others = ["Tube", "Group", "Underside", "Cross", "Extended", "Duplo", "Scala"];
    let title = title(lines);
    name.starts_with("stud")
        && title.starts_with("Stud")
        && !others.iter().any(|word| title.contains(word))
}

impl LdrawLibrary {
    /// The library at this path.
    pub fn open(files: &Arc<dyn Files>, path: &Path) -> Result<LdrawLibrary, Problem> {
        Ok(LdrawLibrary { store: Store::open(files, path)?, parsed: Mutex::default() })
    }

    /// The part with this number, unless the library lacks it or any file that it includes.
    pub fn geometry(&self, number: &str) -> Option<PartGeometry> {
        let name = format!("{}.dat", number.to_lowercase());
        Some(Flattener::run(&name, &|name| self.lines(name), None)?.geometry)
    }

    /// What it takes to tell how that part joins others.
    #[doc(hidden)]
    pub fn form(&self, number: &str) -> Option<PartForm> {
        PartForm::of(&format!("{}.dat", number.to_lowercase()), &|name| self.lines(name))
    }

    fn lines(&self, name: &str) -> Option<Arc<Vec<Line>>> {
        let read = || {
            let bytes = self.store.read(name)?;
            Some(Arc::new(lines::parse(&String::from_utf8_lossy(&bytes))))
        };
        let mut parsed = self.parsed.lock().unwrap_or_else(PoisonError::into_inner);
        parsed.entry(name.to_owned()).or_insert_with(read).clone()
    }
}

/// What a file inherits from those that include it.
#[derive(Clone, Copy)]
struct Inclusion {
    frame: Affine3A,
    colour: Option<Colour>,
    is_inverted: bool,
    depth: usize,
}

impl Inclusion {
    fn is_upright_and_unscaled(self) -> bool {
        Vec3::from(self.frame.y_axis).abs_diff_eq(Vec3::Y, STUD_TOLERANCE)
            && (self.frame.x_axis.length() - 1.0).abs() < STUD_TOLERANCE
    }
}

struct Flattener<'a> {
    lookup: Lookup<'a>,
    geometry: PartGeometry,
    /// The base and the tip of every stud, if all kinds are kept apart from the triangles.
    studs: Option<Vec<[Vec3; 2]>>,
    lines_left: usize,
}

impl<'a> Flattener<'a> {
    fn run(name: &str, lookup: Lookup<'a>, studs: Option<Vec<[Vec3; 2]>>) -> Option<Flattener<'a>> {
        let mut flattener =
            Flattener { lookup, geometry: PartGeometry::default(), studs, lines_left: MOST_LINES };
        let top =
            Inclusion { frame: Affine3A::IDENTITY, colour: None, is_inverted: false, depth: 0 };
        flattener.add(name, top)?;
        Some(flattener)
    }

    fn add(&mut self, name: &str, outer: Inclusion) -> Option<()> {
        let is_plain_stud = name == "stud.dat";
        if let Some(studs) = &mut self.studs {
            if is_plain_stud || is_stud(name, &(self.lookup)(name)?) {
                studs.push([Vec3::ZERO, STUD_TIP].map(|end| outer.frame.transform_point3(end)));
                return Some(());
            }
        } else if is_plain_stud && outer.colour.is_none() && outer.is_upright_and_unscaled() {
            self.geometry.studs.push(outer.frame.translation.into());
            return Some(());
        }
        let lines = (self.lookup)(name).filter(|_| outer.depth < DEEPEST)?;
        self.lines_left = self.lines_left.checked_sub(lines.len() + 1)?;
        let colour_of = |code: u32| Colour::from_code(code).or(outer.colour);
        let placed = |point: Vec3| outer.frame.transform_point3(point).to_array();
        let is_flipped = outer.is_inverted != (outer.frame.matrix3.determinant() < 0.0);
        for line in lines.iter() {
            match line {
                Line::Include { colour, transform, name, is_inverted } => {
                    let inner = Inclusion {
                        frame: outer.frame * *transform,
                        colour: colour_of(*colour),
                        is_inverted: outer.is_inverted != *is_inverted,
                        depth: outer.depth + 1,
                    };
                    // Scales multiply from file to file, and would end beyond any number.
                    if inner.frame.to_cols_array().iter().any(|value| value.abs() >= FARTHEST) {
                        return None;
                    }
                    self.add(name, inner)?;
                }
                Line::Title(_) => {}
                Line::Edge(ends) => self.geometry.edges.push(ends.map(placed)),
                Line::Face { colour, corners, is_oriented } => {
                    self.geometry.has_unoriented_faces |= !is_oriented;
                    let triangles = self.geometry.triangles.entry(colour_of(*colour)).or_default();
                    for at in 1..corners.len() - 1 {
                        let order = if is_flipped { [0, at + 1, at] } else { [0, at, at + 1] };
                        triangles.push(order.map(|corner| placed(corners[corner])));
                    }
                }
            }
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use solus_base::{Disk, Overlay};

    #[test]
    fn a_library_that_exists_only_in_memory_is_read_with_its_includes() {
        let part = "1 16 0 0 0 1 0 0 0 1 0 0 0 1 stud.dat\n1 4 5 0 0 1 0 0 0 1 0 0 0 1 s\\face.dat";
        let files = Overlay::on(Disk::shared())
            .with("unsaved/parts/1.dat", part)
            .with("unsaved/parts/2.dat", "1 16 0 0 0 1 0 0 0 1 0 0 0 1 absent.dat")
            .with("unsaved/parts/s/face.dat", "3 16 0 0 0 1 0 0 0 1 0");
        let files: Arc<dyn Files> = Arc::new(files);
        let library = LdrawLibrary::open(&files, Path::new("unsaved")).unwrap();
        let geometry = library.geometry("1").unwrap();
        assert_eq!(geometry.studs, [[0.0; 3]]);
        let moved = [[5.0, 0.0, 0.0], [6.0, 0.0, 0.0], [5.0, 1.0, 0.0]];
        assert_eq!(geometry.triangles[&Colour::named("red")], [moved]);
        assert!(library.geometry("2").is_none());
        assert!(LdrawLibrary::open(&files, Path::new("elsewhere")).is_err());
    }

    #[test]
    fn a_part_that_its_includes_scale_out_of_reach_has_no_geometry() {
        let scaled = |number: u32| format!("1 16 0 0 0 9e4 0 0 0 1 0 0 0 1 {}.dat", number + 1);
        let files =
            Overlay::on(Disk::shared()).with("unsaved/parts/9.dat", "3 16 0 0 0 1 0 0 0 1 0");
        let files = (0..9)
            .fold(files, |files, it| files.with(format!("unsaved/parts/{it}.dat"), scaled(it)));
        let library = LdrawLibrary::open(&(Arc::new(files) as _), Path::new("unsaved")).unwrap();
        assert!(library.geometry("8").is_some());
        assert!(library.geometry("0").is_none());
    }
}
