//! Which pieces hold together: across the whole build, and around one window.

use super::patch::{Patch, Unit};
use crate::blueprint::footprint;
use crate::layout::{Id, Layout, rim};
use crate::search::Joins;
use crate::sets::Sets;
use rustc_hash::FxHashMap;
use solus_bricks::{Bounds, Point, Side};

/// The components of the whole build, kept true while windows change.
pub(super) struct Components {
    /// By id: a member of `sets`.
    labels: Vec<usize>,
    sets: Sets,
}

impl Components {
    pub fn of(layout: &Layout) -> Components {
        let mut sets = Sets::new(layout.ids());
        for run in &layout.site.runs {
            let column = (run.foot.y - 1..=run.top).filter_map(|y| layout.in_run(run, y));
            sets.unite_all(column.map(|id| id as usize));
        }
        for (fixture, others) in layout.site.fixture_links.iter().enumerate() {
            others.iter().for_each(|&other| _ = sets.unite(fixture, other as usize));
        }
        Components { labels: (0..layout.ids()).map(|id| sets.find(id)).collect(), sets }
    }

    /// A number below [`Layout::ids`] at the time of [`Components::of`], or a fresh one, that the
    /// pieces of one component share.
    pub fn label(&self, id: Id) -> usize {
        self.sets.peek(self.labels[id as usize])
    }

    /// Takes note that a window's pieces are now the `new` ones, which touch these nodes.
    pub fn update(&mut self, around: &Surroundings, new: &[(Id, Vec<u32>)]) {
        let joins = &around.joins;
        let mut nodes = joins.node_sets(new.iter().map(|(_, nodes)| &nodes[..]));
        let (set_of, count) = joins.section_sets(&mut nodes).numbered();
        let fresh: Vec<usize> = (0..count).map(|_| self.sets.add()).collect();
        for (section, &label) in around.open_labels.iter().enumerate() {
            self.sets.unite(label, fresh[set_of[section]]);
        }
        let enclosed = around.enclosed.iter().map(|&(id, node)| (id, Some(node)));
        let touched = new.iter().map(|(id, nodes)| (*id, nodes.first().map(|&node| node as usize)));
        for (id, node) in enclosed.chain(touched) {
            let label = node.map(|node| fresh[set_of[joins.section_of[node]]]);
            self.labels.resize(self.labels.len().max(id as usize + 1), 0);
            self.labels[id as usize] = label.unwrap_or_else(|| self.sets.add());
        }
    }
}

/// What holds together around a window once its pieces are lifted.
///
/// A search outward from the window visits a limited number of pieces, so a window costs the same
/// in a build of any size. A node is *closed* if the search saw all of it, and *open* if not.
/// Open nodes may meet further out or may depend on the window, so those that it joins are tied.
pub(super) struct Surroundings {
    pub joins: Joins,
    /// By unit of the patch. A unit that no stud holds is part of no node.
    node_of: Vec<Option<u32>>,
    /// The component of each section of open nodes. Those sections come first.
    open_labels: Vec<usize>,
    /// The pieces of closed nodes, each with its node.
    enclosed: Vec<(Id, usize)>,
}

impl Surroundings {
    pub fn new(
        layout: &Layout,
        components: &Components,
        patch: &Patch,
        lifted: &[Id],
        reach: usize,
    ) -> Surroundings {
        // The members of `sets` are the window's runs, then the pieces that the search finds.
        let mut runs: Vec<usize> =
            patch.units.iter().filter(|unit| unit.is_held()).map(|unit| unit.run).collect();
        runs.sort_unstable();
        runs.dedup();
        let member_of = |run: usize| runs.partition_point(|&other| other < run);
        let mut sets = Sets::new(runs.len());
        let mut members: FxHashMap<Id, Option<usize>> =
            lifted.iter().map(|&id| (id, None)).collect();
        let mut found: Vec<Id> = Vec::new();
        let mut link = |from: usize, id: Id, found: &mut Vec<Id>| {
            let member = members.entry(id).or_insert_with(|| {
                found.push(id);
                Some(sets.add())
            });
            member.map(|member| sets.unite(from, member));
        };
        for unit in &patch.units {
            for id in unit.faces.iter().filter_map(|face| face.piece) {
                link(member_of(unit.run), id, &mut found);
            }
        }
        let mut visited = 0;
        while visited < found.len().min(reach) {
            let mut last = found[visited];
            layout.for_each_joint(last, |id| {
                if std::mem::replace(&mut last, id) != id {
                    link(runs.len() + visited, id, &mut found);
                }
            });
            visited += 1;
        }

        let (nodes, count) = sets.numbered();
        let found_nodes = || found.iter().copied().zip(nodes[runs.len()..].iter().copied());
        let mut labels = vec![None; count];
        for (id, node) in found_nodes().skip(visited) {
            labels[node].get_or_insert_with(|| components.label(id));
        }
        let mut open_labels: Vec<usize> = labels.iter().flatten().copied().collect();
        open_labels.sort_unstable();
        open_labels.dedup();

        // Larger closed nodes come first, since the first of a loose set pays for all of it.
        let mut sizes = vec![0; count];
        nodes.iter().for_each(|&node| sizes[node] += 1);
        let mut closed: Vec<usize> = (0..count).filter(|&node| labels[node].is_none()).collect();
        closed.sort_by_key(|&node| -sizes[node]);
        let section = |label: usize| open_labels.partition_point(|&other| other < label);
        let mut section_of: Vec<usize> = labels.iter().map(|l| l.map_or(0, section)).collect();
        closed.iter().zip(open_labels.len()..).for_each(|(&node, own)| section_of[node] = own);

        let node_of = |unit: &Unit| unit.is_held().then(|| nodes[member_of(unit.run)] as u32);
        let mut around = Surroundings {
            joins: Joins { section_of, sections: open_labels.len() + closed.len(), ties: vec![] },
            node_of: patch.units.iter().map(node_of).collect(),
            enclosed: found_nodes().filter(|&(_, node)| labels[node].is_none()).collect(),
            open_labels,
        };
        let laid = lifted.iter().filter_map(|&id| layout.piece(id));
        let laid: Vec<Vec<u32>> = laid.map(|piece| around.nodes(patch, piece)).collect();
        let mut joined = around.joins.node_sets(laid.iter().map(Vec::as_slice));
        let mut first_open = vec![None; count];
        for node in (0..count).filter(|&node| labels[node].is_some()) {
            let first = *first_open[joined.find(node)].get_or_insert(node);
            around.joins.ties.extend((first != node).then_some((first, node)));
        }
        around
    }

    /// The studs along a piece's sides at which it stops short of another node. Spanning them
    /// would close a loop, and take the load off a single joint elsewhere.
    pub fn partings(&self, patch: &Patch, piece: Bounds) -> i32 {
        let level = patch.level(piece.low.y);
        let node = |at: Point| patch.unit(at.x, level, at.z).and_then(|unit| self.node_of[unit]);
        let parts = |&(at, side): &(Point, Side)| {
            node(at + side.step()).is_some_and(|other| Some(other) != node(at))
        };
        rim(piece).filter(parts).count() as i32
    }

    /// The nodes that a piece within the patch touches.
    pub fn nodes(&self, patch: &Patch, piece: Bounds) -> Vec<u32> {
        let level = patch.level(piece.low.y);
        let mut nodes = Vec::new();
        for node in footprint(piece).filter_map(|at| self.node_of[patch.unit(at.x, level, at.z)?]) {
            if !nodes.contains(&node) {
                nodes.push(node);
            }
        }
        nodes
    }
}
