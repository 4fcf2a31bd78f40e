//! Small random models and styles, most of which have a few sketches.

use super::case::{Case, Design, Item, Kind, Mode, Relation, Rule, Shape};
use solus_bricks::{Axis, Side};

const PIECES: &[&str] = &["dot", "small", "small", "long", "long", "ramp", "rod", "wide", "hook"];
const TAGS: &[&str] = &["trim", "body"];
const COLOURS: &[&str] = &["red", "blue", "green", "tan"];

pub fn generate(rng: &mut fastrand::Rng) -> Case {
    let mut dice = Dice { rng: rng.fork(), kits: 0, targets: Vec::new() };
    let styles = dice.one(&[0, 0, 1, 1, 1, 2, 2]);
    let space = dice.chance(12).then(|| (dice.rng.i32(-2..=0), dice.rng.i32(0..=2)));
    let model = dice.model(if styles == 0 { 3 } else { 2 }, space.is_some());
    let style = |_| (0..dice.rng.usize(1..=2)).map(|_| dice.rule()).collect();
    Case { model, space, styles: (0..styles).map(style).collect() }
}

struct Dice {
    rng: fastrand::Rng,
    kits: usize,
    /// What the groups so far answer to.
    targets: Vec<String>,
}

impl Dice {
    fn chance(&mut self, percent: u8) -> bool {
        self.rng.u8(..100) < percent
    }

