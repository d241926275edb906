//! Turns the beginning of a schedule into pins. Lowerings and the verifier see only the plant that results.

use crate::base::number::hours;
use crate::base::{Code, Diagnostic, Span, Time, text};
use crate::plant::{BegunChangeover, Flow, Frozen, Pin, Plant, TaskId, Timing, UnitId};
use crate::schedule::{Batch, ChangeoverSlot, Dispatch, Downtime, Schedule};
use crate::verify::{self, ActivityKind, Finding, Replay, verify};

/// Nothing that is added to a schedule mends a violation of these kinds.
const FINAL: &[&str] =
    &["overlap", "closed", "horizon", "resource-overload", "maintenance-missing", "maintenance-window"];
const MOST_PROBLEMS: usize = 10;

/// The plant in which all that `earlier` started before `until` is fixed, or why that can no longer have happened.
pub fn freeze(plant: &Plant, earlier: &Schedule, until: Time, span: Span) -> Result<Plant, Vec<Diagnostic>> {
    if until > plant.horizon.value {
        let message = format!("{until} is beyond the horizon of {}", plant.horizon.value);
        return Err(vec![Diagnostic::error(Code::Contradiction, message).at(span)]);
    }
    let past = Past { plant, until, instant: verify::instant(plant), span };
    let mut whole = earlier.clone();
    for batch in whole.batches.iter_mut().filter(|batch| past.has(batch.start) && !past.has(batch.end)) {
        batch.end = batch.end.max(past.soonest_end(batch));
    }
    whole.dispatches.retain(|part| part.amount != 0.0 || past.has_order(part));
    let replay = verify(plant, &whole);
    let part = past.part_of(&replay, earlier);
    let frozen = past.frozen_plant(&part, &replay);

    // What the part alone breaks, such as a dilution that is under way, the rest may mend as it did before.
    let stands = |found: &&Finding| {
        let same = |other: &Finding| (other.kind, other.time) == (found.kind, found.time);
        FINAL.contains(&found.kind)
            || (found.time.is_some_and(|time| past.has(time)) && replay.violations.iter().any(same))
    };
    let violations = verify(&frozen, &part).violations;
    let broken = violations.iter().filter(stands).map(|found| past.problem(found, &part));
    match broken.chain(past.surplus(&part)).take(MOST_PROBLEMS).collect::<Vec<_>>() {
        none if none.is_empty() => Ok(frozen),
        problems => Err(problems),
    }
}

struct Past<'p> {
    plant: &'p Plant,
    until: Time,
    instant: f64,
    span: Span,
}

fn time(hours: f64) -> Time {
    Time::computed(hours).unwrap_or_default().max(Time::ZERO)
}

