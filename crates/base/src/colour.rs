//! LDraw's colours, by code and by name.

mod likeness;

use crate::nearest_name;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::fmt;
use std::sync::LazyLock;

/// Colours that shops and LDraw call by different names.
const SHOP_NAMES: [(&str, &str); 2] =
    [("dark_purple", "medium_lilac"), ("trans_brown", "trans_black")];

/// Below this opacity, of 255, a colour is drawn and tagged as glass.
const GLASS_OPACITY: u8 = 200;

struct Row {
    code: u32,
    name: &'static str,
    rgba: [u8; 4],
    bricklink: Option<u32>,
    rebrickable: Option<u32>,
    is_current: bool,
}

static TABLE: LazyLock<Vec<Row>> = LazyLock::new(|| {
    let parse = |line: &'static str| -> Option<Row> {
        let mut fields = line.split(',');
        let code = fields.next()?.parse().ok()?;
        let name = fields.next()?;
        let [_, red, green, blue] = u32::from_str_radix(fields.next()?, 16).ok()?.to_be_bytes();
        let rgba = [red, green, blue, fields.next()?.parse().ok()?];
        let bricklink = fields.next()?.parse().ok();
        let rebrickable = fields.next()?.parse().ok();
        Some(Row { code, name, rgba, bricklink, rebrickable, is_current: fields.next()? == "yes" })
    };
    let lines = include_str!("../data/colours.csv").lines().skip(1);
    lines.map(|line| parse(line).expect("the colour table is well formed")).collect()
});

/// A colour of the LDraw standard. Colours sort by code.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Colour(u8);

impl Colour {
    /// Every colour, by rising code.
    pub fn all() -> impl Iterator<Item = Colour> {
        (0..=u8::MAX).take(TABLE.len()).map(Colour)
    }

    /// The colour with this LDraw code.
    pub fn from_code(code: u32) -> Option<Colour> {
        Colour::all().find(|colour| colour.code() == code)
    }

    /// The colour with this snake-case name (`gray` or `grey`), or with this code as text.
    pub fn named(name: &str) -> Option<Colour> {
        if let Ok(code) = name.parse() {
            return Colour::from_code(code);
        }
        let alias = SHOP_NAMES.iter().find(|(shop, _)| *shop == name);
        let name = alias.map_or(name, |(_, ldraw)| ldraw).replace("gray", "grey");
        Colour::all().find(|colour| colour.name() == name)
    }

    /// The colour name that `name` is most likely a misspelling of.
    pub fn suggest(name: &str) -> Option<&'static str> {
        let is_grey = ["grey", "gray"].iter().any(|grey| name.eq_ignore_ascii_case(grey));
        is_grey
            .then(|| Colour::default().name())
            .or_else(|| nearest_name(name, Colour::all().map(Colour::name)))
    }

    /// The LDraw code.
    pub fn code(self) -> u32 {
        self.row().code
    }

    /// The LDraw name, in snake case.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// Red, green, blue (sRGB) and opacity.
    pub fn rgba(self) -> [u8; 4] {
        self.row().rgba
    }

    /// How light it looks, from 0 to 255.
    #[doc(hidden)]
    pub fn lightness(self) -> i32 {
        let [red, green, blue, _] = self.rgba().map(i32::from);
        (3 * red + 6 * green + blue) / 10
    }

    /// Whether nothing shows through it, so that a brick behind it may be any colour.
    pub fn is_opaque(self) -> bool {
        self.rgba()[3] == u8::MAX
    }

    /// Whether it is clear enough to draw and tag as glass. A milky colour is neither this nor opaque.
    pub fn is_glass(self) -> bool {
        Colour::is_glass_opacity(self.rgba()[3])
    }

    /// Whether a material of this opacity, from 0 to 255, counts as glass.
    pub fn is_glass_opacity(opacity: u8) -> bool {
        opacity < GLASS_OPACITY
    }

    /// BrickLink's id for the colour, where it is known.
    pub fn bricklink(self) -> Option<u32> {
        self.row().bricklink
    }

    /// Rebrickable's id for the colour, where it is known.
    pub fn rebrickable(self) -> Option<u32> {
        self.row().rebrickable
    }

    /// Whether basic parts are made in this colour today.
    pub fn is_current(self) -> bool {
        self.row().is_current
    }

    fn row(self) -> &'static Row {
        &TABLE[usize::from(self.0)]
    }
}

impl Default for Colour {
    /// The colour of what was given none.
    fn default() -> Colour {
        Colour::named("light_bluish_grey").expect("the default colour is in the table")
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl fmt::Debug for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Serialize for Colour {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

impl<'de> Deserialize<'de> for Colour {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Colour, D::Error> {
        let name = match serde_json::Value::deserialize(deserializer)? {
            serde_json::Value::String(name) => name,
            other => other.to_string(),
        };
        Colour::named(&name).ok_or_else(|| de::Error::custom(format!("unknown colour `{name}`")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_is_found_by_its_name_and_its_code() {
        assert_eq!(Colour::all().count(), TABLE.len());
        for colour in Colour::all() {
            assert_eq!(Colour::named(colour.name()), Some(colour));
            assert_eq!(Colour::from_code(colour.code()), Some(colour));
        }
    }

    #[test]
    fn grey_has_two_spellings() {
        assert_eq!(Colour::named("dark_bluish_gray").map(Colour::code), Some(72));
    }
}
