//! Plays a story through by the rules in docs/stories.md. It shares nothing with the encoding, and has
//! clingo only to read the facts.

use solus_solver::{Control, Flow, Symbol};
use std::collections::{BTreeMap, BTreeSet};

pub fn facts(text: &str) -> Vec<Symbol> {
    let mut control = Control::new(&[]).unwrap();
    control.add(text).unwrap();
    control.ground().unwrap();
    let mut facts = Vec::new();
    let read = |answer: &solus_solver::Answer| {
        facts = answer.shown();
        Flow::Break(())
    };
    control.solve(&[], read).unwrap();
    facts
}

pub struct Simulator {
    ontology: BTreeMap<&'static str, Vec<&'static [Symbol]>>,
}

#[derive(Clone, Copy)]
pub struct Event {
    pub from: i32,
    pub to: i32,
    pub is_span: bool,
    pub actor: Symbol,
    pub verb: &'static str,
    pub object: Symbol,
    pub target: Option<Symbol>,
}

#[derive(Default)]
pub struct Played {
    /// Where everyone is at each time.
    pub places: BTreeMap<i32, BTreeMap<Symbol, Symbol>>,
    /// What they have and are in the end.
    pub states: BTreeSet<(Symbol, Symbol)>,
}

pub fn rows(story: &[Symbol], name: &str) -> Vec<&'static [Symbol]> {
    story.iter().filter(|fact| fact.name() == name).map(|fact| fact.arguments()).collect()
}

pub fn events(story: &[Symbol]) -> Vec<Event> {
    let event = |row: &[Symbol]| {
        let number = |at: usize| row[0].arguments().get(at).unwrap_or(&row[0]).as_number().unwrap();
        let (verb, objects) = row[2].parts();
        let is_span = row[0].name() == "span";
        Event {
            from: number(0),
            to: number(1),
            is_span,
            actor: row[1],
            verb,
            object: objects[0],
            target: objects.get(1).copied(),
        }
    };
    rows(story, "event").into_iter().map(event).collect()
}

impl Simulator {
    /// With the bundled ontology and these facts more.
    pub fn new(more: &str) -> Simulator {
        let text =
            String::from_iter(solus_bundled::files("asp/ontology").map(|file| file.text)) + more;
        let mut ontology: BTreeMap<_, Vec<_>> = BTreeMap::new();
        facts(&text)
            .into_iter()
            .for_each(|fact| ontology.entry(fact.name()).or_default().push(fact.arguments()));
        Simulator { ontology }
    }

