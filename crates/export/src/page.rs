//! The instructions: one page that needs no network. `page/` has its markup, style and scripts.

mod smooth;

pub use smooth::mesh_html;

use crate::geometry::Geometry;
use crate::geometry::mesh::{Mesh, Surface};
use crate::loads::{BANDS, Band, CAPTION};
use crate::render::{Shot, View, render};
use crate::scene::Scene;
use crate::steps::{Plan, Step};
use crate::text::markup;
use base64::prelude::{BASE64_STANDARD, Engine};
use glam::{DVec2, Vec3};
use rayon::prelude::*;
use serde_json::{Value, json};
use solus_bricks::{Bounds, Build, Colour, Part, Piece, Pose, srgb, words};
use std::collections::BTreeMap;

const TEMPLATE: &str = include_str!("page/page.html");
const STYLE: &str = include_str!("page/page.css");
const LIVE: &str = include_str!("page/live.js");
const VIEWER: &str = include_str!("page/viewer.js");
const CONTROLS: &str = include_str!("page/controls.js");
const SCRIPTS: [&str; 6] = [
    VIEWER,
    CONTROLS,
    LIVE,
    include_str!("page/drawing.js"),
    include_str!("page/booklet.js"),
    include_str!("page/steps.js"),
];
/// The picture of a part in the list.
const THUMBNAIL: Shot =
    Shot { view: View { azimuth: 55.0, elevation: 28.0 }, width: 96, height: 72 };
/// The opacity of glass in the 3D view.
const GLASS_OPACITY: f32 = 0.55;

/// How to write the instructions.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Page {
    /// Where the camera starts.
    pub view: View,
    /// The name of a file beside the page, for the page to keep reading while it is open.
    /// [`Page::signal`] gives what to write there.
    pub follows: Option<String>,
    /// The load of each piece. If there are any, the page has a switch that colours pieces by them.
    pub loads: Vec<f64>,
    /// Whether that switch starts on.
    pub shows_loads: bool,
}

impl Page {
    /// The markup that makes any other page follow the signal in a file beside it.
    #[doc(hidden)]
    pub fn follower(file: &str) -> String {
        let file = json!(file).to_string().replace('<', "\\u003c");
        let call =
            format!("keepFollowing({file}, document.getElementById(\"errors\"), () => {{}});");
        format!("<pre id=\"errors\" hidden></pre>\n<script>\n{LIVE}{call}\n</script>")
    }

    /// What tells an open page of a new build: a `version` that differs from the last, or else the
    /// errors that kept it from being built.
    pub fn signal(version: u64, errors: &str) -> String {
        format!("follow({}, {});\n", json!(version.to_string()), json!(errors))
    }
}

/// The build's instructions as one HTML page: a 3D view, the steps with their parts, and the
/// full parts list. It prints as a booklet.
pub fn html(build: &Build, geometry: &Geometry, page: &Page) -> String {
    let scene = Scene::of(build, geometry);
    let plan = Plan::of(build);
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
    data["loads"] = json!((!page.loads.is_empty()).then(|| {
        let paints = BANDS.each_ref().map(|band| band.rgb.map(srgb::from_byte));
        let bands = plan.order.iter().map(|&piece| Band::number(&page.loads, piece));
        json!({ "paints": paints.map(|[r, g, b]| [r, g, b, 1.0]), "bands": Vec::from_iter(bands) })
    }));
    let summary = format!(
        "{} pieces of {} kinds, in {} steps",
        build.pieces.len(),
        lots.len(),
        plan.steps.len()
    );
    let [switch, legend] = load_controls(page);
    let fields = [
        ("title", markup(&build.title)),
        ("summary", summary),
        ("switch", switch),
        ("legend", legend),
        ("rows", rows),
        ("credit", credit(geometry)),
        ("data", embedded(&data)),
        ("style", STYLE.to_owned()),
        ("script", SCRIPTS.concat()),
    ];
    words::filled(TEMPLATE, &fields)
}

fn credit(geometry: &Geometry) -> String {
    geometry.credit().map_or(String::new(), |credit| format!("{credit}."))
}

/// Data in which nothing can close its element or open a comment.
fn embedded(data: &Value) -> String {
    data.to_string().replace('<', "\\u003c")
}

/// The switch that colours pieces by load, and the legend of those colours.
fn load_controls(page: &Page) -> [String; 2] {
    if page.loads.is_empty() {
        return Default::default();
    }
    let state = if page.shows_loads { " checked" } else { "" };
    let swatches = BANDS.each_ref().map(|Band { rgb: [red, green, blue], label, .. }| {
        format!("<span><i style=\"background: rgb({red} {green} {blue})\"></i>{label}</span>")
    });
    [
        format!(
            "<label><input id=\"shows-loads\" type=\"checkbox\"{state}> Colour by load</label>"
        ),
        format!("<p class=\"legend\"><span>{CAPTION}</span>{}</p>", swatches.concat()),
    ]
}

