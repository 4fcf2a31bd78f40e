//! The round and curved parts, with the cells that each takes.

use solus_base::{Point, Pose, Side, Term};
use std::sync::LazyLock;

static MOULDINGS: LazyLock<Vec<Moulding>> = LazyLock::new(|| {
    let facts = Term::facts(include_str!("../data/mouldings.lp"));
    let all = facts.and_then(|facts| facts.iter().map(Moulding::read).collect());
    all.expect("the mouldings are well formed")
});

/// A part, or a few that hold together, as it stands when it faces the front.
#[derive(Debug)]
pub struct Moulding {
    role: &'static str,
    /// The argument of its role, such as the radius of a `bend`, or else 0.
    pub measure: i32,
    /// Its box.
    pub size: Point,
    /// Each part's number, and its pose from the lowest corner of the box.
    pub parts: Vec<(&'static str, Pose)>,
    /// The cells that it reaches into.
    pub cells: Vec<Point>,
    /// Those with a stud on top.
    pub studs: Vec<Point>,
    /// Those that take a stud from below.
    pub sockets: Vec<Point>,
}

impl Moulding {
    /// Those of a role in `mouldings.lp`, in its order.
    pub fn with_role(role: &str) -> impl Iterator<Item = &'static Moulding> {
        MOULDINGS.iter().filter(move |moulding| moulding.role == role)
    }

    fn read(fact: &Term<'static>) -> Option<Moulding> {
        let ("moulding", [role, Term::Number(height), plan, details @ ..]) = fact.parts() else {
            return None;
        };
        let rows = plan.parts().1;
        let mut moulding = Moulding {
            role: role.parts().0,
            measure: number_in(role, 0).unwrap_or(0),
            size: Point::new(0, *height, rows.len() as i32),
            parts: Vec::new(),
            cells: Vec::new(),
            studs: Vec::new(),
            sockets: Vec::new(),
        };
        let named = |name| details.iter().filter(move |detail| detail.parts().0 == name);
        for part in named("part") {
            let [Term::Text(number), at, side] = part.parts().1 else { return None };
            let [x, y, z] = [0, 1, 2].map(|index| number_in(at, index).map(f64::from));
            let turn = Pose::facing(Side::named(side.parts().0)?);
            moulding.parts.push((number, Pose::shift(x?, y?, z?).compose(turn)));
        }
        for (z, row) in (0..).zip(rows) {
            let Term::Text(row) = row else { return None };
            moulding.size.x = row.len() as i32;
            for (x, mark) in (0..).zip(row.chars()).filter(|&(_, mark)| mark != '.') {
                let listed = |name| named(name).find_map(|list| number_in(list, x as usize));
                let levels = listed("lows").unwrap_or(0)..listed("highs").unwrap_or(*height);
                let at = |y| Point::new(x, y, z);
                moulding.studs.extend("^o".contains(mark).then(|| at(levels.end - 1)));
                moulding.sockets.extend("vo".contains(mark).then(|| at(levels.start)));
                moulding.cells.extend(levels.map(at));
            }
        }
        Some(moulding)
    }
}

fn number_in(term: &Term, index: usize) -> Option<i32> {
    let &Term::Number(number) = term.parts().1.get(index)? else { return None };
    Some(number)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Part;

    #[test]
    fn each_moulding_is_of_parts_that_can_be_drawn_and_takes_a_stud() {
        for moulding in MOULDINGS.iter() {
            assert!(!moulding.sockets.is_empty(), "{moulding:?}");
            for (number, _) in &moulding.parts {
                assert!(!Part::find(number).expect(number).outline.is_empty(), "{number}");
            }
        }
    }
}
