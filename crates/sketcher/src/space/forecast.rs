//! Settling follows the solve, but kits and plug-ins are part of it. So where removals leave
//! frames, a few sketches are drawn first, and the real solve is told what became of each group.

use super::Space;
use crate::atoms::rows;
use crate::error::Error;
use crate::functions::{Forecast, Functions};
use crate::program::Program;
use crate::program::stages::Stage;
use crate::request::Request;
use crate::survey::Survey;
use solus_solver::Flow;

/// Enough to meet most groups of a model with a few branches.
const DRAWS: u64 = 8;

impl Space {
    pub(super) fn solve(
        request: &Request,
        program: &Program,
        functions: &Functions,
    ) -> Result<Space, Error> {
        let solve = |functions: &Functions| {
            let survey = Survey::take(program, functions, Stage::Survey)?;
            Space::ground(request, program, survey, functions, Stage::Placement)
        };
        let is_read = program.removes() && program.has_plugins_that_read_the_sketch();
        let mut first = if is_read {
            let survey = Survey::take(program, functions, Stage::RehearsalSurvey)?;
            if survey.frames.is_empty() {
                return solve(functions);
            }
            Space::ground(request, program, survey, functions, Stage::Rehearsal)?
        } else {
            solve(functions)?
        };
        let added = rows::<2>(&first.control, "addedIn");
        if !first.reader.has_frames() || (added.is_empty() && !is_read) {
            return Ok(first);
        }
        let mut forecast = first.forecast()?;
        let fates = forecast.len();
        forecast.retain(|&name, to| to.is_some() || !added.iter().any(|&[kit, _]| kit == name));
        let has_lost_a_kit = forecast.len() < fates;
        if !is_read && !has_lost_a_kit {
            return Ok(first);
        }
        solve(&Functions { forecast, ..functions.clone() })
    }

    /// What becomes of each group in the first sketch that has it.
    fn forecast(&mut self) -> Result<Forecast, Error> {
        let mut forecast = Forecast::new();
        for seed in 0..DRAWS {
            self.search(Some(seed), &[], |found| {
                for &(name, offset) in found.settled.iter().flat_map(|settled| &settled.offsets) {
                    forecast.entry(name).or_insert(offset);
                }
                Flow::Break(())
            })?;
        }
        Ok(forecast)
    }
}
