//! Solves a model and its styles into sketches.
