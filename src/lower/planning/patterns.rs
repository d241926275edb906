//! The planning model with each line's order taken out of the rows, and stated as a path of *patterns*.
//!
//! A pattern leads a line through one period, from its last task so far to the next. Within it the line follows the output of
//! each task to its outlets, and to the stock that it closes with. A blend of two paths can then send no more to a market
//! than each of them could, which the linear relaxation overlooks. It comes near the convex hull of each period (Balas 1985).
//!
//! ```text
//! carried    closing[task, last, t] = opening[task, last, t+1]
//! consumed   consumed[material] <= sum over tasks of fraction * amount
//! ```

use std::collections::{BTreeMap, BTreeSet};

use super::build::Staged;
use super::columns::Fact;
use super::line::ProductionLine;
use super::sequences::Facts;
use crate::base::{Span, Table};
use crate::milp::model::{Col, Domain, Model, SeriesId};
use crate::plant::{MaterialId, Node, TaskId};

/// A line has about the fourth power of its tasks in each period. With more, they take too long to price.
const MOST_LOTS: usize = 100_000;

pub struct Patterns {
    /// A maximisation with finite bounds. The patterns bear the costs of changeovers.
    pub model: Model,
    /// Those with changeovers and no wash-down. The others keep their rows.
    pub lines: Vec<PatternLine>,
    /// Each qualification, with the runs that need it.
    pub qualified: Vec<(Col, Vec<Col>)>,
}

pub struct PatternLine {
    pub facts: Facts,
    /// The lot of the task that it last ran. With `None` it begins as it likes.
    pub first: Option<usize>,
    pub periods: Vec<PatternPeriod>,
}

pub struct PatternPeriod {
    pub hours: f64,
    pub lots: Vec<Lot>,
    pub patterns: Vec<Pattern>,
}

/// One task in one period. All but `amount` is measured in its first output.
pub struct Lot {
    pub task: TaskId,
    pub runs: Col,
    pub amount: Col,
    /// For each of `amount`.
    pub output: f64,
    pub hours: f64,
    pub outlets: Vec<Col>,
    pub stock: Col,
    /// Its own part of the stock, for each lot that the line may have run last.
    pub opening: Vec<Col>,
    pub closing: Vec<Col>,
}

/// `from` and `to` are lots, and the hours and the cost are those of its changeovers.
#[derive(Clone, Copy)]
pub struct Pattern {
    pub from: usize,
    pub to: usize,
    pub via: Via,
    pub hours: f64,
    pub cost: f64,
}

/// What runs between the two.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Via {
    Nothing,
    One(usize),
    /// It stands for all longer orders, at the least that any of them takes.
    Several,
}

impl Pattern {
    pub fn may_run(&self, lot: usize) -> bool {
        lot == self.from || self.via == Via::Several || self.must_run(lot)
    }

    pub fn must_run(&self, lot: usize) -> bool {
        self.via == Via::One(lot) || (lot == self.to && (lot != self.from || self.via != Via::Nothing))
    }
}

impl Patterns {
    /// `whole` has the columns of `staged`. `None` if no line suits, or something has no limit.
    pub fn of(staged: &Staged<'_>, whole: &Model) -> Option<Patterns> {
        let lines = staged.facts.iter().map(|facts| (&staged.decoder.lines[facts.unit], facts));
        let lines = lines.filter(|(line, _)| line.is_sequenced());
        let lots =
            staged.stages.len() * lines.clone().map(|(line, _)| line.tasks().len().pow(4)).sum::<usize>();
        // In a single period, a column may stand for a whole family.
        if !(1..=MOST_LOTS).contains(&lots) || staged.stages.len() < 2 {
            return None;
        }
        let facts = BTreeSet::from_iter(lines.clone().flat_map(|(_, facts)| facts.columns()));
        let is_order = |column: Col| facts.contains(&column) || whole.columns[column].domain.upper == 0.0;
        let mut model = whole.with_rows(|row, _| !whole.terms(row).all(|(column, _)| is_order(column)));
        if !model.maximize {
            model.negate_objective();
        }
        let domains = model.implied_domains();
        domains.iter().for_each(|(id, domain)| model.columns[id].domain = *domain);
        if domains.values().any(|domain| (domain.upper - domain.lower).is_infinite()) {
            return None;
        }
        let series = model.series("pattern", &[], Span::default());
        let mut builder = PatternBuilder { staged, model, series, consumed: BTreeMap::new() };
        let lines = lines.map(|(line, facts)| builder.line(line, facts)).collect::<Option<_>>()?;
        let qualified = Vec::from_iter(staged.qualified.iter().map(|&(column, material)| {
            let makers = staged.decoder.decided.iter().flat_map(|period| &period.stock[material].makers);
            (column, Vec::from_iter(makers.copied()))
        }));
        Some(Patterns { model: builder.model, lines, qualified })
    }

