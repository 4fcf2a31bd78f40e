//! `solus range`.

use crate::destination::print;
use crate::guides::Guides;
use crate::messages::{already_shown, notes_to_json, say, show, show_notes};
use crate::progress::Bar;
use crate::project::setting;
use crate::{inputs, limits, pictures};
use serde_json::json;
use solus::stages::range::{Coverage, Progress, Run, Setup, Shard};
use solus::{Error, ErrorKind, Geometry, Measured, Problem, Study};
use std::path::PathBuf;
use std::time::Instant;

#[derive(clap::Args)]
#[command(after_help = "Examples:
  solus range car --style none --style add_chest --style add_chest+green -o report
  solus range castle --style winter --sample 2000 -o report
  solus range house --shard 1/2 -o one && solus range house --shard 2/2 -o two
  solus range --merge one two -o report")]
pub struct Arguments {
    /// A model file, or the name of a bundled model
    #[arg(required_unless_present = "merge")]
    model: Option<String>,
    /// A style to compare with the others: a file, a bundled name, a+b for a stack, or none
    #[arg(long = "style", value_name = "STYLE", default_value = "none")]
    styles: Vec<String>,
    /// A plug-in, which may add metrics with metric(Name, Value)
    #[arg(long = "with", value_name = "FILE")]
    plugins: Vec<String>,
    /// Set a constant
    #[arg(short = 'c', long = "const", value_name = "NAME=VALUE", value_parser = setting)]
    constants: Vec<(String, String)>,
    /// Studs to a unit of shape rules [default: 1]
    #[arg(long, value_name = "N")]
    scale: Option<f64>,
    /// Measure the real bricks of each sketch, and count them
    #[arg(long)]
    realize: bool,
    /// Measure only this many sketches of each style, drawn close to uniformly
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=100_000))]
    sample: Option<u32>,
    /// Which sample to draw
    #[arg(long, value_name = "N", default_value_t = 0, requires = "sample")]
    seed: u64,
    /// The two metrics of the density plot
    #[arg(long, value_name = "X,Y", default_value = "variance,hue", value_parser = pair)]
    plot: [String; 2],
    /// Do only part I of N, counted from 1, for --merge to join
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,
    /// Join the shards in these folders
    #[arg(long, value_name = "DIR", num_args = 1.., conflicts_with_all =
        ["model", "styles", "plugins", "constants", "scale", "realize", "sample", "seed", "plot", "shard", "guides"])]
    merge: Vec<PathBuf>,
    /// Write no row for each sketch
    #[arg(long)]
    no_csv: bool,
    /// The folder to write the study to
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    #[command(flatten)]
    guides: Guides,
}

fn pair(text: &str) -> Result<[String; 2], String> {
    let (x, y) = text.split_once(',').ok_or("expected two metrics, as in variance,hue")?;
    Ok([x, y].map(|name| name.trim().to_owned()))
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<(), Error> {
    let mut measured = match &arguments.model {
        Some(model) => measure(model, &arguments)?,
        None => {
            Study::merge(&inputs::files(), &arguments.merge, &arguments.output, !arguments.no_csv)?
        }
    };
    limits::prepared();
    let has_pictures = measured.summary().shard().is_none();
    let geometry = if has_pictures { pictures::geometry()? } else { Geometry::simple() };
    show_notes(&measured.save(&geometry)?);

    let summary = measured.summary();
    print(if as_json { summary_with_notes(&summary.to_json()) } else { summary.table() })?;
    summary.caveats().into_iter().for_each(|caveat| show(&Problem::note(caveat)));
    if summary.coverage() == Coverage::CutShort {
        let message = "the time limit cut the study short; what it has is not a fair sample";
        show(&Problem::note(message).hint("raise --time-limit, or use --sample or --shard"));
        return Err(already_shown(ErrorKind::Limit));
    }
    Ok(())
}

/// The stored summary, with one more field if there are notes.
fn summary_with_notes(summary: &str) -> String {
    let notes = notes_to_json();
    match summary.trim_end().strip_suffix('}') {
        Some(fields) if notes != json!([]) => format!("{},\"notes\":{notes}}}", fields.trim_end()),
        _ => summary.trim_end().to_owned(),
    }
}

fn measure(model: &str, arguments: &Arguments) -> Result<Measured, Error> {
    let mut setup = Setup::new(model);
    setup.plugins = arguments.plugins.clone();
    setup.constants = arguments.constants.clone();
    setup.scale = arguments.scale;
    setup.guides = arguments.guides.guides.clone();
    setup.weights = arguments.guides.weights.clone();
    setup.search = arguments.guides.search();
    setup.realize = arguments.realize;
    setup.sample = arguments.sample.map(|size| size as usize);
    setup.seed = arguments.seed;
    setup.plot = arguments.plot.clone();
    let study = Study::open(&inputs::files(), setup, &arguments.styles)?;
    show_notes(study.notes());
    limits::prepared();

    let started = Instant::now();
    let bar = Bar::new();
    let on_progress = |progress: Progress| bar.show_study(progress);
    let mut run = Run::default();
    run.threads = rayon::current_num_threads();
    run.shard = arguments.shard;
    run.deadline = limits::hand_over_deadline();
    run.on_progress = &on_progress;
    let study = study.with_rows(!arguments.no_csv);
    let measured = limits::with_grace(|| study.measure(&arguments.output, &run));
    bar.clear();
    let measured = measured?;
    let count = measured.summary().sketches();
    say(format_args!("measured {count} sketches in {:.2} s", started.elapsed().as_secs_f64()));
    Ok(measured)
}
