//! The mistakes that show without deriving, so that no seed hides them.

use crate::action::{Action, check_chances};
use crate::evaluate::{Context, Value};
use crate::operation::Verb;
use crate::scope::Scope;
use crate::syntax::{Branch, Expression, Fault, Guard, Rule, Spot, Step, Syntax, Term};
use fastrand::Rng;
use glam::DVec2;
use solus_bricks::{Problem, nearest_name};
use std::collections::BTreeSet;

/// The handle that needs no rule, and makes nothing.
pub(crate) const NIL: &str = "Nil";
/// Finding a near name takes a look at every handle, so only the first few faults get one.
const MOST_SUGGESTIONS: usize = 50;

struct Checker<'a> {
    /// Those that vary have a value that is never read.
    attributes: Vec<Value>,
    is_constant: Vec<bool>,
    handles: BTreeSet<&'a str>,
    faults: Vec<Fault>,
}

pub(crate) fn mistakes(syntax: &Syntax) -> Vec<Fault> {
    let count = syntax.attributes.len();
    let mut checker = Checker {
        attributes: vec![Value::Number(0.0); count],
        is_constant: vec![false; count],
        handles: syntax.rules.iter().map(|rule| &*rule.handle.name).chain([NIL]).collect(),
        faults: Vec::new(),
    };
    for (number, attribute) in syntax.attributes.iter().enumerate() {
        checker.refuse_own(&attribute.value, "an attribute");
        attribute.value.has(&mut |part| {
            let is_early = matches!(part.term, Term::Attribute(other) if other >= number);
            let fault = || part.spot.fault("an attribute can use only those defined above it");
            checker.faults.extend(is_early.then(fault));
            is_early
        });
        if let Some(value) = checker.constant([&attribute.value], |it| it.value(&attribute.value)) {
            (checker.attributes[number], checker.is_constant[number]) = (value, true);
        }
    }
    if syntax.lots.is_empty() {
        let hint = "start with one such as `Lot = rect(0, 0, 16, 12);`";
        checker.faults.push(Spot::default().hinted("there is no lot to build on", hint));
    }
    syntax.lots.iter().for_each(|lot| checker.rule(lot, true));
    syntax.rules.iter().for_each(|rule| checker.rule(rule, false));
    checker.faults
}

