//! Entries that are worked out from geometry: `part(...)` and `ldraw(...)`.

use crate::common::{Folder, Run};
use solus::{Disk, Measurer, Overlay, Project};
use solus_bricks::{Entry, Kind, Part, Point, Side, Sketch};
use std::collections::BTreeSet;
use std::sync::Arc;

const UPRIGHT: &str = "1 0 0 0 1 0 0 0 1";
const BASE: &str =
    "anchor(base). legoGroup(base, volume(solid), root). size(base, (x;z), 6; base, y, 2).";

fn line(colour: u32, at: &str, file: &str) -> String {
    format!("1 {colour} {at} {UPRIGHT} {file}\n")
}

fn on_base(piece: &str) -> String {
    format!("{BASE} legoGroup(it, piece({piece}), root). constraint(standsOn, it, base).")
}

fn sketch(run: Run) -> Sketch {
    Sketch::from_json("output", &run.ok()).unwrap()
}

fn with_library(folder: &Folder, arguments: &str) -> Run {
    let output = folder.command(arguments).env("LDRAWDIR", "lib").output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    Run { status: output.status.code(), out, err }
}

/// Its size, and the x and z of its studs and of its sockets.
fn joints(entry: &Entry) -> ([i32; 3], [Vec<(i32, i32)>; 2]) {
    let cells = [Entry::stud_cells, Entry::socket_cells].map(|cells| {
        let cells = cells(entry, Point::default(), Side::Front);
        Vec::from_iter(BTreeSet::from_iter(cells.iter().map(|cell| (cell.x, cell.z))))
    });
    (entry.size.into(), cells)
}

/// The faces of a box, in LDraw's units.
fn cuboid(low: [i32; 3], high: [i32; 3]) -> String {
    let face = |(axis, level): (usize, i32)| {
        let corners = [(low, low), (high, low), (high, high), (low, high)].map(|(u, v)| {
            let mut corner = [level; 3];
            corner[(axis + 1) % 3] = u[(axis + 1) % 3];
            corner[(axis + 2) % 3] = v[(axis + 2) % 3];
            corner.map(|it| it.to_string()).join(" ")
        });
        format!("4 16 {}\n", corners.join(" "))
    };
    (0..3).flat_map(|axis| [(axis, low[axis]), (axis, high[axis])]).map(face).collect()
}

/// A library whose part 90001 is a shelf 1 x 3 on one hollow leg, with its origin far off, a stud
/// over the leg, and one off the grid.
fn library() -> Folder {
    let folder = Folder::new();
    let walls = [[100, 104, 0, 20], [116, 120, 0, 20], [104, 116, 0, 4], [104, 116, 16, 20]];
    let leg = walls.map(|[x0, x1, z0, z1]| cuboid([x0, 58, z0], [x1, 74, z1])).concat();
    let studs = line(16, "110 50 10", "stud.dat") + &line(16, "140 50 10", "stud.dat");
    let top = cuboid([100, 50, 0], [160, 58, 20]);
    folder
        .write("lib/p/stud.dat", "0 Stud\n0 !LDRAW_ORG Primitive\n3 16 0 0 0 6 -4 0 0 -4 6")
        .write("lib/parts/90001.dat", format!("0 Shelf  1 x  3\n{top}{leg}{studs}"))
        .write(
            "lib/parts/90002.dat",
            format!("0 ~Moved to 90001\n{}", line(16, "-110 -74 -10", "90001.dat")),
        )
        .write("lib/parts/90003.dat", format!("0 Sticker Shelf\n{}", cuboid([0; 3], [20, 1, 20])))
        .write("lib/parts/90004.dat", format!("0 Lump\n{}", cuboid([0; 3], [20, 24, 20])))
        .write("lib/parts/90005.dat", format!("0 Broken\n{}", line(16, "0 0 0", "absent.dat")))
        .write(
            "lib/parts/90006.dat",
            format!("0 ~Moved to 90006\n{}", line(16, "0 0 0", "90006.dat")),
        )
        .write("lib/parts/s/90001s01.dat", format!("0 ~Shelf Top\n{top}"));
    folder
}

