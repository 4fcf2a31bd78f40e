//! The processor traps when the least number is divided by -1, and clingo does not look out for
//! that. So a division that might be this one is made by an `@` function of ours.

use crate::ffi::Error;
use crate::review::Review;
use crate::sources::Sources;
use crate::symbol::Symbol;
use crate::syntax::Statement;
use crate::syntax::node::{Attribute, Node};

/// No file can spell these names.
const QUOTIENT: &str = "solus:quotient";
const REMAINDER: &str = "solus:remainder";

pub(crate) fn check_when_grounded(division: &Node, is_remainder: bool) {
    division.work_out_by(if is_remainder { REMAINDER } else { QUOTIENT });
}

/// Keeps an operand from being worked out before grounding. clingo divides the numbers in a
/// comparison by -1 when it looks for the bounds of variables.
pub(crate) fn hide(operation: &Node, operand: Attribute) {
    let arguments = [operation.child(operand), operation.term_here(1.into())];
    operation.set_child(operand, &operation.call_here(QUOTIENT, &arguments));
}

/// Whether the text of a ground term has a division that is not known to be safe.
pub(crate) fn may_overflow(term: &str) -> Result<bool, Error> {
    let statements = Statement::parse_all(&format!("term({term})."))?;
    Review::default().add(&Sources::default(), &statements);
    Ok(statements.iter().any(|statement| statement.to_string().contains(QUOTIENT)))
}

/// The value of a call, or why it has none; `None` if the function is not one of these.
pub(crate) fn call(name: &str, arguments: &[Symbol]) -> Option<Result<Symbol, String>> {
    let divide = match name {
        QUOTIENT => i32::checked_div,
        REMAINDER => i32::checked_rem,
        _ => return None,
    };
    Some(match (arguments.first()?.as_number(), arguments.get(1)?.as_number()) {
        (Some(dividend), Some(divisor)) if divisor != 0 => (divide(dividend, divisor))
            .map(Symbol::from)
            .ok_or_else(|| format!("this overflows: it divides {dividend} by {divisor}")),
        _ => Ok(Symbol::constant("undefined")),
    })
}
