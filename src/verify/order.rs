//! Soft orders: what leaves stock when, and what being late or short costs.

use super::level::Movement;
use super::scene::Scene;
use super::tolerance::{exceeds, slack};
use super::{Findings, Service};
use crate::base::Table;
use crate::base::number::hours;
use crate::plant::{MaterialId, SoftOrder};
use crate::schedule::Dispatch;

/// Times and amounts.
type Parts = Vec<(f64, f64)>;

/// Completes the dispatches, and takes them out of stock.
pub fn serve(
    scene: &Scene,
    dispatches: &mut Vec<Dispatch>,
    movements: &mut Table<MaterialId, Vec<Movement>>,
    found: &mut Findings,
) -> Vec<Service> {
    let plant = scene.plant;
    let mut parts = listed(scene, dispatches, found);
    let unlisted: Vec<usize> = (0..parts.len()).filter(|order| parts[*order].is_empty()).collect();
    for (index, order) in plant.soft_orders.iter().enumerate() {
        if parts[index].is_empty() {
            parts[index] = frozen(scene, index);
        }
        take(&mut movements[order.material], &parts[index]);
    }
    for index in unlisted {
        let order = &plant.soft_orders[index];
        let more = earliest(
            scene,
            order,
            order.amount - total(&parts[index]),
            &once_mature(scene, order, movements),
        );
        take(&mut movements[order.material], &more);
        parts[index].extend(more);
    }
    dispatches.clear();
    let service = |(index, order): (usize, &SoftOrder)| {
        let (material, due, number) = (order.material, order.due.hours(), plant.order_number(index));
        // Sending nothing is a decision too, and must not read back as one that was left out.
        let nothing = parts[index].is_empty().then_some((due, 0.0));
        let all = parts[index].iter().copied().chain(nothing);
        dispatches.extend(all.map(|(time, amount)| Dispatch { material, due, number, time, amount }));
        check_past(scene, index, &parts[index], found);
        assess(scene, order, &parts[index], found)
    };
    plant.soft_orders.iter().enumerate().map(service).collect()
}

fn listed(scene: &Scene, dispatches: &[Dispatch], found: &mut Findings) -> Vec<Parts> {
    let orders = &scene.plant.soft_orders;
    let mut parts = vec![Parts::new(); orders.len()];
    for &Dispatch { material, due, number, time, amount } in dispatches {
        let mut alike = (0..orders.len()).filter(|order| {
            orders[*order].material == material && scene.clock.same(orders[*order].due.hours(), due)
        });
        match alike.nth((number as usize).saturating_sub(1)) {
            Some(order) => parts[order].push((scene.clock.snap(time), amount)),
            None => {
                let name = &scene.plant.materials[material].name;
                let (amount, at, due) = (scene.plant.amounts.show(material, amount), hours(time), hours(due));
                let message = format!(
                    "{amount} {name} leaves at {at} for a soft order due at {due} that the plant does not have"
                );
                found.add("order", time, message);
            }
        }
    }
    parts
}

fn frozen(scene: &Scene, order: usize) -> Parts {
    let all = scene.plant.frozen.iter().flat_map(|frozen| &frozen.dispatches);
    all.filter(|(of, ..)| *of == order)
        .map(|(_, time, amount)| (scene.clock.snap(time.hours()), *amount))
        .collect()
}

fn total(parts: &[(f64, f64)]) -> f64 {
    parts.iter().map(|(_, amount)| amount).sum::<f64>() + 0.0
}

fn take(movements: &mut Vec<Movement>, parts: &[(f64, f64)]) {
    movements.extend(parts.iter().map(|&(time, amount)| Movement { time, amount: -amount, unit: None }));
    movements.sort_by(|a, b| a.time.total_cmp(&b.time));
}

/// The movements of its material, with what batches make put off until it can be taken.
fn once_mature(
    scene: &Scene,
    order: &SoftOrder,
    movements: &Table<MaterialId, Vec<Movement>>,
) -> Vec<Movement> {
    let mut movements = movements[order.material].clone();
    if let Some(wait) = scene.plant.materials[order.material].matures {
        let made = movements.iter_mut().filter(|one| one.amount > 0.0 && one.unit.is_some());
        made.for_each(|one| one.time = scene.clock.snap(one.time + wait.value.hours()));
        movements.retain(|one| one.time <= scene.horizon);
        movements.sort_by(|a, b| a.time.total_cmp(&b.time));
    }
    movements
}

