//! Each sampler by itself, against the exact posterior of a growth that is small enough to list.

use super::growth::{Choice, Growth, Shoot};
use super::run::{Choices, Run};
use super::{mcmc, smc};
use crate::bone::{Bone, Sprout};
use crate::curve::Curve;
use crate::guide::Guide;
use crate::stature::{Fitting, Stature};
use crate::target::Target;
use glam::{DVec3, DVec4};
use solus_bricks::Problem;
use std::collections::BTreeMap;

/// A bud stops, grows straight on or forks, with these chances in ten.
const TENTHS: [u64; 3] = [3, 5, 2];
/// Keys number the buds as in a heap, and those from here on stay closed.
const FIRST_CLOSED: u64 = 4;
const DRAWS: u64 = 3000;

struct Sapling;
type Bud = (u64, DVec3);
/// What each bud did, by its key.
type Outcome = Vec<(u64, usize)>;

fn bone(foot: DVec3, lean: f64) -> Bone {
    Bone { foot, top: foot + DVec3::new(lean, 0.0, 2.0), girth: [DVec3::X / 2.0, DVec3::Y / 2.0] }
}

fn option_of(seed: u64) -> usize {
    (0..3).find(|&option| seed % 10 < TENTHS[..=option].iter().sum()).unwrap()
}

fn grown((key, foot): Bud, option: usize) -> (Vec<Bone>, Vec<Bud>) {
    let leans: &[f64] = [&[][..], &[0.0], &[-1.5, 1.5]][option];
    let bones = Vec::from_iter(leans.iter().map(|&lean| bone(foot, lean)));
    let buds = (2 * key..FIRST_CLOSED).zip(&bones).map(|(key, bone)| (key, bone.top)).collect();
    (bones, buds)
}

impl Growth for Sapling {
    type Bud = Bud;
    type Error = Problem;

    fn root(&self) -> Bud {
        (1, DVec3::ZERO)
    }

    fn key(bud: &Bud) -> u64 {
        bud.0
    }

    fn sprout(bud: &Bud) -> Option<Sprout> {
        (bud.0 > 1).then(|| Sprout { scope: bone(bud.1, 0.0), is_tip: true })
    }

    fn grow(&mut self, bud: &Bud, choice: Choice, shoot: &mut Shoot<Bud>) -> Result<u64, Problem> {
        let (bones, buds) = grown(*bud, option_of(choice.seed));
        shoot.bones.extend(bones);
        shoot.buds.extend(buds);
        Ok(1)
    }
}

fn target() -> Target {
    let knots = [DVec4::ZERO, DVec4::new(1.5, 0.0, 2.0, 0.0), DVec4::new(1.5, 0.0, 4.0, 0.0)];
    let curves = vec![(vec![Curve::through(knots).unwrap()], Fitting::None)];
    let mut guide = Guide { curves, ..Guide::default() };
    for (term, factor) in [("coverage", 0.008), ("distance", 0.0027), ("alignment", 0.02)] {
        guide = guide.weight(term, factor).unwrap();
    }
    Target::new(&guide, &Stature::default(), 1.0)
}

/// Every outcome of the open buds, with its chance and its bones.
fn outcomes(open: &[Bud]) -> Vec<(Outcome, f64, Vec<Bone>)> {
    let Some((&bud, others)) = open.split_first() else { return vec![(vec![], 1.0, vec![])] };
    let with_option = |option: usize| {
        let (own, buds) = grown(bud, option);
        outcomes(&[others, &buds].concat()).into_iter().map(move |(rest, chance, bones)| {
            let outcome = [vec![(bud.0, option)], rest].concat();
            (outcome, chance * TENTHS[option] as f64 / 10.0, [&own[..], &bones].concat())
        })
    };
    (0..3).flat_map(with_option).collect()
}

/// The chance of each outcome if the score counts for this much, and the evidence.
fn exact(target: &Target, sharpness: f64) -> (BTreeMap<Outcome, f64>, f64) {
    let weigh = |(outcome, chance, bones): (Outcome, f64, Vec<Bone>)| {
        let mut tally = target.tally();
        target.add(&mut tally, &bones);
        let gain = target.score(&tally) - target.score(&target.tally());
        (outcome, chance * (sharpness * gain).exp())
    };
    let mut weights = BTreeMap::from_iter(outcomes(&[Sapling.root()]).into_iter().map(weigh));
    let total: f64 = weights.values().sum();
    weights.values_mut().for_each(|weight| *weight /= total);
    (weights, total)
}

fn total_variation(a: &BTreeMap<Outcome, f64>, b: &BTreeMap<Outcome, f64>) -> f64 {
    assert!(b.keys().all(|outcome| a.contains_key(outcome)));
    a.iter().map(|(outcome, share)| (share - b.get(outcome).unwrap_or(&0.0)).abs()).sum::<f64>()
        / 2.0
}

fn assert_exact(budget: u64, mut sample: impl FnMut(&mut Run<Sapling>, &Target) -> Choices) {
    let target = target();
    let mut shares = BTreeMap::new();
    for seed in 0..DRAWS {
        let choices = sample(&mut Run::new(&mut Sapling, seed, budget, 1), &target);
        let mut outcome =
            Vec::from_iter(choices.iter().map(|(key, it)| (*key, option_of(it.seed))));
        outcome.sort_unstable();
        *shares.entry(outcome).or_default() += 1.0 / DRAWS as f64;
    }
    let (posterior, _) = exact(&target, 1.0);
    for sharpness in [0.0, 0.5, 2.0] {
        let other = total_variation(&posterior, &exact(&target, sharpness).0);
        assert!(other > 0.12, "the test could not tell {sharpness} from 1: {other}");
    }
    let error = total_variation(&posterior, &shares);
    assert!(error < 0.04, "{error}\n{posterior:?}\n{shares:?}");
}

#[test]
fn a_round_of_particles_draws_from_the_posterior_and_estimates_the_evidence() {
    let mut evidence = 0.0;
    assert_exact(u64::MAX, |run, target| {
        let (log_evidence, choices) = smc::round(run, target, 200).unwrap();
        evidence += log_evidence.exp() / DRAWS as f64;
        choices
    });
    let (_, exact) = exact(&target(), 1.0);
    assert!((evidence / exact - 1.0).abs() < 0.03, "{evidence} for {exact}");
}

#[test]
fn the_chain_draws_from_the_posterior() {
    assert_exact(2000, |run, target| mcmc::sample(run, target, usize::MAX).unwrap());
}
