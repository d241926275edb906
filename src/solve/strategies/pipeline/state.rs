//! The state of a pipeline, and a run from it: until a plug ends, a tank fills, an order is met or its time comes.

use std::hash::{Hash, Hasher};

use crate::base::Table;
use crate::plant::{FluidId, MaterialId, Measure, Pipeline, Plant, Quantity};

/// A run moves at most the line's volume over this, unless the least batch is more.
const FINEST: f64 = 24.0;
/// Of that quantum.
const NOISE: f64 = 1e-7;
/// At most so many depots take or inject at once, besides the last one that gets anything.
const MOST_SPLITS: usize = 2;

pub type Plug = (FluidId, f64);

pub struct Problem<'p> {
    pub plant: &'p Plant,
    pub line: &'p Pipeline,
    pub events: Vec<(f64, Table<MaterialId, f64>)>,
    pub quantum: f64,
    pub noise: f64,
    /// It makes the objective one to minimise.
    pub sign: f64,
    /// Of the makespan and of the cost, in that objective and in each rule with its limit.
    pub weights: [f64; 2],
    pub rules: Vec<([f64; 2], f64)>,
}

#[derive(Clone)]
pub struct State {
    /// Of each segment, from the inlet.
    pub plugs: Vec<Vec<Plug>>,
    pub stock: Table<MaterialId, f64>,
    pub time: f64,
    /// Without that of running.
    pub cost: f64,
    pub next_event: usize,
}

/// What one segment does in a run.
#[derive(Clone, Copy, PartialEq)]
pub struct Flow {
    pub rate: f64,
    /// If its terminal injects, which then takes all that arrives.
    pub injected: Option<FluidId>,
}

const IDLE: Flow = Flow { rate: 0.0, injected: None };

impl<'p> Problem<'p> {
    pub fn new(plant: &'p Plant, line: &'p Pipeline) -> Self {
        let quantum =
            line.min_batch.max(line.segments.iter().map(|segment| segment.volume).sum::<f64>() / FINEST);
        let (sign, measures) = (plant.objective.sense.sign(), [Measure::Makespan, Measure::Cost]);
        let rules = plant.inequalities().map(|(rule, _)| {
            let factor = |measure| {
                rule.terms
                    .iter()
                    .filter(|(quantity, _)| *quantity == Quantity::Measure(measure))
                    .map(|(_, factor)| factor)
                    .sum()
            };
            (measures.map(factor), rule.limit)
        });
        let events = plant.stock_changes().into_iter().map(|(time, change)| (time.hours(), change)).collect();
        let weights = measures.map(|measure| sign * plant.objective.weight(measure));
        Problem {
            plant,
            line,
            events,
            quantum,
            noise: NOISE * quantum,
            sign,
            weights,
            rules: rules.collect(),
        }
    }

    pub fn first_state(&self) -> State {
        let plugs = self.line.segments.iter().map(|segment| segment.contents.clone()).collect();
        let mut state = State {
            plugs,
            stock: self.plant.materials.map(|_, tank| tank.initial),
            time: 0.0,
            cost: 0.0,
            next_event: 0,
        };
        self.pass_events(&mut state);
        state
    }

    fn pass_events(&self, state: &mut State) {
        while let Some((_, change)) =
            self.events.get(state.next_event).filter(|(time, _)| *time <= state.time + 1e-9)
        {
            change.iter().for_each(|(tank, amount)| state.stock[tank] += amount);
            state.next_event += 1;
        }
    }

    /// The least and the most that a tank would hold, if it got nothing more, up to an event.
    pub fn extremes(&self, state: &State, tank: MaterialId, events: usize) -> (f64, f64) {
        let levels =
            self.events[state.next_event..events].iter().scan(state.stock[tank], |level, (_, change)| {
                *level += change[tank];
                Some(*level)
            });
        levels.fold((state.stock[tank], state.stock[tank]), |(least, most), level| {
            (least.min(level), most.max(level))
        })
    }

