//! From a solver's answer to the incumbent.

use super::search;
use crate::base::{Diagnostic, number};
use crate::lower::cp::CP;
use crate::lower::precedence::PRECEDENCE;
use crate::lower::{Lowered, Structure, lots};
use crate::milp::model::{Model, Values};
use crate::plant::Plant;
use crate::schedule::Status;
use crate::solve::budget::Budget;
use crate::solve::incumbent::{Candidate, Incumbent, Proof, Source};
use crate::solve::solver::{Answer, Request, Solver};
use crate::solve::tolerance::SAME_OBJECTIVE;
use crate::verify::verify;

/// A note names no more faults than this.
const MOST_NAMED: usize = 5;
/// A row that is broken by more than this leans on the solver's tolerance.
const LEANING: f64 = 2e-7;
const NOT_WHOLE: f64 = 1e-10;

/// Hands over the solution, the proofs and the notes. Returns the true objective of the solution.
pub fn submit(
    incumbent: &Incumbent,
    source: &Source,
    lowered: &Lowered<'_>,
    Answer { status, values, bound, notes }: Answer,
) -> Result<Option<f64>, Diagnostic> {
    incumbent.works_on(source);
    notes.into_iter().for_each(|note| incumbent.note(note));
    let claimed = values.as_ref().map(|values| lowered.model.objective_value(values));
    let optimum = claimed.filter(|_| status == Status::Optimal);
    let (objective, bound) = match (values, &lowered.structure) {
        (Some(values), Structure::Relaxation(faults)) => {
            (offer_relaxed(incumbent, source, lowered, &values, faults(&values)), bound.or(optimum))
        }
        (Some(_), Structure::Envelope(how)) => {
            incumbent.note(format!("the relaxation `{how}` gives a bound and no plan; `plantc solve` with no `--relax` gives both"));
            (None, bound.or(optimum))
        }
        (Some(values), _) => (Some(offer(incumbent, source, lowered, &values, true)?), bound),
        (None, _) => (None, bound),
    };
    if objective.is_some() && is_loosely_timed(incumbent.plant(), source) {
        let plant = incumbent.plant();
        incumbent.refine(|best| Some(verify(plant, &search::left_shifted(plant, best.replay()?)).into()));
    }
    let verdict = match status {
        Status::Infeasible => Some(Proof::Infeasible),
        Status::Unbounded => Some(Proof::Unbounded),
        _ if matches!(lowered.structure, Structure::Envelope(_)) => None,
        _ => optimum.map(Proof::Optimum),
    };
    bound.map(Proof::Bound).into_iter().chain(verdict).for_each(|proof| incumbent.prove(source, proof));
    Ok(objective)
}

/// A sequence that the schedule graph cannot time has the solver's times, which are any that fit.
fn is_loosely_timed(plant: &Plant, source: &Source) -> bool {
    matches!(source, Source::Model { framework, .. } if [PRECEDENCE.name, CP.name].contains(framework))
        && !lots::fits_the_graph(plant)
}

pub fn offer(
    incumbent: &Incumbent,
    source: &Source,
    lowered: &Lowered<'_>,
    values: &Values,
    is_final: bool,
) -> Result<f64, Diagnostic> {
    let (decisions, claimed) = (&lowered.decoder.decode(values), Some(lowered.model.objective_value(values)));
    incumbent.offer(Candidate { decisions, source, claimed, is_final })
}

/// The published planning model allows more than the plant does, so a solution that is no plan is no fault of ours.
fn offer_relaxed(
    incumbent: &Incumbent,
    source: &Source,
    lowered: &Lowered<'_>,
    values: &Values,
    mut faults: Vec<String>,
) -> Option<f64> {
    let (plant, promised) = (incumbent.plant(), lowered.model.objective_value(values));
    let promise =
        format!("the published model promises a {} of {}", plant.objective.name(), number::plain(promised));
    if faults.is_empty() {
        let decisions = lowered.decoder.decode(values);
        match incumbent.offer(Candidate { is_final: true, ..Candidate::new(&decisions, source) }) {
            Ok(objective) => {
                if plant.objective.sense.gain(promised, objective) < -SAME_OBJECTIVE {
                    incumbent
                        .note(format!("{promise}, as it overlooks the state in which each period begins"));
                }
                return Some(objective);
            }
            Err(invalid) => faults.push(invalid.message),
        }
    }
    incumbent.note(format!("{promise}, but its solution is no plan; `-O1` or `--schedule` gives one"));
    faults.iter().take(MOST_NAMED).for_each(|fault| incumbent.note(fault));
    if faults.len() > MOST_NAMED {
        incumbent.note(format!("there are {} more of these", faults.len() - MOST_NAMED));
    }
    None
}

/// A solver takes 0.000001 for 0, and a batch of up to a million can leak through such a start. So where an integer
/// is not quite whole, the other columns are solved again with all integers fixed. Event times are `always`
/// solved again, since the solver's tolerance adds up from one point to the next.
///
/// Returns whether the solution is as good as the solver said.
pub fn polish(
    model: &Model,
    answer: &mut Answer,
    solver: &dyn Solver,
    budget: &Budget,
    always: bool,
) -> bool {
    let Some(values) =
        answer.values.as_ref().filter(|_| model.program.is_none() && model.products.is_empty())
    else {
        return true;
    };
    let integers = || model.integers();
    // Continuous times can lean on the solver's tolerance too, and then read 2.999999 h.
    let leans = model.rows.iter().any(|(id, row)| {
        row.relation.violation(model.terms(id).map(|(column, a)| a * values[column]).sum(), row.rhs) > LEANING
    });
    if !always && !leans && integers().all(|id| (values[id] - values[id].round()).abs() < NOT_WHOLE) {
        return true;
    }
    let mut fixed = model.clone();
    integers().for_each(|id| fixed.fix(id, values[id].round()));
    match solver.solve(&fixed, &Request::closing(budget)) {
        Ok(Answer { values: Some(polished), .. }) => {
            let gain = model.gain(model.objective_value(values), model.objective_value(&polished));
            answer.values = Some(polished);
            gain >= -SAME_OBJECTIVE
        }
        // The first values stand, and the verifier judges them.
        Ok(Answer { status: Status::Infeasible, .. }) => false,
        _ => true,
    }
}
