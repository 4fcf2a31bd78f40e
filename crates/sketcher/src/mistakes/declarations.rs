//! Mistakes that only show once branches are taken, blamed on the line that declares the group.

use crate::atoms::rows;
use crate::program::Program;
use crate::program::stated::Stated;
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
        let mut declared = HashMap::new();
        for fact in program.stated(control, "legoGroup") {
            let [name, _, _] = fact.arguments;
            declared.insert([fact.layer.into(), name], fact);
        }
        let mut groups = HashMap::new();
        for [layer, name, group] in rows(control, "called") {
            groups.extend(declared.get(&[layer, name]).map(|&fact| (group, fact)));
        }
        Declarations { groups, anchors: program.stated(control, "anchor") }
    }

    pub fn place_of(&self, group: Symbol) -> Option<Place> {
        self.groups.get(&group)?.place()
    }

    pub fn statement_of(&self, group: Symbol) -> Option<Symbol> {
        Some(self.groups.get(&group)?.statement)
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
                ("unanchored", []) => problems.extend(self.unanchored()),
                ("doubled", &[first, second]) => problems.extend(self.doubled(first, second)),
                _ => {}
            }
        }
        for ((what, group), mut axes) in lacking {
            let Some(declared) = self.groups.get(&group) else { continue };
            axes.sort_unstable();
            problems.push(match what {
                "unsettled" => without_size(declared, &axes),
                _ => self.untied(declared, &axes),
            });
        }
        problems
    }

    fn unanchored(&self) -> Option<Problem> {
        let anchor = self.anchors.first()?;
        let [name] = anchor.arguments;
        let problem = anchor
            .problem("some branches leave the model without its anchor")
            .hint("anchor the node that has the branches, or a group in each of them");
        Some(problem.related(self.place_of(name), format!("`{name}` is declared here")))
    }

    fn doubled(&self, first: Symbol, second: Symbol) -> Option<Problem> {
        let mut both =
            self.anchors.iter().filter(|anchor| [first, second].contains(&anchor.arguments[0]));
        let later = both.next_back()?;
        let other = both.find(|anchor| anchor.arguments != later.arguments);
        let problem = later.problem(format!("the model has two anchors, `{first}` and `{second}`"));
        Some(problem.related(other.and_then(Stated::place), "the other anchor"))
    }

    fn untied(&self, declared: &Stated<3>, axes: &[&str]) -> Problem {
        let [name, _, _] = declared.arguments;
        declared
            .problem(format!("nothing ties `{name}` to the anchor along {}", axes.join(", ")))
            .hint(format!(
                "relate it to a group that is tied, or add `space({}, Lo, Hi).`",
                axes[0]
            ))
            .related(self.anchors.first().and_then(Stated::place), "the anchor")
    }
}

fn without_size(declared: &Stated<3>, axes: &[&str]) -> Problem {
    let [name, _, _] = declared.arguments;
    let axis = axes[0];
    declared.problem(format!("the volume `{name}` has no size along {}", axes.join(", "))).hint(
        format!("add `size({name}, {axis}, N).`, or a `relativeSize` to a group that has one"),
    )
}
