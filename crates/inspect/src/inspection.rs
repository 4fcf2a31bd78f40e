//! The judging of a file, and what it finds.

use crate::bodies::{Body, neighbours};
use crate::catalogue::{Known, identify, number_of};
use crate::contacts::Contacts;
use crate::mould::CELL;
use crate::overlap::{Extent, SLACK};
use glam::DVec3;
use solus_bricks::words::counted;
use solus_bricks::{Bounds, Build, Files, LdrawLibrary, Piece, Place, Point, Pose, Problem};
use solus_forces::{Assembly, Base, Budget, Forces};
use solus_parts::LdrawModel;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::path::Path;

/// The most unknown parts that get an error each. One more error lists the rest.
const MOST_UNKNOWN: usize = 10;
/// A part that is larger than this, in LDraw units, is none: the largest baseplate has 1,000.
const LARGEST_PART: f64 = 4000.0;

/// How to read a model.
#[derive(Default)]
#[non_exhaustive]
pub struct Inspector {
    /// The real parts. Without them, only those of the catalogue are known.
    pub library: Option<LdrawLibrary>,
    /// The grams of some parts, in place of estimates, by a name such as `3003` or `3003.dat`.
    pub masses: Vec<(String, f64)>,
}

/// What was found. A piece is known by its index in [`Inspection::pieces`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Inspection {
    /// In the order of the file, with each submodel in its place.
    pub pieces: Vec<Placed>,
    /// The pieces that hold together, the most first.
    pub components: Vec<Vec<usize>>,
    /// The pairs of pieces that take the same space, of which at least one is plain.
    pub collisions: Vec<[usize; 2]>,
    /// The pairs of plain pieces of which the first has a stud under a wall or a tube of the second.
    pub off_grid: Vec<[usize; 2]>,
    /// About the mass of all the pieces.
    pub grams: f64,
    /// What [`Inspection::stand_on`] found last.
    pub forces: Option<Forces>,
    /// What was left out, or taken for something else.
    pub notes: Vec<Problem>,
    assembly: Assembly,
}

/// A piece of an LDraw model.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Placed {
    /// Its part, as the file names it but in lower case: `3001.dat`.
    pub part: String,
    /// The file and the line that place it. Each use of a submodel has the same lines.
    pub place: Place,
    /// Where its origin is in the whole model, in LDraw's units and axes.
    pub origin: [f64; 3],
    /// The cell under its middle.
    beneath: Point,
    drawn: Piece,
}

impl Inspection {
    /// Works out the forces in the largest component, and keeps them in [`Inspection::forces`].
    pub fn stand_on(&mut self, base: Base, budget: Budget) -> &Forces {
        self.forces.insert(self.assembly.forces(base, budget))
    }

    /// If it falls, the cell where a support would help most.
    pub fn support(&self) -> Option<Point> {
        Some(self.pieces.get(self.forces.as_ref()?.falling?)?.beneath)
    }

    /// The pieces, to draw. They are on no grid, so they have no cells and no joints.
    #[doc(hidden)]
    pub fn to_draw(&self) -> Build {
        Build::new("", Vec::new(), self.pieces.iter().map(|it| it.drawn.clone()).collect())
    }
}

impl Inspector {
    /// Finds how the pieces of an `.ldr` or `.mpd` file meet. Each part that is not known is an error.
    pub fn inspect(&self, files: &dyn Files, path: &Path) -> Result<Inspection, Vec<Problem>> {
        let model = LdrawModel::read(files, path, self.library.as_ref()).map_err(|it| vec![it])?;
        if model.placed.is_empty() {
            return Err(vec![Problem::new("the model has no part").at(Place::path(path))]);
        }
        let mut parts = self.identify(&model)?;
        let mut notes = model.notes.clone();
        notes.extend(stand_ins(&model, &parts).map(|note| note.at(Place::path(path))));
        notes.extend(self.weigh(&model, &mut parts).map_err(|it| vec![it])?);

        let refuse = |piece: usize, message: &str| {
            vec![Problem::new(message).at(model.place(&model.placed[piece]))]
        };
        let body = |(number, piece): (usize, &solus_parts::PlacedPart)| {
            Body::new(&parts[piece.part].mould, piece.frame).ok_or_else(|| {
                refuse(number, "this line, or one that places its submodel, stretches the part")
            })
        };
        let bodies: Vec<Body> =
            model.placed.iter().enumerate().map(body).collect::<Result<_, _>>()?;
        let pairs = neighbours(&bodies)
            .map_err(|piece| refuse(piece, "too many pieces lie in one place with this one"))?;
        let Contacts { assembly, mut joined, collisions, off_grid, .. } =
            Contacts::among(&bodies, &pairs);

        let (labels, count) = joined.numbered();
        let mut components = vec![Vec::new(); count];
        labels.iter().enumerate().for_each(|(piece, &label)| components[label].push(piece));
        let grams = |pieces: &[usize]| pieces.iter().map(|&it| bodies[it].mould.grams).sum::<f64>();
        components.sort_by_cached_key(|it| Reverse((it.len(), grams(it).to_bits())));
        Ok(Inspection {
            pieces: (0..bodies.len()).map(|it| placed(&model, &parts, &bodies[it], it)).collect(),
            grams: components.iter().map(|it| grams(it)).sum(),
            forces: None,
            assembly,
            components,
            collisions,
            off_grid,
            notes,
        })
    }

