//! A quick way to balance a network: every stud joint is a spring. Any balance bounds the load from
//! above, so a low result is a proof, and a high one says nothing.

use crate::blocks::{Block, Six, ZERO, times};
use crate::budget::Budget;
use crate::cholesky::Factor;
use crate::contact::{Contact, GROUND};
use crate::network::Network;
use crate::table;
use solus_base::UnionFind;

/// Shear needs no grip, so the springs are this much stiffer against it, and it takes what it can.
const SHEAR: f64 = 100.0;
/// An even bed of springs over a rectangle resists a tilt by this much, for each unit that resists a push.
const TILT: f64 = 1.0 / 3.0;
/// The stiffness of a table under one stud, where that of a joint is its grip.
const TABLE: f64 = 2.0;
/// One factor may take one in this many of the budget.
const SHARE: u64 = 10;

/// Forces that balance every body, if the budget finds any.
pub(crate) fn balance(network: &Network, budget: &mut Budget) -> Option<Vec<Six>> {
    let is_free = table::is_free(network);
    let is_spring = |contact: &Contact| contact.grip.is_some() || is_free && contact.is_on_table();
    let Some(mut factor) = Factor::plan(network, is_spring, &budget.share(SHARE), 1) else {
        return balance_in_clumps(network, budget);
    };
    let mut forces = vec![[0.0; 6]; network.contacts.len()];
    stretch(network, &mut factor, is_spring, &mut forces, budget);
    if is_free {
        table::let_go(network, &mut forces).then_some(())?;
        stretch(network, &mut factor, |contact| contact.grip.is_some(), &mut forces, budget);
    }
    Some(forces)
}

/// Gives the chosen contacts the forces of springs, while the others keep theirs.
fn stretch(
    network: &Network,
    factor: &mut Factor,
    is_spring: impl Fn(&Contact) -> bool,
    forces: &mut [Six],
    budget: &mut Budget,
) {
    budget.spend(factor.work);
    let stiffness = |number: usize| {
        let contact = &network.contacts[number];
        if is_spring(contact) { stiffness(contact) } else { ZERO }
    };
    factor.update(network, stiffness);
    for (_, force) in network.contacts.iter().zip(&mut *forces).filter(|it| is_spring(it.0)) {
        *force = [0.0; 6];
    }
    // The second time takes up the round-off of the first.
    for _ in 0..2 {
        let mut unbalanced = network.weights.clone();
        network.add_forces(forces, &mut unbalanced);
        for (number, strain) in network.strains(&factor.solve(&unbalanced)).iter().enumerate() {
            let resistance = times(&stiffness(number), strain);
            (0..6).for_each(|index| forces[number][index] -= resistance[index]);
        }
    }
}

fn stiffness(contact: &Contact) -> Block {
    let [first, second] = contact.half_sides.map(|side| side.length());
    let (push, shear) = match contact.grip {
        Some(grip) => (grip.kilograms, SHEAR * grip.kilograms),
        None => (TABLE * (4.0 * first * second).max(1.0), 0.0),
    };
    let twist = shear * TILT * (first * first + second * second);
    let mut block = ZERO;
    for (index, value) in
        [push, push * TILT, push * TILT, shear, shear, twist].into_iter().enumerate()
    {
        block[index][index] = value;
    }
    block
}

/// For a network too large to factor: balances clumps of a few bodies, and then the inside of each.
fn balance_in_clumps(network: &Network, budget: &mut Budget) -> Option<Vec<Six>> {
    let mut clumps = clumps(network);
    let coarse = network.welded(&mut clumps);
    if coarse.network.centres.len() == network.centres.len() || !budget.affords(0) {
        return None;
    }
    let mut forces = vec![[0.0; 6]; network.contacts.len()];
    coarse.put_back(&balance(&coarse.network, budget)?, &mut forces);
    let is_inside = |contact: &Contact| {
        let [first, second] = contact.ends.map(|body| coarse.bodies.get(body));
        contact.grip.is_some() && first == second
    };
    let mut factor = Factor::plan(network, is_inside, budget, 1)?;
    stretch(network, &mut factor, is_inside, &mut forces, budget);
    Some(forces)
}

/// Each body that is still alone takes those of its neighbours that are. One that finds none joins one.
fn clumps(network: &Network) -> UnionFind {
    let mut joints =
        Vec::from_iter(network.contacts.iter().filter(|it| !it.ends.contains(&GROUND)));
    joints.retain(|contact| contact.grip.is_some());
    // Few studs would have to pass on all that the clump's other joints put on them.
    joints.sort_by_key(|contact| std::cmp::Reverse(contact.grip.map(|grip| grip.studs)));
    let mut clumps = UnionFind::new(network.centres.len() + 1);
    let mut is_taken = vec![false; network.centres.len()];
    for most_taken in [0, 1] {
        for &&Contact { ends, .. } in &joints {
            if ends.iter().filter(|&&body| is_taken[body]).count() <= most_taken {
                clumps.union(ends[0], ends[1]);
                ends.into_iter().for_each(|body| is_taken[body] = true);
            }
        }
    }
    clumps
}
