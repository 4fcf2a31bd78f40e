//! The little of SVG that the plots need. Sizes are in pixels, from the top left.

use super::ruler::Ruler;
use super::text::markup;
use crate::summary::{Coverage, Summary};

/// Okabe and Ito's colours, which people with colour blindness can tell apart.
const PALETTE: [&str; 8] =
    ["#000000", "#e69f00", "#0072b2", "#009e73", "#cc79a7", "#d55e00", "#56b4e9", "#8c7b00"];
const INK: &str = "#333333";
pub(super) const FAINT: &str = "#e2e2e2";

pub(super) fn colour(style: usize) -> &'static str {
    PALETTE[style % PALETTE.len()]
}

/// A name cut to fit a margin. It keeps its end, which is what tells paths apart.
pub(super) fn shortened(name: &str, most: usize) -> String {
    match name.chars().count().checked_sub(most).filter(|&over| over > 0) {
        Some(over) => "…".chars().chain(name.chars().skip(over + 1)).collect(),
        None => name.to_owned(),
    }
}

pub(super) struct Svg(String);

impl Svg {
    /// A plot can be taken out of its report, so it says itself if it is not of every sketch.
    pub fn new(summary: &Summary, title: &str, width: f64, height: f64) -> Svg {
        let mut svg = Svg(format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" \
             font-size=\"12\" fill=\"{INK}\">\n<title>{}</title>\n\
             <rect width=\"{width}\" height=\"{height}\" fill=\"#ffffff\"/>\n",
            markup(title)
        ));
        match summary.coverage() {
            Coverage::Complete => {}
            Coverage::Sampled => svg.text([width - 6.0, height - 6.0], "end", "sampled"),
            Coverage::CutShort => svg.text([width - 6.0, height - 6.0], "end", "cut short"),
        }
        svg
    }

    pub fn line(&mut self, [x1, y1]: [f64; 2], [x2, y2]: [f64; 2], colour: &str) {
        self.0 += &format!("<path d=\"M{x1:.1} {y1:.1}L{x2:.1} {y2:.1}\" stroke=\"{colour}\"/>\n");
    }

    pub fn text(&mut self, [x, y]: [f64; 2], anchor: &str, text: &str) {
        self.0 += &format!(
            "<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{}</text>\n",
            markup(text)
        );
    }

    pub fn upright_text(&mut self, [x, y]: [f64; 2], text: &str) {
        let turn = format!("translate({x:.1} {y:.1}) rotate(-90)");
        self.0 +=
            &format!("<text transform=\"{turn}\" text-anchor=\"middle\">{}</text>\n", markup(text));
    }

    pub fn bar(&mut self, [x, y]: [f64; 2], [width, height]: [f64; 2], colour: &str, tip: &str) {
        self.0 += &format!(
            "<rect x=\"{x:.2}\" y=\"{y:.2}\" width=\"{width:.2}\" height=\"{height:.2}\" \
             fill=\"{colour}\"><title>{}</title></rect>\n",
            markup(tip)
        );
    }

    pub fn dot(&mut self, [x, y]: [f64; 2], radius: f64, colour: &str) {
        self.0 += &format!(
            "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" fill=\"{colour}\" \
             fill-opacity=\".25\" stroke=\"{colour}\"/>\n"
        );
    }

    /// Grid lines from `top` to `bottom` between two sides, with their values and a title below.
    pub fn x_axis(
        &mut self,
        ruler: Ruler,
        [left, right]: [f64; 2],
        [top, bottom]: [f64; 2],
        title: &str,
    ) {
        for (along, label) in ruler.ticks() {
            let x = left + along * (right - left);
            self.line([x, top], [x, bottom + 4.0], FAINT);
            self.text([x, bottom + 17.0], "middle", &label);
        }
        self.baseline([left, right], bottom);
        self.text([(left + right) / 2.0, bottom + 36.0], "middle", title);
    }

    pub fn baseline(&mut self, [left, right]: [f64; 2], y: f64) {
        self.line([left, y], [right, y], "#999999");
    }

    pub fn finish(self) -> String {
        self.0 + "</svg>\n"
    }
}
