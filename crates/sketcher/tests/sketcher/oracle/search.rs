//! Tries every heading, size, position and colour that a plan allows.

use super::case::{Case, Relation, Shape};
use super::choices::every;
use super::geometry::{Body, Form, Scene, across, holds_along, line};
use super::library::Entry;
use super::plan::{Link, Paint, Plan};
use super::removal::settle;
use super::{Look, Stop};
use solus_bricks::{Axis, Bounds, Point, Side};

/// More than any size that a relation can settle, in a random case.
const LARGEST: i32 = 12;
/// More than any distance from the anchor, in a random case.
const FARTHEST: i32 = 40;

#[derive(Default)]
pub struct Budget(usize);

impl Budget {
    pub fn spend(&mut self, steps: usize) -> Result<(), Stop> {
        self.0 += steps;
        if self.0 > 40_000 { Err(Stop::TooLarge) } else { Ok(()) }
    }
}

/// The members that a chain of links reaches from the given ones, in the order of reaching them.
fn reach(
    mut reached: Vec<usize>,
    links: &[Link],
    counts: impl Fn(&Link, &[usize]) -> bool,
) -> Vec<usize> {
    while let Some(link) = links.iter().find(|link| {
        counts(link, &reached) && reached.contains(&link.a) != reached.contains(&link.b)
    }) {
        reached.push(if reached.contains(&link.a) { link.b } else { link.a });
    }
    reached
}

/// The members of the model that are tied to the anchor, its other ones, and those of the added
/// kits that are tied to either.
fn tied(plan: &Plan, axis: Axis) -> [Vec<usize>; 3] {
    let bounds = |link: &Link, reached: &[usize]| match link.relation {
        Relation::Mirror(along, about) if along == axis => reached.contains(&about),
        _ => link.relation.bounds(axis),
    };
    let in_model = |member: usize| plan.members[member].kit.is_none();
    let tied = reach(vec![plan.anchor], &plan.links, |link, reached| {
        in_model(link.a) && in_model(link.b) && bounds(link, reached)
    });
    let model: Vec<usize> = plan.present().filter(|&member| in_model(member)).collect();
    let loose = model.iter().copied().filter(|member| !tied.contains(member)).collect();
    let kits = reach(model.clone(), &plan.links, bounds).split_off(model.len());
    [tied, loose, kits]
}

/// What a link makes A's size minus B's.
fn size_difference(plan: &Plan, link: &Link, axis: Axis) -> Option<i32> {
    link.size_offset(axis)
        .filter(|_| link.relation != Relation::Same || entries(plan, link).is_none())
}

/// The two entries that a link wants to be one.
fn entries(plan: &Plan, link: &Link) -> Option<(&'static Entry, &'static Entry)> {
    let generations = match link.relation {
        Relation::Same => 2,
        Relation::Mirror(..) => 1,
        _ => 0,
    };
    let entry = |member| {
        plan.lineage(member).take(generations).find_map(|each| match plan.members[each].form {
            Some(Form::Piece(entry, _)) => Some(entry),
            _ => None,
        })
    };
    entry(link.a).zip(entry(link.b))
}

/// The members whose size is given or follows from others, the given ones first.
fn sized(plan: &Plan, axis: Axis) -> Vec<usize> {
    let given = (0..plan.members.len()).filter(|&m| plan.members[m].has_own_size(axis)).collect();
    reach(given, &plan.size_links, |link, _| size_difference(plan, link, axis).is_some())
}

pub fn check_bounded(case: &Case, plan: &Plan) -> Result<(), Stop> {
    for axis in Axis::ALL {
        let [tied, loose, kits] = tied(plan, axis);
        let sized = sized(plan, axis);
        for member in plan.present() {
            let is_placed = tied.contains(&member)
                || kits.contains(&member)
                || (loose.contains(&member) && case.space.is_some());
            if !sized.contains(&member) || !is_placed {
                return Err(if case.styles.is_empty() { Stop::Mistake } else { Stop::Unspecified });
            }
        }
    }
    Ok(())
}

pub fn looks(case: &Case, plan: &Plan, budget: &mut Budget) -> Result<Vec<Look>, Stop> {
    if plan.size_links.iter().filter_map(|link| entries(plan, link)).any(|(a, b)| a != b) {
        return Ok(Vec::new());
    }

    // A roof's height follows from its span, so heights come last.
    let axes = [Axis::X, Axis::Z, Axis::Y];
    let mut steps = Vec::new();
    for axis in axes {
        steps.extend(sized(plan, axis).into_iter().map(|member| Step::Size(member, axis)));
    }
    for axis in axes {
        let [tied, loose, kits] = tied(plan, axis);
        steps.extend(tied[1..].iter().map(|&member| Step::Place(member, axis, None)));
        steps.extend(loose.into_iter().map(|member| Step::Place(member, axis, case.space)));
        steps.extend(kits.into_iter().map(|member| Step::Place(member, axis, None)));
    }
    let mut search = Search { plan, steps, bodies: Vec::new(), budget, looks: Vec::new() };
    every(|choices| {
        let bodies = plan.members.iter().map(|member| {
            let sides = if member.facings.is_empty() { &Side::ALL } else { member.facings };
            let form = match member.form {
                Some(Form::Piece(entry, _)) => Form::Piece(entry, choices.pick(sides)),
                other => other.unwrap_or(Form::Volume(Shape::Opening)),
            };
            Body { form, bounds: Bounds::new(Point::default(), Point::default()) }
        });
        search.bodies = bodies.collect();
        search.take(0)
    })?;
    Ok(search.looks)
}

