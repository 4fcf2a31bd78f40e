//! The guide file, `solus-guide` version 1.

use super::{LARGEST, foreign};
use crate::curve::Curve;
use crate::guide::{Guide, MOST_REGIONS};
use crate::plane::Plane;
use crate::region::{Grid, Region};
use crate::stature::Fitting;
use glam::{DVec2, DVec3};
use serde::Deserialize;
use serde_json::value::RawValue;
use solus_bricks::{Files, Place, Problem, json};
use solus_import::find_file;
use std::collections::BTreeMap;
use std::path::Path;

pub(super) const FORMAT: &str = "solus-guide";
const VERSION: u64 = 1;
const MOST_POINTS: usize = 10_000;
const REGION_FORMS: &str =
    "a region has `file`, or `outline`, or `center` and `radius`, or `from` and `to`";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    #[serde(rename = "format")]
    _format: String,
    #[serde(rename = "version")]
    _version: u64,
    #[serde(default, rename = "description")]
    _description: String,
    #[serde(default)]
    curves: Vec<StoredCurve>,
    #[serde(default)]
    fill: Vec<StoredRegion>,
    #[serde(default)]
    avoid: Vec<StoredRegion>,
    #[serde(default)]
    weights: BTreeMap<String, f64>,
}

/// Where the items of a [`Stored`] are in the text.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Spans<'a> {
    #[serde(borrow)]
    curves: Vec<&'a RawValue>,
    fill: Vec<&'a RawValue>,
    avoid: Vec<&'a RawValue>,
    weights: BTreeMap<String, &'a RawValue>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = r#"a curve, as in {"points": [[0,0,0], [0,0,9]]}"#)]
struct StoredCurve {
    points: Vec<Numbers<3>>,
    radius: Option<Radius>,
    density: Option<f64>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a radius is a number, or a list with one for each point")]
enum Radius {
    Even(f64),
    ByPoint(Vec<f64>),
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = r#"a region, as in {"center": [0,0,9], "radius": 4}"#)]
struct StoredRegion {
    file: Option<String>,
    outline: Option<Vec<Numbers<2>>>,
    view: Option<Plane>,
    from: Option<Vec<f64>>,
    to: Option<Vec<f64>>,
    #[serde(alias = "centre")]
    center: Option<Numbers<3>>,
    radius: Option<f64>,
}

/// The coordinates of a point.
#[derive(Clone, Copy, Deserialize)]
#[serde(try_from = "Vec<f64>")]
struct Numbers<const N: usize>([f64; N]);

impl<const N: usize> TryFrom<Vec<f64>> for Numbers<N> {
    type Error = String;

