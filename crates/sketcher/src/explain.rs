//! Why a request has no sketch: a minimal unsatisfiable core of its facts.
//!
//! With facts switched off, the survey's ranges no longer hold, so groups get generous domains of
//! their own. Each test costs in proportion to those, so the search narrows: a rough core among
//! all groups, a minimal one among those that it names, and only then with sizes set free.

mod core_search;
mod switches;
mod wording;

use crate::clash::Clash;
use crate::error::Error;
use crate::program::Program;
use crate::request::Request;
use crate::space::Space;
use crate::survey::rough::RoughSurvey;
use core_search::{Core, CoreSearch, Sizes};
use solus_solver::Symbol;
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
    let found = find_core(&program)?;
    clash.notes = program.notes();
    let Some((search, core)) = found else { return Ok(clash) };
    clash.is_minimal = core.is_minimal;
    Ok(clash.with_core(search.table.facts(&program, &core.switches)))
}

fn is_solvable(request: &Request) -> Option<bool> {
    match Space::new(request) {
        Ok(_) => Some(true),
        Err(Error::NoSolution) => Some(false),
        Err(_) => None,
    }
}

/// A core, with the search that found it.
fn find_core(program: &Program) -> Result<Option<(CoreSearch, Core)>, Error> {
    let survey = RoughSurvey::take(program)?;
    let search_among = |groups, sizes| CoreSearch::new(program, &survey, &groups, sizes);
    let groups_of = |switches: &[Symbol]| -> BTreeSet<usize> {
        let named = switches.iter().filter(|switch| switch.name() == "group");
        named.filter_map(|switch| survey.groups.number(switch.arguments()[0])).collect()
    };
    let all_groups = (0..survey.groups.names.len()).collect();
    let Some(mut whole) = search_among(all_groups, Sizes::AsStated)? else { return Ok(None) };
    let Some(rough) = whole.rough_core()? else { return Ok(None) };
    let mut narrow = search_among(groups_of(&rough), Sizes::AsStated)?.unwrap_or(whole);
    let Some(core) = narrow.smallest_core()? else { return Ok(None) };

    let involved = survey.with_size_sources(groups_of(&core.switches));
    if let Some(mut sized) = search_among(involved, Sizes::Free)?
        && let Some(core) = sized.smallest_core()?
    {
        return Ok(Some((sized, core)));
    }
    Ok(Some((narrow, core)))
}
