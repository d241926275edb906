use super::*;
use crate::base::Id;
use crate::language::check;
use crate::schedule::{Batch, Schedule};

fn incumbent() -> Incumbent {
    let text = "horizon 4 h; unit Kettle; material Jam { price 1 }; maximize profit
        task Cook { produces Jam; duration 2 h; size 0..50; on Kettle }";
    Incumbent::new(check::plant(text).into(), 0.01)
}

fn model(framework: &'static str, approximations: &[&str]) -> Source {
    let ways = approximations.iter().map(|way| (*way).to_owned()).collect();
    let scope = if approximations.is_empty() { Scope::Plant } else { Scope::Approximation(ways) };
    Source::Model { framework, solver: None, scope }
}

/// One batch, whose size is its profit.
fn cooking(size: f64) -> Decisions {
    let batch = Batch::new(Id::new(0), Id::new(0), 0.0, 2.0, size);
    Schedule { batches: vec![batch], ..Schedule::default() }.into()
}

fn offer(incumbent: &Incumbent, size: f64) -> Result<f64, Diagnostic> {
    incumbent.offer(Candidate::new(&cooking(size), &Source::Search))
}

#[test]
fn only_a_valid_and_better_candidate_is_kept() {
    let incumbent = incumbent();
    assert_eq!([30.0, 20.0].map(|size| offer(&incumbent, size).unwrap()), [30.0, 20.0]);
    assert_eq!(offer(&incumbent, 60.0).unwrap_err().code, Code::Unverified);
    let (decisions, source) = (cooking(40.0), model("stn", &[]));
    let overstated = Candidate { claimed: Some(45.0), ..Candidate::new(&decisions, &source) };
    assert!(incumbent.offer(overstated).unwrap_err().message.contains("values this schedule at 45"));
    assert_eq!(incumbent.objective(), Some(30.0));
}

#[test]
fn a_proven_optimum_is_not_shown_with_an_earlier_and_wider_gap() {
    let incumbent = incumbent();
    offer(&incumbent, 40.0).unwrap();
    [Proof::Bound(50.0), Proof::Optimum(40.0)]
        .into_iter()
        .for_each(|proof| incumbent.prove(&model("stn", &[]), proof));
    let outcome = incumbent.conclude().outcome;
    assert_eq!((outcome.status, outcome.bound), (Status::Optimal, Some(40.4)));
}

#[test]
fn a_bound_from_one_source_proves_the_schedule_of_another() {
    let incumbent = incumbent();
    offer(&incumbent, 40.0).unwrap();
    [50.0, 41.0, 45.0].into_iter().for_each(|bound| incumbent.prove(&model("stn", &[]), Proof::Bound(bound)));
    assert_eq!((incumbent.bound(), incumbent.settled.is_cancelled()), (Some(41.0), false));
    incumbent.prove(&model("rtn", &[]), Proof::Bound(40.2));
    assert!(incumbent.settled.is_cancelled());
    assert_eq!(incumbent.conclude().outcome.status, Status::Optimal);
}

#[test]
fn nothing_that_is_proven_of_an_approximation_is_claimed_of_the_plant() {
    for proof in [Proof::Bound(40.0), Proof::Optimum(40.0), Proof::Infeasible] {
        for (size, status) in [(None, Status::Unknown), (Some(40.0), Status::Feasible)] {
            let incumbent = incumbent();
            size.into_iter().for_each(|size| drop(offer(&incumbent, size)));
            incumbent.prove(&model("events", &["3 event points"]), proof);
            let outcome = incumbent.conclude().outcome;
            assert_eq!((outcome.status, outcome.bound), (status, None), "{proof:?}");
        }
    }
}

#[test]
fn a_source_that_a_schedule_contradicts_is_dropped_and_reported() {
    for proof in [Proof::Bound(30.0), Proof::Optimum(30.0), Proof::Infeasible] {
        let incumbent = incumbent();
        incumbent.prove(&model("rtn", &[]), Proof::Bound(100.0));
        incumbent.prove(&model("stn", &[]), proof);
        offer(&incumbent, 40.0).unwrap();
        incumbent.prove(&model("stn", &[]), Proof::Bound(40.0));
        let outcome = incumbent.conclude().outcome;
        assert_eq!((outcome.status, outcome.bound), (Status::Feasible, Some(100.0)), "{proof:?}");
        assert!(outcome.notes[0].contains("not trusted"));
    }
}
