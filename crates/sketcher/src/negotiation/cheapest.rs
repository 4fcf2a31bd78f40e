//! An answer with the fewest costs, rank by rank.
//!
//! It assumes that there are none, and lets each unsatisfiable core buy one more among its own. That
//! is OLL, from Andres, Kaufmann, Matheis and Schaub, "Unsatisfiability-based optimization in clasp".
//! Nearly all relations then hold in every search, which is what keeps generous domains quick.

use crate::budget::{Budget, Finding};
use crate::concessions::more_than;
use crate::error::Error;
use crate::variables::Variables;
use solus_solver::{Control, Literal, Verdict};
use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap};

/// The most tests for one rank.
const MOST_TESTS: usize = 60;
/// The most [work](Variables::work) for one question. In wide domains, few conflicts can take long.
const MOST_WORK: u64 = 8_000_000;
/// More for each value of the domains, since every answer has to settle them all.
const MOST_WORK_PER_VALUE: u64 = 170;
/// A glance at a question gets this many times less.
const GLANCES: u64 = 16;
/// How often a core is tested again, in another order, in the hope of a shorter one.
const TRIMS: usize = 2;

/// What to settle for when the budget runs out.
#[derive(Clone, Copy)]
pub(super) enum Aim {
    /// Nothing, in the ranks up to this one.
    FewestUpTo(usize),
    /// Costs of which none can be spared.
    Irreducible,
}

pub(super) struct Cheapest<'a> {
    control: &'a mut Control,
    variables: &'a RefCell<Variables>,
    /// What each question starts with, and what is left for the present one.
    whole_budget: Budget,
    budget: Budget,
    tests_left: usize,
    watched: Vec<Literal>,
    /// The watched literals that hold in the latest answer.
    latest: Option<BTreeSet<Literal>>,
}

