//! The last stage: saves pieces and mends the bond where joining changed things.

use super::Tiler;
use crate::Error;
use crate::layout::{Id, Layout};

impl Tiler<'_> {
    pub(super) fn polish(&self, _layout: &mut Layout, _first_new: Id) -> Result<(), Error> {
        Ok(())
    }
}
