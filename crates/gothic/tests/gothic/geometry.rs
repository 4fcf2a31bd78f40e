//! What holds of every window.

use crate::oracle::{Polygon, ROUGH, clearance, distance, point_at};
use crate::{window, with};
use glam::{DVec2, dvec2};
use solus_gothic::{Contour, Edge, Field, Role, Tree, Window};
use std::collections::{BTreeSet, HashSet};
use std::f64::consts::TAU;
use std::sync::LazyLock;

const EXACT: f64 = 1e-8;

/// The ends of every range, and the options that no seed draws.
const EXTREMES: [&[&str]; 13] = [
    &["excess=0.55", "excess=0.6..2", "excess=2"],
    &["height=0.3", "height=5"],
    &["inner=0.02", "inner=0.1"],
    &["outer=1", "outer=3"],
    &["lights=1..12"],
    &["all.sharpness=0.55", "all.sharpness=2", "all.sharpness=1"],
    &["all.drop=0", "all.drop=0.5"],
    &["all.size=0.5", "all.size=0.98"],
    &["all.petals=3..24"],
    &["all.core=0.15", "all.core=0.4"],
    &["all.lobes=3..12", "all.overlap=0", "all.overlap=0.5"],
    &["all.cusps=1..3", "all.foils=round", "all.foils=pointed"],
    &["all.reach=0.2", "all.reach=0.75"],
];

/// What a window has only when it is asked for.
pub const ASKED_FOR: [&str; 9] = [
    "outline=round",
    "outline=pointed excess=0.5 all.sharpness=0.5",
    "all.spandrels=circles",
    "all.spandrels=cusps",
    "lights=3..5 division=raster mesh.filling=lancets",
    "all.turn=-180..180",
    "lights=4 division=pair left.division=crown right.division=pair",
    "all.profile=round,hexagon,star,0:0.5/0.4:1/0.7:1/1:0.2",
    "outline=round all.spandrels=circles",
];

/// 1,000 seeds, 300 more under random extremes and up to 400 with those settings, each with how to make it again.
static WINDOWS: LazyLock<Vec<(String, Window)>> = LazyLock::new(|| {
    let plain = (0..1000).map(|seed| (format!("seed {seed}"), window(seed, "")));
    let extreme = (1000..1300).map(|seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut last = window(seed, "");
        let mut name = format!("seed {seed}");
        for settings in EXTREMES {
            let setting = settings[random.usize(..settings.len())];
            if let Some(Ok(changed)) = (random.u8(..3) == 0)
                .then(|| with(&Tree::new(seed), &format!("{} {setting}", &name[9..])))
            {
                (last, name) = (changed, format!("{name} {setting}"));
            }
        }
        (name, last)
    });
    let asked = (1300..1700).filter_map(|seed| {
        let settings = ASKED_FOR[seed as usize % ASKED_FOR.len()];
        Some((format!("seed {seed} {settings}"), with(&Tree::new(seed), settings).ok()?))
    });
    plain.chain(extreme).chain(asked).collect()
});

/// Runs a check on one of each set of like fields, and reports all the windows that fail it.
fn for_fields(check: impl Fn(&Field) -> Result<(), String>) {
    let mut faults = Vec::new();
    for (name, window) in WINDOWS.iter() {
        let mut seen = HashSet::new();
        let size = |field: &Field| {
            (field.contour.edges().iter().map(|it| it.from.distance(it.to)).sum::<f64>() * 1e6)
                as u64
        };
        let mut fields = window
            .root()
            .all()
            .into_iter()
            .filter(|it| seen.insert((&it.path, it.bar_width.to_bits(), size(it))));
        faults.extend(fields.find_map(|it| {
            check(it).err().map(|fault| format!("{name}, `{}` {:?}: {fault}", it.path, it.role))
        }));
    }
    report(faults);
}

#[track_caller]
fn report(faults: Vec<String>) {
    let first = faults[..faults.len().min(25)].join("\n");
    assert!(faults.is_empty(), "{} faults:\n{first}", faults.len());
}

