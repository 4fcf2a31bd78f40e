//! What to tell, and in which order: events gathered into clauses, and clauses into scenes.

use crate::ontology::Ontology;
use crate::story::{Event, Story, What};
use crate::timeline::{Moment, effects};
use solus_solver::Symbol;
use std::collections::BTreeSet;

/// A scene of this many clauses ends when someone arrives, and one of twice as many in any case.
const FULL_SCENE: usize = 4;

/// Events of one moment that are told as one.
#[derive(Clone)]
pub(super) struct Clause {
    pub actors: Vec<Symbol>,
    pub what: What,
    pub targets: Vec<Symbol>,
    pub place: Option<Symbol>,
    /// Whether it goes on for several moments.
    pub is_long: bool,
    pub facts: Vec<Symbol>,
}

impl Clause {
    pub fn is_deed(&self) -> bool {
        matches!(self.what, What::Does(..))
    }

    pub fn cast(&self) -> impl Iterator<Item = Symbol> {
        self.actors.iter().chain(&self.targets).copied()
    }
}

/// The clauses of each moment.
pub(super) fn clauses(story: &Story, moments: &[Moment], ontology: &Ontology) -> Vec<Vec<Clause>> {
    let mut all = Vec::new();
    let mut focus = None;
    for (at, moment) in moments.iter().enumerate() {
        let is_in = |other: Option<&Moment>, event: &Event| {
            other.is_some_and(|it| {
                it.events.iter().any(|own| (own.actor, own.what) == (event.actor, event.what))
            })
        };
        let earlier = at.checked_sub(1).map(|at| &moments[at]);
        let mut own: Vec<(u8, Clause)> = Vec::new();
        for event in moment.events.iter().filter(|it| !is_in(earlier, it) && is_news(it, moment)) {
            let is_long = event.to > event.from || is_in(moments.get(at + 1), event);
            add(
                &mut own,
                phase(event, moment, at + 1 == moments.len(), ontology),
                clause(event, event.what, is_long, moment),
            );
        }
        for event in moment.expired.iter().filter(|it| it.to > it.from && at + 1 < moments.len()) {
            if let What::Gains(state) = event.what {
                add(&mut own, u8::MAX, clause(event, What::Loses(state), false, moment));
            }
        }
        let mut own = with_targets_joined(own);
        // Those in the scene come first, and then place after place. What has run out is an aside.
        let is_eventful = |place| own.iter().any(|(_, it)| it.place == place && it.is_deed());
        let keys = Vec::from_iter(own.iter().map(|(phase, it)| {
            (*phase == u8::MAX, it.place != focus, is_eventful(it.place), it.place, *phase)
        }));
        let mut keyed =
            Vec::from_iter(keys.into_iter().zip(own.drain(..).map(|(_, clause)| clause)));
        keyed.sort_by_key(|(key, _)| *key);
        focus = keyed.iter().rfind(|(key, _)| !key.0).map_or(focus, |(_, clause)| clause.place);
        let mut own = Vec::from_iter(keyed.into_iter().map(|(_, clause)| clause));
        own.iter_mut()
            .for_each(|clause| clause.actors.sort_by_key(|&it| !is_lead(it, story, ontology)));
        all.push(own);
    }
    all
}

pub(super) fn is_lead(character: Symbol, story: &Story, ontology: &Ontology) -> bool {
    story.values("role", character).iter().any(|&role| ontology.has("protagonist", role))
}

/// Whether an event changes anything, or at least is a deed.
fn is_news(event: &Event, moment: &Moment) -> bool {
    match event.what {
        What::Goes(place) => moment.before.places.get(&event.actor) != Some(&place),
        What::Gains(state) => !moment.before.states(event.actor).any(|own| own == state),
        _ => true,
    }
}

