//! Draws the pictures of `docs/rules.md` from the examples on that page.
//!
//! A `rule` block that starts with `// name.rule` is that file. It is drawn if the page shows
//! `pictures/rules/name.png`.

use solus_export::{Geometry, Picture, Shot};
use solus_rules::{Grammar, RuleFile, Settings};
use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

fn figures() -> Result<Vec<(PathBuf, Picture)>, Box<dyn Error>> {
    let docs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs");
    let page = fs::read_to_string(docs.join("rules.md"))?;
    let folder = tempfile::tempdir()?;
    let courses = |_, y: u32| if y.is_multiple_of(8) { [90; 3] } else { [170, 160, 140] }.into();
    image::RgbImage::from_fn(16, 16, courses).save(folder.path().join("stone.png"))?;
    let shot = Shot::default().sized(360, 200);
    let mut figures = Vec::new();
    for block in page.replace('\r', "").split("```").filter_map(|it| it.strip_prefix("rule\n")) {
        let name = block.lines().next().and_then(|line| line.strip_prefix("// "));
        let path = folder.path().join(name.ok_or("an example does not start with its name")?);
        fs::write(&path, block)?;
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let file = format!("pictures/rules/{stem}.png");
        if page.contains(&file) {
            let grammar = Grammar::load(&RuleFile::read(&path)?, &Settings::default())?;
            let picture = Picture::of_mesh(&grammar.derive(1)?.mesh()?, &Geometry::simple(), &shot);
            figures.push((docs.join(file), picture));
        }
    }
    Ok(figures)
}

fn main() -> Result<(), Box<dyn Error>> {
    figures()?.iter().try_for_each(|(path, picture)| Ok(fs::write(path, picture.to_png())?))
}

#[test]
fn the_pictures_show_the_examples() {
    let figures = figures().unwrap();
    assert!(figures.len() >= 8);
    for (path, picture) in figures {
        let saved = image::open(&path).unwrap().into_rgb8().into_raw();
        let pairs = saved.iter().zip(picture.pixels().as_flattened());
        let changed = pairs.filter(|(a, b)| a.abs_diff(**b) > 16).count();
        assert!(changed < 200, "{path:?} is out of date: run the `figures` example");
    }
}