#[test]
fn well_known_parts_have_their_boxes_studs_and_sockets() {
    let row = |zs: &[i32]| Vec::from_iter(zs.iter().map(|&z| (0, z)));
    let square = vec![(0, 0), (0, 1), (1, 0), (1, 1)];
    for (number, size, studs, sockets, symmetry) in [
        ("3659", [1, 3, 4], row(&[0, 1, 2, 3]), row(&[0, 3]), 2),
        ("3040b", [2, 3, 1], vec![(0, 0)], vec![(0, 0), (1, 0)], 1),
        ("3665a", [2, 3, 1], vec![(0, 0), (1, 0)], vec![(0, 0)], 1),
        ("3941", [2, 3, 2], square.clone(), square.clone(), 4),
        ("3942c", [2, 6, 2], vec![], square, 4),
        ("3794a", [1, 1, 2], vec![], row(&[0, 1]), 2),
        ("54200", [1, 2, 1], vec![], row(&[0]), 1),
        ("4740", [3, 1, 3], vec![(1, 1)], vec![(1, 1)], 4),
        ("87087", [1, 3, 1], row(&[0]), row(&[0]), 1),
    ] {
        let measured = Measurer::default().part(number).unwrap();
        assert_eq!(joints(&measured.listing.entry), (size, [studs, sockets]), "{number}");
        assert_eq!(measured.symmetry, symmetry, "{number}");
    }
}

#[test]
fn the_catalogue_has_hundreds_of_parts_whose_boxes_are_those_in_their_names() {
    let measurer = Measurer::default();
    let mut compared = 0;
    for (number, part) in Part::all().filter(|(_, part)| part.measures.is_some()) {
        let entry = measurer.part(number).unwrap().listing.entry;
        assert_eq!(entry.fault(), None, "{number}");
        assert!(measurer.compare(number, &entry).is_empty(), "{number}");
        let words = Vec::from_iter(part.name.unwrap().split(' '));
        if let [kind @ ("Brick" | "Plate" | "Tile" | "Arch"), width, "x", length] = words[..] {
            let height = if ["Plate", "Tile"].contains(&kind) { 1 } else { 3 };
            let [x, z] = [width, length].map(|studs| studs.parse().unwrap());
            assert_eq!(entry.size, Point::new(x, height, z), "{number}");
            compared += 1;
        }
    }
    assert!(compared > 50 && Part::all().count() > 700);
}

