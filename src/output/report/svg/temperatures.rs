//! The temperature of every stream on one scale, so that a match shows as the gap between a hot line and a cold one.

use super::canvas::{Canvas, Font, Rect};
use super::legend;
use super::paint::{COLD, HOT};
use super::timeline::Timeline;
use crate::base::number::plain;
use crate::output::report::chart::{Board, describe_match, describe_stream, round_up};
use crate::output::report::text::brief;
use crate::plant::Plant;

pub const TITLE: &str = "Stream temperatures";
const HEIGHT: f64 = 220.0;
const MATCH: &str = r##"fill="#e69f00" fill-opacity="0.3" stroke="#e69f00" stroke-width="0.8""##;
/// With more streams, their names would hide them.
const MOST_NAMED: usize = 12;

fn stroke(colour: &str) -> String {
    // Dashes tell the two kinds apart in grey.
    let dashes = if colour == HOT { "none" } else { "6 2.5" };
    format!(r#"fill="none" stroke="{colour}" stroke-width="1.6" stroke-dasharray="{dashes}""#)
}

pub fn draw(canvas: &mut Canvas, timeline: &Timeline, plant: &Plant, board: &Board) {
    let (replay, heat) = (board.replay, &board.replay.heat);
    let values = heat.streams.iter().flat_map(|profile| [profile.stream.inlet, profile.stream.target]);
    let (low, high) =
        values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
    let step = round_up((high - low).max(1.0) / 6.0);
    let (first, last) = ((low / step).floor(), (high / step).floor() + 1.0);
    canvas.y += 10.0;
    canvas.paragraph(Font::HEADING, &board.its(TITLE));
    timeline.plot(canvas, &replay.violations, |canvas| {
        let (top, Timeline { left, right, .. }) = (canvas.y + 8.0, timeline);
        let y = |value: f64| top + HEIGHT * ((last - value / step) / (last - first)).clamp(0.0, 1.0);
        canvas.rect(Rect { x: *left, y: top, width: right - left, height: HEIGHT }, r##"fill="#f6f8fa""##);
        timeline.grid(canvas, top, top + HEIGHT);
        for value in (first as i64..=last as i64).map(|index| index as f64 * step) {
            canvas.across(*left, *right, y(value), r##"stroke="#dfe3e8" stroke-width="0.7""##);
            canvas.text(left - 6.0, y(value), Font::SMALL.flush_right(), &format!("{} °C", plain(value)));
        }
        for review in &heat.matches {
            let (one, [hot, cold]) = (&replay.schedule.matches[review.index], review.temperatures);
            let corners = [(one.start, hot[0]), (one.end, hot[1]), (one.end, cold[1]), (one.start, cold[0])];
            let area = timeline.polyline(&corners, y) + "z";
            canvas.group("exchange", &describe_match(plant, replay, review), |canvas| {
                canvas.stretched(|canvas| canvas.path(area, MATCH))
            });
        }
        for profile in &heat.streams {
            let (stream, line) = (&profile.stream, timeline.polyline(&profile.corners, y));
            let colour = if stream.is_hot() { HOT } else { COLD };
            let tooltip = describe_stream(plant, replay, profile, [stream.inlet, stream.target]);
            canvas.group("stream", &tooltip, |canvas| {
                canvas.stretched(|canvas| canvas.path(line, stroke(colour)))
            });
            if let Some((start, _)) = profile.corners.first().filter(|_| heat.streams.len() <= MOST_NAMED) {
                let (x, name) = (
                    timeline.x(*start),
                    plant.product_name(plant.product(replay.schedule.batches[profile.batch].task)),
                );
                let beside = y(stream.inlet) + if stream.is_hot() { -7.0 } else { 8.0 };
                canvas.pinned(x, |canvas| canvas.text(x + 2.0, beside, Font { colour, ..Font::SMALL }, name));
            }
        }
        canvas.y = top + HEIGHT + 7.0;
    });
    let entries = [(Some(HOT), "hot stream"), (Some(COLD), "cold stream"), (None, "match")];
    legend::draw(canvas, timeline, entries, |canvas, colour, rect| match colour {
        Some(colour) => {
            canvas.across(rect.x, rect.x + rect.width, rect.y + rect.height / 2.0, stroke(colour))
        }
        None => canvas.rect(rect, MATCH),
    });
    let [hot, cold] = [heat.hot_utility, heat.cold_utility].map(brief);
    canvas.paragraph(
        Font::SMALL,
        &format!("Utilities give {hot} MJ and take {cold} MJ, each in the last stage of its stream."),
    );
}
