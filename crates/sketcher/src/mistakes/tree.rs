//! The declared names of each layer, and mistakes in how they hang together.

use super::terms::{Checked, unknown};
use crate::program::Program;
use crate::program::layers::MODEL;
use crate::program::stated::Stated;
use solus_bricks::{Place, Problem};
use solus_solver::{Control, Symbol};
use std::collections::{BTreeMap, BTreeSet};

/// How deep a tree may be. Each group inherits from every level above it.
const DEEPEST: usize = 1000;
/// The most declarations that are shown of a cycle, beside the one that is blamed.
const MOST_SHOWN_OF_CYCLE: usize = 5;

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

    fn is_kit(&self) -> bool {
        is(self.parent, "kit")
    }

    /// Whether both always hold, and say different things.
    fn contradicts(&self, other: &Declaration) -> bool {
        self.is_fact && other.is_fact && (self.kind != other.kind || self.parent != other.parent)
    }
}

fn is(term: Symbol, constant: &str) -> bool {
    term.parts() == (constant, &[])
}

pub(super) struct Tree<'a> {
    program: &'a Program,
    /// The first declaration of each name, by its layer and that name.
    declarations: BTreeMap<(i32, Symbol), Declaration>,
    /// `root`, and the root of each copy of a model.
    roots: BTreeSet<Symbol>,
}

impl<'a> Tree<'a> {
    pub fn read(program: &'a Program, control: &Control) -> (Tree<'a>, Vec<Problem>) {
        let nodes = program.stated::<2>(control, "node").into_iter().map(Declaration::new);
        let groups = program.stated::<3>(control, "legoGroup").into_iter().map(Declaration::new);
        let mut all: Vec<Declaration> = nodes.chain(groups).collect();
        all.sort_by_key(|each| each.statement.as_number());

        let roots = program.copies().roots().chain([Symbol::constant("root")]).collect();
        let mut tree = Tree { program, declarations: BTreeMap::new(), roots };
        let mut problems = Vec::new();
        for each in all {
            let statement = each.statement;
            if let Err(problem) = tree.declare(each) {
                problems.push(problem.at(program.place(statement)));
            }
        }
        for each in tree.declarations.values() {
            if let Err(problem) = tree.check_parent(each) {
                problems.push(problem.at(tree.place(each)));
            }
        }
        problems.sort();
        problems.dedup_by(|a, b| a.place == b.place);
        (tree, problems)
    }

    /// That the name is `root` or is declared in the layer.
    pub fn name(&self, layer: i32, name: Symbol) -> Checked {
        if self.get(layer, name).is_some() || (layer == MODEL && self.roots.contains(&name)) {
            return Ok(());
        }
        let problem = unknown("group", name, self.in_layer(layer).map(|each| each.name));
        let Some(in_model) = self.get(MODEL, name) else { return Err(problem) };
        Err(problem
            .hint("a style describes its own kits; it changes the model by style rules")
            .related(self.place(in_model), format!("the model declares `{name}`")))
    }

    /// That a statement of the request's own files does not speak of a group inside a copy.
    pub fn outside_copies(&self, statement: Symbol, name: Symbol) -> Checked {
        let is_inside =
            self.get(MODEL, name).is_some_and(|it| self.program.is_copied(it.statement));
        if !is_inside || self.program.is_copied(statement) {
            return Ok(());
        }
        Err(Problem::new(format!(
            "`{name}` is inside a copy of a model, which is placed by its box"
        ))
        .hint("name the copy; style rules such as `styleColor` reach inside it"))
    }

    /// That the name is a kit of the layer.
    pub fn kit(&self, layer: i32, name: Symbol) -> Checked {
        if self.get(layer, name).is_some_and(Declaration::is_kit) {
            return Ok(());
        }
        let kits = self.in_layer(layer).filter(|each| each.is_kit()).map(|each| each.name);
        let mut problem = unknown("kit", name, kits);
        problem.hint.get_or_insert_with(|| format!("declare it with `node({name}, kit).`"));
        Err(self.with_declaration(problem, layer, name))
    }

    /// That the name is a group of the model.
    pub fn group(&self, name: Symbol) -> Checked {
        self.name(MODEL, name)?;
        if self.get(MODEL, name).is_some_and(|each| each.kind.is_some()) {
            return Ok(());
        }
        let problem = Problem::new(format!("`{name}` is a node, and only a group has a place"));
        Err(self.with_declaration(problem, MODEL, name))
    }

