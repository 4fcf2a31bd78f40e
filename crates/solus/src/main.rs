//! The `solus` command: arguments, limits, output files and error display.

mod check;
mod failure;
mod formats;
mod limits;
mod list;
mod new;
mod output;
mod range;
mod realize;
mod rules;
mod sketch;
mod subject;
mod tracery;
mod watch;

use clap::{CommandFactory, Parser, Subcommand};
use std::process::ExitCode;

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
    /// Tile a sketch into real bricks
    Realize(realize::Arguments),
    /// Sketch and realize in one go
    Build(realize::BuildArguments),
    /// Measure every sketch under each of several styles, and plot them
    Range(range::Arguments),
    /// Design a Gothic window: as a drawing, a smooth mesh or bricks
    Tracery(tracery::Arguments),
    /// Look for mistakes and clashes, and write nothing
    Check(check::Arguments),
    /// Show what comes with Solus
    List(list::Arguments),
    /// Start a file of your own from a bundled model or style
    New(new::Arguments),
    /// Print a script that completes solus commands in a shell
    #[command(after_help = "Example:\n  source <(solus completions bash)")]
    Completions { shell: clap_complete::Shell },
}

fn run(Arguments { command, limits, json, watch }: Arguments) -> anyhow::Result<()> {
    output::abandon_on_interrupt()?;
    if watch && !watch::is_one_build() {
        return watch::run();
    }
    limits.enforce()?;
    match command {
        Command::Sketch(arguments) => sketch::run(arguments, json),
        Command::Realize(arguments) => realize::run(arguments, json),
        Command::Build(arguments) => realize::build(arguments, json),
        Command::Range(arguments) => range::run(arguments, json),
        Command::Tracery(arguments) => tracery::run(arguments, json),
        Command::Check(arguments) => check::run(arguments, json),
        Command::List(arguments) => list::run(arguments, json),
        Command::New(arguments) => new::run(arguments),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "solus", &mut script);
            output::Destination::standard_output().write_all(&script)
        }
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let as_json = arguments.json;
    run(arguments).map_or_else(|error| failure::report(&error, as_json), |()| ExitCode::SUCCESS)
}
