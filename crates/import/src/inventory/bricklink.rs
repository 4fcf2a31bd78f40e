//! BrickLink's XML: a wanted list, a store's or a set's inventory, or an order.

use super::tally::{Field, Tally, whole};
use crate::xml;
use roxmltree::Node;
use solus_bricks::{Colour, Problem};

/// What a wanted list has for a quantity that was left open.
const OPEN_QUANTITY: &str = "-1";

pub(super) fn read(tally: &mut Tally) -> Result<(), Problem> {
    let document = xml::parse(tally.file, tally.text, "XML")?;
    let items = Vec::from_iter(document.descendants().filter(|&node| is_named(node, "ITEM")));
    let root = document.root_element();
    if items.is_empty() && !is_named(root, "INVENTORY") {
        let problem = Problem::new("this is not a BrickLink list: it has no `INVENTORY` or `ITEM`");
        return Err(problem.at(tally.place(root.range().start..root.range().start + 1)));
    }
    // A wanted list may keep count of what has been found. Only that is owned then.
    let mut found = items.iter().filter_map(|&item| field(item, "QTYFILLED"));
    let first_found = found.find(|found| whole(found.value).is_some_and(|count| count > 0));
    if let Some(found) = &first_found {
        let note = "this wanted list has quantities filled, so only those count as owned";
        tally.notes.push(Problem::note(note).at(tally.place(found.bytes.clone())));
    }
    for item in items {
        let required = |name: &str| {
            let missing = || Problem::new(format!("this item has no `{name}`"));
            field(item, name).ok_or_else(|| missing().at(tally.place(item.range())))
        };
        let part = required("ITEMID")?;
        let is_set = |name: &str| field(item, name).is_some_and(|flag| flag.value == "Y");
        let kind = field(item, "ITEMTYPE").or_else(|| field(item, "ITEMTYPEID"));
        let colour = field(item, "COLOR").or_else(|| field(item, "COLORID"));
        let count = match field(item, "QTY") {
            Some(quantity) => tally.quantity(quantity)?,
            None if first_found.is_some() => {
                field(item, "QTYFILLED").map_or(Ok(0), |found| tally.quantity(found))?
            }
            None => field(item, "MINQTY")
                .filter(|wanted| wanted.value != OPEN_QUANTITY)
                .map_or(Ok(1), |wanted| tally.quantity(wanted))?,
        };
        match colour {
            // A set's inventory lists these beside the parts that they replace or are made from.
            _ if is_set("ALTERNATE") || is_set("COUNTERPART") => {}
            _ if kind.is_some_and(|kind| !kind.value.eq_ignore_ascii_case("P")) => {
                tally.skip("of sets, figures or other items than parts", part);
            }
            Some(colour) => tally.add(part.value, colour, count, Colour::bricklink),
            None => tally.skip("with no colour", part),
        }
    }
    Ok(())
}

fn is_named(node: Node, name: &str) -> bool {
    node.tag_name().name().eq_ignore_ascii_case(name)
}

/// The text of an item's element, unless that is missing or empty.
fn field<'a>(item: Node<'a, '_>, name: &str) -> Option<Field<'a>> {
    let element = item.children().find(|&child| is_named(child, name))?;
    let mut texts = element.children().filter(Node::is_text).filter_map(|text| text.text());
    let value = texts.find(|text| !text.trim().is_empty())?.trim();
    Some(Field { value, bytes: element.range() })
}
