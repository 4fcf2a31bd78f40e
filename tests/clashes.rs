//! What is said when there is no solution.

use crate::common::{Folder, repository};
use serde_json::Value;

/// A door 18 plates high in walls of 12, among many relations that do no harm.
const HUT: &str = "\
anchor(floor).
legoGroup(floor, volume(solid), root).
size(floor, (x;z), 12..14).
size(floor, y, 1).
legoGroup(walls, volume(hollow(1)), root).
size(walls, y, 12).
legoGroup(entrance, piece(door), root).
legoGroup(pane(left;right), piece(window_small), root).
legoGroup(top, volume(gableRoof(x)), root).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), walls, floor).
constraint((onTopOf; relativePos(0,any,0); relativeSize(0,any,0)), top, walls).
constraint(insetIn(front), entrance, walls).
constraint((centered(z); atFront(0)), entrance, floor).
constraint((insetIn(S); centered(x); relativePos(any,3,any)), pane(S), walls) :- S = (left; right).
";

/// The file, line and message of each clashing fact, and the hint.
fn clash(folder: &Folder, arguments: &str) -> (Vec<(String, u64, String)>, String) {
    let run = folder.solus(&format!("sketch {arguments} --json"));
    run.fails(1, &["no solution"]);
    let report: Value = serde_json::from_str(&run.out).unwrap();
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let fact = |fact: &Value| {
        (text(&fact["file"]), fact["line"].as_u64().unwrap(), text(&fact["message"]))
    };
    (
        report["clash"].as_array().unwrap().iter().map(fact).collect(),
        text(&report["errors"][0]["hint"]),
    )
}

fn lines(facts: &[(String, u64, String)]) -> Vec<u64> {
    facts.iter().map(|fact| fact.1).collect()
}

fn with_line(text: &str, line: u64, replacement: &str) -> String {
    (1..)
        .zip(text.lines())
        .map(|(number, old)| format!("{}\n", if number == line { replacement } else { old }))
        .collect()
}

#[test]
fn a_tall_door_names_the_door_the_inset_and_the_walls_height() {
    let folder = Folder::new();
    let (facts, _) = clash(folder.write("hut.lp", HUT), "hut.lp");
    assert_eq!(lines(&facts), [6, 7, 12], "{facts:?}");
    let words = [
        "`walls` is 12 plates high",
        "piece(door), is 18 plates high",
        "constraint(insetIn(front), entrance, walls)",
    ];
    folder
        .solus("build hut.lp")
        .fails(1, &[&words[..], &["hut.lp:6", "| size(walls, y, 12)."]].concat());

    // A group must have a size and a kind, and be tied, so each fact goes by giving way to a looser one.
    let freed = [
        (6, "size(walls, y, 1..30)."),
        (7, "legoGroup(entrance, volume(solid), root). size(entrance, (x;y;z), 1..4)."),
        (12, "constraint(relativePos(any,40,any), entrance, floor)."),
    ];
    for (line, replacement) in freed {
        folder.write("hut.lp", with_line(HUT, line, replacement)).solus("sketch hut.lp").ok();
    }
}

#[test]
fn a_size_is_followed_to_where_it_comes_from() {
    let narrow =
        with_line(&with_line(HUT, 3, "size(floor, (x;z), 4..5)."), 6, "size(walls, y, 21).");
    let (facts, _) = clash(Folder::new().write("hut.lp", narrow), "hut.lp");
    let said: Vec<&str> = facts.iter().map(|fact| fact.2.as_str()).collect();
    assert!(
        said.contains(&"`floor` is 4 or 5 studs along z")
            && said.contains(&"constraint(relativeSize(0,any,0), walls, floor)"),
        "{said:?}"
    );
    assert!(!said.iter().any(|fact| fact.contains("top") || fact.contains("pane")), "{said:?}");
}

