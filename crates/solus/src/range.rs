//! `solus range`.

mod folder;
mod progress;
mod subjects;

use crate::failure::{Failure, Status, say, show};
use crate::subject::{failure_of, setting};
use crate::{formats, limits, output, realize};
use anyhow::{Result, bail};
use folder::{Folder, ROWS, SUMMARY};
use progress::Bar;
use solus_bricks::{Problem, decode_text, read_file};
use solus_range::{Coverage, Error, Merger, Run, Setup, Shard, Study, Summary};
use std::io::Write;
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
        ["model", "styles", "plugins", "constants", "scale", "realize", "sample", "seed", "plot", "shard"])]
    merge: Vec<PathBuf>,
    /// Write no row for each sketch
    #[arg(long)]
    no_csv: bool,
    /// The folder to write the study to
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
}

fn pair(text: &str) -> Result<[String; 2], String> {
    let (x, y) = text.split_once(',').ok_or("expected two metrics, as in variance,hue")?;
    Ok([x, y].map(|name| name.trim().to_owned()))
}

pub fn run(arguments: Arguments, as_json: bool) -> Result<()> {
    let (study, summary, folder) = match &arguments.model {
        Some(model) => measure(model, &arguments)?,
        None => merge(&arguments)?,
    };
    finish(study, &summary, &folder)?;
    output::print(if as_json { summary.to_json().trim_end().to_owned() } else { summary.table() })?;
    summary.caveats().into_iter().for_each(|caveat| show("note", &Problem::new(caveat)));
    if summary.coverage() == Coverage::CutShort {
        let problem =
            Problem::new("the time limit cut the study short; what it has is not a fair sample");
        show("note", &problem.hint("raise --time-limit, or use --sample or --shard"));
        bail!(Failure { status: Status::Limit, problems: Vec::new() });
    }
    Ok(())
}

fn measure(model: &str, arguments: &Arguments) -> Result<(Study, Summary, Folder)> {
    let mut setup = Setup::new(model);
    (setup.plugins, setup.constants) = (arguments.plugins.clone(), arguments.constants.clone());
    (setup.sample, setup.seed) = (arguments.sample.map(|size| size as usize), arguments.seed);
    (setup.realize, setup.plot) = (arguments.realize, arguments.plot.clone());
    setup.scale = arguments.scale;
    let (mut study, inputs) = subjects::open(setup, &arguments.styles)?;
    let folder = Folder::create(&arguments.output, inputs)?;

    let (bar, started) = (Bar::new(), Instant::now());
    let on_progress = |progress: solus_range::Progress| bar.update(progress);
    let mut run = Run::default();
    (run.threads, run.shard, run.on_progress) =
        (rayon::current_num_threads(), arguments.shard, &on_progress);
    (run.deadline, run.scratch) = (limits::hand_over_deadline(), arguments.output.clone());
    let mut measure = |rows: Option<&mut dyn Write>| {
        let summary = limits::with_grace(|| study.run(&run, rows));
        bar.clear();
        summary.map_err(explained)
    };
    let summary = if arguments.no_csv {
        measure(None)
    } else {
        folder.file(ROWS)?.write(|out| measure(Some(out)))
    }?;
    say(format_args!(
        "measured {} sketches in {:.2} s",
        summary.sketches(),
        started.elapsed().as_secs_f64()
    ));
    Ok((study, summary, folder))
}

fn merge(arguments: &Arguments) -> Result<(Study, Summary, Folder)> {
    let (mut merger, mut shard_files) = (Merger::default(), Vec::new());
    for path in &arguments.merge {
        let file = if path.is_dir() { path.join(SUMMARY) } else { path.clone() };
        let (name, rows) = (file.display().to_string(), file.with_file_name(ROWS));
        let mut summary = Summary::from_json(&name, &decode_text(&name, &read_file(&file)?)?)?;
        if arguments.no_csv {
            summary.forget_rows();
        }
        merger.add(&name, summary, rows.clone())?;
        shard_files.extend([file, rows]);
    }
    let summary = merger.summary()?;
    // The pictures need the sketches, and so the files that the shards read.
    let (study, inputs) = subjects::open(
        summary.setup().clone(),
        &Vec::from_iter(summary.styles().map(String::from)),
    )?;
    if study.setup() != summary.setup() {
        bail!(
            Problem::new("the model, a style or a plug-in has changed since the shards were made")
                .hint("merge in the folder where the shards were started, with the same files")
        );
    }
    let folder = Folder::create(&arguments.output, [inputs, shard_files].concat())?;
    if summary.has_rows() {
        folder.file(ROWS)?.write(|out| merger.write_rows(out).map_err(explained))?;
    }
    Ok((study, summary, folder))
}

/// The summary goes last, so that a folder with a new summary is whole.
fn finish(mut study: Study, summary: &Summary, folder: &Folder) -> Result<()> {
    if summary.shard().is_none() {
        for (name, text) in study.report(summary, &formats::geometry()?).map_err(explained)? {
            folder.file(&name)?.write_all(text.as_bytes())?;
        }
    }
    folder.remove_stale(summary);
    folder.file(SUMMARY)?.write_all(summary.to_json().as_bytes())
}

fn explained(error: Error) -> anyhow::Error {
    match error {
        Error::Input(problem) => problem.into(),
        Error::Sketcher(error) => failure_of(error).into(),
        Error::Realizer(error) => realize::failure_to_realize(error).into(),
        Error::Output(error) => error.into(),
        other => other.into(),
    }
}
