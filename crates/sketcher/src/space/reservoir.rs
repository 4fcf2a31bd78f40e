//! Priority sampling: of all the rows that are offered, those with the lowest priorities stay.

use std::collections::{BTreeMap, BTreeSet};

pub(super) struct Reservoir {
    size: usize,
    /// The lowest priority that each kept row was offered with.
    priorities: BTreeMap<Vec<u32>, u64>,
    ranked: BTreeSet<(u64, Vec<u32>)>,
}

impl Reservoir {
    pub fn new(size: usize) -> Reservoir {
        Reservoir { size, priorities: BTreeMap::new(), ranked: BTreeSet::new() }
    }

    pub fn offer(&mut self, priority: u64, row: impl Iterator<Item = u32>) {
        if self.is_full() && self.ranked.last().is_none_or(|&(worst, _)| worst <= priority) {
            return;
        }
        let row: Vec<u32> = row.collect();
        if let Some(&earlier) = self.priorities.get(&row) {
            if earlier <= priority {
                return;
            }
            self.ranked.remove(&(earlier, row.clone()));
        }
        self.priorities.insert(row.clone(), priority);
        self.ranked.insert((priority, row));
        if self.ranked.len() > self.size
            && let Some((_, worst)) = self.ranked.pop_last()
        {
            self.priorities.remove(&worst);
        }
    }

    pub fn is_full(&self) -> bool {
        self.ranked.len() == self.size
    }

    /// The rows that stayed, in order.
    pub fn into_rows(self) -> impl Iterator<Item = Vec<u32>> {
        self.priorities.into_keys()
    }
}
