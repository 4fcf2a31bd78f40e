//! A summary for people: a table for the terminal, plots, and a page that holds them all.

mod counts;
mod density;
mod gallery;
mod histogram;
mod page;
mod ruler;
mod svg;

use crate::error::Error;
use crate::study::Study;
use crate::summary::Summary;
use solus_export::Geometry;

const PAGE: &str = "index.html";
const DENSITY: &str = "density.svg";

impl Study {
    /// The files of the report on a summary of this study, each with its name.
    pub fn report(
        &mut self,
        summary: &Summary,
        geometry: &Geometry,
    ) -> Result<Vec<(String, String)>, Error> {
        let density = density::plot(summary);
        let histograms = Vec::from_iter(
            (0..summary.metrics.len()).map(|metric| histogram::plot(summary, metric)),
        );
        let page = page::html(
            summary,
            &density,
            &histograms,
            &gallery::exhibits(self, summary, geometry)?,
        );
        Ok(summary
            .report_files()
            .into_iter()
            .zip([page, density].into_iter().chain(histograms))
            .collect())
    }
}

impl Summary {
    /// The names of the files that [`Study::report`] gives.
    pub fn report_files(&self) -> Vec<String> {
        let histogram = |(number, name): (usize, &str)| {
            // Other names could be unfit for a file, or the same as another's but for case.
            let is_plain =
                name.len() <= 60 && name.chars().all(|c| matches!(c, 'a'..='z' | '0'..='9' | '_'));
            if is_plain {
                format!("histogram-{name}.svg")
            } else {
                format!("histogram-metric-{number}.svg")
            }
        };
        let histograms =
            (1..).zip(self.metrics.iter().map(|metric| metric.name.as_str())).map(histogram);
        [PAGE, DENSITY].map(String::from).into_iter().chain(histograms).collect()
    }
}

/// A user's text on one line, without the characters that a terminal would obey or XML refuse.
fn printable(text: &str) -> String {
    text.chars()
        .map(|c| if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') { ' ' } else { c })
        .collect()
}

/// A user's text as the content of an element or an attribute.
fn markup(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}
