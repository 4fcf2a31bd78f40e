//! Which pieces hold together, across the whole build.

use crate::layout::{Id, Layout};
use solus_bricks::UnionFind;

/// The components of the whole build, kept true while windows change.
pub(super) struct Components {
    /// By id: a member of `sets`.
    labels: Vec<usize>,
    sets: UnionFind,
}

impl Components {
    pub fn of(layout: &Layout) -> Components {
        let mut sets = UnionFind::new(layout.ids());
        for run in &layout.columns.runs {
            let column = (run.foot.y - 1..=run.top).filter_map(|y| layout.in_run(run, y));
            sets.union_all(column.map(|id| id as usize));
        }
        for (fixture, others) in layout.columns.fixture_links.iter().enumerate() {
            for &other in others {
                sets.union(fixture, other as usize);
            }
        }
        Components { labels: (0..layout.ids()).map(|id| sets.find(id)).collect(), sets }
    }

    /// A number below [`Layout::ids`] at the time of [`Components::of`], or a fresh one, that the
    /// pieces of one component share.
    pub fn label(&self, id: Id) -> usize {
        self.sets.root(self.labels[id as usize])
    }

    pub fn are_one(&self, layout: &Layout) -> bool {
        let fixtures = 0..layout.columns.fixture_links.len() as Id;
        let mut labels = fixtures.chain(layout.pieces().map(|(id, _)| id)).map(|id| self.label(id));
        let first = labels.next();
        labels.all(|label| Some(label) == first)
    }

    /// A label that no piece has yet.
    pub fn fresh_label(&mut self) -> usize {
        self.sets.add()
    }

    /// Makes one component of the two with these labels.
    pub fn merge(&mut self, label: usize, other: usize) {
        self.sets.union(label, other);
    }

    pub fn set_label(&mut self, id: Id, label: usize) {
        self.labels.resize(self.labels.len().max(id as usize + 1), 0);
        self.labels[id as usize] = label;
    }
}
