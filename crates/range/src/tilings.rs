//! Real bricks for many sketches. Those that differ only in pieces that are put on afterwards, such
//! as a chest on a deck, share one tiling.

use crate::error::Error;
use solus_bricks::{Bounds, Build, Colour, Kind, Piece, Sketch};
use solus_realizer::{Blueprint, Options, realize};
use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

/// The cache starts anew once it holds this many parts.
const MOST_PARTS: usize = 500_000;

#[derive(Clone, Copy)]
pub(crate) struct MeasuredPiece {
    pub bounds: Bounds,
    pub colour: Colour,
    /// The parts of a piece group share its box equally.
    pub volume: f64,
}

/// It is filled under its own lock, so that threads that want one tiling make it once.
type Slot = Arc<Mutex<Option<Vec<MeasuredPiece>>>>;

#[derive(Default)]
struct Cache {
    slots: HashMap<String, Slot>,
    parts: usize,
}

pub(crate) struct Tilings {
    options: Options,
    cache: Mutex<Cache>,
}

impl Tilings {
    pub fn new(options: Options) -> Tilings {
        Tilings { options, cache: Mutex::default() }
    }

    /// Every part of a sketch; nothing if the deadline cut its tiling short.
    pub fn parts(&self, sketch: &Sketch) -> Result<Option<Vec<MeasuredPiece>>, Error> {
        let mut core = Sketch::default();
        let mut parts = Vec::new();
        for group in &sketch.groups {
            match &group.kind {
                Kind::Piece { entry, facing } if group.cuts.is_empty() => {
                    parts
                        .extend(measured(&sketch.library[entry].pieces(group, *facing, 0), |_| {
                            true
                        }));
                    continue;
                }
                Kind::Piece { entry, .. } => {
                    _ = core.library.insert(entry.clone(), Arc::clone(&sketch.library[entry]))
                }
                Kind::Volume(_) => {}
            }
            core.groups.push(group.clone());
        }
        if core.groups.is_empty() {
            return Ok(Some(parts));
        }
        let cache = || self.cache.lock().unwrap_or_else(PoisonError::into_inner);
        let key = core.to_json_line();
        let slot = Arc::clone(cache().slots.entry(key).or_default());
        let mut tiling = slot.lock().unwrap_or_else(PoisonError::into_inner);
        if tiling.is_none() {
            let Some(build) = self.build(&core)? else { return Ok(None) };
            let is_piece =
                |piece: &Piece| matches!(core.groups[piece.group].kind, Kind::Piece { .. });
            *tiling = Some(measured(&build.pieces, is_piece));
            let mut cache = cache();
            cache.parts += build.pieces.len();
            if cache.parts > MOST_PARTS {
                *cache = Cache::default();
            }
        }
        parts.extend(tiling.iter().flatten());
        Ok(Some(parts))
    }

    pub fn build(&self, sketch: &Sketch) -> Result<Option<Build>, Error> {
        match realize(&Blueprint::from_sketch(sketch)?, &self.options) {
            Err(solus_realizer::Error::OutOfTime) => Ok(None),
            realized => Ok(Some(realized?).filter(|it| !it.report.cut_short).map(|it| it.build)),
        }
    }
}

fn measured(pieces: &[Piece], shares_its_box: impl Fn(&Piece) -> bool) -> Vec<MeasuredPiece> {
    let together = pieces.chunk_by(|a, b| a.group == b.group && shares_its_box(a));
    let parts = together.flat_map(|all| {
        let volume = all[0].bounds.volume() as f64 / all.len() as f64;
        all.iter().map(move |piece| MeasuredPiece {
            bounds: piece.bounds,
            colour: piece.colour,
            volume,
        })
    });
    parts.collect()
}
