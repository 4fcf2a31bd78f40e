//! The placement with a switch on each fact, and the search for switches that cannot all be on.

use super::switches::SwitchTable;
use crate::atoms::open_atoms;
use crate::error::Error;
use crate::program::Program;
use crate::program::stages::Stage;
use crate::survey::rough::{RoughSurvey, Sizes};
use solus_bricks::Axis;
use solus_solver::{Control, Flow, Literal, Symbol, Verdict};
use std::collections::{BTreeMap, BTreeSet};

/// A budget that keeps an explanation from taking much longer than the failure did.
const CONFLICTS: &str = "--solve-limit=5000";
/// The same for a misfit, which is only a note on a request that has sketches.
const CONFLICTS_FOR_MISFIT: &str = "--solve-limit=200";
/// A group that can have more sizes than this along an axis counts as having any.
const MOST_SIZES: usize = 32;
/// How many times to look for a smaller core than one of more than `FEW` facts.
const RETRIES: usize = 4;
const FEW: usize = 3;

/// Switches that cannot all be on.
pub(super) struct Core {
    pub switches: Vec<Symbol>,
    /// Whether each was shown to be needed.
    pub is_minimal: bool,
}

impl Core {
    /// The switches that say more than that a group exists.
    pub fn facts(&self) -> Vec<Symbol> {
        self.switches.iter().copied().filter(|switch| switch.name() != "group").collect()
    }
}

/// A [`Verdict`] on switches.
enum Finding {
    Satisfiable,
    Refuted(Vec<Symbol>),
    Unknown,
}

pub(super) struct CoreSearch {
    control: Control,
    /// For each switch, the literal that says it is not off.
    switches: BTreeMap<Symbol, Literal>,
    /// The same for the laws of bricks, which hold in every test but that of a reason.
    laws: BTreeMap<Symbol, Literal>,
    origin: Option<Literal>,
    /// For each group, the literal that holds it at the origin.
    pins: BTreeMap<Symbol, Literal>,
    reads_positions: bool,
    pub table: SwitchTable,
}

impl CoreSearch {
    /// Grounds the `involved` groups, unless their domains are too wide. A `misfit` is a group whose
    /// replacement is to be insisted on.
    pub fn new(
        program: &Program,
        survey: &RoughSurvey,
        involved: &BTreeSet<usize>,
        sizes: Sizes,
        misfit: Option<Symbol>,
    ) -> Result<Option<CoreSearch>, Error> {
        let Some(domains) = survey.generous_domains(involved, sizes) else { return Ok(None) };
        let names = (0..).zip(&domains.groups.names);
        let left_out: Vec<Symbol> =
            names.filter(|(group, _)| !involved.contains(group)).map(|(_, &name)| name).collect();

        let conflicts = if misfit.is_some() { CONFLICTS_FOR_MISFIT } else { CONFLICTS };
        let mut control = Control::new(&["--opt-mode=ignore", conflicts])?;
        let call = |name: &str, arguments: &[Symbol]| match name {
            "freesSizes" => vec![i32::from(sizes == Sizes::Free).into()],
            "leftOut" => left_out.clone(),
            "integrityConstraints" => program.integrity_constraints().map(Symbol::from).collect(),
            "misfit" => Vec::from_iter(misfit),
            _ => survey.functions.call(name, arguments),
        };
        domains.ground(program, Stage::Explanation, &mut control, &call)?;

        let literals = |name: &str, sign: i32| -> BTreeMap<Symbol, Literal> {
            let open = open_atoms(&control, name).into_iter();
            open.map(|([key], atom)| (key, sign * atom.literal)).collect()
        };
        let (laws, mut switches): (BTreeMap<_, _>, BTreeMap<_, _>) =
            literals("off", -1).into_iter().partition(|(switch, _)| switch.name() == "law");
        Ok(Some(CoreSearch {
            origin: switches.remove(&Symbol::constant("origin")),
            switches,
            laws,
            pins: literals("pinned", 1),
            reads_positions: program.reads_positions(),
            table: SwitchTable::read(&control),
            control,
        }))
    }

