//! The result of a study, and its stored form.

mod merge;

pub use merge::Merger;

use crate::metrics::Metric;
use crate::setup::{Setup, Shard};
use crate::tally::Tally;
use serde::{Deserialize, Serialize};
use solus_bricks::{Place, Problem, json};

const FORMAT: &str = "solus-range";
const VERSION: u32 = 1;

/// How much of a space was measured. The later kinds say less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Coverage {
    /// Every sketch.
    Complete,
    /// A sample that is uniform or close to it.
    Sampled,
    /// Whatever came before the deadline, which is not a fair sample.
    CutShort,
}

/// What sampling learned of the size of a space.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Population {
    Counted(u64),
    Estimated {
        log10: f64,
        effective_draws: u64,
    },
    /// The sketches are derivations, each as likely as its rules make it.
    Derived,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Style {
    pub name: String,
    pub coverage: Coverage,
    pub population: Option<Population>,
    pub tally: Tally,
    /// In a shard with rows, the bytes of each of its regions' rows.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub row_bytes: Vec<u64>,
}

/// What a study found, for each style.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    format: String,
    version: u32,
    /// The release that made it. Another may order or divide the sketches differently.
    solus: String,
    pub(crate) setup: Setup,
    pub(crate) shard: Option<Shard>,
    pub(crate) has_rows: bool,
    pub(crate) metrics: Vec<Metric>,
    pub(crate) styles: Vec<Style>,
}

/// What must make sense before the rest is read.
#[derive(Deserialize)]
struct Heading {
    format: Option<String>,
    version: Option<u32>,
}

impl Summary {
    pub(crate) fn new(
        setup: Setup,
        metrics: Vec<Metric>,
        shard: Option<Shard>,
        has_rows: bool,
    ) -> Summary {
        let format = FORMAT.into();
        let solus = env!("CARGO_PKG_VERSION").into();
        Summary {
            format,
            version: VERSION,
            solus,
            setup,
            shard,
            has_rows,
            metrics,
            styles: Vec::new(),
        }
    }

    /// What was studied.
    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// The names of the styles.
    pub fn styles(&self) -> impl Iterator<Item = &str> {
        self.styles.iter().map(|style| style.name.as_str())
    }

    /// How many sketches were measured, under all styles together.
    pub fn sketches(&self) -> u64 {
        self.styles.iter().fold(0, |sum, style| sum.saturating_add(style.tally.sketches))
    }

    /// The least coverage of any style.
    pub fn coverage(&self) -> Coverage {
        self.styles.iter().map(|style| style.coverage).max().unwrap_or(Coverage::Complete)
    }

    /// The part of a study that this is, unless it is the whole.
    pub fn shard(&self) -> Option<Shard> {
        self.shard
    }

    /// Whether a row was written for each sketch.
    pub fn has_rows(&self) -> bool {
        self.has_rows
    }

    /// Makes it the summary of a study that wrote no rows.
    pub fn forget_rows(&mut self) {
        self.has_rows = false;
    }

    /// The stored form.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("every key is a string or a number") + "\n"
    }

    /// Reads the stored form. `file` is for naming in errors.
    pub fn from_json(file: &str, text: &str) -> Result<Summary, Problem> {
        let malformed = |error: serde_json::Error| {
            let (cause, place) = json::cause_and_place(file, text, &error);
            Problem::new(format!("not a summary of `solus range`: {cause}")).at(place)
        };
        let refused = |message: String| Err(Problem::new(message).at(Place::file(file)));
        let Heading { format, version } = serde_json::from_str(text).map_err(malformed)?;
        match (format.as_deref(), version) {
            (Some(FORMAT), Some(VERSION)) => {}
            (Some(FORMAT), Some(other)) => {
                return refused(format!(
                    "the summary has version {other}, and this Solus reads version {VERSION}"
                ));
            }
            _ => return refused("not a summary of `solus range`".into()),
        }
        let summary: Summary = serde_json::from_str(text).map_err(malformed)?;
        let is_sound = |axes: [usize; 2]| {
            summary.metrics.iter().all(|metric| metric.decimals <= 9)
                && summary
                    .styles
                    .iter()
                    .all(|style| style.tally.is_sound(summary.metrics.len(), axes))
        };
        match plotted(&summary.setup, &summary.metrics).is_ok_and(is_sound) {
            true => Ok(summary),
            false => refused("the summary is damaged: its bins do not fit its metrics".into()),
        }
    }

    /// The numbers of the plotted metrics.
    pub(crate) fn axes(&self) -> [usize; 2] {
        plotted(&self.setup, &self.metrics).expect("a summary is checked when it is made or read")
    }
}

pub(crate) fn plotted(setup: &Setup, metrics: &[Metric]) -> Result<[usize; 2], Problem> {
    let names = || metrics.iter().map(|metric| metric.name.as_str());
    let number = |name: &str| {
        names().position(|known| known == name).ok_or_else(|| {
            Problem::new(format!("there is no metric `{name}` to plot"))
                .hint(format!("the metrics are {}", Vec::from_iter(names()).join(", ")))
                .suggest(solus_bricks::nearest_name(name, names()))
        })
    };
    Ok([number(&setup.plot[0])?, number(&setup.plot[1])?])
}
