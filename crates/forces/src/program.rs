//! The linear program of a network, solved by Mehrotra's interior method.
//!
//! Every stud pulls at its limit, and the unknowns are the pushes at each corner and the shears.
//! A step is one more system of springs, stiff where a contact is closed and soft where it opens.
//! The duals are the bodies' velocities as the model gives way.

use crate::blocks::{Six, ZERO, add_scaled, dot};
use crate::budget::Budget;
use crate::cholesky::Factor;
use crate::contact::CORNERS;
use crate::network::Network;

/// A program is begun only if the budget has room for this many steps.
const USUAL_STEPS: u64 = 25;
const MOST_STEPS: usize = 60;
/// It is solved when its two objectives are within this share of each other.
const GAP: f64 = 0.01;
/// A pull of less than this many kilograms is no overload.
const LEAST_EXCESS: f64 = 2e-3;
/// An excess only ranks tries at mending, so it may be out by this share.
const EXCESS_GAP: f64 = 0.04;
/// What may be left unbalanced on a body, in kilograms and kilogram studs.
const UNBALANCED: f64 = 1e-5;
/// The share of the way to the boundary that a step goes.
const STRIDE: f64 = 0.97;
/// A shear is held as stiffly as a push of this many times its size.
const SHEAR_REACH: f64 = 10.0;
/// No spring is more than this many times as stiff as the softest, or round-off would swamp that.
const STIFFEST: f64 = 1e12;

/// What a program asks.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Goal {
    /// The least load, given a first guess. It may stop at a balance whose load is `enough`.
    Load { guess: f64, enough: f64 },
    /// The least pull that joints must be given, in all, for the load to be this.
    Excess { load: f64 },
}

pub(crate) struct Solution {
    /// By contact. They balance every body.
    pub forces: Vec<Six>,
    /// How it gives way, if the optimum was reached.
    pub collapse: Option<Collapse>,
}

pub(crate) struct Collapse {
    /// No balance has a lower load.
    pub load: f64,
    /// By body.
    pub motion: Vec<Six>,
    /// By contact: how fast its studs are drawn out.
    pub openings: Vec<f64>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Push,
    Shear,
    /// A pull beyond the grip, which costs its size.
    Excess,
}

#[derive(Clone, Copy)]
struct Unknown {
    contact: usize,
    kind: Kind,
    direction: Six,
    value: f64,
    /// The dual's slack: for a push, how fast its corner opens.
    slack: f64,
}

struct Program<'a> {
    network: &'a Network,
    factor: Factor,
    unknowns: Vec<Unknown>,
    /// A multiple of the true one. It is fixed if the goal is the excess.
    gravity: f64,
    /// What gravity is expected to reach. With it, the weights do a work that is of the size of 1.
    scale: Option<f64>,
    motion: Vec<Six>,
}

/// A way to move all of a program's numbers.
struct Step {
    values: Vec<f64>,
    slacks: Vec<f64>,
    gravity: f64,
    motion: Vec<Six>,
}

/// What a step has to make up for, and what it is worked out from.
struct Standing {
    unbalanced: Vec<Six>,
    /// By unknown: what its slack should be, less what it is.
    misfits: Vec<f64>,
    /// By unknown: its stiffness.
    springs: Vec<f64>,
    /// The motion under the weights alone, where gravity may change.
    sag: Option<Vec<Six>>,
}

/// `None` if the budget has no room for it, or if no balance was found.
pub(crate) fn solve(network: &Network, goal: Goal, budget: &mut Budget) -> Option<Solution> {
    let factor = Factor::plan(network, |_| true, budget, USUAL_STEPS)?;
    let mut program = Program::new(network, factor, goal);
    let mut best = None;
    for _ in 0..MOST_STEPS {
        let forces = program.forces();
        let mut unbalanced = scaled(&network.weights, program.gravity);
        network.add_forces(&forces, &mut unbalanced);
        let strains = network.strains(&program.motion);
        let misfits = Vec::from_iter(program.unknowns.iter().map(|it| it.misfit(&strains)));
        if program.gravity > 0.0 && unbalanced.iter().flatten().all(|it| it.abs() < UNBALANCED) {
            let forces = scaled(&forces, program.gravity.recip());
            let collapse = program.collapse(&strains, &misfits);
            let is_enough =
                matches!(goal, Goal::Load { enough, .. } if program.gravity * enough >= 1.0);
            if collapse.is_some() || is_enough {
                return Some(Solution { forces, collapse });
            }
            best = Some(Solution { forces, collapse });
        }
        if !budget.spend(program.factor.work) || !program.advance(unbalanced, misfits) {
            break;
        }
    }
    best
}

