//! Plain bricks on the grid, as an assembly.

use solus_forces::{Assembly, Face, Studs};

pub const BRICK: f64 = 1.2;

/// Its lowest corner and its size, in studs and bricks, and its grams.
#[derive(Clone, Copy, Debug)]
pub struct Brick {
    pub low: [i32; 3],
    pub size: [i32; 3],
    pub grams: f64,
}

impl Brick {
    pub fn new(low: [i32; 3], [x, z]: [i32; 2], grams: f64) -> Brick {
        Brick { low, size: [x, 1, z], grams }
    }

    pub fn centre(&self) -> [f64; 3] {
        in_studs([0, 1, 2].map(|it| f64::from(2 * self.low[it] + self.size[it]) / 2.0))
    }

    pub fn is_narrow(&self) -> bool {
        self.size[0] == 1 || self.size[2] == 1
    }

    /// The corners of what the two boxes share, which may be a face.
    pub fn shared(&self, other: &Brick) -> Option<[[i32; 3]; 2]> {
        let low = [0, 1, 2].map(|it| self.low[it].max(other.low[it]));
        let high =
            [0, 1, 2].map(|it| (self.low[it] + self.size[it]).min(other.low[it] + other.size[it]));
        (0..3).all(|it| low[it] <= high[it]).then_some([low, high])
    }

    /// The axis along which `other` lies against it, further on, and the corners of that face.
    pub fn face(&self, other: &Brick) -> Option<(usize, [[f64; 3]; 2])> {
        let [low, high] = self.shared(other)?;
        let [axis] = Vec::from_iter((0..3).filter(|&it| low[it] == high[it]))[..] else {
            return None;
        };
        (self.low[axis] < other.low[axis])
            .then(|| (axis, [low, high].map(|it| in_studs(it.map(f64::from)))))
    }

    /// Where it would meet the ground.
    pub fn sole(&self) -> [[f64; 3]; 2] {
        let [x, y, z] = self.low;
        [self.low, [x + self.size[0], y, z + self.size[2]]].map(|it| in_studs(it.map(f64::from)))
    }
}

fn in_studs([x, y, z]: [f64; 3]) -> [f64; 3] {
    [x, y * BRICK, z]
}

fn face(axis: usize, [low, high]: [[f64; 3]; 2]) -> Face {
    let along = |axis: usize, length: f64| [0, 1, 2].map(|it| f64::from(it == axis) * length);
    let half_side = |turn: usize| (axis + turn) % 3;
    Face {
        centre: [0, 1, 2].map(|it| (low[it] + high[it]) / 2.0),
        half_sides: [1, 2].map(half_side).map(|it| along(it, (high[it] - low[it]) / 2.0)),
        normal: along(axis, 1.0),
    }
}

pub fn assembly(bricks: &[Brick]) -> Assembly {
    let mut assembly = Assembly::default();
    for brick in bricks {
        let (piece, sole) =
            (assembly.add_piece(brick.grams, brick.centre()), face(1, brick.sole()));
        assembly.add_sole(piece, sole, Some(Studs::filling(sole, brick.is_narrow())));
    }
    for (a, first) in bricks.iter().enumerate() {
        for (b, second) in bricks.iter().enumerate() {
            match first.face(second) {
                Some((1, it)) => {
                    assembly.add_studs(a, b, Studs::filling(face(1, it), second.is_narrow()))
                }
                Some((axis, it)) => assembly.add_face(a, b, face(axis, it)),
                None => {}
            }
        }
    }
    assembly
}

/// Bricks in one piece, each pressed on or under an earlier one. Some are very heavy.
pub fn random(random: &mut fastrand::Rng, count: usize) -> Vec<Brick> {
    let mut bricks = vec![Brick::new([0, 0, 0], [6, 6], 30.0)];
    while bricks.len() < count {
        let host = bricks[random.usize(..bricks.len())];
        let mut size = [random.i32(1..=2), random.i32(1..=8)];
        random.shuffle(&mut size);
        let x = host.low[0] + random.i32(1 - size[0]..host.size[0]);
        let z = host.low[2] + random.i32(1 - size[1]..host.size[2]);
        let y = host.low[1] + if random.u8(..4) == 0 { -1 } else { 1 };
        let grams = f64::from(size[0] * size[1]) * if random.u8(..6) == 0 { 6.0 } else { 0.3 };
        let brick = Brick::new([x, y, z], size, grams);
        let collides = |other: &Brick| {
            brick.shared(other).is_some_and(|[low, high]| (0..3).all(|it| low[it] < high[it]))
        };
        if y >= 0 && !bricks.iter().any(collides) {
            bricks.push(brick);
        }
    }
    bricks
}
