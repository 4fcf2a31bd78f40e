//! The load as a simplex solver finds it, with a pull and two shears for every stud.

use crate::heap::{self, Brick};
use glam::DVec3;
use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};
use solus_forces::{Base, Budget};

struct Balance<'a> {
    problem: Problem,
    load: Variable,
    bricks: &'a [Brick],
    rows: Vec<[Vec<(Variable, f64)>; 6]>,
}

impl Balance<'_> {
    /// An unknown force on `second`, and its opposite on `first`.
    fn force(
        &mut self,
        ends: (Option<usize>, usize),
        at: DVec3,
        way: DVec3,
        least: f64,
    ) -> Variable {
        let size = self.problem.add_var(0.0, (least, f64::INFINITY));
        for (brick, sign) in [(ends.0, -1.0), (Some(ends.1), 1.0)] {
            let Some(brick) = brick else { continue };
            let moment = (at - DVec3::from(self.bricks[brick].centre())).cross(way);
            let terms = way.to_array().into_iter().chain(moment.to_array());
            for (row, term) in self.rows[brick].iter_mut().zip(terms).filter(|it| it.1.abs() > 1e-9)
            {
                row.push((size, sign * term));
            }
        }
        size
    }

    fn face(
        &mut self,
        ends: (Option<usize>, usize),
        axis: usize,
        corners: [[f64; 3]; 2],
        studs: bool,
    ) {
        for pick in (0..8).filter(|pick| pick >> axis & 1 == 0) {
            let corner = [0, 1, 2].map(|it| corners[pick >> it & 1][it]);
            self.force(ends, corner.into(), DVec3::AXES[axis], 0.0);
        }
        let [low, high] = corners.map(DVec3::from);
        let cells = (high - low).round().as_ivec3();
        let grip = if self.bricks[ends.1].is_narrow() { 290.0 } else { 183.0 };
        for cell in (0..cells.x * cells.z).filter(|_| studs) {
            let [x, z] = [cell % cells.x, cell / cells.x].map(|it| f64::from(it) + 0.5);
            let at = low + DVec3::new(x, 0.0, z);
            let pull = self.force(ends, at, DVec3::NEG_Y, 0.0);
            self.problem.add_constraint([(pull, 1.0), (self.load, -grip)], ComparisonOp::Le, 0.0);
            // Shears on two sides of the stud resist its twist too.
            for (side, way) in
                [(DVec3::Z, DVec3::X), (DVec3::NEG_Z, DVec3::X), (DVec3::ZERO, DVec3::Z)]
            {
                self.force(ends, at + 0.3 * side, way, 0.0);
                self.force(ends, at + 0.3 * side, -way, 0.0);
            }
        }
    }
}

/// `None` if no grip holds it.
fn load(bricks: &[Brick], base: Base) -> Option<f64> {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let load = problem.add_var(1.0, (0.001, f64::INFINITY));
    let mut balance =
        Balance { problem, load, bricks, rows: vec![Default::default(); bricks.len()] };
    for (b, second) in bricks.iter().enumerate() {
        if second.low[1] == 0 {
            balance.face((None, b), 1, second.sole(), base == Base::Plate);
        }
        for (a, first) in bricks.iter().enumerate() {
            if let Some((axis, corners)) = first.face(second) {
                balance.face((Some(a), b), axis, corners, axis == 1);
            }
        }
    }
    for (brick, rows) in bricks.iter().zip(balance.rows) {
        for (index, row) in rows.into_iter().enumerate() {
            let weight = if index == 1 { brick.grams } else { 0.0 };
            balance.problem.add_constraint(row, ComparisonOp::Eq, weight);
        }
    }
    match balance.problem.solve() {
        Ok(solution) => Some(solution.objective()),
        Err(microlp::Error::Infeasible) => None,
        Err(error) => panic!("{error}"),
    }
}

#[test]
fn random_heaps_have_the_load_that_the_simplex_finds() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut verdicts = [0; 3];
    for case in 0..160 {
        let bricks = heap::random(&mut random, 3 + case % 26);
        let base = [Base::Table, Base::Plate][case / 26 % 2];
        let forces = heap::assembly(&bricks).forces(base, Budget::thorough());
        let Some(expected) = load(&bricks, base) else {
            assert!(forces.tips_over() && forces.stands() == Some(false), "{case}: {forces:?}");
            verdicts[2] += 1;
            continue;
        };
        assert!(forces.is_exact(), "{case}: {forces:?}");
        assert!(forces.at_least <= expected * 1.002, "{case}: {expected}, {forces:?}");
        assert!(forces.at_most >= expected * 0.998, "{case}: {expected}, {forces:?}");
        verdicts[usize::from(expected > 1.0)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count >= 10), "{verdicts:?}");
}

#[test]
fn a_heap_has_an_overload_just_if_its_load_is_higher() {
    let mut random = fastrand::Rng::with_seed(2);
    for case in 0..40 {
        let bricks = heap::random(&mut random, 8 + case % 16);
        let expected = load(&bricks, Base::Plate).unwrap();
        let joints = |share: f64| {
            let overload =
                heap::assembly(&bricks).overload(Base::Plate, share * expected, Budget::quick());
            overload.unwrap().joints.len()
        };
        assert_eq!(joints(1.1), 0, "{case}");
        assert!(expected < 0.002 || joints(0.7) > 0, "{case}");
    }
}
