//! The placement with a switch on each fact, and the search for switches that cannot all be on.

use super::wording::Wording;
use crate::error::Error;
use crate::functions::Functions;
use crate::inequality::Variable;
use crate::placement::Room;
use crate::program::{Program, Stage};
use crate::ranges::Range;
use crate::survey::{Outline, atoms};
use solus_solver::{Control, Literal, Symbol, Verdict};
use std::collections::{BTreeMap, BTreeSet};

/// Budgets that keep an explanation from taking much longer than the failure did.
const CONFLICTS: &str = "--solve-limit=5000";
const MOST_VALUES: i64 = 1_500_000;
/// How many times to look for a smaller clash than one of more than `FEW` facts.
const RETRIES: usize = 4;
const FEW: usize = 3;

/// Switches that cannot all be on, and whether each was shown to be needed.
pub(super) type Core = (Vec<Symbol>, bool);

enum Finding {
    Holds,
    Clashes(Vec<Symbol>),
    Unknown,
}

pub(super) struct Inquiry {
    control: Control,
    /// For each switch, the literal that says it is not off.
    switches: BTreeMap<Symbol, Literal>,
    origin: Option<Literal>,
    pins: BTreeMap<Symbol, Literal>,
    /// The groups that each relation is about.
    joins: BTreeMap<Symbol, Vec<Symbol>>,
    reads_positions: bool,
    pub wording: Wording,
}

impl Inquiry {
    /// Grounds the `involved` groups, unless they have too much room.
    pub fn new(
        program: &Program,
        outline: &Outline,
        involved: &BTreeSet<usize>,
        frees_sizes: bool,
    ) -> Result<Option<Inquiry>, Error> {
        let range = |(variable, &own): (Variable, &Range)| match variable {
            _ if !involved.contains(&variable.group()) => Range { high: own.low, ..own },
            _ if !variable.is_size() => outline.world[variable.axis() as usize],
            _ if frees_sizes => Range { low: 1, high: outline.largest[variable.axis() as usize] },
            _ => own,
        };
        let ranges: Vec<Range> = (0..).map(Variable).zip(&outline.ranges).map(range).collect();
        if ranges.iter().map(|range| range.high - range.low).sum::<i64>() > MOST_VALUES {
            return Ok(None);
        }
        let exclusive = involved.iter().filter(|group| outline.exclusive.contains(group));
        let near = exclusive
            .flat_map(|&a| involved.iter().filter(move |&&b| a != b).map(move |&b| (a, b)))
            .collect();
        let room = Room { groups: outline.groups.clone(), ranges, near };

        let mut control = Control::new(&["--opt-mode=ignore", CONFLICTS])?;
        let functions = Functions { lenient: outline.has_gap };
        room.ground(program, Stage::Explanation, &mut control, &|name, arguments| match name {
            "freesSizes" => vec![i32::from(frees_sizes).into()],
            "leftOut" => (0..)
                .zip(&room.groups.names)
                .filter(|(group, _)| !involved.contains(group))
                .map(|(_, &name)| name)
                .collect(),
            "integrityConstraints" => program.integrity_constraints().map(Symbol::from).collect(),
            _ => functions.call(name, arguments),
        })?;
        let literals = |name: &str, sign: i32| -> BTreeMap<Symbol, Literal> {
            let open = atoms(&control, name).into_iter().filter(|(_, atom)| !atom.is_fact);
            open.map(|([key], atom)| (key, sign * atom.literal)).collect()
        };
        let (mut switches, pins) = (literals("off", -1), literals("pinned", 1));
        let origin = switches.remove(&Symbol::constant("origin"));
        let mut joins: BTreeMap<Symbol, Vec<Symbol>> = BTreeMap::new();
        atoms(&control, "joins")
            .into_iter()
            .for_each(|([switch, group], _)| joins.entry(switch).or_default().push(group));
        let (wording, reads_positions) = (Wording::read(&control), program.reads_positions());
        Ok(Some(Inquiry { control, switches, origin, pins, joins, reads_positions, wording }))
    }

    /// A core that is quick to find, and may have switches to spare.
    pub fn rough_core(&mut self) -> Result<Option<Vec<Symbol>>, Error> {
        let all: Vec<Symbol> = self.switches.keys().copied().collect();
        self.core_among(&all)
    }

    /// A minimal core, and the smallest of several if the first is long.
    pub fn smallest_core(&mut self) -> Result<Option<Core>, Error> {
        let facts = |core: &Core| {
            core.0.iter().copied().filter(|switch| switch.name() != "group").collect::<Vec<_>>()
        };
        let mut all: Vec<Symbol> = self.switches.keys().copied().collect();
        let Some(mut best) = self.minimal_core(&all)? else { return Ok(None) };
        let mut last = facts(&best);
        for _ in 0..RETRIES {
            let Some(spared) = last.first().copied().filter(|_| facts(&best).len() > FEW) else {
                break;
            };
            all.retain(|&switch| switch != spared);
            let Some(other) = self.minimal_core(&all)? else { break };
            last = facts(&other);
            best = if last.len() < facts(&best).len() { other } else { best };
        }
        Ok(Some(best))
    }

