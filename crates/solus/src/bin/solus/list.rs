//! `solus list`.

use crate::destination::print;
use crate::inputs;
use crate::messages::show_notes;
use serde_json::json;
use solus::bundled::{self, Bundled};
use solus::stages::bricks::words::counted;
use solus::stages::bricks::{Entry, Listing, Patch};
use solus::stages::inspect::{FoundPart, Query};
use solus::{Colour, Disk, Error, Measurer, Problem};

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus list styles\n  solus list parts --json\n  solus list parts arch 1x4"
)]
pub struct Arguments {
    /// What to list
    what: ListTopic,
    /// List only what has all these words. Among parts, single LDraw parts are searched too.
    #[arg(value_name = "WORD")]
    words: Vec<String>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum ListTopic {
    Models,
    Styles,
    Guides,
    Stories,
    StoryStyles,
    Actions,
    Parts,
    #[value(alias = "colours")]
    Colors,
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<(), Error> {
    let mut rows: Vec<(String, String)> = match arguments.what {
        ListTopic::Models => bundled::models().map(file).collect(),
        ListTopic::Styles => bundled::styles().map(file).collect(),
        ListTopic::Guides => bundled::guides().map(file).collect(),
        ListTopic::Stories => bundled::stories().map(file).collect(),
        ListTopic::StoryStyles => bundled::story_styles().map(file).collect(),
        ListTopic::Actions => bundled::actions()?,
        ListTopic::Parts => bundled::pieces()?.into_iter().map(piece).collect(),
        ListTopic::Colors => Colour::all().map(colour).collect(),
    };
    if !arguments.words.is_empty() {
        let words = arguments.words.join(" ");
        let query = Query::new(&words);
        rows.retain(|(name, about)| query.matches(&format!("{name} {about}")));
        let mut nothing = Problem::note(format!("nothing has `{words}` in its name"));
        if let ListTopic::Parts = arguments.what {
            let library = inputs::ldraw_library();
            let found = Measurer::new(&Disk::shared(), library.as_deref()).search(&query)?;
            rows.extend(found.into_iter().map(part));
            nothing.hint =
                library.is_none().then(|| "set LDRAWDIR to search an LDraw library".into());
        }
        if rows.is_empty() && !as_json {
            show_notes(&[nothing]);
            return Ok(());
        }
    }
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

fn part(FoundPart { number, name, entry, .. }: FoundPart) -> (String, String) {
    let cells = |patches: &[Patch]| {
        let area = |Patch { x, z }: &Patch| (x[1] - x[0] + 1) * (z[1] - z[0] + 1);
        patches.iter().map(area).sum::<i32>() as usize
    };
    let about = match entry {
        Some(Entry { size, studs, sockets, .. }) => {
            let [studs, sockets] =
                [counted(cells(&studs), "stud"), counted(cells(&sockets), "socket")];
            format!("{:<12} {name}; {studs}, {sockets}", size.to_string())
        }
        None => format!("{:<12} {name}", "in LDRAWDIR"),
    };
    (format!("part({number:?})"), about)
}

fn colour(colour: Colour) -> (String, String) {
    let [red, green, blue, _] = colour.rgba();
    (colour.name().to_owned(), format!("{:>5}  #{red:02x}{green:02x}{blue:02x}", colour.code()))
}
