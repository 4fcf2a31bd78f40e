//! Solves for how bodies move when each contact is a spring: a sparse Cholesky factor in blocks of six.
//!
//! It is written out here, since the fast libraries choose their instructions by the processor, and
//! a seed must give the same build on every machine.

use crate::blocks::{Block, Six, ZERO, add_product, add_scaled, blend, product, times, transposed};
use crate::budget::Budget;
use crate::contact::{Contact, GROUND};
use crate::network::Network;

/// A pivot that has shrunk to this share of what it was is round-off: nothing holds that freedom.
const LEAST_PIVOT: f64 = 1e-14;
/// What it costs to set up one contact and to solve with it, in products of blocks.
const WORK_PER_CONTACT: u64 = 30;
/// The same for each block of the factor.
const WORK_PER_BLOCK: u64 = 4;
/// So a factor stays under 300 MB.
const MOST_BLOCKS: usize = 1_000_000;

const NONE: usize = usize::MAX;

pub(crate) struct Factor {
    /// What one factorization and a few solves cost.
    pub work: u64,
    /// The place of each body in the order of elimination.
    places: Vec<usize>,
    /// For each place, the contacts that it is the later end of.
    contacts: Vec<Vec<usize>>,
    /// For each place, the earlier ones whose rows have a block in its column, in rising order.
    above: Vec<Vec<u32>>,
    /// The upper factor: where each row starts, and each block's column and value.
    starts: Vec<usize>,
    columns: Vec<u32>,
    blocks: Vec<Block>,
    /// The inverse of each block on its diagonal.
    inverses: Vec<Block>,
}

impl Factor {
    /// Plans the factor of the chosen contacts, if the budget has room to work it out so many times.
    pub fn plan(
        network: &Network,
        chosen: impl Fn(&Contact) -> bool,
        budget: &Budget,
        times: u64,
    ) -> Option<Factor> {
        let count = network.centres.len();
        let chosen = Vec::from_iter(network.contacts.iter().enumerate().filter(|it| chosen(it.1)));
        let setup = chosen.len() as u64 * WORK_PER_CONTACT;
        if !budget.affords(setup * times) {
            return None;
        }
        let mut pairs: Vec<[usize; 2]> = (0..count).map(|body| [body, body]).collect();
        for (_, contact) in chosen.iter().filter(|(_, it)| !it.ends.contains(&GROUND)) {
            pairs.extend([contact.ends, [contact.ends[1], contact.ends[0]]]);
        }
        pairs.sort_unstable();
        pairs.dedup();
        let firsts =
            Vec::from_iter((0..=count).map(|body| pairs.partition_point(|it| it[0] < body)));
        let others = Vec::from_iter(pairs.iter().map(|pair| pair[1]));
        let (_, places, cost) = amd::order(count, &firsts, &others, &Default::default()).ok()?;
        let work = setup + cost.n_mult_subs_ldl as u64 + cost.lnz as u64 * WORK_PER_BLOCK;
        if cost.lnz > MOST_BLOCKS || !budget.affords(work * times) {
            return None;
        }

        let mut contacts = vec![Vec::new(); count];
        for (number, contact) in chosen {
            contacts[contact.bodies().map(|(body, _)| places[body]).max()?].push(number);
        }
        let above = fill(network, &places, &contacts);
        let mut starts = vec![0; count + 1];
        above.iter().flatten().for_each(|&row| starts[row as usize + 1] += 1);
        (0..count).for_each(|row| starts[row + 1] += starts[row]);
        let [columns, blocks] = [starts[count]; 2];
        let (columns, blocks) = (vec![0; columns], vec![ZERO; blocks]);
        let inverses = vec![ZERO; count];
        Some(Factor { work, places, contacts, above, starts, columns, blocks, inverses })
    }

