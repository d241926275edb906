//! For a reserve: a model with a few patterns of calls chooses the modes and the periods of offer, and gives a bound. With
//! those fixed, the robust model is an LP. The worst pattern of its plan then joins the others.

use super::answer::offer;
use super::milp::{Halt, Milp};
use crate::base::Diagnostic;
use crate::lower::Lowered;
use crate::lower::modes::{Calls, Pattern, build};
use crate::milp::model::Col;
use crate::plant::{Kind, Periods, Reserve};
use crate::schedule::Status;
use crate::solve::incumbent::{Candidate, Proof};
use crate::solve::solver::Request;
use crate::solve::strategy::{Context, Stop, Strategy};
use crate::verify::Verified;

/// Of the time that is left, for one choice of modes.
const SHARE: f64 = 0.25;
/// The same where there is no time limit.
const PATIENCE: std::time::Duration = std::time::Duration::from_secs(30);
/// A relaxation is some way from the plant anyway.
const GAP: f64 = 5e-4;
const MOST_BURSTS: usize = 8;
const MOST_ROUNDS: usize = 12;

pub struct Scenarios(pub Milp);

impl Strategy for Scenarios {
    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        let Kind::Operation(periods, operation) = context.plant.kind() else { return Ok(Stop::Finished) };
        let Some(reserve) = &operation.reserve else { return Ok(Stop::Finished) };
        Halt::caught(|| {
            self.without_reserve(context)?;
            let exact = self.0.lower(context, &context.settings.options)?;
            let (mut patterns, mut tried) = (first_patterns(periods, reserve), Vec::new());
            while tried.len() < MOST_ROUNDS && !context.budget.is_spent() {
                let Some(choice) =
                    self.choose(context, &exact, &patterns)?.filter(|choice| !tried.contains(choice))
                else {
                    break;
                };
                patterns.extend(
                    self.complete(context, &exact, &choice)?.filter(|worst| !patterns.contains(worst)),
                );
                tried.push(choice);
            }
            Ok(context.stop())
        })
    }
}

impl Scenarios {
    fn briefly<'a>(context: &Context<'_>) -> Request<'a> {
        let budget = context.budget.share(SHARE).or_at_most(PATIENCE);
        Request { gap: GAP, threads: Some(1), ..context.with(budget).request() }
    }

    fn without_reserve(&self, context: &Context<'_>) -> Result<(), Diagnostic> {
        let plain = build(context.plant, &context.settings.options, Calls::NoReserve)?.lowered;
        let (source, answer) =
            (self.0.source(&plain), self.0.answer_in_full(&plain, &Self::briefly(context))?);
        if answer.status == Status::Infeasible {
            context.incumbent.prove(&source, Proof::Infeasible);
        }
        answer
            .values
            .iter()
            .for_each(|values| drop(offer(context.incumbent, &source, &plain, values, false)));
        Ok(())
    }

    /// The whole columns of the exact model.
    fn choose(
        &self,
        context: &Context<'_>,
        exact: &Lowered<'_>,
        patterns: &[Pattern],
    ) -> Result<Option<Vec<(Col, f64)>>, Diagnostic> {
        let relaxed = build(context.plant, &context.settings.options, Calls::Listed(patterns))?.lowered;
        let start = self.0.start(context, &relaxed);
        let answer =
            self.0.solver.solve(&relaxed.model, &Request { start: &start, ..Self::briefly(context) })?;
        answer
            .bound
            .into_iter()
            .for_each(|bound| context.incumbent.prove(&self.0.source(exact), Proof::Bound(bound)));
        answer.values.map(|values| exact.decoder.encode(&relaxed.decoder.decode(&values))).transpose()
    }

    /// Offers the best plan with these modes and offers. Returns the pattern under which it costs most.
    fn complete(
        &self,
        context: &Context<'_>,
        exact: &Lowered<'_>,
        choice: &[(Col, f64)],
    ) -> Result<Option<Pattern>, Diagnostic> {
        let mut fixed = exact.model.clone();
        choice.iter().for_each(|&(column, value)| fixed.fix(column, value));
        let answer = self.0.solver.solve(&fixed, &Request { threads: Some(1), ..context.request() })?;
        let Some(decisions) = answer.values.map(|values| exact.decoder.decode(&values)) else {
            return Ok(None);
        };
        drop(context.incumbent.offer(Candidate::new(&decisions, &self.0.source(exact))));
        let result = Verified::of(context.plant, &decisions);
        Ok(result.account().map(|account| account.worst_calls.iter().map(|call| (*call, 1.0)).collect()))
    }
}

/// An even share of every offer. And for each stretch of priced periods, all the calls that can be saved for its end.
fn first_patterns(periods: &Periods, reserve: &Reserve) -> Vec<Pattern> {
    let budgets = &reserve.budgets;
    let is_priced =
        |position: &usize| budgets[*position] > 0 && reserve.price.mean(periods.interval(*position)) > 0.0;
    let priced = Vec::from_iter((0..budgets.len()).filter(is_priced));
    let share = (1..)
        .zip(&priced)
        .map(|(count, position)| f64::from(budgets[*position]) / f64::from(count))
        .fold(1.0, f64::min);
    let even = Pattern::from_iter(priced.iter().map(|position| (*position, share)));
    let stretches = Vec::from_iter(priced.chunk_by(|a, b| a + 1 == *b && budgets[*a] == budgets[*b]));
    let burst = |stretch: &&[usize]| {
        Pattern::from_iter(
            stretch.iter().rev().take(budgets[stretch[0]] as usize).map(|position| (*position, 1.0)),
        )
    };
    [even]
        .into_iter()
        .chain(stretches.iter().rev().step_by(stretches.len().div_ceil(MOST_BURSTS).max(1)).map(burst))
        .collect()
}
