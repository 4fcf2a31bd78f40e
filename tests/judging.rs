//! `solus check` of LDraw models, and pictures of loads.

use crate::common::Folder;
use serde_json::{Value, json};
use solus::stages::bricks::{Bounds, Point};
use solus::{Disk, Files, Inspector, Overlay};
use std::sync::Arc;

const UPRIGHT: &str = "1 0 0 0 1 0 0 0 1";

fn line(place: &str, name: &str) -> String {
    format!("1 4 {place} {UPRIGHT} {name}\n")
}

/// A 1 x 8 brick that is held by its last stud.
fn ledge() -> String {
    line("0 0 0", "3005.dat") + &line("70 -24 0", "3008.dat")
}

fn judge(folder: &Folder, arguments: &str) -> Value {
    serde_json::from_str(&folder.solus(&format!("check {arguments} --json")).ok()).unwrap()
}

fn judge_text(text: &str, options: &str) -> Value {
    judge(Folder::new().write("m.mpd", text), &format!("m.mpd {options}"))
}

#[track_caller]
fn assert_load(report: &Value, expected: f64) {
    let load = report["load"].as_f64().unwrap_or(f64::NAN);
    assert!((load / expected - 1.0).abs() < 0.04, "expected {expected}: {report}");
}

#[test]
fn a_ledge_is_a_lever_however_it_is_turned_mirrored_or_moved() {
    // 100 g, three studs beyond the edge, against 290 g half a stud within it.
    let lever = 100.0 * 3.0 / (290.0 * 0.5);
    let frames = [
        "0 0 0 1 0 0 0 1 0 0 0 1",
        "3.7 -11.2 905.5 0 0 1 0 1 0 -1 0 0",
        "0 0 0 -1 0 0 0 1 0 0 0 1",
        "1 2 3 0.866 0 0.5 0 1 0 -0.5 0 0.866",
        "0 0 0 0.707 0 0.707 0 1 0 0.707 0 -0.707",
    ];
    for frame in frames {
        let text = format!("0 FILE main.ldr\n1 16 {frame} a.ldr\n0 FILE a.ldr\n{}", ledge());
        let report = judge_text(&text, "--base plate --mass 3008 100");
        assert_load(&report, lever);
        assert_eq!([&report["components"], &report["stands"]], [&json!(1), &json!(false)]);
        assert_eq!(judge_text(&text, "--base plate")["stands"], true);
        assert_eq!(judge_text(&text, "")["stands"], false, "it tips over on a table");
    }
}

#[test]
fn the_status_tells_what_was_asked() {
    let folder = Folder::new();
    folder.write("ledge.ldr", ledge()).write("two.ldr", ledge() + &line("0 0 40", "3005.dat"));
    folder.solus("check ledge.ldr --strict").ok();
    folder.solus("check ledge.ldr --base plate --must-stand").ok();
    folder.solus("check ledge.ldr --must-stand").fails(1, &["tips over", "does not stand"]);
    let heavy = "check ledge.ldr --base plate --must-stand --mass 3008.DAT 99";
    folder.solus(heavy).fails(1, &["strained: 1 stud", "ledge.ldr:"]);
    folder.solus("check two.ldr --strict").fails(1, &["loose: 1 piece from 3005.dat (two.ldr:3)"]);
    folder.solus("check none.ldr ledge.ldr").fails(2, &["none.ldr", "2 pieces"]);
    folder.solus("check ledge.ldr --mass 3008 heavy").fails(2, &["`heavy`"]);
    folder.solus("check ledge.ldr --mass 3008 -1").fails(2, &["grams"]);
    folder.solus("check ledge.ldr --mass 3001 5").fails(0, &["no `3001`"]);
    folder.solus("check car --must-stand").fails(2, &[".ldr"]);
    assert_eq!(judge(&folder, "ledge.ldr --no-forces")["stands"], Value::Null);
}

#[test]
fn a_part_on_a_side_stud_is_joined_and_pries_at_it() {
    // The plate's underside is on the stud, and its middle 4 units out from the brick.
    let text = line("0 0 0", "87087.dat") + "1 1 0 10 -18 1 0 0 0 0 -1 0 1 0 3024.dat";
    let report = judge_text(&text, "--base plate --mass 3024 100");
    assert_eq!(report["components"], 1);
    assert_load(&report, 100.0 * 4.0 / (290.0 * 10.0));
}

#[test]
fn a_stud_that_misses_its_socket_joins_nothing() {
    let on_a_brick = |place: &str| {
        let report = judge_text(&(line("0 0 0", "3005.dat") + &line(place, "3003.dat")), "");
        [report["components"].clone(), report["off_grid"].clone()]
    };
    assert_eq!(on_a_brick("10 -24 10"), [1, 0]);
    assert_eq!(on_a_brick("0 -24 0"), [1, 0], "the tube takes it");
    assert_eq!(on_a_brick("4 -24 10"), [2, 1]);
    assert_eq!(on_a_brick("10 -30 10"), [2, 0]);
}

