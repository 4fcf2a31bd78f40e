//! The mistakes that show without deriving, so that no seed hides them.

use crate::action::Action;
use crate::chance::Chances;
use crate::evaluate::{Context, Value};
use crate::operation::OperationKind;
use crate::scope::Scope;
use crate::span::Fault;
use crate::syntax::{Branch, Expression, Guard, Handle, Rule, Step, Syntax, Term};
use fastrand::Rng;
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
        checker.refuse_self(&attribute.value, "an attribute");
        let is_early = |part: &Expression| matches!(part.term, Term::Attribute(it) if it >= number);
        if let Some(Expression { span, term: Term::Attribute(used) }) =
            attribute.value.find(&is_early)
        {
            let fault = span.fault("an attribute can use only those defined above it");
            checker.faults.push(fault.related(syntax.attributes[*used].span, "it is defined here"));
        }
        if let Some(value) = checker.constant([&attribute.value], |it| it.value(&attribute.value)) {
            checker.attributes[number] = value;
            checker.is_constant[number] = true;
        }
    }
    if syntax.lots.is_empty() {
        let hint = "start with one such as `Lot = rect(0, 0, 16, 12);`";
        checker.faults.push(Fault::of_file(Problem::new("there is no lot to build on").hint(hint)));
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
        let shape = &Scope::unit();
        let random = &mut Rng::with_seed(0);
        let outcome = work(&mut Context { attributes: &self.attributes, shape, random });
        outcome.map_err(|fault| self.faults.push(fault)).ok()
    }

    fn refuse_self(&mut self, expression: &Expression, what: &str) {
        if let Some(own) = expression.find(&|part| matches!(part.term, Term::OfShape(_))) {
            let fault = expression.span.fault(format!("{what} has no `self` to read"));
            self.faults.push(match own.span == expression.span {
                true => fault,
                false => fault.related(own.span, "it is read here"),
            });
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
                .push(rule.handle.span.hinted("a branch of this rule has no probability", hint));
        } else if !chances.is_empty() {
            self.constant(chances.iter().copied(), |context| Chances::new(&rule.branches, context));
        }
        for branch in &rule.branches {
            branch.steps.iter().for_each(|step| self.step(step, is_lot));
            self.successors(branch);
        }
    }

    fn step(&mut self, step: &Step, is_lot: bool) {
        let Step { operation, span, arguments } = step;
        let name = operation.name;
        let values = arguments.iter().map(|argument| &argument.value);
        if is_lot && !operation.makes_a_lot() {
            let hint = "for any other operation, write `->` in place of `=`";
            self.faults.push(span.hinted("a lot is a `rect` or a `circ`", hint));
        } else if !is_lot && operation.makes_a_lot() {
            let hint = format!("write `Handle = {name}(...);`");
            self.faults.push(span.hinted(format!("`{name}` makes a lot from nothing"), hint));
        } else if !operation.arity.contains(&arguments.len()) {
            let message = format!("`{name}` has the wrong number of arguments");
            self.faults.push(span.hinted(message, operation.usage()));
        } else {
            values.clone().filter(|_| is_lot).for_each(|value| self.refuse_self(value, "a lot"));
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
            self.faults.push(handle.span.with(problem));
        }
        for (place, step) in (1..).zip(steps) {
            let handles = (place == steps.len()).then_some(successors.len());
            self.faults.extend(check_followers(step, handles));
        }
        if let ([], [_, second, ..]) = (&steps[..], &successors[..]) {
            let hint = "for two things in one place, write two rules";
            self.faults.push(second.span.hinted("there is only one shape to hand on", hint));
        }
    }
}

/// Whether a step makes the right number of shapes for what follows it: this many `handles` if it
/// ends its branch, and else another step.
fn check_followers(
    Step { operation, span, arguments }: &Step,
    handles: Option<usize>,
) -> Option<Fault> {
    let name = operation.name;
    let most = match operation.kind {
        OperationKind::Divide(_) => arguments.len(),
        OperationKind::Repeat(_) => arguments.len().saturating_sub(1),
        OperationKind::SimpleLots | OperationKind::Corners | OperationKind::Edges => 4,
        OperationKind::Comp
        | OperationKind::Uniform(_)
        | OperationKind::Lots
        | OperationKind::RandomLots => usize::MAX,
        OperationKind::Insert | OperationKind::ParabolicCone | OperationKind::Cone => 0,
        _ => 1,
    };
    let needs_one_or_all =
        matches!(operation.kind, OperationKind::Divide(_) | OperationKind::Repeat(_));
    Some(match handles.unwrap_or(1) {
        0 if operation.is_terminal() => return None,
        0 if matches!(
            operation.kind,
            OperationKind::Colour | OperationKind::Material | OperationKind::Texture
        ) =>
        {
            span.hinted(
                format!("nothing follows `{name}`, so it colours nothing"),
                "put it before a terminal such as `fill()`, or add a successor",
            )
        }
        0 => span.hinted(
            format!("nothing follows `{name}`, so this rule makes nothing"),
            "add a successor in braces, or a terminal such as `fill()`",
        ),
        _ if most == 0 => span.fault(format!("`{name}` has no top for anything to follow on")),
        1 if operation.kind == OperationKind::Comp && handles.is_some() => span.hinted(
            "`comp` needs a handle for the top and at least one for the sides",
            format!("write {{Top | Side}}, with `{NIL}` for a face that is not wanted"),
        ),
        given if given > most || (needs_one_or_all && given > 1 && given < most) => {
            let parts = if most == 1 { "part" } else { "parts" };
            span.fault(format!("`{name}` makes {most} {parts}, but {given} handles follow it"))
        }
        _ => return None,
    })
}

/// A note for each handle that has rules but that no lot leads to.
pub(crate) fn unreached(syntax: &Syntax) -> Vec<Fault> {
    let mut rules: Vec<&Rule> = syntax.rules.iter().collect();
    rules.sort_by_key(|rule| &rule.handle.name);
    let mut reached = BTreeSet::new();
    let mut waiting = Vec::from_iter(&syntax.lots);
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
    let note = |it: &Handle| it.span.with(Problem::note(format!("no lot leads to `{}`", it.name)));
    unreached.map(note).collect()
}
