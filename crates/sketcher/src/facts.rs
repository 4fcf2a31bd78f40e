//! A sketch as ASP facts, in the predicates that plug-ins read.

use solus_bricks::{Axis, Kind, Sketch};
use solus_solver::Symbol;

/// The sketch as facts, a line for each group. With a `number`, each fact `F` becomes
/// `sketch(number, F)`, so that several sketches can share a file.
pub fn facts(sketch: &Sketch, number: Option<u64>) -> String {
    let mut text =
        format!("% Solus sketch facts, version 1: {}\n", Symbol::string(&sketch.title()));
    for group in &sketch.groups {
        let name = term(&group.name);
        let mut facts = match &group.kind {
            Kind::Volume(shape) => vec![format!("finalChosen({name},volume({shape}))")],
            Kind::Piece { entry, facing } => vec![
                format!("finalChosen({name},piece({}))", term(entry)),
                format!("groupFacing({name},{})", facing.name()),
            ],
        };
        for (predicate, point) in [("groupPos", group.position), ("groupSize", group.size)] {
            facts.extend(
                Axis::ALL
                    .map(|axis| format!("{predicate}({name},{},{})", axis.name(), point[axis])),
            );
        }
        facts.push(format!("groupColor({name},{})", group.colour));
        facts.extend(group.tags.iter().map(|tag| format!("hasTag({name},{})", term(tag))));
        let wrap =
            |fact: String| number.map_or(format!("{fact}."), |n| format!("sketch({n},{fact})."));
        text += &(facts.into_iter().map(wrap).collect::<Vec<_>>().join(" ") + "\n");
    }
    text
}

/// The term that `text` spells; anything else is quoted, so that it cannot become a rule.
fn term(text: &str) -> Symbol {
    let exact = Symbol::parse(text).ok().filter(|symbol| symbol.to_string() == text);
    exact.unwrap_or_else(|| Symbol::string(text))
}
