//! A report's schedule against another of the same plant, such as the plan in use.

use super::Report;
use super::chart::{BarKind, lanes};
use super::summary::{figure, validity};
use crate::base::number::denoise;
use crate::base::{Code, Diagnostic};
use crate::plant::{Kind, Measure, Plant, Sense};
use crate::schedule::Status;
use crate::verify::Verified;

/// The schedule to compare with, valid or not.
pub struct Baseline {
    pub name: String,
    pub result: Verified,
    /// The name of the report's own schedule, if it came from a file.
    pub rival: Option<String>,
}

/// One thing that schedules are compared by.
pub struct Score {
    /// Its field in JSON.
    pub key: &'static str,
    pub baseline: f64,
    /// `None` if the report has no schedule.
    pub own: Option<f64>,
    label: &'static str,
    measure: Option<Measure>,
    sense: Sense,
}

impl Score {
    /// By how much the report's own schedule is better.
    pub fn saved(&self) -> Option<f64> {
        let own = self.own?;
        let noise = 1e-9 * own.abs().max(self.baseline.abs()).max(1.0);
        Some(self.sense.sign() * (self.baseline - own))
            .map(|saved| if saved.abs() > noise { saved } else { 0.0 })
    }

    fn verdict(&self) -> Option<String> {
        let saved = self.saved()?;
        let word = match (self.sense, saved > 0.0) {
            _ if saved == 0.0 => return Some("same".to_owned()),
            (Sense::Minimize, true) => "saved",
            (Sense::Minimize, false) => "more",
            (Sense::Maximize, true) => "gained",
            (Sense::Maximize, false) => "lost",
        };
        Some(format!("{} {word}", figure(self.measure, denoise(saved.abs()))))
    }
}

impl Baseline {
    /// An error if the results of this plant cannot be compared.
    pub fn suits(plant: &Plant) -> Result<(), Diagnostic> {
        match plant.kind() {
            Kind::Schedule => Ok(()),
            Kind::Pipeline(_) => Err(Diagnostic::error(
                Code::Usage,
                "`--against` compares schedules of batches, and this plant is a pipeline",
            )
            .help("run `plantc verify` on each schedule")),
            Kind::Plan(_) | Kind::Operation(..) => {
                let message = "`--against` compares schedules, and this plant has periods";
                Err(Diagnostic::error(Code::Usage, message).help("run `plantc verify` on each plan"))
            }
        }
    }

    pub fn scores(&self, Report { plant, result, .. }: Report) -> Vec<Score> {
        let time = |key, label| (key, label, Some(Measure::Makespan), Sense::Minimize);
        let kinds = [
            ("objective", plant.objective.name(), plant.objective.sole(), plant.objective.sense),
            time("makespan", "makespan"),
            time("changeover_hours", "changeover"),
            time("cleaning_hours", "cleaning"),
            time("maintenance_hours", "maintenance"),
        ];
        let (baseline, own) = (values(plant, &self.result), result.map(|result| values(plant, result)));
        let score = |(index, (key, label, measure, sense))| Score {
            key,
            baseline: baseline[index],
            own: own.map(|own: [f64; 5]| own[index]),
            label,
            measure,
            sense,
        };
        kinds.into_iter().enumerate().map(score).collect()
    }

    /// What the report's own schedule is called beside this one.
    pub(super) fn rival(&self, report: Report) -> &str {
        let found = if report.outcome.status == Status::Optimal { "the optimum" } else { "the new schedule" };
        self.rival.as_deref().unwrap_or(found)
    }

    /// The scores in words, beneath a row of headings.
    pub(super) fn table(&self, report: Report) -> Vec<Vec<String>> {
        let own = report.result.map(|result| (self.rival(report).to_owned(), validity(result)));
        let (name, valid) = own.unzip();
        let row = |first: [String; 2], rest: [Option<String>; 2]| {
            first.into_iter().chain(rest.into_iter().flatten())
        };
        let column = |text: &str| report.result.map(|_| text.to_owned());
        let mut rows = vec![
            row([String::new(), self.name.clone()], [name, column("difference")]).collect(),
            row(["schedule".to_owned(), validity(&self.result)], [valid, column("")]).collect(),
        ];
        let mut scores = self.scores(report);
        scores.dedup_by_key(|score| score.label);
        rows.extend(scores.iter().map(|score| {
            let own = score.own.map(|own| figure(score.measure, own));
            row([score.label.to_owned(), figure(score.measure, score.baseline)], [own, score.verdict()])
                .collect()
        }));
        rows
    }
}

/// Hours are summed over the units.
fn values(plant: &Plant, result: &Verified) -> [f64; 5] {
    let replay = result.replay();
    let lanes = replay.map_or_else(Vec::new, |replay| lanes(plant, replay));
    let hours = |kind: BarKind| lanes.iter().map(|lane| lane.hours(kind)).sum();
    let makespan = replay.map_or(0.0, |replay| replay.measure(Measure::Makespan));
    [
        result.objective(),
        makespan,
        hours(BarKind::Changeover),
        hours(BarKind::Cleaning),
        hours(BarKind::Maintenance),
    ]
}
