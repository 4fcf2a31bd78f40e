//! Simple solids that stand in for a part's real geometry.

use crate::pose::STUD_LDU;
use crate::term::Term;
use crate::{Axis, Colour};
use serde::{Deserialize, Serialize};

const MOST_POINTS: usize = 64;
const MOST_STUDS: i32 = 64;

/// A solid in a part's own frame, in LDraw units: -Y is up. A point of a plane across an axis is
/// given by the two other coordinates, in the order x, y, z.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Solid {
    /// A polygon, drawn out along an axis.
    Prism {
        /// The axis.
        axis: Axis,
        /// Where along it the prism starts and ends.
        span: [f32; 2],
        /// The polygon's corners.
        corners: Vec<[f32; 2]>,
    },
    /// A line turned about an axis.
    Lathe {
        /// The axis.
        axis: Axis,
        /// The point that the axis goes through.
        centre: [f32; 2],
        /// The line, as pairs of a radius and a place along the axis.
        profile: Vec<[f32; 2]>,
    },
    /// The convex hull of points.
    Hull(Vec<[f32; 3]>),
    /// Upright studs, by the middle of each one's base.
    Studs(Vec<[f32; 3]>),
}

/// A solid as it is written in `partOutline`, such as `box(-10,10,0,24,-10,10)`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Outline {
    text: String,
    solid: Solid,
    colour: Option<Colour>,
}

impl Outline {
    /// Its shape.
    pub fn solid(&self) -> &Solid {
        &self.solid
    }

    /// Its own colour; without one it takes the part's.
    pub fn colour(&self) -> Option<Colour> {
        self.colour
    }

    /// The solid that a term describes, and that is written as `text`.
    #[doc(hidden)]
    pub fn of(term: &Term, text: String) -> Option<Outline> {
        match term.parts() {
            ("painted", [colour, inner]) => Some(Outline {
                text,
                solid: solid(inner)?,
                colour: Some(Colour::named(colour.parts().0)?),
            }),
            _ => Some(Outline { text, solid: solid(term)?, colour: None }),
        }
    }
}

impl TryFrom<String> for Outline {
    type Error = String;
    fn try_from(text: String) -> Result<Outline, String> {
        let outline = Term::parse(&text).and_then(|term| Outline::of(&term, text.clone()));
        outline.ok_or_else(|| {
            format!("`{text}` is not a well-formed box, prism, lathe, hull or studs")
        })
    }
}

impl From<Outline> for String {
    fn from(outline: Outline) -> String {
        outline.text
    }
}

fn numbers<const N: usize>(terms: &[Term]) -> Option<[f32; N]> {
    let number = |term: &Term| match *term {
        Term::Number(value @ -2000..=2000) => Some(value as f32),
        _ => None,
    };
    terms.iter().map(number).collect::<Option<Vec<f32>>>()?.try_into().ok()
}

fn points<const N: usize>(terms: &[Term], least: usize) -> Option<Vec<[f32; N]>> {
    let all = terms.iter().map(|term| numbers(term.parts().1)).collect::<Option<Vec<_>>>()?;
    (least..=MOST_POINTS).contains(&all.len()).then_some(all)
}

fn solid(term: &Term) -> Option<Solid> {
    let axis = |term: &Term| Axis::named(term.parts().0);
    Some(match term.parts() {
        ("box", ends) => {
            let [x0, x1, y0, y1, z0, z1] = numbers(ends)?;
            Solid::Prism {
                axis: Axis::Y,
                span: [y0, y1],
                corners: vec![[x0, z0], [x1, z0], [x1, z1], [x0, z1]],
            }
        }
        ("prism", [along, span, corners @ ..]) => Solid::Prism {
            axis: axis(along)?,
            span: numbers(span.parts().1)?,
            corners: points(corners, 3)?,
        },
        ("lathe", [along, centre, profile @ ..]) => Solid::Lathe {
            axis: axis(along)?,
            centre: numbers(centre.parts().1)?,
            profile: points(profile, 2)?,
        },
        ("hull", corners) => Solid::Hull(points(corners, 4)?),
        ("studs", grid) => {
            let [x, y, z, columns, rows] = numbers(grid)?;
            let row = |count: f32| {
                (0..(count as i32).min(MOST_STUDS)).map(|step| STUD_LDU as f32 * step as f32)
            };
            Solid::Studs(
                row(columns).flat_map(|dx| row(rows).map(move |dz| [x + dx, y, z + dz])).collect(),
            )
        }
        _ => return None,
    })
}
