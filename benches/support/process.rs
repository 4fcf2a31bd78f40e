//! What one run of a program costs.

use std::error::Error;
use std::io::{self, Read};
use std::process::{Child, Command, Stdio};
use std::time::Instant;

/// The processor time and the memory are 0 where the system does not tell them.
#[derive(Default)]
pub struct Cost {
    pub seconds: f64,
    pub processor_seconds: f64,
    pub megabytes: i64,
}

/// Runs a command, which must end with the `expected` status.
pub fn measure(command: &mut Command, expected: i32) -> Result<Cost, Box<dyn Error>> {
    let started = Instant::now();
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn()?;
    let mut messages = String::new();
    child.stderr.take().ok_or("no pipe")?.read_to_string(&mut messages)?;
    let mut cost = Cost::default();
    let status = wait(child, &mut cost)?;
    cost.seconds = started.elapsed().as_secs_f64();
    if status == Some(expected) { Ok(cost) } else { Err(messages.into()) }
}

#[cfg(unix)]
fn wait(child: Child, cost: &mut Cost) -> io::Result<Option<i32>> {
    let mut status = 0;
    // SAFETY: all zeroes is a valid `rusage`.
    let mut usage = unsafe { std::mem::zeroed::<libc::rusage>() };
    // SAFETY: the child has not been waited for, and both pointers outlive the call.
    if unsafe { libc::wait4(child.id() as i32, &mut status, 0, &mut usage) } < 0 {
        return Err(io::Error::last_os_error());
    }
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    cost.processor_seconds = seconds(usage.ru_utime) + seconds(usage.ru_stime);
    cost.megabytes = usage.ru_maxrss >> if cfg!(target_vendor = "apple") { 20 } else { 10 };
    Ok(libc::WIFEXITED(status).then(|| libc::WEXITSTATUS(status)))
}

#[cfg(not(unix))]
fn wait(mut child: Child, _: &mut Cost) -> io::Result<Option<i32>> {
    Ok(child.wait()?.code())
}
