//! A study that has its figures, and the report on them.

use super::folder::{Folder, ROWS, SUMMARY};
use crate::error::Error;
use crate::output;
use solus_bricks::{Files, Problem};
use solus_export::Geometry;
use solus_range::{Merger, Summary};
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// A study that has been measured or merged. [`Measured::save`] completes its folder.
pub struct Measured {
    summary: Summary,
    /// The sketches to picture, unless they are no longer to be had.
    study: Option<solus_range::Study>,
    folder: Folder,
    notes: Vec<Problem>,
}

impl Measured {
    pub(super) fn new(
        summary: Summary,
        study: Option<solus_range::Study>,
        folder: Folder,
    ) -> Measured {
        Measured { summary, study, folder, notes: Vec::new() }
    }

    pub(super) fn with_notes(self, notes: Vec<Problem>) -> Measured {
        Measured { notes, ..self }
    }

    /// The figures.
    pub fn summary(&self) -> &Summary {
        &self.summary
    }

    /// Writes the summary and, unless this is a shard, the page and its plots. Gives the notes on
    /// what the report lacks.
    pub fn save(&mut self, geometry: &Geometry) -> Result<Vec<Problem>, Error> {
        let mut notes = self.notes.clone();
        if self.summary.shard().is_none() {
            let report = self.summary.report(self.study.as_mut(), geometry)?;
            for (name, text) in report.files {
                output::write_all(&self.folder.file(&name)?, text.as_bytes())?;
            }
            notes.extend(report.notes);
        }
        self.folder.remove_stale(&self.summary);
        // The summary goes last, so that a folder with a new summary is whole.
        output::write_all(&self.folder.file(SUMMARY)?, self.summary.to_json().as_bytes())?;
        Ok(notes)
    }
}

/// The shards in these folders, and the paths of their files.
pub(super) fn read_shards(
    files: &Arc<dyn Files>,
    shards: &[impl AsRef<Path>],
    has_rows: bool,
) -> Result<(Merger, Vec<PathBuf>), Problem> {
    let mut merger = Merger::reading(files);
    let mut paths = Vec::new();
    for shard in shards.iter().map(AsRef::as_ref) {
        let file = if files.is_file(shard) { shard.to_owned() } else { shard.join(SUMMARY) };
        let rows = file.with_file_name(ROWS);
        let name = file.display().to_string();
        let mut summary = Summary::from_json(&name, &files.read_text(&file)?)?;
        if !has_rows {
            summary.forget_rows();
        }
        merger.add(&name, summary, rows.clone())?;
        paths.extend([file, rows]);
    }
    Ok((merger, paths))
}
