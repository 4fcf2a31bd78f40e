//! The smooth form of each shape of a volume.

use super::{COURSE, Convex, PLATE, Plane, around, corner};
use crate::{
    Axis, Bounds, Construction, Contour, Deck, Form, PLATES_PER_BRICK, Point, RoofEnds, Shape, Side,
};
use glam::{DVec2, DVec3};
use std::f64::consts::{FRAC_PI_2, PI};

/// The chords in a quarter of a circle, and in each side of a bow.
const QUARTER: usize = 12;
const BOW_CHORDS: usize = 8;
/// How far the slopes of an open roof reach in, which is where its gable begins.
const ROOF_SHELL: f64 = 1.0;

/// The solids that a shape in a box is made of. A figure has none but its box.
pub fn of_shape(shape: Shape, bounds: Bounds) -> Vec<Convex> {
    let site = Site::new(bounds);
    let whole = Convex::of_cells(bounds);
    let walls = |bounds: Bounds, thickness: i32| {
        let inset = Point::new(thickness, 0, thickness);
        bounds.without(Bounds { low: bounds.low + inset, high: bounds.high - inset }, Axis::ALL)
    };
    let blocks = |boxes: Vec<Bounds>| boxes.into_iter().map(Convex::of_cells).collect();
    match shape.construction(bounds.size()) {
        Construction::Nothing => Vec::new(),
        Construction::Block | Construction::TiledBlock => vec![whole],
        Construction::Walls { thickness } => blocks(walls(bounds, thickness)),
        Construction::Battlements => {
            let mut wall = bounds;
            wall.high.y = (bounds.high.y - PLATES_PER_BRICK).max(bounds.low.y);
            let tops = Bounds { low: Point { y: bounds.high.y - 1, ..bounds.low }, ..bounds };
            let rim = walls(tops, Construction::PARAPET).into_iter().flat_map(Bounds::cells);
            let merlons =
                rim.filter(|&cell| Construction::is_in_battlements(bounds, cell)).map(|top| {
                    Bounds { low: Point { y: wall.high.y, ..top }, high: top + Point::new(1, 1, 1) }
                });
            blocks(walls(wall, Construction::PARAPET).into_iter().chain(merlons).collect())
        }
        Construction::Corbelled => {
            let flare = |side| Plane {
                through: site.foot(side) + DVec3::Y * COURSE,
                outward: toward(side) * COURSE - DVec3::Y,
            };
            vec![whole.within(Side::ALL.map(flare))]
        }
        Construction::Roof { ends: RoofEnds::Hipped, .. } => {
            vec![whole.within(Side::ALL.map(|side| site.slope(side, site.radius(), 0.0)))]
        }
        Construction::Roof { ridge, ends: RoofEnds::Walled } => {
            vec![whole.within(site.pitch(ridge, 0.0))]
        }
        Construction::Roof { ridge, ends: RoofEnds::Open } => {
            whole.within(site.pitch(ridge, 0.0)).without(&site.pitch(ridge, ROOF_SHELL))
        }
        Construction::Gable { ridge } => vec![whole.within(site.pitch(ridge, ROOF_SHELL))],
        Construction::Hull { bow } => {
            let flared =
                (bounds.size().y / PLATES_PER_BRICK).min(Deck { bounds, bow }.middle_depth() - 1);
            let flare = |side: Plane| Plane {
                through: side.through.with_y(site.low.y + f64::from(flared.max(0)) * COURSE),
                outward: side.outward * COURSE - DVec3::Y,
            };
            let sides = site.boat(bow);
            vec![whole.within(sides.iter().flat_map(|&side| [side, flare(side)]))]
        }
        Construction::Gunwale { bow } => {
            let inner = |side: &Plane| Plane {
                through: side.through - side.outward * f64::from(Construction::PARAPET),
                ..*side
            };
            let sides = site.boat(bow);
            whole.within(sides.clone()).without(&Vec::from_iter(sides.iter().map(inner)))
        }
        Construction::Formed(contour) => site.formed(&Form::new(contour, bounds.size())),
    }
}

fn toward(side: Side) -> DVec3 {
    corner(side.step())
}

/// A box, in studs.
#[derive(Clone, Copy)]
struct Site {
    low: DVec3,
    high: DVec3,
    half: DVec3,
}

impl Site {
    fn new(bounds: Bounds) -> Site {
        let [low, high] = [bounds.low, bounds.high].map(corner);
        Site { low, high, half: (high - low) / 2.0 }
    }

    fn radius(self) -> f64 {
        self.half.x.min(self.half.z)
    }

    fn reach(self, side: Side) -> f64 {
        self.half[side.axis() as usize]
    }

    /// The middle of its bottom.
    fn base(self) -> DVec3 {
        (self.low + self.half).with_y(self.low.y)
    }

    /// The middle of the lower edge of a side.
    fn foot(self, side: Side) -> DVec3 {
        self.base() + toward(side) * self.reach(side)
    }

    /// The plane that rises from `inset` within a side to the top, over a `run`.
    fn slope(self, side: Side, run: f64, inset: f64) -> Plane {
        let outward = toward(side) * 2.0 * self.half.y + DVec3::Y * run;
        Plane { through: self.foot(side) - toward(side) * inset, outward }
    }

    fn pitch(self, ridge: Axis, inset: f64) -> Vec<Plane> {
        let eaves = Side::ALL.into_iter().filter(|side| side.axis() != ridge);
        eaves.map(|side| self.slope(side, self.reach(side), inset)).collect()
    }