    fn minimal_core(&mut self, all: &[Symbol]) -> Result<Option<Core>, Error> {
        let Some(core) = self.core_among(all)? else { return Ok(None) };
        let mut untried = self.local_clash(&core)?.unwrap_or(core);
        let (mut needed, mut is_minimal) = (Vec::new(), true);
        while let Some(suspect) = untried.pop() {
            match self.test(&[&needed[..], &untried].concat())? {
                Finding::Clashes(core) => untried.retain(|switch| core.contains(switch)),
                finding => {
                    is_minimal &= matches!(finding, Finding::Holds);
                    needed.push(suspect);
                }
            }
        }
        Ok(Some((needed, is_minimal)))
    }

    /// clingo's core is often just the switches up to the first that fails. Moving that one to the
    /// front makes another fail sooner, and each such refutation is quick.
    fn core_among(&mut self, all: &[Symbol]) -> Result<Option<Vec<Symbol>>, Error> {
        let Finding::Clashes(mut core) = self.ask(all, self.origin)? else { return Ok(None) };
        let mut moved = 0;
        while moved < core.len() {
            core.rotate_right(1);
            let Finding::Clashes(shorter) = self.ask(&core, self.origin)? else { break };
            (core, moved) = (shorter, moved + 1);
        }
        Ok(Some(core))
    }

    /// A clash among the groups of one relation alone. Dropping one fact at a time reaches it only
    /// by way of hard tests, in which those groups drift far from the pinned one.
    fn local_clash(&mut self, core: &[Symbol]) -> Result<Option<Vec<Symbol>>, Error> {
        let circles: BTreeSet<Vec<Symbol>> =
            core.iter().filter_map(|switch| self.joins.get(switch)).cloned().collect();
        for circle in circles {
            let is_within = |switch: &Symbol| match self.joins.get(switch) {
                Some(groups) => groups.iter().all(|group| circle.contains(group)),
                None => circle.contains(&switch.arguments()[0]),
            };
            let local: Vec<Symbol> = core.iter().copied().filter(is_within).collect();
            if let Finding::Clashes(core) = self.test(&local)? {
                return Ok(Some(core));
            }
        }
        Ok(None)
    }

    /// Tests the switches with a group pinned, from each cluster of related groups in turn until
    /// one test is conclusive.
    fn test(&mut self, switches: &[Symbol]) -> Result<Finding, Error> {
        let has = |name: &str| switches.iter().any(|switch| switch.name() == name);
        if has("space") || has("place") || (has("rule") && self.reads_positions) {
            return self.ask(switches, self.origin);
        }
        let groups = switches
            .iter()
            .filter(|switch| switch.name() == "group")
            .map(|switch| switch.arguments()[0]);
        let mut clusters: Vec<BTreeSet<Symbol>> = groups.map(|group| [group].into()).collect();
        for switch in switches.iter().filter(|switch| matches!(switch.name(), "relation" | "rule"))
        {
            // A rule may be about any group.
            let joined = self.joins.get(switch);
            let touched = clusters.extract_if(.., |cluster| {
                joined.is_none_or(|all| all.iter().any(|group| cluster.contains(group)))
            });
            let merged: BTreeSet<Symbol> = touched.flatten().collect();
            clusters.push(merged);
        }
        let mut pins: Vec<Option<Literal>> = (clusters.iter().filter(|cluster| cluster.len() > 1))
            .map(|cluster| cluster.iter().find_map(|group| self.pins.get(group).copied()))
            .collect();
        pins.extend(pins.is_empty().then_some(None));
        for pin in pins {
            match self.ask(switches, pin)? {
                Finding::Unknown => continue,
                finding => return Ok(finding),
            }
        }
        Ok(Finding::Unknown)
    }

    fn ask(&mut self, switches: &[Symbol], pin: Option<Literal>) -> Result<Finding, Error> {
        let assumed: Vec<Literal> =
            pin.into_iter().chain(switches.iter().map(|switch| self.switches[switch])).collect();
        Ok(match self.control.test(&assumed)? {
            Verdict::Satisfiable => Finding::Holds,
            Verdict::Refuted(core) => Finding::Clashes(
                switches
                    .iter()
                    .copied()
                    .filter(|switch| core.contains(&self.switches[switch]))
                    .collect(),
            ),
            Verdict::Unknown => Finding::Unknown,
        })
    }
}
