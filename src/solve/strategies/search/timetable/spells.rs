//! When a batch works. One that is `pausable` stops while its unit is closed, or a resource that it needs at that point.

use super::Timetable;
use crate::solve::strategies::search::problem::{INSTANT, Mode};

impl<'a> Timetable<'a> {
    /// The intervals in which a batch is processing.
    #[inline]
    pub(super) fn spells<'m>(
        &self,
        mode: &'m Mode,
        start: f64,
        work: f64,
    ) -> impl Iterator<Item = (f64, f64)> + use<'a, 'm> {
        let (problem, mut rest) = (self.problem, Some((start, 0.0)));
        std::iter::from_fn(move || {
            let (time, done) = rest.take()?;
            if !mode.pauses {
                return Some((time, time + work));
            }
            let uses =
                mode.uses.iter().map(|used| (used.within(work), &problem.resource_hours[used.resource]));
            let lacks = uses.chain([((0.0, work), &problem.units[mode.unit].calendar)]).filter_map(
                |((from, to), calendar)| {
                    let (from, to) = (time + (from - done).max(0.0), time + to - done);
                    calendar
                        .next(from)
                        .map(|(closes, opens)| (closes.max(from), opens))
                        .filter(|(stops, _)| *stops < to - INSTANT)
                },
            );
            let pause = lacks.min_by(|a, b| a.0.total_cmp(&b.0));
            rest = pause.map(|(stops, resumes)| (resumes, done + stops - time));
            Some((time, pause.map_or(time + work - done, |(stops, _)| stops)))
        })
    }

    /// The parts of those in which the work that is done goes from so many hours to so many.
    #[inline]
    pub(super) fn spells_within<'m>(
        &self,
        mode: &'m Mode,
        start: f64,
        work: f64,
        (begins, ends): (f64, f64),
    ) -> impl Iterator<Item = (f64, f64)> + use<'a, 'm> {
        let mut done = 0.0;
        self.spells(mode, start, work).filter_map(move |(from, to)| {
            let part = (from + (begins - done).max(0.0), to.min(from + ends - done));
            done += to - from;
            (part.0 < part.1 - INSTANT).then_some(part)
        })
    }

    /// When a batch has `done` so many hours of its work.
    pub(super) fn reach(&self, mode: &Mode, start: f64, work: f64, done: f64) -> f64 {
        self.spells_within(mode, start, work, (0.0, done)).last().map_or(start, |(_, to)| to)
    }
}
