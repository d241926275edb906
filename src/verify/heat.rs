//! Matches of hot and cold streams, and the temperatures and utilities that follow from them.
//!
//! Utilities act in the last temperature stage. That keeps hot streams as hot, and cold ones as cold, as they can be.

use std::collections::BTreeSet;

use super::scene::{Scene, interval};
use super::tolerance::exceeds;
use super::{Findings, Heat, MatchReview, StreamProfile};
use crate::base::number::{hours, plain};
use crate::plant::{HeatExchange, Stream};
use crate::schedule::{Match, MatchSide};

/// A stream of one batch, with what the matches say of it.
struct Course<'a> {
    batch: usize,
    position: usize,
    stream: &'a Stream,
    capacity: f64,
    /// From its start to its end. Those between are known only where a match begins or ends.
    cuts: Vec<Option<f64>>,
    /// The heat that is matched in each stage.
    matched: Vec<f64>,
}

pub fn check(scene: &Scene, matches: &[Match], found: &mut Findings) -> Heat {
    let Some(terms) = &scene.plant.heat else { return Heat::default() };
    let mut courses = courses(scene, terms);
    let (mut pairs, mut placed) = (BTreeSet::new(), Vec::new());
    for (index, one) in matches.iter().enumerate() {
        let sides = [(one.hot, true), (one.cold, false)].map(|(side, is_hot)| {
            locate(scene, &courses, side, is_hot).map_err(|fault| found.add("match", one.start, fault)).ok()
        });
        let [Some(hot), Some(cold)] = sides else { continue };
        let what =
            format!("the match of {} with {}", courses[hot].describe(scene), courses[cold].describe(scene));
        let mut faults = own_faults(scene, terms, one);
        faults.extend(
            (!pairs.insert((hot, cold)))
                .then(|| "is their second, and a pair of streams has one at most".to_owned()),
        );
        faults.extend(courses[hot].record(scene, one, one.hot.stage));
        faults.extend(courses[cold].record(scene, one, one.cold.stage));
        faults.into_iter().for_each(|fault| found.add("match", one.start, format!("{what} {fault}")));
        placed.push((index, hot, cold, what));
    }
    let mut heat = Heat::default();
    for (index, hot, cold, what) in placed {
        let one = &matches[index];
        let [hot_ends, cold_ends] = [(hot, one.hot.stage as usize), (cold, one.cold.stage as usize)]
            .map(|(course, stage)| [stage - 1, stage].map(|cut| courses[course].temperature(cut)));
        if exceeds(terms.min_approach, hot_ends[1] - cold_ends[1], hot_ends[1].abs().max(cold_ends[1].abs()))
        {
            let [hot, cold, least] = [hot_ends[1], cold_ends[1], terms.min_approach].map(plain);
            let message =
                format!("{what} ends at {hot} °C against {cold} °C; the least approach is {least} K");
            found.add("approach", one.end, message);
        }
        heat.matches.push(MatchReview { index, streams: [hot, cold], temperatures: [hot_ends, cold_ends] });
    }
    for course in &courses {
        let duty = course.capacity * (course.stream.inlet - course.stream.target).abs();
        let matched: f64 = course.matched.iter().sum();
        if exceeds(matched, duty, duty) {
            let message = format!(
                "{} exchanges {} MJ, and needs only {} MJ",
                course.describe(scene),
                plain(matched),
                plain(duty)
            );
            found.add("duty", course.cuts[0], message);
        }
        let utility = if course.stream.is_hot() { &mut heat.cold_utility } else { &mut heat.hot_utility };
        *utility += (duty - matched).max(0.0);
        heat.streams.push(course.profile());
    }
    heat
}

fn courses<'a>(scene: &Scene<'a>, terms: &HeatExchange) -> Vec<Course<'a>> {
    let (mut courses, stages) = (Vec::new(), terms.stages as usize);
    for (batch, run) in scene.runs.iter().enumerate() {
        for (position, stream) in run.recipe.into_iter().flat_map(|recipe| recipe.streams.iter().enumerate())
        {
            let ((start, end), mut cuts) = (stream.interval((run.start, run.finish)), vec![None; stages + 1]);
            (cuts[0], cuts[stages]) = (Some(start), Some(end));
            let capacity = stream.heat_capacity.at(run.batch.size).max(0.0);
            courses.push(Course { batch, position, stream, capacity, cuts, matched: vec![0.0; stages] });
        }
    }
    courses
}

