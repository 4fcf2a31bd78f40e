//! `solus list`.

use crate::output;
use crate::subject::{Model, bundled};
use anyhow::Result;
use serde_json::json;
use solus_bricks::Colour;
use solus_sketcher::Bundled;

#[derive(clap::Args)]
#[command(after_help = "Examples:\n  solus list styles\n  solus list parts --json")]
pub struct Arguments {
    /// What to list
    what: Subject,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Subject {
    Models,
    Styles,
    Parts,
    #[value(alias = "colours")]
    Colors,
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<()> {
    let rows: Vec<(String, String)> = match arguments.what {
        Subject::Models => files(Model::bundled_names()),
        Subject::Styles => files(Bundled::Style.names().collect()),
        Subject::Parts => (solus_sketcher::catalogue()?.into_iter())
            .map(|item| {
                (
                    item.name,
                    format!("{:<12} {}", item.entry.size.to_string(), item.classes.join(", ")),
                )
            })
            .collect(),
        Subject::Colors => Colour::all().map(colour).collect(),
    };
    if as_json {
        let row =
            |(name, about): &(String, String)| json!({ "name": name, "description": about.trim() });
        return output::print(rows.iter().map(row).collect::<serde_json::Value>());
    }
    let width = rows.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
    let lines: Vec<String> =
        rows.iter().map(|(name, about)| format!("{name:width$}  {about}")).collect();
    output::print(lines.join("\n"))
}

/// Each file, described by the comment on its first line.
fn files(names: Vec<&str>) -> Vec<(String, String)> {
    let describe = |name: &str| {
        let heading =
            bundled(name)?.0.lines().next()?.trim_start_matches(['%', '/', ' ']).to_owned();
        Some((name.to_owned(), heading))
    };
    names.into_iter().filter_map(describe).collect()
}

fn colour(colour: Colour) -> (String, String) {
    let [red, green, blue, _] = colour.rgba();
    (colour.name().to_owned(), format!("{:>5}  #{red:02x}{green:02x}{blue:02x}", colour.code()))
}
