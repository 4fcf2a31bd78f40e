//! The sketcher finds exactly the sketches that brute force finds, on small random cases.
//!
//! `SOLUS_SEEDS=1000..5000` runs other seeds than the usual ones.

use crate::oracle::{self, Case, Expected, Look, Stop};
use crate::support::open;
use solus_sketcher::{Error, Flow, Region, Space};
use std::collections::BTreeSet;
use std::ops::Range;

/// The seeds take these in turn. Each draws cases until one has sketches that show its feature, so
/// no feature goes untested and only `impossible` and `unbounded` give cases without sketches.
const FEATURES: &str = "solid, tiled, hollow, opening, gableRoof, dot, eye, rod, ramp, hook, axle, \
    onTopOf, below, standsOn, displayedOn, atFront, atRear, atLeft, atRight, insetIn, inside, \
    within, adjacent, centered, distanceApart, relativePos, relativeSize, same, mirror, both, \
    space, branch, nested branch, colour options, add, fixed, opt, prefer, unmet prefer, \
    skipped kit, remove, frame, anchor removed, replace, replace in a style, unreplaced, cascade, \
    style colour, relate, displaced relation, impossible, impossible, impossible, unbounded, \
    bond";

const USUAL_SEEDS: Range<usize> = 0..56;
const MOST_DRAWS: usize = 20_000;

#[test]
fn sketches_are_those_that_brute_force_finds() {
    let seeds = std::env::var("SOLUS_SEEDS").map_or(USUAL_SEEDS, |range| {
        let (first, end) = range.split_once("..").expect("SOLUS_SEEDS is FIRST..END");
        first.parse().unwrap()..end.parse().unwrap()
    });
    let mut failures: Vec<String> = seeds.filter_map(|seed| check(seed).err()).collect();
    failures.sort_by_key(String::len);
    assert!(failures.is_empty(), "{} cases differ.\n\n{}", failures.len(), failures.join("\n"));
}

fn check(seed: usize) -> Result<(), String> {
    let feature = FEATURES.split(", ").cycle().nth(seed).unwrap();
    let wanted = match feature {
        "impossible" | "unbounded" => None,
        "bond" => Some("volume beside"),
        feature => Some(feature),
    };
    let mut rng = fastrand::Rng::with_seed(seed as u64);
    for _ in 0..MOST_DRAWS {
        let case = oracle::generate(&mut rng);
        let agreement = match (oracle::solve(&case, wanted), feature) {
            (Ok(expected), _) if expected.features.contains(feature) => compare(&case, &expected),
            (Ok(expected), "impossible") if expected.looks.is_empty() => compare(&case, &expected),
            (Err(Stop::Mistake), "unbounded") => match open(&case.request()) {
                Err(Error::Input(_) | Error::NoSolution) => Ok(()),
                _ => Err("a group is left unbounded, but is not refused".into()),
            },
            _ => continue,
        };
        return agreement.map_err(|why| format!("Seed {seed}: {why}\n{case}"));
    }
    Err(format!("Seed {seed}: no case exercises {feature}"))
}

fn compare(case: &Case, expected: &Expected) -> Result<(), String> {
    let mut space = match open(&case.request()) {
        Err(Error::NoSolution) if expected.looks.is_empty() => return Ok(()),
        space => {
            space.map_err(|error| format!("{error}; expected {:?}", expected.looks.first()))?
        }
    };
    let mut found = BTreeSet::<Look>::new();
    let mut visits = 0;
    let mut fault = None;
    let listing = space.enumerate(|sketch| {
        found.insert(oracle::look(&sketch));
        fault = fault.take().or_else(|| sketch.fault().map(|(name, why)| format!("{name}: {why}")));
        visits += 1;
        if visits > 2 * expected.looks.len() { Flow::Break(()) } else { Flow::Continue(()) }
    });
    listing.map_err(|error| error.to_string())?;
    if found != expected.looks {
        return Err(format!(
            "{} sketches, not {}\n  extra: {:?}\n  missing: {:?}",
            found.len(),
            expected.looks.len(),
            found.difference(&expected.looks).next(),
            expected.looks.difference(&found).next(),
        ));
    }
    let count = space.count().map_err(|error| error.to_string())?;
    if (count, visits) != (found.len() as u64, found.len()) {
        return Err(format!(
            "{} sketches, but {visits} visits and a count of {count}",
            found.len()
        ));
    }
    let concedes = space.notes().iter().any(|note| !note.message.contains("model matches"));
    if concedes != expected.concedes {
        return Err(format!("the notes are {:?}", space.notes()));
    }
    fault.map_or(Ok(()), Err)?;
    let has_frames = ["frame", "anchor removed"].iter().any(|it| expected.features.contains(it));
    compare_regions(&mut space, &mut open(&case.request()).unwrap(), if has_frames { 1 } else { 7 })
}

/// The regions of one space, scanned last to first by another, give its sketches in its order, and
/// a key leads back to its sketch.
fn compare_regions(space: &mut Space, other: &mut Space, least: usize) -> Result<(), String> {
    let list = |space: &mut Space, region: &Region| {
        let mut sketches = Vec::new();
        let scan = space.scan(region, |view| {
            let mut key = String::new();
            let sketch = view.sketch();
            view.key(&mut key);
            assert!(
                view.groups().map(|it| it.bounds).eq(sketch.groups.iter().map(|it| it.bounds()))
            );
            sketches.push((key, sketch));
            Flow::Continue(())
        });
        scan.map(|()| sketches).unwrap()
    };
    let whole = list(space, &Region::whole());
    let regions = space.split(7, || Flow::Continue(())).unwrap();
    let parts: Vec<_> = regions.iter().rev().map(|region| list(other, region)).collect();
    if regions.len() < whole.len().min(least) || !parts.iter().rev().flatten().eq(&whole) {
        return Err(format!(
            "{} regions do not divide the {} sketches",
            regions.len(),
            whole.len()
        ));
    }
    let mut some = whole.iter().step_by(whole.len() / 4 + 1);
    match some.find(|(key, sketch)| {
        [key.clone(), space.shorten(key).unwrap()]
            .iter()
            .any(|key| other.pick(key).ok().as_ref() != Some(sketch))
    }) {
        Some((key, _)) => Err(format!("the key {key} does not pick its sketch")),
        None => Ok(()),
    }
}
