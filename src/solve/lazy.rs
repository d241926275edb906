//! `--lazy`: solve without the changeover rows, add those that the solution breaks, and repeat.

use super::{Answer, Request, Solver};
use crate::base::{Diagnostic, text};
use crate::lower::Lowered;
use crate::plant::Plant;
use crate::schedule::Status;
use crate::verify::Verified;

pub fn solve(
    plant: &Plant,
    lowered: &mut Lowered<'_>,
    solver: &dyn Solver,
    request: &Request<'_>,
) -> Result<Answer, Diagnostic> {
    let Some(pending) = &lowered.pending else {
        let mut answer = solver.solve(&lowered.model, request)?;
        answer.notes.push("this model has no changeover rows to add lazily".to_owned());
        return Ok(answer);
    };
    let (built, sign) = (lowered.model.rows.len(), plant.objective.sense.sign());
    // A solution that skips a changeover may still leave room for it. The best of those serves if time runs out.
    let mut fallback = None;
    let (mut bound, mut rounds) = (None, 0);
    let mut answer = loop {
        let mut answer = solver.solve(&lowered.model, request)?;
        rounds += 1;
        // Each round solves a relaxation, so each bound holds.
        bound = [bound, answer.bound]
            .into_iter()
            .flatten()
            .max_by(|a: &f64, b| (sign * a).total_cmp(&(sign * b)));
        let before = lowered.model.rows.len();
        if let Some(values) = answer.values.take() {
            pending.add_violated(&mut lowered.model, &values);
            if lowered.model.rows.len() == before {
                break Answer { values: Some(values), ..answer };
            }
            let replay = Verified::of(plant, &lowered.decoder.decode(&values));
            let honest = sign * (replay.objective() - lowered.model.objective_value(&values)) <= 1e-6;
            if replay.is_valid()
                && honest
                && fallback.as_ref().is_none_or(|(best, _)| sign * replay.objective() < *best)
            {
                fallback = Some((sign * replay.objective(), values));
            }
        } else if answer.status != Status::Unknown {
            break answer;
        }
        if let Some(reason) =
            request.reason_to_stop().or((lowered.model.rows.len() == before).then_some("the solver gave up"))
        {
            let status = if fallback.is_some() { Status::Feasible } else { Status::Unknown };
            break Answer {
                status,
                values: fallback.map(|(_, values)| values),
                bound,
                notes: vec![reason.to_owned()],
            };
        }
    };
    let (added, all) =
        (lowered.model.rows.len() - built, text::counted(pending.size().rows as usize, "changeover row"));
    answer.notes.push(format!("added {added} of {all} in {}", text::counted(rounds, "round")));
    answer.bound = bound.filter(|_| answer.status != Status::Infeasible);
    Ok(answer)
}
