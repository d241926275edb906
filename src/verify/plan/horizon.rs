//! A plan whose steps have times, as an ordinary schedule of an ordinary plant over the whole horizon.

use super::{PeriodReview, Within};
use crate::base::number::hours;
use crate::plant::{Closed, Periods, Plant, Shipment};
use crate::schedule::{Batch, ChangeoverSlot, Downtime, Plan, Schedule, Work};
use crate::verify::{Findings, Replay, instant};

/// Moves the slots to the times that the plan states, if it states any, and has the ordinary verifier judge them.
pub fn replay(
    plant: &Plant,
    periods: &Periods,
    plan: &Plan,
    reviews: &mut [PeriodReview],
    found: &mut Findings,
) -> Option<(Plant, Replay)> {
    plan.steps().find(|step| step.start.is_some() || step.end.is_some())?;
    let (mut schedule, noise) = (Schedule::default(), instant(plant));
    for (position, (planned, review)) in plan.periods.iter().zip(reviews.iter_mut()).enumerate() {
        let (begins, ends) = (periods.begins(position).hours(), periods.begins(position + 1).hours());
        let found = &mut Within { found, position, begins };
        for (unit, on) in plant.units.iter() {
            let (steps, mut free) = (planned.steps.iter().filter(|step| step.unit == unit), begins);
            for (step, slot) in steps.zip(&mut review.lines[unit].slots) {
                let what = match step.work {
                    Work::Batch { task, .. } => format!("{} on {}", plant.tasks[task].name, on.name),
                    Work::WashDown(wash) => format!("{} on {}", plant.maintenance[wash].name, on.name),
                };
                let Some(start) = step.start else {
                    found.add("untimed", format!("{what} has no start, though other steps have times"));
                    continue;
                };
                let end = step.end.unwrap_or(start + slot.end - slot.start);
                if start - slot.changeover < free - noise {
                    let (start, ready) = (hours(start), hours(free + slot.changeover));
                    found.add(
                        "order-of-steps",
                        format!("{what} starts at {start}, and cannot before {ready}"),
                    );
                } else if end > ends + noise {
                    found.add("hours", format!("{what} ends at {}, after the period", hours(end)));
                }
                (slot.start, slot.end, free) = (start, end, end);
                match step.work {
                    Work::Batch { task, size } => {
                        schedule.batches.push(Batch::new(task, unit, start, end, size))
                    }
                    Work::WashDown(maintenance) => {
                        schedule.maintenance.push(Downtime { maintenance, start, end })
                    }
                }
                if slot.changeover > 0.0 {
                    schedule.changeovers.push(ChangeoverSlot {
                        unit,
                        start: start - slot.changeover,
                        end: start,
                    });
                }
            }
        }
    }
    let whole = whole_horizon(plant, periods, plan);
    let replay = crate::verify::verify(&whole, &schedule);
    found.0.extend(replay.violations.iter().cloned());
    Some((whole, replay))
}

/// Closed outside the working hours, with purchases as deliveries and sales as orders.
fn whole_horizon(plant: &Plant, periods: &Periods, plan: &Plan) -> Plant {
    let (mut whole, span) = (plant.without_periods(), periods.span);
    let mut closed = Closed { intervals: Vec::new(), span };
    for (position, (period, planned)) in periods.each.iter().zip(&plan.periods).enumerate() {
        let (begins, ends) = (periods.begins(position), periods.begins(position + 1));
        let closes = begins + period.working(planned.overtime_days);
        match closed.intervals.last_mut() {
            Some((_, opens)) if *opens == closes => *opens = ends,
            _ if closes < ends => closed.intervals.push((closes, ends)),
            _ => {}
        }
        for (material, terms) in period.terms.iter().filter(|(id, _)| !whole.materials[*id].bought) {
            let trade = planned.trade.get(&material).copied().unwrap_or_default();
            let shipment =
                |amount: f64, time| (amount > 0.0).then_some(Shipment { material, amount, time, span });
            whole.deliveries.extend(shipment(trade.purchased + terms.delivery, begins));
            whole.orders.extend(shipment(trade.sold + trade.extra, ends));
        }
    }
    for list in [&mut whole.deliveries, &mut whole.orders] {
        list.sort_by_key(|shipment| (shipment.material, shipment.time));
    }
    plant.units.ids().for_each(|unit| whole.units[unit].closed = closed.clone());
    plant.families.ids().for_each(|family| whole.families[family].consecutive = None);
    whole
}
