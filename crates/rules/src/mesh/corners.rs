//! Keeps unlike faces from flickering where they overlap.
//!
//! Faces are one stud thick, so at a corner the end of each lies in the plane of the next. Where
//! their materials differ, the ends draw back by a depth bias, and the tops take different heights.

use crate::number::TINY;
use crate::polygon;
use crate::scope::ScopeKind;
use crate::solid::{Solid, Taper, Terminal};
use glam::{DAffine3, DVec3, I64Vec2};
use solus_bricks::Material;
use std::collections::HashMap;

/// In studs: enough for a depth buffer, and too little to see.
const DEPTH_BIAS: f64 = 0.004;
/// The largest share of its size by which a thin face moves.
const MOST_BIAS: f64 = 0.1;
/// The cosine of the angle below which two faces run on in one line.
const PARALLEL: f64 = 0.999;

/// The faces that have an upright edge at one point of the plan.
struct Junction<'a> {
    first: &'a Terminal,
    has_angle: bool,
    has_contrast: bool,
}

pub(super) struct Corners<'a> {
    junctions: HashMap<I64Vec2, Junction<'a>>,
    scale: f64,
}

fn material(terminal: &Terminal) -> Option<&Material> {
    terminal.shape_material.as_ref().map(|shape_material| &*shape_material.material)
}

fn direction(terminal: &Terminal) -> DVec3 {
    terminal.frame.matrix3.x_axis.normalize_or_zero()
}

/// The outer corners of a plain face, anticlockwise from the front left.
fn outer_corners(terminal: &Terminal, scale: f64) -> impl Iterator<Item = I64Vec2> {
    let is_slab = || (terminal.frame.matrix3.z_axis.length() * scale - 1.0).abs() < TINY;
    let count = match (&terminal.solid, terminal.scope_kind) {
        (Solid::Tapered(Taper::BOX), ScopeKind::Side) => 2,
        (Solid::Tapered(Taper::BOX), ScopeKind::Top) if is_slab() => 4,
        _ => 0,
    };
    (0..count).map(move |number| {
        let corner =
            terminal.frame.transform_point3((polygon::corner(4, number) / 2.0).extend(0.0));
        (corner.truncate() * scale / DEPTH_BIAS).round().as_i64vec2()
    })
}

impl Corners<'_> {
    pub fn of(terminals: &[Terminal], scale: f64) -> Corners<'_> {
        let mut junctions = HashMap::new();
        for terminal in terminals {
            for corner in outer_corners(terminal, scale) {
                let new = Junction { first: terminal, has_angle: false, has_contrast: false };
                let junction = junctions.entry(corner).or_insert(new);
                junction.has_contrast |= material(junction.first) != material(terminal);
                junction.has_angle |= junction.first.scope_kind != terminal.scope_kind
                    || direction(junction.first).dot(direction(terminal)).abs() < PARALLEL;
            }
        }
        junctions.retain(|_, junction| junction.has_angle && junction.has_contrast);
        Corners { junctions, scale }
    }

    /// The terminal's frame, drawn back from the corners at which it would flicker.
    pub fn frame(&self, terminal: &Terminal) -> DAffine3 {
        let mut flickers = [false; 4];
        for (number, corner) in outer_corners(terminal, self.scale).enumerate() {
            flickers[number] = self.junctions.contains_key(&corner);
        }
        if !flickers.contains(&true) {
            return terminal.frame;
        }
        // How far the low and the high end of each axis move inward, in biases.
        let (low, high) = if terminal.scope_kind == ScopeKind::Top {
            (DVec3::new(2.0, 2.0, 0.0), DVec3::new(2.0, 2.0, -2.0))
        } else {
            let is_raised = direction(terminal).x.abs() > direction(terminal).y.abs();
            let [left, right, raised] = [flickers[0], flickers[1], is_raised].map(f64::from);
            (DVec3::X * left, DVec3::new(right, 0.0, -raised))
        };
        let axes = terminal.frame.matrix3;
        let size = DVec3::new(axes.x_axis.length(), axes.y_axis.length(), axes.z_axis.length());
        let bias = (DEPTH_BIAS / self.scale / size).min(DVec3::splat(MOST_BIAS));
        let shift = ((low - high) * bias / 2.0).with_z(0.0);
        terminal.frame
            * DAffine3::from_translation(shift)
            * DAffine3::from_scale(1.0 - (low + high) * bias)
    }
}
