//! The command line: what goes where, exit statuses, limits and the safety of output files.

use crate::common::Folder;
use serde_json::Value;
use solus_solver::{Control, Source, Sources};
use std::io::{BufRead, BufReader};
use std::process::Stdio;

const KNOB: &str = "\
anchor(base).
legoGroup(base, volume(solid), root). size(base, (x;z), 2). size(base, y, 3).
legoGroup(knob, volume(solid), root). size(knob, (x;z), 1). size(knob, y, 3).
constraint(onTopOf, knob, base).
";

fn with_knob(extra: &str) -> Folder {
    let folder = Folder::new();
    folder.write("knob.lp", format!("{KNOB}{extra}"));
    folder
}

#[test]
fn sketches_are_counted_listed_and_drawn() {
    let folder = with_knob("");
    assert_eq!(folder.solus("sketch knob.lp --count").ok(), "4\n");
    assert_eq!(folder.sketches("sketch knob.lp --all").len(), 4);
    assert_eq!(folder.sketches("sketch knob.lp -n 3").len(), 3);
    let too_many = folder.solus("sketch knob.lp -n 9");
    assert!(too_many.err.contains("only 4 of the 9"), "{}", too_many.err);
    let one: Value = serde_json::from_str(&folder.solus("sketch knob.lp").ok()).unwrap();
    assert_eq!((&one["version"], &one["groups"][1]["position"][1]), (&1.into(), &3.into()));
}

#[test]
fn clingo_reads_a_sketch_written_as_facts() {
    let folder = with_knob(
        "legoGroup(\"a \\\"b\\\". c\", volume(solid), root). constraint((same; below), \"a \\\"b\\\". c\", base).",
    );
    folder.solus("sketch knob.lp -o facts.LP").ok();
    let mut control = Control::new(&[]).unwrap();
    control
        .add_statements(
            &Sources::default().load(&Source::new("facts", folder.read("facts.LP"))).unwrap(),
        )
        .unwrap();
    control.ground().unwrap();
    assert_eq!(control.atoms("finalChosen", 2).len(), 3);
    assert!(
        control
            .atoms("groupPos", 3)
            .iter()
            .any(|atom| atom.symbol.to_string() == "groupPos(knob,y,3)")
    );
}

#[test]
fn building_equals_sketching_and_then_realizing() {
    let folder = Folder::new();
    let sketch = folder.solus("sketch car --style pirate --seed 4").ok();
    let piped = folder.pipe(&sketch, "realize - --seed 4").ok();
    assert_eq!(piped, folder.solus("build car --style pirate --seed 4 --threads 1").ok());
}

#[test]
fn a_sketch_carries_a_plugins_library_entry() {
    let folder = with_knob("legoGroup(cap, piece(cone), root). constraint(onTopOf, cap, knob).");
    folder.write(
        "cone.lp",
        "pieceSize(cone, 1, 3, 1). piecePart(cone, \"4589\", at(10,24,10), front, main).",
    );
    folder.solus("sketch knob.lp --with cone.lp -o knob.json").ok();
    assert!(folder.solus("realize knob.json --strict").ok().contains("4589.dat"));
}

#[test]
fn a_bad_file_is_named_with_its_line() {
    let place = "knob.lp:5";
    with_knob("color(knob, Red).")
        .solus("build knob.lp")
        .fails(2, &[place, "a capital starts a variable"]);
    with_knob("color(knob, rde).")
        .solus("sketch knob.lp")
        .fails(2, &[place, "did you mean `red`?"]);
    with_knob("size(knob x, 1).").solus("sketch knob.lp").fails(2, &[place, "syntax error"]);
    with_knob("").solus("sketch knob.lp --style pirat").fails(2, &["did you mean `pirate`?"]);
    with_knob("").solus("sketch gone.lp").fails(2, &["gone.lp", "cannot read"]);
    with_knob("").solus("build knob.lp -o knob.doc").fails(2, &["knob.doc", ".ldr"]);
    with_knob("")
        .write("s.json", "{\n\"format\": 1 2")
        .solus("realize s.json")
        .fails(2, &["s.json:2"]);
}