fn locate(scene: &Scene, courses: &[Course], side: MatchSide, is_hot: bool) -> Result<usize, String> {
    let is_it = |batch: &&usize| {
        let run = &scene.runs[**batch];
        run.batch.task == side.task && scene.clock.same(run.batch.start, side.batch_start)
    };
    let batch = scene.on_unit[side.unit].iter().find(is_it);
    let index = batch.and_then(|batch| {
        courses.binary_search_by_key(&(*batch, side.stream), |one| (one.batch, one.position)).ok()
    });
    let index = index.ok_or_else(|| {
        let (task, unit) = (&scene.plant.tasks[side.task].name, &scene.plant.units[side.unit].name);
        format!(
            "a match names {task} on {unit} at {}, and the schedule has no such batch",
            hours(side.batch_start)
        )
    })?;
    let (course, stages) = (&courses[index], courses[index].matched.len());
    if course.stream.is_hot() != is_hot {
        Err(format!("a match joins {} with a stream of its own kind", course.describe(scene)))
    } else if !(1..=stages).contains(&(side.stage as usize)) {
        Err(format!(
            "a match needs temperature stage {} of {}, which has {stages}",
            side.stage,
            course.describe(scene)
        ))
    } else {
        Ok(index)
    }
}

fn own_faults(scene: &Scene, terms: &HeatExchange, one: &Match) -> Vec<String> {
    let faults = [
        (one.hot.unit == one.cold.unit).then(|| "stays on one unit".to_owned()),
        exceeds(0.0, one.heat, 0.0).then(|| format!("moves {} MJ", plain(one.heat))),
        scene
            .clock
            .before(one.end - one.start, terms.min_match.hours())
            .then(|| format!("lasts {}; the least is {}", hours(one.end - one.start), terms.min_match)),
    ];
    faults.into_iter().flatten().collect()
}

impl Course<'_> {
    fn describe(&self, scene: &Scene) -> String {
        format!("stream {} of {}", self.stream.name, scene.describe(&scene.runs[self.batch]))
    }

    /// Makes the match a stage. Says so if the cuts that are known leave it no such place.
    fn record(&mut self, scene: &Scene, one: &Match, stage: u32) -> Option<String> {
        let stage = stage as usize;
        self.matched[stage - 1] += one.heat;
        let clash = [(stage - 1, one.start), (stage, one.end)].into_iter().find_map(|(cut, time)| {
            let mut known = self.cuts.iter().enumerate().filter_map(|(other, at)| Some((other, (*at)?)));
            known.find(|&(other, at)| {
                (other <= cut && scene.clock.before(time, at))
                    || (other >= cut && scene.clock.before(at, time))
            })
        });
        let Some((cut, time)) = clash else {
            self.cuts[stage - 1].get_or_insert(one.start);
            self.cuts[stage].get_or_insert(one.end);
            return None;
        };
        let kind = if self.stream.is_hot() { "hot" } else { "cold" };
        let event = if cut == 0 { "stage 1 begins".to_owned() } else { format!("stage {cut} ends") };
        let when = interval(one.start, one.end);
        Some(format!(
            "cannot be temperature stage {stage} of the {kind} stream from {when}, as its {event} at {}",
            hours(time)
        ))
    }

    fn temperature(&self, cut: usize) -> f64 {
        let heat: f64 = self.matched[..cut].iter().sum();
        let change = if self.capacity > 0.0 { heat / self.capacity } else { 0.0 };
        match cut == self.matched.len() {
            true => self.stream.target,
            false => self.stream.inlet + if self.stream.is_hot() { -change } else { change },
        }
    }

    fn profile(&self) -> StreamProfile {
        let corners =
            self.cuts.iter().enumerate().filter_map(|(cut, time)| Some(((*time)?, self.temperature(cut))));
        StreamProfile { batch: self.batch, stream: self.stream.clone(), corners: corners.collect() }
    }
}
