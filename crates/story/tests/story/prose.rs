//! The words that a story is told in.

use crate::support::*;

fn prose(story: &str) -> String {
    retell(story, &[]).paragraphs().join("\n")
}

#[test]
fn characters_are_introduced_once_and_then_have_pronouns() {
    let text = prose(
        "character(girl; wolf). name(girl, \"Ann\"). gender(wolf, male). trait(wolf, (animal; old)). place(wood).
        wording(goes, \"went to {place}\"). wording(meet, \"met {target}\"). wording(new_scene, \"One day\").
        event(1, girl, goes(wood)). event(2, wolf, goes(wood)). event(2, girl, does(meet, wolf)).
        event(3, wolf, does(greet, girl)).",
    );
    let told = "Once upon a time a girl named Ann lived in a wood. One day she met an old wolf. He wished her good day.";
    assert!(text.starts_with(told), "{text}");
}

#[test]
fn a_pronoun_is_never_left_to_mean_either_of_two() {
    let text = prose(
        "character(queen; witch). event(1, queen, does(greet, witch)). event(2, witch, does(mock, queen)).",
    );
    assert!(text.contains("he witch laughed in the queen's face"), "{text}");
}

#[test]
fn those_who_do_the_same_are_told_together_and_a_long_deed_once() {
    let text = prose(
        "character(fairy(1..3); king). event(1, fairy(1..3), does(greet, king)). event(2, king, does(thank, fairy(2))).
        event(3..6, king, does(wander)).",
    );
    assert!(
        text.contains("three fairies wished a king good day")
            && text.contains("thanked the second fairy"),
        "{text}"
    );
    assert_eq!(text.matches("For a long time he wandered").count(), 1, "{text}");
}

#[test]
fn users_text_stays_text() {
    let story = "title(\"<script>*x*</script>\"). character(elf). name(elf, \"@@title@@ <b>[a](b) {their}\"). event(1, elf, does(sing)).";
    let retelling = retell(story, &[]);
    let page = retelling.to_html(&[], None, String::new());
    assert!(!page.contains("<script>") && page.contains("@@title@@ &lt;b&gt;[a](b) {their}"));
    assert!(retelling.to_markdown().starts_with("# &lt;script&gt;\\*x\\*"));
    assert_eq!(retell(&retelling.to_facts(None), &[]).facts(), retelling.facts());
    let stored = solus_story::from_json("tale.json", &retelling.to_json()).unwrap();
    assert_eq!(retell(stored.text(), &[]).facts(), retelling.facts());
}

#[test]
fn words_agree_with_what_they_are_about() {
    for (story, style, told) in [
        (
            "character(alice; bob). event(1, alice, does(greet, bob)).",
            "",
            "Alice wished Bob good day",
        ),
        (
            "character(girl). event(1, girl, loses(ring)). event(2, girl, gets(diamonds)).",
            "",
            "lost her ring and",
        ),
        (
            "character(girl). event(1, girl, gets(diamonds)).",
            "",
            "some diamonds. And there the tale ends.",
        ),
        (
            "character(heir). place(mill; isle). event(1, heir, goes(mill)). event(2, heir, goes(isle)). event(2, heir, gains(happy)).",
            "",
            "where they were",
        ),
        (
            "character(girl; wolf). name(wolf, \"Hazel\"). event(1, girl, does(mock, wolf)).",
            "",
            "there was a wolf named Hazel. A girl laughed in",
        ),
        (
            "character(girl). role(girl, hero). event(1, girl, does(sing)).",
            family_film(),
            "went everywhere with",
        ),
    ] {
        let text = retell(story, &[style]).paragraphs().concat();
        assert!(text.contains(told), "{text}");
    }
}
