//! The pieces of a model as rigid bodies, and those near enough to touch.

use crate::mould::Mould;
use crate::overlap::{Extent, SLACK};
use glam::{DAffine3, DMat3};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{RTree, RTreeObject};

/// Editors round a turn to a few digits, which stretches it by less than this.
const MOST_STRETCH: f64 = 0.03;
/// No real model comes near these: neighbours to a piece on average, and pairs beyond that.
const MOST_NEIGHBOURS: usize = 60;
const SPARE_PAIRS: usize = 500_000;

pub(crate) struct Body<'a> {
    pub mould: &'a Mould,
    /// From the mould's frame to the model's. It may mirror.
    pub frame: DAffine3,
    inverse: DAffine3,
}

impl Body<'_> {
    /// There is none if the frame stretches or flattens the part.
    pub fn new(mould: &Mould, frame: DAffine3) -> Option<Body<'_>> {
        let turn = frame.matrix3;
        if !(turn.transpose() * turn).abs_diff_eq(DMat3::IDENTITY, 2.0 * MOST_STRETCH) {
            return None;
        }
        // Each round of this brings a matrix much nearer to a true turn.
        let truer = |turn: DMat3, _| (turn + turn.inverse().transpose()) * 0.5;
        let frame = DAffine3 { matrix3: (0..3).fold(turn, truer), ..frame };
        Some(Body { mould, frame, inverse: frame.inverse() })
    }

    /// From the other's frame to this one's.
    pub fn frame_of(&self, other: &Body) -> DAffine3 {
        self.inverse * other.frame
    }

    /// Its box in the model's frame, with the bases of its studs.
    fn reach(&self) -> Rectangle<[f64; 3]> {
        let bases = self.mould.studs.iter().map(|stud| self.frame.transform_point3(stud.base));
        let extent = Extent::of(bases.chain(self.mould.extent.corners(self.frame))).grown(SLACK);
        Rectangle::from_corners(extent.low.into(), extent.high.into())
    }
}

/// The pairs whose boxes meet, in order. The error is a body in a heap that has too many.
pub(crate) fn neighbours(bodies: &[Body]) -> Result<Vec<[usize; 2]>, usize> {
    let boxes =
        Vec::from_iter(bodies.iter().zip(0..).map(|(it, at)| GeomWithData::new(it.reach(), at)));
    let tree = RTree::bulk_load(boxes.clone());
    let mut pairs = Vec::new();
    for own in &boxes {
        let met = tree.locate_in_envelope_intersecting(&own.envelope());
        pairs.extend(met.filter(|other| other.data > own.data).map(|other| [own.data, other.data]));
        if pairs.len() > SPARE_PAIRS + MOST_NEIGHBOURS * own.data {
            return Err(own.data);
        }
    }
    pairs.sort_unstable();
    Ok(pairs)
}
