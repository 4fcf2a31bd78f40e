//! A dual simplex for small linear programs whose coefficients are all 0 or 1.
//!
//! It minimises `cost · x` for `0 <= x <= 1`, where each row sums to exactly 1, to at least 1, or to
//! at most some count.
//! Every basis on the way is dual feasible, so its objective is a lower bound, and the next solve
//! starts from it after columns are closed or opened and rows are added.

const EPSILON: f64 = 1e-7;
/// Entries smaller than this are rounding noise.
const ZERO: f64 = 1e-10;
const NONBASIC: u32 = u32::MAX;

#[derive(Debug, PartialEq)]
pub(super) enum Status {
    Optimal,
    /// No solution stays within the cutoff unless it uses one of these closed columns.
    Needs(Vec<usize>),
    OutOfWork,
}

pub(super) struct Simplex {
    /// The number of real columns. The slack of each row follows them.
    width: usize,
    /// The most rows.
    stride: usize,
    rows: Vec<Vec<u32>>,
    columns: Vec<Vec<u32>>,
    cost: Vec<f64>,
    reduced: Vec<f64>,
    lower: Vec<f64>,
    upper: Vec<f64>,
    value: Vec<f64>,
    basis: Vec<u32>,
    position: Vec<u32>,
    /// The inverse of the basis, column by column.
    inverse: Vec<f64>,
    /// The squared length of each row of the inverse, for steepest-edge pricing.
    norms: Vec<f64>,
    objective: f64,
    /// The arithmetic left to spend, counted in matrix entries.
    pub work: i64,
    scratch: Scratch,
}

/// The vectors of one pivot.
#[derive(Default)]
struct Scratch {
    inverse_row: Vec<(usize, f64)>,
    pivot_row: Vec<f64>,
    column: Vec<f64>,
    sparse_column: Vec<(usize, f64)>,
}

impl Simplex {
    /// A program whose `rows` each sum to 1, with room for `spare` more.
    pub fn new(cost: Vec<f64>, columns: Vec<Vec<u32>>, rows: usize, spare: usize) -> Simplex {
        let width = cost.len();
        let stride = rows + spare;
        let mut members = vec![Vec::new(); rows];
        let mut prices = vec![f64::INFINITY; rows];
        for (index, column) in columns.iter().enumerate() {
            let share = cost[index] / column.len() as f64;
            for row in column.iter().map(|&row| row as usize) {
                members[row].push(index as u32);
                prices[row] = prices[row].min(share);
            }
        }
        let mut reduced = cost.clone();
        let mut simplex = Simplex {
            width,
            stride,
            rows: Vec::new(),
            columns,
            cost,
            reduced: Vec::new(),
            lower: vec![0.0; width],
            upper: vec![1.0; width],
            value: vec![0.0; width],
            basis: Vec::new(),
            position: vec![NONBASIC; width],
            inverse: vec![0.0; stride * stride],
            norms: Vec::new(),
            objective: 0.0,
            work: 0,
            scratch: Scratch::default(),
        };
        // A slack that must be 0 may have any cost. The cheapest share of a column's cost that
        // could fall on its row is dual feasible, and a much better start than nothing.
        for (row, members) in members.into_iter().enumerate() {
            let price = if members.is_empty() { 0.0 } else { prices[row] };
            members.iter().for_each(|&column| reduced[column as usize] -= price);
            simplex.push_row(members, price, 0.0, 1.0);
        }
        reduced.resize(width + rows, 0.0);
        simplex.reduced = reduced;
        simplex
    }

    /// Demands that the columns sum to at least 1. Returns whether there was room.
    pub fn add_cut(&mut self, members: &[usize]) -> bool {
        let row = self.rows.len();
        let stride = self.stride;
        if row == stride {
            return false;
        }
        let sum: f64 = members.iter().map(|&column| self.value[column]).sum();
        members.iter().for_each(|&column| self.columns[column].push(row as u32));
        let basic = members.iter().map(|&column| self.position[column]);
        let basic: Vec<u32> = basic.filter(|&position| position != NONBASIC).collect();
        let members = members.iter().map(|&column| column as u32).collect();
        self.push_row(members, 0.0, f64::NEG_INFINITY, 1.0 - sum);
        self.reduced.push(0.0);
        for column in self.inverse.chunks_exact_mut(stride).take(row) {
            column[row] = -basic.iter().map(|&position| column[position as usize]).sum::<f64>();
            self.norms[row] += column[row] * column[row];
        }
        true
    }

