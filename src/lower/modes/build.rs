//! The model under construction, and the order in which its parts are stated.

use std::collections::BTreeMap;

use super::decode::{Columns, Decoder};
use super::scope;
use crate::base::number::grouped;
use crate::base::{Code, Diagnostic, Span};
use crate::lower::{Lowered, Options, Structure};
use crate::milp::model::{Domain, Label, Linear, Model, SeriesId, Uncertain, Uncertainty};
use crate::plant::{Kind, Operation, Periods, Plant};

/// Each coefficient of a rule and each call on a stock bring about so many.
const NONZEROS_OF_A_RESPONSE: u64 = 12;

/// The share of the offer that is called, by the position of the period.
pub type Pattern = BTreeMap<usize, f64>;

#[derive(Clone, Copy)]
pub enum Calls<'a> {
    /// Every pattern within the budgets, with rules that are affine in the calls. This is the plant.
    All,
    /// Only these, each with an answer of its own. This is a relaxation, and far smaller.
    Listed(&'a [Pattern]),
    /// Nothing is offered. Each solution is a plan, and the plant has one only if this has.
    NoReserve,
}

pub struct Built<'p> {
    pub lowered: Lowered<'p>,
    /// The rows that state a limit of the user's, with its name. Their index is a period, from 1.
    pub limits: Vec<(SeriesId, String)>,
}

/// Each file of this folder adds the methods for its own rows.
pub struct Builder<'p> {
    pub plant: &'p Plant,
    pub periods: &'p Periods,
    pub operation: &'p Operation,
    pub model: Model,
    pub columns: Columns,
    pub set: Uncertainty<'p>,
    /// For each period: the parts of the uncertainty that call its offer, each with its share.
    pub callers: Vec<Vec<(usize, f64)>>,
    pub cost: Uncertain,
    limits: Vec<(SeriesId, String)>,
}

pub fn build<'p>(plant: &'p Plant, options: &Options, calls: Calls<'_>) -> Result<Built<'p>, Diagnostic> {
    let Kind::Operation(periods, operation) = plant.kind() else { return Err(scope::no_modes()) };
    let set = match (calls, &operation.reserve) {
        (Calls::All, Some(reserve)) => Uncertainty::Budgeted(&reserve.budgets),
        _ => Uncertainty::Scenarios,
    };
    let (model, cost, limits, count) =
        (Model::default(), Uncertain::default(), Vec::new(), periods.each.len());
    let (columns, callers) = (Columns::new(count), vec![Vec::new(); count]);
    let mut builder = Builder { plant, periods, operation, model, columns, set, callers, cost, limits };
    operation.processes.iter().for_each(|process| builder.sequence(process));
    builder.offers(calls);
    builder.check_size(options)?;
    builder.flows();
    builder.objective();
    let Builder { model, columns, limits, .. } = builder;
    let decoder = Box::new(Decoder { plant, columns });
    let lowered =
        Lowered { model, decoder, pending: None, approximations: Vec::new(), structure: Structure::Plain };
    Ok(Built { lowered, limits })
}

impl Builder<'_> {
    pub fn positions(&self) -> std::ops::Range<usize> {
        0..self.periods.each.len()
    }

    /// A series of rows that a reason for infeasibility can name.
    pub fn limit(&mut self, family: &'static str, labels: &[&Label], cause: Span, name: String) -> SeriesId {
        let series = self.model.series(family, labels, cause);
        self.limits.push((series, name));
        series
    }

    fn check_size(&self, options: &Options) -> Result<(), Diagnostic> {
        let Some(reserve) = &self.operation.reserve else { return Ok(()) };
        let rules: usize =
            self.operation.modes.values().map(|mode| mode.units.len() * mode.outputs.len()).sum();
        let (mut called, stocks) = (std::collections::BTreeSet::new(), self.plant.materials.len());
        let responses = self.positions().map(|position| {
            called.extend(self.callers[position].iter().map(|(part, _)| *part));
            (self.remembered(position).len() * (rules + stocks) + called.len() * stocks) as u64
        });
        let nonzeros = NONZEROS_OF_A_RESPONSE * responses.sum::<u64>();
        if nonzeros > options.most_nonzeros() {
            let message =
                format!("the answers to all these calls would take about {} nonzeros", grouped(nonzeros));
            return Err(Diagnostic::error(Code::TooLarge, message)
                .at(reserve.span)
                .help("state a shorter `memory`, or longer periods"));
        }
        Ok(())
    }

    /// `cost with no call + worst`, where `worst >= what the calls add`.
    fn objective(&mut self) {
        let (span, mut cost) = (self.plant.objective.span, self.cost.base.clone());
        if !self.cost.slopes.is_empty() {
            let [worst, covers] =
                ["worst", "worst_case"].map(|family| self.model.series(family, &[&Label::of("cost")], span));
            let worst = self.model.column(worst, Domain::NON_NEGATIVE);
            self.model.always_at_most(self.set, covers.into(), &self.cost.deviation().plus(worst, -1.0), 0.0);
            cost.add_scaled(&Linear::from(worst), 1.0);
        }
        self.model.add_to_objective(&cost, span);
    }
}
