//! The cells and parts that the groups of a sketch stand for.
