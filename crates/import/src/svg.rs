//! The lines of an SVG drawing.

use crate::lookup::find_file;
use crate::xml;
use glam::{DAffine2, DVec2};
use roxmltree::{Attribute, Node};
use solus_bricks::words::quoted;
use solus_bricks::{Files, Place, Problem};
use std::collections::BTreeSet;
use std::path::Path;
use svgtypes::{Length, PointsParser, SimplePathSegment, SimplifyingPathParser, Transform};

/// The straight pieces that stand for one Bézier curve.
const PIECES: usize = 12;
const LARGEST: f64 = 1e9;
/// Elements that only group others.
const GROUPS: [&str; 4] = ["svg", "g", "a", "switch"];
/// Elements that show, and are no line.
const SKIPPED: [&str; 6] = ["rect", "circle", "ellipse", "text", "image", "use"];

/// The paths, lines, polylines and polygons that an SVG file shows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Drawing {
    /// A polyline for each subpath, in the file's units but with y upward.
    pub polylines: Vec<Vec<DVec2>>,
    /// What was skipped.
    pub notes: Vec<Problem>,
}

struct Reader<'a> {
    file: String,
    text: &'a str,
    polylines: Vec<Vec<DVec2>>,
    skipped: BTreeSet<&'static str>,
    first_skipped: Option<Place>,
}

/// Reads the lines of an SVG file, under their transforms.
pub fn read_svg(files: &dyn Files, path: &Path) -> Result<Drawing, Problem> {
    find_file(files, path)?;
    let text = files.read_text(path)?;
    let mut reader = Reader {
        file: path.display().to_string(),
        text: &text,
        polylines: Vec::new(),
        skipped: BTreeSet::new(),
        first_skipped: None,
    };
    let document = xml::parse(&reader.file, &text, "SVG")?;
    let root = document.root_element();
    if root.tag_name().name() != "svg" {
        return Err(Problem::new("this is not an SVG drawing").at(reader.place_of(root)));
    }
    reader.read(root, DAffine2::from_scale(DVec2::new(1.0, -1.0)))?;
    let note = |place: Place| {
        let note = Problem::note(format!("skipped {}", quoted(&reader.skipped, "and")));
        note.hint("convert what you need to paths").at(place)
    };
    let notes = Vec::from_iter(reader.first_skipped.clone().map(note));
    Ok(Drawing { polylines: reader.polylines, notes })
}

impl<'a> Reader<'a> {
    fn read(&mut self, node: Node, mut transform: DAffine2) -> Result<(), Problem> {
        let name = node.tag_name().name();
        if is_hidden(node) {
            return Ok(());
        }
        if let Some(own) = node.attribute_node("transform") {
            let Transform { a, b, c, d, e, f } =
                own.value().parse().map_err(|cause| self.refuse(own, cause))?;
            transform *= DAffine2::from_cols_array(&[a, b, c, d, e, f]);
        }
        if GROUPS.contains(&name) {
            let mut children = node.children().filter(Node::is_element);
            return children.try_for_each(|child| self.read(child, transform));
        }
        if let Some(kind) = SKIPPED.into_iter().find(|&kind| kind == name) {
            self.skipped.insert(kind);
            self.first_skipped = self.first_skipped.take().or_else(|| Some(self.place_of(node)));
        }
        for mut polyline in self.polylines_of(node)?.into_iter().filter(|it| it.len() > 1) {
            polyline.iter_mut().for_each(|point| *point = transform.transform_point2(*point));
            if !polyline.iter().all(|point| point.abs().cmple(DVec2::splat(LARGEST)).all()) {
                let problem = Problem::new(format!("a coordinate is larger than {LARGEST}"));
                return Err(problem.at(self.place_of(node)));
            }
            self.polylines.push(polyline);
        }
        Ok(())
    }

    fn polylines_of(&self, node: Node) -> Result<Vec<Vec<DVec2>>, Problem> {
        let length = |name: &str| match node.attribute_node(name) {
            Some(it) => it.value().parse().map_err(|cause| self.refuse(it, cause)),
            None => Ok(Length::zero()),
        };
        let point = |x: &str, y: &str| Ok(DVec2::new(length(x)?.number, length(y)?.number));
        let listed = || PointsParser::from(node.attribute("points").unwrap_or_default());
        Ok(match (node.tag_name().name(), node.attribute_node("d")) {
            ("path", Some(data)) => subpaths(data.value()).map_err(|it| self.refuse(data, it))?,
            ("line", _) => {
                let ends: [Result<_, Problem>; 2] = [point("x1", "y1"), point("x2", "y2")];
                vec![ends.into_iter().collect::<Result<_, _>>()?]
            }
            ("polyline", _) => vec![listed().map(DVec2::from).collect()],
            ("polygon", _) => vec![listed().chain(listed().take(1)).map(DVec2::from).collect()],
            _ => Vec::new(),
        })
    }

    fn refuse(&self, attribute: Attribute, cause: svgtypes::Error) -> Problem {
        Problem::new(format!("`{}` is not valid: {cause}", attribute.name())).at(Place::of_bytes(
            &self.file,
            self.text,
            attribute.range(),
        ))
    }

    /// That of its name.
    fn place_of(&self, node: Node) -> Place {
        let start = node.range().start + 1;
        Place::of_bytes(&self.file, self.text, start..start)
    }
}

fn is_hidden(node: Node) -> bool {
    let style = node.attribute("style").unwrap_or_default().replace(' ', "");
    node.attribute("display") == Some("none") || style.contains("display:none")
}

fn subpaths(data: &str) -> Result<Vec<Vec<DVec2>>, svgtypes::Error> {
    // An arc is cut into more curves the larger it is.
    for segment in svgtypes::PathParser::from(data) {
        if let svgtypes::PathSegment::EllipticalArc { rx, ry, x, y, .. } = segment?
            && ![rx, ry, x, y].iter().all(|number| number.abs() <= LARGEST)
        {
            return Err(svgtypes::Error::InvalidValue);
        }
    }
    let mut all = Vec::new();
    let mut current: Vec<DVec2> = Vec::new();
    for segment in SimplifyingPathParser::from(data) {
        let from = current.last().copied().unwrap_or_default();
        match segment? {
            SimplePathSegment::MoveTo { x, y } => {
                all.push(std::mem::replace(&mut current, vec![DVec2::new(x, y)]));
            }
            SimplePathSegment::LineTo { x, y } => current.push(DVec2::new(x, y)),
            SimplePathSegment::Quadratic { x1, y1, x, y } => {
                current.extend(bezier([from, DVec2::new(x1, y1), DVec2::new(x, y)]));
            }
            SimplePathSegment::CurveTo { x1, y1, x2, y2, x, y } => {
                let [first, second] = [DVec2::new(x1, y1), DVec2::new(x2, y2)];
                current.extend(bezier([from, first, second, DVec2::new(x, y)]));
            }
            SimplePathSegment::ClosePath => current.extend(current.first().copied()),
        }
    }
    all.push(current);
    Ok(all)
}

/// Points after the first along a Bézier curve, by de Casteljau's construction.
fn bezier<const N: usize>(controls: [DVec2; N]) -> impl Iterator<Item = DVec2> {
    (1..=PIECES).map(move |piece| {
        let mut points = controls;
        for left in (1..N).rev() {
            for at in 0..left {
                points[at] = points[at].lerp(points[at + 1], piece as f64 / PIECES as f64);
            }
        }
        points[0]
    })
}
