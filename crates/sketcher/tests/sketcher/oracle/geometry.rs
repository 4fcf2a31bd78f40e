//! What the relations mean for placed groups, cell by cell.

use super::case::{Relation, Shape};
use super::library::Entry;
use super::plan::Plan;
use solus_bricks::{Axis, Bounds, Point, Side};

const UP: Point = Point::new(0, 1, 0);
/// Further than any group of a random case reaches.
const FAR: i32 = 1000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Piece(&'static Entry, Side),
    Volume(Shape),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Body {
    pub form: Form,
    pub bounds: Bounds,
}

/// A group's line in a look.
pub fn line(name: &str, form: &str, bounds: Bounds, colour: &str) -> String {
    let colour = if form == "opening" || form.ends_with("plain") { "" } else { colour };
    format!("{name}: {form} at {} size {} {colour}", bounds.low, bounds.size())
}

pub fn across(axis: Axis) -> Axis {
    if axis == Axis::X { Axis::Z } else { Axis::X }
}

fn is_high(side: Side) -> bool {
    matches!(side, Side::Front | Side::Right)
}

impl Body {
    fn is_piece(&self) -> bool {
        matches!(self.form, Form::Piece(..))
    }

    /// How many cells lie between the cell and the nearer face on that axis.
    fn depth(&self, cell: Point, axis: Axis) -> i32 {
        (cell[axis] - self.bounds.low[axis]).min(self.bounds.high[axis] - 1 - cell[axis])
    }

    fn walls(&self) -> i32 {
        if let Form::Volume(Shape::Hollow(thickness)) = self.form { thickness } else { 0 }
    }

    pub fn fills(&self, cell: Point) -> bool {
        self.bounds.contains(cell)
            && match self.form {
                Form::Piece(..) | Form::Volume(Shape::Solid | Shape::Tiled) => true,
                Form::Volume(Shape::Opening) => false,
                Form::Volume(Shape::Hollow(thickness)) => {
                    self.depth(cell, Axis::X).min(self.depth(cell, Axis::Z)) < thickness
                }
                Form::Volume(Shape::GableRoof(ridge)) => {
                    self.depth(cell, across(ridge)) >= (cell.y - self.bounds.low.y) / 3
                }
            }
    }

    fn fills_some(&self, region: Bounds) -> bool {
        let shared = self.bounds.intersection(region);
        shared.is_some_and(|shared| shared.cells().any(|cell| self.fills(cell)))
    }

    fn in_patch(&self, cell: Point, facing: Side, patches: &[[i32; 4]]) -> bool {
        let Point { mut x, mut z, .. } = cell - self.bounds.low;
        let mut size = self.bounds.size();
        for _ in 0..facing as usize {
            (x, z, size.x, size.z) = (z, size.x - 1 - x, size.z, size.x);
        }
        patches.iter().any(|&[from_x, from_z, length, width]| {
            (from_x..from_x + length).contains(&x) && (from_z..from_z + width).contains(&z)
        })
    }

    pub fn has_stud(&self, cell: Point) -> bool {
        (self.fills(cell) && cell.y == self.bounds.high.y - 1)
            && match self.form {
                Form::Piece(entry, facing) => self.in_patch(cell, facing, entry.studs),
                Form::Volume(shape) => matches!(shape, Shape::Solid | Shape::Hollow(_)),
            }
    }

    pub fn has_socket(&self, cell: Point) -> bool {
        (self.fills(cell) && cell.y == self.bounds.low.y)
            && match self.form {
                Form::Piece(entry, facing) => self.in_patch(cell, facing, entry.sockets),
                Form::Volume(_) => true,
            }
    }

    fn layer(&self, y: i32) -> impl Iterator<Item = Point> + use<> {
        let Bounds { low, high } = self.bounds;
        Bounds { low: Point { y, ..low }, high: Point { y: y + 1, ..high } }.cells()
    }

    /// Whether it looks as it would with that heading.
    fn heads(&self, side: Side) -> bool {
        let Form::Piece(entry, facing) = self.form else { return true };
        (facing as usize).abs_diff(side as usize).is_multiple_of(4 / entry.symmetry)
    }
}

/// The part of a relation that the two boxes decide along one axis. It only prunes the search,
/// except for the relations that ask no more.
pub fn holds_along(relation: &Relation, axis: Axis, a: &Body, b: &Body) -> bool {
    use Relation::*;
    let low = a.bounds.low[axis] - b.bounds.low[axis];
    let high = b.bounds.high[axis] - a.bounds.high[axis];
    let after = a.bounds.low[axis] - b.bounds.high[axis];
    let before = b.bounds.low[axis] - a.bounds.high[axis];
    let margin = low.min(high);
    let upright = axis == Axis::Y;
    let inward = |side| if is_high(side) { high } else { low };
    match *relation {
        OnTopOf | StandsOn | DisplayedOn(_) if upright => after == 0,
        Below if upright => before == 0,
        Adjacent(side) if side.axis() == axis => (if is_high(side) { after } else { before }) == 0,
        OnTopOf | StandsOn | DisplayedOn(_) | Below | Adjacent(_) => after < 0 && before < 0,
        At(side, most) if side.axis() == axis => (0..=most).contains(&inward(side)),
        InsetIn(side) if side.axis() == axis => inward(side) == 0,
        InsetIn(_) | Inside if upright => margin >= 0,
        InsetIn(_) => margin >= b.walls().max(1),
        Inside => margin >= b.walls(),
        Within(along) if along == axis => margin >= 0,
        Centered(along) if along == axis => low == high,
        RelativePos(offsets) => offsets[axis as usize].is_none_or(|offset| low == offset),
        Mirror(along, _) if along != axis => low == 0,
        _ => true,
    }
}

/// A plan with every present member in its place.
pub struct Scene<'a> {
    pub plan: &'a Plan<'a>,
    pub bodies: &'a [Body],
}

