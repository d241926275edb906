//! Better plans by fix-and-optimise (Helber and Sahling 2010): some units in some periods are planned anew.

use std::time::{Duration, Instant};

use fastrand::Rng;

use crate::base::{Diagnostic, Id};
use crate::milp::model::Column;
use crate::schedule::Status;
use crate::solve::solver::{Manner, Request};
use crate::solve::strategies::planning::grain::{Grain, at_grain};
use crate::solve::strategies::planning::team::Member;

/// A neighbourhood grows while it is solved within half of a step's time, and shrinks when it is not within all.
const FIRST_STEP: Duration = Duration::from_secs(1);
/// After so many steps in a row with no gain, each gets half as long again.
const PATIENCE: u32 = 8;
const LONGEST_STEP: Duration = Duration::from_secs(10);
const GROWTH: f64 = 1.12;
const STEP_GAP: f64 = 1e-5;

/// What the steps so far have shown.
pub struct Neighbourhoods {
    /// How many pairs of a unit and a period are set free, for each number of periods.
    sizes: Vec<f64>,
    step: Duration,
    fruitless: u32,
}

impl Neighbourhoods {
    pub fn new(member: &Member<'_>) -> Neighbourhoods {
        let periods = member.staged.stages.len();
        let sizes = vec![(member.context.plant.units.len() * periods).min(6) as f64; periods];
        Neighbourhoods { sizes, step: FIRST_STEP, fruitless: 0 }
    }

    /// No step begins after `length`.
    pub fn improve(
        &mut self,
        member: &Member<'_>,
        length: Duration,
        rng: &mut Rng,
    ) -> Result<(), Diagnostic> {
        let (Neighbourhoods { sizes, step, fruitless }, stages) = (self, &member.staged.stages);
        let (whole, mut units) = (
            at_grain(&member.staged, |_| Grain::Exact, false),
            Vec::from_iter(member.context.plant.units.ids()),
        );
        let round = member.context.budget.at_most(length);
        while let Some(best) = member.team.best().filter(|_| !member.is_done() && !round.is_spent()) {
            let width = rng.usize(1..=stages.len()).min(rng.usize(1..=stages.len()));
            let (first, size) = (rng.usize(..=stages.len() - width), &mut sizes[width - 1]);
            rng.shuffle(&mut units);
            let free = &units[..((*size / width as f64 + rng.f64()) as usize).clamp(1, units.len())];
            let mut model = whole.clone();
            for (position, stage) in stages.iter().enumerate() {
                for (unit, columns) in &stage.units {
                    // What follows a free period begins from another product, so its order is free too.
                    let is_near =
                        free.contains(unit) && (first.saturating_sub(1)..=first + width).contains(&position);
                    let held = match (is_near, (first..first + width).contains(&position)) {
                        (true, true) => continue,
                        (true, false) => &[&stage.choices][..],
                        (false, _) => &[&stage.choices, &stage.counts, &stage.order][..],
                    };
                    held.iter()
                        .copied()
                        .flatten()
                        .filter(|column| columns.contains(&column.index()))
                        .for_each(|column| model.fix(*column, best[*column].round()));
                }
            }
            let (start, began) = (
                Vec::from_iter(model.columns.iter().map(|(id, Column { domain, .. })| {
                    (
                        id,
                        if domain.integer {
                            best[id].round()
                        } else {
                            best[id].clamp(domain.lower, domain.upper)
                        },
                    )
                })),
                Instant::now(),
            );
            let request = Request {
                gap: STEP_GAP,
                start: &start,
                budget: member.context.budget.at_most(*step),
                ..member.request(1.0, Manner::Hasty)
            };
            let answer = member.solve(&model, &request)?;
            *size = match answer.status {
                Status::Optimal if began.elapsed() < *step / 2 => {
                    (*size * GROWTH).min((width * units.len()) as f64)
                }
                Status::Optimal => *size,
                _ => (*size / GROWTH).max(1.0),
            };
            let before = member.best_objective();
            member.take(answer);
            *fruitless = if member.best_objective() == before { *fruitless + 1 } else { 0 };
            if *fruitless == PATIENCE {
                (*step, *fruitless) = (step.mul_f64(1.5).min(LONGEST_STEP), 0);
            }
        }
        Ok(())
    }
}
