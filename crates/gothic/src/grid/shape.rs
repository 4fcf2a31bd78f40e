//! `volume(tracery(...))`: a window of a given size in a model.

use super::{HEIGHTS, PLATE, WIDTHS, check, figure};
use crate::masonry::recipe;
use crate::{Setting, Tree, Window};
use solus_bricks::{Figure, Problem};
use std::str::FromStr;

/// The figure for `tracery(Width, Height)`, `tracery(Width, Height, Seed)` or
/// `tracery(Width, Height, Seed, "PATH=VALUE", ...)`, from the text of each argument.
///
/// It is a piece of wall that faces the front: 2 studs along x, `Height` plates high and `Width`
/// studs along z. Its stone has no colour. Unless the settings say otherwise, it is a pointed
/// window with as many lights as suit the width.
pub fn tracery_shape(arguments: &[String]) -> Result<Figure, Problem> {
    let (width, height, tree) = tracery_tree(arguments)?;
    Ok(figure(&tree, width, height).with_recipe(recipe("tracery", arguments)))
}

/// The width, the height and the choices that those arguments stand for.
pub(crate) fn tracery_tree(arguments: &[String]) -> Result<(i32, i32, Tree), Problem> {
    let usage =
        "write tracery(Width, Height), with a seed and then \"PATH=VALUE\" settings if you like";
    let [width, height, rest @ ..] = arguments else {
        return Err(Problem::new("a window needs a width and a height").hint(usage));
    };
    let width = whole("width", width, usage)?;
    let height = whole("height", height, usage)?;
    check("width", width, WIDTHS, "studs")?;
    check("height", height, HEIGHTS, "plates")?;
    let (seed, settings) = seed_and_settings(rest, usage)?;
    Ok((width, height, suited_tree(width, height, seed, &settings)?))
}

/// The choices of a window that suits a piece of wall.
pub(crate) fn suited_tree(
    width: i32,
    height: i32,
    seed: u64,
    settings: &[Setting],
) -> Result<Tree, Problem> {
    let is_rose = settings.iter().any(Setting::asks_for_rose);
    let suited: Vec<Setting> =
        suited(width, height, is_rose).iter().map(|text| text.parse()).collect::<Result<_, _>>()?;
    Ok(Window::with_settings(&Tree::preferring(seed, &suited), settings)?.tree().clone())
}

/// The arguments that may follow the size of a window.
pub(crate) fn seed_and_settings(
    arguments: &[String],
    usage: &str,
) -> Result<(u64, Vec<Setting>), Problem> {
    let seed = arguments.first().map_or(Ok(0), |seed| whole("seed", seed, usage))?;
    let texts = arguments.iter().skip(1).flat_map(|text| text.trim_matches('"').split(';'));
    let settings = texts.filter(|text| !text.trim().is_empty()).map(str::parse);
    Ok((seed, settings.collect::<Result<_, _>>()?))
}

fn whole<T: FromStr>(name: &str, text: &str, usage: &str) -> Result<T, Problem> {
    text.parse().map_err(|_| {
        Problem::new(format!("the {name} of a window is a whole number from 0, not `{text}`"))
            .hint(usage)
    })
}

/// The choices that look best at a size. They give way to any setting.
fn suited(width: i32, height: i32, is_rose: bool) -> Vec<String> {
    let across = width - 1;
    let is_squat = f64::from(height) * PLATE < 1.3 * f64::from(across);
    let even =
        (2..=8).filter(|lights| across % lights == 0 && (4..=8).contains(&(across / lights)));
    let lights = match even.map(|lights| lights.to_string()).collect::<Vec<_>>() {
        _ if width < 7 || is_squat && width < 13 => "1".to_owned(),
        _ if width < 13 => "2".to_owned(),
        even if even.is_empty() => (across / 10 * 2).clamp(2, 12).to_string(),
        even => even.join(","),
    };
    let petals = match width.min((f64::from(height) * PLATE) as i32 + 1) {
        ..=16 => "8",
        17..=24 => "8,12",
        _ => "8,12,16",
    };
    let mut suited =
        vec!["outline=pointed".to_owned(), format!("lights={lights}"), format!("petals={petals}")];
    let plain: &[&str] = match width {
        ..=6 => &["excess=1.3..1.6", "division=single", "pattern=wheel"],
        7..=12 => &[
            "excess=1..1.2",
            "division=single,pair",
            "motif=circle",
            "sharpness=1.1",
            "pattern=wheel",
        ],
        13..=24 => &[
            "all.motif=circle",
            "all.foils=round",
            "all.drop=0.12..0.22",
            "division=pair,triple,raster",
            "excess=1.1..1.3",
            "pattern=wheel",
        ],
        _ => &[],
    };
    if is_rose && width <= 24 {
        // An upright spoke needs a middle column.
        let top = if width % 2 == 1 { "top=spoke" } else { "top=petal" };
        suited.extend(["sharpness=0.55", "core=0.28", top].map(String::from));
    }
    // The circle over two lights is round only at some sizes, which their drop decides.
    match width {
        7..=8 | 11..=12 => suited.push("drop=0.2".to_owned()),
        9..=10 if 5 * height < 19 * width => suited.push("drop=0.1".to_owned()),
        9..=10 => suited.push("drop=0.28".to_owned()),
        _ => {}
    }
    suited.extend(plain.iter().map(|&text| text.to_owned()));
    suited
}
