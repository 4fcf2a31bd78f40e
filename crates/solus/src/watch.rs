//! `--watch`. Each build runs in a process of its own, so that no limit or mistake ends the watch.
//! That process tells the watcher what it read through a log file.

use crate::failure::say;
use crate::output::{self, Destination};
use anyhow::{Result, bail};
use serde_json::json;
use solus_export::Page;
use solus_solver::{Source, Sources};
use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, OpenOptions};
use std::io::Write;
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

/// The same for a program and all that it includes, even if it has mistakes.
pub fn depends_on_program(path: &Path) {
    depends_on(path);
    if let Some(Ok(source)) = is_one_build().then(|| Source::read(path)) {
        let mut sources = Sources::default();
        _ = sources.load(&source);
        sources.paths().for_each(depends_on);
    }
}

/// The name of the file beside a page through which the watcher, if there is one, will reload it.
pub fn signal_for(page: &Destination) -> Option<String> {
    let name = format!("{}.live.js", page.file_name().filter(|_| is_one_build())?);
    log("signal", page.beside(&name).path());
    Some(name)
}

/// Runs this command line again after every save, until interrupted.
pub fn run() -> Result<()> {
    let log = tempfile::NamedTempFile::new()?;
    output::remove_at_exit(log.path());
    // A page that is left open from an earlier watch must see a new version.
    let mut version = SystemTime::UNIX_EPOCH.elapsed().map_or(0, |since| since.as_millis() as u64);
    let (mut inputs, mut signals) = (BTreeMap::<PathBuf, String>::new(), BTreeSet::new());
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
            let (kind, path, stamp): (String, PathBuf, String) = serde_json::from_str(line)?;
            if kind == "input" {
                inputs.insert(path, stamp);
            } else {
                output::remove_at_exit(&path);
                signals.insert(path);
                wrote_a_page = true;
            }
        }
        version += u64::from(wrote_a_page);
        let signal = Page::signal(version, if outcome.status.success() { "" } else { &messages });
        signals.iter().try_for_each(|path| Destination::from(path).write_all(signal.as_bytes()))?;

        if inputs.is_empty() {
            bail!("there is no file to watch; `solus new NAME --from MODEL` starts one");
        }
        say(format_args!(
            "watching {} file{}; Ctrl-C stops",
            inputs.len(),
            if inputs.len() == 1 { "" } else { "s" }
        ));
        while inputs.iter().all(|(path, known)| *known == stamp(path)) {
            thread::sleep(POLL);
        }
        // An editor may take several writes to save.
        thread::sleep(POLL);
    }
}
