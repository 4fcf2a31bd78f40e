//! What gives way when a style and a model cannot both have their way.

use crate::support::*;
use solus_bricks::Sketch;
use solus_sketcher::{Error, GeneratedSketches, Reason, Request, Source, explain};

/// A stove in a cabin on a yard, with a kettle on the stove.
const CABIN: &str = "anchor(yard). block(yard,12,2,12). part(cabin, hollow(1), 5,6,5).
    block(stove,1,3,1). block(kettle,1,1,1). color(cabin, tan). color(stove, black).
    constraint((onTopOf; relativePos(3,any,3)), cabin, yard).
    constraint(inside, stove, cabin).
    constraint(onTopOf, kettle, stove).";

fn styled(text: &str, styles: &[&str]) -> Request {
    styles.iter().fold(model(text), |request, text| request.style(style(text)))
}

fn messages(request: &Request) -> Vec<String> {
    space(request).notes().iter().map(|note| note.message.clone()).collect()
}

#[test]
fn a_relation_of_another_kind_gives_way_and_the_group_finds_a_new_footing() {
    let request = styled(CABIN, &["styleRelate(adjacent(left), stove, cabin)."]);
    let places: Vec<[i32; 3]> = all(&request).iter().map(|it| position(it, "stove")).collect();
    assert_eq!(places, [3, 4, 5, 6, 7].map(|x| [x, 2, 2]));
    let space = space(&request);
    let [yielded, footing] = space.notes() else { panic!("{:?}", space.notes()) };
    assert_eq!(yielded.message, "the relation `inside` of `stove` to `cabin` gives way to a style");
    assert_eq!(yielded.place.as_ref().unwrap().line, 4);
    assert_eq!(yielded.related[0].place.file, "style.lp");
    assert_eq!(footing.message, "to keep a place, `stove` now stands on `yard`");
}

#[test]
fn a_relation_gives_way_through_other_groups() {
    let request = styled(CABIN, &["styleRelate((atFront(0); atLeft(0)), kettle, yard)."]);
    assert!(all(&request).iter().all(|sketch| position(sketch, "kettle") == [11, 2, 0]));
    assert!(messages(&request)[0].contains("`onTopOf` of `kettle` to `stove`"));
}

#[test]
fn only_the_group_in_the_way_is_let_off_a_relation_of_its_node() {
    let row = "anchor(base). block(base,4,1,4). node(row, root). size(row, (x; y; z), 1).
        legoGroup((a; b), volume(solid), row). constraint((onTopOf; atRear(0)), row, base).";
    let sketches = all(&styled(row, &["styleRelate(relativePos(2,0,0), b, a)."]));
    assert_eq!(sketches.len(), 4);
    assert!(sketches.iter().all(|it| position(it, "a")[0] == 0 && position(it, "b")[0] == 2));
}

#[test]
fn an_offset_gives_way_only_along_the_axis_that_is_in_the_way() {
    let text = format!("{KNOB} constraint(relativePos(0,any,1), knob, base).");
    let sketch = only(&styled(&text, &["styleRelate(atFront(0), knob, base)."]));
    assert_eq!(position(&sketch, "knob"), [2, 1, 1]);
}

#[test]
fn a_displaced_offset_still_ties_the_axes_that_the_style_leaves_free() {
    let text = "anchor(a). block(a,3,1,3). block(b,1,1,1). constraint(relativePos(0,1,1), b, a).";
    let sketches = all(&styled(text, &["styleRelate(relativePos(2,any,any), b, a)."]));
    assert!(sketches.iter().all(|it| position(it, "b")[..2] == [2, 1]));
}

#[test]
fn a_heading_and_a_place_give_way_too() {
    let text = "anchor(wall). block(wall,6,20,6). legoGroup(way, piece(door_plain), root).
        facing(way, front). constraint((insetIn(front); centered(y)), way, wall).";
    let request = styled(text, &["styleRelate(insetIn(rear), way, wall)."]);
    assert_eq!(position(&only(&request), "way"), [0, 1, 1]);
    assert_eq!(messages(&request), ["the heading of `way` gives way to a style"]);

    let plan = "block((a; b),1,1,1). placedAt(a,0,0,0). placedAt(b,5,0,0).";
    let request = styled(plan, &["styleRelate(onTopOf, b, a)."]);
    assert_eq!(position(&only(&request), "b"), [0, 1, 0]);
    assert_eq!(messages(&request), ["the place of `b` gives way to a style"]);
}

#[test]
fn a_group_that_nothing_can_hold_stays_close_by() {
    let request = styled(KNOB, &["styleRelate(distanceApart(2), knob, base)."]);
    for sketch in all(&request) {
        let [x, y, z] = position(&sketch, "knob");
        assert!(y == 0 && [x, z].iter().any(|at| [-3, 5].contains(at)), "{x} {y} {z}");
    }
    assert_eq!(messages(&request).last().unwrap(), "this may leave `knob` loose");
}

