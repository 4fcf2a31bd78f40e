//! The page, which needs no script and no other file.

use super::counts::{self, COUNT_COLUMN, grouped};
use super::gallery::{ExamplePicture, Gallery, PICTURE_SIZE};
use super::text::markup;
use super::{density, svg};
use crate::summary::{Coverage, Summary};
use base64::prelude::{BASE64_STANDARD, Engine};

const STYLE_SHEET: &str = include_str!("page.css");

pub(super) fn html(
    summary: &Summary,
    density: &str,
    histograms: &[String],
    gallery: &Gallery,
) -> String {
    let title = format!("The expressive range of {}", markup(&summary.setup.model));
    let verdict = verdict(summary);
    let counts = count_table(summary);
    let overlaps = overlap_table(summary);
    let figures = metric_table(summary);
    let histograms = histograms.concat();
    let omission = gallery.omission().map(|why| format!("<p>Note: {why}.</p>\n"));
    let rows = gallery.rows.iter().enumerate().filter(|(_, row)| !row.is_empty());
    let rows = rows.map(|(style, row)| gallery_row(summary, style, row));
    let gallery: String = omission.into_iter().chain(rows).collect();
    format!(
        "<!doctype html>
<html lang=\"en\">
<head>
<meta charset=\"utf-8\">
<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">
<link rel=\"icon\" href=\"data:,\">
<title>{title}</title>
<style>\n{STYLE_SHEET}</style>
</head>
<body>
<h1>{title}</h1>
{verdict}
{counts}
<h2>Density</h2>
<p>Each dot is a cell of the plot. Its area is the share of one style's sketches that fall there.</p>
{density}
<h2>Overlap</h2>
<p>How much of two styles lies in the same cells, when that plot is cut into at most 20 by 20: 100% if
they are spread alike, and 0% if they share no cell.</p>
{overlaps}
<h2>Histograms</h2>
<p>The share of each style's sketches. Within a plot, all rows have the same axes.</p>
<div class=\"plots\">\n{histograms}</div>
<h2>Ranges and means</h2>
{figures}
<h2>Typical and extreme sketches</h2>
<p>A typical sketch comes from its style's fullest cell. Each command rebuilds its sketch, when run
where the study was.</p>
{gallery}
</body>
</html>
"
    )
}

fn verdict(summary: &Summary) -> String {
    let count = grouped(summary.sketches());
    let (class, word, rest) = match summary.coverage() {
        Coverage::Complete => (
            "complete",
            "Complete",
            format!("Every sketch of every style was measured, {count} in all."),
        ),
        Coverage::Sampled => (
            "sampled",
            "Sampled",
            format!(
                "{count} sketches were measured. Where the table says so, they were drawn {}, \
                 and the extremes are those of the sample.",
                if summary
                    .styles
                    .iter()
                    .any(|style| style.population == Some(crate::summary::Population::Derived))
                {
                    "as often as the rules make them"
                } else {
                    "close to uniformly"
                }
            ),
        ),
        Coverage::CutShort => (
            "short",
            "Cut short",
            format!(
                "The time limit came after {count} sketches. Where the table says so, they are \
                 neither the whole space nor a fair sample of it."
            ),
        ),
    };
    let mut text = format!("<p class=\"verdict {class}\"><strong>{word}.</strong> {rest}");
    text.extend(summary.caveats().iter().map(|caveat| format!(" But {}.", markup(caveat))));
    if summary.setup.realize {
        text += " The metrics are those of the real bricks.";
    }
    text + "</p>"
}

fn label(summary: &Summary, style: usize) -> String {
    let name = markup(&summary.styles[style].name);
    format!("<span class=\"swatch\" style=\"background:{}\"></span>{name}", svg::colour(style))
}

/// Each row is its heading and its `td` elements.
fn table(
    id: &str,
    headings: impl Iterator<Item = String>,
    rows: impl Iterator<Item = (String, String)>,
) -> String {
    let headings: String =
        headings.map(|heading| format!("<th scope=\"col\">{heading}</th>")).collect();
    let rows: String = rows
        .map(|(heading, cells)| format!("<tr><th scope=\"row\">{heading}</th>{cells}</tr>\n"))
        .collect();
    format!(
        "<div class=\"wide\"><table id=\"{id}\">\n<thead><tr>{headings}</tr></thead>\n<tbody>\n{rows}</tbody>\n</table></div>"
    )
}

fn style_headings(summary: &Summary) -> impl Iterator<Item = String> {
    [String::new()].into_iter().chain((0..summary.styles.len()).map(|style| label(summary, style)))
}

fn count_table(summary: &Summary) -> String {
    let rows = counts::rows(summary);
    let cell = |(column, text): (usize, &String)| {
        format!(
            "<td{}>{}</td>",
            if column == COUNT_COLUMN { " class=\"number\"" } else { "" },
            markup(text)
        )
    };
    let row = |(style, row): (usize, &[String; 5])| {
        (label(summary, style), row.iter().enumerate().skip(1).map(cell).collect())
    };
    table(
        "counts",
        rows[0].iter().map(|heading| markup(heading)),
        rows[1..].iter().enumerate().map(row),
    )
}

fn overlap_table(summary: &Summary) -> String {
    let cell = |share: &f64| {
        let shade = format!("background:rgb(0 114 178 / {:.0}%)", 40.0 * share);
        format!("<td class=\"number\" style=\"{shade}\">{:.1}%</td>", 100.0 * share)
    };
    let rows = density::overlaps(summary).into_iter().enumerate();
    table(
        "overlap",
        style_headings(summary),
        rows.map(|(style, row)| (label(summary, style), row.iter().map(cell).collect())),
    )
}

fn metric_table(summary: &Summary) -> String {
    let rows = summary.metrics.iter().enumerate().map(|(number, metric)| {
        let cells = summary.styles.iter().map(|style| {
            let values = &style.tally.distributions[number];
            let mean =
                counts::mean(metric, values).map(|mean| format!("<small>mean {mean}</small>"));
            format!("<td>{}{}</td>", counts::span(metric, values), mean.unwrap_or_default())
        });
        (markup(metric.title()), cells.collect())
    });
    table("metrics", style_headings(summary), rows)
}

fn gallery_row(summary: &Summary, style: usize, pictures: &[ExamplePicture]) -> String {
    let figure = |ExamplePicture { title, detail, command, png }: &ExamplePicture| {
        let [width, height] = PICTURE_SIZE;
        let [title, detail, command] = [title, detail, command].map(|text| markup(text));
        format!(
            "<figure><img width=\"{width}\" height=\"{height}\" alt=\"{title}\" src=\"data:image/png;base64,{}\">\n\
             <figcaption><strong>{title}</strong>: {detail}<code>{command}</code></figcaption></figure>\n",
            BASE64_STANDARD.encode(png)
        )
    };
    let figures: String = pictures.iter().map(figure).collect();
    format!("<h3>{}</h3>\n<div class=\"shelf\">\n{figures}</div>\n", label(summary, style))
}
