//! Every output format, read back by a reader of its own.

use crate::common::Folder;
use serde_json::Value;
use solus_bricks::{Bounds, Build, Colour, Part, Piece, Point, Pose};
use solus_export::{Geometry, Page};
use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Write};

type Lots = BTreeMap<(String, u32), usize>;
type Points = Vec<[f32; 3]>;

fn bytes(folder: &Folder, name: &str) -> Vec<u8> {
    std::fs::read(folder.path().join(name)).unwrap()
}

/// The pixels of a PNG, row by row.
fn pixels(folder: &Folder, name: &str) -> Vec<Vec<[u8; 3]>> {
    let mut reader = png::Decoder::new(Cursor::new(bytes(folder, name))).read_info().unwrap();
    let mut flat = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut flat).unwrap().width as usize;
    flat.as_chunks::<3>().0.chunks(width).map(<[_]>::to_vec).collect()
}

fn obj_points(text: &str) -> Points {
    let (models, _) =
        tobj::load_obj_buf(&mut text.as_bytes(), &tobj::LoadOptions::default(), |_| {
            Ok(Default::default())
        })
        .unwrap();
    models.iter().flat_map(|model| model.mesh.positions.as_chunks::<3>().0.to_vec()).collect()
}

fn glb_json(bytes: &[u8]) -> Value {
    let length = u32::from_le_bytes(bytes[12..16].try_into().unwrap()) as usize;
    serde_json::from_slice(&bytes[20..20 + length]).unwrap()
}

fn extent(points: &Points) -> [[f32; 3]; 2] {
    [f32::min, f32::max].map(|pick| {
        [0, 1, 2].map(|axis| points.iter().map(|point| point[axis]).reduce(pick).unwrap())
    })
}

fn file_of(part: &weldr::SubFileRefCmd) -> &str {
    let weldr::SubFileRef::UnresolvedRef(name) = &part.file else { panic!("nothing is resolved") };
    name
}

fn parts_of(ldraw: &str) -> Vec<weldr::SubFileRefCmd> {
    let commands = weldr::parse_raw(ldraw.as_bytes()).unwrap().into_iter();
    let parts = commands.filter_map(|command| {
        if let weldr::Command::SubFileRef(part) = command { Some(part) } else { None }
    });
    parts.filter(|part| file_of(part).ends_with(".dat")).collect()
}

/// The reader does not know multi-part files.
fn only_parts(mpd: &str) -> String {
    mpd.split_inclusive('\n').filter(|line| line.contains(".dat")).collect()
}

fn ldraw_lots(
    ldraw: &str,
    part_id: fn(&Part) -> Option<&'static str>,
    colour_id: fn(Colour) -> Option<u32>,
) -> Lots {
    let mut lots = Lots::new();
    for part in parts_of(ldraw) {
        let number = file_of(&part).trim_end_matches(".dat");
        let id = part_id(Part::find(number).unwrap()).unwrap_or(number);
        *lots
            .entry((id.to_owned(), colour_id(Colour::from_code(part.color).unwrap()).unwrap()))
            .or_default() += 1;
    }
    lots
}

fn xml_lots(text: &str) -> Lots {
    assert!(text.starts_with("<INVENTORY>"));
    let document = roxmltree::Document::parse(text).unwrap();
    let lot = |item: roxmltree::Node| {
        let field = |name: &str| {
            item.children()
                .find(|child| child.has_tag_name(name))
                .unwrap()
                .text()
                .unwrap()
                .to_owned()
        };
        assert_eq!(field("ITEMTYPE"), "P");
        ((field("ITEMID"), field("COLOR").parse().unwrap()), field("MINQTY").parse().unwrap())
    };
    document.descendants().filter(|node| node.has_tag_name("ITEM")).map(lot).collect()
}

fn csv_lots(text: &str) -> Lots {
    let rows = text
        .strip_prefix("Part,Color,Quantity\r\n")
        .unwrap()
        .lines()
        .map(|row| row.split(',').collect::<Vec<_>>());
    rows.map(|row| ((row[0].to_owned(), row[1].parse().unwrap()), row[2].parse().unwrap()))
        .collect()
}

fn single(part: &str, colour: Colour) -> Piece {
    Piece::new(part, colour, Pose::IDENTITY, Bounds::new(Point::default(), Point::new(1, 1, 1)), 0)
}