#[test]
fn a_later_style_outranks_an_earlier_one() {
    let styles = ["styleRelate(atFront(0), knob, base).", "styleRelate(centered(x), knob, base)."];
    for (order, x) in [(styles, 1), ([styles[1], styles[0]], 2)] {
        let request = styled(KNOB, &order);
        assert!(all(&request).iter().all(|sketch| position(sketch, "knob")[0] == x));
        assert!(matches!(&messages(&request)[..], [only] if only.ends_with("to a later style")));
    }
}

#[test]
fn nothing_gives_way_to_mend_a_model_or_to_an_impossible_style() {
    let broken = format!("{KNOB} constraint((atLeft(0); centered(z)), knob, base).");
    let request = styled(&broken, &["styleRelate(atFront(0), knob, base)."]);
    assert!(matches!(open(&request), Err(Error::NoSolution)));

    let stray = format!("{KNOB} block(stray,1,1,1).");
    let request = styled(&stray, &["styleRelate(atFront(0), stray, base)."]);
    assert!(matches!(open(&request), Err(Error::Input(_))));

    let request = styled(CABIN, &["styleRelate(centered(x), cabin, yard)."]);
    assert!(matches!(open(&request), Err(Error::NoSolution)));
    assert!(matches!(explain(&request).unwrap().reason, Some(Reason::OddOnEven { .. })));
}

const PLINTH: &str = "legoGroup(plinth, volume(solid), kit). focusGroup(plinth, plinth).
    size(plinth, (x; z), 1). size(plinth, y, 3). styleAdd(plinth, onTopOf, base, fixed).";

/// A post with a cap, to put in the knob's place.
const LAMP: &str = "node(lamp, kit). legoGroup((post; cap), volume(solid), lamp).
    focusGroup(lamp, post). size((post; cap), (x; y; z), 1). constraint(onTopOf, cap, post).
    styleReplace(knob, lamp).";

#[test]
fn the_model_gives_way_to_a_relation_with_an_added_kit() {
    let relation = "styleRelate(onTopOf, knob, plinth).";
    for styles in [&[PLINTH, relation][..], &[&format!("{PLINTH} {relation}")]] {
        let request = styled(KNOB, styles);
        let sketches = all(&request);
        assert_eq!(sketches.len(), 9);
        for sketch in sketches {
            let [x, y, z] = position(&sketch, "plinth");
            assert_eq!((y, position(&sketch, "knob")), (1, [x, 4, z]));
        }
        let note = "the relation `onTopOf` of `knob` to `base` gives way to a style";
        assert_eq!(messages(&request), [note]);
    }
}

#[test]
fn the_model_gives_way_to_a_relation_with_a_copy() {
    let text = format!("{KNOB} constraint(atRear(0), knob, base).");
    for (target, relation) in [("post", "centered(x)"), ("cap", "relativePos(1,any,any)")] {
        let request = styled(&text, &[LAMP, &format!("styleRelate({relation}, {target}, base).")]);
        for sketch in all(&request) {
            let [x, _, z] = position(&sketch, "copy(post,knob)");
            assert_eq!((x, position(&sketch, "copy(cap,knob)")), (1, [1, 2, z]));
        }
        let note = "the relation `atRear(0)` of `knob` to `base` gives way to a style";
        assert_eq!(messages(&request), [note]);
    }
}

#[test]
fn the_relations_of_a_kit_give_way_to_a_later_style() {
    let request = styled(KNOB, &[LAMP, "styleRelate(adjacent(left), cap, post)."]);
    assert!(all(&request).iter().all(|sketch| position(sketch, "copy(cap,knob)")[1] == 1));
    assert!(messages(&request)[0].contains("`onTopOf` of `copy(cap,knob)` to `copy(post,knob)`"));

    let at_rear = format!("{PLINTH} styleAdd(plinth, atRear(0), base, fixed).");
    let request = styled(KNOB, &[&at_rear, "styleRelate(atFront(0), plinth, base)."]);
    assert!(all(&request).iter().all(|sketch| position(sketch, "plinth")[0] == 2));
    assert!(messages(&request)[0].contains("`atRear(0)` of `plinth` to `base`"));
}

#[test]
fn nothing_gives_way_to_a_kit_that_has_no_place_anyway() {
    let wide = "legoGroup(range, volume(solid), kit). focusGroup(range, range).
        size(range, (x; y; z), 7). styleReplace(stove, range).";
    let request = styled(CABIN, &[wide, "styleRelate(centered(x), range, cabin)."]);
    assert!(matches!(&messages(&request)[..], [only] if only.contains("does not fit")));
}

