//! Decodes text as people save it.

use crate::place::Place;
use crate::problem::Problem;

/// What Windows-1252 puts at bytes 0x80 to 0x9F, where it differs from Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Text with `\n` line ends, from UTF-8, UTF-16 or Windows-1252, with or without a byte-order
/// mark. `file` names the input in an error.
pub fn decode_text(file: &str, bytes: &[u8]) -> Result<String, Problem> {
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes),
        _ => Some(String::from_utf8(bytes.to_vec()).unwrap_or_else(|_| windows_1252(bytes))),
    };
    let text = text.filter(|text| !text.contains('\0'));
    let text = text.ok_or_else(|| Problem::new("this is not a text file").at(Place::file(file)))?;
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, []) = bytes.as_chunks::<2>() else { return None };
    char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()
}

fn windows_1252(bytes: &[u8]) -> String {
    let special = |byte: u8| WINDOWS_1252.chars().nth(usize::from(byte.checked_sub(0x80)?));
    bytes.iter().map(|&byte| special(byte).unwrap_or(char::from(byte))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let saved = "% café €\r\na.";
        let utf16 = |text: &str, unit: fn(u16) -> [u8; 2]| -> Vec<u8> {
            text.encode_utf16().flat_map(unit).collect()
        };
        let marked = format!("\u{feff}{saved}");
        for bytes in [
            marked.clone().into_bytes(),
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(saved, u16::to_le_bytes),
            b"% caf\xe9 \x80\ra.".to_vec(),
        ] {
            assert_eq!(decode_text("f", &bytes).unwrap(), "% café €\na.");
        }
    }

    #[test]
    fn binary_data_is_refused() {
        assert!(decode_text("f", b"VOX \0\0\x01").is_err());
    }
}
