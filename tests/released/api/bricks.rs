//! Every public item of the released `solus-bricks`.

use super::{Plain, is};
use serde::Serialize;
use serde::de::DeserializeOwned;
use solus_bricks::{
    Axis, Bounds, Build, Colour, Entry, EntryPart, Figure, Group, Kind, Listing, Material, Mesh,
    Outline, Part, Patch, Piece, Place, Point, Pose, Problem, Shape, Side, Sketch, Solid, Surface,
    Texture,
};
use std::collections::BTreeMap;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::{Add, Index, IndexMut, Sub};
use std::path::Path;
use std::str::FromStr;
use std::sync::Arc;

mod axis {
    use super::*;

    implements!(Axis: Clone + Copy + Debug + Eq + Hash + Ord + PartialEq + PartialOrd + Plain);
    implements!(Point: IndexMut<Axis>);
    implements!(Point: Index<Axis, Output = i32>);
    fn variants(it: Axis) {
        match it {
            Axis::X => {}
            Axis::Y => {}
            Axis::Z => {}
        }
    }
    const _: [Axis; 3] = Axis::ALL;
    fn name(it: Axis) -> &'static str {
        Axis::name(it)
    }
    fn named(name: &str) -> Option<Axis> {
        Axis::named(name)
    }
}

mod bounds {
    use super::*;

    implements!(Bounds: Clone + Copy + Debug + Default + Eq + Hash + Ord + PartialEq + PartialOrd + Plain);
    fn fields(it: Bounds) {
        let Bounds { low, high } = it;
        is::<Point>(low);
        is::<Point>(high);
    }
    fn new(position: Point, size: Point) -> Bounds {
        Bounds::new(position, size)
    }
    fn size(it: Bounds) -> Point {
        Bounds::size(it)
    }
    fn volume(it: Bounds) -> u64 {
        Bounds::volume(it)
    }
    fn contains(it: Bounds, cell: Point) -> bool {
        Bounds::contains(it, cell)
    }
    fn intersection(it: Bounds, other: Bounds) -> Option<Bounds> {
        Bounds::intersection(it, other)
    }
    fn union(it: Bounds, other: Bounds) -> Bounds {
        Bounds::union(it, other)
    }
    fn cells(it: Bounds) -> impl Iterator<Item = Point> {
        Bounds::cells(it)
    }
}

mod build {
    use super::*;

    implements!(Build: Clone + Debug + Default + PartialEq + Plain);
    fn fields(it: Build) {
        let Build { title, groups, pieces, joints, .. } = it;
        is::<String>(title);
        is::<Vec<String>>(groups);
        is::<Vec<Piece>>(pieces);
        is::<Vec<(usize, usize)>>(joints);
    }
    fn new(title: impl Into<String>, groups: Vec<String>, pieces: Vec<Piece>) -> Build {
        Build::new(title, groups, pieces)
    }
}

mod colour {
    use super::*;

    implements!(Colour: Clone + Copy + Debug + Default + DeserializeOwned + Display + Eq + Hash + Ord + PartialEq + PartialOrd + Serialize + Plain);
    implements!(Material: From<Colour>);
    fn nearest(rgb: [u8; 3], choices: impl Iterator<Item = Colour>) -> Option<Colour> {
        Colour::nearest(rgb, choices)
    }
    fn all() -> impl Iterator<Item = Colour> {
        Colour::all()
    }
    fn from_code(code: u32) -> Option<Colour> {
        Colour::from_code(code)
    }
    fn named(name: &str) -> Option<Colour> {
        Colour::named(name)
    }
    fn suggest(name: &str) -> Option<&'static str> {
        Colour::suggest(name)
    }
    fn code(it: Colour) -> u32 {
        Colour::code(it)
    }
    fn name(it: Colour) -> &'static str {
        Colour::name(it)
    }
    fn rgba(it: Colour) -> [u8; 4] {
        Colour::rgba(it)
    }
    fn bricklink(it: Colour) -> Option<u32> {
        Colour::bricklink(it)
    }
    fn rebrickable(it: Colour) -> Option<u32> {
        Colour::rebrickable(it)
    }
    fn is_current(it: Colour) -> bool {
        Colour::is_current(it)
    }
}

