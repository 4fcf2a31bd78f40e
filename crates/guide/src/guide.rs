//! What an artist wants of a model, before there is a model to fit it to.

use crate::curve::Curve;
use crate::region::Region;
use crate::stature::Fitting;
use crate::weights::Weights;
use solus_bricks::{Place, Problem};
use std::path::PathBuf;

pub(crate) const MOST_CURVES: usize = 1_000;
/// The most regions to fill, and the most to avoid.
pub(crate) const MOST_REGIONS: usize = 32;

/// Curves to grow along, regions to fill and regions to keep out of.
#[derive(Clone, Debug, Default)]
pub struct Guide {
    /// The curves of each file, which find their place together.
    pub(crate) curves: Vec<(Vec<Curve>, Fitting)>,
    pub(crate) filled: Vec<Region>,
    pub(crate) avoided: Vec<Region>,
    pub(crate) weights: Weights,
    pub(crate) files: Vec<PathBuf>,
    pub(crate) notes: Vec<Problem>,
}

impl Guide {
    /// Both guides at once. Where both set a weight, the later one's counts.
    pub fn and(mut self, later: Guide) -> Result<Guide, Problem> {
        let place = later.files.first().map(|path| Place::path(path));
        self.curves.extend(later.curves);
        self.filled.extend(later.filled);
        self.avoided.extend(later.avoided);
        self.weights = self.weights.under(later.weights);
        self.files.extend(later.files);
        self.notes.extend(later.notes);
        let curves: usize = self.curves.iter().map(|(curves, _)| curves.len()).sum();
        let too_many = |most: usize, what: &str| {
            Err(Problem::new(format!("the guides have more than {most} {what}")).at(place))
        };
        if curves > MOST_CURVES {
            too_many(MOST_CURVES, "curves")
        } else if self.filled.len().max(self.avoided.len()) > MOST_REGIONS {
            too_many(MOST_REGIONS, "regions of one kind")
        } else {
            Ok(self)
        }
    }

    /// Sets how much a term of the score counts, where 1 is as much as usual. The terms are
    /// `distance`, `alignment`, `coverage`, `density` and `avoid`.
    pub fn weight(mut self, term: &str, factor: f64) -> Result<Guide, Problem> {
        self.weights.set(term, factor).map(|()| self)
    }

    /// The files that were read.
    pub fn files(&self) -> &[PathBuf] {
        &self.files
    }

    /// What those files have and it does not.
    pub fn notes(&self) -> &[Problem] {
        &self.notes
    }
}
