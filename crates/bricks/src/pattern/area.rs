//! The cells of a volume that a step applies to.

use crate::words::listed;
use crate::{Axis, Term, nearest_name};

/// How each area is written.
const FORMS: [&str; 17] = [
    "all",
    "rows(From, Count, Period)",
    "columns(From, Count, Period)",
    "diagonals(Period)",
    "top(Plates)",
    "bottom(Plates)",
    "corners(Studs)",
    "rim",
    "exposed(Plates)",
    "bricks",
    "along(Axis)",
    "frames",
    "chance(Percent)",
    "patches(Percent)",
    "both(Area, Area)",
    "either(Area, Area)",
    "outside(Area)",
];

/// The largest count of cells, which keeps all arithmetic on it far from overflow.
const LARGEST: i32 = 100_000;

/// Some of a volume's cells. `asp/library/patterns.lp` describes each.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Area {
    All,
    Rows { from: i32, count: i32, period: i32 },
    Columns { from: i32, count: i32, period: i32 },
    Diagonals { period: i32 },
    Top { plates: i32 },
    Bottom { plates: i32 },
    Corners { studs: i32 },
    Rim,
    Exposed { plates: i32 },
    Bricks,
    Along(Axis),
    Frames,
    Chance { percent: i32 },
    Patches { percent: i32 },
    Both(Box<[Area; 2]>),
    Either(Box<[Area; 2]>),
    Outside(Box<Area>),
}

impl Area {
    pub(super) fn read(term: &Term) -> Result<Area, String> {
        let pair = |a, b| Ok::<_, String>(Box::new([Area::read(a)?, Area::read(b)?]));
        let percent = |term| number("a percentage", term, 0, 100);
        let period = |term| number("a period", term, 1, LARGEST);
        Ok(match term.parts() {
            ("all", []) => Area::All,
            ("rows", [from, length, every]) => {
                Area::Rows { from: count(from)?, count: count(length)?, period: period(every)? }
            }
            ("columns", [from, length, every]) => {
                Area::Columns { from: count(from)?, count: count(length)?, period: period(every)? }
            }
            ("diagonals", [every]) => Area::Diagonals { period: period(every)? },
            ("top", [plates]) => Area::Top { plates: count(plates)? },
            ("bottom", [plates]) => Area::Bottom { plates: count(plates)? },
            ("corners", [studs]) => Area::Corners { studs: count(studs)? },
            ("rim", []) => Area::Rim,
            ("exposed", [plates]) => Area::Exposed { plates: count(plates)? },
            ("bricks", []) => Area::Bricks,
            ("along", [axis]) => match axis.parts() {
                ("x", []) => Area::Along(Axis::X),
                ("z", []) => Area::Along(Axis::Z),
                _ => return Err("a face runs along `x` or `z`".into()),
            },
            ("frames", []) => Area::Frames,
            ("chance", [share]) => Area::Chance { percent: percent(share)? },
            ("patches", [share]) => Area::Patches { percent: percent(share)? },
            ("both", [a, b]) => Area::Both(pair(a, b)?),
            ("either", [a, b]) => Area::Either(pair(a, b)?),
            ("outside", [other]) => Area::Outside(Box::new(Area::read(other)?)),
            (name, _) => return Err(expected("area", name, &FORMS)),
        })
    }
}

pub(super) fn count(term: &Term) -> Result<i32, String> {
    number("a length", term, 0, LARGEST)
}

fn number(what: &str, term: &Term, least: i32, most: i32) -> Result<i32, String> {
    match *term {
        Term::Number(value) if (least..=most).contains(&value) => Ok(value),
        _ => Err(format!("{what} must be a whole number from {least} to {most}")),
    }
}

/// Why `name` is none of the `forms`.
pub(super) fn expected(what: &str, name: &str, forms: &[&'static str]) -> String {
    let name_of = |form: &&'static str| form.split('(').next().unwrap_or(form);
    let meant = forms.iter().map(name_of).find(|&it| it == name);
    let meant = meant.or_else(|| nearest_name(name, forms.iter().map(name_of)));
    match forms.iter().find(|form| Some(name_of(form)) == meant) {
        Some(form) => format!("the {what} is written `{form}`"),
        None => format!("the {what} must be {}", listed(forms.iter().map(name_of), "or")),
    }
}
