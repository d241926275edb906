//! The constraint program in CP-SAT, against the linear models. `scripts/needs ortools` installs it.

use std::sync::Arc;

use super::generate::Scale;
use super::{Found, any, assert_agree, assert_mostly_feasible, objective, planning, real, seeds, settings};
use crate::language::check;
use crate::lower::{AUTO, Options};
use crate::schedule::Status;
use crate::solve::solver::CP_SAT;
use crate::solve::solver::external::{External, Launcher, Product};
use crate::solve::{self, Budget, Settings};

#[test]
fn cp_sat_reaches_the_optimum_of_the_linear_models() {
    let python = concat!(env!("CARGO_MANIFEST_DIR"), "/target/ortools-venv/bin/python");
    assert!(std::path::Path::new(python).exists(), "run `scripts/needs ortools` first");
    let launcher = Launcher::Package {
        product: Product::named(CP_SAT).unwrap(),
        python: python.into(),
        package: "ortools",
    };
    let solver = Arc::new(External { launcher, guard: None });
    assert_mostly_feasible(seeds(12).filter_map(|seed| {
        let text = match seed % 4 {
            0 => real::lots(seed, &real::LOTS, false),
            1 => any::text(seed, Scale::Small, false),
            _ => any::text(seed, Scale::Tiny, false),
        };
        let plant = check::plant(&text);
        let (plant, text) =
            (seed % 8 == 3).then(|| planning::frozen(&plant, &text, 60)).flatten().unwrap_or((plant, text));
        let linear = super::solve(&plant, AUTO, &Options::default()).ok()?;
        let settings = Settings { solver: Ok(solver.clone()), ..settings("cp", &Options::default()) };
        let solved = solve::solve(&plant, &settings, &Budget::default())
            .unwrap_or_else(|problems| panic!("{}\n{text}", problems[0].message));
        let is_proven =
            |solved: &solve::Solved| matches!(solved.outcome.status, Status::Optimal | Status::Infeasible);
        assert_eq!(
            is_proven(&solved),
            solved.outcome.approximations.is_empty(),
            "{:?}\n{text}",
            solved.outcome
        );
        let found =
            Found { variant: "cp".to_owned(), objective: objective(&solved), exact: is_proven(&solved) };
        is_proven(&linear)
            .then(|| assert_agree(&plant, &text, objective(&linear), std::slice::from_ref(&found)))?;
        Some(found.objective.is_some())
    }));
}
