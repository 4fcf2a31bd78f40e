//! Predicates that are derived and never read, or the reverse. clingo ignores both.

use crate::letters;
use crate::sources::{MOST_PROBLEMS, Sources};
use crate::syntax::{Mention, Role};
use solus_bricks::{Problem, words};
use std::collections::BTreeSet;

/// A predicate's name and arity.
pub type Signature = (&'static str, usize);

/// How many predicates one note names.
const MOST_NAMED: usize = 5;
/// In a shorter name, one wrong letter makes another word as often as a slip.
const SHORTEST_WITH_WRONG_LETTER: usize = 4;
/// From this length, a name is known by its spelling even with two slips, or one and another arity.
const DISTINCTIVE: usize = 8;

/// The word that a predicate is surely meant to be, if it is of no use as it stands.
pub fn near_miss((name, arity): Signature, words: &[Signature]) -> Option<Signature> {
    let is_sure = |&(slips, (word, its_arity)): &(usize, Signature)| {
        let is_distinctive = word.len() >= DISTINCTIVE;
        let has_wrong_letter = name.len() == word.len() && sorted(name) != sorted(word);
        match slips {
            0 => true,
            1 if word.len() < SHORTEST_WITH_WRONG_LETTER => arity == its_arity && !has_wrong_letter,
            1 => arity == its_arity || is_distinctive,
            2 => arity == its_arity && is_distinctive,
            _ => false,
        }
    };
    let candidates = words.iter().map(|&word| (slips(name, word.0), word));
    candidates.filter(is_sure).min().map(|(_, word)| word)
}

/// The edits between two names, whatever their capitals and underscores.
fn slips(name: &str, other: &str) -> usize {
    let [name, other] = [name, other].map(|name| name.replace('_', "").to_lowercase());
    strsim::damerau_levenshtein(&name, &other)
}

fn sorted(name: &str) -> Vec<u8> {
    let mut letters = name.to_lowercase().into_bytes();
    letters.sort_unstable();
    letters
}

/// Gathers the atoms that nothing pairs with, and words them.
pub struct Unpaired<'a> {
    sources: &'a Sources,
    errors: Vec<Problem>,
    /// The first atom of each predicate that is no near miss.
    others: Vec<Mention>,
    seen: BTreeSet<Signature>,
}

impl<'a> Unpaired<'a> {
    /// For atoms of these files.
    pub fn new(sources: &'a Sources) -> Unpaired<'a> {
        Unpaired { sources, errors: Vec::new(), others: Vec::new(), seen: BTreeSet::new() }
    }

    /// Adds an atom, which is an error if it is a near miss of any words.
    pub fn add(&mut self, atom: Mention, meant: &[Signature]) {
        if meant.is_empty() {
            self.others.extend(self.seen.insert(atom.signature()).then_some(atom));
        } else if self.errors.len() < MOST_PROBLEMS {
            let problem = self.problem(&atom, &written(atom.signature()));
            self.errors.push(problem.hint(hint(atom.signature(), meant)));
        }
    }

    /// Looks at an atom of the language, of which a minus makes another that Solus does not know.
    pub fn check_sign(&mut self, word: &Mention) {
        if word.is_negated() && self.errors.len() < MOST_PROBLEMS {
            let negated = written(word.signature()).replacen('`', "`-", 1);
            let hint = match word.role() {
                Role::Derived => "a minus takes nothing away; `:- ATOM.` rules an atom out",
                Role::Read => "`not ATOM` holds where an atom is absent",
            };
            let note = Problem::note(format!("{negated} means nothing to Solus")).hint(hint);
            self.errors.push(note.at(self.sources.place_of(word.span())));
        }
    }

    /// The errors, and one note for all else that nothing reads. What nothing derives may be left
    /// to a plug-in, so it gets a note only if it is nearly one of the `known` predicates.
    pub fn problems(mut self, known: &BTreeSet<Signature>) -> Vec<Problem> {
        let (unread, underived): (Vec<&Mention>, Vec<&Mention>) =
            self.others.iter().partition(|atom| atom.role() == Role::Derived);
        let mut notes = Vec::new();
        let mut known = known.clone();
        for atom in underived {
            // Of two that are meant for each other, only one is to be changed.
            known.remove(&atom.signature());
            if let Some(meant) = resembled(atom.signature(), &known) {
                let note = self.problem(atom, &written(atom.signature())).as_note();
                notes.push(note.hint(hint(atom.signature(), &[meant])));
            }
        }
        if let Some(first) = unread.first() {
            let signatures: Vec<Signature> = unread.iter().map(|atom| atom.signature()).collect();
            let mut note = self.problem(first, &listed(&signatures)).as_note();
            note.hint = signatures.iter().find_map(|&own| {
                let hint = hint(own, &[resembled(own, &known)?]);
                Some(if unread.len() == 1 { hint } else { format!("for {}, {hint}", written(own)) })
            });
            notes.push(note);
        }
        self.errors.extend(notes);
        self.errors
    }

    fn problem(&self, atom: &Mention, predicates: &str) -> Problem {
        let verb = if atom.role() == Role::Derived { "reads" } else { "derives" };
        Problem::new(format!("nothing {verb} {predicates}")).at(self.sources.place_of(atom.span()))
    }
}

/// Another predicate that this one may be meant for.
fn resembled(own: Signature, known: &BTreeSet<Signature>) -> Option<Signature> {
    let others: Vec<Signature> = known.iter().copied().filter(|&other| other != own).collect();
    let is_close =
        |other: &Signature| other.1 == own.1 && own.0.len() > 2 && slips(own.0, other.0) == 1;
    near_miss(own, &others).or_else(|| others.iter().copied().find(is_close))
}

fn written((name, arity): Signature) -> String {
    format!("`{}/{arity}`", letters::restore(name))
}

fn listed(signatures: &[Signature]) -> String {
    let mut names: Vec<String> = signatures.iter().copied().map(written).collect();
    if names.len() > MOST_NAMED {
        let more = names.split_off(MOST_NAMED - 1).len();
        names.push(format!("{more} more predicates"));
    }
    words::listed(names, "or")
}

fn hint((name, arity): Signature, meant: &[Signature]) -> String {
    let takes = |count| format!("takes {}", words::counted(count, "argument"));
    let names = meant.iter().map(|(word, _)| format!("`{}`", letters::restore(word)));
    let names = Vec::from_iter(names).join(" or ");
    match *meant {
        [(word, count)] if word == name => format!("{names} {}", takes(count)),
        [(_, count)] if count != arity => format!("did you mean {names}? It {}", takes(count)),
        _ => format!("did you mean {names}?"),
    }
}
