//! What the sorted searches of a space share.

use super::choice_table::ChoiceTable;
use super::keys::Keys;
use crate::features::Features;
use crate::order::Progress;
use std::cell::RefCell;
use std::rc::Rc;

/// What sorted searches need. It is set up by the first, so that drawing one sketch pays nothing.
pub(super) struct Sorting {
    pub features: Rc<Features>,
    pub progress: Rc<RefCell<Progress>>,
    pub table: ChoiceTable,
    pub keys: Keys,
}
