//! What gives way when the styles' relations leave no sketch (`asp/negotiate/`).
//!
//! While any relation may go, the survey's ranges do not hold, so the choice is made in generous
//! domains. The request is then solved afresh without what gave way, in ranges as tight as ever.

mod cheapest;
mod notes;

use crate::atoms::atoms;
use crate::budget::{Budget, Finding};
use crate::draw::SeededHeuristic;
use crate::error::Error;
use crate::functions::Functions;
use crate::program::Program;
use crate::program::stages::Stage;
use crate::ranges::Range;
use crate::survey::rough::{RoughSurvey, Sizes};
use crate::variables::Variables;
use cheapest::{Aim, Cheapest};
use notes::Origins;
use solus_bricks::Problem;
use solus_solver::{Atom, Control, Literal, Symbol};
use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::rc::Rc;

/// A conflict may move every group across its domain, so a search gets this many conflicts divided
/// by the number of values, within the two limits.
const WORK: i64 = 20_000_000;
const FEWEST_CONFLICTS: i64 = 200;
const MOST_CONFLICTS: i64 = 8_000;

/// The outcome of a negotiation.
pub(crate) struct Terms {
    /// The `givesWay` and `prop` terms under which there is a sketch.
    pub leeway: Vec<Symbol>,
    pub notes: Vec<Problem>,
}

/// The cheapest terms, unless none were found, or some style cannot have its way even alone.
pub(crate) fn settle(program: &Program, functions: &Functions) -> Result<Option<Terms>, Error> {
    let Some(Grounded { mut control, variables, budget }) = ground(program, functions)? else {
        return Ok(None);
    };
    let mut costs = atoms::<2>(&control, "cost");
    costs.sort_by_key(|(arguments, _)| *arguments);
    let ranks = Ranks::new(&costs);
    let mut choices: Vec<(Symbol, Literal)> = Vec::new();
    for (arguments, atom) in atoms::<1>(&control, "givesWay") {
        choices.push((Symbol::function("givesWay", &arguments), atom.literal));
    }
    for (arguments, atom) in atoms::<3>(&control, "prop") {
        choices.push((Symbol::function("prop", &arguments), atom.literal));
    }
    let origins = Origins::read(&control);

    let watched = choices.iter().map(|(_, literal)| *literal).chain(ranks.all.concat()).collect();
    let mut search = Cheapest::new(&mut control, &variables, watched, budget);

    let Some(holding) = ranks.cheapest(&mut search)? else { return Ok(None) };
    choices.retain(|(_, literal)| holding.contains(literal));
    let mut leeway: Vec<Symbol> = choices.into_iter().map(|(term, _)| term).collect();
    leeway.sort();
    costs.retain(|(_, atom)| holding.contains(&atom.literal));
    let costs: Vec<Symbol> = costs.into_iter().map(|([_, what], _)| what).collect();
    Ok(Some(Terms { notes: origins.notes(program, &leeway, &costs), leeway }))
}

/// The literals of the costs, rank by rank.
#[derive(Default)]
struct Ranks {
    all: Vec<Vec<Literal>>,
    /// How many of the first ranks are the styles', the latest style first.
    styles: usize,
    /// The rank that counts what the model gives up.
    model: usize,
    /// The costs of a relation that is not about a group that a style moves.
    remote: Vec<Literal>,
}

impl Ranks {
    fn new(costs: &[([Symbol; 2], Atom)]) -> Ranks {
        let mut ranks = Ranks::default();
        for of_rank in costs.chunk_by(|a, b| a.0[0] == b.0[0]) {
            let literals: Vec<Literal> = of_rank.iter().map(|(_, atom)| atom.literal).collect();
            let [_, what] = of_rank[0].0;
            match what.name() {
                _ if notes::is_of_a_style(what) => ranks.styles += 1,
                "relation" | "heading" | "place" => ranks.model = ranks.all.len(),
                "remote" => ranks.remote.clone_from(&literals),
                _ => {}
            }
            ranks.all.push(literals);
        }
        ranks
    }

