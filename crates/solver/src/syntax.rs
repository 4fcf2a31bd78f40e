//! Parsed statements, and the atoms that they mention.

use crate::Symbol;
use crate::ffi::{self, Error, c_string, check, expect, fetch};
use crate::interning;
use clingo_sys as sys;
use std::ffi::c_void;
use std::fmt;
use std::ptr::null_mut;

type Attribute = sys::clingo_ast_attribute_e;
use sys::{
    clingo_ast_attribute_e_clingo_ast_attribute_argument as ARGUMENT,
    clingo_ast_attribute_e_clingo_ast_attribute_arguments as ARGUMENTS,
    clingo_ast_attribute_e_clingo_ast_attribute_atom as ATOM,
    clingo_ast_attribute_e_clingo_ast_attribute_body as BODY,
    clingo_ast_attribute_e_clingo_ast_attribute_condition as CONDITION,
    clingo_ast_attribute_e_clingo_ast_attribute_elements as ELEMENTS,
    clingo_ast_attribute_e_clingo_ast_attribute_head as HEAD,
    clingo_ast_attribute_e_clingo_ast_attribute_literal as LITERAL,
    clingo_ast_attribute_e_clingo_ast_attribute_location as LOCATION,
    clingo_ast_attribute_e_clingo_ast_attribute_name as NAME,
    clingo_ast_attribute_e_clingo_ast_attribute_symbol as SYMBOL,
    clingo_ast_attribute_e_clingo_ast_attribute_weight as LAST_ATTRIBUTE,
    clingo_ast_type_e_clingo_ast_type_function as FUNCTION,
    clingo_ast_type_e_clingo_ast_type_head_aggregate_element as HEAD_AGGREGATE_ELEMENT,
    clingo_ast_type_e_clingo_ast_type_pool as POOL,
    clingo_ast_type_e_clingo_ast_type_symbolic_atom as SYMBOLIC_ATOM,
    clingo_ast_type_e_clingo_ast_type_symbolic_term as SYMBOLIC_TERM,
    clingo_ast_type_e_clingo_ast_type_unary_operation as UNARY_OPERATION,
};

/// A counted reference to a node of clingo's syntax tree.
struct Node(*mut sys::clingo_ast_t);

impl Drop for Node {
    fn drop(&mut self) {
        // SAFETY: each `Node` owns one reference.
        unsafe { sys::clingo_ast_release(self.0) }
    }
}

impl Node {
    fn kind(&self) -> sys::clingo_ast_type_e {
        // SAFETY: the node is alive.
        fetch(|out| unsafe { sys::clingo_ast_get_type(self.0, out) }) as sys::clingo_ast_type_e
    }

    /// The nodes under an attribute, be it one node or a list; none if it is missing.
    fn children(&self, attribute: Attribute) -> Vec<Node> {
        let (node, key) = (self.0, attribute as sys::clingo_ast_attribute_t);
        // SAFETY: each attribute is read as the type that it has, and getters hand over a reference.
        unsafe {
            if !fetch(|out| sys::clingo_ast_has_attribute(node, key, out)) {
                return Vec::new();
            }
            match fetch(|out| sys::clingo_ast_attribute_type(node, key, out)) as _ {
                sys::clingo_ast_attribute_type_e_clingo_ast_attribute_type_ast => {
                    vec![Node(fetch(|out| sys::clingo_ast_attribute_get_ast(node, key, out)))]
                }
                sys::clingo_ast_attribute_type_e_clingo_ast_attribute_type_optional_ast => {
                    let child =
                        fetch(|out| sys::clingo_ast_attribute_get_optional_ast(node, key, out));
                    (!child.is_null()).then(|| Node(child)).into_iter().collect()
                }
                sys::clingo_ast_attribute_type_e_clingo_ast_attribute_type_ast_array => {
                    let len = fetch(|out| sys::clingo_ast_attribute_size_ast_array(node, key, out));
                    let at =
                        |i| fetch(|out| sys::clingo_ast_attribute_get_ast_at(node, key, i, out));
                    (0..len).map(at).map(Node).collect()
                }
                _ => Vec::new(),
            }
        }
    }

    fn location(&self) -> sys::clingo_location_t {
        // SAFETY: all zeroes is a valid location, and statements and terms all have one.
        unsafe {
            let mut location = std::mem::zeroed();
            expect(sys::clingo_ast_attribute_get_location(self.0, LOCATION as _, &mut location));
            location
        }
    }

