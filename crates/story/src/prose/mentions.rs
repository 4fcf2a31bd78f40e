//! What to call a character, a place or a prop: an introduction, a name, or a pronoun.

use super::english::{
    bare, capitalised, cardinal, indefinite, is_definite, ordinal, plural, some, words_of,
};
use super::plot::is_lead;
use crate::ontology::{Ontology, text};
use crate::story::Story;
use solus_bricks::words::listed;
use solus_solver::Symbol;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Case {
    Subject,
    Object,
    Possessive,
    Reflexive,
}

const THEY: [&str; 4] = ["they", "them", "their", "themselves"];
const IT: [&str; 4] = ["it", "it", "its", "itself"];
/// More names than this in a row are a roll call.
const MOST_NAMED: usize = 4;

pub(super) struct Mentions<'a> {
    story: &'a Story,
    ontology: &'a Ontology,
    /// Those who share each noun, in the order that they were introduced.
    introduced: BTreeMap<String, Vec<Symbol>>,
    known: BTreeSet<Symbol>,
    /// Whose name came last. Said twice in a row, it gives way to their noun.
    last_named: Option<Symbol>,
    /// The prop that the clause before spoke of.
    pub in_hand: Option<Symbol>,
    /// Who was mentioned in the sentence before this one, and in this one. No one stands for a prop.
    recent: [Vec<(Vec<Symbol>, Case)>; 2],
}

