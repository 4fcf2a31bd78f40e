//! Keeps unlike faces from flickering where they overlap.
//!
//! Faces are one stud thick, so at a corner the end of each lies in the plane of the next. Where
//! their materials differ, the ends draw back by a hair, and the tops take different heights.

use crate::evaluate::TINY;
use crate::scope::Role;
use crate::solid::{Solid, Taper, Terminal, polygon};
use glam::{DAffine3, DVec3, I64Vec2};
use solus_bricks::Material;
use std::collections::HashMap;

/// In studs: enough for a depth buffer, and too little to see.
const HAIR: f64 = 0.004;

/// The faces that have an upright edge at one point of the plan.
struct Meeting<'a> {
    first: &'a Terminal,
    has_angle: bool,
    has_contrast: bool,
}

pub(super) struct Corners<'a> {
    meetings: HashMap<I64Vec2, Meeting<'a>>,
    scale: f64,
}

fn material(terminal: &Terminal) -> Option<&Material> {
    terminal.finish.as_ref().map(|finish| &*finish.material)
}

fn direction(terminal: &Terminal) -> DVec3 {
    terminal.frame.matrix3.x_axis.normalize_or_zero()
}

/// The outer corners of a plain face, anticlockwise from the front left.
fn outer_corners(terminal: &Terminal, scale: f64) -> impl Iterator<Item = I64Vec2> {
    let is_slab = || (terminal.frame.matrix3.z_axis.length() * scale - 1.0).abs() < TINY;
    let count = match (&terminal.solid, terminal.role) {
        (Solid::Tapered(Taper::BOX), Role::Side) => 2,
        (Solid::Tapered(Taper::BOX), Role::Top) if is_slab() => 4,
        _ => 0,
    };
    (0..count).map(move |number| {
        let corner = terminal.frame.transform_point3((polygon(4, number) / 2.0).extend(0.0));
        (corner.truncate() * scale / HAIR).round().as_i64vec2()
    })
}

impl Corners<'_> {
    pub fn of(terminals: &[Terminal], scale: f64) -> Corners<'_> {
        let mut meetings = HashMap::new();
        for terminal in terminals {
            for corner in outer_corners(terminal, scale) {
                let new = Meeting { first: terminal, has_angle: false, has_contrast: false };
                let meeting = meetings.entry(corner).or_insert(new);
                meeting.has_contrast |= material(meeting.first) != material(terminal);
                meeting.has_angle |= meeting.first.role != terminal.role
                    || direction(meeting.first).dot(direction(terminal)).abs() < 0.999;
            }
        }
        meetings.retain(|_, meeting| meeting.has_angle && meeting.has_contrast);
        Corners { meetings, scale }
    }

    /// The terminal's frame, drawn back from the corners at which it would flicker.
    pub fn frame(&self, terminal: &Terminal) -> DAffine3 {
        let mut flickers = [false; 4];
        for (number, corner) in outer_corners(terminal, self.scale).enumerate() {
            flickers[number] = self.meetings.contains_key(&corner);
        }
        if !flickers.contains(&true) {
            return terminal.frame;
        }
        // How far the low and the high end of each axis move inward, in hairs.
        let (low, high) = if terminal.role == Role::Top {
            (DVec3::new(2.0, 2.0, 0.0), DVec3::new(2.0, 2.0, -2.0))
        } else {
            let is_raised = direction(terminal).x.abs() > direction(terminal).y.abs();
            let [left, right, raised] = [flickers[0], flickers[1], is_raised].map(f64::from);
            (DVec3::X * left, DVec3::new(right, 0.0, -raised))
        };
        let axes = terminal.frame.matrix3;
        let size = DVec3::new(axes.x_axis.length(), axes.y_axis.length(), axes.z_axis.length());
        let hair = (HAIR / self.scale / size).min(DVec3::splat(0.1));
        let shift = ((low - high) * hair / 2.0).with_z(0.0);
        terminal.frame
            * DAffine3::from_translation(shift)
            * DAffine3::from_scale(1.0 - (low + high) * hair)
    }
}
