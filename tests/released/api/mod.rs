//! Names every released public item with its signature, so that a break does not compile.
//!
//! Each function has the signature of the item that it calls. A struct or enum that users may take
//! apart whole is taken apart whole.

#![allow(dead_code, deprecated, clippy::all, reason = "only the signatures matter")]

use std::panic::{RefUnwindSafe, UnwindSafe};

/// Compiles only if the type has these traits.
macro_rules! implements {
    ($type:ty: $($bounds:tt)+) => {
        const _: () = {
            const fn check<T: $($bounds)+>() {}
            check::<$type>()
        };
    };
}

mod bricks;
mod export;
mod gothic;
mod range;
mod realizer;
mod rules;
mod sketcher;
mod solver;

/// All the traits that the compiler gives plain data.
trait Plain: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}

impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Plain for T {}

fn is<T>(_: T) {}
