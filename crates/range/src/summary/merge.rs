//! Joins the shards of a study.

use super::Summary;
use crate::csv;
use crate::error::Error;
use solus_bricks::{Disk, Files, Place, Problem, Stream};
use std::collections::BTreeMap;
use std::io::{Seek, SeekFrom, Write};
use std::path::PathBuf;
use std::sync::Arc;

/// Where a shard's rows are: for each style, the bytes of each region.
struct Rows {
    summary_file: String,
    file: PathBuf,
    lengths: Vec<Vec<u64>>,
}

/// Takes the shards of a study in any order, and gives what one run over all of it would.
pub struct Merger {
    files: Arc<dyn Files>,
    merged: Option<Summary>,
    shards: BTreeMap<usize, Rows>,
}

impl Default for Merger {
    fn default() -> Merger {
        Merger::reading(&Disk::shared())
    }
}

impl Merger {
    /// A merger that finds the shards' rows in these files.
    pub fn reading(files: &Arc<dyn Files>) -> Merger {
        Merger { files: files.clone(), merged: None, shards: BTreeMap::new() }
    }

    /// Adds a shard, which was read from `file`. Its rows, if it has any, are in `rows`.
    pub fn add(&mut self, file: &str, mut summary: Summary, rows: PathBuf) -> Result<(), Problem> {
        let refusal = |message: String| Problem::new(message).at(Place::file(file));
        let shard =
            summary.shard.ok_or_else(|| refusal("this study is whole, not a shard".into()))?;
        if let Some((merged, first)) = self.merged.as_ref().zip(self.shards.values().next()) {
            let other = &first.summary_file;
            if let Some(what) = difference(merged, &summary) {
                let problem = refusal(format!("this shard and {other} differ in {what}"));
                return Err(problem.hint("make every shard with the same files and options"));
            }
        }
        let lengths =
            summary.styles.iter_mut().map(|style| std::mem::take(&mut style.row_bytes)).collect();
        if let Some(twin) = self
            .shards
            .insert(shard.number, Rows { summary_file: file.into(), file: rows, lengths })
        {
            return Err(refusal(format!(
                "shard {shard} is given twice, here and in {}",
                twin.summary_file
            )));
        }
        let axes = summary.axes();
        match &mut self.merged {
            None => self.merged = Some(summary),
            Some(merged) => {
                merged.has_rows &= summary.has_rows;
                for (own, other) in merged.styles.iter_mut().zip(&summary.styles) {
                    own.coverage = own.coverage.max(other.coverage);
                    own.population = own.population.filter(|&own| Some(own) == other.population);
                    own.tally.merge(&other.tally, axes);
                }
            }
        }
        Ok(())
    }

    /// The summary of the whole, if no shard is missing.
    pub fn summary(&self) -> Result<Summary, Problem> {
        let mut summary =
            self.merged.clone().ok_or_else(|| Problem::new("there are no shards to merge"))?;
        let of = summary.shard.take().map_or(0, |shard| shard.of);
        let missing = (1..=of).filter(|number| !self.shards.contains_key(number));
        match &missing.map(|number| format!("{number}/{of}")).collect::<Vec<_>>()[..] {
            [] => Ok(summary),
            [one] => Err(Problem::new(format!("shard {one} is missing"))),
            many => {
                let shown = many[..many.len().min(8)].join(", ");
                Err(Problem::new(format!(
                    "{} shards are missing, starting with {shown}",
                    many.len()
                )))
            }
        }
    }

    /// Writes the rows of all shards, in the order of an unsharded run.
    pub fn write_rows(&self, out: &mut dyn Write) -> Result<(), Error> {
        let summary = self.summary()?;
        let header = csv::header(&summary.metrics);
        self.shards
            .values()
            .try_for_each(|rows| rows.check_length(&*self.files, header.len() as u64))?;
        out.write_all(header.as_bytes())?;
        let mut starts = vec![header.len() as u64; self.shards.len()];
        for style in 0..summary.styles.len() {
            // The regions were dealt to the shards like cards.
            let rounds = self.shards.values().map(|rows| rows.lengths[style].len()).max();
            for round in 0..rounds.unwrap_or(0) {
                for (rows, start) in self.shards.values().zip(&mut starts) {
                    let end = *start + rows.lengths[style].get(round).unwrap_or(&0);
                    csv::copy(rows.open(&*self.files)?, std::mem::replace(start, end)..end, out)?;
                }
            }
        }
        Ok(())
    }
}

impl Rows {
    fn open(&self, files: &dyn Files) -> Result<Box<dyn Stream>, Problem> {
        files.open(&self.file).map_err(|problem| self.problem(problem.message))
    }

    fn check_length(&self, files: &dyn Files, header: u64) -> Result<(), Problem> {
        let expected =
            self.lengths.iter().flatten().try_fold(header, |sum, &bytes| sum.checked_add(bytes));
        match self.open(files)?.seek(SeekFrom::End(0)).is_ok_and(|length| Some(length) == expected)
        {
            true => Ok(()),
            false => Err(self.problem("these are not the rows that the shard wrote".into())),
        }
    }

    fn problem(&self, message: String) -> Problem {
        Problem::new(message).at(Place::path(&self.file)).hint("--no-csv merges without the rows")
    }
}

fn difference(a: &Summary, b: &Summary) -> Option<&'static str> {
    let first = &a.setup;
    let second = &b.setup;
    let checks = [
        (a.solus == b.solus, "the version of Solus"),
        (a.shard.map(|shard| shard.of) == b.shard.map(|shard| shard.of), "the number of shards"),
        (first.model == second.model, "the model"),
        (a.styles().eq(b.styles()), "the styles"),
        (first.plugins == second.plugins, "the plug-ins"),
        (first.constants == second.constants, "the constants"),
        (first.inputs == second.inputs, "what the files held"),
        (first == second && a.metrics == b.metrics, "the options"),
    ];
    checks.into_iter().find(|(agree, _)| !agree).map(|(_, what)| what)
}
