//! The copies of other models that a program holds (`asp/copies/`).

pub(crate) mod inner;
pub(crate) mod terms;

use inner::Inner;
use solus_solver::Symbol;
use std::collections::HashMap;
use std::rc::Rc;

/// The layer of the first copy's statements. The others count down from it.
const FIRST_LAYER: i32 = -2;

/// A group that is a copy of a model.
#[derive(Clone)]
pub(crate) struct ModelCopy {
    pub name: Symbol,
    pub model: Rc<Inner>,
    /// The name of the first copy of the same model.
    pub first: Symbol,
    /// What the derivations of shape rules in it follow from.
    pub seed: u64,
    /// Whether one of the request's own files declares it, and no other copy.
    pub is_outermost: bool,
}

/// Each copy comes after the one that it is in.
#[derive(Clone, Default)]
pub(crate) struct Copies {
    all: Vec<ModelCopy>,
    /// For each copy, the names that lead to it from the outermost model.
    paths: HashMap<Symbol, Vec<Symbol>>,
}

impl Copies {
    /// `declared` is the copy that it is a group of, with the name that it has there.
    pub fn add(&mut self, copy: ModelCopy, declared: Option<[Symbol; 2]>) {
        let path = match declared {
            Some([outer, own]) => [&self.paths[&outer][..], &[own]].concat(),
            None => vec![copy.name],
        };
        self.paths.insert(copy.name, path);
        self.all.push(copy);
    }

    pub fn all(&self) -> &[ModelCopy] {
        &self.all
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    pub fn has(&self, name: Symbol) -> bool {
        self.paths.contains_key(&name)
    }

    /// Each copy with the layer of its statements.
    pub fn layers(&self) -> impl DoubleEndedIterator<Item = (i32, &ModelCopy)> {
        self.all.iter().enumerate().map(|(number, copy)| (FIRST_LAYER - number as i32, copy))
    }

    pub fn in_layer(&self, layer: i32) -> Option<&ModelCopy> {
        self.all.get(usize::try_from(FIRST_LAYER - layer).ok()?)
    }

    /// One copy of each model.
    pub fn distinct(&self) -> impl Iterator<Item = &ModelCopy> {
        self.all.iter().filter(|copy| copy.first == copy.name)
    }

    /// The names that the roots of the copies have outside.
    pub fn roots(&self) -> impl Iterator<Item = Symbol> {
        self.all.iter().map(|copy| self.within(copy.name, Symbol::constant("root")))
    }

    /// The `@` functions of `asp/copies/`.
    pub fn call(&self, name: &str, arguments: &[Symbol]) -> Option<Vec<Symbol>> {
        let pair = |copy: &ModelCopy| Symbol::function("", &[copy.name, copy.first]);
        Some(match (name, arguments) {
            ("copies", []) => self.all.iter().map(pair).collect(),
            ("within", &[copy, name]) => vec![self.within(copy, name)],
            ("relationWithin", &[copy, relation]) => vec![self.relation_within(copy, relation)],
            ("firstArgument", [term]) => term.arguments().iter().take(1).copied().collect(),
            ("turned", &[kind, quarters]) => vec![terms::turned(kind, quarters.as_number()?)],
            _ => return None,
        })
    }

    /// What a name or a parent of a copy's model is called outside. Names nest to the right, so that
    /// `in(street, in(house, door))` ends in what the street calls that door.
    fn within(&self, copy: Symbol, name: Symbol) -> Symbol {
        match (copy.parts(), name.parts()) {
            (_, ("kit", [])) => name,
            (_, ("branch", &[node, label])) => {
                Symbol::function("branch", &[self.within(copy, node), label])
            }
            _ => {
                let path = self.paths.get(&copy).map_or(std::slice::from_ref(&copy), Vec::as_slice);
                path.iter().rev().fold(name, |name, &step| Symbol::function("in", &[step, name]))
            }
        }
    }

    fn relation_within(&self, copy: Symbol, relation: Symbol) -> Symbol {
        match relation.parts() {
            ("mirror", &[axis, about]) => {
                Symbol::function("mirror", &[axis, self.within(copy, about)])
            }
            ("both", &[a, b]) => {
                Symbol::function("both", &[a, b].map(|each| self.relation_within(copy, each)))
            }
            _ => relation,
        }
    }
}
