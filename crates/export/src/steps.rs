//! The steps in which a build is put together.

mod assembly;
mod units;

use assembly::{Approach, Move, assemble};
use solus_bricks::Build;
use std::ops::Range;
use units::{Unit, units};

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
    /// Whether the pieces go on from below.
    pub is_from_below: bool,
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
        writer.write(&Vec::from_iter(0..units.len()));
        writer.plan
    }
}

/// Cuts moves into steps.
struct Writer<'a> {
    build: &'a Build,
    units: &'a [Unit],
    plan: Plan,
    /// How many sub-assemblies have a number.
    named: usize,
}

impl Writer<'_> {
    /// Writes the steps that put these units together.
    fn write(&mut self, members: &[usize]) {
        let in_hand = self.plan.order.len();
        // The way and the level of the step that can still take pieces.
        let mut open: Option<(Approach, i32)> = None;
        for Move { units, approach } in assemble(self.units, members) {
            let Unit { pieces, bounds, .. } = &self.units[units[0]];
            if units.len() > 1 || pieces.len() > SMALL_GROUP {
                self.write_sub_assembly(&units, in_hand, approach);
                open = None;
                continue;
            }
            let level = if approach == Approach::FromBelow { bounds.high.y } else { bounds.low.y };
            let has_room = |step: &Step| step.focus.len() + pieces.len() <= STEP_SIZE;
            if open != Some((approach, level)) || !self.plan.steps.last().is_some_and(has_room) {
                self.start_step(in_hand, approach);
            }
            self.add(pieces.clone());
            let stands_alone = matches!(approach, Approach::Beside | Approach::FromTheSide);
            open = Some((approach, level)).filter(|_| !stands_alone);
        }
    }

    fn write_sub_assembly(&mut self, members: &[usize], in_hand: usize, approach: Approach) {
        let start = self.plan.order.len();
        let first_step = self.plan.steps.len();
        self.named += 1;
        let mut name = format!("sub-assembly {}", self.named);
        if let [unit] = *members {
            let pieces = self.units[unit].pieces.clone();
            let group = self.build.groups.get(self.build.pieces[pieces.start].group);
            name.extend(group.map(|group| format!(" ({group})")));
            let size = pieces.len().div_ceil(pieces.len().div_ceil(STEP_SIZE));
            for from in pieces.clone().step_by(size) {
                self.start_step(start, Approach::FromAbove);
                self.add(from..pieces.end.min(from + size));
            }
        } else {
            self.write(members);
        }
        let opening = &mut self.plan.steps[first_step].note;
        let rest = opening.take().map_or(String::new(), |rest| format!(" {rest}"));
        *opening = Some(format!("Build {name} on its own.{rest}"));

        let note = match approach {
            Approach::OnTheTable => format!("Set {name} in its place on the table."),
            Approach::FromAbove => format!("Press {name} onto the model from above."),
            Approach::FromBelow => format!("Press {name} on from below."),
            Approach::FromTheSide => format!("Slide {name} in from the side, and press it home."),
            Approach::Beside => format!("Nothing joins {name} to the rest: set it in its place."),
        };
        self.plan.steps.push(Step {
            focus: start..self.plan.order.len(),
            adds: false,
            in_hand,
            is_from_below: approach == Approach::FromBelow,
            note: Some(note),
        });
    }

    fn start_step(&mut self, in_hand: usize, approach: Approach) {
        let here = self.plan.order.len();
        let note = match approach {
            Approach::OnTheTable | Approach::FromAbove => None,
            Approach::FromBelow => Some("What is new hangs: press it on from below."),
            Approach::FromTheSide => Some("Slide this in from the side before pressing it home."),
            Approach::Beside => Some("Nothing joins this to the rest: set it in its place."),
        };
        self.plan.steps.push(Step {
            focus: here..here,
            adds: true,
            in_hand,
            is_from_below: approach == Approach::FromBelow,
            note: note.map(str::to_owned),
        });
    }

    fn add(&mut self, pieces: Range<usize>) {
        self.plan.order.extend(pieces);
        if let Some(step) = self.plan.steps.last_mut() {
            step.focus.end = self.plan.order.len();
        }
    }
}
