//! The result of solving, reading or verifying.

use super::Plant;
use crate::base;
use crate::output::report::{self, Report, TerminalStyle};
use crate::output::schedule_file;
use crate::schedule::Status;
use crate::solve::Solved;

/// A schedule that the verifier has replayed, or the finding that there is none.
pub struct Solution<'p> {
    pub(crate) plant: &'p Plant,
    pub(crate) solved: Solved,
}

impl Solution<'_> {
    /// What was found, and what was proven.
    pub fn status(&self) -> Status {
        self.solved.outcome.status
    }

    /// As the verifier recomputed it. `None` with no schedule.
    pub fn objective(&self) -> Option<f64> {
        self.solved.result.as_ref().map(|result| base::number::denoise(result.objective()))
    }

    /// No schedule of the plant is better than this.
    pub fn bound(&self) -> Option<f64> {
        self.solved.outcome.bound.map(base::number::denoise)
    }

    /// Each rule that the schedule breaks, in plant terms. Only a schedule given to [`Plant::verify`] can have any.
    pub fn violations(&self) -> Vec<&str> {
        self.solved
            .result
            .iter()
            .flat_map(|result| result.violations())
            .map(|finding| &*finding.message)
            .collect()
    }

    /// The schedule and everything known about it, as `--json` prints it.
    pub fn to_json(&self) -> String {
        schedule_file::json(self.report())
    }

    /// The schedule as a table.
    pub fn to_csv(&self) -> String {
        schedule_file::csv(self.report())
    }

    /// A Gantt chart with stock and resource curves.
    pub fn to_svg(&self) -> String {
        report::svg(self.report())
    }

    /// A web page in one file, with charts that zoom, utilisation, orders and the objective broken down.
    pub fn to_html(&self) -> String {
        report::html(self.report())
    }

    /// A summary and a Gantt chart in plain text, `width` columns wide.
    pub fn to_text(&self, width: usize) -> String {
        report::terminal(self.report(), TerminalStyle { width, colour: false })
    }

    pub(crate) fn report(&self) -> Report<'_> {
        self.solved.report(&self.plant.checked)
    }
}
