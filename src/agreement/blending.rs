//! Pools and tanks against a scan of the one share that makes them bilinear. With that share fixed, an LP is left.

use fastrand::Rng;

use super::{objective, seeds, settings, solve_model};
use crate::base::Span;
use crate::language::check;
use crate::lower::{self, Level, Options};
use crate::milp::model::{Domain, Linear, Model, Relation, Relaxation};
use crate::solve::{self, Budget, Method, Settings};

const SCANNED: u32 = 100;

/// Two sources reach two products through one mixer, and the third directly.
struct Case {
    /// The price and the quality of each.
    sources: [(f64, f64); 3],
    /// The price, the most that sells, and the limit on the quality.
    products: [(f64, f64, f64); 2],
}

impl Case {
    fn draw(seed: u64) -> Case {
        let mut rng = Rng::with_seed(seed);
        let mut draw = |low: u32, high: u32| f64::from(rng.u32(low..=high));
        Case {
            sources: [(draw(4, 8), 5.0), (draw(12, 17), 1.0), (draw(8, 11), draw(2, 4))],
            products: [
                (draw(9, 12), draw(5, 60), draw(6, 9) / 2.0),
                (draw(13, 17), draw(5, 30), draw(3, 5) / 2.0),
            ],
        }
    }

    /// A tank that is filled in one period and drawn in the next does what a pool does in one.
    fn text(&self, mixer: &str, periods: usize) -> String {
        let sources = self.sources.iter().enumerate().map(|(n, (price, quality))| {
            format!("material S{n} {{ initial unlimited; price {price}; quality q {quality} }}\n")
        });
        let products = self.products.iter().enumerate().map(|(n, (price, most, limit))| {
            format!("material P{n} {{ price {price}; storage 0; extra_sales {most} in period {periods}; quality q <= {limit} }}\n")
        });
        let materials = String::from_iter(sources.chain(products));
        format!(
            "horizon {periods} d; periods of 1 d; maximize profit\n{materials}{mixer}\npipe S0, S1 -> M\npipe M, S2 -> P0, P1"
        )
    }

    fn profit_at(&self, share: f64) -> f64 {
        let [first, second, direct] = self.sources;
        let mixed = (share * first.0 + (1.0 - share) * second.0, share * first.1 + (1.0 - share) * second.1);
        let mut model = Model::default();
        let name = model.series("any", &[], Span::default());
        for (price, most, limit) in self.products {
            let flows = [mixed, direct].map(|source| (model.column(name, Domain::NON_NEGATIVE), source));
            let sum = |factor: &dyn Fn((f64, f64)) -> f64| {
                flows.iter().fold(Linear::default(), |sum, (flow, source)| sum.plus(*flow, factor(*source)))
            };
            model.row(name).linear(&sum(&|_| 1.0), 1.0).end(Relation::AtMost, most);
            model.row(name).linear(&sum(&|(_, quality)| quality - limit), 1.0).end(Relation::AtMost, 0.0);
            model.add_to_objective(&sum(&|(cost, _)| cost - price), Span::default());
        }
        -model.objective_value(&solve_model(&model).values.unwrap())
    }

    /// The best share is one at which the mixture just meets a limit, or one that the scan comes close to.
    fn best_scanned(&self) -> f64 {
        let at_limits = self.products.iter().map(|(_, _, limit)| (limit - 1.0) / 4.0);
        let shares = (0..=SCANNED).map(|step| f64::from(step) / f64::from(SCANNED)).chain(at_limits);
        shares.map(|share| self.profit_at(share)).fold(0.0, f64::max)
    }
}

#[test]
fn both_formulations_reach_the_scanned_optimum_and_every_relaxation_bounds_it() {
    for case in seeds(8).map(Case::draw) {
        let scanned = case.best_scanned();
        for text in [case.text("pool M", 1), case.text("tank M { capacity 100 }", 2)] {
            let plant = check::plant(&text);
            for level in [Level::Published, Level::Optimized] {
                let options = Options { level, ..Options::default() };
                let settings = Settings { method: Method::Both, gap: 1e-4, ..settings("planning", &options) };
                let solved = solve::solve(&plant, &settings, &Budget::default()).unwrap();
                let (found, bound) = (objective(&solved).unwrap(), solved.outcome.bound.unwrap());
                let is_close = found >= scanned * (1.0 - 2e-4) - 1e-6 && found <= scanned * 1.01 + 1e-6;
                assert!(
                    is_close && bound >= scanned - 1e-5,
                    "{level:?}: {found} under {bound}, not {scanned}\n{text}"
                );
                for relaxation in [Relaxation::Pieces(1), Relaxation::Pieces(3), Relaxation::Digits(1)] {
                    let options = Options { relaxation: Some(relaxation), ..options.clone() };
                    let mut lowered = lower::planning::PLANNING.lower(&plant, &options).unwrap();
                    lowered.complete(false).unwrap();
                    let relaxed = lowered.model.objective_value(&solve_model(&lowered.model).values.unwrap());
                    assert!(relaxed >= found - 1e-4, "{options:?} gives {relaxed}, below {found}\n{text}");
                }
            }
        }
    }
}
