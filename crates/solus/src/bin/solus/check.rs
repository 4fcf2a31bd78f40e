//! `solus check`.

use crate::messages::{self, notes_to_json, say, show_notes};
use crate::{destination, excerpt, inputs, judge};
use serde_json::json;
use solus::stages::bricks::words::counted;
use solus::{Error, Format};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus check villa.lp\n  solus check house my_style.lp my_plugin.lp\n  solus check bridge.ldr --base plate --must-stand"
)]
pub struct Arguments {
    /// Models, shape rules, styles, plug-ins, guides, stories, sketches or shapes. Each model or story is tried with all the styles and
    /// plug-ins. An .ldr or .mpd file from any program is judged: its components, collisions and forces.
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    judging: judge::Settings,
}

pub fn run(Arguments { files, judging }: Arguments, as_json: bool) -> Result<(), Error> {
    let is_ldraw = |path: &PathBuf| Format::of_path(path, &[Format::LDraw, Format::Mpd]).is_ok();
    let (builds, others): (Vec<PathBuf>, Vec<PathBuf>) = files.into_iter().partition(is_ldraw);
    judging.check_suits(builds.len())?;
    if !others.is_empty() {
        let library = inputs::ldraw_library();
        show_notes(&solus::check_with_parts(&inputs::files(), library.as_deref(), &others)?);
        say(format_args!("no mistakes in {}", counted(others.len(), "file")));
    }
    if builds.is_empty() {
        let report = json!({ "status": 0, "errors": [], "notes": notes_to_json() });
        return if as_json { destination::print(report) } else { Ok(()) };
    }
    let inspector = judging.inspector()?;
    // One model that fails does not keep the rest from being judged.
    let failures = builds.iter().filter_map(|path| {
        if builds.len() > 1 {
            say(format_args!("{}:", excerpt::printable(&path.display().to_string())));
        }
        let error = judging.run(&inspector, path, as_json).err()?;
        messages::report(&error, as_json);
        Some(error.kind())
    });
    failures.max().map_or(Ok(()), |kind| Err(messages::already_shown(kind)))
}
