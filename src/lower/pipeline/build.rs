//! The model under construction, and the order in which its parts are stated.

use super::columns::Slot;
use super::decode::Decoder;
use super::scope;
use crate::base::{Code, Diagnostic, Span, text};
use crate::lower::{Lowered, Options, Structure};
use crate::milp::model::{Col, Constraint, Disjunct, Domain, Label, Linear, Model, Reformulation};
use crate::plant::{FluidId, Measure, Pipeline, Plant, Quantity};

/// The nonzeros for each pair of slots, in each segment and product.
const NONZEROS_OF_A_PAIR: u64 = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    OfBatches,
    OfProducts,
}

/// Each file of this folder adds the methods for its own rows.
pub struct Builder<'p> {
    pub plant: &'p Plant,
    pub line: &'p Pipeline,
    pub how: Reformulation,
    pub model: Model,
    pub cost: Linear,
    pub slots: Vec<Slot>,
}

/// Each order is likely to take a run of its own, and each segment one more to fill.
fn likely_slots(plant: &Plant, line: &Pipeline) -> u32 {
    (plant.orders.len() + plant.deliveries.len() + line.segments.len() + 1) as u32
}

pub fn build<'p>(plant: &'p Plant, options: &Options, order: Order) -> Result<Lowered<'p>, Diagnostic> {
    let line = plant.pipeline.as_ref().ok_or_else(scope::no_pipeline)?;
    let count = options.events.unwrap_or(likely_slots(plant, line));
    if u64::from(count)
        .pow(2)
        .saturating_mul(NONZEROS_OF_A_PAIR * (line.segments.len() * line.fluids.len()) as u64)
        > options.most_nonzeros()
    {
        return Err(Diagnostic::error(Code::TooLarge, format!("with {count} slots the model is too large"))
            .help("ask for fewer with `--events`"));
    }
    let mut builder = Builder {
        plant,
        line,
        how: options.disjunctions,
        model: Model::default(),
        cost: Linear::default(),
        slots: Vec::new(),
    };
    (0..count).for_each(|_| builder.slot());
    let events = builder.stock();
    let mut approximations = vec![format!("there are at most {}", text::counted(count as usize, "run"))];
    let overlaps = match order {
        Order::OfBatches => {
            (0..line.segments.len()).flat_map(|segment| builder.first_in_first_out(segment)).collect()
        }
        Order::OfProducts => {
            approximations.push("a segment holds one batch of a product at most".to_owned());
            (0..line.segments.len()).for_each(|segment| builder.coordinates(segment));
            Vec::new()
        }
    };
    builder.objective();
    let decoder = Box::new(Decoder { line, slots: builder.slots, events, overlaps });
    Ok(Lowered { model: builder.model, decoder, pending: None, approximations, structure: Structure::Plain })
}

impl Builder<'_> {
    /// Of a terminal, and of the segment that it feeds.
    pub fn label(&self, terminal: usize) -> Label {
        Label::of(&self.line.terminals[terminal].name)
    }

    pub fn fluid_label(&self, fluid: FluidId) -> Label {
        Label::of(&self.line.fluids[fluid])
    }

    /// `family(labels,slot)`, with slots counted from 1.
    pub fn column(&mut self, family: &'static str, labels: &[&Label], slot: usize, domain: Domain) -> Col {
        let series = self.model.series(family, labels, self.line.span);
        self.model.column(series.at(slot as i64 + 1), domain)
    }

    pub fn state(
        &mut self,
        family: &'static str,
        labels: &[&Label],
        slot: usize,
        cause: Span,
        Constraint { sum, relation }: Constraint,
    ) {
        let series = self.model.series(family, labels, cause);
        self.model.row(series.at(slot as i64 + 1)).linear(&sum, 1.0).end(relation, 0.0);
    }

    pub fn implies(
        &mut self,
        family: &'static str,
        labels: &[&Label],
        slot: usize,
        when: impl Into<Linear>,
        rows: Vec<Constraint>,
    ) {
        let number = Label::number(slot as i64 + 1);
        self.model.implication(
            self.how,
            (family, &[labels, &[&number]].concat(), self.line.span),
            Disjunct { when: vec![when.into()], rows },
        );
    }

    /// When the slot at a position begins.
    pub fn start(&self, slot: usize) -> Linear {
        Linear::default().plus(slot.checked_sub(1).map(|before| self.slots[before].end), 1.0)
    }

    fn objective(&mut self) {
        let (plant, makespan) = (self.plant, self.start(self.slots.len()));
        let cost = self.cost.clone().plus_scaled(&makespan, self.line.running_cost);
        let sum = |terms: &mut dyn Iterator<Item = (bool, f64)>| {
            terms.fold(Linear::default(), |sum, (is_cost, factor)| {
                sum.plus_scaled(if is_cost { &cost } else { &makespan }, factor)
            })
        };
        for (position, (rule, span)) in plant.inequalities().enumerate() {
            let left = sum(&mut rule
                .terms
                .iter()
                .map(|(quantity, factor)| (*quantity == Quantity::Measure(Measure::Cost), *factor)));
            self.state("require", &[], position, span, at_most(left, rule.limit));
        }
        let objective = sum(&mut plant
            .objective
            .terms
            .iter()
            .map(|(measure, weight)| (*measure == Measure::Cost, *weight)));
        self.model.maximize = plant.objective.sense.sign() < 0.0;
        self.model.add_to_objective(&objective, plant.objective.span);
    }
}

pub fn at_most(left: impl Into<Linear>, right: impl Into<Linear>) -> Constraint {
    Constraint::new(left, crate::milp::model::Relation::AtMost, right)
}

pub fn equal(left: impl Into<Linear>, right: impl Into<Linear>) -> Constraint {
    Constraint::new(left, crate::milp::model::Relation::Equal, right)
}

pub fn times(column: Col, factor: f64) -> Linear {
    Linear::default().plus(column, factor)
}

pub fn sum_of<'a>(columns: impl IntoIterator<Item = &'a Col>) -> Linear {
    columns.into_iter().fold(Linear::default(), |sum, column| sum.plus(*column, 1.0))
}
