//! Matches of hot and cold streams. A match is read as two entries with the same number, one for each side.

use std::collections::BTreeMap;

use serde_json::{Map, Value, json};

use super::entry::{Entry, Field};
use super::{number, problem, task_and_stage};
use crate::base::numeral::split_unit;
use crate::base::{Diagnostic, text};
use crate::plant::{Plant, Product, Stream, UnitId};
use crate::schedule::{Batch, Match, MatchSide};
use crate::verify::Replay;

/// Times that a table has rounded still meet.
const SLACK: f64 = 1e-6;

pub fn stream_name(plant: &Plant, side: MatchSide) -> &str {
    let stream = plant.recipe(side.task, side.unit).and_then(|recipe| recipe.streams.get(side.stream));
    stream.map_or("", |stream| &stream.name)
}

pub fn json(plant: &Plant, replay: &Replay) -> Value {
    let temperatures =
        BTreeMap::from_iter(replay.heat.matches.iter().map(|review| (review.index, review.temperatures)));
    let object = |(index, one): (usize, &Match)| {
        let [hot, cold] = [(0, one.hot), (1, one.cold)].map(|(which, side)| {
            let ((task, stage), ends) =
                (task_and_stage(plant, side.task), temperatures.get(&index).map(|both| both[which]));
            json!({
                "task": task,
                "stage": stage,
                "unit": plant.units[side.unit].name,
                "batch_start": number(side.batch_start),
                "stream": stream_name(plant, side),
                "temperature_stage": side.stage,
                "temperatures": ends.map(|ends| ends.map(number)),
            })
        });
        json!({ "start": number(one.start), "end": number(one.end), "heat": number(one.heat), "hot": hot, "cold": cold })
    };
    replay.schedule.matches.iter().enumerate().map(object).collect()
}

/// The fields of one side of a match in JSON, with those that both sides share.
pub fn side_fields(
    place: &str,
    fields: &Map<String, Value>,
    side: &str,
    number: usize,
) -> Result<Map<String, Value>, Diagnostic> {
    let own = fields.get(side).and_then(Value::as_object);
    let own = own.ok_or_else(|| problem(place, format!("a match needs `{side}` to be an object")))?;
    Ok(own.clone().into_iter().chain(fields.clone()).chain([("match".to_owned(), json!(number))]).collect())
}

/// One side, as far as it is stated. The rest follows once the batches are known.
pub struct Side {
    number: u32,
    what: Product,
    unit: UnitId,
    interval: (f64, f64),
    heat: Option<f64>,
    batch_start: Option<f64>,
    stream: Option<String>,
    stage: Option<u32>,
    place: String,
}

impl Side {
    pub fn read(plant: &Plant, what: Product, unit: UnitId, entry: &dyn Entry) -> Result<Self, Diagnostic> {
        if plant.heat.is_none() {
            return Err(entry.problem(Field::Kind, "the plant has no stream that `heats` or `cools`"));
        }
        let moment = |field| entry.needed(field, entry.moment(field, plant)?);
        Ok(Self {
            number: entry.needed(Field::Match, entry.whole(Field::Match)?)?,
            what,
            unit,
            interval: (moment(Field::Start)?, moment(Field::End)?),
            heat: heat(entry)?,
            batch_start: entry.moment(Field::BatchStart, plant)?,
            stream: entry.text(Field::Stream).map(|name| name.trim().to_owned()),
            stage: entry.whole(Field::TemperatureStage)?,
            place: entry.place(Field::Match),
        })
    }

