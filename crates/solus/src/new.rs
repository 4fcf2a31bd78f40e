//! `solus new`.

use crate::failure::say;
use crate::output::Destination;
use crate::subject::{Model, bundled};
use anyhow::Result;
use solus_bricks::{Place, Problem, nearest_name};
use solus_sketcher::Bundled;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus new villa --from house\n  solus new ghost_ship --from pirate"
)]
pub struct Arguments {
    /// The file to start; `.lp` or `.rule` is added if it is missing
    name: PathBuf,
    /// The bundled model or style to start from
    #[arg(long, value_name = "NAME", default_value = "house")]
    from: String,
}

pub fn run(Arguments { name, from }: Arguments) -> Result<()> {
    let (text, extension) = bundled(&from).ok_or_else(|| {
        Problem::new(format!("no model or style `{from}` is bundled"))
            .hint("`solus list models` and `solus list styles` show them")
            .suggest(nearest_name(&from, Bundled::Style.names().chain(Model::bundled_names())))
    })?;
    let mut path = name;
    if !path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension)) {
        path.as_mut_os_string().push(format!(".{extension}"));
    }
    let shown = path.display().to_string();
    if path.symlink_metadata().is_ok() {
        return Err(Problem::new("this file exists already").at(Place::file(shown)).into());
    }
    Destination::from(&path).write_all(text.as_bytes())?;
    let subject = if Bundled::Style.get(&from).is_none() {
        shown.clone()
    } else {
        format!("house --style {shown}")
    };
    say(format_args!("wrote {shown}; to see it as you edit, run this and open preview.html:"));
    say(format_args!("  solus build {subject} --watch -o preview.html"));
    Ok(())
}
