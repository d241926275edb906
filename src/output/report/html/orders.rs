//! Which orders are met: those for materials, and the lots of jobs that have a date.

use super::page::{Page, Row};
use crate::base::number::{hours, plain};
use crate::output::report::chart::Board;
use crate::output::report::remarks::moment;
use crate::plant::{Job, Plant, Shipment};
use crate::verify::Replay;

struct Order {
    what: String,
    due: f64,
    amount: String,
    /// Empty if it is met in full and on time.
    faults: Vec<String>,
}

pub fn write(page: &mut Page, plant: &Plant, board: &Board) {
    let replay = board.replay;
    let firm = plant.orders.iter().map(|order| firm(plant, replay, order));
    let soft = plant.soft_orders.iter().zip(&replay.orders).map(|(order, service)| Order {
        what: plant.materials[order.material].name.clone(),
        due: order.due.hours(),
        amount: plant.amounts.show(order.material, order.amount),
        faults: faults(service.late, service.delay, service.short),
    });
    let mut orders =
        Vec::from_iter(firm.chain(soft).chain(plant.jobs.values().filter_map(|job| lots(replay, job))));
    orders.sort_by(|a, b| a.due.total_cmp(&b.due));

    let met = orders.iter().filter(|order| order.faults.is_empty()).count();
    let row = |Order { what, due, amount, faults }: &Order| {
        let outcome = if faults.is_empty() { "met".to_owned() } else { faults.join("; ") };
        let row = Row::of([what.clone(), outcome, moment(plant, *due), amount.clone()]);
        Row { during: Some((*due, *due)), class: faults.first().map(|_| "bad"), ..row }
    };
    page.section(&format!("{} ({met} of {} met)", board.its("Orders"), orders.len()), orders.len(), |page| {
        page.table("orders", &["Order", "Outcome", "Due", "Amount"], 2, orders.iter().map(row));
    });
}

/// It always leaves stock, and is short by as much as that leaves the stock below zero.
fn firm(plant: &Plant, replay: &Replay, order: &Shipment) -> Order {
    let due = order.time.hours();
    let stock = replay.stock[order.material].iter().take_while(|(time, _)| *time <= due + 1e-6).last();
    // A valid schedule is short by no more than a solver's rounding.
    let deficit = stock.filter(|_| !replay.is_valid()).map_or(0.0, |(_, level)| -level);
    let short = if deficit > 1e-6 * order.amount.max(1.0) { deficit.min(order.amount) } else { 0.0 };
    let what = plant.materials[order.material].name.clone();
    Order {
        what,
        due,
        amount: plant.amounts.show(order.material, order.amount),
        faults: faults(0.0, 0.0, short),
    }
}

fn lots(replay: &Replay, job: &Job) -> Option<Order> {
    let (due, last) = (job.due.into_iter().chain(job.deadline).min()?.hours(), *job.stages.last()?);
    let finished = replay.schedule.batches.iter().filter(|batch| batch.task == last);
    let delays = Vec::from_iter(finished.clone().map(|batch| batch.end - due).filter(|delay| *delay > 1e-6));
    let (amount, longest) = (
        f64::from(job.lots.least).max(finished.clone().count() as f64),
        delays.iter().copied().fold(0.0, f64::max),
    );
    let faults = faults(delays.len() as f64, longest, amount - finished.count() as f64);
    (amount > 0.0).then(|| Order { what: format!("Job {}", job.name), due, amount: plain(amount), faults })
}

fn faults(late: f64, delay: f64, short: f64) -> Vec<String> {
    let late = (late > 0.0).then(|| format!("{} late, by up to {}", plain(late), hours(delay)));
    late.into_iter().chain((short > 0.0).then(|| format!("{} short", plain(short)))).collect()
}
