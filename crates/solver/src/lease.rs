//! Pointers that clingo lends for the length of one call.
//!
//! A caller gets them inside a `&mut` value, which `mem::swap` can carry out of that call. So the
//! value holds a lease and not the pointer, and the lease ends when the call does.

use std::ptr::null_mut;
use std::rc::Rc;
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

/// Atomic only because a `Cell` would keep its holders from being `UnwindSafe`.
pub(crate) struct Lease<T>(Rc<AtomicPtr<T>>);

/// Ends a lease when it is dropped.
#[must_use]
pub(crate) struct LeaseGuard<'a, T>(&'a Lease<T>);

impl<T> Lease<T> {
    /// # Safety
    /// `raw` stays valid until the guard is dropped, and the guard is not leaked.
    pub unsafe fn begin(&self, raw: *const T) -> LeaseGuard<'_, T> {
        self.0.store(raw.cast_mut(), Relaxed);
        LeaseGuard(self)
    }

    /// The pointer, which is valid.
    #[track_caller]
    pub fn get(&self) -> *mut T {
        let raw = self.0.load(Relaxed);
        assert!(!raw.is_null(), "a handle of clingo's was used after the call that lent it");
        raw
    }
}

impl<T> Default for Lease<T> {
    fn default() -> Lease<T> {
        Lease(Rc::default())
    }
}

impl<T> Clone for Lease<T> {
    fn clone(&self) -> Lease<T> {
        Lease(Rc::clone(&self.0))
    }
}

impl<T> Drop for LeaseGuard<'_, T> {
    fn drop(&mut self) {
        self.0.0.store(null_mut(), Relaxed);
    }
}
