//! A local optimum of a bilinear model with its integers fixed, by successive linear programs with a penalty and a trust
//! region (Zhang, Kim and Lasdon 1985).

use crate::milp::model::{Domain, Model, Product, Values};
use crate::solve::budget::Budget;
use crate::solve::solver::{Request, Solver};

const MOST_STEPS: usize = 40;
/// Of the range of a second factor.
const FIRST_RADIUS: f64 = 0.25;
const LEAST_RADIUS: f64 = 1e-7;
/// An error in a product costs so many times the dearest column. Each next one is tried if an error is left.
const PENALTIES: [f64; 2] = [10.0, 1000.0];
/// A step that promises less than this share of the merit is the last.
const LEAST_PROMISE: f64 = 1e-9;
pub const NO_ERROR: f64 = 1e-8;

pub struct Local<'a> {
    solver: &'a dyn Solver,
    request: Request<'static>,
    model: Model,
}

impl<'a> Local<'a> {
    /// With the integers of `point`.
    pub fn new(solver: &'a dyn Solver, budget: Budget, exact: &Model, point: &Values) -> Self {
        let mut model = exact.clone();
        exact.integers().for_each(|column| model.fix(column, point[column].round()));
        Local { solver, request: Request { threads: Some(1), ..Request::new(budget) }, model }
    }

    /// A true solution near a point, which need not be one.
    pub fn optimum(&self, mut point: Values) -> Option<Values> {
        let dearest = self.model.columns.values().map(|column| column.cost.abs()).fold(1e-6, f64::max);
        for penalty in PENALTIES.map(|times| times * dearest) {
            let mut radius = FIRST_RADIUS;
            for _ in 0..MOST_STEPS {
                let linear = self.linearised(&point, radius, Some(penalty));
                let next = self.solve(&linear)?;
                let (merit, sign) = (self.merit(&point, penalty), linear.sign());
                let (promised, gained) =
                    (sign * linear.objective_value(&next) - merit, self.merit(&next, penalty) - merit);
                if gained > 0.0 {
                    point = next;
                }
                radius *= if gained < 0.25 * promised {
                    0.25
                } else if gained > 0.75 * promised {
                    2.0
                } else {
                    1.0
                };
                if promised <= LEAST_PROMISE * merit.abs().max(1.0) || radius < LEAST_RADIUS {
                    break;
                }
            }
            if let Some(exact) = self.nearest(&point) {
                return Some(exact);
            }
        }
        None
    }

    /// With its second factors fixed too, the model is linear.
    pub fn nearest(&self, point: &Values) -> Option<Values> {
        self.solve(&self.linearised(point, 0.0, None))
    }

    /// Tiny factors can defeat a solver's scaling. That loses only this one point.
    fn solve(&self, linear: &Model) -> Option<Values> {
        self.solver.solve(linear, &self.request).ok()?.values
    }

    fn width(&self, product: &Product) -> f64 {
        let Domain { lower, upper, .. } = self.model.columns[product.factors[1]].domain;
        upper - lower
    }

    /// Higher is better.
    fn merit(&self, point: &Values, penalty: f64) -> f64 {
        let errors: f64 =
            self.model.products.iter().map(|product| product.error(point) / self.width(product)).sum();
        self.model.objective_value(point) * self.model.sign() - penalty * errors
    }

    /// `z = u0 x + x0 u - x0 u0 + over - under`.
    fn linearised(&self, point: &Values, radius: f64, penalty: Option<f64>) -> Model {
        let mut linear = self.model.without_products();
        for product @ &Product { name, value, factors: [x, u] } in &self.model.products {
            let (Domain { lower, upper, .. }, reach) =
                (self.model.columns[u].domain, radius * self.width(product));
            let at = point[u].clamp(lower, upper);
            linear.columns[u].domain = Domain::between((at - reach).max(lower), (at + reach).min(upper));
            let [over, under] = ["over", "under"].map(|family| {
                let cost = penalty? / self.width(product) * -linear.sign();
                let series = linear.beside(family, name);
                let slack = linear.column(series, Domain::NON_NEGATIVE);
                linear.columns[slack].cost = cost;
                Some(slack)
            });
            linear
                .row(name)
                .term(value, 1.0)
                .term(x, -at)
                .term(u, -point[x])
                .term(over, -1.0)
                .term(under, 1.0)
                .equals(-point[x] * at);
        }
        linear
    }
}
