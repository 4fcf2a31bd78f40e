//! `solus realize` on shapes: its inputs, its report and its limits.

use crate::common::Folder;
use serde_json::{Value, json};

const WALLS: &str = "toFill(1..16,1..6,1..16). bad(2..15,1..6,2..15).";

fn with_walls() -> Folder {
    let folder = Folder::new();
    folder.write("walls.lp", WALLS);
    folder
}

fn report(folder: &Folder, arguments: &str) -> Value {
    serde_json::from_str(&folder.solus(&format!("realize {arguments} --json")).ok()).unwrap()
}

/// A MagicaVoxel file of voxels `[x, y, z, index]` in the default palette.
fn vox(voxels: &[[u8; 4]]) -> Vec<u8> {
    let numbers =
        |numbers: &[usize]| numbers.iter().flat_map(|&n| (n as u32).to_le_bytes()).collect();
    let len = 4 * voxels.len();
    let chunks: [(&str, Vec<u8>); 4] = [
        ("VOX ", numbers(&[150])),
        ("MAIN", numbers(&[0, 40 + len])),
        ("SIZE", numbers(&[12, 0, 30, 30, 30])),
        ("XYZI", [numbers(&[4 + len, 0, voxels.len()]), voxels.concat()].concat()),
    ];
    chunks.into_iter().flat_map(|(name, rest)| name.bytes().chain(rest)).collect()
}

/// The colour, position and part of each piece of an LDraw file.
fn pieces(ldraw: &str) -> Vec<(&str, [i32; 3], &str)> {
    let lines = ldraw.lines().filter(|line| line.starts_with("1 "));
    let words = lines.map(|line| line.split(' ').collect::<Vec<_>>());
    words.map(|w| (w[1], [2, 3, 4].map(|index| w[index].parse().unwrap()), w[14])).collect()
}

#[test]
fn the_report_has_every_figure() {
    let folder = Folder::new();
    folder.write("steps.lp", "toFill(1..4,1..3,1). toFill(4..9,4..6,1). toFill(20,5,2).");
    let mut report = report(&folder, "steps.lp --parts classic");
    for varying in ["seconds", "peak_bytes"] {
        assert!(report.as_object_mut().unwrap().remove(varying).unwrap().is_number());
    }
    let expected = json!({
        "pieces": 3, "lower_bound": 3, "gap": 0.0, "components": 2,
        "loose": [{ "pieces": 1, "at": [20, 5, 2], "groups": ["steps"] }],
        "twins": 0, "weak_points": [[4, 4, 1]], "grams": 4.0, "tips_over": true,
        "substitutes": [], "cut_short": false,
        "base": "table", "stands": false, "load": null, "load_bounds": [null, null],
        "worst_joints": [], "support": [6, 4, 1],
    });
    assert_eq!(report, expected);
    let words =
        ["lower bound 3", "1 weak point", "tips over", "loose: 1 piece of steps at (20, 5, 2)"];
    folder.solus("realize steps.lp --parts classic --strict -o steps.ldr").fails(1, &words);
    assert_eq!(pieces(&folder.read("steps.ldr")).len(), 3);
}

#[test]
fn only_what_is_shown_to_stand_is_said_to() {
    let folder = Folder::new();
    let stair = |steps: i32| format!("toFill(2*S+(0..3), 3*S+(0..2), 0..1) :- S = 1..{steps}.");
    folder.write("short.lp", stair(8));
    folder.write("long.lp", stair(30));
    folder.solus("realize short.lp --must-stand").fails(1, &["tips over", "--base plate"]);
    let held = folder.solus("realize short.lp --must-stand --base plate");
    assert!(held.err.contains("load 0.13, stands on a baseplate"), "{}", held.err);
    held.ok();

    let words = ["falls on a baseplate", "strained: 4 studs at (5, 6, 1)", "support: "];
    folder.solus("realize long.lp --must-stand --base plate -o long.ldr").fails(1, &words);
    assert_eq!(pieces(&folder.read("long.ldr")).len(), 30);
    let fallen = report(&folder, "long.lp --base plate");
    assert_eq!(
        (&fallen["stands"], &fallen["worst_joints"][0]["above"]),
        (&json!(false), &json!("3001"))
    );
    assert_eq!(fallen["load"], fallen["worst_joints"][0]["load"]);

    let unchecked = folder.solus("realize short.lp --no-forces --base plate");
    assert!(!unchecked.err.contains("stands"), "{}", unchecked.err);
    assert_eq!(report(&folder, "short.lp --no-forces")["stands"], Value::Null);
    folder.solus("realize short.lp --no-forces --must-stand").fails(2, &["cannot be used with"]);
}

