//! The count table, and what it says in words.

use super::text::printable;
use crate::metrics::{HUE, Metric, mean_hue};
use crate::summary::{Coverage, Population, Style, Summary};
use crate::tally::Distribution;

/// The one column that is aligned to the right.
pub(super) const COUNT_COLUMN: usize = 1;

pub(super) fn grouped(number: u64) -> String {
    let digits = number.to_string();
    let separator = |at: usize| (at > 0 && (digits.len() - at).is_multiple_of(3)).then_some(',');
    digits.char_indices().flat_map(|(at, digit)| separator(at).into_iter().chain([digit])).collect()
}

/// A value for reading, with two decimals at most.
pub(super) fn rounded(metric: &Metric, value: f64) -> String {
    format!("{:.*}", metric.decimals.min(2) as usize, value / metric.scale())
}

pub(super) fn span(metric: &Metric, values: &Distribution) -> String {
    match values.range().map(|(low, high)| [low, high].map(|end| rounded(metric, end as f64))) {
        None => "none".into(),
        Some([low, high]) if low == high => low,
        Some([low, high]) => format!("{low} to {high}"),
    }
}

/// The mean, which for hue is the circular one of the bins.
pub(super) fn mean(metric: &Metric, values: &Distribution) -> Option<String> {
    let (low, high) = values.range()?;
    if metric.name != HUE {
        return Some(format!(
            "{:.2}",
            values.sum as f64 / values.count.max(1) as f64 / metric.scale()
        ));
    }
    let middle = |bin: i64| ((bin << values.shift) + (1 << values.shift) / 2).clamp(low, high);
    let hues = values
        .bins
        .iter()
        .map(|(&bin, &count)| (middle(bin) as f64 / metric.scale(), count as f64));
    mean_hue(hues).map(|degrees| format!("about {degrees:.0}"))
}

fn coverage(summary: &Summary, style: &Style) -> String {
    let words = match (style.coverage, style.population) {
        (Coverage::CutShort, _) => "cut short".into(),
        (Coverage::Complete, _) => "complete".into(),
        (_, Some(Population::Counted(count))) => format!("sampled from {}", grouped(count)),
        (_, Some(Population::Estimated { log10, .. })) => {
            format!("sampled from about {}", roughly(log10))
        }
        (_, Some(Population::Derived)) => "sampled by the rules' chances".into(),
        (_, None) => "sampled".into(),
    };
    summary.shard.map_or(words.clone(), |shard| format!("shard {shard}, {words}"))
}

/// A number to two digits, given its logarithm.
fn roughly(log10: f64) -> String {
    let power = (log10.floor() - 1.0).max(0.0);
    let digits = 10_f64.powf(log10 - power).round();
    match power < 11.0 {
        true => grouped((digits * 10_f64.powf(power)).round() as u64),
        false => format!("{:.1}e{}", digits / 10.0, power + 1.0),
    }
}

/// The heading and then a row for each style.
pub(super) fn rows(summary: &Summary) -> Vec<[String; 5]> {
    let [x, y] = summary.axes();
    let heading =
        ["style", "sketches", "coverage", &summary.metrics[x].name, &summary.metrics[y].name];
    let row = |style: &Style| {
        let [x, y] = [x, y].map(|at| span(&summary.metrics[at], &style.tally.distributions[at]));
        [style.name.clone(), grouped(style.tally.sketches), coverage(summary, style), x, y]
    };
    [heading.map(String::from)].into_iter().chain(summary.styles.iter().map(row)).collect()
}

impl Summary {
    /// The counts as a table of plain text.
    pub fn table(&self) -> String {
        let rows: Vec<_> =
            rows(self).iter().map(|row| row.each_ref().map(|cell| printable(cell))).collect();
        let line = |row: &[String; 5]| {
            let cells = row.iter().enumerate().map(|(column, cell)| {
                let width = rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
                if column == COUNT_COLUMN {
                    format!("{cell:>width$}  ")
                } else {
                    format!("{cell:width$}  ")
                }
            });
            cells.collect::<String>().trim_end().to_owned()
        };
        rows.iter().map(line).collect::<Vec<_>>().join("\n")
    }

    /// Why a sample may be far from uniform, for each style whose sample may be.
    pub fn caveats(&self) -> Vec<String> {
        let caveat = |style: &Style| match style.population? {
            Population::Estimated { effective_draws, .. }
                if effective_draws < self.setup.sample? as u64 =>
            {
                Some(format!(
                    "the sample of {} is rough: its random walks were worth only {} uniform draws",
                    printable(&style.name),
                    grouped(effective_draws)
                ))
            }
            _ => None,
        };
        self.styles.iter().filter_map(caveat).collect()
    }
}
