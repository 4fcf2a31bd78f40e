//! The one crate of Solus that touches clingo: load, ground, solve, propagate, and stop at a limit.
//!
//! It calls clingo's C interface directly. Each [`Control`] runs one solver thread, so its answers
//! depend only on its input; several controls can search side by side, though they take
//! turns to parse and ground. A panic in a
//! callback resumes in the caller instead of crossing C++ frames.
//!
//! ```
//! use solus_solver::{Control, Flow};
//!
//! let mut control = Control::new(&["--models=0"])?;
//! control.add("{ a; b }. :- a, b.")?;
//! control.ground()?;
//! let mut answers = 0;
//! control.solve(&[], |_| {
//!     answers += 1;
//!     Flow::Continue(())
//! })?;
//! assert_eq!(answers, 3);
//! # Ok::<(), solus_solver::Error>(())
//! ```

mod backend;
mod control;
mod crash;
mod division;
mod ffi;
mod interning;
mod lease;
mod letters;
mod limits;
mod overflow;
mod propagator;
mod review;
mod settings;
mod source;
mod sources;
mod span;
mod symbol;
mod syntax;
mod unpaired;

pub use backend::Backend;
pub use control::{Answer, Atom, Control, Flow, Outcome, Verdict};
pub use crash::{Crash, on_crash};
pub use ffi::{Error, Literal};
pub use limits::{Breach, GROUNDER_STACK, Limits, exit_now, is_grounding};
pub use propagator::{Assignment, Conflict, Init, Propagator, Search};
pub use review::Review;
pub use settings::{constant_setting, unused_constant};
pub use source::Source;
pub use sources::Sources;
pub use span::Span;
pub use symbol::Symbol;
pub use syntax::{Mention, Role, Statement, StatementKind};
pub use unpaired::{Signature, Unpaired, near_miss};
