//! What styles, plug-ins and additions to the ontology can do.

use crate::support::*;
use solus_story::{Error, Flow, Source, Space};
use std::collections::BTreeSet;

const DUEL: &str = "character(knight; ogre). role(knight, hero; ogre, villain). place(castle; swamp).
    event(1, (knight; ogre), goes(castle)). event(1, knight, gets(sword)). event(2, knight, does(stab, ogre)).";

#[test]
fn preconditions_ripple_back_through_several_actions() {
    let story = "character(smith; king). earned(knighted; famous).
        action(boast; dub; joust). wording((boast; joust), \"showed off\"). wording(dub, \"dubbed {target}\").
        needs(joust, actor, is(knighted)).
        effect(dub, target, gains(knighted)). needs(dub, target, is(famous)). needs(dub, actor, has(blade)).
        effect(boast, actor, gains(famous)).
        event(1..2, king, does(eat)). event(3, smith, does(joust)).";
    assert_eq!(
        diff(&retell(story, &[])),
        [
            "+event(1,king,gets(blade))",
            "+event(1,smith,does(boast))",
            "+event(2,king,does(dub,smith))"
        ]
    );
}

#[test]
fn what_cannot_happen_is_left_out_with_a_note() {
    let story = "character(elf). event(1, elf, gains(dead)). event(2..3, elf, does(sing)).";
    let retelling = retell(story, &[]);
    assert_eq!(diff(&retelling), ["-event(1,elf,gains(dead))"]);
    assert!(retelling.notes()[0].message.contains("is left out"));
}

#[test]
fn a_removal_takes_what_depends_on_it() {
    let story = "character(witch; girl; fairy). event(1, witch, does(curse, girl)). event(1, girl, gains(cursed)).
        event(2, fairy, does(lift_curse, girl)). event(3, girl, does(sing)).";
    assert_eq!(
        retell(story, &["styleRemove(action(curse))."])
            .facts()
            .iter()
            .filter(|it| it.starts_with("event"))
            .count(),
        1
    );
    assert!(!retell(DUEL, &["styleRemove(role(villain))."]).facts().concat().contains("sword"));
    assert!(!has(&retell(DUEL, &["styleRemove(gets(blade))."]), "event(2,knight,does(stab"));
}

#[test]
fn kinds_traits_and_props_are_replaced() {
    let style = "styleReplace(kind(castle), kind(barn)). styleReplace(anywhere, kind(moor; bog)).
        styleReplace(kind(blade), kind(pitchfork)). styleAdd(trait(tall), kind(ogre)).";
    let space = space(DUEL, &[style]);
    assert_eq!(space.count().unwrap(), 2);
    let retelling = space.retelling(1).unwrap();
    for fact in [
        "kind(castle,barn)",
        "kind(swamp,",
        "trait(ogre,tall)",
        "event(1,knight,gets(pitchfork))",
        "event(2,knight,does(stab",
    ] {
        assert!(has(&retelling, fact), "{fact}: {:?}", retelling.facts());
    }
    assert_eq!(diff(&retell(&retelling.to_facts(None), &[])), [""; 0]);
}

#[test]
fn a_style_can_ask_for_a_deed() {
    let retelling = retell(DUEL, &["styleAdd(does(mourn, role(villain)), role(hero))."]);
    assert!(
        diff(&retelling).len() == 1 && diff(&retelling)[0].ends_with("knight,does(mourn,ogre))")
    );
}

#[test]
fn a_plugin_reads_the_retelling_and_a_constant_sets_a_style() {
    let plugin = Source::new("plugin.lp", ":- not event(_, _, does(trap, _)).");
    let space = Space::new(&request(DUEL, &[family_film()]).plugin(plugin)).unwrap();
    assert!((0..3).all(|seed| has(&space.retelling(seed).unwrap(), "event(2,knight,does(trap")));
    let lenient =
        Space::new(&request(DUEL, &[family_film()]).constant("most_violence", "5")).unwrap();
    assert!(has(&lenient.retelling(0).unwrap(), "event(2,knight,does(stab"));
}

#[test]
fn a_files_helpers_and_constants_are_its_own() {
    let story = "#const reach = 7. character(depth). gone(depth). last(9). event(T, depth, does(sing)) :- last(T), gone(depth).";
    assert_eq!(
        retell(story, &["last(1). :- not last(1)."]).facts(),
        ["character(depth)", "event(9,depth,does(sing))"]
    );
}

#[test]
fn rules_that_cannot_be_met_together_are_named_and_an_earlier_style_gives_way() {
    let [kill, spare] =
        ["styleAdd(ending(is(dead)), role(villain)).", "styleRemove(causes(dead))."];
    let Error::Clash(rules) =
        error(&request(DUEL, &[&format!("styleAdd(name(storybook), anyone).\n{kill}\n{spare}")]))
    else {
        panic!()
    };
    assert_eq!(Vec::from_iter(rules.iter().map(|it| it.place.as_ref().unwrap().line)), [2, 3]);
    for (styles, is_stabbed) in [([kill, spare], false), ([spare, kill], true)] {
        let space = space(DUEL, &styles);
        assert_eq!(space.notes()[0].place.as_ref().unwrap().file, "style0.lp");
        assert_eq!(has(&space.retelling(0).unwrap(), "event(2,knight,does(stab"), is_stabbed);
    }
}

#[test]
fn seeds_reach_every_way_and_draws_differ() {
    let space = space(DUEL, &["styleReplace(action(stab), violence(0, 2))."]);
    let by_seed = BTreeSet::from_iter((0..30).map(|seed| space.retelling(seed).unwrap().facts()));
    assert_eq!(by_seed.len() as u64, space.count().unwrap());
    for wanted in [2, 50] {
        let mut drawn = Vec::new();
        let visit = |retelling: solus_story::Retelling| {
            drawn.push(retelling.facts());
            Flow::Continue(())
        };
        space.draw(wanted, 4, visit).unwrap();
        assert_eq!(drawn[0], space.retelling(4).unwrap().facts());
        assert_eq!(
            [drawn.len(), BTreeSet::from_iter(&drawn).len()],
            [by_seed.len().min(wanted as usize); 2]
        );
    }
}

#[test]
fn stacked_styles_leave_their_own_retelling_alone() {
    let [family, grim, space] =
        ["family_film", "grim", "space_opera"].map(|name| bundled("stories/styles", name));
    for styles in [[grim, family], [family, grim], [space, family], [family, space]] {
        assert_eq!(diff(&retell(&retell(DUEL, &styles).to_facts(None), &styles)), [""; 0]);
    }
}

#[test]
fn the_dying_do_nothing_for_a_style_and_dying_unaided_is_a_last_resort() {
    let story = "character(girl; wolf). role(girl, hero; wolf, villain). event(1, wolf, does(kill, girl)). trait(wolf, ruthless).";
    let changes = diff(&retell(story, &[bundled("stories/styles", "grim")]));
    assert_eq!(changes, ["+event(0,girl,gains(haunted))", "+event(2,wolf,does(die))"]);
    assert_eq!(
        diff(&retell("character(miller). event(1, miller, does(die)).", &[family_film()])).len(),
        2
    );
}
