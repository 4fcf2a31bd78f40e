//! Takes members out of a plan, and lets what stood on them come down, cell by cell.
//!
//! It knows the cases with one frame, in which groups meet only by studs.

use super::Stop;
use super::case::{Relation, Shape};
use super::geometry::{Body, Form};
use super::plan::{Link, Plan};
use solus_bricks::{Axis, Bounds, Point, Side};

const UP: Point = Point::new(0, 1, 0);

impl Plan<'_> {
    /// A member that others are placed by stays, as the frame. Any other just goes.
    pub fn remove(&mut self, removed: &[usize]) -> Result<(), Stop> {
        if removed.is_empty() {
            return Ok(());
        }
        self.events.insert("remove");
        let is_gone = |m: usize| {
            removed.contains(&m) || self.members[m].kit.is_some_and(|kit| removed.contains(&kit))
        };
        let gone: Vec<usize> = self.present().filter(|&m| is_gone(m)).collect();
        let places_another = |&m: &usize| {
            let is_placed_by = |link: &Link| match link.relation {
                Relation::Mirror(_, about) => link.b == m || about == m,
                _ => link.b == m,
            };
            m == self.anchor
                || self.links.iter().any(|it| is_placed_by(it) && !gone.contains(&it.a))
        };
        let (frames, leaves): (Vec<usize>, Vec<usize>) =
            gone.iter().copied().partition(places_another);
        if frames.len() > 1 || !leaves.iter().all(|&leaf| self.is_needed_by_none(leaf, &leaves)) {
            return Err(Stop::Unspecified);
        }
        self.links.retain(|link| !leaves.contains(&link.a) && !leaves.contains(&link.b));
        leaves.iter().for_each(|&leaf| self.members[leaf].is_present = false);
        self.frame = frames.first().copied();
        let Some(frame) = self.frame else { return Ok(()) };

        let is_simple = |link: &Link| {
            !matches!(
                link.relation,
                Relation::InsetIn(_) | Relation::Inside | Relation::DisplayedOn(_)
            )
        };
        if self.members.iter().any(|member| member.design != 0) || !self.links.iter().all(is_simple)
        {
            return Err(Stop::Unspecified);
        }
        self.events.insert(if frame == self.anchor { "anchor removed" } else { "frame" });
        Ok(())
    }

    /// Whether all that a removed member is related to is one that has a place and a size without it.
    fn is_needed_by_none(&self, leaf: usize, leaves: &[usize]) -> bool {
        let own = || self.links.iter().filter(|link| link.a == leaf && !leaves.contains(&link.b));
        let leads_to_anchor = |axis: Axis, from: usize| {
            let next = |&m: &usize| {
                let mut ties = self.links.iter().filter(|it| it.a == m && it.relation.bounds(axis));
                ties.find(|link| !leaves.contains(&link.b)).map(|link| link.b)
            };
            std::iter::successors(Some(from), next)
                .take(self.members.len())
                .any(|m| m == self.anchor)
        };
        let is_object = |link: &Link| link.b == leaf && !leaves.contains(&link.a);
        let stands_alone = |host: usize| {
            Axis::ALL
                .iter()
                .all(|&it| leads_to_anchor(it, host) && self.members[host].has_own_size(it))
        };
        !self.links.iter().any(is_object)
            && own().all(|link| own().all(|other| other.b == link.b) && stands_alone(link.b))
    }
}

fn cells(body: &Body) -> impl Iterator<Item = Point> {
    body.bounds.cells().filter(|&cell| body.fills(cell))
}

fn carries(lower: &Body, upper: &Body) -> bool {
    cells(upper).any(|cell| upper.has_socket(cell) && lower.has_stud(cell - UP))
}

fn touch(a: &Body, b: &Body) -> bool {
    let steps = Side::ALL.map(Side::step).into_iter().chain([UP, Point::default() - UP]);
    cells(a).any(|cell| b.fills(cell) || steps.clone().any(|step| b.fills(cell + step)))
}

fn moved(body: &Body, by: Point) -> Body {
    Body { bounds: Bounds::new(body.bounds.low + by, body.bounds.size()), ..*body }
}

