//! The lines of an `.obj` file. There may be millions, so numbers go around `std::fmt`.

use glam::Vec3;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::sync::LazyLock;

/// The lines that one task writes.
const CHUNK: usize = 8192;

#[derive(Default)]
pub(super) struct Lines {
    text: Vec<u8>,
    /// How many of each have been written.
    positions: u64,
    normals: u64,
    uvs: u64,
}

impl Lines {
    pub fn line(&mut self, keyword: &str, rest: &str) {
        [keyword, " ", rest, "\n"].iter().for_each(|part| self.text.extend(part.as_bytes()));
    }

    /// Vertices and their faces. `uvs` is empty if they have no texture.
    pub fn surface<P>(
        &mut self,
        points: &[P],
        position: impl Fn(&P) -> Vec3,
        normals: impl Iterator<Item = Vec3>,
        uvs: &[[f32; 2]],
        triangles: &[[u32; 3]],
    ) {
        // The corners of a flat face follow each other, and can share one normal.
        let mut distinct: Vec<Vec3> = Vec::new();
        let normal_of = Vec::from_iter(normals.map(|normal| {
            distinct.extend((distinct.last() != Some(&normal)).then_some(normal));
            distinct.len() as u32
        }));
        // Faces that meet at a corner share its position, whatever their normals.
        let mut known = FxHashMap::default();
        let mut places: Vec<Vec3> = Vec::new();
        let place_of = Vec::from_iter(points.iter().map(position).map(|place| {
            *known.entry((place + 0.0).to_array().map(f32::to_bits)).or_insert_with(|| {
                places.push(place);
                places.len() as u32
            })
        }));
        self.each(&places, |text, place| numbers::<6>(text, b"v", &place.to_array()));
        self.each(&distinct, |text, normal| numbers::<4>(text, b"vn", &normal.to_array()));
        self.each(uvs, |text, uv| numbers::<4>(text, b"vt", uv));
        let Lines { positions: positions_before, normals: normals_before, uvs: uvs_before, .. } =
            *self;
        self.each(triangles, |text, triangle| {
            text.push(b'f');
            for &corner in triangle {
                text.push(b' ');
                digits(text, positions_before + u64::from(place_of[corner as usize]));
                text.push(b'/');
                if !uvs.is_empty() {
                    digits(text, uvs_before + u64::from(corner) + 1);
                }
                text.push(b'/');
                digits(text, normals_before + u64::from(normal_of[corner as usize]));
            }
            text.push(b'\n');
        });
        self.positions += places.len() as u64;
        self.normals += distinct.len() as u64;
        self.uvs += uvs.len() as u64;
    }

    fn each<T: Sync>(&mut self, items: &[T], write: impl Fn(&mut Vec<u8>, &T) + Sync) {
        if items.len() <= CHUNK {
            return items.iter().for_each(|item| write(&mut self.text, item));
        }
        // A few chunks at a time, so that their text is never held twice in full.
        let mut texts = vec![Vec::new(); 4 * rayon::current_num_threads()];
        for round in items.chunks(CHUNK * texts.len()) {
            texts.par_iter_mut().zip(round.par_chunks(CHUNK)).for_each(|(shared, chunk)| {
                // Neighbours in `texts` share a cache line.
                let mut text = std::mem::take(shared);
                chunk.iter().for_each(|item| write(&mut text, item));
                *shared = text;
            });
            texts.iter_mut().for_each(|text| self.text.append(text));
        }
    }

    pub fn into_text(self) -> String {
        String::from_utf8(self.text).expect("only text and digits were written")
    }
}

/// A line of numbers, each with at most `DECIMALS` decimals and no sign on zero.
fn numbers<const DECIMALS: u32>(text: &mut Vec<u8>, keyword: &[u8], values: &[f32]) {
    let unit = 10_u64.pow(DECIMALS);
    text.extend_from_slice(keyword);
    for &value in values {
        let scaled = (f64::from(value.abs()) * unit as f64 + 0.5) as u64;
        text.push(b' ');
        if value < 0.0 && scaled > 0 {
            text.push(b'-');
        }
        digits(text, scaled / unit);
        let fraction = eight_digits(scaled % unit) >> (64 - 8 * DECIMALS);
        if fraction > 0 {
            text.push(b'.');
            push_digits(text, fraction, 8 - fraction.leading_zeros() / 8);
        }
    }
    text.push(b'\n');
}

fn digits(text: &mut Vec<u8>, number: u64) {
    const TOO_LONG: u64 = 100_000_000;
    if number >= TOO_LONG {
        digits(text, number / TOO_LONG);
        return push_digits(text, eight_digits(number % TOO_LONG), 8);
    }
    let all = eight_digits(number);
    let zeros = (all.trailing_zeros() / 8).min(7);
    push_digits(text, all >> (8 * zeros), 8 - zeros);
}

/// A digit to a byte, the first in the lowest. A loop over the digits takes several times as long.
fn eight_digits(number: u64) -> u64 {
    static FOUR_DIGITS: LazyLock<Vec<u32>> = LazyLock::new(|| {
        let four = |number: u32| [1000, 100, 10, 1].map(|place| (number / place % 10) as u8);
        (0..10_000).map(four).map(u32::from_le_bytes).collect()
    });
    let four = |number: u64| u64::from(FOUR_DIGITS[number as usize]);
    four(number / 10_000) | four(number % 10_000) << 32
}

fn push_digits(text: &mut Vec<u8>, digits: u64, count: u32) {
    // Adding a fixed length and cutting it back is quicker than adding a varying one.
    let end = text.len() + count as usize;
    text.extend_from_slice(&(digits | u64::from_le_bytes([b'0'; 8])).to_le_bytes());
    text.truncate(end);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_back_to_their_last_decimal() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..10_000 {
            let value = (random.f32() - 0.5) * 10_f32.powi(random.i32(-7..11));
            let mut text = Vec::new();
            numbers::<6>(&mut text, b"", &[value]);
            let text = String::from_utf8(text).unwrap();
            let read: f64 = text.trim().parse().unwrap();
            assert!(
                (read - f64::from(value)).abs() <= 5.01e-7 + read.abs() * 1e-15,
                "{value} as {text}"
            );
            assert_ne!(text, " -0\n");
        }
    }
}
