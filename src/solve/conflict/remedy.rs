//! The least change to one statement that gives the whole plant a schedule, found by bisection.

use super::Trials;
use super::restriction::{self, Restriction as R};
use crate::base::number::{denoise, plain};
use crate::base::{Span, Spanned, Time, text};
use crate::language::lint::amount;
use crate::plant::{Plant, Profile, Timing};

const MOST_REMEDIES: usize = 6;

/// One way to ease a statement, by a whole number of notches.
struct Dial<'p> {
    notches: i64,
    turn: Box<Turn<'p>>,
}

/// Turns a dial in a copy of the plant, and says what that changed.
type Turn<'p> = dyn Fn(&mut Plant, i64) -> String + 'p;

type TimeLimit = dyn Fn(&mut Plant) -> &mut Option<Spanned<Time>>;

/// Each was tried on the whole plant, and gave a verified schedule.
pub fn find(plant: &Plant, conflict: &[R], trials: &Trials) -> Vec<String> {
    let step = step(plant);
    let mut dials: Vec<Vec<Dial>> = conflict.iter().map(|one| dials(plant, *one, step, trials)).collect();
    // After the first statement, so that a long conflict does not use up its time.
    dials.insert(dials.len().min(1), Vec::from_iter(longer_horizon(plant, step)));
    dials.iter().flatten().filter_map(|dial| dial.least(plant, trials)).take(MOST_REMEDIES).collect()
}

impl<'p> Dial<'p> {
    fn new(notches: i64, turn: impl Fn(&mut Plant, i64) -> String + 'p) -> Self {
        Dial { notches, turn: Box::new(turn) }
    }

    /// By up to `most`, to four digits of `scale`.
    fn of_amount(scale: f64, most: f64, turn: impl Fn(&mut Plant, f64) -> String + 'p) -> Self {
        let notch = 10_f64.powf(scale.log10().floor() - 3.0);
        let turn =
            move |plant: &mut Plant, notches: i64| turn(plant, denoise(notches as f64 * notch).min(most));
        Dial::new((most / notch).ceil() as i64, turn)
    }

    fn of_time(step: Time, most: Time, turn: impl Fn(&mut Plant, Time) -> String + 'p) -> Self {
        Dial::new(most.floor(step), move |plant, notches| turn(plant, step.times(notches)))
    }

    fn least(&self, plant: &Plant, trials: &Trials) -> Option<String> {
        let mut proven = true;
        let mut attempt = |notches: i64| {
            let mut eased = (!trials.are_over()).then(|| plant.clone());
            let words = eased.as_mut().map(|eased| (self.turn)(eased, notches));
            let answer = eased.and_then(|eased| trials.has_schedule(eased));
            proven &= answer.is_some();
            words.filter(|_| answer == Some(true))
        };
        // A small turn first: a large one can make a large model, or a new conflict.
        let mut probes = [self.notches / 8, self.notches].into_iter().filter(|notches| *notches > 0);
        let (mut enough, mut words) = probes.find_map(|notches| Some((notches, attempt(notches)?)))?;
        let mut too_few = if enough == self.notches { self.notches / 8 } else { 0 };
        while enough - too_few > 1 {
            let middle = too_few.midpoint(enough);
            match attempt(middle) {
                Some(better) => (enough, words) = (middle, better),
                None => too_few = middle,
            }
        }
        Some(if proven { words } else { format!("{words} (less may do)") })
    }
}

/// Times move by this, so that they stay on the plant's grid.
fn step(plant: &Plant) -> Time {
    let minutes = |count: i64| Time::from_seconds(60 * count);
    let varies = plant.recipes().any(|(_, recipe)| recipe.duration.varies());
    let start = if varies { minutes(15) } else { Time::ZERO };
    let common = || plant.times().into_iter().try_fold(start, |step, (time, _)| step.gcd(time));
    plant.step.map(|step| step.value).or_else(common).unwrap_or(minutes(1))
}

