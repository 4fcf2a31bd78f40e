//! Makes and records choices. Each is drawn from the seed and its own path, so none disturbs
//! another.

mod audit;

use super::setting::Wish;
use super::{Setting, Tree, Value};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// Which choice is meant.
pub(crate) struct Spot {
    path: String,
    /// Choices with one key draw alike.
    key: String,
}

impl Spot {
    pub fn new(branch: &str, name: &str) -> Spot {
        let path = if branch.is_empty() { name.to_owned() } else { format!("{branch}.{name}") };
        Spot { key: path.clone(), path }
    }

    /// The choice, drawn like all others with this key, so that a window keeps to one manner.
    pub fn like(self, key: &str) -> Spot {
        Spot { key: key.to_owned(), ..self }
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
}

impl Domain {
    fn holds(&self, value: &Value) -> bool {
        match (self, value) {
            (Domain::Numbers { allowed, .. }, Value::Number(number)) => allowed.contains(number),
            (Domain::Numbers { .. }, Value::Word(_)) => false,
            (Domain::Options(options), _) => options.iter().any(|(option, _)| option == value),
        }
    }

    /// What is left of it under a wish, if anything is.
    fn narrowed(&self, wish: &Wish) -> Option<Domain> {
        let options: Vec<(Value, u32)> = match (self, wish) {
            (Domain::Numbers { allowed, .. }, &Wish::Between(low, high)) => {
                let both = low.max(*allowed.start())..=high.min(*allowed.end());
                return (!both.is_empty())
                    .then(|| Domain::Numbers { usual: both.clone(), allowed: both });
            }
            (Domain::Numbers { .. }, Wish::OneOf(values)) => {
                values.iter().filter(|it| self.holds(it)).map(|it| (it.clone(), 1)).collect()
            }
            (Domain::Options(options), _) => {
                options.iter().filter(|it| wish.admits(&it.0)).map(|it| (it.0.clone(), 1)).collect()
            }
        };
        (!options.is_empty()).then_some(Domain::Options(options))
    }

    fn draw(&self, seed: u64, key: &str) -> Value {
        match self {
            Domain::Numbers { usual, .. } => {
                let (low, high) = (*usual.start(), *usual.end());
                let number = low + (high - low) * (hash(seed, key) >> 11) as f64 / 2f64.powi(53);
                Value::Number(((number * 1000.0).round() / 1000.0).clamp(low, high))
            }
            Domain::Options(options) => {
                let total: u32 = options.iter().map(|(_, weight)| weight).sum();
                let mut left = (hash(seed, key) % u64::from(total.max(1))) as i64;
                let found = options.iter().find(|&&(_, weight)| {
                    left -= i64::from(weight);
                    left < 0
                });
                found.unwrap_or(&options[0]).0.clone()
            }
        }
    }
}

/// FNV-1a under SplitMix64's finaliser. It is spelled out because stored seeds depend on it.
fn hash(seed: u64, key: &str) -> u64 {
    let mix = |mut bits: u64| {
        bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        bits ^ (bits >> 31)
    };
    let start = mix(seed.wrapping_add(0x9e37_79b9_7f4a_7c15));
    mix(key
        .bytes()
        .fold(start, |bits, byte| (bits ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)))
}

/// The choices of one design. A wish that cannot be met is passed over, and found by the audit.
pub(crate) struct Choices<'a> {
    given: &'a Tree,
    settings: &'a [Setting],
    made: BTreeMap<String, (Value, Domain)>,
    /// The paths of choices whose outcome had no room.
    cramped: Vec<String>,
}

impl<'a> Choices<'a> {
    pub fn new(given: &'a Tree, settings: &'a [Setting]) -> Choices<'a> {
        Choices { given, settings, made: BTreeMap::new(), cramped: Vec::new() }
    }

    pub fn number(
        &mut self,
        spot: Spot,
        usual: RangeInclusive<f64>,
        allowed: RangeInclusive<f64>,
    ) -> f64 {
        let least = *usual.start();
        match self.choose(spot, Domain::Numbers { usual, allowed }) {
            Value::Number(number) => number,
            Value::Word(_) => least,
        }
    }

    /// One of some counts, each with its weight.
    pub fn count(&mut self, spot: Spot, options: &[(u32, u32)]) -> u32 {
        let values = options.iter().map(|&(count, weight)| (Value::Number(count.into()), weight));
        options[self.index(spot, values.collect())].0
    }

    /// One of some things, each with its name and weight.
    pub fn pick<T: Copy>(&mut self, spot: Spot, options: &[(&str, T, u32)]) -> T {
        let values = options.iter().map(|&(name, _, weight)| (Value::Word(name.into()), weight));
        options[self.index(spot, values.collect())].1
    }

    /// Whether the settings would let a choice that is yet to be made be this word.
    pub fn would_allow(&self, path: &str, word: &str) -> bool {
        let own = self.settings.iter().rfind(|setting| setting.path == path);
        own.is_none_or(|setting| setting.wish.admits(&Value::Word(word.into())))
    }

    /// Notes that what was chosen here had no room, and was left out.
    pub fn cramp(&mut self, spot: Spot) {
        self.cramped.push(spot.path);
    }

    pub fn tree(&self) -> Tree {
        let values = self.made.iter().map(|(path, (value, _))| (path.clone(), value.clone()));
        Tree { values: values.collect(), ..Tree::new(self.given.seed) }
    }

    fn index(&mut self, spot: Spot, options: Vec<(Value, u32)>) -> usize {
        let values: Vec<Value> = options.iter().map(|(value, _)| value.clone()).collect();
        let chosen = self.choose(spot, Domain::Options(options));
        values.iter().position(|value| *value == chosen).unwrap_or_default()
    }

    fn choose(&mut self, Spot { path, key }: Spot, domain: Domain) -> Value {
        if let Some((value, _)) = self.made.get(&path) {
            return value.clone();
        }
        let closest = |settings: &[Setting]| {
            let wishes = settings.iter().filter_map(|setting| {
                Some((setting.closeness(&path)?, domain.narrowed(&setting.wish)?))
            });
            wishes.max_by_key(|(closeness, _)| *closeness).map(|(_, left)| left)
        };
        let narrowed = closest(self.settings).or_else(|| closest(&self.given.leanings));
        let open = narrowed.as_ref().unwrap_or(&domain);
        let kept = self.given.values.get(&path).filter(|value| open.holds(value)).cloned();
        let value = kept.unwrap_or_else(|| open.draw(self.given.seed, &key));
        self.made.insert(path, (value.clone(), domain));
        value
    }
}
