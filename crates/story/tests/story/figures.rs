//! Figures 4.1 to 4.3 of Stella Mazeika's "Hierarchical Style Modeling", and the two rules that have none.

use crate::simulator::{Simulator, facts};
use crate::support::*;
use solus_solver::Symbol;
use std::collections::BTreeSet;

#[test]
fn figure_4_1_a_character_gets_a_name_that_suits_her() {
    let story = "character(beauty). gender(beauty, female). event(1, beauty, does(sing)).";
    let names = BTreeSet::from_iter(
        all(&space(story, &[family_film()])).iter().map(|it| diff(it).concat()),
    );
    let simulator = Simulator::new("");
    let female = simulator
        .about("givenName", Symbol::constant("storybook"))
        .filter(|row| row[0].name() == "female");
    assert_eq!(names, female.map(|row| format!("+name(beauty,{})", row[1])).collect());
}

#[test]
fn someone_without_a_gender_gets_one_with_their_name() {
    let story = "character(cook; king). event(1, cook, does(greet, king)).";
    let all = all(&space(story, &[family_film()]));
    assert!(all.iter().all(|it| has(it, "gender(king,male)") && has(it, "gender(cook,")));
    assert!(
        all.iter().any(|it| has(it, "gender(cook,male)"))
            && all.iter().any(|it| has(it, "gender(cook,female)"))
    );
}

#[test]
fn a_cast_larger_than_the_pool_still_has_a_name_each() {
    let story = "character(page(1..60)). gender(page(1..50), male). event(N, page(N), does(sing)) :- N = 1..60.";
    Simulator::new("")
        .judge_as_family_film(&facts(&retell(story, &[family_film()]).to_facts(None)))
        .unwrap();
}

#[test]
fn figure_4_2_of_twelve_who_do_the_same_two_are_kept() {
    let story = "character(child; fairy(1..12)). name(child, \"Rose\"). place(hall). trait(fairy(1..12), wise).
        event(1, (child; fairy(1..12)), goes(hall)). event(2, fairy(1..12), does(bless, child)).
        event(3, child, does(thank, fairy(7))).";
    let retelling = retell(story, &[family_film()]);
    let mentioned = |number: &u8| {
        retelling.facts().iter().any(|fact| fact.contains(&format!("fairy({number})")))
    };
    assert_eq!(Vec::from_iter((1..=12).filter(mentioned)), [1, 7]);
}

#[test]
fn figure_4_3_a_stab_becomes_a_broken_weapon_and_the_blade_goes() {
    let story = "character(prince; witch). name(prince, \"A\"; witch, \"B\"). role(witch, villain). place(hall).
        event(1, (prince; witch), goes(hall)). event(1, prince, gets(blade; hat)). event(2, prince, does(stab, witch)).";
    let all = Vec::from_iter(all(&space(story, &[family_film()])).iter().map(diff));
    let hers = [
        "+event(1,prince,gains(distracting))",
        "-event(1,prince,gets(blade))",
        "event(2,prince,does(stab,witch))>event(2,prince,does(break_weapon,witch))",
    ];
    assert!(all.iter().any(|it| *it == hers), "{all:?}");
    assert!(
        all.len() > 1 && all.iter().all(|it| it.len() == 3 && it.contains(&hers[1].to_owned()))
    );
}

#[test]
fn a_blade_that_another_action_needs_stays() {
    let story = "character(prince; witch). action(prune). needs(prune, actor, has(blade)). wording(prune, \"pruned\").
        event(1, prince, gets(sword)). event(2, prince, does(stab, witch)). event(3, prince, does(prune)).";
    let retelling = retell(story, &[family_film()]);
    assert!(
        has(&retelling, "event(1,prince,gets(sword))")
            && !has(&retelling, "event(2,prince,does(stab")
    );
}

#[test]
fn an_animal_of_the_story_becomes_the_sidekick_unless_it_is_the_villain() {
    let story = "character(girl; goat). name(girl, \"A\"; goat, \"B\"). role(girl, hero). trait(goat, animal). place(hill; dale).
        event(1, (girl; goat), goes(hill)). event(2, girl, goes(dale)).";
    assert_eq!(
        diff(&retell(story, &[family_film()])),
        ["+event(2,goat,goes(dale))", "+role(goat,sidekick)"]
    );
    let retelling = retell(&format!("{story} role(goat, villain)."), &[family_film()]);
    assert!(
        has(&retelling, "role(sidekick,sidekick)")
            && has(&retelling, "event(2,sidekick,goes(dale))")
    );
}

#[test]
fn the_hero_goes_to_defeat_the_villain_with_what_that_takes() {
    let story = "character(girl; troll). role(girl, hero; troll, villain). place(hill; cave).
        event(1, girl, goes(hill)). event(1, troll, goes(cave)). event(2, troll, does(eat)). event(3, girl, does(sing)).";
    for retelling in all(&space(story, &["styleAdd(ending(is(defeated)), role(villain))."])) {
        let reasons = Vec::from_iter(
            retelling.changes().iter().map(|it| it.reason.split(' ').nth(1).unwrap()),
        );
        assert_eq!(
            BTreeSet::from_iter(reasons),
            ["be", "needs", "style"].into(),
            "{:?}",
            diff(&retelling)
        );
        assert!(diff(&retelling).iter().any(|it| it.contains(",girl,does(")));
    }
}
