//! Which rules of a file lead back to themselves, and which make a choice that moves a solid.

use crate::operation::OperationKind;
use crate::syntax::{Branch, Expression, Function, Habit, Outlook, Rule, Step, Syntax, Term};
use std::collections::HashMap;

/// The handles as a graph, each with the handles that its rules give shapes to.
struct Handles<'a> {
    numbers: HashMap<&'a str, usize>,
    successors: Vec<Vec<usize>>,
    predecessors: Vec<Vec<usize>>,
}

/// The habits of the lots, and those of the other rules. `text` is the file's.
pub(crate) fn habits(syntax: &Syntax, text: &str) -> [Vec<Habit>; 2] {
    let handles = Handles::of(&syntax.rules);
    let cycles = handles.cycles();
    let has_terminal = |branch: &Branch| branch.steps.iter().any(|it| it.operation.is_terminal());
    let makers = syntax.rules.iter().filter(|rule| rule.branches.iter().any(has_terminal));
    let shows = handles.leading_to(makers.map(|rule| handles.numbers[&*rule.handle.name]));
    let loops =
        |own: usize| handles.successors[own].iter().any(|&next| cycles[next] == cycles[own]);
    let goes_on = handles.leading_to((0..cycles.len()).filter(|&handle| loops(handle)));

    let habit = |rule: &Rule| {
        let own = handles.numbers[&*rule.handle.name];
        let outlook = |branch: &Branch| match () {
            _ if handles.of_branch(branch).any(|it| cycles[it] == cycles[own]) => Outlook::Loop,
            _ if has_terminal(branch) || handles.of_branch(branch).any(|it| shows[it]) => {
                Outlook::Solid
            }
            _ => Outlook::Nothing,
        };
        Habit {
            chooses: chooses(rule, text),
            goes_on: rule
                .branches
                .iter()
                .flat_map(|it| handles.of_branch(it))
                .any(|it| goes_on[it]),
            outlooks: rule.branches.iter().map(outlook).collect(),
            // Where handles share a bit, growth only ends a little sooner.
            loop_bit: u64::from(loops(own)) << (own % 64),
        }
    };
    let of_lot = |lot: &Rule| Habit { chooses: chooses(lot, text), ..Habit::default() };
    [syntax.lots.iter().map(of_lot).collect(), syntax.rules.iter().map(habit).collect()]
}

fn chooses(rule: &Rule, text: &str) -> bool {
    let is_random = |part: &Expression| {
        matches!(part.term, Term::Apply(Function::Rand | Function::Gauss | Function::Pick, _))
    };
    let draws = |step: &Step| {
        step.operation.kind == OperationKind::RandomLots
            || step.arguments.iter().any(|argument| argument.value.find(&is_random).is_some())
    };
    fn shaping(branch: &Branch) -> impl Iterator<Item = &Step> {
        branch.steps.iter().filter(|step| !step.operation.paints())
    }
    let spelling = |branch: &Branch| {
        let steps = shaping(branch).map(|step| step.span);
        let spans = steps.chain(branch.successors.iter().map(|handle| handle.span));
        Vec::from_iter(spans.map(|span| text.get(span.start..span.end)))
    };
    rule.branches.iter().flat_map(shaping).any(draws)
        || rule.branches.windows(2).any(|pair| spelling(&pair[0]) != spelling(&pair[1]))
}

impl<'a> Handles<'a> {
    fn of(rules: &'a [Rule]) -> Handles<'a> {
        let mut numbers = HashMap::new();
        for rule in rules {
            let next = numbers.len();
            numbers.entry(&*rule.handle.name).or_insert(next);
        }
        let none = vec![Vec::new(); numbers.len()];
        let mut handles = Handles { numbers, successors: none.clone(), predecessors: none };
        for rule in rules {
            let own = handles.numbers[&*rule.handle.name];
            for next in Vec::from_iter(rule.branches.iter().flat_map(|it| handles.of_branch(it))) {
                handles.successors[own].push(next);
                handles.predecessors[next].push(own);
            }
        }
        handles
    }

    fn of_branch(&self, branch: &Branch) -> impl Iterator<Item = usize> {
        branch.successors.iter().filter_map(|handle| self.numbers.get(&*handle.name).copied())
    }

    /// For each handle, whether it is one of these or leads to one.
    fn leading_to(&self, ends: impl Iterator<Item = usize>) -> Vec<bool> {
        let mut leads = vec![false; self.successors.len()];
        ends.for_each(|end| flood(end, &self.predecessors, &mut leads, |_| ()));
        leads
    }

    /// For each handle, a number that it shares with all that it leads to and that lead back to it.
    /// This is Kosaraju's algorithm.
    fn cycles(&self) -> Vec<usize> {
        let count = self.successors.len();
        let mut finished = Vec::new();
        let mut is_seen = vec![false; count];
        (0..count)
            .for_each(|it| flood(it, &self.successors, &mut is_seen, |done| finished.push(done)));
        let mut cycles = vec![0; count];
        is_seen.fill(false);
        for first in finished.into_iter().rev() {
            flood(first, &self.predecessors, &mut is_seen, |member| cycles[member] = first);
        }
        cycles
    }
}

/// Goes depth first to all that has not been seen, and tells of each when it is done with it.
fn flood(start: usize, edges: &[Vec<usize>], is_seen: &mut [bool], mut done: impl FnMut(usize)) {
    let mut enter = |node: usize| {
        (!std::mem::replace(&mut is_seen[node], true)).then(|| (node, edges[node].iter()))
    };
    let mut path = Vec::from_iter(enter(start));
    while let Some((node, ahead)) = path.last_mut() {
        match ahead.next() {
            Some(&next) => path.extend(enter(next)),
            None => {
                done(*node);
                path.pop();
            }
        }
    }
}
