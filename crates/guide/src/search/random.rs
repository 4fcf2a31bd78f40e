//! The best of many models, none of which knows the guide.

use super::growth::Growth;
use super::run::{Choices, Known, Run};
use crate::target::Target;

pub(super) fn best<G: Growth>(
    run: &mut Run<G>,
    target: &Target,
    most_steps: usize,
) -> Result<Choices, G::Error> {
    let mut best: Option<(f64, Choices)> = None;
    while run.left() > 0 {
        let mut tally = target.tally();
        let mut choices = Vec::new();
        run.grow_out(run.root(), most_steps, &Known::new(), |grown| {
            target.add(&mut tally, grown.bones);
            choices.push((G::key(&grown.bud), grown.choice));
        })?;
        let score = target.score(&tally);
        // The end of the budget may have cut the last one short.
        if best.as_ref().is_none_or(|&(highest, _)| score > highest && run.left() > 0) {
            best = Some((score, choices));
        }
    }
    Ok(best.map(|(_, choices)| choices).unwrap_or_default())
}
