//! Which pieces hold together around one window.

use super::components::Components;
use super::region::{Region, Segment};
use crate::cells::{footprint, rim};
use crate::layout::{Id, Layout};
use crate::search::Joins;
use rustc_hash::FxHashMap;
use solus_bricks::{Bounds, Point, Side, UnionFind};
use std::cmp::Reverse;

/// What holds together around a window once its pieces are lifted.
///
/// A search outward from the window visits a limited number of pieces, so a window costs the same
/// in a build of any size. A node is *closed* if the search saw all of it, and *open* if not.
/// Open nodes may meet further out or may depend on the window, so those that it joins are tied.
pub(super) struct Surroundings {
    pub joins: Joins,
    /// By segment of the region. A segment that no stud holds is part of no node.
    node_of: Vec<Option<u32>>,
    /// The component of each section of open nodes. Those sections come first.
    open_labels: Vec<usize>,
    /// The pieces of closed nodes, each with its node.
    enclosed: Vec<(Id, usize)>,
}

/// A breadth-first search along joints, from a window outward.
struct OutwardSearch {
    /// The window's runs that a stud holds, in rising order.
    runs: Vec<usize>,
    /// The pieces around it, nearest first.
    found: Vec<Id>,
    /// How many of those had their own joints followed.
    visited: usize,
    /// What holds together. Its members are the `runs`, then the pieces `found`.
    sets: UnionFind,
    /// The member that each piece is, or `None` for a piece of the window.
    members: FxHashMap<Id, Option<usize>>,
}

impl OutwardSearch {
    fn new(layout: &Layout, region: &Region, lifted: &[Id], reach: usize) -> OutwardSearch {
        let held = region.segments.iter().filter(|segment| segment.is_held());
        let mut runs: Vec<usize> = held.map(|segment| segment.run).collect();
        runs.sort_unstable();
        runs.dedup();
        let mut search = OutwardSearch {
            sets: UnionFind::new(runs.len()),
            runs,
            found: Vec::new(),
            visited: 0,
            members: lifted.iter().map(|&id| (id, None)).collect(),
        };
        for segment in &region.segments {
            for id in segment.faces.iter().filter_map(|face| face.piece) {
                search.link(search.member_of(segment.run), id);
            }
        }
        while search.visited < search.found.len().min(reach) {
            let member = search.runs.len() + search.visited;
            let mut last = search.found[search.visited];
            layout.for_each_joint(last, |id| {
                if id != last {
                    search.link(member, id);
                }
                last = id;
            });
            search.visited += 1;
        }
        search
    }

    fn member_of(&self, run: usize) -> usize {
        self.runs.partition_point(|&other| other < run)
    }

    fn link(&mut self, from: usize, id: Id) {
        let member = self.members.entry(id).or_insert_with(|| {
            self.found.push(id);
            Some(self.sets.add())
        });
        if let Some(member) = *member {
            self.sets.union(from, member);
        }
    }
}

impl Surroundings {
    pub fn new(
        layout: &Layout,
        components: &Components,
        region: &Region,
        lifted: &[Id],
        reach: usize,
    ) -> Surroundings {
        let mut search = OutwardSearch::new(layout, region, lifted, reach);
        let (nodes, count) = search.sets.numbered();
        let found_nodes =
            search.found.iter().copied().zip(nodes[search.runs.len()..].iter().copied());
        // The component of each open node.
        let mut labels = vec![None; count];
        for (id, node) in found_nodes.clone().skip(search.visited) {
            labels[node].get_or_insert_with(|| components.label(id));
        }
        let mut open_labels: Vec<usize> = labels.iter().flatten().copied().collect();
        open_labels.sort_unstable();
        open_labels.dedup();

        // Larger closed nodes come first, since the first of a loose set pays for all of it.
        let mut sizes = vec![0; count];
        nodes.iter().for_each(|&node| sizes[node] += 1);
        let mut closed: Vec<usize> = (0..count).filter(|&node| labels[node].is_none()).collect();
        closed.sort_by_key(|&node| Reverse(sizes[node]));
        let section = |label: usize| open_labels.partition_point(|&other| other < label);
        let mut section_of: Vec<usize> =
            labels.iter().map(|label| label.map_or(0, section)).collect();
        for (&node, own_section) in closed.iter().zip(open_labels.len()..) {
            section_of[node] = own_section;
        }

        let node_of = |segment: &Segment| {
            segment.is_held().then(|| nodes[search.member_of(segment.run)] as u32)
        };
        let mut around = Surroundings {
            joins: Joins { section_of, sections: open_labels.len() + closed.len(), ties: vec![] },
            node_of: region.segments.iter().map(node_of).collect(),
            enclosed: found_nodes.filter(|&(_, node)| labels[node].is_none()).collect(),
            open_labels,
        };
        let laid = lifted.iter().filter_map(|&id| layout.piece(id));
        let laid: Vec<Vec<u32>> = laid.map(|piece| around.nodes(region, piece)).collect();
        let mut joined = around.joins.node_sets(laid.iter().map(Vec::as_slice));
        let mut first_open = vec![None; count];
        for node in (0..count).filter(|&node| labels[node].is_some()) {
            let first = *first_open[joined.find(node)].get_or_insert(node);
            if first != node {
                around.joins.ties.push((first, node));
            }
        }
        around
    }

    /// Tells the components of the window's `new` pieces, each with the nodes that it touches.
    pub fn update(&self, components: &mut Components, new: &[(Id, Vec<u32>)]) {
        let mut nodes = self.joins.node_sets(new.iter().map(|(_, nodes)| &nodes[..]));
        let (set_of, count) = self.joins.section_sets(&mut nodes).numbered();
        let fresh: Vec<usize> = (0..count).map(|_| components.fresh_label()).collect();
        for (section, &label) in self.open_labels.iter().enumerate() {
            components.merge(label, fresh[set_of[section]]);
        }
        let label_of = |node: usize| fresh[set_of[self.joins.section_of[node]]];
        for &(id, node) in &self.enclosed {
            components.set_label(id, label_of(node));
        }
        for (id, nodes) in new {
            let label = match nodes.first() {
                Some(&node) => label_of(node as usize),
                None => components.fresh_label(),
            };
            components.set_label(*id, label);
        }
    }

    /// The studs along a piece's sides at which it stops short of another node. Spanning them
    /// would close a loop, and take the load off a single joint elsewhere.
    pub fn missed_links(&self, region: &Region, piece: Bounds) -> i32 {
        let level = region.level(piece.low.y);
        let node =
            |at: Point| region.segment(at.x, level, at.z).and_then(|segment| self.node_of[segment]);
        let stops_short = |&(at, side): &(Point, Side)| {
            node(at + side.step()).is_some_and(|other| Some(other) != node(at))
        };
        rim(piece).filter(stops_short).count() as i32
    }

    /// The nodes that a piece within the region touches.
    pub fn nodes(&self, region: &Region, piece: Bounds) -> Vec<u32> {
        let level = region.level(piece.low.y);
        let mut nodes = Vec::new();
        for node in
            footprint(piece).filter_map(|at| self.node_of[region.segment(at.x, level, at.z)?])
        {
            if !nodes.contains(&node) {
                nodes.push(node);
            }
        }
        nodes
    }
}
