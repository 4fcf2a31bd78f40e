//! What a study is of.

use crate::metrics::{HUE, VARIANCE};
use serde::{Deserialize, Serialize};
use solus_guide::Search;
use std::fmt;
use std::str::FromStr;

/// Everything but the styles that decides a study's result. Files are named as the command was
/// given them, so that a report can tell how to rebuild a sketch.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Setup {
    /// The model.
    pub model: String,
    /// The plug-ins.
    pub plugins: Vec<String>,
    /// The constants, each with its value.
    pub constants: Vec<(String, String)>,
    /// Studs to a unit of shape rules, if that was set.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scale: Option<f64>,
    /// The guides of shape rules.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub guides: Vec<String>,
    /// The terms of their score that were given a weight.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub weights: Vec<(String, f64)>,
    /// How to search by them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub search: Search,
    /// Whether to measure the real bricks.
    pub realize: bool,
    /// How many sketches to draw from each style, if not all.
    pub sample: Option<usize>,
    /// Picks the sample.
    pub seed: u64,
    /// The metrics along the density plot and up it.
    pub plot: [String; 2],
    /// A digest of the files' contents, which tells whether two studies read the same.
    pub inputs: String,
}

impl Setup {
    /// A complete study of a model's sketches, plotted by variance and hue.
    pub fn new(model: impl Into<String>) -> Setup {
        Setup {
            model: model.into(),
            plugins: Vec::new(),
            constants: Vec::new(),
            scale: None,
            guides: Vec::new(),
            weights: Vec::new(),
            search: Search::default(),
            realize: false,
            sample: None,
            seed: 0,
            plot: [VARIANCE, HUE].map(String::from),
            inputs: String::new(),
        }
    }

    /// The shell command that builds the sketch with this key.
    pub(crate) fn command(&self, style: &str, key: &str) -> String {
        let file = |name: &str| {
            quoted(&format!("{}{name}", if name.starts_with('-') { "./" } else { "" }))
        };
        let mut command = format!("solus build {}", file(&self.model));
        if style != "none" {
            command += &format!(" --style {}", file(style));
        }
        command.extend(self.plugins.iter().map(|plugin| format!(" --with {}", file(plugin))));
        let constant = |(name, value): &(String, String)| {
            format!(" -c {}", quoted(&format!("{name}={value}")))
        };
        command.extend(self.constants.iter().map(constant));
        command.extend(self.scale.map(|scale| format!(" --scale {scale}")));
        command.extend(self.guides.iter().map(|guide| format!(" --guide {}", file(guide))));
        command.extend(
            self.weights.iter().map(|(term, by)| format!(" --weight {}={by}", quoted(term))),
        );
        let Search { method, budget, particles, .. } = self.search;
        command.extend((!is_default(&method)).then(|| format!(" --search {method}")));
        command.extend(budget.map(|budget| format!(" --budget {budget}")));
        command.extend(particles.map(|count| format!(" --particles {count}")));
        command + &format!(" --pick {} -o sketch.ldr", quoted(key))
    }
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// One word of a POSIX shell.
fn quoted(word: &str) -> String {
    match word.chars().all(|c| c.is_ascii_alphanumeric() || "_-+./=".contains(c))
        && !word.is_empty()
    {
        true => word.to_owned(),
        false => format!("'{}'", word.replace('\'', r"'\''")),
    }
}

/// One of several disjoint parts of a study, written `I/N` and counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    pub(crate) number: usize,
    pub(crate) of: usize,
}

impl Shard {
    const MOST: usize = 1024;
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Shard, String> {
        let parts = text.split_once('/').and_then(|(i, n)| i.parse().ok().zip(n.parse().ok()));
        let shard = parts.map(|(number, of)| Shard { number, of });
        shard
            .filter(|shard| (1..=shard.of).contains(&shard.number) && shard.of <= Shard::MOST)
            .ok_or_else(|| {
                format!("expected I/N, with I from 1 to N and N at most {}", Shard::MOST)
            })
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.number, self.of)
    }
}

impl TryFrom<String> for Shard {
    type Error = String;
    fn try_from(text: String) -> Result<Shard, String> {
        text.parse()
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> String {
        shard.to_string()
    }
}