#[test]
fn collisions_and_components_are_those_of_the_cells() {
    let parts = [("3001", 4, 3, 2), ("3010", 4, 3, 1), ("3022", 2, 1, 2), ("3069b", 2, 1, 1)];
    for seed in 0..100 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (sin, cos) = (random.f64() * 6.0).sin_cos();
        let mut text =
            format!("0 FILE m\n1 16 5 6 7 {cos} {sin} 0 {} {cos} 0 0 0 1 s\n0 FILE s\n", -sin);
        let mut boxes = Vec::new();
        for _ in 0..25 {
            let (part, length, height, width) = parts[random.usize(..parts.len())];
            let low = Point::new(random.i32(0..10), random.i32(0..8), random.i32(0..10));
            let (x, z, turn) = [(length, width, UPRIGHT), (width, length, "0 0 1 0 1 0 -1 0 0")]
                [random.usize(..2)];
            let origin = [20 * low.x + 10 * x, -8 * (low.y + height), 20 * low.z + 10 * z];
            text +=
                &format!("1 4 {} {turn} {part}.dat\n", origin.map(|it| it.to_string()).join(" "));
            boxes.push((Bounds::new(low, Point::new(x, height, z)), part != "3069b"));
        }
        let mut collisions = Vec::new();
        let mut labels = Vec::from_iter(0..boxes.len());
        for (a, b) in (0..25).flat_map(|a| (0..25).map(move |b| (a, b))) {
            let ((lower, has_studs), (upper, _)) = (boxes[a], boxes[b]);
            collisions.extend((a < b && lower.intersection(upper).is_some()).then_some([a, b]));
            let is_under = lower.shifted(Point::new(0, 1, 0)).intersection(upper).is_some();
            if has_studs && is_under && lower.high.y == upper.low.y {
                let (old, new) = (labels[a], labels[b]);
                labels.iter_mut().filter(|it| **it == old).for_each(|it| *it = new);
            }
        }
        let files: Arc<dyn Files> = Arc::new(Overlay::on(Disk::shared()).with("m.mpd", text));
        let found = solus::inspect(&files, "m.mpd", &Inspector::default()).unwrap();
        assert_eq!(found.collisions, collisions, "seed {seed}");
        for component in found.components {
            let expected = (0..25).filter(|&piece| labels[piece] == labels[component[0]]);
            assert_eq!(component, Vec::from_iter(expected), "seed {seed}");
        }
    }
}

#[test]
fn what_solus_builds_is_judged_as_it_was_built() {
    let folder = Folder::new();
    folder.write("tee.lp", "toFill(1..20, 7..9, 1..2). toFill(8..13, 1..6, 1..2).");
    let runs = ["realize tee.lp", "build car --style pirate", "build house --style winter"];
    for run in runs {
        let built = folder.solus(&format!("{run} -o m.ldr -o m.mpd --json")).ok();
        let built: Value = serde_json::from_str(&built).unwrap();
        for file in ["m.ldr", "m.mpd"] {
            let report = judge(&folder, &format!("{file} --strict --must-stand"));
            assert_eq!(report["pieces"], built["pieces"]);
            if run.contains("tee") {
                assert_load(&report, built["load"].as_f64().unwrap());
            }
        }
    }
}

#[test]
fn files_are_read_as_editors_write_them() {
    let folder = Folder::new();
    let main = [
        "\u{feff}0 FILE Main Model.ldr\n0 !LEOCAD MODEL AUTHOR someone\n",
        &line("0 0 0", "TWO  high.LDR"),
        "0 BUFEXCHG A STORE\n",
        &line("0 -100 0", "arrow.dat"),
        "0 STEP\n0 BUFEXCHG A RETRIEVE\n0 MLCAD HIDE ",
        &line("0 -48 0", "Wings\\Top.ldr").replace(' ', "\t"),
        "0 NOFILE\nnot in any file\n0 FILE two high.ldr\n",
        &line("0 0 0", "3003.DAT"),
        &line("0 -24 0", "3003p01.dat").replace("1 4", " 1 0x2FF8800"),
        "0 !DATA logo.png\n0 !: AAAA\n",
    ];
    folder.write("in/m.MPD", main.concat().replace('\n', "\r\n"));
    folder.write("in/wings/TOP.ldr", line("0 16 0", "3068.dat"));
    let report = judge(&folder, "in/m.MPD --strict --must-stand");
    assert_eq!(report["pieces"], 3);
    assert!(report["notes"][0]["message"].as_str().unwrap().contains("3003p01 as 3003"));
}

