//! Mistakes that only show once branches are taken, blamed on the line that declares the group.

use crate::atoms::atoms;
use crate::program::{Program, Stated};
use solus_bricks::{Place, Problem};
use solus_solver::{Control, Symbol};
use std::collections::{BTreeMap, HashMap};

pub(crate) struct Declarations<'a> {
    /// By the name that the group has in a sketch.
    groups: HashMap<Symbol, Stated<'a, 3>>,
    anchors: Vec<Stated<'a, 1>>,
}

impl<'a> Declarations<'a> {
    pub fn read(program: &'a Program, control: &Control) -> Declarations<'a> {
        let key = |fact: Stated<'a, 3>| ((Symbol::from(fact.layer), fact.arguments[0]), fact);
        let declared: HashMap<_, _> =
            program.stated(control, "legoGroup").into_iter().map(key).collect();
        let called = atoms::<3>(control, "called").into_iter();
        let groups = called
            .filter_map(|([layer, name, group], _)| Some((group, *declared.get(&(layer, name))?)));
        Declarations { groups: groups.collect(), anchors: program.stated(control, "anchor") }
    }

    pub fn place_of(&self, group: Symbol) -> Option<Place> {
        self.groups.get(&group)?.place()
    }

    /// The problems among the terms that the survey found possible.
    pub fn explain(&self, possible: &[Symbol]) -> Vec<Problem> {
        let mut problems = Vec::new();
        let mut lacking: BTreeMap<(&str, Symbol), Vec<&str>> = BTreeMap::new();
        for term in possible {
            match term.parts() {
                (what @ ("unsettled" | "unbounded"), &[group, axis]) => {
                    lacking.entry((what, group)).or_default().push(axis.name());
                }
                ("unanchored", []) => problems.extend(self.anchors.first().map(|anchor| {
                    let problem =
                        anchor.problem("some branches leave the model without its anchor");
                    problem
                        .hint("anchor the node that has the branches, or a group in each of them")
                })),
                ("doubled", &[first, second]) => {
                    let later = self
                        .anchors
                        .iter()
                        .rfind(|anchor| [first, second].contains(&anchor.arguments[0]));
                    let message = format!("the model has two anchors, `{first}` and `{second}`");
                    problems.extend(later.map(|anchor| anchor.problem(message)));
                }
                _ => {}
            }
        }
        for ((what, group), mut axes) in lacking {
            let Some(declared) = self.groups.get(&group) else { continue };
            axes.sort_unstable();
            let (name, first, all) = (declared.arguments[0], axes[0], axes.join(", "));
            problems.push(match what {
                "unsettled" => (declared
                    .problem(format!("the volume `{name}` has no size along {all}")))
                .hint(format!(
                    "add `size({name}, {first}, N).`, or a `relativeSize` to a group that has one"
                )),
                _ => (declared.problem(format!("nothing ties `{name}` to the anchor along {all}")))
                    .hint(format!(
                        "relate it to a group that is tied, or add `space({first}, Lo, Hi).`"
                    )),
            });
        }
        problems
    }
}
