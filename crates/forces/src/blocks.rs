//! Vectors and matrices of six: the freedoms of one rigid body, or of one contact.

use glam::DVec3;
use std::array::from_fn;

/// A force and its moment, or a velocity and its spin.
pub(crate) type Six = [f64; 6];

/// Row by row.
pub(crate) type Block = [Six; 6];

pub(crate) const ZERO: Block = [[0.0; 6]; 6];

/// A force at the end of a lever, with its moment about the other end.
pub(crate) fn wrench(force: DVec3, lever: DVec3) -> Six {
    join(force, lever.cross(force))
}

pub(crate) fn join(linear: DVec3, angular: DVec3) -> Six {
    [linear.x, linear.y, linear.z, angular.x, angular.y, angular.z]
}

pub(crate) fn split(six: &Six) -> [DVec3; 2] {
    [DVec3::from_slice(&six[..3]), DVec3::from_slice(&six[3..])]
}

#[inline(always)]
pub(crate) fn dot(a: &Six, b: &Six) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

#[inline(always)]
pub(crate) fn add_scaled(sum: &mut Six, factor: f64, term: &Six) {
    for index in 0..6 {
        sum[index] += factor * term[index];
    }
}

#[inline(always)]
pub(crate) fn times(block: &Block, six: &Six) -> Six {
    from_fn(|row| dot(&block[row], six))
}

/// The rows of a block, added up with these weights.
#[inline(always)]
pub(crate) fn blend(weights: &Six, block: &Block) -> Six {
    let mut sum = [0.0; 6];
    for index in 0..6 {
        add_scaled(&mut sum, weights[index], &block[index]);
    }
    sum
}

pub(crate) fn transposed(block: &Block) -> Block {
    from_fn(|row| from_fn(|column| block[column][row]))
}

#[inline(always)]
pub(crate) fn product(a: &Block, b: &Block) -> Block {
    from_fn(|row| blend(&a[row], b))
}

#[inline(always)]
pub(crate) fn add_product(sum: &mut Block, factor: f64, a: &Block, b: &Block) {
    for row in 0..6 {
        add_scaled(&mut sum[row], factor, &blend(&a[row], b));
    }
}
