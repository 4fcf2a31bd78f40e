//! Kits that hold on to the side of their host, because one brick can lie in both.

use super::Stop;
use super::case::{Relation, Shape};
use super::geometry::{Body, Form, Scene};
use super::plan::Plan;
use solus_bricks::{Axis, Bounds, Point, Side};

impl Plan<'_> {
    /// Lets those kits bond that an outcome of this cost skips, or denies a `prefer` line.
    pub fn allow_bonds(&mut self, cost: &[usize]) -> Result<(), Stop> {
        let (skipped, unmet) = cost[1..].split_at(self.kits.len());
        let wanting = (0..self.kits.len()).filter(|&kit| skipped[kit] + unmet[kit] > 0);
        let is_volume = |&focus: &usize| {
            let first = self.lineage(focus).last().unwrap();
            matches!(self.members[first].form, Some(Form::Volume(_)))
        };
        self.bonding = wanting.filter_map(|kit| self.kits[kit]).filter(is_volume).collect();
        self.bonding = self
            .bonding
            .iter()
            .copied()
            .filter(|&it| !self.sidelong_hosts(it).is_empty())
            .collect();
        // Colours are picked after places here, so a bond cannot depend on the pick.
        let has_options = self.present().any(|member| self.members[member].paint.0.len() > 1);
        if has_options && !self.bonding.is_empty() { Err(Stop::Unspecified) } else { Ok(()) }
    }

    /// The groups that a focus is `adjacent` to, or is lined up with on every axis.
    fn sidelong_hosts(&self, focus: usize) -> Vec<usize> {
        use Relation::*;
        let is_host = |&host: &usize| {
            let links = self.links.iter().filter(|link| (link.a, link.b) == (focus, host));
            let mut relations = links.map(|link| &link.relation);
            let lines_up = |axis| {
                let mut each = relations.clone();
                each.any(|it| {
                    matches!(it, At(..) | Within(_) | Centered(_) | RelativePos(_))
                        && it.bounds(axis)
                })
            };
            Axis::ALL.into_iter().all(lines_up) || relations.any(|it| matches!(it, Adjacent(_)))
        };
        self.present()
            .filter(|&member| self.members[member].kit.is_none())
            .filter(is_host)
            .collect()
    }
}

impl Body {
    fn has_plain_brick(&self, cell: Point) -> bool {
        self.fills(cell)
            && match self.form {
                Form::Volume(Shape::Solid | Shape::Hollow(_)) => true,
                Form::Volume(Shape::Tiled) => cell.y < self.bounds.high.y - 1,
                _ => false,
            }
    }
}

impl Scene<'_> {
    pub fn is_bonded(&self, focus: usize) -> bool {
        let on_a_side = |host| Side::ALL.into_iter().any(|side| self.bonds(focus, host, side));
        self.plan.bonding.contains(&focus)
            && self.plan.sidelong_hosts(focus).into_iter().any(on_a_side)
    }

    fn colour(&self, member: usize) -> &str {
        self.plan.members[member].paint.0.first().unwrap_or(&"light_bluish_grey")
    }

    /// Whether `a` holds on to that side of `b`.
    fn bonds(&self, a: usize, b: usize, side: Side) -> bool {
        let holds_by = |own: usize, other: usize, outward: Side, hides: bool| {
            let (body, step) = (&self.bodies[own], outward.step());
            let around = Side::ALL.map(Side::step).into_iter().filter(|&it| it != step);
            let around = around.chain([Point::new(0, 1, 0), Point::new(0, -1, 0)]);
            let is_joint = |cell: Point| {
                body.has_plain_brick(cell)
                    && !body.bounds.contains(cell + step)
                    && self.bodies[other].has_plain_brick(cell + step)
                    && !self.bodies[other].bounds.contains(cell)
                    && (!hides || around.clone().all(|by| body.has_plain_brick(cell + by)))
            };
            let is_thin = body.form == Form::Volume(Shape::Hollow(1));
            !(hides && is_thin)
                && body.bounds.cells().any(is_joint)
                && self.is_whole_behind(own, other, outward, i32::from(hides))
                && self.is_whole_behind(other, own, outward.turned(2), 0)
        };
        // Each row of a single layer of plates has to reach the host, clear of a margin.
        let is_held = |margin: i32| {
            let [own, host] = [a, b].map(|member| self.bodies[member].bounds);
            let axis = side.turned(1).axis();
            own.size().y > 1
                || (self.bodies[a].form == Form::Volume(Shape::Solid)
                    && own.low[axis] >= host.low[axis] + margin
                    && own.high[axis] <= host.high[axis] - margin)
        };
        (self.colour(a) == self.colour(b) && is_held(0) && holds_by(b, a, side, false))
            || (is_held(1) && holds_by(b, a, side, true))
            || holds_by(a, b, side.turned(2), true)
    }

    /// Whether `own` has no hole within the margin of where `other` lies against it, and no third
    /// volume of another colour right there.
    fn is_whole_behind(&self, own: usize, other: usize, outward: Side, margin: i32) -> bool {
        let behind = |margin: i32| {
            let Bounds { low, high } = self.bodies[other].bounds;
            let by = Point::new(margin, margin, margin);
            let mut region = Bounds { low: low - by, high: high + by };
            let axis = outward.axis();
            (region.low[axis], region.high[axis]) = match outward.step()[axis] {
                1 => (low[axis] - 1 - margin, low[axis]),
                _ => (high[axis], high[axis] + 1 + margin),
            };
            region
        };
        self.plan.present().filter(|&third| third != own && third != other).all(|third| {
            let body = &self.bodies[third];
            let is_hole = self.is_set_in(third, own, self.bodies.len())
                && body.bounds.intersection(behind(margin)).is_some()
                && (self
                    .settings(third)
                    .any(|(how, host)| host == own && *how != Relation::Inside)
                    || matches!(
                        body.form,
                        Form::Piece(..) | Form::Volume(Shape::Opening | Shape::Tiled)
                    ));
            let recolours = matches!(body.form, Form::Volume(_))
                && self.colour(third) != self.colour(own)
                && behind(0).cells().any(|cell| body.fills(cell));
            !is_hole && !recolours
        })
    }
}
