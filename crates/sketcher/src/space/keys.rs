//! Names for the sketches of a space, such as `kqzd-c2a11` and `kqzd_c2`.
//!
//! Four letters stand for the space. The rest sets some features: letters count the features to go
//! on by, and digits give the value there. After `-`, the other features are as in the first sketch,
//! so the key takes no search to write. After `_`, they are as low as they can be, so it is short.

use crate::features::{Features, Setting};
use crate::inequality::Groups;
use crate::variables::Variables;
use solus_bricks::Problem;
use std::fmt::Write;

pub(super) struct Keys {
    pub first: Vec<u32>,
    most: Vec<u32>,
    fingerprint: String,
}

/// A well-mixed number that is the same on every machine.
pub(super) fn digest(values: impl Iterator<Item = u32>) -> u64 {
    let step = |hash: u64, value: u32| {
        (hash.rotate_left(23) ^ u64::from(value)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    };
    let hash = values.fold(1, step);
    step(hash ^ (hash >> 32), 0)
}

impl Keys {
    pub fn new(
        features: &Features,
        groups: &Groups,
        variables: &Variables,
        first: Vec<u32>,
    ) -> Keys {
        let legend = features.legend(groups, variables);
        let hash = digest(legend.bytes().map(u32::from).chain(first.iter().copied()));
        let fingerprint =
            hash.to_be_bytes()[..4].iter().map(|byte| char::from(b'a' + byte % 26)).collect();
        let most = features.row.iter().map(|&feature| features.most(feature, variables)).collect();
        Keys { first, most, fingerprint }
    }

    pub fn write(&self, row: impl Iterator<Item = u32>, key: &mut String) {
        self.spell('-', row.enumerate().filter(|&(at, value)| value != self.first[at]), key);
    }

    pub fn short(&self, settings: &[Setting]) -> String {
        let mut key = String::new();
        self.spell('_', settings.iter().copied(), &mut key);
        key
    }

    /// The settings of which a key's sketch is the first to have all.
    pub fn read(&self, key: &str) -> Result<Vec<Setting>, Problem> {
        let (fingerprint, text) = key.split_once(['-', '_']).unwrap_or((key, ""));
        let settings = self
            .parse(text)
            .filter(|_| fingerprint == self.fingerprint)
            .ok_or_else(|| Keys::unknown(key))?;
        if !key.contains('-') {
            return Ok(settings);
        }
        let mut row = self.first.clone();
        settings.into_iter().for_each(|(at, value)| row[at] = value);
        Ok(row.into_iter().enumerate().collect())
    }

    pub fn unknown(key: &str) -> Problem {
        Problem::new(format!("no sketch of this space has the key `{key}`")).hint(
            "a key holds only for the model, styles, plug-ins and constants that it came from",
        )
    }

    fn spell(&self, mark: char, settings: impl Iterator<Item = Setting>, key: &mut String) {
        key.push_str(&self.fingerprint);
        let mut next = 0;
        for (at, value) in settings {
            key.extend((next == 0).then_some(mark));
            let skipped = at - next;
            key.extend(std::iter::repeat_n('z', skipped / 25));
            key.push(char::from(b'a' + (skipped % 25) as u8));
            _ = write!(key, "{value}");
            next = at + 1;
        }
    }

    fn parse(&self, mut text: &str) -> Option<Vec<Setting>> {
        let mut settings = Vec::new();
        let mut at = 0;
        while !text.is_empty() {
            let (letters, rest) = text.split_at(text.find(|c: char| !c.is_ascii_lowercase())?);
            let (digits, rest) =
                rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
            text = rest;
            at += letters.bytes().map(|letter| usize::from(letter - b'a')).sum::<usize>();
            let value: u32 = digits.parse().ok()?;
            if value > *self.most.get(at)? {
                return None;
            }
            settings.push((at, value));
            at += 1;
        }
        Some(settings)
    }
}
