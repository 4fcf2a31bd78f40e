//! What is left to buy, for people and for scripts.

use crate::excerpt::printable;
use crate::messages::say;
use serde_json::{Value, json};
use solus::stages::bricks::Part;
use solus::stages::bricks::words::counted;
use solus::{Built, Colour};
use std::cmp::Reverse;

/// The most lots that are listed for people.
const MOST_LOTS: usize = 10;

fn name(part: &str) -> Option<&'static str> {
    Part::find(part)?.name
}

pub fn print(built: &Built) {
    let Some(to_buy) = &built.to_buy else { return };
    let mut lots = Vec::from_iter(to_buy.lots());
    lots.sort_by_key(|&(_, _, count)| Reverse(count));
    let owned = counted(built.build.inventory().pieces() - to_buy.pieces(), "piece");
    match to_buy.pieces() {
        0 => say(format_args!("{owned} owned, nothing to buy")),
        left => say(format_args!("{owned} owned, {left} to buy in {}", counted(lots.len(), "lot"))),
    }
    for &(part, colour, count) in lots.iter().take(MOST_LOTS) {
        let part = printable(part);
        say(format_args!("buy: {count} {colour} {} ({part})", name(&part).unwrap_or("part")));
    }
    if let Some(more @ 1..) = lots.len().checked_sub(MOST_LOTS) {
        say(format_args!("buy: {more} more, which --json and a .csv or .xml output list"));
    }
}

/// The report with its `inventory`, if the build had one.
pub fn with_inventory(mut report: Value, built: &Built) -> Value {
    let Some(to_buy) = &built.to_buy else { return report };
    let lot = |(part, colour, quantity): (&str, Colour, usize)| json!({ "part": part, "name": name(part), "color": colour, "quantity": quantity });
    report["inventory"] = json!({
        "owned": built.build.inventory().pieces() - to_buy.pieces(),
        "to_buy": to_buy.pieces(),
        "lots": Vec::from_iter(to_buy.lots().map(lot)),
    });
    report
}
