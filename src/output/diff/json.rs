//! Comparisons as JSON (docs/ci.md).

use serde_json::{Value, json};

use super::{Comparison, Detail, Difference, Entry, Family, Outcome};

pub fn json(comparisons: &[Comparison]) -> String {
    let files: Vec<Value> = comparisons.iter().map(file).collect();
    format!(
        "{:#}\n",
        json!({ "format": 1, "same": comparisons.iter().all(Comparison::is_same), "files": files })
    )
}

fn file(comparison: &Comparison) -> Value {
    let nothing = Difference::default();
    let (status, difference, error) = match &comparison.outcome {
        Outcome::Compared(difference) if difference.is_empty() => ("same", difference, None),
        Outcome::Compared(difference) => ("changed", difference, None),
        Outcome::Unpaired if comparison.old.is_none() => ("added", &nothing, None),
        Outcome::Unpaired => ("removed", &nothing, None),
        Outcome::Failed(error) => ("error", &nothing, Some(error)),
    };
    json!({
        "old": comparison.old,
        "new": comparison.new,
        "status": status,
        "error": error,
        "plant": difference.plant.iter().map(entry).collect::<Value>(),
        "sense": difference.sense.map(|[old, new]| json!({ "old": old, "new": new })),
        "families": difference.families.iter().map(family).collect::<Value>(),
        "notes": difference.notes,
    })
}

fn family(Family { name, kind, action, count, indices, causes, examples }: &Family) -> Value {
    json!({
        "name": name,
        "kind": kind,
        "status": action.word(),
        "count": count,
        "indices": indices.map(|(first, last)| json!({ "first": first, "last": last })),
        "causes": causes.iter().map(|(file, line)| json!({ "file": file, "line": line })).collect::<Value>(),
        "examples": examples.iter().map(entry).collect::<Value>(),
    })
}

fn entry(Entry { name, action, details }: &Entry) -> Value {
    let detail =
        |Detail { attribute, old, new }: &Detail| json!({ "attribute": attribute, "old": old, "new": new });
    json!({ "name": name, "status": action.word(), "details": details.iter().map(detail).collect::<Value>() })
}
