//! Parsed statements, and the atoms that they mention.

pub(crate) mod node;

use crate::ffi::{self, Error, c_string, check, expect, fetch};
use crate::interning;
use crate::span::Span;
use crate::symbol::Symbol;
use clingo_sys as sys;
use std::ffi::c_void;
use std::fmt;
use std::ptr::null_mut;

use node::{
    ARGUMENT, ARGUMENTS, ATOM, BODY, CONDITION, ELEMENTS, FUNCTION, HEAD, HEAD_AGGREGATE_ELEMENT,
    LITERAL, Node, POOL, SYMBOL, SYMBOLIC_ATOM, SYMBOLIC_TERM, UNARY_OPERATION, VARIABLE,
};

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
    is_negated: bool,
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
        self.span().start
    }

    /// All of its text, for [`Sources::place_of`](crate::Sources::place_of).
    pub fn span(&self) -> Span {
        self.atom.span()
    }

    /// Whether a minus stands before it.
    pub fn is_negated(&self) -> bool {
        self.is_negated
    }

    /// The names that are written as one of its arguments: a function's, or each of a pool.
    pub fn names_at(&self, index: usize) -> Vec<(&'static str, Span)> {
        let mut pending = Vec::from_iter(self.atom.children(ARGUMENTS).into_iter().nth(index));
        let mut names = Vec::new();
        while let Some(term) = pending.pop() {
            match term.kind() {
                POOL => pending.extend(term.children(ARGUMENTS).into_iter().rev()),
                FUNCTION => names.push((term.name(), term.span())),
                SYMBOLIC_TERM => names.push((term.symbol().name(), term.span())),
                _ => {}
            }
        }
        names.retain(|(name, _)| !name.is_empty());
        names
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
        let text = c_string(text);
        let mut statements = Vec::<Statement>::new();
        let data = (&raw mut statements).cast();
        // SAFETY: the text and the list outlive the call, and the logger takes no data.
        check(unsafe {
            let no_control = null_mut();
            sys::clingo_ast_parse_string(
                text.as_ptr(),
                Some(keep),
                data,
                no_control,
                Some(ffi::log),
                null_mut(),
                ffi::MESSAGE_LIMIT,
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
        self.span().start
    }

    /// All of its text, for [`Sources::place_of`](crate::Sources::place_of).
    pub fn span(&self) -> Span {
        self.0.span()
    }

    /// Every atom in the statement.
    pub fn mentions(&self) -> Vec<Mention> {
        let declares = self.0.kind() == sys::clingo_ast_type_e_clingo_ast_type_external;
        let mut found = Vec::new();
        collect_mentions(&self.0, if declares { Role::Derived } else { Role::Read }, &mut found);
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
        self.0.all_children().for_each(|child| child.rename_constants(&mut |name| rename(name)));
    }

    /// Whether this is a rule with no head.
    pub fn is_integrity_constraint(&self) -> bool {
        let atoms = self.0.children(HEAD).into_iter().flat_map(|head| head.children(ATOM));
        atoms.map(|atom| atom.kind()).eq([sys::clingo_ast_type_e_clingo_ast_type_boolean_constant])
    }

    /// Adds another rule's body to this rule's.
    pub fn extend_body(&self, other: &Statement) {
        for literal in other.0.children(BODY) {
            // SAFETY: a statement without a body fails the call; the list takes its own reference.
            expect(unsafe {
                sys::clingo_ast_attribute_insert_ast_at(self.raw(), BODY as _, 0, literal.0)
            });
        }
    }

    /// Adds a term to a preference's tuple, so that it counts apart from an equal one.
    pub fn distinguish(&self, term: Symbol) {
        let term = self.0.term_here(term);
        let terms = sys::clingo_ast_attribute_e_clingo_ast_attribute_terms;
        // SAFETY: any other statement fails the call; the list takes its own reference.
        expect(unsafe {
            sys::clingo_ast_attribute_insert_ast_at(self.raw(), terms as _, 0, term.0)
        });
    }

    /// If this is a fact, puts constants for the variables among its arguments, and gives the names
    /// and spans of those replaced. `constant` is also told if one is the second of three arguments.
    pub(crate) fn replace_variables_of_fact(
        &self,
        constant: &dyn Fn(&str, bool) -> Option<String>,
    ) -> Vec<(&'static str, Span)> {
        if self.kind() != StatementKind::Rule || !self.0.children(BODY).is_empty() {
            return Vec::new();
        }
        let atoms = self.0.children(HEAD).into_iter().flat_map(|head| head.children(ATOM));
        let mut pending: Vec<Node> = atoms.flat_map(|atom| atom.children(SYMBOL)).collect();
        let mut found = Vec::new();
        while let Some(term) = pending.pop() {
            let arguments = term.children(ARGUMENTS);
            let count = arguments.len();
            for (index, argument) in arguments.into_iter().enumerate() {
                if argument.kind() != VARIABLE || argument.name() == "_" {
                    pending.push(argument);
                    continue;
                }
                let Some(name) = constant(argument.name(), (index, count) == (1, 3)) else {
                    continue;
                };
                let new = argument.term_here(Symbol::constant(&name));
                found.push((argument.name(), argument.span()));
                // SAFETY: the index is within the list, which takes its own reference to the term.
                expect(unsafe {
                    sys::clingo_ast_attribute_set_ast_at(term.0, ARGUMENTS as _, index, new.0)
                });
            }
        }
        found
    }

    pub(crate) fn node(&self) -> &Node {
        &self.0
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

/// Adds the atoms under a node, which has this role in its statement.
fn collect_mentions(node: &Node, role: Role, found: &mut Vec<Mention>) {
    if node.kind() == SYMBOLIC_ATOM {
        for term in node.children(SYMBOL) {
            collect_atoms(term, role, false, found);
        }
        return;
    }
    let condition = if node.kind() == HEAD_AGGREGATE_ELEMENT { role } else { Role::Read };
    let roles = [
        (ATOM, role),
        (ELEMENTS, role),
        (LITERAL, role),
        (HEAD, Role::Derived),
        (BODY, Role::Read),
        (CONDITION, condition),
    ];
    for (attribute, role) in roles {
        for child in node.children(attribute) {
            collect_mentions(&child, role, found);
        }
    }
}

/// Adds the atoms that a term stands for: itself, each of a pool, or the one that it negates.
fn collect_atoms(term: Node, role: Role, is_negated: bool, found: &mut Vec<Mention>) {
    let inner = match term.kind() {
        FUNCTION => return found.push(Mention { atom: term, role, is_negated }),
        POOL => term.children(ARGUMENTS),
        UNARY_OPERATION => term.children(ARGUMENT),
        _ => Vec::new(),
    };
    for each in inner {
        collect_atoms(each, role, is_negated != (term.kind() == UNARY_OPERATION), found);
    }
}