/// The members that studs join, set by set.
fn clusters(mut members: Vec<usize>, bodies: &[Body]) -> Vec<Vec<usize>> {
    let mut all = Vec::new();
    while let Some(first) = members.pop() {
        let mut cluster = vec![first];
        let is_joined =
            |a: usize, b: usize| carries(&bodies[a], &bodies[b]) || carries(&bodies[b], &bodies[a]);
        while let Some(at) = members.iter().position(|&a| cluster.iter().any(|&b| is_joined(a, b)))
        {
            cluster.push(members.remove(at));
        }
        all.push(cluster);
    }
    all
}

/// Where each member of a placed plan ends up, unless it goes.
pub fn settle(plan: &Plan, bodies: &[Body]) -> Result<Vec<(usize, Body)>, Stop> {
    let mut left: Vec<usize> = plan.present().collect();
    let Some(frame) = plan.frame else { return Ok(left.iter().map(|&m| (m, bodies[m])).collect()) };
    let meet_by_studs = |a: &Body, b: &Body| {
        let overlap = a.bounds.intersection(b.bounds).is_some();
        !touch(a, b) || (!overlap && (carries(a, b) || carries(b, a)))
    };
    let is_plain = |&a: &usize| {
        bodies[a].form != Form::Volume(Shape::Opening)
            && left.iter().all(|&b| a == b || meet_by_studs(&bodies[a], &bodies[b]))
    };
    if !left.iter().all(is_plain) || clusters(left.clone(), bodies).len() > 1 {
        return Err(Stop::Unspecified);
    }
    left.retain(|&member| member != frame);
    let clusters = clusters(left, bodies);
    if frame == plan.anchor {
        return succeed_anchor(plan, bodies, clusters);
    }
    let (base, rest): (Vec<_>, Vec<_>) =
        clusters.into_iter().partition(|it| it.contains(&plan.anchor));
    let mut settled: Vec<(usize, Body)> = base[0].iter().map(|&m| (m, bodies[m])).collect();
    let stands_on_frame = |&m: &usize| carries(&bodies[frame], &bodies[m]);
    match &rest[..] {
        [] => {}
        [upper] if upper.iter().any(stands_on_frame) && !base[0].iter().any(stands_on_frame) => {
            let at = |fall: i32| {
                upper.iter().map(move |&m| (m, moved(&bodies[m], Point::new(0, -fall, 0))))
            };
            let is_free = |&fall: &i32| {
                at(fall).all(|(_, body)| {
                    cells(&body).all(|it| settled.iter().all(|(_, b)| !b.fills(it)))
                })
            };
            let fall = (1..40).take_while(is_free).last().ok_or(Stop::Unspecified)?;
            let is_caught = |(member, body): (usize, Body)| {
                let catches =
                    |lower: &Body| matches!(lower.form, Form::Volume(_)) && carries(lower, &body);
                stands_on_frame(&member) && settled.iter().any(|(_, lower)| catches(lower))
            };
            if !at(fall).any(is_caught) {
                return Err(Stop::Unspecified);
            }
            settled.extend(at(fall));
        }
        _ => return Err(Stop::Unspecified),
    }
    Ok(settled)
}

/// The largest cluster stays, and the first volume on the old anchor comes to the origin.
fn succeed_anchor(
    plan: &Plan,
    bodies: &[Body],
    mut clusters: Vec<Vec<usize>>,
) -> Result<Vec<(usize, Body)>, Stop> {
    let anchor = &bodies[plan.anchor];
    let size =
        |cluster: &Vec<usize>| cluster.iter().map(|&m| cells(&bodies[m]).count()).sum::<usize>();
    clusters.sort_by_key(size);
    let Some(largest) = clusters.pop() else { return Ok(Vec::new()) };
    let is_above = |cluster: &Vec<usize>| {
        cluster.iter().all(|&m| bodies[m].bounds.low.y >= anchor.bounds.high.y)
    };
    let is_rival = |other: &Vec<usize>| {
        size(other) == size(&largest) || !is_above(other) || !is_above(&largest)
    };
    if clusters.iter().any(is_rival) {
        return Err(Stop::Unspecified);
    }
    let order = |&m: &usize| (matches!(bodies[m].form, Form::Piece(..)), &plan.members[m].name);
    let held = largest.iter().copied().filter(|&m| touch(anchor, &bodies[m]));
    let heir = held.min_by_key(order).ok_or(Stop::Unspecified)?;
    let shift = Point::default() - bodies[heir].bounds.low;
    Ok(largest.iter().map(|&m| (m, moved(&bodies[m], shift))).collect())
}
