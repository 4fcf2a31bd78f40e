//! `--watch`. Each build runs in a process of its own, so that no limit or mistake ends the watch.
//! That process tells the watcher what it read through a log file.

use crate::destination::Destination;
use crate::messages::say;
use serde_json::json;
use solus::stages::bricks::words::counted;
use solus::{Error, Page, Problem, output};
use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, SystemTime};
use std::{env, thread};

/// Names the log, and so marks a process as one build of a watch.
const LOG_VARIABLE: &str = "SOLUS_WATCH_LOG";
const POLL: Duration = Duration::from_millis(60);

pub fn is_one_build() -> bool {
    env::var_os(LOG_VARIABLE).is_some()
}

/// Text that changes whenever the file does.
fn stamp(path: &Path) -> String {
    format!("{:?}", fs::metadata(path).ok().map(|file| (file.modified().ok(), file.len())))
}

fn log(kind: &str, path: &Path) {
    if let Some(mut log) =
        env::var_os(LOG_VARIABLE).and_then(|log| OpenOptions::new().append(true).open(log).ok())
    {
        _ = writeln!(log, "{}", json!([kind, path.to_string_lossy(), stamp(path)]));
    }
}

/// Has the watcher, if there is one, build again when this file changes. Call it before reading.
pub fn depends_on(path: &Path) {
    log("input", path);
}

/// The name of the file beside a page through which the watcher, if there is one, will reload it.
pub fn signal_for(page: &Destination) -> Option<String> {
    let name = format!("{}.live.js", page.file_name().filter(|_| is_one_build())?);
    log("signal", &page.path().with_file_name(&name));
    Some(name)
}

/// Runs this command line again after every save, until interrupted.
pub fn run() -> Result<(), Error> {
    let log = tempfile::NamedTempFile::new()?;
    output::remove_if_abandoned(log.path());
    // A page that is left open from an earlier watch must see a new version.
    let mut version = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |since| since.as_millis() as u64);
    let mut inputs: BTreeMap<PathBuf, String> = BTreeMap::new();
    let mut signals = BTreeSet::new();
    loop {
        fs::write(log.path(), "")?;
        inputs.iter_mut().for_each(|(path, known)| *known = stamp(path));
        let mut build = Command::new(env::current_exe()?);
        build.args(env::args_os().skip(1)).env(LOG_VARIABLE, log.path());
        let outcome = build.stdin(Stdio::null()).stdout(Stdio::inherit()).output()?;
        let messages = String::from_utf8_lossy(&outcome.stderr);
        say(messages.trim_end());

        let mut wrote_a_page = false;
        for line in fs::read_to_string(log.path())?.lines().rev() {
            let (kind, path, stamp): (String, PathBuf, String) =
                serde_json::from_str(line).map_err(io::Error::from)?;
            if kind == "input" {
                inputs.insert(path, stamp);
            } else {
                output::remove_if_abandoned(&path);
                signals.insert(path);
                wrote_a_page = true;
            }
        }
        version += u64::from(wrote_a_page);
        let signal = Page::signal(version, if outcome.status.success() { "" } else { &messages });
        signals.iter().try_for_each(|path| output::write_all(path, signal.as_bytes()))?;

        if inputs.is_empty() {
            let message = "there is no file to watch; `solus new NAME --from MODEL` starts one";
            return Err(Problem::new(message).into());
        }
        say(format_args!("watching {}; Ctrl-C stops", counted(inputs.len(), "file")));
        while inputs.iter().all(|(path, known)| *known == stamp(path)) {
            thread::sleep(POLL);
        }
        // An editor may take several writes to save.
        thread::sleep(POLL);
    }
}