#[test]
fn the_part_set_and_the_colour_are_kept_to() {
    let folder = with_walls();
    let common = folder.solus("realize walls.lp --color red").ok();
    assert!(pieces(&common).iter().all(|&(colour, ..)| colour == "4"));
    assert!(common.contains("2465.dat"));
    assert!(!folder.solus("realize walls.lp --parts classic").ok().contains("2465.dat"));
    folder.solus("realize walls.lp --color reed").fails(2, &["did you mean `red`"]);
    assert!(folder.solus("realize walls.lp --color chrome_silver").err.contains("stands in"));
}

#[test]
fn a_letter_f_on_a_base_is_upright_and_unmirrored() {
    // The F faces MagicaVoxel's front, -y, with its arms toward +x. A white dot lies before it.
    let base = (0..3).flat_map(|x| (0..2).map(move |y| [x, y, 0, 218]));
    let stem = (1..=5).map(|z| [0, 1, z, 218]);
    let rest = [[1, 1, 5, 218], [2, 1, 5, 218], [1, 1, 3, 218], [2, 0, 1, 1]];
    let folder = Folder::new();
    folder.write("F.VOX", vox(&base.chain(stem).chain(rest).collect::<Vec<_>>()));
    let ldraw = folder.solus("realize F.VOX").ok();
    let find = |part: &str, colour: &str| {
        pieces(&ldraw).into_iter().find(|piece| (piece.0, piece.2) == (colour, part)).unwrap().1
    };
    // LDraw's front is -Z, its right +X and its up -Y.
    assert_eq!(find("3002.dat", "4"), [30, -24, -20]);
    assert_eq!(find("3005.dat", "4"), [10, -48, -10]);
    assert_eq!(find("3004.dat", "4"), [20, -96, -10]);
    assert_eq!(find("3622.dat", "4"), [30, -144, -10]);
    assert_eq!(find("3005.dat", "15"), [50, -48, -30]);
}

#[test]
fn a_shape_above_the_ground_has_no_empty_first_step() {
    let ldraw = Folder::new().pipe("toFill(1..2,31..36,1..2).", "realize -").ok();
    let steps: Vec<usize> = ldraw.split("0 STEP").map(|step| pieces(step).len()).collect();
    assert_eq!(steps, [1, 1, 0]);
}

#[test]
fn the_content_tells_the_format_where_the_name_does_not() {
    let folder = with_walls();
    folder.write("dot", vox(&[[0, 0, 0, 1]])).write("choice.txt", "{ toFill(1,1,1) } = 1.");
    folder.write("m/a.lp", "#include \"../walls.lp\".");
    assert_eq!(report(&folder, "dot")["pieces"], 1);
    assert_eq!(report(&folder, "choice.txt")["pieces"], 1);
    assert_eq!(report(&folder, "m/a.lp --parts classic")["pieces"], 16);
}

#[test]
fn bad_input_is_named() {
    let folder = with_walls();
    folder.write("cut.vox", &vox(&[[0, 0, 0, 1]])[..50]).write("typo.lp", "\ntoFill(1,1).");
    folder.solus("realize cut.vox").fails(2, &["cut.vox", "cut short"]);
    folder.solus("realize typo.lp").fails(2, &["typo.lp:2:1", "3 arguments"]);
    folder.solus("realize gone.vox").fails(2, &["gone.vox", "cannot read"]);
    folder.solus("realize walls.lp --effort 6").fails(2, &["--effort"]);
    folder.solus("realize walls.lp --hollow 0").fails(2, &["--hollow"]);
    folder.solus("realize walls.lp --with typo.lp").fails(2, &["typo.lp", "forbid/1"]);
}

