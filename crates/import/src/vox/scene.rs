//! Walks a MagicaVoxel scene, to find where each visible model stands in the first frame.

use super::chunks::{Content, File, MOST_VOXELS};
use super::model::Model;
use super::reader::{Attributes, Fault};
use crate::wording::listed;
use solus_bricks::words::counted;
use std::array::from_fn;
use std::collections::BTreeSet;

/// Groups may share children, so a small file could describe a scene without end.
const MOST_VISITS: usize = 100_000;
const DEEPEST: usize = 200;
const FARTHEST: i32 = 100_000;
/// From this version on, the first of two objects shows where they overlap.
const FIRST_IN_FRONT: i32 = 200;

/// A turn, which may mirror, followed by a shift.
#[derive(Clone, Copy)]
struct Transform {
    rotation: [[i32; 3]; 3],
    shift: [i32; 3],
}

impl Transform {
    const IDENTITY: Transform =
        Transform { rotation: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], shift: [0; 3] };

    fn of(frame: &Attributes) -> Result<Transform, String> {
        let mut transform = Transform::IDENTITY;
        if let Some(text) = frame.get("_r") {
            let rotation = text.trim().parse().ok().and_then(rotation);
            transform.rotation = rotation.ok_or_else(|| format!("{text:?} is not a rotation"))?;
        }
        if let Some(text) = frame.get("_t") {
            let near = |word: &str| {
                let number = word.parse().ok().filter(|it: &f64| it.abs() <= FARTHEST.into());
                number.map(|number| number as i32)
            };
            let numbers: Option<Vec<i32>> = text.split_whitespace().map(near).collect();
            transform.shift =
                numbers.and_then(|numbers| numbers.try_into().ok()).ok_or_else(|| {
                    format!("{text:?} is not a shift: three numbers from -{FARTHEST} to {FARTHEST}")
                })?;
        }
        Ok(transform)
    }

    fn turn(self, v: [i32; 3]) -> [i32; 3] {
        self.rotation.map(|row| row[0] * v[0] + row[1] * v[1] + row[2] * v[2])
    }

    fn compose(self, inner: Transform) -> Transform {
        let columns: [_; 3] = from_fn(|j| self.turn(inner.rotation.map(|row| row[j])));
        let moved = self.turn(inner.shift);
        let rotation = from_fn(|i| columns.map(|column| column[i]));
        Transform { rotation, shift: from_fn(|i| moved[i] + self.shift[i]) }
    }

    /// Where a voxel lands. A model turns about the corner at half its size, rounded down, and it
    /// is the voxel's centre that turns: hence the doubled coordinates.
    fn place(self, model: &Model, voxel: [u8; 4]) -> [i32; 3] {
        let centre = self.turn(from_fn(|i| 2 * (i32::from(voxel[i]) - model.size[i] / 2) + 1));
        from_fn(|i| centre[i].div_euclid(2) + self.shift[i])
    }
}

/// Two bits each give the column of the first two rows' entry; bits 4 to 6 give the rows' signs.
fn rotation(byte: u8) -> Option<[[i32; 3]; 3]> {
    let first = usize::from(byte & 3);
    let second = usize::from(byte >> 2 & 3);
    let columns = (first < 3 && second < 3 && first != second)
        .then(|| [first, second, 3 - first - second])?;
    let sign = |row: usize| if byte >> (4 + row) & 1 == 1 { -1 } else { 1 };
    Some(from_fn(|row| from_fn(|column| if column == columns[row] { sign(row) } else { 0 })))
}

/// A node that is yet to be visited.
struct Visit {
    id: i32,
    transform: Transform,
    depth: usize,
    /// The byte at which its parent's chunk starts.
    parent_at: usize,
}

/// What can be seen in the first frame.
#[derive(Default)]
pub(super) struct Scene<'a> {
    /// Each hides those before it.
    objects: Vec<(&'a Model, Transform)>,
    /// What a note calls each object or group that is hidden.
    hidden: BTreeSet<String>,
    is_animated: bool,
    /// The models that no node names.
    unplaced: usize,
}