    /// Of all lines.
    pub fn periods(&self) -> impl Iterator<Item = &PatternPeriod> {
        self.lines.iter().flat_map(|line| &line.periods)
    }

    /// Whether each column is one that only the lines decide.
    pub fn owned(&self) -> Table<Col, bool> {
        let mut owned = self.model.columns.map(|_, _| false);
        for lot in self.periods().flat_map(|period| &period.lots) {
            [&lot.amount]
                .into_iter()
                .chain(&lot.opening)
                .chain(&lot.closing)
                .for_each(|id| owned[*id] = true);
        }
        owned
    }
}

struct PatternBuilder<'a> {
    staged: &'a Staged<'a>,
    model: Model,
    series: SeriesId,
    /// By period.
    consumed: BTreeMap<(usize, MaterialId), Col>,
}

impl PatternBuilder<'_> {
    fn column(&mut self, most: f64) -> Col {
        self.model.column(self.series, Domain::between(0.0, most))
    }

    fn line(&mut self, line: &ProductionLine<'_>, facts: &Facts) -> Option<PatternLine> {
        let mut periods = Vec::<PatternPeriod>::new();
        for (position, period) in line.plant.periods.as_ref()?.each.iter().enumerate() {
            let lots = line.tasks().iter().enumerate().map(|(lot, task)| {
                self.lot(line, *task, position, periods.last().map(|before| &before.lots[lot]))
            });
            let (lots, patterns) = (lots.collect::<Option<_>>()?, self.patterns(line, position)?);
            periods.push(PatternPeriod {
                hours: period.working(period.overtime_days).hours(),
                lots,
                patterns,
            });
        }
        Some(PatternLine {
            facts: facts.clone(),
            first: line.tasks().iter().position(|task| Some(*task) == line.last_ran()),
            periods,
        })
    }

    fn lot(
        &mut self,
        line: &ProductionLine<'_>,
        task: TaskId,
        position: usize,
        before: Option<&Lot>,
    ) -> Option<Lot> {
        let (plant, decided) = (line.plant, &self.staged.decoder.decided[position]);
        let (recipe, run) = (plant.recipe(task, line.unit)?, &decided.shifts[line.unit].runs[&task]);
        let most = self.model.columns[run.amount].domain.upper;
        let followed = recipe.outputs.first().filter(|flow| {
            let material = &plant.materials[flow.material];
            flow.fraction > 0.0 && material.initial >= material.minimum
        });
        let (output, stock, outlets) =
            match followed.and_then(|flow| Some((flow, decided.stock[flow.material].level?))) {
                Some((flow, stock)) => (flow.fraction, stock, self.outlets(flow.material, position)),
                None => (1.0, self.column(0.0), vec![self.column(most)]),
            };
        let Domain { lower, upper, .. } = self.model.columns[stock].domain;
        let closing = Vec::from_iter(line.tasks().iter().map(|_| self.column(upper - lower)));
        let opening = Vec::from_iter((0..closing.len()).map(|last| {
            let closed = before.map(|before| before.closing[last]);
            let opening = self.column(closed.map_or(0.0, |closed| self.model.columns[closed].domain.upper));
            self.model.row(self.series).term(opening, 1.0).term(closed, -1.0).equals(0.0);
            opening
        }));
        let spread = |hours: f64, amount: f64| if amount > 0.0 { hours / amount } else { 0.0 };
        let hours = recipe.duration.per_size
            + spread(recipe.duration.fixed.hours(), recipe.size.max)
            + spread(recipe.setup.time.hours(), most);
        Some(Lot {
            task,
            runs: run.runs,
            amount: run.amount,
            output,
            hours,
            outlets,
            stock,
            opening,
            closing,
        })
    }

    /// All by which a material leaves its stock.
    fn outlets(&mut self, material: MaterialId, position: usize) -> Vec<Col> {
        let (plant, decided) = (self.staged.decoder.plant, &self.staged.decoder.decided[position]);
        if !self.consumed.contains_key(&(position, material)) {
            let takers = Vec::from_iter(plant.recipes().flat_map(|(task, recipe)| {
                let inputs = recipe.inputs.iter().filter(|flow| flow.material == material);
                inputs.map(move |flow| (decided.shifts[recipe.unit].runs[&task].amount, flow.fraction))
            }));
            let most = takers.iter().map(|(amount, part)| part * self.model.columns[*amount].domain.upper);
            let consumed = self.column(most.sum());
            let row = self.model.row(self.series).term(consumed, 1.0);
            takers.iter().fold(row, |row, (amount, part)| row.term(*amount, -part)).at_most(0.0);
            self.consumed.insert((position, material), consumed);
        }
        let leaving = plant.network.links.iter().filter(|(_, link)| link.from == Node::Material(material));
        let stock = &decided.stock[material];
        (leaving.map(|(link, _)| decided.flows[link].map(|flow| flow.amount)))
            .chain([stock.sold, stock.extra, Some(self.consumed[&(position, material)])])
            .flatten()
            .filter(|outlet| self.model.columns[*outlet].domain.upper > 0.0)
            .collect()
    }

    /// `None` if a changeover gains, since more of them would then be better.
    fn patterns(&mut self, line: &ProductionLine<'_>, position: usize) -> Option<Vec<Pattern>> {
        let (count, lot) = (line.tasks().len(), |task| line.tasks().iter().position(|own| *own == task));
        let [mut hours, mut costs] = [(); 2].map(|()| vec![vec![f64::INFINITY; count]; count]);
        // A changeover that is forbidden has no column.
        for &(column, fact) in &self.staged.stages[position].facts[&line.unit] {
            let (Fact::Resumes(Some(from), to) | Fact::Follows(from, to)) = fact else { continue };
            if let Some((a, b)) = lot(from).zip(lot(to)).filter(|_| from != to) {
                let cost = -std::mem::take(&mut self.model.columns[column].cost);
                (hours[a][b], costs[a][b]) = (line.change(from, to)?.hours, costs[a][b].min(cost));
            }
        }
        if costs.iter().flatten().any(|cost| *cost < 0.0) {
            return None;
        }
        let several = [&hours, &costs].map(|steps| least_of_several(steps));
        let mut patterns = Vec::new();
        for (from, to) in pairs(count) {
            let vias = [Via::Nothing, Via::Several].into_iter().chain((0..count).map(Via::One));
            patterns.extend(vias.map(|via| {
                let [hours, cost] =
                    [(&hours, &several[0]), (&costs, &several[1])].map(|(steps, several)| match via {
                        Via::Nothing if from == to => 0.0,
                        Via::Nothing => steps[from][to],
                        Via::One(lot) => steps[from][lot] + steps[lot][to],
                        Via::Several => several[from][to],
                    });
                Pattern { from, to, via, hours, cost }
            }));
        }
        patterns.retain(|pattern| pattern.hours.is_finite());
        Some(patterns)
    }
}

fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(move |from| (0..count).map(move |to| (from, to)))
}

/// The shortest walks through two lots or more, none of which is the last. A lot runs only once in a period.
fn least_of_several(steps: &[Vec<f64>]) -> Vec<Vec<f64>> {
    let (count, mut least) = (steps.len(), steps.to_vec());
    for to in 0..count {
        // Floyd and Warshall, for the walks that avoid `to`.
        let mut walks = steps.to_vec();
        for (via, (a, b)) in
            (0..count).filter(|via| *via != to).flat_map(|via| pairs(count).map(move |ends| (via, ends)))
        {
            walks[a][b] = walks[a][b].min(walks[a][via] + walks[via][b]);
        }
        for from in 0..count {
            let between = pairs(count).filter(|&(first, last)| first != last && first != to);
            let lengths =
                between.map(|(first, last)| steps[from][first] + walks[first][last] + steps[last][to]);
            least[from][to] = lengths.fold(f64::INFINITY, f64::min);
        }
    }
    least
}
