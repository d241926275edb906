//! Which step a grid has, and the starts that a plant's coarser steps allow.

use super::clock::too_fine;
use super::points::frozen_times_ahead;
use super::{Clock, Grid, Role, runs};
use crate::base::{Code, Diagnostic, Time};
use crate::plant::{Plant, Recipe};

/// Where durations vary no grid is exact, and we choose one with at most about this many steps.
const STEPS_FOR_VARYING_DURATIONS: i64 = 100;
/// The times of a frozen schedule may make the default step at most this many times shorter.
const MOST_REFINEMENT: i64 = 4;
/// By the estimate of a grid, which leaves out about half of what `stn` writes and nine tenths of `uopss`.
const NONZEROS_OF_AN_APPROXIMATION: u64 = 500_000;
const ROUND_MINUTES: [i64; 17] =
    [1, 2, 5, 10, 15, 20, 30, 60, 120, 180, 240, 360, 480, 720, 1440, 2880, 10_080];

impl Clock {
    pub fn new(plant: &Plant) -> Result<Clock, Diagnostic> {
        first_to_fit(plant, |clock| clock.check_modes(plant).map(|()| clock))
    }
}

/// What `build` makes of the plant's own step. Where that is too fine and no step is stated, of the shortest round one
/// that gives a model of a useful size.
pub fn first_to_fit<T>(
    plant: &Plant,
    build: impl Fn(Clock) -> Result<T, Diagnostic>,
) -> Result<T, Diagnostic> {
    let own = plant.step.map(|step| step.value).or_else(|| {
        let stated = plant.coarser_steps.iter().map(|one| one.step);
        stated.chain([refined(plant, default_step(plant)?)]).try_fold(Time::ZERO, Time::gcd)
    });
    let modest = |step| Clock { most_nonzeros: NONZEROS_OF_AN_APPROXIMATION, ..Clock::of_step(plant, step) };
    let has_runs = plant.recipes().any(|(_, recipe)| recipe.rate.is_some());
    let refusal = match own.map(|step| {
        build(if has_runs && plant.step.is_none() { modest(step) } else { Clock::of_step(plant, step) })
    }) {
        Some(Err(refusal)) if refusal.code == Code::TooLarge && plant.step.is_none() => refusal,
        Some(built) => return built,
        None => too_fine(plant, "the times of this plant have no common step".to_owned()),
    };
    // Longer than a batch, a step would leave most of each unit's time idle.
    let longest =
        plant.recipes().map(|(_, recipe)| recipe.duration.of(recipe.size.max)).max().unwrap_or_default();
    let coarser = Vec::from_iter(
        round_steps().filter(|step| Some(*step) > own && *step <= longest.min(plant.horizon.value)),
    );
    let last_resort =
        coarser.last().copied().or(own.filter(|_| has_runs)).map(|step| Clock::of_step(plant, step));
    coarser.into_iter().map(modest).chain(last_resort).find_map(|clock| build(clock).ok()).ok_or(refusal)
}

fn round_steps() -> impl Iterator<Item = Time> {
    ROUND_MINUTES.into_iter().map(|minutes| Time::from_seconds(60 * minutes))
}

impl Grid<'_> {
    /// A batch or a changeover starts only on a multiple of the step that its unit has at that time.
    pub(super) fn keep_to_coarser_steps(&mut self) {
        let (plant, points) = (self.plant, &self.points);
        for id in self.operations.ids().filter(|_| !plant.coarser_steps.is_empty()) {
            let operation = &mut self.operations[id];
            let is_free = match operation.role {
                Role::Batch { task, .. } => !plant.is_hold(task) && operation.pin().is_none(),
                Role::Changeover(_) => operation.placement.is_none(),
                Role::Wait(_) | Role::Release(_) | Role::Maintenance { .. } => false,
            };
            let unit = self.equipment[operation.equipment[0]].units[0];
            let is_off = |t: &i64| {
                plant.step_on(unit, points.time(*t)).is_some_and(|step| !points.time(*t).is_multiple_of(step))
            };
            let off = Vec::from_iter(operation.starts.clone().filter(|_| is_free).filter(is_off));
            operation.bar(&off);
        }
    }
}

/// The longest step that divides every time. Where durations vary, one that also tells short batches from long.
fn default_step(plant: &Plant) -> Option<Time> {
    let common = plant.tick()?;
    if plant.recipes().any(|(_, recipe)| recipe.rate.is_some()) {
        // A run that cannot be cut into steps has a mode for each length.
        let is_whole =
            |(task, recipe): (_, &Recipe)| recipe.rate.is_some() && !runs::is_divisible(plant, task, recipe);
        let most = STEPS_FOR_VARYING_DURATIONS / if plant.recipes().any(is_whole) { 2 } else { 1 };
        let finest = round_steps()
            .find(|step| common.is_multiple_of(*step) && plant.horizon.value.floor(*step) <= most);
        return Some(finest.unwrap_or(common));
    }
    let varying = plant.recipes().map(|(_, recipe)| recipe).filter(|recipe| recipe.duration.varies());
    let Some(shortest) = varying.map(|recipe| recipe.duration.hours(recipe.size.max)).reduce(f64::min) else {
        return Some(common);
    };
    let round_steps = [1, 2, 4, 6, 12, 30, 60].map(|parts| common.gcd(Time::nearest(1.0)?.divided(parts)?));
    let mut step = common;
    for finer in round_steps.into_iter().flatten() {
        let fine_enough = step.hours() <= shortest / 4.0;
        let affordable =
            plant.horizon.value.floor(finer) <= STEPS_FOR_VARYING_DURATIONS || step.hours() > shortest;
        if !fine_enough && affordable {
            step = step.min(finer);
        }
    }
    Some(step)
}

/// A step that also has the times at which a frozen schedule hands over, as far as that is cheap.
fn refined(plant: &Plant, step: Time) -> Time {
    let finer =
        |so_far: Time, time: Time| so_far.gcd(time).filter(|finer| finer.times(MOST_REFINEMENT) >= step);
    frozen_times_ahead(plant).into_iter().fold(step, |so_far, time| finer(so_far, time).unwrap_or(so_far))
}
