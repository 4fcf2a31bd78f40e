//! Users' names, made safe for each format.

pub(crate) use solus_bricks::words::{markup, one_line};
use std::collections::{HashMap, HashSet};

/// Each name as one word of letters, digits and `_`, different from all the others in any case.
pub(crate) fn identifiers<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    let mut taken = HashSet::new();
    let mut tries = HashMap::new();
    let identifier = |name: &str| {
        let words: Vec<&str> =
            name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let stem = if words.is_empty() { "group".to_owned() } else { words.join("_") };
        // Counting on from the stem's last number keeps many equal names quick.
        let numbers = tries.entry(stem.to_lowercase()).or_insert(2_usize..);
        let numbered = numbers.map(|number| format!("{stem}_{number}"));
        [stem.clone()]
            .into_iter()
            .chain(numbered)
            .find(|word| taken.insert(word.to_lowercase()))
            .unwrap_or_default()
    };
    names.map(identifier).collect()
}

/// A number with at most four decimals, and no sign on zero.
pub(crate) fn decimal(number: f64) -> String {
    ((number * 1e4).round() / 1e4 + 0.0).to_string()
}
