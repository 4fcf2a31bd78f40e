//! The values of a scope's constants.

use super::fault::{Cause, Fault};
use super::reading::Reading;
use super::value::Value;
use crate::syntax::Statement;
use crate::syntax::node::{IS_DEFAULT, VALUE};
use std::collections::{BTreeMap, BTreeSet};

/// How many of the constants behind one are remembered. A long chain would otherwise cost its square.
const MOST_ORIGINS: usize = 16;

pub(super) struct Constant {
    pub value: Value,
    /// Its own name, and those of the constants that it is made from.
    pub origins: Vec<&'static str>,
}

#[derive(Default)]
pub(super) struct Constants(BTreeMap<&'static str, Constant>);

impl Constants {
    /// Reads each definition after those that it uses. A chain of them may be of any length, so
    /// this keeps its own stack.
    pub fn read(definitions: &[&Statement]) -> (Constants, Vec<Reading>) {
        let mut by_name: BTreeMap<&str, &Statement> = BTreeMap::new();
        for &definition in definitions {
            let first = by_name.entry(definition.node().name()).or_insert(definition);
            if definition.node().number(IS_DEFAULT) == 0 {
                *first = definition;
            }
        }
        let mut constants = Constants::default();
        let mut readings = Vec::new();
        let mut begun = BTreeSet::new();
        let mut pending: Vec<&'static str> = by_name.keys().rev().copied().collect();
        while let Some(&name) = pending.last() {
            let definition = by_name[name];
            let mut unread = names_in(definition);
            // Within its own definition, clingo takes a constant's name for a plain name.
            unread.retain(|&used| {
                used != name && by_name.contains_key(used) && constants.get(used).is_none()
            });
            if constants.get(name).is_some() {
                pending.pop();
            } else if unread.is_empty() {
                readings.push(constants.define(name, definition));
            } else if begun.insert(name) {
                pending.extend(unread);
            } else {
                let mut reading = Reading::new(definition.span());
                reading.faults.push(Fault::new(definition.span(), Cause::Circular(name)));
                readings.push(reading);
                constants.0.insert(name, Constant { value: Value::Open, origins: Vec::new() });
            }
        }
        (constants, readings)
    }

    pub fn get(&self, name: &str) -> Option<&Constant> {
        self.0.get(name)
    }

    pub fn names(&self) -> impl Iterator<Item = &'static str> {
        self.0.keys().copied()
    }

    fn define(&mut self, name: &'static str, definition: &Statement) -> Reading {
        let (mut reading, mut value) = Reading::of(definition, self);
        // What other constants make undefined does no harm until it is used.
        let is_latent = |fault: &mut Fault| !fault.constants.is_empty();
        if let Some(fault) = reading.faults.extract_if(.., is_latent).last() {
            value = Value::Undefined(Some(Box::new(fault)));
        }
        for fault in &mut reading.faults {
            if matches!(fault.cause, Cause::Unknown(used) if used == name) {
                fault.cause = Cause::Circular(name);
            }
        }
        let origins = [name].into_iter().chain(reading.used.drain(..)).take(MOST_ORIGINS).collect();
        self.0.insert(name, Constant { value, origins });
        reading
    }
}

fn names_in(definition: &Statement) -> Vec<&'static str> {
    let mut names = Vec::new();
    definition.node().child(VALUE).rename_constants(&mut |name| {
        names.push(name);
        None
    });
    names
}
