//! The schedules that one chart shows, one above the other on one time axis.

use super::{Lane, lanes};
use crate::output::report::Report;
use crate::plant::Plant;
use crate::verify::Replay;

pub struct Board<'a> {
    /// Only a comparison needs one.
    pub name: Option<&'a str>,
    pub replay: &'a Replay,
    pub lanes: Vec<Lane>,
}

/// The baseline comes first.
pub fn boards(report: Report<'_>) -> Vec<Board<'_>> {
    let baseline =
        report.against.and_then(|baseline| Some((Some(&*baseline.name), baseline.result.replay()?)));
    let own = report.replay().map(|replay| (report.against.map(|baseline| baseline.rival(report)), replay));
    baseline.into_iter().chain(own).map(|(name, replay)| Board::new(report.plant, name, replay)).collect()
}

impl<'a> Board<'a> {
    pub fn new(plant: &Plant, name: Option<&'a str>, replay: &'a Replay) -> Self {
        Board { name, replay, lanes: lanes(plant, replay) }
    }

    /// Says whose they are, where there is a doubt: `Violations of plan.csv`.
    pub fn its(&self, things: &str) -> String {
        self.name.map_or_else(|| things.to_owned(), |name| format!("{things} of {name}"))
    }
}
