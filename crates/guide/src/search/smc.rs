//! Stochastically ordered sequential Monte Carlo.
//!
//! In each generation, every particle proposes to grow one of its buds, picked at random. The next
//! generation is drawn from the proposals by how much they add to the score and its promise. Only a proposal that is
//! drawn becomes a model, and its copies are that one model until they grow apart.

use super::growth::{Choice, Growth};
use super::run::{Choices, Run};
use super::{Search, mcmc};
use crate::bone::{Bone, Sprout};
use crate::promise::Tips;
use crate::score::Tally;
use crate::target::Target;
use glam::Vec4;
use std::rc::Rc;

/// The budget is meant for about this many rounds, since all the particles of one can run into the
/// same dead end.
const ROUNDS: u64 = 4;
/// One part in this many of the budget is kept for moves that mend what an early step got wrong.
const POLISHED: u64 = 5;
/// A guide may ask for more than the rules usually make, so no model counts as less work than this.
const LEAST_WORK_PER_MODEL: u64 = 1_500;
/// The most buds that one step grows in search of a bone to be judged by.
const MOST_BUDS_PER_STEP: usize = 8;
/// About how many steps it takes to wrap a bud up.
const STEPS_TO_END: u64 = 3;
/// Copying this many buds is one unit of work, and surveying this many is as much as scoring a bone.
const COPIES_PER_WORK: usize = 32;
const TIPS_PER_BONE: usize = 4;

/// A model that is still growing.
#[derive(Clone)]
struct Particle<Bud> {
    buds: Vec<Rc<Open<Bud>>>,
    past: Option<Rc<Past>>,
    tally: Tally,
    tips: Tips,
    /// Its score and its promise.
    worth: f64,
}

/// A bud, with what is known of it.
struct Open<Bud> {
    bud: Bud,
    tip: Option<Bone>,
    burden: f64,
}

impl<Bud> Open<Bud> {
    fn new<G: Growth<Bud = Bud>>(bud: Bud, target: &Target) -> Open<Bud> {
        let sprout = G::sprout(&bud);
        let burden = sprout.map_or(0.0, |sprout| target.burden(&sprout));
        Open { bud, tip: sprout.and_then(Sprout::tip), burden }
    }
}

/// The latest choice of a particle. The earlier ones are shared with its relatives.
struct Past {
    choice: (u64, Choice),
    earlier: Option<Rc<Past>>,
}

impl Drop for Past {
    /// The derived one would recurse as deep as the model has buds.
    fn drop(&mut self) {
        while let Some(mut earlier) = self.earlier.take().and_then(Rc::into_inner) {
            self.earlier = earlier.earlier.take();
        }
    }
}

/// What one step would make of a particle. Each generation uses the same buffers.
struct Proposal<Bud> {
    /// The number of the bud that grows. A finished particle has none.
    grown: Option<usize>,
    buds: Vec<Open<Bud>>,
    choices: Choices,
    tally: Tally,
    worth: f64,
    gain: f64,
    scratch: Vec<Vec4>,
}

/// `usual_work` is that of one model.
pub(super) fn sample<G: Growth>(
    run: &mut Run<G>,
    target: &Target,
    particles: Option<u32>,
    usual_work: u64,
    most_steps: usize,
) -> Result<Choices, G::Error> {
    let whole_budget = run.budget;
    run.budget -= run.budget / POLISHED;
    let affordable = run.budget / (ROUNDS * usual_work.max(LEAST_WORK_PER_MODEL));
    let count = particles.map_or(affordable.clamp(1, Search::MOST_PARTICLES.into()), u64::from);
    let mut best = (f64::NEG_INFINITY, Vec::new());
    let mut costliest = 0;
    while run.left() > costliest {
        let before = run.work;
        let (log_evidence, choices) = round(run, target, count as usize)?;
        costliest = costliest.max(run.work - before);
        // With Gumbel noise, the highest is a draw in proportion to the evidence.
        let rank = log_evidence - (-run.random.f64().ln()).ln();
        if before == 0 || rank > best.0 {
            best = (rank, choices);
        }
    }
    run.budget = whole_budget;
    // The moves begin by growing the model once more.
    match run.left() > costliest / count {
        true => mcmc::polish(run, target, most_steps, best.1),
        false => Ok(best.1),
    }
}