#[test]
fn all_formats_hold_the_same_parts() {
    for subject in ["car --style pirate", "house --style fortress", "ship --style futuristic"] {
        let folder = Folder::new();
        folder.solus(&format!("build {subject} -o m.ldr -o m.mpd -o m.xml -o m.csv -o m.glb")).ok();
        let ldraw = folder.read("m.ldr");
        let for_bricklink = xml_lots(&folder.read("m.xml"));
        let for_rebrickable = csv_lots(&folder.read("m.csv"));
        assert_eq!(for_bricklink, ldraw_lots(&ldraw, |part| part.bricklink, Colour::bricklink));
        assert_eq!(
            for_rebrickable,
            ldraw_lots(&ldraw, |part| part.rebrickable, Colour::rebrickable)
        );
        assert_eq!(
            for_bricklink,
            ldraw_lots(
                &only_parts(&folder.read("m.mpd")),
                |part| part.bricklink,
                Colour::bricklink
            )
        );

        let steps: Vec<usize> = ldraw
            .strip_suffix("0 STEP\r\n")
            .unwrap()
            .split("0 STEP\r\n")
            .map(|step| parts_of(step).len())
            .collect();
        assert!(steps.iter().all(|parts| (1..=8).contains(parts)), "{steps:?}");
        let nodes = glb_json(&bytes(&folder, "m.glb"))["nodes"].as_array().unwrap().clone();
        assert_eq!(
            nodes.iter().filter(|node| node.get("mesh").is_some()).count(),
            steps.iter().sum::<usize>()
        );
    }
}

#[test]
fn an_mpd_has_a_submodel_for_each_group() {
    let folder = Folder::new();
    folder.solus("build car -o car.mpd").ok();
    let text = folder.read("car.mpd");
    assert!(text.starts_with("0 FILE car.mpd\r\n0 car\r\n"));
    let files: Vec<&str> =
        text.lines().filter_map(|line| line.strip_prefix("0 FILE ")).skip(1).collect();
    let used: Vec<&str> = text
        .lines()
        .filter_map(|line| line.strip_prefix("1 16 0 0 0 1 0 0 0 1 0 0 0 1 "))
        .collect();
    assert_eq!(files, used);
    assert!(
        files.contains(&"car-axle_front.ldr")
            && files.iter().collect::<BTreeSet<_>>().len() == files.len()
    );
}

#[test]
fn every_catalogue_part_and_current_colour_goes_through_every_exporter() {
    let colours: Vec<Colour> = Colour::all().filter(|colour| colour.is_current()).collect();
    // The halves of an assembly are only ever ordered.
    let halves = Vec::from_iter(Part::all().flat_map(|(_, part)| &part.components).map(|it| it.0));
    let is_only_ordered = |number, part: &Part| halves.contains(&number) && part.outline.is_empty();
    let named =
        Part::all().filter(|&(number, it)| it.name.is_some() && !is_only_ordered(number, it));
    let pieces =
        named.zip(colours.iter().cycle()).map(|((number, _), &colour)| single(number, colour));
    let build = Build::new("all", vec![], pieces.collect());
    let geometry = Geometry::simple();
    assert!(build.pieces.len() > colours.len());
    assert_eq!(geometry.missing(&build), BTreeSet::new());
    assert_eq!(xml_lots(&solus_export::bricklink(&build).unwrap()).len(), build.pieces.len());
    assert_eq!(csv_lots(&solus_export::rebrickable(&build).unwrap()).len(), build.pieces.len());
    assert_eq!(
        glb_json(&solus_export::glb(&build, &geometry))["meshes"].as_array().unwrap().len(),
        build.pieces.len()
    );
    assert_eq!(
        solus_export::html(&build, &geometry, &Page::default()).matches("<img ").count(),
        build.pieces.len()
    );
}

#[test]
fn shops_get_their_own_numbers_and_assemblies_come_apart() {
    let grey = Colour::default();
    let build = Build::new(
        "few",
        vec![],
        ["3040b", "6141", "4624c01"].map(|part| single(part, grey)).to_vec(),
    );
    let lots =
        |rows: [(&str, u32); 4]| rows.map(|(part, colour)| ((part.to_owned(), colour), 1)).into();
    assert_eq!(
        xml_lots(&solus_export::bricklink(&build).unwrap()),
        lots([("3040", 86), ("4073", 86), ("4624", 86), ("3641", 11)])
    );
    assert_eq!(
        csv_lots(&solus_export::rebrickable(&build).unwrap()),
        lots([("3040b", 71), ("6141", 71), ("4624", 71), ("3641", 0)])
    );

    let odd = Build::new("odd", vec![], vec![single("3005", Colour::named("magnet").unwrap())]);
    assert!(solus_export::bricklink(&odd).unwrap_err().message.contains("magnet"));
}

/// An F that reads from the right side, where +x runs rightward: a stem at the rear, a long arm at
/// the top and a short one in the middle, on a base.
const LETTER: &str = "toFill(0..9, 10..12, 0..3). toFill(2..3, 13..27, 1..2). toFill(4..8, 25..27, 1..2). toFill(4..5, 19..21, 1..2).";

