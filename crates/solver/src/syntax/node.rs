//! A node of clingo's syntax tree.

use crate::ffi::{self, c_string, expect, fetch};
use crate::interning;
use crate::span::Span;
use crate::symbol::Symbol;
use clingo_sys as sys;

pub(crate) type Attribute = sys::clingo_ast_attribute_e;
pub(crate) use sys::{
    clingo_ast_attribute_e_clingo_ast_attribute_argument as ARGUMENT,
    clingo_ast_attribute_e_clingo_ast_attribute_arguments as ARGUMENTS,
    clingo_ast_attribute_e_clingo_ast_attribute_atom as ATOM,
    clingo_ast_attribute_e_clingo_ast_attribute_body as BODY,
    clingo_ast_attribute_e_clingo_ast_attribute_comparison as COMPARISON,
    clingo_ast_attribute_e_clingo_ast_attribute_condition as CONDITION,
    clingo_ast_attribute_e_clingo_ast_attribute_elements as ELEMENTS,
    clingo_ast_attribute_e_clingo_ast_attribute_external as IS_EXTERNAL,
    clingo_ast_attribute_e_clingo_ast_attribute_external_type as EXTERNAL_TYPE,
    clingo_ast_attribute_e_clingo_ast_attribute_guards as GUARDS,
    clingo_ast_attribute_e_clingo_ast_attribute_head as HEAD,
    clingo_ast_attribute_e_clingo_ast_attribute_is_default as IS_DEFAULT,
    clingo_ast_attribute_e_clingo_ast_attribute_left as LEFT,
    clingo_ast_attribute_e_clingo_ast_attribute_literal as LITERAL,
    clingo_ast_attribute_e_clingo_ast_attribute_location as LOCATION,
    clingo_ast_attribute_e_clingo_ast_attribute_name as NAME,
    clingo_ast_attribute_e_clingo_ast_attribute_operator_type as OPERATOR,
    clingo_ast_attribute_e_clingo_ast_attribute_right as RIGHT,
    clingo_ast_attribute_e_clingo_ast_attribute_symbol as SYMBOL,
    clingo_ast_attribute_e_clingo_ast_attribute_term as TERM,
    clingo_ast_attribute_e_clingo_ast_attribute_value as VALUE,
    clingo_ast_type_e_clingo_ast_type_binary_operation as BINARY_OPERATION,
    clingo_ast_type_e_clingo_ast_type_function as FUNCTION,
    clingo_ast_type_e_clingo_ast_type_head_aggregate_element as HEAD_AGGREGATE_ELEMENT,
    clingo_ast_type_e_clingo_ast_type_interval as INTERVAL,
    clingo_ast_type_e_clingo_ast_type_pool as POOL,
    clingo_ast_type_e_clingo_ast_type_symbolic_atom as SYMBOLIC_ATOM,
    clingo_ast_type_e_clingo_ast_type_symbolic_term as SYMBOLIC_TERM,
    clingo_ast_type_e_clingo_ast_type_unary_operation as UNARY_OPERATION,
    clingo_ast_type_e_clingo_ast_type_variable as VARIABLE,
};

/// A counted reference to a node of clingo's syntax tree.
pub(crate) struct Node(pub *mut sys::clingo_ast_t);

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

    /// The attributes that nodes of its kind have.
    pub fn attributes(&self) -> impl Iterator<Item = Attribute> + use<> {
        // SAFETY: the table is never written, and has a row for each kind.
        let arguments = unsafe {
            let table = sys::g_clingo_ast_constructors;
            let row = ffi::slice(table.constructors, table.size)[self.kind() as usize];
            ffi::slice(row.arguments, row.size)
        };
        arguments.iter().map(|argument| argument.attribute as Attribute)
    }

    /// The nodes under all its attributes.
    pub fn all_children(&self) -> impl Iterator<Item = Node> {
        self.attributes().flat_map(|attribute| self.children(attribute))
    }

    /// The one node under an attribute.
    pub fn child(&self, attribute: Attribute) -> Node {
        // SAFETY: the getter hands over a reference; any other attribute fails the call.
        Node(fetch(|out| unsafe { sys::clingo_ast_attribute_get_ast(self.0, attribute as _, out) }))
    }

    pub fn set_child(&self, attribute: Attribute, child: &Node) {
        // SAFETY: the node takes its own reference; any other attribute fails the call.
        expect(unsafe { sys::clingo_ast_attribute_set_ast(self.0, attribute as _, child.0) });
    }

    pub fn number(&self, attribute: Attribute) -> i32 {
        // SAFETY: an attribute that is no number fails the call.
        fetch(|out| unsafe { sys::clingo_ast_attribute_get_number(self.0, attribute as _, out) })
    }

    pub fn set_number(&self, attribute: Attribute, number: i32) {
        // SAFETY: an attribute that is no number fails the call.
        expect(unsafe { sys::clingo_ast_attribute_set_number(self.0, attribute as _, number) });
    }

    pub fn symbol(&self) -> Symbol {
        // SAFETY: a node without a symbol fails the call.
        Symbol(fetch(|out| unsafe {
            sys::clingo_ast_attribute_get_symbol(self.0, SYMBOL as _, out)
        }))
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

    pub fn span(&self) -> Span {
        Span::of(self.location())
    }

    fn location(&self) -> sys::clingo_location_t {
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

    /// A new term `@name(arguments...)` that stands where this node does.
    pub fn call_here(&self, name: &str, arguments: &[Node]) -> Node {
        let _table = interning::lock();
        let location = self.location();
        let name = c_string(name);
        let arguments: Vec<_> = arguments.iter().map(|argument| argument.0).collect();
        // SAFETY: a function is built from a location, a name, a list with its length, and a flag.
        Node(fetch(|out| unsafe {
            let (name, list, len) = (name.as_ptr(), arguments.as_ptr(), arguments.len());
            sys::clingo_ast_build(FUNCTION as _, out, &raw const location, name, list, len, 1)
        }))
    }

    /// Turns an operation `A op B` into `@name(A, B) ? 0`. That bitwise "or" changes no number, and
    /// is undefined just where the call gives none, so clingo leaves out and reports the same
    /// instances.
    pub fn work_out_by(&self, name: &str) {
        self.set_child(LEFT, &self.call_here(name, &[self.child(LEFT), self.child(RIGHT)]));
        self.set_child(RIGHT, &self.term_here(0.into()));
        let or = sys::clingo_ast_binary_operator_e_clingo_ast_binary_operator_or;
        self.set_number(OPERATOR, or as _);
    }

    pub fn set_name(&self, name: &str) {
        let _table = interning::lock();
        let name = c_string(name);
        // SAFETY: clingo interns the name; a node without one fails the call.
        expect(unsafe { sys::clingo_ast_attribute_set_string(self.0, NAME as _, name.as_ptr()) });
    }

    pub fn rename_constants(self, rename: &mut dyn FnMut(&'static str) -> Option<String>) {
        // A long sum is a deep tree, so this keeps its own stack.
        let mut pending = vec![self];
        while let Some(node) = pending.pop() {
            if node.kind() != SYMBOLIC_TERM {
                pending.extend(node.all_children());
                continue;
            }
            if let (name, []) = node.symbol().parts()
                && !name.is_empty()
                && let Some(new) = rename(name)
            {
                let new = Symbol::constant(&new).0;
                // SAFETY: a symbolic term has a symbol.
                expect(unsafe { sys::clingo_ast_attribute_set_symbol(node.0, SYMBOL as _, new) });
            }
        }
    }
}
