//! For tests: holds the timetable to the verifier, on good lists and bad ones.

use fastrand::Rng;

use super::annealing::Annealer;
use super::construct::{Recipes, first_list};
use super::problem::Problem;
use crate::plant::Plant;
use crate::verify::verify;

/// Takes a hot walk through the lists of a plant. Returns how many were valid, or the first that was misjudged.
pub fn audit(plant: &Plant, seed: u64, moves: u32) -> Result<u32, String> {
    let problem = &Problem::new(plant);
    let recipes = &Recipes::new(problem);
    let [mut walker, mut afresh] = [0; 2].map(|_| Annealer::new(problem, recipes, Rng::with_seed(seed)));
    walker.restart(first_list(problem, recipes, seed % 12, &mut Rng::with_seed(seed)));
    let mut valid = 0;
    for _ in 0..moves / 10 {
        walker.run(10, 0.3);
        let (list, score) = walker.current();
        if !score.is_valid() {
            continue;
        }
        let replay = verify(plant, &afresh.schedule(list));
        if let Some(violation) = replay.violations.first() {
            return Err(format!("{}\n{:?}", violation.message, replay.schedule));
        }
        let objective = problem.signed(replay.objective);
        if (objective - score.objective).abs() > 1e-5 * objective.abs().max(1.0) {
            return Err(format!("the score is {}, not {objective}\n{:?}", score.objective, replay.schedule));
        }
        valid += 1;
    }
    Ok(valid)
}
