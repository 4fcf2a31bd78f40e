//! Searches whose answers come in order, and the disjoint regions that the order allows.

use super::keys::Keys;
use super::view::{Lens, SketchView};
use super::{Found, Space};
use crate::error::Error;
use crate::features::{Features, Setting};
use crate::order::{Direction, Order, Progress};
use solus_bricks::{Place, Sketch};
use solus_solver::{Flow, Literal};
use std::cell::RefCell;
use std::collections::VecDeque;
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

/// What sorted searches need. It is set up by the first, so that drawing one sketch pays nothing.
pub(super) struct Sorting {
    pub features: Rc<Features>,
    pub progress: Rc<RefCell<Progress>>,
    pub lens: Lens,
    pub keys: Keys,
}

impl Space {
    /// Visits the sketches of a region in order, without building them.
    pub fn scan(
        &mut self,
        region: &Region,
        visit: impl FnMut(&SketchView) -> Flow,
    ) -> Result<(), Error> {
        let assumed = self.starting_with(&region.0)?;
        self.sorted(Direction::Rising, &assumed, visit).map(drop)
    }

    /// Cuts the space into regions that share no sketch and leave none out, in order. There are at
    /// least `wanted` of them, unless each is one sketch or `go_on` ends the cutting early.
    pub fn split(
        &mut self,
        wanted: usize,
        mut go_on: impl FnMut() -> Flow,
    ) -> Result<Vec<Region>, Error> {
        let first = self.sorting()?.keys.first.clone();
        // Each region waits with its first row, and the length of the start that its rows share.
        let (mut waiting, mut single) = (VecDeque::from([(first, 0)]), Vec::new());
        while waiting.len() + single.len() < wanted && go_on().is_continue() {
            let Some((mut row, shared)) = waiting.pop_front() else { break };
            let start = self.starting_with(&row[..shared])?;
            let last = self.end_row(Direction::Falling, &start)?.ok_or(Error::NoSolution)?;
            let Some(fork) = row.iter().zip(&last).position(|(a, b)| a != b) else {
                single.push((row, shared));
                continue;
            };
            let (start, features) =
                (self.starting_with(&row[..fork])?, Rc::clone(&self.sorting()?.features));
            while row[fork] < last[fork] {
                let later =
                    features.at_least(features.row[fork], row[fork] + 1, &self.variables.borrow());
                let next = self.end_row(Direction::Rising, &[&start[..], &later].concat())?;
                waiting.push_back((
                    std::mem::replace(&mut row, next.ok_or(Error::NoSolution)?),
                    fork + 1,
                ));
            }
            waiting.push_back((row, fork + 1));
        }
        let region = |(row, shared): (Vec<u32>, usize)| Region(row[..shared].to_vec());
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
        let (wanted, mut needed) = (first_with(sorting.keys.read(key)?)?, Vec::new());
        while let Some(at) =
            first_with(needed.clone())?.iter().zip(&wanted).position(|(a, b)| a != b)
        {
            needed.push((at, wanted[at]));
        }
        Ok(sorting.keys.short(&needed))
    }

    /// The names that the files give to `metric/2`, in order, each with where it is first derived.
    pub fn metrics(&mut self) -> Result<Vec<(String, Option<Place>)>, Error> {
        Ok(self.sorting()?.lens.metrics().collect())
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
        let order =
            Order::new(Rc::clone(&features), Rc::clone(&self.variables), Rc::clone(&progress));
        self.control.register(order)?;

        let mut first = Vec::new();
        progress.borrow_mut().direction = Direction::Rising;
        self.search(None, &[], |found| {
            first = progress.borrow().row(&features, found.variables).collect();
            Flow::Break(())
        })?;
        progress.borrow_mut().direction = Direction::Unordered;
        let keys = Keys::new(&features, &self.reader.names, &self.variables.borrow(), first);
        let lens = Lens::new(&features, &self.reader);
        Ok(Rc::clone(self.sorting.insert(Rc::new(Sorting { features, progress, lens, keys }))))
    }
}
