//! Modes and reserve against a model that has no duals and no transitions: it chooses among whole sequences of modes, and
//! states every row for every pattern of calls.

use fastrand::Rng;

use super::{assert_agree, assert_mostly_feasible, seeds, solve_all, solve_model};
use crate::base::Span;
use crate::language::check;
use crate::milp::model::{Domain, Linear, Model, Relation};

const PERIODS: usize = 4;
const FREE: Domain = Domain::between(f64::NEG_INFINITY, f64::INFINITY);

/// One unit that is off, or on and making one product.
struct Case {
    rate: [f64; 2],
    /// When on, and for each amount.
    power: [f64; 2],
    /// Of the transition to off, and of that to on.
    stays: [usize; 2],
    start_cost: f64,
    storage: f64,
    demand: [f64; PERIODS],
    prices: [f64; PERIODS],
    rewards: [f64; PERIODS],
    offer: [f64; 2],
    budgets: [u32; PERIODS],
    memory: usize,
    /// The capacity of a turbine that gives the reserve. It takes 2 of the product for each MWh.
    turbine: Option<f64>,
}

fn case(seed: u64) -> Case {
    let rng = &mut Rng::with_seed(seed);
    let (first, rises) = (rng.u32(0..2), rng.usize(1..PERIODS));
    let mut draw = |low: u32, high: u32| f64::from(rng.u32(low..=high));
    Case {
        rate: [draw(0, 3), draw(4, 8)],
        power: [draw(0, 2), draw(1, 2) / 2.0],
        stays: [draw(1, 2) as usize, draw(1, 3) as usize],
        start_cost: draw(0, 20),
        storage: draw(6, 20),
        demand: [(); PERIODS].map(|()| draw(0, 5)),
        prices: [(); PERIODS].map(|()| draw(5, 40)),
        rewards: [(); PERIODS].map(|()| 15.0 * draw(0, 3)),
        offer: [draw(0, 2), draw(2, 4)],
        budgets: std::array::from_fn(|t| first + u32::from(t >= rises)),
        memory: draw(0, 2) as usize,
        turbine: (seed % 4 == 3).then(|| draw(2, 5)),
    }
}

