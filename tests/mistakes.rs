//! Mistakes, `solus check`, and files as people save them.

use crate::common::Folder;
use serde_json::Value;

const MODEL: &str = "\
% Café on a plinth.
anchor(plinth).
legoGroup(plinth, volume(solid), root). size(plinth, (x;z), 4). size(plinth, y, 3).
legoGroup(tür, piece(barrel), root). constraint(standsOn, tür, plinth).
color(plinth, light_bluish_grey). tag(plinth, ground).
";
const STYLE: &str = "% Für alle.\nstyleColor(ground, dark_bluish_grey).\nstyleColor(tür, red).\n";

#[test]
fn one_run_reports_every_mistake() {
    let mistakes = [
        ("constraint(onTopOf, plint, tür).", "did you mean `plinth`?"),
        ("legoGroup(a, piece(barrel), rot).", "did you mean `root`?"),
        ("constraint(onTopof, tür, plinth).", "did you mean `onTopOf`?"),
        (
            "legoGroup(b, piece(barel), root). constraint(onTopOf, b, plinth).",
            "did you mean `barrel`?",
        ),
        ("color(tür, yelow).", "did you mean `yellow`?"),
        ("constraint(centered(w), tür, plinth).", "unknown axis `w`"),
        ("facing(tür, frnt).", "did you mean `front`?"),
        ("colour(tür, red).", "did you mean `color`?"),
        ("tag(tür, a, b).", "`tag` takes 2 arguments"),
        ("legoGroup(plinth, volume(tiled), root).", "declared twice"),
        ("node(c, d). node(d, c).", "cycle"),
        ("anchor(tür).", "two anchors"),
        ("legoGroup(lost, piece(barrel), root).", "nothing ties `lost`"),
        (
            "legoGroup(blob, volume(solid), root). constraint(onTopOf, blob, plinth).",
            "`blob` has no size",
        ),
        ("legoGroup(k, piece(barrel), kit). styleAdd(k, onTopOf, any, fixed).", "has no focus"),
        ("color(plinth, Red).", "a name is written `red`"),
    ];
    let folder = Folder::new();
    folder.write("m.lp", MODEL.to_owned() + &mistakes.map(|(line, _)| line).join("\n"));
    for command in ["check", "sketch", "build"] {
        let run = folder.solus(&format!("{command} m.lp --json"));
        let report: Value = serde_json::from_str(&run.out).unwrap();
        let errors = report["errors"].as_array().unwrap();
        for (line, (_, words)) in (6..).zip(mistakes) {
            let is_it = |error: &Value| error["line"] == line && error.to_string().contains(words);
            assert!(errors.iter().any(is_it), "no `{words}` on line {line}:\n{}", run.err);
        }
        assert_eq!((run.status, errors.len()), (Some(2), mistakes.len()), "{}", run.err);
    }
}

#[test]
fn check_tells_each_kind_of_file_and_tries_them_together() {
    let folder = Folder::new();
    folder
        .write("m.lp", MODEL)
        .write("s.lp", STYLE)
        .write("cells.lp", "toFill(0..1,0,0).")
        .fetch("plugins/height_limit.lp");
    folder.solus("sketch m.lp -o m.json").ok();
    folder
        .solus("check m.lp s.lp cells.lp m.json plugins/height_limit.lp car pirate")
        .fails(0, &["no mistakes in 7 files"]);
    assert_eq!(folder.solus("check s.lp").err, "no mistakes in 1 file\n");

    folder
        .write("s.lp", "styleColor(any, rad).")
        .write("m.json", "{ “format”: 1 }")
        .write("none.lp", ":- finalChosen(plinth, _).");
    folder
        .solus("check s.lp m.json gone.lp")
        .fails(2, &["s.lp:1", "m.json:1", "curly quote", "gone.lp"]);
    folder.solus("check m.lp none.lp").fails(1, &["none.lp:1"]);
}