impl Unknown {
    fn misfit(&self, strains: &[Six]) -> f64 {
        let cost = f64::from(self.kind == Kind::Excess);
        cost + dot(&self.direction, &strains[self.contact]) - self.slack
    }
}

impl<'a> Program<'a> {
    fn new(network: &'a Network, factor: Factor, goal: Goal) -> Program<'a> {
        let mut unknowns = Vec::new();
        for (number, contact) in network.contacts.iter().enumerate() {
            let mut add = |kind: Kind, direction: Six, value: f64| {
                let slack = if kind == Kind::Shear { 0.0 } else { 1.0 };
                unknowns.push(Unknown { contact: number, kind, direction, value, slack });
            };
            let push = 1.0 + contact.grip.map_or(0.0, |grip| grip.kilograms / 4.0);
            CORNERS.into_iter().for_each(|corner| add(Kind::Push, corner, push));
            let Some(grip) = contact.grip else { continue };
            for index in 3..6 {
                add(Kind::Shear, std::array::from_fn(|it| f64::from(it == index)), 0.0);
            }
            if matches!(goal, Goal::Excess { .. }) {
                add(Kind::Excess, grip.pull(), 4.0);
            }
        }
        let (gravity, scale) = match goal {
            Goal::Load { guess, .. } => (0.0, Some(guess.recip())),
            Goal::Excess { load } => (load.recip(), None),
        };
        let motion = vec![[0.0; 6]; network.centres.len()];
        Program { network, factor, unknowns, gravity, scale, motion }
    }

    fn forces(&self) -> Vec<Six> {
        let pulls = self.network.contacts.iter().map(|contact| {
            contact.grip.map_or([0.0; 6], |grip| grip.pull().map(|it| it * grip.kilograms))
        });
        let mut forces = Vec::from_iter(pulls);
        for unknown in &self.unknowns {
            add_scaled(&mut forces[unknown.contact], unknown.value, &unknown.direction);
        }
        forces
    }

    fn bounded(&self) -> impl Iterator<Item = &Unknown> {
        self.unknowns.iter().filter(|unknown| unknown.kind != Kind::Shear)
    }

    /// The duals, once they prove that a balanced program is solved.
    fn collapse(&self, strains: &[Six], misfits: &[f64]) -> Option<Collapse> {
        let terms = self.unknowns.iter().zip(misfits);
        let gap: f64 =
            terms.map(|(it, misfit)| it.value * it.slack + (it.value * misfit).abs()).sum();
        let work = work_of(&self.network.weights, &self.motion);
        let allowed = match self.scale {
            Some(_) => GAP * self.gravity * work,
            None => {
                let excesses = self.unknowns.iter().filter(|it| it.kind == Kind::Excess);
                LEAST_EXCESS + EXCESS_GAP * excesses.map(|it| it.value).sum::<f64>()
            }
        };
        (gap <= allowed).then(|| {
            let grips = self.network.contacts.iter().map(|contact| contact.grip).zip(strains);
            let openings = grips.map(|(grip, it)| grip.map_or(0.0, |grip| -dot(&grip.pull(), it)));
            let load = (self.gravity + gap / work).recip();
            Collapse { load, motion: self.motion.clone(), openings: openings.collect() }
        })
    }

    /// One predictor and one corrector. Gives whether the numbers still mean something.
    fn advance(&mut self, unbalanced: Vec<Six>, misfits: Vec<f64>) -> bool {
        let count = self.bounded().count() as f64;
        let mean = self.bounded().map(|it| it.value * it.slack).sum::<f64>() / count;
        let pushes = self.unknowns.iter().filter(|unknown| unknown.kind == Kind::Push);
        let softest = pushes.map(|it| it.value / it.slack).fold(f64::INFINITY, f64::min);
        let least_give = (softest * STIFFEST).recip();
        let spring = |unknown: &Unknown| {
            let give = match unknown.kind {
                Kind::Shear => mean / (SHEAR_REACH * (1.0 + unknown.value.abs())).powi(2),
                _ => unknown.slack / unknown.value,
            };
            (give + least_give).recip()
        };
        let springs = Vec::from_iter(self.unknowns.iter().map(spring));
        let mut stiffness = vec![ZERO; self.network.contacts.len()];
        for (Unknown { contact, direction, .. }, spring) in self.unknowns.iter().zip(&springs) {
            for (row, share) in stiffness[*contact].iter_mut().zip(direction) {
                add_scaled(row, spring * share, direction);
            }
        }
        self.factor.update(self.network, |number| stiffness[number]);
        let sag = self.scale.map(|_| self.factor.solve(&self.network.weights));
        let standing = Standing { unbalanced, misfits, springs, sag };

        let predicted = self.step(&standing, |_| 0.0);
        let [primal, dual] = self.room(&predicted, 1.0);
        let moved = self.unknowns.iter().zip(predicted.values.iter().zip(&predicted.slacks));
        let after = moved.map(|(it, (dv, ds))| (it.value + primal * dv) * (it.slack + dual * ds));
        let centring = (after.sum::<f64>() / count / mean).powi(3).clamp(0.01, 1.0) * mean;
        let step =
            self.step(&standing, |it| centring - predicted.values[it] * predicted.slacks[it]);

        let [primal, dual] = self.room(&step, STRIDE);
        for (index, unknown) in self.unknowns.iter_mut().enumerate() {
            unknown.value += primal * step.values[index];
            unknown.slack += dual * step.slacks[index];
        }
        self.motion.iter_mut().zip(&step.motion).for_each(|(it, by)| add_scaled(it, dual, by));
        self.gravity += primal * step.gravity;
        (self.gravity + centring).is_finite()
    }

    /// Newton's step toward balance, with each value times its slack at a target.
    fn step(&self, standing: &Standing, target: impl Fn(usize) -> f64) -> Step {
        let Standing { unbalanced, misfits, springs, sag } = standing;
        let Program { network, unknowns, .. } = self;
        let mut forces = vec![[0.0; 6]; network.contacts.len()];
        let mut values = Vec::with_capacity(unknowns.len());
        for (index, unknown) in unknowns.iter().enumerate() {
            let mut value = -springs[index] * misfits[index];
            if unknown.kind != Kind::Shear {
                value += springs[index] * (target(index) / unknown.value - unknown.slack);
            }
            add_scaled(&mut forces[unknown.contact], value, &unknown.direction);
            values.push(value);
        }
        let mut unbalanced = unbalanced.clone();
        network.add_forces(&forces, &mut unbalanced);
        let mut motion = self.factor.solve(&unbalanced);
        let mut gravity = 0.0;
        if let (Some(sag), Some(scale)) = (sag, self.scale) {
            let work = |motion: &[Six]| work_of(&network.weights, motion);
            gravity = (scale.recip() - work(&self.motion) - work(&motion)) / work(sag);
            motion.iter_mut().zip(sag).for_each(|(it, sag)| add_scaled(it, gravity, sag));
        }
        let strains = network.strains(&motion);
        let mut slacks = vec![0.0; unknowns.len()];
        for (index, unknown) in unknowns.iter().enumerate() {
            let opening = dot(&unknown.direction, &strains[unknown.contact]);
            values[index] -= springs[index] * opening;
            if unknown.kind != Kind::Shear {
                let wanted = target(index) - unknown.slack * values[index];
                slacks[index] = wanted / unknown.value - unknown.slack;
            }
        }
        Step { values, slacks, gravity, motion }
    }

    /// How much of a step the values can take, and how much the slacks, if they go `stride` of the
    /// way to zero.
    fn room(&self, step: &Step, stride: f64) -> [f64; 2] {
        let mut fastest = [stride; 2];
        for (index, it) in self.unknowns.iter().enumerate().filter(|it| it.1.kind != Kind::Shear) {
            fastest[0] = fastest[0].max(-step.values[index] / it.value);
            fastest[1] = fastest[1].max(-step.slacks[index] / it.slack);
        }
        fastest.map(|shrinking| stride / shrinking)
    }
}

fn scaled(all: &[Six], factor: f64) -> Vec<Six> {
    all.iter().map(|six| six.map(|value| value * factor)).collect()
}

fn work_of(forces: &[Six], motion: &[Six]) -> f64 {
    forces.iter().zip(motion).map(|(force, velocity)| dot(force, velocity)).sum()
}