    fn keeps_limits(&self, state: &State, events: usize) -> bool {
        self.plant.materials.iter().filter(|(_, tank)| !tank.bought).all(|(id, tank)| {
            let (least, most) = self.extremes(state, id, events);
            least >= tank.minimum - self.noise && most <= tank.storage.capacity() + self.noise
        })
    }

    pub fn is_finished(&self, state: &State) -> bool {
        self.keeps_limits(state, self.events.len())
    }

    /// Whether a product may enter a segment now.
    fn admits(&self, state: &State, segment: usize, fluid: FluidId) -> bool {
        let (rear, volume) = state.plugs[segment][0];
        rear == fluid
            || (self.line.interface(rear, fluid).is_some() && volume >= self.line.min_batch - self.noise)
    }

    /// Every way for the line to flow next.
    pub fn patterns(&self, state: &State) -> Vec<Vec<Flow>> {
        let mut all = Vec::new();
        self.extend(state, &mut Vec::new(), 0, &mut all);
        let waits = self
            .events
            .get(state.next_event)
            .is_some_and(|(time, _)| *time < self.plant.horizon.value.hours());
        all.retain(|flows| waits || flows.iter().any(|flow| flow.rate > 0.0));
        all
    }

    /// Chooses for the next terminal. `splits` counts those so far that neither let all pass nor end the flow.
    fn extend(&self, state: &State, flows: &mut Vec<Flow>, splits: usize, all: &mut Vec<Vec<Flow>>) {
        let (position, line) = (flows.len(), self.line);
        let arriving =
            flows.last().filter(|flow| flow.rate > 0.0).map(|flow| (state.front(position - 1), flow.rate));
        let can_take = arriving.is_none_or(|(fluid, _)| {
            line.receiving(self.plant, position, fluid).is_some_and(|tank| {
                state.stock[tank] < self.plant.materials[tank].storage.capacity() - self.noise
            })
        });
        let Some(segment) = line.segments.get(position) else {
            return all.extend(can_take.then(|| flows.clone()));
        };
        // Each segment that this one may feed alone gives it a rate to try.
        let mut rates =
            Vec::from_iter(line.segments[position..].iter().scan(segment.rate.max, |most, next| {
                *most = most.min(next.rate.max);
                Some(*most)
            }));
        rates.extend(arriving.filter(|_| segment.rate.min > 0.0).map(|_| segment.rate.min));
        rates.retain(|rate| *rate >= segment.rate.min);
        rates.dedup();
        let mut choices = Vec::from_iter(can_take.then_some((IDLE, splits)));
        if let Some((_, upstream)) = arriving.filter(|(fluid, _)| self.admits(state, position, *fluid)) {
            choices.extend(
                (segment.rate.min..=segment.rate.max)
                    .contains(&upstream)
                    .then_some((Flow { rate: upstream, injected: None }, splits)),
            );
            choices.extend(
                rates
                    .iter()
                    .filter(|rate| can_take && **rate < upstream)
                    .map(|rate| (Flow { rate: *rate, injected: None }, splits + 1)),
            );
        }
        let has_some = |fluid: &FluidId| {
            line.terminals[position].tanks[*fluid].is_some_and(|id| {
                self.plant.materials[id].bought
                    || state.stock[id] > self.plant.materials[id].minimum + self.noise
            })
        };
        for &fluid in line.terminals[position]
            .injects
            .iter()
            .filter(|fluid| can_take && has_some(fluid) && self.admits(state, position, **fluid))
        {
            choices.extend(rates.iter().map(|rate| {
                (Flow { rate: *rate, injected: Some(fluid) }, splits + usize::from(arriving.is_some()))
            }));
        }
        for (flow, splits) in choices.into_iter().filter(|(_, splits)| *splits <= MOST_SPLITS) {
            flows.push(flow);
            self.extend(state, flows, splits, all);
            flows.pop();
        }
    }