fn dials<'p>(plant: &'p Plant, restriction: R, step: Time, trials: &'p Trials) -> Vec<Dial<'p>> {
    let (horizon, what) = (plant.horizon.value, move || restriction.describe(plant).1);
    let largest_batch = plant
        .recipes()
        .map(|(_, recipe)| recipe.size.max)
        .filter(|size| size.is_finite())
        .fold(1.0, f64::max);
    let short = move |material, by: f64| format!("{} falls short by {}", what(), amount(plant, material, by));
    let lifted = Dial::new(1, move |eased, _| {
        *eased = restriction::without(plant, &[restriction], trials.framework);
        format!("do without {}", what())
    });
    let window =
        |product| plant.tasks_of(&product).first().map(|task| plant.window(*task)).unwrap_or_default();
    let limit = |stated: Option<Spanned<Time>>, is_upper: bool, place: Box<TimeLimit>| {
        let Some(Spanned { value, span }) = stated else { return Vec::new() };
        vec![Dial::of_time(step, if is_upper { horizon } else { value }, move |eased, by| {
            let (verb, value) = if is_upper { ("raise", value + by) } else { ("lower", value - by) };
            *place(eased) = (!value.is_zero()).then_some(Spanned { value, span });
            format!("{verb} {} to {value}", what())
        })]
    };
    match restriction {
        R::Order(index) => {
            let order = &plant.orders[index];
            let less = Dial::of_amount(order.amount, order.amount, move |eased, by| {
                eased.orders[index].amount -= by;
                short(order.material, by)
            });
            let later = Dial::of_time(step, horizon - order.time, move |eased, by| {
                eased.orders[index].time = order.time + by;
                eased.orders.sort_by_key(|order| (order.material, order.time));
                format!("{} needs {by} more", what())
            });
            vec![less, later]
        }
        R::SoftOrder(index) => {
            let order = &plant.soft_orders[index];
            vec![Dial::of_amount(order.amount, order.amount, move |eased, by| {
                eased.soft_orders[index].amount -= by;
                short(order.material, by)
            })]
        }
        R::Deadline(product) => {
            let deadline = window(product).1.unwrap_or(horizon);
            vec![Dial::of_time(step, horizon - deadline, move |eased, by| {
                *restriction::window(eased, product).1 = Some(deadline + by);
                format!("move {} {by} later, to {}", what(), deadline + by)
            })]
        }
        R::Release(product) => {
            let release = window(product).0;
            vec![Dial::of_time(step, release, move |eased, by| {
                *restriction::window(eased, product).0 = release - by;
                format!("move {} {by} earlier, to {}", what(), release - by)
            })]
        }
        R::MinWait(id, at) => limit(
            plant.jobs[id].passages[at].min_wait,
            false,
            Box::new(move |eased| &mut eased.jobs[id].passages[at].min_wait),
        ),
        R::MaxWait(id, at) => limit(
            plant.jobs[id].passages[at].max_wait,
            true,
            Box::new(move |eased| &mut eased.jobs[id].passages[at].max_wait),
        ),
        R::Maturing(id) => {
            limit(plant.materials[id].matures, false, Box::new(move |eased| &mut eased.materials[id].matures))
        }
        R::ShelfLife(id) => limit(
            plant.materials[id].shelf_life,
            true,
            Box::new(move |eased| &mut eased.materials[id].shelf_life),
        ),
        R::Job(id) => {
            let (least, name) = (plant.jobs[id].lots.least, &plant.jobs[id].name);
            vec![Dial::new(least.into(), move |eased, by| {
                restriction::set_lots(eased, id, least - by as u32);
                match least - by as u32 {
                    0 => format!("leave out {name}"),
                    left => format!("make only {} of {name}", text::counted(left as usize, "lot")),
                }
            })]
        }
        R::Count(id) => {
            let (count, name) = (plant.tasks[id].count, &plant.tasks[id].name);
            let fewer = Dial::new(count.min.into(), move |eased, by| {
                eased.tasks[id].count.min -= by as u32;
                format!("let {name} run only {}", text::counted(eased.tasks[id].count.min as usize, "batch"))
            });
            let more = Dial::new(64, move |eased, by| {
                let most = count.max.unwrap_or(0).saturating_add(by as u32);
                eased.tasks[id].count.max = Some(most);
                format!("let {name} run {}", text::counted(most as usize, "batch"))
            });
            vec![fewer, more]
        }
        R::Minimum(id) => {
            let minimum = plant.materials[id].minimum;
            vec![Dial::of_amount(minimum, minimum, move |eased, by| {
                eased.materials[id].minimum -= by;
                format!("lower {} to {}", what(), amount(plant, id, minimum - by))
            })]
        }
        R::Storage(id) => {
            let storage = plant.materials[id].storage;
            let scale = storage.capacity().max(largest_batch);
            vec![Dial::of_amount(scale, 16.0 * scale, move |eased, by| {
                eased.materials[id].storage = restriction::roomier(storage, by);
                format!("raise {} to {}", what(), amount(plant, id, storage.capacity() + by))
            })]
        }
        R::Tank(id) => {
            let capacity = plant.tanks[id].capacity;
            vec![Dial::of_amount(capacity, 16.0 * capacity.max(largest_batch), move |eased, by| {
                restriction::enlarge(eased, id, by);
                format!("raise {} to {}", what(), plain(capacity + by))
            })]
        }
        R::Capacity(id) => {
            let pieces = plant.resources[id].capacity.pieces();
            let scale =
                pieces.iter().map(|(_, most)| *most).filter(|most| most.is_finite()).fold(1.0, f64::max);
            vec![Dial::of_amount(scale, 8.0 * scale, move |eased, by| {
                let mut raised = Profile::constant(0.0);
                pieces.iter().for_each(|&(from, most)| raised.set(from, horizon, most + by));
                eased.resources[id].capacity = raised.zero_in(&plant.resources[id].closed).until(horizon);
                format!("raise {} by {}", what(), plain(by))
            })]
        }
        R::Maintenance(id) => {
            let name = &plant.maintenance[id].name;
            match plant.maintenance[id].timing {
                Timing::Every(period) => vec![Dial::of_time(step, horizon - period, move |eased, by| {
                    eased.maintenance[id].timing = Timing::Every(period + by);
                    format!("let {name} come every {}", period + by)
                })],
                Timing::Once { earliest, latest } => {
                    let widen = move |eased: &mut Plant, earliest, latest| {
                        eased.maintenance[id].timing = Timing::Once { earliest, latest };
                        format!("let {name} start within {earliest}..{latest}")
                    };
                    vec![
                        Dial::of_time(step, horizon - latest, move |eased, by| {
                            widen(eased, earliest, latest + by)
                        }),
                        Dial::of_time(step, earliest, move |eased, by| widen(eased, earliest - by, latest)),
                    ]
                }
            }
        }
        R::NoSwaps
        | R::Together(_)
        | R::Consecutive(_)
        | R::Changeovers(_)
        | R::Closed(_)
        | R::OffDuty(_)
        | R::Waiting(_)
        | R::Campaign(_)
        | R::Travel
        | R::Hold(_)
        | R::SameUnit(..)
        | R::After(..)
        | R::Rule(_)
        | R::Pin(_) => {
            vec![lifted]
        }
    }
}

/// Not for a plant with a calendar or changing capacities, which are known only up to its horizon.
fn longer_horizon(plant: &Plant, step: Time) -> Option<Dial<'_>> {
    let horizon = plant.horizon.value;
    let steady = plant.units.values().all(|unit| unit.closed.span == Span::default())
        && plant.resources.values().all(|resource| resource.capacity.pieces().len() == 1);
    steady.then(|| {
        Dial::of_time(step, horizon.times(2), move |eased, by| {
            eased.horizon.value = horizon + by;
            let mut moved = "";
            for order in eased.orders.iter_mut().filter(|order| order.time == horizon) {
                (order.time, moved) = (horizon + by, ", and with it the orders due then");
            }
            for id in plant.maintenance.ids() {
                if let Timing::Once { latest, .. } = &mut eased.maintenance[id].timing
                    && *latest == horizon
                {
                    *latest = horizon + by;
                }
            }
            format!("lengthen the horizon by {by}, to {}{moved}", horizon + by)
        })
    })
}
