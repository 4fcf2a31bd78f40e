//! Words for what the styles gave up.

use super::misfits::Misfits;
use super::{Concession, Optimum};
use crate::any_model::AnyModelFiles;
use crate::atoms::rows;
use crate::error::Error;
use crate::functions::Functions;
use crate::program::Program;
use solus_bricks::Problem;
use solus_bricks::words::quoted;
use solus_solver::{Control, Symbol};
use std::collections::{BTreeMap, BTreeSet};

const SIDE_HINT: &str = "only a volume holds on a side, and only if it has the wall's colour, \
                         or if one of the two is thick enough to hide a brick of the other";

impl Concession {
    /// Whether it is about a group, and so shares a note with the others of its statement.
    pub fn is_about_a_group(&self) -> bool {
        matches!(self.what.name(), "unreplaced" | "faded" | "cleared")
    }

    /// The group or the kit that it is about.
    fn subject(&self) -> Symbol {
        self.what.arguments()[0]
    }

    /// The kit that it is about, as the encodings name its instance.
    pub fn kit(&self, program: &Program) -> Option<Symbol> {
        let layer = program.layer(self.statement)?;
        let is_about_a_kit = matches!(self.what.name(), "skipped" | "unmet");
        is_about_a_kit.then(|| Symbol::function("added", &[layer.into(), self.subject()]))
    }
}

/// What the notes are made from.
pub(crate) struct Notes<'a> {
    pub program: &'a Program,
    pub functions: &'a Functions,
    pub control: &'a Control,
    pub optimum: &'a Optimum,
    pub for_any_model: &'a AnyModelFiles,
}

impl Notes<'_> {
    /// `variants` has the concessions of some sketches, which between them make all that any does.
    pub fn on(&self, variants: &[Vec<Concession>]) -> Result<Vec<Problem>, Error> {
        let mut by_note: BTreeMap<_, (Concession, BTreeSet<Symbol>)> = BTreeMap::new();
        for &each in variants.iter().flatten() {
            let key = (each.rank, each.statement, each.kit(self.program));
            by_note.entry(key).or_insert((each, BTreeSet::new())).1.insert(each.subject());
        }
        let mut misfits = None;
        let mut notes = Vec::new();
        for (first, groups) in by_note.into_values() {
            let is_alike =
                |each: &&Concession| (each.rank, each.statement) == (first.rank, first.statement);
            let counts = variants.iter().map(|made| made.iter().filter(is_alike).count());
            let names = match counts.clone().all(|count| count == groups.len()) {
                true => quoted(&groups, "and"),
                false => format!("{}, depending on the sketch", quoted(&groups, "or")),
            };
            let note = match first.what.name() {
                "unreplaced" => {
                    let count = counts.max().unwrap_or(0);
                    let noun = if count == 1 { "group" } else { "groups" };
                    let note = Problem::note(format!(
                        "the replacement does not fit {count} matching {noun}, left unchanged: {names}"
                    ));
                    let misfits = match &mut misfits {
                        Some(misfits) => misfits,
                        none => {
                            none.insert(Misfits::new(self.program, self.functions, self.control)?)
                        }
                    };
                    misfits.explain(note, first.subject())?
                }
                "cleared" => Problem::note(format!("replaced to make room for a kit: {names}")),
                "faded" => {
                    Problem::note(format!("this colour gives way to a constraint, on {names}"))
                }
                "unmet" if self.for_any_model.contain(self.program, first.statement) => continue,
                "skipped" | "unmet" => self.on_kit(first),
                _ => continue,
            };
            notes.push(self.with_doubt(note, first).at(self.program.place(first.statement)));
        }
        Ok(notes)
    }

    fn on_kit(&self, concession: Concession) -> Problem {
        let instance = concession.kit(self.program);
        let members = rows(self.control, "addedIn").into_iter();
        let groups: BTreeSet<Symbol> = members
            .filter(|&[group, kit]| Some(kit) == instance && group.name() != "copy")
            .map(|[group, _]| group)
            .collect();
        let mut kit = format!("the kit `{}`", concession.subject());
        if groups != [concession.subject()].into() {
            kit += &format!(" ({})", quoted(groups, "and"));
        }
        if concession.what.name() == "unmet" {
            return Problem::note(format!("no sketch gives {kit} the place that it prefers"));
        }
        let note = Problem::note(format!("{kit} is skipped: no sketch has a place for it"));
        let clings = rows(self.control, "clings").into_iter().any(|[kit]| Some(kit) == instance);
        if clings { note.hint(SIDE_HINT) } else { note }
    }

    fn with_doubt(&self, mut note: Problem, concession: Concession) -> Problem {
        if self.optimum.unproven.contains(&concession.rank) {
            note.message += ", as far as a limited search could tell";
        }
        note
    }
}