#[test]
fn a_part_is_one_entry_however_it_is_written() {
    let folder = Folder::new();
    folder.write("one.lp", on_base("part(3659)"));
    // It has 6 x 3 places along either axis, and a half turn changes nothing.
    assert_eq!(folder.solus("sketch one.lp --count").ok(), "36\n");

    let twin =
        r#"legoGroup(twin, piece(part("3659.DAT")), root). constraint((same; onTopOf), twin, it)."#;
    folder.write("two.lp", on_base("part(3659)") + twin);
    folder.write("red.lp", r#"styleColor(part("3659.dat"), red)."#);
    let two = sketch(folder.solus("sketch two.lp --style red.lp"));
    assert_eq!(Vec::from_iter(two.library.keys()), [r#"part("3659")"#]);
    assert_eq!(two.groups.iter().filter(|group| group.colour.name() == "red").count(), 2);

    folder.write("old.lp", on_base("part(4073)"));
    folder.solus("build old.lp -o old.csv").fails(0, &["4073 is another number of 6141"]);
    let later = r#"pieceSize(e, 1, 1, 2). piecePart(e, "3023b", at(10,8,20), front, red)."#;
    folder.write("later.lp", on_base("e") + later).solus("build later.lp -o later.xml").ok();
    assert!(folder.read("later.xml").contains("<ITEMID>3023<"));
}

#[test]
fn parts_go_in_kits_classes_and_shape_rules() {
    let folder = Folder::new();
    let class = "pieceClass((part(3941); part(3003)), drum). pieceColor(part(3941), blue).";
    folder.write("m.lp", on_base("drum") + class + "constraint(centered(x;z), it, base).");
    let drums = folder.sketches("sketch m.lp --all");
    let colours = BTreeSet::from_iter(drums.iter().map(|it| it.groups[1].colour.name()));
    assert_eq!((drums.len(), Vec::from_iter(colours)), (2, vec!["blue", "light_bluish_grey"]));

    folder.write(
        "s.lp",
        r#"legoGroup(cone, piece(part("3942c")), kit). focusGroup(cone, cone). styleReplace(drum, cone).
           legoGroup(post, piece(part("3062b")), kit). focusGroup(post, post). styleAdd(post, standsOn, base, fixed)."#,
    );
    let built = folder.solus("build m.lp --style s.lp --strict").ok();
    assert!(built.contains("3942c.dat") && built.contains("3062b.dat") && !built.contains("3941"));

    folder
        .write("parts/post.ldr", line(16, "0 0 0", "3062b.dat") + &line(4, "0 -24 0", "4589.dat"));
    folder.write(
        "m.rule",
        r#"Lot = rect(0, 0, 8, 8); Lot -> extrude(2 * plate) fill() Top;
           Top -> center(2, 2) translate(-2u, 0, 0) insert("3941.dat");
           Top -> center(1, 1) translate(2.5u, 0.5u, 0) insert("parts/post.ldr");"#,
    );
    folder.write("green.lp", r#"styleColor((part(3941); ldraw("parts/post.ldr")), green)."#);
    let built = folder.solus("build m.rule --style green.lp --strict").ok();
    let green = built.lines().filter(|line| line.starts_with("1 2 "));
    let green = BTreeSet::from_iter(green.filter_map(|line| line.rsplit(' ').next()));
    assert_eq!(Vec::from_iter(green), ["3062b.dat", "3941.dat"]);
}

#[test]
fn a_files_own_entries_and_classes_keep_their_names() {
    let folder = Folder::new();
    let own = |name: &str| {
        format!(
            r#"pieceSize({name}, 1, 3, 1). piecePart({name}, "3005", at(10,24,10), front, main)."#
        )
    };
    for (piece, facts) in [
        (r#"part("3659")"#, own(r#"part("3659")"#)),
        (r#"ldraw("absent.ldr")"#, own(r#"ldraw("absent.ldr")"#)),
        ("part(a)", own("peg") + "pieceClass(peg, part(a))."),
        ("minifigure", own("peg") + "pieceClass(peg, minifigure)."),
        ("minifigure", own("minifigure")),
    ] {
        let run = folder.write("m.lp", on_base(piece) + &facts).solus("sketch m.lp --count");
        assert_eq!((run.out.as_str(), run.err.as_str()), ("144\n", ""), "{piece}");
    }
}

#[test]
fn a_clash_says_what_a_part_lacks_and_stated_studs_win() {
    let folder = Folder::new();
    let top = "legoGroup(top, piece(part(3005)), root). constraint(onTopOf, top, it).";
    folder.write("m.lp", on_base(r#"part("3794a")"#) + top);
    folder.solus("check m.lp").fails(1, &["no studs", r#"part("3794a")"#]);

    let fewer = "pieceStuds(part(3659), patch(0,0,1,1)). facing(it, front). constraint(relativePos(0,any,0), it, base).";
    folder.write("m.lp", on_base("part(3659)") + top + fewer);
    let [only] = &folder.sketches("sketch m.lp --all")[..] else { panic!("one sketch") };
    assert_eq!(joints(&only.library[r#"part("3659")"#]).1[0], [(0, 0)]);
}

#[test]
fn a_library_part_is_measured_and_its_sketch_needs_no_library() {
    let folder = library();
    folder.write("m.lp", on_base("part(90001)"));
    folder.solus("sketch m.lp").fails(2, &["unknown part `90001`", "m.lp:1", "LDRAWDIR"]);
    with_library(&folder, "sketch m.lp -o m.json").ok();
    let stored = Sketch::from_json("m.json", &folder.read("m.json")).unwrap();
    let entry = &stored.library[r#"part("90001")"#];
    // LDraw's +X is the left of a piece that faces the front.
    assert_eq!(joints(entry), ([1, 3, 3], [vec![(0, 2)], vec![(0, 2)]]));
    assert_eq!(entry.parts[0].pose.apply([110.0, 74.0, 10.0]), [10.0, 0.0, -50.0]);

    let solids =
        entry.parts[0].outline.iter().map(|it| solus_bricks::solids::triangles(it.solid()));
    let volume: f32 = solids.flatten().map(|[a, b, c]| a.dot(b.cross(c)) / 6.0).sum();
    assert_eq!(volume.round(), (60 * 8 * 20 + 20 * 16 * 20) as f32);
    let run = folder.solus("realize m.json --strict -o m.obj");
    assert!(run.status == Some(0) && !run.err.contains("note"), "{}", run.err);
}

#[test]
fn what_is_no_ordinary_part_is_told_apart() {
    let folder = library();
    for (piece, status, words) in [
        ("part(90002)", 0, "90002 is another number of 90001 (Shelf 1 x 3)"),
        ("part(90003)", 2, "is a sticker"),
        ("part(90004)", 0, "nothing will hold it"),
        ("part(90005)", 2, "cannot be measured"),
        ("part(90006)", 2, "cannot be measured"),
        ("part(99999)", 2, "unknown part `99999`"),
        (r#"part("s/90001s01")"#, 2, "sub-part"),
        ("part(stud)", 2, "primitive"),
        (r#"part("../../m")"#, 2, "unknown part"),
        (r#"part("3069bp99")"#, 0, "a print of 3069b"),
        ("part(1,2)", 2, "takes one LDraw number"),
        (r#""3659""#, 2, r#"piece(part("3659"))"#),
    ] {
        folder.write("m.lp", format!("anchor(it). legoGroup(it, piece({piece}), root)."));
        with_library(&folder, "sketch m.lp").fails(status, &[words, "m.lp:1"]);
    }
}

#[test]
fn parts_are_found_by_name() {
    let folder = library();
    let arches = folder.solus("list parts ARCH 1x4").ok();
    assert!(
        arches.contains(r#"part("3659")"#) && arches.lines().all(|it| it.contains("Arch 1 x 4"))
    );
    assert!(!folder.solus("list parts brick 1 x 1").ok().contains("1 x 10"));
    assert!(folder.solus("list parts knight").ok().starts_with("minifig_knight"));
    folder.solus("list parts shelf").fails(0, &["nothing has `shelf`", "LDRAWDIR"]);
    let shelves = with_library(&folder, "list parts shelf").ok();
    assert!(shelves.starts_with(r#"part("90001")"#) && shelves.lines().count() == 1, "{shelves}");
}

#[test]
fn a_model_from_an_editor_is_a_piece_wherever_its_origin_is() {
    let head = line(16, "0 0 0", "3004.dat") + &line(14, "10 -24 0", "3005.dat");
    let lamp = |at: &str| {
        let body = line(16, "0 0 0", "3003.dat") + &line(16, "0 -24 -10", "Head.ldr");
        format!("0 FILE all\n{}0 FILE body\n{body}0 FILE head.ldr\n{head}", line(16, at, "body"))
    };
    let build = |at: &str| {
        let files = Overlay::on(Disk::shared())
            .with("town/m.lp", on_base(r#"ldraw("bits/lamp.mpd")"#) + "color(it, red).")
            .with("town/bits/lamp.mpd", lamp(at));
        let project = Project::new("town/m.lp").files(Arc::new(files));
        project.open().unwrap().by_seed(0).unwrap()
    };
    let design = build("0 0 0");
    assert_eq!(design.notes().count(), 0);
    assert_eq!(design.sketch(), build("133.5 -71 7.25").sketch());
    let entry = &design.sketch().library[r#"ldraw("bits/lamp.mpd")"#];
    let (size, [studs, sockets]) = joints(entry);
    assert_eq!((size, studs, sockets.len()), ([2, 9, 2], vec![(1, 0)], 4));
    let colours = entry.pieces(&design.sketch().groups[1], Side::Front, 0);
    assert_eq!(Vec::from_iter(colours.iter().map(|it| it.colour.name())), ["red", "red", "yellow"]);
}

#[test]
fn files_of_one_name_in_two_folders_are_two_entries() {
    let folder = Folder::new();
    folder.write("m.lp", on_base(r#"ldraw("a.ldr")"#)).write("a.ldr", line(4, "0 0 0", "3003.dat"));
    let kit = r#"legoGroup(k, piece(ldraw("a.ldr")), kit). focusGroup(k, k). styleAdd(k, standsOn, base, fixed)."#;
    folder.write("far/s.lp", kit).write("far/a.ldr", line(1, "0 0 0", "3005.dat"));
    let both = sketch(folder.solus("sketch m.lp --style far/s.lp"));
    let parts = both.groups.iter().filter_map(|group| match &group.kind {
        Kind::Piece { entry, .. } => Some(both.library[entry].parts[0].part.as_str()),
        Kind::Volume(_) => None,
    });
    assert_eq!(Vec::from_iter(parts), ["3003", "3005"]);
    folder.solus("build m.lp -o a.ldr").fails(2, &["a.ldr"]);
}

#[test]
fn a_copy_of_a_model_finds_its_files_and_says_each_note_once() {
    let folder = Folder::new();
    let top = "legoGroup(top, piece(part(4073)), root). constraint(onTopOf, top, it).";
    folder.write("far/m.lp", on_base(r#"ldraw("a.ldr")"#) + top);
    folder.write("far/a.ldr", line(1, "0 0 0", "3941.dat"));
    let rules = "Lot = rect(0, 0, 4, 4); Lot -> extrude(2 * plate) fill() insert(\"a.ldr\");";
    folder.write("farther/m.rule", rules).write("farther/a.ldr", line(1, "0 0 0", "3942c.dat"));
    folder.write(
        "town.lp",
        r#"anchor(a). legoGroup(a, model("far/m.lp"), root). legoGroup(b, model("farther/m.rule"), root).
           constraint(relativePos(8,0,0), b, a)."#,
    );
    let run = folder.solus("build town.lp");
    assert_eq!(run.err.matches("another number").count(), 1, "{}", run.err);
    assert!(["3941.dat", "3942c.dat", "6141.dat"].iter().all(|part| run.out.contains(part)));
}

#[test]
fn what_is_wrong_with_a_model_from_an_editor_is_shown_on_its_line() {
    let brick = line(4, "0 0 0", "3003.dat");
    let folder = Folder::new();
    folder.write("m.lp", on_base(r#"ldraw("a.ldr")"#));
    folder.solus("sketch m.lp").fails(2, &["a.ldr", "cannot read", "m.lp:1"]);
    for (second, status, words) in [
        (line(4, "0 -24 0", "99999.dat"), 2, "unknown part `99999`"),
        (line(4, "0 -24 0", "wing.ldr"), 2, "unknown submodel"),
        (line(4, "0 -24 0", "a.ldr"), 2, "includes itself"),
        ("1 4 0 -24 0 -1 0 0 0 1 0 0 0 1 3003.dat".into(), 2, "mirrors"),
        ("1 4 0 -24 0 2 0 0 0 1 0 0 0 1 3003.dat".into(), 2, "stretches"),
        (line(4, "0 -48 0", "3003.dat"), 0, "nothing seems to hold 1 part"),
        (line(4, "20 -8 0", "3003.dat"), 0, "the same space"),
        (line(9876, "0 -24 0", "3003.dat"), 0, "unknown colour 9876"),
    ] {
        folder.write("a.ldr", brick.clone() + &second);
        folder.solus("sketch m.lp").fails(status, &[words, "a.ldr:2"]);
    }
    folder.write("a.ldr", "0 Nothing").solus("sketch m.lp").fails(2, &["no part"]);
}

#[test]
fn a_written_entry_is_held_against_its_parts_and_still_builds() {
    let folder = library();
    let arch = |facts: &str| format!("{} pieceSize(p, 1, 3, 4).\n{facts}", on_base("p"));
    folder.write("m.lp", arch(r#"piecePart(p, "3659", at(0,0,0), front, main)."#));
    let words = ["sticks out", "m.lp:2", "10 at the rear, 40 on the left and 24 at the bottom"];
    folder.solus("check m.lp").fails(2, &words);
    folder.solus("build m.lp").fails(0, &words);

    folder.write("m.lp", arch(r#"piecePart(p, "3659", at(10,24,40), front, main)."#));
    folder.solus("check m.lp").fails(0, &["takes no stud", "(0, 1) and (0, 2)"]);
    folder.write(
        "m.lp",
        arch(r#"piecePart(p, "2431", at(10,8,40), front, main). pieceStuds(p, all)."#),
    );
    folder.solus("check m.lp").fails(0, &["has no stud"]);

    let unknown = r#"piecePart(p, "36599", at(10,24,40), front, main)."#;
    folder.write("m.lp", arch(unknown)).solus("check m.lp").ok();
    with_library(&folder, "check m.lp").fails(2, &["unknown part `36599`"]);
    with_library(&folder, "build m.lp").fails(0, &["unknown part `36599`"]);
    folder.write("m.lp", arch(unknown) + r#"partOutline("36599", box(-40,40,0,24,-10,10))."#);
    with_library(&folder, "check m.lp").ok();
}

#[test]
fn the_bundled_entries_are_as_their_parts_are() {
    let measurer = Measurer::default();
    let entries = solus::bundled::pieces().unwrap();
    let found = entries.iter().flat_map(|it| measurer.compare(&it.name, &it.entry));
    let found = String::from_iter(found.map(|mismatch| format!("{}\n", mismatch.problem)));
    assert!(found.is_empty(), "{found}");
    assert!(entries.iter().filter(|it| it.classes == ["minifigure"]).count() >= 8);
}

#[test]
fn a_torso_is_ordered_under_the_number_of_its_colour() {
    let folder = Folder::new();
    folder.write("m.lp", on_base("minifig_plain") + "color(it, blue).");
    folder.solus("build m.lp --strict --must-stand -o m.csv").ok();
    assert!(folder.read("m.csv").contains("973c28h01,1,1"));
    folder.solus("build m.lp --inventory m.csv -o none.csv").fails(0, &["nothing to buy"]);
}
