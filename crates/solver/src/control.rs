//! One program, from text to answers.

use crate::backend::Backend;
use crate::division;
use crate::ffi::{self, Error, Literal, c_string, check, expect, fetch, guard};
use crate::interning;
use crate::lease::Lease;
use crate::overflow::{self, Wrapped};
use crate::propagator::Propagator;
use crate::propagator::callbacks::Registered;
use crate::span::Span;
use crate::symbol::Symbol;
use crate::syntax::Statement;
use clingo_sys as sys;
use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::{c_char, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::ptr::{null, null_mut};
use std::rc::Rc;

/// Whether to look for another answer.
pub type Flow = std::ops::ControlFlow<()>;

/// Evaluates a term `@name(arguments...)` to any number of values.
type Functions<'a> = &'a dyn Fn(&str, &[Symbol]) -> Vec<Symbol>;

thread_local! {
    /// clingo has one slot for the `@` functions, which an inner grounding would leave empty.
    static IS_GROUNDING: Cell<bool> = const { Cell::new(false) };
}

/// A ground atom that may hold.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Atom {
    /// The atom as a term.
    pub symbol: Symbol,
    /// Its literal in the program.
    pub literal: Literal,
    /// Whether it holds in every answer, as far as the grounder can tell.
    pub is_fact: bool,
}

/// How a search ended. With neither field set, its budget ran out before any answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// There was an answer.
    pub satisfiable: bool,
    /// The search was complete: there is no other answer, or none better.
    pub exhausted: bool,
}

/// Whether some literals can hold together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// They can.
    Satisfiable,
    /// They cannot, and these among them are enough to show it.
    Refuted(Vec<Literal>),
    /// The search ran out of budget.
    Unknown,
}

/// One answer, while the search waits.
pub struct Answer(*const sys::clingo_model_t);

impl Answer {
    /// Whether a program literal holds.
    pub fn holds(&self, literal: Literal) -> bool {
        // SAFETY: the model lives as long as `self`.
        fetch(|out| unsafe { sys::clingo_model_is_true(self.0, literal, out) })
    }

    /// The shown atoms and terms; under brave or cautious reasoning, the consequences so far.
    pub fn shown(&self) -> Vec<Symbol> {
        let shown = sys::clingo_show_type_e_clingo_show_type_shown;
        // SAFETY: the buffer has the size that clingo asked for, and `Symbol` is transparent.
        unsafe {
            let len = fetch(|out| sys::clingo_model_symbols_size(self.0, shown, out));
            let mut symbols = vec![Symbol(0); len];
            expect(sys::clingo_model_symbols(self.0, shown, symbols.as_mut_ptr().cast(), len));
            symbols
        }
    }

    /// Whether no answer is better. Under `--opt-mode=optN`, each best answer comes once with this set.
    pub fn is_optimal(&self) -> bool {
        // SAFETY: the model lives as long as `self`.
        fetch(|out| unsafe { sys::clingo_model_optimality_proven(self.0, out) })
    }

    /// The sums being minimised, highest priority first.
    pub fn costs(&self) -> Vec<i64> {
        // SAFETY: the buffer has the size that clingo asked for.
        unsafe {
            let mut costs = vec![0; fetch(|out| sys::clingo_model_cost_size(self.0, out))];
            expect(sys::clingo_model_cost(self.0, costs.as_mut_ptr(), costs.len()));
            costs
        }
    }
}

/// A grounder and a solver with one thread.
pub struct Control {
    raw: *mut sys::clingo_control_t,
    /// clingo holds these addresses until it is freed.
    propagators: Vec<Rc<Registered>>,
    undefined: BTreeSet<Span>,
    overflows: BTreeMap<Span, Wrapped>,
}

