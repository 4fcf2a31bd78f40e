//! How alike two colours look.

use super::Colour;
use crate::srgb;
use std::sync::LazyLock;

/// For each colour, in Oklab: its own value, and then the others that it stands for.
static LIKENESSES: LazyLock<Vec<Vec<[f64; 3]>>> =
    LazyLock::new(|| likenesses().expect("the table of likenesses is well formed"));

fn likenesses() -> Option<Vec<Vec<[f64; 3]>>> {
    let own = |[red, green, blue, _]: [u8; 4]| vec![oklab([red, green, blue])];
    let mut all = Vec::from_iter(Colour::all().map(Colour::rgba).map(own));
    for line in include_str!("../../data/likenesses.txt").lines().filter(|it| !it.starts_with('#'))
    {
        let (name, values) = line.split_once(' ')?;
        for value in values.split(' ') {
            let [_, rgb @ ..] = u32::from_str_radix(value, 16).ok()?.to_be_bytes();
            all[usize::from(Colour::named(name)?.0)].push(oklab(rgb));
        }
    }
    Some(all)
}

impl Colour {
    /// The one of these colours that a builder would pick for an sRGB value.
    pub fn nearest(rgb: [u8; 3], choices: impl Iterator<Item = Colour>) -> Option<Colour> {
        let wanted = oklab(rgb);
        // Rounding hides the last digits of `powf`, which differ between platforms.
        let distance = |&likeness: &[f64; 3]| (difference(wanted, likeness) * 1e9) as u64;
        choices.min_by_key(|colour| {
            let likenesses = &LIKENESSES[usize::from(colour.0)];
            (likenesses.iter().map(distance).min(), distance(&likenesses[0]))
        })
    }

    /// How unlike an sRGB value each of these colours is, by the same measure: 0.5 from black to white.
    #[doc(hidden)]
    pub fn unlikenesses(rgb: [u8; 3], choices: &[Colour]) -> Vec<f32> {
        let wanted = oklab(rgb);
        let least = |colour: &Colour| {
            let all = LIKENESSES[usize::from(colour.0)].iter().map(|&it| difference(wanted, it));
            (all.fold(f64::INFINITY, f64::min) * 1e6).round() as f32 / 1e6
        };
        choices.iter().map(least).collect()
    }
}

/// How far the second colour is from the first. A wrong hue counts more than lightness: plastic is
/// duller than a screen, and a vivid blue should still become blue, not a vivid violet.
fn difference([l1, a1, b1]: [f64; 3], [l2, a2, b2]: [f64; 3]) -> f64 {
    let chroma = (a1.hypot(b1) - a2.hypot(b2)).powi(2);
    let hue = (a1 - a2).powi(2) + (b1 - b2).powi(2) - chroma;
    // Any tint shows on what should be grey.
    let greyness = 1.0 / (1.0 + (a1.hypot(b1) / 0.03).powi(2));
    0.5 * (l1 - l2).powi(2) + (1.5 + 20.0 * greyness) * chroma + 6.0 * hue
}

/// Björn Ottosson's Oklab, in which equal distances look about equally different.
fn oklab(rgb: [u8; 3]) -> [f64; 3] {
    let linear = rgb.map(srgb::byte_to_linear);
    let times = |matrix: [[f64; 3]; 3], v: [f64; 3]| {
        matrix.map(|row| row[0] * v[0] + row[1] * v[1] + row[2] * v[2])
    };
    let to_cones = [
        [0.412_221_47, 0.536_332_54, 0.051_445_99],
        [0.211_903_50, 0.680_699_55, 0.107_396_96],
        [0.088_302_46, 0.281_718_84, 0.629_978_70],
    ];
    let to_lab = [
        [0.210_454_26, 0.793_617_79, -0.004_072_05],
        [1.977_998_50, -2.428_592_21, 0.450_593_71],
        [0.025_904_04, 0.782_771_77, -0.808_675_77],
    ];
    times(to_lab, times(to_cones, linear).map(f64::cbrt))
}
