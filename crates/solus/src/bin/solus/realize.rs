//! `solus realize` and `solus build`.

use crate::destination::Destination;
use crate::guides::Guides;
use crate::job::Job;
use crate::messages::show_notes;
use crate::pictures::{Loads, Marks, Pictures};
use crate::project::ModelArguments;
use crate::{forces, inputs, limits, sculpting};
use solus::{Blueprint, Colour, Error, Options, Origin, PartSet, Problem, Sculpting, Source};
use std::path::{Path, PathBuf};

/// How to realize, and where the result goes.
#[derive(clap::Args)]
pub struct Settings {
    /// A plug-in: one that forbids or penalises placements, or with `build` one for the sketch
    #[arg(long = "with", value_name = "FILE")]
    pub plugins: Vec<PathBuf>,
    /// The plain bricks and plates to use
    #[arg(long, value_name = "SET", default_value = "common")]
    parts: Parts,
    /// Build from the parts in a Rebrickable .csv or BrickLink .xml list where possible, and again
    /// for more lists; a .csv or .xml output then holds what is left to buy
    #[arg(long = "inventory", value_name = "FILE")]
    inventories: Vec<PathBuf>,
    /// Make the shape one colour
    #[arg(long = "color", alias = "colour", value_name = "COLOUR", value_parser = colour)]
    colour: Option<Colour>,
    /// Which design and which layout of bricks to pick
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub seed: u64,
    /// Keep only a shell this many studs thick [default: 2]
    #[arg(long, value_name = "N", num_args = 0..=1, default_missing_value = "2", value_parser = clap::value_parser!(u16).range(1..))]
    hollow: Option<u16>,
    /// Spend pieces to stagger every seam and interlock every corner of a wall
    #[arg(long)]
    interlock: bool,
    /// Trade time for pieces, from 1 (quickest) to 5 (fewest)
    #[arg(
        long,
        value_name = "N",
        default_value_t = Options::default().effort,
        value_parser = clap::value_parser!(u8).range(1..=i64::from(Options::MOST_EFFORT))
    )]
    effort: u8,
    /// Solve with ground rules in place of the propagator, to measure what it saves
    #[arg(long, hide_short_help = true)]
    no_propagator: bool,
    /// Exit with status 1 unless the result is in one piece
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    forces: forces::Settings,
    /// Write to a file, and again for more: .ldr, .mpd, .png, .html (instructions), .glb, .obj, .stl,
    /// .xml (BrickLink) or .csv (Rebrickable) [default: LDraw on standard output]
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,
    #[command(flatten)]
    pub pictures: Pictures,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus realize duck.glb --studs 32 --smooth -o duck.html\n  solus realize knight.vox --join -o knight.html -o knight.xml\n  solus sketch tower | solus realize - -o tower.ldr"
)]
pub struct Arguments {
    /// A sketch (.json, or .lp facts), a mesh (.obj, .stl, .ply, .gltf, .glb), a .vox file or toFill facts; - for standard input
    input: PathBuf,
    /// Write the smooth model of a sketch and not bricks, to .obj, .glb, .stl, .html or .png files
    #[arg(long, requires = "outputs", conflicts_with_all = BRICK_OPTIONS, conflicts_with = "plugins")]
    mesh: bool,
    #[command(flatten)]
    settings: Settings,
    #[command(flatten)]
    sculpting: sculpting::Arguments,
    #[command(flatten)]
    loads: Loads,
}

#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  solus build car --style pirate -o car.png -o car.html\n  solus build house --style my_style.lp --watch -o house.html\n  solus build tree --guide wind --style winter -o tree.png"
)]
pub struct BuildArguments {
    #[command(flatten)]
    model: ModelArguments,
    /// Build the sketch with this key, from `solus range`
    #[arg(long, value_name = "KEY")]
    pick: Option<String>,
    /// Write the smooth model and not bricks, to .obj, .glb, .stl, .html or .png files
    #[arg(long, requires = "outputs", conflicts_with_all = BRICK_OPTIONS)]
    mesh: bool,
    #[command(flatten)]
    settings: Settings,
    #[command(flatten)]
    guides: Guides,
    #[command(flatten)]
    marks: Marks,
}

pub const BRICK_OPTIONS: [&str; 11] = [
    "parts",
    "inventories",
    "colour",
    "hollow",
    "interlock",
    "effort",
    "no_propagator",
    "strict",
    "base",
    "must_stand",
    "no_forces",
];

