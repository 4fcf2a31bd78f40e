//! The steps in which a build is put together.

mod assembly;
#[cfg(test)]
mod tests;

use assembly::{Action, Approach, Unit, assemble, units};
use solus_bricks::Build;
use std::ops::Range;

/// The most parts that one step adds.
const STEP_SIZE: usize = 8;
/// A piece group of more parts is put together on its own first.
const SMALL_GROUP: usize = 4;

/// One step of a [`Plan`].
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Step {
    /// The places in [`Plan::order`] of the pieces to attend to.
    pub focus: Range<usize>,
    /// Whether those are new. If not, they are a finished sub-assembly that is now put in place.
    pub adds: bool,
    /// Where the assembly that is in hand begins; what comes before it is set aside.
    pub in_hand: usize,
    pub note: Option<String>,
}

pub(crate) struct Plan {
    /// The pieces in building order.
    pub order: Vec<usize>,
    pub steps: Vec<Step>,
}

impl Plan {
    pub fn of(build: &Build) -> Plan {
        let units = units(build);
        let mut writer = Writer {
            build,
            units: &units,
            plan: Plan { order: Vec::new(), steps: Vec::new() },
            named: 0,
        };
        writer.write(&assemble(&units).actions, None);
        writer.plan
    }
}

/// Cuts actions into steps.
struct Writer<'a> {
    build: &'a Build,
    units: &'a [Unit],
    plan: Plan,
    /// How many sub-assemblies have a number.
    named: usize,
}

impl Writer<'_> {
    /// Writes the steps of an assembly; a sub-assembly has a name.
    fn write(&mut self, actions: &[Action], name: Option<&str>) {
        let in_hand = self.plan.order.len();
        let first_step = self.plan.steps.len();
        // The level of the step that can still take pieces.
        let mut open: Option<i32> = None;
        for action in actions {
            match *action {
                Action::Place(unit, approach) if self.units[unit].pieces.len() <= SMALL_GROUP => {
                    let Unit { pieces, bounds, .. } = &self.units[unit];
                    let level =
                        if approach == Approach::FromBelow { bounds.high.y } else { bounds.low.y };
                    let has_room = |step: &Step| step.focus.len() + pieces.len() <= STEP_SIZE;
                    let stands_alone = matches!(approach, Approach::Beside | Approach::FromTheSide);
                    if stands_alone
                        || open != Some(level)
                        || !self.plan.steps.last().is_some_and(has_room)
                    {
                        self.start_step(in_hand);
                    }
                    self.add(pieces.clone(), approach);
                    open = Some(level).filter(|_| !stands_alone);
                }
                Action::Place(unit, approach) => {
                    let pieces = self.units[unit].pieces.clone();
                    let start = self.plan.order.len();
                    let group = self.build.groups.get(self.build.pieces[pieces.start].group);
                    let name = self.next_name()
                        + &group.map_or(String::new(), |group| format!(" ({group})"));
                    let size = pieces.len().div_ceil(pieces.len().div_ceil(STEP_SIZE));
                    let first = self.plan.steps.len();
                    for from in pieces.clone().step_by(size) {
                        self.start_step(start);
                        self.add(from..pieces.end.min(from + size), Approach::FromAbove);
                    }
                    self.announce(first, &name);
                    self.put_in_place(&name, start, in_hand, approach);
                    open = None;
                }
                Action::Bring(ref inner, approach) => {
                    let name = self.next_name();
                    let start = self.plan.order.len();
                    self.write(inner, Some(&name));
                    self.put_in_place(&name, start, in_hand, approach);
                    open = None;
                }
            }
        }
        name.into_iter().for_each(|name| self.announce(first_step, name));
    }

    fn next_name(&mut self) -> String {
        self.named += 1;
        format!("sub-assembly {}", self.named)
    }

    fn start_step(&mut self, in_hand: usize) {
        let here = self.plan.order.len();
        self.plan.steps.push(Step { focus: here..here, adds: true, in_hand, note: None });
    }

    fn add(&mut self, pieces: Range<usize>, approach: Approach) {
        self.plan.order.extend(pieces);
        let Some(step) = self.plan.steps.last_mut() else { return };
        step.focus.end = self.plan.order.len();
        let note = match approach {
            Approach::FromAbove => return,
            Approach::FromBelow => "Some of these press on from below.",
            Approach::FromTheSide => "Slide this in from the side before pressing it home.",
            Approach::Beside => "Nothing joins this to the rest: set it in its place.",
        };
        step.note = Some(note.to_owned());
    }

    fn announce(&mut self, step: usize, name: &str) {
        let note = &mut self.plan.steps[step].note;
        let rest = note.take().map_or(String::new(), |rest| format!(" {rest}"));
        *note = Some(format!("Build {name} on its own.{rest}"));
    }

    fn put_in_place(&mut self, name: &str, start: usize, in_hand: usize, approach: Approach) {
        let note = match approach {
            _ if start == in_hand => return,
            Approach::FromAbove => format!("Press {name} onto the model from above."),
            Approach::FromBelow => format!("Press the model down onto {name}."),
            Approach::FromTheSide => format!("Slide {name} in from the side, and press it home."),
            Approach::Beside => format!("Nothing joins {name} to the rest: set it in its place."),
        };
        self.plan.steps.push(Step {
            focus: start..self.plan.order.len(),
            adds: false,
            in_hand,
            note: Some(note),
        });
    }
}
