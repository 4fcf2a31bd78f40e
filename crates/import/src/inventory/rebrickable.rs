//! A table with Rebrickable's numbers, as that site exports it or a spreadsheet saves it again.

use super::tally::{Field, Tally, whole};
use csv::{ReaderBuilder, StringRecord, Trim};
use solus_bricks::{Colour, Place, Problem};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// What the columns of the part, the colour and the quantity may be called, the best name first.
const HEADINGS: [&[&str]; 3] = [
    &["partnum", "partnumber", "partid", "part"],
    &["colorid", "colourid", "color", "colour"],
    &["quantity", "qty"],
];
/// The header may follow a title, but not more rows than this.
const MOST_ROWS_ABOVE: usize = 20;

pub(super) fn read(tally: &mut Tally) -> Result<(), Problem> {
    let text = tally.text;
    let with_header = |delimiter: u8| {
        let mut rows = rows(text, delimiter);
        let columns = rows.by_ref().take(MOST_ROWS_ABOVE).find_map(|row| columns(&row))?;
        Some((columns, rows))
    };
    let (own, rows) = DELIMITERS.into_iter().find_map(with_header).ok_or_else(|| {
        Problem::new(
            "this parts list has no header with the columns `Part`, `Color` and `Quantity`",
        )
        .hint("export the parts as Rebrickable CSV or as BrickLink XML")
        .at(Place::in_text(tally.file, text, 1, 1))
    })?;
    for row in rows {
        // Lists that were put end to end repeat their header.
        let is_comment = row.get(0).is_some_and(|first| first.starts_with('#'));
        if row.iter().all(str::is_empty) || is_comment || columns(&row) == Some(own) {
            continue;
        }
        let start = row.position().map_or(0, |position| position.byte() as usize);
        let line = text.get(start..).unwrap_or_default().trim_start_matches('\n');
        let start = text.len() - line.len();
        let bytes = start..start + line.find('\n').unwrap_or(line.len());
        let field = |column| Field { value: row.get(column).unwrap_or(""), bytes: bytes.clone() };
        let fields = own.map(field);
        if let Some(missing) = fields.iter().position(|field| field.value.is_empty()) {
            let what = ["part", "colour", "quantity"][missing];
            return Err(Problem::new(format!("this row has no {what}")).at(tally.place(bytes)));
        }
        let [part, colour, quantity] = fields;
        let count = tally.quantity(quantity)?;
        // A spreadsheet marks text with a quote, and may give a number decimals.
        let part = part.value.trim_matches(['\'', '"']);
        let number = whole(part).filter(|_| part.contains(['.', ','])).map(|it| it.to_string());
        tally.add(number.as_deref().unwrap_or(part), colour, count, Colour::rebrickable);
    }
    Ok(())
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = StringRecord> {
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).flexible(true).trim(Trim::All).delimiter(delimiter);
    // Text in memory, with rows of any length, gives no error.
    builder.from_reader(text.as_bytes()).into_records().flatten()
}

/// Where a header has the three columns.
fn columns(row: &StringRecord) -> Option<[usize; 3]> {
    let plain = |cell: &str| cell.replace(|c: char| !c.is_alphanumeric(), "").to_lowercase();
    let cells = Vec::from_iter(row.iter().map(plain));
    let [part, colour, quantity] = HEADINGS
        .map(|names| names.iter().find_map(|name| cells.iter().position(|cell| cell == name)));
    Some([part?, colour?, quantity?])
}
