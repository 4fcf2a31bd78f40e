//! The `solus` command: arguments, limits, output files and error display.

mod failure;
mod limits;
mod list;
mod output;
mod realize;
mod sketch;

use clap::{Parser, Subcommand};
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
}

const AFTER_HELP: &str = "\
Examples:
  solus build car --style pirate -o car.ldr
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
    /// Show what comes with Solus
    List(list::Arguments),
}

fn main() -> ExitCode {
    let Arguments { command, limits, json } = Arguments::parse();
    let result = limits.enforce().and_then(|()| match command {
        Command::Sketch(arguments) => sketch::run(arguments, json),
        Command::Realize(arguments) => realize::run(arguments, json),
        Command::Build(arguments) => realize::build(arguments, json),
        Command::List(arguments) => list::run(arguments, json),
    });
    result.map_or_else(|error| failure::report(&error, json), |()| ExitCode::SUCCESS)
}
