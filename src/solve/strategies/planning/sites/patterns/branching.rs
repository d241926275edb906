//! A better bound by branching, best first.

use super::choice::{Choice, Slot};
use super::dual::{Branch, Descent};
use super::{Relaxation, doubt};
use crate::solve::budget::Budget;

const BRANCH: Descent = Descent { steps: 500, first: 0.18, last: 0.004 };
/// The first few gain nearly all that is to be had.
const MOST_SPLITS: usize = 48;

impl Relaxation<'_> {
    /// Splits the branch with the highest bound, for as long as the choice to split it on is `wanted`.
    pub(super) fn branch(&mut self, wanted: impl Fn(&Choice) -> bool, budget: &Budget) {
        for _ in 0..MOST_SPLITS {
            let goes_on =
                |top: &&Branch| !budget.is_spent() && !self.member.is_done() && top.bound > self.cutoff();
            let choice =
                self.open.last().filter(goes_on).and_then(|top| self.weightiest(top)).filter(&wanted);
            let Some((choice, top)) = choice.and_then(|choice| Some((choice, self.open.pop()?))) else {
                break;
            };
            for holds in [false, true] {
                let mut branch = top.with(choice, holds);
                self.dual.descend(&mut branch, BRANCH, self.cutoff(), budget);
                self.open.insert(self.open.partition_point(|other| other.bound < branch.bound), branch);
            }
            self.report();
        }
    }

    /// Branches on the lines too.
    pub fn tighten(&mut self, budget: &Budget) {
        self.branch(|_| true, budget);
    }

    /// A qualification weighs by its cost. A line's choice weighs more if it is in doubt for long, as it then settles more.
    fn weightiest(&self, branch: &Branch) -> Option<Choice> {
        let patterns = &self.dual.patterns;
        let weight = |&(choice, share): &(Choice, f64)| match choice {
            Choice::Qualified(position) => {
                doubt(share) * patterns.model.columns[patterns.qualified[position].0].cost.abs()
            }
            Choice::Takes(Slot { line, period }, kind) => {
                let near = period.saturating_sub(1)..(period + 2).min(patterns.lines[line].periods.len() - 1);
                doubt(share)
                    * near.map(|period| doubt(self.share(branch, Slot { line, period }, kind))).sum::<f64>()
            }
        };
        let weighed = self.open_choices(branch).into_iter().map(|open| (weight(&open), open.0));
        weighed.max_by(|one, other| one.0.total_cmp(&other.0)).map(|(_, choice)| choice)
    }
}
