//! What a problem underlines, what else it points to, and a clash as data.

use crate::support::*;
use solus_bricks::{Axis, Place, Problem, Severity, Side};
use solus_sketcher::{Demand, Error, GeneratedSketches, Request, Source, explain};

fn underlined(place: &Place) -> String {
    assert_eq!(place.line, place.end_line);
    place.source.chars().take(place.end_column - 1).skip(place.column - 1).collect()
}

/// The text at the problem's place, and then at each related one.
fn texts(problem: &Problem) -> Vec<String> {
    let related = problem.related.iter().map(|other| &other.place);
    problem.place.as_deref().into_iter().chain(related).map(underlined).collect()
}

#[test]
fn a_mistake_underlines_its_statement_and_what_it_disagrees_with() {
    const ANCHOR: &str = "anchor(base).";
    let table: &[(&str, &[&str])] = &[
        ("facing(base, frnt).", &["facing(base, frnt)."]),
        (":- groupSiz(base, x, 3), a. a.", &["groupSiz(base, x, 3)"]),
        ("node(a, root). node(b, root). node(a, b).", &["node(a, b).", "node(a, root)."]),
        ("node(a, b). node(b, c). node(c, a).", &["node(a, b).", "node(b, c).", "node(c, a)."]),
        ("anchor(knob).", &["anchor(knob).", ANCHOR]),
        ("placedAt(knob, 0, 0, 0).", &["placedAt(knob, 0, 0, 0).", ANCHOR]),
        ("legoGroup(a, piece(dot), root).", &["legoGroup(a, piece(dot), root).", ANCHOR]),
        ("node(k, kit). styleReplace(knob, k).", &["styleReplace(knob, k).", "node(k, kit)."]),
        (
            "tag(knob, t) :- groupPos(knob, x, 0).",
            &["tag(knob, t) :- groupPos(knob, x, 0).", "groupPos(knob, x, 0)"],
        ),
        ("#const n = 1. #const n = 2.", &["#const n = 2.", "#const n = 1."]),
    ];
    for (text, expected) in table {
        let Err(Error::Input(problems)) = open(&model(&format!("{KNOB}\n{text}"))) else {
            panic!("`{text}` is not refused");
        };
        assert_eq!(problems.iter().map(texts).collect::<Vec<_>>(), [*expected]);
        assert_eq!(problems[0].severity, Severity::Error);
    }
}

#[test]
fn what_a_style_cannot_have_is_a_note_on_its_statement() {
    let rules = ["styleRemove(chimney).", "styleAdd(k, onTopOf, chimney, fixed)."];
    let text = format!("legoGroup(k, piece(dot), kit). focusGroup(k, k). {}", rules.join(" "));
    let space = space(&model(KNOB).style(style(&text)));
    assert_eq!(space.notes().iter().flat_map(texts).collect::<Vec<_>>(), rules);
    assert!(space.notes().iter().all(|note| note.severity == Severity::Note));
}

#[test]
fn a_clash_holds_its_facts_as_data() {
    let text = "anchor(wall). block(wall,4,30,8). legoGroup(way, piece(door_plain), root).
        facing(way, (left; rear)). constraint(insetIn(front), way, wall).";
    let clash = explain(&model(text)).unwrap();
    let [heading, relation] = &clash.core[..] else { panic!("{clash:?}") };
    assert!(
        matches!(&heading.demand, Demand::Heading { options, .. } if options == &[Side::Left, Side::Rear])
    );
    assert!(
        matches!(&relation.demand, Demand::Relation { relation, .. } if relation == "insetIn(front)")
    );
    assert_eq!(relation.groups, ["wall", "way"]);
    assert_eq!(underlined(heading.place.as_ref().unwrap()), "facing(way, (left; rear)).");
    assert_eq!(clash.facts[0].message, "`way` faces left or rear");

    let text = "anchor(a). block(a,2,2,2). block(b,3,2,2). constraint(inside, b, a).";
    let clash = explain(&model(text)).unwrap();
    let sizes = clash.core.iter().filter_map(|fact| match &fact.demand {
        Demand::Size { group, axis: Axis::X, options, .. } => Some((group.as_str(), options[0])),
        _ => None,
    });
    assert_eq!(sizes.collect::<Vec<_>>(), [("a", 2), ("b", 3)]);
}

#[test]
fn the_clash_of_a_generated_sketch_names_the_plugin_alone() {
    let sketch = all(&model(KNOB)).remove(0);
    let rule = ":- finalChosen(knob, _).";
    let request = Request::new(Source::new("made", "")).plugin(plugin(rule));
    let sketches = GeneratedSketches::new(request, move |_| Ok((sketch.clone(), Vec::new())));
    let clash = sketches.clash(0).unwrap();
    assert_eq!(clash.core.iter().map(|fact| &fact.demand).collect::<Vec<_>>(), [&Demand::Rule]);
    assert_eq!(clash.solvable_without_plugins, Some(true));
    assert_eq!(sketches.explain(0).unwrap().iter().flat_map(texts).collect::<Vec<_>>(), [rule]);
}
