//! The fractions that a batch chose: `Light=0.4; Heavy=0.6` in a cell, and an object in JSON.

use serde_json::Value;
use unicode_normalization::UnicodeNormalization;

use super::entry::{Entry, Field};
use super::problem;
use crate::base::{Diagnostic, text};
use crate::plant::{MaterialId, Plant, Recipe};
use crate::schedule::Batch;

/// As a file states them.
#[derive(Default)]
pub struct Named {
    fractions: Vec<(String, f64)>,
    place: String,
}

/// One for each chosen flow: its material, with its side and its number where that says too little.
fn names(plant: &Plant, recipe: &Recipe) -> Vec<String> {
    let flows = Vec::from_iter(recipe.chosen_flows().map(|(flow, is_output)| (flow.material, is_output)));
    let name = |(index, &(material, is_output)): (usize, &(MaterialId, bool))| {
        let side = if !flows.contains(&(material, !is_output)) {
            ""
        } else if is_output {
            " out"
        } else {
            " in"
        };
        let twins = flows.iter().take(index).filter(|other| **other == (material, is_output)).count();
        let number = if twins == 0 { String::new() } else { format!(" {}", twins + 1) };
        format!("{}{side}{number}", plant.materials[material].name)
    };
    flows.iter().enumerate().map(name).collect()
}

pub fn of(plant: &Plant, batch: &Batch) -> Vec<(String, f64)> {
    let names = plant.recipe(batch.task, batch.unit).into_iter().flat_map(|recipe| names(plant, recipe));
    names.zip(batch.fractions.iter().copied()).collect()
}

impl Named {
    pub fn read(entry: &dyn Entry) -> Result<Named, Diagnostic> {
        let (mut named, field) =
            (Named { fractions: Vec::new(), place: entry.place(Field::Fractions) }, Field::Fractions);
        let Some(text) = entry.text(field) else { return Ok(named) };
        let help = "write each as in `Light=0.4; Heavy=0.6`";
        let pairs: Vec<(String, String)> = match serde_json::from_str(&text) {
            Ok(Value::Object(fields)) => fields
                .into_iter()
                .map(|(name, value)| (name, value.as_str().map_or(value.to_string(), str::to_owned)))
                .collect(),
            _ => {
                // A name may have either mark in it, and a number has neither.
                let (mut pairs, mut name) = (Vec::new(), String::new());
                for part in text.split(';').filter(|part| !part.trim().is_empty()) {
                    match part.rsplit_once('=') {
                        Some((end, value)) => pairs.push((std::mem::take(&mut name) + end, value.to_owned())),
                        None => name += &format!("{part};"),
                    }
                }
                if !name.is_empty() {
                    return Err(entry.problem(field, format!("`{text}` is no list of fractions")).help(help));
                }
                pairs
            }
        };
        for (name, value) in pairs {
            // A sheet does not change the decimal mark within a text.
            let plain = value.trim().replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite());
            let value = plain.ok_or_else(|| {
                entry.problem(field, format!("`{}` is not a fraction", value.trim())).help(help)
            })?;
            named.fractions.push((name.trim().nfc().collect(), value));
        }
        Ok(named)
    }

    /// In the order of the recipe's chosen flows. Empty if there are none, for the verifier to judge.
    pub fn of_recipe(&self, plant: &Plant, recipe: &Recipe) -> Result<Vec<f64>, Diagnostic> {
        let names = names(plant, recipe);
        if self.fractions.is_empty() || names.is_empty() {
            return Ok(Vec::new());
        }
        let value = |name: &String| Some(self.fractions.iter().find(|(stated, _)| stated == name.trim())?.1);
        names
            .iter()
            .map(value)
            .collect::<Option<Vec<f64>>>()
            .filter(|all| all.len() == self.fractions.len())
            .ok_or_else(|| {
                problem(
                    &self.place,
                    format!("this batch needs one fraction each for {}", text::list(&names, "and")),
                )
            })
    }
}
