//! Mistakes in a model or a style, each with its place. The checks read the ground facts, so it
//! makes no difference whether a fact was written out or made by a rule.

mod declarations;
mod omissions;
mod patterns;
mod references;
mod relations;
pub(crate) mod terms;
mod tree;
mod unmatched;

pub(crate) use declarations::Declarations;
pub(crate) use omissions::omissions;
pub(crate) use references::unknown_references;
pub(crate) use unmatched::{unmatched, unused_kits};

use crate::atoms::rows;
use crate::functions::{colour, shades, shape};
use crate::measured::{is_measurable, suggest_measuring};
use crate::program::Program;
use crate::program::layers::{LIBRARY, MODEL};
use crate::program::stated::Stated;
use patterns::Patterns;
use relations::Relations;
use solus_bricks::words::listed;
use solus_bricks::{Problem, Shape, nearest_name};
use solus_solver::{Control, Symbol};
use std::collections::HashSet;
use terms::{Checked, LARGEST, axis, number, one_of, side, unknown, unknown_colour};
use tree::Tree;

pub(crate) fn before_solving(program: &Program, control: &Control) -> Vec<Problem> {
    let (tree, problems) = Tree::read(program, control);
    let relations = Relations::read(program, control, &tree);
    let mut checker = Checker { program, control, problems };
    checker.colours();
    checker.groups(&tree);
    checker.surfaces(&tree);
    checker.positions(&tree, &relations);
    checker.style_rules(&tree, &relations);

    let mut problems = checker.problems;
    problems.retain(|problem| !program.problems().iter().any(|known| follows_from(problem, known)));
    problems
}

/// Colours may depend on positions, so they are checked after both groundings.
pub(crate) fn unknown_colours(program: &Program, control: &Control) -> Vec<Problem> {
    let mut checker = Checker { program, control, problems: Vec::new() };
    checker.colours();
    checker.problems
}

/// The facts of a program, and the problems found in them so far.
struct Checker<'a> {
    program: &'a Program,
    control: &'a Control,
    problems: Vec<Problem>,
}

