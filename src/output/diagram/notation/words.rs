//! The small print of nodes and arcs.

use crate::base::AmountUnit;
use crate::base::number::{plain, significant};
use crate::base::text::{counted, list};
use crate::plant::{
    Affine, Connection, Flow, Job, Material, MaterialId, Part, Passage, Plant, Recipe, Size, Storage, TaskId,
    Use,
};

/// A fraction as a percentage, or with its unit if it converts. A lone flow of the whole batch needs neither.
pub fn share(flow: &Flow, unit: Option<String>, among: usize) -> String {
    let figure =
        |factor: f64| match [flow.range.min, flow.range.max].map(|end| plain(significant(factor * end, 4))) {
            [least, most] if flow.is_chosen() => format!("{least}–{most}"),
            _ => plain(significant(factor * flow.fraction, 4)),
        };
    let share =
        unit.as_ref().map_or_else(|| format!("{}%", figure(100.0)), |unit| format!("{} {unit}", figure(1.0)));
    match flow.after {
        Some(time) => format!("{share} after {time}"),
        None if among == 1 && flow.fraction == 1.0 && unit.is_none() => String::new(),
        None => share,
    }
}

pub fn amount(value: f64, unit: Option<AmountUnit>) -> String {
    AmountUnit::label(unit, plain(value))
}

/// Nothing for an unlimited tank.
pub fn storage(storage: Storage, unit: Option<AmountUnit>) -> Option<String> {
    match storage {
        Storage::Tank(capacity) => capacity.is_finite().then(|| format!("max {}", amount(capacity, unit))),
        Storage::InUnit(0.0) => Some("waits in unit".to_owned()),
        Storage::InUnit(capacity) => Some(format!("max {}, or in unit", amount(capacity, unit))),
        Storage::ZeroWait => Some("zero wait".to_owned()),
    }
}

pub fn lots(job: &Job) -> String {
    let most = counted(job.lots.most as usize, "lot");
    if job.lots.vary() { format!("{}–{most}", job.lots.least) } else { most }
}

/// `waits 1 h to 4 h`.
pub fn wait(passage: &Passage) -> Option<String> {
    Some(match (passage.min_wait.map(|wait| wait.value), passage.max_wait.map(|wait| wait.value)) {
        (Some(least), Some(most)) => format!("waits {least} to {most}"),
        (Some(least), None) => format!("waits ≥ {least}"),
        (None, most) => format!("waits ≤ {}", most?),
    })
}

pub fn ages(material: &Material) -> impl Iterator<Item = String> {
    let ages = [("matures in", material.matures), ("keeps", material.shelf_life)];
    ages.into_iter().filter_map(|(words, age)| Some(format!("{words} {}", age?.value)))
}

/// `holds Ladle1 or Ladle2`, for each hold that lasts through a stage.
pub fn holds(plant: &Plant, task: TaskId) -> impl Iterator<Item = String> {
    let position = plant.tasks[task].stage.as_ref().map_or(0, |stage| stage.position);
    let holds = plant.job_of(task).into_iter().flat_map(|job| &job.holds);
    holds.filter(move |hold| (hold.from..=hold.to).contains(&position)).map(|hold| {
        let units = plant.tasks[hold.task].recipes.iter().map(|recipe| &plant.units[recipe.unit].name);
        format!("holds {}", list(units, "or"))
    })
}

/// `heats 20 → 110 °C`, for each stream of a task.
pub fn streams(plant: &Plant, task: TaskId) -> impl Iterator<Item = String> {
    let streams = plant.tasks[task].recipes.iter().flat_map(|recipe| &recipe.streams);
    let mut lines = Vec::new();
    for line in streams.map(|one| format!("{} {} → {} °C", one.verb(), plain(one.inlet), plain(one.target)))
    {
        lines.extend((!lines.contains(&line)).then_some(line));
    }
    lines.into_iter()
}

pub fn qualities(plant: &Plant, material: MaterialId) -> impl Iterator<Item = String> {
    let ranges = plant.network.grades.get(&material).into_iter().flat_map(|grade| &grade.qualities);
    ranges.map(|(quality, range)| format!("{} {}", plant.network.qualities[*quality], range.in_words()))
}

/// `≤ 100, after 1 period`.
pub fn connection(terms: &Connection) -> String {
    let parts = [
        terms.size.max.is_finite().then(|| format!("≤ {}", plain(terms.size.max))),
        (terms.lead > 0).then(|| format!("after {}", counted(terms.lead, "period"))),
    ];
    Vec::from_iter(parts.into_iter().flatten()).join(", ")
}

pub fn usage(used: &Use) -> String {
    match used.part {
        Part::All => affine(used.amount),
        Part::First(length) => format!("{} for first {length}", affine(used.amount)),
        Part::Last(length) => format!("{} for last {length}", affine(used.amount)),
    }
}

/// `2 h, size ≤ 80`.
pub fn terms(plant: &Plant, task: TaskId, recipe: &Recipe) -> String {
    let Size { min, max } = recipe.size;
    let duration = match [min, max].map(|size| plain(significant(recipe.duration.hours(size), 3))) {
        [shortest, longest] if recipe.duration.varies() => format!("{shortest}–{longest} h"),
        _ => recipe.duration.fixed.to_string(),
    };
    let most = amount(max, plant.amounts.of_size(task));
    match (min, max) {
        (1.0, 1.0) => duration,
        (0.0, _) => format!("{duration}, size ≤ {most}"),
        _ if min == max => format!("{duration}, size {most}"),
        _ => format!("{duration}, size {}–{most}", plain(min)),
    }
}

fn affine(Affine { fixed, per_size }: Affine) -> String {
    match (fixed, per_size) {
        (_, 0.0) => plain(fixed),
        (0.0, _) => format!("{} × size", plain(per_size)),
        _ => format!("{} + {} × size", plain(fixed), plain(per_size)),
    }
}
