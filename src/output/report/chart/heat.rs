//! Streams and matches in words.

use super::lanes::{lot_mark, when};
use crate::base::number::plain;
use crate::output::report::text::brief;
use crate::plant::Plant;
use crate::verify::{MatchReview, Replay, StreamProfile};

pub fn describe_stream(
    plant: &Plant,
    replay: &Replay,
    profile: &StreamProfile,
    [from, to]: [f64; 2],
) -> String {
    let batch = &replay.schedule.batches[profile.batch];
    let (task, unit) = (&plant.tasks[batch.task].name, &plant.units[batch.unit].name);
    format!("{task}{} on {unit} ({} to {} °C)", lot_mark(plant, batch), brief(from), brief(to))
}

pub fn describe_match(plant: &Plant, replay: &Replay, review: &MatchReview) -> String {
    let one = &replay.schedule.matches[review.index];
    let [hot, cold] = [0, 1].map(|side| {
        describe_stream(plant, replay, &replay.heat.streams[review.streams[side]], review.temperatures[side])
    });
    format!(
        "{} MJ from {hot} to {cold}, {}",
        plain((one.heat * 100.0).round() / 100.0),
        when(plant, one.start, one.end)
    )
}
