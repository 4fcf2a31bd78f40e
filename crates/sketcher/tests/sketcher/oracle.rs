//! Finds every sketch of a small case by brute force on cells, sharing no code with the sketcher.

mod bonds;
mod case;
mod choices;
mod generate;
mod geometry;
mod library;
mod plan;
mod removal;
mod search;

pub use case::Case;
pub use generate::generate;

use case::Rule;
use choices::every;
use plan::Plan;
use solus_bricks::{Kind, Sketch};
use std::collections::{BTreeMap, BTreeSet};

/// What tells a sketch from others: a line for each group.
pub type Look = BTreeSet<String>;

/// Why the oracle lists no sketches.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stop {
    /// In some branch a group has no size, or nothing bounds its position.
    Mistake,
    /// Brute force would take too long.
    TooLarge,
    /// The reference leaves the outcome to the sketcher.
    Unspecified,
    /// The case lacks the feature that was asked for.
    Unwanted,
}

/// The sketches of a case, which may be none.
#[derive(Default)]
pub struct Expected {
    pub looks: BTreeSet<Look>,
    /// Whether the styles had to give something up.
    pub concedes: bool,
    /// The features of the language that these sketches depend on.
    pub features: BTreeSet<&'static str>,
}

/// Stops early if no way of styling the case has the `wanted` feature.
pub fn solve(case: &Case, wanted: Option<&str>) -> Result<Expected, Stop> {
    let mut by_cost: BTreeMap<Vec<usize>, Vec<Plan>> = BTreeMap::new();
    let mut budget = search::Budget::default();
    every(|choices| {
        budget.spend(100)?;
        if let Some(plan) = Plan::choose(case, choices)? {
            by_cost.entry(plan.cost.clone()).or_default().push(plan);
        }
        Ok(())
    })?;
    let plans = || by_cost.values().flatten();
    if wanted.is_some_and(|wanted| !plans().flat_map(Plan::features).any(|used| used == wanted)) {
        return Err(Stop::Unwanted);
    }
    plans().try_for_each(|plan| search::check_bounded(case, plan))?;
    let Some((cost, mut expected)) = cheapest(case, &by_cost, &mut budget)? else {
        // Relations then give way, which `yielding.rs` has a brute force of its own for.
        let relates = case.styles.iter().flatten().any(|rule| matches!(rule, Rule::Relate(..)));
        return if relates { Err(Stop::Unspecified) } else { Ok(Expected::default()) };
    };
    by_cost.retain(|other, _| *other < cost);
    by_cost.values_mut().flatten().try_for_each(|plan| plan.allow_bonds(&cost))?;
    by_cost.values_mut().for_each(|plans| plans.retain(|plan| !plan.bonding.is_empty()));
    if let Some((_, bonded)) = cheapest(case, &by_cost, &mut budget)? {
        expected = bonded;
        expected.features.insert("bond");
    }
    Ok(expected)
}

/// The sketches of the least cost that has any.
fn cheapest(
    case: &Case,
    by_cost: &BTreeMap<Vec<usize>, Vec<Plan>>,
    budget: &mut search::Budget,
) -> Result<Option<(Vec<usize>, Expected)>, Stop> {
    for (cost, plans) in by_cost {
        let mut expected =
            Expected { concedes: cost.iter().any(|&given_up| given_up > 0), ..Expected::default() };
        for plan in plans {
            let looks = search::looks(case, plan, budget)?;
            if !looks.is_empty() {
                expected.features.extend(plan.features());
            }
            expected.looks.extend(looks);
        }
        if !expected.looks.is_empty() {
            return Ok(Some((cost.clone(), expected)));
        }
    }
    Ok(None)
}

/// The facts of the pieces that cases are made of.
pub fn library() -> String {
    library::ENTRIES.iter().map(library::Entry::facts).collect()
}

/// A sketch of the sketcher's, in the oracle's terms.
pub fn look(sketch: &Sketch) -> Look {
    let line = |group: &solus_bricks::Group| {
        let form = match &group.kind {
            Kind::Volume(shape) => shape.to_string(),
            Kind::Piece { entry, facing } => library::entry(entry).form(*facing),
        };
        geometry::line(&group.name, &form, group.bounds(), &group.colour.to_string())
    };
    sketch.groups.iter().map(line).collect()
}
