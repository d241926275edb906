//! The efficient points of two measures: as a table, a chart, and a web page on which a point opens its schedule.

use serde_json::{Value, json};

use super::report::trend::{self, Mark, Sample, Trend, TrendLine};
use super::report::{Page, Row, document};
use crate::base::number::{denoise, exact, plain};
use crate::base::{sheet, text};
use crate::plant::{Measure, Sense};

const FORMAT: u32 = 1;

pub struct TradeOff {
    pub title: Option<String>,
    pub measures: [Measure; 2],
    pub ending: Ending,
    /// From the best first measure to the best second one.
    pub points: Vec<Efficient>,
}

pub struct Efficient {
    pub values: [f64; 2],
    /// No schedule is better in one measure and as good in the other.
    pub is_proven: bool,
    /// The trade-off is continuous just before it.
    pub ends_a_slope: bool,
    pub file: String,
    pub is_reused: bool,
    /// Its schedule as a web page.
    pub page: String,
}

/// Why no more points were sought.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ending {
    Complete,
    /// Every gap was tried, and not every one was proven empty.
    Open,
    Full,
    OutOfTime,
    Interrupted,
    Infeasible,
    Unbounded,
}

impl TradeOff {
    fn title(&self) -> &str {
        self.title.as_deref().unwrap_or("Trade-off")
    }

    fn verdict(&self) -> String {
        let has_slope = self.points.iter().any(|point| point.ends_a_slope);
        let why = match self.ending {
            Ending::Infeasible => {
                return "infeasible: the plant has no schedule, and `plantc solve` says why".to_owned();
            }
            Ending::Unbounded => {
                return "unbounded: one of the measures can be improved without limit".to_owned();
            }
            _ if self.points.is_empty() => {
                return "unknown: no schedule was found, and none was ruled out".to_owned();
            }
            Ending::Complete => "there is no other",
            Ending::Open if has_slope => "the trade-off is continuous in places, and there they are samples",
            Ending::Open => "there may be others",
            Ending::Full => "a higher `--points` looks for more",
            Ending::OutOfTime => "the time ran out, and there may be others",
            Ending::Interrupted => "interrupted: the same command goes on",
        };
        let proven = self.points.iter().filter(|point| point.is_proven).count();
        format!("{}, {proven} proven efficient; {why}", text::counted(self.points.len(), "point"))
    }

    fn status(&self) -> &'static str {
        match self.ending {
            Ending::Complete => "optimal",
            Ending::Infeasible => "infeasible",
            Ending::Unbounded => "unbounded",
            _ if self.points.is_empty() => "unknown",
            _ => "feasible",
        }
    }

    fn rows(&self, figure: fn(f64) -> String) -> Vec<Vec<String>> {
        let [first, second] = self.measures.map(Measure::heading);
        let headings = ["point", &first, &second, "proven", "schedule"].map(str::to_owned).into();
        let row = |(number, point): (u32, &Efficient)| {
            let ([first, second], proven) =
                (point.values.map(figure), if point.is_proven { "yes" } else { "no" });
            vec![number.to_string(), first, second, proven.to_owned(), point.file.clone()]
        };
        [headings].into_iter().chain((1..).zip(&self.points).map(row)).collect()
    }

    /// With `links`, a point leads to the part of the page that has its schedule.
    fn chart(&self, links: bool) -> String {
        let [across, up] = self.measures.map(Measure::heading);
        let sample = |(index, point): (usize, &Efficient)| {
            let ([x, y], before) = (point.values, index.checked_sub(1).map(|index| &self.points[index]));
            // Between two points, the second measure stays as it is at the one with the better first measure.
            let step = match self.measures[0].sense() {
                Sense::Minimize => before.filter(|_| !point.ends_a_slope).map(|before| (x, before.values[1])),
                Sense::Maximize => self
                    .points
                    .get(index + 1)
                    .filter(|next| !next.ends_a_slope)
                    .map(|next| (next.values[0], y)),
            };
            Sample {
                x,
                y: Some(y),
                bound: None,
                mark: if point.is_proven { Mark::Proven } else { Mark::Unproven },
                tooltip: format!("Point {}: {across} {}, {up} {}", index + 1, plain(x), plain(y)),
                step,
                link: links.then(|| format!("#point-{}", index + 1)),
            }
        };
        let line =
            TrendLine { name: String::new(), samples: self.points.iter().enumerate().map(sample).collect() };
        let ticks = trend::round_ticks(self.points.iter().map(|point| point.values[0]));
        trend::svg(Trend {
            title: self.title(),
            across: across.clone(),
            up: up.clone(),
            ticks,
            lines: vec![line],
        })
    }
}

pub fn terminal(front: &TradeOff) -> String {
    let table = if front.points.is_empty() { String::new() } else { text::table(&front.rows(plain)) };
    format!("{table}{}\n", front.verdict())
}

pub fn csv(front: &TradeOff) -> String {
    let mut rows = front.rows(|value| exact(denoise(value)));
    rows.iter_mut().filter_map(|row| row.last_mut()).for_each(|file| *file = sheet::guard(file));
    sheet::write(rows)
}

pub fn json(front: &TradeOff) -> String {
    let names = front.measures.map(Measure::keyword);
    let point = |point: &Efficient| {
        let values = names.into_iter().zip(point.values.map(super::schedule_file::number));
        let rest = [
            ("proven", json!(point.is_proven)),
            ("schedule", json!(point.file)),
            ("reused", json!(point.is_reused)),
        ];
        Value::from_iter(values.chain(rest))
    };
    let document = json!({
        "format": FORMAT,
        "plant": front.title,
        "status": front.status(),
        "measures": names,
        "points": Value::from_iter(front.points.iter().map(point)),
    });
    format!("{document:#}\n")
}

pub fn svg(front: &TradeOff) -> String {
    front.chart(false)
}

pub fn html(front: &TradeOff) -> String {
    let mut page = Page::default();
    page.markup(&format!(r#"<div id="front">{}</div>"#, front.chart(true)));
    page.classed("p", "headline", &front.verdict());
    page.classed("p", "hint", "Click a point to open its schedule.");
    let mut rows = front.rows(plain);
    let headings = rows.remove(0);
    page.table(
        "points",
        &Vec::from_iter(headings.iter().map(String::as_str)),
        0,
        rows.into_iter().map(Row::of),
    );
    for (number, point) in (1..).zip(&front.points) {
        page.markup(&format!(
            r##"<section class="point" id="point-{number}"><h2>Point {number}</h2> <a href="#front">Back to the front</a>
<iframe title="The schedule of point {number}" srcdoc="{}"></iframe></section>"##,
            point.page.replace('&', "&amp;").replace('"', "&quot;")
        ));
    }
    document(front.title(), &page.finish())
}
