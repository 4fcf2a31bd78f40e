//! The stored form of a sketch.

use super::{Group, Kind, Sketch};
use crate::{Colour, Entry, Figure, Place, Point, Problem, Shape, Side};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::Arc;

const FORMAT: &str = "solus-sketch";
const VERSION: u64 = 1;

/// Read first, so that a newer file is refused for its version and not for a field it added.
#[derive(Deserialize)]
struct Header {
    format: Option<String>,
    version: Option<u64>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredSketch {
    format: String,
    version: u64,
    #[serde(default)]
    model: String,
    #[serde(default)]
    styles: Vec<String>,
    groups: Vec<StoredGroup>,
    #[serde(default)]
    library: BTreeMap<String, Entry>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct StoredGroup {
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    volume: Option<Shape>,
    #[serde(skip_serializing_if = "Option::is_none")]
    piece: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    facing: Option<Side>,
    position: Point,
    size: Point,
    color: Colour,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    tags: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    cuts: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    figure: Option<Figure>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    sloped: bool,
}

impl StoredGroup {
    fn new(group: &Group) -> StoredGroup {
        let Group { name, kind, position, size, colour, tags, cuts, figure } = group.clone();
        let figure = figure.map(Arc::unwrap_or_clone);
        let (volume, piece, facing) = match kind {
            Kind::Volume(shape) => (Some(shape), None, None),
            Kind::Piece { entry, facing } => (None, Some(entry), Some(facing)),
        };
        StoredGroup {
            name,
            volume,
            piece,
            facing,
            position,
            size,
            color: colour,
            tags,
            cuts,
            sloped: figure.as_ref().is_some_and(Figure::is_sloped),
            figure,
        }
    }

    /// The group, or its name if it is neither a volume nor a piece.
    fn into_group(self) -> Result<Group, String> {
        let StoredGroup {
            name,
            volume,
            piece,
            facing,
            position,
            size,
            color,
            tags,
            cuts,
            figure,
            sloped,
        } = self;
        let kind = match (volume, piece, facing) {
            (Some(shape), None, None) => Kind::Volume(shape),
            (None, Some(entry), Some(facing)) => Kind::Piece { entry, facing },
            _ => return Err(name),
        };
        Ok(Group {
            name,
            kind,
            position,
            size,
            colour: color,
            tags,
            cuts,
            figure: figure.map(|figure| Arc::new(figure.sloped(sloped))),
        })
    }
}

impl Sketch {
    /// The sketch as one line of JSON, without a line end.
    pub fn to_json_line(&self) -> String {
        let library = self.library.iter().map(|(name, entry)| (name.clone(), Entry::clone(entry)));
        compact(&StoredSketch {
            format: FORMAT.into(),
            version: VERSION,
            model: self.model.clone(),
            styles: self.styles.clone(),
            groups: self.groups.iter().map(StoredGroup::new).collect(),
            library: library.collect(),
        })
    }

    /// The sketch as JSON for people: a line for each group and each library entry.
    pub fn to_json(&self) -> String {
        let block = |lines: Vec<String>| match lines.is_empty() {
            true => String::new(),
            false => format!("\n    {}\n  ", lines.join(",\n    ")),
        };
        let groups = block(self.groups.iter().map(|g| compact(&StoredGroup::new(g))).collect());
        let entries = self.library.iter();
        let library =
            block(entries.map(|(k, v)| format!("{}: {}", compact(k), compact(&**v))).collect());
        let (model, styles) = (compact(&self.model), compact(&self.styles));
        format!(
            "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {VERSION},\n  \"model\": {model},\n  \
             \"styles\": {styles},\n  \"groups\": [{groups}],\n  \"library\": {{{library}}}\n}}\n"
        )
    }

    /// Reads and checks a sketch. `file` names the input in an error.
    pub fn from_json(file: &str, text: &str) -> Result<Sketch, Problem> {
        let header: Header = parse(file, text)?;
        let whole_file = |message: String| Problem::new(message).at(Place::file(file));
        match (header.format.as_deref(), header.version) {
            (Some(FORMAT), Some(VERSION)) => {}
            (Some(FORMAT), Some(version)) if version > VERSION => {
                let message = format!("this sketch has format version {version}");
                return Err(whole_file(message).hint("a newer Solus wrote it"));
            }
            _ => {
                let hint =
                    format!("a sketch has \"format\": \"{FORMAT}\" and \"version\": {VERSION}");
                return Err(whole_file("this is not a Solus sketch".into()).hint(hint));
            }
        }
        let about = |name: &str, fault: &str| {
            let line = line_naming(text, name).map(|line| Place::in_text(file, text, line, 0));
            Problem::new(format!("`{name}`: {fault}")).at(line.unwrap_or_else(|| Place::file(file)))
        };
        let StoredSketch { model, styles, groups, library, .. } = parse(file, text)?;
        let groups = (groups.into_iter().map(StoredGroup::into_group).collect::<Result<_, _>>())
            .map_err(|name| about(&name, "a group has either `volume`, or `piece` and `facing`"))?;
        let library = library.into_iter().map(|(name, entry)| (name, Arc::new(entry))).collect();
        let sketch = Sketch { model, styles, groups, library };
        match sketch.fault() {
            Some((name, fault)) => Err(about(name, &fault)),
            None => Ok(sketch),
        }
    }
}

fn compact(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("sketches hold only text and numbers")
}

fn parse<'a, T: Deserialize<'a>>(file: &str, text: &'a str) -> Result<T, Problem> {
    serde_json::from_str(text).map_err(|error| {
        let place = Place::in_text(file, text, error.line(), error.column());
        let message = error.to_string();
        let cause = message.rsplit_once(" at line ").map_or(&message[..], |(cause, _)| cause);
        match cause {
            "trailing characters" => Problem::new("the file goes on after its first sketch")
                .hint("from JSON Lines, take one line at a time"),
            cause if place.source.contains(['“', '”']) => {
                Problem::new(format!("not a valid sketch: {cause}"))
                    .hint("this line has a curly quote: write a straight one, \"")
            }
            cause => Problem::new(format!("not a valid sketch: {cause}")),
        }
        .at(place)
    })
}

/// The line that declares the group or library entry of this name.
fn line_naming(text: &str, name: &str) -> Option<usize> {
    let quoted = compact(&name).replace(' ', "");
    let declarations = [format!("\"name\":{quoted}"), format!("{quoted}:{{")];
    let find = |wanted: &String| text.lines().position(|l| l.replace(' ', "").contains(wanted));
    declarations.iter().find_map(find).map(|index| index + 1)
}
