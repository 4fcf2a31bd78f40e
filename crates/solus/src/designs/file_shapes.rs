//! The shapes that come from other programs' files.

use solus_bricks::{Figure, Files, Problem};
use solus_import::{Sculpting, Sculpture, Voxels};
use solus_realizer::Blueprint;
use std::path::Path;

/// The shape `vox("file.vox")`.
pub(super) fn voxels(
    files: &dyn Files,
    arguments: &[String],
    folder: &Path,
    notes: &mut Vec<Problem>,
) -> Result<Figure, Problem> {
    let [file] = arguments else {
        return Err(Problem::new("`vox` takes the name of one file, as in `vox(\"knight.vox\")`"));
    };
    let voxels = Voxels::read(files, &folder.join(file))?;
    notes.extend_from_slice(voxels.notes());
    Ok(voxels.figure())
}

/// The shape `mesh("file.glb", Studs)`, with the axis that is up after it if that is not the usual one.
pub(super) fn mesh(
    files: &dyn Files,
    arguments: &[String],
    folder: &Path,
    notes: &mut Vec<Problem>,
) -> Result<Figure, Problem> {
    let usage = || {
        Problem::new(
            "`mesh` takes a file and its longest side in studs, as in `mesh(\"duck.glb\", 32)`",
        )
    };
    let [file, studs, up @ ..] = arguments else { return Err(usage()) };
    let mut sculpting = Sculpting::default();
    sculpting.studs = studs.parse().ok().filter(|_| up.len() <= 1).ok_or_else(usage)?;
    sculpting.up = up.first().map(|up| up.parse()).transpose()?;
    let sculpture = Sculpture::of_mesh_file(files, &folder.join(file), &sculpting)?;
    notes.extend_from_slice(sculpture.notes());
    let joined = Blueprint::from_sculpture(&sculpture)?.joined();
    Ok(Figure::new(joined.cells().map(|(cell, colour)| (cell, Some(colour)))))
}