    pub fn about(&self, name: &str, subject: Symbol) -> impl Iterator<Item = &'static [Symbol]> {
        self.ontology[name].iter().filter(move |row| row[0] == subject).map(|row| &row[1..])
    }

    pub fn subjects(&self, name: &str) -> Vec<Symbol> {
        self.ontology[name].iter().map(|row| row[0]).collect()
    }

    pub fn counts_as(&self, own: Symbol, wider: Symbol) -> bool {
        own == wider || self.about("isA", own).any(|row| self.counts_as(row[0], wider))
    }

    pub fn holds(&self, states: &BTreeSet<(Symbol, Symbol)>, who: Symbol, state: Symbol) -> bool {
        states.iter().any(|&(owner, own)| owner == who && self.counts_as(own, state))
    }

    /// How the story goes, or its first fault.
    pub fn play(&self, story: &[Symbol]) -> Result<Played, String> {
        let events = events(story);
        let cast = Vec::from_iter(rows(story, "character").iter().map(|row| row[0]));
        if let Some(stranger) = events
            .iter()
            .flat_map(|it| [Some(it.actor), it.target])
            .flatten()
            .find(|it| !cast.contains(it))
        {
            return Err(format!("{stranger} is not in the cast"));
        }
        let has_places = !rows(story, "place").is_empty();
        let mut played = Played {
            states: rows(story, "trait").iter().map(|row| (row[0], row[1])).collect(),
            ..Played::default()
        };
        let mut places = BTreeMap::new();
        for time in BTreeSet::from_iter(events.iter().flat_map(|it| [it.from, it.to])) {
            let now = |verbs: &'static [&str]| {
                events.iter().filter(move |it| it.from == time && verbs.contains(&it.verb))
            };
            let before = played.states.clone();
            let is = |who, predicate| {
                self.subjects(predicate)
                    .into_iter()
                    .filter(|&it| before.contains(&(who, it)))
                    .collect::<Vec<_>>()
            };
            if let Some(it) = now(&["goes", "gets"]).find(|it| {
                is(it.actor, "lasting").iter().any(|it| self.subjects("disables").contains(it))
            }) {
                return Err(format!("{} is dead at {time}", it.actor));
            }
            let mut moved = BTreeMap::new();
            if now(&["goes"])
                .any(|it| moved.insert(it.actor, it.object).is_some_and(|other| other != it.object))
            {
                return Err(format!("someone is in two places at {time}"));
            }
            places.extend(moved);
            played.states.extend(now(&["gets", "gains"]).map(|it| (it.actor, it.object)));

            for deed in
                events.iter().filter(|it| it.verb == "does" && (it.from..=it.to).contains(&time))
            {
                let fault = |cause: String| {
                    Err(format!("at {time}, {} cannot {}: {cause}", deed.actor, deed.object))
                };
                if let Some(target) = deed.target.filter(|&it| it != deed.actor && has_places)
                    && (places.get(&target) != places.get(&deed.actor)
                        || !places.contains_key(&target))
                {
                    return fault(format!("{target} is elsewhere"));
                }
                if deed.from < time && before.contains(&(deed.actor, Symbol::constant("dead"))) {
                    return fault("they have died".into());
                } else if deed.from < time {
                    continue;
                }
                if is(deed.actor, "disables")
                    .iter()
                    .any(|&state| !self.about("despite", deed.object).any(|row| row[0] == state))
                {
                    return fault("they are helpless".into());
                }
                for need in self
                    .about("needs", deed.object)
                    .filter(|it| it[0].name() == "actor" || deed.target.is_some())
                {
                    let who =
                        if need[0].name() == "actor" { deed.actor } else { deed.target.unwrap() };
                    let is_met = match need[1].parts() {
                        ("lacks", [state]) => !self.holds(&before, who, *state),
                        (_, state) => self.holds(&played.states, who, state[0]),
                    };
                    if !is_met {
                        return fault(format!("{who} fails {}", need[1]));
                    }
                }
            }

            let mut losses = Vec::from_iter(now(&["loses"]).map(|it| (it.actor, it.object)));
            for deed in events.iter().filter(|it| it.verb == "does" && it.to == time) {
                for effect in self.about("effect", deed.object) {
                    let who =
                        if effect[0].name() == "actor" { deed.actor } else { deed.target.unwrap() };
                    match effect[1].parts() {
                        ("loses", state) => losses.push((who, state[0])),
                        (_, state) => _ = played.states.insert((who, state[0])),
                    }
                }
            }
            let lasting = self.subjects("lasting");
            played.states.retain(|&(owner, own)| {
                let is_lost = |&(who, lost): &(Symbol, Symbol)| {
                    who == owner
                        && (own == lost || self.counts_as(own, lost) && !lasting.contains(&own))
                };
                let runs_out = |it: &Event| {
                    it.is_span
                        && (it.to, it.verb, it.actor, it.object) == (time, "gains", owner, own)
                };
                !losses.iter().any(is_lost) && !events.iter().any(runs_out)
            });
            played.places.insert(time, places.clone());
        }
        Ok(played)
    }

    /// Fails unless a story keeps the five rules of `family_film`.
    pub fn judge_as_family_film(&self, story: &[Symbol]) -> Result<(), String> {
        let played = self.play(story)?;
        let events = events(story);
        let word = Symbol::constant;
        let value = |name, who| {
            rows(story, name).into_iter().filter(move |row| row[0] == who).map(|row| row[1])
        };
        let cast = Vec::from_iter(rows(story, "character").iter().map(|row| row[0]));
        let with_role = |role| {
            Vec::from_iter(
                cast.iter().copied().filter(|&it| value("role", it).any(|own| own == word(role))),
            )
        };
        let check = |holds: bool, rule: &str| holds.then_some(()).ok_or(rule.to_owned());

        let names = BTreeSet::from_iter(rows(story, "name").iter().map(|row| row[1]));
        check(
            cast.iter().all(|&it| value("name", it).count() == 1) && names.len() == cast.len(),
            "a name of their own for each",
        )?;
        let suits = |who| {
            let listed = self
                .about("givenName", word("storybook"))
                .find(|row| value("name", who).any(|name| name == row[1]));
            listed.is_none_or(|row| row[0] == word("neutral") || value("gender", who).eq([row[0]]))
        };
        check(cast.iter().copied().all(suits), "names that suit genders")?;
        for hero in with_role("hero") {
            let stays = |&pet: &Symbol| {
                let is_there = |places: &BTreeMap<_, _>| {
                    places.get(&hero).is_none_or(|place| places.get(&pet) == Some(place))
                };
                value("trait", pet).any(|it| it == word("animal"))
                    && (played.places.values().all(is_there)
                        || played.states.contains(&(pet, word("dead"))))
            };
            check(with_role("sidekick").iter().any(stays), "a sidekick who stays")?;
        }
        check(
            with_role("villain").iter().all(|&it| self.holds(&played.states, it, word("defeated"))),
            "a defeated villain",
        )?;
        let is_mild = |it: &Event| {
            it.verb != "does"
                || self.about("violence", it.object).all(|row| row[0].as_number() <= Some(2))
        };
        check(events.iter().all(is_mild), "nothing too violent")
    }
}
