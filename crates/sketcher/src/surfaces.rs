//! Reads the patterns of each volume off an answer; see `asp/structure/surfaces.lp`.

use crate::atoms::atoms;
use crate::functions::colour;
use solus_bricks::pattern::{Action, Step};
use solus_bricks::{Colour, Pattern};
use solus_solver::{Answer, Atom, Control, Symbol};
use std::collections::HashMap;

/// What a style makes of the colours that a group's own patterns or figure have.
pub(crate) struct Recolouring(pub Vec<(Colour, Colour)>);

impl Recolouring {
    pub fn of(&self, own: Colour) -> Colour {
        self.0.iter().find(|(from, _)| *from == own).map_or(own, |&(_, to)| to)
    }

    /// The term with each colour among its arguments changed.
    fn within(&self, term: Symbol) -> Symbol {
        // A number is a colour's code only where a colour must stand.
        let may_be_colour =
            |at: usize, it: Symbol| it.as_number().is_none() || (term.name(), at) == ("paint", 0);
        let changed = |(at, &argument): (usize, &Symbol)| match colour(argument) {
            Some(own) if may_be_colour(at, argument) => Symbol::constant(self.of(own).name()),
            _ => self.within(argument),
        };
        match term.arguments() {
            [] => term,
            all => {
                Symbol::function(term.name(), &Vec::from_iter(all.iter().enumerate().map(changed)))
            }
        }
    }
}

/// A pattern that a group may wear.
#[derive(Clone, Copy)]
pub(crate) struct Coat {
    statement: Symbol,
    /// The layer that asks for it, and the pattern.
    usage: Symbol,
    /// Whose colours it has: the model's `own`, a `style`'s, or `none`.
    colours: &'static str,
}

impl Coat {
    pub fn read(term: Symbol) -> Option<Coat> {
        let &[order, usage, colours] = term.arguments() else { return None };
        Some(Coat { statement: *order.arguments().last()?, usage, colours: colours.name() })
    }
}

struct SpeltStep {
    atom: Atom,
    term: Symbol,
    step: Step,
}

/// The steps of each pattern that some layer asks for, in order.
pub(crate) struct Patterns(HashMap<Symbol, Vec<SpeltStep>>);

impl Patterns {
    pub fn read(control: &Control) -> Patterns {
        let mut all = atoms::<2>(control, "spelt");
        all.sort_by_key(|(arguments, _)| *arguments);
        let mut steps: HashMap<Symbol, Vec<SpeltStep>> = HashMap::new();
        for ([usage, ordered], atom) in all {
            if let &[_, term] = ordered.arguments()
                && let Ok(step) = term.to_string().parse()
            {
                steps.entry(usage).or_default().push(SpeltStep { atom, term, step });
            }
        }
        Patterns(steps)
    }

    /// The patterns of a group's coats. A statement that reaches it twice counts where it lies highest.
    pub fn of(&self, coats: &[Coat], recolouring: &Recolouring, answer: &Answer) -> Vec<Pattern> {
        let is_last = |&(at, coat): &(usize, &Coat)| {
            !coats[at + 1..]
                .iter()
                .any(|it| (it.statement, it.usage) == (coat.statement, coat.usage))
        };
        let coats = coats.iter().enumerate().filter(is_last);
        coats.filter_map(|(_, coat)| self.pattern(coat, recolouring, answer)).collect()
    }

    fn pattern(&self, coat: &Coat, recolouring: &Recolouring, answer: &Answer) -> Option<Pattern> {
        let recolouring = Some(recolouring).filter(|it| coat.colours == "own" && !it.0.is_empty());
        let applies = |it: &&SpeltStep| {
            (it.atom.is_fact || answer.holds(it.atom.literal))
                && !(coat.colours == "none" && matches!(it.step.action, Action::Paint(_)))
        };
        let step = |it: &SpeltStep| match recolouring {
            Some(recolouring) => recolouring.within(it.term).to_string().parse().ok(),
            None => Some(it.step.clone()),
        };
        let steps =
            Vec::from_iter(self.0.get(&coat.usage)?.iter().filter(applies).filter_map(step));
        let name = *coat.usage.arguments().last()?;
        let name = recolouring.map_or(name, |it| it.within(name));
        (!steps.is_empty()).then(|| Pattern::new(name.to_string(), steps))
    }
}
