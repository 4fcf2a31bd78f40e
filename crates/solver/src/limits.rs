//! Time and memory limits. Grounding cannot be interrupted, so a watchdog thread enforces them.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::{Duration, Instant};

const POLL: Duration = Duration::from_millis(20);

/// The bytes of stack for a thread that parses or grounds, since clingo recurses over terms.
pub const GROUNDER_STACK: usize = 8 << 20;

/// What a process may spend.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Limits {
    /// Wall-clock time from the start of the watch.
    pub time: Option<Duration>,
    /// Peak resident memory, in bytes. It is enforced on Unix systems.
    pub memory: Option<u64>,
}

/// The limit that was passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Breach {
    /// The time limit.
    Time(Duration),
    /// The memory limit, in bytes.
    Memory(u64),
}

impl Limits {
    /// Starts a thread that calls `on_breach` once a limit is passed. Only ending the process
    /// stops a runaway grounder, so that is what `on_breach` should do.
    pub fn watch(self, on_breach: impl FnOnce(Breach) + Send + 'static) {
        let start = Instant::now();
        thread::spawn(move || {
            loop {
                let late = self.time.filter(|&limit| start.elapsed() > limit).map(Breach::Time);
                let large = self.memory.filter(|&limit| Limits::peak_memory() > limit);
                if let Some(breach) = late.or(large.map(Breach::Memory)) {
                    return on_breach(breach);
                }
                thread::sleep(POLL);
            }
        });
    }

    /// The most memory that this process has held, in bytes; 0 where the system does not tell.
    pub fn peak_memory() -> u64 {
        // On Linux, `getrusage` starts from the size of the process that launched this one.
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        let own_peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        let kilobytes = own_peak.and_then(|peak| peak.split_whitespace().next()?.parse().ok());
        kilobytes.map_or_else(Limits::peak_usage, |kilobytes: u64| kilobytes << 10)
    }

    fn peak_usage() -> u64 {
        #[cfg(unix)]
        {
            // SAFETY: all zeroes is a valid `rusage`, which the call only writes.
            let peak = unsafe {
                let mut usage: libc::rusage = std::mem::zeroed();
                libc::getrusage(libc::RUSAGE_SELF, &mut usage);
                usage.ru_maxrss as u64
            };
            if cfg!(target_vendor = "apple") { peak } else { peak * 1024 }
        }
        #[cfg(not(unix))]
        0
    }
}

/// How many controls are grounding.
static GROUNDING: AtomicUsize = AtomicUsize::new(0);

/// Runs a grounding where [`is_grounding`] can see it.
pub(crate) fn grounding<T>(ground: impl FnOnce() -> T) -> T {
    GROUNDING.fetch_add(1, Ordering::Relaxed);
    let result = ground();
    GROUNDING.fetch_sub(1, Ordering::Relaxed);
    result
}

/// Whether any thread is grounding, which tells a runaway rule from a long search.
pub fn is_grounding() -> bool {
    GROUNDING.load(Ordering::Relaxed) > 0
}

/// Ends the process at once. An ordinary exit would free clingo's symbol table under the threads
/// that still use it.
pub fn exit_now(status: i32) -> ! {
    #[cfg(unix)]
    // SAFETY: `_exit` may be called from any thread at any time.
    unsafe {
        libc::_exit(status)
    }
    #[cfg(not(unix))]
    std::process::exit(status)
}
