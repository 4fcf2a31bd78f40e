//! What every call into clingo needs: errors, messages, strings and panic safety.

use crate::span::Span;
use clingo_sys as sys;
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::collections::BTreeSet;
use std::ffi::{CStr, CString, c_char, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

/// An atom (positive) or its negation (negative), as clingo numbers them.
pub type Literal = i32;

/// A failure inside clingo. [`Sources::explain`](crate::Sources::explain) turns it into problems
/// with the user's files and lines.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{summary}{}", .messages.iter().map(|message| format!("\n{message}")).collect::<String>())]
#[non_exhaustive]
pub struct Error {
    /// What failed.
    pub summary: String,
    /// clingo's messages about the program.
    pub messages: Vec<String>,
    /// Whether memory ran out.
    pub out_of_memory: bool,
}

impl Error {
    /// A call that is not passed on, since clingo would mishandle it.
    pub(crate) fn refusal(summary: &str) -> Error {
        Error { summary: summary.into(), messages: Vec::new(), out_of_memory: false }
    }
}

pub(crate) const MESSAGE_LIMIT: u32 = 100;

thread_local! {
    /// clingo logs on the calling thread, so the messages of a failed call wait here.
    static MESSAGES: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
    /// Where the grounding under way has met undefined terms.
    pub(crate) static UNDEFINED: RefCell<BTreeSet<Span>> = const { RefCell::new(BTreeSet::new()) };
    static PANIC: Cell<Option<Box<dyn Any + Send>>> = const { Cell::new(None) };
}

pub(crate) unsafe extern "C" fn log(
    code: sys::clingo_warning_t,
    text: *const c_char,
    _: *mut c_void,
) {
    // SAFETY: clingo passes a terminated string that outlives the call.
    let message = unsafe { CStr::from_ptr(text) }.to_string_lossy();
    match code as sys::clingo_warning_e {
        sys::clingo_warning_e_clingo_warning_runtime_error => keep(message.trim_end().to_owned()),
        sys::clingo_warning_e_clingo_warning_operation_undefined => {
            let span = Span::of_message(&message).map(|(span, _)| span);
            UNDEFINED.with_borrow_mut(|spans| spans.extend(span));
        }
        _ => {}
    }
}

fn keep(message: String) {
    MESSAGES
        .with_borrow_mut(|kept| kept.extend((kept.len() < MESSAGE_LIMIT as _).then_some(message)));
}

/// Gives the reason why a callback is about to fail.
pub(crate) fn blame(span: Span, cause: &str) {
    keep(format!("{}: error: {cause}", span.heading()));
    let code = sys::clingo_error_e_clingo_error_runtime as _;
    // SAFETY: clingo copies the terminated string.
    unsafe { sys::clingo_set_error(code, c_string(cause).as_ptr()) };
}

/// Turns the result of a call that can fail into a `Result`, and resumes a callback's panic.
pub(crate) fn check(succeeded: bool) -> Result<(), Error> {
    if let Some(panic) = PANIC.take() {
        resume_unwind(panic);
    }
    if succeeded {
        return Ok(());
    }
    // SAFETY: the message of this thread's last error is null or a terminated string.
    let summary = unsafe {
        let message = sys::clingo_error_message();
        let text = if message.is_null() { c"clingo failed" } else { CStr::from_ptr(message) };
        text.to_string_lossy().into_owned()
    };
    // SAFETY: it only reads this thread's last error.
    let code = unsafe { sys::clingo_error_code() };
    let out_of_memory = code == sys::clingo_error_e_clingo_error_bad_alloc as sys::clingo_error_t;
    Err(Error { summary, messages: MESSAGES.take(), out_of_memory })
}

/// For calls that fail only when they are misused or memory has run out.
#[track_caller]
pub(crate) fn expect(succeeded: bool) {
    if !succeeded && let Err(error) = check(false) {
        panic!("clingo refused a call: {error}");
    }
}

/// The value that an infallible call writes through its last argument.
#[track_caller]
pub(crate) fn fetch<T: Default>(call: impl FnOnce(&mut T) -> bool) -> T {
    let mut value = T::default();
    expect(call(&mut value));
    value
}

/// Runs a callback and tells clingo whether it succeeded. A panic is kept for [`check`].
pub(crate) fn guard(callback: impl FnOnce()) -> bool {
    catch_unwind(AssertUnwindSafe(callback)).map_err(|panic| PANIC.set(Some(panic))).is_ok()
}

/// A C string; NUL, which would end it early, becomes the replacement character.
pub(crate) fn c_string(text: &str) -> CString {
    CString::new(text.replace('\0', "\u{fffd}")).expect("no NUL is left")
}

/// # Safety
/// `text` is one of clingo's interned strings, which live as long as the process.
pub(crate) unsafe fn interned(text: *const c_char) -> &'static str {
    // SAFETY: the caller's promise.
    unsafe { CStr::from_ptr(text) }.to_str().unwrap_or("\u{fffd}")
}

/// # Safety
/// `start` points to `len` values that live for `'a`, or `len` is 0 (clingo then passes null).
pub(crate) unsafe fn slice<'a, T>(start: *const T, len: usize) -> &'a [T] {
    // SAFETY: the caller's promise.
    if len == 0 { &[] } else { unsafe { std::slice::from_raw_parts(start, len) } }
}

/// Text from clingo's pairs of calls that first measure and then print.
pub(crate) fn printed(size: usize, print: impl FnOnce(*mut c_char) -> bool) -> String {
    let mut bytes = vec![0_u8; size];
    expect(print(bytes.as_mut_ptr().cast()));
    bytes.pop();
    String::from_utf8_lossy(&bytes).into_owned()
}