fn ensure(holds: bool, fault: impl FnOnce() -> String) -> Result<(), String> {
    if holds { Ok(()) } else { Err(fault()) }
}

fn stone(field: &Field) -> impl Iterator<Item = &Edge> + Clone {
    field.contour.edges().iter().chain(&field.bars)
}

/// Each face of a field, with how far it keeps from the field's centre lines.
fn faces(field: &Field) -> impl Iterator<Item = (&Contour, f64)> {
    let children =
        field.children.iter().map(|it| (&it.contour, (field.bar_width - it.bar_width) / 2.0));
    children.chain(field.panes.iter().map(|pane| (&pane.contour, field.bar_width / 2.0)))
}

#[test]
fn faces_are_closed_and_lie_inside_their_parent_at_the_offset_of_its_bars() {
    for_fields(|field| {
        let parent = Polygon::of(&field.contour);
        for (face, offset) in faces(field) {
            let edges = face.edges();
            for (edge, next) in edges.iter().zip(edges.iter().cycle().skip(1)) {
                let gap = point_at(edge, 1.0).distance(next.from);
                ensure(gap < 2e-6, || format!("a gap of {gap}"))?;
                let point = point_at(edge, 0.37);
                ensure(parent.contains(point), || format!("{point} is outside"))?;
                let error = (clearance(stone(field), point) - offset).abs();
                ensure(error < 1e-6, || format!("{point} is off by {error}"))?;
            }
        }
        Ok(())
    });
}

#[test]
fn faces_never_overlap_and_with_the_bars_they_cover_their_parent() {
    for_fields(|field| {
        let parent = Polygon::of(&field.contour);
        let mut random = fastrand::Rng::with_seed(1);
        let faces: Vec<Polygon> = faces(field).map(|(face, _)| Polygon::of(face)).collect();
        for _ in 0..(25 * faces.len()).min(200) {
            let point = parent.low + (parent.high - parent.low) * dvec2(random.f64(), random.f64());
            let count = faces.iter().filter(|face| face.contains(point)).count();
            let is_stone = || clearance(stone(field), point) < field.bar_width / 2.0 + ROUGH;
            let is_right = count == 1 || count == 0 && (!parent.contains(point) || is_stone());
            ensure(is_right, || format!("{point} is in {count} faces"))?;
        }
        Ok(())
    });
}

#[test]
fn every_bar_ends_on_another() {
    for_fields(|field| {
        for bar in field.bars.iter().filter(|bar| circle(bar).is_none()) {
            for end in [bar.from, bar.to] {
                let gap = clearance(stone(field).filter(|&other| !std::ptr::eq(other, bar)), end);
                ensure(gap < 1e-6, || format!("{end} is loose by {gap}"))?;
            }
        }
        Ok(())
    });
}

fn circle(edge: &Edge) -> Option<(DVec2, f64)> {
    edge.bend.filter(|bend| bend.sweep.abs() > TAU - EXACT).map(|bend| (bend.centre, bend.radius))
}

#[test]
fn circles_touch_at_least_two_neighbours_and_cross_none() {
    for_fields(|field| {
        for (bar, (centre, radius)) in field.bars.iter().filter_map(|bar| Some((bar, circle(bar)?)))
        {
            let others = stone(field).filter(|&other| !std::ptr::eq(other, bar));
            let gaps: Vec<f64> = others.map(|other| distance(other, centre) - radius).collect();
            ensure(gaps.iter().all(|&gap| gap > -EXACT), || format!("{centre} is crossed"))?;
            let touching = gaps.iter().filter(|&&gap| gap < EXACT).count();
            ensure(touching >= 2, || format!("{centre} touches {touching}"))?;
        }
        Ok(())
    });
}

