//! One metric's histograms, a row for each style, all on the same two axes.

use super::counts::{grouped, rounded};
use super::ruler::Ruler;
use super::svg::{Svg, colour, shortened};
use crate::summary::Summary;

const WIDTH: f64 = 540.0;
const SIDES: [f64; 2] = [160.0, 520.0];
const TOP: f64 = 4.0;
const ROW: f64 = 58.0;
const TALLEST_BAR: f64 = 46.0;

pub(super) fn plot(summary: &Summary, number: usize) -> String {
    let metric = &summary.metrics[number];
    let ruler = Ruler::of(summary, number);
    let rows = Vec::from_iter(
        summary
            .styles
            .iter()
            .map(|style| (style, style.tally.distributions[number].bins_at(ruler.shift))),
    );
    let share = |count: u64, of: u64| count as f64 / of.max(1) as f64;
    let shares = rows
        .iter()
        .flat_map(|(style, bins)| bins.values().map(|&count| share(count, style.tally.sketches)));
    let top_percent = (100.0 * shares.fold(0.01, f64::max)).ceil();

    let [left, right] = SIDES;
    let bottom = TOP + ROW * rows.len() as f64;
    let mut svg = Svg::new(
        summary,
        &format!("{}: the share of each style's sketches", metric.title()),
        WIDTH,
        bottom + 46.0,
    );
    svg.x_axis(ruler, SIDES, [TOP, bottom], metric.title());
    let width = (right - left) / ruler.bins() * 0.86;
    for (row, (style, bins)) in rows.iter().enumerate() {
        let base = TOP + ROW * (row + 1) as f64;
        svg.baseline(SIDES, base);
        svg.text([4.0, base - 18.0], "start", &shortened(&style.name, 22));
        svg.line([left - 3.0, base - TALLEST_BAR], [left + 3.0, base - TALLEST_BAR], "#999999");
        svg.text([left - 6.0, base - TALLEST_BAR + 4.0], "end", &format!("{top_percent}%"));
        for (&bin, &count) in bins {
            // A bin that holds anything at all stays visible.
            let height =
                (TALLEST_BAR * 100.0 * share(count, style.tally.sketches) / top_percent).max(1.2);
            let mut ends = ruler.ends(bin).map(|end| rounded(metric, end)).to_vec();
            ends.dedup();
            let x = left + ruler.middle(bin) * (right - left);
            let tip = format!("{}: {}", ends.join(" to "), grouped(count));
            svg.bar([x - width / 2.0, base - height], [width, height], colour(row), &tip);
        }
        let without = style.tally.sketches.saturating_sub(style.tally.distributions[number].count);
        if without > 0 {
            svg.text([4.0, base - 3.0], "start", &format!("({} with none)", grouped(without)));
        }
    }
    svg.finish()
}
