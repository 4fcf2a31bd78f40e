//! Every public item of the released `solus-gothic`.

use super::{Plain, is};
use glam::DVec2;
use solus_bricks::{Colour, Figure, Mesh, Problem};
use solus_gothic::{
    Bend, Contour, Edge, Field, Masonry, Pane, Profile, Role, Setting, Tree, Window,
};
use std::fmt::{Debug, Display};
use std::str::FromStr;

mod bend {
    use super::*;

    implements!(Bend: Clone + Copy + Debug + PartialEq + Plain);
    fn fields(it: Bend) {
        let Bend { centre, radius, sweep, .. } = it;
        is::<DVec2>(centre);
        is::<f64>(radius);
        is::<f64>(sweep);
    }
}

mod contour {
    use super::*;

    implements!(Contour: Clone + Debug + PartialEq + Plain);
    fn edges(it: &Contour) -> &[Edge] {
        Contour::edges(it)
    }
}

mod edge {
    use super::*;

    implements!(Edge: Clone + Copy + Debug + PartialEq + Plain);
    fn fields(it: Edge) {
        let Edge { from, to, bend, .. } = it;
        is::<DVec2>(from);
        is::<DVec2>(to);
        is::<Option<Bend>>(bend);
    }
}

mod field {
    use super::*;

    implements!(Field: Clone + Debug + PartialEq + Plain);
    fn fields(it: Field) {
        let Field { path, role, contour, bars, bar_width, profile, children, panes, .. } = it;
        is::<String>(path);
        is::<Role>(role);
        is::<Contour>(contour);
        is::<Vec<Edge>>(bars);
        is::<f64>(bar_width);
        is::<Option<Profile>>(profile);
        is::<Vec<Field>>(children);
        is::<Vec<Pane>>(panes);
    }
    fn all(it: &Field) -> Vec<&Field> {
        Field::all(it)
    }
}

mod masonry {
    use super::*;

    implements!(Masonry: Clone + Copy + Debug + Plain);
    fn all() -> impl Iterator<Item = Masonry> {
        Masonry::all()
    }
    fn name(it: Masonry) -> &'static str {
        Masonry::name(it)
    }
    fn figure(it: Masonry, arguments: &[String]) -> Result<Figure, Problem> {
        Masonry::figure(it, arguments)
    }
}

mod pane {
    use super::*;

    implements!(Pane: Clone + Debug + PartialEq + Plain);
    fn fields(it: Pane) {
        let Pane { contour, glass, .. } = it;
        is::<Contour>(contour);
        is::<Option<Colour>>(glass);
    }
}

mod profile {
    use super::*;

    implements!(Profile: Clone + Copy + Debug + Eq + PartialEq + Plain);
    fn variants(it: Profile) {
        match it {
            Profile::Chamfer => {}
            Profile::Hollow => {}
            Profile::Roll => {}
            Profile::Keel => {}
            Profile::Square => {}
            _ => {}
        }
    }
}

mod role {
    use super::*;

    implements!(Role: Clone + Copy + Debug + Eq + PartialEq + Plain);
    fn variants(it: Role) {
        match it {
            Role::Structure => {}
            Role::Ornament => {}
        }
    }
}

mod setting {
    use super::*;

    implements!(Setting: Clone + Debug + Display + FromStr<Err = Problem> + Plain);
}

fn tracery_shape(arguments: &[String]) -> Result<Figure, Problem> {
    solus_gothic::tracery_shape(arguments)
}

mod tree {
    use super::*;

    implements!(Tree: Clone + Debug + Default + Plain);
    fn from_json(file: &str, text: &str) -> Result<Tree, Problem> {
        Tree::from_json(file, text)
    }
    fn to_json(it: &Tree) -> String {
        Tree::to_json(it)
    }
    fn new(seed: u64) -> Tree {
        Tree::new(seed)
    }
    fn seed(it: &Tree) -> u64 {
        Tree::seed(it)
    }
    fn choices(it: &Tree) -> impl Iterator<Item = (&str, String)> {
        Tree::choices(it)
    }
}

mod window {
    use super::*;

    implements!(Window: Clone + Debug + Plain);
    fn studs(it: &Window) -> i32 {
        Window::studs(it)
    }
    fn figure(it: &Window, width: i32) -> Result<Figure, Problem> {
        Window::figure(it, width)
    }
    fn mesh(it: &Window, width: f64) -> Mesh {
        Window::mesh(it, width)
    }
    fn paint(it: &Window, width: u32, height: u32) -> Vec<[u8; 3]> {
        Window::paint(it, width, height)
    }
    fn to_svg(it: &Window, span: f64) -> String {
        Window::to_svg(it, span)
    }
    fn new(tree: &Tree, settings: &[Setting]) -> Result<Window, Problem> {
        Window::new(tree, settings)
    }
    fn tree(it: &Window) -> &Tree {
        Window::tree(it)
    }
    fn remarks(it: &Window) -> &[Problem] {
        Window::remarks(it)
    }
    fn outline(it: &Window) -> Contour {
        Window::outline(it)
    }
    fn root(it: &Window) -> &Field {
        Window::root(it)
    }
}
