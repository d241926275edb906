//! The schedule of a pipeline as JSON or CSV: what each site injects and takes.

use serde_json::{Value, json};

use super::csv::Record;
use super::entry::{Entry, Field};
use super::json::with_unit;
use super::names::Index;
use super::number;
use super::periodic::{File, unknown_kind};
use crate::base::{Diagnostic, Id};
use crate::plant::{FluidId, MaterialId, Pipeline, Plant};
use crate::schedule::{Movement, Pumping, Way};
use crate::verify::pipeline::{Log, Run};

/// Each list's name in JSON, and its `kind` in CSV.
const LISTS: [(&str, &str); 2] = [("injections", "injection"), ("deliveries", "delivery")];

/// Its position among the `LISTS`, and its product.
fn what(line: &Pipeline, way: Way) -> (usize, &str) {
    match way {
        Way::Injection(fluid) => (0, &line.fluids[fluid]),
        Way::Delivery(fluid) => (1, fluid.map_or("", |fluid| &line.fluids[fluid])),
    }
}

/// All its tanks are measured alike.
fn any_tank() -> MaterialId {
    MaterialId::new(0)
}

pub fn json(plant: &Plant, line: &Pipeline, log: Option<&Log>) -> Value {
    let mut lists = [Vec::new(), Vec::new()];
    for Movement { terminal, way, start, end, amount } in log.map(Log::pumping).unwrap_or_default().movements
    {
        let ((list, material), site) = (what(line, way), &line.terminals[terminal].name);
        let entry = json!({ "site": site, "material": material, "start": number(start), "end": number(end), "amount": number(amount) });
        lists[list].push(with_unit(plant, any_tank(), entry));
    }
    let run = |Run { start, end, volumes, contents, .. }: &Run| {
        let segments =
            line.terminals[1..].iter().zip(volumes).zip(contents).map(|((depot, volume), plugs)| {
                let plugs = plugs.iter().map(
                    |(fluid, amount)| json!({ "material": line.fluids[*fluid], "amount": number(*amount) }),
                );
                json!({ "to": depot.name, "amount": number(*volume), "contents": Value::from_iter(plugs) })
            });
        json!({ "start": number(*start), "end": number(*end), "segments": Value::from_iter(segments) })
    };
    let [injections, deliveries] = lists;
    json!({
        "costs": log.map(|log| Value::from_iter(log.costs.parts().map(|(name, cost)| (name, number(cost))))),
        "injections": injections,
        "deliveries": deliveries,
        "runs": Value::from_iter(log.iter().flat_map(|log| &log.runs).map(run)),
    })
}

pub fn csv(plant: &Plant, line: &Pipeline, log: Option<&Log>) -> String {
    use Field::{End, Kind, Material, Site, Size, Start};
    let record = |Movement { terminal, way, start, end, amount }| {
        let (list, material) = what(line, way);
        let named = Record::default()
            .text(Kind, LISTS[list].1)
            .text(Site, &line.terminals[terminal].name)
            .text(Material, material);
        named.number(Start, start).number(End, end).number(Size, amount)
    };
    let lines = log.map(Log::pumping).unwrap_or_default().movements.into_iter().map(record).collect();
    super::csv::table(plant, plant.materials.ids(), &[Kind, Site, Material, Start, End, Size], lines)
}

pub fn read(plant: &Plant, line: &Pipeline, file: File) -> Result<Pumping, Diagnostic> {
    let sites = Index::new(
        "site",
        line.terminals.iter().enumerate().map(|(position, terminal)| (terminal.name.clone(), position)),
    );
    let fluids: Index<FluidId> =
        Index::new("material", line.fluids.iter().map(|(id, name)| (name.clone(), id)));
    let mut movements = Vec::new();
    file.read(plant, &LISTS.map(|(list, kind)| (list, Some(kind))), |kind, entry: &dyn Entry| {
        let way = match entry.needed(Field::Kind, kind)? {
            "injection" => Way::Injection(fluids.get(entry, Field::Material)?),
            "delivery" => Way::Delivery(fluids.optional(entry, Field::Material)?),
            other => return Err(unknown_kind(entry, other, LISTS.map(|(_, kind)| kind))),
        };
        let input = matches!(way, Way::Injection(_)).then_some(0);
        let [start, end] =
            [Field::Start, Field::End].map(|field| entry.needed(field, entry.moment(field, plant)?));
        let amount = entry.needed(Field::Size, entry.amount(plant.amounts.of_material(any_tank()))?)?;
        movements.push(Movement {
            terminal: entry.needed(Field::Site, sites.optional(entry, Field::Site)?.or(input))?,
            way,
            start: start?,
            end: end?,
            amount,
        });
        Ok(())
    })?;
    Ok(Pumping { movements })
}