#[derive(Clone, Copy, clap::ValueEnum)]
enum Parts {
    /// The common sizes, each in the colours that it is made in
    Common,
    /// 1 or 2 wide and 1, 2, 3, 4, 6 or 8 long, in any colour
    Classic,
}

fn colour(name: &str) -> Result<Colour, Problem> {
    Colour::named(name).ok_or_else(|| Problem::new("unknown colour").suggest(Colour::suggest(name)))
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<(), Error> {
    let Arguments { input, mesh, mut settings, sculpting, loads } = arguments;
    settings.pictures.marks = loads.as_marks();
    let job = settings.job(settings.destinations(as_json)?, as_json)?;
    let mut options = settings.options_with_plugins()?;
    let mut blueprint = read_blueprint(&input, &sculpting.sculpting())?;
    sculpting.apply(blueprint.origin(), &mut options)?;
    if mesh {
        job.check_mesh_formats()?;
        settings.pictures.marks.check_need_no_bricks()?;
        return job.write_mesh(&blueprint.mesh()?);
    }
    let job = job.suggesting_join(
        options.join.is_none() && matches!(blueprint.origin(), Origin::Voxels | Origin::Facts),
    );
    if settings.seed != 0 {
        blueprint = blueprint.by_seed(settings.seed)?;
    }
    show_notes(blueprint.notes());
    job.build(options, |options| blueprint.build(options))
}

fn read_blueprint(path: &Path, sculpting: &Sculpting) -> Result<Blueprint, Error> {
    if path != Path::new("-") {
        return Blueprint::read_as(&inputs::files(), path, sculpting);
    }
    // Whatever feeds the pipe may take its time.
    let bytes = limits::while_waiting(inputs::read_standard_input)?;
    Blueprint::parse_as(&inputs::files(), inputs::STANDARD_INPUT, &bytes, sculpting)
}

pub fn build(arguments: BuildArguments, as_json: bool) -> Result<(), Error> {
    let BuildArguments { model, pick, mesh, mut settings, guides, marks } = arguments;
    settings.pictures.marks = marks;
    let job = settings.job(settings.destinations(as_json)?, as_json)?;
    let project = model.project(&settings.plugins, &guides);
    if mesh {
        job.check_mesh_formats()?;
        settings.pictures.marks.check_need_no_bricks()?;
        return job.write_mesh(&match pick {
            Some(key) => project.mesh_by_key(&key)?,
            None => project.mesh_by_seed(settings.seed)?,
        });
    }
    let options = settings.options()?;
    let mut designs = project.open()?;
    show_notes(designs.notes());
    let design = match pick {
        Some(key) => designs.by_key(&key)?,
        None => designs.by_seed(settings.seed)?,
    };
    show_notes(design.notes());
    job.build(options, |options| design.build(options))
}

impl Settings {
    pub fn destinations(&self, as_json: bool) -> Result<Vec<Destination>, Problem> {
        let mut destinations: Vec<Destination> =
            self.outputs.iter().map(Destination::from).collect();
        if as_json && destinations.iter().any(Destination::is_standard_output) {
            let message = "--json reports on standard output, so the model must go to a file";
            return Err(Problem::new(message));
        }
        if !as_json && destinations.is_empty() {
            destinations.push(Destination::standard_output());
        }
        Ok(destinations)
    }

    pub fn job(&self, destinations: Vec<Destination>, as_json: bool) -> Result<Job<'_>, Problem> {
        Job::new(destinations, &self.pictures, self.strict, self.forces, as_json)
    }

    /// The options where there is no sketcher, so that every plug-in is the realizer's.
    pub fn options_with_plugins(&self) -> Result<Options, Problem> {
        let files = inputs::files();
        let plugins = self.plugins.iter().map(|path| Source::read_from(&files, path));
        let mut options = self.options()?;
        options.plugins = plugins.collect::<Result<_, _>>()?;
        Ok(options)
    }

    fn options(&self) -> Result<Options, Problem> {
        let mut options = Options::default();
        options.seed = self.seed;
        options.colour = self.colour;
        options.effort = self.effort;
        options.hollow = self.hollow;
        options.interlock = self.interlock;
        options.forces = !self.forces.no_forces;
        options.base = self.forces.base();
        options.propagator = !self.no_propagator;
        options.parts = match self.parts {
            Parts::Common => PartSet::Common,
            Parts::Classic => PartSet::Classic,
        };
        for path in &self.inventories {
            let (owned, notes) = solus::read_inventory(&*inputs::files(), path)?;
            show_notes(&notes);
            options.inventory.get_or_insert_default().extend(owned.lots());
        }
        Ok(options)
    }
}
