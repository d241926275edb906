//! Heat exchange against enumeration: one stream can meet two others, each in any pair of stages or not at all.

use fastrand::Rng;

use super::{assert_agree, objective, seeds, settings, solve_all};
use crate::language::check;
use crate::lower::{AUTO, Options};
use crate::solve::{self, Budget, Method, Settings};

const APPROACH: f64 = 10.0;
const STAGES: usize = 2;

/// A job of one stream, in whole hours. Temperatures are mirrored where the lone stream is the cold one.
struct Job {
    unit: u32,
    length: i32,
    during: [i32; 2],
    capacity: f64,
    ends: [f64; 2],
}

struct Case {
    /// The first is hot, and the others cold.
    jobs: [Job; 3],
    horizon: i32,
    min_match: i32,
    is_mirrored: bool,
}

/// For each cold stream, the stage of the hot one and its own, from 1.
type Matches = [Option<[usize; 2]>; 2];

fn case(seed: u64) -> Case {
    let rng = &mut Rng::with_seed(seed);
    let jobs = [0, 1, 2].map(|position| {
        let (before, length, low) = (rng.i32(0..2), rng.i32(1..4), f64::from(rng.u32(2..8) * 10));
        let high = low + f64::from(rng.u32(3..10) * 10);
        Job {
            unit: if position == 2 { rng.u32(0..3) } else { position },
            length: before + length + rng.i32(0..2),
            during: [before, before + length],
            capacity: f64::from(rng.u32(1..4)),
            ends: if position == 0 { [high + 40.0, low + 20.0] } else { [low, high] },
        }
    });
    Case { jobs, horizon: rng.i32(5..9), min_match: rng.i32(0..2), is_mirrored: rng.bool() }
}

impl Case {
    fn text(&self) -> String {
        let Case { horizon, min_match, .. } = self;
        let mut text = format!("horizon {horizon} h; unit U0, U1, U2; minimize utility\n");
        text += &format!(
            "heat_exchange {{ temperature_stages {STAGES}; min_approach {APPROACH} K; min_match {min_match} h }}\n"
        );
        for (name, Job { unit, length, during: [from, to], capacity, ends }) in self.jobs.iter().enumerate() {
            let [inlet, target] = ends.map(|end| if self.is_mirrored { 300.0 - end } else { end });
            let verb = if inlet > target { "cools" } else { "heats" };
            let stream = format!(
                "{verb} from {inlet} C to {target} C, heat_capacity {capacity}, during {from} h..{to} h"
            );
            text += &format!("job J{name} {{ stage {{ on U{unit}; duration {length} h; {stream} }} }}\n");
        }
        text
    }

    fn duty(&self, job: usize) -> f64 {
        self.jobs[job].capacity * (self.jobs[job].ends[0] - self.jobs[job].ends[1]).abs()
    }

    /// The most heat of two matches is at a corner of their limits, each `a q0 + b q1 <= c`.
    fn most_heat(&self, matches: Matches) -> Option<f64> {
        let [hot, ..] = &self.jobs;
        let mut limits = vec![([-1.0, 0.0], 0.0), ([0.0, -1.0], 0.0), ([1.0, 1.0], self.duty(0))];
        for (own, stages) in matches.into_iter().enumerate() {
            let (cold, only) = (&self.jobs[own + 1], [0, 1].map(|which| f64::from(which == own)));
            limits.push((only, if stages.is_some() { self.duty(own + 1) } else { 0.0 }));
            let Some([hot_stage, cold_stage]) = stages else { continue };
            let cools = matches.map(|other| {
                f64::from(hot_stage < STAGES && other.is_some_and(|[stage, _]| stage <= hot_stage))
            });
            let factors = [0, 1].map(|which| {
                cools[which] / hot.capacity + f64::from(cold_stage < STAGES) * only[which] / cold.capacity
            });
            limits.push((factors, hot.ends[hot_stage / STAGES] - cold.ends[cold_stage / STAGES] - APPROACH));
        }
        let corners = limits.iter().flat_map(|([a, b], c)| {
            limits
                .iter()
                .map(move |([d, e], f)| [c * e - b * f, a * f - c * d].map(|top| top / (a * e - b * d)))
        });
        let is_allowed = |[x, y]: &[f64; 2]| {
            (x + y).is_finite() && limits.iter().all(|([a, b], c)| a * x + b * y <= c + 1e-9)
        };
        corners.filter(is_allowed).map(|[x, y]| x + y).reduce(f64::max)
    }

    /// Every placing of each job and of the cut in its stream. Whole hours lose nothing, as all limits are differences.
    fn can_meet(&self, matches: Matches) -> bool {
        let placings = self.jobs.each_ref().map(|job| {
            let cuts = |start: i32| {
                (job.during[0]..=job.during[1])
                    .map(move |cut| (start, [job.during[0], cut, job.during[1]].map(|at| start + at)))
            };
            Vec::from_iter((0..=self.horizon - job.length).flat_map(cuts))
        });
        let are_apart = |(a, first): (usize, i32), (b, second): (usize, i32)| {
            self.jobs[a].unit != self.jobs[b].unit
                || first + self.jobs[a].length <= second
                || second + self.jobs[b].length <= first
        };
        placings[0].iter().any(|(start, hot)| {
            let suiting = |job: usize| {
                placings[job].iter().filter(move |(own, cold)| {
                    let meets = |[t, u]: [usize; 2]| {
                        self.jobs[job].unit != self.jobs[0].unit
                            && hot[t - 1..=t] == cold[u - 1..=u]
                            && hot[t] - hot[t - 1] >= self.min_match
                    };
                    are_apart((0, *start), (job, *own)) && matches[job - 1].is_none_or(meets)
                })
            };
            suiting(1).any(|(first, _)| suiting(2).any(|(second, _)| are_apart((1, *first), (2, *second))))
        })
    }

    fn least_utility(&self) -> Option<f64> {
        let ways = [None, Some([1, 1]), Some([1, 2]), Some([2, 1]), Some([2, 2])];
        let all = ways.into_iter().flat_map(|first| ways.map(|second| [first, second]));
        let heat = all
            .filter(|matches| self.can_meet(*matches))
            .filter_map(|matches| self.most_heat(matches))
            .reduce(f64::max)?;
        Some((0..3).map(|job| self.duty(job)).sum::<f64>() - 2.0 * heat)
    }
}

#[test]
fn heat_exchange_matches_exhaustive_enumeration() {
    let (mut exchanging, mut reached) = (0, 0);
    for case in seeds(24).map(case) {
        let (text, optimum) = (case.text(), case.least_utility());
        let plant = check::plant(&text);
        let found = solve_all(&plant, &text);
        assert!(!found.is_empty(), "{text}");
        assert_agree(&plant, &text, optimum, &found);
        let Some(optimum) = optimum.filter(|optimum| *optimum < (0..3).map(|job| case.duty(job)).sum())
        else {
            continue;
        };
        let alone =
            Settings { method: Method::Search, work: Some(600), ..settings(AUTO, &Options::default()) };
        let searched = objective(&solve::solve(&plant, &alone, &Budget::default()).unwrap()).unwrap();
        assert!(
            searched > optimum - 1e-5,
            "the search gives {searched}, and the optimum is {optimum}\n{text}"
        );
        exchanging += 1;
        reached += usize::from(searched < optimum + 1e-5);
    }
    assert!(exchanging > 0 && 4 * reached >= 3 * exchanging, "the search reached {reached} of {exchanging}");
}
