//! Whose predicate each atom is: the language's, or a layer's own.

use super::copied;
use super::layers::{LIBRARY, MODEL, Written, changes_groups, of_users, private};
use super::notation::{self, HER_WORDS};
use crate::copies::Copies;
use crate::error::Error;
use crate::vocabulary::{Purpose, RESERVED_WORDS, Signature, Word, internal, purpose_in};
use solus_solver::{Role, Source, Sources, Statement, Symbol};
use std::collections::BTreeSet;

pub(super) struct Scopes {
    new_words: &'static [Word],
    /// The predicates that each layer derives.
    derived: BTreeSet<(i32, Signature)>,
    /// The predicates that users' files read, each under the layer that would own it.
    read: BTreeSet<(i32, Signature)>,
    /// The layers that are in Mazeika's notation.
    bridged: BTreeSet<i32>,
}

impl Scopes {
    pub fn new(written: &[Written], new_words: &'static [Word]) -> Scopes {
        let mut scopes = Scopes {
            new_words,
            derived: BTreeSet::new(),
            read: BTreeSet::new(),
            bridged: BTreeSet::new(),
        };
        for each in written {
            scopes.derived.extend(each.derives.iter().map(|&signature| (each.layer, signature)));
        }
        for each in of_users(written) {
            for &signature in &each.reads {
                scopes.read.insert((scopes.owner(each.layer, signature), signature));
            }
        }
        for each in of_users(written) {
            if notation::is_telling(each, |word| scopes.is_read(each.layer, word)) {
                scopes.bridged.insert(each.layer);
            }
        }
        scopes
    }

    pub fn need_bridge(&self) -> bool {
        !self.bridged.is_empty()
    }

    /// Adds the rules of ours that a statement makes through Mazeika's words to those that it derives.
    pub fn add_implied(&self, each: &mut Written) {
        for &(word, implied) in HER_WORDS {
            if each.derives.contains(&word) && self.purpose(each.layer, word).is_some() {
                each.derives.extend(implied);
            }
        }
    }

    /// What a predicate is for in a layer, unless it is a helper there.
    ///
    /// A new word is a helper wherever the files do with it what only Solus would: read a word
    /// that they are to state, or derive one that they are to read.
    pub fn purpose(&self, layer: i32, signature: Signature) -> Option<Purpose> {
        let is_hers = self.bridged.contains(&layer) && notation::is_hers(signature);
        let new = purpose_in(self.new_words, signature).or(is_hers.then_some(Purpose::Rule));
        let Some(purpose) = new else {
            return purpose_in(RESERVED_WORDS, signature);
        };
        let uses = if purpose == Purpose::Result { &self.derived } else { &self.read };
        let is_helper =
            layer != LIBRARY && uses.contains(&(self.owner(layer, signature), signature));
        (!is_helper).then_some(purpose)
    }

    /// Whether any file reads the helper that a layer derives.
    pub fn is_read(&self, layer: i32, signature: Signature) -> bool {
        self.read.contains(&(layer, signature))
    }