    /// The literals of the cheapest answer. A style that asks for the impossible gets none, since a
    /// clash with its reason tells more than a note would.
    fn cheapest(&self, search: &mut Cheapest) -> Result<Option<BTreeSet<Literal>>, Error> {
        let Some((last_style, rest)) = self.all.split_first().filter(|_| self.styles > 0) else {
            return Ok(None);
        };
        for earlier_style in &self.all[1..self.styles] {
            if search.is_plainly_unavoidable(earlier_style)? {
                return Ok(None);
            }
        }
        let exact = Aim::FewestUpTo(self.model.saturating_sub(1));
        let mut finding = search.minimise(rest, last_style, exact)?;
        // A remote relation drags much of the model with it, which is what makes the search hard.
        if matches!(finding, Finding::Unknown) {
            let barred = [&last_style[..], &self.remote].concat();
            finding = search.minimise(rest, &barred, Aim::Irreducible)?;
            if !matches!(finding, Finding::Found(_)) {
                finding = search.minimise(rest, last_style, Aim::Irreducible)?;
            }
        }
        let Finding::Found(holding) = finding else { return Ok(None) };
        for style in 1..self.styles {
            let has_yielded = self.all[style].iter().any(|cost| holding.contains(cost));
            if has_yielded && search.is_unavoidable(&self.all, style)? {
                return Ok(None);
            }
        }
        Ok(Some(holding))
    }
}

/// The placement with its choices, and the budget for searching it.
struct Grounded {
    control: Control,
    variables: Rc<RefCell<Variables>>,
    budget: Budget,
}

fn ground(program: &Program, functions: &Functions) -> Result<Option<Grounded>, Error> {
    let functions = functions.allowing([Symbol::constant("open")]);
    let mut survey = RoughSurvey::take(program, &functions)?;
    // A style may send a group further than the model is long.
    let distances = survey.styled.iter().flat_map(|relation| relation.arguments());
    let reach = distances.filter_map(|term| term.as_number()).map(|it| i64::from(it).abs()).max();
    let reach = reach.unwrap_or(0);
    survey.world = survey.world.map(|it| Range { low: it.low - reach, high: it.high + reach });
    let groups = (0..survey.groups.names.len()).filter(|group| !survey.riding.contains(group));
    let domains = survey.generous_domains(&groups.collect(), Sizes::AsStated);
    let Some(domains) = domains.filter(|_| !survey.styled.is_empty()) else { return Ok(None) };

    let mut control = Control::new(&["--opt-mode=ignore"])?;
    let call = |name: &str, arguments: &[Symbol]| functions.call(name, arguments);
    let variables = domains.ground(program, Stage::Negotiation, &mut control, &call)?;
    let draw = SeededHeuristic::new(&control, Rc::clone(&variables), Rc::new(Cell::new(Some(0))));
    control.register(draw)?;
    let values: i64 = domains.ranges.iter().map(|range| range.width()).sum();
    let conflicts = (WORK / values.max(1)).clamp(FEWEST_CONFLICTS, MOST_CONFLICTS);
    Ok(Some(Grounded { control, variables, budget: Budget::new(conflicts as u32) }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::request::Request;
    use solus_solver::{Source, Verdict};

    #[test]
    fn a_search_that_runs_out_of_work_ends_and_spoils_no_later_one() {
        let model = "anchor(a). legoGroup((a; b), volume(solid), root). size(a, (x; y; z), 4).
            size(b, (x; y; z), 2). constraint((onTopOf; atRear(0)), b, a).";
        let request = Request::new(Source::new("model.lp", model))
            .style(Source::new("style.lp", "styleRelate(centered(x), b, a)."));
        let program = Program::load(&request).unwrap();
        let Grounded { mut control, variables, .. } =
            ground(&program, &Functions::default()).unwrap().unwrap();
        let costs = atoms::<2>(&control, "cost");
        let free: Vec<Literal> = costs.iter().map(|(_, atom)| -atom.literal).collect();

        variables.borrow_mut().most_work = 0;
        assert_eq!(control.test(&free).unwrap(), Verdict::Satisfiable);
        variables.borrow_mut().most_work = u64::MAX;
        assert!(matches!(control.test(&free).unwrap(), Verdict::Refuted(_)));
        assert_eq!(control.test(&[]).unwrap(), Verdict::Satisfiable);
    }
}
