//! The stretch of time that a chart shows, and its ticks.

use super::Board;
use crate::base::date::Date;
use crate::base::number::plain;
use crate::plant::Plant;

/// Times are in hours, whatever the unit of the labels.
#[derive(Clone, Copy, Debug)]
pub struct TimeAxis {
    pub start: f64,
    pub end: f64,
    pub unit: TimeUnit,
    /// The date of time 0. With one, the ticks are dates and times of day.
    starts: Option<Date>,
}

#[derive(Clone, Copy, Debug)]
pub struct TimeUnit {
    pub symbol: &'static str,
    hours: f64,
    /// The round distances between ticks, from 1 up to where powers of ten take over.
    steps: &'static [f64],
}

const SIXTIETHS: &[f64] = &[1.0, 2.0, 5.0, 10.0, 15.0, 30.0, 60.0];
const SECONDS: TimeUnit = TimeUnit { symbol: "s", hours: 1.0 / 3600.0, steps: SIXTIETHS };
const MINUTES: TimeUnit = TimeUnit { symbol: "min", hours: 1.0 / 60.0, steps: SIXTIETHS };
const HOURS: TimeUnit = TimeUnit { symbol: "h", hours: 1.0, steps: &[1.0, 2.0, 4.0, 6.0, 12.0, 24.0, 48.0] };
const DAYS: TimeUnit = TimeUnit { symbol: "d", hours: 24.0, steps: &[1.0, 2.0, 7.0, 14.0, 28.0] };
/// Its ticks are whole minutes, hours, days or weeks of the calendar.
const DATES: TimeUnit = TimeUnit {
    symbol: "date",
    hours: 1.0 / 60.0,
    steps: &[1.0, 5.0, 15.0, 30.0, 60.0, 120.0, 240.0, 360.0, 720.0, 1440.0, 2880.0],
};

impl TimeAxis {
    /// The horizon, cut short if its last third is idle, and widened for a schedule that strays outside it.
    pub fn new(plant: &Plant, boards: &[Board]) -> Self {
        let horizon = plant.horizon.value.hours().max(SECONDS.hours);
        let replays = boards.iter().map(|board| board.replay);
        let activities = replays.clone().flat_map(|replay| replay.activities.values().flatten());
        let shipments = plant.orders.iter().chain(&plant.deliveries).map(|shipment| shipment.time.hours());
        let dispatches = replays.clone().flat_map(|replay| &replay.schedule.dispatches).map(|part| part.time);
        let violations = replays.flat_map(|replay| &replay.violations).filter_map(|violation| violation.time);
        let times =
            activities.flat_map(|a| [a.start, a.end]).chain(shipments).chain(dispatches).chain(violations);
        let (first, last) = times.fold((0.0, 0.0), |(first, last), time| (time.min(first), time.max(last)));
        let ends_early = last > 0.0 && last < horizon * 2.0 / 3.0;
        let end = if ends_early { last } else { last.clamp(horizon, 3.0 * horizon) };
        Self::between(plant, first.max(-horizon), end)
    }

    pub fn whole(plant: &Plant) -> Self {
        Self::between(plant, 0.0, plant.horizon.value.hours().max(SECONDS.hours))
    }

    pub fn between(plant: &Plant, start: f64, end: f64) -> Self {
        let unit = match end - start {
            _ if plant.starts.is_some() => DATES,
            length if length <= 3.0 * MINUTES.hours => SECONDS,
            length if length <= 2.0 => MINUTES,
            length if length <= 21.0 * DAYS.hours => HOURS,
            _ => DAYS,
        };
        Self { start, end, unit, starts: plant.starts }
    }

    pub fn length(self) -> f64 {
        self.end - self.start
    }

    /// How far along the axis a time lies, from 0 to 1.
    pub fn fraction(self, time: f64) -> f64 {
        ((time - self.start) / self.length()).clamp(0.0, 1.0)
    }

    /// Round times with their labels, parting the axis into at most `most` intervals.
    pub fn ticks(self, most: usize) -> Vec<(f64, String)> {
        if let Some(starts) = self.starts {
            // A date is longer than a number.
            return self.dates(starts, most * 3 / 5);
        }
        let least = self.length() / self.unit.hours / most.max(1) as f64;
        let round = self.unit.steps.iter().copied().find(|step| *step >= least);
        self.every(round.unwrap_or_else(|| round_up(least)))
    }

    /// As `ticks`, but down to fractions of the unit.
    pub fn fine_ticks(self, most: usize) -> Vec<(f64, String)> {
        let least = self.length() / self.unit.hours / most.max(1) as f64;
        if self.starts.is_none() && least <= 0.5 { self.every(round_up(least)) } else { self.ticks(most) }
    }

    fn every(self, step: f64) -> Vec<(f64, String)> {
        let hours = step * self.unit.hours;
        let (first, last) = ((self.start / hours).ceil() as i64, (self.end / hours + 1e-9).floor() as i64);
        (first..=last).map(|n| (n as f64 * hours, plain(n as f64 * step))).collect()
    }

    /// Counted from a Monday at midnight. A tick at midnight names the day.
    fn dates(self, starts: Date, most: usize) -> Vec<(f64, String)> {
        const WEEK: f64 = 168.0;
        let least = self.length() / most.max(1) as f64;
        let round = DATES.steps.iter().map(|minutes| minutes * DATES.hours).find(|step| *step >= least);
        let (step, offset) = (round.unwrap_or((least / WEEK).ceil() * WEEK), starts.hours_into_week());
        let [first, last] = [self.start, self.end].map(|time| (time + offset) / step);
        let times =
            ((first - 1e-9).ceil() as i64..=(last + 1e-9).floor() as i64).map(|n| n as f64 * step - offset);
        let label = |date: Date| match date.time().as_str() {
            "00:00" => format!("{} {}", date.weekday(), date.day()),
            time => time.to_owned(),
        };
        times.filter_map(|time| Some((time, label(starts.plus_hours(time)?)))).collect()
    }

    /// Says so when the axis stops before the horizon.
    pub fn remark(self, plant: &Plant) -> Option<String> {
        let horizon = plant.horizon.value;
        (self.end < horizon.hours()).then(|| format!("nothing more runs until the horizon at {horizon}"))
    }
}

/// The next 1, 2 or 5 times a power of ten.
pub fn round_up(value: f64) -> f64 {
    let power = 10_f64.powi(value.log10().floor() as i32);
    [1.0, 2.0, 5.0].map(|digit| digit * power).into_iter().find(|step| *step >= value).unwrap_or(10.0 * power)
}
