//! Styles and plug-ins, apart from the model that they are meant for.

use crate::error::Error;
use crate::program::Program;
use crate::request::Request;
use crate::space::{Space, Yielding};
use solus_bricks::Problem;
use solus_solver::Source;

const STAND_IN: &str =
    "anchor(any_model). legoGroup(any_model, volume(solid), root). size(any_model, (x;y;z), 1).";

impl Request {
    /// Looks for the mistakes that the styles and plug-ins have with any model, and gives the notes
    /// of that kind. The request's own model is left out.
    pub fn check_without_model(&self) -> Result<Vec<Problem>, Error> {
        let model = Source::new("any model", STAND_IN);
        let request = Request { model, lacks_model: true, ..self.clone() };
        let program = Program::load(&request)?;
        match Space::of(&request, &program, Yielding::Never) {
            Ok(_) | Err(Error::NoSolution) => Ok(program.notes()),
            Err(error) => Err(program.with_causes(error)),
        }
    }
}
