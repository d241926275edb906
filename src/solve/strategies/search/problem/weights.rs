//! The objective as a sum to minimise.

use crate::base::Table;
use crate::lower::rules::{self, Deviation};
use crate::plant::{MaterialId, Measure, Plant};

pub struct Weights {
    pub cost: f64,
    pub makespan: f64,
    /// Of tardiness, earliness and flow time.
    pub deviations: [f64; 3],
    pub changeover_time: f64,
    pub utility: f64,
    pub cycle_time: f64,
    /// The schedule must be able to repeat, whatever that weight.
    pub repeats: bool,
    /// For each amount of a material that is made.
    pub output: Table<MaterialId, f64>,
    /// What that adds to the profit and to the throughput.
    pub of_output: Table<MaterialId, [f64; 2]>,
    /// The cost of each amount and hour in stock, if cost counts at all.
    pub holding: Table<MaterialId, f64>,
    /// What the initial stocks add to the cost, and with the deliveries to the rest of the sum.
    pub opening_cost: f64,
    pub opening_worth: f64,
}

impl Weights {
    pub(super) fn new(plant: &Plant) -> Weights {
        let (sign, counts_cost) = (plant.objective.sense.sign(), plant.counts_cost());
        let weight = |measure| sign * plant.objective.weight(measure);
        let output = rules::output_weights(plant).map(|_, weight| sign * weight);
        let holding =
            plant.materials.map(|_, material| if counts_cost { material.holding_cost } else { 0.0 });
        let opening = |weights: &Table<MaterialId, f64>| {
            plant.materials.iter().map(|(id, one)| one.initial * weights[id]).sum::<f64>()
        };
        let delivered: f64 =
            plant.deliveries.iter().map(|delivery| delivery.amount * output[delivery.material]).sum();
        let [prices, counted] = [(1.0, 0.0), (0.0, 1.0)]
            .map(|(profit, throughput)| rules::weigh_output(plant, profit, throughput));
        Weights {
            cost: sign * rules::cost_weight(plant),
            makespan: weight(Measure::Makespan),
            deviations: Deviation::MEASURES.map(weight),
            changeover_time: weight(Measure::ChangeoverTime),
            utility: weight(Measure::Utility),
            cycle_time: weight(Measure::CycleTime),
            repeats: plant.counts(Measure::CycleTime).is_some(),
            of_output: prices.map(|id, price| [*price, counted[id]]),
            opening_cost: opening(&holding) * plant.horizon.value.hours(),
            opening_worth: opening(&output) + delivered,
            output,
            holding,
        }
    }
}
