//! Arithmetic, attributes and guards.

use crate::support::*;
use solus_rules::{Grammar, RuleFile, Settings};

/// The value of an expression on a shape of 12 by 8 by 5, read from how far it lifts a box.
fn value(expression: &str) -> f64 {
    let rules =
        format!("attr a = 3; attr b2 = a * 2; L -> extrude(5) translate(0, 0, {expression} u) A");
    boxes(&mesh(&on_lot(&rules)), "A")[0][2]
}

#[test]
fn expressions_have_their_usual_values() {
    for (expression, expected) in [
        ("1 + 2 * 3 - 4 / 8", 6.5),
        ("(1 + 2) * -3", -9.0),
        ("10 - 3 - 2 + 24 / 4 / 2", 8.0),
        ("7 % 3 + -1 % 3 * 10", 21.0),
        (".5 + 2. + 1e1 + 25E-2", 12.75),
        ("b2 - a", 3.0),
        ("min(4, 2, 3) + max(-1, -5)", 1.0),
        ("round(2.5) * 100 + floor(-0.5) * 10 + ceil(1.2)", 292.0),
        ("abs(-2) + sqrt(16) + sin(30) + cos(60)", 7.0),
        ("(1 < 2) + (2 <= 2) + (2 > 2) + (2 >= 3) + (1 != 2)", 3.0),
        ("1 || 0 && 0", 1.0),
        ("!0 + !5 + true + false", 2.0),
        ("0 && 1 / 0", 0.0),
        ("3 * plate == brick", 1.0),
        ("floor(0.3 / 0.1)", 3.0),
        (r#"("a" == "a") + ("a" == "b")"#, 1.0),
        ("self.width * 100 + self.depth * 10 + self.height", 1285.0),
        ("self.x * 100 + self.y * 10 + self.z", 640.0),
        ("2 /* a comment */ + // another\n 2", 4.0),
    ] {
        assert!(is_near(&[value(expression)], &[expected]), "{expression}: {}", value(expression));
    }
}

#[test]
fn a_shape_knows_its_place_among_its_siblings() {
    let mesh = mesh(&on_lot("L -> uniform_split(3) {P}; P -> extrude(self.count + self.index) A"));
    assert_near(&Vec::from_iter(boxes(&mesh, "A").iter().map(|it| it[5])), &[3.0, 4.0, 5.0]);
}

#[test]
fn every_guard_that_holds_applies_and_else_takes_the_rest() {
    let mesh = mesh(&on_lot(
        "P : else -> C; P : self.width > 2 -> A; P : self.width > 5 -> B; P -> D;
        L -> split(2u, 4u, 6u) {P}",
    ));
    let starts = |handle| Vec::from_iter(boxes(&mesh, handle).iter().map(|it| it[0] as i32));
    assert_eq!(["A", "B", "C", "D"].map(starts), [vec![2, 6], vec![6], vec![0], vec![0, 2, 6]]);
}

#[test]
fn a_guard_ends_a_recursion() {
    let mesh = mesh(&on_lot("L : self.width > 2 -> uniform_split(2) {L}; L : else -> A"));
    assert_eq!(boxes(&mesh, "A").len(), 8);
    assert_near(&[volume(&triangles(&mesh))], &[96.0]);
}

#[test]
fn settings_replace_attributes() {
    let rules =
        r#"attr h = 2; attr twice = 2 * h; attr paint = "red"; L -> extrude(twice) color(paint) A"#;
    let file = RuleFile::new("t", on_lot(rules));
    assert_eq!(Grammar::attributes(&file), ["h", "twice", "paint"]);
    let mut settings = Settings::default();
    settings.attributes = vec![("h".into(), "3.5".into()), ("paint".into(), "blue".into())];
    let mesh = Grammar::load(&file, &settings).unwrap().derive(1).unwrap().mesh().unwrap();
    assert_eq!((boxes(&mesh, "A")[0][5], &mesh.surfaces[0].material.name[..]), (7.0, "blue"));
    settings.attributes = vec![("twise".into(), "1".into())];
    let error = Grammar::load(&file, &settings).err().unwrap().to_string();
    assert!(error.contains("did you mean `twice`"), "{error}");
}
