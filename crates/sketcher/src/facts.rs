//! A sketch as ASP facts, in the predicates that plug-ins read.

use solus_bricks::{Axis, Figure, Kind, Point, Shape, Sketch};
use solus_solver::Symbol;
use std::sync::Arc;

/// The sketch as facts, a line for each group. With a `number`, each fact `F` becomes
/// `sketch(number, F)`, so that several sketches can share a file.
pub fn facts(sketch: &Sketch, number: Option<u64>) -> String {
    let title = Symbol::string(&sketch.title());
    let mut text = format!("% Solus sketch facts, version {}: {title}\n", sketch.format_version());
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
            for axis in Axis::ALL {
                facts.push(format!("{predicate}({name},{},{})", axis.name(), point[axis]));
            }
        }
        facts.push(format!("groupColor({name},{})", group.colour));
        facts.extend(group.tags.iter().map(|tag| format!("hasTag({name},{})", term(tag))));
        let patterns = group.surface.iter();
        facts.extend(patterns.clone().map(|it| format!("groupSurface({name},{})", term(&it.name))));
        for (number, step) in (1..).zip(patterns.flat_map(|pattern| &pattern.steps)) {
            facts.push(format!("surfaceStep({name},{number},{})", term(&step.to_string())));
        }
        let wrap =
            |fact: String| number.map_or(format!("{fact}."), |n| format!("sketch({n},{fact})."));
        text += &(facts.into_iter().map(wrap).collect::<Vec<_>>().join(" ") + "\n");
    }
    text
}

/// A model whose one sketch is this one. The figure of the group at index `N` is `cells(N)`.
pub(crate) fn model_facts(sketch: &Sketch) -> String {
    let mut text = String::new();
    for (index, group) in sketch.groups.iter().enumerate() {
        let name = term(&group.name);
        let Point { x, y, z } = group.position;
        let sizes =
            Axis::ALL.map(|axis| format!("size({name},{},{}).", axis.name(), group.size[axis]));
        let (kind, settings) = match &group.kind {
            Kind::Volume(Shape::Figure) => (format!("volume(cells({index}))"), String::new()),
            Kind::Volume(shape) => (format!("volume({shape})"), sizes.concat()),
            Kind::Piece { entry, facing } => {
                (format!("piece({})", term(entry)), format!("facing({name},{}).", facing.name()))
            }
        };
        text.extend(group.tags.iter().map(|tag| format!("tag({name},{}).", term(tag))));
        text += &format!(
            "legoGroup({name},{kind},root).{settings}color({name},{}).placedAt({name},{x},{y},{z}).\n",
            group.colour
        );
    }
    text
}

/// The figure that [`model_facts`] wrote as this shape.
pub(crate) fn figure_in(sketch: &Sketch, shape: Symbol) -> Option<Arc<Figure>> {
    let ("cells", &[index]) = shape.parts() else { return None };
    sketch.groups.get(usize::try_from(index.as_number()?).ok()?)?.figure.clone()
}

/// The term that `text` spells; anything else is quoted, so that it cannot become a rule.
fn term(text: &str) -> String {
    let in_ascii = |c: char| match c {
        _ if c.is_ascii() || !c.is_alphabetic() => c,
        _ if c.is_uppercase() => 'U',
        _ => 'u',
    };
    let plain: String = text.chars().map(in_ascii).collect();
    match Symbol::parse(&plain).is_ok_and(|symbol| symbol.to_string() == plain) {
        true => text.to_owned(),
        false => Symbol::string(text).to_string(),
    }
}
