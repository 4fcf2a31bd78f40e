//! The stored form of a sketch.

use super::Sketch;
use super::check::Item;
use super::places::place_of;
use crate::{
    Colour, Entry, Figure, Group, Kind, Pattern, Point, Problem, Recipe, Shape, Side, json,
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::Arc;

const FORMAT: &str = "solus-sketch";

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
    #[serde(skip_serializing_if = "Option::is_none")]
    recipe: Option<Recipe>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    surface: Vec<Pattern>,
}

impl StoredGroup {
    fn new(group: &Group) -> StoredGroup {
        let Group { name, kind, position, size, colour, tags, cuts, figure, surface } =
            group.clone();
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
            recipe: figure.as_ref().and_then(Figure::recipe).cloned(),
            figure,
            surface,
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
            recipe,
            surface,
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
            figure: figure.map(|figure| Arc::new(figure.sloped(sloped).with_recipe(recipe))),
            surface,
        })
    }
}

impl Sketch {
    /// The sketch as one line of JSON, without a line end.
    pub fn to_json_line(&self) -> String {
        let library = self.library.iter().map(|(name, entry)| (name.clone(), Entry::clone(entry)));
        compact(&StoredSketch {
            format: FORMAT.into(),
            version: self.format_version(),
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
        let version = self.format_version();
        let model = compact(&self.model);
        let styles = compact(&self.styles);
        format!(
            "{{\n  \"format\": \"{FORMAT}\",\n  \"version\": {version},\n  \"model\": {model},\n  \
             \"styles\": {styles},\n  \"groups\": [{groups}],\n  \"library\": {{{library}}}\n}}\n"
        )
    }

    /// Reads and checks a sketch. `file` names the input in an error.
    pub fn from_json(file: &str, text: &str) -> Result<Sketch, Problem> {
        let about = |item: Item, name: &str, cause: &str| {
            Problem::new(format!("`{name}`: {cause}")).at(place_of(file, text, item))
        };
        let StoredSketch { model, styles, groups, library, .. } =
            json::parse_stored(file, text, "sketch", FORMAT, Sketch::NEWEST_VERSION)?;
        let group = |(number, stored): (usize, StoredGroup)| {
            let cause = "a group has either `volume`, or `piece` and `facing`";
            stored.into_group().map_err(|name| about(Item::Group(number), &name, cause))
        };
        let groups = groups.into_iter().enumerate().map(group).collect::<Result<_, _>>()?;
        let library = library.into_iter().map(|(name, entry)| (name, Arc::new(entry))).collect();
        let sketch = Sketch { model, styles, groups, library };
        let Some(fault) = sketch.first_fault() else { return Ok(sketch) };
        let other = fault.other.map(|number| place_of(file, text, Item::Group(number)));
        let problem = about(fault.item, sketch.name_of(fault.item), &fault.cause);
        Err(problem.related(other, "the other is here"))
    }
}

fn compact(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("sketches hold only text and numbers")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Place;

    /// The line and the text of each place of the mistake in a sketch with a group on each line.
    fn places(groups: &[&str], library: &str) -> Vec<(usize, String)> {
        let group = |own| format!(r#"{{"position":[0,0,0],"size":[1,1,1],"color":"red",{own}}}"#);
        let groups = Vec::from_iter(groups.iter().map(group)).join(",\n");
        let text = format!(
            r#"{{"format":"{FORMAT}","version":1,"groups":[{groups}],"library":{{{library}}}}}"#
        );
        let problem = Sketch::from_json("s.json", &text).unwrap_err();
        let related = problem.related.iter().map(|related| &related.place);
        let spanned =
            |it: &Place| (it.line, it.source[it.column - 1..it.end_column - 1].to_owned());
        problem.place.as_deref().into_iter().chain(related).map(spanned).collect()
    }

    #[test]
    fn two_groups_of_one_name_are_both_shown() {
        let [a, b] = [r#""name":"a(1)","volume":"solid""#, r#""name":"b","volume":"solid""#];
        assert_eq!(places(&[b, a, a], ""), [2, 3].map(|line| (line, r#""a(1)""#.to_owned())));
    }

    #[test]
    fn a_faulty_entry_is_not_taken_for_a_group_of_its_name() {
        let entry = r#"{"size":[1,1,1],"studs":[],"sockets":[],"parts":[]}"#;
        let group = r#""name":"door","piece":"door","facing":"front""#;
        assert_eq!(places(&[group], &format!("\n\"door\":{entry}")), [(2, entry.to_owned())]);
    }
}