impl Checker<'_> {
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

    fn colours(&mut self) {
        for predicate in ["color", "styleColor"] {
            self.each(predicate, |_, [_, term]| {
                colour(term).map(drop).ok_or_else(|| unknown_colour(term))
            });
        }
        self.each("stylePalette", |_, [_, palette]| {
            let unknown = shades(palette).into_iter().find(|&term| colour(term).is_none());
            unknown.map_or(Ok(()), |term| Err(unknown_colour(term)))
        });
    }

    fn groups(&mut self, tree: &Tree) {
        let program = self.program;
        let classes: Vec<Symbol> =
            rows(self.control, "isA").into_iter().map(|[_, class]| class).collect();
        self.each("legoGroup", |fact, [_, kind, _]| match kind.parts() {
            ("piece", [class]) if classes.contains(class) => Ok(()),
            // The library's reader says what is wrong with these.
            ("piece", &[class]) if is_measurable(class) => Ok(()),
            ("piece", &[class]) => {
                Err(suggest_measuring(unknown("library entry or class", class, &classes), class))
            }
            ("volume", &[term]) => check_shape(program, fact.statement, term),
            ("model", [_, ..]) => Ok(()),
            ("volume", [_, sizes]) => Err(Problem::new(format!("`{sizes}` gives no sizes"))
                .hint("write `params(MinX, MaxX, MinY, MaxY, MinZ, MaxZ)`")),
            _ => Err(Problem::new(format!(
                "a group is `piece(Entry)`, `volume(Shape)` or `model(Name)`, not `{kind}`"
            ))),
        });
        self.each("size", |fact, [name, along, value]| {
            tree.name(fact.layer, name)?;
            tree.outside_copies(fact.statement, name)?;
            axis(along)?;
            number("a size", value, 1)
        });
        self.each("facing", |fact, [name, heading]| {
            tree.name(fact.layer, name)?;
            tree.outside_copies(fact.statement, name)?;
            side(heading)
        });
        self.each("pinColor", |fact, [name]| tree.name(fact.layer, name));
        self.each("color", |fact, [name, _]| {
            tree.name(fact.layer, name)?;
            tree.outside_copies(fact.statement, name)
        });
        self.each("tag", |fact, [name, _]| {
            tree.name(MODEL, name).or_else(|_| tree.name(fact.layer, name))
        });
    }

    fn surfaces(&mut self, tree: &Tree) {
        let patterns = Patterns::read(self.control);
        let groups = self.program.stated::<3>(self.control, "legoGroup");
        let pieces = groups.iter().filter(|group| group.arguments[1].name() == "piece");
        let pieces: HashSet<_> = pieces.map(|piece| (piece.layer, piece.arguments[0])).collect();
        self.each("surface", |fact, [name, pattern]| {
            // A file from before patterns may state this of anything.
            let is_of_no_group = tree.name(fact.layer, name).is_err();
            if pattern.name().is_empty()
                || is_of_no_group && patterns.check(fact.layer, pattern).is_err()
            {
                let note = Problem::note(format!("nothing reads `surface({name}, {pattern})`"));
                return Err(note.hint("to dress a volume, name it and a pattern"));
            }
            tree.name(fact.layer, name)?;
            if pieces.contains(&(fact.layer, name)) {
                return Err(Problem::new(format!(
                    "`{name}` is a piece, and only a volume has a surface"
                )));
            }
            patterns.check(fact.layer, pattern)
        });
        self.each("styleSurface", |fact, [_, pattern]| patterns.check(fact.layer, pattern));
        self.each("patternStep", |fact, [_, step]| match fact.layer {
            LIBRARY => Ok(()),
            layer => patterns.check(layer, step),
        });
    }

    fn positions(&mut self, tree: &Tree, relations: &Relations) {
        let root = Symbol::constant("root");
        let anchors = self.program.stated::<1>(self.control, "anchor");
        self.each("anchor", |fact, [name]| {
            if fact.layer != MODEL {
                return Err(
                    Problem::new("only the model has an anchor").hint("a kit has a `focusGroup`")
                );
            }
            tree.name(MODEL, name)?;
            tree.outside_copies(fact.statement, name)?;
            tree.together(MODEL, root, name)
        });
        self.each("placedAt", |fact, [name, x, y, z]| {
            if fact.layer != MODEL || !anchors.is_empty() {
                return Err(Problem::new("`placedAt` is for a model that has no anchor")
                    .hint("place a group from another with `relativePos`")
                    .related(anchors.first().and_then(Stated::place), "the anchor"));
            }
            tree.group(name)?;
            tree.outside_copies(fact.statement, name)?;
            tree.together(MODEL, root, name)?;
            [x, y, z].into_iter().try_for_each(|value| number("a coordinate", value, -LARGEST))
        });
        self.each("space", |_, [along, low, high]| {
            axis(along)?;
            number("the low end", low, -LARGEST)?;
            number("the high end", high, low.as_number().unwrap_or(0))
        });
        let loose = rows::<3>(self.control, "someOf");
        self.each("constraint", |fact, [relation, a, b]| {
            let node = |end| loose.iter().find(|it| it[..2] == [fact.layer.into(), end]);
            let [a, b] = [a, b].map(|end| node(end).map_or(end, |&[.., node]| node));
            tree.name(fact.layer, a)?;
            tree.name(fact.layer, b)?;
            [a, b].into_iter().try_for_each(|name| tree.outside_copies(fact.statement, name))?;
            tree.together(fact.layer, a, b)?;
            relations.check(relation, fact.layer)
        });
        if anchors.is_empty() && self.program.stated::<4>(self.control, "placedAt").is_empty() {
            let problem = Problem::new("the model has no anchor")
                .hint("name the group that all others are tied to: `anchor(NAME).`");
            self.problems.push(problem.at(self.program.model_place()));
        }
    }

    fn style_rules(&mut self, tree: &Tree, relations: &Relations) {
        let focuses = self.program.stated::<2>(self.control, "focusGroup");
        let kit_with_focus = |layer: i32, kit: Symbol| {
            tree.kit(layer, kit)?;
            if focuses.iter().any(|focus| focus.layer == layer && focus.arguments[0] == kit) {
                return Ok(());
            }
            let problem = Problem::new(format!("the kit `{kit}` has no focus"))
                .hint(format!("add `focusGroup({kit}, GROUP).`"));
            Err(tree.with_declaration(problem, layer, kit))
        };
        self.each("focusGroup", |fact, [kit, group]| {
            tree.kit(fact.layer, kit)?;
            tree.name(fact.layer, group)?;
            tree.together(fact.layer, kit, group)
        });
        self.each("styleAdd", |fact, [kit, relation, _, mode]| {
            kit_with_focus(fact.layer, kit)?;
            relations.check(relation, MODEL)?;
            one_of("mode", mode, &["fixed", "opt", "prefer"])
        });
        let matched = rows::<2>(self.control, "mayMatch");
        self.each("styleAdd", |_, [_, _, target, _]| match target.parts() {
            ("some", [node]) if matched.iter().all(|it| it[1] != target) => {
                let note = Problem::note("`some` is for the ends of a `constraint`");
                Err(note.hint(format!("a line picks one host anyway, so write `{node}`")))
            }
            _ => Ok(()),
        });
        self.each("styleReplace", |fact, [_, kit]| kit_with_focus(fact.layer, kit));
        self.each("styleMakeRoom", |fact, [kit]| kit_with_focus(fact.layer, kit));
        self.each("styleRelate", |_, [relation, _, _]| relations.check(relation, MODEL));
    }
}

