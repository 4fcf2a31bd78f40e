//! An axis that all styles share.

use crate::summary::Summary;
use crate::tally::{MOST_BINS, shift_for};

/// Empty bins at each end keep dots off the axes, and a lone bar from filling its plot.
const MARGIN: i64 = 2;

/// The bins of one metric, wide enough for every style's values.
#[derive(Clone, Copy)]
pub(super) struct Ruler {
    pub shift: u32,
    first: i64,
    last: i64,
    scale: f64,
}

impl Ruler {
    pub fn of(summary: &Summary, metric: usize) -> Ruler {
        Ruler::with_bins(summary, metric, MOST_BINS)
    }

    pub fn with_bins(summary: &Summary, metric: usize, most: i64) -> Ruler {
        let ranges =
            summary.styles.iter().filter_map(|style| style.tally.distributions[metric].range());
        let (low, high) = ranges.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or_default();
        let shift = shift_for(low, high, most);
        let scale = summary.metrics[metric].scale();
        Ruler { shift, first: (low >> shift) - MARGIN, last: (high >> shift) + MARGIN, scale }
    }

    pub fn bins(self) -> f64 {
        (self.last - self.first + 1) as f64
    }

    /// How far along the axis a bin's middle is, from 0 to 1.
    pub fn middle(self, bin: i64) -> f64 {
        ((bin - self.first) as f64 + 0.5) / self.bins()
    }

    /// The first and last value of a bin.
    pub fn ends(self, bin: i64) -> [f64; 2] {
        [bin << self.shift, ((bin + 1) << self.shift) - 1].map(|value| value as f64)
    }

    /// Round values, each with how far along the axis it is.
    pub fn ticks(self) -> Vec<(f64, String)> {
        let low = self.ends(self.first)[0];
        let high = self.ends(self.last)[1];
        let steps =
            (0..18).flat_map(|power| [1.0, 2.0, 5.0].map(|digit| digit * 10_f64.powi(power)));
        let step = steps.into_iter().find(|step| (high - low) / step <= 8.0).unwrap_or(high - low);
        let tick = |number: i64| {
            let value = number as f64 * step;
            ((value - low + 0.5) / (high - low + 1.0), (value / self.scale).to_string())
        };
        ((low / step).ceil() as i64..=(high / step).floor() as i64).map(tick).collect()
    }
}
