//! The numbers that `metric/2` gives a sketch.

use solus_bricks::{Place, Problem};

/// A metric of one sketch.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Metric {
    /// Its name.
    pub name: String,
    /// Where it is first derived.
    pub place: Option<Place>,
    /// Its value, if the sketch has one.
    pub value: Option<i32>,
}

/// A metric of a whole space.
pub(crate) struct MetricDefinition {
    pub name: String,
    pub place: Option<Place>,
}

impl MetricDefinition {
    /// Its value in a sketch that gives it `count` values, given the first if that is a number.
    pub fn value(&self, count: usize, first: Option<i32>) -> Result<Option<i32>, Problem> {
        let fault = match (count, first) {
            (0, _) => return Ok(None),
            (1, Some(value)) => return Ok(Some(value)),
            (1, None) => "has a value that is not a whole number",
            _ => "has several values in one sketch",
        };
        Err(Problem::new(format!("the metric `{}` {fault}", self.name))
            .hint("derive one number for each sketch, as with `#count`, `#sum` or `#max`")
            .at(self.place.clone()))
    }
}
