//! One retelling, and the texts that it is written as.

use crate::change::{self, Change, Rule};
use crate::ontology::{Ontology, text};
use crate::program::{Program, Stated};
use crate::prose::{self, Scene, english};
use crate::request::Request;
use crate::stored;
use crate::story::Story;
use solus_bricks::words::one_line;
use solus_bricks::{Place, Problem};
use solus_solver::{Source, Symbol};
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// What the retellings of one request have in common.
pub(crate) struct Shared {
    pub name: String,
    pub styles: Vec<String>,
    pub original: Story,
    pub ontology: Ontology,
    /// What the users' files add to the ontology.
    pub own_ontology: Vec<Symbol>,
    pub rules: BTreeMap<usize, Rule>,
    /// The place of each statement that names a model or a brick style.
    pub places: BTreeMap<usize, Place>,
}

impl Shared {
    pub fn new(
        request: &Request,
        program: &Program,
        stated: &[Stated],
        original: Story,
        ontology: Ontology,
        own_ontology: Vec<Symbol>,
    ) -> Shared {
        let stem = |source: &Source| {
            Path::new(source.name()).file_stem().unwrap_or_default().to_string_lossy().into_owned()
        };
        let mut rules = BTreeMap::new();
        let mut places = BTreeMap::new();
        for each in stated {
            match each.fact.name() {
                "styleAdd" | "styleRemove" | "styleReplace" => {
                    let rule = || Rule {
                        text: each.fact.to_string(),
                        place: program.place(each.statement),
                    };
                    rules.entry(each.statement).or_insert_with(rule);
                }
                "placeModel" | "brickStyle" => {
                    places.extend(program.place(each.statement).map(|it| (each.statement, it)))
                }
                _ => {}
            }
        }
        let styles = request.styles.iter().map(stem).collect();
        Shared {
            name: stem(&request.story),
            styles,
            original,
            ontology,
            own_ontology,
            rules,
            places,
        }
    }
}

/// A story as a style tells it.
#[derive(Clone)]
pub struct Retelling {
    pub(crate) shared: Arc<Shared>,
    pub(crate) story: Story,
    changes: Vec<Change>,
}

impl Retelling {
    pub(crate) fn new(shared: &Arc<Shared>, shown: &[Symbol]) -> Retelling {
        let retold = shown.iter().filter(|atom| atom.name() == "retold");
        let story = Story::new(retold.map(|atom| atom.arguments()[0]).collect());
        let changes = change::between(&shared.original, &story, shown, &shared.rules);
        Retelling { shared: shared.clone(), story, changes }
    }

    pub(crate) fn key(&self) -> Vec<Symbol> {
        self.story.facts.clone()
    }

    /// Its `title`, or else the name of the story's file.
    pub fn title(&self) -> String {
        let named = || english::capitalised(&self.shared.name.replace('_', " "));
        self.story.all("title").next().map_or_else(named, text)
    }

    /// Its facts, and then what the files added to the ontology. Each is a term without its full stop.
    pub fn facts(&self) -> Vec<String> {
        let mut seen = BTreeSet::new();
        let all = self.story.facts.iter().chain(&self.shared.own_ontology);
        all.filter(|&&fact| seen.insert(fact)).map(Symbol::to_string).collect()
    }

    /// How it differs from the original: the cast first, and then the events in order.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// A note for each event that had to go, though no rule said to remove it, and one if none is left.
    pub fn notes(&self) -> Vec<Problem> {
        let note = |change: &Change| {
            let event = change.facts[0].filter(|_| change.is_loss)?;
            let note = Problem::note(format!("`{event}` is left out: {}", change.reason));
            Some(note.at(change.rule.as_ref().and_then(|rule| rule.place.clone())))
        };
        let empty = self.story.events.is_empty().then(|| Problem::note("no event is left to tell"));
        self.changes.iter().filter_map(note).chain(empty).collect()
    }

    /// Its prose, a paragraph for each scene.
    pub fn paragraphs(&self) -> Vec<String> {
        self.scenes().iter().map(Scene::text).collect()
    }

    /// Its facts as a story, one to a line. One of several has a `number`, which its facts are wrapped in.
    pub fn to_facts(&self, number: Option<u64>) -> String {
        let line = |fact: String| match number {
            Some(number) => format!("story({number},{fact}).\n"),
            None => fact + ".\n",
        };
        let heading =
            if number.is_some_and(|it| it > 1) { String::new() } else { stored::heading() };
        heading + &String::from_iter(self.facts().into_iter().map(line))
    }

    /// It as JSON, with its changes and its prose.
    pub fn to_json(&self) -> String {
        format!("{:#}\n", stored::to_json(self))
    }

    /// The same on one line.
    pub fn to_json_line(&self) -> String {
        format!("{}\n", stored::to_json(self))
    }

    /// Its title and prose as Markdown.
    pub fn to_markdown(&self) -> String {
        let paragraphs =
            self.paragraphs().into_iter().map(|it| format!("\n{}\n", plain_markdown(&it)));
        format!("# {}\n{}", plain_markdown(&self.title()), String::from_iter(paragraphs))
    }

    pub(crate) fn scenes(&self) -> Vec<Scene> {
        let new = self.changes.iter().filter_map(|change| change.facts[1]).collect();
        prose::tell(&self.story, &self.shared.ontology, &new, None)
    }
}

impl fmt::Debug for Retelling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Retelling").field("facts", &self.story.facts).finish_non_exhaustive()
    }
}

/// The text on one line, with nothing in it that Markdown would act on.
fn plain_markdown(text: &str) -> String {
    let line = one_line(text);
    let digits = line.chars().take_while(char::is_ascii_digit).count();
    let escaped = |(at, letter): (usize, char)| {
        let starts_list =
            at == 0 && "-+=".contains(letter) || at == digits && at > 0 && ".)".contains(letter);
        match letter {
            '<' => "&lt;".into(),
            '>' => "&gt;".into(),
            '&' => "&amp;".into(),
            _ if starts_list || "\\`*_[]#|~".contains(letter) => format!("\\{letter}"),
            _ => letter.to_string(),
        }
    };
    line.chars().enumerate().map(escaped).collect()
}
