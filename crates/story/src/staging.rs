//! What a picture of each scene is to show. Whoever has the bricks draws it.

use crate::ontology::text;
use crate::program::Stated;
use crate::prose::Scene;
use crate::retelling::Retelling;
use solus_bricks::{Colour, Place, seed};
use solus_solver::Symbol;
use std::path::{Path, PathBuf};

/// More figures than this would hide the place.
const MOST_EXTRAS: usize = 8;

/// A model or a brick style that a file names.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Setting {
    /// A bundled name, or a path from where the program runs.
    pub path: PathBuf,
    /// Whether it is one of `stories/sets/`.
    pub is_set: bool,
    /// Where it is named.
    pub place: Option<Place>,
}

/// A character in a picture.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Extra {
    /// What `piece(...)` is to hold.
    pub piece: String,
    /// Its colour.
    pub colour: Colour,
    /// Whether it is asleep or dead.
    pub is_lying: bool,
}

/// The picture of one scene.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Stage {
    /// The model of its place.
    pub model: Setting,
    /// Which design of it, so that two places of one model differ.
    pub seed: u64,
    /// The styles to build that in.
    pub styles: Vec<Setting>,
    /// Who is there.
    pub extras: Vec<Extra>,
}

impl Retelling {
    /// The picture of each scene.
    #[doc(hidden)]
    pub fn stages(&self) -> Vec<Stage> {
        let ontology = &self.shared.ontology;
        let mut styles = Vec::from_iter(
            ontology.subjects("brickStyle").flat_map(|it| ontology.stated("brickStyle", it)),
        );
        styles.sort_by_key(|stated| stated.statement);
        let styles =
            Vec::from_iter(styles.into_iter().map(|it| self.setting(it, it.fact.arguments()[0])));
        let stage = |scene: &Scene| {
            // A place that a style has made something else of is no longer its own model.
            let is_as_it_was =
                |&place: &Symbol| self.story.kind(place) == self.shared.original.kind(place);
            let own = scene
                .place
                .filter(is_as_it_was)
                .and_then(|it| ontology.stated("placeModel", it).last());
            let of_kind = || ontology.nearest("placeModel", self.story.kind(scene.place?));
            let meadow = Setting { path: "meadow".into(), is_set: true, place: None };
            let model =
                own.or_else(of_kind).map_or(meadow, |it| self.setting(it, it.fact.arguments()[1]));
            let extras =
                scene.cast.iter().take(MOST_EXTRAS).map(|&it| self.extra(it, scene)).collect();
            let seed = scene.place.map_or(0, |place| seed::of_text(&place.to_string()));
            Stage { model, seed, styles: styles.clone(), extras }
        };
        self.scenes().iter().map(stage).collect()
    }

    fn setting(&self, stated: &Stated, term: Symbol) -> Setting {
        let place = self.shared.places.get(&stated.statement).cloned();
        let folder =
            place.as_ref().and_then(|it| Path::new(&it.file).parent()).unwrap_or(Path::new(""));
        let (path, is_set) = match (term.parts(), term.as_string()) {
            (("set", &[name]), _) => (text(name).into(), true),
            (_, Some(file)) => (folder.join(file), false),
            _ => (term.to_string().into(), false),
        };
        Setting { path, is_set, place }
    }

    fn extra(&self, character: Symbol, scene: &Scene) -> Extra {
        let (story, ontology) = (&self.story, &self.shared.ontology);
        let attribute = |name: &'static str| {
            story.values(name, character).iter().map(move |&it| Symbol::function(name, &[it]))
        };
        let sorts = [story.kind(character)]
            .into_iter()
            .chain(story.values("trait", character).iter().copied());
        let of_sort = sorts.into_iter().find_map(|sort| ontology.nearest("figure", sort));
        let of_attribute = || {
            attribute("role")
                .chain(attribute("gender"))
                .find_map(|it| ontology.stated("figure", it).last())
        };
        let (piece, colour) = match of_sort.or_else(of_attribute).map(|it| it.fact.arguments()) {
            Some([_, piece, colour]) => (piece.to_string(), colour.name()),
            _ => ("minifig_plain".into(), "red"),
        };
        let is_lying = scene.world.is(character, "disables", ontology);
        Extra { piece, colour: Colour::named(colour).unwrap_or_default(), is_lying }
    }
}
