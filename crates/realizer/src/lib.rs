//! Turns a sketch into real bricks.

mod blueprint;
mod shapes;

pub use blueprint::Blueprint;
