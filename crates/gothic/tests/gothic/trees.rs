//! The context tree: replay, settings, and bad input.

use crate::{window, with};
use solus_gothic::{Role, Tree, Window};
use std::collections::BTreeMap;

fn choices(window: &Window) -> BTreeMap<&str, String> {
    window.tree().choices().collect()
}

fn name(path: &str) -> &str {
    path.rsplit('.').next().unwrap()
}

#[test]
fn a_stored_tree_gives_the_same_window_whatever_its_seed() {
    for seed in 0..60 {
        let first = window(seed, "inner=0.0512345678901234567");
        let stored = first.tree().to_json();
        let reseeded = stored.replace(&format!("\"seed\": {seed},"), "\"seed\": 987654321,");
        let [again, other] = [&stored, &reseeded]
            .map(|text| with(&Tree::from_json("t", text).unwrap(), "").unwrap());
        assert_eq!(again.tree().to_json(), stored);
        assert_eq!(other.tree().seed(), 987_654_321);
        assert!(again.root() == first.root() && other.root() == first.root(), "seed {seed}");
        assert!(again.remarks().is_empty());
    }
}

#[test]
fn a_setting_leaves_the_other_choices_as_they_were() {
    let settings = [
        "excess=1.4",
        "inner=0.03",
        "palette=grisaille",
        "all.lobes=7",
        "all.foils=round",
        "lights=6",
        "outline=rose",
    ];
    let mut compared = 0;
    for (seed, setting) in (0..140).zip(settings.iter().cycle()) {
        let (before, Ok(after)) = (window(seed, ""), with(&Tree::new(seed), setting)) else {
            continue;
        };
        let (set, value) = setting.split_once('=').unwrap();
        let old = choices(&before);
        for (path, new) in choices(&after) {
            if name(path) == name(set) {
                assert_eq!(new, value);
            } else if old.get(path).is_some_and(|old| *old != new) {
                // It may change only if the window can no longer take it.
                let kept = with(&Tree::new(seed), &format!("{setting} {path}={}", old[path]));
                assert!(kept.is_err(), "seed {seed}: {setting} changed {path}");
            }
            compared += 1;
        }
    }
    assert!(compared > 2000);
}

#[test]
fn ornament_never_moves_the_structure() {
    let structure = |window: &Window| -> Vec<_> {
        let fields = window.root().all().into_iter().filter(|it| it.role == Role::Structure);
        fields.map(|it| (it.contour.clone(), it.bars.clone(), it.bar_width)).collect()
    };
    let ornaments = [
        "all.foils=none",
        "all.foils=pointed",
        "all.profile=square",
        "all.glass=orange",
        "all.lobes=9",
        "all.turn=cusp",
        "all.reach=0.3",
    ];
    let mut changed = 0;
    for (seed, ornament) in (0..140).zip(ornaments.iter().cycle()) {
        let (plain, Ok(dressed)) = (window(seed, ""), with(&Tree::new(seed), ornament)) else {
            continue;
        };
        assert!(structure(&plain) == structure(&dressed), "seed {seed}: {ornament}");
        changed += usize::from(plain.root() != dressed.root());
    }
    assert!(changed > 100, "{changed}");
}

#[test]
fn the_closest_setting_wins_and_ranges_hold() {
    let mut excesses = Vec::new();
    for seed in 0..20 {
        let window = window(
            seed,
            "outline=pointed lights=4 division=pair excess=1.5..1.7 light.spandrel.glass=clear light.division=pair light.all.glass=red,green all.glass=sky",
        );
        for (path, value) in choices(&window).into_iter().filter(|it| name(it.0) == "glass") {
            match path {
                "light.spandrel.glass" => assert_eq!(value, "clear"),
                _ if path.starts_with("light.") => assert!(value == "red" || value == "green"),
                _ => assert_eq!(value, "sky"),
            }
        }
        excesses.push(choices(&window)["excess"].parse::<f64>().unwrap());
    }
    assert!(excesses.iter().all(|it| (1.5..=1.7).contains(it)) && excesses[0] != excesses[1]);
}

#[test]
fn a_division_brings_its_own_outline_and_lights() {
    for seed in 0..40 {
        let window = window(seed, "division=triple");
        assert_eq!(choices(&window)["lights"].parse::<u32>().unwrap() % 3, 0);
    }
}

