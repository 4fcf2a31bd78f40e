//! The readers through their public interface.

mod meshes;
mod obj;
mod vox;
mod vox_writer;
