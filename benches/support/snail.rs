//! A mesh of a snail, made as a modeller might: of tubes that overlap, with their ends left open.

use glam::DVec3;
use std::f64::consts::{PI, TAU};
use std::fmt::Write;

const SKIN: [f64; 3] = [0.65, 0.8, 0.15];
const BANDS: [[f64; 3]; 2] = [[0.4, 0.2, 0.08], [0.98, 0.6, 0.1]];

/// For a share of the way along a tube: its middle, its radius and its colour.
type Spine<'a> = &'a dyn Fn(f64) -> (DVec3, f64, [f64; 3]);

/// An OBJ file with colours on its vertices, and about `14 * detail * detail` triangles.
pub fn obj(detail: usize) -> String {
    let rounded = |along: f64| (PI * along).sin().max(0.0).powf(0.4);
    let body = |along: f64| {
        let rise = ((along - 0.62) / 0.38).max(0.0).powi(2);
        let radius = (1.3 + 0.8 * along) * rounded(along);
        (DVec3::new(17.0 * along - 8.5 - 1.5 * rise, 0.45 * radius + 4.6 * rise, 0.0), radius, SKIN)
    };
    let shell = |along: f64| {
        let (angle, size) = (2.6 * TAU * (1.0 - along), 0.13_f64.powf(1.0 - along));
        let middle = DVec3::new(
            -1.6 + 3.4 * size * (angle - 0.9).cos(),
            4.7 + 3.4 * size * (angle - 0.9).sin(),
            2.6 * (1.0 - size) - 0.9,
        );
        (
            middle,
            2.7 * size * (40.0 * (1.0 - along)).min(1.0).sqrt(),
            BANDS[(angle * 1.6) as usize % 2],
        )
    };
    let stalk = |side: f64| {
        move |along: f64| {
            (DVec3::new(6.6 + 1.3 * along, 4.6 + 3.9 * along, side * (0.5 + along)), 0.36, SKIN)
        }
    };
    let eye = |side: f64| {
        move |along: f64| {
            let colour = if along > 0.68 { [0.0; 3] } else { [1.0; 3] };
            (
                DVec3::new(7.9 - 0.85 * (PI * along).cos(), 8.8, side * 1.5),
                0.85 * (PI * along).sin(),
                colour,
            )
        }
    };
    let tubes: [(Spine, usize); 6] = [
        (&body, 1),
        (&shell, 2),
        (&stalk(1.0), 1),
        (&stalk(-1.0), 1),
        (&eye(1.0), 1),
        (&eye(-1.0), 1),
    ];
    let mut text = String::new();
    let mut first = 1;
    for (spine, length) in tubes {
        add_tube(&mut text, spine, [length * detail, detail], first);
        first += (length * detail + 1) * detail;
    }
    text
}

fn add_tube(text: &mut String, spine: Spine, [rings, sides]: [usize; 2], first: usize) {
    for along in (0..=rings).map(|ring| ring as f64 / rings as f64) {
        let (middle, radius, [red, green, blue]) = spine(along);
        let ahead =
            (spine((along + 1e-3).min(1.0)).0 - spine((along - 1e-3).max(0.0)).0).normalize();
        let across = DVec3::Z.reject_from(ahead).normalize();
        for (sin, cos) in (0..sides).map(|side| (TAU * side as f64 / sides as f64).sin_cos()) {
            let DVec3 { x, y, z } = middle + (across * cos + ahead.cross(across) * sin) * radius;
            // Its foot is flat.
            _ = writeln!(text, "v {x:.4} {:.4} {z:.4} {red} {green} {blue}", y.max(0.0));
        }
    }
    for (ring, side) in (0..rings).flat_map(|ring| (0..sides).map(move |side| (ring, side))) {
        let [a, b] = [side, (side + 1) % sides].map(|side| first + ring * sides + side);
        _ = writeln!(text, "f {a} {b} {} {}", b + sides, a + sides);
    }
}
