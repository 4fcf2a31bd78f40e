//! Mistakes, limits and encodings.

use crate::support::*;
use solus_rules::Error;
use std::time::Instant;

/// A second line with a mistake at `@`, a part of the message, and a part of the hint.
#[rustfmt::skip]
const MISTAKES: &[(&str, &str, &str)] = &[
    ("L -> extrude(3) {@Wal};", "no rule says what `Wal` is", "did you mean `Wall`"),
    ("L -> {@Chimney};", "no rule says what `Chimney` is", "`Nil`"),
    ("L -> subdiv(@60, 30) {Wall};", "add up to 90, not 100", "`u`"),
    ("L -> split(@self.width, 30) {Wall};", "add up to 34, not 100", "`u`"),
    ("L -> [@0.5] Wall, [0.2] Nil;", "add up to 0.7, not 1", "Nil"),
    ("L -> [@self.width] Wall, [0.2] Nil;", "add up to 4.2, not 1", "Nil"),
    ("L -> [@1.5] Wall, [-0.5] Nil;", "-0.5 is negative", ""),
    ("@L -> [0.5] Wall, Nil;", "no probability", "two rules"),
    ("L -> @extrud(3) {Wall};", "unknown operation", "`extrude`"),
    ("L -> @extrude(3, 4) {Wall};", "wrong number of arguments", "extrude(height)"),
    ("L -> @extrude(3);", "makes nothing", "fill()"),
    ("L -> @subdiv(50, 50) {Wall | Wall | Wall};", "makes 2 parts, but 3 handles", ""),
    ("L -> @comp(4) {Wall};", "a handle for the top", "{Top | Side}"),
    ("L -> comp(@2) {Wall | Wall};", "must be at least 3", "comp(sides)"),
    ("L -> @insert_cone(1, 1, 8) {Wall};", "no top", ""),
    ("L -> @lot_split(2, 2, 50, 50, 100) {Wall};", "need 4 percentages", "lot_split"),
    ("L -> @rotate(1, 2) {Wall};", "one angle or three", "rotate(degrees)"),
    ("L -> rotate(@45u) {Wall};", "takes no `u`", "rotate(degrees)"),
    ("L -> add_material(\"m\", @255, 0, 0) {Wall};", "at most 1", "red, green, blue"),
    ("L -> color(@3) {Wall};", "text in quotes", "color("),
    ("L -> color(pick(\"red\", @\"blu\")) {Wall};", "unknown colour", "`blue`"),
    ("L -> insert(@\"spiek.obj\");", "there is no file", "`spike.obj`"),
    ("L -> insert(@\"gone.rule\");", "there is no file", "relative"),
    ("L -> insert(@\"green.png\");", "cannot insert", ".obj"),
    ("L -> insert(@\"door\");", "unknown library entry", "solus list parts"),
    ("L -> insert(@\"main.rule\");", "cycle", "its own handle"),
    ("L -> add_texture(\"t\", @\"spike.obj\", 1, 1) {Wall};", "as a texture", "PNG or JPEG"),
    ("L -> extrude(@height) {Wall};", "unknown attribute", "self.height"),
    ("L -> extrude(self.@size) {Wall};", "one of width", ""),
    ("L -> extrude(@rnd(1, 2)) {Wall};", "unknown function", "`rand`"),
    ("L -> extrude(1 @/ (self.width - 4)) {Wall};", "no value", "divides by zero"),
    ("L -> extrude(1 @% 0) {Wall};", "no value", "divides by zero"),
    ("L -> Wall; attr a = 0 @/ 0;", "no value", "divides by zero"),
    ("L : @sqrt(-self.width) > 0 -> Wall;", "no value", "root of a negative"),
    ("L -> [min(1, 1e200 @* 1e200)] Wall;", "no value", "too large"),
    ("L -> extrude(@rand(-1e308, 1e308)) {Wall};", "no value", "too large"),
    ("L -> extrude(@\"tall\") {Wall};", "not a number", ""),
    ("L -> extrude(@1e999) {Wall};", "too large", ""),
    ("L -> Wall@", "no end", "add `;`"),
    ("L -> color(@“red”) {Wall};", "curly quote", "straight"),
    ("L -> extrude(@−3) {Wall};", "dash", "hyphen"),
    ("L @? Wall;", "unexpected `?`", "arrow"),
    ("L -> Wall; @# note", "unexpected `#`", "//"),
    ("L -> Wall; @/* note", "no closing `*/`", ""),
    ("L -> color(@\"red) {Wall};", "no closing quote", ""),
    ("L -> Wall; @wall -> fill();", "expected a handle", "capital"),
    ("L -> @rect(0, 0, 1, 1) {Wall};", "from nothing", "Handle = rect"),
    ("L -> Wall; Wall = @rect(0, 0, 0, 1);", "no area", "x1, y1"),
    ("L -> Wall; attr a = 1; attr @a = 2;", "defined twice", ""),
    ("L -> Wall; attr a = @b; attr b = 2;", "defined above", ""),
    ("L -> Wall; attr a = @self.width;", "no `self`", ""),
    ("attr @attr = 1; attr b = 2; L -> extrude(b) Wall;", "keyword", "another name"),
];

