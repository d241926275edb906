//! The matches of streams whose times are fixed. It takes them by their heat, each if the others leave it a place and a gain.

use super::tolerance::{INSTANT, TRACE};
use crate::base::number::denoise;
use crate::lower::heat::{HeatLoad, most_heat};
use crate::plant::{HeatExchange, Plant, Stream, TaskId, UnitId};
use crate::schedule::{Match, MatchSide, Schedule};

/// A match is lengthened in so many steps up to the time that its streams share.
const LENGTHENINGS: u32 = 12;

pub struct Network {
    stages: usize,
    min_approach: f64,
    min_match: f64,
    courses: Vec<Course>,
    pairings: Vec<Pairing>,
    /// Those that it could take, and those that it is weighing together.
    candidates: Vec<Pairing>,
    trial: Vec<Pairing>,
    /// The earliest time of each cut of each course.
    cuts: Vec<f64>,
}

/// A stream of one batch.
#[derive(Clone, Copy)]
struct Course {
    side: MatchSide,
    load: HeatLoad,
    start: f64,
    end: f64,
    /// Courses that matches connect share one. One that has no match has none.
    group: Option<usize>,
}

/// Each pair has the hot side first.
#[derive(Clone, Copy)]
struct Pairing {
    courses: [usize; 2],
    stages: [usize; 2],
    heat: f64,
    least_length: f64,
    start: f64,
    end: f64,
}

/// The schedule with its own matches as long as they can be, and then with those that a network finds.
pub fn rematched(plant: &Plant, schedule: &Schedule) -> Vec<Schedule> {
    let Some(mut network) = plant.heat.as_ref().map(Network::new) else { return Vec::new() };
    for batch in &schedule.batches {
        let Some(recipe) = plant.recipe(batch.task, batch.unit) else { continue };
        let finish =
            if recipe.rate.is_some() { batch.end } else { batch.start + recipe.duration.hours(batch.size) };
        network.add((batch.task, batch.unit), &recipe.streams, (batch.start, finish), batch.size);
    }
    network.adopt(&schedule.matches);
    let own = network.matches();
    network.choose();
    [own, network.matches()].map(|matches| Schedule { matches, ..schedule.clone() }).into()
}

impl Network {
    pub fn new(terms: &HeatExchange) -> Network {
        let (courses, pairings, candidates, trial, cuts) = Default::default();
        let (stages, min_approach, min_match) =
            (terms.stages as usize, terms.min_approach, terms.min_match.hours());
        Network { stages, min_approach, min_match, courses, pairings, candidates, trial, cuts }
    }

    pub fn clear(&mut self) {
        self.courses.clear();
    }

    /// The streams of a batch that is processed over an interval.
    pub fn add(
        &mut self,
        (task, unit): (TaskId, UnitId),
        streams: &[Stream],
        processing: (f64, f64),
        size: f64,
    ) {
        for (position, stream) in streams.iter().enumerate() {
            let (load, (start, end)) = (HeatLoad::of(stream, size), stream.interval(processing));
            let side = MatchSide { task, unit, batch_start: processing.0, stream: position, stage: 0 };
            self.courses.extend((load.duty() > TRACE).then_some(Course {
                side,
                load,
                start,
                end,
                group: None,
            }));
        }
    }

    /// Chooses the matches. Returns the hot and the cold utility that they leave.
    pub fn choose(&mut self) -> [f64; 2] {
        self.find_candidates();
        self.pairings.clear();
        self.cuts.resize(self.courses.len() * (self.stages + 1), 0.0);
        for index in 0..self.candidates.len() {
            self.consider(self.candidates[index]);
        }
        let matched: f64 = self.pairings.iter().map(|one| one.heat).sum();
        [false, true].map(|is_hot| {
            let duties = self
                .courses
                .iter()
                .filter(|course| course.load.is_hot() == is_hot)
                .map(|course| course.load.duty());
            duties.sum::<f64>() - matched
        })
    }

    /// A measure of the work of the last choice.
    pub fn steps(&self) -> usize {
        self.courses.len() + 2 * self.candidates.len()
    }

