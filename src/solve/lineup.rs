//! Which strategies a plant gets, and in which order.

use std::sync::Arc;
use std::time::Duration;

use super::settings::{Method, SEARCH, Settings, Windows};
use super::solver::Help;
use super::strategies::milp::Milp;
use super::strategies::pipeline::{Plugs, Slots};
use super::strategies::planning::{self, Planning};
use super::strategies::retime::{self, Retime};
use super::strategies::rounds::Rounds;
use super::strategies::scenarios::Scenarios;
use super::strategies::search::Search;
use super::strategies::sgraph::SGraph;
use super::strategies::whole::{Turn, Whole};
use super::strategies::windows::{self, ByWindows};
use super::strategy::{Context, Lane, Lineup, Stop, Strategy};
use crate::base::{Code, Diagnostic};
use crate::lower::sgraph::SGRAPH;
use crate::lower::{self, ANNEALING, Framework, GridSurvey, Level, TimeModel};
use crate::plant::{Kind, Plant};

/// On one core, the search gets at most this share of a time limit before the model has its turn, and this long before
/// a solver that cannot take turns with it.
const SEARCH_FIRST: f64 = 0.5;
const BEFORE_A_SOLVER: Duration = Duration::from_secs(5);

pub fn choose(plant: &Plant, settings: &Settings) -> Result<Lineup, Vec<Diagnostic>> {
    if settings.in_detail && !matches!(plant.kind(), Kind::Plan(_)) {
        return Err(planning::refusal_of_detail().into());
    }
    if settings.decomposition.is_some() && !matches!(plant.kind(), Kind::Plan(_)) {
        return Err(Diagnostic::error(Code::Usage, "`--decompose` is for a plan over periods")
            .help("leave it out")
            .into());
    }
    let lineup = match settings.method {
        Method::Search | Method::Both
            if plant.pipeline.is_some() && (settings.method == Method::Search || may_choose(settings)) =>
        {
            pipeline(plant, settings)?
        }
        Method::SGraph { relaxations } => {
            no_windows(settings, SGRAPH.name)?;
            let relaxations = relaxations.then(|| settings.solver.clone()).transpose()?;
            let model = Some((SGRAPH.name, settings.solver_name()));
            Lineup { opening: vec![Box::new(SGraph { relaxations })], lanes: Vec::new(), model }
        }
        Method::Search => {
            no_windows(settings, "--solver search")?;
            search_alone(settings)
        }
        Method::Both | Method::Model => with_model(plant, settings)?,
    };
    let mut refusals =
        lineup.lanes.iter().flatten().chain(&lineup.opening).map(|one| one.refusals(plant, settings));
    refusals.find(|refusals| !refusals.is_empty()).map_or(Ok(lineup), Err)
}

/// Whether the user has left the model to us, and allows a search.
fn may_choose(settings: &Settings) -> bool {
    settings.is_auto() && settings.options.events.is_none() && settings.options.runs(&ANNEALING)
}

fn pipeline(plant: &Plant, settings: &Settings) -> Result<Lineup, Vec<Diagnostic>> {
    let framework = lower::choose(plant, &settings.framework, &settings.options)?.framework;
    no_windows(settings, framework.name)?;
    let solver = settings.solver.clone().ok().filter(|_| settings.method == Method::Both);
    if let Some(solver) = solver.as_ref().filter(|solver| !solver.is_linear()) {
        return Err(
            Diagnostic::error(Code::Usage, format!("{} does not solve a pipeline", solver.name())).into()
        );
    }
    let milp = solver.map(|solver| Milp { framework, solver, beside_search: true });
    let lanes =
        side_by_side(settings, Box::new(Plugs(milp.clone())), milp.map(|milp| Box::new(Slots(milp)) as _));
    Ok(Lineup { opening: Vec::new(), lanes, model: None })
}

/// On one core, the second follows the first.
fn side_by_side(
    settings: &Settings,
    first: Box<dyn Strategy>,
    second: Option<Box<dyn Strategy>>,
) -> Vec<Lane> {
    match second {
        Some(second) if settings.cores() > 1 => vec![vec![first], vec![second]],
        second => vec![[first].into_iter().chain(second).collect()],
    }
}

fn no_windows(settings: &Settings, name: &str) -> Result<(), Diagnostic> {
    if settings.windows == Windows::On { Err(windows::refusal(name)) } else { Ok(()) }
}

fn search_alone(settings: &Settings) -> Lineup {
    if settings.repeats_exactly() {
        return Lineup { opening: vec![Box::new(Search::Repeatable)], ..Lineup::default() };
    }
    let lanes = (0..settings.cores()).map(|worker| vec![Box::new(Search::Worker(worker)) as _]).collect();
    Lineup { opening: vec![Box::new(Search::Opening)], lanes, model: None }
}

