//! One window as the solver sees it: blocks to cover, candidates to cover them, and nodes to join.

use solus_bricks::{Bounds, UnionFind};

/// The price of one piece. Penalties are in the same unit.
pub(crate) const PIECE: i32 = 100;
/// The flaws that a piece on its twin counts.
pub(crate) const TWIN: i32 = 16;

// One number stands for the levels of tile.lp, each weight above all that the next can add up to.
pub(super) const PRICE_WEIGHT: i64 = 100;
const FORBIDDEN_WEIGHT: i64 = 200_000_000;
/// What a join is worth when nothing matters more, as a price.
pub(crate) const AT_ANY_PRICE: i32 = 200 * PIECE;

/// A placement that the window could use.
#[derive(Clone, Debug)]
pub(crate) struct Candidate {
    pub bounds: Bounds,
    pub blocks: Vec<u32>,
    /// The nodes that it would unite. With none, it is a component by itself.
    pub nodes: Vec<u32>,
    pub price: i32,
    pub flaws: i32,
    pub forbidden: bool,
}

/// What is to be joined. A node holds together without the window; the nodes of one section are
/// joined further away, as long as the ties are kept.
#[derive(Clone, Debug, Default)]
pub(crate) struct Joins {
    /// By node. Section 0 is the main one.
    pub section_of: Vec<usize>,
    pub sections: usize,
    /// Pairs of nodes that must stay joined through the window.
    pub ties: Vec<(usize, usize)>,
}

impl Joins {
    /// The nodes in sets, as pieces that touch these nodes join them.
    pub fn node_sets<'a>(&self, pieces: impl Iterator<Item = &'a [u32]>) -> UnionFind {
        let mut sets = UnionFind::new(self.section_of.len());
        pieces.for_each(|nodes| sets.union_all(nodes.iter().map(|&node| node as usize)));
        sets
    }

    /// The sections in sets, given the sets of nodes.
    pub fn section_sets(&self, nodes: &mut UnionFind) -> UnionFind {
        let mut sets = UnionFind::new(self.sections);
        for (node, &section) in self.section_of.iter().enumerate() {
            sets.union(section, self.section_of[nodes.find(node)]);
        }
        sets
    }

    /// The sets of sections that such pieces leave besides the first; `None` if they break a tie.
    pub fn loose<'a>(&self, pieces: impl Iterator<Item = &'a [u32]>) -> Option<usize> {
        let mut nodes = self.node_sets(pieces);
        let tied = self.ties.iter().all(|&(a, b)| nodes.find(a) == nodes.find(b));
        tied.then(|| self.section_sets(&mut nodes).numbered().1.saturating_sub(1))
    }
}

/// Candidates of which only so many may be laid.
#[derive(Clone, Debug)]
pub(crate) struct Quota {
    pub members: Vec<usize>,
    pub most: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Puzzle {
    pub blocks: usize,
    pub candidates: Vec<Candidate>,
    /// The candidates that are laid now.
    pub laid: Vec<usize>,
    /// Pairs of candidates, the second a twin on top of the first.
    pub twins: Vec<(usize, usize)>,
    pub quotas: Vec<Quota>,
    pub joins: Joins,
    /// The price that one component fewer is worth; 0 while joins do not count.
    pub join_worth: i32,
}

impl Puzzle {
    pub(super) fn loose_cost(&self) -> i64 {
        i64::from(self.join_worth) * PRICE_WEIGHT
    }

    pub(super) fn is_alone(&self, candidate: &Candidate) -> bool {
        self.join_worth > 0 && candidate.nodes.is_empty()
    }

    /// What a candidate costs whatever else is laid.
    pub(super) fn own_cost(&self, candidate: &Candidate) -> i64 {
        i64::from(candidate.forbidden) * FORBIDDEN_WEIGHT
            + i64::from(self.is_alone(candidate)) * self.loose_cost()
            + i64::from(candidate.price) * PRICE_WEIGHT
            + i64::from(candidate.flaws)
    }

    /// The cost of an exact cover, given in rising order; `None` if it breaks a tie.
    pub fn cost(&self, chosen: &[usize]) -> Option<i64> {
        let pieces = chosen.iter().map(|&index| &self.candidates[index]);
        let loose = self.joins.loose(pieces.clone().map(|piece| &piece.nodes[..]))?;
        let has = |index: &usize| chosen.binary_search(index).is_ok();
        let twins = self.twins.iter().filter(|(lower, upper)| has(lower) && has(upper)).count();
        let own: i64 = pieces.map(|piece| self.own_cost(piece)).sum();
        Some(own + loose as i64 * self.loose_cost() + twins as i64 * i64::from(TWIN))
    }
}
