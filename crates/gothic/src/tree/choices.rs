//! Makes and records choices. Each is drawn from the seed and its own path, so none disturbs
//! another.

mod validation;

use super::names::{SIDES, of_both_sides, under};
use super::setting::Constraint;
use super::{Setting, Tree, Value};
use crate::Section;
use solus_bricks::seed::keyed;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// A drawn number is rounded to this many parts of 1, so that it reads well in a stored tree.
const PRECISION: f64 = 1000.0;

/// One of the things that a choice can pick.
#[derive(Clone, Copy)]
pub(crate) struct Alternative<T> {
    /// What settings and stored trees call it.
    pub name: &'static str,
    pub value: T,
    /// At 0, it is taken only when it is asked for.
    pub weight: u32,
}

pub(crate) const fn alternative<T>(name: &'static str, value: T, weight: u32) -> Alternative<T> {
    Alternative { name, value, weight }
}

/// Which choice is meant.
pub(crate) struct ChoiceId {
    path: String,
    /// Choices with one key draw alike.
    key: String,
}

impl ChoiceId {
    pub fn new(branch: &str, name: &str) -> ChoiceId {
        let path = if branch.is_empty() { name.to_owned() } else { format!("{branch}.{name}") };
        ChoiceId { key: of_both_sides(&path), path }
    }

    /// The choice, drawn like all others with this key, so that a window keeps to one manner.
    pub fn like(self, key: &str) -> ChoiceId {
        ChoiceId { key: key.to_owned(), ..self }
    }

    pub fn into_path(self) -> String {
        self.path
    }
}

/// The values that a choice can take.
enum Domain {
    Numbers {
        usual: RangeInclusive<f64>,
        allowed: RangeInclusive<f64>,
    },
    /// With weights. A value of weight 0 is taken only when it is asked for.
    Options(Vec<(Value, u32)>),
    /// Those options, or what is asked for of another kind.
    Open(Box<Domain>, Other),
}

/// The values that a choice takes besides those that have names.
#[derive(Clone, Copy)]
pub(crate) enum Other {
    Degrees,
    Section,
}

const DEGREES: RangeInclusive<f64> = -360.0..=360.0;

impl Domain {
    fn holds(&self, value: &Value) -> bool {
        match (self, value) {
            (Domain::Numbers { allowed, .. }, Value::Number(number)) => allowed.contains(number),
            (Domain::Numbers { .. }, Value::Word(_)) => false,
            (Domain::Options(options), _) => options.iter().any(|(option, _)| option == value),
            (Domain::Open(named, _), _) if named.holds(value) => true,
            (Domain::Open(_, Other::Degrees), Value::Number(number)) => DEGREES.contains(number),
            (Domain::Open(_, Other::Section), Value::Word(text)) => Section::parse(text).is_some(),
            (Domain::Open(..), _) => false,
        }
    }

    /// What is left of it under a constraint, if anything is.
    fn narrowed(&self, constraint: &Constraint) -> Option<Domain> {
        let options: Vec<(Value, u32)> = match (self, constraint) {
            (Domain::Numbers { allowed, .. }, &Constraint::Between(low, high)) => {
                let both = low.max(*allowed.start())..=high.min(*allowed.end());
                return (!both.is_empty())
                    .then(|| Domain::Numbers { usual: both.clone(), allowed: both });
            }
            (Domain::Numbers { .. }, Constraint::OneOf(values)) => {
                values.iter().filter(|it| self.holds(it)).map(|it| (it.clone(), 1)).collect()
            }
            (Domain::Open(_, Other::Degrees), Constraint::Between(..)) => {
                return Domain::Numbers { usual: DEGREES, allowed: DEGREES }.narrowed(constraint);
            }
            (Domain::Open(named, _), Constraint::OneOf(values))
                if !values.iter().all(|it| named.holds(it)) =>
            {
                values.iter().filter(|it| self.holds(it)).map(|it| (it.clone(), 1)).collect()
            }
            (Domain::Open(named, _), _) => return named.narrowed(constraint),
            (Domain::Options(options), _) => options
                .iter()
                .filter(|it| constraint.admits(&it.0))
                .map(|it| (it.0.clone(), 1))
                .collect(),
        };
        (!options.is_empty()).then_some(Domain::Options(options))
    }

    fn draw(&self, seed: u64, key: &str) -> Value {
        match self {
            Domain::Numbers { usual, .. } => {
                let low = *usual.start();
                let high = *usual.end();
                let bits = keyed(seed, key) >> (u64::BITS - f64::MANTISSA_DIGITS);
                let number =
                    low + (high - low) * bits as f64 / (1_u64 << f64::MANTISSA_DIGITS) as f64;
                Value::Number(((number * PRECISION).round() / PRECISION).clamp(low, high))
            }
            Domain::Open(named, _) => named.draw(seed, key),
            Domain::Options(options) => {
                let total: u32 = options.iter().map(|(_, weight)| weight).sum();
                let mut left = (keyed(seed, key) % u64::from(total.max(1))) as i64;
                let found = options.iter().find(|&&(_, weight)| {
                    left -= i64::from(weight);
                    left < 0
                });
                found.unwrap_or(&options[0]).0.clone()
            }
        }
    }
}

/// The choices of one design. A setting that cannot be met is passed over, and reported afterward.
pub(crate) struct Choices<'a> {
    given: &'a Tree,
    settings: &'a [Setting],
    made: BTreeMap<String, (Value, Domain)>,
    /// The paths of choices whose outcome had no room.
    without_room: Vec<String>,
    /// Those of choices that nobody asked about, and that a tree does not list.
    unasked: Vec<String>,
}

