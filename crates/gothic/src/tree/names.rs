//! The words that paths are made of, by which a misspelt one is told from one that a window lacks.

/// Every name that a field can have in a path.
pub(super) const BRANCHES: [&str; 14] = [
    "light", "middle", "head", "side", "mesh", "circle", "corner", "hub", "petal", "foil",
    "spandrel", "eye", "left", "right",
];

/// Every name that a choice can have.
pub(super) const NAMES: [&str; 29] = [
    "outline",
    "lights",
    "excess",
    "height",
    "inner",
    "outer",
    "division",
    "bays",
    "sharpness",
    "drop",
    "motif",
    "size",
    "leaves",
    "filling",
    "pattern",
    "petals",
    "core",
    "top",
    "foils",
    "lobes",
    "turn",
    "overlap",
    "reach",
    "cusps",
    "profile",
    "glass",
    "palette",
    "point",
    "spandrels",
];

/// The names of two lights that are not each other's mirror image.
pub(super) const SIDES: [&str; 2] = ["left", "right"];

/// The path that a choice has while the lights above it are mirror images.
pub(super) fn of_both_sides(path: &str) -> String {
    let names = path.split('.').map(|name| if SIDES.contains(&name) { "light" } else { name });
    Vec::from_iter(names).join(".")
}

/// The rest of a path after a branch that it is under. `light` in the branch stands for either side.
pub(super) fn under<'a>(branch: &str, path: &'a str) -> Option<&'a str> {
    branch.split_terminator('.').try_fold(path, |rest, wanted| {
        let (name, rest) = rest.split_once('.').unwrap_or((rest, ""));
        (name == wanted || wanted == "light" && SIDES.contains(&name)).then_some(rest)
    })
}
