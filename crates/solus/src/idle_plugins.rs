//! Notes on the plug-ins that a result without bricks has no use for.

use crate::designs::Designs;
use solus_bricks::{Place, Problem};

impl Designs {
    /// A note on each plug-in that is about bricks, and so does nothing until a design is built.
    pub fn notes_if_unbuilt(&self) -> Vec<Problem> {
        let note =
            Problem::note("this plug-in is about bricks, and has no effect where none are laid")
                .hint("it acts in `solus realize`, and in `solus build` without --mesh");
        self.brick_plugins().iter().map(|idle| note.clone().at(Place::file(idle.name()))).collect()
    }
}
