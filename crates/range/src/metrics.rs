//! What is measured. Each value is a whole number of its metric's last decimal, so sums are exact.

mod colour;
mod material;
mod symmetry;

pub(crate) use colour::HueSum;
pub use colour::{hue, mean_hue};
pub(crate) use material::cells;
pub(crate) use symmetry::Mirror;

use serde::{Deserialize, Serialize};
use solus_bricks::Point;
use std::fmt::Write;

pub(crate) const VARIANCE: &str = "variance";
pub(crate) const HUE: &str = "hue";
/// It is measured only on real bricks.
pub(crate) const PIECES: &str = "pieces";

pub(crate) struct BuiltIn {
    pub name: &'static str,
    decimals: u32,
    title: &'static str,
}

/// In the order that a meter gives them.
pub(crate) const BUILT_IN: [BuiltIn; 9] = [
    BuiltIn { name: VARIANCE, decimals: 4, title: "Positional variance" },
    BuiltIn { name: HUE, decimals: 2, title: "Mean hue (degrees)" },
    BuiltIn { name: "volume", decimals: 0, title: "Volume (cells)" },
    BuiltIn { name: "length", decimals: 0, title: "Length (studs along x)" },
    BuiltIn { name: "height", decimals: 0, title: "Height (plates)" },
    BuiltIn { name: "width", decimals: 0, title: "Width (studs along z)" },
    BuiltIn { name: "groups", decimals: 0, title: "Groups" },
    BuiltIn { name: "symmetry", decimals: 3, title: "Symmetry" },
    BuiltIn { name: PIECES, decimals: 0, title: "Pieces" },
];

impl BuiltIn {
    pub fn named(name: &str) -> Option<&'static BuiltIn> {
        BUILT_IN.iter().find(|known| known.name == name)
    }

    pub fn metric(&self) -> Metric {
        Metric { name: self.name.to_owned(), decimals: self.decimals }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Metric {
    pub name: String,
    pub decimals: u32,
}

impl Metric {
    pub fn title(&self) -> &str {
        BuiltIn::named(&self.name).map_or(&self.name, |known| known.title)
    }

    /// How many of its values' units make 1.
    pub fn scale(&self) -> f64 {
        10_f64.powi(self.decimals as i32)
    }

    pub fn write(&self, value: i64, text: &mut String) {
        let unit = 10_u64.pow(self.decimals);
        let size = value.unsigned_abs();
        let sign = if value < 0 { "-" } else { "" };
        _ = match self.decimals as usize {
            0 => write!(text, "{value}"),
            decimals => write!(text, "{sign}{}.{:0decimals$}", size / unit, size % unit),
        };
    }
}

/// The mean, over the positions and the three axes, of the squared distance from the mean position.
pub fn positional_variance(positions: impl IntoIterator<Item = Point>) -> Option<f64> {
    let mut count = 0_i128;
    let mut sums = [0_i64; 3];
    let mut squares = 0_i128;
    for position in positions {
        count += 1;
        for (sum, value) in sums.iter_mut().zip(<[i32; 3]>::from(position).map(i64::from)) {
            *sum += value;
            squares += i128::from(value * value);
        }
    }
    let spread = count * squares - sums.iter().map(|&sum| i128::from(sum).pow(2)).sum::<i128>();
    (count > 0).then(|| spread as f64 / (3 * count * count) as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variance_matches_the_worked_examples_of_the_thesis() {
        let other = Point::new(-5, -5, -5);
        assert_eq!(positional_variance([Point::new(5, 5, 5), other]), Some(25.0));
        assert_eq!(positional_variance([Point::new(6, 5, 5), other]), Some(26.75));
        assert_eq!(positional_variance([]), None);
    }

    #[test]
    fn values_print_with_all_their_decimals() {
        let mut text = String::new();
        for (decimals, value) in [(2, 12305), (2, -5), (0, -7)] {
            Metric { name: String::new(), decimals }.write(value, &mut text);
            text.push(' ');
        }
        assert_eq!(text, "123.05 -0.05 -7 ");
    }
}
