//! `--lazy`: solve without the changeover rows, add those that the solution breaks, and repeat.

use super::answer::offer;
use crate::base::{Diagnostic, text};
use crate::lower::Lowered;
use crate::schedule::Status;
use crate::solve::incumbent::{Incumbent, Proof, Source};
use crate::solve::solver::{Answer, Request, Solver};

/// The answer of the last round. Those before it go to the incumbent.
pub fn solve(
    incumbent: &Incumbent,
    source: &Source,
    lowered: &mut Lowered<'_>,
    solver: &dyn Solver,
    request: &Request<'_>,
) -> Result<Answer, Diagnostic> {
    let Some(pending) = &lowered.pending else {
        let mut answer = solver.solve(&lowered.model, request)?;
        answer.notes.push("this model has no changeover rows to add lazily".to_owned());
        return Ok(answer);
    };
    let (built, mut rounds) = (lowered.model.rows.len(), 0);
    let mut answer = loop {
        let (answer, before) = (solver.solve(&lowered.model, request)?, lowered.model.rows.len());
        rounds += 1;
        answer.values.iter().for_each(|values| pending.add_violated(&mut lowered.model, values));
        let Some(values) = answer.values.as_ref().filter(|_| lowered.model.rows.len() > before) else {
            break answer;
        };
        // A solution that skips a changeover may still leave room for it, and a relaxation's bound holds.
        let _ = offer(incumbent, source, lowered, values, false);
        answer.bound.into_iter().for_each(|bound| incumbent.prove(source, Proof::Bound(bound)));
        if request.budget.is_spent() {
            break Answer::of(Status::Unknown);
        }
    };
    let (added, all) =
        (lowered.model.rows.len() - built, text::counted(pending.size().rows as usize, "changeover row"));
    answer.notes.push(format!("added {added} of {all} in {}", text::counted(rounds, "round")));
    Ok(answer)
}
