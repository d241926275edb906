//! Plans by diving: the likeliest choices are made, the prices adjust to them, and so on until none is in doubt.

use std::time::Duration;

use fastrand::Rng;

use super::Relaxation;
use super::choice::{Choice, Slot};
use super::dual::{Branch, Descent};
use crate::base::Diagnostic;
use crate::lower::planning::{PatternLine, PatternPeriod};
use crate::plant::TaskId;
use crate::solve::budget::Budget;
use crate::solve::solver::{Manner, Request};
use crate::solve::strategies::planning::grain::{Grain, at_grain};

const AFTER_QUALIFYING: Descent = Descent { steps: 400, first: 0.18, last: 0.015 };
const AFTER_CHOOSING: Descent = Descent { steps: 200, first: 0.05, last: 0.015 };
/// Added at random to how likely a choice is, so that no two dives are the same.
const NOISE: f64 = 0.1;
/// A branch may begin a dive if its bound lies within this part of the highest.
const BEHIND: f64 = 2e-3;
/// Of the time that is left. What is then still in doubt is rounded.
const DIVE_SHARE: f64 = 0.5;
/// For the solver to settle the amounts, and the units that have no patterns.
const COMPLETION: Duration = Duration::from_secs(5);
/// One step makes a choice on this part of the lines.
const LINES_AT_ONCE: f64 = 0.2;
/// Of the most that a run can make. With less it is left out.
const SMALL_RUN: f64 = 0.01;

impl Relaxation<'_> {
    /// Offers the plan that one dive leads to, unless it plainly is no better than the best.
    pub fn dive(&self, rng: &mut Rng) -> Result<(), Diagnostic> {
        let member = self.member;
        let Some(branch) = self.settled(&member.context.budget.share(DIVE_SHARE), rng) else { return Ok(()) };
        let mut model = at_grain(&member.staged, |_| Grain::Exact, false);
        let mut values = model.columns.map(|_, _| 0.0);
        for (line, PatternLine { facts, periods, .. }) in self.dual.patterns.lines.iter().enumerate() {
            let periods = periods.iter().enumerate();
            let orders = periods.map(|(period, own)| self.order(&branch, Slot { line, period }, own));
            facts.write(&orders.collect(), &mut values);
            facts.columns().for_each(|column| model.fix(column, values[column]));
        }
        let budget = member.context.budget.at_most(COMPLETION);
        member.take(member.solve(&model, &Request { budget, ..member.request(1.0, Manner::Hasty) })?);
        Ok(())
    }

    fn settled(&self, budget: &Budget, rng: &mut Rng) -> Option<Branch> {
        let drawn = self.open.iter().map(|one| (one.bound + BEHIND * one.bound.abs() * rng.f64(), one));
        let drawn = drawn.filter(|(_, one)| one.bound > self.cutoff());
        let mut branch = drawn.max_by(|one, other| one.0.total_cmp(&other.0))?.1.clone();
        while !budget.is_spent() {
            let Some(descent) = self.choose(&mut branch, rng) else { break };
            self.dual.descend(&mut branch, descent, self.cutoff(), budget);
            if branch.bound <= self.cutoff() || self.member.is_done() {
                return None;
            }
        }
        Some(branch)
    }

    /// Makes a few choices, and tells how far the prices must then move. `None` if none is in doubt.
    fn choose(&self, branch: &mut Branch, rng: &mut Rng) -> Option<Descent> {
        let mut open = self.open_choices(branch);
        if let &(choice @ Choice::Qualified(_), share) = rng.choice(&open)? {
            branch.chosen.push((choice, share > 0.5));
            return Some(AFTER_QUALIFYING);
        }
        open.iter_mut().for_each(|(_, share)| *share += NOISE * rng.f64());
        open.sort_by(|one, other| other.1.total_cmp(&one.1));
        let mut is_free = vec![true; self.dual.patterns.lines.len()];
        let count = (LINES_AT_ONCE * is_free.len() as f64).ceil() as usize;
        let apart = open.iter().filter(
            |(choice, _)| matches!(choice, Choice::Takes(slot, _) if std::mem::take(&mut is_free[slot.line])),
        );
        branch.chosen.extend(apart.take(count).map(|(choice, _)| (*choice, true)));
        Some(AFTER_CHOOSING)
    }

    /// The tasks of the pattern that has the largest share.
    fn order(&self, branch: &Branch, slot: Slot, period: &PatternPeriod) -> Vec<TaskId> {
        let patterns = period.patterns.iter().zip(&branch.shares[slot.line][slot.period]);
        let Some((pattern, _)) = patterns.max_by(|one, other| one.1.total_cmp(other.1)) else {
            return Vec::new();
        };
        let runs = |position: &usize| {
            let amount = period.lots[*position].amount;
            let is_made =
                branch.values[amount] > SMALL_RUN * self.dual.patterns.model.columns[amount].domain.upper;
            pattern.must_run(*position) || (pattern.may_run(*position) && is_made)
        };
        let mut lots = Vec::from_iter((0..period.lots.len()).filter(runs));
        lots.sort_by_key(|lot| (*lot == pattern.to, *lot != pattern.from));
        lots.into_iter().map(|lot| period.lots[lot].task).collect()
    }
}
