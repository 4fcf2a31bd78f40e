//! Why a request has no sketch: a minimal unsatisfiable core of its facts.
//!
//! With facts switched off, the survey's ranges no longer hold, so groups get generous domains of
//! their own. Each test costs in proportion to those, so the search narrows: a rough core among
//! all groups, a minimal one among those that it names, and only then with sizes set free.

mod core_search;
mod reasons;
mod switches;
mod wording;

use crate::atoms::rows;
use crate::clash::Clash;
use crate::error::Error;
use crate::functions::Functions;
use crate::program::Program;
use crate::program::stages::Stage;
use crate::request::Request;
use crate::space::Space;
use crate::survey::Survey;
use crate::survey::rough::{RoughSurvey, Sizes};
use core_search::CoreSearch;
use solus_solver::{Control, Symbol};
use std::collections::BTreeSet;

/// Explains a request for which [`Space::new`] gave [`Error::NoSolution`].
pub fn explain(request: &Request) -> Result<Clash, Error> {
    let mut clash = Clash::default();
    let mut request = request.clone();
    // A clash that needs no style is found sooner without them, and is the one to mend first.
    if !request.styles.is_empty() {
        let unstyled = Request { styles: Vec::new(), ..request.clone() };
        clash.solvable_without_styles = is_solvable(&unstyled);
        if clash.solvable_without_styles == Some(false) {
            request = unstyled;
        }
    }
    if !request.plugins.is_empty() {
        let without_plugins = Request { plugins: Vec::new(), ..request.clone() };
        clash.solvable_without_plugins = is_solvable(&without_plugins);
        if clash.solvable_without_plugins == Some(false) {
            request = without_plugins;
        }
    }

    let program = Program::load(&request)?;
    let outermost = program.copies().distinct().filter(|copy| copy.is_outermost);
    let models = outermost.filter(|copy| copy.model.derived.is_none());
    let mut alone = models.map(|copy| copy.model.alone(&request));
    let found = match alone.find(|inner| is_solvable(inner) == Some(false)) {
        Some(inner) => explain(&inner)?,
        None => own_clash(&program)?.unwrap_or_default(),
    };
    Ok(Clash {
        solvable_without_styles: clash.solvable_without_styles,
        solvable_without_plugins: clash.solvable_without_plugins,
        notes: program.notes(),
        ..found
    })
}

/// Looks first with each copy of a model as a plain block, which is how a builder thinks of it.
fn own_clash(program: &Program) -> Result<Option<Clash>, Error> {
    let bare_faces = bare_faces(program).unwrap_or_default();
    let survey = RoughSurvey::take(program, &Functions { bare_faces, ..Functions::default() })?;
    let all = || 0..survey.groups.names.len();
    if !survey.boxes.all.is_empty() {
        let outermost = all().filter(|&group| survey.boxes.homes[group].is_none()).collect();
        if let Some(clash) = find_clash(program, &survey, outermost, None)? {
            return Ok(Some(clash));
        }
    }
    find_clash(program, &survey, all().collect(), None)
}

/// The copies that have no studs or no sockets in any sketch, which only their true ranges show.
fn bare_faces(program: &Program) -> Option<Vec<Symbol>> {
    let copies = Some(program.copies().all()).filter(|all| !all.is_empty())?;
    let functions = Functions::default();
    let survey = Survey::take(program, &functions, Stage::Survey).ok()?;
    let mut control = Control::new(&[]).ok()?;
    let call = |name: &str, arguments: &[Symbol]| functions.call(name, arguments);
    survey.domains.ground(program, Stage::Placement, &mut control, &call).ok()?;
    let without = |face: &str| {
        let with = BTreeSet::from_iter(rows(&control, face).into_iter().map(|[group, _]| group));
        let bare = copies.iter().filter(|copy| !with.contains(&copy.name));
        Vec::from_iter(bare.map(|copy| Symbol::function("", &[copy.name, Symbol::constant(face)])))
    };
    Some(["studs", "sockets"].map(without).concat())
}

fn is_solvable(request: &Request) -> Option<bool> {
    match Space::new(request) {
        Ok(_) => Some(true),
        Err(Error::NoSolution) => Some(false),
        Err(_) => None,
    }
}

/// A clash among some of the groups. If a `misfit` is given, that group has to be replaced.
pub(crate) fn find_clash(
    program: &Program,
    survey: &RoughSurvey,
    groups: BTreeSet<usize>,
    misfit: Option<Symbol>,
) -> Result<Option<Clash>, Error> {
    let search_among = |groups, sizes| CoreSearch::new(program, survey, &groups, sizes, misfit);
    let groups_of = |switches: &[Symbol]| -> BTreeSet<usize> {
        let named = switches.iter().filter(|it| matches!(it.name(), "group" | "replaced"));
        named.filter_map(|switch| survey.groups.number(switch.arguments()[0])).collect()
    };
    let Some(mut whole) = search_among(groups, Sizes::AsStated)? else { return Ok(None) };
    let Some(rough) = whole.rough_core()? else { return Ok(None) };
    // The groups around a misfit are few already, and any one clash will do for its note.
    let mut search = match misfit {
        Some(_) => whole,
        None => search_among(groups_of(&rough), Sizes::AsStated)?.unwrap_or(whole),
    };
    let core = if misfit.is_some() { search.minimal_core(&rough) } else { search.smallest_core() };
    let Some(mut core) = core? else { return Ok(None) };

    let involved = survey.with_size_sources(groups_of(&core.switches));
    // Setting sizes free costs several solves, which a note on a single fact can do without.
    if (misfit.is_none() || core.facts().len() > 1)
        && let Some(mut sized) = search_among(involved, Sizes::Free)?
        && let Some(with_sizes) = sized.smallest_core()?
    {
        search = sized;
        core = with_sizes;
    }
    reasons::measure_roofs(&mut search, &core.switches)?;
    let reason = reasons::find(&mut search, &core.switches)?;
    let clash = Clash { reason, is_minimal: core.is_minimal, ..Clash::default() };
    Ok(Some(clash.with_core(search.table.facts(program, &core.switches))))
}
