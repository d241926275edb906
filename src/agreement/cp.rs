//! The constraint program in CP-SAT, against the linear models. `scripts/needs python-packages` installs it.

use std::fs::{self, File};
use std::process::Command;

use super::generate::Scale;
use super::{Found, any, assert_agree, assert_mostly_feasible, objective, planning, real, seeds};
use crate::language::check;
use crate::lower::cp::CP;
use crate::lower::{AUTO, Options};
use crate::milp::read_solution::{Response, judge_response};
use crate::milp::write_model::{self, Format};
use crate::plant::Plant;
use crate::schedule::Status;
use crate::verify::verify;

/// All in one process, since Python takes longer to start than CP-SAT to solve.
const SOLVE: &str = "
import glob
from ortools.sat.python import cp_model
for name in glob.glob('*.pbtxt'):
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    model.Proto().parse_text_format(open(name).read())
    solver.parameters.num_workers, solver.parameters.max_deterministic_time = 1, 1
    solver.Solve(model)
    open(name + '.out', 'w').write(str(solver.ResponseProto()))
";

fn draw(seed: u64) -> (Plant, String) {
    let text = match seed % 4 {
        0 => real::lots(seed, &real::LOTS, false),
        1 => any::text(seed, Scale::Small, false),
        _ => any::text(seed, Scale::Tiny, false),
    };
    let plant = check::plant(&text);
    (seed % 8 == 3).then(|| planning::frozen(&plant, &text, 60)).flatten().unwrap_or((plant, text))
}

#[test]
fn cp_sat_reaches_the_optimum_of_the_linear_models() {
    let (folder, plants) = (tempfile::tempdir().unwrap(), Vec::from_iter(seeds(32).map(draw)));
    let program = |(number, (plant, text)): (usize, &'_ (Plant, String))| {
        let mut lowered =
            CP.lower(plant, &Options::default()).unwrap_or_else(|why| panic!("{}\n{text}", why[0].message));
        lowered.complete(false).unwrap();
        let mut file = File::create(folder.path().join(format!("{number}.pbtxt"))).unwrap();
        write_model::write(&lowered.model, Format::Pbtxt, &[], &[], &mut file).unwrap();
    };
    plants.iter().enumerate().for_each(program);
    let python = concat!(env!("CARGO_MANIFEST_DIR"), "/target/test-venv/bin/python");
    let solved = Command::new(python).args(["-c", SOLVE]).current_dir(&folder).status();
    assert!(solved.expect("run `scripts/needs python-packages` first").success());
    assert_mostly_feasible(plants.iter().enumerate().filter_map(|(number, (plant, text))| {
        let lowered = CP.lower(plant, &Options::default()).ok()?;
        let response =
            Response::parse(&fs::read(folder.path().join(format!("{number}.pbtxt.out"))).unwrap()).unwrap();
        let answer = judge_response(&lowered.model, "the response", &response, 0.0)
            .unwrap_or_else(|why| panic!("{}\n{text}", why.message));
        let replay =
            answer.values.map(|values| verify(plant, lowered.decoder.decode(&values).schedule().unwrap()));
        assert!(
            replay.iter().all(|replay| replay.is_valid()),
            "{:?}\n{text}",
            replay.map(|replay| replay.violations)
        );
        let is_proof = |status| matches!(status, Status::Optimal | Status::Infeasible);
        let exact = is_proof(answer.status) && lowered.approximations.is_empty();
        let found =
            Found { variant: "cp".to_owned(), objective: replay.map(|replay| replay.objective), exact };
        let linear = super::solve(plant, AUTO, &Options::default())
            .ok()
            .filter(|linear| is_proof(linear.outcome.status))?;
        assert_agree(plant, text, objective(&linear), std::slice::from_ref(&found));
        exact.then_some(found.objective.is_some())
    }));
}
