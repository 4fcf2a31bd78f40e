//! Why a request has no sketch: a smallest set of facts that cannot hold together.
//!
//! With facts switched off, the survey's ranges no longer hold, so groups get a generous room of
//! their own. Freeing sizes is costly, so a first search only finds the groups that take part, and
//! a second, over those alone, finds the facts.

mod inquiry;
mod wording;

use crate::error::Error;
use crate::program::Program;
use crate::request::Request;
use crate::space::Space;
use crate::survey::Outline;
use inquiry::Inquiry;
use solus_bricks::Problem;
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
    let Some(mut first) = Inquiry::new(program, &outline, &everyone, false)? else {
        return Ok(None);
    };
    let Some((core, is_minimal)) = first.smallest_core()? else { return Ok(None) };

    let named = core.iter().filter(|switch| switch.name() == "group");
    let involved = outline.with_size_sources(
        named.filter_map(|switch| outline.groups.number(switch.arguments()[0])).collect(),
    );
    if let Some(mut second) = Inquiry::new(program, &outline, &involved, true)?
        && let Some((core, is_minimal)) = second.smallest_core()?
    {
        return Ok(Some((second.wording.facts(program, &core), is_minimal)));
    }
    Ok(Some((first.wording.facts(program, &core), is_minimal)))
}
