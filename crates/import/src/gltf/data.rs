//! The bytes that a glTF document points to, and the numbers in them.

use super::document::{Accessor, Document, Source, item};
use crate::lookup::{find_file, find_moved};
use crate::mesh_file::{MOST_TRIANGLES, refuse_too_many};
use base64::Engine;
use base64::prelude::BASE64_STANDARD_NO_PAD;
use solus_bricks::{Files, Problem};
use std::borrow::Cow;
use std::path::{Path, PathBuf};

/// Reads one component of an accessor from its bytes.
type Decode = fn(&[u8]) -> f64;

const FLOAT: u32 = 5126;

pub(super) struct Data<'a> {
    pub document: &'a Document,
    files: &'a dyn Files,
    folder: &'a Path,
    /// One that cannot be read is a mistake only if something needs it.
    buffers: Vec<Result<Cow<'a, [u8]>, Problem>>,
    pub paths_read: Vec<PathBuf>,
}

impl<'a> Data<'a> {
    /// `embedded` is the binary chunk of a `.glb` file.
    pub fn new(
        document: &'a Document,
        embedded: &'a [u8],
        files: &'a dyn Files,
        folder: &'a Path,
    ) -> Data<'a> {
        let mut data =
            Data { document, files, folder, buffers: Vec::new(), paths_read: Vec::new() };
        for buffer in &document.buffers {
            let bytes = buffer
                .uri
                .as_ref()
                .map_or(Ok(embedded.into()), |uri| data.fetch(uri).map(Cow::Owned));
            data.buffers.push(bytes);
        }
        data
    }

    pub fn image(&mut self, image: &Source) -> Result<Vec<u8>, Problem> {
        match (image.buffer_view, &image.uri) {
            (Some(view), _) => self.view(view).map(<[u8]>::to_vec),
            (_, Some(uri)) => self.fetch(uri),
            _ => Err(Problem::new("an image has no data")),
        }
    }

    /// The first `N` numbers of each element of an accessor.
    pub fn read<const N: usize>(&self, index: usize) -> Result<Vec<[f64; N]>, Problem> {
        let accessor = item(&self.document.accessors, index, "accessor")?;
        let fault = |mut problem: Problem| {
            problem.message = format!("accessor {index}: {}", problem.message);
            problem
        };
        let mut values = self.dense(accessor).map_err(fault)?;
        if let Some(sparse) = &accessor.sparse {
            let part = |own: &Accessor, like: &Accessor| Accessor {
                buffer_view: own.buffer_view,
                byte_offset: own.byte_offset,
                count: sparse.count,
                ..like.clone()
            };
            let indices =
                Accessor { r#type: "SCALAR".into(), ..part(&sparse.indices, &sparse.indices) };
            let changed = self.dense(&part(&sparse.values, accessor)).map_err(fault)?;
            for ([at], value) in self.dense(&indices).map_err(fault)?.into_iter().zip(changed) {
                *values
                    .get_mut(at as usize)
                    .ok_or_else(|| fault(Problem::new("a sparse index is too high")))? = value;
            }
        }
        Ok(values)
    }

    fn dense<const N: usize>(&self, accessor: &Accessor) -> Result<Vec<[f64; N]>, Problem> {
        let &Accessor { byte_offset, component_type, count, normalized, .. } = accessor;
        refuse_too_many(count.div_ceil(3).min(MOST_TRIANGLES + 1))?;
        let Some(view) = accessor.buffer_view else { return Ok(vec![[0.0; N]; count]) };
        let components = ["SCALAR", "VEC2", "VEC3", "VEC4"]
            .iter()
            .position(|&it| it == accessor.r#type)
            .map(|at| at + 1);
        let components = components.filter(|&it| it >= N).ok_or_else(|| {
            Problem::new(format!("its type {:?} does not suit its use", accessor.r#type))
        })?;
        let (size, full, number): (usize, f64, Decode) = match component_type {
            5120 => (1, 127.0, |it| f64::from(it[0] as i8)),
            5121 => (1, 255.0, |it| f64::from(it[0])),
            5122 => (2, 32767.0, |it| f64::from(i16::from_le_bytes([it[0], it[1]]))),
            5123 => (2, 65535.0, |it| f64::from(u16::from_le_bytes([it[0], it[1]]))),
            5125 => (4, 1.0, |it| f64::from(u32::from_le_bytes([it[0], it[1], it[2], it[3]]))),
            FLOAT => (4, 1.0, |it| f64::from(f32::from_le_bytes([it[0], it[1], it[2], it[3]]))),
            other => return Err(Problem::new(format!("{other} is no type of component"))),
        };
        let divisor = if normalized { full } else { 1.0 };
        let bytes = self.view(view)?;
        let stride = self.document.buffer_views[view]
            .byte_stride
            .filter(|&it| it > 0)
            .unwrap_or(size * components);
        let element = |at: usize| {
            let own =
                bytes.get(at.checked_mul(stride)?.checked_add(byte_offset)?..)?.get(..size * N)?;
            Some(std::array::from_fn(|at| number(&own[at * size..]) / divisor))
        };
        (0..count)
            .map(element)
            .collect::<Option<_>>()
            .ok_or_else(|| Problem::new("it reaches past the end of its view"))
    }

    fn view(&self, index: usize) -> Result<&[u8], Problem> {
        let view = item(&self.document.buffer_views, index, "buffer view")?;
        let buffer =
            item(&self.buffers, view.buffer, "buffer")?.as_ref().map_err(Problem::clone)?;
        let bytes = buffer.get(view.byte_offset..).and_then(|rest| rest.get(..view.byte_length));
        bytes.ok_or_else(|| {
            Problem::new(format!("view {index} reaches past the end of its buffer"))
                .hint("the file may be cut short")
        })
    }

    fn fetch(&mut self, uri: &str) -> Result<Vec<u8>, Problem> {
        if let Some((_, data)) =
            uri.strip_prefix("data:").and_then(|rest| rest.split_once(";base64,"))
        {
            let bytes = BASE64_STANDARD_NO_PAD.decode(data.trim_end_matches('='));
            return bytes
                .map_err(|cause| Problem::new(format!("embedded data is not base64: {cause}")));
        } else if uri.contains("://") {
            return Err(Problem::new(format!("Solus does not fetch {uri:?}"))
                .hint("export the model as one .glb file"));
        }
        let name = unescaped(uri).replace('\\', "/");
        let path =
            find_moved(self.files, self.folder, &name).unwrap_or_else(|| self.folder.join(name));
        find_file(self.files, &path)?;
        let bytes = self.files.read(&path);
        self.paths_read.push(path);
        bytes
    }
}

/// A URI with each `%20` and the like as the byte that it stands for.
fn unescaped(uri: &str) -> String {
    let mut parts = uri.split('%');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        match part.get(..2).and_then(|code| u8::from_str_radix(code, 16).ok()) {
            Some(byte) => bytes.extend([byte].into_iter().chain(part[2..].bytes())),
            None => bytes.extend([b'%'].into_iter().chain(part.bytes())),
        }
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
