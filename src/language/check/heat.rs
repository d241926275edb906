//! Streams, and the terms on which they exchange heat.

use super::body::{self, Block};
use super::{Checker, duplicate};
use crate::base::number::{denoise, plain};
use crate::base::{Code, Spanned, Time};
use crate::language::syntax::tree::{self, Energy, PropertyKind as P, StatementKind};
use crate::plant::{Affine, HeatExchange, Plant, Size, Stream};

const EXCHANGE: Block = Block {
    name: "`heat_exchange`",
    once: &["temperature_stages", "min_approach", "min_match", "hot_utility_price", "cold_utility_price"],
    repeated: &[],
};

/// A pair of streams has the square of this many ways to match.
const MOST_STAGES: u32 = 10;
const ABSOLUTE_ZERO: f64 = -273.15;

impl Checker<'_> {
    pub fn heat_exchange(&mut self, plant: &Plant) -> Option<HeatExchange> {
        let stated = self.sole("heat exchange", |statement| match statement {
            StatementKind::Energy(Energy::HeatExchange(body)) => Some(body),
            _ => None,
        });
        let mut heated = plant.recipes().filter(|(_, recipe)| !recipe.streams.is_empty()).peekable();
        let Some(Spanned { value: body, span }) = stated else {
            let message = "the plant has streams, and does not say how they may exchange heat";
            let help = "add a line such as `heat_exchange { min_approach 10 K }`";
            self.error_with_help(Code::Missing, plant.tasks[heated.next()?.0].span, message, help);
            return None;
        };
        if heated.peek().is_none() && !self.diagnostics.has_errors() {
            let help =
                "add a line such as `heats from 20 °C to 80 °C, heat_capacity 3 MJ/K` to a task or a stage";
            self.error_with_help(Code::Missing, span, "no batch heats or cools anything", help);
        }
        for pausable in heated.filter_map(|(task, _)| plant.tasks[task].pausable) {
            let help = "give the heating or the cooling a stage of its own";
            self.error_with_help(Code::Contradiction, pausable, "a batch with a stream cannot pause", help);
        }
        if body::find(body, "min_approach").is_none() {
            let help = "add a line such as `min_approach 10 K`";
            self.error_with_help(Code::Missing, span, "`heat_exchange` has no `min_approach`", help);
        }
        let mut heat = HeatExchange {
            span,
            stages: 2,
            min_approach: 0.0,
            min_match: Time::ZERO,
            hot_price: 0.0,
            cold_price: 0.0,
        };
        for property in self.properties(body, &EXCHANGE) {
            let P::Term(value) = &property.value else { continue };
            match property.keyword.value.as_str() {
                "temperature_stages" => {
                    heat.stages = self.whole_number(value).unwrap_or(1);
                    self.require((1..=MOST_STAGES).contains(&heat.stages), value.span, || {
                        format!("a stream has from 1 to {MOST_STAGES} temperature stages")
                    });
                }
                "min_approach" => heat.min_approach = self.amount(value).unwrap_or_default(),
                "min_match" => heat.min_match = self.time(value).unwrap_or_default(),
                "hot_utility_price" => heat.hot_price = self.amount(value).unwrap_or_default(),
                _ => heat.cold_price = self.amount(value).unwrap_or_default(),
            }
        }
        Some(heat)
    }

    /// Those of a recipe whose batches can take as little as `shortest`.
    pub fn streams(&mut self, stated: &[&tree::Stream], size: Size, shortest: Time) -> Vec<Stream> {
        let name = |position: usize| {
            let number =
                Spanned { value: (position + 1).to_string(), span: stated[position].temperatures[0].0.span };
            stated[position].name.clone().unwrap_or(number)
        };
        let mut streams = Vec::new();
        for (position, stream) in stated.iter().enumerate() {
            let own = name(position);
            if let Some(first) = (0..position).map(name).find(|other| other.value == own.value) {
                let message = format!("there is already a stream `{}`", own.value);
                self.diagnostics.push(duplicate(message, first.span, own.span));
            }
            streams.extend(self.stream(own.value, stream, size, shortest));
        }
        streams
    }

    fn stream(&mut self, name: String, stated: &tree::Stream, size: Size, shortest: Time) -> Option<Stream> {
        let [inlet, target] = stated.temperatures.each_ref().map(|(value, offset)| {
            let celsius = denoise(self.number(value)? + offset);
            self.require(celsius >= ABSOLUTE_ZERO, value.span, || "this is below absolute zero".to_owned())?;
            Some(celsius)
        });
        let (capacity, factor) = &stated.heat_capacity;
        let Affine { fixed, per_size } = self.affine(capacity)?;
        let heat_capacity = Affine { fixed: denoise(factor * fixed), per_size: factor * per_size };
        let ends = [size.min, size.max.min(f64::MAX)].map(|size| heat_capacity.at(size));
        self.require(ends[0].min(ends[1]) >= 0.0 && ends[0].max(ends[1]) > 0.0, capacity.span, || {
            "a heat capacity must be more than 0".to_owned()
        })?;
        let (inlet, target) = (inlet?, target?);
        if inlet == target || stated.is_cooled != (inlet > target) {
            let (verb, side) = if stated.is_cooled { ("cools", "below") } else { ("heats", "above") };
            let message = format!(
                "`{verb}` needs a target {side} {} °C, and this is {} °C",
                plain(inlet),
                plain(target)
            );
            let help = "for heat at one temperature, such as that of a reaction, state a range of 1 K";
            self.error_with_help(Code::Contradiction, stated.temperatures[1].0.span, message, help);
            return None;
        }
        let mut during = None;
        if let Some(range) = &stated.during {
            let ((from, to), span) = (self.range(range, Self::time)?, range.low.span.to(range.high.span));
            self.require(from < to, span, || "this interval has no length".to_owned())?;
            if to > shortest {
                let message = format!("after {to} the batch is over: it can take as little as {shortest}");
                self.error_with_help(
                    Code::Contradiction,
                    span,
                    message,
                    "`during` counts from the start of the batch",
                );
            }
            during = Some((from, to));
        }
        Some(Stream { name, inlet, target, heat_capacity, during })
    }
}