#[test]
fn bad_settings_say_what_is_wrong() {
    for (settings, words) in [
        ("exces=1", "did you mean `excess`"),
        ("haed.lobes=4", "did you mean `head.lobes`"),
        ("all.lobs=4", "did you mean `all.lobes`"),
        ("hub.lobes=4", "has no choice `hub.lobes`"),
        ("palette=rubby", "did you mean `ruby`"),
        ("all.glass=red,bleu", "did you mean `blue`"),
        ("excess=9", "from 0.5 to 2"),
        ("excess=nan", "from 0.5 to 2"),
        ("excess=2..1", "the lesser first"),
        ("lights=2.5", "it takes"),
        ("light.division=triple", "it takes single"),
        ("excess", "is missing"),
        (&"x=1 ".repeat(201), "at most 200"),
    ] {
        let base = window(0, "outline=pointed lights=2 division=pair motif=circle");
        let problem = with(base.tree(), settings).unwrap_err().to_string();
        assert!(problem.contains(words), "{problem}");
    }
    let cramped = with(
        &Tree::new(0),
        "division=crown lights=1 height=0.3 motif=circle size=0.98 excess=0.55",
    );
    assert!(cramped.unwrap_err().message.contains("no room"));
}

#[test]
fn bad_trees_say_where() {
    let tree = |choices: &str| {
        format!(
            "{{\"format\": \"solus-tracery\", \"version\": 1, \"seed\": 0,\n\"choices\": {{\n{choices}}}}}"
        )
    };
    let many: Vec<String> = (0..1001).map(|at| format!("\"{at}\": 1")).collect();
    for (text, words) in [
        (tree("\"inner\": 40"), "t:3:10: `inner` cannot be `40`"),
        (tree("\"iner\": 0.05"), "t:3:9: unknown path `iner` (did you mean `inner`?)"),
        (tree("\"inner\": [1]"), "t:3:10: a choice is a number or a word"),
        (tree("\"inner\": 0.05,\n\"inner\": 0.06"), "t:4:10: `inner` is given twice"),
        (tree(&many.join(",")), "at most 1000 choices"),
        (tree("").replace("\"version\": 1", "\"version\": 2"), "only version 1"),
        (tree("").replace("0,", "-1,"), "`seed` is a whole number"),
        (tree(&format!("\"inner\": {}", "[".repeat(100_000))), "t:3:"),
        ("{}".into(), "it has no `format`"),
    ] {
        let problem = Tree::from_json("t", &text).and_then(|tree| with(&tree, "")).unwrap_err();
        assert!(problem.to_string().contains(words), "{problem}");
    }
    let unused = Tree::from_json("t", &tree("\"hub.hub.hub.lobes\": 4")).unwrap();
    assert_eq!(with(&unused, "").unwrap().remarks().len(), 1);
    assert_eq!(with(&unused, "").unwrap().remarks()[0].severity, solus_bricks::Severity::Note);

    let twice = Tree::from_json("t", &tree("\"inner\": 0.05,\n\"inner\": -1e-3")).unwrap_err();
    let spanned = |it: &solus_bricks::Place| it.source[it.column - 1..it.end_column - 1].to_owned();
    assert_eq!(spanned(twice.place.as_ref().unwrap()), "-1e-3");
    assert_eq!(spanned(&twice.related[0].place), "0.05");
}

#[test]
fn a_damaged_tree_is_a_window_or_a_problem_with_a_place() {
    let mut random = fastrand::Rng::with_seed(0);
    let mut refused = 0;
    for seed in 0..20 {
        let stored = window(seed, "").tree().to_json();
        for _ in 0..30 {
            let mut text = stored.clone();
            let at = random.usize(..stored.len() - 4);
            let scraps = ["", "9", "0", "-", "e99", "\"", "é", "\n", "{", "null", "."];
            text.replace_range(at..at + random.usize(..4), scraps[random.usize(..scraps.len())]);
            match Tree::from_json("t", &text).and_then(|tree| with(&tree, "")) {
                Ok(window) => assert!(!window.to_svg(100.0).contains("NaN")),
                Err(problem) => refused += usize::from(problem.place.unwrap().file == "t"),
            }
        }
    }
    assert!(refused > 300);
}