    fn identify(&self, model: &LdrawModel) -> Result<Vec<Known>, Vec<Problem>> {
        let is_sound = |it: &Known| it.mould.extent.size().max_element() < LARGEST_PART;
        let parts = Vec::from_iter(model.parts.iter().map(|it| identify(it).filter(is_sound)));
        let mut unknown: BTreeMap<usize, Vec<_>> = BTreeMap::new();
        for piece in model.placed.iter().filter(|piece| parts[piece.part].is_none()) {
            unknown.entry(piece.part).or_default().push(piece);
        }
        if unknown.is_empty() {
            return Ok(parts.into_iter().flatten().collect());
        }
        let error = |(&part, uses): (&usize, &Vec<_>)| {
            let name = &model.parts[part].name;
            let (what, hint) = match (name.ends_with(".dat"), &self.library) {
                (false, _) => ("submodel", "put it in this file, or in a file beside it"),
                (true, None) => ("part", "set LDRAWDIR to an LDraw library"),
                (true, Some(_)) => {
                    ("part", "the LDraw library lacks it, or a file that it includes")
                }
            };
            let message = format!("unknown {what} `{name}`, used {}", counted(uses.len(), "time"));
            Problem::new(message).hint(hint).at(model.place(uses[0]))
        };
        let mut errors = Vec::from_iter(unknown.iter().take(MOST_UNKNOWN).map(error));
        if let Some(uses) = unknown.values().nth(MOST_UNKNOWN) {
            let rest =
                unknown.keys().skip(MOST_UNKNOWN).map(|&part| model.parts[part].name.as_str());
            let message = format!("more unknown parts: {}", Vec::from_iter(rest).join(", "));
            errors.push(Problem::new(message).at(model.place(uses[0])));
        }
        Err(errors)
    }

    /// Gives the parts the masses that were asked for, with a note on each that fits none.
    fn weigh(&self, model: &LdrawModel, parts: &mut [Known]) -> Result<Vec<Problem>, Problem> {
        let mut notes = Vec::new();
        for (name, grams) in &self.masses {
            if !(0.001..=1e6).contains(grams) {
                let message = format!("the mass of `{name}` must be from 0.001 to 1000000 grams");
                return Err(Problem::new(message));
            }
            let wanted = name.to_lowercase().replace('\\', "/");
            let is_named = |&at: &usize| number_of(&model.parts[at].name) == number_of(&wanted);
            let named = Vec::from_iter((0..parts.len()).filter(is_named));
            named.iter().for_each(|&at| parts[at].mould.grams = *grams);
            let unused = || Problem::note(format!("the model has no `{name}` to give a mass to"));
            notes.extend(named.is_empty().then(unused));
        }
        Ok(notes)
    }
}

/// A note on the parts that are judged as another of the catalogue, for want of their own form.
fn stand_ins(model: &LdrawModel, parts: &[Known]) -> Option<Problem> {
    let taken = model.parts.iter().zip(parts).filter_map(|(used, known)| {
        let (named, listed) = (number_of(&used.name), known.listed_as?);
        (named != listed && used.form.is_none()).then(|| format!("{named} as {listed}"))
    });
    let taken = Vec::from_iter(taken).join(", ");
    (!taken.is_empty())
        .then(|| Problem::note(format!("judged by a part of the same shape: {taken}")))
}

fn placed(model: &LdrawModel, parts: &[Known], body: &Body, number: usize) -> Placed {
    let piece = &model.placed[number];
    let used = &model.parts[piece.part];
    let (path, line) = model.line(piece);
    let mut place = Place::path(path);
    place.line = line;

    // A mirrored part would be drawn inside out, and most are their own mirror image along x.
    let mut turn = body.frame.matrix3;
    turn.x_axis *= turn.determinant().signum();
    let origin = body.frame.translation.into();
    let pose = Pose { origin, rotation: turn.transpose().to_cols_array_2d() };
    // Pieces with the same cells would be taken for one piece group.
    let no_cells = Bounds::new(Point::new(number as i32, 0, 0), Point::default());
    let listed_as = parts[piece.part].listed_as;
    let part = listed_as.unwrap_or(number_of(&used.name));
    let mut drawn = Piece::new(part, piece.colour().unwrap_or_default(), pose, no_cells, 0);
    if listed_as.is_none() {
        let Extent { low, high } = body.mould.extent;
        let [x, y, z] = [0, 1, 2].map(|axis| format!("{:.0},{:.0}", low[axis], high[axis]));
        drawn.outline.extend(format!("box({x},{y},{z})").try_into());
    }
    let whole = Extent::of(body.mould.extent.corners(body.frame));
    let foot = whole.centre().with_y(whole.high.y + SLACK) * DVec3::new(1.0, -1.0, -1.0);
    let beneath = Point::from((foot / CELL).floor().as_ivec3().to_array());
    Placed { part: used.name.clone(), place, origin, beneath, drawn }
}
