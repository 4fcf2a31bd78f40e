//! From paths or bundled names to one guide.

use crate::bundled::{self, Bundled};
use solus_bricks::{Files, Overlay, Problem, nearest_name};
use solus_guide::Guide;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// All the guides together, if there are any.
pub(crate) fn combined(
    files: &Arc<dyn Files>,
    paths: &[PathBuf],
    weights: &[(String, f64)],
) -> Result<Option<Guide>, Problem> {
    let guide = paths.iter().try_fold(Guide::default(), |all, path| all.and(find(files, path)?))?;
    let guide = weights.iter().try_fold(guide, |it, (term, factor)| it.weight(term, *factor))?;
    Ok((!paths.is_empty()).then_some(guide))
}

/// The file at this path or, if there is none, the bundled guide of this name.
pub(crate) fn find(files: &Arc<dyn Files>, path: &Path) -> Result<Guide, Problem> {
    if files.is_file(path) {
        return Guide::read(&**files, path);
    }
    let text = path.to_string_lossy();
    let name = text.strip_suffix(".json").unwrap_or(&text);
    if let Some(guide) = bundled::guides().find(|guide| guide.name() == name) {
        return Guide::read(&Overlay::on(files.clone()).with(path, guide.text()), path);
    }
    Guide::read(&**files, path).map_err(|problem| {
        if name.contains(['.', '/', '\\', ':']) {
            return problem;
        }
        let names: Vec<&str> = bundled::guides().map(Bundled::name).collect();
        let hint = format!("the bundled guides are {}", names.join(", "));
        problem.hint(hint).suggest(nearest_name(name, names))
    })
}
