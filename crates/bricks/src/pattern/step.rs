//! One thing that a pattern does to an area.

use super::area::{Area, count, expected};
use crate::{Colour, Term};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::str::FromStr;

/// An action on an area. It is written as in the model language: `paint(red,top(3))`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Step {
    /// What it does.
    pub action: Action,
    /// Where it does that.
    pub area: Area,
    text: String,
}

/// What a step does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// Colours the cells.
    Paint(Shade),
    /// Faces them with such bricks, or with plain ones.
    Emboss(Option<Relief>),
    /// Ends them in such parts, or in studs.
    Cap(Option<Cap>),
    /// Lowers the top by a depth that wanders.
    Wear {
        /// The least depth, in plates.
        least: i32,
        /// The greatest.
        most: i32,
    },
}

/// A colour, or a way to find one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shade {
    /// This colour.
    Of(Colour),
    /// The colour that the cell has without any pattern.
    Own,
    /// A lighter colour than the cell has so far.
    Lighter,
    /// A darker one.
    Darker,
}

/// A kind of brick whose sides are not flat.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Relief {
    Masonry,
    Log,
    Grille,
    Round,
}

/// A kind of part to end a column in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Cap {
    Tile,
    Grille,
    Slope,
    Cone,
}

impl Step {
    /// How each step is written.
    pub const FORMS: [&str; 4] = [
        "paint(Colour, Area)",
        "emboss(Brick, Area)",
        "cap(Part, Area)",
        "wear(Least, Most, Area)",
    ];
}

impl FromStr for Step {
    type Err = String;

    fn from_str(text: &str) -> Result<Step, String> {
        let read = || {
            let term = Term::parse(text).ok_or("a step holds only plain words and numbers")?;
            let (action, area) = match term.parts() {
                ("paint", [colour, area]) => (Action::Paint(shade(colour)?), area),
                ("emboss", [brick, area]) => (Action::Emboss(relief(brick)?), area),
                ("cap", [part, area]) => (Action::Cap(cap(part)?), area),
                ("wear", [least, most, area]) => (wear(count(least)?, count(most)?)?, area),
                (name, _) => return Err(expected("step", name, &Step::FORMS)),
            };
            Ok(Step { action, area: Area::read(area)?, text: text.to_owned() })
        };
        read().map_err(|cause: String| format!("in `{text}`, {cause}"))
    }
}

fn shade(term: &Term) -> Result<Shade, String> {
    let name = match term {
        Term::Number(code) => code.to_string(),
        Term::Text(name) => (*name).to_owned(),
        Term::Call(name, arguments) if arguments.is_empty() => (*name).to_owned(),
        Term::Call(..) => return Err("a colour is one word".into()),
    };
    match &name[..] {
        "own" => Ok(Shade::Own),
        "lighter" => Ok(Shade::Lighter),
        "darker" => Ok(Shade::Darker),
        _ => Colour::named(&name).map(Shade::Of).ok_or_else(|| {
            let meant = Colour::suggest(&name).map(|it| format!("; did you mean `{it}`?"));
            format!("`{name}` is an unknown colour{}", meant.unwrap_or_default())
        }),
    }
}

fn relief(term: &Term) -> Result<Option<Relief>, String> {
    Ok(Some(match term.parts() {
        ("masonry", []) => Relief::Masonry,
        ("log", []) => Relief::Log,
        ("grille", []) => Relief::Grille,
        ("round", []) => Relief::Round,
        ("none", []) => return Ok(None),
        (name, _) => {
            return Err(expected("brick", name, &["masonry", "log", "grille", "round", "none"]));
        }
    }))
}

fn cap(term: &Term) -> Result<Option<Cap>, String> {
    Ok(Some(match term.parts() {
        ("tile", []) => Cap::Tile,
        ("grille", []) => Cap::Grille,
        ("slope", []) => Cap::Slope,
        ("cone", []) => Cap::Cone,
        ("none", []) => return Ok(None),
        (name, _) => {
            return Err(expected("part", name, &["tile", "grille", "slope", "cone", "none"]));
        }
    }))
}

fn wear(least: i32, most: i32) -> Result<Action, String> {
    match least <= most {
        true => Ok(Action::Wear { least, most }),
        false => Err("the least depth is more than the most".into()),
    }
}

impl fmt::Display for Step {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl TryFrom<String> for Step {
    type Error = String;
    fn try_from(text: String) -> Result<Step, String> {
        text.parse()
    }
}

impl From<Step> for String {
    fn from(step: Step) -> String {
        step.text
    }
}
