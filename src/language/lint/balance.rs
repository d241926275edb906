//! Fractions of a batch that do not add up to the batch.

use crate::base::number::plain;
use crate::base::{Code, Diagnostic};
use crate::plant::{Flow, Plant, Task};

/// Three times 0.333 is near enough.
const ROUNDING: f64 = 0.0015;

pub fn find(plant: &Plant) -> Vec<Diagnostic> {
    plant.tasks.values().filter_map(|task| unbalanced(plant, task)).collect()
}

fn unbalanced(plant: &Plant, task: &Task) -> Option<Diagnostic> {
    let sum = |flows: &[Flow]| flows.iter().map(|flow| flow.fraction).sum::<f64>();
    // One fraction alone is a yield. With a whole among them, or with mixed units, they are amounts.
    let is_split = |flows: &[Flow]| {
        let unit = |flow: &Flow| plant.amounts.of_material(flow.material);
        flows.len() > 1 && flows.iter().all(|flow| flow.fraction < 1.0 && unit(flow) == unit(&flows[0]))
    };
    let sides = task.recipes.iter().flat_map(|recipe| {
        [("consumes", &recipe.inputs, &recipe.outputs), ("produces", &recipe.outputs, &recipe.inputs)]
    });
    let (verb, flows, _) = sides.into_iter().find(|(_, flows, others)| {
        is_split(flows) && [1.0, sum(others)].iter().all(|whole| (sum(flows) - whole).abs() > ROUNDING)
    })?;
    let terms: Vec<String> = flows
        .iter()
        .map(|flow| format!("{} {}", plain(flow.fraction), plant.materials[flow.material].name))
        .collect();
    let message =
        format!("what {} {verb} adds up to {}, not 1: {}", task.name, plain(sum(flows)), terms.join(" + "));
    let help = "each is a fraction of the batch size; if this is meant, add `# plantc: allow unbalanced`";
    Some(Diagnostic::warning(Code::Unbalanced, message).at(task.span).help(help))
}
