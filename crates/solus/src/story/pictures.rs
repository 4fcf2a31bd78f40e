//! The scenes of a tale in bricks: the model of each place, with its characters on the ground before it.

use super::Story;
use crate::blueprint::Blueprint;
use crate::error::{Error, ErrorKind};
use crate::export::Presentation;
use crate::project::Project;
use solus_bricks::{
    Bounds, Build, Colour, Entry, Group, Kind, Overlay, Piece, Point, Pose, Problem, Shape, Side,
    Sketch, nearest_name,
};
use solus_export::{Picture, View};
use solus_realizer::Options;
use solus_story::{Extra, Setting, Stage};
use std::collections::{BTreeMap, BTreeSet, btree_map};
use std::sync::Arc;

const SETS: &str = "stories/sets";
/// The file among the sets that has the creatures, and is no place.
const CAST: &str = "cast";
const SIZE: (u32, u32) = (900, 640);
/// Nearly from the front, so that no figure hides another.
const VIEW: View = View { azimuth: 16.0, elevation: 17.0 };
/// The ground before a model, in studs and plates. It is deep enough to lie on.
const APRON_DEPTH: i32 = 9;
const APRON_HEIGHT: i32 = 2;
/// The figures in a close-up.
const MOST_CLOSE: usize = 4;

type Pictures = Vec<[Vec<u8>; 2]>;

/// PNGs of each stage and of its extras alone, and notes on those that could not be built as they should.
pub(super) fn of_stages(
    stages: &[Stage],
    story: &Story,
    looks: &Presentation,
) -> Result<(Pictures, Vec<Problem>), Error> {
    let mut shot = looks.shot();
    shot.view = looks.view.unwrap_or(VIEW);
    let (width, height) = looks.size.unwrap_or(SIZE);
    let shot = shot.sized(width, height);

    let entries = entries(stages, story)?;
    let mut notes = Vec::new();
    let mut models = BTreeMap::new();
    let mut pictures = BTreeMap::new();
    for stage in BTreeSet::from_iter(stages) {
        let key = (&stage.model, stage.seed);
        if let btree_map::Entry::Vacant(unbuilt) = models.entry(key) {
            unbuilt.insert(model(stage, story, &mut notes)?);
        }
        let extras = Vec::from_iter(
            stage.extras.iter().filter_map(|it| Some((it, &**entries.get(&it.piece)?))),
        );
        let mut whole = models[&key].clone();
        let bounds =
            whole.pieces.iter().map(|piece| piece.bounds).reduce(Bounds::union).unwrap_or_default();
        let lowest = whole.pieces.iter().filter(|piece| piece.bounds.low.y == bounds.low.y);
        let ground =
            lowest.max_by_key(|it| it.bounds.volume()).map_or_else(Colour::default, |it| it.colour);
        whole.pieces.extend(apron(bounds, ground, &extras)?);
        let close = Build::new(
            "",
            Vec::new(),
            apron(Bounds::default(), ground, &extras[..extras.len().min(MOST_CLOSE)])?,
        );
        let png = |build: &Build, shot| Picture::of_build(build, &looks.geometry, &shot).to_png();
        pictures.insert(stage, [png(&whole, shot), png(&close, shot.sized(width * 2 / 3, height))]);
    }
    Ok((stages.iter().map(|stage| pictures[stage].clone()).collect(), notes))
}

/// Pictures need neither the fewest pieces nor the forces.
fn quick() -> Options {
    let mut options = Options::default();
    options.effort = 1;
    options.forces = false;
    options
}

fn project(path: &str, text: String, story: &Story) -> Project {
    let files = Overlay::on(story.files.clone()).with(path, text);
    Project::new(path).files(Arc::new(files))
}