impl Control {
    /// A control with clingo's command-line `options`. It prints no warnings.
    pub fn new(options: &[&str]) -> Result<Control, Error> {
        let _table = interning::lock();
        let warnings = ["--warn=none", "--warn=operation-undefined"];
        let options: Vec<_> = warnings.iter().chain(options).map(|o| c_string(o)).collect();
        let pointers: Vec<*const c_char> = options.iter().map(|option| option.as_ptr()).collect();
        let mut raw = null_mut();
        // SAFETY: the options outlive the call, and the logger takes no data.
        check(unsafe {
            sys::clingo_control_new(
                pointers.as_ptr(),
                pointers.len(),
                Some(ffi::log),
                null_mut(),
                // Each undefined instance is a message, and one rule's must not hide the next one's.
                u32::MAX,
                &mut raw,
            )
        })?;
        Ok(Control {
            raw,
            propagators: Vec::new(),
            undefined: BTreeSet::new(),
            overflows: BTreeMap::new(),
        })
    }

    /// Adds program text. Users' files go through [`Sources`](crate::Sources) instead, so that
    /// errors can name them.
    pub fn add(&mut self, program: &str) -> Result<(), Error> {
        let _table = interning::lock();
        let program = c_string(program);
        // SAFETY: both strings are terminated, and there are no parameters.
        check(unsafe {
            sys::clingo_control_add(self.raw, c"base".as_ptr(), null(), 0, program.as_ptr())
        })
    }