impl Checker<'_> {
    /// What `work` makes of expressions that are the same for every shape and seed.
    fn constant<'e, T>(
        &mut self,
        expressions: impl IntoIterator<Item = &'e Expression>,
        work: impl FnOnce(&mut Context) -> Result<T, Fault>,
    ) -> Option<T> {
        if !expressions.into_iter().all(|each| each.is_constant(&self.is_constant)) {
            return None;
        }
        let (shape, random) = (&Scope::lot(DVec2::ZERO, DVec2::ONE), &mut Rng::with_seed(0));
        let outcome = work(&mut Context { attributes: &self.attributes, shape, random });
        outcome.map_err(|fault| self.faults.push(fault)).ok()
    }

    fn refuse_own(&mut self, expression: &Expression, what: &str) {
        if expression.has(&mut |part| matches!(part.term, Term::Own(_))) {
            self.faults.push(expression.spot.fault(format!("{what} has no `self` to read")));
        }
    }

    fn rule(&mut self, rule: &Rule, is_lot: bool) {
        if let Guard::If(condition) = &rule.guard {
            self.constant([condition], |context| context.holds(condition));
        }
        let chances: Vec<&Expression> = rule.branches.iter().flat_map(|it| &it.chance).collect();
        if rule.branches.len() > 1 && chances.len() < rule.branches.len() {
            let hint = "start each with one, as in `[0.5] ...`; for both at once, write two rules";
            self.faults
                .push(rule.handle.spot.hinted("a branch of this rule has no probability", hint));
        } else if let Some(first) = chances.first() {
            self.constant(chances.iter().copied(), |context| {
                let chances = chances.iter().map(|chance| context.number(chance));
                check_chances(&chances.collect::<Result<Vec<_>, _>>()?)
                    .map_err(|problem| (first.spot, problem))
            });
        }
        for branch in &rule.branches {
            branch.steps.iter().for_each(|step| self.step(step, is_lot));
            self.successors(branch);
        }
    }

    fn step(&mut self, step: &Step, is_lot: bool) {
        let Step { operation, spot, arguments } = step;
        let (name, values) = (operation.name, arguments.iter().map(|argument| &argument.value));
        if is_lot && !operation.makes_a_lot() {
            let hint = "for any other operation, write `->` in place of `=`";
            self.faults.push(spot.hinted("a lot is a `rect` or a `circ`", hint));
        } else if !is_lot && operation.makes_a_lot() {
            let hint = format!("write `Handle = {name}(...);`");
            self.faults.push(spot.hinted(format!("`{name}` makes a lot from nothing"), hint));
        } else if !operation.arity.contains(&arguments.len()) {
            let message = format!("`{name}` has the wrong number of arguments");
            self.faults.push(spot.hinted(message, operation.usage()));
        } else {
            values.clone().filter(|_| is_lot).for_each(|value| self.refuse_own(value, "a lot"));
            self.constant(values, |context| Action::new(step, context));
        }
    }

    fn successors(&mut self, Branch { steps, successors, .. }: &Branch) {
        for handle in successors.iter().filter(|handle| !self.handles.contains(&*handle.name)) {
            let known =
                self.handles.iter().copied().filter(|_| self.faults.len() < MOST_SUGGESTIONS);
            let problem = Problem::new(format!("no rule says what `{}` is", handle.name))
                .hint(format!("add `{} -> ...;`, or write `{NIL}` for nothing", handle.name))
                .suggest(nearest_name(&handle.name, known));
            self.faults.push((handle.spot, problem));
        }
        for (place, Step { operation, spot, arguments }) in (1..).zip(steps) {
            let (name, is_last) = (operation.name, place == steps.len());
            let (most, is_exact) = match operation.verb {
                Verb::Divide(_) => (arguments.len(), true),
                Verb::Repeat(_) => (arguments.len().saturating_sub(1), true),
                Verb::SimpleLots | Verb::Corners | Verb::Edges => (4, false),
                Verb::Comp | Verb::Uniform(_) | Verb::Lots | Verb::RandomLots => {
                    (usize::MAX, false)
                }
                Verb::Insert | Verb::ParabolicCone | Verb::Cone => (0, false),
                _ => (1, false),
            };
            let given = if is_last { successors.len() } else { 1 };
            let fault = match given {
                0 if operation.is_terminal() => continue,
                0 if matches!(operation.verb, Verb::Colour | Verb::Material | Verb::Texture) => {
                    spot.hinted(
                        format!("nothing follows `{name}`, so it colours nothing"),
                        "put it before a terminal such as `fill()`, or add a successor",
                    )
                }
                0 => spot.hinted(
                    format!("nothing follows `{name}`, so this rule makes nothing"),
                    "add a successor in braces, or a terminal such as `fill()`",
                ),
                _ if most == 0 => {
                    spot.fault(format!("`{name}` has no top for anything to follow on"))
                }
                1 if operation.verb == Verb::Comp && is_last => spot.hinted(
                    "`comp` needs a handle for the top and at least one for the sides",
                    format!("write {{Top | Side}}, with `{NIL}` for a face that is not wanted"),
                ),
                _ if given > most || (is_exact && given > 1 && given < most) => {
                    spot.fault(format!(
                        "`{name}` makes {most} part{}, but {given} handles follow it",
                        if most == 1 { "" } else { "s" }
                    ))
                }
                _ => continue,
            };
            self.faults.push(fault);
        }
        if let ([], [_, second, ..]) = (&steps[..], &successors[..]) {
            let hint = "for two things in one place, write two rules";
            self.faults.push(second.spot.hinted("there is only one shape to hand on", hint));
        }
    }
}

/// A note for each handle that has rules but that no lot leads to.
pub(crate) fn unreached(syntax: &Syntax) -> Vec<Fault> {
    let mut rules: Vec<&Rule> = syntax.rules.iter().collect();
    rules.sort_by_key(|rule| &rule.handle.name);
    let (mut reached, mut waiting) = (BTreeSet::new(), Vec::from_iter(&syntax.lots));
    while let Some(rule) = waiting.pop() {
        for next in rule.branches.iter().flat_map(|branch| &branch.successors) {
            if reached.insert(&next.name) {
                let first = rules.partition_point(|rule| rule.handle.name < next.name);
                waiting.extend(rules[first..].iter().take_while(|it| it.handle.name == next.name));
            }
        }
    }
    let handles = syntax.rules.iter().map(|rule| &rule.handle);
    let unreached = handles.filter(|handle| reached.insert(&handle.name));
    unreached.map(|it| it.spot.fault(format!("no lot leads to `{}`", it.name))).collect()
}
