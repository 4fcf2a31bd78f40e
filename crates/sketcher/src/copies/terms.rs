//! The terms that name a model, and what a turn does to a kind.

use crate::functions::{shape, text};
use solus_bricks::{Problem, Side};
use solus_solver::Symbol;

/// What `model(...)` says.
#[derive(Clone)]
pub(crate) struct Reference {
    /// A path, or the name of a bundled model.
    pub name: String,
    pub is_path: bool,
    pub constants: Vec<(String, String)>,
}

impl Reference {
    pub fn read(kind: Symbol) -> Result<Reference, Problem> {
        let named = kind.arguments().split_first().filter(|(name, _)| {
            name.as_string().is_some() || matches!(name.parts(), (word, []) if !word.is_empty())
        });
        let Some((&name, settings)) = named else {
            return Err(Problem::new(format!("`{kind}` names no model")).hint(
                "write `model(house)` for a bundled one, or `model(\"mine.lp\")` for a file",
            ));
        };
        let constant = |setting: &Symbol| match setting.parts() {
            (name, [value]) if !name.is_empty() => Ok((name.to_owned(), value.to_string())),
            _ => Err(Problem::new(format!("`{setting}` sets no constant of the model"))
                .hint("write its name around its value, as in `model(\"bridge.lp\", spans(4))`")),
        };
        let mut constants: Vec<_> = settings.iter().map(constant).collect::<Result<_, _>>()?;
        constants.sort();
        if let Some(twice) = constants.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Problem::new(format!("`{kind}` sets `{}` twice", twice[0].0)));
        }
        let name = text(name);
        Ok(Reference { is_path: name.contains(['.', '/', '\\']), name, constants })
    }
}

/// The kind of a group after so many quarter turns.
pub(super) fn turned(kind: Symbol, quarters: i32) -> Symbol {
    let ("volume", &[term]) = kind.parts() else { return kind };
    let Ok(own) = shape(term) else { return kind };
    let turned = own.facing(Side::Front.turned(quarters as usize));
    match Symbol::parse(&turned.to_string()) {
        Ok(term) if turned != own => Symbol::function("volume", &[term]),
        _ => kind,
    }
}
