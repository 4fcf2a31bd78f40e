//! Metropolis-Hastings over whole models. A proposal grows one subtree anew by the grammar's own
//! chances, so those cancel, and what is left is the scores and the chance to pick that subtree.

use super::growth::{Choice, Growth};
use super::run::{Choices, Grown, Known, Run};
use crate::score::Tally;
use crate::target::Target;
use std::rc::Rc;

/// The share that the score counts for at first, which lets the chain leave its start.
const COOLEST: f64 = 0.02;
/// Merging the tallies of this many nodes is one unit of work.
const MERGES_PER_WORK: usize = 4;

struct Node<Bud> {
    bud: Bud,
    choice: Choice,
    /// That of its own bones, if it has any.
    tally: Option<Tally>,
}

/// Each node with the number of its parent, which comes before it.
type Tree<Bud> = Vec<(Rc<Node<Bud>>, Option<usize>)>;

struct Chain<'a, 'g, G: Growth> {
    run: &'a mut Run<'g, G>,
    target: &'a Target,
    most_steps: usize,
    tree: Tree<G::Bud>,
    score: f64,
}

pub(super) fn sample<G: Growth>(
    run: &mut Run<G>,
    target: &Target,
    most_steps: usize,
) -> Result<Choices, G::Error> {
    Chain::new(run, target, most_steps, &Known::new())?.run_out(COOLEST)
}

/// Spends the rest of the budget on moves from a model that is a fair draw already, and so stays one.
pub(super) fn polish<G: Growth>(
    run: &mut Run<G>,
    target: &Target,
    most_steps: usize,
    choices: Choices,
) -> Result<Choices, G::Error> {
    let most_steps = most_steps.max(choices.len());
    Chain::new(run, target, most_steps, &choices.into_iter().collect())?.run_out(1.0)
}

impl<'a, 'g, G: Growth> Chain<'a, 'g, G> {
    fn new(
        run: &'a mut Run<'g, G>,
        target: &'a Target,
        most_steps: usize,
        known: &Known,
    ) -> Result<Self, G::Error> {
        let root = run.root();
        let mut chain = Chain { run, target, most_steps, tree: Vec::new(), score: 0.0 };
        (chain.tree, chain.score) = chain.grown_on(Vec::new(), root, None, known)?;
        Ok(chain)
    }

    /// The score counts for `sharpness` at first, and in full once half of what is left is spent.
    fn run_out(mut self, sharpness: f64) -> Result<Choices, G::Error> {
        let half = self.run.left() / 2;
        let mut moves = 0;
        while self.run.left() > half {
            self.propose(sharpness.powf((self.run.left() - half) as f64 / (half + 1) as f64))?;
            moves += 1;
        }
        // Stopping by the work alone would favour the models that are costly to leave.
        while moves > 0 && self.run.left() > 0 {
            self.propose(1.0)?;
            moves -= 1;
        }
        Ok(self.tree.iter().map(|(node, _)| (G::key(&node.bud), node.choice)).collect())
    }

    fn propose(&mut self, sharpness: f64) -> Result<(), G::Error> {
        let cut = self.run.pick(self.tree.len());
        let (node, parent) = self.tree[cut].clone();
        let (tree, score) =
            self.grown_on(without(&self.tree, cut), node.bud.clone(), parent, &Known::new())?;
        let ratio =
            (sharpness * (score - self.score)).exp() * self.tree.len() as f64 / tree.len() as f64;
        // The end of the budget may have cut it short.
        if self.run.random.f64() < ratio && self.run.left() > 0 {
            (self.tree, self.score) = (tree, score);
        }
        Ok(())
    }

    /// A tree with a bud grown out on one of its nodes, and its score.
    fn grown_on(
        &mut self,
        mut tree: Tree<G::Bud>,
        bud: G::Bud,
        on: Option<usize>,
        known: &Known,
    ) -> Result<(Tree<G::Bud>, f64), G::Error> {
        let target = self.target;
        let first = tree.len();
        self.run.grow_out(bud, self.most_steps.saturating_sub(first), known, |grown| {
            let Grown { bud, parent, choice, bones } = grown;
            let mut tally = (!bones.is_empty()).then(|| target.tally());
            tally.iter_mut().for_each(|tally| target.add(tally, bones));
            tree.push((Rc::new(Node { bud, choice, tally }), parent.map(|it| first + it).or(on)));
        })?;
        let mut whole = target.tally();
        tree.iter().flat_map(|(node, _)| &node.tally).for_each(|own| whole.merge(own));
        self.run.work += (tree.len() / MERGES_PER_WORK) as u64 * target.work_per_bone();
        Ok((tree, target.score(&whole)))
    }
}

/// A tree without one node and all that grew from it. The nodes before that one keep their numbers.
fn without<Bud>(tree: &Tree<Bud>, cut: usize) -> Tree<Bud> {
    let mut kept = Vec::with_capacity(tree.len());
    let mut new_numbers: Vec<Option<usize>> = Vec::with_capacity(tree.len());
    for (number, (node, parent)) in tree.iter().enumerate() {
        let new_parent = parent.map(|parent| new_numbers[parent]);
        let stays = number != cut && new_parent != Some(None);
        new_numbers.push(stays.then_some(kept.len()));
        kept.extend(stays.then(|| (node.clone(), new_parent.flatten())));
    }
    kept
}
