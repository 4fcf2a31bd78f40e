//! Remakes the pictures in `docs/pictures`: `cargo run --release --example gallery`. With the
//! argument `styles`, `guides` or `sculpture`, it remakes only those.

#[path = "../../../benches/support/snail.rs"]
mod snail;

use solus::{Disk, Files, Overlay, Project, Sculpting, Search, Smooth, bundled};
use solus_bricks::{Sketch, StrokeKind};
use solus_export::{Geometry, Picture, Shot};
use solus_gothic::{Tree, Window};
use solus_guide::Guide;
use solus_realizer::{Blueprint, Options, realize};
use solus_rules::{Grammar, RuleFile, Settings};
use solus_sketcher::{Request, Source, Space};
use std::error::Error;
use std::fs::File;
use std::path::Path;
use std::sync::Arc;

type Outcome<T> = Result<T, Box<dyn Error>>;

const MODELS: [&str; 9] =
    ["car", "house", "tower", "ship", "castle", "bridge", "locomotive", "lighthouse", "village"];
const STYLES: [&str; 7] =
    ["none", "pirate", "futuristic", "fortress", "winter", "ruined", "timbered"];
const DERIVED: [(&str, &str, u64); 7] = [
    ("toy_castle", "none", 1),
    ("toy_castle", "winter", 1),
    ("keep", "none", 1),
    ("keep", "pirate", 4),
    ("keep", "ruined", 1),
    ("skyline", "none", 1),
    ("chateau", "none", 1),
];
const GOTHIC: [(&str, &str, u64); 7] = [
    ("house", "gothic", 1),
    ("tower", "gothic", 1),
    ("castle", "gothic", 0),
    ("bridge", "gothic", 0),
    ("village", "gothic", 0),
    ("cathedral", "none", 0),
    ("cathedral", "winter", 1),
];
/// Each model with its guide, if it has one, and its seed.
const GUIDED: [(&str, &str, u64); 8] = [
    ("tree", "", 1),
    ("tree", "wind", 0),
    ("tree", "candelabra", 0),
    ("tree", "umbrella", 0),
    ("coral", "", 1),
    ("coral", "fan", 0),
    ("coral", "antlers", 0),
    ("skyline", "peak", 0),
];
const CATHEDRAL_SEED: u64 = 5;
/// The styles of `docs/language.md` that have a picture.
const OPERATIONS: [&str; 5] = ["snow", "guest", "fort", "bare", "moved"];

fn sketch(model: &str, style: &str, seed: u64) -> Outcome<Sketch> {
    Ok(Project::new(model).style(style).open()?.by_seed(seed)?.into_sketch())
}

fn tile(sketch: &Sketch, shot: Shot) -> Outcome<(Picture, String)> {
    let build = realize(&Blueprint::from_sketch(sketch)?, &Options::default())?.build;
    Ok((Picture::of_build(&build, &Geometry::simple(), &shot), build.title))
}

/// Writes the picture in 256 colours, which makes it a third of the size.
fn save(picture: &Picture, name: &str) -> Outcome<()> {
    const WHITE: [u8; 3] = [255; 3];
    let rgba = |&[red, green, blue]: &[u8; 3]| [red, green, blue, 255];
    let inked: Vec<u8> =
        picture.pixels().iter().filter(|&&pixel| pixel != WHITE).flat_map(rgba).collect();
    let palette = color_quant::NeuQuant::new(1, 255, &inked);
    let index =
        |pixel: &[u8; 3]| if *pixel == WHITE { 255 } else { palette.index_of(&rgba(pixel)) as u8 };

    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/pictures").join(name);
    let mut encoder = png::Encoder::new(File::create(path)?, picture.width(), picture.height());
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_compression(png::Compression::High);
    encoder.set_filter(png::Filter::NoFilter);
    encoder.set_palette([palette.color_map_rgb(), WHITE.to_vec()].concat());
    Ok(encoder
        .write_header()?
        .write_image_data(&picture.pixels().iter().map(index).collect::<Vec<_>>())?)
}

/// Two rows of pointed windows over a row of roses.
fn windows() -> Outcome<Picture> {
    const WIDTH: u32 = 160;
    let row = |seeds: [u64; 6], height: u32| -> Outcome<Vec<[u8; 3]>> {
        let paint = |seed| Ok(Window::new(&Tree::new(seed), &[])?.paint(WIDTH, height));
        let tiles: Vec<Vec<[u8; 3]>> = seeds.into_iter().map(paint).collect::<Outcome<_>>()?;
        let line = |at: usize| tiles.iter().flat_map(move |it| &it[at..at + WIDTH as usize]);
        Ok((0..tiles[0].len()).step_by(WIDTH as usize).flat_map(line).copied().collect())
    };
    let rows = [
        row([35, 46, 37, 52, 60, 44], 290)?,
        row([4, 56, 41, 49, 5, 39], 290)?,
        row([40, 45, 7, 29, 63, 26], 170)?,
    ];
    Ok(Picture::from_pixels(6 * WIDTH, rows.concat()).ok_or("the rows are ragged")?)
}

