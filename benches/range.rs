//! Times `solus range` on large spaces against its targets: `cargo bench --bench range`.

use std::error::Error;
use std::process::{Command, Stdio};
use std::time::Instant;

const SKETCHES_PER_SECOND: f64 = 200_000.0;
const MEGABYTES: i64 = 200;
const LEAST_SKETCHES: u64 = 1_000_000;

/// Each answer costs clingo a pass over all its variables, so the rate falls as models grow. Only
/// the first space has the million sketches that the target is for.
const STUDIES: [&str; 3] =
    ["cart.lp --style add_chest+add_flag", "car --style add_chest+add_flag", "house"];

fn row(study: &str) -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    let started = Instant::now();
    std::fs::write(folder.path().join("cart.lp"), include_str!("cart.lp"))?;
    let mut command = Command::new(env!("CARGO_BIN_EXE_solus"));
    command
        .arg("range")
        .args(study.split(' '))
        .args(["--no-csv", "-o", "."])
        .current_dir(folder.path());
    let child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn()?;
    let mut status = 0;
    // SAFETY: all zeroes is a valid `rusage`, and the child has not been waited for.
    let usage = unsafe {
        let mut usage = std::mem::zeroed::<libc::rusage>();
        libc::wait4(child.id() as i32, &mut status, 0, &mut usage);
        usage
    };
    let seconds = started.elapsed().as_secs_f64();
    let megabytes = usage.ru_maxrss >> 10;
    if status != 0 {
        return Err(format!("`solus range {study}` failed").into());
    }
    let text = std::fs::read_to_string(folder.path().join("summary.json"))?;
    let sketches = solus_range::Summary::from_json("summary.json", &text)?.sketches();
    let rate = sketches as f64 / seconds;
    let busy =
        [usage.ru_utime, usage.ru_stime].map(|time| time.tv_sec as f64 + time.tv_usec as f64 / 1e6);
    let verdict = match rate >= SKETCHES_PER_SECOND && megabytes < MEGABYTES {
        true if sketches < LEAST_SKETCHES => "too few sketches",
        true => "met",
        false => "missed",
    };
    let busy = busy[0] + busy[1];
    println!(
        "| `{study}` | {sketches} | {seconds:.1} s | {busy:.1} s | {rate:.0} | {megabytes} MB | {verdict} |"
    );
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    println!(
        "| Study | Sketches | Time | Processor time | Sketches a second | Peak memory | Target |"
    );
    println!("|---|---|---|---|---|---|---|");
    STUDIES.into_iter().try_for_each(row)
}
