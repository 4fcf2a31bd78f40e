//! The two plotted metrics against each other, with the styles laid over one another.

use super::ruler::Ruler;
use super::svg::{FAINT, Svg, colour, shortened};
use crate::summary::Summary;
use crate::tally::{MOST_BINS, Spot};
use std::collections::BTreeMap;

const SIZE: [f64; 2] = [980.0, 600.0];
const SIDES: [f64; 2] = [76.0, 770.0];
const ENDS: [f64; 2] = [16.0, 550.0];
/// The room along an edge for sketches that have no value.
const STRIP: f64 = 40.0;
const RADII: [f64; 2] = [1.2, 14.0];
/// Overlap is judged on fewer cells, or the slightest shift would part two styles altogether.
const OVERLAP_BINS: i64 = 20;

type Shares = BTreeMap<Spot, f64>;

/// For each style, the share of its sketches in each cell of a grid.
fn shares(summary: &Summary, most_bins: i64) -> Vec<Shares> {
    let shifts = summary.axes().map(|metric| Ruler::with_bins(summary, metric, most_bins).shift);
    let of_each = summary.styles.iter().map(|style| {
        let cells = style.tally.grid.at(shifts).cells.into_iter();
        cells
            .map(|(spot, cell)| (spot, cell.count as f64 / style.tally.sketches.max(1) as f64))
            .collect()
    });
    of_each.collect()
}

/// For each pair of styles, the share of their sketches that can be paired off cell by cell.
pub(super) fn overlaps(summary: &Summary) -> Vec<Vec<f64>> {
    let all = shares(summary, OVERLAP_BINS);
    let overlap = |a: &Shares, b: &Shares| {
        a.iter().fold(0.0, |sum, (spot, &share)| {
            sum + b.get(spot).map_or(0.0, |other| share.min(*other))
        })
    };
    all.iter().map(|a| all.iter().map(|b| overlap(a, b)).collect()).collect()
}

pub(super) fn plot(summary: &Summary) -> String {
    let [across, up] = summary.axes().map(|metric| Ruler::of(summary, metric));
    let [x_title, y_title] = summary.axes().map(|metric| summary.metrics[metric].title());
    let all = shares(summary, MOST_BINS);
    let mut dots = Vec::new();
    for (style, shares) in all.iter().enumerate() {
        dots.extend(shares.iter().map(|(&spot, &share)| (share, spot, style)));
    }
    // Small dots go on top, so that none is hidden.
    dots.sort_by(|a, b| b.0.total_cmp(&a.0));
    let strip =
        |axis: usize| if dots.iter().any(|dot| dot.1[axis].is_none()) { STRIP } else { 0.0 };
    let [edge, right] = SIDES;
    let [top, floor] = ENDS;
    let left = edge + strip(0);
    let bottom = floor - strip(1);

    let height = SIZE[1].max(top + 22.0 * all.len() as f64 + 110.0);
    let mut svg = Svg::new(summary, &format!("{y_title} against {x_title}"), SIZE[0], height);
    for (along, label) in up.ticks() {
        let y = bottom - along * (bottom - top);
        svg.line([edge - 4.0, y], [right, y], FAINT);
        svg.text([edge - 8.0, y + 4.0], "end", &label);
    }
    svg.x_axis(across, [left, right], ENDS, x_title);
    svg.upright_text([16.0, (top + bottom) / 2.0], y_title);
    let nowhere = [edge + STRIP / 2.0, floor - STRIP / 2.0];
    if left > edge {
        svg.text([nowhere[0], floor + 17.0], "middle", "none");
    }
    if bottom < floor {
        svg.text([edge - 8.0, nowhere[1] + 4.0], "end", "none");
    }

    let most = dots.first().map_or(1.0, |dot| dot.0).max(f64::MIN_POSITIVE);
    let radius = |share: f64| (RADII[1] * (share / most).sqrt()).max(RADII[0]);
    for &(share, [x, y], style) in &dots {
        let x = x.map_or(nowhere[0], |bin| left + across.middle(bin) * (right - left));
        let y = y.map_or(nowhere[1], |bin| bottom - up.middle(bin) * (bottom - top));
        // Each style sits a little off the cell's middle, so that equal dots both show.
        let angle = std::f64::consts::TAU * style as f64 / all.len() as f64;
        svg.dot([x + 1.5 * angle.cos(), y + 1.5 * angle.sin()], radius(share), colour(style));
    }

    let mut y = top + 10.0;
    for (number, style) in summary.styles.iter().enumerate() {
        svg.dot([right + 34.0, y], 6.0, colour(number));
        svg.text([right + 54.0, y + 4.0], "start", &shortened(&style.name, 22));
        y += 22.0;
    }
    for share in [most, most / 10.0] {
        y += 30.0;
        svg.dot([right + 34.0, y], radius(share), "#777777");
        svg.text([right + 54.0, y + 4.0], "start", &format!("{:.2}% of a style", 100.0 * share));
    }
    svg.finish()
}
