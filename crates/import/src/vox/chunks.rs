//! What the chunks of a MagicaVoxel file say.

use super::model::Model;
use super::palette::Palette;
use super::reader::{Attributes, Chunk, Fault, Reader};
use crate::wording::listed;
use solus_bricks::words::counted;
use std::collections::{BTreeMap, BTreeSet};

/// The most voxels in a file's models, and in its scene.
pub(super) const MOST_VOXELS: usize = 20_000_000;

/// Chunks about the editor, the camera and the renderer, and the count of the models.
const WITHOUT_EFFECT: [&[u8; 4]; 11] = [
    b"PACK", b"IMAP", b"NOTE", b"META", b"rOBJ", b"rCAM", b"rLIT", b"rAIR", b"rLEN", b"rDIS",
    b"POST",
];

pub(super) enum Content {
    Transform { child: i32, layer: i32, frames: Vec<Attributes> },
    Group { children: Vec<i32> },
    Shape { frames: Vec<(i32, Attributes)> },
}

pub(super) struct Node {
    pub at: usize,
    pub attributes: Attributes,
    pub content: Content,
}

#[derive(Default)]
pub(super) struct File {
    pub version: i32,
    pub models: Vec<Model>,
    pub nodes: BTreeMap<i32, Node>,
    pub layers: BTreeMap<i32, Attributes>,
    pub palette: Palette,
    /// That of the next model.
    size: Option<[i32; 3]>,
    voxel_count: usize,
    /// The names of the chunks that could not be used.
    skipped: BTreeSet<String>,
    trailing_bytes: usize,
}

impl File {
    pub fn read(bytes: &[u8]) -> Result<File, Fault> {
        let mut reader = Reader { rest: bytes, at: 0 };
        if reader.word() != Ok(*b"VOX ") {
            return Err((0, "this is not a MagicaVoxel file, which starts with `VOX `".into()));
        }
        let mut file = File { version: reader.number()?, ..File::default() };
        let main_at = reader.at;
        let Chunk { name, children, .. } = reader.chunk()?;
        if &name != b"MAIN" {
            return Err((main_at, "the `MAIN` chunk is missing".into()));
        }
        // Some writers give `MAIN` too small a size, so chunks are read for as long as they come.
        let main_end = reader.at;
        let mut chunks = Reader { rest: &bytes[children.at..], at: children.at };
        while !chunks.rest.is_empty() {
            let at = chunks.at;
            let chunk = chunks.chunk();
            let is_named = |chunk: &Chunk| chunk.name.iter().all(u8::is_ascii_alphanumeric);
            if at >= main_end && !chunk.as_ref().is_ok_and(is_named) {
                file.trailing_bytes = bytes.len() - at;
                break;
            }
            file.add(chunk?, at)?;
        }
        Ok(file)
    }

    /// What was passed over in reading it.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        if !self.skipped.is_empty() {
            let names = listed(self.skipped.iter().map(|name| format!("`{name}`")));
            remarks.push(format!("skipped chunks that are unknown or damaged: {names}"));
        }
        if self.trailing_bytes > 0 {
            let bytes = counted(self.trailing_bytes, "byte");
            remarks.push(format!("skipped {bytes} after the last chunk"));
        }
        remarks
    }

    fn add(
        &mut self,
        Chunk { name, content: mut data, .. }: Chunk,
        at: usize,
    ) -> Result<(), Fault> {
        match &name {
            b"SIZE" => self.size = Some(data.size()?),
            b"XYZI" => {
                let size = self.size.ok_or((at, "these voxels have no `SIZE` chunk".into()))?;
                self.add_model(Model::listed(size, data)?, at)?;
            }
            b"TDCZ" => self.add_model(Model::compressed(data)?, at)?,
            b"RGBA" => self.palette.read_colours(data),
            b"MATL" => self.palette.read_material(data).unwrap_or_else(|_| self.skip(name)),
            b"MATT" => self.palette.read_old_material(data).unwrap_or_else(|_| self.skip(name)),
            b"LAYR" => _ = self.layers.insert(data.number()?, data.attributes()?),
            b"nTRN" | b"nGRP" | b"nSHP" => {
                let id = data.number()?;
                let attributes = data.attributes()?;
                self.nodes.insert(id, Node { at, attributes, content: content(&name, data)? });
            }
            _ if WITHOUT_EFFECT.contains(&&name) => {}
            _ => self.skip(name),
        }
        Ok(())
    }

    fn add_model(&mut self, model: Model, at: usize) -> Result<(), Fault> {
        self.voxel_count += model.voxels.len();
        self.models.push(model);
        match self.voxel_count > MOST_VOXELS {
            true => Err((at, format!("the models have more than {MOST_VOXELS} voxels"))),
            false => Ok(()),
        }
    }

    fn skip(&mut self, name: [u8; 4]) {
        self.skipped.insert(name.escape_ascii().to_string());
    }
}

fn content(name: &[u8; 4], mut data: Reader) -> Result<Content, Fault> {
    Ok(match name {
        b"nTRN" => {
            let child = data.number()?;
            let _reserved = data.number()?;
            let layer = data.number()?;
            Content::Transform { child, layer, frames: data.list(Reader::attributes)? }
        }
        b"nGRP" => Content::Group { children: data.list(Reader::number)? },
        _ => Content::Shape { frames: data.list(|d| Ok((d.number()?, d.attributes()?)))? },
    })
}
