//! The numbers, texts and chunks of a MagicaVoxel file, read with every length checked.

use std::collections::BTreeMap;

/// What is wrong, and at which byte.
pub(super) type Fault = (usize, String);

pub(super) type Attributes = BTreeMap<String, String>;

pub(super) struct Reader<'a> {
    pub rest: &'a [u8],
    /// Where `rest` starts in the file.
    pub at: usize,
}

pub(super) struct Chunk<'a> {
    pub name: [u8; 4],
    pub content: Reader<'a>,
    pub children: Reader<'a>,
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

    pub fn word(&mut self) -> Result<[u8; 4], Fault> {
        Ok(self.take(4)?.rest.as_chunks().0[0])
    }

    pub fn number(&mut self) -> Result<i32, Fault> {
        self.word().map(i32::from_le_bytes)
    }

    pub fn size(&mut self) -> Result<[i32; 3], Fault> {
        Ok([self.number()?, self.number()?, self.number()?])
    }

    fn count(&mut self) -> Result<usize, Fault> {
        Ok(u32::from_le_bytes(self.word()?) as usize)
    }

    pub fn list<T>(
        &mut self,
        item: impl Fn(&mut Self) -> Result<T, Fault>,
    ) -> Result<Vec<T>, Fault> {
        (0..self.count()?).map(|_| item(self)).collect()
    }

    fn text(&mut self) -> Result<String, Fault> {
        let len = self.count()?;
        Ok(String::from_utf8_lossy(self.take(len)?.rest).into_owned())
    }

    pub fn attributes(&mut self) -> Result<Attributes, Fault> {
        Ok(self.list(|reader| Ok((reader.text()?, reader.text()?)))?.into_iter().collect())
    }

    pub fn chunk(&mut self) -> Result<Chunk<'a>, Fault> {
        let name = self.word()?;
        let content_size = self.count()?;
        let children_size = self.count()?;
        Ok(Chunk { name, content: self.take(content_size)?, children: self.take(children_size)? })
    }
}
