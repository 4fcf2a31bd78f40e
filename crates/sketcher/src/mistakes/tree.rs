//! The declared names of each layer, and mistakes in how they hang together.

use super::{Checked, unknown};
use crate::program::{Program, Stated};
use solus_bricks::{Place, Problem};
use solus_solver::{Control, Symbol};
use std::collections::BTreeMap;

/// How deep a tree may be. Each group inherits from every level above it.
const DEEPEST: usize = 1000;

struct Declaration {
    name: Symbol,
    layer: i32,
    /// What the group is; a node has no kind.
    kind: Option<Symbol>,
    /// As written, which may be `branch(Node, Label)`.
    parent: Symbol,
    is_fact: bool,
    statement: Symbol,
}

impl Declaration {
    fn new<const N: usize>(fact: Stated<N>) -> Declaration {
        let Stated { arguments, layer, is_fact, statement, .. } = fact;
        let kind = (N == 3).then(|| arguments[1]);
        Declaration {
            name: arguments[0],
            layer,
            kind,
            parent: arguments[N - 1],
            is_fact,
            statement,
        }
    }

    fn parent_name(&self) -> Symbol {
        match self.parent.parts() {
            ("branch", &[node, _]) => node,
            _ => self.parent,
        }
    }
}

fn is(term: Symbol, constant: &str) -> bool {
    term.parts() == (constant, &[])
}

pub(super) struct Tree(BTreeMap<(i32, Symbol), Declaration>);

impl Tree {
    pub fn read(program: &Program, control: &Control) -> (Tree, Vec<Problem>) {
        let nodes = program.stated::<2>(control, "node").into_iter().map(Declaration::new);
        let groups = program.stated::<3>(control, "legoGroup").into_iter().map(Declaration::new);
        let mut all: Vec<Declaration> = nodes.chain(groups).collect();
        all.sort_by_key(|each| each.statement.as_number());

        let place = |each: &Declaration| -> Option<Place> { program.place(each.statement) };
        let (mut tree, mut problems) = (Tree(BTreeMap::new()), Vec::new());
        for each in all {
            let (name, key) = (each.name, (each.layer, each.name));
            match tree.0.get(&key) {
                None if is(name, "root") || is(name, "kit") => {
                    problems.push(
                        Problem::new(format!("the name `{name}` is reserved")).at(place(&each)),
                    );
                }
                None => _ = tree.0.insert(key, each),
                Some(first)
                    if first.is_fact
                        && each.is_fact
                        && (first.kind, first.parent) != (each.kind, each.parent) =>
                {
                    let hint =
                        format!("it is also declared at {}", place(first).unwrap_or_default());
                    problems.push(
                        Problem::new(format!("`{name}` is declared twice"))
                            .hint(hint)
                            .at(place(&each)),
                    );
                }
                Some(_) => {}
            }
        }
        problems.extend(
            tree.0.values().filter_map(|each| Some(tree.hangs_well(each).err()?.at(place(each)))),
        );
        problems.sort();
        problems.dedup_by(|a, b| a.place == b.place);
        (tree, problems)
    }

    /// That the name is `root` or is declared in the layer.
    pub fn name(&self, layer: i32, name: Symbol) -> Checked {
        if self.0.contains_key(&(layer, name)) || (layer == 0 && is(name, "root")) {
            return Ok(());
        }
        let problem = unknown("group", name, self.names(layer).map(|each| each.name));
        match self.0.contains_key(&(0, name)) {
            true => {
                Err(problem
                    .hint("a style describes its own kits; it changes the model by style rules"))
            }
            false => Err(problem),
        }
    }

    /// That the name is a kit of the layer.
    pub fn kit(&self, layer: i32, name: Symbol) -> Checked {
        let kits = || self.names(layer).filter(|each| is(each.parent, "kit")).map(|each| each.name);
        if kits().any(|kit| kit == name) {
            return Ok(());
        }
        let problem = unknown("kit", name, kits());
        Err(if problem.hint.is_some() {
            problem
        } else {
            problem.hint(format!("declare it with `node({name}, kit).`"))
        })
    }

    /// That the name is a group of the model.
    pub fn group(&self, name: Symbol) -> Checked {
        self.name(0, name)?;
        match self.0.get(&(0, name)).is_some_and(|each| each.kind.is_some()) {
            true => Ok(()),
            false => Err(Problem::new(format!("`{name}` is a node, and only a group has a place"))),
        }
    }

    /// That two names are both in the model, or both in one kit.
    pub fn together(&self, layer: i32, a: Symbol, b: Symbol) -> Checked {
        let kit_of = |name: Symbol| {
            self.ancestry(layer, name).find(|each| is(each.parent, "kit")).map(|each| each.name)
        };
        let describe = |name: Symbol| {
            kit_of(name).map_or("the model".to_owned(), |kit| format!("the kit `{kit}`"))
        };
        if kit_of(a) == kit_of(b) {
            return Ok(());
        }
        Err(Problem::new(format!("`{a}` is in {}, but `{b}` is in {}", describe(a), describe(b))))
    }

    fn names(&self, layer: i32) -> impl Iterator<Item = &Declaration> {
        self.0.values().filter(move |each| each.layer == layer)
    }

    /// The name's declaration and those above it; a cycle is cut off.
    fn ancestry(&self, layer: i32, name: Symbol) -> impl Iterator<Item = &Declaration> {
        let parent = move |each: &&Declaration| self.0.get(&(layer, each.parent_name()));
        std::iter::successors(self.0.get(&(layer, name)), parent).take(DEEPEST + 1)
    }

    fn hangs_well(&self, each: &Declaration) -> Checked {
        let (name, parent) = (each.name, each.parent_name());
        if is(each.parent, "kit") || (each.layer == 0 && is(parent, "root")) {
            return Ok(());
        }
        if is(parent, "root") {
            let problem = Problem::new(format!("a style cannot put `{name}` under `root`"));
            return Err(problem.hint("put it under `kit`, and add it with `styleAdd`"));
        }
        let Some(above) = self.0.get(&(each.layer, parent)) else {
            let nodes =
                self.names(each.layer).filter(|node| node.kind.is_none()).map(|node| node.name);
            return Err(unknown(
                "parent",
                parent,
                nodes.chain(["root", "kit"].map(Symbol::constant)),
            ));
        };
        let problem = if above.kind.is_some() {
            Problem::new(format!("the parent `{parent}` is a group"))
                .hint("only a `node` has children")
        } else if self.ancestry(each.layer, parent).map(|ancestor| ancestor.name).min()
            == Some(name)
        {
            // Of the names on a cycle, the first speaks for all.
            Problem::new(format!("the tree has a cycle: `{name}` is under itself"))
        } else if self.ancestry(each.layer, name).count() > DEEPEST
            && self.ancestry(each.layer, parent).count() <= DEEPEST
        {
            Problem::new(format!("the tree is more than {DEEPEST} levels deep"))
        } else {
            return Ok(());
        };
        Err(problem)
    }
}
