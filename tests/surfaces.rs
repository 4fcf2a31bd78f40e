//! Patterns: what they do to the bricks, how they lie over each other, and how they are stored.

use crate::common::Folder;
use rayon::prelude::*;
use solus::{Blueprint, Built, Options};
use solus_bricks::{Bounds, Part, Piece, Point, Sketch};
use std::collections::BTreeSet;

/// Tan walls with a window and a doorway, on a lawn. The walls start at (2, 2, 2).
const YARD: &str = "
    anchor(lawn). legoGroup(lawn, volume(solid), root). size(lawn, x, 14; lawn, y, 2; lawn, z, 16).
    node(home, root). color(home, tan). color(lawn, green).
    legoGroup(walls, volume(hollow(1)), home). size(walls, x, 10; walls, y, 24; walls, z, 12).
    constraint(relativePos(2,2,2), walls, lawn).
    legoGroup(pane, piece(window_wide), root). constraint((insetIn(front); relativePos(any,6,2)), pane, walls).
    legoGroup(way, volume(opening), root). size(way, x, 1; way, y, 15; way, z, 3).
    constraint((insetIn(front); relativePos(any,0,7)), way, walls).";

fn sketch(model: &str, style: &str) -> Sketch {
    let folder = Folder::new();
    folder.write("m.lp", model).write("s.lp", format!("forAnyModel. {style}"));
    folder.sketches("sketch m.lp --style s.lp -n 1").remove(0)
}

fn built(sketch: &Sketch) -> Built {
    let mut options = Options::default();
    options.effort = 1;
    Blueprint::of_sketch(sketch).unwrap().build(&options).unwrap()
}

fn yard(facts: &str, style: &str) -> Built {
    let built = built(&sketch(&format!("{YARD} {facts}"), style));
    assert_eq!(built.report.components, 1);
    built
}

fn piece_at(built: &Built, [x, y, z]: [i32; 3]) -> Option<&Piece> {
    built.build.pieces.iter().find(|piece| piece.bounds.contains(Point::new(x, y, z)))
}

fn colour_at(built: &Built, cell: [i32; 3]) -> &'static str {
    piece_at(built, cell).unwrap().colour.name()
}

fn name_of(piece: &Piece) -> &'static str {
    Part::find(&piece.part).unwrap().name.unwrap()
}

#[test]
fn stripes_run_level_through_windows_and_lintels() {
    let built = yard("surface(walls, stripes(red, white, 4)).", "");
    let of_walls = built.build.pieces.iter().filter(|it| built.build.groups[it.group] == "walls");
    for (piece, y) in
        of_walls.flat_map(|it| (it.bounds.low.y..it.bounds.high.y).map(move |y| (it, y)))
    {
        assert_eq!(piece.colour.name(), ["red", "white"][(y as usize - 2) / 4 % 2], "{y}");
    }
}

#[test]
fn only_the_parts_of_a_roof_that_lack_its_stripe_get_another_colour() {
    let roof =
        "anchor(top). legoGroup(top, volume(gableRoof(x)), root). size(top, x, 8; top, z, 10).
                surface(top, stripes(dark_red, white, 3)).";
    let built = built(&sketch(roof, ""));
    assert_eq!(
        [[3, 0, 0], [3, 3, 1], [3, 6, 2]].map(|it| colour_at(&built, it)),
        ["dark_red", "white", "dark_red"]
    );
    // Rebrickable has no dark red ridge four studs long.
    assert!(colour_at(&built, [3, 12, 4]) != "dark_red" && built.notes.len() == 1);
}

#[test]
fn corner_stones_alternate_and_mottling_is_a_share() {
    let quoins = yard("surface(walls, quoins(black)).", "");
    let course = |y| [[2, y, 2], [3, y, 2], [2, y, 3], [4, y, 2]].map(|it| colour_at(&quoins, it));
    assert_eq!(course(2), ["black", "black", "tan", "tan"]);
    assert_eq!(course(5), ["black", "tan", "black", "tan"]);

    let mottled = yard("surface(walls, mottled(white, black)).", "");
    let cells = |name| {
        let pieces = mottled.build.pieces.iter().filter(|it| it.colour.name() == name);
        pieces.map(|piece| piece.bounds.volume()).sum::<u64>()
    };
    assert!((2..9).contains(&(cells("white") / cells("black"))) && cells("tan") == 0);
}

#[test]
fn embossed_bricks_face_outward_and_only_in_colours_that_they_are_made_in() {
    let masonry = yard("surface(walls, masonry).", "");
    let embossed =
        Vec::from_iter(masonry.build.pieces.iter().filter(|it| name_of(it).contains("Embossed")));
    assert!(embossed.iter().map(|piece| piece.bounds.volume()).sum::<u64>() > 600);
    for piece in embossed {
        // The stones are on the part's -Z side. The middle of the walls is at (140, -160) in LDraw.
        let distance = |[x, _, z]: [f64; 3]| (x - 140.0).hypot(z + 160.0);
        assert!(distance(piece.pose.apply([0.0, 0.0, -10.0])) > distance(piece.pose.origin));
    }
    let has =
        |facts, word| yard(facts, "").build.pieces.iter().any(|it| name_of(it).contains(word));
    assert!(has("surface(walls, logs).", "Log") && has("surface(walls, timbered).", "Round"));
    assert!(!has("surface(walls, masonry). color(walls, yellow).", "Embossed"));
}