impl Scene<'_> {
    pub fn is_sound(&self) -> bool {
        let Scene { plan, .. } = self;
        let apart = |a| plan.present().all(|b| a == b || !self.collides(a, b));
        plan.links.iter().all(|link| self.holds(&link.relation, link.a, link.b))
            && plan.present().all(apart)
            && plan.present().filter_map(|m| plan.members[m].kit).all(|kit| self.is_joined(kit))
    }

    fn holds(&self, relation: &Relation, a: usize, b: usize) -> bool {
        let first = &self.bodies[a];
        let second = &self.bodies[b];
        Axis::ALL.iter().all(|&axis| holds_along(relation, axis, first, second))
            && match *relation {
                Relation::OnTopOf => self.studs_join(a, b),
                Relation::Below => self.studs_join(b, a),
                Relation::StandsOn => self.stands(a, b),
                Relation::DisplayedOn(studs) => self.stands(a, b) && self.is_in_view(a, studs),
                Relation::InsetIn(side) => {
                    let lenders =
                        self.plan.lineage(a).take(if first.is_piece() { 1 } else { usize::MAX });
                    lenders.map(|member| self.bodies[member].form).all(|form| match form {
                        Form::Piece(_, facing) => facing == side,
                        Form::Volume(_) => true,
                    })
                }
                Relation::DistanceApart(least) => {
                    let a = first.bounds;
                    let b = second.bounds;
                    let gap = |axis| (a.low[axis] - b.high[axis]).max(b.low[axis] - a.high[axis]);
                    Axis::ALL.iter().map(|&axis| gap(axis).max(0)).sum::<i32>() >= least
                }
                Relation::Mirror(axis, about) => {
                    let middle = self.bodies[about].bounds;
                    let turned = |side: Side| side.turned(if side.axis() == axis { 2 } else { 0 });
                    first.bounds.low[axis] + second.bounds.high[axis]
                        == middle.low[axis] + middle.high[axis]
                        && match second.form {
                            Form::Piece(_, facing) => first.heads(turned(facing)),
                            Form::Volume(_) => true,
                        }
                }
                _ => true,
            }
    }

    /// The members that `a` is directly set in.
    pub fn settings(&self, a: usize) -> impl Iterator<Item = (&Relation, usize)> {
        let links = self.plan.links.iter().filter(move |link| link.a == a);
        links
            .map(|link| (&link.relation, link.b))
            .filter(|(relation, _)| matches!(relation, Relation::InsetIn(_) | Relation::Inside))
    }

    pub fn is_set_in(&self, a: usize, b: usize, steps: usize) -> bool {
        steps > 0
            && self.settings(a).any(|(_, host)| host == b || self.is_set_in(host, b, steps - 1))
    }

    fn is_cut(&self, volume: usize, cell: Point) -> bool {
        let cuts = |cutter: usize| {
            let body = &self.bodies[cutter];
            body.bounds.contains(cell)
                && match body.form {
                    Form::Volume(Shape::Solid) => false,
                    Form::Piece(..) | Form::Volume(Shape::Opening | Shape::Tiled) => {
                        self.is_set_in(cutter, volume, self.bodies.len())
                    }
                    Form::Volume(_) => (self.settings(cutter))
                        .any(|(how, host)| host == volume && *how != Relation::Inside),
                }
        };
        !self.bodies[volume].is_piece() && self.plan.present().any(cuts)
    }

    fn studs_join(&self, upper: usize, lower: usize) -> bool {
        let a = &self.bodies[upper];
        let b = &self.bodies[lower];
        a.layer(a.bounds.low.y).any(|cell| {
            (a.has_socket(cell) && b.has_stud(cell - UP))
                && !(self.is_cut(upper, cell) || self.is_cut(lower, cell - UP))
        })
    }

    fn stands(&self, upper: usize, lower: usize) -> bool {
        let a = &self.bodies[upper];
        let b = &self.bodies[lower];
        a.layer(a.bounds.low.y).any(|cell| a.has_socket(cell))
            && a.layer(a.bounds.low.y).all(|cell| {
                (!a.has_socket(cell) || b.has_stud(cell - UP)) && !self.is_cut(lower, cell - UP)
            })
    }

    fn is_in_view(&self, shown: usize, studs: i32) -> bool {
        let Body { form, bounds } = self.bodies[shown];
        let design = |member: usize| self.plan.members[member].design;
        let others =
            || self.plan.present().filter(|&m| design(m) == 0 || design(m) != design(shown));
        let is_clear = |region| others().all(|m| !self.bodies[m].fills_some(region));
        let mut above = bounds;
        (above.low.y, above.high.y) = (bounds.high.y, FAR);
        let ahead = |side: Side| {
            let mut region = bounds;
            let axis = side.axis();
            region.low[axis] =
                if is_high(side) { bounds.high[axis] } else { bounds.low[axis] - studs };
            region.high[axis] = region.low[axis] + studs;
            region.low.y = bounds.low.y.max(bounds.high.y - 2);
            region
        };
        is_clear(above)
            && if let Form::Piece(_, side) = form { is_clear(ahead(side)) } else { true }
    }

    /// Whether `a` is in the material of `b`, and may not be.
    fn collides(&self, a: usize, b: usize) -> bool {
        let first = &self.bodies[a];
        let second = &self.bodies[b];
        let Some(shared) = first.bounds.intersection(second.bounds) else { return false };
        let kit = self.plan.members[a].kit;
        let other_kit = self.plan.members[b].kit;
        let steps = self.bodies.len();
        let is_barred = match (first.is_piece(), second.is_piece()) {
            (true, true) => true,
            (true, false) => !self.is_set_in(a, b, steps),
            (false, true) => false,
            (false, false) => {
                kit != other_kit && kit.is_some_and(|focus| !self.is_set_in(focus, b, steps))
            }
        };
        is_barred && shared.cells().any(|cell| first.fills(cell) && second.fills(cell))
    }

    fn is_joined(&self, kit: usize) -> bool {
        let of = |kit| self.plan.present().filter(move |&m| self.plan.members[m].kit == kit);
        let focus = &self.bodies[kit];
        let is_gripped = |(_, setting): (&Relation, usize)| {
            let host = &self.bodies[setting];
            let mut bottom = focus.layer(focus.bounds.low.y);
            let mut top = focus.layer(focus.bounds.high.y - 1);
            matches!(host.form, Form::Volume(Shape::Solid | Shape::Tiled | Shape::Hollow(_)))
                && self.plan.members[setting].kit.is_none()
                && (bottom.any(|cell| focus.has_socket(cell) && host.fills(cell - UP))
                    || top.any(|cell| focus.has_stud(cell) && host.fills(cell + UP)))
        };
        of(Some(kit)).all(|member| self.bodies[member].form == Form::Volume(Shape::Opening))
            || self.settings(kit).any(is_gripped)
            || self.is_bonded(kit)
            || of(Some(kit))
                .any(|a| of(None).any(|b| self.studs_join(a, b) || self.studs_join(b, a)))
    }
}