fn decode_text(file: &str, bytes: &[u8]) -> Result<String, Problem> {
    solus_bricks::decode_text(file, bytes)
}

mod entry {
    use super::*;

    implements!(Entry: Clone + Debug + DeserializeOwned + PartialEq + Serialize + Plain);
    fn fields(it: Entry) {
        let Entry { size, studs, sockets, parts, .. } = it;
        is::<Point>(size);
        is::<Vec<Patch>>(studs);
        is::<Vec<Patch>>(sockets);
        is::<Vec<EntryPart>>(parts);
    }
    fn new(size: Point) -> Entry {
        Entry::new(size)
    }
    fn size_facing(it: &Entry, facing: Side) -> Point {
        Entry::size_facing(it, facing)
    }
    fn pieces(it: &Entry, group: &Group, facing: Side, number: usize) -> Vec<Piece> {
        Entry::pieces(it, group, facing, number)
    }
    fn stud_cells(it: &Entry, position: Point, facing: Side) -> Vec<Point> {
        Entry::stud_cells(it, position, facing)
    }
    fn socket_cells(it: &Entry, position: Point, facing: Side) -> Vec<Point> {
        Entry::socket_cells(it, position, facing)
    }
    fn fault(it: &Entry) -> Option<String> {
        Entry::fault(it)
    }
}

mod entry_part {
    use super::*;

    implements!(EntryPart: Clone + Debug + DeserializeOwned + PartialEq + Serialize + Plain);
    fn fields(it: EntryPart) {
        let EntryPart { part, colour, pose, outline, .. } = it;
        is::<String>(part);
        is::<Option<Colour>>(colour);
        is::<Pose>(pose);
        is::<Vec<Outline>>(outline);
    }
    fn new(part: impl Into<String>, colour: Option<Colour>, pose: Pose) -> EntryPart {
        EntryPart::new(part, colour, pose)
    }
}

mod figure {
    use super::*;

    implements!(Figure: Clone + Debug + Default + DeserializeOwned + Eq + PartialEq + Serialize + Plain);
    fn new(cells: impl IntoIterator<Item = (Point, Option<Colour>)>) -> Figure {
        Figure::new(cells)
    }
    fn sloped(it: Figure, is_sloped: bool) -> Figure {
        Figure::sloped(it, is_sloped)
    }
    fn is_sloped(it: &Figure) -> bool {
        Figure::is_sloped(it)
    }
    fn with_front(it: Figure) -> Figure {
        Figure::with_front(it)
    }
    fn has_front(it: &Figure) -> bool {
        Figure::has_front(it)
    }
    fn facing(it: &Figure, side: Side) -> Figure {
        Figure::facing(it, side)
    }
    fn blocks(it: &Figure, position: Point) -> impl Iterator<Item = (Bounds, Option<Colour>)> {
        Figure::blocks(it, position)
    }
    fn size(it: &Figure) -> Point {
        Figure::size(it)
    }
    fn unpainted(it: &Figure) -> Figure {
        Figure::unpainted(it)
    }
}

mod group {
    use super::*;

    implements!(Group: Clone + Debug + PartialEq + Plain);
    fn fields(it: Group) {
        let Group { name, kind, position, size, colour, tags, cuts, figure, .. } = it;
        is::<String>(name);
        is::<Kind>(kind);
        is::<Point>(position);
        is::<Point>(size);
        is::<Colour>(colour);
        is::<Vec<String>>(tags);
        is::<Vec<String>>(cuts);
        is::<Option<Arc<Figure>>>(figure);
    }
    fn new(name: impl Into<String>, kind: Kind, bounds: Bounds, colour: Colour) -> Group {
        Group::new(name, kind, bounds, colour)
    }
    fn bounds(it: &Group) -> Bounds {
        Group::bounds(it)
    }
}

mod kind {
    use super::*;

