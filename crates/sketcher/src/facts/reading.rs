//! A sketch from its facts, ours or those of section 6.6 of Mazeika's thesis.

use super::answer::{Facts, WORDS, twice};
use super::{HEADER, bundled_library, cuts_by_default};
use crate::error::{Error, refuse};
use crate::functions::{colour, text};
use crate::mistakes::terms::{LARGEST, number, unknown, unknown_colour};
use crate::program::notation;
use solus_bricks::{
    Axis, Bounds, Colour, Entry, Figure, Group, Kind, Listing, Pattern, Place, Point, Problem,
    Shape, Side, Sketch,
};
use solus_solver::{Source, Symbol};
use std::collections::BTreeSet;
use std::sync::Arc;

/// Reads the facts that [`facts`](crate::facts()) writes for one sketch, and gives the notes on them.
pub fn sketch_of_facts(source: &Source) -> Result<(Sketch, Vec<Problem>), Error> {
    let mut sketch = titled(source)?;
    let (facts, mut notes) = Facts::read(source)?;
    let mut problems = Vec::new();
    let names = Vec::from_iter(facts.all("finalChosen").map(|arguments| arguments[0]));
    for &name in &names {
        match facts.group(name, &mut sketch) {
            Ok(group) => sketch.groups.push(group),
            Err(mut problem) => {
                problem.message = format!("`{name}`: {}", problem.message);
                problems.push(problem.at(place_of(source, &name.to_string())));
            }
        }
    }
    let declared = BTreeSet::from_iter(&names);
    let about_groups = WORDS.iter().take_while(|word| word.0 != "colorRef");
    let placed =
        BTreeSet::from_iter(about_groups.flat_map(|word| facts.all(word.0)).map(|it| it[0]));
    for &stray in placed.iter().filter(|name| !declared.contains(name)) {
        let problem = unknown("group", stray, &names);
        problems.push(problem.at(place_of(source, &stray.to_string())));
    }
    if names.is_empty() {
        problems.push(Problem::new("the sketch has no groups").at(Place::file(source.name())));
    }
    refuse(problems)?;
    let labels = BTreeSet::from_iter(names.iter().flat_map(|&name| facts.labels(name)));
    for label in facts.all("colorRef").map(|it| it[0]).filter(|it| !labels.contains(it)) {
        let note = unknown("name or label", label, &labels).as_note();
        notes.push(note.at(place_of(source, &label.to_string())));
    }

    for (at, &name) in names.iter().enumerate() {
        sketch.groups[at].cuts = match facts.of("groupCuts", name).first() {
            Some(hosts) => hosts[0].arguments().iter().map(Symbol::to_string).collect(),
            None => cuts_by_default(&sketch, &sketch.groups[at]),
        };
    }
    if let Some((name, cause)) = sketch.fault() {
        return Err(Problem::new(format!("`{name}`: {cause}")).at(place_of(source, name)).into());
    }
    Ok((sketch, notes))
}

/// An empty sketch with the names that the first line gives.
fn titled(source: &Source) -> Result<Sketch, Problem> {
    let mut sketch = Sketch::default();
    let first = source.text().lines().next().unwrap_or_default();
    let Some((version, title)) = first.strip_prefix(HEADER).and_then(|it| it.split_once(": "))
    else {
        sketch.model = crate::request::short_name(source);
        return Ok(sketch);
    };
    if !version.parse().is_ok_and(|version: u64| version <= Sketch::NEWEST_VERSION) {
        let problem = Problem::new(format!("these sketch facts are of version {version}"));
        return Err(problem.hint("a newer Solus wrote them").at(Place::file(source.name())));
    }
    let title = Symbol::parse(title).map_or_else(|_| title.to_owned(), text);
    let styled = title.strip_suffix(')').and_then(|it| it.rsplit_once(" ("));
    sketch.model = styled.map_or(&title[..], |(model, _)| model).to_owned();
    sketch.styles = styled.iter().flat_map(|it| it.1.split(", ")).map(String::from).collect();
    Ok(sketch)
}

/// Where a name is first written as an argument.
fn place_of(source: &Source, name: &str) -> Place {
    let start = source.text().find(&format!("({name},")).map(|bracket| bracket + 1);
    start.map_or_else(
        || Place::file(source.name()),
        |start| Place::of_bytes(source.name(), source.text(), start..start + name.len()),
    )
}

impl Facts {
    fn point(&self, predicate: &'static str, group: Symbol, least: i32) -> Result<Point, Problem> {
        let mut point = Point::default();
        for axis in Axis::ALL {
            let mut along =
                self.of(predicate, group).iter().filter(|it| it[0].name() == axis.name());
            let missing = || Problem::new(format!("it has no `{predicate}` along {}", axis.name()));
            let value = along.next().ok_or_else(missing)?[1];
            along.next().map_or(Ok(()), |other| Err(twice(predicate, value, other[1])))?;
            number(&format!("its `{predicate}`"), value, least)?;
            point[axis] = value.as_number().unwrap_or(least);
        }
        Ok(point)
    }

