//! A story as a told tale.

pub(crate) mod blanks;
pub(crate) mod english;
mod mentions;
mod phrases;
mod plot;
mod teller;

use crate::ontology::Ontology;
use crate::story::Story;
use crate::timeline::{self, World};
use solus_bricks::seed;
use solus_solver::Symbol;
use std::collections::BTreeSet;
use teller::Teller;

/// A stretch of text that is all marked as changed, or not at all.
pub(crate) struct Run {
    pub text: String,
    pub is_marked: bool,
}

/// One paragraph, and what it is about.
#[derive(Default)]
pub(crate) struct Scene {
    /// The time at which it starts.
    pub start: i32,
    pub place: Option<Symbol>,
    /// Those who take part in it there, and after them those who look on.
    pub cast: Vec<Symbol>,
    /// How things stand after its last deed.
    pub world: World,
    pub runs: Vec<Run>,
}

impl Scene {
    pub fn text(&self) -> String {
        self.runs.iter().map(|run| run.text.as_str()).collect()
    }
}

/// Tells a story, with the clauses of some facts marked. Given the times at which the scenes of
/// another telling start, it has as many, and some may be empty.
pub(crate) fn tell(
    story: &Story,
    ontology: &Ontology,
    marked: &BTreeSet<Symbol>,
    starts: Option<&[i32]>,
) -> Vec<Scene> {
    let moments = timeline::play(story, ontology);
    let clauses = plot::clauses(story, &moments, ontology);
    let own_starts = plot::scenes(&clauses);
    let scene = |start: i32| {
        let place = own_starts
            .iter()
            .rfind(|&&(at, _)| moments[at].time <= start)
            .and_then(|&(_, place)| place);
        Scene { start, place, ..Scene::default() }
    };
    let mut scenes: Vec<Scene> = match starts {
        Some(starts) => starts.iter().copied().map(scene).collect(),
        None => own_starts.iter().map(|&(at, _)| scene(moments[at].time)).collect(),
    };

    // The title alone seeds the wordings, so that a retelling and its original say the same things alike.
    let seed = story.all("title").next().map_or(0, |title| seed::of_text(&title.to_string()));
    let mut teller = Teller::new(story, ontology, marked, seed);
    let ends = Vec::from_iter(scenes.iter().skip(1).map(|next| Some(next.start)).chain([None]));
    let mut told = moments.iter().zip(&clauses).peekable();
    for (scene, end) in scenes.iter_mut().zip(ends) {
        while let Some((moment, own)) = told.next_if(|(it, _)| end.is_none_or(|end| it.time < end))
        {
            teller.tell(moment, own, scene);
            let here = || own.iter().filter(|clause| clause.place == scene.place);
            if here().any(|clause| clause.is_deed())
                || here().next().is_some() && scene.cast.is_empty()
            {
                scene.world = moment.after.clone();
            }
            for character in Vec::from_iter(here().flat_map(|clause| clause.cast())) {
                scene.cast.extend((!scene.cast.contains(&character)).then_some(character));
            }
        }
        let present = scene
            .world
            .places
            .iter()
            .filter(|(it, place)| Some(**place) == scene.place && !scene.cast.contains(it));
        scene.cast.extend(Vec::from_iter(present.map(|(&it, _)| it)));
        scene.runs = teller.end_scene(moments.last().filter(|_| end.is_none()));
    }
    scenes
}

/// What the prose calls a character or a place once it is known.
pub(crate) fn label(story: &Story, ontology: &Ontology, thing: Symbol) -> String {
    mentions::Mentions::new(story, ontology).label(thing)
}
