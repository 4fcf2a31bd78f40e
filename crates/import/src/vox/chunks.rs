//! The chunks of a MagicaVoxel file, read with every length and index checked.

use std::collections::BTreeMap;

/// MagicaVoxel keeps to 256, but other writers declare more room than they use.
const LONGEST_SIDE: i32 = 1 << 16;

/// The colours of a palette. Index 0 stands for no voxel.
pub(super) const PALETTE_SIZE: usize = 255;
/// The bytes of `VOX ` and the version.
const HEADER_SIZE: usize = 8;

/// What is wrong, and at which byte.
pub(super) type Fault = (usize, String);

pub(super) type Attributes = BTreeMap<String, String>;

pub(super) struct Model {
    pub size: [i32; 3],
    /// x, y, z and a palette index from 1.
    pub voxels: Vec<[u8; 4]>,
}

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
    pub models: Vec<Model>,
    pub nodes: BTreeMap<i32, Node>,
    pub layers: BTreeMap<i32, Attributes>,
    /// From palette index 1 on.
    pub palette: Option<Vec<[u8; 3]>>,
}

struct Reader<'a> {
    rest: &'a [u8],
    at: usize,
}

struct Chunk<'a> {
    name: [u8; 4],
    content: Reader<'a>,
    children: Reader<'a>,
}

impl<'a> Reader<'a> {
    fn take(&mut self, len: usize) -> Result<Reader<'a>, Fault> {
        let Some((taken, rest)) = self.rest.split_at_checked(len) else {
            let left = self.rest.len();
            let cause = format!("the data is cut short: {len} bytes are due, and {left} follow");
            return Err((self.at, cause));
        };
        let taken = Reader { rest: taken, at: self.at };
        *self = Reader { rest, at: self.at + len };
        Ok(taken)
    }

    fn word(&mut self) -> Result<[u8; 4], Fault> {
        Ok(self.take(4)?.rest.as_chunks().0[0])
    }

    fn number(&mut self) -> Result<i32, Fault> {
        self.word().map(i32::from_le_bytes)
    }

    fn count(&mut self) -> Result<usize, Fault> {
        Ok(u32::from_le_bytes(self.word()?) as usize)
    }

    fn list<T>(&mut self, item: impl Fn(&mut Self) -> Result<T, Fault>) -> Result<Vec<T>, Fault> {
        (0..self.count()?).map(|_| item(self)).collect()
    }

    fn text(&mut self) -> Result<String, Fault> {
        let len = self.count()?;
        Ok(String::from_utf8_lossy(self.take(len)?.rest).into_owned())
    }

    fn attributes(&mut self) -> Result<Attributes, Fault> {
        Ok(self.list(|reader| Ok((reader.text()?, reader.text()?)))?.into_iter().collect())
    }

    fn chunk(&mut self) -> Result<Chunk<'a>, Fault> {
        let name = self.word()?;
        let content_size = self.count()?;
        let children_size = self.count()?;
        Ok(Chunk { name, content: self.take(content_size)?, children: self.take(children_size)? })
    }
}

pub(super) fn read(bytes: &[u8]) -> Result<File, Fault> {
    if !bytes.starts_with(b"VOX ") {
        return Err((0, "this is not a MagicaVoxel file, which starts with `VOX `".into()));
    }
    let mut reader = Reader { rest: bytes, at: 0 };
    reader.take(HEADER_SIZE)?;
    let Chunk { name, children: mut chunks, .. } = reader.chunk()?;
    if &name != b"MAIN" {
        return Err((HEADER_SIZE, "the `MAIN` chunk is missing".into()));
    }
    let mut file = File::default();
    let mut size = None;
    while !chunks.rest.is_empty() {
        let at = chunks.at;
        let Chunk { name, content: mut data, .. } = chunks.chunk()?;
        match &name {
            b"SIZE" => size = Some([data.number()?, data.number()?, data.number()?]),
            b"XYZI" => {
                let size = size.take().ok_or((at, "these voxels have no `SIZE` chunk".into()))?;
                file.models.push(model(size, data)?);
            }
            b"RGBA" => {
                let colours = data.take(4 * PALETTE_SIZE)?.rest.as_chunks::<4>().0.iter();
                file.palette = Some(colours.map(|&[r, g, b, _]| [r, g, b]).collect());
            }
            b"LAYR" => _ = file.layers.insert(data.number()?, data.attributes()?),
            b"nTRN" | b"nGRP" | b"nSHP" => {
                let id = data.number()?;
                let attributes = data.attributes()?;
                file.nodes.insert(id, Node { at, attributes, content: content(&name, data)? });
            }
            _ => {}
        }
    }
    Ok(file)
}

fn model(size: [i32; 3], mut data: Reader) -> Result<Model, Fault> {
    let [wide, deep, high] = size;
    if size.iter().any(|side| !(0..=LONGEST_SIDE).contains(side)) {
        return Err((data.at, format!("a model cannot measure {wide} x {deep} x {high}")));
    }
    let voxels = data.list(|reader| {
        let at = reader.at;
        let voxel @ [x, y, z, index] = reader.word()?;
        if (0..3).any(|axis| i32::from(voxel[axis]) >= size[axis]) {
            Err((
                at,
                format!("the voxel ({x}, {y}, {z}) is outside its {wide} x {deep} x {high} model"),
            ))
        } else if index == 0 {
            Err((at, format!("the voxel ({x}, {y}, {z}) has palette index 0; they count from 1")))
        } else {
            Ok(voxel)
        }
    })?;
    Ok(Model { size, voxels })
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

/// The palette of a file that has none: a colour cube less its black, then four ramps.
pub(super) fn default_palette() -> Vec<[u8; 3]> {
    let level = |step: u8| 255 - 51 * (step % 6);
    let cube = (0..215).map(|index| [level(index / 36), level(index / 6), level(index)]);
    let ramp =
        |mask: [u8; 3]| [14, 13, 11, 10, 8, 7, 5, 4, 2, 1].map(|v| mask.map(|on| on * v * 17));
    cube.chain([[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 1]].into_iter().flat_map(ramp)).collect()
}
