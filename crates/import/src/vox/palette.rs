//! The colours and materials that voxels name by their index.

use super::reader::{Fault, Reader};
use solus_bricks::{Colour, PartSet, srgb};
use std::collections::{BTreeMap, BTreeSet};

/// The colours of a palette. Index 0 stands for no voxel.
const SIZE: usize = 255;

#[derive(Clone, Copy, PartialEq)]
enum Finish {
    Plain,
    Glass,
    /// One that plain bricks cannot show, by the name that a note gives it.
    Other(&'static str),
}

pub(super) struct Palette {
    /// From index 1 on.
    colours: Vec<[u8; 3]>,
    /// How many of them a file with a short palette gives.
    given: usize,
    finishes: BTreeMap<i32, Finish>,
}

impl Default for Palette {
    /// The palette of a file that has none: a colour cube less its black, then four ramps.
    fn default() -> Palette {
        let level = |step: u8| 255 - 51 * (step % 6);
        let cube = (0..215).map(|index| [level(index / 36), level(index / 6), level(index)]);
        let ramp =
            |mask: [u8; 3]| [14, 13, 11, 10, 8, 7, 5, 4, 2, 1].map(|v| mask.map(|on| on * v * 17));
        let ramps = [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1]].into_iter().flat_map(ramp);
        Palette { colours: cube.chain(ramps).collect(), given: SIZE, finishes: BTreeMap::new() }
    }
}

impl Palette {
    /// Reads an `RGBA` chunk. MagicaVoxel takes no notice of the opacities.
    pub fn read_colours(&mut self, data: Reader) {
        let (given, _) = data.rest.as_chunks::<4>();
        self.given = given.len();
        for (colour, &[red, green, blue, _]) in self.colours.iter_mut().zip(given) {
            *colour = [red, green, blue];
        }
    }

    /// Reads a `MATL` chunk.
    pub fn read_material(&mut self, mut data: Reader) -> Result<(), Fault> {
        let index = data.number()?;
        let attributes = data.attributes()?;
        let clearness = ["_trans", "_alpha"].iter().find_map(|key| attributes.get(*key));
        let clearness: f32 = clearness.and_then(|text| text.parse().ok()).unwrap_or(0.0);
        let finish = match attributes.get("_type").map_or("", String::as_str) {
            "_glass" => Finish::Glass,
            "_blend" if Colour::is_glass_opacity(srgb::to_byte(1.0 - clearness)) => Finish::Glass,
            "_metal" => Finish::Other("metal"),
            "_emit" => Finish::Other("glow"),
            "_media" => Finish::Other("cloud"),
            _ => Finish::Plain,
        };
        self.finishes.insert(index, finish);
        Ok(())
    }

    /// Reads a `MATT` chunk, which came before `MATL`.
    pub fn read_old_material(&mut self, mut data: Reader) -> Result<(), Fault> {
        let index = data.number()?;
        let finish = match data.number()? {
            1 => Finish::Other("metal"),
            2 => Finish::Glass,
            3 => Finish::Other("glow"),
            _ => Finish::Plain,
        };
        self.finishes.insert(index, finish);
        Ok(())
    }

    /// The colour of bricks for an index from 1.
    pub fn colour(&self, index: u8) -> Colour {
        let rgb = self.colours[usize::from(index - 1)];
        match self.finish(index) {
            Finish::Glass => PartSet::Common.nearest_glass(rgb),
            _ => PartSet::Common.nearest_opaque(rgb),
        }
    }

    /// What the colours of these indices leave out or make up.
    pub fn remarks(&self, used: &BTreeSet<u8>) -> Vec<String> {
        let mut remarks = Vec::new();
        if let Some(index) = used.iter().find(|&&index| usize::from(index) > self.given) {
            remarks.push(format!(
                "the palette ends before index {index}, so the default palette fills in for it"
            ));
        }
        let other = |&index: &u8| match self.finish(index) {
            Finish::Other(name) => Some(name),
            _ => None,
        };
        let others = Vec::from_iter(BTreeSet::from_iter(used.iter().filter_map(other)));
        if !others.is_empty() {
            remarks.push(format!("these materials become plain colours: {}", others.join(", ")));
        }
        remarks
    }

    fn finish(&self, index: u8) -> Finish {
        self.finishes.get(&index.into()).copied().unwrap_or(Finish::Plain)
    }
}
