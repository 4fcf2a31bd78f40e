//! What an analysis finds.

use crate::assembly::Base;
use crate::bounds::CLOSE;
use solus_base::Point;

/// Whether a model stands, and where it is most strained.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Forces {
    /// What it was put on.
    pub base: Base,
    /// The load is no less. Infinite if no grip would hold it, as when it tips over.
    pub at_least: f64,
    /// The load is no more. Infinite if no balance was found.
    pub at_most: f64,
    /// The joints that open first, or else the most loaded ones of the best balance.
    pub worst_joints: Vec<Strain>,
    /// For each piece, about the load of its most loaded joint.
    pub loads: Vec<f64>,
    /// If it falls: the piece that sinks fastest, under which a support helps most.
    pub falling: Option<usize>,
}

impl Forces {
    /// `None` if the bounds lie on both sides of 1.
    pub fn stands(&self) -> Option<bool> {
        (self.at_most <= 1.0 || self.at_least > 1.0).then_some(self.at_most <= 1.0)
    }

    /// Whether the bounds are within 3% of each other.
    pub fn is_exact(&self) -> bool {
        self.at_most <= self.at_least * CLOSE
    }

    /// The bound that settles whether it stands, if one does and is finite.
    pub fn load(&self) -> Option<f64> {
        let load = if self.stands()? { self.at_most } else { self.at_least };
        load.is_finite().then_some(load)
    }

    /// Whether it falls with every joint whole.
    pub fn tips_over(&self) -> bool {
        self.at_least.is_infinite()
    }

    /// The same for a model of only these pieces, given in rising order, which all that was judged is among.
    pub fn of_pieces(mut self, kept: &[usize]) -> Forces {
        let renumbered = |piece: usize| kept.partition_point(|&other| other < piece);
        for joint in &mut self.worst_joints {
            (joint.lower, joint.upper) = (joint.lower.map(renumbered), renumbered(joint.upper));
        }
        let loads = kept.iter().filter_map(|&piece| self.loads.get(piece).copied()).collect();
        Forces { loads, falling: self.falling.map(renumbered), ..self }
    }
}

/// A joint under load.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Strain {
    /// The piece that has the studs, or `None` for the baseplate.
    pub lower: Option<usize>,
    /// The piece that takes them.
    pub upper: usize,
    /// How many studs it has.
    pub studs: usize,
    /// The cell of the upper piece at its middle, in studs and plates.
    pub at: Point,
    /// The share of its grip that it needs.
    pub load: f64,
}

/// What keeps a model from some load: the joints that need more grip, if all get as little as will do.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Overload {
    /// The pull that they lack, in all.
    pub grams: f64,
    /// The one that lacks most comes first.
    pub joints: Vec<Strain>,
    /// Where pieces that lie side by side would come apart, the widest first.
    pub cracks: Vec<Crack>,
}

/// A face that opens or slides as overloaded joints give way. A piece across it would hold them.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Crack {
    /// The pieces on its two sides.
    pub pieces: [usize; 2],
    /// The cell of the second at its middle.
    pub at: Point,
    /// How fast they part, from 0 to 1.
    pub width: f64,
}