    /// Works the factor out, given the stiffness of each contact by its number.
    pub fn update(&mut self, network: &Network, stiffness: impl Fn(usize) -> Block) {
        let count = self.places.len();
        let mut diagonal = vec![ZERO; count];
        let mut couplings = Vec::new();
        for (place, numbers) in self.contacts.iter().enumerate() {
            for &number in numbers {
                let contact = &network.contacts[number];
                let stiffness = stiffness(number);
                let (mut earlier, mut later) = (None, ZERO);
                for (body, _) in contact.bodies() {
                    let basis = contact.basis(network.centres[body]);
                    let [across, forces] = [transposed(&basis), product(&stiffness, &basis)];
                    add_product(&mut diagonal[self.places[body]], 1.0, &across, &forces);
                    match self.places[body] {
                        own if own == place => later = forces,
                        own => earlier = Some((own, across)),
                    }
                }
                couplings.extend(earlier.map(|(row, it)| (place, row, product(&it, &later))));
            }
        }

        let mut couplings = couplings.iter().peekable();
        let mut ends = self.starts.clone();
        // One column of the upper triangle at a time, each block transposed.
        let mut column = vec![ZERO; count];
        for (place, own) in diagonal.iter().enumerate() {
            while let Some((_, row, coupling)) = couplings.next_if(|it| it.0 == place) {
                let rows = column[*row].iter_mut().zip(transposed(coupling));
                rows.for_each(|(sum, term)| add_scaled(sum, -1.0, &term));
            }
            let mut pivot = *own;
            for row in self.above[place].iter().map(|&row| row as usize) {
                let across =
                    product(&std::mem::replace(&mut column[row], ZERO), &self.inverses[row]);
                let known = self.starts[row]..ends[row];
                for (&later, block) in self.columns[known.clone()].iter().zip(&self.blocks[known]) {
                    add_product(&mut column[later as usize], -1.0, &across, block);
                }
                let block = transposed(&across);
                add_product(&mut pivot, -1.0, &across, &block);
                (self.columns[ends[row]], self.blocks[ends[row]]) = (place as u32, block);
                ends[row] += 1;
            }
            self.inverses[place] = inverse_root(pivot, own);
        }
    }

    /// The motion of each body under these forces. A freedom that nothing holds stays still.
    pub fn solve(&self, forces: &[Six]) -> Vec<Six> {
        let mut values = vec![[0.0; 6]; forces.len()];
        self.places.iter().zip(forces).for_each(|(&place, &force)| values[place] = force);
        let row = |place: usize| {
            let known = self.starts[place]..self.starts[place + 1];
            self.columns[known.clone()].iter().map(|&it| it as usize).zip(&self.blocks[known])
        };
        for place in 0..values.len() {
            let value = blend(&values[place], &self.inverses[place]);
            values[place] = value;
            for (later, block) in row(place) {
                add_scaled(&mut values[later], -1.0, &blend(&value, block));
            }
        }
        for place in (0..values.len()).rev() {
            let mut value = values[place];
            for (later, block) in row(place) {
                add_scaled(&mut value, -1.0, &times(block, &values[later]));
            }
            values[place] = times(&self.inverses[place], &value);
        }
        self.places.iter().map(|&place| values[place]).collect()
    }
}

/// Which blocks of each column are filled in: those on the paths up the elimination tree.
fn fill(network: &Network, places: &[usize], contacts: &[Vec<usize>]) -> Vec<Vec<u32>> {
    let mut parents = vec![NONE; places.len()];
    let mut seen_by = vec![NONE; places.len()];
    let column = |(place, numbers): (usize, &Vec<usize>)| {
        let mut rows = Vec::new();
        seen_by[place] = place;
        for (body, _) in numbers.iter().flat_map(|&number| network.contacts[number].bodies()) {
            let mut row = places[body];
            while seen_by[row] != place {
                seen_by[row] = place;
                rows.push(row as u32);
                parents[row] = parents[row].min(place);
                row = parents[row];
            }
        }
        rows.sort_unstable();
        rows
    };
    contacts.iter().enumerate().map(column).collect()
}

/// The inverse of the upper Cholesky factor of a block, with zeros for a freedom that has no pivot.
fn inverse_root(mut block: Block, at_first: &Block) -> Block {
    let mut inverse = ZERO;
    (0..6).for_each(|index| inverse[index][index] = 1.0);
    for index in 0..6 {
        let pivot = block[index][index];
        let is_held = pivot > LEAST_PIVOT * at_first[index][index];
        let scale = if is_held { pivot.sqrt().recip() } else { 0.0 };
        let row = block[index].map(|value| value * scale);
        let inverse_row = inverse[index].map(|value| value * scale);
        inverse[index] = inverse_row;
        for later in index + 1..6 {
            add_scaled(&mut block[later], -row[later], &row);
            add_scaled(&mut inverse[later], -row[later], &inverse_row);
        }
    }
    transposed(&inverse)
}