#[test]
fn a_style_or_a_plugin_is_blamed_only_when_it_is_to_blame() {
    let folder = Folder::new();
    folder.write("bad.lp", HUT).write("good.lp", with_line(HUT, 6, "size(walls, y, 21)."));
    folder.write("apart.lp", "styleColor(any, red).\nstyleRelate(onTopOf, door, top).");
    folder.write("low.lp", ":- groupSize(_, x, 99).\n:- groupPos(top, y, Y), Y > 20.");

    let (facts, hint) = clash(&folder, "good.lp --style apart.lp");
    assert_eq!(hint, "the model is solvable without the styles");
    assert_eq!(
        facts.iter().map(|fact| (fact.0.as_str(), fact.1)).collect::<Vec<_>>(),
        [("good.lp", 7), ("good.lp", 9), ("apart.lp", 2)]
    );

    let (facts, hint) = clash(&folder, "good.lp --style green --with low.lp");
    assert_eq!(
        hint,
        "the model is not solvable without the styles; the model is solvable without the plug-ins"
    );
    assert!(facts.iter().filter(|fact| fact.0 == "low.lp").map(|fact| fact.1).eq([2]), "{facts:?}");

    let (facts, hint) = clash(&folder, "bad.lp --style pirate --with low.lp");
    assert!(lines(&facts) == [6, 7, 12] && hint.matches("not solvable").count() == 2, "{hint}");
}

#[test]
fn each_bundled_model_explains_a_contradiction_added_to_it() {
    for (model, extra) in [
        ("car", "constraint(below, windscreen, floor)."),
        ("house", "constraint(inside, chimney, footing(main))."),
        ("tower", "facing(entrance, left)."),
        ("ship", "constraint(distanceApart(1), helm, poop)."),
        ("castle", "constraint(below, door, keep)."),
    ] {
        let text =
            std::fs::read_to_string(repository().join(format!("models/{model}.lp"))).unwrap();
        let (facts, _) = clash(Folder::new().write("m.lp", format!("{text}{extra}")), "m.lp");
        assert!(
            lines(&facts).contains(&(text.lines().count() as u64 + 1)) && facts.len() <= 12,
            "{model}: {facts:?}"
        );
    }
}

/// Each model is a list of relations, one to a line, with `space` to bound whatever they leave free.
#[test]
fn in_random_models_the_named_relations_clash_and_each_is_needed() {
    const HEAD: &str = "anchor(g(0)). legoGroup(g(0..3), volume(solid), root). size(g(0..3), (x;y;z), 2). space((x;y;z), -12, 12).\n";
    let relations = [
        "onTopOf",
        "below",
        "adjacent(front)",
        "adjacent(left)",
        "centered(x)",
        "centered(y)",
        "atRear(0)",
        "distanceApart(2)",
    ];
    let mut explained = 0;
    for seed in 0..12 {
        let mut random = fastrand::Rng::with_seed(seed);
        let folder = Folder::new();
        let mut relation = |_| {
            let a = random.u32(..4);
            let step = random.u32(1..4);
            format!(
                "constraint({}, g({a}), g({})).\n",
                relations[random.usize(..relations.len())],
                (a + step) % 4
            )
        };
        let all: Vec<String> = (0..6).map(&mut relation).collect();
        let status = |kept: &[u64]| {
            let text: String = kept.iter().map(|&line| all[line as usize - 2].as_str()).collect();
            folder.write("m.lp", HEAD.to_owned() + &text).solus("sketch m.lp").status
        };
        if status(&[2, 3, 4, 5, 6, 7]) != Some(1) {
            continue;
        }
        let (facts, _) = clash(&folder, "m.lp");
        let (sizes, named): (Vec<u64>, Vec<u64>) =
            lines(&facts).into_iter().partition(|&line| line == 1);
        assert_eq!(status(&named), Some(1), "seed {seed}: {facts:?}");
        // With a size among the facts, other sizes that are not named could keep a clash alive.
        for left_out in named.iter().filter(|_| sizes.is_empty()) {
            let rest: Vec<u64> = named.iter().copied().filter(|line| line != left_out).collect();
            assert_eq!(status(&rest), Some(0), "seed {seed}: {facts:?} without line {left_out}");
        }
        explained += usize::from(sizes.is_empty());
    }
    assert!(explained >= 5, "{explained}");
}
