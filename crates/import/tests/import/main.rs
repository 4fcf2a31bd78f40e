//! The readers through their public interface.

mod inventory;
mod mesh_writer;
mod meshes;
mod obj;
mod obj_dialects;
mod sculptures;
mod vox;
mod vox_dialects;
mod vox_writer;
