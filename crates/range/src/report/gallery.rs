//! Pictures of the typical and the extreme sketches.

use super::counts::{grouped, rounded};
use crate::error::Error;
use crate::study::{Sketches, Study};
use crate::summary::{Style, Summary};
use crate::tilings::Tilings;
use solus_bricks::{Problem, Sketch};
use solus_export::{Geometry, Picture, Shot};
use std::cmp::Reverse;

pub(super) const PICTURE_SIZE: [u32; 2] = [320, 240];

pub(super) struct ExamplePicture {
    pub title: String,
    pub detail: String,
    pub command: String,
    pub png: Vec<u8>,
}

pub(super) struct Gallery {
    /// The pictures of each style.
    pub rows: Vec<Vec<ExamplePicture>>,
    left_out: usize,
}

/// A sketch to show, and what the summary says of it.
struct Choice<'a> {
    title: String,
    detail: String,
    key: &'a str,
    claims: Vec<Claim>,
}

/// That a metric's value, shifted right, is this bin; or that it has no value.
struct Claim {
    metric: usize,
    shift: u32,
    bin: Option<i64>,
}

impl Gallery {
    pub fn draw(
        summary: &Summary,
        study: Option<&mut Study>,
        geometry: &Geometry,
    ) -> Result<Gallery, Error> {
        let wanted: usize = summary.styles.iter().map(|style| choices(summary, style).len()).sum();
        let Some(study) = study else { return Ok(Gallery { rows: Vec::new(), left_out: wanted }) };
        let tilings = summary.setup.realize.then(|| Tilings::new(study.bricks.clone()));
        let tilings = tilings.as_ref();
        let mut rows = Vec::new();
        for style in &summary.styles {
            let own = study.styles.iter_mut().find(|own| own.name == style.name);
            let own = own.ok_or_else(|| Problem::new("the summary is of another study"))?;
            let mut row = Vec::new();
            for choice in choices(summary, style) {
                if study.has_run || choice.still_holds(&mut own.sketches, summary, tilings) {
                    let (sketch, key) = own.sketches.pick(choice.key)?;
                    row.push(ExamplePicture {
                        title: choice.title,
                        detail: choice.detail,
                        command: summary.setup.command(&style.name, &key),
                        png: png(&sketch, tilings, geometry)?,
                    });
                }
            }
            rows.push(row);
        }
        let drawn: usize = rows.iter().map(Vec::len).sum();
        Ok(Gallery { rows, left_out: wanted - drawn })
    }

    /// Why some pictures are missing, if any are.
    pub fn omission(&self) -> Option<String> {
        let pictures = match self.left_out {
            0 => return None,
            1 => "1 picture is".to_owned(),
            count => format!("{count} pictures are"),
        };
        Some(format!("{pictures} left out, since the bundled files have changed since the study"))
    }
}

impl Choice<'_> {
    /// Whether the key still gives a sketch like the one that was measured.
    fn still_holds(
        &self,
        sketches: &mut Sketches,
        summary: &Summary,
        tilings: Option<&Tilings>,
    ) -> bool {
        let Some(values) = sketches.measure(self.key, &summary.metrics, tilings) else {
            return false;
        };
        let holds = |claim: &Claim| values[claim.metric].map(|it| it >> claim.shift) == claim.bin;
        self.claims.iter().all(holds)
    }
}

fn png(sketch: &Sketch, tilings: Option<&Tilings>, geometry: &Geometry) -> Result<Vec<u8>, Error> {
    let shot = Shot::default().sized(PICTURE_SIZE[0], PICTURE_SIZE[1]);
    let picture = match tilings.map(|tilings| tilings.build(sketch)).transpose()?.flatten() {
        Some(build) => Picture::of_build(&build, geometry, &shot),
        None => Picture::of_sketch(sketch, geometry, &shot),
    };
    Ok(picture.to_png())
}

fn choices<'a>(summary: &Summary, style: &'a Style) -> Vec<Choice<'a>> {
    let axes = summary.axes();
    let grid = &style.tally.grid;
    let fullest = grid.cells.iter().min_by_key(|(_, cell)| (Reverse(cell.count), &cell.example));
    let typical = fullest.map(|(spot, cell)| {
        let claim = |at: usize| Claim { metric: axes[at], shift: grid.shifts[at], bin: spot[at] };
        Choice {
            title: "Typical".into(),
            detail: format!("one of {} alike", grouped(cell.count)),
            key: &cell.example.key,
            claims: vec![claim(0), claim(1)],
        }
    });
    let mut choices = Vec::from_iter(typical);
    for number in axes {
        let metric = &summary.metrics[number];
        let values = &style.tally.distributions[number];
        for (word, extreme) in [("Lowest", &values.least), ("Highest", &values.most)] {
            choices.extend(extreme.iter().map(|extreme| Choice {
                title: format!("{word} {}", metric.name),
                detail: rounded(metric, extreme.value as f64),
                key: &extreme.example.key,
                claims: vec![Claim { metric: number, shift: 0, bin: Some(extreme.value) }],
            }));
        }
    }
    choices
}
