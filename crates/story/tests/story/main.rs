//! Tests of retellings, as one program so that it is linked once.

mod figures;
mod mistakes;
mod prose;
mod random;
mod simulator;
mod styles;
mod support;
