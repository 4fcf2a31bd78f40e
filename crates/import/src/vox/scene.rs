//! Walks a MagicaVoxel scene, to find where each visible model stands in the first frame.

use super::chunks::{Attributes, Content, Fault, File, Model};
use std::array::from_fn;

/// Groups may share children, so a small file could describe a scene without end.
const MOST_VISITS: usize = 100_000;
const DEEPEST: usize = 200;
const MOST_VOXELS: usize = 20_000_000;
const FARTHEST: i32 = 100_000;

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
            let near =
                |word: &str| word.parse().ok().filter(|n| (-FARTHEST..=FARTHEST).contains(n));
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

/// Every visible voxel with its palette index, in the file's own axes.
pub(super) fn voxels(file: &File) -> Result<Vec<([i32; 3], u8)>, Fault> {
    let mut voxels = Vec::new();
    let mut add = |model: &Model, transform: Transform| {
        voxels.extend(model.voxels.iter().map(|&voxel| (transform.place(model, voxel), voxel[3])));
        voxels.len()
    };
    if file.nodes.is_empty() {
        // Without a scene, the models are the frames of an animation.
        file.models.first().map(|model| add(model, Transform::IDENTITY));
        return Ok(voxels);
    }
    let is_hidden = |attributes: &Attributes| attributes.get("_hidden").is_some_and(|v| v == "1");
    let number = |frame: &Attributes| frame.get("_f").and_then(|f| f.parse().ok()).unwrap_or(0_i64);
    let mut waiting = vec![Visit { id: 0, transform: Transform::IDENTITY, depth: 0, parent_at: 0 }];
    let mut visits = 0;
    while let Some(Visit { id, transform, depth, parent_at }) = waiting.pop() {
        let node = file.nodes.get(&id);
        let node = node.ok_or_else(|| (parent_at, format!("the scene has no node {id}")))?;
        visits += 1;
        if depth > DEEPEST || visits + waiting.len() > MOST_VISITS {
            return Err((
                node.at,
                format!("the scene contains itself, or is too large, at node {id}"),
            ));
        }
        let visit = |id, transform| Visit { id, transform, depth: depth + 1, parent_at: node.at };
        match &node.content {
            _ if is_hidden(&node.attributes) => {}
            Content::Transform { layer, .. } if file.layers.get(layer).is_some_and(is_hidden) => {}
            Content::Transform { child, frames, .. } => {
                let first = frames.iter().min_by_key(|frame| number(frame));
                let own = first.map_or(Ok(Transform::IDENTITY), Transform::of);
                let own = own.map_err(|cause| (node.at, cause))?;
                waiting.push(visit(*child, transform.compose(own)));
            }
            Content::Group { children } => {
                waiting.extend(children.iter().rev().map(|&child| visit(child, transform)));
            }
            Content::Shape { frames } => {
                let Some(&(index, _)) = frames.iter().min_by_key(|f| number(&f.1)) else {
                    continue;
                };
                let model = usize::try_from(index).ok().and_then(|index| file.models.get(index));
                let model =
                    model.ok_or_else(|| (node.at, format!("the file has no model {index}")))?;
                if add(model, transform) > MOST_VOXELS {
                    return Err((node.at, format!("the scene has more than {MOST_VOXELS} voxels")));
                }
            }
        }
    }
    Ok(voxels)
}
