//! Rules that only keep two starts or ends some time apart. The timetable honours these as it places batches. Any other
//! rule is judged afterwards.

use super::{OperationId, Problem};
use crate::plant::{Condition, Inequality, Quantity};

#[derive(Clone, Copy)]
pub struct Event {
    pub operation: OperationId,
    pub is_end: bool,
}

/// `to >= from + hours`, where no event is time 0.
#[derive(Clone, Copy)]
pub struct Lag {
    pub from: Option<Event>,
    pub to: Event,
    pub hours: f64,
}

impl Problem<'_> {
    pub(super) fn add_lags(&mut self) {
        let mut conditions: Vec<&Condition> =
            self.plant.requirements.iter().map(|rule| &rule.condition).collect();
        while let Some(condition) = conditions.pop() {
            match condition {
                Condition::All(parts) => conditions.extend(parts),
                Condition::Holds(inequality) if let Some(lag) = self.lag(inequality) => {
                    self.operations[lag.to.operation].lags.push(lag);
                    if let Some(from) = lag.from.filter(|from| from.operation != lag.to.operation) {
                        self.operations[from.operation].lags.push(lag);
                    }
                }
                Condition::Holds(_) | Condition::Any(_) => {}
            }
        }
    }

    pub fn event(&self, quantity: Quantity) -> Option<Event> {
        let (job, is_end) = match quantity {
            Quantity::Start(job) => (job, false),
            Quantity::End(job) => (job, true),
            Quantity::Batches(..) | Quantity::Amount(_) | Quantity::Stock(..) => return None,
        };
        let stage = if is_end { self.plant.jobs[job].stages.len().checked_sub(1)? } else { 0 };
        (self.plant.jobs[job].count > 0).then(|| Event { operation: self.operation(job, 1, stage), is_end })
    }

    fn lag(&self, Inequality { terms, limit, .. }: &Inequality) -> Option<Lag> {
        match terms[..] {
            [(to, factor)] if factor < 0.0 => {
                Some(Lag { from: None, to: self.event(to)?, hours: limit / factor })
            }
            [(a, first), (b, second)] if first == -second => {
                let (from, to) = if first > 0.0 { (a, b) } else { (b, a) };
                Some(Lag { from: Some(self.event(from)?), to: self.event(to)?, hours: -limit / first.abs() })
            }
            _ => None,
        }
    }
}