/// The file of this name among the examples of `docs/language.md`.
fn example(name: &str) -> Outcome<Source> {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/language.md");
    let page = std::fs::read_to_string(page)?;
    let heading = format!("% {name}.lp");
    let text = page.split("```").find(|block| block.lines().nth(1) == Some(&heading));
    let text = text.and_then(|block| block.strip_prefix("prolog")).ok_or("no such example")?;
    Ok(Source::new(format!("{name}.lp"), text))
}

/// The hut before and after each style operation.
fn operations() -> Outcome<()> {
    let shot = Shot::default().sized(340, 280);
    let draw = |request: &Request| tile(&Space::new(request)?.sketch(0)?, shot);
    let hut = Request::new(example("hut")?);
    for style in OPERATIONS {
        let pair = [draw(&hut)?, draw(&hut.clone().style(example(style)?))?];
        save(&Picture::sheet(&pair, 2), &format!("styles/{style}.png"))?;
    }
    Ok(())
}

/// Leaves need their real shapes, so this wants `LDRAWDIR`.
fn guided() -> Outcome<()> {
    let geometry = std::env::var_os("LDRAWDIR").map_or(Ok(Geometry::simple()), Geometry::ldraw)?;
    let mut shot = Shot::default().sized(340, 380);
    shot.view = "10,10".parse()?;
    let mut tiles = Vec::new();
    for (model, guide, seed) in GUIDED {
        let mut settings = Settings::default();
        settings.library = bundled::pieces()?;
        let mut grammar = Grammar::load(&RuleFile::bundled(model).ok_or(model)?, &settings)?;
        let mut caption = model.to_owned();
        if !guide.is_empty() {
            let path =
                Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("../../guides/{guide}.json"));
            grammar = grammar.guided(&Guide::read(&Disk, &path)?, Search::default())?;
            caption += &format!(" --guide {guide}");
        }
        let derivation = grammar.derive(seed)?;
        let mut strokes = derivation.strokes();
        strokes.retain(|stroke| stroke.kind != StrokeKind::Bone);
        let build =
            realize(&Blueprint::from_sketch(&derivation.sketch()?.0)?, &Options::default())?.build;
        tiles.push((Picture::of_marked_build(&build, &strokes, &geometry, &shot), caption));
    }
    save(&Picture::sheet(&tiles, 4), "guides.png")
}

/// A mesh in bricks, plain and smoothed.
fn sculpture() -> Outcome<()> {
    let files: Arc<dyn Files> =
        Arc::new(Overlay::on(Disk::shared()).with("snail.obj", snail::obj(48)));
    let mut sculpting = Sculpting::default();
    sculpting.studs = 48;
    let blueprint = solus::Blueprint::read_as(&files, "snail.obj", &sculpting)?;
    let mut shot = Shot::default().sized(640, 480);
    shot.view = "62,16".parse()?;
    let mut tiles = Vec::new();
    for (smooth, caption) in
        [(false, "snail.obj --studs 48"), (true, "snail.obj --studs 48 --smooth")]
    {
        let mut options = Options::default();
        options.smooth = smooth;
        tiles.push((
            Picture::of_build(&blueprint.build(&options)?.build, &Geometry::simple(), &shot),
            caption.to_owned(),
        ));
    }
    save(&Picture::sheet(&tiles, 2), "sculpture.png")
}

fn main() -> Outcome<()> {
    match std::env::args().nth(1).as_deref() {
        Some("styles") => return operations(),
        Some("guides") => return guided(),
        Some("sculpture") => return sculpture(),
        _ => operations().and_then(|()| guided()).and_then(|()| sculpture())?,
    }
    save(&windows()?, "tracery.png")?;
    let geometry = Geometry::simple();
    let mut tiles = Vec::new();
    let small = Shot::default().sized(260, 190);
    for model in MODELS {
        for (seed, style) in (0..).zip(STYLES) {
            tiles.push(tile(&sketch(model, style, seed)?, small)?);
        }
    }
    for (model, style, seed) in DERIVED {
        tiles.push(tile(&sketch(model, style, seed)?, small)?);
    }
    for (model, style, seed) in GOTHIC {
        tiles.push(tile(&sketch(model, style, seed)?, small)?);
    }
    let mut large = Shot::default().sized(1200, 900);
    large.view = "52,18".parse()?;
    save(&tile(&sketch("cathedral", "none", CATHEDRAL_SEED)?, large)?.0, "cathedral.png")?;
    large.view = "208,20".parse()?;
    let smooth = Smooth::of_sketch(&sketch("cathedral", "none", CATHEDRAL_SEED)?)?;
    save(&Picture::of_mesh(&smooth.mesh, &geometry, &large), "smooth.png")?;
    save(&Picture::sheet(&tiles, STYLES.len()), "gallery.png")?;
    save(
        &Picture::of_labelled_sketch(
            &sketch("car", "pirate", 0)?,
            &geometry,
            &Shot::default().sized(900, 480),
        ),
        "sketch.png",
    )
}
