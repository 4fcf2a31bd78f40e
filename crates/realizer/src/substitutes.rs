//! The colours that stand in for those that a slope or a library part is not made in.

use solus_bricks::words::listed;
use solus_bricks::{Colour, Part, Problem};
use std::collections::{BTreeMap, BTreeSet};

/// A note names no more groups than this.
const MOST_NAMED: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Substitute {
    pub asked: Colour,
    pub built: Colour,
    /// The number of a part that is not made in the colour that was asked for.
    pub lacking: String,
}

/// Each substitute of a blueprint, with the groups that it is used in.
#[derive(Clone, Debug, Default)]
pub(crate) struct Substitutes(BTreeMap<Substitute, BTreeSet<usize>>);

impl Substitutes {
    pub fn add(&mut self, substitute: Substitute, groups: impl IntoIterator<Item = usize>) {
        self.0.entry(substitute).or_default().extend(groups);
    }

    /// The `known` pairs of an asked and a built colour, and then those that are new.
    pub fn after(&self, known: &[(Colour, Colour)]) -> Vec<(Colour, Colour)> {
        let mut pairs = known.to_vec();
        for pair in self.0.keys().map(|substitute| (substitute.asked, substitute.built)) {
            if !pairs.contains(&pair) {
                pairs.push(pair);
            }
        }
        pairs
    }

    /// A note on each, given the names of the groups.
    pub fn notes(&self, names: &[String]) -> Vec<Problem> {
        let note = |(substitute, groups): (&Substitute, &BTreeSet<usize>)| {
            let Substitute { asked, built, lacking } = substitute;
            let name = Part::find(lacking).and_then(|part| part.name).unwrap_or("an assembly");
            let named = groups.iter().take(MOST_NAMED).map(|&group| format!("`{}`", names[group]));
            let more = groups.len().saturating_sub(MOST_NAMED);
            let groups = listed(named.chain((more > 0).then(|| format!("{more} more"))), "and");
            Problem::note(format!(
                "part {lacking} ({name}) is not made in {asked}, so {built} stands in for it in {groups}"
            ))
        };
        self.0.iter().map(note).collect()
    }
}