#[test]
fn an_edited_sketch_is_checked() {
    let folder = Folder::new();
    let sketch = folder.solus("sketch car").ok();
    let edited = |from: &str, to: &str| {
        assert!(sketch.contains(from));
        folder.pipe(&sketch.replacen(from, to, 1), "realize -")
    };
    edited("\"version\": 1", "\"version\": 99").fails(2, &["version 99", "newer"]);
    edited("\"position\":[1,3,3]", "\"position\":[1,3,2]").fails(2, &["seat(", "overlaps"]);
    edited("\"size\":[7,1,6]", "\"size\":[7,0,6]").fails(2, &["`floor`", "at least 1"]);
}

#[test]
fn an_impossible_model_has_status_1() {
    let folder = with_knob("constraint(below, knob, base).");
    folder.solus("build knob.lp -o knob.ldr").fails(1, &["no solution", "knob.lp"]);
    let counted = folder.solus("sketch knob.lp --count");
    assert_eq!((counted.status, counted.out.as_str()), (Some(1), "0\n"));
    assert_eq!(folder.files(), ["knob.lp"]);
}

#[test]
fn a_loose_group_is_named_and_fails_only_when_strict() {
    let folder = with_knob(
        "legoGroup(cloud, volume(solid), root). constraint((same; relativePos(0,20,0)), cloud, base).",
    );
    folder.solus("build knob.lp").fails(0, &["2 components", "loose", "cloud"]);
    folder.solus("build knob.lp --strict").fails(1, &["not in one piece"]);
}

#[test]
fn errors_are_reported_as_json_too() {
    let run = with_knob("tag(knb, a).").solus("sketch knob.lp --json");
    let report: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!((&report["status"], &report["errors"][0]["line"]), (&2.into(), &5.into()));
}

#[test]
fn endless_grounding_stops_at_either_limit() {
    let folder = with_knob("");
    folder.write("endless.lp", "n(0). n(X+1) :- n(X).");
    for limit in ["--time-limit 1", "--memory-limit 150M"] {
        folder
            .solus(&format!("sketch knob.lp --with endless.lp {limit}"))
            .fails(3, &["grounding did not end"]);
    }
}

#[test]
fn a_stopped_run_leaves_the_old_file_and_nothing_else() {
    let folder = Folder::new();
    folder.write("all.jsonl", "old");
    folder
        .solus("sketch house --style pirate --all --time-limit 1.5 -o all.jsonl")
        .fails(3, &["time limit"]);
    assert_eq!(
        (folder.files(), folder.read("all.jsonl")),
        (vec!["all.jsonl".to_owned()], "old".to_owned())
    );
}

