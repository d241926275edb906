//! The plugs in each segment, as the pumps move them.

use std::collections::VecDeque;

use super::{Costs, Plug, Run};
use crate::base::number::{hours, plain};
use crate::plant::{FluidId, Pipeline, Plant};
use crate::schedule::{Movement, Way};
use crate::verify::Findings;
use crate::verify::tolerance::{exceeds, instant, slack};

/// A schedule that cuts one stretch of time into more runs than this is wrong in other ways too.
const MOST_CUTS: usize = 10_000;

pub struct Line<'a> {
    plant: &'a Plant,
    line: &'a Pipeline,
    found: &'a mut Findings,
    /// From the inlet.
    segments: Vec<VecDeque<Plug>>,
    pub runs: Vec<Run>,
    pub costs: Costs,
}

/// Amounts per hour at one terminal.
#[derive(Clone, Copy, Default)]
struct Rates {
    taken: f64,
    /// What goes past it.
    passing: f64,
    injected: Option<Plug>,
}

impl Rates {
    fn onward(self) -> f64 {
        self.passing + self.injected.map_or(0.0, |(_, rate)| rate)
    }
}

impl<'a> Line<'a> {
    pub fn new(plant: &'a Plant, line: &'a Pipeline, found: &'a mut Findings) -> Self {
        let segments =
            line.segments.iter().map(|segment| segment.contents.iter().copied().collect()).collect();
        Line { plant, line, found, segments, runs: Vec::new(), costs: Costs::default() }
    }

    fn fault(&mut self, kind: &'static str, time: f64, terminal: usize, what: String) {
        self.found.add(
            kind,
            time,
            format!("at {}, {} {what}", hours(time), self.line.terminals[terminal].name),
        );
    }

    /// A stretch of time in which these movements go on, and no other.
    pub fn pump(&mut self, start: f64, end: f64, movements: &[&Movement]) {
        let (rates, mut time) = (self.rates(start, end - start, movements), start);
        for _ in 0..MOST_CUTS {
            let length = self.run(time, end - time, &rates, movements);
            time += length;
            if time >= end || length == 0.0 {
                return self.runs.last_mut().into_iter().for_each(|run| run.end = end);
            }
        }
        self.fault("rate", time, 0, "moves more plugs than can be followed".to_owned());
    }

    fn rates(&mut self, start: f64, length: f64, movements: &[&Movement]) -> Vec<Rates> {
        let (line, mut all, noise) = (self.line, Vec::<Rates>::new(), instant(self.plant));
        for terminal in 0..line.terminals.len() {
            let (arriving, mut own) = (all.last().map_or(0.0, |before| before.onward()), Rates::default());
            for movement in movements.iter().filter(|one| one.terminal == terminal) {
                match (movement.way, &mut own.injected) {
                    (Way::Delivery(_), _) => own.taken += movement.rate(),
                    (Way::Injection(fluid), None) => own.injected = Some((fluid, movement.rate())),
                    (Way::Injection(fluid), Some((other, rate))) if fluid == *other => {
                        *rate += movement.rate()
                    }
                    _ => self.fault("injection", start, terminal, "injects two products at once".to_owned()),
                }
            }
            let (is_last, differs) = (terminal == line.segments.len(), |a: f64, b: f64| {
                exceeds(a * length, b * length + a * noise, a * length)
            });
            if differs(own.taken, arriving) || (is_last && own.taken > 0.0 && differs(arriving, own.taken)) {
                self.fault(
                    "delivery",
                    start,
                    terminal,
                    format!("takes {} per h, and {} per h arrive", plain(own.taken), plain(arriving)),
                );
            }
            if is_last || !differs(arriving, own.taken) {
                own.taken = arriving;
            }
            own.passing = arriving - own.taken;
            if let Some(segment) = line.segments.get(terminal).filter(|_| own.onward() > 0.0)
                && (differs(own.onward(), segment.rate.max) || differs(segment.rate.min, own.onward()))
            {
                let [rate, least, most] = [own.onward(), segment.rate.min, segment.rate.max].map(plain);
                self.fault(
                    "rate",
                    start,
                    terminal,
                    format!("sends on {rate} per h; it must be nothing, or from {least} to {most}"),
                );
            }
            all.push(own);
        }
        all
    }

