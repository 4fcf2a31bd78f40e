//! Random stories, most of them inconsistent, against the simulator and against brute force.

use crate::simulator::{Simulator, events, facts, rows};
use crate::support::*;
use fastrand::Rng;
use solus_solver::Symbol;
use solus_story::{Error, Retelling, Space};
use std::collections::BTreeSet;

fn cases(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("SOLUS_CASES").map_or(usual, |cases| cases.parse().unwrap())
}

fn pick<T: Clone>(rng: &mut Rng, all: &[T]) -> T {
    all[rng.usize(..all.len())].clone()
}

fn random_story(rng: &mut Rng, simulator: &Simulator, size: usize, actions: &[Symbol]) -> String {
    let cast = &["elf", "troll", "goat", "queen", "cook", "page"][..rng.usize(2..=size.min(6))];
    let places = &["hall", "cave", "field"][..rng.usize(0..=3)];
    let mut text = String::from_iter(cast.iter().map(|it| format!("character({it}).\n")));
    text.extend(places.iter().map(|it| format!("place({it}).\n")));
    for (fact, chance) in [
        ("role(elf,hero)", 8),
        ("role(troll,villain)", 8),
        ("gender(elf,female)", 5),
        ("name(troll,\"Gruff\")", 3),
    ] {
        text.extend((rng.u8(..10) < chance).then(|| format!("{fact}.\n")));
    }
    for who in &cast[2..] {
        let extra = pick(
            rng,
            &[
                "trait(X,animal)",
                "role(X,villain)",
                "role(X,hero)",
                "gender(X,other)",
                "trait(X,brave)",
            ],
        );
        text += &(extra.replace('X', who) + ".\n");
    }
    let mut journeys = BTreeSet::new();
    for _ in 0..rng.usize(size..3 * size) {
        let (from, actor) = (rng.usize(1..=size) * 2, pick(rng, cast));
        let what = match rng.u8(..10) {
            0..3 if !places.is_empty() && journeys.insert((from, actor)) => {
                format!("goes({})", pick(rng, places))
            }
            3 => format!("gets({})", pick(rng, &["blade", "sword", "key", "cake", "hat"])),
            4 => format!(
                "{}({})",
                pick(rng, &["gains", "loses"]),
                pick(rng, &["asleep", "brave", "captive", "dead", "cursed"])
            ),
            _ => {
                let action = pick(rng, actions);
                let takes_target = simulator
                    .about("wording", action)
                    .any(|row| row[0].as_string().unwrap().contains("{target"));
                if takes_target {
                    format!("does({action},{})", pick(rng, cast))
                } else {
                    format!("does({action})")
                }
            }
        };
        let time = if rng.u8(..8) == 0 {
            format!("span({from},{})", from + rng.usize(..4))
        } else {
            from.to_string()
        };
        text += &format!("event({time},{actor},{what}).\n");
    }
    text
}

fn read(retelling: &Retelling) -> Vec<Symbol> {
    facts(&retelling.to_facts(None))
}

#[test]
fn every_retelling_of_a_random_story_is_consistent_and_then_left_alone() {
    let simulator = Simulator::new("");
    let actions = simulator.subjects("action");
    let styles = ["family_film", "grim", "space_opera"].map(|name| bundled("stories/styles", name));
    let mut clashes = 0;
    for case in cases(48) {
        let mut rng = Rng::with_seed(case);
        let story = random_story(&mut rng, &simulator, 3 + case as usize % 6, &actions);
        let style = Vec::from_iter(styles.get(case as usize % 4).copied());
        let space = match Space::new(&request(&story, &style)) {
            Err(Error::Clash(rules)) if !rules.is_empty() && !style.is_empty() => {
                println!("case {case}: {}\n{story}", rules[0]);
                clashes += 1;
                continue;
            }
            space => space.unwrap_or_else(|error| panic!("case {case}: {error}\n{story}")),
        };
        let retelling = space.retelling(case).unwrap();
        let (told, text) = (read(&retelling), retelling.to_facts(None));
        let verdict = match case % 4 {
            0 => simulator.judge_as_family_film(&told),
            _ => simulator.play(&told).map(|_| ()),
        };
        verdict.unwrap_or_else(|fault| panic!("case {case}: {fault}\n{story}\n{text}"));
        let is_sound = simulator.play(&facts(&story)).is_ok();
        assert!(
            !style.is_empty() || is_sound == retelling.changes().is_empty(),
            "case {case}: {story}{:?}",
            diff(&retelling)
        );
        if !events(&told).is_empty() {
            assert_eq!(diff(&retell(&text, &style)), [""; 0], "case {case}:\n{story}\n{text}");
        }
        let prose = retelling.paragraphs().join(" ");
        assert!(
            !prose.contains(['{', '_']) && !prose.contains("  ") && !prose.contains(" ."),
            "case {case}: {prose}"
        );
    }
    assert!(clashes * 20 <= cases(48).end, "{clashes} clashes");
}