#[test]
fn an_output_never_overwrites_an_input() {
    let folder = with_knob("#include \"more.lp\".");
    folder.write("more.lp", "color(knob, red).");
    folder.solus("sketch knob.lp -o ./knob.lp").fails(2, &["overwrite"]);
    folder.solus("sketch knob.lp -o more.lp").fails(2, &["overwrite"]);
    assert_eq!(folder.read("more.lp"), "color(knob, red).");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let folder = Folder::new();
    let mut command = folder.command("sketch house --all");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut String::new()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn an_include_is_relative_to_its_file() {
    let folder = Folder::new();
    folder.write("m/a.lp", "#include \"b.lp\".").write("m/b.lp", KNOB);
    assert_eq!(folder.solus("sketch m/a.lp --count").ok(), "4\n");
}

#[test]
fn new_starts_a_file_that_builds_and_never_overwrites_one() {
    let folder = Folder::new();
    folder.solus("new villa --from house").fails(0, &["solus build villa.lp"]);
    folder.solus("new ghost.lp --from pirate").fails(0, &["--style ghost.lp"]);
    folder.solus("build villa.lp --style ghost.lp --strict").ok();
    folder.solus("new villa --from car").fails(2, &["exists"]);
    folder.solus("new other --from hose").fails(2, &["did you mean `house`?"]);
    assert_eq!(folder.files(), ["ghost.lp", "villa.lp"]);
}

#[test]
fn lists_describe_what_is_bundled_and_help_has_examples() {
    let folder = Folder::new();
    for (list, words) in [
        ("models", "curtain walls"),
        ("styles", "Jolly Roger"),
        ("parts", "(1, 18, 4)"),
        ("colors", "#b40000"),
    ] {
        assert!(folder.solus(&format!("list {list}")).ok().contains(words), "{list}");
    }
    for command in ["", "sketch", "realize", "build", "check", "list", "new", "completions"] {
        assert!(folder.solus(&format!("{command} --help")).ok().contains("Example"), "{command}");
    }
    assert!(folder.solus("completions bash").ok().contains("--style"));
}

#[test]
fn no_color_turns_colour_off() {
    let folder = Folder::new();
    let is_coloured = |no_color: &str| {
        let mut command = folder.command("sketch gone.lp");
        let output = command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color).output().unwrap();
        output.stderr.contains(&0x1b)
    };
    assert_eq!((is_coloured(""), is_coloured("1")), (true, false));
}

#[test]
fn a_watch_rebuilds_when_an_included_file_is_saved() {
    let folder = with_knob("#include \"paint.lp\".");
    folder.write("paint.lp", "color(root, red).");
    let mut watcher =
        folder.command("build knob.lp --watch -o knob.csv").stderr(Stdio::piped()).spawn().unwrap();
    let mut messages = BufReader::new(watcher.stderr.take().unwrap()).lines().map(Result::unwrap);
    let mut next_build =
        || messages.by_ref().take_while(|line| !line.starts_with("watching")).collect::<String>();
    next_build();
    let red = folder.read("knob.csv");
    folder.write("paint.lp", "color(root, bleu).");
    let complaint = next_build();
    let kept = folder.read("knob.csv");
    folder.write("paint.lp", "color(root, yellow).");
    next_build();
    watcher.kill().and_then(|()| watcher.wait()).unwrap();
    assert!(complaint.contains("bleu") && kept == red && red.contains("3005,4,1"), "{complaint}");
    assert!(folder.read("knob.csv").contains("3005,14,1"));
}

#[test]
fn a_voxel_file_is_a_volume_that_styles_apply_to() {
    let folder = Folder::new();
    folder.write("art/l.vox", crate::common::voxel_file());
    folder
        .write("art/statue.lp", "anchor(statue). legoGroup(statue, volume(vox(\"l.vox\")), root).");

    let sketch = folder.solus("sketch art/statue.lp").ok();
    let built = |arguments: &str| folder.pipe(&sketch, arguments).ok();
    let colours = |ldraw: String| {
        ldraw
            .lines()
            .filter(|line| line.starts_with("1 "))
            .map(|line| line[2..4].trim().to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(colours(built("realize -")), ["15", "4"]);
    folder.write("moss.lp", "styleColor(volume, green).");
    assert_eq!(colours(folder.solus("build art/statue.lp --style moss.lp").ok()), ["2", "2"]);
    assert_eq!(colours(folder.solus("build art/statue.lp --style green").ok()), ["2", "27"]);
    let flagged = folder.sketches("sketch art/statue.lp --style add_flag --all");
    assert!(flagged.len() == 4 && flagged.iter().all(|sketch| sketch.groups[0].position.y == 6));
    folder.solus("build art/statue.lp --style add_flag --strict").ok();
    folder
        .write("art/l.vox", "VOX ")
        .solus("sketch art/statue.lp")
        .fails(2, &["statue.lp:1", "l.vox"]);
}