/// Posts stand on a base, and every relation between them is about x. The positions along x are few
/// enough to try them all.
#[test]
fn as_few_relations_give_way_as_brute_force_needs() {
    const POSTS: usize = 4;
    const LENGTH: usize = 5;
    type Holds = fn(i32) -> bool;
    let relations: [(&str, Holds); 5] = [
        ("centered(x)", |gap| gap == 0),
        ("relativePos(1,any,any)", |gap| gap == 1),
        ("relativePos(2,any,any)", |gap| gap == 2),
        ("atRear(1)", |gap| (0..=1).contains(&gap)),
        ("atFront(1)", |gap| (-1..=0).contains(&gap)),
    ];
    let layouts: Vec<[i32; POSTS]> = (0..LENGTH.pow(POSTS as u32))
        .map(|code| std::array::from_fn(|post| (code / LENGTH.pow(post as u32) % LENGTH) as i32))
        .collect();
    // The cases still to try in which none, one, and more must give way.
    let mut wanted = [1, 3, 4];
    for seed in 0..1000 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut pairs: Vec<[usize; 2]> =
            (0..POSTS).flat_map(|a| (0..a).map(move |b| [a, b])).collect();
        random.shuffle(&mut pairs);
        // The model is made to fit one layout, and the style takes two other pairs.
        let fitting: [i32; POSTS] = std::array::from_fn(|_| random.i32(0..2));
        let holds = |&(relation, [a, b]): &(usize, [usize; 2]), at: &[i32; POSTS]| {
            relations[relation].1(at[a] - at[b])
        };
        let asked: Vec<_> = pairs[..2].iter().map(|&pair| (random.usize(..3), pair)).collect();
        let all_stated = pairs[2..].iter().flat_map(|&pair| (0..5).map(move |it| (it, pair)));
        let stated: Vec<_> = all_stated.filter(|it| holds(it, &fitting) && random.bool()).collect();
        let broken = |at: &[i32; POSTS]| stated.iter().filter(|it| !holds(it, at)).count();
        let obeys = |at: &&[i32; POSTS]| asked.iter().all(|it| holds(it, at));
        let fewest = layouts.iter().filter(obeys).map(broken).min().unwrap();
        match &mut wanted[fewest.min(2)] {
            0 => continue,
            left => *left -= 1,
        }

        let written = |name: &str, all: &[(usize, [usize; 2])]| -> String {
            let line = |&(it, [a, b]): &(usize, [usize; 2])| {
                format!("{name}({}, p({a}), p({b})).\n", relations[it].0)
            };
            all.iter().map(line).collect()
        };
        let text = format!(
            "anchor(base). block(base,{LENGTH},1,1). block(p(0..{POSTS}-1),1,1,1).
             constraint(onTopOf, p(0..{POSTS}-1), base).\n{}",
            written("constraint", &stated)
        );
        let request = styled(&text, &[&written("styleRelate", &asked)]);
        assert_eq!(messages(&request).len(), fewest, "seed {seed}");
        for sketch in all(&request) {
            let at = std::array::from_fn(|post| position(&sketch, &format!("p({post})"))[0]);
            assert!(obeys(&&at) && broken(&at) == fewest, "seed {seed}: {at:?}");
        }
    }
    assert_eq!(wanted, [0; 3]);
}

/// Three blocks in a pile, of which no two neighbours have one colour.
const PILE: &str =
    "anchor(b(1)). block(b(1..3),1,1,1). constraint(onTopOf, b(N+1), b(N)) :- N = 1..2.
    color(b(1; 3), red). color(b(2), blue). :- groupColor(b(N), C), groupColor(b(N+1), C).";

fn colours(sketch: &Sketch) -> [String; 3] {
    [1, 2, 3].map(|number| colour(sketch, &format!("b({number})")))
}

#[test]
fn a_colour_gives_way_on_as_few_groups_as_it_can() {
    let request = styled(PILE, &["\nstyleColor(any, white)."]);
    assert_eq!(colours(&only(&request)), ["white", "blue", "white"]);
    assert_eq!(notes(&request), ["style.lp:2:1: this colour gives way to a constraint, on `b(2)`"]);
}

#[test]
fn the_next_rule_of_the_cascade_takes_over_a_colour() {
    let request = styled(PILE, &["styleColor(any, tan). styleColor(solid, white)."]);
    assert_eq!(colours(&only(&request)), ["white", "tan", "white"]);
}

#[test]
fn a_colour_that_can_hold_on_some_branch_does_not_give_way() {
    let request = styled(PILE, &["styleColor(b(1), (blue; white))."]);
    assert_eq!(colours(&only(&request)), ["white", "blue", "red"]);
    assert!(notes(&request).is_empty());
}

#[test]
fn a_note_names_every_group_on_which_a_colour_may_give_way() {
    let request = styled(PILE, &["styleColor((b(1); b(2)), white)."]);
    assert_eq!(count(&request), 2);
    assert!(messages(&request)[0].ends_with("on `b(1)` or `b(2)`, depending on the sketch"));
}

#[test]
fn a_colour_gives_way_in_a_generated_sketch_too() {
    let sketch = all(&model(KNOB)).remove(0);
    let request = Request::new(Source::new("made", ""))
        .style(style("styleColor(any, red)."))
        .plugin(plugin(":- groupColor(knob, red)."));
    let sketches = GeneratedSketches::new(request, move |_| Ok((sketch.clone(), Vec::new())));
    let made = sketches.pick("7").unwrap();
    assert_eq!(
        [colour(&made.sketch, "base"), colour(&made.sketch, "knob")],
        ["red", "light_bluish_grey"]
    );
    assert_eq!(made.notes.len(), 1);
}
