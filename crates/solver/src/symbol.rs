//! Ground terms.

use crate::ffi::{self, Error, c_string, check, fetch};
use crate::{division, interning, letters};
use clingo_sys as sys;
use std::cmp::Ordering;
use std::fmt;
use std::ptr::null_mut;

/// A ground term: a number, a string, or a name with arguments. clingo interns them for the life
/// of the process, so they are cheap to copy and compare, and they sort as they do in a program.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Symbol(pub(crate) sys::clingo_symbol_t);

impl Symbol {
    /// The term `name(arguments...)`; a constant if there are none, a tuple if `name` is empty.
    pub fn function(name: &str, arguments: &[Symbol]) -> Symbol {
        let _table = interning::lock();
        let name = c_string(name);
        let start = arguments.as_ptr().cast();
        // SAFETY: `Symbol` is transparent, and clingo copies both the name and the arguments.
        Symbol(fetch(|out| unsafe {
            sys::clingo_symbol_create_function(name.as_ptr(), start, arguments.len(), true, out)
        }))
    }

    /// The constant of this name.
    pub fn constant(name: &str) -> Symbol {
        Symbol::function(name, &[])
    }

    /// A string term.
    pub fn string(text: &str) -> Symbol {
        let _table = interning::lock();
        let text = c_string(text);
        // SAFETY: clingo copies the terminated string.
        Symbol(fetch(|out| unsafe { sys::clingo_symbol_create_string(text.as_ptr(), out) }))
    }

    /// The ground term that `text` spells.
    pub fn parse(text: &str) -> Result<Symbol, Error> {
        let _table = interning::lock();
        // clingo's parser of terms crashes on a remainder by zero, and on a quotient that overflows.
        if has_operator(text, '\\') {
            return Err(Error::refusal("a term cannot hold `\\`"));
        }
        if has_operator(text, '/') && division::may_overflow(text)? {
            return Err(Error::refusal("a division in the term overflows"));
        }
        let text = c_string(text);
        let mut symbol = 0;
        // SAFETY: the string is terminated and the logger takes no data.
        check(unsafe {
            let limit = ffi::MESSAGE_LIMIT;
            sys::clingo_parse_term(text.as_ptr(), Some(ffi::log), null_mut(), limit, &mut symbol)
        })?;
        Ok(Symbol(symbol))
    }

    /// The value, if this is a number.
    pub fn as_number(self) -> Option<i32> {
        // SAFETY: the symbol is a number.
        self.is(sys::clingo_symbol_type_e_clingo_symbol_type_number)
            .then(|| fetch(|out| unsafe { sys::clingo_symbol_number(self.0, out) }))
    }

    /// The text, if this is a string.
    pub fn as_string(self) -> Option<&'static str> {
        // SAFETY: the symbol is a string, and its text is interned.
        self.is(sys::clingo_symbol_type_e_clingo_symbol_type_string)
            .then(|| unsafe { ffi::interned(fetch(|out| sys::clingo_symbol_string(self.0, out))) })
    }

    /// The name of a constant or function; empty for a tuple, a number or a string.
    pub fn name(self) -> &'static str {
        if !self.is(sys::clingo_symbol_type_e_clingo_symbol_type_function) {
            return "";
        }
        // SAFETY: the symbol is a function, and its name is interned.
        unsafe { ffi::interned(fetch(|out| sys::clingo_symbol_name(self.0, out))) }
    }

    /// The arguments of a function or tuple; none for anything else.
    pub fn arguments(self) -> &'static [Symbol] {
        if !self.is(sys::clingo_symbol_type_e_clingo_symbol_type_function) {
            return &[];
        }
        let mut len = 0;
        // SAFETY: the symbol is a function, its arguments are interned, and `Symbol` is transparent.
        unsafe {
            let start = fetch(|out| sys::clingo_symbol_arguments(self.0, out, &mut len));
            ffi::slice(start.cast(), len)
        }
    }

    /// The name and the arguments, for matching.
    pub fn parts(self) -> (&'static str, &'static [Symbol]) {
        (self.name(), self.arguments())
    }

    fn is(self, kind: sys::clingo_symbol_type_e) -> bool {
        // SAFETY: every `Symbol` came from clingo.
        unsafe { sys::clingo_symbol_type(self.0) == kind as sys::clingo_symbol_type_t }
    }
}

impl From<i32> for Symbol {
    fn from(number: i32) -> Symbol {
        let mut symbol = 0;
        // SAFETY: it only writes the symbol.
        unsafe { sys::clingo_symbol_create_number(number, &mut symbol) };
        Symbol(symbol)
    }
}

impl Ord for Symbol {
    fn cmp(&self, other: &Symbol) -> Ordering {
        if self == other {
            return Ordering::Equal;
        }
        // SAFETY: both came from clingo.
        let less = unsafe { sys::clingo_symbol_is_less_than(self.0, other.0) };
        if less { Ordering::Less } else { Ordering::Greater }
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Symbol) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: the buffer has the size that clingo asked for.
        let text = unsafe {
            let size = fetch(|out| sys::clingo_symbol_to_string_size(self.0, out));
            ffi::printed(size, |buffer| sys::clingo_symbol_to_string(self.0, buffer, size))
        };
        f.pad(&letters::restore(&text))
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Whether an operator stands outside the strings of a term.
fn has_operator(text: &str, operator: char) -> bool {
    let mut characters = text.chars();
    let mut in_string = false;
    while let Some(character) = characters.next() {
        match character {
            '"' => in_string = !in_string,
            '\\' if in_string => _ = characters.next(),
            _ if character == operator && !in_string => return true,
            _ => {}
        }
    }
    false
}
