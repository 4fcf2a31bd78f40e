//! Pictures of the typical and the extreme sketches.

use super::counts::{grouped, rounded};
use crate::error::Error;
use crate::study::Study;
use crate::summary::{Style, Summary};
use crate::tilings::Tilings;
use solus_bricks::Problem;
use solus_export::{Geometry, Picture, Shot};
use std::cmp::Reverse;

pub(super) const PICTURE_SIZE: [u32; 2] = [320, 240];

pub(super) struct Exhibit {
    pub title: String,
    pub detail: String,
    pub command: String,
    pub png: Vec<u8>,
}

/// The exhibits of each style.
pub(super) fn exhibits(
    study: &mut Study,
    summary: &Summary,
    geometry: &Geometry,
) -> Result<Vec<Vec<Exhibit>>, Error> {
    let shot = Shot::default().sized(PICTURE_SIZE[0], PICTURE_SIZE[1]);
    let tilings = summary.setup.realize.then(|| Tilings::new(study.bricks.clone()));
    let of_style = |style: &Style| {
        let subject = study.subjects.iter_mut().find(|subject| subject.name == style.name);
        let sketches =
            &mut subject.ok_or_else(|| Problem::new("the summary is of another study"))?.sketches;
        let exhibit = |(title, detail, key): (String, String, &str)| {
            let (sketch, key) = sketches.pick(key)?;
            let picture =
                match tilings.as_ref().map(|tilings| tilings.build(&sketch)).transpose()?.flatten()
                {
                    Some(build) => Picture::of_build(&build, geometry, &shot),
                    None => Picture::of_sketch(&sketch, geometry, &shot),
                };
            Ok(Exhibit {
                title,
                detail,
                command: summary.setup.command(&style.name, &key),
                png: picture.to_png(),
            })
        };
        chosen(summary, style).into_iter().map(exhibit).collect::<Result<_, Error>>()
    };
    summary.styles.iter().map(of_style).collect()
}

/// The title, the detail and the key of each sketch to show.
fn chosen<'a>(summary: &Summary, style: &'a Style) -> Vec<(String, String, &'a str)> {
    let fullest =
        style.tally.grid.cells.values().min_by_key(|cell| (Reverse(cell.count), &cell.example));
    let typical = fullest.map(|cell| {
        ("Typical".into(), format!("one of {} alike", grouped(cell.count)), &*cell.example.key)
    });
    let mut chosen = Vec::from_iter(typical);
    for number in summary.axes() {
        let (metric, values) = (&summary.metrics[number], &style.tally.distributions[number]);
        for (word, extreme) in [("Lowest", &values.least), ("Highest", &values.most)] {
            chosen.extend(extreme.iter().map(|it| {
                (
                    format!("{word} {}", metric.name),
                    rounded(metric, it.value as f64),
                    &*it.example.key,
                )
            }));
        }
    }
    chosen
}
