//! Two shapes, each at two sizes. They are lopsided, so that no two of their layers are equal.

use std::io;
use std::path::{Path, PathBuf};

/// Writes them as `.vox` files, the second of each pair with about ten times the voxels.
pub fn write(folder: &Path) -> io::Result<Vec<PathBuf>> {
    // A shell's voxels grow with the square of its size, and a solid's with the cube.
    const SHELL: f64 = 1.8;
    const SOLID: f64 = f64::INFINITY;
    let sizes = [
        ("shell", 36.0, SHELL),
        ("shell x 10", 114.0, SHELL),
        ("solid", 23.0, SOLID),
        ("solid x 10", 49.6, SOLID),
    ];
    let write = |(name, radius, thickness)| {
        let path = folder.join(format!("{name}.vox"));
        std::fs::write(&path, vox(&egg(radius, thickness))).map(|()| path)
    };
    sizes.into_iter().map(write).collect()
}

fn egg(radius: f64, thickness: f64) -> Vec<[u8; 4]> {
    let side = 0..=(2.2 * radius) as u8;
    let mut voxels = Vec::new();
    for z in side.clone() {
        for (x, y) in side.clone().flat_map(|x| side.clone().map(move |y| (x, y))) {
            let [u, v, w] = [x, y, z].map(|at| f64::from(at) - 1.1 * radius);
            let depth = radius - (u + 0.2 * w).hypot(1.15 * v + 0.1 * u).hypot(w + 0.3);
            voxels.extend((0.0..thickness).contains(&depth).then_some([x, y, z, 1]));
        }
    }
    voxels
}

fn vox(voxels: &[[u8; 4]]) -> Vec<u8> {
    let number = |n: usize| (n as u32).to_le_bytes().to_vec();
    let chunk = |name: &str, content: Vec<u8>, children: Vec<u8>| {
        [name.into(), number(content.len()), number(children.len()), content, children].concat()
    };
    let size = chunk("SIZE", number(256).repeat(3), vec![]);
    let list = chunk("XYZI", [number(voxels.len()), voxels.concat()].concat(), vec![]);
    [b"VOX ".to_vec(), number(150), chunk("MAIN", vec![], [size, list].concat())].concat()
}
