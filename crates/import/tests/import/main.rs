//! The readers through their public interface.

mod inventory;
mod meshes;
mod obj;
mod obj_dialects;
mod vox;
mod vox_dialects;
mod vox_writer;