    implements!(Kind: Clone + Debug + Eq + Hash + PartialEq + Plain);
    fn variants(it: Kind) {
        match it {
            Kind::Volume(value) => is::<Shape>(value),
            Kind::Piece { entry, facing } => {
                is::<String>(entry);
                is::<Side>(facing);
            }
        }
    }
}

mod listing {
    use super::*;

    implements!(Listing: Clone + Debug + PartialEq + Plain);
    fn fields(it: Listing) {
        let Listing { name, classes, colour, entry, .. } = it;
        is::<String>(name);
        is::<Vec<String>>(classes);
        is::<Colour>(colour);
        is::<Arc<Entry>>(entry);
    }
    fn new(name: impl Into<String>, entry: Arc<Entry>) -> Listing {
        Listing::new(name, entry)
    }
}

mod material {
    use super::*;

    implements!(Material: Clone + Debug + From<Colour> + PartialEq + Plain);
    fn fields(it: Material) {
        let Material { name, rgba, texture, .. } = it;
        is::<String>(name);
        is::<[f32; 4]>(rgba);
        is::<Option<Arc<Texture>>>(texture);
    }
    fn new(name: impl Into<String>, rgba: [f32; 4]) -> Material {
        Material::new(name, rgba)
    }
    fn textured(name: impl Into<String>, texture: Arc<Texture>, mean: [u8; 3]) -> Material {
        Material::textured(name, texture, mean)
    }
    fn colour(it: &Material) -> Colour {
        Material::colour(it)
    }
}

mod mesh {
    use super::*;

    implements!(Mesh: Clone + Debug + Default + Plain);
    fn fields(it: Mesh) {
        let Mesh { title, surfaces, parts, .. } = it;
        is::<String>(title);
        is::<Vec<Surface>>(surfaces);
        is::<Vec<Piece>>(parts);
    }
    fn new(title: impl Into<String>, surfaces: Vec<Surface>) -> Mesh {
        Mesh::new(title, surfaces)
    }
    fn triangles(it: &Mesh) -> usize {
        Mesh::triangles(it)
    }
}

fn nearest_name<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    solus_bricks::nearest_name(name, known)
}

mod outline {
    use super::*;

    implements!(Outline: Clone + Debug + DeserializeOwned + PartialEq + Serialize + TryFrom<String, Error = String> + Plain);
    implements!(String: From<Outline>);
    fn solid(it: &Outline) -> &Solid {
        Outline::solid(it)
    }
    fn colour(it: &Outline) -> Option<Colour> {
        Outline::colour(it)
    }
}

mod part {
    use super::*;

    implements!(Part: Clone + Debug + Default + Plain);
    fn fields(it: Part) {
        let Part { name, outline, plain_size, bricklink, rebrickable, components, .. } = it;
        is::<Option<&'static str>>(name);
        is::<Vec<Outline>>(outline);
        is::<Option<Point>>(plain_size);
        is::<Option<&'static str>>(bricklink);
        is::<Option<&'static str>>(rebrickable);
        is::<Vec<(&'static str, Option<Colour>)>>(components);
    }
    fn find(number: &str) -> Option<&'static Part> {
        Part::find(number)
    }
    fn all() -> impl Iterator<Item = (&'static str, &'static Part)> {
        Part::all()
    }
}

mod patch {
    use super::*;

    implements!(Patch: Clone + Copy + Debug + DeserializeOwned + Eq + Ord + PartialEq + PartialOrd + Serialize + Plain);
    fn fields(it: Patch) {
        let Patch { x, z } = it;
        is::<[i32; 2]>(x);
        is::<[i32; 2]>(z);
    }
}

mod piece {
    use super::*;

    implements!(Piece: Clone + Debug + PartialEq + Plain);
    fn fields(it: Piece) {
        let Piece { part, colour, pose, bounds, group, outline, .. } = it;
        is::<String>(part);
        is::<Colour>(colour);
        is::<Pose>(pose);
        is::<Bounds>(bounds);
        is::<usize>(group);
        is::<Vec<Outline>>(outline);
    }
    fn new(part: &str, colour: Colour, pose: Pose, bounds: Bounds, group: usize) -> Piece {
        Piece::new(part, colour, pose, bounds, group)
    }
}