    /// The upright sides of a boat, whose bow is two parabolas. Their normals have unit length.
    fn boat(self, bow: Side) -> Vec<Plane> {
        let beam = self.reach(bow.turned(1));
        let length = (2.0 * beam).min(2.0 * self.reach(bow));
        // The stem is a stud wide, as in bricks.
        let point = |flank: Side, at: usize| {
            let share = at as f64 / BOW_CHORDS as f64;
            let aside = beam - (beam - 0.5) * share * share;
            self.foot(bow) - toward(bow) * length * (1.0 - share) + toward(flank) * aside
        };
        let chord = |flank: Side, at: usize| {
            let across = (point(flank, at + 1) - point(flank, at)).cross(DVec3::Y).normalize();
            Plane {
                through: point(flank, at),
                outward: across * across.dot(toward(flank)).signum(),
            }
        };
        let flanks = [bow.turned(1), bow.turned(3)];
        let chords =
            flanks.into_iter().flat_map(|flank| (0..BOW_CHORDS).map(move |at| chord(flank, at)));
        let flat = Side::ALL.map(|side| Plane { through: self.foot(side), outward: toward(side) });
        flat.into_iter().chain(chords).collect()
    }

    /// A round outline at a height, with straight sides if the box is longer than it is wide.
    fn ring(self, y: f64, radius: f64) -> Vec<DVec3> {
        let straight = DVec2::new(self.half.x, self.half.z) - self.radius();
        let point = |quarter: usize, at: usize| {
            let angle = |share: f64| DVec2::from_angle(FRAC_PI_2 * (quarter as f64 + share));
            let flat = angle(at as f64 / QUARTER as f64) * radius + angle(0.5).signum() * straight;
            self.base().with_y(y) + DVec3::new(flat.x, 0.0, flat.y)
        };
        (0..4).flat_map(|quarter| (0..=QUARTER).map(move |at| point(quarter, at))).collect()
    }

    /// A section drawn out along an axis. Its x runs across from the middle, and its y up from the bottom.
    fn drawn_out(self, section: &[DVec2], across: Side) -> Convex {
        let (along, reach) = (toward(across.turned(1)), self.reach(across.turned(1)));
        Convex::prism(section, [-reach, reach], |at, depth| {
            self.base() + toward(across) * at.x + DVec3::Y * at.y + along * depth
        })
    }

    fn formed(self, form: &Form) -> Vec<Convex> {
        let (radius, height) = (self.radius(), 2.0 * self.half.y);
        let [bottom, top] = [self.low.y, self.high.y];
        let across = |along: Axis| if along == Axis::X { Side::Right } else { Side::Front };
        let half_circle =
            || (0..=2 * QUARTER).map(|at| DVec2::from_angle(PI * at as f64 / (2 * QUARTER) as f64));
        match form.contour {
            Contour::Drum { thickness: Some(thickness) } if f64::from(thickness) < radius => {
                let [outer, inner] =
                    [radius, radius - f64::from(thickness)].map(|it| self.ring(0.0, it));
                let stone = |at: usize| {
                    let next = (at + 1) % outer.len();
                    let outline = [outer[at], outer[next], inner[next], inner[at]];
                    Convex::lofted(&[bottom, top].map(|y| outline.map(|it| it.with_y(y)).to_vec()))
                };
                (0..outer.len()).map(stone).collect()
            }
            Contour::Drum { .. } => {
                vec![Convex::lofted(&[bottom, top].map(|y| self.ring(y, radius)))]
            }
            Contour::Cone { top: flat } => {
                let flat = flat.map_or(0.0, |studs| radius.min(f64::from(studs) / 2.0));
                vec![Convex::lofted(&[self.ring(bottom, radius), self.ring(top, flat)])]
            }
            Contour::Dome => {
                let cap = radius.min(height);
                let curve = half_circle().take(QUARTER + 1);
                let rings = curve.map(|way| self.ring(top - cap * (1.0 - way.y), radius * way.x));
                vec![Convex::lofted(&Vec::from_iter(
                    [self.ring(bottom, radius)].into_iter().chain(rings),
                ))]
            }
            Contour::Barrel(along) => {
                let half = DVec2::new(self.reach(across(along)), self.half.y);
                let circle = half_circle().chain(half_circle().map(|way| -way));
                let section = Vec::from_iter(circle.map(|way| (way + DVec2::Y) * half));
                vec![self.drawn_out(&section, across(along))]
            }
            Contour::Wedge(foot) => {
                let reach = self.reach(foot);
                let section = [[reach, 0.0], [-reach, height], [-reach, 0.0]].map(DVec2::from);
                vec![self.drawn_out(&section, foot)]
            }
            Contour::Stairs(foot) => {
                let step = |at: i32| {
                    let mut cell = Point::default();
                    let (axis, length) = (foot.axis(), form.size[foot.axis()]);
                    cell[axis] = if foot.step()[axis] > 0 { at } else { length - 1 - at };
                    let from = DVec2::X * (f64::from(at) - self.reach(foot));
                    let rise = f64::from(form.column(cell).end) * PLATE;
                    self.drawn_out(&super::rectangle(from, from + DVec2::new(1.0, rise)), foot)
                };
                (0..form.size[foot.axis()]).map(step).collect()
            }
            Contour::Arch(along) => {
                let reach = self.reach(across(along));
                let opening = reach - f64::from(form.pier());
                let apex = f64::from(form.lower.last().map_or(0, |tier| tier.top)) * PLATE;
                let rise = apex.min(opening);
                let head = half_circle()
                    .map(|way| DVec2::new(way.x * opening, apex - rise * (1.0 - way.y)));
                let feet = [-opening, opening].map(|x| DVec2::X * x);
                let opening = Vec::from_iter(feet.into_iter().chain(head));
                let parts = around(&opening, DVec2::X * -reach, DVec2::new(reach, height));
                parts.iter().map(|part| self.drawn_out(part, across(along))).collect()
            }
        }
    }
}