fn model(stage: &Stage, story: &Story, notes: &mut Vec<Problem>) -> Result<Build, Error> {
    let Setting { path, is_set, place } = &stage.model;
    let plain = match is_set {
        false => Project::new(path).files(story.files.clone()),
        true => {
            let name = path.to_string_lossy();
            let sets = || solus_bundled::files(SETS).filter(|file| file.name != CAST);
            let names = || sets().map(|file| file.name);
            let set = sets().find(|file| file.name == name).ok_or_else(|| {
                let problem = Problem::new(format!("there is no set `{name}`")).at(place.clone());
                problem
                    .hint(format!("the sets are {}", Vec::from_iter(names()).join(", ")))
                    .suggest(nearest_name(&name, names()))
            })?;
            project(&set.path(), set.text.into(), story)
        }
    };
    let plain = plain.ldraw_library(story.ldraw_library.clone());
    let build = |project: &Project| {
        Ok::<_, Error>(project.open()?.by_seed(stage.seed)?.build(&quick())?.build)
    };
    let styled =
        stage.styles.iter().fold(plain.clone(), |project, style| project.style(&style.path));
    match build(&styled) {
        Err(error) if error.kind() == ErrorKind::NoSolution && !stage.styles.is_empty() => {
            let message = format!(
                "`{}` has no sketch in the brick style, and is pictured without it",
                path.display()
            );
            notes.push(Problem::note(message).at(stage.styles[0].place.clone()));
            build(&plain).map_err(|error| error.or_at(place.clone()))
        }
        Err(error) if plain.open().is_ok() => {
            Err(error.or_at(stage.styles.last().and_then(|it| it.place.clone())))
        }
        built => built.map_err(|error| error.or_at(place.clone())),
    }
}

/// The library entry of each piece that stands for a character.
fn entries(stages: &[Stage], story: &Story) -> Result<BTreeMap<String, Arc<Entry>>, Error> {
    let pieces = BTreeSet::from_iter(
        stages.iter().flat_map(|stage| &stage.extras).map(|extra| &extra.piece),
    );
    let path = format!("{SETS}/{CAST}.lp");
    let mut text = solus_bundled::file(&path).map_or("", |file| file.text).to_owned();
    for (at, piece) in pieces.iter().enumerate() {
        text += &format!(
            "legoGroup({at}, piece({piece}), root).  facing({at}, front).  placedAt({at}, 0, 0, {}).\n",
            64 * at
        );
    }
    if pieces.is_empty() {
        return Ok(BTreeMap::new());
    }
    let project = project(&path, text, story).ldraw_library(story.ldraw_library.clone());
    let sketch = project.open()?.by_seed(0)?.into_sketch();
    let entry = |(at, piece): (usize, &String)| {
        let group = sketch.groups.iter().find(|group| group.name == at.to_string())?;
        let Kind::Piece { entry, .. } = &group.kind else { return None };
        Some((piece.clone(), sketch.library.get(entry)?.clone()))
    };
    Ok(pieces.into_iter().enumerate().filter_map(entry).collect())
}

/// The ground before a box, with the extras in a row on it.
fn apron(behind: Bounds, ground: Colour, extras: &[(&Extra, &Entry)]) -> Result<Vec<Piece>, Error> {
    let row: i32 = extras.iter().map(|(_, entry)| entry.size.z + 1).sum::<i32>() + 1;
    let width = behind.size().z.max(row);
    let corner =
        Point::new(behind.high.x, behind.low.y, behind.low.z - (width - behind.size().z) / 2);
    let apron = Bounds::new(corner, Point::new(APRON_DEPTH, APRON_HEIGHT, width));
    let mut sketch = Sketch::default();
    sketch.groups = vec![Group::new("apron", Kind::Volume(Shape::Solid), apron, ground)];
    let mut pieces = Blueprint::of_sketch(&sketch)?.build(&quick())?.build.pieces;
    // From the viewer's left.
    let mut z = corner.z + (width + row) / 2;
    for (extra, entry) in extras {
        z -= entry.size.z + 1;
        pieces.extend(figure(extra, entry, Point::new(apron.high.x - 1, apron.high.y, z)));
    }
    Ok(pieces)
}

/// A figure whose front is at `toe`, standing or on its back.
fn figure(extra: &Extra, entry: &Entry, toe: Point) -> Vec<Piece> {
    let bounds = Bounds::new(Point { x: toe.x - entry.size.x, ..toe }, entry.size);
    let kind = Kind::Piece { entry: extra.piece.clone(), facing: Side::Front };
    let mut pieces = entry.pieces(&Group::new("extra", kind, bounds, extra.colour), Side::Front, 0);
    if extra.is_lying {
        // It tips over its heels, after a step forward.
        let heel = bounds.low;
        let tip =
            Pose::at(toe).compose(Pose::turn(2, -90.0)).compose(Pose::at(Point::default() - heel));
        pieces.iter_mut().for_each(|piece| piece.pose = tip.compose(piece.pose));
    }
    pieces
}
