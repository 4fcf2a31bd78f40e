//! Reads the files of other programs: voxel models as a [`Figure`](solus_bricks::Figure), and
//! polygon models as a [`TriangleMesh`], which gives a [`Mesh`](solus_bricks::Mesh) or cells.
//! Either can become a [`Sculpture`], at any size and in the colours of bricks.
//! It also reads the shops' parts lists, as an [`Inventory`](solus_bricks::Inventory).
//!
//! Every reader goes through [`Files`](solus_bricks::Files), reports a mistake at its place,
//! and gives a note on whatever it skips.
//!
//! ```
//! use glam::{DAffine3, DVec3};
//! use solus_bricks::{Bounds, Disk, Overlay, Point};
//!
//! let square = "v 0 0 0\nv 1 0 0\nv 1 0 1\nv 0 0 1\nf 1 2 3 4";
//! let files = Overlay::on(Disk::shared()).with("floor.obj", square);
//! let floor = solus_import::read_obj(&files, "floor.obj".as_ref())?.mesh;
//! let to_cells = DAffine3::from_scale(DVec3::splat(4.0));
//! let cells = floor.voxelize(to_cells, Bounds::new(Point::default(), Point::new(4, 1, 4)))?;
//! assert_eq!(cells[0].len(), 16);
//! # Ok::<(), solus_bricks::Problem>(())
//! ```

mod faces;
mod gltf;
mod inventory;
mod lookup;
mod mesh_file;
mod obj;
mod paint;
mod ply;
mod sculpture;
mod shell;
mod silhouette;
mod stl;
mod svg;
mod texture;
mod triangle_mesh;
mod vox;
mod voxelize;
mod wording;
mod xml;

pub use inventory::read_inventory;
pub use lookup::find_file;
pub use mesh_file::{MeshFormat, Up, read_mesh, read_mesh_for_rules};
pub use obj::read_obj;
pub use sculpture::{Occupancy, Palette, Sculpting, Sculpture, VoxelShape};
pub use texture::Image;
pub use triangle_mesh::{Imported, Submesh, Triangle, TriangleMesh, Vertex};
pub use vox::Voxels;
#[doc(hidden)]
pub use {
    obj::polylines::{ObjLines, read_obj_lines},
    silhouette::Silhouette,
    svg::{Drawing, read_svg},
};
