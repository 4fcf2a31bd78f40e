//! Why a request has no sketch, as data.

use solus_bricks::{Axis, Place, Problem, Side};

/// What is known of why there is no sketch.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Clash {
    /// Facts that cannot all hold, in the order of their files. There are none if the cause lies
    /// in a choice rule, or the search for them ran out of budget.
    pub core: Vec<ClashingFact>,
    /// Each fact of the [`core`](Clash::core) in words.
    pub facts: Vec<Problem>,
    /// Why they cannot, as a builder would put it, if that is one of the common reasons.
    pub reason: Option<Reason>,
    /// Whether the rest were shown to hold together without any one of them.
    pub is_minimal: bool,
    /// Whether there is a sketch without the styles, if there are any and that can be told.
    pub solvable_without_styles: Option<bool>,
    /// The same for the plug-ins.
    pub solvable_without_plugins: Option<bool>,
    /// What the files say to no effect, which may be the cause.
    pub notes: Vec<Problem>,
}

/// One of the facts that cannot all hold.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClashingFact {
    /// What it asks for.
    pub demand: Demand,
    /// The groups that it is about, by their names in a sketch. A node stands for those under it.
    pub groups: Vec<String>,
    /// Where it is written.
    pub place: Option<Place>,
}

/// What a fact asks of a sketch. Names and terms are spelled as the files spell them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Demand {
    /// `constraint(Relation, Subject, Object)` holds.
    #[non_exhaustive]
    Relation {
        /// The relation, such as `insetIn(front)`.
        relation: String,
        /// The group or node that is placed.
        subject: String,
        /// The group or node that it is placed by.
        object: String,
    },
    /// A group has one of some sizes.
    #[non_exhaustive]
    Size {
        /// The group.
        group: String,
        /// The library entry or class that gives the sizes, if the group is a piece.
        piece: Option<String>,
        /// The axis.
        axis: Axis,
        /// The sizes, in rising order.
        options: Vec<i32>,
    },
    /// A roof is as high as its span makes it.
    #[non_exhaustive]
    RoofHeight {
        /// The roof.
        group: String,
        /// The heights that its spans give it, in rising order, if they are known.
        heights: Vec<i32>,
    },
    /// A group has one of some headings.
    #[non_exhaustive]
    Heading {
        /// The group.
        group: String,
        /// The headings.
        options: Vec<Side>,
    },
    /// A group is of its kind.
    #[non_exhaustive]
    Kind {
        /// The group.
        group: String,
        /// The kind, such as `volume(hipRoof)`.
        kind: String,
    },
    /// A group is where `placedAt` puts it.
    #[non_exhaustive]
    Place {
        /// The group.
        group: String,
    },
    /// Groups that nothing ties lie where `space` allows.
    #[non_exhaustive]
    Space {
        /// The axis.
        axis: Axis,
    },
    /// A `styleRelate`, a `styleRemove` or a rule without a head holds.
    Rule,
}

/// Why bricks cannot do what the facts of a clash ask. Lists of sizes are in rising order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// Something is to stand on a group that has no studs.
    #[non_exhaustive]
    NoStuds {
        /// The group.
        group: String,
        /// Its kind, such as `volume(tiled)`.
        kind: String,
    },
    /// A group that takes no studs is to stand on something.
    #[non_exhaustive]
    NoSockets {
        /// The group.
        group: String,
        /// Its kind, such as `volume(tiled)`.
        kind: String,
    },
    /// One group has studs, but not where the other has to be.
    #[non_exhaustive]
    StudsMissed {
        /// The group on top.
        upper: String,
        /// The group that it is to stand on.
        lower: String,
    },
    /// An odd size is to be centred on an even one, or the reverse.
    #[non_exhaustive]
    OddOnEven {
        /// The group.
        group: String,
        /// The group that it is to be centred on.
        other: String,
        /// The axis.
        axis: Axis,
        /// The sizes that the first can have.
        sizes: Vec<i32>,
        /// The sizes that the other can have.
        other_sizes: Vec<i32>,
    },
    /// A group is larger than the room that another has for it.
    #[non_exhaustive]
    TooLarge {
        /// The group.
        group: String,
        /// The group that it is to lie within.
        host: String,
        /// The axis.
        axis: Axis,
        /// The least size that the first can have.
        size: i32,
        /// The most room that the host can have, clear of its walls or corners.
        room: i32,
    },
    /// A volume is smaller than its shape can be built.
    #[non_exhaustive]
    TooSmall {
        /// The group.
        group: String,
        /// Its kind, such as `volume(tiled)`.
        kind: String,
        /// The axis.
        axis: Axis,
        /// The least size of that shape.
        least: i32,
    },
    /// A piece, a figure or a roof is given a size other than its own.
    #[non_exhaustive]
    WrongSize {
        /// The group.
        group: String,
        /// The axis.
        axis: Axis,
        /// The sizes that it is given.
        stated: Vec<i32>,
        /// The sizes that it can have.
        possible: Vec<i32>,
    },
    /// A group that is set in a side may not face that way.
    #[non_exhaustive]
    FacesOut {
        /// The group.
        group: String,
        /// The side.
        side: Side,
    },
    /// Two groups that may not share a cell would have to.
    #[non_exhaustive]
    Overlap {
        /// The group that must keep clear.
        group: String,
        /// The group that is in its way.
        other: String,
    },
}