impl<'a> Scene<'a> {
    pub fn of(file: &'a File) -> Result<Scene<'a>, Fault> {
        let mut scene = Scene::default();
        if file.nodes.is_empty() {
            // Without nodes, the models are the frames of an animation.
            scene.objects.extend(file.models.first().map(|model| (model, Transform::IDENTITY)));
            scene.is_animated = file.models.len() > 1;
            return Ok(scene);
        }
        scene.walk(file)?;
        if file.version >= FIRST_IN_FRONT {
            scene.objects.reverse();
        }
        scene.unplaced = unplaced(file);
        Ok(scene)
    }

    /// Every voxel with its palette index, in the file's own axes. Each hides those before it.
    pub fn voxels(&self) -> impl DoubleEndedIterator<Item = ([i32; 3], u8)> {
        self.objects.iter().flat_map(|&(model, transform)| {
            model.voxels.iter().map(move |&voxel| (transform.place(model, voxel), voxel[3]))
        })
    }

    /// What the file has and the scene leaves out.
    pub fn remarks(&self) -> Vec<String> {
        let models = || self.objects.iter().map(|(model, _)| model);
        let counts = [
            (models().map(|model| model.strays).sum(), "voxel", "outside the declared size"),
            (models().map(|model| model.blanks).sum(), "voxel", "of palette index 0, which is air"),
            (self.unplaced, "model", "that the scene does not place"),
        ];
        let skipped = counts.into_iter().filter(|&(count, ..)| count > 0);
        let mut remarks = Vec::from_iter(
            skipped.map(|(count, noun, why)| format!("skipped {} {why}", counted(count, noun))),
        );
        if !self.hidden.is_empty() {
            remarks
                .push(format!("skipped what is hidden: {}", listed(self.hidden.iter().cloned())));
        }
        if self.is_animated {
            remarks.push("skipped all but the first frame of the animation".into());
        }
        remarks
    }

    fn walk(&mut self, file: &'a File) -> Result<(), Fault> {
        let root = Visit { id: 0, transform: Transform::IDENTITY, depth: 0, parent_at: 0 };
        let mut waiting = vec![root];
        let mut visits = 0;
        let mut voxel_count = 0;
        while let Some(Visit { id, transform, depth, parent_at }) = waiting.pop() {
            let node = file.nodes.get(&id);
            let node = node.ok_or_else(|| (parent_at, format!("the scene has no node {id}")))?;
            let refuse = |cause: String| (node.at, cause);
            visits += 1;
            if depth > DEEPEST || visits + waiting.len() > MOST_VISITS {
                let cause = format!("the scene contains itself, or is too large, at node {id}");
                return Err(refuse(cause));
            }
            let visit =
                |id, transform| Visit { id, transform, depth: depth + 1, parent_at: node.at };
            match &node.content {
                _ if self.hides("node", id, Some(&node.attributes)) => {}
                Content::Transform { layer, .. }
                    if self.hides("layer", *layer, file.layers.get(layer)) => {}
                Content::Transform { child, frames, .. } => {
                    let first = self.first_frame(frames, |frame| frame);
                    let own = first.map_or(Ok(Transform::IDENTITY), Transform::of);
                    waiting.push(visit(*child, transform.compose(own.map_err(refuse)?)));
                }
                Content::Group { children } => {
                    waiting.extend(children.iter().rev().map(|&child| visit(child, transform)));
                }
                Content::Shape { frames } => {
                    let Some(&(index, _)) = self.first_frame(frames, |(_, frame)| frame) else {
                        continue;
                    };
                    let model = usize::try_from(index).ok().and_then(|it| file.models.get(it));
                    let model =
                        model.ok_or_else(|| refuse(format!("the file has no model {index}")))?;
                    voxel_count += model.voxels.len();
                    if voxel_count > MOST_VOXELS {
                        return Err(refuse(format!(
                            "the scene has more than {MOST_VOXELS} voxels"
                        )));
                    }
                    self.objects.push((model, transform));
                }
            }
        }
        Ok(())
    }

    /// Whether a node or a layer is hidden, which is then remembered for the note.
    fn hides(&mut self, kind: &str, id: i32, attributes: Option<&Attributes>) -> bool {
        let get = |key: &str| attributes?.get(key).filter(|value| !value.is_empty());
        let is_hidden = get("_hidden").is_some_and(|value| value == "1");
        if is_hidden {
            let name = get("_name").map_or_else(|| id.to_string(), |name| format!("`{name}`"));
            self.hidden.insert(format!("{kind} {name}"));
        }
        is_hidden
    }

    fn first_frame<'f, T>(
        &mut self,
        frames: &'f [T],
        attributes: impl Fn(&T) -> &Attributes,
    ) -> Option<&'f T> {
        self.is_animated |= frames.len() > 1;
        let number = |frame: &T| attributes(frame).get("_f")?.parse::<i64>().ok();
        frames.iter().min_by_key(|frame| number(frame).unwrap_or(0))
    }
}

/// How many models have voxels, and are in no frame of any node.
fn unplaced(file: &File) -> usize {
    let frames = file.nodes.values().flat_map(|node| match &node.content {
        Content::Shape { frames } => &frames[..],
        _ => &[],
    });
    let placed: BTreeSet<i32> = frames.map(|&(index, _)| index).collect();
    let is_unplaced =
        |(index, model): &(i32, &Model)| !model.voxels.is_empty() && !placed.contains(index);
    (0..).zip(&file.models).filter(is_unplaced).count()
}
