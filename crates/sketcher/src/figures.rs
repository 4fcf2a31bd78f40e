//! Volumes whose shape a caller supplies cell by cell, such as `volume(vox("knight.vox"))`.

mod cover;
mod sloped_top;

use crate::functions::text;
use solus_bricks::{Axis, Bounds, Colour, Figure, Place, Point, Problem, Side};
use solus_solver::Symbol;
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// The most patches of studs, and of sockets, that a figure offers. The largest are kept.
const MOST_PATCHES: usize = 32;

type Make = dyn Fn(&[String], &Path, &mut Vec<Problem>) -> Result<Figure, Problem> + Send + Sync;

/// What makes the figures of each shape name.
#[derive(Clone, Default)]
pub(crate) struct Makers(pub BTreeMap<String, Arc<Make>>);

impl fmt::Debug for Makers {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.0.keys()).finish()
    }
}

type Made = Result<Arc<Figure>, Problem>;

pub(crate) struct Figures {
    makers: Makers,
    /// By the number of the statement and the shape's term.
    made: RefCell<HashMap<[Symbol; 2], Made>>,
    described: RefCell<HashMap<[Symbol; 2], Vec<Symbol>>>,
    notes: RefCell<Vec<Problem>>,
}

impl Figures {
    pub fn new(makers: Makers) -> Figures {
        Figures {
            makers,
            made: RefCell::default(),
            described: RefCell::default(),
            notes: RefCell::default(),
        }
    }

    /// The traits of a figure, which many groups may share.
    pub fn traits(&self, statement: Symbol, shape: Symbol, figure: &Figure) -> Vec<Symbol> {
        self.described
            .borrow_mut()
            .entry([statement, shape])
            .or_insert_with(|| describe(figure))
            .clone()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.makers.0.keys().map(String::as_str)
    }

    /// The figure of a shape's term, unless no maker knows its name. `place` is where it is written.
    pub fn get(
        &self,
        statement: Symbol,
        shape: Symbol,
        place: impl FnOnce() -> Place,
    ) -> Option<Made> {
        let make = self.makers.0.get(shape.name())?;
        let made = || {
            let arguments: Vec<String> = shape.arguments().iter().copied().map(text).collect();
            let place = place();
            let folder = Path::new(&place.file).parent().unwrap_or(Path::new(""));
            let mut notes = Vec::new();
            let figure = make(&arguments, folder, &mut notes)?;
            notes.into_iter().for_each(|note| self.add_note(note, &place));
            match figure.size().y {
                0 => Err(Problem::new(format!("`{shape}` has no cells"))),
                _ => Ok(Arc::new(figure)),
            }
        };
        Some(self.made.borrow_mut().entry([statement, shape]).or_insert_with(made).clone())
    }

    /// The notes on the figures that have been made.
    pub fn notes(&self) -> Vec<Problem> {
        self.notes.borrow().clone()
    }

    /// A file that many statements name gets each note once.
    fn add_note(&self, note: Problem, written: &Place) {
        let mut notes = self.notes.borrow_mut();
        if !notes.iter().any(|it| (&it.place, &it.message) == (&note.place, &note.message)) {
            notes.push(note.related(written.clone(), "the shape is used here"));
        }
    }
}

/// What the encodings need to know of a figure: `size(Axis, V)`, `colour(C)` for the one that it
/// has most of, `hue(C)` for each opaque one, `block(X0, X1, Y0, Y1, Z0, Z1)` for each box of its cover, and
/// `stud(X0, X1, Z0, Z1)` and `socket(X0, X1, Z0, Z1)` for its top and bottom layer.
/// One with a front has these for each heading, as `toward(Side, Trait)`.
fn describe(figure: &Figure) -> Vec<Symbol> {
    if figure.has_front() {
        return for_each_heading(figure, describe);
    }
    let size = figure.size();
    let size_along =
        |axis: Axis| Symbol::function("size", &[Symbol::constant(axis.name()), size[axis].into()]);
    let mut traits = Axis::ALL.map(size_along).to_vec();
    if let Some(colour) = commonest_colour(figure) {
        traits.push(Symbol::function("colour", &[Symbol::constant(colour.name())]));
        let hues = figure.blocks(Point::default()).filter_map(|(_, own)| own);
        let hues = BTreeSet::from_iter(hues.filter(|hue| hue.is_opaque())).into_iter();
        traits.extend(hues.map(|hue| Symbol::function("hue", &[Symbol::constant(hue.name())])));
    }
    let blocks: Vec<Bounds> = figure.blocks(Point::default()).map(|(block, _)| block).collect();
    for Bounds { low, high } in cover::cover(blocks) {
        let edges = [low.x, high.x, low.y, high.y, low.z, high.z];
        traits.push(Symbol::function("block", &edges.map(Symbol::from)));
    }
    if !figure.is_sloped() {
        traits.extend(patches("stud", layer(figure, size.y - 1)));
    }
    traits.extend(patches("socket", layer(figure, 0)));
    traits
}

/// The `stud` traits of a sloped figure, which are worked out only for one that has to bear something.
pub(crate) fn flat_top(figure: &Figure) -> Vec<Symbol> {
    match figure {
        _ if !figure.is_sloped() => Vec::new(),
        _ if figure.has_front() => for_each_heading(figure, flat_top),
        _ => patches("stud", sloped_top::studs(figure)).collect(),
    }
}

fn for_each_heading(figure: &Figure, traits: fn(&Figure) -> Vec<Symbol>) -> Vec<Symbol> {
    let toward = |side: Side| {
        let turned = traits(&figure.facing(side)).into_iter();
        turned.map(move |each| Symbol::function("toward", &[Symbol::constant(side.name()), each]))
    };
    Side::ALL.into_iter().flat_map(toward).collect()
}

/// The colour that a figure has most of, unless some of it has none.
fn commonest_colour(figure: &Figure) -> Option<Colour> {
    let mut amounts: BTreeMap<Colour, u64> = BTreeMap::new();
    for (block, colour) in figure.blocks(Point::default()) {
        *amounts.entry(colour?).or_default() += block.volume();
    }
    amounts.into_iter().max_by_key(|&(_, amount)| amount).map(|(colour, _)| colour)
}

/// A figure's cells at one height.
fn layer(figure: &Figure, y: i32) -> Vec<Point> {
    let layer = Bounds::new(Point::new(0, y, 0), Point { y: 1, ..figure.size() });
    let blocks = figure.blocks(Point::default());
    blocks.filter_map(|(block, _)| block.intersection(layer)).flat_map(Bounds::cells).collect()
}

/// The largest rectangles that the cells of one layer make, each as `face(X0, X1, Z0, Z1)`.
fn patches(face: &str, cells: Vec<Point>) -> impl Iterator<Item = Symbol> {
    let least = |axis: Axis| cells.iter().map(|cell| cell[axis]).min().unwrap_or(0);
    let merged = Figure::new(cells.iter().map(|&cell| (cell, None)));
    let corner = Axis::ALL.map(least).into();
    let mut patches: Vec<Bounds> = merged.blocks(corner).map(|(patch, _)| patch).collect();
    patches.sort_by_key(|patch| std::cmp::Reverse(patch.volume()));
    patches.into_iter().take(MOST_PATCHES).map(move |Bounds { low, high }| {
        Symbol::function(face, &[low.x, high.x, low.z, high.z].map(Symbol::from))
    })
}
