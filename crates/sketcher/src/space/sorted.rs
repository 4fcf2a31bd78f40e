//! Searches whose answers come in order, and the disjoint regions that the order allows.

use super::Space;
use super::choice_table::ChoiceTable;
use super::found::Found;
use super::keys::Keys;
use super::sorting::Sorting;
use super::view::SketchView;
use crate::error::Error;
use crate::features::{Features, Setting};
use crate::order::{Direction, LexicographicOrder, Progress};
use solus_bricks::{Place, Sketch};
use solus_solver::{Flow, Literal};
use std::cell::RefCell;
use std::collections::{HashSet, VecDeque};
use std::rc::Rc;

/// Some of the sketches of a space, next to each other in its order. Regions sort in that order,
/// and mean the same to every [`Space`] of one request.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Region(pub(super) Vec<u32>);

impl Region {
    /// All the sketches.
    pub fn whole() -> Region {
        Region::default()
    }
}

/// A region that may be cut further.
struct Uncut {
    /// The row of its first sketch.
    first: Vec<u32>,
    /// The length of the start that all its rows share.
    shared: usize,
}

impl Space {
    /// The number of sketches.
    pub fn count(&mut self) -> Result<u64, Error> {
        let mut count = 0;
        self.scan(&Region::whole(), |_| {
            count += 1;
            Flow::Continue(())
        })?;
        Ok(count)
    }

    /// Visits every sketch once, in a fixed order.
    pub fn enumerate(&mut self, mut visit: impl FnMut(Sketch) -> Flow) -> Result<(), Error> {
        self.scan(&Region::whole(), |view| visit(view.sketch()))
    }

    /// Visits the sketches of a region in order, without building them.
    pub fn scan(
        &mut self,
        region: &Region,
        mut visit: impl FnMut(&SketchView) -> Flow,
    ) -> Result<(), Error> {
        let assumed = self.starting_with(&region.0)?;
        let mut seen = HashSet::new();
        let once = |view: &SketchView| match view.found.is_new(&mut seen) {
            true => visit(view),
            false => Flow::Continue(()),
        };
        self.sorted(Direction::Rising, &assumed, once).map(drop)
    }

    /// Cuts the space into regions that share no sketch and leave none out, in order. There are at
    /// least `wanted` of them, unless each is one sketch or `go_on` ends the cutting early.
    ///
    /// Where removed groups leave frames, or copies of models turn, answers far apart can give one sketch.
    /// The space then stays whole.
    pub fn split(
        &mut self,
        wanted: usize,
        mut go_on: impl FnMut() -> Flow,
    ) -> Result<Vec<Region>, Error> {
        if self.reader.may_repeat() {
            return Ok(vec![Region::whole()]);
        }
        let first = self.sorting()?.keys.first.clone();
        let mut waiting = VecDeque::from([Uncut { first, shared: 0 }]);
        let mut single = Vec::new();
        while waiting.len() + single.len() < wanted && go_on().is_continue() {
            let Some(region) = waiting.pop_front() else { break };
            match self.cut(&region)? {
                Some(smaller) => waiting.extend(smaller),
                None => single.push(region),
            }
        }
        let region = |Uncut { first, shared }| Region(first[..shared].to_vec());
        let mut regions: Vec<Region> = waiting.into_iter().chain(single).map(region).collect();
        regions.sort();
        Ok(regions)
    }

    /// The sketch that a key from [`SketchView::key`] or [`Space::shorten`] names.
    pub fn pick(&mut self, key: &str) -> Result<Sketch, Error> {
        self.view(key, |view| view.sketch())
    }