/// Within a place, journeys come first, then what prepares a deed, the deeds, and their results.
fn phase(event: &Event, moment: &Moment, is_last: bool, ontology: &Ontology) -> u8 {
    let is_result = || {
        let deeds = moment.events.iter().filter(|it| matches!(it.what, What::Does(..)));
        deeds.clone().any(|it| effects(it, ontology).contains(&(event.actor, event.what)))
            || !deeds.clone().any(|it| it.actor == event.actor)
                && deeds.clone().any(|it| it.what.target() == Some(event.actor))
    };
    // What a later deed will need is told on the way to it.
    let is_for_later = |state: Symbol| {
        let needs = |action: Symbol| {
            ontology
                .rules("needs", action, "actor")
                .iter()
                .any(|need| ontology.sorts(state).contains(&need.arguments()[0]))
        };
        let mut own = moment
            .events
            .iter()
            .filter(|it| it.actor == event.actor)
            .filter_map(|it| it.what.action())
            .peekable();
        let is_busy = own.peek().is_some();
        !own.any(needs) && (is_last || is_busy && ontology.subjects("action").any(needs))
    };
    let is_final = |state: Symbol| ontology.has("earned", state);
    match event.what {
        What::Goes(_) => 0,
        What::Gains(state) if is_final(state) || is_result() => 4,
        What::Gets(state) | What::Gains(state) if is_for_later(state) => 5,
        What::Gets(_) | What::Gains(_) => 1,
        What::Does(..) => {
            let ends = |it: Symbol| ontology.is_a(it, "defeated") || ontology.has("disables", it);
            let is_decisive =
                |(_, what): (Symbol, What)| matches!(what, What::Gains(it) if ends(it));
            2 + u8::from(effects(event, ontology).into_iter().any(is_decisive))
        }
        What::Loses(_) => 4,
    }
}

fn clause(event: &Event, what: What, is_long: bool, moment: &Moment) -> Clause {
    Clause {
        actors: vec![event.actor],
        what,
        targets: Vec::from_iter(what.target()),
        place: moment.after.places.get(&event.actor).copied(),
        is_long,
        facts: vec![event.fact],
    }
}

/// Adds a clause, or only its actor if others do the same.
fn add(clauses: &mut Vec<(u8, Clause)>, phase: u8, new: Clause) {
    let is_same = |it: &&mut (u8, Clause)| {
        (it.1.what, it.1.place, it.1.is_long) == (new.what, new.place, new.is_long)
    };
    match clauses.iter_mut().find(is_same) {
        Some((_, known)) => {
            known.actors.extend(new.actors);
            known.facts.extend(new.facts);
        }
        None => clauses.push((phase, new)),
    }
}

/// Joins the clauses in which the same actors do the same to several.
fn with_targets_joined(clauses: Vec<(u8, Clause)>) -> Vec<(u8, Clause)> {
    let mut joined: Vec<(u8, Clause)> = Vec::new();
    for (phase, new) in clauses {
        let is_same = |(_, known): &&mut (u8, Clause)| match (known.what, new.what) {
            (What::Does(one, Some(_)), What::Does(other, Some(_))) => {
                one == other && known.actors == new.actors
            }
            _ => false,
        };
        match joined.iter_mut().find(is_same) {
            Some((_, known)) => {
                known.targets.extend(new.targets);
                known.facts.extend(new.facts);
            }
            None => joined.push((phase, new)),
        }
    }
    joined
}

/// The moments at which scenes start, each with its place.
pub(super) fn scenes(clauses: &[Vec<Clause>]) -> Vec<(usize, Option<Symbol>)> {
    // A moment belongs where its deed is done. One without a deed leads up to its actors' next.
    let mut places = vec![None; clauses.len()];
    let mut ahead: Option<(Option<Symbol>, BTreeSet<Symbol>)> = None;
    for (at, own) in clauses.iter().enumerate().rev() {
        let cast = || BTreeSet::from_iter(own.iter().flat_map(Clause::cast));
        match (own.iter().rfind(|it| it.is_deed()), &mut ahead) {
            (Some(deed), _) => ahead = Some((deed.place, cast())),
            (None, Some((place, known)))
                if own
                    .iter()
                    .any(|it| it.place == *place && it.cast().any(|one| known.contains(&one))) =>
            {
                known.extend(cast());
            }
            _ => ahead = None,
        }
        places[at] = ahead.as_ref().map(|(place, _)| *place);
    }

    let mut scenes: Vec<(usize, Option<Symbol>)> = Vec::new();
    let mut length = 0;
    for (at, own) in clauses.iter().enumerate().filter(|(_, own)| !own.is_empty()) {
        let current = scenes.last().map(|&(_, place)| place);
        let is_arrival = matches!(own[0].what, What::Goes(_));
        let is_full =
            length >= 2 * FULL_SCENE || length >= FULL_SCENE && is_arrival && places[at].is_some();
        let place = places[at].or(current.filter(|_| !is_full)).unwrap_or(own[0].place);
        if current != Some(place) || is_full {
            scenes.push((at, place));
            length = 0;
        }
        length += own.len();
    }
    scenes
}
