//! The examples of `docs/rust.md`. It writes its files to the working folder.

use solus::stages::range::{Run, Setup};
use solus::{
    Blueprint, Disk, Error, Export, Format, Geometry, Options, Overlay, Presentation, Project,
    Sheet, Study, Tracery,
};
use std::sync::Arc;

fn explore() -> Result<(), Error> {
    let mut designs = Project::new("tower").style("green").open()?;
    println!("{} designs", designs.count()?);
    let mut sheet = Sheet::default();
    designs.draw(4, 0, |design| sheet.add(design))?;
    sheet.save("towers.png")?;
    designs.by_seed(1)?.save("tower.json")?;
    Ok(())
}

fn shape_rules() -> Result<(), Error> {
    let castle = Project::new("toy_castle").constant("side", 38);
    castle.mesh_by_seed(3)?.save("smooth.glb")?;
    let design = castle.style("winter").open()?.by_seed(3)?;
    design.notes().for_each(|note| eprintln!("{note}"));
    design.build(&Options::default())?.save("bricks.glb")?;
    Ok(())
}

fn options() -> Result<(), Error> {
    let mut options = Options::default();
    options.effort = 1;
    let built = Blueprint::read(&Disk::shared(), "tower.json")?.build(&options)?;
    println!("{} pieces in {} components", built.report.pieces, built.report.components);

    let mut looks = Presentation::default();
    looks.view = "rear".parse().ok();
    looks.size = Some((400, 300));
    let png: Vec<u8> = built.export_as(Format::Png, &looks)?.bytes;
    solus::output::write_all("rear.png".as_ref(), &png)
}

fn unsaved_text() -> Result<(), Error> {
    let text = "anchor(block). legoGroup(block, volume(solid), root). size(block, (x; y; z), 3).
                :- groupSize(block, y, 3).";
    let files = Overlay::on(Disk::shared()).with("block.lp", text);
    if let Err(error) = Project::new("block.lp").files(Arc::new(files)).open() {
        eprintln!("{}", error.explained());
    }
    Ok(())
}

fn windows_and_studies() -> Result<(), Error> {
    let window = Tracery::by_seed(7, &["lights=2"])?;
    window.save("window.svg")?;
    window.build(Some(19), &Options::default())?.save("window.ldr")?;

    let study = Study::open(&Disk::shared(), Setup::new("car"), &["none", "green"])?;
    let mut measured = study.measure("report", &Run::default())?;
    measured.save(&Geometry::simple())?;
    println!("{}", measured.summary().table());
    Ok(())
}

fn main() -> Result<(), Error> {
    explore()?;
    shape_rules()?;
    options()?;
    unsaved_text()?;
    windows_and_studies()
}

#[test]
fn it_writes_every_file() {
    let folder = tempfile::tempdir().unwrap();
    std::env::set_current_dir(&folder).unwrap();
    main().unwrap();
    for name in
        ["towers.png", "smooth.glb", "bricks.glb", "rear.png", "window.ldr", "report/index.html"]
    {
        assert!(std::fs::metadata(name).unwrap().len() > 0, "{name}");
    }
}
