//! What the report of a pipeline shows, whatever it is drawn on.

use super::Report;
use super::chart::{Panel, Section, capacity_caption, select, with_unit};
use super::sheet::{Sheet, in_cents};
use super::text::{brief, capitalised};
use crate::plant::{Pipeline, Plant, Shipment};
use crate::verify::pipeline::{Log, Plug, Run};

pub struct View<'a> {
    pub plant: &'a Plant,
    pub line: &'a Pipeline,
    pub log: &'a Log,
}

impl<'a> View<'a> {
    /// `None` with no schedule.
    pub fn of(report: Report<'a>, line: &'a Pipeline) -> Option<Self> {
        Some(View { plant: report.plant, line, log: report.result?.log()? })
    }

    pub fn plug(&self, (fluid, amount): Plug) -> String {
        format!("{} {}", brief(amount), self.line.fluids[fluid])
    }

    /// `1.5–4 h`.
    pub fn when(run: &Run) -> String {
        format!("{}–{} h", brief(run.start), brief(run.end))
    }

    /// An injection has a plus.
    pub fn runs(&self) -> Sheet {
        let headings = ["Run"]
            .into_iter()
            .chain(self.line.terminals.iter().map(|terminal| &*terminal.name))
            .map(str::to_owned)
            .collect();
        let row = |run: &Run| {
            let cells = run.injected.iter().zip(&run.delivered).map(|(given, taken)| {
                let both =
                    [taken.map(|plug| self.plug(plug)), given.map(|plug| format!("+{}", self.plug(plug)))];
                Some(Vec::from_iter(both.into_iter().flatten()).join(", "))
                    .filter(|cell| !cell.is_empty())
                    .unwrap_or_else(|| "-".to_owned())
            });
            [Self::when(run)].into_iter().chain(cells).collect()
        };
        Sheet {
            title: "What each site injects (+) and takes",
            rows: [headings].into_iter().chain(self.log.runs.iter().map(row)).collect(),
        }
    }

    pub fn contents(&self) -> Sheet {
        let row = |label: String, segments: &mut dyn Iterator<Item = &Vec<Plug>>| {
            [label]
                .into_iter()
                .chain(
                    segments
                        .map(|plugs| Vec::from_iter(plugs.iter().map(|plug| self.plug(*plug))).join(" | ")),
                )
                .collect()
        };
        let headings = ["At".to_owned()]
            .into_iter()
            .chain(self.line.terminals[1..].iter().map(|depot| format!("to {}", depot.name)))
            .collect();
        let first = row("0 h".to_owned(), &mut self.line.segments.iter().map(|segment| &segment.contents));
        let later =
            self.log.runs.iter().map(|run| row(format!("{} h", brief(run.end)), &mut run.contents.iter()));
        Sheet {
            title: "Contents of each segment, from its inlet",
            rows: [headings, first].into_iter().chain(later).collect(),
        }
    }

    pub fn costs(&self) -> Sheet {
        let parts = self.log.costs.parts();
        let rows = parts
            .into_iter()
            .filter(|(_, cost)| *cost != 0.0)
            .chain([("total", parts.iter().map(|(_, cost)| cost).sum())]);
        let rows = rows.map(|(name, cost)| vec![capitalised(name), in_cents(cost)]);
        Sheet {
            title: "Cost",
            rows: [vec!["Part".to_owned(), "Amount".to_owned()]].into_iter().chain(rows).collect(),
        }
    }

    /// The hour up to which the curves are drawn: orders that are due at the horizon leave when the last run ends.
    pub fn end(&self) -> f64 {
        let (horizon, last) = (self.plant.horizon.value, self.log.runs.last().map_or(0.0, |run| run.end));
        let due = self
            .plant
            .orders
            .iter()
            .chain(&self.plant.deliveries)
            .filter(|one| one.time < horizon)
            .map(|one| one.time.hours());
        Some(due.fold(last, f64::max)).filter(|end| *end > 0.0).unwrap_or(horizon.hours())
    }

    /// One for each site that has a stock.
    pub fn sections(&self) -> Vec<(String, Section)> {
        let (plant, end) = (self.plant, self.end());
        let section = |terminal: &crate::plant::Terminal| {
            let tanks = terminal
                .tanks
                .iter()
                .filter_map(|(fluid, tank)| Some((fluid, (*tank)?)))
                .filter(|(_, id)| !plant.materials[*id].bought);
            let panels = tanks.map(|(fluid, id)| {
                let (tank, name) =
                    (&plant.materials[id], with_unit(plant, &self.line.fluids[fluid], Some(id)));
                let own = |all: &[Shipment]| {
                    Vec::from_iter(
                        all.iter()
                            .filter(|one| one.material == id)
                            .map(|one| (one.time.hours().min(end), one.amount)),
                    )
                };
                let (limit, curve) = (vec![(0.0, tank.storage.capacity())], &self.log.stock[id]);
                // What is due at the horizon stays in the picture, to be read against its order.
                let shown = curve
                    .iter()
                    .position(|(time, _)| *time >= plant.horizon.value.hours())
                    .map_or(curve.len(), |last| last + 1);
                let minimum = (tank.minimum > 0.0).then_some(tank.minimum);
                let curve = curve[..shown].iter().map(|(time, level)| (time.min(end), *level)).collect();
                Panel {
                    caption: capacity_caption(&limit),
                    limit,
                    minimum,
                    orders: own(&plant.orders),
                    deliveries: own(&plant.deliveries),
                    is_level: true,
                    ramps: true,
                    ..Panel::of(&name, curve)
                }
            });
            (format!("Stock at {}", terminal.name), select("Stock", "tank", panels.collect()))
        };
        self.line.terminals.iter().map(section).filter(|(_, section)| !section.panels.is_empty()).collect()
    }
}
