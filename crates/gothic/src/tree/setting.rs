//! `PATH=VALUE`: a constraint on one choice, or on all of one name under a branch.

use super::names::{SIDES, of_both_sides, under};
use super::{LONGEST_TEXT, Value};
use solus_bricks::Problem;
use std::fmt;
use std::str::FromStr;

/// Fixes choices to a value, a list of values or a range.
///
/// `head.lobes=5` names one choice, and `light.all.glass=red,blue` every `glass` under `light`.
/// `excess=1..1.5` is a range with both its ends.
#[derive(Clone, Debug)]
pub struct Setting {
    text: String,
    pub(super) path: String,
    pub(super) constraint: Constraint,
}

#[derive(Clone, Debug)]
pub(super) enum Constraint {
    OneOf(Vec<Value>),
    Between(f64, f64),
}

impl Constraint {
    pub fn admits(&self, value: &Value) -> bool {
        match (self, value) {
            (Constraint::OneOf(values), _) => values.contains(value),
            (&Constraint::Between(low, high), Value::Number(number)) => {
                (low..=high).contains(number)
            }
            (Constraint::Between(..), Value::Word(_)) => false,
        }
    }
}

impl Setting {
    pub(crate) fn asks_for_rose(&self) -> bool {
        self.path == "outline" && self.constraint.admits(&Value::Word("rose".into()))
    }

    /// The branch, with its last dot, and the name, if this is about all choices under a branch.
    pub(super) fn branch(&self) -> Option<(&str, &str)> {
        let (front, name) = self.path.rsplit_once('.')?;
        let branch = front.strip_suffix("all").filter(|it| it.is_empty() || it.ends_with('.'))?;
        Some((branch, name))
    }

    /// How closely it names a path, if it does. The closest setting wins.
    pub(super) fn closeness(&self, path: &str) -> Option<[usize; 2]> {
        let sides = self.path.split('.').filter(|name| SIDES.contains(name)).count();
        let length = match self.branch() {
            None => under(&self.path, path).filter(|rest| rest.is_empty()).map(|_| usize::MAX),
            Some((branch, name)) => under(branch, path)
                .filter(|rest| rest.rsplit('.').next() == Some(name))
                .map(|_| of_both_sides(branch).len()),
        };
        Some([length?, sides])
    }
}

impl FromStr for Setting {
    type Err = Problem;

    fn from_str(text: &str) -> Result<Setting, Problem> {
        if text.chars().count() > LONGEST_TEXT {
            return Err(Problem::new(format!("a setting has at most {LONGEST_TEXT} characters")));
        }
        let wrong = |cause: &str| Problem::new(format!("in the setting `{text}`, {cause}"));
        let sides = text.split_once('=').map(|(path, value)| (path.trim(), value.trim()));
        let Some((path, value)) = sides.filter(|it| !it.0.is_empty() && !it.1.is_empty()) else {
            return Err(wrong("a path or a value is missing").hint("write it like `lights=4`"));
        };
        let parse = |text: &str| Value::parse(text.trim());
        let constraint = match value.split_once("..").map(|(low, high)| (parse(low), parse(high))) {
            None => Constraint::OneOf(value.split(',').map(parse).collect()),
            Some((Value::Number(low), Value::Number(high))) if low <= high => {
                Constraint::Between(low, high)
            }
            Some(_) => {
                return Err(wrong("the range is not two numbers, the lesser first")
                    .hint("write it like `0.8..1.2`"));
            }
        };
        Ok(Setting { text: text.to_owned(), path: path.to_lowercase(), constraint })
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
