//! `--threads`, `--time-limit` and `--memory-limit`.

use crate::messages::{show, status};
use solus::stages::solver::is_grounding;
use solus::{Breach, ErrorKind, Limits, Problem, output};
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::sync::{OnceLock, mpsc};
use std::thread;
use std::time::{Duration, Instant};

/// Without `--time-limit`, how long reading, grounding and finding a first answer may take.
const PREPARATION_TIME: Duration = Duration::from_secs(60);
/// The tenths of `--time-limit` for searching. The rest is for checking and writing the result.
const SEARCH_TENTHS: u32 = 9;
/// Past `--time-limit`, a grounding that goes on for this long is taken not to end.
const LONGEST_GROUNDING: Duration = Duration::from_secs(2);
/// How long, at the least, `with_grace` lets work overrun the deadline.
const GRACE: Duration = Duration::from_secs(10);

const MOST_THREADS: usize = 1024;

static IS_PREPARING: AtomicBool = AtomicBool::new(true);
/// How often the command has waited for input.
static WAITS: AtomicU32 = AtomicU32::new(0);
/// Set only under `--time-limit`; `None` if that is too far off to tell.
static DEADLINE: OnceLock<Option<Instant>> = OnceLock::new();
static IS_HANDED_OVER: AtomicBool = AtomicBool::new(false);

#[derive(clap::Args)]
#[command(next_help_heading = "Everywhere")]
#[group(id = "limits")]
pub struct Arguments {
    /// Threads to use; the output is the same for any number [default: all cores]
    #[arg(long, global = true, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// Stop after this long [default: 60 for grounding and the first answer, then none]
    #[arg(long, global = true, value_name = "SECONDS", value_parser = seconds)]
    time_limit: Option<Duration>,
    /// Stop above this much memory, in megabytes or with a unit (500M, 2G)
    #[arg(long, global = true, value_name = "SIZE", value_parser = bytes, default_value = "4G")]
    memory_limit: u64,
}

impl Arguments {
    pub fn enforce(&self) -> Result<(), Problem> {
        if let Some(threads) = self.threads {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads.get().min(MOST_THREADS));
            pool.build_global().map_err(|cause| Problem::new(cause.to_string()))?;
        }

        let mut limits = Limits::default();
        limits.memory = Some(self.memory_limit);
        limits.watch(stop);
        match self.time_limit {
            Some(time) => watch_time_limit(time),
            None => watch_preparation(),
        }
        Ok(())
    }
}

fn after(time: Duration, on_breach: impl FnOnce(Breach) + Send + 'static) {
    let mut limits = Limits::default();
    limits.time = Some(time);
    limits.watch(on_breach);
}

fn watch_time_limit(time: Duration) {
    DEADLINE.get_or_init(|| Instant::now().checked_add(time / 10 * SEARCH_TENTHS));
    after(time, |breach| {
        // Work that keeps the deadline itself may finish, unless it is stuck in the grounder.
        let mut stuck_since = Instant::now();
        while IS_HANDED_OVER.load(Ordering::Relaxed) && stuck_since.elapsed() < LONGEST_GROUNDING {
            if !is_grounding() {
                stuck_since = Instant::now();
            }
            thread::sleep(Duration::from_millis(10));
        }
        stop(breach);
    });
}

fn watch_preparation() {
    let wait = WAITS.load(Ordering::Relaxed);
    after(PREPARATION_TIME, move |breach| {
        if IS_PREPARING.load(Ordering::Relaxed) && WAITS.load(Ordering::Relaxed) == wait {
            stop(breach);
        }
    });
}

/// From here on the work is known to end, so the default time limit is lifted.
pub fn prepared() {
    IS_PREPARING.store(false, Ordering::Relaxed);
}

/// Waits for input. The default time limit starts anew afterwards.
pub fn while_waiting<T>(wait: impl FnOnce() -> T) -> T {
    WAITS.fetch_add(1, Ordering::Relaxed);
    let result = wait();
    if DEADLINE.get().is_none() {
        watch_preparation();
    }
    result
}

/// When to stop searching under `--time-limit`, for work that then returns the best that it has.
pub fn hand_over_deadline() -> Option<Instant> {
    IS_HANDED_OVER.store(true, Ordering::Relaxed);
    DEADLINE.get().copied().flatten()
}

/// Runs work that keeps the deadline only between answers, and ends it if the next never comes.
pub fn with_grace<T>(work: impl FnOnce() -> T) -> T {
    let (_until_done, done) = mpsc::channel::<()>();
    if let Some(&Some(deadline)) = DEADLINE.get() {
        let left = deadline.saturating_duration_since(Instant::now());
        thread::spawn(move || {
            if done.recv_timeout(left + left / 4 + GRACE) == Err(mpsc::RecvTimeoutError::Timeout) {
                let problem =
                    Problem::new("stopped at the time limit, in the middle of a long search");
                abandon(&problem.hint("raise --time-limit"), ErrorKind::Limit);
            }
        });
    }
    work()
}

static IS_EXPLAINING: AtomicBool = AtomicBool::new(false);

/// Runs the search for why there is no solution. That there is none stands if a limit ends it.
pub fn while_explaining<T>(explain: impl FnOnce() -> T) -> T {
    IS_EXPLAINING.store(true, Ordering::Relaxed);
    let explanation = explain();
    IS_EXPLAINING.store(false, Ordering::Relaxed);
    explanation
}

fn stop(breach: Breach) {
    let (limit, flag) = match breach {
        Breach::Time(time) => (format!("time limit of {} s", time.as_secs_f64()), "--time-limit"),
        Breach::Memory(bytes) => (format!("memory limit of {} MB", bytes >> 20), "--memory-limit"),
    };
    if IS_EXPLAINING.load(Ordering::Relaxed) {
        let hint = format!("the search for its cause stopped at the {limit}; raise {flag}");
        abandon(&Problem::new("no solution").hint(hint), ErrorKind::NoSolution);
    }
    let problem = match is_grounding() {
        true => Problem::new(format!("grounding did not end within the {limit}"))
            .hint(format!("look for a rule that makes ever more facts, or raise {flag}")),
        false => Problem::new(format!("stopped at the {limit}")).hint(format!("raise {flag}")),
    };
    abandon(&problem, ErrorKind::Limit)
}

fn abandon(problem: &Problem, kind: ErrorKind) -> ! {
    show(problem);
    output::abandon(status(kind).into())
}

fn seconds(text: &str) -> Result<Duration, String> {
    let time = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    time.filter(|time| !time.is_zero()).ok_or_else(|| "expected a number of seconds above 0".into())
}

fn bytes(text: &str) -> Result<u64, String> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let shift = match unit.to_lowercase().as_str() {
        "k" | "kb" | "kib" => Some(10),
        "" | "m" | "mb" | "mib" => Some(20),
        "g" | "gb" | "gib" => Some(30),
        _ => None,
    };
    let number = number.trim().parse::<f64>().ok().filter(|&number| number > 0.0);
    let size = number.zip(shift).map(|(number, shift)| (number * (1_u64 << shift) as f64) as u64);
    size.ok_or_else(|| "expected a size such as 500M or 2G".into())
}