    /// Of the streams that it may mean, the one that runs through most of it. Its stage is 0 if it states none.
    fn locate<'p>(
        &self,
        plant: &'p Plant,
        batches: &[Batch],
    ) -> Result<(MatchSide, &'p Stream, f64), Diagnostic> {
        let tasks = plant.tasks_of(&self.what);
        let named = batches.iter().filter(|batch| batch.unit == self.unit && tasks.contains(&batch.task));
        let streams = named.flat_map(|batch| {
            let streams = plant
                .recipe(batch.task, batch.unit)
                .into_iter()
                .flat_map(|recipe| recipe.streams.iter().enumerate());
            streams.map(move |(position, stream)| {
                (batch, position, stream, stream.interval((batch.start, batch.end)))
            })
        });
        // A stream with no name has a number, which a data frame saves as `1.0`.
        let is_named = |own: &str| {
            self.stream.as_deref().is_none_or(|name| name == own || name.strip_suffix(".0") == Some(own))
        };
        let streams = streams.filter(|(_, _, stream, _)| is_named(&stream.name));
        // A stated start only helps to choose, so that a planner can move a batch and its matches and leave it alone.
        let mut ranked = Vec::from_iter(streams.map(|(batch, position, stream, (from, to))| {
            let outside = (from - self.interval.0).max(0.0) + (self.interval.1 - to).max(0.0);
            let side = MatchSide {
                task: batch.task,
                unit: batch.unit,
                batch_start: batch.start,
                stream: position,
                stage: self.stage.unwrap_or(0),
            };
            (
                outside.max(SLACK),
                self.batch_start.map_or(0.0, |start| (start - batch.start).abs()),
                side,
                stream,
                from,
            )
        }));
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let (name, unit) = (plant.product_name(self.what), &plant.units[self.unit].name);
        match &ranked[..] {
            [] => {
                let stream =
                    self.stream.as_ref().map_or("a stream".to_owned(), |name| format!("a stream `{name}`"));
                Err(problem(
                    &self.place,
                    format!("the schedule has no batch of {name} on {unit} with {stream}"),
                ))
            }
            [first, second, ..] if (first.0, first.1) == (second.0, second.1) => {
                Err(problem(&self.place, format!("{name} has several streams on {unit} at this time"))
                    .help("state `stream` and `batch_start`"))
            }
            [(.., side, stream, begins), ..] => Ok((*side, stream, *begins)),
        }
    }
}

/// In MJ.
fn heat(entry: &dyn Entry) -> Result<Option<f64>, Diagnostic> {
    let Some(cell) = entry.text(Field::Heat) else { return Ok(None) };
    let (figure, unit) = split_unit(&cell);
    match if unit.is_empty() { entry.stated_unit(Field::Heat).unwrap_or("MJ") } else { unit } {
        unit if unit.eq_ignore_ascii_case("MJ") => {
            entry.parse(Field::Heat, figure, "a number", "write the heat in MJ").map(Some)
        }
        _ if figure.is_empty() => Err(entry.problem(Field::Heat, format!("`{cell}` is not a number"))),
        unit => Err(entry.problem(Field::Heat, format!("heat is in MJ, and this is in `{unit}`"))),
    }
}

pub fn assemble(plant: &Plant, batches: &[Batch], sides: &[Side]) -> Result<Vec<Match>, Diagnostic> {
    let mut located = sides.iter().map(|side| side.locate(plant, batches)).collect::<Result<Vec<_>, _>>()?;
    let mut in_time = Vec::from_iter(sides.iter().zip(&mut located));
    in_time.sort_by(|(a, _), (b, _)| {
        a.interval.0.total_cmp(&b.interval.0).then(a.interval.1.total_cmp(&b.interval.1))
    });
    // A stage that is left out is the first that is free. A time with no match takes a stage too.
    let mut reached = BTreeMap::new();
    for (Side { interval, stage, .. }, (side, _, begins)) in in_time {
        let key = (side.unit, side.batch_start.to_bits(), side.stream);
        let (last, (from, to)) = reached.get(&key).copied().unwrap_or((0_u32, (f64::NEG_INFINITY, *begins)));
        let is_same = (interval.0 - from).abs() < SLACK && (interval.1 - to).abs() < SLACK;
        let free = if is_same { last } else { last.saturating_add(1 + u32::from(interval.0 > to + SLACK)) };
        side.stage = stage.unwrap_or(free);
        reached.insert(key, (side.stage, *interval));
    }
    let mut by_number: BTreeMap<u32, Vec<_>> = BTreeMap::new();
    for (stated, (side, stream, _)) in sides.iter().zip(located) {
        by_number.entry(stated.number).or_default().push((stream.is_hot(), stated, side));
    }
    let pair = |(number, mut both): (u32, Vec<(bool, &Side, MatchSide)>)| {
        both.sort_by_key(|(is_hot, ..)| !is_hot);
        let fault = |message: String| problem(&both[0].1.place, format!("match {number} {message}"));
        let [(true, first, hot), (false, second, cold)] = both[..] else {
            let kinds = both.iter().map(|(is_hot, ..)| if *is_hot { "a hot one" } else { "a cold one" });
            return Err(fault(format!(
                "needs a hot stream and a cold one, and has {}",
                text::list(kinds, "and")
            )));
        };
        if first.interval != second.interval || first.heat.zip(second.heat).is_some_and(|(a, b)| a != b) {
            return Err(fault("has different times or heat on its two sides".to_owned()));
        }
        let heat = first.heat.or(second.heat).ok_or_else(|| fault("needs its `heat`".to_owned()))?;
        Ok(Match { hot, cold, start: first.interval.0, end: first.interval.1, heat })
    };
    by_number.into_iter().map(pair).collect()
}