    /// Demands that the columns sum to at most `most`, if there is room.
    pub fn add_limit(&mut self, members: &[usize], most: usize) {
        // The slack is 1 less the sum, as in a cut. Only its bounds differ.
        let slack = self.cost.len();
        if self.add_cut(members) {
            self.lower[slack] = 1.0 - most as f64;
            self.upper[slack] = 1.0;
        }
    }

    fn push_row(&mut self, members: Vec<u32>, cost: f64, lower: f64, value: f64) {
        let row = self.rows.len();
        self.rows.push(members);
        self.columns.push(vec![row as u32]);
        self.cost.push(cost);
        self.lower.push(lower);
        self.upper.push(0.0);
        self.value.push(value);
        self.basis.push((self.width + row) as u32);
        self.position.push(row as u32);
        self.inverse[row * self.stride + row] = 1.0;
        self.norms.push(1.0);
    }

    pub fn values(&self) -> &[f64] {
        &self.value[..self.width]
    }

    /// What the last solve proved that every solution costs.
    pub fn bound(&self) -> f64 {
        self.objective
    }

    /// What a solution that uses the column costs at least, beyond the bound.
    pub fn reduced_cost(&self, column: usize) -> f64 {
        self.reduced[column].max(0.0)
    }

    /// Lets a column be used, or holds it at 0.
    pub fn set_open(&mut self, column: usize, open: bool) {
        self.upper[column] = if open { 1.0 } else { 0.0 };
        if self.position[column] != NONBASIC {
            return;
        }
        let wanted = if self.reduced[column] < -EPSILON { 1.0 } else { self.value[column] };
        let step = wanted.min(self.upper[column]) - self.value[column];
        if step != 0.0 {
            self.load_column(column);
            self.shift(column, step);
        }
    }

    /// Holds columns at 0 for good, which makes later pivots cheaper.
    pub fn discard(&mut self, discarded: impl Fn(usize) -> bool) {
        for column in (0..self.width).filter(|&column| discarded(column)) {
            self.set_open(column, false);
        }
        self.rows.iter_mut().for_each(|row| row.retain(|&column| !discarded(column as usize)));
    }

    pub fn solve(&mut self, cutoff: f64) -> Status {
        self.objective = self.cost.iter().zip(&self.value).map(|(cost, x)| cost * x).sum();
        loop {
            if self.objective > cutoff {
                return Status::Needs(self.closed(|column| self.reduced[column] < -EPSILON));
            }
            let Some((position, excess)) = self.leaving() else { return Status::Optimal };
            if self.work <= 0 {
                return Status::OutOfWork;
            }
            self.load_row(position);
            let Some(entering) = self.entering(excess.signum()) else {
                let leaving = self.basis[position] as usize;
                let helps = |column| self.scratch.pivot_row[column] * excess.signum() > EPSILON;
                return Status::Needs(self.closed(|column| column == leaving || helps(column)));
            };
            self.pivot(position, entering, excess);
        }
    }

    fn closed(&self, wanted: impl Fn(usize) -> bool) -> Vec<usize> {
        (0..self.width).filter(|&column| self.upper[column] == 0.0 && wanted(column)).collect()
    }

    /// The basic variable that is furthest out of bounds, with the signed distance.
    fn leaving(&self) -> Option<(usize, f64)> {
        let mut best = None;
        let mut steepest = 0.0;
        for (position, &variable) in self.basis.iter().enumerate() {
            let variable = variable as usize;
            let norm = self.norms[position].max(EPSILON);
            let value = self.value[variable];
            let excess = value - value.max(self.lower[variable]).min(self.upper[variable]);
            if excess.abs() > EPSILON && excess * excess > steepest * norm {
                best = Some((position, excess));
                steepest = excess * excess / norm;
            }
        }
        best
    }

    fn load_row(&mut self, position: usize) {
        let Scratch { inverse_row, pivot_row, .. } = &mut self.scratch;
        inverse_row.clear();
        pivot_row.clear();
        pivot_row.resize(self.cost.len(), 0.0);
        self.work -= self.cost.len() as i64;
        for (row, members) in self.rows.iter().enumerate() {
            let entry = self.inverse[row * self.stride + position];
            if entry.abs() > ZERO {
                inverse_row.push((row, entry));
                members.iter().for_each(|&column| pivot_row[column as usize] += entry);
                pivot_row[self.width + row] = entry;
                self.work -= members.len() as i64;
            }
        }
    }

