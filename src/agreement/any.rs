//! Plants with any mix of statements: the extras of each generator, on the plants of all the others.

use fastrand::Rng;

use super::generate::{self, Scale};
use super::{planning, real, seeds};
use crate::language::check;
use crate::lower::{self, AUTO, Options};

/// With `has_rates`, some of its tasks are continuous.
pub fn text(seed: u64, scale: Scale, has_rates: bool) -> String {
    real::first_sound(seed, |draw| {
        let mut rng = Rng::with_seed(draw ^ 0x5DEE_CE66);
        let mut lines = match rng.u32(..4) {
            0 if !has_rates => real::lots(draw, &real::LOTS, false),
            0 | 1 => real::network(draw, scale),
            _ => generate::statements(draw, scale).join("\n"),
        }
        .lines()
        .map(str::to_owned)
        .collect();
        if has_rates {
            lines = generate::with_rates(draw, lines);
        }
        if crate::api::Plant::parse("", &lines.join("\n"), &[]).is_ok() {
            lines = planning::with_a_calendar(draw, scale, lines);
        }
        lines.join("\n")
    })
}

/// In minutes that share no step, and over days, so that no exact grid fits.
fn at_length(text: &str) -> String {
    let longer = |line: &str| match line.split(' ').next() {
        Some("horizon") => "horizon 40 d + 1 s".to_owned(),
        Some("step") => String::new(),
        _ => line.to_owned(),
    };
    Vec::from_iter(text.lines().map(longer)).join("\n")
}

#[test]
fn auto_compiles_every_plant() {
    let mut faults = Vec::new();
    for seed in seeds(120) {
        let scale = [Scale::Small, Scale::OffGrid][seed as usize % 2];
        let text = text(seed, scale, seed % 3 == 0);
        let text = if seed % 1000 == 4 { at_length(&text) } else { text };
        let (plant, options) = (check::plant(&text), Options::default());
        let lowered =
            lower::choose(&plant, AUTO, &options).and_then(|choice| choice.framework.lower(&plant, &options));
        faults.extend(lowered.err().map(|refusals| format!("## {}\n{text}\n", refusals[0].message)));
    }
    assert!(faults.is_empty(), "{} refusals:\n{}", faults.len(), faults.join("\n"));
}