/// As much as possible as early as possible, without taking what anything later needs.
fn earliest(scene: &Scene, order: &SoftOrder, wanted: f64, movements: &[Movement]) -> Parts {
    let material = &scene.plant.materials[order.material];
    let first = order.due.max(scene.plant.frozen_until());
    if first > order.due && order.late_cost.is_none() {
        return Parts::new();
    }
    let first = scene.clock.snap(first.hours());
    let mut level = if material.tanks.is_empty() { 0.0 } else { material.initial } - material.minimum;
    let mut spare = vec![(first, level)];
    for movement in movements {
        level += movement.amount;
        match spare.last_mut() {
            Some(last) if movement.time <= last.0 => last.1 = level,
            _ => spare.push((movement.time, level)),
        }
    }
    for index in (1..spare.len()).rev() {
        spare[index - 1].1 = spare[index - 1].1.min(spare[index].1);
    }
    let (mut parts, mut sent) = (Parts::new(), 0.0);
    for (time, spare) in spare.into_iter().filter(|(time, _)| *time == first || order.late_cost.is_some()) {
        let amount = spare.min(wanted) - sent;
        if amount > slack(wanted) && !scene.clock.before(scene.horizon, time) {
            parts.push((time, amount));
            sent += amount;
        }
    }
    parts
}

fn describe(scene: &Scene, order: &SoftOrder) -> String {
    let name = &scene.plant.materials[order.material].name;
    format!("the order of {} {name} due at {}", amount_of(scene, order, order.amount), order.due)
}

fn amount_of(scene: &Scene, order: &SoftOrder, amount: f64) -> String {
    scene.plant.amounts.show(order.material, amount)
}

fn check_past(scene: &Scene, index: usize, parts: &[(f64, f64)], found: &mut Findings) {
    let (order, until) = (&scene.plant.soft_orders[index], scene.plant.frozen_until().hours());
    let frozen = frozen(scene, index);
    let at = |parts: &[(f64, f64)], time: f64| -> f64 {
        parts.iter().filter(|part| scene.clock.same(part.0, time)).map(|(_, amount)| amount).sum::<f64>()
            + 0.0
    };
    let mut times =
        parts.iter().chain(&frozen).map(|(time, _)| *time).filter(|time| scene.clock.before(*time, until));
    if let Some(time) =
        times.find(|time| exceeds((at(parts, *time) - at(&frozen, *time)).abs(), 0.0, order.amount))
    {
        let [now, then] = [parts, &frozen].map(|parts| amount_of(scene, order, at(parts, time)));
        let message = format!(
            "{} gets {now} at {}; in the frozen schedule it got {then}",
            describe(scene, order),
            hours(time)
        );
        found.add("frozen", time, message);
    }
}

fn assess(scene: &Scene, order: &SoftOrder, parts: &[(f64, f64)], found: &mut Findings) -> Service {
    let (clock, due, noise) = (&scene.clock, order.due.hours(), slack(order.amount));
    let mut service = Service { dispatched: total(parts), ..Service::default() };
    for &(time, amount) in parts.iter().filter(|(_, amount)| amount.abs() > noise) {
        let late = clock.before(due, time);
        if late {
            service.late += amount;
            service.delay = service.delay.max(time - due);
            service.late_cost += order.late_cost.unwrap_or(0.0) * amount * (time - due);
        }
        let problem = match () {
            () if amount < 0.0 => "an amount cannot be negative",
            () if clock.before(time, due) => "nothing leaves before it is due",
            () if clock.before(scene.horizon, time) => "that is beyond the horizon",
            () if late && order.late_cost.is_none() => "it has no `late_cost`, so it cannot be late",
            () => continue,
        };
        found.add(
            "order",
            time,
            format!(
                "{} gets {} at {}; {problem}",
                describe(scene, order),
                amount_of(scene, order, amount),
                hours(time)
            ),
        );
    }
    let short = order.amount - service.dispatched;
    if short > noise {
        (service.short, service.shortfall_cost) = (short, short * order.shortfall_cost.unwrap_or(0.0));
    }
    let gets =
        || format!("{} gets {} in all", describe(scene, order), amount_of(scene, order, service.dispatched));
    if short < -noise {
        let last = parts.iter().map(|(time, _)| *time).fold(due, f64::max);
        found.add("order", last, format!("{}, which is too much", gets()));
    } else if short > noise && order.shortfall_cost.is_none() {
        found.add(
            "order",
            scene.horizon,
            format!("{}; it has no `shortfall_cost`, so it cannot be short", gets()),
        );
    }
    service
}
