//! The voxels of one model, from a plain list or from Teardown's compressed grid.

use super::reader::{Fault, Reader};
use flate2::bufread::ZlibDecoder;
use std::io::Read;

/// MagicaVoxel keeps to 256, but other writers declare more room than they use.
const LONGEST_SIDE: i32 = 1 << 16;
/// A byte holds each coordinate of a voxel.
const LONGEST_GRID_SIDE: i32 = 256;

pub(super) struct Model {
    pub size: [i32; 3],
    /// x, y, z and a palette index from 1.
    pub voxels: Vec<[u8; 4]>,
    /// The voxels that were listed outside its box.
    pub strays: usize,
    /// The voxels that were listed with index 0, which stands for air.
    pub blanks: usize,
}

impl Model {
    /// The content of an `XYZI` chunk.
    pub fn listed(size: [i32; 3], mut data: Reader) -> Result<Model, Fault> {
        let mut model = Model::empty(size, LONGEST_SIDE).map_err(|cause| (data.at, cause))?;
        for voxel @ [.., index] in data.list(Reader::word)? {
            if (0..3).any(|axis| i32::from(voxel[axis]) >= size[axis]) {
                model.strays += 1;
            } else if index == 0 {
                model.blanks += 1;
            } else {
                model.voxels.push(voxel);
            }
        }
        Ok(model)
    }

    /// The content of a `TDCZ` chunk: a size, and a zlib stream with the index of every cell. x
    /// changes fastest.
    pub fn compressed(mut data: Reader) -> Result<Model, Fault> {
        let at = data.at;
        let refuse = |cause| (at, format!("cannot unpack Teardown's `TDCZ` compression: {cause}"));
        let mut model = Model::empty(data.size()?, LONGEST_GRID_SIDE).map_err(refuse)?;
        let [wide, deep, high] = model.size.map(|side| side as usize);
        let mut grid = vec![0; wide * deep * high];
        ZlibDecoder::new(data.rest).read_exact(&mut grid).map_err(|it| refuse(it.to_string()))?;
        for (cell, index) in grid.into_iter().enumerate().filter(|&(_, index)| index != 0) {
            let [x, y, z] = [cell % wide, cell / wide % deep, cell / wide / deep].map(|n| n as u8);
            model.voxels.push([x, y, z, index]);
        }
        Ok(model)
    }

    fn empty(size @ [wide, deep, high]: [i32; 3], longest: i32) -> Result<Model, String> {
        match size.iter().all(|side| (0..=longest).contains(side)) {
            true => Ok(Model { size, voxels: Vec::new(), strays: 0, blanks: 0 }),
            false => Err(format!("a model cannot measure {wide} x {deep} x {high}")),
        }
    }
}