#[derive(Clone, Copy)]
enum Step {
    Size(usize, Axis),
    /// With the `space` that binds the member, if it is not tied.
    Place(usize, Axis, Option<(i32, i32)>),
}

struct Search<'a> {
    plan: &'a Plan<'a>,
    steps: Vec<Step>,
    bodies: Vec<Body>,
    budget: &'a mut Budget,
    looks: Vec<Look>,
}

impl Search<'_> {
    fn take(&mut self, step: usize) -> Result<(), Stop> {
        self.budget.spend(1)?;
        let plan = self.plan;
        let links_back = |links: &'_ [Link], member: usize, is_done: &dyn Fn(usize) -> bool| {
            let back =
                |l: &&Link| (l.a == member && is_done(l.b)) || (l.b == member && is_done(l.a));
            links.iter().filter(back).cloned().collect::<Vec<Link>>()
        };
        let done = &self.steps[..step];
        match self.steps.get(step) {
            None if (Scene { plan, bodies: &self.bodies }).is_sound() => self.record()?,
            None => {}
            Some(&Step::Size(member, axis)) => {
                let links = links_back(&plan.size_links, member, &|other| {
                    done.iter().any(|s| matches!(*s, Step::Size(m, a) if (m, a) == (other, axis)))
                });
                for size in self.sizes(member, axis) {
                    let bounds = &mut self.bodies[member].bounds;
                    (bounds.low[axis], bounds.high[axis]) = (0, size);
                    let size = |member: usize| self.bodies[member].bounds.size()[axis];
                    if links.iter().all(|link| {
                        size_difference(plan, link, axis)
                            .is_none_or(|d| size(link.a) - size(link.b) == d)
                    }) {
                        self.take(step + 1)?;
                    }
                }
            }
            Some(&Step::Place(member, axis, space)) => {
                let links = links_back(&plan.links, member, &|other| {
                    other == plan.anchor
                        || done
                            .iter()
                            .any(|s| matches!(*s, Step::Place(m, a, _) if (m, a) == (other, axis)))
                });
                let (low, high) = space.unwrap_or((-FARTHEST, FARTHEST));
                let size = self.bodies[member].bounds.size()[axis];
                for position in low..=high {
                    let bounds = &mut self.bodies[member].bounds;
                    (bounds.low[axis], bounds.high[axis]) = (position, position + size);
                    if links.iter().all(|Link { relation, a, b }| {
                        holds_along(relation, axis, &self.bodies[*a], &self.bodies[*b])
                    }) {
                        self.take(step + 1)?;
                    }
                }
            }
        }
        Ok(())
    }

    fn sizes(&self, member: usize, axis: Axis) -> Vec<i32> {
        let Body { form, bounds } = self.bodies[member];
        if let Some(ridge) = self.plan.members[member].ridge.filter(|_| axis == Axis::Y) {
            return vec![(bounds.size()[across(ridge)] + 1) / 2 * 3];
        }
        match (form, self.plan.members[member].sizes[axis as usize]) {
            (Form::Piece(entry, facing), _) => {
                let is_turned = facing.axis() == Axis::Z && axis != Axis::Y;
                vec![entry.size[if is_turned { across(axis) } else { axis } as usize]]
            }
            (_, []) => (1..=LARGEST).collect(),
            (_, given) => given.to_vec(),
        }
    }

    fn record(&mut self) -> Result<(), Stop> {
        let settled = settle(self.plan, &self.bodies)?;
        every(|choices| {
            self.budget.spend(30)?;
            let mut shared: Vec<(Paint, &str)> = Vec::new();
            let look = settled.iter().map(|&(number, body)| {
                let member = &self.plan.members[number];
                let (form, own_colour) = match body.form {
                    Form::Piece(entry, facing) => (entry.form(facing), entry.colour),
                    Form::Volume(shape) => (shape.to_string(), None),
                };
                let (options, design) = member.paint;
                let is_shared = |paint: Paint| std::ptr::eq(paint.0, options) && paint.1 == design;
                let colour = match shared.iter().find(|(paint, _)| is_shared(*paint)) {
                    _ if options.is_empty() => own_colour.unwrap_or("light_bluish_grey"),
                    Some(&(_, colour)) => colour,
                    None => choices.pick(options),
                };
                shared.push((member.paint, colour));
                line(&member.name, &form, body.bounds, colour)
            });
            self.looks.push(look.collect());
            Ok(())
        })
    }
}
