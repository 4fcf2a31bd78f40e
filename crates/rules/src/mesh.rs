//! The solids of a derivation as triangles.
