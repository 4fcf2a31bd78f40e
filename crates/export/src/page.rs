//! The instructions: one page that needs no network. `page/` has its markup, style and scripts.

use crate::geometry::Geometry;
use crate::geometry::mesh::Mesh;
use crate::render::{Shot, View, render};
use crate::scene::{Scene, is_clear};
use crate::steps::Plan;
use crate::text::markup;
use base64::prelude::{BASE64_STANDARD, Engine};
use glam::Vec3;
use rayon::prelude::*;
use serde_json::{Value, json};
use solus_bricks::{Build, Colour, Part, Piece, Pose};
use std::collections::BTreeMap;

const TEMPLATE: &str = include_str!("page/page.html");
const STYLE: &str = include_str!("page/page.css");
const SCRIPTS: [&str; 4] = [
    include_str!("page/viewer.js"),
    include_str!("page/controls.js"),
    include_str!("page/live.js"),
    include_str!("page/steps.js"),
];

/// How to write the instructions.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Page {
    /// Where the camera starts.
    pub view: View,
    /// The name of a file beside the page, for the page to keep reading while it is open.
    /// [`Page::signal`] gives what to write there.
    pub follows: Option<String>,
}

impl Page {
    /// What tells an open page of a new build: a `version` that differs from the last, or else the
    /// errors that kept it from being built.
    pub fn signal(version: u64, errors: &str) -> String {
        format!("follow({}, {});\n", json!(version.to_string()), json!(errors))
    }
}

/// The build's instructions as one HTML page: a 3D view, the steps with their parts, and the
/// full parts list. It prints as a booklet.
pub fn html(build: &Build, geometry: &Geometry, page: &Page) -> String {
    let (scene, plan) = (Scene::of(build, geometry), Plan::of(build));
    let mut lots: BTreeMap<(Colour, &str), Vec<usize>> = BTreeMap::new();
    for (number, piece) in build.pieces.iter().enumerate() {
        lots.entry((piece.colour, &piece.part)).or_default().push(number);
    }
    let lots: Vec<Vec<usize>> = lots.into_values().collect();
    let rows: String =
        lots.par_iter().map(|lot| row(&build.pieces[lot[0]], lot.len(), geometry)).collect();

    let mut data = model(build, &scene, &plan, &lots);
    data["view"] = json!([page.view.azimuth, page.view.elevation]);
    data["follows"] = json!(page.follows);
    let summary = format!(
        "{} pieces of {} kinds, in {} steps",
        build.pieces.len(),
        lots.len(),
        plan.steps.len()
    );
    let fields = [
        ("title", markup(&build.title)),
        ("summary", summary),
        ("rows", rows),
        ("credit", geometry.credit().map_or(String::new(), |credit| format!("{credit}."))),
        // Nothing in the data can then close its element or open a comment.
        ("data", data.to_string().replace('<', "\\u003c")),
        ("style", STYLE.to_owned()),
        ("script", SCRIPTS.concat()),
    ];
    // One pass, so that a field's own text is never taken for a placeholder.
    let fill = |(at, text): (usize, &'static str)| match fields
        .iter()
        .find(|(name, _)| at % 2 == 1 && *name == text)
    {
        Some((_, value)) => value.as_str(),
        None => text,
    };
    TEMPLATE.split("@@").enumerate().map(fill).collect()
}

/// A row of the parts list, with a small picture.
fn row(piece: &Piece, count: usize, geometry: &Geometry) -> String {
    let (mut alone, mut scene) = (piece.clone(), Scene::new());
    alone.pose = Pose::IDENTITY;
    scene.add_unit(&[alone], geometry, |_| 0);
    let shot = Shot { view: View { azimuth: 55.0, elevation: 28.0 }, width: 96, height: 72 };
    let picture =
        BASE64_STANDARD.encode(render(&scene.with_studs(&[]), &shot, false).picture.to_png());
    let (number, colour) = (markup(&piece.part), piece.colour.name().replace('_', " "));
    let name =
        Part::find(&piece.part).and_then(|part| part.name).map_or(format!("Part {number}"), markup);
    format!(
        "<tr><td><img src=\"data:image/png;base64,{picture}\" alt=\"\" width=\"96\" height=\"72\"></td>\
         <td>{count}</td><td>{name}</td><td>{colour}</td><td>{number}</td></tr>\n"
    )
}

fn packed(numbers: impl IntoIterator<Item = f32>) -> String {
    BASE64_STANDARD.encode(numbers.into_iter().flat_map(f32::to_le_bytes).collect::<Vec<u8>>())
}

fn paint(colour: Colour) -> [f32; 4] {
    let [red, green, blue, _] = colour.rgba().map(|value| f32::from(value) / 255.0);
    [red, green, blue, if is_clear(colour) { 0.55 } else { 1.0 }]
}

fn shape(mesh: &Mesh) -> Value {
    let surfaces = mesh.surfaces.iter().map(|surface| {
        let vertices = surface.positions.iter().zip(&surface.normals).flat_map(|(p, n)| [p.to_array(), n.to_array()]);
        let corners = surface.triangles.as_flattened().iter().map(|&corner| corner as f32);
        json!({ "paint": surface.colour.map(paint), "vertices": packed(vertices.flatten()), "corners": packed(corners) })
    });
    let edges = packed(mesh.edges.as_flattened().iter().flat_map(Vec3::to_array));
    json!({ "surfaces": surfaces.collect::<Vec<_>>(), "edges": edges, "oriented": mesh.is_oriented, "box": [mesh.low.to_array(), mesh.high.to_array()] })
}

/// What the scripts read; `viewer.js` describes it. Pieces are known by their turn in the plan.
fn model(build: &Build, scene: &Scene, plan: &Plan, lots: &[Vec<usize>]) -> Value {
    let (mut turn, mut lot_of) = (vec![0; build.pieces.len()], vec![0; build.pieces.len()]);
    plan.order.iter().enumerate().for_each(|(at, &piece)| turn[piece] = at);
    lots.iter()
        .enumerate()
        .for_each(|(lot, pieces)| pieces.iter().for_each(|&piece| lot_of[turn[piece]] = lot));

    let mut colours: Vec<Colour> = scene.instances.iter().map(|instance| instance.colour).collect();
    colours.sort();
    colours.dedup();
    let mut placed = vec![None; build.pieces.len()];
    let instances = scene.instances.iter().enumerate().flat_map(|(at, instance)| {
        placed[instance.owner] = Some(at);
        let colour = colours.partition_point(|&known| known < instance.colour);
        [instance.mesh, colour, turn[instance.owner]]
            .map(|n| n as f32)
            .into_iter()
            .chain(instance.transform.to_cols_array())
    });
    let instances = packed(instances);
    let studs = scene.studs(&build.pieces).into_iter().flat_map(|stud| {
        let (host, cover) = (
            placed[stud.instance.owner].unwrap_or(0),
            stud.cover.map_or(-1.0, |piece| turn[piece] as f32),
        );
        [host as f32, cover].into_iter().chain(stud.instance.transform.translation.to_array())
    });
    let steps = plan.steps.iter().map(|step| {
        json!({ "from": step.focus.start, "to": step.focus.end, "adds": step.adds, "inHand": step.in_hand, "note": step.note })
    });
    json!({
        "shapes": scene.meshes.iter().map(|(_, mesh)| shape(mesh)).collect::<Vec<_>>(),
        "paints": colours.into_iter().map(paint).collect::<Vec<_>>(),
        "instances": instances,
        "studs": packed(studs),
        "lots": lot_of,
        "steps": steps.collect::<Vec<_>>(),
    })
}
