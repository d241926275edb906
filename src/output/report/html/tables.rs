//! The objective broken down, what the units spend their time on, and the batches.

use super::page::{Page, Row};
use crate::base::AmountUnit;
use crate::base::number::{grouped, hours, plain, significant};
use crate::output::report::chart::{BarKind, Board, Lane, TimeAxis, as_declared, choices, lot};
use crate::output::report::remarks::moment;
use crate::output::report::summary::figure;
use crate::output::report::svg::shares;
use crate::output::report::text::capitalised;
use crate::plant::{Measure, Plant};
use crate::schedule::Batch;
use crate::verify::Replay;

pub fn objective(page: &mut Page, plant: &Plant, board: &Board) {
    let (objective, replay) = (&plant.objective, board.replay);
    let mut rows = Vec::new();
    for &(measure, weight) in &objective.terms {
        let parts = parts(plant, replay, measure).into_iter().filter(|(.., value)| value.abs() > 1e-9);
        let weighted =
            |working: String| if weight == 1.0 { working } else { format!("{} × {working}", plain(weight)) };
        rows.extend(parts.map(|(name, working, value)| {
            Row::of([name, weighted(working), figure(objective.sole(), weight * value)])
        }));
    }
    let total = [capitalised(objective.name()), String::new(), figure(objective.sole(), replay.objective)];
    rows.push(Row { class: Some("total"), ..Row::of(total) });
    page.section(&board.its("Objective"), rows.len(), |page| {
        page.table("objective", &["Part", "Working", "Contribution"], 1, rows);
    });
}

/// The parts that add up to a measure, each with its name and its arithmetic.
fn parts(plant: &Plant, replay: &Replay, measure: Measure) -> Vec<(String, String, f64)> {
    let costs = |sign: f64| {
        replay
            .costs
            .parts()
            .into_iter()
            .map(move |(name, cost)| (format!("Cost: {name}"), plain(sign * cost), sign * cost))
    };
    let materials = as_declared(&plant.materials, |material| material.span).into_iter();
    let whole = |name: &str| vec![(name.to_owned(), hours(replay.measure(measure)), replay.measure(measure))];
    match measure {
        Measure::Cost => costs(1.0).collect(),
        Measure::Profit => {
            let worth = materials.map(|(id, material)| {
                let working = format!("{} × {}", plain(replay.output[id]), plain(material.price));
                (format!("Value of {}", material.name), working, replay.output[id] * material.price)
            });
            worth.chain(costs(-1.0)).collect()
        }
        Measure::Throughput => {
            let is_taken =
                |id| plant.recipes().flat_map(|(_, recipe)| &recipe.inputs).any(|flow| flow.material == id);
            let products =
                materials.filter(|(id, _)| !is_taken(*id)).map(|(id, one)| (&one.name, replay.output[id]));
            products.map(|(name, amount)| (format!("Output of {name}"), plain(amount), amount)).collect()
        }
        Measure::Utility => {
            [("Hot utility", replay.heat.hot_utility), ("Cold utility", replay.heat.cold_utility)]
                .map(|(name, heat)| (name.to_owned(), figure(Some(measure), heat), heat))
                .into()
        }
        Measure::Makespan => whole("End of the last batch"),
        Measure::Tardiness => whole("Lots after their due times"),
        Measure::CycleTime => whole("Cycle time"),
        Measure::Earliness => whole("Lots before their due times"),
        Measure::FlowTime => whole("Lots from their release to their end"),
        Measure::ChangeoverTime => whole("Changeovers and cleaning"),
    }
}

pub fn utilisation(page: &mut Page, board: &Board, axis: TimeAxis) {
    use BarKind::{Batch, Changeover, Cleaning, Diluting, Holding, Maintenance, Waiting};
    let spent = |lane: &Lane, kind: BarKind| {
        lane.hours(kind) + if kind == Batch { lane.hours(Diluting) } else { 0.0 }
    };
    let mut kinds = vec![Batch, Holding, Waiting, Changeover, Cleaning, Maintenance];
    kinds.retain(|kind| *kind == Batch || board.lanes.iter().any(|lane| spent(lane, *kind) > 0.0));
    let row = |lane: &Lane| {
        let closed: f64 = lane.closed.iter().map(|(from, to)| to.min(axis.end) - from.min(axis.end)).sum();
        let open = axis.end - closed;
        let percent = if open > 0.0 {
            format!("{:.0}%", 100.0 * (spent(lane, Batch) + spent(lane, Holding)) / open)
        } else {
            "closed".to_owned()
        };
        let times = kinds.iter().map(|kind| hours(significant(spent(lane, *kind), 5)));
        // Waiting and maintenance may go on in closed hours.
        let whole = kinds.iter().map(|kind| spent(lane, *kind)).sum::<f64>().max(open);
        let picture = shares(kinds.iter().map(|kind| (*kind, spent(lane, *kind) / whole)), &lane.name);
        Row { picture: Some(picture), ..Row::of([lane.name.clone(), percent].into_iter().chain(times)) }
    };
    let names = Vec::from_iter(
        kinds.iter().map(|kind| capitalised(if *kind == Batch { "processing" } else { kind.name() })),
    );
    let headings = Vec::from_iter(
        ["Unit", "Utilisation"].into_iter().chain(names.iter().map(String::as_str)).chain([""]),
    );
    page.section(&board.its("Unit utilisation"), board.lanes.len(), |page| {
        page.table("utilisation", &headings, 1, board.lanes.iter().map(row));
        let meaning = format!(
            "Utilisation is processing as a share of the unit's open hours from 0 to {}.",
            hours(axis.end)
        );
        page.classed("p", "hint", &meaning);
    });
}

pub fn batches(page: &mut Page, plant: &Plant, board: &Board) {
    let batches = Vec::from_iter(board.replay.schedule.without_holds(plant));
    let row = |batch: &Batch| {
        let lot = lot(plant, batch).map_or_else(String::new, |lot| format!(" #{lot}"));
        let names = [plant.tasks[batch.task].name.clone() + &lot, plant.units[batch.unit].name.clone()];
        let figures = [
            moment(plant, batch.start),
            moment(plant, batch.end),
            AmountUnit::label(plant.amounts.of_size(batch.task), plain(batch.size)) + &choices(plant, batch),
        ];
        Row { during: Some((batch.start, batch.end)), ..Row::of(names.into_iter().chain(figures)) }
    };
    page.section(
        &format!("{} ({})", board.its("Batches"), grouped(batches.len() as u64)),
        batches.len(),
        |page| {
            page.table(
                "batches",
                &["Task", "Unit", "Start", "End", "Size"],
                2,
                batches.iter().copied().map(row),
            );
        },
    );
}