mod place {
    use super::*;

    implements!(Place: Clone + Debug + Default + Display + Eq + Ord + PartialEq + PartialOrd + Plain);
    fn fields(it: Place) {
        let Place { file, line, column, source, .. } = it;
        is::<String>(file);
        is::<usize>(line);
        is::<usize>(column);
        is::<String>(source);
    }
    fn file(file: impl Into<String>) -> Place {
        Place::file(file)
    }
    fn in_text(file: impl Into<String>, text: &str, line: usize, column: usize) -> Place {
        Place::in_text(file, text, line, column)
    }
}

const _: f64 = solus_bricks::PLATE_LDU;

mod point {
    use super::*;

    implements!(Point: Add<Output = Point> + Clone + Copy + Debug + Default + DeserializeOwned + Display + Eq + From<[i32; 3]> + Hash + Index<Axis, Output = i32> + IndexMut<Axis> + Ord + PartialEq + PartialOrd + Serialize + Sub<Output = Point> + Plain);
    implements!([i32; 3]: From<Point>);
    fn fields(it: Point) {
        let Point { x, y, z } = it;
        is::<i32>(x);
        is::<i32>(y);
        is::<i32>(z);
    }
    const fn new(x: i32, y: i32, z: i32) -> Point {
        Point::new(x, y, z)
    }
}

mod pose {
    use super::*;

    implements!(Pose: Clone + Copy + Debug + DeserializeOwned + PartialEq + Serialize + Plain);
    fn fields(it: Pose) {
        let Pose { origin, rotation } = it;
        is::<[f64; 3]>(origin);
        is::<[[f64; 3]; 3]>(rotation);
    }
    const _: Pose = Pose::IDENTITY;
    fn shift(x: f64, y: f64, z: f64) -> Pose {
        Pose::shift(x, y, z)
    }
    fn at(corner: Point) -> Pose {
        Pose::at(corner)
    }
    fn turn(axis: usize, degrees: f64) -> Pose {
        Pose::turn(axis, degrees)
    }
    fn heading(from: Side, to: Side) -> Pose {
        Pose::heading(from, to)
    }
    fn facing(side: Side) -> Pose {
        Pose::facing(side)
    }
    fn compose(it: Pose, inner: Pose) -> Pose {
        Pose::compose(it, inner)
    }
    fn apply(it: Pose, point: [f64; 3]) -> [f64; 3] {
        Pose::apply(it, point)
    }
    fn is_rigid(it: Pose) -> bool {
        Pose::is_rigid(it)
    }
}

mod problem {
    use super::*;

    implements!(Problem: Clone + Debug + Display + Eq + Ord + PartialEq + PartialOrd + std::error::Error + Plain);
    fn fields(it: Problem) {
        let Problem { place, message, hint, .. } = it;
        is::<Option<Box<Place>>>(place);
        is::<String>(message);
        is::<Option<String>>(hint);
    }
    fn new(message: impl Into<String>) -> Problem {
        Problem::new(message)
    }
    fn at(it: Problem, place: impl Into<Option<Place>>) -> Problem {
        Problem::at(it, place)
    }
    fn hint(it: Problem, hint: impl Into<String>) -> Problem {
        Problem::hint(it, hint)
    }
    fn suggest(it: Problem, name: Option<&str>) -> Problem {
        Problem::suggest(it, name)
    }
}

fn read_file(path: &Path) -> Result<Vec<u8>, Problem> {
    solus_bricks::read_file(path)
}

mod shape {
    use super::*;

    implements!(Shape: Clone + Copy + Debug + DeserializeOwned + Display + Eq + FromStr<Err = String> + Hash + PartialEq + Serialize + TryFrom<String, Error = String> + Plain);
    implements!(String: From<Shape>);
    fn variants(it: Shape) {
        match it {
            Shape::Solid => {}
            Shape::Tiled => {}
            Shape::Hollow(value) => is::<i32>(value),
            Shape::Opening => {}
            Shape::Battlements => {}
            Shape::Corbelled => {}
            Shape::GableRoof(value) => is::<Axis>(value),
            Shape::OpenRoof(value) => is::<Axis>(value),
            Shape::Gable(value) => is::<Axis>(value),
            Shape::HipRoof => {}
            Shape::Hull(value) => is::<Side>(value),
            Shape::Gunwale(value) => is::<Side>(value),
            Shape::Figure => {}
            _ => {}
        }
    }
    const _: &[&str] = Shape::NAMES;
    fn least_size(it: Shape) -> Point {
        Shape::least_size(it)
    }
    fn height_for(it: Shape, size: Point) -> Option<i32> {
        Shape::height_for(it, size)
    }
}

