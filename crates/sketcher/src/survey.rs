//! The first grounding: what can be present and what can be tied to what, without any position.

pub(crate) mod rough;

use crate::atoms::{atoms, rows};
use crate::error::{Error, refuse};
use crate::functions::{self, Functions};
use crate::inequality::{Groups, Inequality, Linear, Variable};
use crate::library::{self, Library};
use crate::mistakes;
use crate::placement::Domains;
use crate::program::{Program, Stage};
use crate::ranges::{self, Bundle, Range, SizeRules};
use solus_bricks::{Axis, Problem};
use solus_solver::{Control, Flow, Symbol};
use std::collections::{HashMap, HashSet};

pub(crate) struct Survey {
    pub room: Domains,
    pub library: Library,
    pub notes: Vec<Problem>,
}

/// The terms that `asp/survey/survey.lp` shows in at least one answer.
struct Possible {
    terms: Vec<Symbol>,
    set: HashSet<Symbol>,
}

impl Possible {
    fn find(control: &mut Control) -> Result<Possible, Error> {
        let mut terms = Vec::new();
        let outcome = control.solve(&[], |answer| {
            terms = answer.shown();
            Flow::Continue(())
        })?;
        let set = terms.iter().copied().collect();
        if outcome.satisfiable { Ok(Possible { terms, set }) } else { Err(Error::NoSolution) }
    }

    fn has(&self, name: &str, arguments: &[Symbol]) -> bool {
        self.set.contains(&Symbol::function(name, arguments))
    }
}

impl Survey {
    /// Checks the program for mistakes and surveys it. `has_gap` learns whether a removal leaves
    /// anything to re-tie, even if there is no solution.
    pub fn take(
        program: &Program,
        functions: Functions,
        has_gap: &mut bool,
    ) -> Result<Survey, Error> {
        let mut control = Control::new(&["--models=0", "--enum-mode=brave"])?;
        program.ground(Stage::Survey, &mut control, &|name, arguments| {
            functions.call(name, arguments)
        })?;
        let (library, mut problems) = library::read(program, &control);
        problems.extend(mistakes::before_solving(program, &control));
        problems.extend_from_slice(program.problems());
        let declarations = mistakes::Declarations::read(program, &control);
        if !problems.is_empty() {
            problems
                .extend(declarations.explain(&mistakes::omissions(program, &control, &problems)));
        }
        refuse(problems)?;
        *has_gap = !atoms::<0>(&control, "gap").is_empty();

        // Solving drops atoms that turn out to be false, so everything is read before it.
        let (groups, ground) = (groups(&control), Ground::read(&control));
        let notes = mistakes::unmatched(program, &control);
        let possible = Possible::find(&mut control)?;
        refuse(declarations.explain(&possible.terms))?;

        let is_unlisted = |group, axis| possible.has("unlisted", &[group, axis]);
        let sizes = ranges::sizes(&ground.size_rules(&groups, is_unlisted));
        let ranges = ranges::positions(sizes, &ground.bundles(&groups, &possible));
        refuse_wide(&groups, &ranges, &declarations)?;
        let near = ground.near(&groups, &possible, &ranges);
        Ok(Survey { room: Domains { groups, ranges, near }, library, notes })
    }
}

fn groups(control: &Control) -> Groups {
    Groups::new(atoms::<2>(control, "kind").iter().map(|([group, _], _)| *group).collect())
}

/// The arguments of the atoms that the ranges are worked out from.
struct Ground {
    size_options: Vec<[Symbol; 3]>,
    size_gaps: Vec<[Symbol; 4]>,
    pitched: Vec<[Symbol; 2]>,
    demands: Vec<[Symbol; 4]>,
    ties: Vec<[Symbol; 3]>,
    added: HashSet<Symbol>,
    /// With the openings that cut whatever they meet.
    pieces: HashSet<Symbol>,
}

impl Ground {
    fn read(control: &Control) -> Ground {
        Ground {
            size_options: rows(control, "sizeOption"),
            size_gaps: rows(control, "sizeGap"),
            pitched: rows(control, "pitched"),
            demands: rows(control, "demands"),
            ties: rows(control, "tie"),
            added: rows(control, "addedIn").into_iter().map(|[group, _]| group).collect(),
            pieces: rows(control, "exclusive").into_iter().map(|[group]| group).collect(),
        }
    }

    fn size_rules(
        &self,
        groups: &Groups,
        is_unlisted: impl Fn(Symbol, Symbol) -> bool,
    ) -> SizeRules {
        let size = |group: Symbol, axis: Symbol| {
            Some(Variable::size(groups.number(group)?, Axis::named(axis.name())?))
        };
        let gaps = self
            .size_gaps
            .iter()
            .flat_map(|&[a, b, axis, gap]| [(a, b, axis, gap, 1), (b, a, axis, gap, -1)]);
        SizeRules {
            groups: groups.names.len(),
            options: (self.size_options.iter())
                .filter_map(|&[group, axis, value]| {
                    Some((size(group, axis)?, value.as_number()?.into()))
                })
                .collect(),
            copies: (gaps.filter(|&(to, _, axis, ..)| is_unlisted(to, axis)))
                .filter_map(|(to, from, axis, gap, sign)| {
                    Some((size(to, axis)?, size(from, axis)?, sign * i64::from(gap.as_number()?)))
                })
                .collect(),
            pitched: (self.pitched.iter())
                .filter_map(|&[group, shape]| {
                    Some((groups.number(group)?, functions::shape(shape).ok()?))
                })
                .collect(),
        }
    }