    fn find_candidates(&mut self) {
        self.candidates.clear();
        self.courses.sort_unstable_by(|a, b| a.start.total_cmp(&b.start));
        for (first, early) in self.courses.iter().enumerate() {
            let later = self.courses.iter().enumerate().skip(first + 1);
            for (second, late) in
                later.take_while(|(_, late)| late.start + self.min_match <= early.end + INSTANT)
            {
                if early.load.is_hot() == late.load.is_hot()
                    || early.side.unit == late.side.unit
                    || late.start + self.min_match > late.end + INSTANT
                {
                    continue;
                }
                let (courses, [hot, cold]) = if early.load.is_hot() {
                    ([first, second], [early, late])
                } else {
                    ([second, first], [late, early])
                };
                // A first stage starts with its stream, and a last one ends with it.
                let stages = |own: &Course, other: &Course| {
                    1 + usize::from(own.start < other.start - INSTANT)
                        ..=self.stages - usize::from(own.end > other.end + INSTANT)
                };
                for stages in stages(hot, cold).flat_map(|t| stages(cold, hot).map(move |u| [t, u])) {
                    let heat = most_heat(
                        [hot.load, cold.load],
                        stages.map(|stage| stage == self.stages),
                        self.min_approach,
                    );
                    let pairing = Pairing {
                        courses,
                        stages,
                        heat,
                        least_length: self.min_match,
                        start: late.start,
                        end: late.start,
                    };
                    self.candidates.extend((heat > TRACE).then_some(pairing));
                }
            }
        }
        self.candidates.sort_by(|a, b| b.heat.total_cmp(&a.heat));
    }

    fn consider(&mut self, new: Pairing) {
        let groups = new.courses.map(|course| self.courses[course].group);
        if groups == [None; 2] {
            self.pairings.push(new);
        } else {
            let courses = &self.courses;
            let is_joined = |one: &Pairing| groups.contains(&courses[one.courses[0]].group);
            self.trial.clear();
            self.trial.extend(self.pairings.iter().copied().filter(is_joined));
            let before: f64 = self.trial.iter().map(|one| one.heat).sum();
            if self.trial.iter().any(|one| one.courses == new.courses) {
                return;
            }
            self.trial.push(new);
            if !self.time_trial() || self.share_heat().is_none_or(|after| after <= before + TRACE) {
                return;
            }
            let courses = &self.courses;
            self.pairings.retain(|one| !groups.contains(&courses[one.courses[0]].group));
            self.pairings.extend(&self.trial);
            self.trial
                .iter()
                .flat_map(|one| one.courses)
                .for_each(|course| self.courses[course].group = Some(new.courses[0]));
        }
        new.courses.into_iter().for_each(|course| self.courses[course].group = Some(new.courses[0]));
    }

    /// Gives the trial its earliest times. Returns whether it has any.
    fn time_trial(&mut self) -> bool {
        let Network { stages, courses, trial, cuts, .. } = self;
        let of = |course: usize| course * (*stages + 1)..(course + 1) * (*stages + 1);
        for course in trial.iter().flat_map(|one| one.courses) {
            cuts[of(course)].fill(courses[course].start);
            cuts[of(course).end - 1] = courses[course].end;
        }
        for _ in 0..=2 * trial.len() {
            let mut is_settled = true;
            for one in trial.iter_mut() {
                let sides = [0, 1].map(|side| (one.courses[side], one.stages[side]));
                let latest = |before: usize| {
                    sides
                        .iter()
                        .map(|(course, stage)| cuts[of(*course).start + stage - before])
                        .fold(f64::MIN, f64::max)
                };
                one.start = latest(1);
                one.end = latest(0).max(one.start + one.least_length);
                for (course, stage) in sides {
                    if one.end > courses[course].end + INSTANT
                        || (stage == 1 && one.start > courses[course].start + INSTANT)
                    {
                        return false;
                    }
                    for (cut, time) in cuts[of(course)].iter_mut().enumerate().skip(stage - 1) {
                        let least = if cut < stage { one.start } else { one.end };
                        is_settled &= least <= *time + INSTANT;
                        *time = time.max(least);
                    }
                }
            }
            if is_settled {
                return true;
            }
        }
        false
    }