impl Past<'_> {
    fn has(&self, hours: f64) -> bool {
        hours < self.until.hours() - self.instant
    }

    fn has_order(&self, part: &Dispatch) -> bool {
        let mut orders = self.plant.soft_orders.iter();
        orders.any(|order| {
            order.material == part.material && (order.due.hours() - part.due).abs() <= self.instant
        })
    }

    /// A run has one rate, so its past tells its end.
    fn is_continuous(&self, task: TaskId, unit: UnitId) -> bool {
        self.plant.recipe(task, unit).is_some_and(|recipe| recipe.rate.is_some())
    }

    /// Of a batch that is still in its unit, by the plant as it is now.
    fn soonest_end(&self, batch: &Batch) -> f64 {
        if self.is_continuous(batch.task, batch.unit) {
            return batch.end;
        }
        let finish = |recipe| self.plant.finish(batch.task, recipe, time(batch.start), batch.size);
        self.plant.recipe(batch.task, batch.unit).map_or(self.until, finish).max(self.until).hours()
    }

    /// What had started, with the changeovers that were over.
    fn part_of(&self, replay: &Replay, earlier: &Schedule) -> Schedule {
        let mut part = replay.schedule.clone();
        part.batches.retain(|batch| self.has(batch.start));
        for batch in part.batches.iter_mut().filter(|batch| !self.has(batch.end)) {
            batch.end = self.soonest_end(batch);
        }
        // A maintenance that is new to the plant, such as a breakdown, is past only if it cannot be anything else.
        let happened = |downtime: &Downtime| {
            earlier.maintenance.contains(downtime)
                || matches!(self.plant.maintenance[downtime.maintenance].timing, Timing::Once { latest, .. } if latest < self.until)
        };
        part.maintenance.retain(|downtime| self.has(downtime.start) && happened(downtime));
        let over = self.changeovers(replay).filter(|(_, end)| self.has(*end));
        part.changeovers =
            over.map(|(c, end)| ChangeoverSlot { unit: c.unit, start: c.start.hours(), end }).collect();
        part.transfers.retain(|transfer| self.has(transfer.time));
        part.dispatches.retain(|dispatch| self.has(dispatch.time));
        part
    }

    /// Those that had begun, each with its end.
    fn changeovers(&self, replay: &Replay) -> impl Iterator<Item = (BegunChangeover, f64)> {
        let all =
            replay.activities.iter().flat_map(|(unit, activities)| activities.iter().map(move |a| (unit, a)));
        all.filter(|(_, a)| self.has(a.start) && a.start < a.end).filter_map(|(unit, activity)| {
            let ActivityKind::Changeover { from, to, .. } = activity.kind else { return None };
            Some((BegunChangeover { unit, from, to, start: time(activity.start) }, activity.end))
        })
    }

    fn frozen_plant(&self, part: &Schedule, replay: &Replay) -> Plant {
        let (mut plant, span) = (self.plant.clone(), self.span);
        for &Batch { task, unit, start, end, size, .. } in &part.batches {
            // Beyond its range by more than noise, the size is a violation anyway.
            let size =
                plant.recipe(task, unit).map_or(size, |recipe| size.clamp(recipe.size.min, recipe.size.max));
            plant.pins.retain(|pin| {
                let agrees = pin.size.is_none_or(|pinned| (pinned - size).abs() <= 1e-6 * size.max(1.0));
                !((pin.task, pin.unit) == (task, unit)
                    && (pin.start.hours() - start).abs() <= self.instant
                    && agrees)
            });
            let end = (self.has(end) || self.is_continuous(task, unit)).then(|| time(end));
            plant.pins.push(Pin { task, unit, start: time(start), size: Some(size), end, span });
        }
        plant.pins.sort_by_key(|pin| (pin.start, pin.unit));
        let mut dispatches = Vec::new();
        for (index, order) in plant.soft_orders.iter().enumerate() {
            let key = (order.material, order.due.hours(), plant.order_number(index));
            let own =
                part.dispatches.iter().filter(|d| (d.material, d.due, d.number) == key && d.amount != 0.0);
            dispatches.extend(own.map(|dispatch| (index, time(dispatch.time), dispatch.amount)));
        }
        let open =
            |(c, end): &(BegunChangeover, f64)| !plant.units[c.unit].closed.interrupts(c.start, time(*end));
        let changeovers = self.changeovers(replay).filter(open).map(|(begun, _)| begun).collect();
        let maintenance = part.maintenance.iter().map(|one| (one.maintenance, time(one.start))).collect();
        let chosen = part.batches.iter().filter(|batch| !batch.fractions.is_empty());
        let fractions =
            chosen.map(|batch| ((batch.unit, time(batch.start)), batch.fractions.clone())).collect();
        plant.frozen =
            Some(Frozen { until: self.until, maintenance, changeovers, dispatches, fractions, span });
        plant
    }

    /// A violation of a stock or a resource names no batch, so this adds those that drew on it then.
    fn problem(&self, found: &Finding, part: &Schedule) -> Diagnostic {
        let plant = self.plant;
        let names = |name: &str| format!(" {} ", found.message).contains(&format!(" {name} "));
        let concerned = part.batches.iter().filter(|batch| {
            let Some((recipe, time)) = plant.recipe(batch.task, batch.unit).zip(found.time) else {
                return false;
            };
            let moves = |flows: &[Flow], default: f64| {
                let then = |flow: &Flow| flow.after.is_some() || (default - time).abs() <= self.instant;
                flows.iter().any(|flow| then(flow) && names(&plant.materials[flow.material].name))
            };
            let takes_part = match found.kind {
                "shortage" | "below-minimum" => moves(&recipe.inputs, batch.start),
                "tank-overflow" => moves(&recipe.outputs, batch.end),
                "resource-overload" => {
                    time < batch.end
                        && recipe.uses.iter().any(|used| names(&plant.resources[used.resource].name))
                }
                _ => false,
            };
            takes_part && (batch.start - self.instant..=batch.end + self.instant).contains(&time)
        });
        let describe = |batch: &Batch| {
            format!(
                "{} on {} at {}",
                plant.tasks[batch.task].name,
                plant.units[batch.unit].name,
                hours(batch.start)
            )
        };
        match text::list(concerned.map(describe), "and") {
            none if none.is_empty() => self.impossible(&found.message),
            batches => self.impossible(&format!("with {batches}, {}", found.message)),
        }
    }

    fn surplus(&self, part: &Schedule) -> impl Iterator<Item = Diagnostic> {
        self.plant.tasks.iter().filter_map(|(id, task)| {
            let started = part.batches.iter().filter(|batch| batch.task == id).count();
            let most = task.count.max.filter(|most| started > *most as usize)?;
            let batches = text::counted(started, "batch");
            Some(self.impossible(&format!("{} had started {batches}; it may have at most {most}", task.name)))
        })
    }

    fn impossible(&self, reason: &str) -> Diagnostic {
        Diagnostic::error(Code::Contradiction, format!("the frozen part is no longer possible: {reason}"))
            .at(self.span)
            .help("freeze until an earlier time, or edit the schedule to say what really happened")
    }
}
