//! Every public item of the released `solus-sketcher`.

use super::{Plain, is};
use solus_bricks::{Bounds, Colour, Entry, Figure, Listing, Place, Problem, Shape, Sketch};
use solus_sketcher::{
    Bundled, Clash, Error, FileKind, Filling, Glimpse, Member, Placed, Population, Region, Request,
    Sample, Series, Space,
};
use solus_solver::{Flow, Source};
use std::fmt::{Debug, Display};
use std::path::{Path, PathBuf};

fn flow(it: solus_sketcher::Flow) -> solus_solver::Flow {
    it
}

fn source(it: solus_sketcher::Source) -> solus_solver::Source {
    it
}

mod bundled {
    use super::*;

    implements!(Bundled: Clone + Copy + Debug + Eq + PartialEq + Plain);
    fn variants(it: Bundled) {
        match it {
            Bundled::Model => {}
            Bundled::Style => {}
            _ => {}
        }
    }
    fn names(it: Bundled) -> impl Iterator<Item = &'static str> {
        Bundled::names(it)
    }
    fn get(it: Bundled, name: &str) -> Option<Source> {
        Bundled::get(it, name)
    }
    fn find(it: Bundled, path_or_name: impl AsRef<Path>) -> Result<Source, Problem> {
        Bundled::find(it, path_or_name)
    }
}

fn catalogue() -> Result<Vec<Listing>, Error> {
    solus_sketcher::catalogue()
}

mod clash {
    use super::*;

    implements!(Clash: Clone + Debug + Default + Plain);
    fn fields(it: Clash) {
        let Clash { facts, is_minimal, solvable_without_styles, solvable_without_plugins, .. } = it;
        is::<Vec<Problem>>(facts);
        is::<bool>(is_minimal);
        is::<Option<bool>>(solvable_without_styles);
        is::<Option<bool>>(solvable_without_plugins);
    }
}

mod error {
    use super::*;

    implements!(Error: Clone + Debug + Display + From<Problem> + From<Vec<Problem>> + From<solus_solver::Error> + std::error::Error + Plain);
    fn variants(it: Error) {
        match it {
            Error::Input(value) => is::<Vec<Problem>>(value),
            Error::NoSolution => {}
            Error::Limit(value) => is::<Problem>(value),
            _ => {}
        }
    }
}

fn explain(request: &Request) -> Result<Clash, Error> {
    solus_sketcher::explain(request)
}

fn facts(sketch: &Sketch, number: Option<u64>) -> String {
    solus_sketcher::facts(sketch, number)
}

mod file_kind {
    use super::*;

    implements!(FileKind: Clone + Copy + Debug + Eq + PartialEq + Plain);
    fn variants(it: FileKind) {
        match it {
            FileKind::Model => {}
            FileKind::Style => {}
            FileKind::Cells => {}
            FileKind::Plugin => {}
            _ => {}
        }
    }
    fn of(source: &Source) -> Result<FileKind, Error> {
        FileKind::of(source)
    }
}

mod filling {
    use super::*;

    implements!(Filling<'static>: Clone + Copy + Debug + Plain);
    fn variants<'a>(it: Filling<'a>) {
        match it {
            Filling::Volume(value) => is::<Shape>(value),
            Filling::Figure(value) => is::<&'a Figure>(value),
            Filling::Piece(value) => is::<&'a Entry>(value),
        }
    }
}

mod glimpse {
    use super::*;

    implements!(Glimpse<'static>: Unpin);
    fn groups<'a>(it: &Glimpse<'a>) -> impl Iterator<Item = Placed<'a>> {
        Glimpse::groups(it)
    }
    fn metric<'a>(it: &Glimpse<'a>, number: usize) -> Result<Option<i32>, Problem> {
        Glimpse::metric(it, number)
    }
    fn key<'a>(it: &Glimpse<'a>, text: &mut String) {
        Glimpse::key(it, text)
    }
    fn digest<'a>(it: &Glimpse<'a>) -> u64 {
        Glimpse::digest(it)
    }
    fn sketch<'a>(it: &Glimpse<'a>) -> Sketch {
        Glimpse::sketch(it)
    }
}

mod member {
    use super::*;

    implements!(Member: Clone + Debug + Plain);
    fn fields(it: Member) {
        let Member { number, sketch, notes, metrics, .. } = it;
        is::<u64>(number);
        is::<Sketch>(sketch);
        is::<Vec<Problem>>(notes);
        is::<Vec<(String, Option<Place>, Option<i32>)>>(metrics);
    }
    fn groups(it: &Member) -> impl Iterator<Item = Placed<'_>> {
        Member::groups(it)
    }
}

mod placed {
    use super::*;

