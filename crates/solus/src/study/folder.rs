//! The folder that a study is written to.

use crate::output;
use solus_bricks::{Disk, Files, Place, Problem};
use solus_range::Summary;
use std::fs;
use std::path::{Path, PathBuf};

pub const SUMMARY: &str = "summary.json";
pub const ROWS: &str = "sketches.csv";

pub struct Folder {
    path: PathBuf,
    inputs: Vec<PathBuf>,
}

impl Folder {
    pub fn create(path: &Path, inputs: Vec<PathBuf>) -> Result<Folder, Problem> {
        let refusal = |message: String| Problem::new(message).at(Place::path(path));
        if path == Path::new("-") {
            return Err(refusal("a study is several files, so -o takes a folder".into()));
        }
        fs::create_dir_all(path)
            .map_err(|cause| refusal(format!("cannot make the folder: {cause}")))?;
        let folder = Folder { path: path.to_owned(), inputs };
        folder.file(SUMMARY)?;
        Ok(folder)
    }

    /// A file in the folder, unless that is one of the inputs.
    pub fn file(&self, name: &str) -> Result<PathBuf, Problem> {
        let file = self.path.join(name);
        output::spare(&file, &self.inputs).map(|()| file)
    }

    /// Removes what an earlier study wrote here and this one does not, which would pass for its.
    pub fn remove_stale(&self, summary: &Summary) {
        let path = Some(self.path.join(SUMMARY)).filter(|path| path.is_file());
        let text = path.and_then(|path| Disk.read_text(&path).ok()).unwrap_or_default();
        let Ok(earlier) = Summary::from_json(SUMMARY, &text) else { return };
        let current = files_of(summary);
        let stale = files_of(&earlier).into_iter().filter(|name| !current.contains(name));
        stale.filter_map(|name| self.file(&name).ok()).for_each(|file| _ = fs::remove_file(file));
    }
}

fn files_of(summary: &Summary) -> Vec<String> {
    let mut names = if summary.shard().is_none() { summary.report_files() } else { Vec::new() };
    names.extend(summary.has_rows().then(|| ROWS.to_owned()));
    names
}
