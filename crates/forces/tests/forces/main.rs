//! The analysis against closed forms, and against a simplex solver on a model of its own.

mod heap;
mod known;
mod oracle;
