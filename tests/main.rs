//! End-to-end tests of the command and the library, as one program so that it is linked once.

mod bonds;
mod bundled;
mod cathedral;
mod clashes;
mod command;
mod common;
mod crashes;
mod docs;
mod formats;
mod guides;
mod imports;
mod judging;
mod library;
mod limbs;
mod mistakes;
mod plans;
mod range;
mod realize;
mod released;
mod restyling;
mod rules;
mod safety;
mod shapes;
mod silence;
mod steps;
mod tracery;
