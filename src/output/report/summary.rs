//! The result in words, the same in every medium.

use super::Report;
use super::text::capitalised;
use crate::base::number::{exact, hours, plain, significant};
use crate::base::text::counted;
use crate::plant::{Amounts, Kind, Measure};
use crate::schedule::Status;
use crate::verify::Verified;

pub struct Summary {
    /// The status, with every approximation beside it.
    pub verdict: String,
    pub tone: Tone,
    /// Short phrases such as `gap 2%`. With a schedule, the first is its objective.
    pub facts: Vec<String>,
}

/// Whether the verdict is good news.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tone {
    Good,
    Open,
    Bad,
}

impl Summary {
    pub fn new(report: Report) -> Self {
        let Report { outcome, result, .. } = report;
        let (mut verdict, tone) = verdict(report);
        if !outcome.approximations.is_empty() {
            verdict += &format!(" (approximation: {})", outcome.approximations.join("; "));
        }
        let mut facts = result.map_or_else(Vec::new, |result| measures(report, result));
        if let Some(bound) = outcome.bound.filter(|bound| bound.is_finite()) {
            facts.push(format!("bound {}", figure(report.plant.objective.sole(), bound)));
            let gap = result.and_then(|result| crate::base::number::gap(result.objective(), bound));
            facts.extend(gap.map(|gap| format!("gap {}%", exact(significant(100.0 * gap, 3)))));
        }
        facts.extend(
            result
                .and_then(|result| result.batch_count(report.plant))
                .filter(|_| !report.plant.units.is_empty() || report.plant.periods.is_none())
                .map(|count| counted(count, "batch")),
        );
        facts.extend(result.and_then(Verified::log).map(|log| counted(log.runs.len(), "run")));
        facts.extend(result.and(amounts(&report.plant.amounts)));
        facts.extend(report.plant.starts.map(|date| format!("starts {} {date}", date.weekday())));
        facts.extend(report.plant.frozen.as_ref().map(|frozen| format!("frozen until {}", frozen.until)));
        facts.extend(outcome.framework.map(|framework| format!("framework {framework}")));
        facts.extend(outcome.solver.iter().map(|solver| format!("solver {solver}")));
        Self { verdict, tone, facts }
    }

    /// The objective with the verdict, and the other facts.
    pub fn headline(&self, report: Report) -> (String, &[String]) {
        let (objective, facts) = self.facts.split_at(usize::from(report.result.is_some()));
        (capitalised(&[objective, std::slice::from_ref(&self.verdict)].concat().join(" · ")), facts)
    }
}

/// A chart shows sizes as bare numbers, so their unit is named where the plant has two.
fn amounts(amounts: &Amounts) -> Option<String> {
    let all = amounts.in_words()?;
    Some(match amounts.in_words_for([]).filter(|sizes| *sizes != all) {
        Some(sizes) => format!("amounts in {all} (sizes in {sizes})"),
        None => format!("amounts in {all}"),
    })
}

pub fn validity(result: &Verified) -> String {
    match result.violations().len() {
        0 => "valid".to_owned(),
        count => format!("invalid: {}", counted(count, "violation")),
    }
}

fn verdict(Report { plant, outcome, result, .. }: Report) -> (String, Tone) {
    let status = outcome.status.as_str();
    let noun = match plant.kind() {
        Kind::Schedule | Kind::Pipeline(_) => "schedule",
        Kind::Plan(_) | Kind::Operation(..) => "plan",
    };
    let sentence = |text: &str| format!("{status}: {text}");
    match (result, outcome.status) {
        (Some(result), _) if !result.is_valid() => (validity(result), Tone::Bad),
        (Some(result), _) if outcome.framework.is_none() && outcome.solver.is_none() => {
            (validity(result), Tone::Good)
        }
        (Some(_), Status::Optimal) => (status.to_owned(), Tone::Good),
        (Some(_), _) => (sentence(&format!("the {noun} is valid, and a better one may exist")), Tone::Open),
        (None, Status::Infeasible) => {
            let horizon = plant.horizon.value;
            (sentence(&format!("no {noun} meets every requirement within {horizon}")), Tone::Bad)
        }
        (None, Status::Unbounded) => {
            (sentence(&format!("the {} can be improved without limit", plant.objective.name())), Tone::Bad)
        }
        (None, _) => (sentence(&format!("no {noun} was found, and none was ruled out")), Tone::Open),
    }
}

/// The objective, followed by its parts if it is a sum, and by its later ranks.
fn measures(Report { plant, .. }: Report, result: &Verified) -> Vec<String> {
    let objective = &plant.objective;
    let whole = format!("{} {}", objective.name(), figure(objective.sole(), result.objective()));
    let parts = result
        .measures()
        .iter()
        .filter(|(measure, _)| objective.sole().is_none() && objective.weight(*measure) != 0.0)
        .map(|(measure, value)| format!("{} {}", measure.keyword(), figure(Some(*measure), *value)));
    let later = plant
        .later_ranks
        .iter()
        .map(|rank| format!("then {} {}", rank.sum(), figure(rank.sole(), rank.value(result.measures()))));
    std::iter::once(whole).chain(parts).chain(later).collect()
}

pub fn figure(measure: Option<Measure>, value: f64) -> String {
    match measure {
        Some(Measure::Utility) => format!("{} MJ", plain(value)),
        Some(measure) if measure.is_time() => hours(value),
        _ => plain(value),
    }
}
