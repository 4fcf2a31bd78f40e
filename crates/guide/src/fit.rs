//! How well a finished model follows its guide.

use crate::bone::Bone;
use crate::curve::Station;
use crate::target::Target;

/// How many points of a curve are looked at for each station that the score has.
const FINENESS: f64 = 4.0;

/// How well a model follows its guide, and what the search for it took.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Fit {
    /// Its score. Higher is better, among models of one grammar under one guide.
    pub score: f64,
    /// For each curve, the share of its length that is near a bone.
    pub coverage: Vec<f64>,
    /// For each region to fill, the share of it that is near a solid.
    pub fill: Vec<f64>,
    /// How far the middle of a bone is from the nearest curve, on average and in the rules' units.
    pub distance: Option<f64>,
    /// The number of its bones.
    pub bones: usize,
    /// How much of the budget was spent.
    pub work: u64,
    /// How many steps the particles of [`Method::Smc`](crate::Method::Smc) took in all.
    pub steps: u64,
}

impl Target {
    /// Near is within `reach`, or within a unit of the score if that is more.
    pub fn fit(&self, bones: &[Bone], reach: f64) -> Fit {
        let reach = reach.max(self.unit);
        let mut tally = self.tally();
        self.add(&mut tally, bones);

        let longest = self.track.stations.iter().map(|it| it.length).fold(0.0, f64::max);
        let curves = Vec::from_iter(self.curves.iter().map(|it| it.stations(longest / FINENESS)));
        let is_covered = |station: &&Station| {
            bones.iter().any(|bone| bone.distance_to(station.place) <= station.radius + reach)
        };
        let coverage = |stations: &Vec<Station>| {
            stations.iter().filter(is_covered).count() as f64 / stations.len() as f64
        };
        let distance = |bone: &Bone| {
            curves.iter().flatten().map(|it| it.distance_to(bone.middle())).reduce(f64::min)
        };
        let total: Option<f64> = bones.iter().map(distance).sum();
        Fit {
            score: self.score(&tally),
            coverage: curves.iter().map(coverage).collect(),
            fill: self.shares_filled(&tally, reach),
            distance: total.filter(|_| !bones.is_empty()).map(|total| total / bones.len() as f64),
            bones: bones.len(),
            ..Fit::default()
        }
    }
}
