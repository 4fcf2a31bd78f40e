//! Mistakes in the rules of a style.

use super::ontology::condition;
use super::{Checked, Checker, among, none_of};
use solus_bricks::Problem;
use solus_solver::Symbol;

const CHARACTERS: [&str; 7] =
    ["anyone", "character(C)", "role(R)", "trait(T)", "gender(G)", "kind(K)", "both(A, B)"];
const ACTIONS: [&str; 5] =
    ["anyAction", "action(A)", "causes(State)", "violence(Low, High)", "both(A, B)"];
const ADDITIONS: [&str; 6] = [
    "name(Pool)",
    "trait(T)",
    "companion(Role, Trait, Kind)",
    "ending(Condition)",
    "does(Action)",
    "does(Action, Whom)",
];
const OTHER_REMOVALS: [&str; 3] = ["lookalikes(Kept)", "gets(Prop)", "gains(Property)"];

/// Whether a target is meant to be one of actions.
fn is_of_actions(target: Symbol) -> bool {
    match target.parts() {
        ("both", &[first, _]) => is_of_actions(first),
        (name, _) => matches!(name, "anyAction" | "action" | "causes" | "violence"),
    }
}

impl Checker<'_> {
    pub(super) fn style_fact(&self, fact: Symbol) -> Checked {
        match fact.parts() {
            ("styleAdd", &[what, who]) => self.addition(what).and(characters(who)),
            ("styleRemove", &[target]) => self.removal(target),
            ("styleReplace", &[target, by]) => self.replacement(target, by),
            _ => Ok(()),
        }
    }

    fn addition(&self, what: Symbol) -> Checked {
        match what.parts() {
            ("name", &[pool]) => self.pool(pool),
            ("trait", [_]) | ("companion", [_, _, _]) => Ok(()),
            ("ending", &[term]) => condition(term),
            ("does", &[action]) => self.deed(action, false),
            ("does", &[action, whom]) => self.deed(action, true).and(characters(whom)),
            _ => Err(none_of(what, "something that a style can add", &ADDITIONS)),
        }
    }

    fn removal(&self, target: Symbol) -> Checked {
        match target.parts() {
            ("lookalikes", [kept]) if kept.as_number().is_none_or(|kept| kept < 1) => {
                Err(Problem::new(format!("`{kept}` is not a number of lookalikes to keep"))
                    .hint("write 1 or more"))
            }
            ("lookalikes" | "gets" | "gains", [_]) => Ok(()),
            _ if is_of_actions(target) => self.actions(target),
            _ => characters(target).map_err(|_| {
                let forms = [&CHARACTERS[..6], &ACTIONS, &OTHER_REMOVALS].concat();
                none_of(target, "something that a style can remove", &forms)
            }),
        }
    }

    fn replacement(&self, target: Symbol, by: Symbol) -> Checked {
        match (target.parts(), by.parts()) {
            _ if is_of_actions(target) => self.actions(target).and(self.actions(by)),
            (_, ("name", &[pool])) => characters(target).and(self.pool(pool)),
            (("kind", [_]) | ("anywhere", []), ("kind", [_])) | (("trait", [_]), ("trait", [_])) => Ok(()),
            _ => Err(Problem::new(format!("`{target}` cannot be replaced by `{by}`")).hint(
                "actions are replaced by actions, `kind(K)` or `anywhere` by a kind, `trait(T)` by a trait, \
                 and the names of characters by `name(Pool)`",
            )),
        }
    }

    fn pool(&self, pool: Symbol) -> Checked {
        let hint = format!("start it with `givenName({pool}, neutral, \"Kim\").`");
        among(pool, self.ontology.subjects("givenName"), "a pool of names", &hint)
    }

    fn actions(&self, target: Symbol) -> Checked {
        match target.parts() {
            ("anyAction", []) | ("causes", [_]) => Ok(()),
            ("action", &[name]) => {
                let all =
                    self.ontology.subjects("action").flat_map(|action| self.ontology.sorts(action));
                among(name, all, "an action or a class of them", "`solus list actions` shows them")
            }
            ("violence", [low, high]) if low.as_number().and(high.as_number()).is_some() => Ok(()),
            ("both", &[first, second]) => self.actions(first).and(self.actions(second)),
            _ => Err(none_of(target, "a target of actions", &ACTIONS)),
        }
    }
}

fn characters(target: Symbol) -> Checked {
    match target.parts() {
        ("anyone", []) | ("character" | "role" | "trait" | "gender" | "kind", [_]) => Ok(()),
        ("both", &[first, second]) => characters(first).and(characters(second)),
        _ => Err(none_of(target, "a target of characters", &CHARACTERS)),
    }
}