/// Grows so many particles to their end. Gives one of them, after the logarithm of the evidence,
/// which estimates the mean of the exponential of the score under the grammar.
pub(super) fn round<G: Growth>(
    run: &mut Run<G>,
    target: &Target,
    count: usize,
) -> Result<(f64, Choices), G::Error> {
    let tally = target.tally();
    let worth = target.score(&tally);
    let mut tips = Tips::default();
    target.survey(std::iter::empty(), &mut tips, &mut Vec::new());
    let first = Rc::new(Particle {
        buds: vec![Rc::new(Open::new::<G>(run.root(), target))],
        past: None,
        tally,
        tips,
        worth,
    });
    let mut particles = vec![first; count];
    let mut proposals = Vec::from_iter((0..count).map(|_| Proposal::new()));
    let mut log_evidence = 0.0;
    let mut wraps_up = false;
    while let Some(most_buds @ 1..) = particles.iter().map(|it| it.buds.len() as u64).max() {
        let work_per_generation = count as u64 * (run.work / run.steps.max(1)).max(1);
        wraps_up |= run.left() <= work_per_generation * most_buds * STEPS_TO_END;
        let mut proposed = 0;
        // Once the budget has ended, one particle is finished alone.
        while proposed < particles.len() && (proposed == 0 || run.left() > 0) {
            proposals[proposed].make(&particles[proposed], run, target, wraps_up)?;
            proposed += 1;
        }
        let proposals = &mut proposals[..proposed];
        let (log_mean, copies) = resample(proposals, run.random.f64());
        log_evidence += log_mean;
        // Those that die must let go first, or the others would be copied for nothing.
        let drawn =
            particles.drain(..).zip(proposals).zip(copies).filter(|&(_, copies)| copies > 0);
        for ((mut particle, proposal), copies) in Vec::from_iter(drawn) {
            run.work += proposal.apply(&mut particle, target, wraps_up);
            particles.extend(std::iter::repeat_n(particle, copies));
        }
    }
    let last = &particles[run.pick(particles.len())];
    let past = std::iter::successors(last.past.as_deref(), |past| past.earlier.as_deref());
    Ok((log_evidence, past.map(|past| past.choice).collect()))
}

/// Systematic resampling, from one even draw. Gives the logarithm of the mean weight, and how many
/// times each proposal is drawn.
fn resample<Bud>(proposals: &[Proposal<Bud>], draw: f64) -> (f64, Vec<usize>) {
    let highest = proposals.iter().map(|it| it.gain).fold(f64::NEG_INFINITY, f64::max);
    let weights = Vec::from_iter(proposals.iter().map(|it| (it.gain - highest).exp()));
    let total: f64 = weights.iter().sum();
    let count = proposals.len() as f64;
    let (mut sum, mut dealt) = (0.0, 0);
    let copies = weights.iter().map(|weight| {
        sum += weight;
        let due = ((sum / total * count + draw) as usize).min(proposals.len());
        due - std::mem::replace(&mut dealt, due)
    });
    (highest + (total / count).ln(), copies.collect())
}

impl<Bud: Clone> Proposal<Bud> {
    fn new() -> Proposal<Bud> {
        let tally = Tally::default();
        Proposal {
            grown: None,
            buds: Vec::new(),
            choices: Vec::new(),
            tally,
            worth: 0.0,
            gain: 0.0,
            scratch: Vec::new(),
        }
    }

    fn make<G: Growth<Bud = Bud>>(
        &mut self,
        particle: &Particle<Bud>,
        run: &mut Run<G>,
        target: &Target,
        wraps_up: bool,
    ) -> Result<(), G::Error> {
        self.grown = (!particle.buds.is_empty()).then(|| run.pick(particle.buds.len()));
        self.gain = 0.0;
        let Some(number) = self.grown else { return Ok(()) };
        let Open { bud, tip, burden } = &*particle.buds[number];
        self.choices.clear();
        self.choices.push((G::key(bud), run.grow(bud, wraps_up)?));
        while run.shoot.bones.is_empty()
            && !run.shoot.buds.is_empty()
            && self.choices.len() < MOST_BUDS_PER_STEP
        {
            let next = run.pick(run.shoot.buds.len());
            let bud = run.shoot.buds.swap_remove(next);
            self.choices.push((G::key(&bud), run.grow(&bud, wraps_up)?));
        }
        self.buds.clear();
        self.buds.extend(run.shoot.buds.drain(..).map(|bud| Open::new::<G>(bud, target)));
        self.tally.clone_from(&particle.tally);
        target.add(&mut self.tally, &run.shoot.bones);
        let new = self.buds.iter().filter_map(|open| open.tip);
        let promise = target.promise(&self.tally, &particle.tips, *tip, new, &mut self.scratch);
        let relief = burden - self.buds.iter().map(|open| open.burden).sum::<f64>();
        self.worth = target.score(&self.tally) + promise;
        self.gain = self.worth - particle.worth + relief;
        run.steps += 1;
        Ok(())
    }

    /// Gives the work that this took.
    fn apply(&mut self, shared: &mut Rc<Particle<Bud>>, target: &Target, wraps_up: bool) -> u64 {
        let Some(number) = self.grown else { return 0 };
        let copied = if Rc::strong_count(shared) > 1 { shared.buds.len() } else { 0 };
        let particle = Rc::make_mut(shared);
        particle.buds.swap_remove(number);
        particle.buds.extend(self.buds.drain(..).map(Rc::new));
        for &choice in &self.choices {
            particle.past = Some(Rc::new(Past { choice, earlier: particle.past.take() }));
        }
        std::mem::swap(&mut particle.tally, &mut self.tally);
        particle.worth = self.worth;
        // What is being wrapped up promises nothing.
        let surveyed = if wraps_up { &[] } else { &particle.buds[..] };
        let tips = surveyed.iter().filter_map(|open| open.tip);
        target.survey(tips, &mut particle.tips, &mut self.scratch);
        (copied / COPIES_PER_WORK) as u64
            + (surveyed.len() / TIPS_PER_BONE) as u64 * target.work_per_bone()
    }
}
