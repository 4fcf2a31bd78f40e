//! What a problem underlines, how grave it is, and where else it points.

use crate::support::*;
use solus_bricks::{Place, Problem, Severity};

/// The text of a span, with its lines joined.
fn spanned(place: &Place) -> String {
    let mut lines = [std::slice::from_ref(&place.source), &place.further_source].concat();
    let last = lines.last_mut().unwrap();
    *last = last.chars().take(place.end_column - 1).collect();
    lines.join("\n").chars().skip(place.column - 1).collect()
}

/// The file's name and the text of the problem's place, and of each related one.
fn places(problem: &Problem) -> Vec<String> {
    let related = problem.related.iter().map(|related| &related.place);
    let shown = |place: &Place| {
        let file = std::path::Path::new(&place.file).file_name().unwrap().display();
        format!("{file}:{} {}", place.line, spanned(place))
    };
    problem.place.as_deref().into_iter().chain(related).map(shown).collect()
}

#[test]
fn a_mistake_spans_the_token_the_call_or_the_expression_at_fault() {
    for marked in [
        "L -> {«Écurie»};",
        "L -> «extrud»(3) A;",
        "L -> «extrude(3,\n 4)» A;",
        "L -> subdiv(«60, 2u, 30») A;",
        "L -> [«0.5] A, [0.2»] B;",
        "L -> rotate(«45 u») A;",
        "L -> comp(«min(2, 7)») {A | B};",
        "L -> extrude(«abs(1, 2)») A;",
        "L -> extrude(1 «/ (self.width - 12)») A;",
        "L -> extrude(«sqrt(-self.width)» + 1) A;",
        "L -> color(«\"réd\"») A;",
        "L -> color(«“»red”) A;",
        "L -> extrude(«1.5e999») A;",
        "L -> «→» B;",
    ] {
        let found = problems(seeded(
            &format!("{}\n{}", on_lot("M -> A"), marked.replace(['«', '»'], "")),
            1,
        ));
        let expected = marked.split(['«', '»']).nth(1).unwrap();
        assert_eq!(found.len(), 1, "{marked}: {found:?}");
        assert_eq!(found[0].severity, Severity::Error);
        assert_eq!(spanned(found[0].place.as_ref().unwrap()), expected, "{}", found[0]);
    }
}

#[test]
fn a_misplaced_attribute_points_to_its_definition() {
    let first = |text: &str| places(&problems(seeded(&on_lot(&format!("L -> A; {text}")), 1))[0]);
    assert_eq!(first("attr a = 1;\nattr a = 2"), ["test.rule:2 a", "test.rule:1 a"]);
    assert_eq!(first("attr a = b;\nattr b = 2"), ["test.rule:1 b", "test.rule:2 b"]);
    assert_eq!(first("attr a = abs(self.x)"), ["test.rule:1 abs(self.x)", "test.rule:1 self.x"]);
}

#[test]
fn a_mistake_in_an_inserted_file_points_to_each_insert_on_the_way() {
    let folder = Folder::new();
    folder.write("middle.rule", on_lot("\nL -> insert(\"inner.rule\")"));
    folder.write("bad.obj", "mtllib bad.mtl");
    folder.write("bad.mtl", "newmtl m\nd half");
    let inserts = ["middle.rule:2 \"inner.rule\"", "main.rule:1 \"middle.rule\""];
    for (inner, expected) in [
        ("L -> }", &["inner.rule:1 }"][..]),
        ("L -> Gone", &["inner.rule:1 Gone"]),
        ("L -> comp(self.count) {A | B}", &["inner.rule:1 self.count"]),
        (
            "L -> insert(\"bad.obj\")",
            &["bad.mtl:2 half", "bad.obj:1 bad.mtl", "inner.rule:1 \"bad.obj\""],
        ),
    ] {
        folder.write("inner.rule", on_lot(inner));
        let found = problems(folder.mesh(on_lot("L -> insert(\"middle.rule\")")));
        assert_eq!(places(&found[0]), [expected, &inserts].concat());
    }
}

#[test]
fn notes_are_no_errors() {
    let rules = "L -> extrude(1) comp(4) {Nil | S}; S -> insert(\"hatch\");
        L -> rotate(30, 0, 0) insert(\"hatch\")";
    let grammar = crate::inserts::grammar_with_hatch(rules);
    let (_, from_deriving) = grammar.derive(1).unwrap().sketch().unwrap();
    assert_eq!((grammar.notes().len(), from_deriving.len()), (5, 2));
    assert_eq!(places(&from_deriving[0]), ["t:1 insert(\"hatch\")"]);
    assert!(grammar.notes().iter().chain(&from_deriving).all(|it| it.severity == Severity::Note));
}
