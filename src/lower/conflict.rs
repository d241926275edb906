//! Why no framework takes a plant: the two statements that cannot go together.

use super::{Feature, Framework};
use crate::base::{Code, Diagnostic, Span};
use crate::plant::Plant;

/// What stops the framework that comes nearest, beside what stops the nearest of those that have no trouble with that.
pub fn between(
    plant: &Plant,
    used: &[(Feature, Span)],
    candidates: impl Iterator<Item = &'static Framework>,
) -> Vec<Diagnostic> {
    let mut stopped =
        Vec::from_iter(candidates.map(|framework| (framework, framework.obstacles(plant, used))));
    stopped.sort_by_key(|(_, obstacles)| obstacles.len());
    let Some((nearest, obstacles)) = stopped.first() else { return Vec::new() };
    let beyond = |framework: &'static Framework| {
        used.iter().filter(move |(feature, _)| !framework.can_express(*feature))
    };
    // Every framework that plans has `periods`, and no other has.
    let periods = used.iter().find(|(feature, _)| *feature == Feature::Periods);
    let mut features = beyond(nearest);
    let explain = |(obstacle, plain): (&Diagnostic, Diagnostic)| {
        let feature = features.next().map(|(feature, _)| *feature);
        let is_able = |(other, _): &&(&Framework, _)| {
            other.name != nearest.name && feature.is_none_or(|feature| other.can_express(feature))
        };
        let other = stopped
            .iter()
            .filter(is_able)
            .find(|(_, own)| own.iter().all(|one| one.message != obstacle.message));
        let Some(((other, own), span)) = other.zip(obstacle.span()) else {
            return periods
                .into_iter()
                .fold(plain, |plain, (_, span)| plain.label(*span, "it is a plan because of this"));
        };
        let message = match feature.zip(beyond(other).next()) {
            Some((one, (other, _))) => format!(
                "no framework can express {} together with {}",
                one.description(),
                other.description()
            ),
            None => "no framework can take these two statements together".to_owned(),
        };
        let second = own.first().and_then(|one| Some((one.span()?, one.message.clone())));
        let labels = [(span, obstacle.message.clone())].into_iter().chain(second).collect();
        let remedies = obstacle.help.iter().chain(own.first().and_then(|one| one.help.as_ref())).cloned();
        let help = Vec::from_iter(
            remedies.chain(["`plantc solve` needs no model, and can still search for a schedule".to_owned()]),
        );
        let code = if obstacle.code == Code::TooLarge { Code::TooLarge } else { Code::Unsupported };
        Diagnostic { labels, ..Diagnostic::error(code, message).help(help.join("; ")) }
    };
    obstacles.iter().zip(nearest.refusals(plant)).map(explain).collect()
}