fn with_model(plant: &Plant, settings: &Settings) -> Result<Lineup, Vec<Diagnostic>> {
    let options = &settings.options;
    let may_search = settings.method == Method::Both
        && options.runs(&ANNEALING)
        && settings.windows != Windows::On
        && Search::Opening.refusals(plant, settings).is_empty();
    let chosen = lower::choose(plant, &settings.framework, options).map(|choice| choice.framework);
    let (framework, solver) = match (chosen, settings.solver.clone()) {
        (Ok(framework), Ok(solver)) => (framework, solver),
        _ if may_search && settings.is_auto() && !settings.solver_is_named => {
            return Ok(search_alone(settings));
        }
        (Err(refusals), _) => return Err(refusals),
        (_, Err(missing)) => return Err(missing.into()),
    };
    if framework.is_linear() != solver.is_linear() {
        let message = format!("{} does not solve `{}` models", solver.name(), framework.name);
        return Err(Diagnostic::error(Code::Usage, message)
            .help("`-f cp` and `--solver cp-sat` go together, and either is enough")
            .into());
    }
    let grid = matches!(framework.time, TimeModel::Grid).then(|| GridSurvey::of(plant)).flatten();
    // One who names an approximation wants its answer.
    let is_exact = framework.points().is_none() && grid.as_ref().is_none_or(|grid| !grid.is_rounded);
    let beside_search = may_search && (settings.is_auto() || is_exact);
    let model = Some((framework.name, solver.name()));
    let milp = Milp { framework, solver: Arc::clone(&solver), beside_search };
    let in_parts = in_parts(&milp, grid.as_ref(), settings)?;
    let is_rounded = grid.is_some_and(|grid| grid.is_rounded);
    let whole = |turn| Box::new(Whole { milp: milp.clone(), turn }) as Box<dyn Strategy>;
    let retimed =
        |share, first| -> Lane { vec![Box::new(Share(share, first)), Box::new(Retime(Arc::clone(&solver)))] };
    let in_full = |first| if is_rounded { retimed(1.0 - retime::SHARE, first) } else { vec![first] };
    let has_reserve = plant.operation.as_ref().is_some_and(|operation| operation.reserve.is_some());
    if has_reserve
        && settings.method == Method::Both
        && options.level == Level::Optimized
        && framework.can_take(plant)
    {
        let lanes = side_by_side(settings, Box::new(Scenarios(milp.clone())), Some(whole(Turn::Full)));
        return Ok(Lineup { opening: Vec::new(), lanes, model });
    }
    if !beside_search {
        let opening = in_full(in_parts.unwrap_or_else(|| whole(Turn::Full)));
        return Ok(Lineup { opening, lanes: Vec::new(), model });
    }
    // Until its model is built, the solver has no part in the result.
    let model = Some((framework.name, SEARCH.to_owned()));
    let (mut lineup, cores) = (Lineup { model, ..search_alone(settings) }, settings.cores());
    let lane = match (in_parts.or_else(|| is_rounded.then(|| whole(Turn::Full))), solver.help(), cores) {
        (Some(first), _, 1) => retimed(1.0 - SEARCH_FIRST, first),
        (Some(first), ..) => in_full(first),
        (None, Help::AnyTime, 1) => vec![whole(Turn::Shared)],
        (None, _, 1) => {
            let search = Share(SEARCH_FIRST, Box::new(Search::Turn(0, BEFORE_A_SOLVER)));
            vec![whole(Turn::Glance), Box::new(search), whole(Turn::Full)]
        }
        (None, Help::Start, _) => vec![whole(Turn::Glance), whole(Turn::Full)],
        (None, ..) => vec![whole(Turn::Full)],
    };
    // The search takes over the model's core when that is done.
    lineup.lanes[cores - 1].splice(0..0, lane);
    Ok(lineup)
}

/// The strategy for a model that is not to be solved whole.
fn in_parts(
    milp: &Milp,
    grid: Option<&GridSurvey>,
    settings: &Settings,
) -> Result<Option<Box<dyn Strategy>>, Diagnostic> {
    let Framework { name, time, .. } = *milp.framework;
    let by_windows = match (settings.windows, grid) {
        (Windows::On, _) if !matches!(time, TimeModel::Grid) => return Err(windows::refusal(name)),
        (Windows::On, _) => true,
        (Windows::Auto, Some(grid)) => windows::may_pay(grid, &settings.options),
        _ => false,
    };
    let workers = settings.cores() - usize::from(milp.beside_search);
    Ok(match time {
        TimeModel::Periods => Some(Box::new(Planning(milp.clone()))),
        TimeModel::Points(_) if settings.options.events.is_none() => Some(Box::new(Rounds(milp.clone()))),
        _ => by_windows.then(|| Box::new(ByWindows { milp: milp.clone(), workers }) as _),
    })
}

/// A strategy with a share of the time that is left.
struct Share(f64, Box<dyn Strategy>);

impl Strategy for Share {
    fn refusals(&self, plant: &Plant, settings: &Settings) -> Vec<Diagnostic> {
        self.1.refusals(plant, settings)
    }

    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        self.1.run(&context.with(context.budget.share(self.0)))
    }
}
