//! The parts that a stretch of a row of fittings can be made of, in one colour.

use super::profile::{Profile, RowPart};
use solus_bricks::{Colour, PLATE_LDU, Part, PartSet, Point, STUD_LDU};

/// One part of a stretch.
#[derive(Clone, Copy)]
pub(super) struct Member {
    pub number: &'static str,
    /// How many quarters it is turned from the stretch's facing.
    pub quarters: usize,
    /// Its origin once it is turned, from the middle of the top of the stretch, in LDraw units.
    pub origin: [f64; 3],
}

/// Parts that hold together, and take the place of some fittings.
#[derive(Clone)]
pub(super) struct Stretch {
    pub fittings: usize,
    /// From the bottom up.
    pub members: Vec<Member>,
    /// The part that is set on top.
    pub tip: Option<&'static str>,
}

/// The stretches of a profile in a colour, the longest first.
pub(super) struct Stretches {
    /// Those of the profile's own parts.
    pub own: Vec<Stretch>,
    /// Those of smaller or plainer parts that cap the same box.
    pub stand_ins: Vec<Stretch>,
}

impl Stretches {
    pub fn new(profile: Profile, colour: Colour, parts: PartSet) -> Stretches {
        let in_colour = |(fittings, mut members): (usize, Vec<Member>)| {
            for member in &mut members {
                member.number = parts.mould(member.number, colour)?;
            }
            let tip = match profile.tip() {
                Some(tip) => Some(parts.mould(tip.number, colour)?),
                None => None,
            };
            Some(Stretch { fittings, members, tip })
        };
        let is_sold = |row_part: &&RowPart| {
            parts == PartSet::Classic
                || Part::find(row_part.part.number).is_some_and(|part| !part.is_retired)
        };
        let own = profile.parts().iter().filter(is_sold).map(|&part| alone(part, 0));
        Stretches {
            own: own.filter_map(in_colour).collect(),
            stand_ins: stand_ins(profile).into_iter().filter_map(in_colour).collect(),
        }
    }

    /// Whether a row of any length can be made.
    pub fn fill_any_row(&self) -> bool {
        self.own.iter().chain(&self.stand_ins).any(|stretch| stretch.fittings == 1)
    }

    /// Whether a row can keep its seams off those below about as well as in any colour. Inverted
    /// slopes have no need to, since the course above them does it.
    pub fn can_lap(&self, profile: Profile) -> bool {
        profile.hangs()
            || profile.parts().len() == 1
            || has_short(&self.own)
            || has_short(&self.stand_ins)
    }
}

/// Whether there are stretches one and two fittings long, which can end anywhere.
pub(super) fn has_short(stretches: &[Stretch]) -> bool {
    [1, 2].iter().all(|&short| stretches.iter().any(|it| it.fittings == short))
}

/// A part by itself, so many plates below the top.
fn alone(row_part: RowPart, lowered: i32) -> (usize, Vec<Member>) {
    let [x, y, z] = row_part.part.origin;
    let member = Member {
        number: row_part.part.number,
        quarters: if row_part.lies_across { 3 } else { 0 },
        origin: [x, y + f64::from(lowered) * PLATE_LDU, z],
    };
    (row_part.fittings, vec![member])
}

/// Caps are made in few colours, and nothing rests on one, so other parts can do their work.
fn stand_ins(profile: Profile) -> Vec<(usize, Vec<Member>)> {
    let parts_of = |other: Profile| other.parts().iter().copied();
    match profile {
        Profile::Ridge => parts_of(Profile::SmallSlope).filter_map(ridge_of).collect(),
        Profile::RidgeEnd => {
            let Point { x, y, .. } = profile.size();
            let tiles = parts_of(Profile::Tile).filter(|tile| tile.part.size.x == x);
            tiles.map(|tile| alone(RowPart { fittings: 1, ..tile }, y - 1)).collect()
        }
        Profile::SmallRidge | Profile::Pyramid => {
            parts_of(Profile::Tile).map(|tile| alone(tile, 1)).collect()
        }
        Profile::Peak | Profile::Needle => {
            parts_of(Profile::RoundPeak).map(|cone| alone(cone, 0)).collect()
        }
        _ => Vec::new(),
    }
}

/// Two small slopes back to back on a plate.
fn ridge_of(slope: RowPart) -> Option<(usize, Vec<Member>)> {
    let size = Point { x: slope.part.size.x, ..Profile::Ridge.size() };
    let plate = Member {
        number: PartSet::Common.sized(Point { y: 1, ..size })?.number,
        quarters: usize::from(size.x < size.z),
        origin: [0.0, f64::from(size.y - 1) * PLATE_LDU, 0.0],
    };
    let [x, y, z] = slope.part.origin;
    let origin = [x, y, z - STUD_LDU / 2.0];
    let side = |quarters| Member { number: slope.part.number, quarters, origin };
    Some((slope.fittings, vec![plate, side(0), side(2)]))
}
