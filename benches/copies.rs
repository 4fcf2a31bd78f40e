//! A street of houses, each a copy of the bundled one: `cargo bench --bench copies`.

use anyhow::Result;
use solus::{Disk, Options, Overlay, Project};
use std::sync::Arc;
use std::time::Instant;

const STREET: &str = "
    #const n = 20.
    anchor(street).
    legoGroup(street, volume(solid), root).  size(street, x, 30; street, y, 2; street, z, 32*n).
    legoGroup(home(1..n), model(house), root).  facing(root, front).
    constraint((onTopOf; atRear(0); relativePos(any,any,32*(I-1))), home(I), street) :- I = 1..n.";
const RUNS: [(u32, &str); 7] = [
    (1, "none"),
    (5, "none"),
    (10, "none"),
    (20, "none"),
    (40, "none"),
    (20, "pirate"),
    (20, "winter"),
];

fn main() -> Result<()> {
    println!("| Houses | Style | Pieces | Sketch | Sketch and build |\n|---|---|---|---|---|");
    for (houses, style) in RUNS {
        let started = Instant::now();
        let files = Arc::new(Overlay::on(Disk::shared()).with("street.lp", STREET));
        let project = Project::new("street.lp").files(files).style(style).constant("n", houses);
        let design = project.open()?.by_seed(1)?;
        let sketched = started.elapsed().as_secs_f64();
        let pieces = design.build(&Options::default())?.report.pieces;
        let built = started.elapsed().as_secs_f64();
        println!("| {houses} | {style} | {pieces} | {sketched:.1} s | {built:.1} s |");
    }
    Ok(())
}
