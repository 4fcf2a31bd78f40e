//! What placing a part takes, as measured from its real geometry.

use glam::IVec3;
use solus_base::{STUD_LDU, Term};
use std::collections::BTreeSet;
use std::fmt;

const PITCH: i32 = STUD_LDU as i32;
/// An outline draws no more studs than this in a row.
const LONGEST_ROW: i32 = 64;

/// A part's measures in its own frame, in whole LDraw units: -Y is up.
#[derive(Clone, Debug, PartialEq)]
pub struct Measures {
    /// The corners of its box, without its studs.
    pub extent: [IVec3; 2],
    /// How many of its four headings look alike.
    pub symmetry: u8,
    /// The bases of its upright studs.
    pub studs: Vec<IVec3>,
    /// The bases of the studs on its top that are notched or cut, and so are not relied on.
    pub stubs: Vec<IVec3>,
    /// The bases of the studs that it takes at its bottom.
    pub sockets: Vec<IVec3>,
}

impl Measures {
    /// Reads what they are displayed as.
    pub(crate) fn read(arguments: &[Term]) -> Option<Measures> {
        let [extent, Term::Number(symmetry), joints @ ..] = arguments else { return None };
        let [x0, x1, y0, y1, z0, z1] = numbers(extent)?;
        let mut measures = Measures {
            extent: [IVec3::new(x0, y0, z0), IVec3::new(x1, y1, z1)],
            symmetry: (*symmetry).try_into().ok()?,
            studs: Vec::new(),
            stubs: Vec::new(),
            sockets: Vec::new(),
        };
        for grid in joints {
            let [x, y, z, columns, rows] = numbers(grid)?;
            let bases = bases(IVec3::new(x, y, z), columns, rows);
            match grid.parts().0 {
                "studs" => measures.studs.extend(bases),
                "stubs" => measures.stubs.extend(bases),
                "sockets" => measures.sockets.extend(bases),
                _ => return None,
            }
        }
        Some(measures)
    }
}

impl fmt::Display for Measures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [low, high] = self.extent;
        let [x, y, z] = [0, 1, 2].map(|axis| format!("{},{}", low[axis], high[axis]));
        write!(f, "box({x},{y},{z}), {}", self.symmetry)?;
        let joints = [("studs", &self.studs), ("stubs", &self.stubs), ("sockets", &self.sockets)];
        joints
            .into_iter()
            .flat_map(|(name, bases)| grids(name, bases))
            .try_for_each(|grid| write!(f, ", {grid}"))
    }
}

/// Terms `name(X,Y,Z, Columns, Rows)` that come to these points.
pub fn grids(name: &str, points: &[IVec3]) -> Vec<String> {
    let mut left = BTreeSet::from_iter(points.iter().map(IVec3::to_array));
    let mut terms = Vec::new();
    while let Some(&[x, y, z]) = left.first() {
        let first = IVec3::new(x, y, z);
        let has = |columns, rows| bases(first, columns, rows).all(|it| left.contains(it.as_ref()));
        let rows = (1..=LONGEST_ROW).take_while(|&rows| has(1, rows)).count() as i32;
        let columns = (1..=LONGEST_ROW).take_while(|&columns| has(columns, rows)).count() as i32;
        bases(first, columns, rows).for_each(|it| _ = left.remove(it.as_ref()));
        terms.push(format!("{name}({x},{y},{z},{columns},{rows})"));
    }
    terms
}

fn bases(first: IVec3, columns: i32, rows: i32) -> impl Iterator<Item = IVec3> {
    (0..columns).flat_map(move |x| (0..rows).map(move |z| first + IVec3::new(x, 0, z) * PITCH))
}

fn numbers<const N: usize>(term: &Term) -> Option<[i32; N]> {
    let number = |term: &Term| if let Term::Number(it) = *term { Some(it) } else { None };
    term.parts().1.iter().map(number).collect::<Option<Vec<i32>>>()?.try_into().ok()
}