fn check_shape(program: &Program, statement: Symbol, term: Symbol) -> Checked {
    match program.figure(statement, term) {
        Some(Ok(_)) => Ok(()),
        // The statement becomes the problem's place, so the shape's own moves into the message.
        Some(Err(cause)) if cause.place.is_some() => Err(Problem::new(cause.to_string())),
        Some(Err(cause)) => Err(cause),
        None => shape(term).map(drop).map_err(|cause| {
            let known: Vec<&str> =
                Shape::NAMES.iter().copied().chain(program.figure_names()).collect();
            let all = format!("the shapes are {}", listed(&known, "and"));
            let problem = Problem::new(cause);
            match nearest_name(term.name(), known.iter().copied()) {
                Some(meant) if meant != term.name() => {
                    problem.hint(format!("did you mean `{meant}`? Otherwise, {all}"))
                }
                Some(_) if !problem.message.starts_with("unknown") => problem,
                Some(name) => problem.hint(match example_of_shape(name) {
                    Some(example) => format!("write it as in `{example}`; {all}"),
                    None => format!("check the arguments of `{name}`; {all}"),
                }),
                None => problem.hint(all),
            }
        }),
    }
}

/// A built-in shape of this name, with an argument if it takes one.
fn example_of_shape(name: &str) -> Option<Shape> {
    ["", "(1)", "(x)", "(front)"].iter().find_map(|rest| format!("{name}{rest}").parse().ok())
}

/// Whether a problem says no more than that the name offered by the `known` one is unknown too.
fn follows_from(problem: &Problem, known: &Problem) -> bool {
    let line = |problem: &Problem| problem.place.as_ref().map(|at| (at.file.clone(), at.line));
    let name = problem.message.strip_prefix("unknown ").and_then(|rest| rest.rsplit(' ').next());
    let was_offered =
        name.zip(known.hint.as_ref()).is_some_and(|(name, hint)| hint.ends_with(name));
    let has_suggestion = problem.hint.iter().any(|hint| hint.starts_with("did you mean"));
    line(problem) == line(known) && was_offered && !has_suggestion
}