    /// Adds parsed statements.
    pub fn add_statements<'a>(
        &mut self,
        statements: impl IntoIterator<Item = &'a Statement>,
    ) -> Result<(), Error> {
        let _table = interning::lock();
        // SAFETY: the builder belongs to the control, and is used between its begin and end.
        unsafe {
            let builder = fetch(|out| sys::clingo_program_builder_init(self.raw, out));
            check(sys::clingo_program_builder_begin(builder))?;
            let mut add = |s: &Statement| check(sys::clingo_program_builder_add(builder, s.raw()));
            let added = statements.into_iter().try_for_each(&mut add);
            added.and(check(sys::clingo_program_builder_end(builder)))
        }
    }

    /// Finds the mistakes in statements that need no grounding, such as unbound variables.
    pub fn check_statements(mut self, statements: &[Statement]) -> Result<(), Error> {
        let _table = interning::lock();
        self.add_statements(statements)?;
        // SAFETY: with no part to ground, there is no callback.
        let succeeded =
            unsafe { sys::clingo_control_ground(self.raw, null(), 0, None, null_mut()) };
        ffi::UNDEFINED.take();
        check(succeeded)
    }

    /// Adds ground rules directly, without the grounder. A backend that is swapped out of
    /// `build` panics if it is used after `build` has returned.
    pub fn with_backend<T>(&mut self, build: impl FnOnce(&mut Backend) -> T) -> Result<T, Error> {
        let _table = interning::lock();
        let mut raw = null_mut();
        let lease = Lease::default();
        // SAFETY: the backend belongs to the control, and is lent between its begin and end.
        unsafe {
            check(sys::clingo_control_backend(self.raw, &mut raw))?;
            check(sys::clingo_backend_begin(raw))?;
            let built = catch_unwind(AssertUnwindSafe(|| {
                let _lease = lease.begin(raw);
                build(&mut Backend(lease.clone()))
            }));
            let ended = check(sys::clingo_backend_end(raw));
            let built = built.unwrap_or_else(|panic| resume_unwind(panic));
            ended.map(|()| built)
        }
    }

    /// Grounds what was added.
    pub fn ground(&mut self) -> Result<(), Error> {
        self.ground_with(&|_, _| Vec::new())
    }

    /// Grounds what was added. `functions` gives the values of each term `@name(arguments...)`.
    /// It cannot itself ground another control.
    pub fn ground_with(
        &mut self,
        functions: &dyn Fn(&str, &[Symbol]) -> Vec<Symbol>,
    ) -> Result<(), Error> {
        let _table = interning::lock();
        if IS_GROUNDING.replace(true) {
            return Err(Error::refusal("a program cannot be grounded from within a grounding"));
        }
        let base = sys::clingo_part_t { name: c"base".as_ptr(), params: null(), size: 0 };
        let data = (&raw const functions).cast_mut().cast();
        // SAFETY: `call_function` reads `data` as `Functions`, and only during this call.
        let succeeded = crate::limits::grounding(|| unsafe {
            sys::clingo_control_ground(self.raw, &base, 1, Some(call_function), data)
        });
        IS_GROUNDING.set(false);
        self.undefined.append(&mut ffi::UNDEFINED.take());
        self.overflows.append(&mut overflow::SEEN.take());
        check(succeeded)
    }

    /// The terms that were undefined in some instance of their rule.
    pub(crate) fn undefined(&self) -> &BTreeSet<Span> {
        &self.undefined
    }

    /// The terms that overflowed in some instance of their rule.
    pub(crate) fn overflows(&self) -> &BTreeMap<Span, Wrapped> {
        &self.overflows
    }

    /// The ground atoms of a predicate, in the order that they were grounded.
    pub fn atoms(&self, name: &str, arity: u32) -> Vec<Atom> {
        let _table = interning::lock();
        let name = c_string(name);
        let mut found = Vec::new();
        // SAFETY: the atoms belong to the control, and each iterator is checked before it is read.
        unsafe {
            let atoms = fetch(|out| sys::clingo_control_symbolic_atoms(self.raw, out));
            let signature =
                fetch(|out| sys::clingo_signature_create(name.as_ptr(), arity, true, out));
            let mut at = fetch(|out| sys::clingo_symbolic_atoms_begin(atoms, &signature, out));
            while fetch(|out| sys::clingo_symbolic_atoms_is_valid(atoms, at, out)) {
                found.push(Atom {
                    symbol: Symbol(fetch(|out| sys::clingo_symbolic_atoms_symbol(atoms, at, out))),
                    literal: fetch(|out| sys::clingo_symbolic_atoms_literal(atoms, at, out)),
                    is_fact: fetch(|out| sys::clingo_symbolic_atoms_is_fact(atoms, at, out)),
                });
                at = fetch(|out| sys::clingo_symbolic_atoms_next(atoms, at, out));
            }
        }
        // The grounder keeps atoms that it met only under `not`; they have no literal.
        found.retain(|atom| atom.literal != 0);
        found
    }

    /// Sets one of clingo's options between searches, such as `solve.models`.
    pub fn configure(&mut self, option: &str, value: &str) -> Result<(), Error> {
        let option = c_string(option);
        let value = c_string(value);
        let mut key = 0;
        // SAFETY: the configuration belongs to the control, and both strings are terminated.
        unsafe {
            let options = fetch(|out| sys::clingo_control_configuration(self.raw, out));
            let root = fetch(|out| sys::clingo_configuration_root(options, out));
            check(sys::clingo_configuration_map_at(options, root, option.as_ptr(), &mut key))?;
            check(sys::clingo_configuration_value_set(options, key, value.as_ptr()))
        }
    }

    /// Adds a propagator to every later search. Share results with it through an `Rc`. Those
    /// searches fail if the options give them more than one thread.
    pub fn register(&mut self, propagator: impl Propagator + 'static) -> Result<(), Error> {
        let registered = Rc::new(Registered::new(propagator));
        let callbacks = registered.callbacks();
        let data = Rc::as_ptr(&registered).cast_mut();
        self.propagators.push(registered);
        // SAFETY: clingo copies the callbacks, and `data` lives until the control is freed.
        check(unsafe {
            sys::clingo_control_register_propagator(self.raw, &callbacks, data.cast(), false)
        })
    }

    /// Whether there is an answer in which the `assumed` program literals hold.
    pub fn test(&mut self, assumed: &[Literal]) -> Result<Verdict, Error> {
        let search = self.open_search(assumed)?;
        let mut model = null();
        let mut result = 0;
        // SAFETY: the handle is open, and the core is copied before it is closed.
        unsafe {
            check(sys::clingo_solve_handle_model(search.0, &mut model))?;
            if !model.is_null() {
                return Ok(Verdict::Satisfiable);
            }
            check(sys::clingo_solve_handle_get(search.0, &mut result))?;
            if result & sys::clingo_solve_result_e_clingo_solve_result_unsatisfiable == 0 {
                return Ok(Verdict::Unknown);
            }
            let mut core = null();
            let mut len = 0;
            check(sys::clingo_solve_handle_core(search.0, &mut core, &mut len))?;
            Ok(Verdict::Refuted(ffi::slice(core, len).to_vec()))
        }
    }

    fn open_search(&mut self, assumed: &[Literal]) -> Result<OpenSearch, Error> {
        let mut raw = null_mut();
        let stepwise = sys::clingo_solve_mode_e_clingo_solve_mode_yield;
        let _table = interning::lock();
        // SAFETY: clingo copies the assumptions. In this mode the call only prepares the search.
        check(unsafe {
            sys::clingo_control_solve(
                self.raw,
                stepwise,
                assumed.as_ptr(),
                assumed.len(),
                None,
                null_mut(),
                &mut raw,
            )
        })?;
        Ok(OpenSearch(raw))
    }

    /// Searches for answers in which the `assumed` program literals hold.
    pub fn solve(
        &mut self,
        assumed: &[Literal],
        mut on_answer: impl FnMut(&Answer) -> Flow,
    ) -> Result<Outcome, Error> {
        let search = self.open_search(assumed)?;
        let mut result = 0;
        // SAFETY: the handle is open until `search` is dropped, and a model lives until the resume.
        unsafe {
            loop {
                let mut model = null();
                check(sys::clingo_solve_handle_model(search.0, &mut model))?;
                if model.is_null() {
                    break;
                }
                if on_answer(&Answer(model)).is_break() {
                    return Ok(Outcome { satisfiable: true, exhausted: false });
                }
                check(sys::clingo_solve_handle_resume(search.0))?;
            }
            check(sys::clingo_solve_handle_get(search.0, &mut result))?;
        }
        Ok(Outcome {
            satisfiable: result & sys::clingo_solve_result_e_clingo_solve_result_satisfiable != 0,
            exhausted: result & sys::clingo_solve_result_e_clingo_solve_result_exhausted != 0,
        })
    }
}