    implements!(Placed<'static>: Clone + Copy + Debug + Plain);
    fn fields<'a>(it: Placed<'a>) {
        let Placed { bounds, filling, colour, .. } = it;
        is::<Bounds>(bounds);
        is::<Filling<'a>>(filling);
        is::<Option<Colour>>(colour);
    }
}

mod population {
    use super::*;

    implements!(Population: Clone + Copy + Debug + PartialEq + Plain);
    fn variants(it: Population) {
        match it {
            Population::Counted(value) => is::<u64>(value),
            Population::Estimated { log10, effective_draws } => {
                is::<f64>(log10);
                is::<f64>(effective_draws);
            }
        }
    }
}

mod region {
    use super::*;

    implements!(Region: Clone + Debug + Default + Eq + Ord + PartialEq + PartialOrd + Plain);
    fn whole() -> Region {
        Region::whole()
    }
}

mod request {
    use super::*;

    implements!(Request: Clone + Debug + Send + Sync + Unpin);
    fn catalogue(it: &Request) -> Result<Vec<Listing>, Error> {
        Request::catalogue(it)
    }
    fn files(it: &Request) -> Result<Vec<PathBuf>, Error> {
        Request::files(it)
    }
    fn new(model: Source) -> Request {
        Request::new(model)
    }
    fn style(it: Request, style: Source) -> Request {
        Request::style(it, style)
    }
    fn plugin(it: Request, plugin: Source) -> Request {
        Request::plugin(it, plugin)
    }
    fn shape(
        it: Request,
        name: impl Into<String>,
        make: impl Fn(&[String], &Path) -> Result<Figure, Problem> + Send + Sync + 'static,
    ) -> Request {
        Request::shape(it, name, make)
    }
    fn constant(it: Request, name: impl Into<String>, value: impl Into<String>) -> Request {
        Request::constant(it, name, value)
    }
}

mod sample {
    use super::*;

    implements!(Sample: Clone + Debug + Plain);
    fn fields(it: Sample) {
        let Sample { sketches, population, .. } = it;
        is::<Vec<Region>>(sketches);
        is::<Population>(population);
    }
}

mod series {
    use super::*;

    implements!(Series: Clone + Send + Sync + Unpin);
    const _: usize = Series::ATTEMPTS;
    fn new(
        request: Request,
        make: impl Fn(u64) -> Result<(Sketch, Vec<Problem>), Error> + Send + Sync + 'static,
    ) -> Series {
        Series::new(request, make)
    }
    fn pick(it: &Series, key: &str) -> Result<Member, Error> {
        Series::pick(it, key)
    }
    fn explain(it: &Series, number: u64) -> Result<Vec<Problem>, Error> {
        Series::explain(it, number)
    }
    fn sketch(it: &Series, seed: u64) -> Result<Member, Error> {
        Series::sketch(it, seed)
    }
}

mod space {
    use super::*;

    implements!(Space: Unpin);
    fn sample(
        it: &mut Space,
        size: usize,
        seed: u64,
        go_on: impl FnMut(f64) -> Flow,
    ) -> Result<Sample, Error> {
        Space::sample(it, size, seed, go_on)
    }
    fn scan(
        it: &mut Space,
        region: &Region,
        visit: impl FnMut(&Glimpse<'_>) -> Flow,
    ) -> Result<(), Error> {
        Space::scan(it, region, visit)
    }
    fn split(
        it: &mut Space,
        wanted: usize,
        go_on: impl FnMut() -> Flow,
    ) -> Result<Vec<Region>, Error> {
        Space::split(it, wanted, go_on)
    }
    fn pick(it: &mut Space, key: &str) -> Result<Sketch, Error> {
        Space::pick(it, key)
    }
    fn shorten(it: &mut Space, key: &str) -> Result<String, Error> {
        Space::shorten(it, key)
    }
    fn metrics(it: &mut Space) -> Result<Vec<(String, Option<Place>)>, Error> {
        Space::metrics(it)
    }
    fn new(request: &Request) -> Result<Space, Error> {
        Space::new(request)
    }
    fn notes(it: &Space) -> &[Problem] {
        Space::notes(it)
    }
    fn files(it: &Space) -> &[PathBuf] {
        Space::files(it)
    }
    fn count(it: &mut Space) -> Result<u64, Error> {
        Space::count(it)
    }
    fn enumerate(it: &mut Space, visit: impl FnMut(Sketch) -> Flow) -> Result<(), Error> {
        Space::enumerate(it, visit)
    }
    fn sketch(it: &mut Space, seed: u64) -> Result<Sketch, Error> {
        Space::sketch(it, seed)
    }
    fn draw(it: &mut Space, seed: u64, visit: impl FnMut(Sketch) -> Flow) -> Result<(), Error> {
        Space::draw(it, seed, visit)
    }
}
