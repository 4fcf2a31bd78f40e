//! Mistakes in a model or a style, each with its line. The checks read the ground facts, so it
//! makes no difference whether a fact was written out or made by a rule.

mod declarations;
mod omissions;
mod relations;
mod tree;
mod unmatched;

pub(crate) use declarations::Declarations;
pub(crate) use omissions::omissions;
pub(crate) use unmatched::unmatched;

use crate::atoms::atoms;
use crate::functions::{colour, shape};
use crate::program::{Program, Stated};
use relations::Relations;
use solus_bricks::{Axis, Colour, Problem, Shape, Side, nearest_name};
use solus_solver::{Control, Symbol};
use tree::Tree;

/// The largest size, distance or coordinate.
pub(crate) const LARGEST: i32 = 100_000;

type Checked = Result<(), Problem>;

/// A problem with a term that is none of the `known` ones.
fn unknown(what: &str, term: Symbol, known: impl IntoIterator<Item = impl ToString>) -> Problem {
    let known: Vec<String> = known.into_iter().map(|name| name.to_string()).collect();
    let nearest = |text: &str| nearest_name(text, known.iter().map(String::as_str));
    let problem = Problem::new(format!("unknown {what} `{term}`"));
    let problem = match known.len() {
        2..=4 => problem.hint(format!("expected one of {}", known.join(", "))),
        _ => problem,
    };
    let is_short = term.to_string().len() < 3;
    problem
        .suggest(nearest(&term.to_string()).or_else(|| nearest(term.name())).filter(|_| !is_short))
}

fn one_of(what: &str, term: Symbol, known: &[&str]) -> Checked {
    let is_known = term.arguments().is_empty() && known.contains(&term.name());
    if is_known { Ok(()) } else { Err(unknown(what, term, known)) }
}

fn axis(term: Symbol) -> Checked {
    one_of("axis", term, &Axis::ALL.map(Axis::name))
}

fn side(term: Symbol) -> Checked {
    one_of("side", term, &Side::ALL.map(Side::name))
}

fn number(what: &str, term: Symbol, least: i32) -> Checked {
    match term.as_number() {
        Some(value) if (least..=LARGEST).contains(&value) => Ok(()),
        _ => Err(Problem::new(format!(
            "{what} must be a whole number from {least} to {LARGEST}, not `{term}`"
        ))),
    }
}

pub(crate) fn unknown_colour(term: Symbol) -> Problem {
    Problem::new(format!("unknown colour `{term}`"))
        .hint("`solus list colors` shows them all")
        .suggest(Colour::suggest(&term.to_string()).filter(|_| term.as_number().is_none()))
}

/// The facts of a program, and the problems found in them so far.
struct Review<'a> {
    program: &'a Program,
    control: &'a Control,
    problems: Vec<Problem>,
}

impl Review<'_> {
    /// Checks each fact of a predicate. A statement that makes many facts is blamed once.
    fn each<const N: usize>(
        &mut self,
        predicate: &str,
        check: impl Fn(&Stated<N>, [Symbol; N]) -> Checked,
    ) {
        let mut blamed = None;
        for fact in self.program.stated(self.control, predicate) {
            if blamed != Some(fact.statement)
                && let Err(problem) = check(&fact, fact.arguments)
            {
                blamed = Some(fact.statement);
                self.problems.push(problem.at(fact.place()));
            }
        }
    }
}

/// Colours may depend on positions, so they are checked after both groundings.
pub(crate) fn unknown_colours(program: &Program, control: &Control) -> Vec<Problem> {
    let mut review = Review { program, control, problems: Vec::new() };
    for predicate in ["color", "styleColor"] {
        review.each(predicate, |_, [_, term]| {
            colour(term).map(drop).ok_or_else(|| unknown_colour(term))
        });
    }
    review.problems
}

