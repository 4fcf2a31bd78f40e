//! One search under way: its random numbers, and what it has spent.

use super::growth::{Choice, Growth, Shoot};
use crate::bone::Bone;
use fastrand::Rng;
use solus_bricks::seed::mix;
use std::collections::HashMap;

/// What became of each bud of a model, by its key.
pub(super) type Choices = Vec<(u64, Choice)>;

/// The same, to look up.
pub(super) type Known = HashMap<u64, Choice>;

pub(super) struct Run<'a, G: Growth> {
    growth: &'a mut G,
    pub random: Rng,
    /// The caller of [`Run::grow`] takes what it wants from here.
    pub shoot: Shoot<G::Bud>,
    pub work: u64,
    /// Those of particles.
    pub steps: u64,
    pub budget: u64,
    work_per_bone: u64,
}

/// A bud that has grown.
pub(super) struct Grown<'a, Bud> {
    pub bud: Bud,
    /// The number of the bud that it came from, among those that have grown. The first has none.
    pub parent: Option<usize>,
    pub choice: Choice,
    pub bones: &'a [Bone],
}

impl<'a, G: Growth> Run<'a, G> {
    pub fn new(growth: &'a mut G, seed: u64, budget: u64, work_per_bone: u64) -> Run<'a, G> {
        let shoot = Shoot { buds: Vec::new(), bones: Vec::new() };
        // Neighbouring seeds would otherwise start alike.
        let random = Rng::with_seed(mix(seed, 0));
        Run { growth, random, shoot, work: 0, steps: 0, budget, work_per_bone }
    }

    pub fn root(&self) -> G::Bud {
        self.growth.root()
    }

    /// The budget that is left.
    pub fn left(&self) -> u64 {
        self.budget.saturating_sub(self.work)
    }

    /// A number below `count`, the same on machines of any word size.
    pub fn pick(&mut self, count: usize) -> usize {
        self.random.u64(..count as u64) as usize
    }

    /// Grows a bud by the grammar's own chances. The shoot then has its bones alone, and its buds
    /// after any that were there.
    pub fn grow(&mut self, bud: &G::Bud, wraps_up: bool) -> Result<Choice, G::Error> {
        let choice = Choice { seed: self.random.u64(..), wraps_up };
        self.grow_by(bud, choice)
    }

    fn grow_by(&mut self, bud: &G::Bud, choice: Choice) -> Result<Choice, G::Error> {
        self.shoot.bones.clear();
        let work = self.growth.grow(bud, choice, &mut self.shoot)?;
        self.work += work.max(1) + self.shoot.bones.len() as u64 * self.work_per_bone;
        Ok(choice)
    }

    /// Grows a bud and all that comes of it, in a random order and by any choices that are known. It is wrapped up after so many steps,
    /// or when the budget ends.
    pub fn grow_out(
        &mut self,
        bud: G::Bud,
        most_steps: usize,
        known: &Known,
        mut visit: impl FnMut(Grown<G::Bud>),
    ) -> Result<(), G::Error> {
        let mut open = vec![(bud, None)];
        let mut number = 0;
        while !open.is_empty() {
            let (bud, parent) = open.swap_remove(self.pick(open.len()));
            let choice = match known.get(&G::key(&bud)) {
                Some(&choice) => self.grow_by(&bud, choice)?,
                None => self.grow(&bud, number >= most_steps || self.left() == 0)?,
            };
            open.extend(self.shoot.buds.drain(..).map(|bud| (bud, Some(number))));
            visit(Grown { bud, parent, choice, bones: &self.shoot.bones });
            number += 1;
        }
        Ok(())
    }
}
