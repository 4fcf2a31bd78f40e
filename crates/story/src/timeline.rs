//! A story played through, so that the prose and the pictures know how things stand.

use crate::ontology::Ontology;
use crate::story::{Event, Story, What};
use solus_solver::Symbol;
use std::collections::{BTreeMap, BTreeSet};

/// Where everyone is, and what they have and are.
#[derive(Clone, Default)]
pub(crate) struct World {
    pub places: BTreeMap<Symbol, Symbol>,
    pub states: BTreeMap<Symbol, BTreeSet<Symbol>>,
}

pub(crate) struct Moment {
    pub time: i32,
    /// Those that start in it.
    pub events: Vec<Event>,
    /// The properties that were gained for a span that ends in it.
    pub expired: Vec<Event>,
    pub before: World,
    pub after: World,
}

impl World {
    pub fn states(&self, character: Symbol) -> impl Iterator<Item = Symbol> {
        self.states.get(&character).into_iter().flatten().copied()
    }

    /// Whether a character has a state of which the ontology says `predicate`, such as `disables`.
    pub fn is(&self, character: Symbol, predicate: &'static str, ontology: &Ontology) -> bool {
        self.states(character).any(|state| ontology.has(predicate, state))
    }
}

/// What an event changes, each with the character that it changes.
pub(crate) fn effects(event: &Event, ontology: &Ontology) -> Vec<(Symbol, What)> {
    let What::Does(action, target) = event.what else { return vec![(event.actor, event.what)] };
    let parties = [("actor", event.actor)].into_iter().chain(target.map(|it| ("target", it)));
    let of_party = |(who, character)| {
        ontology
            .rules("effect", action, who)
            .into_iter()
            .filter_map(What::read)
            .map(move |it| (character, it))
    };
    parties.flat_map(of_party).collect()
}

pub(crate) fn play(story: &Story, ontology: &Ontology) -> Vec<Moment> {
    let mut times: BTreeMap<i32, [Vec<Event>; 2]> = BTreeMap::new();
    for event in &story.events {
        times.entry(event.from).or_default()[0].push(*event);
        times.entry(event.to).or_default()[1].push(*event);
    }
    let traits = |it: Symbol| (it, story.values("trait", it).iter().copied().collect());
    let mut world =
        World { states: story.all("character").map(traits).collect(), ..World::default() };
    let mut moments = Vec::new();
    for (time, [events, ending]) in times {
        let before = world.clone();
        let is_deed = |event: &&Event| matches!(event.what, What::Does(..));
        let now = events.iter().filter(|it| !is_deed(it)).chain(ending.iter().filter(is_deed));
        let mut changes = Vec::from_iter(now.flat_map(|event| effects(event, ontology)));
        let expired = Vec::from_iter(
            ending.iter().copied().filter(|it| it.is_span && matches!(it.what, What::Gains(_))),
        );
        changes.extend(expired.iter().filter_map(|it| match it.what {
            What::Gains(state) => Some((it.actor, What::Loses(state))),
            _ => None,
        }));
        changes.sort_by_key(|&(_, what)| what);
        for (character, what) in changes {
            let states = world.states.entry(character).or_default();
            match what {
                What::Goes(place) => _ = world.places.insert(character, place),
                What::Gets(state) | What::Gains(state) => _ = states.insert(state),
                What::Loses(lost) => states.retain(|&own| {
                    own != lost
                        && (ontology.has("lasting", own) || !ontology.sorts(own).contains(&lost))
                }),
                What::Does(..) => {}
            }
        }
        moments.push(Moment { time, events, expired, before, after: world.clone() });
    }
    moments
}