mod side {
    use super::*;

    implements!(Side: Clone + Copy + Debug + DeserializeOwned + Eq + Hash + Ord + PartialEq + PartialOrd + Serialize + Plain);
    fn variants(it: Side) {
        match it {
            Side::Front => {}
            Side::Right => {}
            Side::Rear => {}
            Side::Left => {}
        }
    }
    const _: [Side; 4] = Side::ALL;
    fn name(it: Side) -> &'static str {
        Side::name(it)
    }
    fn named(name: &str) -> Option<Side> {
        Side::named(name)
    }
    fn turned(it: Side, quarters: usize) -> Side {
        Side::turned(it, quarters)
    }
    fn axis(it: Side) -> Axis {
        Side::axis(it)
    }
    fn step(it: Side) -> Point {
        Side::step(it)
    }
}

mod sketch {
    use super::*;

    implements!(Sketch: Clone + Debug + Default + PartialEq + Plain);
    fn fields(it: Sketch) {
        let Sketch { model, styles, groups, library, .. } = it;
        is::<String>(model);
        is::<Vec<String>>(styles);
        is::<Vec<Group>>(groups);
        is::<BTreeMap<String, Arc<Entry>>>(library);
    }
    fn fault(it: &Sketch) -> Option<(&str, String)> {
        Sketch::fault(it)
    }
    fn to_json_line(it: &Sketch) -> String {
        Sketch::to_json_line(it)
    }
    fn to_json(it: &Sketch) -> String {
        Sketch::to_json(it)
    }
    fn from_json(file: &str, text: &str) -> Result<Sketch, Problem> {
        Sketch::from_json(file, text)
    }
    fn title(it: &Sketch) -> String {
        Sketch::title(it)
    }
}

mod solid {
    use super::*;

    implements!(Solid: Clone + Debug + PartialEq + Plain);
    fn variants(it: Solid) {
        match it {
            Solid::Prism { axis, span, corners } => {
                is::<Axis>(axis);
                is::<[f32; 2]>(span);
                is::<Vec<[f32; 2]>>(corners);
            }
            Solid::Lathe { axis, centre, profile } => {
                is::<Axis>(axis);
                is::<[f32; 2]>(centre);
                is::<Vec<[f32; 2]>>(profile);
            }
            Solid::Hull(value) => is::<Vec<[f32; 3]>>(value),
            Solid::Studs(value) => is::<Vec<[f32; 3]>>(value),
            _ => {}
        }
    }
}

const _: f64 = solus_bricks::STUD_LDU;

mod surface {
    use super::*;

    implements!(Surface: Clone + Debug + Plain);
    fn fields(it: Surface) {
        let Surface { name, material, positions, normals, uvs, triangles, .. } = it;
        is::<String>(name);
        is::<Arc<Material>>(material);
        is::<Vec<[f32; 3]>>(positions);
        is::<Vec<[f32; 3]>>(normals);
        is::<Vec<[f32; 2]>>(uvs);
        is::<Vec<[u32; 3]>>(triangles);
    }
    fn new(name: impl Into<String>, material: Arc<Material>) -> Surface {
        Surface::new(name, material)
    }
}

mod texture {
    use super::*;

    implements!(Texture: Clone + Debug + Eq + PartialEq + Plain);
    fn new(bytes: Vec<u8>) -> Texture {
        Texture::new(bytes)
    }
    fn bytes(it: &Texture) -> &[u8] {
        Texture::bytes(it)
    }
    fn is_png(it: &Texture) -> bool {
        Texture::is_png(it)
    }
}