    /// That two names are both in the model, or both in one kit.
    pub fn together(&self, layer: i32, a: Symbol, b: Symbol) -> Checked {
        let kit_of = |name: Symbol| {
            self.ancestry(layer, name).find(|each| each.is_kit()).map(|kit| kit.name)
        };
        if kit_of(a) == kit_of(b) {
            return Ok(());
        }
        let home = |name: Symbol| {
            kit_of(name).map_or("the model".to_owned(), |kit| format!("the kit `{kit}`"))
        };
        let problem = Problem::new(format!("`{a}` is in {}, but `{b}` is in {}", home(a), home(b)));
        let problem = self.with_declaration(problem, layer, a);
        Err(self.with_declaration(problem, layer, b))
    }

    /// The problem, with the name's declaration as a related place if there is one.
    pub fn with_declaration(&self, problem: Problem, layer: i32, name: Symbol) -> Problem {
        let place = self.get(layer, name).and_then(|each| self.place(each));
        problem.related(place, format!("`{name}` is declared here"))
    }

    fn get(&self, layer: i32, name: Symbol) -> Option<&Declaration> {
        self.declarations.get(&(layer, name))
    }

    fn place(&self, declaration: &Declaration) -> Option<Place> {
        self.program.place(declaration.statement)
    }

    fn in_layer(&self, layer: i32) -> impl Iterator<Item = &Declaration> {
        self.declarations.values().filter(move |each| each.layer == layer)
    }

    /// The name's declaration and those above it; a cycle is cut off.
    fn ancestry(&self, layer: i32, name: Symbol) -> impl Iterator<Item = &Declaration> {
        let parent = move |each: &&Declaration| self.get(layer, each.parent_name());
        std::iter::successors(self.get(layer, name), parent).take(DEEPEST + 1)
    }

    fn declare(&mut self, new: Declaration) -> Checked {
        let name = new.name;
        if is(name, "root") || is(name, "kit") {
            return Err(Problem::new(format!("the name `{name}` is reserved")));
        }
        match self.get(new.layer, name) {
            None => _ = self.declarations.insert((new.layer, name), new),
            Some(first) if first.contradicts(&new) => {
                let place = self.place(first).unwrap_or_default();
                return Err(Problem::new(format!("`{name}` is declared twice"))
                    .hint(format!("it is also declared at {place}"))
                    .related(place, "the first declaration"));
            }
            Some(_) => {}
        }
        Ok(())
    }

    fn check_parent(&self, each: &Declaration) -> Checked {
        let Declaration { name, layer, .. } = *each;
        let parent = each.parent_name();
        if each.is_kit() || (layer == MODEL && self.roots.contains(&parent)) {
            return Ok(());
        }
        if is(parent, "root") {
            let problem = Problem::new(format!("a style cannot put `{name}` under `root`"));
            return Err(problem.hint("put it under `kit`, and add it with `styleAdd`"));
        }
        let Some(above) = self.get(layer, parent) else {
            let nodes =
                self.in_layer(layer).filter(|node| node.kind.is_none()).map(|node| node.name);
            return Err(unknown(
                "parent",
                parent,
                nodes.chain(["root", "kit"].map(Symbol::constant)),
            ));
        };
        if above.kind.is_some() {
            let problem = Problem::new(format!("the parent `{parent}` is a group"))
                .hint("only a `node` has children");
            return Err(self.with_declaration(problem, layer, parent));
        }
        // Of the names on a cycle, the first speaks for all.
        if self.ancestry(layer, parent).map(|ancestor| ancestor.name).min() == Some(name) {
            return Err(self.cycle_through(each));
        }
        let depth = |name: Symbol| self.ancestry(layer, name).count();
        if depth(name) > DEEPEST && depth(parent) <= DEEPEST {
            return Err(Problem::new(format!("the tree is more than {DEEPEST} levels deep")));
        }
        Ok(())
    }

    fn cycle_through(&self, start: &Declaration) -> Problem {
        let name = start.name;
        let mut problem = Problem::new(format!("the tree has a cycle: `{name}` is under itself"));
        let others =
            self.ancestry(start.layer, start.parent_name()).take_while(|each| each.name != name);
        for each in others.take(MOST_SHOWN_OF_CYCLE) {
            let link = format!("`{}` is under `{}`", each.name, each.parent_name());
            problem = problem.related(self.place(each), link);
        }
        problem
    }
}
