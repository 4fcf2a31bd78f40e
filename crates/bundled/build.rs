//! Builds the text files of some folders into the crate, so that a new one needs no Rust.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

const FOLDERS: [&str; 5] = ["asp", "guides", "models", "stories", "styles"];
const EXTENSIONS: [&str; 3] = ["json", "lp", "rule"];

/// Adds a row for each file in or under a folder, which is named from `root` with `/`.
fn add_rows(root: &Path, folder: &str, table: &mut String) -> Result<(), Box<dyn Error>> {
    let entries = fs::read_dir(root.join(folder))?.map(|entry| entry.map(|entry| entry.path()));
    let mut paths: Vec<PathBuf> = entries.collect::<Result<_, _>>()?;
    paths.sort();
    for path in paths {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        if path.is_dir() {
            add_rows(root, &format!("{folder}/{name}"), table)?;
        } else if EXTENSIONS.contains(&&*extension) {
            let names = format!("folder: {folder:?}, name: {name:?}, extension: {extension:?}");
            writeln!(table, "File {{ {names}, text: include_str!({path:?}) }},")?;
        }
    }
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let mut table = String::from("&[\n");
    for folder in FOLDERS {
        println!("cargo::rerun-if-changed={folder}");
        add_rows(&root, folder, &mut table)?;
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("files.rs"), table + "]\n")?)
}
