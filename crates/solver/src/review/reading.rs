//! One pass over a statement, which works out each term as far as that needs no facts.

use super::constants::Constants;
use super::fault::{Cause, Fault};
use super::value::{self, DIVISION, MODULO, POWER, TIMES, Value};
use crate::span::Span;
use crate::syntax::Statement;
use crate::syntax::node::{
    ARGUMENT, ARGUMENTS, BINARY_OPERATION, BODY, COMPARISON, CONDITION, EXTERNAL_TYPE, FUNCTION,
    GUARDS, HEAD, INTERVAL, IS_EXTERNAL, LEFT, Node, OPERATOR, POOL, RIGHT, SYMBOL, SYMBOLIC_ATOM,
    SYMBOLIC_TERM, TERM, UNARY_OPERATION, VALUE, VARIABLE,
};
use crate::{division, overflow};
use clingo_sys as sys;
use std::collections::BTreeSet;

/// The least of all names. To compare with it is the usual test for a number.
const FIRST_NAME: &str = "a";

pub(super) struct Reading {
    pub span: Span,
    pub faults: Vec<Fault>,
    /// The constants that it uses, and those that they are made from.
    pub used: Vec<&'static str>,
    /// The constants that it compares, and the names that it tests for equality.
    pub compared: BTreeSet<&'static str>,
    /// The names that stand for themselves.
    pub names: Vec<&'static str>,
    /// Whether it has a body or a condition.
    pub is_conditional: bool,
    /// Whether a term of it is undefined whatever the facts.
    pub is_never_defined: bool,
    has_open_terms: bool,
}

impl Reading {
    pub fn new(span: Span) -> Reading {
        Reading {
            span,
            faults: Vec::new(),
            used: Vec::new(),
            compared: BTreeSet::new(),
            names: Vec::new(),
            is_conditional: false,
            is_never_defined: false,
            has_open_terms: false,
        }
    }

    /// The reading of a statement, and the value that it gives a constant.
    pub fn of(statement: &Statement, constants: &Constants) -> (Reading, Value) {
        let mut reader = Reader {
            constants,
            found: Reading::new(statement.span()),
            is_derived: false,
            variables: 0,
        };
        let value = reader.statement(statement.node());
        (reader.found, value)
    }

    /// Whether there is nothing to say of it, as of most facts.
    pub fn is_plain(&self) -> bool {
        !self.has_open_terms && self.faults.is_empty() && self.names.is_empty()
    }
}

struct Reader<'a> {
    constants: &'a Constants,
    found: Reading,
    /// Whether it is within an atom that a rule derives.
    is_derived: bool,
    /// How many it has met.
    variables: usize,
}

/// An operand's value, and the constants that went into it.
struct Operand {
    node: Node,
    value: Value,
    constants: Vec<&'static str>,
    has_variables: bool,
}