    /// Renames the atoms of the statements, and gives the rules through which a layer reads the
    /// stamped facts of a tree.
    pub fn rename_atoms(
        &self,
        written: &[Written],
        copies: &Copies,
    ) -> Result<Vec<Statement>, Error> {
        let mut copied_views = BTreeSet::new();
        let mut views = BTreeSet::new();
        let is_restyled = changes_groups(written);
        let has_own_view = |each: &Written, signature: Signature| {
            let is_of_groups = purpose_in(RESERVED_WORDS, signature).is_some();
            is_restyled
                && each.describes_model()
                && is_of_groups
                && signature.0 != "finalConstraint"
        };
        for (number, each) in (0..).zip(written) {
            let layer = each.layer;
            let stamp = Symbol::function("from", &[each.stamped_layer().into(), number.into()]);
            let copy = copies.in_layer(layer).map(|copy| copy.name);
            for atom in each.statement.mentions() {
                let signature @ (name, _) = atom.signature();
                let purpose = self.purpose(layer, signature);
                let is_bridged = purpose.is_some() && self.bridged.contains(&layer);
                if is_bridged && notation::hand_over(&atom, layer, number) {
                    continue;
                }
                if let Some((purpose, copy)) = purpose.zip(copy) {
                    match (purpose, atom.role()) {
                        (_, Role::Derived) => copied::hand_over(&atom, &[copy, stamp]),
                        (Purpose::Result, Role::Read) => copied::hand_over(&atom, &[copy]),
                        (_, Role::Read) => {
                            atom.rename(&private(layer, name));
                            copied_views.insert((
                                layer,
                                copy,
                                signature,
                                purpose == Purpose::Library,
                            ));
                        }
                    }
                    continue;
                }
                match (purpose, atom.role()) {
                    (None, _) => atom.rename(&private(self.owner(layer, signature), name)),
                    (Some(Purpose::Tree), Role::Read) => {
                        atom.rename(&private(layer, name));
                        views.insert((layer, signature));
                    }
                    (Some(Purpose::Result), Role::Read) if has_own_view(each, signature) => {
                        atom.rename(&internal(&format!("{name}ForModel")));
                    }
                    (Some(_), Role::Read) => atom.rename(&internal(name)),
                    (Some(_), Role::Derived) => {
                        atom.rename(&internal(name));
                        atom.prepend(stamp);
                    }
                }
            }
            copy.map_or(Ok(()), |copy| copied::confine(&each.statement, copy))?;
        }
        let mut rules = Vec::new();
        let models_first = written.iter().position(|each| each.layer >= MODEL).unwrap_or(0);
        for (layer, signature) in views {
            // A style reads the facts of copies too. To the model, its own are all there is.
            rules.extend(view(layer, signature, if layer == MODEL { models_first } else { 0 })?);
        }
        for (layer, copy, signature, is_shared) in copied_views {
            rules.extend(copied::view(layer, copy, signature, is_shared)?);
        }
        for &layer in &self.bridged {
            rules.extend(notation::take_back(layer, copies.in_layer(layer).map(|copy| copy.name))?);
        }
        Ok(rules)
    }

    /// The layer whose helper a layer means: its own if it derives one, or else the model's.
    /// A copy has only its own.
    fn owner(&self, layer: i32, signature: Signature) -> i32 {
        if layer < LIBRARY || self.derived.contains(&(layer, signature)) { layer } else { MODEL }
    }
}

/// The rules that show a layer the model's facts of a predicate and its own, without their stamps,
/// from the `first` statement on.
fn view(layer: i32, (name, arity): Signature, first: usize) -> Result<Vec<Statement>, Error> {
    let arguments = ["A", "B", "C"][..arity].join(",");
    let rule = |seen: i32| {
        format!("{name}({arguments}) :- {name}(from({seen},S),{arguments}), S >= {first}.")
    };
    let rules = Sources::default().load(&Source::new("", rule(MODEL) + &rule(layer)))?;
    for atom in rules.iter().flat_map(Statement::mentions) {
        match atom.role() {
            Role::Derived => atom.rename(&private(layer, name)),
            Role::Read => atom.rename(&internal(name)),
        }
    }
    Ok(rules)
}

#[cfg(test)]
mod tests {
    use super::*;

    const INPUT: Signature = ("input", 1);
    const OUTPUT: Signature = ("output", 1);

    /// For the model and two styles, whether the new word is the language's there.
    fn is_word(word: Signature, files: [&str; 3]) -> [bool; 3] {
        let mut written = Vec::new();
        for (layer, text) in (MODEL..).zip(files) {
            let statements = Sources::default().load(&Source::new("", text)).unwrap();
            written.extend(statements.into_iter().map(|each| Written::new(each, layer)));
        }
        let scopes = Scopes::new(&written, &[(INPUT, Purpose::Rule), (OUTPUT, Purpose::Result)]);
        [0, 1, 2].map(|layer| scopes.purpose(layer, word).is_some())
    }

    #[test]
    fn a_new_input_yields_where_it_is_read() {
        let stated = "input(1).";
        assert_eq!(is_word(INPUT, [stated, stated, stated]), [true; 3]);
        assert_eq!(
            is_word(INPUT, [stated, "input(1). a :- input(1).", stated]),
            [true, false, true]
        );
        assert_eq!(is_word(INPUT, [stated, "a :- input(1).", stated]), [false, false, true]);
    }

    #[test]
    fn a_new_result_yields_where_it_is_derived() {
        let read = ":- output(1).";
        assert_eq!(is_word(OUTPUT, [read, read, read]), [true; 3]);
        assert_eq!(is_word(OUTPUT, [read, "output(1).", read]), [true, false, true]);
        assert_eq!(is_word(OUTPUT, ["output(1).", read, read]), [false; 3]);
    }
}