#[test]
fn what_cannot_be_read_gets_no_verdict() {
    let doubling = |leaf: &str| {
        let level =
            |n: u32| format!("0 FILE {n}\n{}", line("0 0 0", &format!("{}", n + 1)).repeat(2));
        (0..40).map(level).collect::<String>() + "0 FILE 40\n" + leaf
    };
    let deep = (0..99).map(|n| format!("0 FILE {n}\n{}", line("0 0 0", &format!("{}", n + 1))));
    let brick = line("0 0 0", "3001.dat");
    let cases = [
        (
            brick.clone() + &line("0 -24 0", "99999.dat"),
            &["`99999.dat`", "m.mpd:2", "LDRAWDIR"][..],
        ),
        (line("0 0 0", "wing.ldr"), &["unknown submodel `wing.ldr`"]),
        (line("0 0 0", "m.mpd"), &["includes itself"]),
        (format!("0 FILE a\n{}0 FILE b\n{}", line("0 0 0", "b"), line("0 0 0", "A")), &["m.mpd:4"]),
        (line("0 0,5 0", "3001.dat"), &["places no part", "m.mpd:1"]),
        (line("0 NaN 0", "3001.dat"), &["places no part"]),
        (line("0 0 0", ""), &["places no part"]),
        ("1 4 0 0 0 2 0 0 0 1 0 0 0 1 3001.dat".into(), &["stretches"]),
        ("1 4 0 0 0 0 0 0 0 0 0 0 0 0 3001.dat".into(), &["stretches"]),
        ("<html>".into(), &["not a line of LDraw"]),
        ("0 Nothing".into(), &["no part"]),
        (brick.repeat(2000), &["in one place"]),
        (doubling(&brick), &["more than 200000 pieces"]),
        (doubling(""), &["lines"]),
        (deep.collect(), &["nested"]),
    ];
    for (text, words) in cases {
        let run = Folder::new().write("m.mpd", text).solus("check m.mpd");
        run.fails(2, words);
        assert!(!run.err.contains("stands"));
    }
}

#[test]
fn a_library_gives_the_parts_that_the_catalogue_lacks() {
    let folder = Folder::new();
    let slab =
        "4 16 -10 0 -10 10 0 -10 10 0 10 -10 0 10\n4 16 -10 8 -10 10 8 -10 10 8 10 -10 8 10\n";
    let stud = format!("1 16 0 0 0 {UPRIGHT} stud2.dat\n");
    folder.write("lib/p/stud2.dat", "0 Stud Open\n3 16 0 0 0 6 -4 0 0 -4 6");
    folder.write("lib/parts/90001.dat", format!("0 Gadget\n{slab}{stud}"));
    folder
        .write("lib/parts/90002.dat", format!("0 ~Moved to 90001\n{}", line("0 0 0", "90001.dat")));
    let stack =
        line("0 0 0", "90002.dat") + &line("0 -8 0", "own.dat") + &line("0 -32 0", "3005.dat");
    folder.write("m.mpd", format!("0 FILE m.ldr\n{stack}0 FILE own.dat\n0 Own\n{slab}{stud}"));
    folder.solus("check m.mpd").fails(2, &["90002.dat", "own.dat"]);
    let mut command = folder.command("check m.mpd --strict --must-stand --base plate");
    let output = command.env("LDRAWDIR", "lib").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn a_picture_of_loads_is_red_only_if_a_joint_opens() {
    let folder = Folder::new();
    folder.write("ledge.ldr", ledge()).write("bar.lp", "toFill(1..4, 1..6, 1..2).");
    let red_share = |run: &str| {
        folder.solus(&format!("{run} --size 320x240 -o m.png")).ok();
        let file = std::io::Cursor::new(std::fs::read(folder.path().join("m.png")).unwrap());
        let mut pixels = vec![0; 320 * 240 * 3];
        png::Decoder::new(file).read_info().unwrap().next_frame(&mut pixels).unwrap();
        let is_red = |pixel: &&[u8]| pixel[0] > 100 && pixel[1] < pixel[0] / 2;
        pixels.chunks(3).filter(is_red).count() as f64 / (320.0 * 240.0)
    };
    assert!(red_share("check ledge.ldr --base plate") > 0.05, "its bricks are red");
    assert!(red_share("check ledge.ldr --base plate --show loads") < 0.005);
    assert!(red_share("check ledge.ldr --base plate --show loads --mass 3008 99") > 0.05);
    assert!(red_share("realize bar.lp --color red --show loads") < 0.005);
    folder.solus("realize bar.lp --show loads --no-forces -o m.png").fails(0, &["no loads"]);
    folder.solus("sketch car --show loads -o m.png").fails(2, &["only bricks"]);
}