    fn name(&self) -> &'static str {
        // SAFETY: names are interned; a node without one fails the call.
        unsafe {
            ffi::interned(fetch(|out| sys::clingo_ast_attribute_get_string(self.0, NAME as _, out)))
        }
    }

    /// A new term node that stands where this node does.
    fn term_here(&self, symbol: Symbol) -> Node {
        let _table = interning::lock();
        let location = self.location();
        // SAFETY: a symbolic term is built from a location and a symbol.
        Node(fetch(|out| unsafe {
            sys::clingo_ast_build(SYMBOLIC_TERM as _, out, &raw const location, symbol.0)
        }))
    }

    fn set_name(&self, name: &str) {
        let _table = interning::lock();
        let name = c_string(name);
        // SAFETY: clingo interns the name; a node without one fails the call.
        expect(unsafe { sys::clingo_ast_attribute_set_string(self.0, NAME as _, name.as_ptr()) });
    }

    fn rename_constants(self, rename: &mut dyn FnMut(&str) -> Option<String>) {
        // A long sum is a deep tree, so this keeps its own stack.
        let mut pending = vec![self];
        while let Some(node) = pending.pop() {
            if node.kind() != SYMBOLIC_TERM {
                pending.extend((0..=LAST_ATTRIBUTE).flat_map(|attribute| node.children(attribute)));
                continue;
            }
            // SAFETY: a symbolic term has a symbol.
            let get = |out: &mut _| unsafe {
                sys::clingo_ast_attribute_get_symbol(node.0, SYMBOL as _, out)
            };
            if let (name, []) = Symbol(fetch(get)).parts()
                && let Some(new) = rename(name)
            {
                let new = Symbol::constant(&new).0;
                // SAFETY: as above.
                expect(unsafe { sys::clingo_ast_attribute_set_symbol(node.0, SYMBOL as _, new) });
            }
        }
    }

    fn collect_mentions(&self, role: Role, found: &mut Vec<Mention>) {
        if self.kind() == SYMBOLIC_ATOM {
            return self
                .children(SYMBOL)
                .into_iter()
                .for_each(|term| term.into_mentions(role, found));
        }
        let condition = if self.kind() == HEAD_AGGREGATE_ELEMENT { role } else { Role::Read };
        let inner = [(HEAD, Role::Derived), (BODY, Role::Read), (CONDITION, condition)];
        for (attribute, role) in
            [(ATOM, role), (ELEMENTS, role), (LITERAL, role)].into_iter().chain(inner)
        {
            self.children(attribute).iter().for_each(|child| child.collect_mentions(role, found));
        }
    }

    fn into_mentions(self, role: Role, found: &mut Vec<Mention>) {
        let inner = match self.kind() {
            FUNCTION => return found.push(Mention { atom: self, role }),
            POOL => self.children(ARGUMENTS),
            UNARY_OPERATION => self.children(ARGUMENT),
            _ => Vec::new(),
        };
        inner.into_iter().for_each(|term| term.into_mentions(role, found));
    }
}

/// How a statement uses an atom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// In a head: the statement can make it true.
    Derived,
    /// In a body or a condition.
    Read,
}

/// An atom within a statement. Changing it changes the statement.
pub struct Mention {
    atom: Node,
    role: Role,
}

impl Mention {
    /// How the statement uses it.
    pub fn role(&self) -> Role {
        self.role
    }

    /// The predicate's name and arity.
    pub fn signature(&self) -> (&'static str, usize) {
        let node = self.atom.0;
        // SAFETY: the node is a function, whose arguments are a list.
        let arity = fetch(|out| unsafe {
            sys::clingo_ast_attribute_size_ast_array(node, ARGUMENTS as _, out)
        });
        (self.atom.name(), arity)
    }

    /// The line and byte column, for [`Sources::place`](crate::Sources::place).
    pub fn position(&self) -> (usize, usize) {
        let location = self.atom.location();
        (location.begin_line, location.begin_column)
    }

    /// Gives the atom another predicate name.
    pub fn rename(&self, name: &str) {
        self.atom.set_name(name);
    }

    /// Puts a new argument before the others.
    pub fn prepend(&self, argument: Symbol) {
        let term = self.atom.term_here(argument);
        // SAFETY: the node is a function, and the list takes its own reference to the term.
        expect(unsafe {
            sys::clingo_ast_attribute_insert_ast_at(self.atom.0, ARGUMENTS as _, 0, term.0)
        });
    }
}