#[test]
fn the_two_sides_differ_only_where_they_are_told_to() {
    for seed in 0..20 {
        let both = "lights=4 division=pair motif=circle light.division=pair light.motif=circle light.drop=0.2 inner=0.03";
        let alike = window(
            seed,
            &format!("outline=pointed {both} light.head.foils=round light.head.lobes=4"),
        );
        let apart = with(alike.tree(), "left.head.lobes=5").unwrap();
        let [before, after] = [&alike, &apart].map(choices);
        for (path, value) in before.iter().filter(|it| it.0.starts_with("light.")) {
            assert_eq!(&after[&path.replacen("light", "right", 1)[..]], value, "{path}");
        }
        assert_eq!(after["left.head.lobes"], "5");
        let left = apart.root().children.iter().find(|it| it.path == "left").unwrap();
        assert!(left.contour.edges().iter().all(|edge| edge.from.x < 0.0));

        let stored = Tree::from_json("t", &apart.tree().to_json()).unwrap();
        assert_eq!(with(&stored, "").unwrap().root(), apart.root());
        let either = with(&stored, "light.head.lobes=3 right.head.lobes=6").unwrap();
        assert_eq!(
            ["left", "right"].map(|it| choices(&either)[&format!("{it}.head.lobes")[..]].clone()),
            ["3", "6"]
        );
    }
}

#[test]
fn each_side_has_its_own_glass_in_bricks() {
    let window = window(1, "lights=2 division=pair left.all.glass=green right.all.glass=orange");
    let figure = window.figure(21).unwrap();
    let columns = |glass: &str| {
        let blocks = figure.blocks(Default::default());
        Vec::from_iter(
            blocks.filter(|it| it.1.is_some_and(|it| it.name() == glass)).map(|it| it.0.low.z),
        )
    };
    // Seen from the front, z grows to the left.
    assert!(columns("trans_green").iter().min() > Some(&10), "{:?}", columns("trans_green"));
    assert!(columns("trans_orange").iter().max().is_some_and(|&z| z < 10));
}

#[test]
fn a_turn_in_degrees_agrees_with_the_named_ones() {
    let head = |turn: &str| {
        let window = window(
            3,
            &format!("lights=2 division=pair motif=circle head.lobes=4 head.turn={turn}"),
        );
        window.root().all().into_iter().rfind(|it| it.path == "head").unwrap().bars.clone()
    };
    assert!(head("0") == head("leaf") && head("45") == head("cusp"));
    let centre = head("0").iter().map(|bar| bar.from).sum::<glam::DVec2>() / 8.0;
    let angle = (head("0")[0].from - centre).angle_to(head("20")[0].from - centre);
    assert!((angle.to_degrees() - 20.0).abs() < 1e-6, "{angle}");
}

#[test]
fn what_is_only_asked_for_is_stored_and_changes_the_window() {
    for settings in crate::geometry::ASKED_FOR {
        let mut changed = 0;
        for seed in 0..20 {
            let Ok(asked) = with(&Tree::new(seed), settings) else { continue };
            let again = with(&Tree::from_json("t", &asked.tree().to_json()).unwrap(), "").unwrap();
            assert!(
                again.root() == asked.root() && again.remarks().is_empty(),
                "{seed} {settings}"
            );
            changed += usize::from(asked.root() != window(seed, "").root());
        }
        assert!(changed >= 8, "{settings}: {changed}");
    }
    for (settings, words) in [("profile=0:1/2:1", "OUT:DEPTH"), ("all.turn=400", "degrees")] {
        let problem = with(&Tree::new(14), settings).unwrap_err();
        assert!(problem.hint.unwrap().contains(words), "{settings}");
    }
}

#[test]
fn a_kerf_moves_every_cut_into_the_waste() {
    let window = window(1, "outline=rose");
    let radii = |kerf: f64| {
        let svg = window.to_svg_with_kerf(200.0, kerf);
        let first = |path: &str| path.split('A').nth(1)?.split(' ').next()?.parse::<f64>().ok();
        let size = svg.split("width=\"").nth(1).unwrap().split("mm").next().unwrap().to_owned();
        (size, svg.split("<path").filter_map(first).last().unwrap(), svg.matches("<path").count())
    };
    let paths = radii(0.0).2;
    assert_eq!(
        [radii(0.0), radii(0.4)],
        [("204".into(), 100.0, paths), ("204.4".into(), 100.2, paths)]
    );
    assert!(radii(6.0).2 < paths);
}