impl<'a> Cheapest<'a> {
    /// The `watched` literals include all costs.
    pub fn new(
        control: &'a mut Control,
        variables: &'a RefCell<Variables>,
        watched: Vec<Literal>,
        budget: Budget,
    ) -> Cheapest<'a> {
        Cheapest {
            control,
            variables,
            whole_budget: budget,
            budget,
            tests_left: 0,
            watched,
            latest: None,
        }
    }

    fn start_question(&mut self) {
        self.start_with_share(1);
    }

    /// Starts a question that gets one of so many `parts` of the work.
    fn start_with_share(&mut self, parts: u64) {
        self.budget = self.whole_budget;
        let mut variables = self.variables.borrow_mut();
        let values = variables.atoms.iter().map(Vec::len).sum::<usize>() as u64;
        variables.most_work = variables.work + (MOST_WORK + MOST_WORK_PER_VALUE * values) / parts;
    }

    fn has_work_left(&self) -> bool {
        self.variables.borrow().has_work_left()
    }

    /// Whether a glance shows that every answer has one of the costs.
    pub fn is_plainly_unavoidable(&mut self, costs: &[Literal]) -> Result<bool, Error> {
        self.start_with_share(GLANCES);
        Ok(matches!(self.budget.test(self.control, &none_of(costs))?, Verdict::Refuted(_)))
    }

    /// Whether it was shown that every answer has a cost of one rank, whatever it has of the others.
    pub fn is_unavoidable(&mut self, ranks: &[Vec<Literal>], rank: usize) -> Result<bool, Error> {
        self.start_question();
        self.tests_left = MOST_TESTS;
        let mut wishes = none_of(&[&ranks[..rank], &ranks[rank + 1..]].concat().concat());
        Ok(matches!(self.test(&none_of(&ranks[rank]), &mut wishes)?, Verdict::Refuted(_)))
    }

    /// The watched literals that hold in the cheapest answer that has none of the `barred` costs.
    pub fn minimise(
        &mut self,
        ranks: &[Vec<Literal>],
        barred: &[Literal],
        aim: Aim,
    ) -> Result<Finding<BTreeSet<Literal>>, Error> {
        self.start_question();
        self.latest = None;
        let mut settled = none_of(barred);
        for (rank, costs) in ranks.iter().enumerate() {
            self.tests_left = MOST_TESTS;
            // The latest answer meets all that is settled.
            if self.paid(costs).is_some_and(|paid| paid.is_empty()) {
                settled.extend(none_of(costs));
                continue;
            }
            let mut wishes = none_of(&ranks[rank + 1..].concat());
            let limits = match self.fewest(&settled, costs, &mut wishes)? {
                Finding::Found(limits) => limits,
                Finding::Impossible => return Ok(Finding::Impossible),
                Finding::Unknown if matches!(aim, Aim::FewestUpTo(last) if rank <= last) => {
                    return Ok(Finding::Unknown);
                }
                Finding::Unknown => self.irreducible(&settled, costs)?,
            };
            settled.extend(limits);
        }
        Ok(self.latest.take().map_or(Finding::Unknown, Finding::Found))
    }

    /// Literals that keep the costs to the fewest possible.
    fn fewest(
        &mut self,
        settled: &[Literal],
        costs: &[Literal],
        wishes: &mut Vec<Literal>,
    ) -> Result<Finding<Vec<Literal>>, Error> {
        let mut limits = none_of(costs);
        limits.retain(|limit| !settled.contains(limit));
        wishes.retain(|wish| !settled.contains(wish));
        // For a limit on a core: what it counts, and how many of those it allows.
        let mut sums: HashMap<Literal, (Vec<Literal>, usize)> = HashMap::new();
        loop {
            let mut core = match self.test(&[settled, &limits].concat(), wishes)? {
                Verdict::Satisfiable => return Ok(Finding::Found(limits)),
                Verdict::Unknown => return Ok(Finding::Unknown),
                Verdict::Refuted(core) => core,
            };
            core.retain(|literal| limits.contains(literal));
            if core.is_empty() {
                return Ok(Finding::Impossible);
            }
            limits.retain(|limit| !core.contains(limit));
            let loosened = core.iter().filter_map(|limit| sums.remove(limit));
            let mut new: Vec<_> = loosened.map(|(counted, most)| (counted, most + 1)).collect();
            new.push((none_of(&core), 1));
            for (counted, most) in new.into_iter().filter(|(counted, most)| *most < counted.len()) {
                let limit = -more_than(self.control, &counted, most)?;
                limits.push(limit);
                sums.insert(limit, (counted, most));
            }
        }
    }

    /// Literals that rule out each cost that the latest answer lacks, or can be made to lack.
    fn irreducible(
        &mut self,
        settled: &[Literal],
        costs: &[Literal],
    ) -> Result<Vec<Literal>, Error> {
        let unpaid = |search: &Cheapest, costs: &[Literal]| {
            let paid = search.paid(costs).unwrap_or_else(|| costs.to_vec());
            Vec::from_iter(costs.iter().filter(|cost| !paid.contains(cost)).map(|cost| -cost))
        };
        for cost in self.paid(costs).unwrap_or_default().into_iter().take(MOST_TESTS) {
            let limits = unpaid(self, costs);
            if !limits.contains(&-cost) && self.has_work_left() {
                self.keep_answer(&[settled, &limits, &[-cost]].concat())?;
            }
        }
        Ok(unpaid(self, costs))
    }

    /// Tests the `needed` literals. The `wishes` are assumed too, until a core has them in it.
    fn test(&mut self, needed: &[Literal], wishes: &mut Vec<Literal>) -> Result<Verdict, Error> {
        while self.tests_left > 0 && self.has_work_left() {
            self.tests_left -= 1;
            let assumed = [needed, wishes].concat();
            let core = match self.budget.test(self.control, &assumed)? {
                Verdict::Refuted(core) => self.trimmed(core)?,
                Verdict::Satisfiable if self.has_work_left() && self.keep_answer(&assumed)? => {
                    return Ok(Verdict::Satisfiable);
                }
                _ => break,
            };
            let before = wishes.len();
            wishes.retain(|wish| !core.contains(wish));
            if wishes.len() == before {
                return Ok(Verdict::Refuted(core));
            }
        }
        Ok(Verdict::Unknown)
    }

    fn trimmed(&mut self, mut core: Vec<Literal>) -> Result<Vec<Literal>, Error> {
        for _ in 0..TRIMS {
            core.reverse();
            match self.budget.test(self.control, &core)? {
                Verdict::Refuted(shorter) if shorter.len() < core.len() => core = shorter,
                _ => break,
            }
        }
        Ok(core)
    }

    /// Whether an answer was found, which is then the latest.
    fn keep_answer(&mut self, assumed: &[Literal]) -> Result<bool, Error> {
        let finding = self.budget.find(self.control, assumed, |answer| {
            self.watched.iter().copied().filter(|&literal| answer.holds(literal)).collect()
        })?;
        let Finding::Found(holding) = finding else { return Ok(false) };
        if !self.has_work_left() {
            return Ok(false);
        }
        self.latest = Some(holding);
        Ok(true)
    }

    /// Those of the costs that the latest answer has.
    fn paid(&self, costs: &[Literal]) -> Option<Vec<Literal>> {
        let holding = self.latest.as_ref()?;
        Some(costs.iter().copied().filter(|cost| holding.contains(cost)).collect())
    }
}

fn none_of(literals: &[Literal]) -> Vec<Literal> {
    literals.iter().map(|literal| -literal).collect()
}
