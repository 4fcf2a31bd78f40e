//! The `solus` command. It parses arguments, keeps the limits, calls the library and prints.

mod check;
mod crash;
mod destination;
mod excerpt;
mod forces;
mod guides;
mod inputs;
mod job;
mod judge;
mod limits;
mod list;
mod messages;
mod new;
mod pictures;
mod progress;
mod project;
mod range;
mod realize;
mod sculpting;
mod shopping;
mod sketch;
mod story;
mod summary;
mod tracery;
mod watch;

use clap::{CommandFactory, Parser, Subcommand};
use destination::Destination;
use solus::stages::solver::GROUNDER_STACK;
use solus::{Error, Problem};
use std::process::ExitCode;
use std::thread;

const INTERRUPTED: i32 = 130;

#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Makes LEGO models from a model (what the thing is) and a style (how it looks).
#[derive(Parser)]
#[command(name = "solus", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    limits: limits::Arguments,
    /// Report to standard output as JSON, for scripts
    #[arg(long, global = true, help_heading = "Everywhere")]
    json: bool,
    /// Run again whenever an input file is saved; an open .html page follows
    #[arg(long, global = true, help_heading = "Everywhere")]
    watch: bool,
}

const AFTER_HELP: &str = "\
Examples:
  solus build car --style pirate -o car.png -o car.html -o car.ldr
  solus new villa --from house && solus build villa.lp --watch -o villa.html
  solus sketch house --count
  solus sketch tower --seed 7 | solus realize - -o tower.ldr

Exit status: 0 done, 1 no solution, 2 bad input, 3 a limit was hit";

#[derive(Subcommand)]
enum Command {
    /// Solve a model and its styles into sketches
    Sketch(sketch::Arguments),
    /// Tile a sketch, a mesh or a voxel model into real bricks
    Realize(realize::Arguments),
    /// Sketch and realize in one go
    Build(realize::BuildArguments),
    /// Measure every sketch under each of several styles, and plot them
    Range(range::Arguments),
    /// Design a Gothic window: as a drawing, a smooth mesh or bricks
    Tracery(tracery::Arguments),
    /// Retell a story in a style, as prose or as a storybook pictured in bricks
    Story(story::Arguments),
    /// Look for mistakes and clashes, or judge whether an LDraw model holds together and stands
    Check(check::Arguments),
    /// Show what comes with Solus
    List(list::Arguments),
    /// Start a file of your own from a bundled model or style
    New(new::Arguments),
    /// Print a script that completes solus commands in a shell
    #[command(after_help = "Example:\n  source <(solus completions bash)")]
    Completions { shell: clap_complete::Shell },
}

fn run(Arguments { command, limits, json, watch }: Arguments) -> Result<(), Error> {
    ctrlc::set_handler(|| solus::output::abandon(INTERRUPTED))
        .map_err(|cause| Problem::new(cause.to_string()))?;
    if watch && !watch::is_one_build() {
        return watch::run();
    }
    crash::report_as_error(json)?;
    limits.enforce()?;
    match command {
        Command::Sketch(arguments) => sketch::run(arguments, json),
        Command::Realize(arguments) => realize::run(arguments, json),
        Command::Build(arguments) => realize::build(arguments, json),
        Command::Range(arguments) => range::run(arguments, json),
        Command::Tracery(arguments) => tracery::run(arguments, json),
        Command::Story(arguments) => story::run(arguments, json),
        Command::Check(arguments) => check::run(arguments, json),
        Command::List(arguments) => list::run(arguments, json),
        Command::New(arguments) => new::run(arguments),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "solus", &mut script);
            Destination::standard_output().write_all(&script)
        }
    }
}

fn run_and_report() -> ExitCode {
    let arguments = Arguments::parse();
    let as_json = arguments.json;
    let Err(error) = run(arguments) else { return ExitCode::SUCCESS };
    let error = limits::while_explaining(|| error.explained());
    ExitCode::from(messages::report(&error, as_json))
}

fn main() -> ExitCode {
    // Windows gives the main thread an eighth of the stack that the grounder may need.
    let worker = thread::Builder::new().stack_size(GROUNDER_STACK).spawn(run_and_report);
    match worker {
        Ok(worker) => worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => run_and_report(),
    }
}