/// A search, which is closed however the caller leaves it.
struct OpenSearch(*mut sys::clingo_solve_handle_t);

impl Drop for OpenSearch {
    fn drop(&mut self) {
        // SAFETY: the handle is closed once.
        unsafe { sys::clingo_solve_handle_close(self.0) };
    }
}

impl Drop for Control {
    fn drop(&mut self) {
        // SAFETY: the control is freed once, and before the propagators that it calls.
        unsafe { sys::clingo_control_free(self.raw) };
    }
}

unsafe extern "C" fn call_function(
    location: *const sys::clingo_location_t,
    name: *const c_char,
    arguments: *const sys::clingo_symbol_t,
    len: usize,
    data: *mut c_void,
    give: sys::clingo_symbol_callback_t,
    give_data: *mut c_void,
) -> bool {
    let mut values = Vec::new();
    // SAFETY: `ground_with` passed `data`; the rest is clingo's and valid during the call.
    unsafe {
        let functions = *data.cast::<Functions>();
        let arguments = ffi::slice(arguments.cast(), len);
        let name = ffi::interned(name);
        let product = || overflow::call(name, arguments, || Span::of(*location)).map(Ok);
        let succeeded = match division::call(name, arguments).or_else(product) {
            None => guard(|| values = functions(name, arguments)),
            Some(Ok(value)) => {
                values.push(value);
                true
            }
            Some(Err(cause)) => {
                ffi::blame(Span::of(*location), &cause);
                false
            }
        };
        succeeded && give.is_some_and(|give| give(values.as_ptr().cast(), values.len(), give_data))
    }
}
