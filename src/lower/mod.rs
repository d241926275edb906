//! Checked plant to linear model, and values back to a schedule. One folder for each framework.

mod blocks;
mod campaigns;
mod conflict;
pub mod cp;
mod events;
mod families;
mod features;
mod framework;
mod grid;
pub mod heat;
mod labels;
pub mod lags;
mod ledger;
pub mod lots;
#[cfg(test)]
mod manual;
pub mod modes;
mod pass;
mod path;
pub mod pipeline;
pub mod planning;
mod points;
pub mod precedence;
mod require;
mod rtn;
mod rtn_events;
pub mod rules;
pub mod sgraph;
mod stn;
mod uopss;

pub use features::Feature;
pub use framework::{
    Decode, Framework, LazyRows, Level, Lowered, MOST_NONZEROS, Options, PointCount, Staging, Structure,
    Suitability, TimeModel,
};
pub use grid::Survey as GridSurvey;
pub use pass::{ANNEALING, Effect, PASSES, Pass, Switches};
pub use points::{POINT_BOUNDS, points_for};

use crate::base::{Code, Diagnostic, text};
use crate::plant::{Kind, Plant};

/// Stands for the framework that suits a plant best.
pub const AUTO: &str = "auto";

/// Every framework. Of two that suit a plant equally, `auto` takes the earlier.
pub const FRAMEWORKS: &[&Framework] = &[
    &stn::STN,
    &rtn::RTN,
    &uopss::UOPSS,
    &blocks::BLOCKS,
    &precedence::PRECEDENCE,
    &sgraph::SGRAPH,
    &events::EVENTS,
    &rtn_events::RTN_EVENTS,
    &families::FAMILIES,
    &planning::PLANNING,
    &modes::MODES,
    &pipeline::BATCH_CENTRIC,
    &pipeline::PRODUCT_CENTRIC,
    &cp::CP,
];

/// A framework, and why it was chosen if the user left that open.
pub struct Choice {
    pub framework: &'static Framework,
    pub reason: Option<String>,
}

/// The framework of a name, or for `auto` the one that suits the plant.
pub fn choose(plant: &Plant, name: &str, options: &Options) -> Result<Choice, Vec<Diagnostic>> {
    if name == AUTO {
        if options.relaxation.is_some() && plant.network.mixers.is_empty() {
            return Err(framework::nothing_to_relax().into());
        }
        let candidates =
            FRAMEWORKS.iter().filter(|framework| framework.is_linear() && framework.heeds(options).is_ok());
        // Why a plant cannot be planned is no answer to one that is to be scheduled, nor the reverse.
        let candidates = candidates.filter(|framework| match plant.kind() {
            Kind::Schedule => {
                !framework.can_express(Feature::Periods) && !framework.can_express(Feature::Pipelines)
            }
            Kind::Pipeline(_) => framework.can_express(Feature::Pipelines),
            Kind::Plan(_) => framework.name == planning::PLANNING.name,
            Kind::Operation(..) => framework.can_express(Feature::Modes),
        });
        let used = Feature::used_by(plant);
        let able = candidates.clone().filter(|framework| framework.obstacles(plant, &used).is_empty());
        let best =
            able.map(|framework| (*framework, (framework.advice)(plant))).min_by_key(|(_, (fit, _))| *fit);
        let Some((framework, (_, reason))) = best else {
            return Err(conflict::between(plant, &used, candidates.copied()));
        };
        return Ok(Choice { framework, reason: Some(reason) });
    }
    let names = || FRAMEWORKS.iter().map(|framework| framework.name);
    let named = FRAMEWORKS.iter().find(|framework| framework.name == name).ok_or_else(|| {
        let unknown = Diagnostic::error(Code::Usage, format!("there is no framework `{name}`"));
        vec![unknown.help(format!("choose {}", text::list([AUTO].into_iter().chain(names()), "or")))]
    })?;
    named.heeds(options)?;
    Ok(Choice { framework: named, reason: None })
}