impl<'a> Mentions<'a> {
    pub fn new(story: &'a Story, ontology: &'a Ontology) -> Mentions<'a> {
        Mentions {
            story,
            ontology,
            introduced: BTreeMap::new(),
            known: BTreeSet::new(),
            in_hand: None,
            last_named: None,
            recent: Default::default(),
        }
    }

    pub fn start_sentence(&mut self) {
        self.recent = [std::mem::take(&mut self.recent[1]), Vec::new()];
    }

    pub fn start_paragraph(&mut self) {
        self.recent = Default::default();
        self.in_hand = None;
        self.last_named = None;
    }

    pub fn is_known(&self, thing: Symbol) -> bool {
        self.known.contains(&thing)
    }

    pub fn pronoun(&self, group: &[Symbol], case: Case) -> &'static str {
        let &[one] = group else { return if group.is_empty() { IT } else { THEY }[case as usize] };
        let gender = self.story.value("gender", one).or_else(|| {
            Some(self.ontology.nearest("usualGender", self.story.kind(one))?.fact.arguments()[1])
        });
        let stated = gender.and_then(|it| {
            self.ontology.about("pronouns", it).next_back()?[case as usize].as_string()
        });
        let sorts =
            || self.story.values("trait", one).iter().copied().chain([self.story.kind(one)]);
        let is_it = gender.is_none()
            && sorts()
                .any(|it| self.ontology.is_a(it, "animal") || self.ontology.is_a(it, "robot"));
        stated.unwrap_or(if is_it { IT } else { THEY }[case as usize])
    }

    /// Characters, by a pronoun if that could mean no one else.
    pub fn characters(&mut self, group: &[Symbol], case: Case) -> String {
        let own = self.pronoun(group, Case::Subject);
        // An owner is too much in the background to be taken for the next subject.
        let stands_out =
            |it: &&(Vec<Symbol>, Case)| case != Case::Subject || it.1 != Case::Possessive;
        let recent = self.recent.iter().flatten().filter(stands_out).map(|(other, _)| other);
        let rivals = Vec::from_iter(recent.filter(|it| self.pronoun(it, Case::Subject) == own));
        // A lone "they" reads as several.
        let is_clear = !rivals.is_empty()
            && rivals.iter().all(|other| *other == group)
            && (group.len() > 1 || own != THEY[0]);
        self.recent[1].push((group.to_vec(), case));
        match (is_clear, case) {
            (true, _) => self.pronoun(group, case).to_owned(),
            (_, Case::Possessive) => possessive(self.in_full(group)),
            _ => self.in_full(group),
        }
    }

    /// Notes that characters are the subject of a clause that does not name them.
    pub fn imply(&mut self, group: &[Symbol]) {
        self.recent[1].push((group.to_vec(), Case::Subject));
    }

    /// Notes that a prop has been spoken of, which "it" could mean.
    pub fn imply_prop(&mut self) {
        self.recent[1].push((Vec::new(), Case::Object));
    }

    /// Keeps whoever was mentioned last from being taken for the next subject.
    pub fn put_in_background(&mut self) {
        self.recent[1]
            .iter_mut()
            .next_back()
            .into_iter()
            .for_each(|last| last.1 = Case::Possessive);
    }

    pub fn place(&mut self, place: Symbol) -> String {
        let is_new = !self.is_known(place);
        let phrase = self.counted(&[place], &self.noun(place), "");
        self.story.name(place).unwrap_or_else(|| if is_new { phrase } else { self.definite(place) })
    }

    pub fn in_place(&mut self, place: Symbol) -> String {
        let stated = self.ontology.nearest("preposition", self.story.kind(place));
        format!(
            "{} {}",
            stated.map_or("in".into(), |it| text(it.fact.arguments()[1])),
            self.place(place)
        )
    }

    /// A prop, with its article.
    pub fn thing(&mut self, prop: Symbol) -> String {
        self.in_hand = Some(prop);
        self.imply_prop();
        some(&self.noun(prop))
    }

    pub fn noun(&self, thing: Symbol) -> String {
        let kind = self.story.kind(thing);
        let stem = Some(kind.name()).filter(|name| !name.is_empty()).map(Symbol::constant);
        let stated = [kind]
            .into_iter()
            .chain(stem)
            .find_map(|it| self.ontology.about("noun", it).next_back());
        stated.map_or_else(|| words_of(kind), |it| text(it[0]))
    }

    /// A character's name with any honorific, or else "the" and their noun.
    pub fn label(&self, character: Symbol) -> String {
        let Some(name) = self.name(character) else { return self.definite(character) };
        let kind = self.ontology.named_kind(self.story.kind(character));
        let has_title =
            self.ontology.has("honorific", kind) && !is_lead(character, self.story, self.ontology);
        let title = capitalised(&words_of(kind));
        if has_title && !name.contains(&title) { format!("{title} {name}") } else { name }
    }

    /// Its `name`, or its own term if that is a given name.
    fn name(&self, character: Symbol) -> Option<String> {
        self.story
            .name(character)
            .or_else(|| self.is_given_name(character).then(|| capitalised(&words_of(character))))
    }

    /// One word that the ontology does not know is taken for a name: "Cobbler" reads better than "an alice".
    fn is_given_name(&self, character: Symbol) -> bool {
        let is_noun = self.ontology.is_kind(character)
            || self.ontology.has("noun", character)
            || self.story.value("kind", character).is_some();
        character.arguments().is_empty() && !is_noun && !words_of(character).contains(' ')
    }

    /// Whether its noun would only repeat a name.
    fn lacks_noun(&self, character: Symbol) -> bool {
        let noun = self.noun(character).to_lowercase();
        let is_name =
            self.story.name(character).is_some_and(|name| name.to_lowercase().contains(&noun));
        self.story.value("kind", character).is_none() && (is_name || self.is_given_name(character))
    }

    fn in_full(&mut self, group: &[Symbol]) -> String {
        let mut parts: Vec<Vec<Symbol>> = Vec::new();
        for &one in group {
            let is_like = |part: &&mut Vec<Symbol>| {
                (self.noun(part[0]), self.is_known(part[0])) == (self.noun(one), self.is_known(one))
                    && !self.lacks_noun(one)
            };
            match parts.iter_mut().find(is_like) {
                Some(part) => part.push(one),
                None => parts.push(vec![one]),
            }
        }
        let phrases = Vec::from_iter(parts.iter().flat_map(|part| self.of_one_noun(part)));
        listed(phrases, "and")
    }

    fn of_one_noun(&mut self, group: &[Symbol]) -> Vec<String> {
        let noun = self.noun(group[0]);
        let names: Option<Vec<String>> = group.iter().map(|&it| self.name(it)).collect();
        let names = names.filter(|names| names.len() <= MOST_NAMED);
        if self.is_known(group[0]) {
            let is_all = self.introduced.get(&noun).is_some_and(|all| all.len() == group.len());
            return match group.len() {
                count if count > 1 && is_all => vec![format!("the {}", plural(&noun))],
                count if count > 1 && names.is_none() => {
                    vec![format!("{} of the {}", cardinal(count), plural(&noun))]
                }
                1 if self.last_named.replace(group[0]) == Some(group[0])
                    && !self.lacks_noun(group[0])
                    && !is_lead(group[0], self.story, self.ontology)
                    && !is_definite(&noun) =>
                {
                    self.last_named = None;
                    vec![self.definite(group[0])]
                }
                _ => group.iter().map(|&it| self.label(it)).collect(),
            };
        }
        self.last_named = None;
        let phrase = self.counted(group, &noun, &self.adjectives(group, &noun));
        match names {
            Some(names) if self.lacks_noun(group[0]) => names,
            Some(names) if is_definite(&phrase) => {
                vec![format!("{phrase} {}", listed(names, "and"))]
            }
            Some(names) => vec![format!("{phrase} named {}", listed(names, "and"))],
            None => vec![phrase],
        }
    }

    /// The traits that all have, but for those that are nouns or are said already.
    fn adjectives(&self, group: &[Symbol], noun: &str) -> String {
        let is_shared =
            |it: &&Symbol| group.iter().all(|&one| self.story.values("trait", one).contains(it));
        let traits = self.story.values("trait", group[0]).iter().filter(is_shared);
        let is_adjective =
            |&&it: &&Symbol| !self.ontology.is_kind(it) && !self.ontology.has("earned", it);
        let words = traits.filter(is_adjective).map(|&it| words_of(it));
        let words = Vec::from_iter(words.filter(|word| !noun.contains(word)).take(2));
        if words.is_empty() { String::new() } else { words.join(", ") + " " }
    }

    /// Introduces things of one noun: "a wolf", "a second wolf", "three wolves" or "three more wolves".
    fn counted(&mut self, group: &[Symbol], noun: &str, adjectives: &str) -> String {
        let all = self.introduced.entry(noun.to_owned()).or_default();
        let earlier = all.len();
        all.extend(group.iter().filter(|&&it| self.known.insert(it)));
        match (group.len(), earlier) {
            (1, _) if is_definite(noun) => noun.to_owned(),
            (1, 0) => indefinite(&format!("{adjectives}{noun}")),
            (1, _) => indefinite(&format!("{} {adjectives}{noun}", ordinal(earlier + 1))),
            (count, 0) => format!("{} {adjectives}{}", cardinal(count), plural(noun)),
            (count, _) => format!("{} more {adjectives}{}", cardinal(count), plural(noun)),
        }
    }

    fn definite(&self, thing: Symbol) -> String {
        let noun = self.noun(thing);
        let all = self.introduced.get(&noun).filter(|all| all.len() > 1);
        match all.and_then(|all| all.iter().position(|&it| it == thing)) {
            _ if is_definite(&noun) => noun,
            Some(at) => format!("the {} {}", ordinal(at + 1), bare(&noun)),
            None => format!("the {}", bare(&noun)),
        }
    }
}

fn possessive(phrase: String) -> String {
    let is_plural =
        phrase.ends_with('s') && !phrase.ends_with("ss") && !phrase.contains(char::is_uppercase);
    phrase + if is_plural { "'" } else { "'s" }
}
