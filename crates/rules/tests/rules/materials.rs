//! Materials, and how textures are laid.

use crate::support::*;
use glam::{DVec2, DVec3, Vec2};
use solus_bricks::{Colour, Mesh};
use std::f64::consts::TAU;

#[test]
fn surfaces_go_by_handle_and_material() {
    let mesh = mesh(&on_lot(
        r#"L -> uniform_split(8) {P|Q|R|B}; P -> add_material("sea", 0, 0.5, 1, 0.25) A;
        Q -> color("red") A; R -> color("red") S; S -> color("blue") B"#,
    ));
    let found = mesh.surfaces.iter().map(|it| (&*it.name, &*it.material.name, it.triangles.len()));
    let plain = Colour::default().name();
    let expected = [("A", "sea", 24), ("A", "red", 24), ("B", "blue", 24), ("B", plain, 24)];
    assert_eq!(Vec::from_iter(found), expected);
    assert_eq!(mesh.surfaces[0].material.rgba, [0.0, 0.5, 1.0, 0.25]);
}

#[test]
fn random_materials_of_one_name_stay_apart() {
    let mesh = mesh(&on_lot(r#"L -> uniform_split(5) add_material("m", rand(0, 1), 0, 0) A"#));
    assert_eq!(mesh.surfaces.len(), 5);
}

/// The rules follow a texture that spans 2 by 3 units, on a lot of 12 by 8.
fn textured(rules: &str) -> Mesh {
    let rules = on_lot(&format!(r#"L -> add_texture("t", "green.png", 2, 3) {rules}"#));
    let mesh = Folder::new().mesh(rules).unwrap();
    assert_sound(&mesh);
    mesh
}

/// Each vertex with its normal, and its texture point in units.
fn vertices(mesh: &Mesh) -> impl Iterator<Item = (DVec3, DVec3, DVec2)> {
    mesh.surfaces.iter().flat_map(|surface| {
        (0..surface.positions.len()).map(|at| {
            let uv = (Vec2::from(surface.uvs[at]) * Vec2::new(2.0, 3.0)).as_dvec2();
            (unturned(surface.positions[at]), unturned(surface.normals[at]), uv)
        })
    })
}

#[test]
fn a_texture_runs_on_across_splits_and_around_corners() {
    for rules in ["A", "comp(4) {Nil|S}; S -> uniform_subdiv(3) uniform_split(rand(2, 5)) A"] {
        let mut checked = 0;
        for (point, normal, uv) in vertices(&textured(&format!("extrude(5) {rules}"))) {
            let around = match (normal.round().truncate().to_array(), point.round().to_array()) {
                ([0.0, -1.0], [_, 0.0, _]) => point.x,
                ([1.0, 0.0], [12.0, ..]) => 12.0 + point.y,
                ([0.0, 1.0], [_, 8.0, _]) => 32.0 - point.x,
                ([-1.0, 0.0], [0.0, ..]) => 40.0 - point.y,
                _ => continue,
            };
            // The ends of faces lie behind the faces around the corner.
            checked += usize::from(is_near(&uv.to_array(), &[around, point.z]));
            assert!(rules != "A" || is_near(&uv.to_array(), &[around, point.z]));
        }
        assert!(checked >= if rules == "A" { 16 } else { 96 }, "{checked}");
    }
}

#[test]
fn a_texture_keeps_its_size_on_every_flat_face() {
    for rules in
        ["insert_volume(3, 1, 7u, 0.4, 1, 1)", "rotate(5, 30, 70) A", "insert_cone(1, 4u, 5)"]
    {
        let mesh = textured(rules);
        let all = Vec::from_iter(vertices(&mesh));
        for corners in &mesh.surfaces[0].triangles {
            let [a, b, c] = corners.map(|corner| all[corner as usize]);
            let in_space = (b.0 - a.0).cross(c.0 - a.0);
            let in_texture = (b.2 - a.2).perp_dot(c.2 - a.2);
            assert_near(&[in_texture.abs()], &[in_space.length()]);
            assert_near(&[a.2.distance(b.2)], &[a.0.distance(b.0)]);
        }
    }
}

#[test]
fn a_texture_goes_once_around_a_cylinder() {
    let mesh = textured("insert_cylinder(3u, 3u, 5u, 360)");
    let around = Vec::from_iter(vertices(&mesh).filter(|it| it.0.z == 5.0 && it.1.z.abs() < 0.5));
    assert_eq!(around.len(), 361);
    for pair in around.windows(2) {
        assert_near(&[pair[1].2.x - pair[0].2.x, pair[0].2.y], &[TAU * 3.0 / 360.0, 5.0]);
    }
    assert_eq!(mesh.surfaces[0].material.rgba, [0.0, 1.0, 0.0, 1.0]);
}
