//! `solus check` of an LDraw model: its options, and what it found for people and for scripts.

use crate::destination::{self, Destination};
use crate::excerpt::printable;
use crate::messages::{self, notes_to_json, say, show, show_notes};
use crate::pictures::{self, Loads, Pictures};
use crate::{forces, inputs, limits};
use serde_json::{Value, json};
use solus::stages::bricks::LdrawLibrary;
use solus::stages::bricks::words::counted;
use solus::stages::forces::Budget;
use solus::{Disk, Error, ErrorKind, Export, Inspection, Inspector, Placed, Problem};
use std::path::{Path, PathBuf};

/// The most faults of a kind that are listed for people, and for scripts.
const MOST_SHOWN: usize = 5;
const MOST_LISTED: usize = 1000;

#[derive(clap::Args)]
#[command(next_help_heading = "LDraw models")]
pub struct Settings {
    #[command(flatten)]
    forces: forces::Settings,
    /// Give a part this mass, and again for more
    #[arg(long, num_args = 2, value_names = ["PART", "GRAMS"], allow_negative_numbers = true)]
    mass: Vec<String>,
    /// Exit with status 1 unless the model is in one piece, and nothing collides or is off the grid
    #[arg(long)]
    strict: bool,
    /// Draw the model to a .png
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    pictures: Pictures,
    #[command(flatten)]
    loads: Loads,
}

impl Settings {
    /// Refuses an option that would pass unheeded with so many LDraw models.
    pub fn check_suits(&self, models: usize) -> Result<(), Problem> {
        if let Some(output) = self.output.as_ref().map(Destination::from) {
            output.format(Inspection::FORMATS)?;
            if models != 1 || output.is_standard_output() {
                return Err(Problem::new("-o draws one .ldr or .mpd file to a .png"));
            }
        }
        if models == 0 && (self.strict || self.forces.must_stand || !self.mass.is_empty()) {
            return Err(Problem::new(
                "--must-stand, --strict and --mass are for .ldr and .mpd files",
            )
            .hint("`solus build` judges any other model as it builds it"));
        }
        Ok(())
    }

    pub fn inspector(&self) -> Result<Inspector, Problem> {
        let mass = |[part, grams]: &[String; 2]| match grams.parse() {
            Ok(grams) => Ok((part.clone(), grams)),
            Err(_) => Err(Problem::new(format!("`{grams}` is not a number of grams"))
                .hint("write it as in --mass 3003.dat 200")),
        };
        let mut inspector = Inspector::default();
        inspector.masses = self.mass.as_chunks().0.iter().map(mass).collect::<Result<_, _>>()?;
        inspector.library =
            pictures::with_library(|path| LdrawLibrary::open(&Disk::shared(), path))?;
        Ok(inspector)
    }

    pub fn run(&self, inspector: &Inspector, path: &Path, as_json: bool) -> Result<(), Error> {
        let mut found = solus::inspect(&inputs::files(), path, inspector)?;
        show_notes(&found.notes);
        limits::prepared();
        if !self.forces.no_forces {
            found.stand_on(
                self.forces.base(),
                Budget::thorough().until(limits::hand_over_deadline()),
            );
        }
        self.output.iter().try_for_each(|path| self.draw(&found, Destination::from(path)))?;
        print(&found);
        if as_json {
            destination::print(to_json(&found, path))?;
        }
        let faults = found.components.len() - 1 + found.collisions.len() + found.off_grid.len();
        if self.strict && faults > 0 {
            show(&Problem::new("the model cannot be built in one piece"));
            return Err(messages::already_shown(ErrorKind::NoSolution));
        }
        self.forces.conclude(found.forces.as_ref())
    }

    fn draw(&self, found: &Inspection, destination: Destination) -> Result<(), Error> {
        destination.spare_inputs()?;
        let mut looks = self.pictures.presentation(true)?;
        looks.shows_loads = self.loads.are_shown();
        let exported = found.export_as(destination.format(Inspection::FORMATS)?, &looks)?;
        show_notes(&exported.notes);
        destination.write_all(&exported.bytes)
    }
}

fn print(found: &Inspection) {
    say(format_args!(
        "{}, {}, {}",
        counted(found.pieces.len(), "piece"),
        counted(found.components.len(), "component"),
        counted(found.collisions.len(), "collision"),
    ));
    let verdict = found.forces.as_ref().map_or("forces not checked".to_owned(), forces::verdict);
    let is_partial = found.forces.is_some() && found.components.len() > 1;
    let whose = if is_partial { " (the largest component)" } else { "" };
    say(format_args!("about {:.0} g, {verdict}{whose}", found.grams.ceil()));

    let name = |piece: usize| {
        let Placed { part, place, .. } = &found.pieces[piece];
        printable(&format!("{part} ({place})"))
    };
    if let Some(judged) = &found.forces {
        forces::print_naming(judged, found.support(), |piece| Some(name(piece)));
    }
    let pair = |&[a, b]: &[usize; 2], word: &str| format!("{} {word} {}", name(a), name(b));
    list("collision", &found.collisions, |it| pair(it, "and"));
    list("off the grid", &found.off_grid, |it| pair(it, "under"));
    list("loose", &found.components[1..], |pieces| {
        format!("{} from {}", counted(pieces.len(), "piece"), name(pieces[0]))
    });
}

fn list<T>(label: &str, faults: &[T], words: impl Fn(&T) -> String) {
    faults.iter().take(MOST_SHOWN).for_each(|fault| say(format_args!("{label}: {}", words(fault))));
    if faults.len() > MOST_SHOWN {
        say(format_args!("{label}: {} more", faults.len() - MOST_SHOWN));
    }
}

fn to_json(found: &Inspection, path: &Path) -> Value {
    let piece = |piece: usize| {
        let Placed { part, place, origin, .. } = &found.pieces[piece];
        let origin = origin.map(|value| (value * 100.0).round() / 100.0);
        json!({ "part": part, "file": place.file, "line": place.line, "origin": origin })
    };
    let pairs = |all: &[[usize; 2]]| {
        Value::from_iter(all.iter().take(MOST_LISTED).map(|pair| json!(pair.map(piece))))
    };
    let loose = found.components[1..].iter().take(MOST_LISTED);
    let loose = loose.map(|pieces| json!({ "pieces": pieces.len(), "first": piece(pieces[0]) }));
    let figures = json!({
        "file": path.display().to_string(),
        "pieces": found.pieces.len(),
        "components": found.components.len(),
        "loose": Value::from_iter(loose),
        "collisions": found.collisions.len(),
        "colliding_pairs": pairs(&found.collisions),
        "off_grid": found.off_grid.len(),
        "off_grid_pairs": pairs(&found.off_grid),
        "grams": (found.grams * 10.0).round() / 10.0,
        "notes": notes_to_json(),
    });
    let number = |part: &'_ str| part.strip_suffix(".dat").unwrap_or(part).to_owned();
    let numbers = Vec::from_iter(found.pieces.iter().map(|piece| number(&piece.part)));
    let numbers = Vec::from_iter(numbers.iter().map(String::as_str));
    let mut report = forces::with_forces(figures, &numbers, found.forces.as_ref(), found.support());
    for (at, joint) in found.forces.iter().flat_map(|it| &it.worst_joints).enumerate() {
        report["worst_joints"][at]["pieces"] = json!([joint.lower.map(piece), piece(joint.upper)]);
    }
    report
}
