//! The options of guided search, and the report on it.

use crate::messages::say;
use crate::project::setting;
use serde_json::{Value, json};
use solus::{Fit, Method, Search};

/// The most curves and regions whose shares are listed for people.
const MOST_LISTED: usize = 8;

#[derive(clap::Args)]
#[command(next_help_heading = "Guided search, for shape rules")]
pub struct Guides {
    /// What to grow along or into: a .json, .svg, .png, .vox or .obj file, or the name of a bundled
    /// guide. Repeat it to combine them. Write side:FILE or top:FILE for another view of a drawing
    #[arg(long = "guide", value_name = "GUIDE")]
    pub guides: Vec<String>,
    /// How to search: smc, mcmc or random [default: smc]
    #[arg(long, value_name = "METHOD", requires = "guides")]
    search: Option<Method>,
    /// The work to spend on the search [default: 600000, or more for large models]
    #[arg(long, value_name = "N", requires = "guides", value_parser = clap::value_parser!(u64).range(1..=Search::MOST_BUDGET))]
    budget: Option<u64>,
    /// How many models smc grows side by side [default: as many as the budget allows]
    #[arg(long, value_name = "N", requires = "guides", hide_short_help = true)]
    particles: Option<u32>,
    /// Weigh a term of the score: distance, alignment, coverage, density or avoid [default: 1]
    #[arg(long = "weight", value_name = "TERM=N", requires = "guides", value_parser = weight)]
    pub weights: Vec<(String, f64)>,
}

fn weight(text: &str) -> Result<(String, f64), String> {
    let weight = setting(text).ok().and_then(|(term, it)| Some((term, it.trim().parse().ok()?)));
    weight.ok_or_else(|| "expected a term and a number, as in distance=2".into())
}

impl Guides {
    pub fn search(&self) -> Search {
        let mut search = Search::default();
        search.method = self.search.unwrap_or_default();
        search.budget = self.budget;
        search.particles = self.particles;
        search
    }
}

pub fn print(fit: &Fit) {
    let shares = |verb: &str, shares: &[f64]| {
        let listed = shares.iter().take(MOST_LISTED).map(|share| format!(" {:.0}%", 100.0 * share));
        let more = if shares.len() > MOST_LISTED { " ..." } else { "" };
        match shares.is_empty() {
            true => String::new(),
            false => format!(", {verb}{}{more}", String::from_iter(listed)),
        }
    };
    let covered = shares("curves covered", &fit.coverage);
    say(format_args!("score {:.1}{covered}{}", fit.score, shares("regions filled", &fit.fill)));
}

/// A report with the fields of a fit, if there is one.
pub fn with_fit(mut report: Value, fit: Option<&Fit>) -> Value {
    let Some(fit) = fit else { return report };
    let rounded = |value: &f64| (value * 1e4).round() / 1e4;
    report["score"] = json!(rounded(&fit.score));
    report["coverage"] = fit.coverage.iter().map(rounded).collect();
    report["fill"] = fit.fill.iter().map(rounded).collect();
    report["distance"] = json!(fit.distance.as_ref().map(rounded));
    report["bones"] = json!(fit.bones);
    report["work"] = json!(fit.work);
    report
}
