//! Guided derivations, judged by their skeletons.

use crate::support::{load, named};
use glam::DVec3;
use solus_bricks::{Disk, Overlay};
use solus_guide::{Guide, Method, Search};
use solus_rules::{Derivation, Grammar};
use std::collections::BTreeMap;

const METHODS: [Method; 3] = [Method::Smc, Method::Mcmc, Method::Random];
const BOUGHS: &str = r#""curves": [{"points": [[0,0,0], [0,0,10], [8,0,20]]}, {"points": [[0,0,9], [-6,3,13], [-13,3,15]]}]"#;

/// A bush that would grow for ever on most seeds, `unit` to a unit.
fn bush(unit: f64) -> String {
    format!(
        "attr k = {unit}; Lot = circ(0, 0, k / 2); Lot -> Limb;
         Limb -> insert_cylinder(1, 1, 2 * k u, 6) Tip;
         Tip  -> [0.5] Bend, [0.35] Fork, [0.1] Leaf, [0.05] Nil;
         Fork -> Bend; Fork -> Bend;
         Bend -> rotate(rand(0, 50), 0, rand(0, 360)) Limb;
         Leaf -> insert_cone(1, k u, 6);"
    )
}

fn guide(fields: &str) -> Guide {
    let text = format!(r#"{{"format": "solus-guide", "version": 1, {fields}}}"#);
    Guide::read(&Overlay::on(Disk::shared()).with("g.json", text), "g.json".as_ref()).unwrap()
}

fn guided(rules: &str, fields: &str, method: Method, budget: u64) -> Grammar {
    let mut search = Search::default();
    (search.method, search.budget) = (method, Some(budget));
    load(rules).unwrap().guided(&guide(fields), search).unwrap()
}

fn grow(fields: &str, seed: u64) -> Derivation {
    guided(&bush(1.0), fields, Method::Smc, 150_000).derive(seed).unwrap()
}

fn bones(derivation: &Derivation) -> Vec<[DVec3; 2]> {
    derivation.skeleton().map(|ends| ends.map(DVec3::from)).collect()
}

fn distance(bones: &[[DVec3; 2]], point: DVec3) -> f64 {
    let along =
        |&[foot, top]: &[DVec3; 2]| (0..=20).map(move |at| foot.lerp(top, f64::from(at) / 20.0));
    bones.iter().flat_map(along).map(|it| it.distance(point)).fold(f64::INFINITY, f64::min)
}

#[test]
fn the_searches_draw_what_the_exact_posterior_says() {
    // Each part of a model, with its options and their chances.
    let parts = [
        [("0", 0.5), ("30", 0.3), ("-30", 0.2)],
        [("Nil", 0.3), ("extrude(2) fill()", 0.2), ("rotate(0, 40, 0) extrude(2) fill()", 0.5)],
    ];
    let rules = |first: &str, second: &str| {
        format!("Lot = rect(-1, -1, 1, 1); Lot -> {first}; Top -> {second};")
    };
    let stem = |angle: &str| format!("rotate(0, {angle}, 0) extrude(2) fill() Top");
    let fields = r#""curves": [{"points": [[0,0,0], [2,0,4]]}],
        "weights": {"coverage": 0.003, "distance": 0.0033, "alignment": 0.05}"#;
    let key = |derivation: &Derivation| format!("{:.3?}", bones(derivation));

    let mut exact = Vec::new();
    for ((angle, first), (top, second)) in parts[0].iter().flat_map(|a| parts[1].map(|b| (a, b))) {
        let fixed = guided(&rules(&stem(angle), top), fields, Method::Random, 1).derive(0).unwrap();
        exact.push((key(&fixed), first * second, fixed.fit().unwrap().score));
    }
    let evidence: f64 = exact.iter().map(|(_, prior, score)| prior * score.exp()).sum();
    let posterior = |&(_, prior, score): &(String, f64, f64)| prior * score.exp() / evidence;
    assert!(exact.iter().map(|it| (posterior(it) - it.1).abs()).sum::<f64>() > 0.4);

    let first = parts[0].map(|(angle, chance)| format!("[{chance}] {}", stem(angle))).join(", ");
    let second = parts[1].map(|(top, chance)| format!("[{chance}] {top}")).join(", ");
    let shares = |method: Method, budget: u64| {
        let grammar = guided(&rules(&first, &second), fields, method, budget);
        let mut shares: BTreeMap<String, f64> = BTreeMap::new();
        for seed in 0..2000 {
            *shares.entry(key(&grammar.derive(seed).unwrap())).or_default() += 1.0 / 2000.0;
        }
        shares
    };
    let error = |shares: BTreeMap<String, f64>, chance: &dyn Fn(&(String, f64, f64)) -> f64| {
        exact.iter().map(|it| (chance(it) - shares.get(&it.0).unwrap_or(&0.0)).abs()).sum::<f64>()
            / 2.0
    };
    for method in [Method::Smc, Method::Mcmc] {
        let error = error(shares(method, 1000), &posterior);
        assert!(error < 0.045, "{method}: {error}");
    }
    // The best of one is a draw from the prior, and the best of very many is the best of all.
    assert!(error(shares(Method::Random, 1), &|it| it.1) < 0.045);
    let best = exact.iter().map(|it| it.2).fold(f64::MIN, f64::max);
    assert!(error(shares(Method::Random, 1000), &|it| f64::from(it.2 == best)) < 0.01);
}

#[test]
fn a_model_follows_its_curves_and_seeds_still_differ() {
    let grown = Vec::from_iter((0..5).map(|seed| grow(BOUGHS, seed)));
    for (number, derivation) in grown.iter().enumerate() {
        let own = bones(derivation);
        for point in [[0.0, 0.0, 10.0], [8.0, 0.0, 20.0], [-6.0, 3.0, 13.0], [-13.0, 3.0, 15.0]] {
            assert!(distance(&own, point.into()) < 2.5, "{number}: {point:?}");
        }
        let fit = derivation.fit().unwrap();
        assert!(
            fit.coverage.iter().all(|&share| share > 0.9) && fit.coverage.len() == 2,
            "{fit:?}"
        );
        assert!(fit.distance.unwrap() < 1.5 && fit.work <= 151_000, "{fit:?}");
        assert!(grown[..number].iter().all(|other| bones(other) != own));
    }
    assert_eq!(bones(&grow(BOUGHS, 3)), bones(&grown[3]));
}

#[test]
fn coverage_is_the_share_within_two_studs() {
    let post = "Lot = rect(-1, -1, 1, 1); Lot -> extrude(8) fill();";
    let fields = r#""curves": [{"points": [[0,0,0], [0,0,20]]}, {"points": [[3,0,0], [3,0,8]]}]"#;
    let derivation = guided(post, fields, Method::Smc, 100).derive(0).unwrap();
    let fit = derivation.fit().unwrap();
    assert!((fit.coverage[0] - 0.5).abs() < 0.02 && fit.coverage[1] == 0.0, "{fit:?}");
}

#[test]
fn the_same_weights_serve_at_any_scale() {
    let scores = [1.0 / 64.0, 1.0, 256.0].map(|k: f64| {
        let fields = format!(
            r#""curves": [{{"points": [[0,0,0], [0,0,{}], [{},0,{}]]}}]"#,
            10.0 * k,
            8.0 * k,
            20.0 * k
        );
        let derivation = guided(&bush(k), &fields, Method::Smc, 60_000).derive(1).unwrap();
        assert!(distance(&bones(&derivation), DVec3::new(8.0, 0.0, 20.0) * k) < 2.0 * k, "{k}");
        derivation.fit().unwrap().score
    });
    assert!(scores.iter().all(|&score| score > -40.0), "{scores:?}");
}

#[test]
fn growth_without_end_is_wrapped_up_with_its_leaves_on() {
    let limb = "rotate(rand(0, 30), 0, rand(0, 360)) insert_cylinder(1, 1, 2u, 6)";
    let endless = [
        format!(
            "Limb -> {limb} Tip; Tip -> [0.99] Two, [0.005] Nil, [0.005] Leaf; Two -> Limb; Two -> Limb;"
        ),
        format!("Limb -> {limb} Tip; Tip : self.width > 0.1 -> Limb; Tip : else -> Leaf;"),
        format!(
            "Limb -> {limb} Tip; Tip : self.width > 0.1 -> Limb; Tip : self.width <= 0.1 -> Leaf;"
        ),
        format!("Limb -> {limb} Tip; Tip -> Limb; Tip -> Limb; Tip -> Leaf;"),
        "Limb -> insert_cylinder(1.1, 1.1, 2u, 6) Tip; Tip -> Limb; Tip -> Leaf;".into(),
    ];
    for rules in endless {
        let rules =
            format!("Lot = circ(0, 0, 1); Lot -> Limb; Leaf -> insert_cone(1, 1u, 4); {rules}");
        assert!(load(&rules).unwrap().derive(1).is_err(), "{rules}");
        for (method, budget) in METHODS.into_iter().flat_map(|it| [(it, 1), (it, 30_000)]) {
            let derivation = guided(&rules, BOUGHS, method, budget).derive(1).unwrap();
            let all = bones(&derivation);
            let is_leaf = |[foot, top]: &&[DVec3; 2]| (foot.distance(*top) - 1.0).abs() < 1e-6;
            let bears = |top: DVec3| all.iter().any(|[foot, _]| foot.distance(top) < 1e-6);
            let bare = all.iter().filter(|bone| !is_leaf(bone) && !bears(bone[1])).count();
            // The first grammar may end a limb bare of its own accord.
            assert!(bare == 0 || rules.contains("Nil") && budget > 1, "{method} {budget}: {rules}");
            assert!(!named(&derivation.mesh().unwrap(), "Leaf").is_empty(), "{method}: {rules}");
            // Where each step opens two buds, finishing them costs a few times what opening them did.
            assert!(derivation.fit().unwrap().work < 4 * budget + 20_000, "{method}: {rules}");
        }
    }
}

#[test]
fn a_model_goes_round_what_it_must_avoid() {
    let line = r#""curves": [{"points": [[0,0,0], [0,0,24]]}]"#;
    let middle = DVec3::Z * 12.0;
    assert!(distance(&bones(&grow(line, 0)), middle) < 1.5);
    let around = format!(r#"{line}, "avoid": [{{"center": [0,0,12], "radius": 3}}]"#);
    for own in (0..3).map(|seed| bones(&grow(&around, seed))) {
        assert!(distance(&own, middle) > 3.0);
        assert!(distance(&own, DVec3::Z * 23.0) < 2.5);
    }
}

#[test]
fn a_radius_widens_growth_and_a_density_thickens_it() {
    let with = |more: &str| {
        bones(&grow(&format!(r#""curves": [{{"points": [[0,0,0], [0,0,24]]{more}}}]"#), 2))
    };
    let widest = |bones: &[[DVec3; 2]], heights: std::ops::Range<f64>| {
        let tops = bones.iter().map(|bone| bone[1]).filter(|top| heights.contains(&top.z));
        tops.map(|top| top.truncate().length()).fold(0.0, f64::max)
    };
    let flared = with(r#", "radius": [0, 8]"#);
    assert!(widest(&flared, 0.0..5.0) < 3.5 && widest(&flared, 16.0..30.0) > 5.0);
    assert!(widest(&with(""), 0.0..30.0) < 2.0);
    for density in [2.0, 4.0] {
        let own = with(&format!(r#", "radius": 1, "density": {density}"#));
        let length: f64 = own.iter().map(|[foot, top]| foot.distance(*top)).sum();
        assert!((length / 24.0 / density - 1.0).abs() < 0.25, "{density}: {length}");
    }
}

#[test]
fn silhouettes_from_two_sides_shape_a_model_in_both() {
    let fields = r#""fill": [{"outline": [[-1,0], [-10,18], [10,18], [1,0]]},
        {"view": "side", "from": [-2, 0], "to": [2, 18]}]"#;
    let derivation = grow(fields, 0);
    let tops = Vec::from_iter(bones(&derivation).into_iter().map(|bone| bone[1]));
    let is_inside =
        |top: &&DVec3| top.x.abs() < 3.0 + top.z / 2.0 && top.y.abs() < 3.5 && top.z < 20.0;
    assert!(tops.iter().filter(is_inside).count() * 100 >= tops.len() * 95);
    assert!(tops.iter().any(|top| top.x > 7.0) && tops.iter().any(|top| top.x < -7.0));
    assert!(derivation.fit().unwrap().fill.iter().all(|&share| share > 0.9));
}

#[test]
fn attributes_and_lots_are_steered_too() {
    let rules =
        "attr tall = rand(2, 30); Lot = circ(rand(-10, 10), 0, 1); Lot -> extrude(tall) fill();";
    for method in METHODS {
        let grammar =
            guided(rules, r#""curves": [{"points": [[6,0,0], [6,0,20]]}]"#, method, 100_000);
        let [foot, top] = bones(&grammar.derive(0).unwrap())[0];
        assert!((foot.x - 6.0).abs() < 1.0 && (18.0..24.0).contains(&top.z), "{method}: {top}");
    }
}