pub(crate) fn before_solving(program: &Program, control: &Control) -> Vec<Problem> {
    let (tree, mut problems) = Tree::read(program, control);
    problems.extend(unknown_colours(program, control));
    let mut review = Review { program, control, problems };
    let relations = Relations::read(program, control, &tree);
    let classes: Vec<Symbol> =
        atoms::<2>(control, "isA").iter().map(|([_, class], _)| *class).collect();
    let focused: Vec<Stated<2>> = program.stated(control, "focusGroup");
    let kit = |layer: i32, name: Symbol| {
        tree.kit(layer, name)?;
        let has_focus = focused.iter().any(|fact| (fact.layer, fact.arguments[0]) == (layer, name));
        has_focus.then_some(()).ok_or_else(|| {
            Problem::new(format!("the kit `{name}` has no focus"))
                .hint(format!("add `focusGroup({name}, GROUP).`"))
        })
    };

    review.each("legoGroup", |fact, [_, kind, _]| match kind.parts() {
        ("piece", [class]) if classes.contains(class) => Ok(()),
        ("piece", &[class]) => Err(unknown("library entry or class", class, &classes)),
        ("volume", &[term]) => match program.figure(fact.statement, term) {
            Some(made) => made.map(drop).map_err(|cause| match cause.place {
                Some(_) => Problem::new(cause.to_string()),
                None => cause,
            }),
            None => shape(term).map(drop).map_err(|cause| {
                let known = Shape::NAMES.iter().copied().chain(program.figure_names());
                Problem::new(cause)
                    .suggest(nearest_name(term.name(), known).filter(|&name| name != term.name()))
            }),
        },
        _ => {
            Err(Problem::new(format!("a group is `piece(Entry)` or `volume(Shape)`, not `{kind}`")))
        }
    });
    review.each("size", |fact, [name, along, value]| {
        tree.name(fact.layer, name).and(axis(along)).and(number("a size", value, 1))
    });
    review.each("facing", |fact, [name, heading]| tree.name(fact.layer, name).and(side(heading)));
    review.each("color", |fact, [name, _]| tree.name(fact.layer, name));
    review
        .each("tag", |fact, [name, _]| tree.name(0, name).or_else(|_| tree.name(fact.layer, name)));
    review.each("anchor", |fact, [name]| match fact.layer {
        0 => tree.name(0, name).and(tree.together(0, Symbol::constant("root"), name)),
        _ => Err(Problem::new("only the model has an anchor").hint("a kit has a `focusGroup`")),
    });
    let has_anchor = !program.stated::<1>(control, "anchor").is_empty();
    review.each("placedAt", |fact, [name, x, y, z]| {
        if fact.layer != 0 || has_anchor {
            let problem = Problem::new("`placedAt` is for a model that has no anchor");
            return Err(problem.hint("place a group from another with `relativePos`"));
        }
        tree.group(name).and(tree.together(0, Symbol::constant("root"), name))?;
        [x, y, z].into_iter().try_for_each(|value| number("a coordinate", value, -LARGEST))
    });
    review.each("space", |_, [along, low, high]| {
        axis(along)?;
        number("the low end", low, -LARGEST)?;
        number("the high end", high, low.as_number().unwrap_or(0))
    });
    review.each("constraint", |fact, [relation, a, b]| {
        let ends = tree.name(fact.layer, a).and(tree.name(fact.layer, b));
        ends.and(tree.together(fact.layer, a, b)).and(relations.check(relation, fact.layer))
    });
    review.each("focusGroup", |fact, [name, group]| {
        tree.kit(fact.layer, name)
            .and(tree.name(fact.layer, group))
            .and(tree.together(fact.layer, name, group))
    });
    review.each("styleAdd", |fact, [name, relation, _, mode]| {
        kit(fact.layer, name).and(relations.check(relation, 0)).and(one_of(
            "mode",
            mode,
            &["fixed", "opt", "prefer"],
        ))
    });
    review.each("styleReplace", |fact, [_, name]| kit(fact.layer, name));
    review.each("styleRelate", |_, [relation, _, _]| relations.check(relation, 0));

    if !has_anchor && program.stated::<4>(control, "placedAt").is_empty() {
        let problem = Problem::new("the model has no anchor").at(program.model_place());
        review
            .problems
            .push(problem.hint("name the group that all others are tied to: `anchor(NAME).`"));
    }
    review
        .problems
        .retain(|problem| !program.problems().iter().any(|known| echoes(problem, known)));
    review.problems
}

/// Whether a problem says no more than that the name offered by the `known` one is unknown too.
fn echoes(problem: &Problem, known: &Problem) -> bool {
    let line = |problem: &Problem| problem.place.as_ref().map(|at| (at.file.clone(), at.line));
    let name = problem.message.strip_prefix("unknown ").and_then(|rest| rest.rsplit(' ').next());
    line(problem) == line(known)
        && name.zip(known.hint.as_ref()).is_some_and(|(name, hint)| hint.ends_with(name))
        && !problem.hint.iter().any(|hint| hint.starts_with("did you mean"))
}
