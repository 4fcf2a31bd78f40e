//! The stored form of a tree.

use super::{LONGEST_TEXT, Tree, Value};
use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use solus_bricks::{Place, Problem, json};

const FORMAT: &str = "solus-tracery";
const VERSION: u64 = 1;
const MOST_CHOICES: usize = 1000;
const LARGEST_FILE: usize = 256 << 10;

/// An object's members in their order, with any repeats, each still a slice of the text.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(mut self, mut map: M) -> Result<Self, M::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

struct File<'a> {
    name: &'a str,
    text: &'a str,
}

impl<'a> File<'a> {
    fn place(&self, value: &RawValue) -> Place {
        json::place_of(self.name, self.text, value)
    }

    fn wrong(&self, value: &RawValue, message: impl Into<String>) -> Problem {
        Problem::new(message).at(self.place(value))
    }

    fn distinct(&self, Members(members): Members<'a>) -> Result<Members<'a>, Problem> {
        if let Some((_, value)) = members.get(MOST_CHOICES) {
            return Err(self.wrong(value, format!("a tree has at most {MOST_CHOICES} choices")));
        }
        for (at, (name, value)) in members.iter().enumerate() {
            if name.len() > LONGEST_TEXT {
                return Err(self.wrong(value, format!("a path has at most {LONGEST_TEXT} bytes")));
            }
            if let Some((_, first)) = members[..at].iter().find(|(earlier, _)| earlier == name) {
                let problem = self.wrong(value, format!("`{name}` is given twice"));
                return Err(problem.related(self.place(first), "it is first given here"));
            }
        }
        Ok(Members(members))
    }

    fn value(&self, raw: &RawValue) -> Result<Value, Problem> {
        // Numbers go through the standard parser, which returns exactly what was written out.
        let text = serde_json::from_str(raw.get()).unwrap_or_else(|_| raw.get().to_owned());
        match Value::parse(text.trim()) {
            _ if text.len() > LONGEST_TEXT => {
                Err(self.wrong(raw, format!("a value has at most {LONGEST_TEXT} bytes")))
            }
            Value::Word(_) if !raw.get().starts_with('"') => {
                Err(self.wrong(raw, "a choice is a number or a word in quotes"))
            }
            value => Ok(value),
        }
    }
}

impl Tree {
    /// Reads what [`Tree::to_json`] wrote. `file` names the input in an error.
    pub fn from_json(file: &str, text: &str) -> Result<Tree, Problem> {
        let whole = |message: String| Problem::new(message).at(Place::file(file));
        if text.len() > LARGEST_FILE {
            return Err(whole(format!("a tree is at most {} KiB", LARGEST_FILE >> 10)));
        }
        let members = serde_json::from_str(text).map_err(|error| {
            let (cause, place) = json::cause_and_place(file, text, &error);
            Problem::new(format!("this is not a context tree: {cause}")).at(place)
        })?;
        let file = File { name: file, text };
        let Members(members) = file.distinct(members)?;
        let field = |name: &str| {
            let found = members.iter().find(|(own, _)| own == name).map(|&(_, value)| value);
            found.ok_or_else(|| whole(format!("this is not a context tree: it has no `{name}`")))
        };
        let whole_number = |name: &str| {
            let raw = field(name)?;
            let number = raw.get().trim_matches('"').trim_end_matches(".0").parse::<u64>();
            number.map_err(|_| file.wrong(raw, format!("`{name}` is a whole number, from 0")))
        };
        let format = field("format")?;
        if serde_json::from_str::<String>(format.get()).ok().as_deref() != Some(FORMAT) {
            return Err(file.wrong(format, format!("the format is not `{FORMAT}`")));
        }
        if whole_number("version")? != VERSION {
            let message = format!("this Solus reads only version {VERSION} of the format");
            return Err(file.wrong(field("version")?, message));
        }
        let mut tree = Tree::new(whole_number("seed")?);
        let raw = field("choices")?;
        let choices = serde_json::from_str(raw.get())
            .map_err(|_| file.wrong(raw, "`choices` is an object of paths and values"))?;
        for (path, raw) in file.distinct(choices)?.0 {
            tree.values.insert(path.clone(), file.value(raw)?);
            tree.places.insert(path, file.place(raw));
        }
        Ok(tree)
    }

    /// The tree as JSON, with a line for each choice.
    pub fn to_json(&self) -> String {
        let quoted = |text: &str| serde_json::Value::from(text);
        let line = |(path, value): (&String, &Value)| match value {
            Value::Number(_) => format!("    {}: {value}", quoted(path)),
            Value::Word(word) => format!("    {}: {}", quoted(path), quoted(word)),
        };
        let choices = self.values.iter().map(line).collect::<Vec<_>>().join(",\n");
        format!(
            "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},\n  \"seed\": {},\n  \
             \"choices\": {{\n{choices}\n  }}\n}}\n",
            self.seed
        )
    }
}