    /// Gives each of the trial, in order of time, all the heat that those before it leave. Returns the sum.
    fn share_heat(&mut self) -> Option<f64> {
        self.trial.sort_by(|a, b| {
            a.start.total_cmp(&b.start).then((a.stages[0] + a.stages[1]).cmp(&(b.stages[0] + b.stages[1])))
        });
        self.trial.iter_mut().for_each(|one| one.heat = 0.0);
        for index in 0..self.trial.len() {
            let own = self.trial[index];
            let left = [0, 1].map(|side| {
                let shared = self.trial.iter().filter(|other| other.courses[side] == own.courses[side]);
                self.courses[own.courses[side]].load.duty() - shared.map(|other| other.heat).sum::<f64>()
            });
            let mut most = left[0].min(left[1]);
            for done in &self.trial[..=index] {
                let narrowed: f64 =
                    self.trial[..index].iter().map(|other| other.heat * self.narrowing(other, done)).sum();
                let [hot, cold] = [0, 1].map(|side| {
                    self.courses[done.courses[side]].load.after(done.stages[side] == self.stages).0
                });
                let room = hot - cold - self.min_approach - narrowed;
                if room < -TRACE {
                    return None;
                }
                if let narrowing @ TRACE.. = self.narrowing(&own, done) {
                    most = most.min(room / narrowing);
                }
            }
            self.trial[index].heat = Some(most).filter(|most| *most > TRACE)?;
        }
        Some(self.trial.iter().map(|one| one.heat).sum())
    }

    /// By how much each MJ of one match narrows the approach at the end of another.
    fn narrowing(&self, one: &Pairing, other: &Pairing) -> f64 {
        let sides = (0..2).filter(|side| {
            one.courses[*side] == other.courses[*side] && one.stages[*side] <= other.stages[*side]
        });
        sides
            .map(|side| self.courses[other.courses[side]].load.after(other.stages[side] == self.stages).1)
            .sum()
    }

    fn adopt(&mut self, matches: &[Match]) {
        let course = |side: MatchSide| {
            self.courses.iter().position(|one| {
                (one.side.task, one.side.unit, one.side.stream) == (side.task, side.unit, side.stream)
                    && (one.side.batch_start - side.batch_start).abs() <= INSTANT
            })
        };
        let pairing = |&Match { hot, cold, start, end, heat }: &Match| {
            let stages = [hot.stage as usize, cold.stage as usize];
            Some(Pairing {
                courses: [course(hot)?, course(cold)?],
                stages,
                heat,
                least_length: self.min_match,
                start,
                end,
            })
        };
        self.pairings = matches.iter().filter_map(pairing).collect();
    }

    /// Those that were chosen, each about as long as the others let it be.
    pub fn matches(&mut self) -> Vec<Match> {
        self.cuts.resize(self.courses.len() * (self.stages + 1), 0.0);
        let (mut rest, mut done) = (self.pairings.clone(), Vec::new());
        while let Some(first) = rest.pop() {
            self.trial = vec![first];
            let touches = |trial: &[Pairing], one: &Pairing| {
                trial.iter().any(|other| (0..2).any(|side| other.courses[side] == one.courses[side]))
            };
            while let Some(next) = rest.iter().position(|one| touches(&self.trial, one)) {
                self.trial.push(rest.swap_remove(next));
            }
            self.lengthen_trial();
            done.extend_from_slice(&self.trial);
        }
        let side = |one: &Pairing, side: usize| {
            let own = self.courses[one.courses[side]].side;
            MatchSide { stage: one.stages[side] as u32, batch_start: denoise(own.batch_start), ..own }
        };
        let stated = |one: &Pairing| Match {
            hot: side(one, 0),
            cold: side(one, 1),
            start: denoise(one.start),
            end: denoise(one.end),
            heat: denoise(one.heat),
        };
        done.iter().map(stated).collect()
    }

    fn lengthen_trial(&mut self) {
        for (step, index) in (1..=LENGTHENINGS)
            .flat_map(|step| (0..self.trial.len()).map(move |index| (step, index)))
            .collect::<Vec<_>>()
        {
            let ([hot, cold], before) = (
                self.trial[index].courses.map(|course| self.courses[course]),
                self.trial[index].least_length,
            );
            let shared = hot.end.min(cold.end) - hot.start.max(cold.start);
            self.trial[index].least_length = before.max(shared * f64::from(step) / f64::from(LENGTHENINGS));
            if !self.time_trial() {
                self.trial[index].least_length = before;
            }
        }
        self.time_trial();
    }
}
