//! The sketcher against the language reference: by brute force, and by example.

mod any_model;
mod drawing;
mod exactness;
mod formats;
mod mistakes;
mod models;
mod oracle;
mod places;
mod plugins;
mod reasons;
mod removal;
mod scope;
mod shapes;
mod styles;
mod support;
mod yielding;
