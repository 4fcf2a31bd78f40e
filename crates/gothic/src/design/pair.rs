//! Two lights under one arch, and what stands between their heads.

use super::bays::Bays;
use super::motifs::{Motif, rested};
use super::{Arch, Designer, Shape, Subdivision, Subfield};
use crate::geometry::{Edge, Motion, find_root, headroom, vector, with_mirror};
use crate::tree::{Alternative, alternative};

#[derive(Clone, Copy, PartialEq)]
enum Head {
    Circle,
    Foil,
    Diamond,
    Dagger,
    Triangle,
}

const HEADS: [Alternative<Head>; 5] = [
    alternative("circle", Head::Circle, 10),
    alternative("foil", Head::Foil, 2),
    alternative("diamond", Head::Diamond, 3),
    alternative("dagger", Head::Dagger, 2),
    alternative("triangle", Head::Triangle, 2),
];

impl Designer<'_> {
    pub(super) fn pair(&mut self, bays: Bays) -> Option<Subdivision> {
        let Bays { draft, arch, .. } = bays;
        let mut heads = HEADS.to_vec();
        // The others take their point from the arch.
        heads.retain(|it| matches!(it.value, Head::Circle | Head::Foil) || !arch.is_round());
        // In a great window, a bare foil or dagger would be one huge pane.
        if draft.rank > 3 {
            for head in heads.iter_mut().filter(|it| matches!(it.value, Head::Foil | Head::Dagger))
            {
                head.weight = 0;
            }
        }
        let head = self.choices.pick(draft.choice("motif"), &heads);
        let rank = draft.rank * 2 / 3;
        if matches!(head, Head::Dagger | Head::Triangle) {
            let light = bays.level_arch(arch.excess());
            return bays.finish(third_arch(arch, light, head == Head::Triangle, rank), &[light]);
        }
        let drop = self.choices.number(draft.choice("drop"), 0.02..=0.22, 0.0..=0.5);
        let light = bays.level_arch(self.sharpness(draft)).raised(-drop * arch.span());
        let below = with_mirror(&bays.head(0, light));
        let subdivision = match head {
            Head::Diamond => diamond(arch, &below, rank),
            Head::Foil => rested(self.foil_motif(draft), arch, &below, rank),
            _ => rested(Motif::Circle, arch, &below, rank),
        };
        // A head that has reached its full size may still be out of the lights' reach.
        let gap = headroom(&below, &subdivision.bars).min(drop * arch.span());
        bays.finish(subdivision, &[light.raised(gap)])
    }
}

/// An arch like those of the lights stands on their points. Open below, it makes a dagger.
fn third_arch(arch: Arch, light: Arch, is_closed: bool, rank: u32) -> Subdivision {
    let third = light.raised(arch.apex().y - light.apex().y);
    let [right, left] = third.head();
    let mut bars = vec![right, left];
    if is_closed {
        let falling = -right.heading(right.to);
        bars.push(Edge::leaving(left.to, falling, right.from));
    }
    let shape = if is_closed { Shape::Polygon } else { Shape::Dagger };
    let probe = third.apex().midpoint(third.spring.with_x(0.0));
    Subdivision {
        bars,
        subfields: vec![Subfield {
            name: "head",
            shape,
            rank,
            probe,
            places: vec![Motion::IDENTITY],
        }],
    }
}

/// The top of the arch and its reflection, which rests on the lights.
fn diamond(arch: Arch, below: &[Edge], rank: u32) -> Subdivision {
    let [right, _] = arch.head();
    let lower_sides = |share: f64| {
        let top = right.part(1.0 - share, 1.0);
        let flip =
            Motion::from_cols(vector(1.0, 0.0), vector(0.0, -1.0), vector(0.0, 2.0 * top.from.y));
        with_mirror(&[top.moved(flip)])
    };
    let bars = lower_sides(find_root(0.1, 0.95, |share| headroom(below, &lower_sides(share))));
    let probe = bars[0].from.with_x(0.0);
    let places = vec![Motion::IDENTITY];
    Subdivision {
        bars,
        subfields: vec![Subfield { name: "head", shape: Shape::Polygon, rank, probe, places }],
    }
}
