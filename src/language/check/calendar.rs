//! Shifts and closed hours, which become the closed intervals of each unit and resource.

use super::Checker;
use crate::base::date::{self, WEEKDAYS};
use crate::base::{Code, Diagnostic, Span, Time, number};
use crate::language::syntax::tree::{Kind, Name, Range, Shift, StatementKind, Timetable};
use crate::plant::{Closed, Plant, ResourceId, UnitId};

const DAY: i64 = 86_400;
const WEEK: i64 = 7 * DAY;
/// Every shift of the horizon is listed for every unit.
const MOST_WEEKS: i64 = 530;
const MOST_INTERVALS: usize = 2_000_000;

type Interval = (Time, Time);

/// Some intervals, with what they are stated for. With nothing, they are for every unit.
struct Stated {
    on: Vec<Subject>,
    intervals: Vec<Interval>,
    span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Subject {
    Unit(UnitId),
    Resource(ResourceId),
}

impl Checker<'_> {
    pub fn calendar(&mut self, plant: &mut Plant) {
        let horizon = plant.horizon.value;
        let (mut shifts, mut closures) = (Vec::new(), Vec::new());
        let mut room = MOST_INTERVALS;
        for statement in self.statements {
            let span = statement.span;
            let (list, units, intervals) = match &statement.value {
                StatementKind::Timetable(Timetable::Shifts { units, shifts: lines }) => {
                    (&mut shifts, units, self.open_hours(lines, horizon, span))
                }
                StatementKind::Timetable(Timetable::Closed { units, interval }) => {
                    (&mut closures, units, self.interval(interval).map(|interval| vec![interval]))
                }
                _ => continue,
            };
            let on = self.distinct(units, Self::subject);
            let copies = if on.is_empty() { plant.units.len() } else { on.len() };
            let Some(left) = room.checked_sub(copies * intervals.as_ref().map_or(0, Vec::len)) else {
                return self.diagnostics.push(too_many(span));
            };
            room = left;
            list.extend(intervals.map(|intervals| Stated { on, intervals, span }));
        }
        for id in plant.units.ids() {
            plant.units[id].closed = closed(Subject::Unit(id), &shifts, &closures, horizon);
        }
        for id in plant.resources.ids() {
            let resource = &mut plant.resources[id];
            resource.closed = closed(Subject::Resource(id), &shifts, &closures, horizon);
            resource.capacity = resource.capacity.zero_in(&resource.closed).until(horizon);
        }
    }

    /// A name that both a unit and a resource have means the unit.
    fn subject(&mut self, name: &Name) -> Option<Subject> {
        let known =
            self.names.find(name).map(Subject::Unit).or_else(|| self.names.find(name).map(Subject::Resource));
        known.or_else(|| self.unknown(name, &[Kind::Unit, Kind::Resource]))
    }

    /// `from … to …`
    pub fn interval(&mut self, interval: &Range) -> Option<Interval> {
        let (from, to) = self.range(interval, Self::instant)?;
        let span = interval.low.span.to(interval.high.span);
        self.require(from < to, span, || "this interval has no length".to_owned())?;
        Some((from, to))
    }

    /// Every shift from the week before the start until the horizon.
    fn open_hours(&mut self, shifts: &[Shift], horizon: Time, span: Span) -> Option<Vec<Interval>> {
        let in_a_week: Vec<(i64, i64)> =
            shifts.iter().filter_map(|shift| self.shift(shift)).flatten().collect();
        if shifts.is_empty() {
            let help = "add a line such as `Mon..Fri 06:00..22:00`";
            self.error_with_help(Code::Missing, span, "this lists no shift", help);
        }
        let into_week = self.start_for("a weekly shift", span)?.seconds().rem_euclid(WEEK);
        let weeks = horizon.ceil(Time::from_seconds(WEEK));
        self.require(weeks <= MOST_WEEKS, span, || "shifts need a horizon of at most ten years".to_owned())?;
        if in_a_week.len() * weeks as usize > MOST_INTERVALS {
            return self.diagnostics.fail(too_many(span));
        }
        let time = |week: i64, seconds: i64| Time::from_seconds(week * WEEK + seconds - into_week);
        let each_week =
            |&(from, to): &(i64, i64)| (-1..=weeks).map(move |week| (time(week, from), time(week, to)));
        Some(in_a_week.iter().flat_map(each_week).collect())
    }

