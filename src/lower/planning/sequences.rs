//! The columns that follow from the order in which a unit with no wash-down runs its tasks, and back.

use std::collections::BTreeMap;

use super::columns::{Fact, Stage};
use super::line::ProductionLine;
use crate::milp::model::{Col, Values};
use crate::plant::{TaskId, UnitId};

/// For each period, the tasks of one unit in their order.
pub type Sequences = Vec<Vec<TaskId>>;

impl Fact {
    fn value(self, before: Option<TaskId>, tasks: &[TaskId]) -> f64 {
        f64::from(match self {
            Fact::Runs(task) => tasks.contains(&task),
            Fact::Resumes(last, task) => last == before && tasks.first() == Some(&task),
            Fact::Follows(from, to) => tasks.windows(2).any(|pair| pair == [from, to]),
            Fact::Rank(task) => return 1.0 + tasks.iter().position(|own| *own == task).unwrap_or(0) as f64,
            Fact::Stays(task) => tasks.last() == Some(&task),
            Fact::State(last) => last == tasks.last().copied().or(before),
            Fact::Works => !tasks.is_empty(),
        })
    }
}

/// The facts of one unit.
#[derive(Clone)]
pub struct Facts {
    pub unit: UnitId,
    pub last_ran: Option<TaskId>,
    periods: Vec<Vec<(Col, Fact)>>,
}

impl Facts {
    /// `None` for a unit that has none.
    pub(super) fn of(line: &ProductionLine, stages: &[Stage]) -> Option<Facts> {
        let periods =
            stages.iter().map(|stage| stage.facts.get(&line.unit).cloned()).collect::<Option<_>>()?;
        Some(Facts { unit: line.unit, last_ran: line.last_ran(), periods })
    }

    pub fn columns(&self) -> impl Iterator<Item = Col> {
        self.periods.iter().flatten().map(|(column, _)| *column)
    }

    pub fn write(&self, sequences: &Sequences, values: &mut Values) {
        let mut before = self.last_ran;
        for (facts, tasks) in self.periods.iter().zip(sequences) {
            facts.iter().for_each(|(column, fact)| values[*column] = fact.value(before, tasks));
            before = tasks.last().copied().or(before);
        }
    }

    pub fn read(&self, values: &Values) -> Sequences {
        let period = |facts: &Vec<(Col, Fact)>| {
            let mut ranks = BTreeMap::new();
            // A task's `Runs` come before its `Rank`.
            for &(column, fact) in facts {
                match fact {
                    Fact::Runs(task) if values[column] > 0.5 => drop(ranks.insert(task, 0.0)),
                    Fact::Rank(task) => {
                        ranks.get_mut(&task).into_iter().for_each(|rank| *rank = values[column])
                    }
                    _ => {}
                }
            }
            let mut tasks = Vec::from_iter(ranks.keys().copied());
            tasks.sort_by(|one, other| f64::total_cmp(&ranks[one], &ranks[other]));
            tasks
        };
        self.periods.iter().map(period).collect()
    }
}
