//! Builds every `.lp` file under `bundled/` into the crate, so that a new one needs no Rust.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn main() -> Result<(), Box<dyn Error>> {
    let stem = |path: &Path| path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let mut table = String::from("&[\n");
    for folder in sorted_entries(&Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("bundled"))? {
        for file in sorted_entries(&folder)? {
            if file.extension().is_some_and(|extension| extension == "lp") {
                writeln!(
                    table,
                    "({:?}, {:?}, include_str!({file:?})),",
                    stem(&folder),
                    stem(&file)
                )?;
            }
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("bundled.rs"), table + "]\n")?)
}