    /// What each terminal takes from the line, per hour.
    pub fn taken<'a>(flows: &'a [Flow]) -> impl Iterator<Item = (usize, f64)> + 'a {
        let passing = |position: usize| {
            flows.get(position).filter(|next| next.injected.is_none()).map_or(0.0, |next| next.rate)
        };
        flows
            .iter()
            .enumerate()
            .map(move |(position, flow)| (position + 1, flow.rate - passing(position + 1)))
            .filter(|(_, rate)| *rate > 0.0)
    }

    /// `wanted` is what must yet be injected of each product. `None` if the run breaks a limit, or has no length.
    pub fn run(&self, state: &State, flows: &[Flow], wanted: &Table<FluidId, f64>) -> Option<State> {
        let (plant, line) = (self.plant, self.line);
        let next = self.events.get(state.next_event).map_or(plant.horizon.value.hours(), |(time, _)| *time);
        let (mut length, mut cost_per_hour, mut after, mut fills) =
            (next - state.time, 0.0, state.clone(), Vec::new());
        let mut end_at = |volume: f64, rate: f64| {
            length = if volume > self.noise { length.min(volume / rate) } else { length }
        };
        for (position, flow) in flows.iter().enumerate().filter(|(_, flow)| flow.rate > 0.0) {
            let (entering, plugs) =
                (flow.injected.unwrap_or_else(|| state.front(position - 1)), &mut after.plugs[position]);
            if entering != plugs[0].0 {
                after.cost += flow.injected.and(line.interface(plugs[0].0, entering)).unwrap_or(0.0);
                plugs.insert(0, (entering, 0.0));
            }
            end_at(line.min_batch - plugs[0].1, flow.rate);
            end_at(if plugs.len() > 1 { plugs[plugs.len() - 1].1 } else { 0.0 }, flow.rate);
            cost_per_hour += flow.rate * line.segments[position].pumping_cost;
            if let Some(id) = flow.injected.and_then(|fluid| line.terminals[position].tanks[fluid]) {
                end_at(self.quantum, flow.rate);
                end_at(if position == 0 { wanted[entering] } else { 0.0 }, flow.rate);
                match &plant.materials[id] {
                    tank if tank.bought => cost_per_hour += flow.rate * tank.price,
                    tank => {
                        end_at(state.stock[id] - tank.minimum, flow.rate);
                        fills.push((id, -flow.rate));
                    }
                }
            }
        }
        for (terminal, rate) in Self::taken(flows) {
            let id = line.receiving(plant, terminal, state.front(terminal - 1))?;
            end_at(plant.materials[id].storage.capacity() - state.stock[id], rate);
            end_at(plant.materials[id].minimum - self.extremes(state, id, self.events.len()).0, rate);
            cost_per_hour += rate * line.terminals[terminal].delivery_cost;
            fills.push((id, rate));
        }
        for (plugs, flow) in
            after.plugs.iter_mut().zip(flows).filter(|(plugs, flow)| flow.rate > 0.0 && plugs.len() > 1)
        {
            let front = plugs.len() - 1;
            (plugs[0].1, plugs[front].1) =
                (plugs[0].1 + flow.rate * length, plugs[front].1 - flow.rate * length);
            plugs.pop_if(|(_, volume)| *volume <= self.noise);
        }
        fills.into_iter().for_each(|(id, rate)| after.stock[id] += rate * length);
        (after.time, after.cost) = (after.time + length, after.cost + cost_per_hour * length);
        self.pass_events(&mut after);
        (length > SHORTEST_RUN && self.keeps_limits(&after, after.next_event)).then_some(after)
    }

    /// States that share it differ only in their time and cost.
    pub fn key(&self, state: &State) -> u64 {
        let (mut hasher, rounded) =
            (rustc_hash::FxHasher::default(), |amount: f64| (64.0 * amount / self.quantum).round() as i64);
        state.plugs.iter().flatten().for_each(|(fluid, volume)| (fluid, rounded(*volume)).hash(&mut hasher));
        state.stock.values().for_each(|level| rounded(*level).hash(&mut hasher));
        state.next_event.hash(&mut hasher);
        hasher.finish()
    }
}

/// In hours. The verifier takes times that are much closer for one instant.
const SHORTEST_RUN: f64 = 1e-3;

impl State {
    /// The product at the outlet of a segment.
    pub fn front(&self, segment: usize) -> FluidId {
        self.plugs[segment][self.plugs[segment].len() - 1].0
    }
}
