//! The solids of a derivation as a sketch.