    fn one<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.rng.usize(..options.len())].clone()
    }

    /// Up to two different options, or none.
    fn some<T: Clone + PartialEq>(&mut self, percent: u8, options: &[T]) -> Vec<T> {
        let count = if self.chance(percent) { self.one(&[1, 1, 2]) } else { 0 };
        let mut some: Vec<T> = (0..count).map(|_| self.one(options)).collect();
        some.dedup();
        some
    }

    fn model(&mut self, most: usize, has_space: bool) -> Design {
        let mut model = Design::default();
        model.items.push(Item { name: "root".into(), ..Item::default() });
        let base = self.group(&mut model, "g", (0, None), true);
        let mut hosts = vec![base];
        for _ in 0..self.rng.usize(1..=most) {
            let host = if self.chance(50) { hosts[hosts.len() - 1] } else { self.one(&hosts) };
            let (part, is_always_there) = self.part(&mut model, "g", (0, None), 0);
            if self.chance(if has_space { 50 } else { 98 }) {
                self.tie(&mut model, part, host, &hosts);
            } else {
                model.constraints.push((self.alignment(), part, host));
            }
            if self.chance(25) {
                let other = self.rng.usize(1..model.items.len());
                model.constraints.push((self.alignment(), part, other));
            }
            hosts.extend(is_always_there.then_some(part));
        }
        model
    }

    fn kit(&mut self, may_leave_sizes: bool) -> Design {
        self.kits += 1;
        let mut kit = Design::default();
        let prefix = format!("k{}_", self.kits);
        kit.items.push(Item { name: format!("kit{}", self.kits), ..Item::default() });
        let focus = self.group(&mut kit, &prefix, (0, None), false);
        if may_leave_sizes && self.chance(50) {
            kit.items[focus].sizes.iter_mut().filter(|_| self.chance(70)).for_each(Vec::clear);
        }
        if self.chance(25) {
            let (part, _) = self.part(&mut kit, &prefix, (0, None), 1);
            self.tie(&mut kit, part, focus, &[]);
        }
        kit
    }

    /// A group or a subtree, and whether it has a group in every branch.
    fn part(
        &mut self,
        design: &mut Design,
        prefix: &str,
        place: (usize, Option<u8>),
        depth: u8,
    ) -> (usize, bool) {
        if depth == 2 || self.chance(72) {
            return (self.group(design, prefix, place, false), true);
        }
        let node = self.item(design, prefix, place, None);
        let mut is_always_there = true;
        let labels = if self.chance(80) { [Some(1), Some(2)] } else { [None, None] };
        for label in labels {
            if label == Some(2) && self.chance(25) {
                self.item(design, prefix, (node, label), None);
                is_always_there = false;
            } else {
                is_always_there &= self.part(design, prefix, (node, label), depth + 1).1;
            }
        }
        if self.chance(20) {
            let axis = self.one(&[0, 2]);
            design.items[node].sizes[axis] = vec![self.rng.i32(1..=3)];
            design.items[node + 1].sizes[axis].clear();
        }
        (node, is_always_there)
    }

    fn item(
        &mut self,
        design: &mut Design,
        prefix: &str,
        (parent, label): (usize, Option<u8>),
        kind: Option<Kind>,
    ) -> usize {
        let name = format!("{prefix}{}", design.items.len());
        let turns = !matches!(kind, Some(Kind::Volume(_)));
        let facings = self.some(if turns { 55 } else { 0 }, &Side::ALL);
        let tags = self.some(35, TAGS);
        let colours = self.some(25, COLOURS);
        self.targets.extend(tags.iter().map(|tag| tag.to_string()).chain([name.clone()]));
        design.items.push(Item {
            name,
            kind,
            parent,
            label,
            facings,
            tags,
            colours,
            sizes: Default::default(),
        });
        design.items.len() - 1
    }

    fn group(
        &mut self,
        design: &mut Design,
        prefix: &str,
        place: (usize, Option<u8>),
        is_base: bool,
    ) -> usize {
        use Shape::*;
        if self.chance(if is_base { 10 } else { 50 }) {
            let class = self.one(PIECES);
            self.targets.push(class.into());
            return self.item(design, prefix, place, Some(Kind::Piece(class)));
        }
        let roof = GableRoof(self.one(&[Axis::X, Axis::Z]));
        let shape = match is_base {
            true => self.one(&[Solid, Solid, Solid, Solid, Hollow(1), Hollow(1), Hollow(2), roof]),
            false => self.one(&[Solid, Solid, Solid, Solid, Tiled, Hollow(1), Opening, roof]),
        };
        self.targets.push(shape.name().into());
        let group = self.item(design, prefix, place, Some(Kind::Volume(shape)));
        for axis in Axis::ALL {
            let least = match (shape, axis) {
                (GableRoof(_), Axis::Y) => continue,
                (_, Axis::Y) => self.rng.i32(1..=2) + i32::from(is_base),
                (Hollow(thickness), _) => 2 * thickness + self.rng.i32(0..=2),
                (GableRoof(_), _) => self.rng.i32(2..=4),
                _ => self.rng.i32(1..=2) + 2 * i32::from(is_base),
            };
            let more = self.chance(15).then(|| least + self.rng.i32(1..=2));
            design.items[group].sizes[axis as usize] = [least].into_iter().chain(more).collect();
        }
        group
    }

    /// Bounds `part` on every axis. A mirror is about one of `centres`.
    fn tie(&mut self, design: &mut Design, part: usize, host: usize, centres: &[usize]) {
        let centre = centres.iter().rfind(|&&m| m != host && design.items[m].kind.is_some());
        let mut relations = match (self.rng.u8(..100), centre) {
            (0..30, Some(&centre)) if design.items[host].kind.is_some() => {
                if design.items[part].kind.is_some() && self.chance(80) {
                    design.items[part].kind = design.items[host].kind;
                    design.items[part].sizes = Default::default();
                }
                vec![Relation::Mirror(self.one(&Axis::ALL), centre)]
            }
            (90.., _) => Axis::ALL.map(|axis| self.along(axis)).to_vec(),
            _ => vec![self.contact()],
        };
        if self.chance(45) {
            relations.push(self.alignment());
        }
        if self.chance(15) && matches!(design.items[part].kind, Some(Kind::Volume(_))) {
            let axis = self.one(&[0, 2]);
            let mut offsets = [None; 3];
            offsets[axis] = Some(self.rng.i32(-2..=1));
            design.items[part].sizes[axis].clear();
            relations.push(Relation::RelativeSize(offsets));
        }
        for relation in relations {
            let is_hard_to_reverse = matches!(relation, Relation::Inside | Relation::InsetIn(_));
            let is_reversed = self.chance(if is_hard_to_reverse { 5 } else { 20 });
            let (a, b) = if is_reversed { (host, part) } else { (part, host) };
            design.constraints.push((relation, a, b));
        }
    }

    fn contact(&mut self) -> Relation {
        let side = self.one(&Side::ALL);
        match self.rng.u8(..100) {
            0..30 => Relation::OnTopOf,
            30..40 => Relation::Below,
            40..52 => Relation::StandsOn,
            52..60 => Relation::DisplayedOn(self.rng.i32(0..=2)),
            60..75 => Relation::InsetIn(side),
            75..85 => Relation::Inside,
            85..92 => Relation::Adjacent(side),
            _ => Relation::Both(Box::new([Relation::OnTopOf, self.alignment()])),
        }
    }

    fn along(&mut self, axis: Axis) -> Relation {
        let sides: Vec<Side> = Side::ALL.into_iter().filter(|side| side.axis() == axis).collect();
        match self.rng.u8(..6) {
            0..3 if !sides.is_empty() => Relation::At(self.one(&sides), self.one(&[0, 0, 1])),
            3 => Relation::Within(axis),
            4 => Relation::Centered(axis),
            _ => {
                let offset = self.rng.i32(-1..=2);
                Relation::RelativePos(Axis::ALL.map(|each| (each == axis).then_some(offset)))
            }
        }
    }

    fn alignment(&mut self) -> Relation {
        let axis = self.one(&[Axis::X, Axis::Z]);
        match self.rng.u8(..100) {
            0..80 => self.along(axis),
            80..88 => Relation::DistanceApart(self.one(&[0, 1, 1, 2])),
            88..94 => Relation::Same,
            _ => Relation::RelativeSize([Some(self.rng.i32(-2..=0)), None, None]),
        }
    }

    fn target(&mut self, broad_percent: u8) -> String {
        match self.chance(broad_percent) {
            true => self.one(&["volume", "piece", "any"]).into(),
            false => self.targets[self.rng.usize(..self.targets.len())].clone(),
        }
    }

    fn rule(&mut self) -> Rule {
        match self.rng.u8(..100) {
            0..28 => {
                let mut line = |mode, is_contact| {
                    let relation = if is_contact { self.contact() } else { self.alignment() };
                    (relation, self.target(45), mode)
                };
                let mut lines = vec![line(Mode::Fixed, true)];
                let extras =
                    [line(Mode::Opt, true), line(Mode::Fixed, false), line(Mode::Prefer, false)];
                for extra in extras {
                    if self.chance(35) {
                        lines[0].2 = if extra.2 == Mode::Opt { Mode::Opt } else { lines[0].2 };
                        lines.push(extra);
                    }
                }
                Rule::Add(self.kit(false), lines)
            }
            28..46 => Rule::Remove(self.target(8)),
            46..70 => {
                let target = self.target(20);
                Rule::Replace(
                    target,
                    (0..self.one(&[1, 1, 1, 2])).map(|_| self.kit(true)).collect(),
                )
            }
            70..85 => Rule::Colour(self.target(35), self.some(100, COLOURS)),
            _ => {
                let relation = match self.chance(30) {
                    true => self.one(&[Relation::Below, Relation::StandsOn, Relation::OnTopOf]),
                    false => self.alignment(),
                };
                Rule::Relate(relation, self.target(20), self.target(20))
            }
        }
    }
}