#[test]
fn the_example_plugin_works_on_shapes_and_beside_a_sketch_plugin() {
    let folder = with_walls();
    folder.fetch("plugins/realize/short_pieces.lp").fetch("plugins/fewest_groups.lp");
    let has_long = |arguments: &str| {
        let ldraw = folder.solus(arguments).ok();
        ["3008", "6111", "6112", "2465"].iter().any(|part| ldraw.contains(&format!(" {part}.dat")))
    };
    for command in ["realize walls.lp", "build house --with plugins/fewest_groups.lp"] {
        assert!(has_long(command));
        assert!(!has_long(&format!("{command} --with plugins/realize/short_pieces.lp")));
    }
}

#[test]
fn a_plugin_that_leaves_no_way_has_status_1() {
    let folder = with_walls();
    folder.write("none.lp", "forbid(P) :- placementPos(P, x, 1).");
    folder
        .solus("realize walls.lp --with none.lp -o walls.ldr")
        .fails(1, &["no way to fill the cell at (1, "]);
    assert_eq!(folder.files(), ["none.lp", "walls.lp"]);
}

#[test]
fn a_plugin_that_never_grounds_stops_at_the_limit() {
    let folder = with_walls();
    folder.write("endless.lp", "n(0). n(X+1) :- n(X). forbid(P) :- placement(P), n(-1).");
    folder
        .solus("realize walls.lp --with endless.lp --time-limit 0.2")
        .fails(3, &["grounding did not end"]);
}

#[test]
fn the_time_limit_gives_the_best_build_so_far() {
    // Reading this takes a moment, and tiling it at the highest effort takes many seconds.
    let cube = (0..27_000).map(|n| [n % 30, n / 30 % 30, n / 900].map(|at| at as u8));
    let mut random = fastrand::Rng::with_seed(1);
    let sponge: Vec<[u8; 4]> =
        cube.filter(|_| random.u8(..10) < 6).map(|[x, y, z]| [x, y, z, 1]).collect();
    let folder = Folder::new();
    folder.write("sponge.vox", vox(&sponge));
    let run = folder
        .solus("realize sponge.vox --effort 5 --no-propagator --time-limit 1 --json -o sponge.ldr");
    run.fails(3, &["best build so far"]);
    let report: Value = serde_json::from_str(&run.out).unwrap();
    assert_eq!(report["cut_short"], true);
    assert_eq!(report["pieces"], pieces(&folder.read("sponge.ldr")).len());
}

#[test]
fn effort_saves_pieces_hollowing_saves_weight_and_threads_change_nothing() {
    let folder = Folder::new();
    folder.write(
        "ball.lp",
        "toFill(X,3*Y..3*Y+2,Z) :- X = -9..9, Y = -9..9, Z = -9..9, X*X + Y*Y + Z*Z < 90.",
    );
    let pieces = |options: &str| {
        report(&folder, &format!("ball.lp --parts classic {options}"))["pieces"].as_u64()
    };
    assert!(pieces("--effort 3") < pieces("--effort 1"));
    let [solid, shell] =
        ["", "--hollow 1"].map(|option| report(&folder, &format!("ball.lp {option}")));
    assert!(shell["grams"].as_f64() < solid["grams"].as_f64());
    assert_eq!(shell["components"], 1);
    assert_eq!(
        folder.solus("realize ball.lp --threads 1").ok(),
        folder.solus("realize ball.lp --threads 2").ok()
    );
}

#[test]
fn a_ledge_is_tied_in_along_a_row_of_posts() {
    let block = |name: &str,
                 colour: &str,
                 [x, y, z]: [i32; 3],
                 [length, height, width]: [i32; 3]| {
        format!("legoGroup({name}, volume(solid), root). color({name}, {colour}). placedAt({name}, {x}, {y}, {z}).
                 size({name}, x, {length}; {name}, y, {height}; {name}, z, {width}).")
    };
    let walls = [
        block("base", "tan", [-2, -2, 0], [16, 2, 3]),
        block("wall", "tan", [0, 0, 0], [12, 3, 2]),
        block("near", "tan", [-2, 0, 0], [2, 20, 3]),
        block("far", "tan", [12, 0, 0], [2, 20, 3]),
        block("ledge", "red", [0, 3, 0], [12, 1, 3]),
        block("back", "red", [0, 4, 0], [12, 14, 1]),
    ];
    let posts =
        [0, 2, 4, 7, 9, 11].map(|x| block(&format!("post({x})"), "red", [x, 4, 1], [1, 14, 1]));
    Folder::new().write("a.lp", walls.concat() + &posts.concat()).solus("build a.lp --strict").ok();
}
