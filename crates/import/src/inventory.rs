//! Reads the parts that someone owns, from a Rebrickable CSV file or a BrickLink XML file.

mod bricklink;
mod rebrickable;
mod tally;

use solus_bricks::{Files, Inventory, Place, Problem};
use std::path::Path;
use tally::Tally;

/// The parts in a list, with notes on the lots that were skipped. The content tells the format.
pub fn read_inventory(
    files: &dyn Files,
    path: impl AsRef<Path>,
) -> Result<(Inventory, Vec<Problem>), Problem> {
    let file = path.as_ref().display().to_string();
    let text = files.read_text(path.as_ref())?;
    let mut tally = Tally::new(&file, &text);
    match text.trim_start().chars().next() {
        None => return Err(Problem::new("the parts list is empty").at(Place::file(&file))),
        Some('<') => bricklink::read(&mut tally)?,
        Some(_) => rebrickable::read(&mut tally)?,
    }
    Ok(tally.finish())
}
