//! Schedule files: JSON for programs and CSV for planners. Each reads back as the schedule that was written.
//!
//! Both formats are read into the same [`entry::Entry`], so that they accept and refuse the same things.

mod csv;
mod draft;
mod entry;
mod flows;
mod fractions;
mod json;
mod matches;
mod moment;
mod names;
mod operation;
mod periodic;
mod plan;
mod pumping;
mod stage;
mod stated;
#[cfg(test)]
mod tests;

pub use moment::option as time_option;

use crate::base::{Code, Diagnostic, text};
use crate::output::report::Report;
use crate::plant::{Kind, Plant, Product, TaskId};
use crate::schedule::{ChangeoverSlot, Decisions, Schedule};
use crate::verify::{ActivityKind, Replay, Verified};
use draft::Draft;

pub fn json(report: Report) -> String {
    json::write(report, |report| match report.plant.kind() {
        Kind::Schedule => json::schedule(report),
        Kind::Plan(_) => plan::json(report.plant, report.result.and_then(Verified::review)),
        Kind::Operation(_, modes) => {
            operation::json(report.plant, modes, report.result.and_then(Verified::account))
        }
        Kind::Pipeline(line) => pumping::json(report.plant, line, report.result.and_then(Verified::log)),
    })
}

pub fn csv(report: Report) -> String {
    match report.plant.kind() {
        Kind::Schedule => csv::write(report.plant, report.replay()),
        Kind::Plan(_) => plan::csv(report.plant, report.result.and_then(Verified::review)),
        Kind::Operation(_, modes) => {
            operation::csv(report.plant, modes, report.result.and_then(Verified::account))
        }
        Kind::Pipeline(line) => pumping::csv(report.plant, line, report.result.and_then(Verified::log)),
    }
}

/// Reads a schedule or a plan in either format. `name` is what messages call the file.
pub fn read(plant: &Plant, name: &str, bytes: &[u8]) -> Result<Decisions, Vec<Diagnostic>> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(vec![problem(name, "this is a workbook or an archive").help("save the schedule as CSV")]);
    }
    let text = text::decode(bytes);
    let text = text.trim_start_matches('\u{feff}');
    let file = periodic::File { name, bytes, text };
    match plant.kind() {
        Kind::Schedule => read_schedule(plant, name, bytes, text).map(Decisions::from),
        Kind::Plan(periods) => {
            plan::read(plant, periods, file).map(Decisions::from).map_err(|problem| vec![problem])
        }
        Kind::Pipeline(line) => {
            pumping::read(plant, line, file).map(Decisions::Pumping).map_err(|problem| vec![problem])
        }
        Kind::Operation(periods, modes) => operation::read(plant, periods, modes, file)
            .map(Decisions::Operation)
            .map_err(|problem| vec![problem]),
    }
}

fn read_schedule(plant: &Plant, name: &str, bytes: &[u8], text: &str) -> Result<Schedule, Vec<Diagnostic>> {
    let mut draft = Draft::new(plant);
    let outcome = if json::recognises(text) {
        json::read(name, text, &mut draft)
    } else {
        csv::read(plant, name, bytes, &mut draft)
    };
    outcome.map_err(|problem| vec![problem])?;
    draft.finish(name)
}

fn problem(place: &str, message: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::error(Code::BadSchedule, format!("{place}: {message}"))
}

/// What a file calls a task: for a stage, its job and its own name.
fn task_and_stage(plant: &Plant, task: TaskId) -> (&str, Option<&str>) {
    (
        plant.product_name(plant.product(task)),
        plant.tasks[task].stage.as_ref().map(|stage| stage.name.as_str()),
    )
}

/// The products on either side of a changeover, and its cost.
type Purpose = (Product, Product, f64);

/// Each changeover of the schedule, with its purpose if a rule needs it.
fn changeovers(replay: &Replay) -> Vec<(ChangeoverSlot, Option<Purpose>)> {
    let mut needed = replay.activities.map(|_, activities| {
        let changeovers = activities.iter().filter_map(|activity| match activity.kind {
            ActivityKind::Changeover { from, to, cost } => Some((activity, (from, to, cost))),
            _ => None,
        });
        changeovers.peekable()
    });
    let with_purpose = |slot: &ChangeoverSlot| {
        let activity = needed[slot.unit]
            .next_if(|(activity, _)| (activity.start, activity.end) == (slot.start, slot.end));
        (*slot, activity.map(|(_, purpose)| purpose))
    };
    replay.schedule.changeovers.iter().map(with_purpose).collect()
}

/// `null` if it is not finite.
pub fn number(value: f64) -> serde_json::Value {
    let value = crate::base::number::denoise(value);
    if value.fract() == 0.0 && value.abs() < 1e15 {
        serde_json::json!(value as i64)
    } else {
        serde_json::json!(value)
    }
}
