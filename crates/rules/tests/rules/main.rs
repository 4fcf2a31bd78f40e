//! The rule language through its public interface. The oracles read only the triangles.

mod chance;
mod damage;
mod errors;
mod expressions;
mod files;
mod formats;
mod guided;
mod inserts;
mod materials;
mod operations;
mod solids;
mod spans;
mod support;
mod tags;
