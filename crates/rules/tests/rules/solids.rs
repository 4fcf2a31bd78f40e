//! The terminal shapes, against the formulas for their volumes and areas.

use crate::support::*;
use glam::DVec3;
use std::collections::HashMap;
use std::f64::consts::PI;

/// A solid in a box of 12 by 8 by 6, which must be closed and face outward.
#[track_caller]
fn solid(terminal: &str) -> Vec<[DVec3; 3]> {
    let mesh = mesh(&on_lot(&format!("L -> extrude(6) {terminal}")));
    assert_sound(&mesh);
    let triangles = triangles(&mesh);
    let mut balance = HashMap::<_, i32>::new();
    for corners in &triangles {
        let [a, b, c] = corners.map(|corner| (corner * 1e4).round().as_ivec3());
        for (from, to) in [(a, b), (b, c), (c, a)] {
            *balance.entry((from, to)).or_default() += 1;
            *balance.entry((to, from)).or_default() -= 1;
        }
    }
    assert!(balance.values().all(|&count| count == 0), "{terminal} is open");
    triangles
}

#[test]
fn volumes_make_boxes_and_roofs() {
    for (offsets, count, content, skin) in [
        ("0, 0", 12, 576.0, 432.0),
        ("0, 1", 8, 288.0, 96.0 + 48.0 + 24.0 * 52_f64.sqrt()),
        ("1, 0", 8, 288.0, 96.0 + 72.0 + 16.0 * 72_f64.sqrt()),
        ("1, 1", 6, 192.0, 96.0 + 12.0 * 52_f64.sqrt() + 8.0 * 72_f64.sqrt()),
        ("0.5, 0.5", 12, 336.0, 120.0 + 18.0 * 40_f64.sqrt() + 12.0 * 45_f64.sqrt()),
        ("4u, 4u", 8, 224.0, 96.0 + 24.0 * 52_f64.sqrt()),
    ] {
        let roof = solid(&format!("insert_volume(1, 1, 1, {offsets}, 1)"));
        assert_near(
            &[roof.len() as f64, volume(&roof), area(&roof)],
            &[count.into(), content, skin],
        );
    }
    let flared = solid("insert_volume(0.5, 0.5, 2u, -1, -1, 1)");
    assert_near(&extent(&flared), &[0.0, 0.0, 0.0, 12.0, 8.0, 2.0]);
    assert_near(&[volume(&flared)], &[2.0 * (24.0 + 48.0 + 96.0) / 3.0]);
}

#[test]
fn the_top_of_a_volume_is_a_lot_even_if_the_volume_is_hidden() {
    let rules = "L -> extrude(6) insert_volume(1, 1, 1, 0.5, 0.25, 0) {T}; T -> extrude(1) A";
    let mesh = mesh(&on_lot(rules));
    assert_eq!(mesh.triangles(), 12);
    assert_near(&boxes(&mesh, "A")[0], &[3.0, 1.0, 6.0, 9.0, 7.0, 7.0]);
}

#[test]
fn a_roof_s_height_is_a_share_of_its_building_s() {
    let rules = "L -> extrude(6) comp(4) {T|Nil}; T -> insert_volume(1.5, 1, 0.5, 1, 1, 1)";
    assert_near(&extent(&triangles(&mesh(&on_lot(rules)))), &[-3.0, 0.0, 6.0, 15.0, 8.0, 9.0]);
}

#[test]
fn round_solids_come_near_their_ideals() {
    let base = PI * 6.0 * 4.0;
    for (terminal, ideal) in [
        ("insert_cylinder(1, 1, 1, 400)", base * 6.0),
        ("insert_cylinder(1, 0.5, 0.5, 400)", base * 1.75),
        ("insert_cylinder(0, 1, 1, 400)", base * 2.0),
        ("insert_cylinder(2u, 2u, 3u, 401)", PI * 12.0),
        ("insert_cone(1, 1, 400)", base * 2.0),
        ("insert_parabolic_cone(1, 1, 200, 60)", base * 6.0 / 5.0),
    ] {
        let found = volume(&solid(terminal));
        assert!((found / ideal - 1.0).abs() < 1e-3, "{terminal}: {found}, not {ideal}");
    }
}

#[test]
fn any_number_of_sides_gives_a_closed_solid_within_its_box() {
    for sides in 3..=20 {
        for (terminal, count) in [
            (format!("insert_cylinder(1, 1, 1, {sides})"), 4 * sides - 4),
            (format!("insert_cone(1, 1, {sides})"), 2 * sides - 2),
            (format!("insert_parabolic_cone(1, 1, {sides}, 5)"), 10 * sides - 2),
        ] {
            let solid = solid(&terminal);
            let [left, front, _, right, back, top] = extent(&solid);
            assert!(left.min(front) > -1e-4 && right < 12.0001 && back < 8.0001, "{terminal}");
            assert_eq!((solid.len(), top), (count, 6.0), "{terminal}");
        }
    }
}

#[test]
fn many_sides_are_shaded_as_a_curve_and_few_as_they_are() {
    let round = mesh("L = circ(0, 0, 3); L -> insert_cone(1, 4u, 24);");
    let flank = &round.surfaces[0];
    for (&point, &normal) in flank.positions.iter().zip(&flank.normals) {
        let point = unturned(point);
        let normal = unturned(normal);
        if point.z == 0.0 && normal.z > 0.0 {
            assert!(normal.distance((point.normalize() * 0.8).with_z(0.6)) < 0.01);
        }
    }
    let flat = mesh("L = circ(0, 0, 3); L -> rotate(10, 20, 30) insert_cone(1, 4u, 6);");
    for ([a, b, c], corners) in faces(&flat.surfaces[0]).zip(&flat.surfaces[0].triangles) {
        let normal = unturned(flat.surfaces[0].normals[corners[0] as usize]);
        assert!(normal.distance((b - a).cross(c - a).normalize()) < 1e-4);
    }
}

#[test]
fn unlike_faces_share_no_plane_at_their_corners() {
    let mesh = mesh(&on_lot(
        r#"L -> extrude(5) comp(4) {T|F|S};
        T -> color("red") A; F -> color("blue") B; S -> color("green") C"#,
    ));
    let all = ["A", "B", "C"].map(|handle| boxes(&mesh, handle));
    for (a, b) in [(0, 1), (0, 2), (1, 2)] {
        for (a, b) in all[a].iter().flat_map(|a| all[b].iter().map(move |b| (a, b))) {
            // All but the bottom, on which the model stands.
            assert!([0, 1, 3, 4, 5].iter().all(|&at| (a[at] - b[at]).abs() > 0.003), "{a:?} {b:?}");
        }
    }
    assert_near(&extent(&triangles(&mesh))[..5], &[0.0, 0.0, 0.0, 12.0, 8.0]);
    assert!(extent(&triangles(&mesh))[5] < 5.01);
}
