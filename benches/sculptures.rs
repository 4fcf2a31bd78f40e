//! Times meshes: `cargo bench --bench sculptures -- [MESH...]`.
//!
//! Each mesh, and a snail of our own, goes from its file to instructions at 48 studs, plain and smoothed.
//! Then a snail of a million triangles is turned into cells, and a small one at ever larger sizes.

#[path = "support/allocator.rs"]
mod allocator;
#[path = "support/snail.rs"]
mod snail;

use solus::stages::import::Sculpture;
use solus::{Blueprint, Disk, Error, Export, Files, Format, Options, Overlay, Sculpting};
use std::path::Path;
use std::sync::Arc;
use std::time::Instant;

const STUDS: u32 = 48;
/// Each has about ten times the cells of the one before.
const SIZES: [u32; 3] = [22, 48, 104];

fn at(studs: u32) -> Sculpting {
    let mut sculpting = Sculpting::default();
    sculpting.studs = studs;
    sculpting
}

/// The seconds, the pieces and the distance from the mesh.
fn build(
    files: &Arc<dyn Files>,
    path: &str,
    studs: u32,
    smooth: bool,
) -> Result<(f64, usize, f64), Error> {
    let started = Instant::now();
    let mut options = Options::default();
    options.smooth = smooth;
    let built = Blueprint::read_as(files, path, &at(studs))?.build(&options)?;
    built.export(Format::Html)?;
    assert_eq!(built.report.components, 1, "{path}");
    Ok((
        started.elapsed().as_secs_f64(),
        built.report.pieces,
        built.report.distance.unwrap_or_default(),
    ))
}

/// The seconds and the cells.
fn fill(files: &Arc<dyn Files>, path: &str, studs: u32) -> Result<(f64, usize), Error> {
    let started = Instant::now();
    let cells = Sculpture::of_mesh_file(&**files, path.as_ref(), &at(studs))?.cells().count();
    Ok((started.elapsed().as_secs_f64(), cells))
}

fn main() -> Result<(), Error> {
    let files = Overlay::on(Disk::shared())
        .with("snail.obj", snail::obj(48))
        .with("fine.obj", snail::obj(268));
    let files: Arc<dyn Files> = Arc::new(files);
    println!(
        "| Mesh | Time | Pieces | Distance | Smoothed: time | Pieces | Distance |\n|---|---|---|---|---|---|---|"
    );
    for path in
        std::env::args().skip(1).filter(|it| !it.starts_with("--")).chain(["snail.obj".into()])
    {
        let cells = |smooth| {
            build(&files, &path, STUDS, smooth)
                .map(|(time, pieces, mm)| format!("{time:.1} s | {pieces} | {mm:.2} mm"))
        };
        let name = Path::new(&path).file_stem().unwrap_or_default().display();
        println!("| {name} | {} | {} |", cells(false)?, cells(true)?);
    }
    println!("\nA million triangles to cells: {:.2} s\n", fill(&files, "fine.obj", STUDS)?.0);
    println!("| Studs | Cells | To cells | To instructions |\n|---|---|---|---|");
    for studs in SIZES {
        let (seconds, cells) = fill(&files, "snail.obj", studs)?;
        println!(
            "| {studs} | {cells} | {seconds:.2} s | {:.1} s |",
            build(&files, "snail.obj", studs, false)?.0
        );
    }
    Ok(())
}