    /// The column whose reduced cost reaches 0 first. Among near ties, the largest pivot wins.
    fn entering(&self, sign: f64) -> Option<usize> {
        let mut best = None;
        let mut least = f64::INFINITY;
        let mut largest = 0.0;
        for (column, &entry) in self.scratch.pivot_row.iter().enumerate() {
            let size = entry.abs();
            if size <= EPSILON || self.reduced[column].abs() > (least + EPSILON) * size {
                continue;
            }
            let has_room = match entry * sign > 0.0 {
                true => self.value[column] < self.upper[column],
                false => self.value[column] > self.lower[column],
            };
            if has_room && self.position[column] == NONBASIC {
                let ratio = self.reduced[column].abs() / size;
                if ratio < least - EPSILON || size > largest {
                    best = Some(column);
                    least = ratio;
                    largest = size;
                }
            }
        }
        best
    }

    fn load_column(&mut self, variable: usize) {
        let Scratch { column, sparse_column, .. } = &mut self.scratch;
        column.clear();
        column.resize(self.rows.len(), 0.0);
        for &row in &self.columns[variable] {
            let entries = &self.inverse[row as usize * self.stride..];
            column.iter_mut().zip(entries).for_each(|(sum, entry)| *sum += entry);
        }
        sparse_column.clear();
        sparse_column.extend(column.iter().copied().enumerate().filter(|(_, x)| x.abs() > ZERO));
    }

    /// Moves a nonbasic variable, whose column is loaded, and the basic ones with it.
    fn shift(&mut self, variable: usize, step: f64) {
        self.value[variable] += step;
        for &(position, entry) in &self.scratch.sparse_column {
            self.value[self.basis[position] as usize] -= step * entry;
        }
    }

    fn pivot(&mut self, position: usize, entering: usize, excess: f64) {
        let leaving = self.basis[position] as usize;
        let pivot = self.scratch.pivot_row[entering];
        let dual_step = self.reduced[entering] / pivot;
        self.objective += dual_step * excess;
        for (reduced, entry) in self.reduced.iter_mut().zip(&self.scratch.pivot_row) {
            *reduced -= dual_step * entry;
        }
        self.reduced[entering] = 0.0;

        self.load_column(entering);
        self.shift(entering, excess / pivot);
        self.value[leaving] = if excess > 0.0 { self.upper[leaving] } else { self.lower[leaving] };
        self.basis[position] = entering as u32;
        self.position[entering] = position as u32;
        self.position[leaving] = NONBASIC;

        let Scratch { inverse_row, sparse_column, .. } = &self.scratch;
        self.work -= (inverse_row.len() * sparse_column.len()) as i64;
        let mut norm = 0.0;
        for &(row, entry) in inverse_row {
            let scaled = entry / pivot;
            let entries = &mut self.inverse[row * self.stride..];
            for &(other, factor) in sparse_column {
                let old = entries[other];
                let new = entries[other] - factor * scaled;
                entries[other] = new;
                self.norms[other] += new * new - old * old;
            }
            entries[position] = scaled;
            norm += scaled * scaled;
        }
        self.norms[position] = norm;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Three rows, covered by the three pairs at cost 1 or singly at cost 2.
    fn triangle() -> Simplex {
        let columns = vec![vec![0, 1], vec![1, 2], vec![0, 2], vec![0], vec![1], vec![2]];
        let mut simplex = Simplex::new(vec![1.0, 1.0, 1.0, 2.0, 2.0, 2.0], columns, 3, 1);
        simplex.work = 10_000;
        simplex
    }

    fn optimum(simplex: &mut Simplex) -> f64 {
        assert_eq!(simplex.solve(f64::INFINITY), Status::Optimal);
        (simplex.bound() * 1e6).round() / 1e6
    }

    #[test]
    fn the_optimum_follows_closed_columns_and_cuts() {
        let mut simplex = triangle();
        assert_eq!(optimum(&mut simplex), 1.5);
        simplex.set_open(0, false);
        assert_eq!(optimum(&mut simplex), 3.0);
        assert_eq!(simplex.solve(2.0), Status::Needs(vec![0]));
        simplex.set_open(0, true);
        assert_eq!(optimum(&mut simplex), 1.5);
        assert!(simplex.add_cut(&[3, 4]));
        assert_eq!(optimum(&mut simplex), 3.0);
    }

    #[test]
    fn a_row_with_every_column_closed_needs_one_of_them() {
        let mut simplex = triangle();
        [0, 2, 3].into_iter().for_each(|column| simplex.set_open(column, false));
        assert_eq!(simplex.solve(f64::INFINITY), Status::Needs(vec![0, 2, 3]));
    }
}
