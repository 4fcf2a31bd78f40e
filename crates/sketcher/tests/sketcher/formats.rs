//! Sketches as JSON and as facts.

use crate::support::*;
use solus_bricks::Sketch;
use solus_sketcher::facts;

fn hut() -> Sketch {
    let request = model(
        r#"anchor(wall(1)). part(wall(1), hollow(1), 3, 4, 3). tag(wall(1), "a \"b\""). color(wall(1), 4).
           legoGroup(door, piece(eye), root). constraint((insetIn(rear); centered(y)), door, wall(1))."#,
    );
    only(&request.style(style("styleColor(eye, blue).")))
}

#[test]
fn a_sketch_is_complete_in_itself() {
    let sketch = hut();
    assert_eq!(sketch.title(), "model (style)");
    assert_eq!(Vec::from_iter(sketch.library.keys()), ["eye"]);
    assert_eq!(group(&sketch, "door").cuts, ["wall(1)"]);
}

#[test]
fn json_gives_the_same_sketch_back() {
    let sketch = hut();
    assert_eq!(Sketch::from_json("hut.json", &sketch.to_json()).unwrap(), sketch);
    assert_eq!(Sketch::from_json("hut.json", &sketch.to_json_line()).unwrap(), sketch);
}

#[test]
fn facts_use_the_predicates_of_plug_ins() {
    let sketch = hut();
    let text = facts(&sketch, None);
    for fact in [
        "finalChosen(wall(1),volume(hollow(1))).",
        "finalChosen(door,piece(eye)).",
        "groupFacing(door,rear).",
        "groupPos(door,y,1).",
        "groupSize(wall(1),y,4).",
        "groupColor(wall(1),red).",
        r#"hasTag(wall(1),"a \"b\"")."#,
    ] {
        assert!(text.contains(fact), "{fact} is not in {text}");
    }
    assert!(facts(&sketch, Some(2)).contains("sketch(2,groupPos(door,y,1))."));
}

#[test]
fn facts_can_pick_their_sketch_out_again() {
    let sketch = space(&model(KNOB)).sketch(5).unwrap();
    let pin = facts(&sketch, Some(1)) + ":- sketch(1, groupPos(G,A,V)), not groupPos(G,A,V).";
    assert_eq!(only(&model(KNOB).plugin(plugin(&pin))), sketch);
}