#[test]
fn a_letter_is_upright_unmirrored_and_to_scale_in_every_format() {
    let folder = Folder::new();
    folder.write("f.lp", LETTER).solus("realize f.lp --color red --view right --size 300x220 -o f.png -o f.obj -o f.glb -o f.ldr").ok();
    // What is in the top fifth reaches further forward than what is just above the base.
    let reads_as_f = |points: &Points| {
        let [low, high] = extent(points);
        let band = |from: f32, to: f32| {
            let within = points
                .iter()
                .filter(|point| (from..=to).contains(&((point[1] - low[1]) / (high[1] - low[1]))));
            within.map(|point| (point[0] - low[0]) / (high[0] - low[0])).fold(0.0, f32::max)
        };
        band(0.8, 1.0) > band(0.3, 0.44) + 0.15
    };
    let mesh = obj_points(&folder.read("f.obj"));
    assert!(reads_as_f(&mesh));
    let [low, high] =
        extent(&mesh).map(|corner| corner.map(|metres| (metres * 10_000.0).round() as i32));
    assert_eq!((low, high), ([-400, 0, -160], [400, 18 * 32 + 16, 160]));

    let document = glb_json(&bytes(&folder, "f.glb"));
    let places = document["nodes"]
        .as_array()
        .unwrap()
        .iter()
        .filter_map(|node| serde_json::from_value(node["translation"].clone()).ok());
    let places: Points = places.collect();
    let top = |points: &Points| {
        *points.iter().max_by(|a, b| (a[1], a[0]).partial_cmp(&(b[1], b[0])).unwrap()).unwrap()
    };
    assert!(top(&places)[0] > 0.0 && (top(&places)[1] - 18.0 * 0.0032).abs() < 1e-5);
    let parts: Points = parts_of(&folder.read("f.ldr"))
        .iter()
        .map(|part| [part.pos.x, -part.pos.y, -part.pos.z])
        .collect();
    assert!(top(&parts)[0] > 100.0 && top(&parts)[1] == 28.0 * 8.0 && top(&parts)[2] > 0.0);

    let rows = pixels(&folder, "f.png");
    let red = (0..).zip(&rows).flat_map(|(y, row)| {
        (0..)
            .zip(row)
            .filter(|(_, p)| p[1] < p[0] / 2)
            .map(move |(x, _)| [x as f32, -y as f32, 0.0])
    });
    assert!((rows[0].len(), rows.len()) == (300, 220) && reads_as_f(&red.collect()));
}

#[test]
fn each_library_entry_keeps_to_its_box_in_every_heading() {
    let listings = solus_sketcher::catalogue().unwrap();
    let groups = (0..).zip(&listings).map(|(number, listing)| {
        let name = &listing.name;
        let side = ["front", "right", "rear", "left"][number % 4];
        format!("legoGroup({name}, piece({name}), root). facing({name}, {side}). constraint(relativePos({},0,0), {name}, dot).\n", 20 + 20 * number)
    });
    let folder = Folder::new();
    folder.write(
        "all.lp",
        "anchor(dot). legoGroup(dot, volume(solid), root). size(dot, (x;y;z), 1).".to_owned()
            + &groups.collect::<String>(),
    );
    let sketch = &folder.sketches("sketch all.lp -n 1")[0];
    for (number, group) in sketch.groups.iter().enumerate() {
        let solus_bricks::Kind::Piece { entry, facing } = &group.kind else { continue };
        let build = Build::new("one", vec![], sketch.library[entry].pieces(group, *facing, number));
        assert!(build.pieces.iter().all(|piece| piece.colour.bricklink().is_some()), "{entry}");
        assert_eq!(Geometry::simple().missing(&build), BTreeSet::new());
        let [low, high] =
            extent(&obj_points(&solus_export::obj(&build, &Geometry::simple(), "m").mesh));
        let room = [
            group.size.x as f32 * 0.008,
            group.size.y as f32 * 0.0032 + 0.0016,
            group.size.z as f32 * 0.008,
        ];
        assert!(
            (0..3).all(|axis| high[axis] - low[axis] <= room[axis] + 0.0005),
            "{entry}: {low:?} to {high:?}"
        );
    }
}

const BRICK: &str = "toFill(0,0..2,0).";
/// Nothing like a brick, so that it shows which geometry was used.
const LIBRARY: [(&str, &str); 2] = [
    (
        "LDraw/PARTS/3005.DAT",
        "0 Odd\r\n0 BFC CERTIFY CCW\r\n1 16 0 0 0 250 0 0 0 1 0 0 0 1 S\\Flat.dat\r\n",
    ),
    ("LDraw/PARTS/s/flat.dat", "0 Flat\n4 16 -1 0 -10 1 0 -10 1 24 10 -1 24 10\n"),
];