#[test]
fn wear_and_tiles_spare_what_something_stands_on() {
    let lamp =
        "legoGroup(lamp, piece(lantern), root). constraint(relativePos(0,24,5), lamp, walls).";
    let worn = yard(&format!("{lamp} surface(walls, ragged(12)). surface(root, tiled)."), "");
    let top =
        |[x, z]: [i32; 2]| (0..26).rev().find(|&y| piece_at(&worn, [x, y, z]).is_some()).unwrap();
    let tops = BTreeSet::from_iter((2..12).flat_map(|along| [[along, 2], [along, 13]]).map(top));
    assert!(tops.len() > 1 && tops.iter().all(|&y| y >= 12), "{tops:?}");
    assert_eq!(top([2, 7]), 25);
    let is_tile = |cell| name_of(piece_at(&worn, cell).unwrap()).starts_with("Tile");
    assert!(is_tile([0, 1, 0]) && is_tile([5, top([5, 2]), 2]));
    assert!(!is_tile([2, 25, 7]) && !is_tile([2, 1, 7]));
}

#[test]
fn a_floor_that_is_shut_in_gets_no_tiles() {
    let closed =
        "anchor(lawn). legoGroup(lawn, volume(solid), root). size(lawn, (x;z), 8; lawn, y, 3).
        legoGroup(walls, volume(hollow(1)), root). size(walls, (x;z), 6; walls, y, 6).
        legoGroup(top, volume(hipRoof), root). size(top, (x;z), 6). surface(root, tiled).
        constraint((onTopOf; centered(x;z)), walls, lawn; (onTopOf; centered(x;z)), top, walls).";
    let built = built(&sketch(closed, ""));
    let is_tile = |cell| name_of(piece_at(&built, cell).unwrap()).starts_with("Tile");
    assert!(is_tile([0, 2, 0]) && !is_tile([3, 2, 3]));
}

#[test]
fn patterns_lie_over_each_other_in_the_order_of_the_cascade() {
    let colour = |facts, style| colour_at(&yard(facts, style), [2, 3, 6]);
    let model = "surface(walls, paint(red, all)). surface(home, paint(blue, all)).";
    assert_eq!(colour(model, ""), "red");
    let style = "styleSurface(walls, paint(white, all)). styleSurface(volume, paint(black, all)).";
    assert_eq!(colour(model, style), "white");
    assert_eq!(colour(model, "styleSurface(hollow, masonry)."), "red");
    assert_eq!(colour(model, "styleSurface(hollow, plain)."), "tan");
    assert_eq!(colour(model, "styleColor(hollow, yellow)."), "yellow");
    assert_eq!(colour("pinColor(home).", style), "tan");
}

#[test]
fn a_pattern_adds_no_sketch_and_a_plug_in_can_read_it() {
    let folder = Folder::new();
    let model = format!("{YARD} color(lawn, lime).");
    folder.write("m.lp", model + "1 { rough; smooth } 1. surface(walls, masonry) :- rough. surface(walls, logs) :- smooth.");
    folder.write("s.lp", "styleSurface(volume, (mottled; quoins)).");
    folder.write("p.lp", ":- groupSurface(walls, masonry).");
    assert_eq!(folder.solus("sketch m.lp --style s.lp --count").ok(), "2\n");
    let listed = folder.solus("sketch m.lp --with p.lp --all").ok();
    assert!(listed.contains("logs") && !listed.contains("masonry"));
}

#[test]
fn a_file_can_add_a_pattern_or_hide_a_bundled_one() {
    let own = "patternStep(dado(C), paint(C, bottom(3))) :- usesPattern(dado(C)).
               patternStep(masonry, dado(blue)).";
    let built = yard("surface(walls, masonry).", &format!("{own} styleSurface(walls, masonry)."));
    assert_eq!([[2, 2, 6], [2, 5, 6]].map(|cell| colour_at(&built, cell)), ["blue", "tan"]);
    assert!(
        name_of(piece_at(&built, [2, 5, 6]).unwrap()).contains("Embossed"),
        "the model's is its own"
    );
}

#[test]
fn a_stored_sketch_carries_its_patterns_and_the_lowest_version_that_holds_it() {
    let folder = Folder::new();
    folder
        .write("bare.lp", YARD)
        .write("m.lp", format!("{YARD} patternStep(mine, timbered). surface(walls, mine)."));
    let [bare, dressed] = ["bare", "m"].map(|it| folder.solus(&format!("sketch {it}.lp")).ok());
    assert!(bare.contains("\"version\": 1") && dressed.contains("\"version\": 2"));
    assert_eq!(Folder::new().pipe(&dressed, "realize -").ok(), folder.solus("build m.lp").ok());
    folder.solus("sketch m.lp -o facts.lp").ok();
    let facts = folder.read("facts.lp");
    assert!(
        facts.contains("version 2")
            && facts.contains("groupSurface(walls,mine). surfaceStep(walls,1,paint(")
    );
    let damaged = dressed.replace("emboss(round", "emboss(rund");
    folder.pipe(&damaged, "realize -").fails(2, &["emboss(rund", "`round`"]);
}