    /// A core that is quick to find, and may have switches to spare.
    pub fn rough_core(&mut self) -> Result<Option<Vec<Symbol>>, Error> {
        let all: Vec<Symbol> = self.switches.keys().copied().collect();
        self.core_among(&all)
    }

    /// A minimal core, and the smallest of several if the first is long.
    pub fn smallest_core(&mut self) -> Result<Option<Core>, Error> {
        let mut all: Vec<Symbol> = self.switches.keys().copied().collect();
        let Some(mut best) = self.minimal_core(&all)? else { return Ok(None) };
        let mut latest = best.facts();
        for _ in 0..RETRIES {
            if best.facts().len() <= FEW {
                break;
            }
            let Some(&spared) = latest.first() else { break };
            all.retain(|&switch| switch != spared);
            let Some(other) = self.minimal_core(&all)? else { break };
            latest = other.facts();
            if latest.len() < best.facts().len() {
                best = other;
            }
        }
        Ok(Some(best))
    }

    /// A law without which the switches would hold, as the term inside `law(...)`.
    pub fn law_behind(&mut self, core: &[Symbol]) -> Result<Option<Symbol>, Error> {
        let is_in_core = |group: &Symbol| core.contains(&Symbol::function("group", &[*group]));
        for (law, holds) in self.laws.clone() {
            let term = law.arguments()[0];
            if !term.arguments().iter().all(is_in_core) {
                continue;
            }
            self.laws.insert(law, -holds);
            let finding = self.test(core);
            self.laws.insert(law, holds);
            if matches!(finding?, Finding::Satisfiable) {
                return Ok(Some(term));
            }
        }
        Ok(None)
    }

    /// Every switch that says that a group exists, or has a size along one of the axes.
    pub fn groups_and_sizes(&self, axes: &[Axis]) -> Vec<Symbol> {
        let is_wanted = |switch: &Symbol| match switch.parts() {
            ("size", [_, axis]) => axes.iter().any(|each| each.name() == axis.name()),
            (name, _) => name == "group" || self.table.only_sizes(*switch),
        };
        self.switches.keys().copied().filter(is_wanted).collect()
    }

    /// The sizes that a group can have while the switches and literals hold, in rising order. There
    /// are none if they are many, or cannot be told.
    pub fn sizes(
        &mut self,
        group: Symbol,
        axis: Axis,
        switches: &[Symbol],
        literals: &[Literal],
    ) -> Result<Vec<i32>, Error> {
        let mut assumed: Vec<Literal> = switches.iter().map(|it| self.switches[it]).collect();
        assumed.extend(literals.iter().chain(self.pins.get(&group)));
        let options = self.table.size_atoms(group, axis);
        let mut sizes = Vec::new();
        while sizes.len() <= MOST_SIZES {
            let mut found = None;
            let outcome = self.control.solve(&assumed, |answer| {
                found = options.iter().find(|(_, literal)| answer.holds(*literal));
                Flow::Break(())
            })?;
            let Some(&(size, literal)) = found else {
                sizes.sort_unstable();
                return Ok(if outcome.exhausted { sizes } else { Vec::new() });
            };
            sizes.push(size);
            assumed.push(-literal);
        }
        Ok(Vec::new())
    }

    /// Shrinks a core by deletion: a switch stays only if the rest hold without it.
    pub fn minimal_core(&mut self, all: &[Symbol]) -> Result<Option<Core>, Error> {
        let Some(rough) = self.core_among(all)? else { return Ok(None) };
        let mut untried = self.local_core(&rough)?.unwrap_or(rough);
        let mut core = Core { switches: Vec::new(), is_minimal: true };
        while let Some(candidate) = untried.pop() {
            match self.test(&[&core.switches[..], &untried].concat())? {
                Finding::Refuted(smaller) => untried.retain(|switch| smaller.contains(switch)),
                Finding::Satisfiable => core.switches.push(candidate),
                Finding::Unknown => {
                    core.is_minimal = false;
                    core.switches.push(candidate);
                }
            }
        }
        Ok(Some(core))
    }

