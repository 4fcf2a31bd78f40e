//! A node of clingo's syntax tree.

use crate::ffi::{self, c_string, expect, fetch};
use crate::interning;
use crate::symbol::Symbol;
use clingo_sys as sys;

pub(super) type Attribute = sys::clingo_ast_attribute_e;
pub(super) use sys::{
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
    clingo_ast_type_e_clingo_ast_type_variable as VARIABLE,
};

/// A counted reference to a node of clingo's syntax tree.
pub(super) struct Node(pub *mut sys::clingo_ast_t);

impl Drop for Node {
    fn drop(&mut self) {
        // SAFETY: each `Node` owns one reference.
        unsafe { sys::clingo_ast_release(self.0) }
    }
}

impl Node {
    pub fn kind(&self) -> sys::clingo_ast_type_e {
        // SAFETY: the node is alive.
        fetch(|out| unsafe { sys::clingo_ast_get_type(self.0, out) }) as sys::clingo_ast_type_e
    }

    /// The nodes under an attribute, be it one node or a list; none if it is missing.
    pub fn children(&self, attribute: Attribute) -> Vec<Node> {
        let node = self.0;
        let key = attribute as sys::clingo_ast_attribute_t;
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

    pub fn location(&self) -> sys::clingo_location_t {
        // SAFETY: all zeroes is a valid location, and statements and terms all have one.
        unsafe {
            let mut location = std::mem::zeroed();
            expect(sys::clingo_ast_attribute_get_location(self.0, LOCATION as _, &mut location));
            location
        }
    }

    pub fn name(&self) -> &'static str {
        // SAFETY: names are interned; a node without one fails the call.
        unsafe {
            ffi::interned(fetch(|out| sys::clingo_ast_attribute_get_string(self.0, NAME as _, out)))
        }
    }

    /// A new term node that stands where this node does.
    pub fn term_here(&self, symbol: Symbol) -> Node {
        let _table = interning::lock();
        let location = self.location();
        // SAFETY: a symbolic term is built from a location and a symbol.
        Node(fetch(|out| unsafe {
            sys::clingo_ast_build(SYMBOLIC_TERM as _, out, &raw const location, symbol.0)
        }))
    }

    pub fn set_name(&self, name: &str) {
        let _table = interning::lock();
        let name = c_string(name);
        // SAFETY: clingo interns the name; a node without one fails the call.
        expect(unsafe { sys::clingo_ast_attribute_set_string(self.0, NAME as _, name.as_ptr()) });
    }

    pub fn rename_constants(self, rename: &mut dyn FnMut(&str) -> Option<String>) {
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
}