/// The kinds of statement that callers tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StatementKind {
    /// A fact, a rule or a constraint.
    Rule,
    /// `#minimize`, `#maximize` or a weak constraint.
    Preference,
    /// `#const`, with the constant's name.
    Constant(&'static str),
    /// `#show` or `#project`.
    Output,
    /// `#script`.
    Script,
    /// Any other directive.
    Other,
}

/// One parsed statement of a program.
pub struct Statement(Node);

impl Statement {
    /// Parses program text whose `#include`s are already resolved.
    pub(crate) fn parse_all(text: &str) -> Result<Vec<Statement>, Error> {
        let _table = interning::lock();
        unsafe extern "C" fn keep(node: *mut sys::clingo_ast_t, data: *mut c_void) -> bool {
            // SAFETY: `data` is the list below, and the new reference goes to the `Node`.
            unsafe {
                sys::clingo_ast_acquire(node);
                (*data.cast::<Vec<Statement>>()).push(Statement(Node(node)));
            }
            true
        }
        let (text, mut statements) = (c_string(text), Vec::<Statement>::new());
        let (data, limit) = ((&raw mut statements).cast(), ffi::MESSAGE_LIMIT);
        // SAFETY: the text and the list outlive the call, and the logger takes no data.
        check(unsafe {
            let (control, logger) = (null_mut(), Some(ffi::log as _));
            sys::clingo_ast_parse_string(
                text.as_ptr(),
                Some(keep),
                data,
                control,
                logger,
                null_mut(),
                limit,
            )
        })?;
        Ok(statements)
    }

    /// What kind of statement this is.
    pub fn kind(&self) -> StatementKind {
        match self.0.kind() {
            sys::clingo_ast_type_e_clingo_ast_type_rule => StatementKind::Rule,
            sys::clingo_ast_type_e_clingo_ast_type_minimize => StatementKind::Preference,
            sys::clingo_ast_type_e_clingo_ast_type_definition => {
                StatementKind::Constant(self.0.name())
            }
            sys::clingo_ast_type_e_clingo_ast_type_script => StatementKind::Script,
            sys::clingo_ast_type_e_clingo_ast_type_show_signature
            | sys::clingo_ast_type_e_clingo_ast_type_show_term
            | sys::clingo_ast_type_e_clingo_ast_type_project_atom
            | sys::clingo_ast_type_e_clingo_ast_type_project_signature => StatementKind::Output,
            _ => StatementKind::Other,
        }
    }

    /// The line and byte column, for [`Sources::place`](crate::Sources::place).
    pub fn position(&self) -> (usize, usize) {
        let location = self.0.location();
        (location.begin_line, location.begin_column)
    }

    /// Every atom in the statement.
    pub fn mentions(&self) -> Vec<Mention> {
        let declares = self.0.kind() == sys::clingo_ast_type_e_clingo_ast_type_external;
        let mut found = Vec::new();
        self.0.collect_mentions(if declares { Role::Derived } else { Role::Read }, &mut found);
        found
    }

    /// Offers `rename` each constant among the statement's terms, and the name that a `#const`
    /// defines.
    pub fn rename_constants(&self, rename: &mut dyn FnMut(&str) -> Option<String>) {
        if let StatementKind::Constant(name) = self.kind()
            && let Some(new) = rename(name)
        {
            self.0.set_name(&new);
        }
        let children = (0..=LAST_ATTRIBUTE).flat_map(|attribute| self.0.children(attribute));
        children.for_each(|child| child.rename_constants(rename));
    }

    pub(crate) fn raw(&self) -> *mut sys::clingo_ast_t {
        self.0.0
    }
}

impl Clone for Statement {
    /// A copy that can be changed without changing this one.
    fn clone(&self) -> Statement {
        let _table = interning::lock();
        // SAFETY: the node is alive, and the copy's reference goes to the new `Node`.
        Statement(Node(fetch(|out| unsafe { sys::clingo_ast_deep_copy(self.raw(), out) })))
    }
}

impl fmt::Display for Statement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: the buffer has the size that clingo asked for.
        let text = unsafe {
            let size = fetch(|out| sys::clingo_ast_to_string_size(self.raw(), out));
            ffi::printed(size, |buffer| sys::clingo_ast_to_string(self.raw(), buffer, size))
        };
        f.write_str(&text)
    }
}
