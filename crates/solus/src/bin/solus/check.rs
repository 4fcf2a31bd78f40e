//! `solus check`.

use crate::messages::{notes_to_json, say, show_notes};
use crate::{destination, inputs};
use serde_json::json;
use solus::Error;
use solus::stages::bricks::words::counted;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus check villa.lp\n  solus check house my_style.lp my_plugin.lp"
)]
pub struct Arguments {
    /// Models, shape rules, styles, plug-ins, guides, sketches or shapes. Each model is tried with all the styles and
    /// plug-ins.
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
}

pub fn run(Arguments { files }: Arguments, as_json: bool) -> Result<(), Error> {
    show_notes(&solus::check(&inputs::files(), &files)?);
    say(format_args!("no mistakes in {}", counted(files.len(), "file")));
    if as_json {
        destination::print(json!({ "status": 0, "errors": [], "notes": notes_to_json() }))?;
    }
    Ok(())
}
