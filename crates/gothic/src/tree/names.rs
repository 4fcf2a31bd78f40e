//! The words that paths are made of, by which a misspelt one is told from one that a window lacks.

/// Every name that a field can have in a path.
pub(super) const BRANCHES: [&str; 12] = [
    "light", "middle", "head", "side", "mesh", "circle", "corner", "hub", "petal", "foil",
    "spandrel", "eye",
];

/// Every name that a choice can have.
pub(super) const NAMES: [&str; 28] = [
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
];
