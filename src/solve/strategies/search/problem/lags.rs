//! Waits, travel, and rules that only keep two starts or ends some time apart. The timetable honours these as it places
//! batches. Any other rule is judged afterwards.

use super::{OperationId, Problem};
use crate::plant::{self, Condition, Inequality, LagKind, Point, Quantity};

#[derive(Clone, Copy)]
pub struct Event {
    pub operation: OperationId,
    pub point: Point,
}

/// `to >= from + hours + travels * the travel between their units`, where no event is time 0.
#[derive(Clone, Copy)]
pub struct Lag {
    pub from: Option<Event>,
    pub to: Event,
    pub hours: f64,
    /// 1 along the way of the lot, -1 against it, or 0.
    pub travels: f64,
}

impl Problem<'_> {
    pub(super) fn add_lags(&mut self) {
        // Holds and earlier jobs decide what is ready to be placed, so the timetable has them in its own way.
        for lag in
            self.plant.lags().into_iter().filter(|lag| matches!(lag.kind, LagKind::Wait | LagKind::Travel))
        {
            let travels = f64::from(lag.kind == LagKind::Travel);
            for lot in 1..=self.plant.job_of(lag.from.task).map_or(0, |job| job.lots.most) {
                let Some((from, to)) = self.event_of(lag.from, lot).zip(self.event_of(lag.to, lot)) else {
                    continue;
                };
                if travels != 0.0 || !lag.least.is_zero() {
                    self.add_lag(Lag { from: Some(from), to, hours: lag.least.hours(), travels });
                }
                if let Some(most) = lag.most {
                    self.add_lag(Lag { from: Some(to), to: from, hours: -most.hours(), travels: -travels });
                }
            }
        }
        let mut conditions: Vec<&Condition> =
            self.plant.requirements.iter().map(|rule| &rule.condition).collect();
        while let Some(condition) = conditions.pop() {
            match condition {
                Condition::All(parts) => conditions.extend(parts),
                Condition::Holds(inequality) if let Some(lag) = self.lag(inequality) => self.add_lag(lag),
                Condition::Holds(_) | Condition::Any(_) => {}
            }
        }
    }

    fn add_lag(&mut self, lag: Lag) {
        self.operations[lag.to.operation].lags.push(lag);
        if let Some(from) = lag.from.filter(|from| from.operation != lag.to.operation) {
            self.operations[from.operation].lags.push(lag);
        }
    }

    fn event_of(&self, plant::Event { task, point }: plant::Event, lot: u32) -> Option<Event> {
        let stage = self.plant.tasks[task]
            .stage
            .as_ref()
            .filter(|stage| lot <= self.plant.jobs[stage.job].lots.most)?;
        Some(Event { operation: self.operation(stage.job, lot, stage.position), point })
    }

    pub fn event(&self, quantity: Quantity) -> Option<Event> {
        let (task, point) = match quantity {
            Quantity::Start(stage) => (stage, Point::Start),
            Quantity::End(stage) => (stage, Point::End),
            Quantity::Batches(..) | Quantity::Amount(_) | Quantity::Stock(..) | Quantity::Measure(_) => {
                return None;
            }
        };
        let event = self.event_of(plant::Event { task, point }, 1)?;
        // A lot that is handed over leaves as its next stage starts.
        let is_tied = point == Point::End && self.operations[event.operation].is_handed_over;
        Some(if is_tied { Event { operation: event.operation.after(), point: Point::Start } } else { event })
    }

    fn lag(&self, Inequality { terms, limit, .. }: &Inequality) -> Option<Lag> {
        match terms[..] {
            [(to, factor)] if factor < 0.0 => {
                Some(Lag { from: None, to: self.event(to)?, hours: limit / factor, travels: 0.0 })
            }
            [(a, first), (b, second)] if first == -second => {
                let (from, to) = if first > 0.0 { (a, b) } else { (b, a) };
                Some(Lag {
                    from: Some(self.event(from)?),
                    to: self.event(to)?,
                    hours: -limit / first.abs(),
                    travels: 0.0,
                })
            }
            _ => None,
        }
    }
}
