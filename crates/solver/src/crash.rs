//! Turns a crash of the process into a message. A [`Review`](crate::Review) rules out the crashes
//! of clingo that a program's text shows, but some depend on what it derives.

/// Why the process cannot go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Crash {
    /// A division overflowed.
    Arithmetic,
    /// A stack overflowed, or other memory was misused.
    Memory,
    /// Anything else.
    Abort,
}

/// Has a thread of its own call `report` if any other crashes, on Unix systems. That should end
/// the process. If it does not, the process soon ends with this status. Only the first call counts.
pub fn on_crash(status: i32, report: impl FnOnce(Crash) + Send + 'static) -> std::io::Result<()> {
    #[cfg(unix)]
    return unix::install(status, report);
    #[cfg(not(unix))]
    {
        _ = (status, report);
        Ok(())
    }
}

#[cfg(unix)]
mod unix {
    use super::Crash;
    use libc::{SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGTRAP, c_int};
    use std::io::{self, PipeWriter, Read};
    use std::os::fd::AsRawFd;
    use std::sync::OnceLock;
    use std::thread;

    /// How long the report may take. It can wait for ever on a lock that the crashed thread holds.
    const PATIENCE_SECONDS: u32 = 3;
    const LAST_WORDS: &str = "error: Solus crashed\n";

    /// The way to the reporting thread, and the exit status.
    static REPORTER: OnceLock<(PipeWriter, i32)> = OnceLock::new();

    pub fn install(status: i32, report: impl FnOnce(Crash) + Send + 'static) -> io::Result<()> {
        let (mut signals, sender) = io::pipe()?;
        if REPORTER.set((sender, status)).is_err() {
            return Ok(());
        }
        thread::Builder::new().spawn(move || {
            let mut signal = [0];
            if signals.read_exact(&mut signal).is_ok() {
                report(match c_int::from(signal[0]) {
                    SIGFPE => Crash::Arithmetic,
                    SIGSEGV | SIGBUS => Crash::Memory,
                    _ => Crash::Abort,
                });
            }
        })?;
        for signal in [SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT] {
            // SAFETY: all zeroes is a valid action, and the handler is safe to run at any time.
            let failed = unsafe {
                let mut action: libc::sigaction = std::mem::zeroed();
                action.sa_sigaction = hand_over as extern "C" fn(c_int) as usize;
                // Rust gives each of its threads a second stack, for when the first overflows.
                action.sa_flags = libc::SA_ONSTACK;
                libc::sigaction(signal, &action, std::ptr::null_mut()) != 0
            };
            if failed {
                return Err(io::Error::last_os_error());
            }
        }
        Ok(())
    }

    extern "C" fn hand_over(signal: c_int) {
        let Some((reporter, status)) = REPORTER.get() else { return };
        // SAFETY: a handler may make each of these calls, and the buffers outlive them.
        unsafe {
            libc::write(reporter.as_raw_fd(), [signal as u8].as_ptr().cast(), 1);
            libc::sleep(PATIENCE_SECONDS);
            libc::write(libc::STDERR_FILENO, LAST_WORDS.as_ptr().cast(), LAST_WORDS.len());
            libc::_exit(*status)
        }
    }
}
