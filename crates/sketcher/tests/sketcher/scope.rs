//! What the files of a request see of each other: constants, predicates, names and includes.

use crate::support::*;
use solus_sketcher::{Request, Source};
use std::path::Path;

const BAR: &str = "#const n = 2. anchor(bar). block(bar, n, 1, 1).";

/// A style that puts a post `n` high at the end of the model.
fn post(n: i32) -> Source {
    style(&format!(
        "#const n = {n}. legoGroup(post, volume(solid), kit). focusGroup(post, post).
         size(post, (x; z), 1). size(post, y, n). styleAdd(post, both(onTopOf, atRear(0)), any, fixed)."
    ))
}

#[test]
fn a_setting_overrides_a_constant_and_earlier_settings() {
    assert_eq!(size(&only(&model(BAR)), "bar")[0], 2);
    assert_eq!(size(&only(&model(BAR).constant("n", "9").constant("n", "3+4")), "bar")[0], 7);
}

#[test]
fn a_setting_needs_no_default() {
    let request =
        model("anchor(bar). block(bar,1,1,1). color(bar, paint).").constant("paint", "red");
    assert_eq!(colour(&only(&request), "bar"), "red");
}

#[test]
fn a_style_has_its_own_constants_and_a_setting_reaches_them_all() {
    let request = model(BAR).style(post(5));
    let sketch = only(&request);
    assert_eq!((size(&sketch, "bar")[0], size(&sketch, "post")[1]), (2, 5));
    let sketch = only(&request.constant("n", "3"));
    assert_eq!((size(&sketch, "bar")[0], size(&sketch, "post")[1]), (3, 3));
}

#[test]
fn a_constant_renames_nothing_outside_its_file() {
    let request = model(&format!("#const red = 7. #const high = 1. #const low = 2. {KNOB}"));
    let request =
        request.style(style("styleColor(any, red). styleRelate(atFront(0), knob, base)."));
    let sketches = all(&request);
    assert_eq!((sketches.len(), colour(&sketches[0], "knob")), (3, "red".into()));
}

#[test]
fn the_model_shares_constants_and_predicates_with_plug_ins() {
    let request =
        model(&format!("#const edge = 2. light(knob). :- banned(V), groupPos(knob, z, V). {KNOB}"));
    let limit = plugin("banned(0). :- light(G), not groupPos(G, x, edge).");
    assert_eq!(count(&request.plugin(limit)), 2);
}

#[test]
fn a_style_reads_the_predicates_of_the_model_unless_it_has_its_own() {
    let request = || model(&format!("{KNOB} shiny(knob). :- shiny(base)."));
    let gild = "styleColor(G, yellow) :- shiny(G).";
    let colours = |request: Request| {
        let sketch = &all(&request)[0];
        [colour(sketch, "knob") == "yellow", colour(sketch, "base") == "yellow"]
    };
    assert_eq!(colours(request().style(style(gild))), [true, false]);
    assert_eq!(colours(request().style(style(&format!("shiny(base). {gild}")))), [false, true]);
    assert_eq!(colours(request().style(style("shiny(base).")).style(style(gild))), [true, false]);
}

#[test]
fn a_style_reads_and_tags_the_groups_of_the_model() {
    let rules = "tag(G, tiny) :- size(G, x, 1). styleRemove(tiny).";
    assert_eq!(names(&only(&model(KNOB).style(style(rules)))), ["base"]);
}

#[test]
fn a_kit_group_whose_name_is_taken_gets_its_style_number() {
    let request = model("anchor(post). block(post,1,1,1).").style(post(2));
    let under = "legoGroup(post, piece(dot), kit). focusGroup(post, post). color(post, red).
                 styleAdd(post, below, any, fixed).";
    let sketch = only(&request.style(style(under)));
    assert_eq!(names(&sketch), ["post", "style(1,post)", "style(2,post)"]);
    assert_eq!(size(&sketch, "style(1,post)"), [1, 2, 1]);
    assert_eq!(colour(&sketch, "post"), "light_bluish_grey");
    assert_eq!(colour(&sketch, "style(2,post)"), "red");
}

#[test]
fn an_include_is_relative_to_the_including_file() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("sketcher-includes");
    let path = |name: &str| folder.join(name);
    std::fs::create_dir_all(path("parts")).unwrap();
    let utf16 = "\u{feff}size(a, (x; y; z), 2).\r\n".encode_utf16().flat_map(u16::to_le_bytes);
    for (name, bytes) in [
        ("main.lp", b"anchor(a). % caf\xe9\r#include \"parts/group.lp\".".to_vec()),
        ("parts/group.lp", b"legoGroup(a, volume(solid), root). #include \"size.lp\".".to_vec()),
        ("parts/size.lp", utf16.collect()),
    ] {
        std::fs::write(path(name), bytes).unwrap();
    }
    let mut space = space(&Request::new(Source::read(path("main.lp")).unwrap()));
    assert_eq!(size(&space.sketch(1).unwrap(), "a"), [2, 2, 2]);
    assert_eq!(space.files().len(), 3);
}
