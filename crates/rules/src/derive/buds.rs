//! A derivation one choice at a time, for a guided search.
//!
//! A search only rehearses: it needs no colours or names, and keeps no solids. Each shape has a seed
//! of its own, so the choices that it finds can be told by those seeds when it is derived in earnest.

use super::{DEEPEST, Deriver, Shape, SharedState, Steering};
use crate::error::Error;
use crate::evaluate::Value;
use crate::module::Module;
use crate::number::LARGEST;
use crate::solid::{Terminal, bone};
use crate::syntax::Rule;
use solus_guide::growing::{Choice, Growth, Shoot, Sprout};
use std::rc::Rc;

/// The key of the choice that the attributes and the lots are drawn by.
pub(super) const ROOT: u64 = 0;

#[derive(Clone)]
#[expect(clippy::large_enum_variant, reason = "all buds but one are of the large kind")]
pub(crate) enum Bud<'a> {
    Root,
    /// A rule that is due on a shape.
    Rule {
        rule: &'a Rule,
        shape: Shape,
        attributes: Rc<[Value]>,
    },
}

impl Shape {
    /// As it is once a choice is made for it.
    pub(super) fn chosen(mut self, choice: Choice) -> Shape {
        self.seed = choice.seed;
        if !self.wraps_up {
            let reach = self.scope.foot.abs().max(self.scope.size).max_element();
            self.wraps_up = choice.wraps_up || self.depth > DEEPEST / 2 || reach > LARGEST / 2.0;
            self.loops_passed = 0;
        }
        self
    }
}

/// Lends a search the main file's rules. Inserted files are derived whole, from `seed`.
pub(crate) fn rehearse<T>(
    module: &Module,
    scale: f64,
    seed: u64,
    search: impl FnOnce(&mut Deriver) -> T,
) -> T {
    let mut shared = SharedState { seed, scale, is_rehearsal: true, ..SharedState::default() };
    search(&mut Deriver::new(&mut shared, module, Steering::Rehearsed(Vec::new())))
}

impl<'a> Deriver<'a> {
    /// Applies a rule now, unless a search is yet to choose how. A rule that has come round again
    /// waits too, or it might never end.
    pub(super) fn apply_when_chosen(
        &mut self,
        rule: &'a Rule,
        shape: Shape,
        has_come_round: bool,
    ) -> Result<(), Error> {
        match &mut self.steering {
            Steering::Rehearsed(buds) if rule.habit.chooses || has_come_round => {
                buds.push(Bud::Rule { rule, shape, attributes: self.attributes.clone() });
                Ok(())
            }
            Steering::Chosen(choices) => match choices.get(&shape.seed) {
                Some(&choice) => self.apply(rule, shape.chosen(choice)),
                None => self.apply(rule, shape),
            },
            _ => self.apply(rule, shape),
        }
    }
}

impl<'a> Growth for Deriver<'a> {
    type Bud = Bud<'a>;
    type Error = Error;

    fn root(&self) -> Bud<'a> {
        Bud::Root
    }

    fn key(bud: &Bud) -> u64 {
        if let Bud::Rule { shape, .. } = bud { shape.seed } else { ROOT }
    }

    fn sprout(bud: &Bud) -> Option<Sprout> {
        let Bud::Rule { rule, shape, .. } = bud else { return None };
        Some(Sprout {
            scope: bone(shape.scope.frame()),
            is_tip: rule.habit.goes_on && !shape.wraps_up,
        })
    }

    fn grow(
        &mut self,
        bud: &Bud<'a>,
        choice: Choice,
        shoot: &mut Shoot<Bud<'a>>,
    ) -> Result<u64, Error> {
        self.shared.shape_count = 0;
        match bud {
            Bud::Root => self.derive_lots(choice)?,
            Bud::Rule { rule, shape, attributes } => {
                self.attributes = attributes.clone();
                self.apply(rule, shape.clone().chosen(choice))?;
                self.expand_waiting()?;
            }
        }
        shoot.bones.extend(self.terminals.iter().filter_map(Terminal::bone));
        self.terminals.clear();
        if let Steering::Rehearsed(buds) = &mut self.steering {
            shoot.buds.append(buds);
        }
        Ok(self.shared.shape_count as u64)
    }
}
