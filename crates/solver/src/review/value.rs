//! What a term is worth before any facts are known.

use super::fault::{Cause, Fault};
use crate::overflow;
use crate::symbol::Symbol;
use clingo_sys as sys;

pub(super) use sys::{
    clingo_ast_binary_operator_e_clingo_ast_binary_operator_and as AND,
    clingo_ast_binary_operator_e_clingo_ast_binary_operator_division as DIVISION,
    clingo_ast_binary_operator_e_clingo_ast_binary_operator_minus as MINUS,
    clingo_ast_binary_operator_e_clingo_ast_binary_operator_modulo as MODULO,
    clingo_ast_binary_operator_e_clingo_ast_binary_operator_multiplication as TIMES,
    clingo_ast_binary_operator_e_clingo_ast_binary_operator_or as OR,
    clingo_ast_binary_operator_e_clingo_ast_binary_operator_plus as PLUS,
    clingo_ast_binary_operator_e_clingo_ast_binary_operator_power as POWER,
    clingo_ast_binary_operator_e_clingo_ast_binary_operator_xor as XOR,
};

#[derive(Clone, Debug)]
pub(super) enum Value {
    Number(i32),
    /// A name that is no constant's, perhaps negated.
    Name(&'static str),
    /// A name with arguments, or a tuple.
    Function(&'static str),
    /// A string, `#inf` or `#sup`.
    Other(Symbol),
    /// It depends on variables, or has several values.
    Open,
    /// The fault is there if it is still to be judged, where the term is used.
    Undefined(Option<Box<Fault>>),
}

/// The result of an operation on two numbers as clingo has it, and whether that overflowed.
/// `None` stands for the one division that overflows.
pub(super) fn apply(
    operator: sys::clingo_ast_binary_operator_e,
    left: i32,
    right: i32,
) -> Result<Option<(i32, bool)>, Cause> {
    let exact = |number: Option<i32>| number.map(|number| (number, false));
    Ok(match operator {
        PLUS => Some(left.overflowing_add(right)),
        MINUS => Some(left.overflowing_sub(right)),
        TIMES => Some(left.overflowing_mul(right)),
        DIVISION => exact(left.checked_div(right)),
        MODULO => exact(left.checked_rem(right)),
        POWER => Some(overflow::power(left, right).ok_or(Cause::ZeroDivisor)?),
        AND => exact(Some(left & right)),
        OR => exact(Some(left | right)),
        XOR => exact(Some(left ^ right)),
        _ => None,
    })
}
