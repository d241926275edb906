//! Random changes to the order in which one unit runs its tasks over the periods.

use fastrand::Rng;

use crate::lower::planning::Sequences;
use crate::plant::TaskId;

/// The most periods that one move changes.
const LONGEST: usize = 5;

/// The periods that a move may change, between the tasks that run before and after them.
struct Stretch<'a> {
    before: Option<TaskId>,
    periods: &'a mut [Vec<TaskId>],
    after: Option<TaskId>,
    tasks: &'a [TaskId],
    rng: &'a mut Rng,
}

/// Most moves let a run go on across a boundary, which saves a changeover. A move may change nothing.
pub fn change(sequences: &mut Sequences, tasks: &[TaskId], last_ran: Option<TaskId>, rng: &mut Rng) {
    let first = rng.usize(..sequences.len());
    let end = (first + rng.usize(1..=LONGEST)).min(sequences.len());
    let before = sequences[..first].iter().flatten().next_back().copied().or(last_ran);
    let after = sequences[end..].iter().flatten().next().copied();
    let mut stretch = Stretch { before, periods: &mut sequences[first..end], after, tasks, rng };
    let moves = [
        Stretch::bridge,
        Stretch::add_or_remove,
        Stretch::shuffle,
        Stretch::across_boundary,
        Stretch::move_changeover,
        Stretch::redraw,
        Stretch::shift,
        Stretch::reverse,
        Stretch::replace,
    ];
    moves[stretch.rng.usize(..moves.len())](&mut stretch);
    stretch.once_each();
}

impl Stretch<'_> {
    fn any(&mut self) -> TaskId {
        self.tasks[self.rng.usize(..self.tasks.len())]
    }

    /// The first period leads from the task before it to the one after, by at most one other.
    fn bridge(&mut self) {
        let next = self.periods[1..].iter().flatten().next().copied().or(self.after);
        let between = self.rng.bool().then(|| self.any());
        self.periods[0] = Vec::from_iter([self.before, between, next].into_iter().flatten());
    }

    fn add_or_remove(&mut self) {
        let (task, period) = (self.any(), &mut self.periods[0]);
        match period.contains(&task) {
            true => period.retain(|own| *own != task),
            false => period.insert(self.rng.usize(..=period.len()), task),
        }
    }

    fn shuffle(&mut self) {
        self.rng.shuffle(&mut self.periods[0]);
    }

    /// One task ends the first period and begins the second, in place of the one that did or beside it.
    fn across_boundary(&mut self) {
        let task = self.any();
        let [period, following, ..] = self.periods else { return };
        if period.len() > 1 && self.rng.bool() {
            period.pop();
        }
        if following.len() > 1 && self.rng.bool() {
            following.remove(0);
        }
        period.retain(|own| *own != task);
        following.retain(|own| *own != task);
        period.push(task);
        following.insert(0, task);
    }

    /// The changeover next to the first boundary moves to its other side.
    fn move_changeover(&mut self) {
        let [period, following, ..] = self.periods else { return };
        let goes_on = period.last().is_some_and(|last| following.first() == Some(last));
        if self.rng.bool() {
            if goes_on {
                period.pop();
            }
            following.splice(..0, period.last().copied().or(self.before));
        } else {
            if goes_on {
                following.remove(0);
            }
            period.extend(following.first());
        }
    }

    /// Each period goes on with the last task, and may change over once.
    fn redraw(&mut self) {
        let mut last = self.before;
        for position in 0..self.periods.len() {
            let other = (last.is_none() || self.rng.bool()).then(|| self.any());
            self.periods[position] = Vec::from_iter(last.into_iter().chain(other));
            last = other.or(last);
        }
        let after = self.after.filter(|_| self.rng.bool());
        self.periods[self.periods.len() - 1].extend(after);
    }

    /// All happens a period later or earlier, and the period that is left has no changeover of its own.
    fn shift(&mut self) {
        if self.rng.bool() {
            self.periods.rotate_right(1);
            self.periods[0] = Vec::from_iter(self.before);
        } else {
            self.periods.rotate_left(1);
            self.periods[self.periods.len() - 1] = Vec::from_iter(self.after);
        }
    }

    fn reverse(&mut self) {
        self.periods.reverse();
        self.periods.iter_mut().for_each(|period| period.reverse());
    }

    /// One task takes the place of another, or the two trade places.
    fn replace(&mut self) {
        let Some(&old) = self.rng.choice(&self.periods[0]) else { return };
        let (new, trades) = (self.any(), self.rng.bool());
        for task in self.periods.iter_mut().flatten() {
            if *task == old {
                *task = new;
            } else if *task == new && trades {
                *task = old;
            }
        }
    }

    fn once_each(&mut self) {
        for period in self.periods.iter_mut() {
            while let Some(later) = (1..period.len()).find(|later| period[..*later].contains(&period[*later]))
            {
                let earlier =
                    period.iter().position(|task| *task == period[later]).filter(|_| self.rng.bool());
                period.remove(earlier.unwrap_or(later));
            }
        }
    }
}
