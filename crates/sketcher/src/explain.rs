//! Why a request has no sketch: a smallest set of facts that cannot hold together.
//!
//! With facts switched off, the survey's ranges no longer hold, so groups get a generous room of
//! their own. Each test costs in proportion to that room, so the search narrows: a rough clash
//! among all groups, a minimal one among those that it names, and only then with sizes set free.

mod inquiry;
mod wording;

use crate::error::Error;
use crate::program::Program;
use crate::request::Request;
use crate::space::Space;
use crate::survey::Outline;
use inquiry::Inquiry;
use solus_bricks::Problem;
use solus_solver::Symbol;
use std::collections::BTreeSet;

/// What is known of why there is no sketch.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Clash {
    /// Facts that cannot all hold, in the order of their files. There are none if the cause lies
    /// in a choice rule, or the search for them ran out of budget.
    pub facts: Vec<Problem>,
    /// Whether the rest were shown to hold together without any one of them.
    pub is_minimal: bool,
    /// Whether there is a sketch without the styles, if there are any and that can be told.
    pub solvable_without_styles: Option<bool>,
    /// The same for the plug-ins.
    pub solvable_without_plugins: Option<bool>,
}

/// Explains a request for which [`Space::new`] gave [`Error::NoSolution`].
pub fn explain(request: &Request) -> Result<Clash, Error> {
    let is_solvable =
        |differs: bool, smaller: &Request| match differs.then(|| Space::new(smaller))? {
            Ok(_) => Some(true),
            Err(error) => matches!(error, Error::NoSolution).then_some(false),
        };
    let unstyled = Request { styles: Vec::new(), ..request.clone() };
    let solvable_without_styles = is_solvable(!request.styles.is_empty(), &unstyled);
    // A clash that needs no style is found sooner without them, and is the one to mend first.
    let request = if solvable_without_styles == Some(false) { &unstyled } else { request };
    let unplugged = Request { plugins: Vec::new(), ..request.clone() };
    let solvable_without_plugins = is_solvable(!request.plugins.is_empty(), &unplugged);
    let request = if solvable_without_plugins == Some(false) { &unplugged } else { request };

    let (facts, is_minimal) = clashing_facts(&Program::load(request)?)?.unwrap_or_default();
    Ok(Clash { facts, is_minimal, solvable_without_styles, solvable_without_plugins })
}

fn clashing_facts(program: &Program) -> Result<Option<(Vec<Problem>, bool)>, Error> {
    let outline = Outline::take(program)?;
    let everyone: BTreeSet<usize> = (0..outline.groups.names.len()).collect();
    let inquire = |groups, frees_sizes| Inquiry::new(program, &outline, &groups, frees_sizes);
    let groups_of = |core: &[Symbol]| -> BTreeSet<usize> {
        let named = core.iter().filter(|switch| switch.name() == "group");
        named.filter_map(|switch| outline.groups.number(switch.arguments()[0])).collect()
    };
    let Some(mut whole) = inquire(everyone, false)? else { return Ok(None) };
    let Some(rough) = whole.rough_core()? else { return Ok(None) };
    let mut narrow = inquire(groups_of(&rough), false)?.unwrap_or(whole);
    let Some((core, is_minimal)) = narrow.smallest_core()? else { return Ok(None) };

    if let Some(mut sized) = inquire(outline.with_size_sources(groups_of(&core)), true)?
        && let Some((core, is_minimal)) = sized.smallest_core()?
    {
        return Ok(Some((sized.wording.facts(program, &core), is_minimal)));
    }
    Ok(Some((narrow.wording.facts(program, &core), is_minimal)))
}
