//! A box of cells, some of which a surface passes through, and the cells that those enclose.

use glam::{DVec3, IVec3};
use solus_bricks::{Bounds, Point};

const ONE_CELL: Point = Point::new(1, 1, 1);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum State {
    /// Until the flood fill reaches it.
    Enclosed,
    Outside,
    Surface,
}

#[derive(Clone)]
pub(crate) struct Shell {
    bounds: Bounds,
    /// With a layer around it, by which the flood fill reaches every side.
    padded: Bounds,
    states: Vec<State>,
}

impl Shell {
    pub fn new(bounds: Bounds) -> Shell {
        let padded = Bounds { low: bounds.low - ONE_CELL, high: bounds.high + ONE_CELL };
        Shell { bounds, padded, states: vec![State::Enclosed; padded.volume() as usize] }
    }

    pub fn len(&self) -> usize {
        self.states.len()
    }

    /// A cell beyond the box is outside.
    pub fn state(&self, cell: Point) -> State {
        if self.bounds.contains(cell) {
            self.states[self.padded.index(cell)]
        } else {
            State::Outside
        }
    }

    /// The states of so many cells along x, which are all in the box.
    pub fn row(&self, first: Point, length: i32) -> &[State] {
        &self.states[self.padded.index(first)..][..length as usize]
    }

    pub fn set(&mut self, cell: Point, state: State) {
        let index = self.padded.index(cell);
        self.states[index] = state;
    }

    /// The cell of the box that holds a point, or is nearest to it.
    pub fn nearest_cell(&self, point: DVec3) -> Point {
        let first = IVec3::from_array(self.bounds.low.into());
        let last = IVec3::from_array((self.bounds.high - ONE_CELL).into());
        point.floor().as_ivec3().clamp(first, last).to_array().into()
    }

    /// Whether a cell of the box has a face to the outside.
    pub fn is_exposed(&self, cell: Point) -> bool {
        let index = self.padded.index(cell);
        let is_open = |stride: &usize| {
            [index - stride, index + stride].iter().any(|&it| self.states[it] == State::Outside)
        };
        self.strides().iter().any(is_open)
    }

    /// Fills run by run. A run that wraps round the end of a row stays in the padding, which is all outside.
    pub fn flood_outside(&mut self) {
        let [_, strides @ ..] = self.strides();
        let states = &mut self.states;
        let mut waiting = vec![0];
        while let Some(seed) = waiting.pop() {
            let is_shut = |state: &State| *state != State::Enclosed;
            if is_shut(&states[seed]) {
                continue;
            }
            let start = states[..seed].iter().rposition(is_shut).map_or(0, |at| at + 1);
            let end = states[seed..].iter().position(is_shut).map_or(states.len(), |at| seed + at);
            states[start..end].fill(State::Outside);
            for stride in strides {
                let beside = [
                    start.saturating_sub(stride)..end.saturating_sub(stride),
                    start + stride..(end + stride).min(states.len()),
                ];
                for run in beside {
                    let first = run.start;
                    waiting.extend(run.filter(|&at| {
                        !is_shut(&states[at]) && (at == first || is_shut(&states[at - 1]))
                    }));
                }
            }
        }
    }

    fn strides(&self) -> [usize; 3] {
        let size = self.padded.size();
        [1, size.x as usize, size.x as usize * size.z as usize]
    }
}
