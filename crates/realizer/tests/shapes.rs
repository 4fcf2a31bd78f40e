//! The facts of `Shape` against the encoding's, for every shape.

use solus_bricks::{Axis, Bounds, Point, Shape};
use solus_solver::{Control, Flow, Symbol};
use std::collections::BTreeSet;

/// Every shape that the language names, with each argument that it takes.
fn every_shape() -> Vec<Shape> {
    let arguments = ["", "(1)", "(2)", "(x)", "(z)", "(front)", "(right)", "(rear)", "(left)"];
    let mut shapes = Vec::new();
    for name in Shape::NAMES {
        let known = shapes.len();
        for text in arguments.map(|argument| format!("{name}{argument}")) {
            if let Ok(shape) = text.parse::<Shape>() {
                assert_eq!(shape.to_string(), text);
                shapes.push(shape);
            }
        }
        assert!(shapes.len() > known, "no argument here suits `{name}`");
    }
    shapes
}

/// The cells of `material/2`, unless the encoding refuses the size.
fn encoded_material(shape: Shape, size: Point) -> Option<BTreeSet<Point>> {
    let encoding = solus_bundled::files("asp/placement").find(|file| file.name == "shapes");
    let Point { x, y, z } = size;
    let mut control = Control::new(&[]).unwrap();
    control.add(encoding.unwrap().text).unwrap();
    let facts = format!(
        "hasBox(g). boxKind(g, volume({shape})). sized(g, x, {x}; g, y, {y}; g, z, {z}).
         side(front, x, high, z; rear, x, low, z; right, z, high, x; left, z, low, x)."
    );
    control.add(&facts).unwrap();
    if shape.height_for(size).is_some() {
        control.add(&format!("pitched(g, {shape}).")).unwrap();
    }
    control.ground().unwrap();
    let atoms = control.atoms("material", 2);
    let is_allowed = control.solve(&[], |_| Flow::Break(())).unwrap().satisfiable;
    let boxes = atoms.iter().map(|atom| box_of(atom.symbol.arguments()[1], size));
    is_allowed.then(|| boxes.flat_map(Bounds::cells).collect())
}

fn box_of(term: Symbol, size: Point) -> Bounds {
    let mut bounds = Bounds::new(Point::default(), size);
    for (axis, span) in Axis::ALL.into_iter().zip(&term.arguments()[1..]) {
        let edge = |term: Symbol| match term.parts() {
            ("fromLow", [cells]) => cells.as_number().unwrap(),
            ("fromHigh", [cells]) => size[axis] - cells.as_number().unwrap(),
            _ => panic!("`{term}` is no edge"),
        };
        if let &[low, high] = span.arguments() {
            bounds.low[axis] = edge(low);
            bounds.high[axis] = edge(high);
        }
    }
    bounds
}

#[test]
fn material_is_that_of_the_encoding() {
    let sides = [1, 2, 3, 4, 7, 10];
    // The encoding asks `Shape` itself for the material of one that has a contour.
    for shape in every_shape().into_iter().filter(|shape| shape.contour().is_none()) {
        let mut compared = 0;
        for footprint in sides.into_iter().flat_map(|x| sides.map(|z| Point::new(x, 0, z))) {
            let size = Point { y: shape.height_for(footprint).unwrap_or(4), ..footprint };
            let mut cells: Vec<Point> = shape.material(size).flat_map(Bounds::cells).collect();
            cells.sort();
            assert!(cells.iter().all(|&cell| Bounds::new(Point::default(), size).contains(cell)));
            if let Some(encoded) = encoded_material(shape, size) {
                assert_eq!(cells, Vec::from_iter(encoded), "{shape} of {size}");
                assert_eq!(shape.least_size().x.max(size.x), size.x, "{shape} of {size}");
                assert_eq!(shape.least_size().z.max(size.z), size.z, "{shape} of {size}");
                compared += 1;
            }
        }
        assert!(compared >= 9, "the encoding allows {shape} in only {compared} sizes");
    }
}

#[test]
fn the_shape_of_a_figure_has_no_material() {
    let size = Point::new(3, 3, 3);
    assert_eq!(Shape::Figure.material(size).count(), 0);
    assert_eq!(encoded_material(Shape::Figure, size), Some(BTreeSet::new()));
}
