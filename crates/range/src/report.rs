//! A summary for people: a table for the terminal, plots, and a page that holds them all.

mod counts;
mod density;
mod gallery;
mod histogram;
mod page;
mod ruler;
mod svg;
mod text;

use crate::error::Error;
use crate::study::Study;
use crate::summary::Summary;
use solus_bricks::Problem;
use solus_export::Geometry;

const PAGE: &str = "index.html";
const DENSITY: &str = "density.svg";

/// A page with its plots.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The name and the text of each file.
    pub files: Vec<(String, String)>,
    /// What the page leaves out.
    pub notes: Vec<Problem>,
}

impl Study {
    /// The files of the report on a summary of this study, each with its name.
    pub fn report(
        &mut self,
        summary: &Summary,
        geometry: &Geometry,
    ) -> Result<Vec<(String, String)>, Error> {
        Ok(summary.report(Some(self), geometry)?.files)
    }
}

impl Summary {
    /// The report. Its pictures come from the study, as far as that still has the sketches that
    /// were measured.
    pub fn report(&self, study: Option<&mut Study>, geometry: &Geometry) -> Result<Report, Error> {
        let density = density::plot(self);
        let histograms: Vec<String> =
            (0..self.metrics.len()).map(|metric| histogram::plot(self, metric)).collect();
        let gallery = gallery::Gallery::draw(self, study, geometry)?;
        let page = page::html(self, &density, &histograms, &gallery);
        let texts = [page, density].into_iter().chain(histograms);
        let files = self.report_files().into_iter().zip(texts).collect();
        Ok(Report { files, notes: gallery.omission().map(Problem::note).into_iter().collect() })
    }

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