#[test]
fn mistakes_name_their_line_and_their_cause() {
    let folder = Folder::new();
    for (facts, words) in [
        ("surface(walls, masonery).", "did you mean `masonry`"),
        ("surface(walls, stripes(red, white)).", "`stripes(A,B,Plates)`"),
        ("surface(walls, stripes(red, white, 0)).", "`stripes(A,B,Plates)`"),
        ("surface(walls, stripes(red, whit, 3)).", "did you mean `white`?"),
        ("surface(wals, logs).", "`walls`"),
        ("surface(pane, logs).", "only a volume"),
        ("patternStep(mine, paint(red, rows(0,1))).", "`rows(From, Count, Period)`"),
        ("patternStep(mine, wear(5, 1, all)).", "the least depth"),
        ("patternStep(mine, mine).", "holds itself"),
        ("stylePalette(walls, (red, bleu)).", "unknown colour `bleu`"),
    ] {
        folder.write("m.lp", format!("{facts}\n{YARD}"));
        folder.solus("check m.lp").fails(2, &["m.lp:1", words]);
    }
}

#[test]
fn a_helper_of_the_same_name_keeps_its_meaning() {
    let helpers =
        "surface(walls, red). usesPattern(walls). pinColor(walls). patternStep(walls, red).
        color(G, C) :- surface(G, C), usesPattern(G), pinColor(G), patternStep(G, C).";
    let sketch = sketch(&format!("{YARD} {helpers}"), "styleColor(lawn, blue).");
    let walls = sketch.groups.iter().find(|group| group.name == "walls").unwrap();
    assert!(walls.colour.name() == "red" && walls.surface.is_empty());
}

/// Thin walls with no floor, lintels and overhangs, in patterns that cut across their bond.
#[test]
fn no_pattern_costs_a_build_its_wholeness_its_standing_or_its_box() {
    const PATTERNS: [&str; 9] = [
        "paint(red, columns(0,1,2))",
        "paint(blue, diagonals(2))",
        "mottled(white, black, red)",
        "masonry",
        "emboss(round, all)",
        "timbered",
        "ragged(30)",
        "tiled",
        "cap(cone, rim)",
    ];
    const TOPS: [&str; 5] = ["solid", "hipRoof", "gableRoof(x)", "battlements", "corbelled"];
    (0..24).into_par_iter().for_each(|seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let [x, z] = [(); 2].map(|()| random.i32(5..12));
        let [y, lintel] = [random.i32(10..22), random.i32(2..7)];
        let top = random.choice(TOPS).unwrap();
        let out = if top == "battlements" { 0 } else { random.i32(0..2) | i32::from(top == "corbelled") };
        let height = if top.contains("Roof") { "" } else { "size(top, y, 5)." };
        let mut model = format!(
            "anchor(walls). legoGroup(walls, volume(hollow(1)), root). size(walls,x,{x}; walls,y,{y}; walls,z,{z}).
             legoGroup(way, volume(opening), root). size(way,x,1; way,y,{y}-{lintel}; way,z,{z}-3).
             constraint((insetIn(front); relativePos(any,0,1)), way, walls).
             legoGroup(top, volume({top}), root). {height}
             constraint((onTopOf; relativePos(-{out},any,-{out}); relativeSize(2*{out},any,2*{out})), top, walls)."
        );
        for _ in 0..3 {
            model += &format!("surface(root, {}).", random.choice(PATTERNS).unwrap());
        }
        let mut sketch = sketch(&model, "");
        let dressed = built(&sketch);
        sketch.groups.iter_mut().for_each(|group| group.surface.clear());
        let bare = built(&sketch);

        let stands = |built: &Built| built.report.forces.as_ref().unwrap().stands() == Some(true);
        assert!(dressed.report.components <= bare.report.components, "{model}");
        assert!(stands(&dressed) || !stands(&bare), "{model}");
        assert!(dressed.notes.iter().all(|note| !note.message.contains("left off")), "{model}");
        let cells = |built: &Built| {
            BTreeSet::from_iter(built.build.pieces.iter().map(|it| it.bounds).flat_map(Bounds::cells))
        };
        assert!(cells(&dressed).is_subset(&cells(&bare)), "{model}");
        for (part, colour, _) in dressed.build.inventory().lots() {
            assert!(Part::find(part).unwrap().is_made_in(colour), "{colour} {part}: {model}");
        }
    });
}

#[test]
fn an_older_files_own_idle_fact_is_only_noted() {
    let model = "anchor(b). legoGroup(b, volume(solid), root). size(b, (x; y; z), 2).
        surface(b, 24). surface(moon, dusty).";
    let run = Folder::new().write("old.lp", model).solus("sketch old.lp --count");
    assert_eq!(run.err.matches("note: nothing reads `surface(").count(), 2, "{}", run.err);
    assert_eq!(run.ok(), "1\n");
}
