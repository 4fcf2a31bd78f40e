//! `solus story`.

use crate::common::Folder;
use serde_json::Value;

const DUEL: &str = "character(knight; ogre). role(knight, hero; ogre, villain). place(swamp). placeModel(swamp, \"hut.lp\").
    event(1, (knight; ogre), goes(swamp)). event(1, knight, gets(sword)). event(2, knight, does(stab, ogre)).";
const HUT: &str = "anchor(hut). legoGroup(hut, volume(solid), root). size(hut, (x; y; z), 6).";

#[test]
fn a_tale_is_written_in_every_format_and_read_again() {
    let folder = Folder::new();
    let command = "story sleeping_beauty --style family_film --seed 3";
    let prose = folder.solus(command).ok();
    folder.solus(&format!("{command} -o tale.md -o tale.lp -o tale.json")).ok();
    assert!(
        prose.starts_with("# Sleeping Beauty\n\nOnce upon a time")
            && prose == folder.read("tale.md")
    );

    let stored: Value = serde_json::from_str(&folder.read("tale.json")).unwrap();
    assert_eq!((&stored["format"], &stored["version"]), (&"solus-story".into(), &1.into()));
    let stab = stored["changes"]
        .as_array()
        .unwrap()
        .iter()
        .find(|it| it["operation"] == "replace")
        .unwrap();
    assert_eq!(stab["old"], "event(10,prince,does(stab,old_fairy))");
    assert_eq!(stab["rule"], "styleReplace(violence(3,5),anyAction)");
    for file in ["tale.lp", "tale.json"] {
        folder.solus(&format!("story {file} --style family_film -o again.lp")).ok();
        assert_eq!(folder.read("again.lp"), folder.read("tale.lp"));
        folder.solus(&format!("check {file} family_film")).ok();
    }
    folder.solus("story tale.lp -o tale.lp").fails(2, &["overwrite an input"]);
}

#[test]
fn several_tales_are_as_many_as_were_counted() {
    let folder = Folder::new();
    folder
        .write("duel.lp", DUEL)
        .write("mild.lp", "#const most = 2. styleReplace(violence(most + 1, 5), anyAction).");
    let count: usize =
        folder.solus("story duel.lp --style mild.lp --count").ok().trim().parse().unwrap();
    folder.solus("story duel.lp --style mild.lp --all -o all.jsonl -o all.lp").ok();
    assert_eq!(folder.read("all.jsonl").lines().count(), count);
    assert!(
        count > 2 && folder.read("all.lp").contains(&format!("story({count},character(ogre))."))
    );
    assert_eq!(
        folder.solus("story duel.lp --style mild.lp -n 2").ok().matches("# Duel").count(),
        2
    );
    assert_eq!(folder.solus("story duel.lp --style mild.lp -c most=5 --count").ok(), "1\n");
    folder.solus("story duel.lp -n 2 -o two.html").fails(2, &["one retelling"]);
}

#[test]
fn a_storybook_pictures_each_scene_and_marks_the_changes() {
    let folder = Folder::new();
    folder.write("duel.lp", DUEL).write("hut.lp", HUT).write("snow.lp", "brickStyle(winter).");
    folder.solus("story duel.lp --style family_film+snow.lp --size 120x90 -o duel.html").ok();
    let page = folder.read("duel.html");
    assert_eq!(page.matches("<img src=\"data:image/png;base64,").count(), 2);
    assert!(page.contains("<del>") && page.contains("<ins>") && !page.contains("http"));

    folder.write("snow.lp", "brickStyle(wintr).");
    folder
        .solus("story duel.lp --style snow.lp -o duel.html")
        .fails(2, &["snow.lp:1", "did you mean `winter`"]);
    assert_eq!(folder.read("duel.html"), page);
}

#[test]
fn every_bundled_set_and_figure_can_be_pictured() {
    let mut story = String::from("character(elf).");
    let sets = solus_bundled::files("stories/sets").filter(|file| file.name != "cast");
    let ontology = solus_bundled::file("asp/ontology/kinds.lp").unwrap().text;
    let mut kinds =
        ["wolf", "cat", "frog", "owl", "robot", "king", "witch", "pilot", "wizard", "pirate"]
            .into_iter();
    for (time, set) in sets.enumerate() {
        assert!(ontology.contains(&format!("set({})", set.name)), "{} is for no place", set.name);
        let cast = Vec::from_iter(kinds.by_ref().take(2).chain(["elf"])).join(";");
        story += &format!(
            "place({time}). placeModel({time}, set({})). character({cast}). event({time}, ({cast}), (goes({time}); does(sing))).",
            set.name
        );
    }
    let folder = Folder::new();
    folder.write("tour.lp", story).solus("story tour.lp --size 60x40 -o tour.html").ok();
    assert_eq!(folder.read("tour.html").matches("<figure>").count(), 5);
}

#[test]
fn a_style_that_cannot_be_met_is_explained() {
    let folder = Folder::new();
    let style = "styleAdd(ending(is(defeated)), role(villain)).\nstyleAdd(name(storybook), anyone).\nstyleRemove(causes(defeated)).";
    folder.write("duel.lp", DUEL).write("both.lp", style);
    folder
        .solus("story duel.lp --style both.lp")
        .fails(1, &["these 2 facts clash", "both.lp:1", "both.lp:3"]);
    folder.solus("story duel.lp --style famly_film").fails(2, &["did you mean `family_film`"]);
}
