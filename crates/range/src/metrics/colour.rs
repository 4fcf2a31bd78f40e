//! Hue, which is an angle, and so is averaged as a direction.

use solus_bricks::Colour;
use std::sync::LazyLock;

/// LDraw tints some of these, as it does black toward blue, but nobody sees a hue in them.
const NEUTRAL_WORDS: [&str; 5] = ["grey", "black", "white", "silver", "clear"];
/// A colour whose channels differ by less than this is a grey under any name.
const LEAST_CHROMA: f64 = 16.0;
/// A sum of directions that is this short, against its weight, points nowhere.
const CANCELLED: f64 = 1e-9;

/// By LDraw code, the direction of each colour's hue; a grey has length 0.
static DIRECTIONS: LazyLock<Vec<[f64; 2]>> = LazyLock::new(|| {
    let mut all = Vec::new();
    for colour in Colour::all() {
        all.resize(colour.code() as usize, [0.0; 2]);
        all.push(hue(colour).map_or([0.0; 2], direction));
    }
    all
});

fn direction(degrees: f64) -> [f64; 2] {
    [degrees.to_radians().cos(), degrees.to_radians().sin()]
}

/// A colour's hue in degrees, from 0 up to 360. Greys, black and white have none.
pub fn hue(colour: Colour) -> Option<f64> {
    let [red, green, blue, _] = colour.rgba().map(f64::from);
    let most = red.max(green).max(blue);
    let chroma = most - red.min(green).min(blue);
    if chroma < LEAST_CHROMA || colour.name().split('_').any(|word| NEUTRAL_WORDS.contains(&word)) {
        return None;
    }
    let sixths = match most {
        _ if most == red => (green - blue) / chroma,
        _ if most == green => 2.0 + (blue - red) / chroma,
        _ => 4.0 + (red - green) / chroma,
    };
    Some((60.0 * sixths).rem_euclid(360.0))
}

/// The circular mean of hues in degrees, each with its volume. There is none if there are no hues,
/// or if they cancel out.
pub fn mean_hue(hues: impl IntoIterator<Item = (f64, f64)>) -> Option<f64> {
    let mut sum = HueSum::default();
    hues.into_iter().for_each(|(degrees, volume)| sum.add_direction(direction(degrees), volume));
    sum.mean()
}

#[derive(Clone, Copy, Default)]
pub(crate) struct HueSum {
    x: f64,
    y: f64,
    volume: f64,
}

impl HueSum {
    pub fn add(&mut self, colour: Colour, volume: f64) {
        self.add_direction(DIRECTIONS[colour.code() as usize], volume);
    }

    /// The volume of all that was added, greys too.
    pub fn volume(&self) -> f64 {
        self.volume
    }

    pub fn mean(&self) -> Option<f64> {
        let is_clear = self.x.abs() + self.y.abs() > CANCELLED * self.volume;
        is_clear.then(|| self.y.atan2(self.x).to_degrees().rem_euclid(360.0))
    }

    fn add_direction(&mut self, [x, y]: [f64; 2], volume: f64) {
        *self =
            HueSum { x: self.x + x * volume, y: self.y + y * volume, volume: self.volume + volume };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mean_hue_matches_the_worked_example_of_the_thesis() {
        let mean = mean_hue([(138.0, 2.0 * 3.0 * 4.0), (30.0, 3.0 * 2.0)]).unwrap();
        assert!((mean - 123.55).abs() < 0.005, "{mean}");
    }

    #[test]
    fn hues_average_across_zero_and_opposites_cancel() {
        assert!((mean_hue([(320.0, 1.0), (20.0, 1.0)]).unwrap() - 350.0).abs() < 1e-9);
        assert_eq!(mean_hue([(30.0, 2.0), (210.0, 2.0)]), None);
        assert_eq!(mean_hue([]), None);
    }

    #[test]
    fn greys_have_no_hue_and_muted_colours_do() {
        let of = |name: &str| hue(Colour::named(name).unwrap());
        for grey in
            ["black", "white", "light_grey", "dark_bluish_grey", "trans_clear", "flat_silver"]
        {
            assert_eq!(of(grey), None, "{grey}");
        }
        assert_eq!(of("sand_green"), Some(144.0));
        assert_eq!(of("green").map(f64::round), Some(139.0));
        assert_eq!(of("orange").map(f64::round), Some(29.0));
    }
}
