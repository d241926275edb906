//! Networks of sites against an enumeration of what is set up when. With that fixed, an LP of the ways from a line to a sale is left.

use fastrand::Rng;

use super::{assert_agree, objective, seeds, settings, solve_all, solve_model};
use crate::base::Span;
use crate::language::check;
use crate::lower::Options;
use crate::milp::model::{Domain, Linear, Model, Relation};
use crate::solve::{self, Budget, Decomposition, Method, Settings};

const PERIODS: usize = 3;
const HOURS: f64 = 10.0;
const PRICE: f64 = 20.0;

/// It makes the one product at 1 an hour, and has one lane to the market.
struct Site {
    setup_time: f64,
    setup_cost: f64,
    qualification: f64,
    holding: f64,
    transport: f64,
    capacity: f64,
    lead: usize,
}

struct Case {
    sites: [Site; 2],
    sales: [f64; PERIODS],
}

impl Case {
    fn draw(seed: u64) -> Case {
        let mut rng = Rng::with_seed(seed);
        let mut draw = |low: u32, high: u32| f64::from(rng.u32(low..=high));
        let sites = [(); 2].map(|()| Site {
            setup_time: draw(0, 4),
            setup_cost: draw(5, 50),
            qualification: draw(0, 60),
            holding: draw(0, 5),
            transport: draw(0, 8),
            capacity: draw(4, 14),
            lead: draw(0, 1) as usize,
        });
        Case { sites, sales: [(); PERIODS].map(|()| draw(0, 14)) }
    }

    fn text(&self) -> String {
        let sites = self.sites.iter().enumerate().map(|(n, site)| {
            let Site { setup_time, setup_cost, qualification, holding, transport, capacity, lead } = site;
            format!(
                "site S{n}; unit U{n} at S{n}
                material P at S{n} {{ holding_cost {holding} per {HOURS} h; qualification_cost {qualification} }}
                task T{n} {{ produces P; on U{n}; rate 1 per h; setup_time {setup_time} h; setup_cost {setup_cost} }}
                lane S{n} -> M {{ unit_cost {transport}; capacity {capacity}; lead_time {lead} * {HOURS} h }}\n"
            )
        });
        let sales = String::from_iter(
            (1..).zip(self.sales).map(|(period, most)| format!("; extra_sales {most} in period {period}")),
        );
        let sites = String::from_iter(sites);
        format!(
            "horizon {PERIODS} * {HOURS} h; periods of {HOURS} h; maximize profit; market M\n{sites}material P at M {{ price {PRICE}{sales} }}"
        )
    }

    /// `set_up` has a bit for each site and period.
    fn profit(&self, set_up: u32) -> f64 {
        let mut model = Model::default();
        let name = model.series("any", &[], Span::default());
        let (mut fixed, mut sold) = (0.0, [(); PERIODS].map(|()| Linear::default()));
        // An LP needs a column, even where nothing is made.
        model.column(name, Domain::NON_NEGATIVE);
        for (n, site) in self.sites.iter().enumerate() {
            let runs = Vec::from_iter((0..PERIODS).filter(|t| set_up >> (n * PERIODS + t) & 1 == 1));
            fixed +=
                site.setup_cost * runs.len() as f64 + if runs.is_empty() { 0.0 } else { site.qualification };
            let mut sent = [(); PERIODS].map(|()| Linear::default());
            for made in runs {
                let mut output = Linear::default();
                for leaves in made..PERIODS - site.lead {
                    let way = model.column(name, Domain::NON_NEGATIVE);
                    [&mut output, &mut sent[leaves], &mut sold[leaves + site.lead]]
                        .into_iter()
                        .for_each(|sum| sum.add(way, 1.0));
                    let loss = site.transport + site.holding * (leaves - made) as f64 - PRICE;
                    model.add_to_objective(&Linear::default().plus(way, loss), Span::default());
                }
                model.row(name).linear(&output, 1.0).end(Relation::AtMost, HOURS - site.setup_time);
            }
            sent.iter().for_each(|sum| model.row(name).linear(sum, 1.0).end(Relation::AtMost, site.capacity));
        }
        sold.iter()
            .zip(self.sales)
            .for_each(|(sum, most)| model.row(name).linear(sum, 1.0).end(Relation::AtMost, most));
        -model.objective_value(&solve_model(&model).values.unwrap()) - fixed
    }
}

#[test]
fn the_model_matches_enumeration_and_each_decomposition_encloses_it() {
    for case in seeds(8).map(Case::draw) {
        let (text, optimum) =
            (case.text(), (0..1 << (2 * PERIODS)).map(|set_up| case.profit(set_up)).fold(0.0, f64::max));
        let plant = check::plant(&text);
        let found = solve_all(&plant, &text);
        assert!(found.iter().any(|found| found.exact), "{text}");
        assert_agree(&plant, &text, Some(optimum), &found);
        for how in [Decomposition::Temporal, Decomposition::Spatial, Decomposition::Hybrid] {
            let settings = Settings {
                decomposition: Some(how),
                method: Method::Both,
                gap: 0.02,
                ..settings("planning", &Options::default())
            };
            let solved = solve::solve(&plant, &settings, &Budget::default()).unwrap();
            let (plan, bound) = (objective(&solved).unwrap(), solved.outcome.bound.unwrap());
            assert!(
                plan <= optimum + 1e-5 && optimum <= bound + 1e-5,
                "{how:?}: {plan} to {bound}, not {optimum}\n{text}"
            );
        }
    }
}
