//! `solus tracery`.

use crate::destination::{Destination, print};
use crate::inputs;
use crate::messages::{say, show};
use crate::realize::{BRICK_OPTIONS, Settings};
use solus::stages::bricks::words::counted;
use solus::{Built, Error, Export, Format, Presentation, Problem, Tracery};
use std::path::PathBuf;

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
    #[arg(long, value_name = "MM", default_value_t = Presentation::default().span, value_parser = span)]
    span: f64,
    /// Allow in an .svg for a cutter that takes away this many millimetres
    #[arg(long, value_name = "MM", default_value_t = 0.0, value_parser = kerf)]
    kerf: f64,
    /// Write the smooth window and not bricks, to .obj, .glb, .stl, .html or .png files
    #[arg(long, requires = "outputs", conflicts_with_all = BRICK_OPTIONS, conflicts_with = "plugins")]
    mesh: bool,
    #[command(flatten)]
    settings: Settings,
}

fn span(text: &str) -> Result<f64, &'static str> {
    let span = text.parse().ok().filter(|span| (10.0..=20_000.0).contains(span));
    span.ok_or("expected a number from 10 to 20000")
}

fn kerf(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|kerf| (0.0..=10.0).contains(kerf))
        .ok_or("expected a number from 0 to 10")
}

struct Outputs {
    /// Those that need neither bricks nor a mesh.
    flats: Vec<(Destination, Format)>,
    solids: Vec<Destination>,
}

impl Arguments {
    fn outputs(&self, as_json: bool) -> Result<Outputs, Problem> {
        const ALWAYS_FLAT: &[Format] = &[Format::Svg, Format::Json];
        let is_solid = self.mesh || self.width.is_some();
        // Standard output takes the first format.
        let formats = match is_solid {
            true => [Built::FORMATS, ALWAYS_FLAT].concat(),
            false => [ALWAYS_FLAT, Built::FORMATS].concat(),
        };
        let mut outputs = Outputs { flats: Vec::new(), solids: Vec::new() };
        for destination in self.settings.destinations(as_json)? {
            let format = destination.format(&formats)?;
            let is_drawing = format == Format::Png && !is_solid;
            if is_drawing && self.settings.pictures.has_view() {
                let problem = destination.problem("a drawing has no --view");
                return Err(problem.hint("add --mesh, or --width for bricks"));
            }
            match is_drawing || ALWAYS_FLAT.contains(&format) {
                true => outputs.flats.push((destination, format)),
                false => outputs.solids.push(destination),
            }
        }
        Ok(outputs)
    }

    fn tracery(&self) -> Result<Tracery, Error> {
        let wishes: Vec<&str> = self.wishes.iter().map(String::as_str).collect();
        match &self.replay {
            Some(tree) => Tracery::replay(&inputs::files(), tree, &wishes),
            None => Tracery::by_seed(self.settings.seed, &wishes),
        }
    }
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<(), Error> {
    let Arguments { settings, width, mesh, .. } = &arguments;
    let Outputs { flats, solids } = arguments.outputs(as_json)?;
    let tracery = arguments.tracery()?;
    let options = settings.options_with_plugins()?;
    flats.iter().map(|(to, _)| to).chain(&solids).try_for_each(Destination::spare_inputs)?;
    tracery.notes().iter().for_each(show);
    let is_flat = solids.is_empty();
    let job = settings.job(solids, as_json)?;
    if *mesh {
        job.check_mesh_formats()?;
    }
    let mut looks = settings.pictures.presentation(false)?;
    (looks.span, looks.kerf) = (arguments.span, arguments.kerf);
    if looks.kerf > 0.0 && flats.iter().all(|(_, format)| *format != Format::Svg) {
        show(&Problem::note("--kerf has no effect, since no output is an .svg"));
    }
    for (destination, format) in &flats {
        let exported = tracery.export_as(*format, &looks)?;
        exported.notes.iter().for_each(show);
        destination.write_all(&exported.bytes)?;
    }
    if is_flat {
        report(&tracery, as_json)
    } else if *mesh {
        job.write_mesh(&tracery.mesh(*width))
    } else {
        job.build(options, |options| tracery.build(*width, options))
    }
}

fn report(tracery: &Tracery, as_json: bool) -> Result<(), Error> {
    let window = tracery.window();
    let panes = window.root().all().into_iter().flat_map(|field| &field.panes);
    let panes = panes.filter(|pane| pane.glass.is_some()).count();
    let choices = window.tree().choices().count();
    say(format_args!("{}, {choices} choices", counted(panes, "pane")));
    if as_json { print(serde_json::json!({ "panes": panes, "choices": choices })) } else { Ok(()) }
}
