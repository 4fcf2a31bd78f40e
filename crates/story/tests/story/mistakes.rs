//! Each mistake is told with its place and a way to mend it.

use crate::support::*;
use solus_story::Error;

const STORY: &str = "character(elf; troll). place(cave). event(1, elf, does(sing)).\n";

fn assert_refused(story: &str, styles: &[&str], line: usize, words: &str) {
    let Error::Input(problems) = error(&request(story, styles)) else { panic!("{words}") };
    let text = problems[0].to_string();
    assert!(text.contains(words) && problems[0].place.as_ref().unwrap().line == line, "{text}");
}

#[test]
fn mistakes_in_a_story_or_its_ontology() {
    for (fact, words) in [
        ("event(2, elff, does(sing)).", "did you mean `elf`"),
        ("event(2, elf, does(stabb, troll)).", "did you mean `stab`"),
        ("event(2, elf, does(stab)).", "needs a target"),
        ("event(2, elf, does(eat, troll)).", "takes no target"),
        ("event(2, elf, does(greet, cave)).", "`cave` is not a character"),
        ("event(2, elf, goes(moor)).", "`place(moor).`"),
        ("event(2, elf, go(cave)).", "`goes(Place)`"),
        ("event(noon, elf, does(sing)).", "not a time"),
        ("event(span(3,2), elf, does(sing)).", "ends before"),
        ("event(2147483647, elf, does(sing)).", "further than"),
        ("place(hill). event(2, elf, goes(cave; hill)).", "two places at time 2"),
        ("event(2, Elf, does(sing)).", "Elf"),
        ("event(2, elf).", "takes 3 arguments"),
        ("charcter(imp).", "did you mean `character`"),
        ("name(elf, ann).", "in quotes"),
        ("name(elf, (\"A\"; \"B\")).", "two names"),
        ("{ role(elf, hero) }.", "left to a choice"),
        ("retold(character(imp)).", "only be read"),
        ("needs(sing, singer, has(voice)).", "`actor`"),
        ("needs(sing, actor, voice).", "not a condition"),
        ("effect(singg, actor, gains(joy)).", "did you mean `sing`"),
        ("violence(sing, 9).", "from 0 to 5"),
        ("wording(sing, \"sang {thier} song\").", "did you mean `their`"),
        ("figure(elf, minifig_plain, gren).", "did you mean `green`"),
    ] {
        assert_refused(&format!("{STORY}{fact}"), &[], 2, words);
    }
    assert_refused("character(elf).", &[], 0, "no events");
}

#[test]
fn mistakes_in_a_style() {
    for (rule, words) in [
        ("styleAdd(name(storybok), anyone).", "did you mean `storybook`"),
        ("styleAdd(name(storybook), hero).", "not a target of characters"),
        ("styleAdd(endng(is(dead)), anyone).", "`ending(Condition)`"),
        ("styleRemove(stab).", "`action(A)`"),
        ("styleRemove(action(stabb)).", "did you mean `stab`"),
        ("styleRemove(lookalikes(0)).", "1 or more"),
        ("styleReplace(action(stab), kind(cat)).", "not a target of actions"),
        ("styleReplace(role(hero), kind(cat)).", "cannot be replaced"),
        ("styleAdd(hat, onTopOf, roof, once).", "takes 2 arguments"),
        ("event(2, elf, does(sing)).", "a style cannot state"),
    ] {
        assert_refused(STORY, &[rule], 1, words);
    }
}

#[test]
fn what_has_no_effect_gets_a_note() {
    for (fact, words) in [
        ("role(troll, villian).", "did you mean `villain`"),
        ("mood(elf, glad).", "nothing reads `mood/2`"),
        ("action(juggle).", "no wording"),
        ("styleAdd(trait(tall), role(giant)).", "no character is `role(giant)`"),
    ] {
        let notes = Vec::from_iter(
            space(&format!("{STORY}{fact}"), &[]).notes().iter().map(ToString::to_string),
        );
        assert!(notes.len() == 1 && notes[0].contains(words), "{notes:?}");
    }
}