impl<'a> Choices<'a> {
    pub fn new(given: &'a Tree, settings: &'a [Setting]) -> Choices<'a> {
        Choices {
            given,
            settings,
            made: BTreeMap::new(),
            without_room: Vec::new(),
            unasked: Vec::new(),
        }
    }

    pub fn number(
        &mut self,
        choice: ChoiceId,
        usual: RangeInclusive<f64>,
        allowed: RangeInclusive<f64>,
    ) -> f64 {
        let least = *usual.start();
        match self.choose(choice, Domain::Numbers { usual, allowed }) {
            Value::Number(number) => number,
            Value::Word(_) => least,
        }
    }

    /// One of some counts, each with its weight.
    pub fn count(&mut self, choice: ChoiceId, options: &[(u32, u32)]) -> u32 {
        let values = options.iter().map(|&(count, weight)| (Value::Number(count.into()), weight));
        options[self.index(choice, values.collect())].0
    }

    pub fn pick<T: Copy>(&mut self, choice: ChoiceId, options: &[Alternative<T>]) -> T {
        let values = options.iter().map(|it| (Value::Word(it.name.into()), it.weight));
        options[self.index(choice, values.collect())].value
    }

    /// One of the options, or else the text of a value of another kind.
    pub fn pick_or<T: Copy>(
        &mut self,
        choice: ChoiceId,
        options: &[Alternative<T>],
        other: Other,
    ) -> Result<T, String> {
        let named = options.iter().map(|it| (Value::Word(it.name.into()), it.weight)).collect();
        let chosen =
            self.choose(choice, Domain::Open(Box::new(Domain::Options(named)), other)).to_string();
        options.iter().find(|it| it.name == chosen).map(|it| it.value).ok_or(chosen)
    }

    /// A choice that the seed never makes. A tree lists it only where it is not the usual one, so
    /// trees from before it stay as they are.
    pub fn unless_asked<T: Copy + PartialEq>(
        &mut self,
        choice: ChoiceId,
        usual: Alternative<T>,
        others: &[Alternative<T>],
    ) -> T {
        let path = choice.path.clone();
        let chosen = self.pick(choice, &[&[usual], others].concat());
        self.unasked.extend((chosen == usual.value).then_some(path));
        chosen
    }

    /// Whether a setting or a stored choice names the left or the right light of a field.
    pub fn tells_sides_apart(&self, field: &str) -> bool {
        let paths = self.settings.iter().map(|it| &it.path).chain(self.given.values.keys());
        let depth = field.split_terminator('.').count();
        paths.map(|path| Vec::from_iter(path.split('.'))).any(|names| {
            names.get(depth).is_some_and(|name| SIDES.contains(name))
                && under(&names[..depth].join("."), field).is_some()
        })
    }

    /// Whether the settings would let a choice that is yet to be made be this word.
    pub fn would_allow(&self, path: &str, word: &str) -> bool {
        let own = self.settings.iter().rfind(|setting| setting.path == path);
        own.is_none_or(|setting| setting.constraint.admits(&Value::Word(word.into())))
    }

    pub fn is_given(&self, path: &str) -> bool {
        self.given.holds(path)
    }

    /// Whether the path of any setting starts with one of these names.
    pub fn is_any_set(&self, names: &[&str]) -> bool {
        let mut firsts = self.settings.iter().filter_map(|setting| setting.path.split('.').next());
        firsts.any(|first| names.contains(&first))
    }

    /// Notes that what was chosen here had no room, and was left out.
    pub fn note_no_room(&mut self, choice: ChoiceId) {
        self.without_room.push(choice.path);
    }

    pub fn tree(&self) -> Tree {
        let listed = self.made.iter().filter(|(path, _)| !self.unasked.contains(path));
        let values = listed.map(|(path, (value, _))| (path.clone(), value.clone()));
        Tree { values: values.collect(), ..Tree::new(self.given.seed) }
    }

    fn index(&mut self, choice: ChoiceId, options: Vec<(Value, u32)>) -> usize {
        let values: Vec<Value> = options.iter().map(|(value, _)| value.clone()).collect();
        let chosen = self.choose(choice, Domain::Options(options));
        values.iter().position(|value| *value == chosen).unwrap_or_default()
    }

    fn choose(&mut self, ChoiceId { path, key }: ChoiceId, domain: Domain) -> Value {
        if let Some((value, _)) = self.made.get(&path) {
            return value.clone();
        }
        let closest = |settings: &[Setting]| {
            let constraints = settings.iter().filter_map(|setting| {
                Some((setting.closeness(&path)?, domain.narrowed(&setting.constraint)?))
            });
            constraints.max_by_key(|(closeness, _)| *closeness).map(|(_, left)| left)
        };
        let narrowed = closest(self.settings).or_else(|| closest(&self.given.preferences));
        let open = narrowed.as_ref().unwrap_or(&domain);
        // A light that is newly told from its mirror image starts out as they both were.
        let inherited = || {
            let is_above = |(above, _): &(&String, _)| under(above, &path) == Some("");
            let is_sided = of_both_sides(&path) != path;
            self.given.values.iter().take_while(|_| is_sided).find(is_above).map(|(_, value)| value)
        };
        let kept = self.given.values.get(&path).or_else(inherited);
        let kept = kept.filter(|value| open.holds(value)).cloned();
        let value = kept.unwrap_or_else(|| open.draw(self.given.seed, &key));
        self.made.insert(path, (value.clone(), domain));
        value
    }
}