    fn group(&self, name: Symbol, sketch: &mut Sketch) -> Result<Group, Problem> {
        let size = self.point("groupSize", name, 1)?;
        let bounds = Bounds::new(self.point("groupPos", name, -LARGEST)?, size);
        let stated = self.only("finalChosen", name)?.unwrap_or(name);
        let (kind, usual) = match stated.parts() {
            ("volume", &[shape]) => (Kind::Volume(parsed_shape(shape)?), Colour::default()),
            ("volume", &[hers, _]) => {
                (Kind::Volume(parsed_shape(self.meanings[&("shapeOf", hers)])?), Colour::default())
            }
            ("piece", &[entry]) => {
                let (listing, facing) = self.piece(name, entry, size)?;
                sketch.library.insert(listing.name.clone(), listing.entry);
                (Kind::Piece { entry: listing.name, facing }, listing.colour)
            }
            _ => {
                let message =
                    format!("a group is `piece(Entry)` or `volume(Shape)`, not `{stated}`");
                return Err(Problem::new(message));
            }
        };
        let mut group =
            Group::new(name.to_string(), kind, bounds, self.colour(name)?.unwrap_or(usual));
        group.tags = self.of("hasTag", name).iter().map(|it| it[0].to_string()).collect();
        group.surface = self.surface(name)?;
        if let Some(&&[top, blocks]) = self.of("groupFigure", name).first() {
            let figure: Figure = from_json("figure", blocks)?;
            let recipe = self.only("groupRecipe", name)?.map(|it| from_json("recipe", it));
            let figure = figure.sloped(top.name() == "sloped").with_recipe(recipe.transpose()?);
            group.figure = Some(Arc::new(figure));
        } else if group.kind == Kind::Volume(Shape::Figure) {
            return Err(Problem::new("its cells are not among the facts")
                .hint("write the sketch again, to a file of its own"));
        }
        Ok(group)
    }

    /// What `colorRef` may call a group, the closest first.
    fn labels(&self, name: Symbol) -> Vec<Symbol> {
        let bare = name.arguments().iter().filter(|_| name.name() == "name");
        let kinds = self.of("finalChosen", name).iter().filter_map(|it| it[0].arguments().first());
        let tags = self.of("hasTag", name).iter().map(|it| &it[0]);
        let all = [name].into_iter().chain(bare.chain(kinds).chain(tags).copied());
        all.chain([Symbol::string("Root")]).collect()
    }

    fn colour(&self, name: Symbol) -> Result<Option<Colour>, Problem> {
        let mut stated = self.only("groupColor", name)?;
        for alias in self.labels(name) {
            stated = stated.or(self.only("colorRef", alias)?);
        }
        let named = |term| colour(notation::call("word", &[term]).unwrap_or(term));
        stated.map(|term| named(term).ok_or_else(|| unknown_colour(term))).transpose()
    }

    /// The first entry of a name or a class that has the size when it faces a way that it may.
    fn piece(&self, name: Symbol, entry: Symbol, size: Point) -> Result<(Listing, Side), Problem> {
        let wanted = self.meanings[&("means", entry)].to_string();
        let bundled = bundled_library();
        let candidates: Vec<Listing> = match self.only("libraryEntry", entry)? {
            Some(own) => {
                vec![Listing::new(entry.to_string(), Arc::new(from_json::<Entry>("entry", own)?))]
            }
            None => (bundled.iter().filter(|it| it.name == wanted || it.classes.contains(&wanted)))
                .cloned()
                .collect(),
        };
        let Some(first) = candidates.first() else {
            return Err(unknown(
                "library entry or class",
                entry,
                bundled.iter().map(|it| &it.name),
            ));
        };
        let facing = self.only("groupFacing", name)?;
        let facing = facing.map(|it| Side::named(it.name()).ok_or(it)).transpose();
        let facing = facing.map_err(|term| unknown("side", term, Side::ALL.map(Side::name)))?;
        let axis = self.only("groupOrientation", name)?.and_then(|it| Axis::named(&text(it)));
        let mut sides = Side::ALL.to_vec();
        sides.retain(|&side| facing.is_none_or(|it| it == side));
        sides.sort_by_key(|side| Some(side.axis()) != axis);
        let ways = candidates.iter().flat_map(|it| sides.iter().map(move |&side| (it, side)));
        let fitting = ways.clone().find(|(it, side)| it.entry.size_facing(*side) == size);
        fitting.map(|(listing, side)| (listing.clone(), side)).ok_or_else(|| {
            let own = first.entry.size_facing(sides[0]);
            Problem::new(format!("no {wanted} has the size {size}")).hint(format!(
                "a {} facing {} has {own}",
                first.name,
                sides[0].name()
            ))
        })
    }

    /// The steps of all its patterns follow each other, so the last one gets them.
    fn surface(&self, name: Symbol) -> Result<Vec<Pattern>, Problem> {
        let named = self.of("groupSurface", name).iter();
        let mut patterns = Vec::from_iter(named.map(|it| Pattern::new(it[0].to_string(), vec![])));
        let mut steps = self.of("surfaceStep", name).to_vec();
        steps.sort();
        for step in steps {
            let last =
                patterns.last_mut().ok_or_else(|| Problem::new("it has no `groupSurface`"))?;
            last.steps.push(text(step[1]).parse().map_err(Problem::new)?);
        }
        Ok(patterns)
    }
}

fn parsed_shape(term: Symbol) -> Result<Shape, Problem> {
    term.to_string().parse().map_err(Problem::new)
}

fn from_json<T: serde::de::DeserializeOwned>(what: &str, term: Symbol) -> Result<T, Problem> {
    serde_json::from_str(&text(term))
        .map_err(|cause| Problem::new(format!("its {what} cannot be read: {cause}")))
}