    /// What `look` makes of the sketch that has this key.
    pub fn view<T>(
        &mut self,
        key: &str,
        mut look: impl FnMut(&SketchView<'_>) -> T,
    ) -> Result<T, Error> {
        let settings = self.sorting()?.keys.read(key)?;
        let assumed = self.literals(settings)?;
        let mut seen = None;
        self.sorted(Direction::Rising, &assumed, |view| {
            seen = Some(look(view));
            Flow::Break(())
        })?;
        seen.ok_or_else(|| Keys::unknown(key).into())
    }

    /// A key for the same sketch that is short enough to type. It costs a few searches.
    pub fn shorten(&mut self, key: &str) -> Result<String, Error> {
        let sorting = self.sorting()?;
        let mut first_with = |settings: Vec<Setting>| -> Result<Vec<u32>, Error> {
            let assumed = self.literals(settings)?;
            Ok(self.end_row(Direction::Rising, &assumed)?.ok_or_else(|| Keys::unknown(key))?)
        };
        let wanted = first_with(sorting.keys.read(key)?)?;
        let mut needed = Vec::new();
        while let Some(at) = first_difference(&first_with(needed.clone())?, &wanted) {
            needed.push((at, wanted[at]));
        }
        Ok(sorting.keys.short(&needed))
    }

    /// The names that the files give to `metric/2`, in order, each with where it is first derived.
    pub fn metrics(&mut self) -> Result<Vec<(String, Option<Place>)>, Error> {
        Ok(self.sorting()?.table.metrics().collect())
    }

    /// Gives the direction back, since a walk keeps its results in it.
    pub(super) fn sorted(
        &mut self,
        direction: Direction,
        also_assumed: &[Literal],
        mut visit: impl FnMut(&SketchView) -> Flow,
    ) -> Result<Direction, Error> {
        let sorting = self.sorting()?;
        sorting.progress.borrow_mut().direction = direction;
        let searched = self.search(None, also_assumed, |found: &Found| {
            visit(&SketchView { found, sorting: &sorting, progress: &sorting.progress.borrow() })
        });
        let direction = std::mem::take(&mut sorting.progress.borrow_mut().direction);
        searched.map(|()| direction)
    }

    /// Cuts a region at the first feature in which its sketches differ, unless it has only one.
    fn cut(&mut self, region: &Uncut) -> Result<Option<Vec<Uncut>>, Error> {
        let start = self.starting_with(&region.first[..region.shared])?;
        let last = self.end_row(Direction::Falling, &start)?.ok_or(Error::NoSolution)?;
        let Some(fork) = first_difference(&region.first, &last) else { return Ok(None) };
        let start = self.starting_with(&last[..fork])?;
        let features = Rc::clone(&self.sorting()?.features);
        let mut smaller = Vec::new();
        let mut first = region.first.clone();
        while first[fork] < last[fork] {
            let later =
                features.at_least(features.row[fork], first[fork] + 1, &self.variables.borrow());
            let next = self.end_row(Direction::Rising, &[&start[..], &later].concat())?;
            smaller.push(Uncut { first, shared: fork + 1 });
            first = next.ok_or(Error::NoSolution)?;
        }
        smaller.push(Uncut { first, shared: fork + 1 });
        Ok(Some(smaller))
    }

    fn end_row(
        &mut self,
        direction: Direction,
        assumed: &[Literal],
    ) -> Result<Option<Vec<u32>>, Error> {
        let mut row = None;
        self.sorted(direction, assumed, |view| {
            row = Some(view.row().collect());
            Flow::Break(())
        })?;
        Ok(row)
    }

    fn starting_with(&mut self, values: &[u32]) -> Result<Vec<Literal>, Error> {
        self.literals(values.iter().copied().enumerate())
    }

    fn literals(
        &mut self,
        settings: impl IntoIterator<Item = Setting>,
    ) -> Result<Vec<Literal>, Error> {
        Ok(self.sorting()?.features.literals(settings.into_iter(), &self.variables.borrow()))
    }

    fn sorting(&mut self) -> Result<Rc<Sorting>, Error> {
        if let Some(sorting) = &self.sorting {
            return Ok(Rc::clone(sorting));
        }
        let features = Rc::new(Features::new(&self.control, &self.variables.borrow()));
        let progress = Rc::new(RefCell::new(Progress::default()));
        let order = LexicographicOrder::new(
            Rc::clone(&features),
            Rc::clone(&self.variables),
            Rc::clone(&progress),
        );
        self.control.register(order)?;

        let mut first = Vec::new();
        progress.borrow_mut().direction = Direction::Rising;
        self.search(None, &[], |found| {
            first = progress.borrow().row(&features, found.variables).collect();
            Flow::Break(())
        })?;
        progress.borrow_mut().direction = Direction::Unordered;
        let keys = Keys::new(&features, &self.reader.names, &self.variables.borrow(), first);
        let table = ChoiceTable::new(&features, &self.reader);
        Ok(Rc::clone(self.sorting.insert(Rc::new(Sorting { features, progress, table, keys }))))
    }
}

fn first_difference(row: &[u32], other: &[u32]) -> Option<usize> {
    row.iter().zip(other).position(|(a, b)| a != b)
}
