//! Anyone's LDraw model: the way in to judging it, and its picture.

use crate::built::picture;
use crate::error::Error;
use crate::export::{Export, Exported, Format, Presentation};
use solus_bricks::Files;
use solus_inspect::{Inspection, Inspector};
use std::path::Path;
use std::sync::Arc;

/// Reads an `.ldr` or `.mpd` file from any program, and finds its components and collisions. A part
/// that is not known is an error. [`Inspection::stand_on`] then works out the forces.
///
/// ```
/// use solus::stages::forces::Budget;
/// use solus::{Base, Disk, Files, Inspector, Overlay};
/// use std::sync::Arc;
///
/// // A long brick that one stud holds.
/// let ledge = "1 4 0 0 0 1 0 0 0 1 0 0 0 1 3005.dat\n1 1 70 -24 0 1 0 0 0 1 0 0 0 1 3008.dat";
/// let files: Arc<dyn Files> = Arc::new(Overlay::on(Disk::shared()).with("ledge.ldr", ledge));
/// let mut found = solus::inspect(&files, "ledge.ldr", &Inspector::default())?;
/// assert_eq!(found.components.len(), 1);
/// assert_eq!(found.stand_on(Base::Table, Budget::thorough()).stands(), Some(false));
/// assert_eq!(found.stand_on(Base::Plate, Budget::thorough()).stands(), Some(true));
/// # Ok::<(), solus::Error>(())
/// ```
pub fn inspect(
    files: &Arc<dyn Files>,
    path: impl AsRef<Path>,
    inspector: &Inspector,
) -> Result<Inspection, Error> {
    Ok(inspector.inspect(&**files, path.as_ref())?)
}

impl Export for Inspection {
    const FORMATS: &[Format] = &[Format::Png];

    fn export_as(&self, format: Format, looks: &Presentation) -> Result<Exported, Error> {
        match format {
            Format::Png => Ok(picture(&self.to_draw(), self.forces.as_ref(), &[], looks)),
            _ => Err(format.cannot_hold("a model that was read from LDraw", Self::FORMATS)),
        }
    }
}