#[test]
fn each_mistake_has_its_place_cause_and_hint() {
    let folder = Folder::new();
    for (line, cause, hint) in MISTAKES {
        let text = format!("L = rect(0, 0, 4, 4);\n{}\nWall -> fill();", line.replace('@', ""));
        let found = problems(folder.mesh(text));
        let [problem] = &found[..] else { panic!("{line}: {found:?}") };
        let place = problem.place.as_ref().unwrap();
        let column = line.chars().position(|letter| letter == '@').unwrap() + 1;
        assert!(place.file.ends_with("main.rule"), "{problem}");
        assert_eq!((place.line, place.column), (2, column), "{line}: {problem}");
        assert!(problem.message.contains(cause), "{line}: {problem}");
        assert!(problem.hint.as_deref().unwrap_or("").contains(hint), "{line}: {problem}");
    }
}

#[test]
fn all_mistakes_are_reported_even_in_branches_that_are_never_taken() {
    let found = problems(seeded("L = circ(0, 0, 1);\nL -> [1] Nil, [0] X;\nM -> split(1) {L};", 1));
    assert_eq!(Vec::from_iter(found.iter().map(|it| it.place.as_ref().unwrap().line)), [2, 3]);
    assert!(problems(seeded("", 1))[0].to_string().starts_with("test.rule: there is no lot"));
}

#[test]
fn a_rule_that_nothing_leads_to_gets_a_note() {
    let grammar = load("L = circ(0, 0, 1);\nL -> fill();\nM -> fill();").unwrap();
    assert_eq!(grammar.notes()[0].to_string(), "test.rule:3:1: no lot leads to `M`");
}

#[test]
fn a_mistake_in_an_inserted_file_is_placed_in_that_file() {
    let folder = Folder::new();
    folder.write("a.rule", "L = circ(0, 0, 1);\n\nL -> insert(\"main.rule\");");
    folder.write("b.obj", "v 0 0 0\nf 1 1 2");
    folder.write("c.obj", "mtllib c.mtl\nv 0 0 0\nf 1 1 1");
    folder.write("c.mtl", "newmtl m\nKd red");
    folder.write("d.obj", "v 0 0 0");
    for (name, expected) in [
        ("a.rule", "a.rule:3:13: these files insert each other in a cycle"),
        ("b.obj", "b.obj:2:7: there is no vertex 2"),
        ("c.obj", "c.mtl:2:4: expected 3 numbers"),
        ("d.obj", "d.obj: this OBJ file has no faces"),
    ] {
        let found = problems(folder.mesh(on_lot(&format!("L -> insert({name:?})"))));
        assert!(found.len() == 1 && found[0].to_string().contains(expected), "{found:?}");
    }
}

#[test]
fn runaway_rules_stop_at_a_limit() {
    for (rules, cause) in [
        ("L -> L", "1000 deep at `L`"),
        ("L -> fill() {L}", "1000 deep"),
        ("L -> L; L -> L", "1000 deep"),
        ("L -> [0.9] lot_split(1, 1) scale(2, 2, 1) {L}, [0.1] A", "1000 deep"),
        ("L -> lot_split(1, 1) {L}", "more than 4000000 shapes"),
        ("L -> uniform_split(1e18) A", "more than 4000000 shapes"),
        ("L -> lot_split(1e18, 1e18) A", "more than 4000000 shapes"),
        ("L -> scale(2, 2, 2) L", "beyond the limit"),
        ("L -> insert_parabolic_cone(1, 1, 10000, 10000)", "199999998 triangles"),
    ] {
        let start = Instant::now();
        let Err(Error::Limit(problem)) = seeded(&on_lot(rules), 1) else { panic!("{rules}") };
        assert!(problem.message.contains(cause), "{rules}: {problem}");
        assert!(problem.place.is_some() && problem.hint.is_some(), "{problem}");
        assert!(start.elapsed().as_secs() < 30, "{rules}");
    }
}

#[test]
fn files_that_multiply_each_other_stop_at_the_limit() {
    let folder = Folder::new();
    folder.write("0.rule", on_lot("L -> A"));
    let multiplying =
        |inner: u32| on_lot(&format!(r#"L -> uniform_split(60) insert("{inner}.rule")"#));
    (1..30).for_each(|level| _ = folder.write(&format!("{level}.rule"), multiplying(level - 1)));
    assert!(matches!(folder.mesh(multiplying(29)), Err(Error::Limit(_))));
}

#[test]
fn every_encoding_gives_the_same_model() {
    let folder = Folder::new();
    let saved = "Café = rect(0, 0, 4, 4); // 5 €\r\nCafé → extrude(2)\r\nfill();\r\n";
    let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let marked = format!("\u{feff}{saved}");
    for bytes in [
        saved.into(),
        saved.replace('\n', "").into(),
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(saved, u16::to_le_bytes),
        b"Caf\xe9 = rect(0, 0, 4, 4); // 5 \x80\r\nCaf\xe9 -> extrude(2)\r\nfill();".to_vec(),
    ] {
        assert_eq!(boxes(&folder.mesh(bytes).unwrap(), "Café"), [[0.0, 0.0, 0.0, 4.0, 4.0, 2.0]]);
    }
    assert_eq!(mesh(&marked).triangles(), 12, "text in memory may have a mark too");
    let curly = problems(folder.mesh(b"L = circ(0, 0, 1);\r\nL -> color(\x93red\x94) fill();"));
    assert!(curly[0].to_string().contains("main.rule:2:12: a curly quote"), "{curly:?}");
    assert!(problems(folder.mesh(png([0; 3])))[0].message.contains("not a text file"));
}
