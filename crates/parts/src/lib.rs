//! The catalogue of parts: what each is called, how to draw it and how to buy it.

mod part;

pub use part::Part;