impl Reader<'_> {
    fn statement(&mut self, node: &Node) -> Value {
        match node.kind() {
            sys::clingo_ast_type_e_clingo_ast_type_definition => {
                return self.term(&node.child(VALUE));
            }
            sys::clingo_ast_type_e_clingo_ast_type_program if node.name() != "base" => {
                let why = "Solus grounds only `#program base.`, so this part has no effect";
                self.report(node, Cause::Ignored(why));
            }
            sys::clingo_ast_type_e_clingo_ast_type_theory_definition => {
                self.report(
                    node,
                    Cause::Ignored("Solus gives the atoms of a `#theory` no meaning"),
                );
            }
            sys::clingo_ast_type_e_clingo_ast_type_external => {
                let start = node.child(EXTERNAL_TYPE);
                if !matches!(start.kind(), SYMBOLIC_TERM | VARIABLE)
                    || matches!(self.term(&start), Value::Undefined(_) | Value::Open)
                        && start.kind() == SYMBOLIC_TERM
                {
                    self.report(&start, Cause::ExternalType);
                }
            }
            _ => {}
        }
        self.parts(node);
        Value::Open
    }

    fn parts(&mut self, node: &Node) {
        let was_derived = self.is_derived;
        for attribute in node.attributes() {
            self.is_derived = attribute == HEAD || was_derived && attribute != CONDITION;
            for part in node.children(attribute) {
                self.found.is_conditional |= matches!(attribute, BODY | CONDITION);
                match part.kind() {
                    SYMBOLIC_ATOM => self.atom(&part.child(SYMBOL), false),
                    sys::clingo_ast_type_e_clingo_ast_type_comparison => self.comparison(&part),
                    sys::clingo_ast_type_e_clingo_ast_type_guard => {
                        let bound = self.operand(part.child(TERM));
                        self.compared(bound, true);
                    }
                    _ => _ = self.term(&part),
                }
            }
        }
        self.is_derived = was_derived;
    }

    fn atom(&mut self, node: &Node, is_negated: bool) {
        match node.kind() {
            UNARY_OPERATION => self.atom(&node.child(ARGUMENT), true),
            POOL => node.children(ARGUMENTS).iter().for_each(|each| self.atom(each, is_negated)),
            FUNCTION if is_negated && node.children(ARGUMENTS).is_empty() => {
                // clingo puts the constant's value here, and takes that for an atom unchecked.
                let value = self.constants.get(node.name()).map(|constant| &constant.value);
                if !matches!(value, None | Some(Value::Name(_) | Value::Function(_))) {
                    self.report(node, Cause::NegatedConstant(node.name()));
                }
            }
            _ => self.parts(node),
        }
    }

    fn comparison(&mut self, node: &Node) {
        // In a head, clingo moves it to the body, where it may bind a variable.
        self.is_derived = false;
        let guards = node.children(GUARDS);
        let is_ordered = guards.iter().any(|guard| {
            !matches!(
                guard.number(COMPARISON) as _,
                sys::clingo_ast_comparison_operator_e_clingo_ast_comparison_operator_equal
                    | sys::clingo_ast_comparison_operator_e_clingo_ast_comparison_operator_not_equal
            )
        });
        let sides = [node].into_iter().chain(&guards).map(|side| self.operand(side.child(TERM)));
        let sides: Vec<Operand> = sides.collect();
        let has_number = (sides.iter())
            .any(|side| matches!(side.value, Value::Number(_)) && side.constants.is_empty());
        for side in sides {
            self.compared(side, is_ordered || has_number);
        }
    }

    fn compared(&mut self, Operand { node, value, constants, .. }: Operand, is_with_numbers: bool) {
        match value {
            Value::Undefined(_) => {}
            Value::Name(name) if constants.is_empty() && is_with_numbers => {
                let names = &mut self.found.names;
                if let Some(own) = names.iter().rposition(|&other| other == name) {
                    names.remove(own);
                }
                if name != FIRST_NAME {
                    self.report(&node, Cause::UnknownBound(name));
                }
            }
            Value::Name(name) if constants.is_empty() => _ = self.found.compared.insert(name),
            _ => self.found.compared.extend(constants),
        }
    }

    fn term(&mut self, node: &Node) -> Value {
        let value = match node.kind() {
            SYMBOLIC_TERM => self.symbol(node),
            FUNCTION => self.function(node),
            UNARY_OPERATION => self.unary(node),
            BINARY_OPERATION | INTERVAL => self.binary(node),
            _ => {
                self.parts(node);
                self.variables += usize::from(node.kind() == VARIABLE);
                let is_term = matches!(node.kind(), VARIABLE | POOL);
                self.found.has_open_terms |= is_term || self.found.is_conditional;
                Value::Open
            }
        };
        self.found.is_never_defined |= matches!(value, Value::Undefined(_));
        value
    }

    fn symbol(&mut self, node: &Node) -> Value {
        let symbol = node.symbol();
        if let Some(number) = symbol.as_number() {
            return Value::Number(number);
        }
        let name = symbol.name();
        let Some(constant) = self.constants.get(name) else {
            self.found.names.extend((!name.is_empty()).then_some(name));
            return if name.is_empty() { Value::Other(symbol) } else { Value::Name(name) };
        };
        self.found.used.extend(&constant.origins);
        if let Value::Undefined(Some(fault)) = &constant.value {
            let constants = constant.origins.clone();
            self.found.faults.push(Fault { constants, ..*fault.clone() });
            return Value::Undefined(None);
        }
        constant.value.clone()
    }

    fn function(&mut self, node: &Node) -> Value {
        let arguments = node.children(ARGUMENTS);
        let values: Vec<Value> = arguments.iter().map(|argument| self.term(argument)).collect();
        let is_call = node.number(IS_EXTERNAL) != 0;
        if is_call {
            self.report(node, Cause::Ignored("Solus has no `@` functions, so this has no value"));
        }
        if values.iter().any(|value| matches!(value, Value::Undefined(_))) {
            Value::Undefined(None)
        } else if is_call || values.is_empty() && self.constants.get(node.name()).is_some() {
            Value::Open
        } else {
            Value::Function(node.name())
        }
    }

    fn unary(&mut self, node: &Node) -> Value {
        let operand = self.operand(node.child(ARGUMENT));
        let result = match (node.number(OPERATOR) as _, &operand.value) {
            (sys::clingo_ast_unary_operator_e_clingo_ast_unary_operator_minus, value) => {
                match *value {
                    Value::Number(number) => number.overflowing_neg(),
                    Value::Name(_) | Value::Function(_) => return operand.value,
                    _ => return self.unless_undefined(&[operand]),
                }
            }
            (
                sys::clingo_ast_unary_operator_e_clingo_ast_unary_operator_absolute,
                &Value::Number(number),
            ) => number.overflowing_abs(),
            (_, &Value::Number(number)) => (!number, false),
            _ => return self.unless_undefined(&[operand]),
        };
        self.number(node, ARGUMENT, result)
    }

    fn binary(&mut self, node: &Node) -> Value {
        let operands = [LEFT, RIGHT].map(|side| self.operand(node.child(side)));
        let value = self.unless_undefined(&operands);
        if node.kind() == INTERVAL {
            self.found.has_open_terms = true;
            return value;
        }
        let operator = node.number(OPERATOR) as _;
        let divides = matches!(operator, DIVISION | MODULO);
        let result = match operands.each_ref().map(|operand| &operand.value) {
            [_, Value::Number(0)] if divides => Err(Cause::ZeroDivisor),
            [&Value::Number(left), &Value::Number(right)] => value::apply(operator, left, right),
            _ => Ok(None),
        };
        match (result, &operands[1].value) {
            (Ok(Some(result)), _) => return self.number(node, LEFT, result),
            (Ok(None), Value::Open | Value::Number(-1)) if divides => {
                division::check_when_grounded(node, operator == MODULO);
            }
            (Ok(None), _)
                if matches!(value, Value::Open) && self.can_check(operator, &operands) =>
            {
                overflow::check_when_grounded(node, operator == POWER);
            }
            (Ok(None), _) => {}
            (Err(cause), _) => {
                let constants = operands[usize::from(divides)].constants.clone();
                self.found.faults.push(Fault { span: node.span(), cause, constants });
                return Value::Undefined(None);
            }
        }
        value
    }

    /// Whether an operation may overflow, and can be worked out by a function. One such as `3 * X`
    /// cannot in a body, where clingo may solve it for `X`.
    fn can_check(&self, operator: sys::clingo_ast_binary_operator_e, operands: &[Operand]) -> bool {
        let is_harmless = |factor: &Operand| matches!(factor.value, Value::Number(-1..=1));
        match operator {
            POWER => true,
            TIMES if operands.iter().any(is_harmless) => false,
            TIMES => self.is_derived || operands[0].has_variables == operands[1].has_variables,
            _ => false,
        }
    }

    fn operand(&mut self, node: Node) -> Operand {
        let (used_before, variables_before) = (self.found.used.len(), self.variables);
        let value = self.term(&node);
        let constants = self.found.used[used_before..].to_vec();
        Operand { node, value, constants, has_variables: self.variables > variables_before }
    }

    /// Reports the operands that are no numbers. Without any, the value is open.
    fn unless_undefined(&mut self, operands: &[Operand]) -> Value {
        let mut result = Value::Open;
        for Operand { node, value, constants, .. } in operands {
            let cause = match *value {
                Value::Number(_) | Value::Open => continue,
                Value::Undefined(_) => None,
                Value::Name(name) if constants.is_empty() => Some(Cause::Unknown(name)),
                Value::Name(name) => Some(Cause::Named(name)),
                Value::Function(name) => Some(Cause::Function(name)),
                Value::Other(symbol) => Some(Cause::Other(symbol.to_string())),
            };
            // A function that is written out is no number, whatever its arguments are.
            let constants = if node.kind() == FUNCTION { Vec::new() } else { constants.clone() };
            let fault = cause.map(|cause| Fault { span: node.span(), cause, constants });
            self.found.faults.extend(fault);
            result = Value::Undefined(None);
        }
        result
    }

    /// The result of an operation, one of whose operands is under this attribute.
    fn number(
        &mut self,
        node: &Node,
        operand: sys::clingo_ast_attribute_e,
        (result, has_overflowed): (i32, bool),
    ) -> Value {
        if has_overflowed {
            self.report(node, Cause::Overflow(result));
        }
        if result == i32::MIN {
            division::hide(node, operand);
        }
        Value::Number(result)
    }

    fn report(&mut self, node: &Node, cause: Cause) {
        self.found.faults.push(Fault::new(node.span(), cause));
    }
}