/// Whether so many of the candidates would make a story consistent.
fn can_be_mended(
    simulator: &Simulator,
    story: &mut Vec<Symbol>,
    candidates: &[Symbol],
    most: usize,
) -> bool {
    simulator.play(story).is_ok()
        || most > 0
            && (0..candidates.len()).any(|at| {
                story.push(candidates[at]);
                let is_mended = can_be_mended(simulator, story, &candidates[at + 1..], most - 1);
                story.pop();
                is_mended
            })
}

#[test]
fn no_fewer_additions_would_mend_a_story() {
    let simulator = Simulator::new("");
    let actions = ["greet", "stab", "outwit", "imprison", "sing"].map(Symbol::constant);
    let mut compared = 0;
    for case in cases(40) {
        let story = random_story(&mut Rng::with_seed(case), &simulator, 3, &actions);
        let retelling = retell(&story, &[]);
        let added = retelling.changes().len();
        if added == 0 || added > 3 || retelling.changes().iter().any(|it| it.old.is_some()) {
            continue;
        }
        let mut story = facts(&story);
        let moves =
            Vec::from_iter(rows(&story, "place").iter().map(|row| format!("goes({})", row[0])));
        let whats = moves.join(";") + ";gets(blade;key);gains(clever);loses(asleep)";
        let cast = Vec::from_iter(rows(&story, "character").iter().map(|row| row[0].to_string()))
            .join(";");
        let candidates =
            facts(&format!("event(1..7,({cast}),({})).", whats.trim_start_matches(';')));
        assert!(
            !can_be_mended(&simulator, &mut story, &candidates, added - 1),
            "case {case}: {:?}",
            diff(&retelling)
        );
        compared += 1;
    }
    assert!(compared >= 10, "only {compared} were compared");
}

#[test]
fn the_bundled_stories_are_consistent_under_every_style() {
    let simulator = Simulator::new("");
    assert!(simulator.subjects("action").len() >= 40);
    for story in solus_bundled::files("stories") {
        assert_eq!(diff(&retell(story.text, &[])), [""; 0], "{}", story.name);
        for style in solus_bundled::files("stories/styles") {
            let space = space(story.text, &[style.text]);
            let all = all(&space);
            let different = BTreeSet::from_iter(all.iter().map(Retelling::facts));
            assert_eq!([all.len(), different.len()], [space.count().unwrap() as usize; 2]);
            for seed in 0..3 {
                let retelling = space.retelling(seed).unwrap();
                assert!(different.contains(&retelling.facts()), "{} {}", story.name, style.name);
                assert_eq!(retelling.notes(), []);
                assert!(
                    retelling.changes().iter().all(|change| change.rule.is_some()),
                    "{:?}",
                    retelling.changes()
                );
            }
            for retelling in all.iter().step_by(all.len().div_ceil(20)) {
                simulator.play(&read(retelling)).unwrap();
                if style.name == "family_film" {
                    simulator.judge_as_family_film(&read(retelling)).unwrap();
                }
            }
        }
    }
}
