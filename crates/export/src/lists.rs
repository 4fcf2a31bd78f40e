//! Parts lists for shops.

use crate::text::markup;
use solus_bricks::{Build, Colour, Inventory, Part, Problem};
use std::collections::BTreeMap;

/// The build as a BrickLink wanted list.
pub fn bricklink(build: &Build) -> Result<String, Problem> {
    bricklink_list(&build.inventory())
}

/// Any parts as a BrickLink wanted list.
pub fn bricklink_list(parts: &Inventory) -> Result<String, Problem> {
    let item = |((part, colour), count): ((&str, u32), usize)| {
        let ids = format!(
            "<ITEMTYPE>P</ITEMTYPE><ITEMID>{}</ITEMID><COLOR>{colour}</COLOR>",
            markup(part)
        );
        format!("<ITEM>{ids}<MINQTY>{count}</MINQTY></ITEM>\n")
    };
    let lots = lots(parts, "BrickLink", |part, _| part.bricklink, Colour::bricklink)?;
    Ok(format!("<INVENTORY>\n{}</INVENTORY>\n", lots.into_iter().map(item).collect::<String>()))
}

/// The build as a parts list that Rebrickable imports.
pub fn rebrickable(build: &Build) -> Result<String, Problem> {
    rebrickable_list(&build.inventory())
}

/// Any parts as a list that Rebrickable imports.
pub fn rebrickable_list(parts: &Inventory) -> Result<String, Problem> {
    let row = |((part, colour), count): ((&str, u32), usize)| {
        // A spreadsheet would run a cell that starts with a sign as a formula.
        let is_plain =
            part.starts_with(char::is_alphanumeric) && !part.contains([',', '"', '\r', '\n']);
        let part =
            if is_plain { part.to_owned() } else { format!("\"'{}\"", part.replace('"', "\"\"")) };
        format!("{part},{colour},{count}\r\n")
    };
    let lots = lots(parts, "Rebrickable", Part::rebrickable_in, Colour::rebrickable)?;
    Ok(format!("Part,Color,Quantity\r\n{}", lots.into_iter().map(row).collect::<String>()))
}

/// How many to buy of each part and colour, by a shop's numbers.
fn lots<'a>(
    parts: &'a Inventory,
    shop: &str,
    part_id: fn(&Part, Colour) -> Option<&'static str>,
    colour_id: fn(Colour) -> Option<u32>,
) -> Result<BTreeMap<(&'a str, u32), usize>, Problem> {
    let mut lots = BTreeMap::new();
    for (number, colour, count) in parts.lots() {
        let id = Part::find(number).and_then(|part| part_id(part, colour)).unwrap_or(number);
        let colour = colour_id(colour).ok_or_else(|| {
            Problem::new(format!(
                "part {number} is {colour}, and Solus knows no {shop} id for that colour"
            ))
            .hint("choose a colour that is in production")
        })?;
        *lots.entry((id, colour)).or_default() += count;
    }
    Ok(lots)
}
