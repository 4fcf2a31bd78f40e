//! Every public item of the released `solus-export`.

use super::{Plain, is};
use solus_bricks::{Build, Mesh, Problem, Sketch};
use solus_export::{Geometry, Obj, Page, Picture, Shot, View};
use std::collections::BTreeSet;
use std::fmt::Debug;
use std::path::Path;
use std::str::FromStr;

fn bricklink(build: &Build) -> Result<String, Problem> {
    solus_export::bricklink(build)
}

mod geometry {
    use super::*;

    implements!(Geometry: Plain);
    fn simple() -> Geometry {
        Geometry::simple()
    }
    fn ldraw(path: impl AsRef<Path>) -> Result<Geometry, Problem> {
        Geometry::ldraw(path)
    }
    fn missing<'it, 'a>(it: &'it Geometry, build: &'a Build) -> BTreeSet<&'a str> {
        Geometry::missing(it, build)
    }
}

fn glb(build: &Build, geometry: &Geometry) -> Vec<u8> {
    solus_export::glb(build, geometry)
}

fn html(build: &Build, geometry: &Geometry, page: &Page) -> String {
    solus_export::html(build, geometry, page)
}

fn ldraw(build: &Build, file_name: &str) -> String {
    solus_export::ldraw(build, file_name)
}

fn mesh_glb(mesh: &Mesh, geometry: &Geometry) -> Vec<u8> {
    solus_export::mesh_glb(mesh, geometry)
}

fn mesh_obj(mesh: &Mesh, geometry: &Geometry, materials_file: &str) -> Obj {
    solus_export::mesh_obj(mesh, geometry, materials_file)
}

fn mpd(build: &Build, file_name: &str) -> String {
    solus_export::mpd(build, file_name)
}

mod obj {
    use super::*;

    implements!(Obj: Clone + Debug + Plain);
    fn fields(it: Obj) {
        let Obj { mesh, materials, textures, .. } = it;
        is::<String>(mesh);
        is::<String>(materials);
        is::<Vec<(String, Vec<u8>)>>(textures);
    }
}

fn obj(build: &Build, geometry: &Geometry, materials_file: &str) -> Obj {
    solus_export::obj(build, geometry, materials_file)
}

mod page {
    use super::*;

    implements!(Page: Clone + Debug + Default + Plain);
    fn fields(it: Page) {
        let Page { view, follows, .. } = it;
        is::<View>(view);
        is::<Option<String>>(follows);
    }
    fn signal(version: u64, errors: &str) -> String {
        Page::signal(version, errors)
    }
}

mod picture {
    use super::*;

    implements!(Picture: Clone + Debug + Eq + PartialEq + Plain);
    fn of_build(build: &Build, geometry: &Geometry, shot: &Shot) -> Picture {
        Picture::of_build(build, geometry, shot)
    }
    fn of_mesh(mesh: &Mesh, geometry: &Geometry, shot: &Shot) -> Picture {
        Picture::of_mesh(mesh, geometry, shot)
    }
    fn from_pixels(width: u32, pixels: Vec<[u8; 3]>) -> Option<Picture> {
        Picture::from_pixels(width, pixels)
    }
    fn sheet(tiles: &[(Picture, String)], columns: usize) -> Picture {
        Picture::sheet(tiles, columns)
    }
    fn width(it: &Picture) -> u32 {
        Picture::width(it)
    }
    fn height(it: &Picture) -> u32 {
        Picture::height(it)
    }
    fn pixels(it: &Picture) -> &[[u8; 3]] {
        Picture::pixels(it)
    }
    fn to_png(it: &Picture) -> Vec<u8> {
        Picture::to_png(it)
    }
    fn of_sketch(sketch: &Sketch, geometry: &Geometry, shot: &Shot) -> Picture {
        Picture::of_sketch(sketch, geometry, shot)
    }
    fn of_labelled_sketch(sketch: &Sketch, geometry: &Geometry, shot: &Shot) -> Picture {
        Picture::of_labelled_sketch(sketch, geometry, shot)
    }
}

fn rebrickable(build: &Build) -> Result<String, Problem> {
    solus_export::rebrickable(build)
}

mod shot {
    use super::*;

    implements!(Shot: Clone + Copy + Debug + Default + PartialEq + Plain);
    fn fields(it: Shot) {
        let Shot { view, width, height, .. } = it;
        is::<View>(view);
        is::<u32>(width);
        is::<u32>(height);
    }
    const _: u32 = Shot::LARGEST;
    fn sized(it: Shot, width: u32, height: u32) -> Shot {
        Shot::sized(it, width, height)
    }
}

mod view {
    use super::*;

    implements!(View: Clone + Copy + Debug + Default + FromStr<Err = String> + PartialEq + Plain);
    fn fields(it: View) {
        let View { azimuth, elevation } = it;
        is::<f32>(azimuth);
        is::<f32>(elevation);
    }
}
