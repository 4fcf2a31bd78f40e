//! What a grammar usually gives, from a few models that grow with no guide.

use super::growth::Growth;
use super::run::{Known, Run};
use crate::stature::Stature;
use glam::DVec3;

const MODELS: u64 = 7;
/// A grammar that could grow for ever counts as giving models of about this many steps.
const MOST_STEPS: usize = 200;
/// Larger models than this are not waited for.
const BUDGET: u64 = 1_000_000;

/// All but the stature are means.
#[derive(Clone, Debug)]
pub(super) struct Pilot {
    /// That of the middle one in size.
    pub stature: Stature,
    pub bones: u64,
    pub bone_length: f64,
    pub work: u64,
    steps: u64,
}

impl Pilot {
    /// It takes no seed, so a drawing has the same place under every seed.
    pub fn fly<G: Growth>(growth: &mut G) -> Result<Pilot, G::Error> {
        let mut run = Run::new(growth, 0, BUDGET, 0);
        let mut statures = Vec::new();
        let (mut models, mut steps, mut bone_count, mut bone_length) = (0, 0, 0, 0.0);
        while models < MODELS && run.left() > run.work / models.max(1) {
            let mut bones = Vec::new();
            run.grow_out(run.root(), MOST_STEPS, &Known::new(), |grown| {
                bones.extend_from_slice(grown.bones);
                steps += 1;
            })?;
            statures.extend(Stature::of_bones(&bones));
            bone_length += bones.iter().map(|bone| bone.along().length()).sum::<f64>();
            bone_count += bones.len() as u64;
            models += 1;
        }
        statures.sort_by(|a, b| a.size().length().total_cmp(&b.size().length()));
        let unit_box = Stature { high: DVec3::ONE, ..Stature::default() };
        Ok(Pilot {
            stature: statures.get(statures.len() / 2).copied().unwrap_or(unit_box),
            bones: bone_count / models,
            bone_length: bone_length / models as f64,
            work: run.work / models,
            steps: steps / models,
        })
    }

    /// The steps after which a model that grows all at once is wrapped up.
    pub fn most_steps(&self) -> usize {
        MOST_STEPS.max(2 * self.steps as usize)
    }
}
