//! clingo wraps a result of more than 32 bits without a word. So a product or a power that only
//! the grounder can work out is made by an `@` function of ours, which wraps it too, and tells.

use crate::span::Span;
use crate::symbol::Symbol;
use crate::syntax::node::Node;
use std::cell::RefCell;
use std::collections::BTreeMap;

/// No file can spell these names.
const PRODUCT: &str = "solus:product";
const POWER: &str = "solus:power";

/// The two operands of an operation that overflowed, and its result.
pub(crate) type Wrapped = [i32; 3];

thread_local! {
    /// The first overflow of each term in the grounding under way.
    pub(crate) static SEEN: RefCell<BTreeMap<Span, Wrapped>> = const { RefCell::new(BTreeMap::new()) };
}

pub(crate) fn check_when_grounded(operation: &Node, is_power: bool) {
    operation.work_out_by(if is_power { POWER } else { PRODUCT });
}

/// The value of a call; `None` if the function is not one of these.
pub(crate) fn call(name: &str, arguments: &[Symbol], span: impl Fn() -> Span) -> Option<Symbol> {
    let operate = match name {
        PRODUCT => |left: i32, right| Some(left.overflowing_mul(right)),
        POWER => power,
        _ => return None,
    };
    let operands = arguments.first()?.as_number().zip(arguments.get(1)?.as_number());
    let number = operands.and_then(|(left, right)| {
        let (result, has_overflowed) = operate(left, right)?;
        if has_overflowed {
            SEEN.with_borrow_mut(|seen| _ = seen.entry(span()).or_insert([left, right, result]));
        }
        Some(result)
    });
    Some(number.map_or_else(|| Symbol::constant("undefined"), Symbol::from))
}

/// A power as clingo has it, and whether it overflowed; `None` if it is undefined.
pub(crate) fn power(base: i32, exponent: i32) -> Option<(i32, bool)> {
    match u32::try_from(exponent) {
        Ok(exponent) => Some(base.overflowing_pow(exponent)),
        Err(_) => (base != 0).then_some((0, false)),
    }
}
