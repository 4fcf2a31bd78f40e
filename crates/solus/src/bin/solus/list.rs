//! `solus list`.

use crate::destination::print;
use serde_json::json;
use solus::bundled::{self, Bundled};
use solus::stages::bricks::Listing;
use solus::{Colour, Error};

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  solus list styles\n  solus list parts --json")]
pub struct Arguments {
    /// What to list
    what: ListTopic,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ListTopic {
    Models,
    Styles,
    Guides,
    Parts,
    #[value(alias = "colours")]
    Colors,
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<(), Error> {
    let rows: Vec<(String, String)> = match arguments.what {
        ListTopic::Models => bundled::models().map(file).collect(),
        ListTopic::Styles => bundled::styles().map(file).collect(),
        ListTopic::Guides => bundled::guides().map(file).collect(),
        ListTopic::Parts => bundled::pieces()?.into_iter().map(piece).collect(),
        ListTopic::Colors => Colour::all().map(colour).collect(),
    };
    if as_json {
        let row =
            |(name, about): &(String, String)| json!({ "name": name, "description": about.trim() });
        return print(rows.iter().map(row).collect::<serde_json::Value>());
    }
    let width = rows.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    let lines: Vec<String> =
        rows.iter().map(|(name, about)| format!("{name:width$}  {about}")).collect();
    print(lines.join("\n"))
}

fn file(file: Bundled) -> (String, String) {
    (file.name().to_owned(), file.description().to_owned())
}

fn piece(piece: Listing) -> (String, String) {
    (piece.name, format!("{:<12} {}", piece.entry.size.to_string(), piece.classes.join(", ")))
}

fn colour(colour: Colour) -> (String, String) {
    let [red, green, blue, _] = colour.rgba();
    (colour.name().to_owned(), format!("{:>5}  #{red:02x}{green:02x}{blue:02x}", colour.code()))
}