#[test]
fn the_rosette_is_where_the_compass_puts_it() {
    let pair = "outline=pointed lights=2 division=pair motif=circle";
    let window = window(0, &format!("{pair} excess=1 sharpness=1 drop=0"));
    let arc = window.root().contour.edges()[2];
    let span = 2.0 * arc.from.x;
    let great = arc.bend.unwrap();
    // It is `great.radius - r` from the great arc's centre, and `span / 2 + r` from the springer.
    let small = span / 2.0;
    let aside = -great.centre.x;
    let radius = (great.radius.powi(2) - aside.powi(2)) / (2.0 * (great.radius + small));
    let height = arc.from.y + ((small + radius).powi(2) - small.powi(2)).sqrt();
    let found = window.root().bars.iter().find_map(circle).unwrap();
    assert!(found.0.distance(dvec2(0.0, height)) + (found.1 - radius).abs() < EXACT, "{found:?}");

    for seed in 0..100 {
        let window = crate::window(seed, pair);
        let (centre, radius) = window.root().bars.iter().find_map(circle).unwrap();
        let touches = |edge: &&Edge| (distance(edge, centre) - radius).abs() < EXACT;
        assert_eq!(stone(window.root()).filter(touches).count(), 5, "itself and four arcs");
    }
}

#[test]
fn every_pane_has_its_mirror_image() {
    let mirrored = |point: DVec2| point.with_x(-point.x);
    let lone_pane = |window: &Window| {
        let fields = window.root().all().into_iter();
        let panes =
            fields.flat_map(|field| field.panes.iter().map(move |pane| (&field.path, pane)));
        let panes: Vec<_> = panes
            .filter(|it| it.1.glass.is_some())
            .map(|(path, pane)| (path, pane, Polygon::of(&pane.contour)))
            .collect();
        assert!(!panes.is_empty());
        let lone = panes.iter().find(|(_, pane, polygon)| {
            let corner = mirrored(polygon.low.with_x(polygon.high.x));
            let mut near = panes.iter().filter(|it| it.2.low.distance(corner) < 4.0 * ROUGH);
            !near.any(|(_, twin, _)| {
                let mut points = pane.contour.edges().iter().map(|it| mirrored(point_at(it, 0.37)));
                twin.glass == pane.glass
                    && points.all(|it| clearance(twin.contour.edges(), it) < 1e-6)
            })
        });
        lone.map(|(path, _, polygon)| format!("`{path}` at {}", polygon.low))
    };
    report(
        WINDOWS
            .iter()
            .filter(|(name, _)| !name.contains("left.") && !name.contains("turn="))
            .filter_map(|(name, it)| Some(format!("{name}: {}", lone_pane(it)?)))
            .collect(),
    );
}

/// The nesting of the structure's fields, with no length and no ornament.
fn structure(field: &Field) -> String {
    let children = field.children.iter().filter(|child| child.role == Role::Structure);
    let mut children: Vec<String> = children.map(structure).collect();
    children.sort();
    format!("{}({})", field.contour.edges().len(), children.concat())
}

#[test]
fn a_hundred_seeds_give_fifty_structures() {
    let structures: BTreeSet<String> =
        WINDOWS[..100].iter().map(|(_, it)| structure(it.root())).collect();
    println!("{} structures", structures.len());
    assert!(structures.len() >= 50, "{}", structures.len());
}

#[test]
fn seeds_reach_every_division_and_filling() {
    let mut seen = BTreeSet::new();
    for (path, value) in WINDOWS[..1000].iter().flat_map(|(_, window)| window.tree().choices()) {
        seen.insert(format!("{}={value}", path.rsplit('.').next().unwrap()));
    }
    for (name, values) in [
        ("division", "single pair triple raster triangle crown"),
        ("motif", "circle foil diamond dagger triangle circles"),
        ("filling", "open rose circle foil triangles"),
        ("pattern", "wheel beaded ring"),
        ("foils", "none round pointed"),
        ("cusps", "1 2 3"),
    ] {
        values
            .split(' ')
            .for_each(|value| assert!(seen.contains(&format!("{name}={value}")), "{name}={value}"));
    }
}
