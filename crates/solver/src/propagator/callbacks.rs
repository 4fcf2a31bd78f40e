//! Carries clingo's calls to a [`Propagator`], one at a time.

use super::{Assignment, Init, Propagator, Search};
use crate::ffi::{self, Literal, guard};
use crate::lease::Lease;
use clingo_sys as sys;
use std::cell::RefCell;
use std::ffi::c_void;

/// A propagator that clingo knows by its address.
pub(crate) struct Registered {
    propagator: RefCell<Box<dyn Propagator>>,
    /// [`Search::propagate`] can backtrack while the propagator is borrowed. The levels that it
    /// leaves wait here until the callback has returned.
    postponed: RefCell<Vec<LeftLevel>>,
    solver: Lease<sys::clingo_propagate_control_t>,
    assignment: Lease<sys::clingo_assignment_t>,
}

struct LeftLevel {
    level: u32,
    changes: Vec<Literal>,
}

impl Registered {
    pub fn new(propagator: impl Propagator + 'static) -> Registered {
        Registered {
            propagator: RefCell::new(Box::new(propagator)),
            postponed: RefCell::default(),
            solver: Lease::default(),
            assignment: Lease::default(),
        }
    }

    /// The callbacks, which take this value's address as their data.
    pub fn callbacks(&self) -> sys::clingo_propagator_t {
        sys::clingo_propagator_t {
            init: Some(on_init),
            propagate: Some(on_propagate),
            undo: Some(on_undo),
            check: Some(on_check),
            decide: self.propagator.borrow().decides().then_some(on_decide),
        }
    }

    /// # Safety
    /// `data` is what `Control::register` passed to clingo, and that control is alive.
    unsafe fn at<'a>(data: *mut c_void) -> &'a Registered {
        // SAFETY: the caller's promise. `on_init` keeps other threads away.
        unsafe { &*data.cast() }
    }

    /// Runs a callback that may read the assignment, and tells clingo whether it succeeded.
    ///
    /// # Safety
    /// `raw` is valid during the call.
    unsafe fn call(
        &self,
        raw: *const sys::clingo_assignment_t,
        callback: impl FnOnce(&mut dyn Propagator, Assignment),
    ) -> bool {
        let assignment = |left_level| Assignment { raw: self.assignment.clone(), left_level };
        guard(|| {
            let propagator = &mut **self.propagator.borrow_mut();
            // SAFETY: the caller's promise.
            let _lease = unsafe { self.assignment.begin(raw) };
            callback(propagator, assignment(None));
            if !self.postponed.borrow().is_empty() {
                for LeftLevel { level, changes } in self.postponed.take() {
                    propagator.undo(&assignment(Some(level)), &changes);
                }
            }
        })
    }

    /// The same for a callback that may add clauses.
    ///
    /// # Safety
    /// `raw` is valid during the call.
    unsafe fn call_in_search(
        &self,
        raw: *mut sys::clingo_propagate_control_t,
        callback: impl FnOnce(&mut dyn Propagator, &mut Search),
    ) -> bool {
        // SAFETY: the caller's promise, and the assignment lives as long as its solver.
        unsafe {
            self.call(sys::clingo_propagate_control_assignment(raw), |propagator, assignment| {
                let _lease = self.solver.begin(raw);
                callback(propagator, &mut Search { raw: self.solver.clone(), assignment });
            })
        }
    }
}

unsafe extern "C" fn on_init(raw: *mut sys::clingo_propagate_init_t, data: *mut c_void) -> bool {
    // SAFETY: clingo's pointers are valid during the call.
    unsafe {
        // A propagator need not be `Send`.
        if sys::clingo_propagate_init_number_of_threads(raw) > 1 {
            let code = sys::clingo_error_e_clingo_error_logic as sys::clingo_error_t;
            sys::clingo_set_error(code, c"a propagator needs a search with one thread".as_ptr());
            return false;
        }
        let lease = Lease::default();
        let _lease = lease.begin(raw);
        let assignment = sys::clingo_propagate_init_assignment(raw);
        Registered::at(data).call(assignment, |propagator, assignment| {
            _ = propagator.init(&mut Init { raw: lease.clone(), assignment });
        })
    }
}

unsafe extern "C" fn on_propagate(
    raw: *mut sys::clingo_propagate_control_t,
    changes: *const Literal,
    len: usize,
    data: *mut c_void,
) -> bool {
    // SAFETY: clingo's pointers are valid during the call. The changes are a copy of its trail.
    unsafe {
        let changes = ffi::slice(changes, len);
        Registered::at(data)
            .call_in_search(raw, |propagator, search| _ = propagator.propagate(search, changes))
    }
}

unsafe extern "C" fn on_undo(
    raw: *const sys::clingo_propagate_control_t,
    changes: *const Literal,
    len: usize,
    data: *mut c_void,
) {
    // SAFETY: clingo's pointers are valid during the call.
    unsafe {
        let registered = Registered::at(data);
        let assignment = sys::clingo_propagate_control_assignment(raw);
        let changes = ffi::slice(changes, len);
        if registered.propagator.try_borrow_mut().is_ok() {
            registered
                .call(assignment, |propagator, assignment| propagator.undo(&assignment, changes));
        } else {
            let level = sys::clingo_assignment_decision_level(assignment);
            registered.postponed.borrow_mut().push(LeftLevel { level, changes: changes.to_vec() });
        }
    }
}

unsafe extern "C" fn on_check(
    raw: *mut sys::clingo_propagate_control_t,
    data: *mut c_void,
) -> bool {
    // SAFETY: clingo's pointers are valid during the call.
    unsafe {
        Registered::at(data).call_in_search(raw, |propagator, search| _ = propagator.check(search))
    }
}

unsafe extern "C" fn on_decide(
    _thread: sys::clingo_id_t,
    assignment: *const sys::clingo_assignment_t,
    fallback: Literal,
    data: *mut c_void,
    decision: *mut Literal,
) -> bool {
    // SAFETY: clingo's pointers are valid during the call.
    unsafe {
        Registered::at(data).call(assignment, |propagator, assignment| {
            *decision = propagator.decide(&assignment, fallback);
        })
    }
}
