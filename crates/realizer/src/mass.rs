//! What the bodies of a build weigh.

use rustc_hash::FxHashMap;
use solus_bricks::{Bounds, PLATE_LDU, Part, Piece, Point, STUD_LDU};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Mass {
    pub grams: f64,
    /// In studs on every axis.
    pub centre: [f64; 3],
}

impl Mass {
    pub fn of_plain(bounds: Bounds) -> Mass {
        Mass { grams: Part::plain_grams(bounds.size()), centre: middle(bounds) }
    }
}

/// Weighs fixed parts by their outlines, each part once.
#[derive(Default)]
pub(crate) struct Scales<'a>(FxHashMap<&'a str, Option<(f64, [f64; 3])>>);

impl<'a> Scales<'a> {
    /// The mass of a fixture. A part without an outline is guessed from the fixture's box.
    pub fn weigh(&mut self, bounds: Bounds, pieces: &'a [Piece]) -> Mass {
        let share = Part::boxed_grams(bounds.size(), pieces.len()) / pieces.len() as f64;
        let mut grams = 0.0;
        let mut moment = [0.0; 3];
        for piece in pieces {
            let known = *self.0.entry(&piece.part).or_insert_with(|| solus_inspect::weigh(piece));
            let (own, centre) = known.map_or((share, middle(bounds)), |(own, centre)| {
                let [x, y, z] = piece.pose.apply(centre);
                (own, [x, -y, -z].map(|units| units / STUD_LDU))
            });
            grams += own;
            moment.iter_mut().zip(centre).for_each(|(sum, along)| *sum += own * along);
        }
        Mass { grams, centre: moment.map(|sum| sum / grams) }
    }
}

pub(crate) fn in_studs(corner: Point) -> [f64; 3] {
    let [x, y, z] = <[i32; 3]>::from(corner).map(f64::from);
    [x, y * PLATE_LDU / STUD_LDU, z]
}

fn middle(bounds: Bounds) -> [f64; 3] {
    in_studs(bounds.low + bounds.high).map(|twice| twice / 2.0)
}
