//! Reads the ground atoms of the encodings' predicates.

use crate::vocabulary::internal;
use solus_solver::{Atom, Control, Symbol};

/// The ground atoms of a predicate, each with its arguments.
pub(crate) fn atoms<const N: usize>(control: &Control, name: &str) -> Vec<([Symbol; N], Atom)> {
    let split = |atom: Atom| Some((atom.symbol.arguments().try_into().ok()?, atom));
    control.atoms(&internal(name), N as u32).into_iter().filter_map(split).collect()
}

/// The arguments of the atoms that may hold.
pub(crate) fn rows<const N: usize>(control: &Control, name: &str) -> Vec<[Symbol; N]> {
    atoms(control, name).into_iter().map(|(arguments, _)| arguments).collect()
}

/// The arguments of the atoms that hold in every answer.
pub(crate) fn certain_rows<const N: usize>(control: &Control, name: &str) -> Vec<[Symbol; N]> {
    let facts = atoms(control, name).into_iter().filter(|(_, atom)| atom.is_fact);
    facts.map(|(arguments, _)| arguments).collect()
}

/// The atoms that the search decides, each with its arguments.
pub(crate) fn open_atoms<const N: usize>(
    control: &Control,
    name: &str,
) -> Vec<([Symbol; N], Atom)> {
    atoms(control, name).into_iter().filter(|(_, atom)| !atom.is_fact).collect()
}
