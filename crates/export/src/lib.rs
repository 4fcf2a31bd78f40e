//! Writes a [`Build`](solus_bricks::Build) for people and for other programs: LDraw with steps,
//! parts lists, pictures, meshes and an instructions page.
//!
//! The same build always gives the same bytes, every format holds the same parts, and names stay
//! text whatever they hold.
//!
//! ```
//! use solus_bricks::{Bounds, Build, Colour, Piece, Point, Pose};
//! use solus_export::{Geometry, Picture, Shot};
//!
//! let cells = Bounds::new(Point::new(-2, -3, -1), Point::new(4, 3, 2));
//! let brick = Piece::new("3001", Colour::named("red").unwrap(), Pose::IDENTITY, cells, 0);
//! let build = Build::new("Brick", vec![], vec![brick]);
//! assert_eq!(solus_export::rebrickable(&build)?, "Part,Color,Quantity\r\n3001,4,1\r\n");
//! let png = Picture::of_build(&build, &Geometry::simple(), &Shot::default()).to_png();
//! assert!(png.starts_with(b"\x89PNG"));
//! # Ok::<(), solus_bricks::Problem>(())
//! ```

mod geometry;
mod gltf;
mod grouped_mesh;
mod ldraw;
mod lists;
mod loads;
mod material;
mod obj;
mod page;
mod picture;
mod render;
mod scene;
mod sketch;
mod steps;
mod stl;
mod text;

pub use geometry::Geometry;
pub use gltf::{glb, mesh_glb};
pub use ldraw::{ldraw, mpd};
pub use lists::{bricklink, bricklink_list, rebrickable, rebrickable_list};
pub use obj::{Obj, mesh_obj, obj};
pub use page::{Page, html, mesh_html};
pub use picture::Picture;
pub use render::{Shot, View};
pub use stl::{mesh_stl, stl};
