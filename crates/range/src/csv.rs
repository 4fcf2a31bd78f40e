//! The table with a row for each sketch.

use crate::metrics::Metric;
use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::Path;

/// A user's text as one field, which no spreadsheet takes for a formula.
pub(crate) fn field(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    let text: String =
        guard.chars().chain(text.chars()).map(|c| if c.is_control() { ' ' } else { c }).collect();
    if text.contains([',', '"', ';']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}

pub(crate) fn header(metrics: &[Metric]) -> String {
    let names: String = metrics.iter().map(|metric| field(&metric.name) + ",").collect();
    format!("style,{names}key\r\n")
}

/// Copies some bytes of a file.
pub(crate) fn copy(
    mut from: impl Read + Seek,
    bytes: Range<u64>,
    to: &mut dyn Write,
) -> io::Result<()> {
    from.seek(SeekFrom::Start(bytes.start))?;
    let length = bytes.end - bytes.start;
    if io::copy(&mut from.take(length), to)? < length {
        Err(io::ErrorKind::UnexpectedEof.into())
    } else {
        Ok(())
    }
}

/// One thread's rows, which wait in a nameless file until those before them are written.
pub(crate) struct Spool {
    file: BufWriter<File>,
    pub length: u64,
    line: String,
}

impl Spool {
    pub fn new(folder: &Path) -> io::Result<Spool> {
        let file = BufWriter::with_capacity(1 << 16, tempfile::tempfile_in(folder)?);
        Ok(Spool { file, length: 0, line: String::new() })
    }

    /// `style` is a field already.
    pub fn add<'a>(
        &mut self,
        style: &str,
        values: impl Iterator<Item = (&'a Metric, Option<i64>)>,
        key: impl FnOnce(&mut String),
    ) -> io::Result<()> {
        let line = &mut self.line;
        line.clear();
        line.extend([style, ","]);
        for (metric, value) in values {
            value.iter().for_each(|&value| metric.write(value, line));
            line.push(',');
        }
        key(line);
        line.push_str("\r\n");
        self.length += line.len() as u64;
        self.file.write_all(line.as_bytes())
    }

    pub fn copy(&mut self, bytes: Range<u64>, to: &mut dyn Write) -> io::Result<()> {
        self.file.flush()?;
        copy(self.file.get_ref(), bytes, to)
    }
}