    /// clingo's core is often just the switches up to the first that fails. Moving that one to the
    /// front makes another fail sooner, and each such refutation is quick.
    fn core_among(&mut self, all: &[Symbol]) -> Result<Option<Vec<Symbol>>, Error> {
        let Finding::Refuted(mut core) = self.assume(all, self.origin)? else { return Ok(None) };
        let mut moved = 0;
        while moved < core.len() {
            core.rotate_right(1);
            let Finding::Refuted(shorter) = self.assume(&core, self.origin)? else { break };
            core = shorter;
            moved += 1;
        }
        Ok(Some(core))
    }

    /// A core among the groups of one relation alone. Dropping one fact at a time reaches it only
    /// by way of hard tests, in which those groups drift far from the pinned one.
    fn local_core(&mut self, core: &[Symbol]) -> Result<Option<Vec<Symbol>>, Error> {
        let scopes: BTreeSet<Vec<Symbol>> = core
            .iter()
            .filter_map(|switch| self.table.related_groups.get(switch))
            .cloned()
            .collect();
        for scope in scopes {
            let is_within = |switch: &Symbol| match self.table.related_groups.get(switch) {
                Some(groups) => groups.iter().all(|group| scope.contains(group)),
                None => scope.contains(&switch.arguments()[0]),
            };
            let local: Vec<Symbol> = core.iter().copied().filter(is_within).collect();
            if let Finding::Refuted(core) = self.test(&local)? {
                return Ok(Some(core));
            }
        }
        Ok(None)
    }

    /// Tests the switches with a group pinned, from each connected component in turn until one
    /// test is conclusive.
    fn test(&mut self, switches: &[Symbol]) -> Result<Finding, Error> {
        let has = |name: &str| switches.iter().any(|switch| switch.name() == name);
        if has("space") || has("place") || (has("rule") && self.reads_positions) {
            return self.assume(switches, self.origin);
        }
        let pin_in = |component: &BTreeSet<Symbol>| {
            component.iter().find_map(|group| self.pins.get(group).copied())
        };
        let components = self.components(switches);
        let mut pins: Vec<Option<Literal>> =
            components.iter().filter(|component| component.len() > 1).map(pin_in).collect();
        if pins.is_empty() {
            pins.push(None);
        }
        for pin in pins {
            match self.assume(switches, pin)? {
                Finding::Unknown => continue,
                finding => return Ok(finding),
            }
        }
        Ok(Finding::Unknown)
    }

    /// The sets of groups that the switches' relations and rules connect.
    fn components(&self, switches: &[Symbol]) -> Vec<BTreeSet<Symbol>> {
        let groups = switches.iter().filter(|switch| switch.name() == "group");
        let mut components: Vec<BTreeSet<Symbol>> =
            groups.map(|switch| [switch.arguments()[0]].into()).collect();
        for switch in switches.iter().filter(|switch| matches!(switch.name(), "relation" | "rule"))
        {
            // A rule may be about any group.
            let related = self.table.related_groups.get(switch);
            let touched = components.extract_if(.., |component| {
                related.is_none_or(|all| all.iter().any(|group| component.contains(group)))
            });
            let merged = touched.flatten().collect();
            components.push(merged);
        }
        components
    }

    fn assume(&mut self, switches: &[Symbol], pin: Option<Literal>) -> Result<Finding, Error> {
        let literals = switches.iter().map(|switch| self.switches[switch]);
        let laws = self.laws.values().copied();
        let assumed: Vec<Literal> = pin.into_iter().chain(laws).chain(literals).collect();
        Ok(match self.control.test(&assumed)? {
            Verdict::Satisfiable => Finding::Satisfiable,
            Verdict::Refuted(core) => {
                let is_in_core = |switch: &Symbol| core.contains(&self.switches[switch]);
                Finding::Refuted(switches.iter().copied().filter(is_in_core).collect())
            }
            Verdict::Unknown => Finding::Unknown,
        })
    }
}
