//! The handles that lead to each shape, stored once for all the shapes that share them.

use crate::syntax::Name;
use std::collections::HashMap;

/// The handles from a lot to a shape, as a number in [`RulePaths`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct RulePath(usize);

impl RulePath {
    pub const EMPTY: RulePath = RulePath(0);
}

/// A trie of paths. A handle that recurs takes a path back to where that was, so recursion adds
/// none.
#[derive(Default)]
pub(crate) struct RulePaths {
    /// For each path but the empty one, the path that it extends and its last handle.
    nodes: Vec<(RulePath, Name)>,
    extensions: HashMap<(RulePath, Name), RulePath>,
}

impl RulePaths {
    pub fn extended(&mut self, path: RulePath, handle: &Name) -> RulePath {
        let key = (path, handle.clone());
        if let Some(&known) = self.extensions.get(&key) {
            return known;
        }
        let shorter = |&path: &RulePath| self.node(path).map(|&(parent, _)| parent);
        let ends_in_handle = |&path: &RulePath| self.handles(path).next() == Some(handle);
        let earlier = std::iter::successors(Some(path), shorter).find(ends_in_handle);
        let extension = earlier.unwrap_or_else(|| {
            self.nodes.push(key.clone());
            RulePath(self.nodes.len())
        });
        self.extensions.insert(key, extension);
        extension
    }

    /// The path without its last handle.
    pub fn parent(&self, path: RulePath) -> RulePath {
        self.node(path).map_or(RulePath::EMPTY, |&(parent, _)| parent)
    }

    pub fn joined(&mut self, first: RulePath, second: RulePath) -> RulePath {
        let handles: Vec<Name> = self.handles(second).cloned().collect();
        handles.iter().rev().fold(first, |path, handle| self.extended(path, handle))
    }

    /// The handles, the last first.
    pub fn handles(&self, path: RulePath) -> impl Iterator<Item = &Name> {
        let nodes = std::iter::successors(self.node(path), |(parent, _)| self.node(*parent));
        nodes.map(|(_, handle)| handle)
    }

    /// The handles as tags of the model language, the last first: `TowerRoof` is `tower_roof`.
    pub fn tags(&self, path: RulePath) -> Vec<String> {
        self.handles(path).map(|handle| tag(handle)).collect()
    }

    fn node(&self, RulePath(number): RulePath) -> Option<&(RulePath, Name)> {
        self.nodes.get(number.checked_sub(1)?)
    }
}

fn tag(handle: &str) -> String {
    let mut tag = String::new();
    let mut follows_small = false;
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