    fn try_from(numbers: Vec<f64>) -> Result<Numbers<N>, String> {
        if numbers.iter().any(|number| number.abs() > LARGEST) {
            return Err(format!("a coordinate is larger than {LARGEST}"));
        }
        let count = numbers.len();
        let wrong_count = |_| format!("this point needs {N} numbers, and has {count}");
        numbers.try_into().map(Numbers).map_err(wrong_count)
    }
}

pub(super) fn read(files: &dyn Files, path: &Path) -> Result<Guide, Problem> {
    let file = path.display().to_string();
    let text = files.read_text(path)?;
    let stored: Stored = json::parse_stored(&file, &text, "guide", FORMAT, VERSION)?;
    let spans: Spans = serde_json::from_str(&text).unwrap_or_default();
    let at = |span: Option<&&RawValue>, problem: Problem| {
        let place = span.map_or_else(|| Place::file(&file), |it| json::place_of(&file, &text, it));
        match problem.place {
            Some(_) => problem.related(place, "named here"),
            None => problem.at(place),
        }
    };

    let mut guide = Guide::default();
    let curve = |(number, curve): (usize, StoredCurve)| {
        curve.checked().map_err(|problem| at(spans.curves.get(number), problem))
    };
    let curves = stored.curves.into_iter().enumerate().map(curve).collect::<Result<Vec<_>, _>>()?;
    let folder = path.parent().unwrap_or(Path::new(""));
    let mut regions = |stored: Vec<StoredRegion>, spans: &[&RawValue]| {
        let region = |(number, region): (usize, StoredRegion)| {
            let region = match number < MOST_REGIONS {
                true => region.checked(files, folder, &mut guide),
                false => Err(Problem::new(format!("there are more than {MOST_REGIONS} regions"))),
            };
            region.map_err(|problem| at(spans.get(number), problem))
        };
        stored.into_iter().enumerate().map(region).collect::<Result<Vec<_>, _>>()
    };
    let filled = regions(stored.fill, &spans.fill)?;
    let avoided = regions(stored.avoid, &spans.avoid)?;
    for (name, &factor) in &stored.weights {
        guide.weights.set(name, factor).map_err(|problem| at(spans.weights.get(name), problem))?;
    }
    if curves.is_empty() && filled.is_empty() && avoided.is_empty() && stored.weights.is_empty() {
        let problem =
            Problem::new("this guide is empty").hint("give it `curves`, `fill` or `avoid`");
        return Err(at(None, problem));
    }
    Ok(Guide { curves: vec![(curves, Fitting::None)], filled, avoided, ..guide })
}

fn length(value: f64, name: &str) -> Result<f64, Problem> {
    match (0.0..=LARGEST).contains(&value) {
        true => Ok(value),
        false => Err(Problem::new(format!("`{name}` is {value}, and must be from 0 to {LARGEST}"))),
    }
}

impl StoredCurve {
    fn checked(self) -> Result<Curve, Problem> {
        let count = self.points.len();
        if count > MOST_POINTS {
            return Err(Problem::new(format!("this curve has more than {MOST_POINTS} points")));
        }
        let radii = match self.radius.unwrap_or(Radius::Even(0.0)) {
            Radius::Even(radius) => vec![radius; count],
            Radius::ByPoint(radii) if radii.len() == count => radii,
            Radius::ByPoint(radii) => {
                let message = format!("this curve has {count} points and {} radii", radii.len());
                return Err(Problem::new(message).hint("give one number, or one for each point"));
            }
        };
        let knot = |(Numbers(place), radius): (Numbers<3>, f64)| {
            length(radius, "radius").map(|radius| DVec3::from(place).extend(radius))
        };
        let knots: Vec<_> =
            self.points.into_iter().zip(radii).map(knot).collect::<Result<_, _>>()?;
        let curve = Curve::through(knots);
        let mut curve =
            curve.ok_or_else(|| Problem::new("a curve needs two points that differ"))?;
        curve.density = self.density.map(|density| length(density, "density")).transpose()?;
        Ok(curve.smoothed())
    }
}

impl StoredRegion {
    /// What comes of reading a file is added to the guide.
    fn checked(
        self,
        files: &dyn Files,
        folder: &Path,
        guide: &mut Guide,
    ) -> Result<Region, Problem> {
        let StoredRegion { file, outline, view, from, to, center, radius } = self;
        let malformed = || Problem::new("this is no region").hint(REGION_FORMS);
        let corners = match (from, to) {
            (Some(from), Some(to)) => Some([from, to]),
            (None, None) => None,
            _ => return Err(malformed()),
        };
        let region = match (file, outline, center, radius, corners) {
            (Some(file), None, None, None, corners) => {
                let path = folder.join(file);
                find_file(files, &path)?;
                let Guide { mut filled, notes, .. } = foreign::read(files, &path, view)?;
                guide.files.push(path);
                guide.notes.extend(notes);
                let region = filled.pop().ok_or_else(|| {
                    Problem::new("that file has only lines").hint("give it to --guide by itself")
                })?;
                let ends = corners.map(|it| box_between(it, region.grid.plane)).transpose()?;
                Some(ends.into_iter().fold(region, |it, [low, high]| it.stretched(low, high)))
            }
            (None, Some(outline), None, None, None) if outline.len() <= MOST_POINTS => {
                let corners = Vec::from_iter(outline.iter().map(|it| DVec2::from(it.0)));
                Region::of_outline(&corners, view.unwrap_or_default())
            }
            (None, Some(_), None, None, None) => {
                return Err(Problem::new(format!(
                    "this outline has more than {MOST_POINTS} points"
                )));
            }
            (None, None, Some(Numbers(middle)), Some(radius), None) if view.is_none() => {
                let (middle, radius) = (DVec3::from(middle), length(radius, "radius")?);
                let grid = Grid::new(middle - radius, middle + radius, None);
                Region::of_test(grid, |point| point.distance(middle) < radius)
            }
            (None, None, None, None, Some(corners)) => {
                let plane = view.or((corners[0].len() == 2).then(Plane::default));
                let [low, high] = box_between(corners, plane)?;
                Region::of_test(Grid::new(low, high, plane), |_| true)
            }
            _ => return Err(malformed()),
        };
        region.ok_or_else(|| Problem::new("this region encloses nothing"))
    }
}

/// The lowest and the highest corner of a box, or of a rectangle in a plane.
fn box_between(corners: [Vec<f64>; 2], plane: Option<Plane>) -> Result<[DVec3; 2], Problem> {
    let [from, to] = corners.map(|numbers| match plane {
        Some(plane) => Numbers::try_from(numbers).map(|Numbers(it)| plane.lift(DVec2::from(it))),
        None => Numbers::try_from(numbers).map(|Numbers(it)| DVec3::from(it)),
    });
    let [from, to] = [from.map_err(Problem::new)?, to.map_err(Problem::new)?];
    let size = (to - from).abs() + plane.map_or(DVec3::ZERO, Plane::normal);
    match size.min_element() < 1.0 / LARGEST {
        true => Err(Problem::new("`from` and `to` must differ along every axis")),
        false => Ok([from.min(to), from.max(to)]),
    }
}
