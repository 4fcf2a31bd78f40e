//! Parts lists as the two shops export them.

use solus_bricks::{Disk, Overlay, Problem};

/// The lots as `count colour part`, and the notes.
fn read(text: &str) -> Result<(Vec<String>, Vec<String>), Problem> {
    let files = Overlay::on(Disk::shared()).with("list", text);
    let (owned, notes) = solus_import::read_inventory(&files, "list")?;
    let lots = owned.lots().map(|(part, colour, count)| format!("{count} {colour} {part}"));
    Ok((lots.collect(), notes.iter().map(Problem::to_string).collect()))
}

fn item(part: &str, rest: &str) -> String {
    format!("<ITEM>\n<ITEMTYPE>P</ITEMTYPE>\n<ITEMID>{part}</ITEMID>\n{rest}\n</ITEM>\n")
}

#[test]
fn every_form_of_one_list_gives_the_same_lots() {
    let xml = |brick: &str, plate: &str| {
        let items = item("3001", &format!("<COLOR>5</COLOR>{brick}"))
            + &item("4073", &format!("<COLOR>155</COLOR>{plate}"));
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<INVENTORY>\n{items}</INVENTORY>")
    };
    for text in [
        "Part,Color,Quantity\r\n3001,4,10\r\n6141,326,1\r\n",
        "Part,Color,Quantity,Is Spare\n3001,4,9,False\n3001,4,1,True\n6141,326,1,False\n",
        "inventory_id,part_num,color_id,quantity,is_spare\n7,3001,4,10,f\n7,6141,326,1,f",
        "\u{feff}My bricks\n\nQty; Colour; Part\n10,0; Red; \"3001\"\n;;\n1; Olive Green; 6141\n",
        "Part\tColor\tQuantity\n3001a\t4\t10\n3003\t4\t0\n6141\t326\t1",
        &xml(
            "<MINQTY>10</MINQTY><QTYFILLED>0</QTYFILLED><NOTIFY>N</NOTIFY>",
            "<MINQTY>-1</MINQTY>",
        ),
        &xml("<PRICE>0.120</PRICE><QTY>10</QTY><REMARKS/>", "<QTY>1</QTY><EXTRA>Y</EXTRA>"),
    ] {
        assert_eq!(
            read(text).unwrap(),
            (vec!["10 red 3001".into(), "1 olive_green 6141".into()], vec![])
        );
    }
}

#[test]
fn a_wanted_list_that_keeps_count_gives_what_was_found() {
    let items = item("3001", "<COLOR>5</COLOR><MINQTY>10</MINQTY><QTYFILLED>4</QTYFILLED>")
        + &item("3003", "<COLOR>5</COLOR><MINQTY>6</MINQTY>");
    let (lots, notes) = read(&format!("<INVENTORY>{items}</INVENTORY>")).unwrap();
    assert_eq!(lots, ["4 red 3001"]);
    assert!(notes[0].contains("only those count as owned"));
}

#[test]
fn what_cannot_be_built_with_is_skipped_with_a_note() {
    let (lots, notes) = read("Part,Color,Quantity\n3001,9999,2\n3001,-1,2\n973pr1,4,1").unwrap();
    assert_eq!(lots, ["1 red 973pr1"]);
    assert_eq!(notes, ["list:2:1: skipped 2 lots whose colour Solus does not know: `-1`, `9999`"]);
    let figure = item("sw0001", "<QTY>1</QTY>").replace(">P<", ">M<");
    let (lots, notes) =
        read(&format!("<INVENTORY>{figure}{}</INVENTORY>", item("3001", ""))).unwrap();
    assert!(lots.is_empty() && notes[0].contains("`sw0001`") && notes[1].contains("no colour"));
}

#[test]
fn a_mistake_is_refused_at_its_place() {
    for (text, expected) in [
        ("", "list: the parts list is empty"),
        ("Set Number,Quantity\n6285-1,1", "list:1:1: this parts list has no header"),
        ("Part,Color,Quantity\n\n3001,4,-2", "list:3:1: the quantity `-2`"),
        ("Part;Color;Quantity\n3001;4;1.000", "list:2:1: the quantity `1.000`"),
        ("Part,Color,Quantity\n3001,4", "list:2:1: this row has no quantity"),
        ("<INVENTORY>\n<ITEM></ITEM></INVENTORY>", "list:2:1: this item has no `ITEMID`"),
        ("<INVENTORY>\n<ITEM></INVENTORY>", "not a valid XML file"),
        ("<svg/>", "list:1:1: this is not a BrickLink list"),
        (&"<a>".repeat(100_000), "nested"),
    ] {
        let problem = read(text).unwrap_err().to_string();
        assert!(problem.contains(expected), "{problem}");
    }
}
