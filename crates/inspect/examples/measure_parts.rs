//! Remakes the catalogue's `measures.lp` from the LDraw library whose path it is given.

use solus_bricks::{Disk, LdrawLibrary};
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let path =
        std::env::args_os().nth(1).ok_or("name the folder or zip file of an LDraw library")?;
    let library = LdrawLibrary::open(&Disk::shared(), path.as_ref())?;
    let target = concat!(env!("CARGO_MANIFEST_DIR"), "/../parts/data/measures.lp");
    Ok(std::fs::write(target, solus_inspect::catalogue_facts(&library)?)?)
}
