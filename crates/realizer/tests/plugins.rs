//! Plug-ins that forbid and penalise placements.

mod common;

use common::{checked, classic, facts, plates};
use solus_realizer::{Error, Options, Realized, is_plugin, realize};
use solus_solver::Source;

fn with(plugin: &str) -> Options {
    let mut options = classic();
    options.plugins.push(Source::new("rule.lp", plugin));
    options
}

fn count(realized: &Realized, part: &str) -> usize {
    realized.build.pieces.iter().filter(|piece| piece.part == part).count()
}

#[test]
fn a_forbidden_part_is_nowhere_even_inside_a_large_solid() {
    let shape = facts("toFill(1..32,1..6,1..24).");
    assert!(count(&checked(&shape, &classic()), "3007") > 80);
    let realized = checked(&shape, &with(r#"forbid(P) :- placementPart(P, "3007")."#));
    assert_eq!((count(&realized, "3007"), realized.report.components), (0, 1));
}

#[test]
fn equal_layers_differ_where_a_plugin_tells_them_apart() {
    let upper_half = "forbid(P) :- placementKind(P, brick), placementPos(P, y, Y),
                                   modelPos(y, Low), modelSize(y, High), Y + 3 > Low + High / 2.";
    let plates = plates(&checked(&facts("toFill(1..4,1..12,1..2)."), &with(upper_half)));
    assert_eq!(plates.iter().map(|plate| plate.low.y).collect::<Vec<_>>(), [7, 8, 9, 10, 11, 12]);
}

#[test]
fn a_penalty_is_weighed_against_pieces() {
    let shape = facts("toFill(1..8,1..6,1).");
    let long_bricks = |weight: i32| {
        let rule = format!(
            "penalty(P, {weight}) :- placementSize(P, x, 8), placementColor(P, light_bluish_grey)."
        );
        count(&checked(&shape, &with(&rule)), "3008")
    };
    assert_eq!([long_bricks(90), long_bricks(110)], [2, 0]);
}

#[test]
fn forbidding_everything_names_a_cell() {
    let error = realize(&facts("toFill(3,4,5)."), &with("forbid(P) :- placement(P).")).unwrap_err();
    assert!(matches!(error, Error::Forbidden(at) if at == [3, 4, 5].into()), "{error}");
}

#[test]
fn mistakes_are_bad_input() {
    for (plugin, expected) in [
        (
            "\nforbid(P) :- placementSise(P, x, 1).",
            "rule.lp:2:14: the realizer gives plug-ins no `placementSise/3` (did you mean `placementSize/3`?)",
        ),
        (
            "forbid(P) :- placementColor(P, Red), Blue > 1.",
            "rule.lp:1:38: nothing gives the variable `Blue` a value",
        ),
        ("wide(P) :- placementSize(P, x, 8).", "rule.lp: the plug-in derives neither"),
        ("forbid(\"3001\").", "rule.lp: `forbid(\"3001\")` names no placement"),
        ("penalty(P, -5) :- placement(P).", "rule.lp: a penalty is a number from 0 up, not `-5`"),
        ("forbid(P) :- placement(P). :- placement(P).", "rule.lp: the plug-in has no answer"),
    ] {
        let error = realize(&facts("toFill(1..4,1..3,1)."), &with(plugin)).unwrap_err();
        assert!(
            matches!(error, Error::Input(_)) && error.to_string().starts_with(expected),
            "{error}"
        );
    }
}

#[test]
fn a_sketch_plugin_with_a_penalty_of_its_own_is_not_the_realizers() {
    let is_ours = |text| is_plugin(&Source::new("rule.lp", text));
    assert!(is_ours("penalty(P, 5) :- placementKind(P, plate)."));
    assert!(!is_ours("penalty(G, 5) :- hasTag(G, roof). :~ penalty(G, W). [W, G]"));
}
