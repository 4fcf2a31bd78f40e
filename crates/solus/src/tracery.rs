//! `solus tracery`.

use crate::failure::{say, show};
use crate::formats::FORMATS;
use crate::output::{self, Destination};
use crate::realize::{BRICK_OPTIONS, Job, Settings};
use crate::subject::read_plugins;
use crate::watch;
use anyhow::{Context, Result, bail};
use solus_bricks::{
    Bounds, Colour, Group, Kind, Point, Problem, Shape, Sketch, decode_text, read_file,
};
use solus_export::Picture;
use solus_gothic::{Setting, Tree, Window};
use solus_realizer::Blueprint;
use std::path::{Path, PathBuf};
use std::sync::Arc;

const NAME: &str = "tracery";

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus tracery --seed 7 -o window.png -o window.svg -o window.json\n  solus tracery --replay window.json --set all.foils=round --mesh -o window.glb\n  solus tracery --set outline=rose --width 31 -o rose.html",
    mut_arg("outputs", |it| it.help(
        "Write to a file, and again for more: .svg, .png, .json (the context tree), or a format of \
         bricks, as for `solus build` [default: SVG on standard output, or LDraw with --width]"
    )),
    mut_arg("colour", |it| it.help("The colour of the stone, in bricks [default: tan]")),
    mut_arg("size", |it| it.help("The size of a picture in pixels [default: 900x1200 for a drawing, else 1200x900]")),
    mut_arg("plugins", |it| it.help("A plug-in that forbids or penalises placements of bricks"))
)]
pub struct Arguments {
    /// Fix a choice to a value, a list or a range: lights=4, light.all.glass=red,blue, excess=1..1.5
    #[arg(long = "set", value_name = "PATH=VALUE")]
    wishes: Vec<String>,
    /// Start from the choices in a context tree
    #[arg(long, value_name = "TREE.json", conflicts_with = "seed")]
    replay: Option<PathBuf>,
    /// The width in studs; it makes a .png show bricks [default: enough for the structure]
    #[arg(long, value_name = "STUDS", value_parser = clap::value_parser!(i32).range(5..=128))]
    width: Option<i32>,
    /// The width of an .svg in millimetres
    #[arg(long, value_name = "MM", default_value_t = 200.0, value_parser = span)]
    span: f64,
    /// Write the smooth window and not bricks, to .obj, .glb or .png files
    #[arg(long, requires = "outputs", conflicts_with_all = BRICK_OPTIONS, conflicts_with = "plugins")]
    mesh: bool,
    #[command(flatten)]
    settings: Settings,
}

fn span(text: &str) -> Result<f64, &'static str> {
    let span = text.parse().ok().filter(|span| (10.0..=20_000.0).contains(span));
    span.ok_or("expected a number from 10 to 20000")
}

/// The outputs that need neither bricks nor a mesh.
#[derive(Clone, Copy, PartialEq)]
enum Flat {
    Svg,
    Tree,
    Drawing,
}

struct Outputs {
    flats: Vec<(Destination, Flat)>,
    /// Those of bricks or of the mesh.
    solids: Vec<Destination>,
}

impl Arguments {
    fn outputs(&self, as_json: bool) -> Result<Outputs> {
        let is_solid = self.mesh || self.width.is_some();
        let mut formats = vec![("svg", Some(Flat::Svg)), ("json", Some(Flat::Tree))];
        let solid = FORMATS
            .iter()
            .map(|&(name, _)| (name, (name == "png" && !is_solid).then_some(Flat::Drawing)));
        let at = if is_solid { 0 } else { formats.len() };
        formats.splice(at..at, solid);
        let (mut flats, mut solids) = (Vec::new(), Vec::new());
        for destination in self.settings.destinations(as_json)? {
            match destination.format(&formats)? {
                Some(Flat::Drawing) if self.settings.pictures.has_view() => bail!(
                    destination
                        .problem("a drawing has no --view")
                        .hint("add --mesh, or --width for bricks")
                ),
                Some(flat) => flats.push((destination, flat)),
                None => solids.push(destination),
            }
        }
        Ok(Outputs { flats, solids })
    }

    fn window(&self) -> Result<Window, Problem> {
        let wishes: Vec<Setting> =
            self.wishes.iter().map(|text| text.parse()).collect::<Result<_, _>>()?;
        let tree = self.replay.as_deref().map_or(Ok(Tree::new(self.settings.seed)), read_tree)?;
        let window = Window::new(&tree, &wishes)?;
        window.remarks().iter().for_each(|remark| show("note", remark));
        Ok(window)
    }

    fn flat(&self, window: &Window, format: Flat) -> Result<Vec<u8>> {
        Ok(match format {
            Flat::Svg => window.to_svg(self.span).into(),
            Flat::Tree => window.tree().to_json().into(),
            Flat::Drawing => {
                let (width, height) = self.settings.pictures.size().unwrap_or((900, 1200));
                let picture = Picture::from_pixels(width, window.paint(width, height));
                picture.context("the picture is empty")?.to_png()
            }
        })
    }
}

fn read_tree(path: &Path) -> Result<Tree, Problem> {
    watch::depends_on(path);
    let file = path.display().to_string();
    Tree::from_json(&file, &decode_text(&file, &read_file(path)?)?)
}

fn sketch(window: &Window, width: i32, stone: Option<Colour>) -> Result<Sketch, Problem> {
    let (figure, stone) =
        (window.figure(width)?, stone.or(Colour::named("tan")).unwrap_or_default());
    let bounds = Bounds::new(Point::default(), figure.size());
    let mut group = Group::new("window", Kind::Volume(Shape::Figure), bounds, stone);
    group.figure = Some(Arc::new(figure));
    let mut sketch = Sketch::default();
    (sketch.model, sketch.groups) = (NAME.into(), vec![group]);
    Ok(sketch)
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<()> {
    let Arguments { settings, replay, width, mesh, .. } = &arguments;
    let Outputs { flats, solids } = arguments.outputs(as_json)?;
    let inputs: Vec<PathBuf> = settings.plugins.iter().chain(replay).cloned().collect();
    flats.iter().map(|(to, _)| to).chain(&solids).try_for_each(|to| to.spare(&inputs))?;
    let (window, is_flat) = (arguments.window()?, solids.is_empty());
    let job = Job::writing(solids, settings, as_json)?;
    let mut options = settings.options(read_plugins(&settings.plugins)?);
    if *mesh {
        job.check_mesh_formats()?;
    }
    for (destination, format) in &flats {
        destination.write_all(&arguments.flat(&window, *format)?)?;
    }
    let width = width.unwrap_or_else(|| window.studs());
    if is_flat {
        return report(&window, as_json);
    }
    if *mesh {
        return job.finish_mesh(&window.mesh(width.into()), &inputs);
    }
    let blueprint = Blueprint::from_sketch(&sketch(&window, width, options.colour.take())?)?;
    options.seed = window.tree().seed();
    job.finish(&blueprint, NAME, options, &inputs)
}

fn report(window: &Window, as_json: bool) -> Result<()> {
    let panes = window.root().all().into_iter().flat_map(|field| &field.panes);
    let (panes, choices) =
        (panes.filter(|pane| pane.glass.is_some()).count(), window.tree().choices().count());
    say(format_args!("{panes} {}, {choices} choices", if panes == 1 { "pane" } else { "panes" }));
    match as_json {
        true => output::print(serde_json::json!({ "panes": panes, "choices": choices })),
        false => Ok(()),
    }
}
