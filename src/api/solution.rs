//! The result of solving, reading or verifying.

use std::borrow::Cow;

use super::Plant;
use crate::base;
use crate::output::report::{self, Report, TerminalStyle};
use crate::output::schedule_file;
use crate::schedule::Status;
use crate::solve::Solved;

/// A schedule that the verifier has replayed, or the finding that there is none.
#[derive(Clone)]
pub struct Solution<'p> {
    pub(crate) plant: Cow<'p, Plant>,
    pub(crate) solved: Solved,
}

impl Solution<'_> {
    /// The same with its own copy of the plant, so that it can outlive that or go to another thread.
    pub fn into_owned(self) -> Solution<'static> {
        Solution { plant: Cow::Owned(self.plant.into_owned()), solved: self.solved }
    }

    /// What a reader should know besides, such as why the search ended.
    pub fn notes(&self) -> &[String] {
        &self.solved.outcome.notes
    }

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
        let Solved { outcome, result } = &self.solved;
        Report { plant: &self.plant.checked, outcome, result: result.as_ref(), against: None }
    }
}