    /// Pumps until a plug ends at some outlet, or for all of `most`. Returns the hours.
    fn run(&mut self, start: f64, most: f64, rates: &[Rates], movements: &[&Movement]) -> f64 {
        let (line, mut length) = (self.line, most);
        let leaving = Vec::from_iter(self.segments.iter().filter_map(|plugs| Some(plugs.back()?.0)));
        for (position, segment) in
            line.segments.iter().enumerate().filter(|(position, _)| rates[*position].onward() > 0.0)
        {
            self.admit(
                start,
                position,
                rates[position],
                position.checked_sub(1).map(|before| leaving[before]),
            );
            let (plugs, rate) = (&self.segments[position], rates[position].onward());
            // What is left of a plug within the noise of the amounts leaves with it.
            if let Some((_, front)) = plugs
                .back()
                .filter(|(_, front)| plugs.len() > 1 && front + slack(segment.volume) < rate * most)
            {
                length = length.min(front / rate);
            }
        }
        let volumes = Vec::from_iter(rates[..self.segments.len()].iter().map(|own| own.onward() * length));
        for ((plugs, volume), segment) in self.segments.iter_mut().zip(&volumes).zip(&line.segments) {
            plugs.front_mut().into_iter().for_each(|(_, rear)| *rear += volume);
            plugs.back_mut().into_iter().for_each(|(_, front)| *front -= volume);
            while plugs.len() > 1
                && let Some((_, rest)) = plugs.pop_back_if(|(_, front)| *front <= slack(segment.volume))
            {
                plugs.back_mut().into_iter().for_each(|(_, front)| *front += rest);
            }
            self.costs.pumping += segment.pumping_cost * volume;
        }
        let injected =
            Vec::from_iter(rates.iter().map(|own| own.injected.map(|(fluid, rate)| (fluid, rate * length))));
        let delivered =
            Vec::from_iter(rates.iter().enumerate().map(|(terminal, own)| {
                (own.taken > 0.0).then(|| (leaving[terminal - 1], own.taken * length))
            }));
        for (position, terminal) in line.terminals.iter().enumerate() {
            let bought = injected[position]
                .and_then(|(fluid, amount)| Some((&self.plant.materials[terminal.tanks[fluid]?], amount)))
                .filter(|(tank, _)| tank.bought);
            self.costs.materials += bought.map_or(0.0, |(tank, amount)| tank.price * amount);
            let Some((fluid, amount)) = delivered[position] else { continue };
            self.costs.deliveries += terminal.delivery_cost * amount;
            let is_misnamed = |one: &&Movement| {
                one.terminal == position && matches!(one.way, Way::Delivery(Some(named)) if named != fluid)
            };
            if line.receiving(self.plant, position, fluid).is_none() {
                self.fault(
                    "delivery",
                    start,
                    position,
                    format!("takes {} {}, and has no tank for it", plain(amount), line.fluids[fluid]),
                );
            } else if movements.iter().any(is_misnamed) {
                self.fault(
                    "delivery",
                    start,
                    position,
                    format!("gets {}, and not the product that is stated", line.fluids[fluid]),
                );
            }
        }
        let contents = self.segments.iter().map(|plugs| plugs.iter().copied().collect()).collect();
        self.runs.push(Run { start, end: start + length, injected, delivered, volumes, contents });
        if length == most { 0.0 } else { length }
    }

    /// Begins a new plug at the inlet of a segment, if another product enters than before.
    fn admit(&mut self, time: f64, segment: usize, rates: Rates, arriving: Option<FluidId>) {
        let (line, passing) = (self.line, arriving.filter(|_| rates.passing > 0.0));
        let (Some(entering), Some(&(rear, volume))) =
            (rates.injected.map(|(fluid, _)| fluid).or(passing), self.segments[segment].front())
        else {
            return;
        };
        let [new, old] = [entering, rear].map(|fluid| &line.fluids[fluid]);
        if let Some(other) = passing.filter(|other| *other != entering) {
            self.fault(
                "injection",
                time,
                segment,
                format!("injects {new} into {} that passes", line.fluids[other]),
            );
        }
        if entering == rear {
            return;
        }
        match line.interface(rear, entering) {
            Some(cost) => self.costs.interfaces += rates.injected.map_or(0.0, |_| cost),
            None => self.fault(
                "forbidden-sequence",
                time,
                segment,
                format!("sends {new} behind {old}, which is forbidden"),
            ),
        }
        if exceeds(line.min_batch, volume, line.segments[segment].volume) {
            self.fault(
                "batch-size",
                time,
                segment,
                format!(
                    "sends {new} behind only {} {old}; the least batch is {}",
                    plain(volume),
                    plain(line.min_batch)
                ),
            );
        }
        self.segments[segment].push_front((entering, 0.0));
    }
}
