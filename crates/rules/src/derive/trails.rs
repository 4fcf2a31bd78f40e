//! The handles that lead to each shape, stored once for all the shapes that share them.

use crate::syntax::Name;
use std::collections::HashMap;

/// Each trail is known by its number, and a handle that recurs takes it back to where that was.
#[derive(Default)]
pub(crate) struct Trails {
    /// For each trail but the empty one, the trail that it extends and its last handle.
    ends: Vec<(usize, Name)>,
    numbers: HashMap<(usize, Name), usize>,
}

impl Trails {
    pub const EMPTY: usize = 0;

    pub fn extended(&mut self, trail: usize, handle: &Name) -> usize {
        let key = (trail, handle.clone());
        if let Some(&known) = self.numbers.get(&key) {
            return known;
        }
        let shorter = |&trail: &usize| Some(self.before(trail)).filter(|_| trail != Trails::EMPTY);
        let ends_in_it = |&trail: &usize| self.handles(trail).next() == Some(handle);
        let earlier = std::iter::successors(Some(trail), shorter).find(ends_in_it);
        let number = earlier.unwrap_or_else(|| {
            self.ends.push(key.clone());
            self.ends.len()
        });
        self.numbers.insert(key, number);
        number
    }

    /// The trail without its last handle.
    pub fn before(&self, trail: usize) -> usize {
        trail.checked_sub(1).map_or(Trails::EMPTY, |at| self.ends[at].0)
    }

    pub fn joined(&mut self, first: usize, second: usize) -> usize {
        let handles: Vec<Name> = self.handles(second).cloned().collect();
        handles.iter().rev().fold(first, |trail, handle| self.extended(trail, handle))
    }

    /// The handles, the last first.
    pub fn handles(&self, trail: usize) -> impl Iterator<Item = &Name> {
        let end = |trail: usize| self.ends.get(trail.checked_sub(1)?);
        std::iter::successors(end(trail), move |(before, _)| end(*before)).map(|(_, handle)| handle)
    }

    /// The handles as tags of the model language, the last first: `TowerRoof` is `tower_roof`.
    pub fn tags(&self, trail: usize) -> Vec<String> {
        self.handles(trail).map(|handle| tag(handle)).collect()
    }
}

fn tag(handle: &str) -> String {
    let (mut tag, mut follows_small) = (String::new(), false);
    for letter in handle.chars() {
        tag.extend((follows_small && letter.is_uppercase()).then_some('_'));
        tag.extend(letter.to_lowercase().filter(|it| it.is_alphanumeric() || *it == '_'));
        follows_small = !letter.is_uppercase() && letter != '_';
    }
    // The one word that clingo keeps for itself.
    if tag == "not" { tag + "_" } else { tag }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn handles_become_snake_case() {
        let tags = ["TowerRoof", "SideFace1", "Old_Wall", "NW", "Écurie", "Not"].map(tag);
        assert_eq!(tags, ["tower_roof", "side_face1", "old_wall", "nw", "écurie", "not_"]);
    }
}
