//! Which solid grows from which, going by where each has its foot.

use super::cells::nearest;
use super::hulls::{CONTACT, Hull, Neighbourhoods};
use glam::DVec3;
use solus_bricks::{Point, UnionFind};
use std::collections::HashMap;

/// How many studs a foot may be from the solid that it grows from.
const FOOTHOLD: f64 = 0.75;
/// How many solids around a foot are asked, the largest first.
const MOST_NEIGHBOURS: usize = 500;

/// A forest over the solids, by their numbers.
pub(super) struct Lineage {
    pub parents: Vec<Option<usize>>,
    /// Whether its foot is in the middle of its parent's top.
    pub is_jointed: Vec<bool>,
    /// Every solid, and each before its parent.
    pub tips_first: Vec<usize>,
}

impl Lineage {
    /// A solid grows from the top that it stands on. If it `may_sprout`, it may also grow from the
    /// side of the largest solid at its foot.
    pub fn of(hulls: &[Hull], may_sprout: impl Fn(usize) -> bool) -> Lineage {
        let spot = |place: DVec3| nearest(place / CONTACT);
        let mut parents = vec![None; hulls.len()];
        let mut trees = UnionFind::new(hulls.len());
        let bulks = Vec::from_iter(hulls.iter().map(|hull| hull.size().element_product()));

        // A parent is nearly always derived first, so a second round finds only the few that are not.
        let mut tops = HashMap::<Point, usize>::new();
        for _ in 0..2 {
            for (child, hull) in hulls.iter().enumerate() {
                if parents[child].is_none() {
                    let top = tops.get(&spot(hull.along(0.0))).copied();
                    parents[child] = top.filter(|&parent| trees.union(parent, child));
                }
                if bulks[child] > 0.0 {
                    tops.entry(spot(hull.along(1.0))).or_insert(child);
                }
            }
        }
        let is_jointed = Vec::from_iter(parents.iter().map(Option::is_some));

        let mut largest_first = Vec::from_iter((0..hulls.len()).filter(|&it| bulks[it] > 0.0));
        largest_first.sort_by(|&a, &b| bulks[b].total_cmp(&bulks[a]));
        let near = Neighbourhoods::new(largest_first.iter().map(|&it| (it, &hulls[it])), FOOTHOLD);
        for child in (0..hulls.len()).filter(|&child| !is_jointed[child] && may_sprout(child)) {
            let foot = hulls[child].along(0.0);
            let mut around = near.around(foot).iter().copied().take(MOST_NEIGHBOURS);
            parents[child] = around.find(|&other| {
                let is_sibling = hulls[other].along(0.0).distance(foot) < CONTACT;
                (!is_sibling || bulks[other] > bulks[child])
                    && hulls[other].is_within(&Hull::point(foot), FOOTHOLD)
                    && trees.union(other, child)
            });
        }
        Lineage { tips_first: tips_first(&parents), parents, is_jointed }
    }

    /// Each solid that has a parent, with that parent, from the tips down.
    pub fn links(&self) -> impl DoubleEndedIterator<Item = (usize, usize)> {
        self.tips_first.iter().filter_map(|&child| Some((child, self.parents[child]?)))
    }
}

fn tips_first(parents: &[Option<usize>]) -> Vec<usize> {
    let mut children = vec![0_usize; parents.len()];
    parents.iter().flatten().for_each(|&parent| children[parent] += 1);
    let mut order = Vec::from_iter((0..parents.len()).filter(|&solid| children[solid] == 0));
    let mut done = 0;
    while let Some(&solid) = order.get(done) {
        if let Some(parent) = parents[solid] {
            children[parent] -= 1;
            order.extend((children[parent] == 0).then_some(parent));
        }
        done += 1;
    }
    order
}
