//! A group as boxes of material, and the ways in which two groups hold on to each other.

use solus_bricks::{
    Axis, Bounds, Construction, Deck, Form, Group, Kind, PLATES_PER_BRICK, Point, Sketch,
};

const UP: Point = Point::new(0, 1, 0);
/// The boxes beside a hole then keep their full height, by which a bond is judged.
const SIDES_FIRST: [Axis; 3] = [Axis::X, Axis::Z, Axis::Y];

#[derive(Clone, Default)]
pub(super) struct Body {
    bounds: Bounds,
    material: Vec<Bounds>,
    /// The cells above it that its studs reach into.
    studs: Vec<Bounds>,
    /// Its cells that take a stud from below.
    sockets: Vec<Bounds>,
    is_volume: bool,
    /// Whether its top is tiles or slopes wherever nothing was built on it.
    is_smooth: bool,
}

impl Body {
    /// The body of a sketch's group, less the holes that are cut out of it.
    pub fn new(group: &Group, sketch: &Sketch, holes: &[Bounds]) -> Body {
        let bounds = group.bounds();
        let shape = match &group.kind {
            Kind::Volume(shape) => *shape,
            Kind::Piece { entry, facing } => {
                let Some(entry) = sketch.library.get(entry) else { return Body::default() };
                let cell = |low: Point| Bounds::new(low, Point::new(1, 1, 1));
                let studs = entry.stud_cells(group.position, *facing).into_iter();
                let sockets = entry.socket_cells(group.position, *facing).into_iter();
                return Body {
                    bounds,
                    material: vec![bounds],
                    studs: studs.map(|low| cell(low + UP)).collect(),
                    sockets: sockets.map(cell).collect(),
                    ..Body::default()
                };
            }
        };
        let construction = shape.construction(group.size);
        let mut material: Vec<Bounds> = match &group.figure {
            Some(figure) => figure.blocks(group.position).map(|(block, _)| block).collect(),
            None => shape.material(group.size).map(|it| it.shifted(group.position)).collect(),
        };
        let mut sockets = None;
        let mut studded = None;
        let mut is_smooth = false;
        match construction {
            Construction::Nothing
            | Construction::Block
            | Construction::Walls { .. }
            | Construction::Battlements => {}
            Construction::TiledBlock | Construction::Roof { .. } | Construction::Gable { .. } => {
                is_smooth = true;
            }
            Construction::Corbelled => {
                let inward = Point::new(1, 0, 1);
                let bearing = Bounds { low: bounds.low + inward, high: bounds.high - inward };
                let middle = Bounds { low: bearing.low + inward, high: bearing.high - inward };
                sockets = Some(bearing.without(middle, SIDES_FIRST));
            }
            Construction::Hull { bow } => {
                let deck = Deck { bounds, bow };
                material = deck.slices().collect();
                sockets = Some(columns(bounds, |cell| deck.depth(cell) == deck.middle_depth()));
            }
            Construction::Gunwale { bow } => {
                let deck = Deck { bounds, bow };
                material = columns(bounds, |cell| deck.is_rim(cell));
            }
            Construction::Formed(contour) => {
                let form = Form::new(contour, group.size);
                let placed = |patches: Vec<Bounds>| {
                    Some(Vec::from_iter(patches.iter().map(|it| it.shifted(group.position))))
                };
                (studded, sockets) = (placed(form.studs()), placed(form.sockets()));
            }
        }
        for &hole in holes {
            for boxes in [&mut material].into_iter().chain(&mut sockets).chain(&mut studded) {
                *boxes = boxes.iter().flat_map(|&block| block.without(hole, SIDES_FIRST)).collect();
            }
        }
        let above = |&Bounds { low, high }: &Bounds| Bounds {
            low: Point { y: high.y, ..low },
            high: high + UP,
        };
        Body {
            bounds,
            studs: studded.as_ref().unwrap_or(&material).iter().map(above).collect(),
            sockets: sockets.unwrap_or_else(|| material.clone()),
            material,
            is_volume: true,
            is_smooth,
        }
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    /// The number of its cells. An opening has none.
    pub fn cells(&self) -> u64 {
        self.material.iter().map(|block| block.volume()).sum()
    }

    pub fn is_volume(&self) -> bool {
        self.is_volume
    }

    pub fn shift(&mut self, by: Point) {
        let all = self.material.iter_mut().chain(&mut self.studs).chain(&mut self.sockets);
        all.chain([&mut self.bounds]).for_each(|each| *each = each.shifted(by));
    }

    /// Whether bricks can join the two: by studs, or by running on from one volume into the other.
    pub fn is_joined_to(&self, other: &Body) -> bool {
        let is_bonded = |a: Bounds, b: Bounds| {
            let is_wall_to_wall = !self.is_smooth
                && !other.is_smooth
                && shared(a, b, Axis::Y) >= PLATES_PER_BRICK
                && are_in_contact(a, b);
            is_wall_to_wall || a.intersection(b).is_some()
        };
        self.carries(other)
            || other.carries(self)
            || (self.is_volume && other.is_volume && self.any_pair(other, is_bonded))
    }

    /// Whether one of its studs reaches into the other.
    pub fn carries(&self, other: &Body) -> bool {
        let near = self.studs.iter().filter(|stud| stud.intersection(other.bounds).is_some());
        near.into_iter().any(|stud| other.sockets.iter().any(|it| it.intersection(*stud).is_some()))
    }

    /// Whether the other stands on it with its very bottom, and not by an overhang or a lintel.
    pub fn is_underfoot_of(&self, other: &Body) -> bool {
        let floor = other.bounds.low.y;
        self.any_pair(other, |own, theirs| {
            own.high.y == floor && theirs.low.y == floor && are_in_contact(own, theirs)
        })
    }

    /// Whether what comes down on it can be pressed onto its studs.
    pub fn can_catch(&self, other: &Body) -> bool {
        !self.is_smooth && self.carries(other)
    }

    /// Whether they share a face or more, joined or not.
    pub fn touches(&self, other: &Body) -> bool {
        self.any_pair(other, are_in_contact)
    }

    /// Whether some of its material is within a box.
    pub fn reaches_into(&self, bounds: Bounds) -> bool {
        self.material.iter().any(|block| block.intersection(bounds).is_some())
    }

    /// How far it can come down before it meets the other, if it ever does. That is less than
    /// nothing if they overlap already.
    pub fn clearance_over(&self, other: &Body) -> Option<i32> {
        let is_in_the_way = |upper: Bounds, lower: Bounds| {
            let is_in_line = [Axis::X, Axis::Z].iter().all(|&axis| shared(upper, lower, axis) > 0);
            is_in_line && lower.low.y < upper.high.y
        };
        let below = other.material.iter().filter(|&&lower| is_in_the_way(self.bounds, lower));
        let gaps = below.flat_map(|&lower| {
            let over = self.material.iter().filter(move |&&upper| is_in_the_way(upper, lower));
            over.map(move |upper| upper.low.y - lower.high.y)
        });
        is_in_the_way(self.bounds, other.bounds).then(|| gaps.min()).flatten()
    }

    /// Whether some box of each passes a test that only boxes in contact can pass.
    fn any_pair(&self, other: &Body, test: impl Fn(Bounds, Bounds) -> bool) -> bool {
        let near = self.material.iter().filter(|&&own| are_in_contact(own, other.bounds));
        are_in_contact(self.bounds, other.bounds)
            && near.into_iter().any(|&own| other.material.iter().any(|&theirs| test(own, theirs)))
    }
}

/// Whether two boxes share a face or some cells. An edge is not enough.
pub(super) fn are_in_contact(a: Bounds, b: Bounds) -> bool {
    let lengths = Axis::ALL.map(|axis| shared(a, b, axis));
    lengths.iter().all(|&length| length >= 0) && lengths.iter().filter(|&&it| it == 0).count() < 2
}

/// The length that two boxes share along an axis; less than nothing if there is a gap.
fn shared(a: Bounds, b: Bounds, axis: Axis) -> i32 {
    a.high[axis].min(b.high[axis]) - a.low[axis].max(b.low[axis])
}

/// The upright columns of a box whose lowest cell passes a test.
fn columns(bounds: Bounds, is_filled: impl Fn(Point) -> bool) -> Vec<Bounds> {
    let floor = Bounds::new(bounds.low, Point { y: 1, ..bounds.size() });
    let column = |foot: Point| Bounds::new(foot, Point::new(1, bounds.size().y, 1));
    floor.cells().filter(|&cell| is_filled(cell)).map(column).collect()
}
