//! Whether a term is a relation, with the right arguments.

use super::terms::{Checked, LARGEST, axis, number, side, unknown};
use super::tree::Tree;
use crate::program::Program;
use solus_bricks::{Problem, nearest_name};
use solus_solver::{Control, Symbol};

/// Each built-in relation, with what its arguments are.
const BUILT_IN: &[(&str, &[&str])] = &[
    ("onTopOf", &[]),
    ("below", &[]),
    ("standsOn", &[]),
    ("displayedOn", &["Distance"]),
    ("atFront", &["Distance"]),
    ("atRear", &["Distance"]),
    ("atLeft", &["Distance"]),
    ("atRight", &["Distance"]),
    ("insetIn", &["Side"]),
    ("inside", &[]),
    ("within", &["Axis"]),
    ("adjacent", &["Side"]),
    ("centered", &["Axis"]),
    ("distanceApart", &["Distance"]),
    ("relativePos", &["X", "Y", "Z"]),
    ("relativeSize", &["X", "Y", "Z"]),
    ("same", &[]),
    ("sameColor", &[]),
    ("mirror", &["Axis", "About"]),
    ("both", &["Relation", "Relation"]),
];

/// Whether the relation surely has no bearing on sizes, even if it is misspelt.
pub(super) fn only_places(relation: Symbol) -> bool {
    let meant = nearest_name(relation.name(), BUILT_IN.iter().map(|(name, _)| *name));
    !matches!(meant, Some("relativeSize" | "same" | "mirror" | "both"))
}

pub(super) struct Relations<'a> {
    tree: &'a Tree<'a>,
    /// What `relation/1` declares: a whole term, or just a name.
    declared: Vec<Symbol>,
}

impl<'a> Relations<'a> {
    pub fn read(program: &Program, control: &Control, tree: &'a Tree<'a>) -> Relations<'a> {
        let declared =
            program.stated::<1>(control, "relation").iter().map(|fact| fact.arguments[0]).collect();
        Relations { tree, declared }
    }

    /// Checks a relation. The group that a mirror is about must be declared in `layer`.
    pub fn check(&self, relation: Symbol, layer: i32) -> Checked {
        let (name, arguments) = relation.parts();
        if name.is_empty() && arguments.len() > 1 && !self.declared.contains(&relation) {
            let pooled: Vec<String> = arguments.iter().map(Symbol::to_string).collect();
            let hint =
                format!("put `;` between relations that all hold: `({})`", pooled.join("; "));
            return Err(Problem::new(format!("unknown relation `{relation}`")).hint(hint));
        }
        // A relation that came later yields to a file's own.
        let is_own = name == "sameColor" && self.declared.iter().any(|own| own.name() == name);
        let Some((_, expected)) = BUILT_IN.iter().find(|(known, _)| *known == name && !is_own)
        else {
            return self.check_declared(relation);
        };
        if arguments.len() != expected.len() {
            let list = if expected.is_empty() {
                String::new()
            } else {
                format!("({})", expected.join(", "))
            };
            let problem = Problem::new(format!("`{relation}` has the wrong number of arguments"));
            return Err(problem.hint(format!("write `{name}{list}`")));
        }
        expected.iter().zip(arguments).try_for_each(|(&what, &term)| match what {
            "Distance" => number("a distance", term, 0),
            "Side" => side(term),
            "Axis" => axis(term),
            "About" => self.tree.name(layer, term),
            "Relation" => self.check(term, layer),
            _ if term.parts() == ("any", &[]) => Ok(()),
            _ => number("an offset", term, -LARGEST)
                .map_err(|problem| problem.hint("`any` leaves an axis free")),
        })
    }

    /// Checks a relation that is not built in.
    fn check_declared(&self, relation: Symbol) -> Checked {
        let name = relation.name();
        let declares = |own: &Symbol| *own == relation || (!name.is_empty() && own.name() == name);
        if self.declared.iter().any(declares) {
            return Ok(());
        }
        let built_in = BUILT_IN.iter().map(|(known, _)| *known);
        let known = built_in.chain(self.declared.iter().map(|own| own.name()));
        let mut problem = unknown("relation", relation, known);
        problem
            .hint
            .get_or_insert_with(|| "a plug-in declares its own with `relation(Name).`".into());
        Err(problem)
    }
}
