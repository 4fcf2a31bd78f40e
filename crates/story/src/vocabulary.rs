//! The predicates of the story language.

use solus_solver::{Role, Signature, Source, Sources, Statement};

/// What a word is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    Story,
    Ontology,
    Style,
    /// Files read it, and only Solus derives it.
    Result,
}

use Purpose::{Ontology, Story, Style};

/// A story's words are in the order that they are written in.
pub(crate) const WORDS: &[(Signature, Purpose)] = &[
    (("title", 1), Story),
    (("character", 1), Story),
    (("name", 2), Story),
    (("gender", 2), Story),
    (("role", 2), Story),
    (("trait", 2), Story),
    (("place", 1), Story),
    (("kind", 2), Story),
    (("event", 3), Story),
    (("action", 1), Ontology),
    (("isA", 2), Ontology),
    (("violence", 2), Ontology),
    (("needs", 3), Ontology),
    (("effect", 3), Ontology),
    (("despite", 2), Ontology),
    (("lastResort", 1), Ontology),
    (("earned", 1), Ontology),
    (("lasting", 1), Ontology),
    (("harm", 1), Ontology),
    (("disables", 1), Ontology),
    (("confines", 1), Ontology),
    (("protagonist", 1), Ontology),
    (("antagonist", 1), Ontology),
    (("usualGender", 2), Ontology),
    (("givenName", 3), Ontology),
    (("wording", 2), Ontology),
    (("noun", 2), Ontology),
    (("preposition", 2), Ontology),
    (("honorific", 1), Ontology),
    (("pronouns", 5), Ontology),
    (("figure", 3), Ontology),
    (("placeModel", 2), Ontology),
    (("styleAdd", 2), Style),
    (("styleRemove", 1), Style),
    (("styleReplace", 2), Style),
    (("styleWording", 2), Style),
    (("brickStyle", 1), Style),
    (("retold", 1), Purpose::Result),
    (("original", 1), Purpose::Result),
];

pub(crate) fn purpose(signature: Signature) -> Option<Purpose> {
    WORDS.iter().find(|(word, _)| *word == signature).map(|&(_, purpose)| purpose)
}

/// The rules that turn stamped facts into `stated(S, Fact)` and back into plain ones.
pub(crate) fn bridge() -> String {
    let rules = |&((name, arity), purpose): &(Signature, Purpose)| {
        let arguments = ["A", "B", "C", "D", "E"][..arity].join(",");
        let fact = format!("{name}({arguments})");
        let stated = format!("stated(S, {fact}) :- stated_{name}(S, {arguments}).\n");
        let plain = format!("{fact} :- stated_{name}(_, {arguments}).\n");
        match purpose {
            Story => format!(
                "{stated}{plain}original({fact}) :- {fact}.\nretold_{fact} :- retold({fact}).\n"
            ),
            Ontology | Style => stated + &plain,
            Purpose::Result => String::new(),
        }
    };
    WORDS.iter().map(rules).collect()
}

/// A file that is about stories.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoryFile {
    /// It has characters and events.
    Story,
    /// It has the rules of a story's style.
    Style,
    /// It adds to the ontology, or reads the retelling.
    Plugin,
}

/// What a program is for, if it can be parsed and is about stories. A file of bricks may have helpers
/// with the same names, so only one that has no word of bricks counts.
pub fn kind_of_file(source: &Source) -> Option<StoryFile> {
    const OF_BRICKS: [&str; 5] = ["legoGroup", "anchor", "toFill", "styleColor", "styleRelate"];
    const STORY_TARGETS: [&str; 6] =
        ["action(", "violence(", "lookalikes(", "character(", "kind(", "trait("];
    let statements = Sources::default().load(source).ok()?;
    let atoms: Vec<_> = statements.iter().flat_map(Statement::mentions).collect();
    let has = |signature: Signature, role: Role| {
        atoms.iter().any(|atom| atom.signature() == signature && atom.role() == role)
    };
    let derives = |signature| has(signature, Role::Derived);
    let is_story_rule = |statement: &Statement| {
        let text = statement.to_string();
        let target = text.strip_prefix("styleRemove(").or(text.strip_prefix("styleReplace("));
        target.is_some_and(|it| STORY_TARGETS.iter().any(|start| it.starts_with(start)))
    };
    if atoms.iter().any(|atom| OF_BRICKS.contains(&atom.signature().0)) {
        None
    } else if derives(("character", 1)) && derives(("event", 3)) {
        Some(StoryFile::Story)
    } else if [("styleAdd", 2), ("styleWording", 2), ("brickStyle", 1)].into_iter().any(derives)
        || statements.iter().any(is_story_rule)
    {
        Some(StoryFile::Style)
    } else {
        let reads_alone = |signature| has(signature, Role::Read) && !derives(signature);
        let is_plugin =
            derives(("wording", 2)) || [("event", 3), ("retold", 1)].into_iter().any(reads_alone);
        is_plugin.then_some(StoryFile::Plugin)
    }
}
