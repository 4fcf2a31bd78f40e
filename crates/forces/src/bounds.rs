//! Closes in on the load: a balance bounds it from above, and a way to collapse from below.

use crate::blocks::{Six, join, split};
use crate::budget::Budget;
use crate::network::{Excerpt, Network};
use crate::program::{self, Collapse, Goal};
use crate::springs;
use crate::zones::Zone;

/// No load is given as less.
pub(crate) const LEAST_LOAD: f64 = 0.001;
/// A model below this load is safe enough that its bounds may stay apart.
const SAFE: f64 = 0.25;
/// Bounds within this factor are as good as one figure.
pub(crate) const CLOSE: f64 = 1.03;
/// The joints that a zone is drawn around have more than this share of the load that is aimed at.
const NEARLY: f64 = 0.75;
/// How far each zone reaches from those joints, in turn.
const REACHES: [usize; 4] = [1, 2, 4, 7];

pub(crate) struct Bounds<'a> {
    network: &'a Network,
    budget: Budget,
    /// The best balance.
    pub forces: Option<Vec<Six>>,
    /// The worst way to give way.
    pub collapse: Option<Collapse>,
}

impl<'a> Bounds<'a> {
    /// The bounds that springs give.
    pub fn new(network: &'a Network, mut budget: Budget) -> Bounds<'a> {
        Bounds { network, forces: springs::balance(network, &mut budget), budget, collapse: None }
    }

    pub fn at_least(&self) -> f64 {
        self.collapse.as_ref().map_or(0.0, |it| it.load).max(LEAST_LOAD).min(self.at_most())
    }

    pub fn at_most(&self) -> f64 {
        self.forces.as_ref().map_or(f64::INFINITY, |forces| highest_load(self.network, forces))
    }

    /// Spends the budget on bringing the bounds to one side of 1, and then together.
    pub fn close_in(&mut self) {
        if self.at_most() <= SAFE {
            self.budget.only_sharpen();
        }
        self.solve_whole(self.budget.at_once());
        for reach in REACHES {
            if self.is_settled() {
                self.budget.only_sharpen();
            }
            if self.have_met() || !self.solve_zone(reach) {
                break;
            }
        }
        self.solve_whole(self.budget);
    }

    fn solve_whole(&mut self, mut budget: Budget) {
        if !self.have_met()
            && let Some(solution) = program::solve(self.network, self.goal(LEAST_LOAD), &mut budget)
        {
            self.keep_balance(solution.forces);
            self.keep_collapse(solution.collapse);
        }
    }

    fn is_settled(&self) -> bool {
        self.at_least() > 1.0 || self.at_most() <= 1.0
    }

    fn have_met(&self) -> bool {
        self.at_most() <= self.at_least() * CLOSE
    }

    /// Improves each bound from the zone around the joints that are most loaded. Gives whether a
    /// wider one is worth a try.
    fn solve_zone(&mut self, reach: usize) -> bool {
        let Some(mut forces) = self.forces.clone() else { return false };
        let was_settled = self.is_settled();
        let aim = NEARLY * if was_settled { self.at_most() } else { 1.0 };
        let zone = Zone::around(self.network, &forces, aim, reach);
        let welded = zone.welded();
        let goal = self.goal(if was_settled { self.at_least() } else { 1.0 });
        let Some(stronger) = program::solve(&welded.network, goal, &mut self.budget) else {
            return false;
        };
        self.keep_collapse(stronger.collapse.map(|it| widened(&it, &welded, self.network)));
        if !self.have_met() && self.is_settled() == was_settled {
            let alone = zone.alone(&forces);
            if let Some(weaker) = program::solve(&alone.network, self.goal(aim), &mut self.budget) {
                alone.put_back(&weaker.forces, &mut forces);
                self.keep_balance(forces);
            }
        }
        true
    }

    fn goal(&self, enough: f64) -> Goal {
        Goal::Load { guess: self.at_most().min(1.0), enough }
    }

    fn keep_balance(&mut self, forces: Vec<Six>) {
        if highest_load(self.network, &forces) < self.at_most() {
            self.forces = Some(forces);
        }
    }

    fn keep_collapse(&mut self, collapse: Option<Collapse>) {
        if collapse.as_ref().map(|it| it.load) > self.collapse.as_ref().map(|it| it.load) {
            self.collapse = collapse;
        }
    }

    /// What keeps the load above `load`. A large network is judged near the joints that springs
    /// overload, so some may be missed.
    pub fn excesses(&self, load: f64) -> Option<Excesses> {
        if self.at_most() <= load {
            return Some(Excesses::default());
        }
        let forces = self.forces.as_ref()?;
        let mut budget = self.budget.at_once();
        let zones = [(-1.0, 0), (load, 3), (load, 2), (load, 1), (load, 0)];
        zones.into_iter().find_map(|(limit, reach)| {
            let welded = Zone::around(self.network, forces, limit, reach).welded();
            let solution = program::solve(&welded.network, Goal::Excess { load }, &mut budget)?;
            let joints = welded.network.contacts.iter().zip(&solution.forces).zip(&welded.contacts);
            let joints = joints.filter_map(|((contact, force), &number)| {
                let over = contact.load(force) - load;
                (over > load * (CLOSE - 1.0)).then_some((number, over * contact.grip?.kilograms))
            });
            let motion = widened(&solution.collapse?, &welded, self.network).motion;
            Some(Excesses { joints: joints.collect(), motion })
        })
    }
}

#[derive(Default)]
pub(crate) struct Excesses {
    /// Contacts, each with the kilograms of pull that it lacks.
    pub joints: Vec<(usize, f64)>,
    /// By body: its velocity as each of those is drawn out at the speed of 1.
    pub motion: Vec<Six>,
}

fn highest_load(network: &Network, forces: &[Six]) -> f64 {
    network.loads(forces).fold(LEAST_LOAD, f64::max)
}

/// The collapse of a welded network, as that of the whole.
fn widened(collapse: &Collapse, welded: &Excerpt, whole: &Network) -> Collapse {
    let mut openings = vec![0.0; whole.contacts.len()];
    welded.contacts.iter().zip(&collapse.openings).for_each(|(&number, &it)| openings[number] = it);
    let motion = welded.bodies.iter().zip(&whole.centres).map(|(&body, &centre)| {
        let Some(motion) = collapse.motion.get(body) else { return [0.0; 6] };
        let [velocity, spin] = split(motion);
        join(velocity + spin.cross(centre - welded.network.centres[body]), spin)
    });
    Collapse { load: collapse.load, motion: motion.collect(), openings }
}