#[test]
fn a_style_rule_that_matches_nothing_is_a_note() {
    let folder = Folder::new();
    folder.write("m.lp", MODEL).write(
        "s.lp",
        "styleRemove(wheel).\nstyleColor((volume; grund), red).\nstyleColor((ground; roof), blue).",
    );
    let run = folder.solus("sketch m.lp --style s.lp");
    run.fails(
        0,
        &["note: nothing in this model matches `wheel`", "s.lp:2", "did you mean `ground`?"],
    );
    assert_eq!(run.err.matches("note:").count(), 2);
}

/// The same text as other editors and systems save it.
fn forms(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{text}");
    let utf16 = |unit: fn(u16) -> [u8; 2]| marked.encode_utf16().flat_map(unit).collect();
    let changed = [
        marked.clone(),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.trim_end().into(),
        text.replace("grey", "gray"),
    ];
    let windows_1252 = text.chars().map(|letter| u8::try_from(letter).unwrap()).collect();
    changed
        .map(String::into_bytes)
        .into_iter()
        .chain([utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), windows_1252])
        .collect()
}

#[test]
fn a_model_a_style_and_a_sketch_read_the_same_however_they_are_saved() {
    let folder = Folder::new();
    let run = |arguments: &[&str]| {
        let output = folder.command("").args(arguments).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    folder.write("m.lp", MODEL).write("s.lp", STYLE);
    let sketch = run(&["sketch", "m.lp", "--style", "s.lp"]);
    assert!(sketch.contains("\"name\":\"tür\"") && sketch.contains("\"color\":\"red\""));
    let ldraw = folder.pipe(&sketch, "realize -").ok();

    let [model, style, stored] = ["it's \"ü\"/m.LP", "it's \"ü\"/s.Lp", "it's \"ü\"/m.JSON"];
    for ((saved_model, saved_style), saved_sketch) in
        forms(MODEL).into_iter().zip(forms(STYLE)).zip(forms(&sketch))
    {
        folder.write(model, saved_model).write(style, saved_style).write(stored, saved_sketch);
        assert_eq!(run(&["sketch", model, "--style", style]), sketch);
        assert_eq!(run(&["realize", stored]), ldraw);
    }
}

#[test]
fn a_plugin_may_spell_a_colour_either_way() {
    let folder = Folder::new();
    folder.write("m.lp", MODEL).write("p.lp", ":- not groupColor(plinth, light_bluish_gray).");
    assert_eq!(folder.solus("sketch m.lp --with p.lp --count").ok(), "9\n");
}

#[test]
fn typographic_marks_are_named_at_their_column() {
    for (line, words) in [
        ("tag(tür, “a”).", "curly quote"),
        ("size(tür, x, –1).", "typographic dash"),
        ("tag(tür, \u{1b}[32ma).", "colour code"),
        ("tag(tür, Ä).", "written `ä`"),
    ] {
        let column = line.chars().position(|letter| "“–\u{1b}Ä".contains(letter)).unwrap() + 1;
        Folder::new()
            .write("m.lp", format!("{MODEL}{line}"))
            .solus("check m.lp")
            .fails(2, &[words, &format!("m.lp:6:{column}")]);
    }
}

#[test]
fn what_is_past_a_limit_is_refused() {
    for (line, status, words) in [
        (format!("tag(plinth, {}a{}).", "f(".repeat(300), ")".repeat(300)), 2, "nest more than 200"),
        (format!("tag(plinth, 1{}).", "+1".repeat(100_000)), 2, "more than 500 operators"),
        ("size(plinth, x, 200000).".into(), 2, "from 1 to 100000"),
        ("node(n(1..6000), root).".into(), 3, "more than 5000 groups"),
        ("legoGroup(far(1..30), piece(barrel), root). space((x;y;z), -90000, 90000).".into(), 3, "the limit is 5000000"),
        ("legoGroup(far, piece(barrel), root). constraint(relativePos(9000,9000,9000), far, plinth).".into(), 2, "cells; the limit"),
    ] {
        Folder::new().write("m.lp", format!("{MODEL}{line}")).solus("build m.lp").fails(status, &[words]);
    }
    Folder::new()
        .write("m.lp", "#const n = 1.")
        .solus("sketch m.lp -c n=1\\0")
        .fails(2, &["not a ground term"]);
}
