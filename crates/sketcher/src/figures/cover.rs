//! A few boxes that hold all of a figure, so that placement can use the space between them.

use solus_bricks::{Axis, Bounds};

const MOST_BOXES: usize = 16;
/// The most cuts that are tried along each axis of a box.
const MOST_CUTS: usize = 12;

/// Some of the blocks, and the box around them.
struct Cluster {
    blocks: Vec<Bounds>,
    around: Bounds,
}

impl Cluster {
    fn new(blocks: Vec<Bounds>) -> Cluster {
        Cluster { around: blocks.iter().copied().reduce(Bounds::union).unwrap_or_default(), blocks }
    }

    fn waste(&self) -> u64 {
        self.around.volume().saturating_sub(self.blocks.iter().map(|block| block.volume()).sum())
    }

    fn halves(&self, axis: Axis, at: i32) -> [Cluster; 2] {
        let mut low = self.around;
        let mut high = self.around;
        low.high[axis] = at;
        high.low[axis] = at;
        [low, high].map(|half| {
            Cluster::new(self.blocks.iter().filter_map(|block| block.intersection(half)).collect())
        })
    }

    /// The halves with the smallest boxes. Where no cut helps, as in a ring, an even one leads on.
    fn split(&self) -> Option<[Cluster; 2]> {
        let cuts = Axis::ALL.into_iter().flat_map(|axis| {
            let Bounds { low, high } = self.around;
            let edges = self.blocks.iter().flat_map(|block| [block.low[axis], block.high[axis]]);
            let mut edges: Vec<i32> = edges
                .chain([low[axis].midpoint(high[axis])])
                .filter(|&at| low[axis] < at && at < high[axis])
                .collect();
            edges.sort();
            edges.dedup();
            let stride = edges.len().div_ceil(MOST_CUTS).max(1);
            edges.into_iter().step_by(stride).map(move |at| self.halves(axis, at))
        });
        let longest = |cluster: &Cluster| cluster.around.size().x + cluster.around.size().z;
        cuts.min_by_key(|[a, b]| {
            (a.around.volume() + b.around.volume(), longest(a).max(longest(b)))
        })
    }
}

pub(super) fn cover(blocks: Vec<Bounds>) -> Vec<Bounds> {
    let mut clusters = vec![Cluster::new(blocks)];
    while clusters.len() < MOST_BOXES
        && let Some(worst) = (0..clusters.len())
            .max_by_key(|&at| clusters[at].waste())
            .filter(|&at| clusters[at].waste() > 0)
        && let Some(halves) = clusters[worst].split()
    {
        clusters.splice(worst..=worst, halves);
    }
    clusters.into_iter().map(|cluster| cluster.around).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use solus_bricks::{Figure, Point};

    #[test]
    fn every_cell_is_covered_and_a_courtyard_is_not() {
        let whole = Bounds::new(Point::default(), Point::new(30, 9, 20));
        let yard = Bounds::new(Point::new(1, 0, 1), Point::new(28, 9, 18));
        let walls = Figure::new(
            whole.cells().filter(|&cell| !yard.contains(cell)).map(|cell| (cell, None)),
        );
        let boxes = cover(walls.blocks(whole.low).map(|(block, _)| block).collect());
        for cell in whole.cells() {
            assert_eq!(
                boxes.iter().any(|each| each.contains(cell)),
                !yard.contains(cell),
                "{cell}"
            );
        }
    }
}
