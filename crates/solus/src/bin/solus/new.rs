//! `solus new`.

use crate::messages::say;
use solus::{Error, Place, Problem, bundled, output};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus new villa --from house\n  solus new ghost_ship --from pirate"
)]
pub struct Arguments {
    /// The file to start; `.lp`, `.rule` or `.json` is added if it is missing
    name: PathBuf,
    /// The bundled model, style, guide or story to start from
    #[arg(long, value_name = "NAME", default_value = "house")]
    from: String,
}

pub fn run(Arguments { name, from }: Arguments) -> Result<(), Error> {
    let original = bundled::find(&from)?;
    let extension = original.extension();
    let mut path = name;
    if !path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension)) {
        path.as_mut_os_string().push(format!(".{extension}"));
    }
    let shown = path.display().to_string();
    if path.symlink_metadata().is_ok() {
        return Err(Problem::new("this file exists already").at(Place::file(shown)).into());
    }
    output::write_all(&path, original.text().as_bytes())?;
    let command = match () {
        _ if original.is_style() => format!("build house --style {shown}"),
        _ if original.is_guide() => format!("build tree --guide {shown}"),
        _ if original.is_story() => format!("story {shown}"),
        _ if original.is_story_style() => format!("story sleeping_beauty --style {shown}"),
        _ => format!("build {shown}"),
    };
    say(format_args!("wrote {shown}; to see it as you edit, run this and open preview.html:"));
    say(format_args!("  solus {command} --watch -o preview.html"));
    Ok(())
}