/// How far the pieces of each step are from the middle of the assembly in hand, in studs along x and z.
fn offsets(build: &Build, plan: &Plan) -> Vec<[f32; 2]> {
    let mut sums = vec![DVec2::ZERO];
    for &piece in &plan.order {
        let Bounds { low, high } = build.pieces[piece].bounds;
        let middle = DVec2::new(f64::from(low.x + high.x), f64::from(low.z + high.z)) / 2.0;
        sums.push(sums[sums.len() - 1] + middle);
    }
    let mean = |from: usize, to: usize| (sums[to] - sums[from]) / (to - from) as f64;
    let offset = |Step { focus, in_hand, .. }: &Step| {
        (mean(focus.start, focus.end) - mean(*in_hand, focus.end)).round().as_vec2().to_array()
    };
    plan.steps.iter().map(offset).collect()
}

/// A row of the parts list, with a small picture.
fn row(piece: &Piece, count: usize, geometry: &Geometry) -> String {
    let mut alone = piece.clone();
    let mut scene = Scene::new();
    alone.pose = Pose::IDENTITY;
    scene.add_unit(&[alone], geometry, |_| 0);
    let Shot { width, height, .. } = THUMBNAIL;
    let picture =
        BASE64_STANDARD.encode(render(&scene.with_studs(&[]), &THUMBNAIL, false).picture.to_png());
    let number = markup(&piece.part);
    let colour = piece.colour.name().replace('_', " ");
    let name =
        Part::find(&piece.part).and_then(|part| part.name).map_or(format!("Part {number}"), markup);
    format!(
        "<tr><td><img src=\"data:image/png;base64,{picture}\" alt=\"\" \
         width=\"{width}\" height=\"{height}\"></td>\
         <td>{count}</td><td>{name}</td><td>{colour}</td><td>{number}</td></tr>\n"
    )
}

fn packed(numbers: impl IntoIterator<Item = f32>) -> String {
    BASE64_STANDARD.encode(numbers.into_iter().flat_map(f32::to_le_bytes).collect::<Vec<u8>>())
}

fn paint(colour: Colour) -> [f32; 4] {
    let [red, green, blue, _] = colour.rgba().map(srgb::from_byte);
    [red, green, blue, if colour.is_glass() { GLASS_OPACITY } else { 1.0 }]
}

fn shape(mesh: &Mesh) -> Value {
    let surface = |surface: &Surface| {
        let vertices = surface.positions.iter().zip(&surface.normals);
        let numbers =
            vertices.flat_map(|(position, normal)| [position, normal]).flat_map(Vec3::to_array);
        let corners = surface.triangles.as_flattened().iter().map(|&corner| corner as f32);
        json!({
            "paint": surface.colour.map(paint),
            "vertices": packed(numbers),
            "corners": packed(corners),
        })
    };
    json!({
        "surfaces": Vec::from_iter(mesh.surfaces.iter().map(surface)),
        "edges": packed(mesh.edges.as_flattened().iter().flat_map(Vec3::to_array)),
        "oriented": mesh.is_oriented,
        "box": [mesh.low.to_array(), mesh.high.to_array()],
    })
}

/// What the scripts read; `viewer.js` describes it. Pieces are known by their turn in the plan.
fn model(build: &Build, scene: &Scene, plan: &Plan, lots: &[Vec<usize>]) -> Value {
    let mut turn = vec![0; build.pieces.len()];
    let mut lot_of = vec![0; build.pieces.len()];
    for (at, &piece) in plan.order.iter().enumerate() {
        turn[piece] = at;
    }
    for (lot, pieces) in lots.iter().enumerate() {
        pieces.iter().for_each(|&piece| lot_of[turn[piece]] = lot);
    }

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
        let host = placed[stud.instance.owner].unwrap_or(0);
        let cover = stud.cover.map_or(-1.0, |piece| turn[piece] as f32);
        [host as f32, cover].into_iter().chain(stud.instance.transform.translation.to_array())
    });
    let steps = plan.steps.iter().zip(offsets(build, plan)).map(|(step, offset)| {
        json!({
            "from": step.focus.start,
            "to": step.focus.end,
            "adds": step.adds,
            "inHand": step.in_hand,
            "below": step.is_from_below.then_some(offset),
            "note": step.note,
        })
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