impl Case {
    fn text(&self) -> String {
        let Case {
            rate: [least, most],
            power: [fixed, each],
            stays: [off, on],
            start_cost,
            storage,
            offer: [low, high],
            ..
        } = self;
        let by_period = |line: &dyn Fn(usize) -> String| String::from_iter((0..PERIODS).map(line));
        let prices =
            |of: [f64; PERIODS]| by_period(&|t| format!("price {} from {t} h to {} h; ", of[t], t + 1));
        let calls = by_period(&|t| format!("calls {} until {} h; ", self.budgets[t], t + 1));
        let source = match self.turbine {
            Some(most) => {
                format!("turbine T {{ supplies Power; capacity {most}; consumes 2 A }}\nreserve from T {{")
            }
            None => format!("reserve of Power {{ memory {} h;", self.memory),
        };
        format!(
            "horizon {PERIODS} h; periods of 1 h; minimize cost; unit U {{ last_ran On }}; resource Power {{ {} }}
            material A {{ initial 4; storage {storage}; purchase_price 70 }}; {}
            mode Off {{ on U }}; mode On {{ on U; uses Power {fixed}; makes A {{ rate {least}..{most} per h; uses Power {each} }} }}
            transition On -> Off {{ min_stay {off} h }}; transition Off -> On {{ min_stay {on} h; cost {start_cost} }}
            {source} offer {low}..{high}; {} {calls} }}",
            prices(self.prices),
            by_period(&|t| format!("demand {} A in period {}; ", self.demand[t], t + 1)),
            prices(self.rewards),
        )
    }

    /// Each sequence that keeps its stays, as a set of the periods that are on, with its cost.
    fn sequences(&self) -> impl Iterator<Item = (usize, f64)> {
        (0..1 << PERIODS).filter_map(|set: usize| {
            let is_on = |t: usize| set >> t & 1;
            let changes = (0..PERIODS).filter(|t| is_on(*t) != t.checked_sub(1).map_or(1, is_on));
            let stays =
                |t: usize| (t..PERIODS).take(self.stays[is_on(t)]).all(|later| is_on(later) == is_on(t));
            changes
                .clone()
                .all(stays)
                .then(|| (set, self.start_cost * changes.map(is_on).sum::<usize>() as f64))
        })
    }

    fn patterns(&self) -> impl Iterator<Item = [f64; PERIODS]> {
        let is_allowed = |set: &u32| (0..PERIODS).all(|t| (set % (2 << t)).count_ones() <= self.budgets[t]);
        (0..1 << PERIODS).filter(is_allowed).map(|set| std::array::from_fn(|t| f64::from(set >> t & 1)))
    }

    fn least_cost(&self) -> Option<f64> {
        let mut model = Model::default();
        let name = model.series("any", &[], Span::default());
        let mut rows: Vec<Linear> = Vec::new();
        let mut column = |domain| model.column(name, domain);
        let (mut chosen, mut fixed_cost, mut on) =
            (Linear::default(), Linear::default(), [(); PERIODS].map(|()| Linear::default()));
        for (set, cost) in self.sequences() {
            let choice = column(Domain::BINARY);
            chosen.add(choice, 1.0);
            fixed_cost.add(choice, cost);
            (0..PERIODS).for_each(|t| on[t].add(choice, (set >> t & 1) as f64));
        }
        let offers = self
            .rewards
            .map(|reward| [Domain::whole(f64::from(reward > 0.0)), Domain::NON_NEGATIVE].map(&mut column));
        let supplies = [(); PERIODS].map(|()| column(Domain::between(0.0, self.turbine.unwrap_or(0.0))));
        let answers = |t: usize, k: usize| self.turbine.is_none() && k <= t && t - k <= self.memory;
        let [rates, purchases] = [(); 2].map(|()| {
            std::array::from_fn::<_, PERIODS, _>(|t| {
                (column(FREE), std::array::from_fn::<_, PERIODS, _>(|k| answers(t, k).then(|| column(FREE))))
            })
        });
        let worst = column(FREE);
        for calls in self.patterns() {
            let (mut stock, mut cost) = (Linear::constant(4.0), fixed_cost.clone().plus(worst, -1.0));
            for t in 0..PERIODS {
                let [rate, bought] = [rates[t], purchases[t]].map(|(base, rule)| {
                    (0..PERIODS).fold(Linear::from(base), |sum, k| sum.plus(rule[k], calls[k]))
                });
                let load_at = |rate: &Linear| {
                    Linear::default()
                        .plus_scaled(&on[t], self.power[0])
                        .plus_scaled(rate, self.power[1])
                        .plus(supplies[t], -1.0)
                };
                let ([is_offered, offer], load, base_load) =
                    (offers[t], load_at(&rate), load_at(&rates[t].0.into()));
                let called = if self.turbine.is_some() { calls[t] } else { 0.0 };
                stock = stock
                    .plus_scaled(&rate, 1.0)
                    .plus_scaled(&bought, 1.0)
                    .plus(supplies[t], -2.0)
                    .plus(offer, -2.0 * called);
                stock.constant -= self.demand[t];
                cost = cost
                    .plus_scaled(&load, self.prices[t])
                    .plus_scaled(&bought, 70.0)
                    .plus(offer, -self.rewards[t]);
                let minus = |sum: &Linear| Linear::default().plus_scaled(sum, -1.0);
                rows.extend([
                    minus(&rate).plus_scaled(&on[t], self.rate[0]),
                    rate.plus_scaled(&on[t], -self.rate[1]),
                    minus(&bought),
                ]);
                rows.extend([minus(&stock), Linear::constant(-self.storage).plus_scaled(&stock, 1.0)]);
                rows.extend([
                    Linear::from(offer).plus(is_offered, -self.offer[1]),
                    minus(&offer.into()).plus(is_offered, self.offer[0]),
                ]);
                rows.extend(match self.turbine {
                    Some(capacity) => {
                        vec![Linear::constant(-capacity).plus(offer, 1.0).plus(supplies[t], 1.0)]
                    }
                    None => {
                        let shed = load
                            .plus_scaled(&base_load, -1.0)
                            .plus(offer, calls[t])
                            .plus_scaled(&Linear::from(is_offered).complement(), -20.0);
                        vec![shed, minus(&base_load).plus(offer, 1.0)]
                    }
                });
            }
            rows.push(cost);
        }
        rows.iter().for_each(|row| model.row(name).linear(row, 1.0).end(Relation::AtMost, 0.0));
        model.row(name).linear(&chosen, 1.0).end(Relation::Equal, 1.0);
        model.add_to_objective(&worst.into(), Span::default());
        solve_model(&model).values.map(|values| values[worst])
    }
}

#[test]
fn the_robust_counterpart_matches_a_model_of_every_pattern() {
    assert_mostly_feasible(seeds(16).map(case).map(|case| {
        let (text, optimum) = (case.text(), case.least_cost());
        let plant = check::plant(&text);
        let found = solve_all(&plant, &text);
        assert!(!found.is_empty(), "{text}");
        assert_agree(&plant, &text, optimum, &found);
        optimum.is_some()
    }));
}
