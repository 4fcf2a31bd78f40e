//! What the bundled ontology holds.

use crate::error::Error;
use crate::ontology::Ontology;
use crate::program::Program;
use crate::request::Request;
use solus_solver::{Source, Symbol};

/// Each bundled action, with its violence, class, needs and effects in one line.
pub fn actions() -> Result<Vec<(String, String)>, Error> {
    let (stated, _) = Program::load(&Request::new(Source::new("", "")))?.facts()?;
    let ontology = Ontology::new(&stated);
    let row = |action: Symbol| {
        let violence = ontology.about("violence", action).next().map_or(0.into(), |it| it[0]);
        let parties = [(false, "alone"), (true, "to a target")].into_iter();
        let parties = parties.filter(|&(has_target, _)| ontology.can_be_done(action, has_target));
        let mut parts = vec![
            format!("violence {violence}"),
            Vec::from_iter(parties.map(|it| it.1)).join(" or "),
        ];
        parts.extend(ontology.sorts(action)[1..].iter().map(Symbol::to_string));
        for (predicate, word) in [("needs", "needs"), ("effect", "then")] {
            let rules = Vec::from_iter(
                ontology.about(predicate, action).map(|it| format!("{} {}", it[0], it[1])),
            );
            parts.extend((!rules.is_empty()).then(|| format!("{word} {}", rules.join(", "))));
        }
        (action.to_string(), parts.join("; "))
    };
    Ok(ontology.subjects("action").map(row).collect())
}
