//! Numbers of batches that a cooling keeps near to.

use super::activity::Activity;
use super::problem::{ModeId, Problem};
use crate::base::Table;
use crate::plant::TaskId;
use crate::solve::incumbent::Count;

/// In the worth of a usual batch, for each batch more or less: of a task, and of a task on its units.
const OFF_BY_TASK: f64 = 3.0;
const OFF_BY_UNIT: f64 = 0.3;

pub struct Guide {
    /// With its position among the counts, if it is counted.
    modes: Table<ModeId, Option<(TaskId, usize)>>,
    wanted: (Table<TaskId, f64>, Vec<f64>),
    lacking: (Table<TaskId, f64>, Vec<f64>),
    worth: f64,
}

impl Guide {
    pub fn new(problem: &Problem<'_>, counts: &[Count], worth: f64) -> Guide {
        let modes = problem.modes.map(|_, mode| {
            let position =
                counts.iter().position(|count| count.task == mode.task && count.units.contains(&mode.unit));
            position.filter(|_| !mode.is_cleaning).map(|position| (mode.task, position))
        });
        let (mut by_task, mut by_unit) = (problem.plant.tasks.map(|_, _| 0.0), vec![0.0; counts.len()]);
        for &(task, position) in modes.values().flatten() {
            by_task[task] += counts[position].batches - by_unit[position];
            by_unit[position] = counts[position].batches;
        }
        Guide { modes, lacking: (by_task.clone(), by_unit.clone()), wanted: (by_task, by_unit), worth }
    }

    /// What a list pays for straying.
    pub fn fine(&mut self, list: &[Activity]) -> f64 {
        let (by_task, by_unit) = &mut self.lacking;
        self.wanted.0.iter().for_each(|(task, batches)| by_task[task] = *batches);
        by_unit.copy_from_slice(&self.wanted.1);
        for (task, position) in list.iter().filter_map(|one| self.modes[one.mode()?]) {
            by_task[task] -= 1.0;
            by_unit[position] -= 1.0;
        }
        let off_by_task: f64 = by_task.values().map(|lacking| lacking.abs()).sum();
        let off_by_unit: f64 = by_unit.iter().map(|lacking| lacking.abs()).sum();
        self.worth * (OFF_BY_TASK * off_by_task + OFF_BY_UNIT * off_by_unit)
    }
}
