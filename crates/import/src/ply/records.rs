//! The numbers after a PLY file's header, record by record.

use super::header::{Element, Encoding, Number};
use solus_bricks::{Place, Problem};

pub(super) struct Records<'a> {
    pub file: &'a str,
    pub bytes: &'a [u8],
    pub at: usize,
    pub encoding: Encoding,
}

impl Records<'_> {
    /// Reads the next record of an element. Each property gets a list, even if it has one number.
    pub fn read(&mut self, element: &Element, values: &mut [Vec<f64>]) -> Result<(), Problem> {
        for (property, values) in element.properties.iter().zip(values) {
            values.clear();
            let length = property.length.map_or(Ok(1.0), |length| self.number(length, element))?;
            for _ in 0..length as usize {
                values.push(self.number(property.number, element)?);
            }
        }
        Ok(())
    }

    /// A problem with what was read last.
    pub fn problem(&self, message: impl Into<String>) -> Problem {
        if self.encoding != Encoding::Text {
            return Problem::new(format!("at byte {}: {}", self.at, message.into()));
        }
        let line = 1 + self.bytes[..self.at].iter().filter(|&&byte| byte == b'\n').count();
        Problem::new(message).at(Place::in_text(
            self.file,
            &String::from_utf8_lossy(self.bytes),
            line,
            0,
        ))
    }

    fn number(&mut self, number: Number, element: &Element) -> Result<f64, Problem> {
        let (Number::Signed(size) | Number::Unsigned(size) | Number::Float(size)) = number;
        let is_text = self.encoding == Encoding::Text;
        let rest =
            if is_text { self.bytes[self.at..].trim_ascii_start() } else { &self.bytes[self.at..] };
        let size = if is_text {
            rest.iter().take_while(|it| !it.is_ascii_whitespace()).count()
        } else {
            size
        };
        let own = rest.get(..size).filter(|own| !own.is_empty()).ok_or_else(|| {
            Problem::new(format!(
                "the file ends before the last of its {} `{}` records",
                element.count, element.name
            ))
            .hint("it is cut short")
        })?;
        self.at = self.bytes.len() - rest.len() + size;
        if is_text {
            let word = String::from_utf8_lossy(own);
            return word.parse().map_err(|_| self.problem(format!("{word:?} is not a number")));
        }
        let shift = |bits: u64, byte: &u8| bits << 8 | u64::from(*byte);
        let bits = if self.encoding == Encoding::BigEndian {
            own.iter().fold(0, shift)
        } else {
            own.iter().rfold(0, shift)
        };
        let spare = 64 - 8 * size;
        Ok(match number {
            Number::Unsigned(_) => bits as f64,
            Number::Signed(_) => ((bits << spare) as i64 >> spare) as f64,
            Number::Float(4) => f32::from_bits(bits as u32).into(),
            Number::Float(_) => f64::from_bits(bits),
        })
    }
}
