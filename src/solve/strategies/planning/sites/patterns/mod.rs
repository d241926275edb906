//! Bounds and plans from the [patterns](Patterns) of the lines. It is tight where runs last about a period or longer.

mod branching;
mod choice;
mod diving;
mod dual;
mod knapsack;
mod paths;
#[cfg(test)]
#[cfg(feature = "highs")]
mod tests;

use super::super::grain::{Grain, at_grain};
use super::super::team::Member;
use crate::base::Diagnostic;
use crate::lower::planning::{Patterns, Via};
use crate::solve::solver::Manner;
use choice::{Choice, Kind, Slot};
use dual::{Branch, Descent, Dual};

const ROOT: Descent = Descent { steps: 1500, first: 1.0, last: 0.012 };
/// Of the time that is left, for the root and the qualifications.
const ROOT_SHARE: f64 = 0.25;
/// With a larger share of the periods in patterns of three changeovers or more, the relaxation says little.
const MOST_SEVERAL: f64 = 0.25;
/// A choice that is nearer than this to true or false is not worth making.
const DECIDED: f64 = 0.03;

/// How far a share is from true or false.
fn doubt(share: f64) -> f64 {
    share.min(1.0 - share)
}

pub struct Relaxation<'a> {
    member: &'a Member<'a>,
    dual: Dual,
    /// They hold all plans between them. The one with the highest bound is last.
    open: Vec<Branch>,
}

impl<'a> Relaxation<'a> {
    /// Solves it and reports its bound. `None` if it does not suit the plant.
    pub fn new(member: &'a Member<'a>) -> Result<Option<Relaxation<'a>>, Diagnostic> {
        let whole = at_grain(&member.staged, |_| Grain::Exact, false);
        let Some(patterns) = Patterns::of(&member.staged, &whole) else { return Ok(None) };
        let request = member.request(ROOT_SHARE, Manner::Interior);
        let Some(duals) = member.solve(&patterns.model.linear_dual(), &request)?.values else {
            return Ok(None);
        };
        let (dual, mut root) = Dual::new(patterns, duals.values().copied());
        dual.descend(&mut root, ROOT, f64::NEG_INFINITY, &request.budget);
        let mut relaxation = Relaxation { member, dual, open: vec![root] };
        relaxation.report();
        let several = |slot| relaxation.share(&relaxation.open[0], slot, Kind::Via(Via::Several));
        let share = relaxation.slots().map(several).sum::<f64>() / relaxation.slots().count() as f64;
        if share > MOST_SEVERAL || relaxation.bound().is_none() {
            return Ok(None);
        }
        relaxation.branch(|choice| matches!(choice, Choice::Qualified(_)), &request.budget);
        Ok(Some(relaxation))
    }

    /// On the objective of the whole model.
    pub fn bound(&self) -> Option<f64> {
        let highest = self.open.last().map(|highest| highest.bound).filter(|bound| bound.is_finite());
        highest.map(|bound| self.member.model().sign() * bound)
    }

    fn report(&self) {
        self.bound().into_iter().for_each(|bound| self.member.bound(bound));
    }

    /// A branch with no higher bound holds no better plan.
    fn cutoff(&self) -> f64 {
        self.member.best_objective().map_or(f64::NEG_INFINITY, |best| self.member.model().sign() * best)
    }

    fn slots(&self) -> impl Iterator<Item = Slot> {
        let lines = self.dual.patterns.lines.iter().enumerate();
        lines.flat_map(|(line, own)| (0..own.periods.len()).map(move |period| Slot { line, period }))
    }

    fn share(&self, branch: &Branch, Slot { line, period }: Slot, kind: Kind) -> f64 {
        let patterns = self.dual.patterns.lines[line].periods[period].patterns.iter();
        patterns.zip(&branch.shares[line][period]).filter(|(one, _)| kind.covers(one)).map(|one| one.1).sum()
    }

    /// The choices that a branch leaves in doubt, each with how far it holds. They are all of the first sort that has
    /// any: qualifications, the states between periods, or what runs between those.
    fn open_choices(&self, branch: &Branch) -> Vec<(Choice, f64)> {
        let patterns = &self.dual.patterns;
        let lots = |slot: Slot| 0..patterns.lines[slot.line].periods[slot.period].lots.len();
        let takes = |slot, kind| (Choice::Takes(slot, kind), self.share(branch, slot, kind));
        let qualified = patterns.qualified.iter().map(|(column, _)| branch.values[*column]).enumerate();
        let states = self.slots().flat_map(|slot| {
            let first = lots(slot).filter(move |_| slot.period == 0).map(Kind::From);
            lots(slot).map(Kind::To).chain(first).map(move |kind| takes(slot, kind))
        });
        let others = self.slots().flat_map(|slot| {
            let vias = lots(slot).map(Via::One).chain([Via::Nothing, Via::Several]);
            vias.map(move |via| takes(slot, Kind::Via(via)))
        });
        let is_open = |(choice, share): &(Choice, f64)| {
            doubt(*share) > DECIDED && branch.chosen.iter().all(|(made, _)| made != choice)
        };
        let sorts: [Vec<_>; 3] = [
            qualified.map(|(position, share)| (Choice::Qualified(position), share)).filter(is_open).collect(),
            states.filter(is_open).collect(),
            others.filter(is_open).collect(),
        ];
        sorts.into_iter().find(|sort| !sort.is_empty()).unwrap_or_default()
    }
}
