//! The `@` functions of `asp/story/`: what takes texts, or would take the grounder long.

use crate::ontology::{Ontology, text};
use crate::program::{Layer, Program};
use crate::story::Story;
use solus_bricks::seed;
use solus_solver::Symbol;
use std::collections::{BTreeMap, BTreeSet};

/// The spare moments before a story's first time, and after its last.
pub(crate) const MARGIN: i32 = 2;
/// The levels that clingo's heuristic tells apart.
const LEVELS: u64 = 30_000;

pub(crate) struct Functions {
    moments: Vec<Symbol>,
    /// The names of each pool and gender that the story does not use, shuffled once and for all.
    packs: BTreeMap<[Symbol; 2], Vec<String>>,
    /// The characters and places, whose names a newcomer cannot take.
    taken: BTreeSet<Symbol>,
}

impl Functions {
    pub fn new(story: &Story, ontology: &Ontology) -> Functions {
        let mut times: BTreeSet<i32> =
            story.events.iter().flat_map(|it| [it.from, it.to]).collect();
        let [first, last] = [times.first(), times.last()].map(|time| time.copied().unwrap_or(1));
        times.extend((first - MARGIN..=first).chain(last..=last + MARGIN));
        let numbered =
            |(number, time): (i32, i32)| Symbol::function("", &[time.into(), number.into()]);

        let used: BTreeSet<String> =
            story.all("character").filter_map(|it| story.name(it)).collect();
        let mut packs: BTreeMap<_, Vec<String>> = BTreeMap::new();
        for pool in ontology.subjects("givenName") {
            for entry in ontology.about("givenName", pool) {
                packs.entry([pool, entry[0]]).or_default().push(text(entry[1]));
            }
        }
        for pack in packs.values_mut() {
            pack.sort_by_cached_key(|name| seed::of_text(name));
            pack.dedup();
        }
        for pack in packs.values_mut().filter(|pack| pack.iter().any(|name| !used.contains(name))) {
            pack.retain(|name| !used.contains(name));
        }
        Functions {
            moments: (0..).zip(times).map(numbered).collect(),
            packs,
            taken: story.all("character").chain(story.all("place")).collect(),
        }
    }

    pub fn call(
        &self,
        program: &Program,
        ontology: &Ontology,
        seed: u64,
        (name, arguments): (&str, &[Symbol]),
    ) -> Vec<Symbol> {
        let actions = |has_target: bool| {
            ontology.subjects("action").filter(|&it| ontology.can_be_done(it, has_target)).collect()
        };
        let number = |term: &Symbol| term.as_number().unwrap_or(0).max(0) as usize;
        match (name, arguments) {
            ("moments", []) => self.moments.clone(),
            ("margin", []) => vec![MARGIN.into()],
            ("doneAlone", []) => actions(false),
            ("doneToOther", []) => actions(true),
            ("namedKind", &[thing]) => vec![ontology.named_kind(thing)],
            ("styleOf", [statement]) => match program.layer(number(statement)) {
                Layer::Style(style) => vec![(style as i32).into()],
                _ => vec![(-1).into()],
            },
            ("newName", [role, count]) => Vec::from_iter(self.free_name(*role, number(count))),
            ("dealt", [pool, gender, seat, cut]) => {
                Vec::from_iter(self.dealt(*pool, *gender, number(seat), number(cut)))
            }
            ("luck", _) => {
                let key = Vec::from_iter(arguments.iter().map(Symbol::to_string)).join(",");
                vec![(1 + (seed::keyed(seed, &key) % LEVELS) as i32).into()]
            }
            _ => Vec::new(),
        }
    }

    /// The `count`th of `role`, `role(2)` and so on that nothing has.
    fn free_name(&self, role: Symbol, count: usize) -> Option<Symbol> {
        let stem = Some(role.name()).filter(|name| !name.is_empty()).unwrap_or("newcomer");
        let numbered = (2..).map(|number: i32| Symbol::function(stem, &[number.into()]));
        let all = [Symbol::constant(stem)].into_iter().chain(numbered);
        all.filter(|name| !self.taken.contains(name)).nth(count.checked_sub(1)?)
    }

    /// The name at a seat. Once a pack has gone round, names take a number, as those of kings do.
    fn dealt(&self, pool: Symbol, gender: Symbol, seat: usize, cut: usize) -> Option<Symbol> {
        let pack = self
            .packs
            .get(&[pool, gender])
            .or(self.packs.get(&[pool, Symbol::constant("neutral")]))?;
        let name = &pack[(seat + cut) % pack.len()];
        Some(Symbol::string(&match seat / pack.len() {
            0 => name.clone(),
            round => format!(
                "{name} the {}",
                crate::prose::english::capitalised(&crate::prose::english::ordinal(round + 1))
            ),
        }))
    }
}