#[test]
fn ldrawdir_gives_the_real_parts_from_a_folder_or_a_zip() {
    let folder = Folder::new();
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in LIBRARY {
        folder.write(name, text);
        archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    folder.write("ldraw.zip", archive.finish().unwrap().into_inner()).write("brick.lp", BRICK);
    folder.write("endless/parts/3005.dat", "1 16 0 0 0 1 0 0 0 1 0 0 0 1 3005.dat\n".repeat(9));
    let width_with = |library: &str| {
        let run = folder
            .command("realize brick.lp -o brick.obj")
            .env("LDRAWDIR", library)
            .output()
            .unwrap();
        let text = if run.status.success() {
            folder.read("brick.obj")
        } else {
            return Err(String::from_utf8(run.stderr).unwrap());
        };
        let [low, high] = extent(&obj_points(&text));
        Ok((((high[0] - low[0]) * 1000.0).round(), text.contains("LDraw.org")))
    };
    assert_eq!(
        [width_with("LDraw"), width_with("ldraw.zip"), width_with("")],
        [Ok((200.0, true)), Ok((200.0, true)), Ok((8.0, false))]
    );
    assert_eq!(width_with("endless").unwrap().0, 8.0);
    assert!(width_with("brick.lp").unwrap_err().contains("LDRAWDIR"));
}

#[test]
fn a_part_of_ones_own_is_drawn_by_its_outline_or_else_as_its_box() {
    let folder = Folder::new();
    let model = "anchor(a). legoGroup(a, piece(odd), root). pieceSize(odd, 2, 5, 2). piecePart(odd, \"99999\", at(20,0,20), right, main).";
    folder
        .write("boxed.lp", model)
        .write("drawn.lp", format!("{model} partOutline(\"99999\", box(-5,5,-10,0,-5,5))."));
    folder.solus("build boxed.lp -o boxed.obj").fails(0, &["no shape", "99999"]);
    folder.pipe(&folder.solus("sketch drawn.lp").ok(), "realize - -o drawn.obj").ok();
    assert_eq!(
        ["boxed.obj", "drawn.obj"].map(|name| extent(&obj_points(&folder.read(name)))[1]),
        [[0.008, 0.016, 0.008], [0.002, 0.004, 0.002]]
    );
    folder
        .write("bad.lp", format!("{model}\npartOutline(\"99999\", ball(3))."))
        .solus("sketch bad.lp")
        .fails(2, &["bad.lp:2", "ball(3)"]);
}

#[test]
fn glass_shows_what_is_behind_it() {
    let behind = |colour: &str| {
        let folder = Folder::new();
        let model = "anchor(back). legoGroup((back; pane), volume(solid), root). size((back; pane), (x;y;z), 3).
                     constraint(relativePos(4,0,0), pane, back). color(pane, trans_clear).";
        folder
            .write("m.lp", format!("{model} color(back, {colour})."))
            .solus("build m.lp --view front --size 60x60 -o m.png")
            .ok();
        pixels(&folder, "m.png")[32][27]
    };
    let red = behind("red");
    let blue = behind("blue");
    assert!(red[0] > red[2] + 20 && blue[2] > blue[0] + 20 && red[2] > 60, "{red:?} {blue:?}");
}

#[test]
fn pictures_are_the_same_on_any_number_of_threads() {
    let folder = Folder::new();
    folder.solus("build car --size 320x240 --threads 1 -o 1.png").ok();
    folder.solus("build car --size 320x240 --threads 3 -o 3.png").ok();
    assert!(bytes(&folder, "1.png") == bytes(&folder, "3.png"));
}

#[test]
fn a_sketch_is_labelled_and_a_sheet_shows_different_designs() {
    let folder = Folder::new();
    folder.solus("sketch car --size 600x400 -o one.png").ok();
    let has_ink = |row: &Vec<[u8; 3]>| row[..90].iter().any(|pixel| pixel[0] < 100);
    assert!(pixels(&folder, "one.png").iter().filter(|row| has_ink(row)).count() > 40);

    folder.solus("sketch house -n 4 --size 240x180 -o sheet.png").ok();
    let rows = pixels(&folder, "sheet.png");
    let tile = |at: usize| {
        rows[at / 2 * rows.len() / 2..][..90]
            .iter()
            .map(|row| row[at % 2 * 120..][..120].to_vec())
            .collect::<Vec<_>>()
    };
    assert_eq!((0..4).map(tile).collect::<BTreeSet<_>>().len(), 4);
    folder.solus("sketch house --all -o all.png").fails(2, &["at most 100"]);
}
