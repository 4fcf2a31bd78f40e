//! The derivations of a grammar, of which the latest is kept.

use solus_rules::{Derivation, Error, Grammar};
use std::sync::{Arc, Mutex, PoisonError};

/// A design asks for its derivation more than once, and under a guide each time would be a search.
pub(crate) struct Derivations {
    pub grammar: Grammar,
    latest: Mutex<Option<(u64, Arc<Derivation>)>>,
}

impl Derivations {
    pub fn new(grammar: Grammar) -> Derivations {
        Derivations { grammar, latest: Mutex::default() }
    }

    pub fn get(&self, number: u64) -> Result<Arc<Derivation>, Error> {
        let latest = || self.latest.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, known)) = latest().as_ref().filter(|(known, _)| *known == number) {
            return Ok(known.clone());
        }
        let derivation = Arc::new(self.grammar.derive(number)?);
        *latest() = Some((number, derivation.clone()));
        Ok(derivation)
    }
}
