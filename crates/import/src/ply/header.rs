//! What a PLY file says that it holds.

use solus_bricks::{Place, Problem};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Encoding {
    Text,
    LittleEndian,
    BigEndian,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Number {
    Signed(usize),
    Unsigned(usize),
    Float(usize),
}

pub(super) struct Property {
    pub name: String,
    /// For a list, the type of its length.
    pub length: Option<Number>,
    pub number: Number,
}

pub(super) struct Element {
    pub name: String,
    pub count: usize,
    pub properties: Vec<Property>,
}

pub(super) struct Header {
    pub encoding: Encoding,
    pub elements: Vec<Element>,
    /// The file that MeshLab names in a comment.
    pub texture: Option<String>,
    /// In bytes.
    pub length: usize,
}

impl Number {
    fn named(name: &str) -> Option<Number> {
        Some(match name {
            "char" | "int8" => Number::Signed(1),
            "uchar" | "uint8" => Number::Unsigned(1),
            "short" | "int16" => Number::Signed(2),
            "ushort" | "uint16" => Number::Unsigned(2),
            "int" | "int32" => Number::Signed(4),
            "uint" | "uint32" => Number::Unsigned(4),
            "int64" => Number::Signed(8),
            "uint64" => Number::Unsigned(8),
            "float" | "float32" => Number::Float(4),
            "double" | "float64" => Number::Float(8),
            _ => return None,
        })
    }
}

impl Element {
    /// The first property with one of these names.
    pub fn find(&self, names: &[&str]) -> Option<usize> {
        self.properties.iter().position(|property| names.contains(&&*property.name))
    }
}

impl Header {
    pub fn read(file: &str, bytes: &[u8]) -> Result<Header, Problem> {
        const END: &[u8] = b"end_header";
        let end = bytes
            .windows(END.len() + 1)
            .position(|it| it.ends_with(END) && it[0].is_ascii_whitespace());
        let end = end
            .ok_or_else(|| Problem::new("this is no PLY file: its header has no `end_header`"))?
            + 1
            + END.len();
        let padding = bytes[end..].iter().take_while(|&&byte| byte == b' ').count();
        let length =
            end + padding + if bytes[end + padding..].starts_with(b"\r\n") { 2 } else { 1 };
        let text = String::from_utf8_lossy(&bytes[..end]).replace("\r\n", "\n").replace('\r', "\n");
        let mut header = Header {
            encoding: Encoding::Text,
            elements: Vec::new(),
            texture: None,
            length: length.min(bytes.len()),
        };
        for (at, line) in text.lines().enumerate() {
            let mistake = || {
                Problem::new("this line of the header cannot be read").at(Place::in_text(
                    file,
                    &text,
                    at + 1,
                    0,
                ))
            };
            header.add(line).ok_or_else(mistake)?;
        }
        Ok(header)
    }

    fn add(&mut self, line: &str) -> Option<()> {
        let mut property = |name: &str, length: Option<Number>, number: &str| {
            let property =
                Property { name: name.to_lowercase(), length, number: Number::named(number)? };
            self.elements.last_mut().map(|element| element.properties.push(property))
        };
        match Vec::from_iter(line.split_whitespace())[..] {
            ["format", "ascii", ..] => self.encoding = Encoding::Text,
            ["format", "binary_little_endian", ..] => self.encoding = Encoding::LittleEndian,
            ["format", "binary_big_endian", ..] => self.encoding = Encoding::BigEndian,
            ["property", "list", length, number, name] => {
                property(name, Some(Number::named(length)?), number)?
            }
            ["property", number, name] => property(name, None, number)?,
            ["element", name, count] => {
                self.elements.push(Element {
                    name: name.to_lowercase(),
                    count: count.parse().ok()?,
                    properties: Vec::new(),
                });
            }
            ["comment", "TextureFile", _, ..] => {
                self.texture
                    .get_or_insert(line.split_once("TextureFile")?.1.trim().replace('\\', "/"));
            }
            ["format" | "property" | "element", ..] => return None,
            _ => {}
        }
        Some(())
    }
}
