//! The stored form of a retelling.

use crate::change::Change;
use crate::ontology::text;
use crate::retelling::Retelling;
use crate::story::{Event, What};
use serde::Deserialize;
use serde_json::{Value, json};
use solus_bricks::json::parse_stored;
use solus_bricks::{Place, Problem};
use solus_solver::{Source, Symbol};

const FORMAT: &str = "solus-story";
const VERSION: u64 = 1;

/// The first line of a file of facts.
pub(crate) fn heading() -> String {
    format!("% {FORMAT} {VERSION}\n")
}

/// Whether a JSON text says that it is a retelling.
#[doc(hidden)]
pub fn is_named_in(text: &str) -> bool {
    serde_json::from_str::<Value>(text).is_ok_and(|value| value["format"] == FORMAT)
}

/// The story that a retelling's JSON holds. Messages call it `file`.
pub fn from_json(file: &str, text: &str) -> Result<Source, Problem> {
    #[derive(Deserialize)]
    struct Stored {
        facts: Vec<String>,
    }
    let Stored { facts } = parse_stored(file, text, "story", FORMAT, VERSION)?;
    // Each fact goes on the line that it has in the file, if it has one to itself.
    let lines_before =
        text.lines().position(|line| line.trim() == "\"facts\": [").map_or(0, |at| at + 1);
    let mut program = "\n".repeat(lines_before);
    for fact in facts {
        if fact.contains('\n') || fact.trim_start().starts_with('#') {
            return Err(Problem::new(format!("{fact:?} is not a fact")).at(Place::file(file)));
        }
        program += &(fact + ".\n");
    }
    Ok(Source::new(file, program))
}

pub(crate) fn to_json(retelling: &Retelling) -> Value {
    let story = &retelling.story;
    let all = |predicate, subject| {
        Value::from_iter(story.values(predicate, subject).iter().copied().map(text))
    };
    let one = |predicate, subject| story.value(predicate, subject).map(text);
    let character = |it: Symbol| {
        json!({
            "id": it.to_string(),
            "name": one("name", it),
            "gender": one("gender", it),
            "kind": one("kind", it),
            "roles": all("role", it),
            "traits": all("trait", it),
        })
    };
    let place = |it: Symbol| json!({ "id": it.to_string(), "name": one("name", it), "kind": one("kind", it) });
    json!({
        "format": FORMAT,
        "version": VERSION,
        "story": retelling.shared.name,
        "styles": retelling.shared.styles,
        "title": retelling.title(),
        "characters": Value::from_iter(story.all("character").map(character)),
        "places": Value::from_iter(story.all("place").map(place)),
        "events": Value::from_iter(story.events.iter().map(event)),
        "changes": Value::from_iter(retelling.changes().iter().map(change)),
        "prose": retelling.paragraphs(),
        "facts": retelling.facts(),
    })
}

fn event(event: &Event) -> Value {
    let (verb, object) = match event.what {
        What::Goes(place) => ("goes", place),
        What::Gets(prop) => ("gets", prop),
        What::Gains(property) => ("gains", property),
        What::Loses(state) => ("loses", state),
        What::Does(action, _) => ("does", action),
    };
    json!({
        "from": event.from,
        "to": event.to,
        "actor": event.actor.to_string(),
        "verb": verb,
        "object": object.to_string(),
        "target": event.what.target().map(|target| target.to_string()),
    })
}

fn change(change: &Change) -> Value {
    let place = change.rule.as_ref().and_then(|rule| rule.place.as_ref());
    json!({
        "operation": change.operation(),
        "old": change.old,
        "new": change.new,
        "reason": change.reason,
        "rule": change.rule.as_ref().map_or("consistency", |rule| &rule.text),
        "file": place.map(|place| &place.file),
        "line": place.map(|place| place.line),
    })
}
