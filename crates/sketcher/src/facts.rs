//! A sketch as ASP facts, in the predicates that plug-ins read.

mod answer;
mod reading;

pub use reading::sketch_of_facts;

use crate::catalogue::catalogue;
use solus_bricks::{Axis, Figure, Group, Kind, Listing, Point, Shape, Sketch};
use solus_solver::Symbol;
use std::sync::{Arc, LazyLock};

pub(crate) const HEADER: &str = "% Solus sketch facts, version ";

/// The sketch as facts, a line for each group. With a `number`, each fact `F` becomes
/// `sketch(number, F)`, so that several sketches can share a file. Without one, the facts hold all
/// that is needed to build it.
pub fn facts(sketch: &Sketch, number: Option<u64>) -> String {
    let title = Symbol::string(&sketch.title());
    let mut text = format!("{HEADER}{}: {title}\n", sketch.format_version());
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
        if number.is_none() {
            facts.extend(details(sketch, group));
        }
        let wrap =
            |fact: String| number.map_or(format!("{fact}."), |n| format!("sketch({n},{fact})."));
        text += &(facts.into_iter().map(wrap).collect::<Vec<_>>().join(" ") + "\n");
    }
    text
}

/// What a reader could not tell of a group from its other facts.
fn details(sketch: &Sketch, group: &Group) -> Vec<String> {
    fn json(value: &impl serde::Serialize) -> Symbol {
        Symbol::string(&serde_json::to_string(value).expect("sketches hold only text and numbers"))
    }
    let name = term(&group.name);
    let mut facts = Vec::new();
    if group.cuts != cuts_by_default(sketch, group) {
        let hosts: String = group.cuts.iter().map(|host| term(host) + ",").collect();
        facts.push(format!("groupCuts({name},({hosts}))"));
    }
    if let Some(figure) = &group.figure {
        let top = if figure.is_sloped() { "sloped" } else { "stepped" };
        facts.push(format!("groupFigure({name},{top},{})", json(&**figure)));
        facts.extend(figure.recipe().map(|it| format!("groupRecipe({name},{})", json(it))));
    }
    if let Kind::Piece { entry, .. } = &group.kind
        && let Some(parts) = sketch.library.get(entry)
        && !bundled_library().iter().any(|it| it.name == *entry && it.entry == *parts)
    {
        facts.push(format!("libraryEntry({},{})", term(entry), json(&**parts)));
    }
    facts
}

/// A piece or an opening is cut out of every volume whose box it meets.
fn cuts_by_default(sketch: &Sketch, group: &Group) -> Vec<String> {
    let is_exclusive =
        |it: &Group| matches!(it.kind, Kind::Piece { .. } | Kind::Volume(Shape::Opening));
    if !is_exclusive(group) {
        return Vec::new();
    }
    let is_cut =
        |it: &&Group| !is_exclusive(it) && it.bounds().intersection(group.bounds()).is_some();
    sketch.groups.iter().filter(is_cut).map(|it| it.name.clone()).collect()
}

fn bundled_library() -> &'static [Listing] {
    static LIBRARY: LazyLock<Vec<Listing>> = LazyLock::new(|| catalogue().unwrap_or_default());
    &LIBRARY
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