    /// For a tie, the values that it keeps from being negative.
    fn linear_demands(&self, groups: &Groups) -> impl Fn(&[Symbol]) -> Vec<Linear> + use<> {
        let mut demands: HashMap<[Symbol; 3], Vec<Linear>> = HashMap::new();
        for &[relation, a, b, term] in &self.demands {
            let all = groups.inequalities(term);
            demands
                .entry([relation, a, b])
                .or_default()
                .extend(all.iter().filter_map(Inequality::as_linear).cloned());
        }
        move |tie| demands.get(tie).cloned().unwrap_or_default()
    }

    /// Every tie that might exist, each as a bundle of its own.
    fn all_ties(&self, groups: &Groups) -> Vec<Bundle> {
        let linear = self.linear_demands(groups);
        let bundle = |&[name, _, tie]: &[Symbol; 3]| {
            Some(Bundle {
                group: groups.number(name)?,
                is_certain: false,
                ties: vec![linear(tie.arguments())],
            })
        };
        self.ties.iter().filter(|[_, key, _]| key.name() == "pair").filter_map(bundle).collect()
    }

    fn bundles(&self, groups: &Groups, possible: &Possible) -> Vec<Bundle> {
        let linear = self.linear_demands(groups);
        let (mut bundles, mut numbers) = (Vec::<Bundle>::new(), HashMap::new());
        let may_bind = |tie: &[Symbol]| {
            tie[1..].iter().any(|end| self.added.contains(end)) || possible.has("binds", tie)
        };
        for &[name, key, tie] in self.ties.iter().filter(|[_, _, tie]| may_bind(tie.arguments())) {
            let Some(group) = groups.number(name) else { continue };
            let is_certain = !possible.has("lacking", &[name, key]);
            if !is_certain && key.name() != "pair" {
                continue;
            }
            let number = *numbers.entry((name, key)).or_insert_with(|| {
                // The origin lacks no bundle, so being the origin is one of every bundle's ties.
                let origin = [Symbol::constant("origin"), name, name];
                let ties =
                    possible.has("binds", &origin).then(|| linear(&origin)).into_iter().collect();
                bundles.push(Bundle { group, is_certain, ties });
                bundles.len() - 1
            });
            bundles[number].ties.push(linear(tie.arguments()));
        }
        bundles
    }

    fn near(&self, groups: &Groups, possible: &Possible, ranges: &[Range]) -> Vec<(usize, usize)> {
        let reach = |group: usize, axis: Axis| {
            let (low, size) =
                (ranges[Variable::low(group, axis).0], ranges[Variable::size(group, axis).0]);
            (low.low, low.high + size.high)
        };
        let can_meet = |a: usize, b: usize| {
            Axis::ALL.iter().all(|&axis| {
                reach(a, axis).0 < reach(b, axis).1 && reach(b, axis).0 < reach(a, axis).1
            })
        };
        let present: Vec<(usize, bool)> = (groups.names.iter().enumerate())
            .filter(|(_, name)| possible.has("present", &[**name]))
            .map(|(group, name)| (group, self.pieces.contains(name) || self.added.contains(name)))
            .collect();
        let exclusive = present.iter().filter(|(_, is_exclusive)| *is_exclusive);
        let pairs = exclusive.flat_map(|&(a, _)| present.iter().map(move |&(b, _)| (a, b)));
        pairs.filter(|&(a, b)| a != b && can_meet(a, b)).collect()
    }
}

/// Every value in a range costs the solver an atom.
const MOST_VALUES: i64 = 5_000_000;

fn refuse_wide(
    groups: &Groups,
    ranges: &[Range],
    declarations: &mistakes::Declarations,
) -> Result<(), Error> {
    let total =
        ranges.iter().fold(0_i64, |total, range| total.saturating_add(range.high - range.low));
    let extent = |range: &Range| range.high.max(-range.low);
    let Some((furthest, range)) = ranges.iter().enumerate().max_by_key(|(_, range)| extent(range))
    else {
        return Ok(());
    };
    let group = groups.names[Variable(furthest).group()];
    let problem = if extent(range) > mistakes::LARGEST.into() {
        format!("`{group}` can reach beyond the limit of {} cells", mistakes::LARGEST)
    } else if total > MOST_VALUES {
        format!(
            "the groups can take {total} positions and sizes in all; the limit is {MOST_VALUES}"
        )
    } else {
        return Ok(());
    };
    let problem = Problem::new(problem).hint("tie the groups more tightly, or narrow `space`");
    Err(Error::Limit(problem.at(declarations.place_of(group))))
}
