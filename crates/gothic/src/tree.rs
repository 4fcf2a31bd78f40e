//! The context tree: every choice of a design, by its path.

mod choices;
mod json;
mod names;
mod setting;

pub(crate) use choices::{Alternative, ChoiceId, Choices, Other, alternative};
pub use setting::Setting;
use solus_bricks::Place;
use std::collections::BTreeMap;
use std::fmt;

/// The choices that make a window. The seed draws any that it does not hold.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    seed: u64,
    values: BTreeMap<String, Value>,
    /// Where each value was read, if it came from a file.
    places: BTreeMap<String, Place>,
    /// What the seed should draw where it can.
    preferences: Vec<Setting>,
}

impl Tree {
    /// A tree that leaves every choice to the seed.
    pub fn new(seed: u64) -> Tree {
        Tree { seed, ..Tree::default() }
    }

    pub(crate) fn preferring(seed: u64, preferences: &[Setting]) -> Tree {
        Tree { preferences: preferences.to_vec(), ..Tree::new(seed) }
    }

    pub(crate) fn holds(&self, path: &str) -> bool {
        self.values.contains_key(path)
    }

    pub(crate) fn forget(&mut self, path: &str) {
        self.values.remove(path);
    }

    /// Whether the window is its own mirror image.
    pub(crate) fn is_symmetric(&self) -> bool {
        self.values.iter().all(|(path, value)| {
            names::of_both_sides(path) == *path
                && !(path.ends_with("turn") && matches!(value, Value::Number(_)))
        })
    }

    /// The seed.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// Each path with its value, as a setting would spell them.
    pub fn choices(&self) -> impl Iterator<Item = (&str, String)> {
        self.values.iter().map(|(path, value)| (path.as_str(), value.to_string()))
    }
}

#[derive(Clone, Debug, PartialEq)]
enum Value {
    Number(f64),
    Word(String),
}

impl Value {
    fn parse(text: &str) -> Value {
        let number = text.parse().ok().filter(|number: &f64| number.is_finite());
        number.map_or_else(|| Value::Word(text.to_lowercase()), Value::Number)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Value::Number(number) if number.abs() > 1e15 => write!(f, "{number:e}"),
            Value::Number(number) => number.fmt(f),
            Value::Word(word) => word.fmt(f),
        }
    }
}

/// The most characters in a path or a value. No design comes near it.
const LONGEST_TEXT: usize = 200;