    /// In seconds since Monday at midnight. A shift that does not end after it starts ends on the next day.
    fn shift(&mut self, shift: &Shift) -> Option<Vec<(i64, i64)>> {
        let (from, to) = match &shift.hours {
            Some((from, to)) => self.time_of_day(from).zip(self.time_of_day(to))?,
            None => (0, DAY),
        };
        let to = if to > from { to } else { to + DAY };
        let mut shifts = Vec::new();
        for (first, last) in &shift.days {
            let (first, last) = self.weekday(first).zip(self.weekday(last))?;
            let days = first..=first + (last - first).rem_euclid(7);
            shifts.extend(days.map(|day| (day % 7 * DAY + from, day % 7 * DAY + to)));
        }
        Some(shifts)
    }

    fn time_of_day(&mut self, clock: &Name) -> Option<i64> {
        let seconds = date::time_of_day(&clock.value);
        self.require(seconds.is_some(), clock.span, || format!("there is no time of day `{}`", clock.value))?;
        seconds
    }

    fn weekday(&mut self, name: &Name) -> Option<i64> {
        let is_it = |day: &&str| [day, &day[..3]].iter().any(|form| form.eq_ignore_ascii_case(&name.value));
        WEEKDAYS.iter().position(is_it).map(|day| day as i64).or_else(|| {
            let problem =
                Diagnostic::error(Code::UnknownName, format!("there is no weekday `{}`", name.value));
            self.diagnostics.fail(problem.at(name.span).help("write Mon, Tue, Wed, Thu, Fri, Sat or Sun"))
        })
    }
}

fn too_many(span: Span) -> Diagnostic {
    let most = number::grouped(MOST_INTERVALS as u64);
    let message = format!("over the horizon, the units have more than {most} shifts and closures in all");
    Diagnostic::error(Code::TooLarge, message).at(span).help("shorten the horizon")
}

/// The same hours within the horizon, in order and apart.
fn joined(mut intervals: Vec<Interval>, horizon: Time) -> Vec<Interval> {
    intervals.sort();
    let mut joined: Vec<Interval> = Vec::new();
    let within = intervals.into_iter().map(|(from, to)| (from.max(Time::ZERO), to.min(horizon)));
    for (from, to) in within.filter(|(from, to)| from < to) {
        match joined.last_mut() {
            Some((_, end)) if from <= *end => *end = to.max(*end),
            _ => joined.push((from, to)),
        }
    }
    joined
}

fn closed(subject: Subject, shifts: &[Stated], closures: &[Stated], horizon: Time) -> Closed {
    let is_own = |stated: &&Stated| stated.on.contains(&subject);
    let is_general = |stated: &&Stated| stated.on.is_empty() && matches!(subject, Subject::Unit(_));
    let has_own = shifts.iter().any(|stated| is_own(&stated));
    let shifts: Vec<&Stated> =
        shifts.iter().filter(|one| if has_own { is_own(one) } else { is_general(one) }).collect();
    let closures = closures.iter().filter(|stated| is_own(stated) || is_general(stated));
    let Some(first) = shifts.iter().copied().chain(closures.clone()).next() else { return Closed::default() };
    let mut closed: Vec<Interval> = closures.flat_map(|stated| stated.intervals.clone()).collect();
    if !shifts.is_empty() {
        let open = joined(shifts.iter().flat_map(|stated| stated.intervals.clone()).collect(), horizon);
        let closes = [Time::ZERO].into_iter().chain(open.iter().map(|(_, end)| *end));
        closed.extend(closes.zip(open.iter().map(|(start, _)| *start).chain([horizon])));
    }
    Closed { intervals: joined(closed, horizon), span: first.span }
}
