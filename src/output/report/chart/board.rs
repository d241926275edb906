//! The schedules that one chart shows, one above the other on one time axis.

use super::{Lane, lanes};
use crate::output::report::Report;
use crate::verify::Replay;

pub struct Board<'a> {
    /// Only a comparison needs one.
    pub name: Option<&'a str>,
    pub replay: &'a Replay,
    pub lanes: Vec<Lane>,
}

/// The baseline comes first. A plan has none.
pub fn boards(report: Report<'_>) -> Vec<Board<'_>> {
    if report.plant.periods.is_some() {
        return Vec::new();
    }
    let baseline = report.against.map(|baseline| (Some(&*baseline.name), &baseline.replay));
    let own = report.replay.map(|replay| (report.against.map(|baseline| baseline.rival(report)), replay));
    let board = |(name, replay)| Board { name, replay, lanes: lanes(report.plant, replay) };
    baseline.into_iter().chain(own).map(board).collect()
}

impl Board<'_> {
    /// Says whose they are, where there is a doubt: `Violations of plan.csv`.
    pub fn its(&self, things: &str) -> String {
        self.name.map_or_else(|| things.to_owned(), |name| format!("{things} of {name}"))
    }
}
