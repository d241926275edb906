//! The blocks of each line: which nodes each runs, in what order, and with what sizes.
//!
//! ```text
//! batch:  sum over units and blocks of runs[i,k] <= 1,    min runs <= size[i,k] <= max runs
//! node:   runs[i,k] <= visits[n,k] <= sum of runs[i,k] over i in n,    sum over k of visits[n,k] <= 1
//! work:   work[n,k] = sum of (a runs + b size) + inner changeover * (sum of runs - visits[n,k])
//! ```

use super::changeover;
use super::columns::{Block, Columns, Placing};
use super::decode::Decoder;
use super::layout::Layout;
use super::nodes::{self, Node};
use super::quantities::Totals;
use super::rows::{Rows, at_most, equal, scaled, sum};
use crate::base::{Code, Diagnostic, Table, number, text};
use crate::lower::Structure;
use crate::lower::path::{Path, Route, Stop, Ways};
use crate::lower::{Level, Lowered, Options, labels, require, rules};
use crate::milp::model::{Col, Constraint, Domain, Label, Linear, Model};
use crate::plant::{Product, Size, UnitId};

/// In hours: far above what a solver's tolerances can hide.
const SHORTEST_TIMED_JUMP: f64 = 0.05;
const NONZEROS_OF_AN_ARC: u64 = 3;

pub struct Builder<'p> {
    pub layout: Layout<'p>,
    pub options: Options,
    pub model: Model,
}

impl<'p> Builder<'p> {
    pub fn new(layout: Layout<'p>, options: &Options) -> Self {
        Builder { layout, options: options.clone(), model: Model::default() }
    }

    pub fn lower(mut self) -> Result<Lowered<'p>, Diagnostic> {
        self.check_size()?;
        let units = self.layout.plant.units.ids();
        let (happens, starts) = self.dividers();
        let blocks = units.clone().map(|unit| self.blocks(unit)).collect();
        let mut columns = Columns {
            happens,
            starts,
            blocks,
            times: Table::default(),
            links: Table::default(),
            parts: Vec::new(),
        };
        for unit in units {
            self.families(unit, &columns.blocks[unit]);
            self.carry_over(unit, &mut columns);
            self.clock(unit, &mut columns);
            let times = self.node_times(unit, &columns.blocks[unit]);
            let links = self.sequence(unit, &columns.blocks[unit], &times);
            columns.times.push(times);
            columns.links.push(links);
        }
        self.counts(&columns);
        self.periods(&columns);
        self.stock(&columns);
        let totals = &mut Totals { layout: &self.layout, columns: &columns, model: &mut self.model };
        require::add(self.layout.plant, self.options.disjunctions, totals)?;
        let of_orders = self.soft_orders(&mut columns);
        self.objective(&columns, &of_orders);
        let overcharged = "a late batch is charged for all that it could send to its order";
        let approximations = Vec::from_iter(self.layout.overcharges().then(|| overcharged.to_owned()));
        let decoder = Box::new(Decoder { layout: self.layout, columns });
        Ok(Lowered { model: self.model, decoder, pending: None, approximations, structure: Structure::Plain })
    }

    /// Each block has a row for each of its batches, and with changeovers an arc for each pair of its nodes.
    fn check_size(&self) -> Result<(), Diagnostic> {
        let plant = self.layout.plant;
        let sizes = self.layout.lines.iter().map(|(unit, line)| {
            let (nodes, blocks) = (line.nodes.len(), line.dividers.len() + 1);
            let in_order = line.timed || !plant.units[unit].changeovers.is_empty();
            let arcs = if in_order { nodes * nodes } else { nodes };
            ((NONZEROS_OF_AN_ARC * arcs as u64).saturating_mul(blocks as u64), unit, nodes, blocks)
        });
        let total = sizes.clone().map(|(nonzeros, ..)| nonzeros).fold(0, u64::saturating_add);
        let Some((_, unit, nodes, blocks)) = sizes.max().filter(|_| total > self.options.most_nonzeros())
        else {
            return Ok(());
        };
        let (unit, blocks) = (&plant.units[unit], text::counted(blocks, "block"));
        let message = format!(
            "{} has {} to put in order in {blocks}, which makes about {} nonzeros",
            unit.name,
            text::counted(nodes, "product"),
            number::grouped(total)
        );
        let help = "put products in `consecutive` families, or shorten the horizon";
        Err(Diagnostic::error(Code::TooLarge, message).at(unit.span).help(help))
    }

    pub fn optimized(&self) -> bool {
        self.layout.level == Level::Optimized
    }

    fn blocks(&mut self, unit: UnitId) -> Vec<Block> {
        let line = &self.layout.lines[unit];
        let ways: Vec<Ways> = (0..line.nodes.len()).map(|node| self.ways_into(unit, node)).collect();
        (0..=line.dividers.len()).map(|position| self.block(unit, position, &ways)).collect()
    }

    fn ways_into(&self, unit: UnitId, to: usize) -> Ways {
        let (plant, line) = (self.layout.plant, &self.layout.lines[unit]);
        let target = &line.nodes[to];
        let before = line.nodes.iter().enumerate().filter(|(from, node)| {
            *from != to && !(self.optimized() && nodes::separated(plant, unit, node, target))
        });
        let steps = before
            .map(|(from, node)| (from, changeover::step(plant, unit, Product::Task(node.task), target.task)));
        let consecutive = target.family.filter(|family| plant.families[*family].consecutive.is_some());
        // A family that stays together needs its own members by name.
        let (named, rest): (Vec<_>, Vec<_>) = steps.partition(|(from, _)| {
            !self.optimized() || (consecutive.is_some() && line.nodes[*from].family == consecutive)
        });
        let mut ways = Ways::sparse(&rest);
        // On a timed line only the hours of its jumps keep chains from forming a cycle.
        if line.timed && ways.jump.is_some_and(|jump| jump.hours < SHORTEST_TIMED_JUMP) {
            ways = Ways::listed(&rest);
        }
        ways.arcs.extend(Ways::listed(&named).arcs);
        ways
    }

    fn block(&mut self, unit: UnitId, position: usize, ways: &[Ways]) -> Block {
        let (tight, ends) = (self.optimized(), self.is_remembered(unit, position));
        let Builder { layout, options, model } = self;
        let line = &layout.lines[unit];
        let label = line.block_label(position);
        let mut block = Block::default();
        for (at, node) in line.nodes.iter().enumerate() {
            let rows = &mut Rows::new(model, options, &[&label], node.span);
            let tried = position <= layout.last_block(unit, at);
            let visit = tried.then(|| visit(layout, rows, node, &mut block));
            block.visits.push(visit.as_ref().map(|(visits, _)| *visits));
            block.work.push(visit.map(|(_, work)| work).unwrap_or_default());
        }
        let stops = line.nodes.iter().zip(&block.visits).zip(ways);
        let stops: Vec<Stop> =
            stops.map(|((node, &visited), ways)| Stop { label: &node.label, visited, ways }).collect();
        let (cause, disjunctions) = (line.span, options.disjunctions);
        let route = Route { labels: &[&label], cause, stops: &stops, ends, tight, disjunctions };
        block.path = route.add_to(model);
        for (_, members) in
            layout.consecutive_families(unit).filter(|(_, members)| tight && members.len() > 1)
        {
            route.no_cycle_through(model, &block.path, "open_family", &members);
        }
        block.cost.add_scaled(&block.path.cost, 1.0);
        block
    }

    /// A `consecutive` family makes one chain in one block: `sum of visits - sum of arcs inside it <= 1`. If it is
    /// under way, that chain comes first of all.
    fn families(&mut self, unit: UnitId, blocks: &[Block]) {
        let Builder { layout, options, model } = self;
        let (line, legacy) = (&layout.lines[unit], &layout.past.lines[unit]);
        for (id, members) in layout.consecutive_families(unit) {
            let family = &layout.plant.families[id];
            let visits =
                sum(blocks.iter().flat_map(|block| members.iter().filter_map(|at| block.visits[*at])));
            let inside =
                |block| Path::taken(block, |arc| members.contains(&arc.from) && members.contains(&arc.to));
            let arcs = sum(blocks.iter().map(|block| &block.path).flat_map(inside));
            let chains = match legacy.under_way == Some(id) {
                true => sum(members.iter().filter_map(|at| blocks[0].path.first[*at])),
                false => f64::from(!legacy.over.contains(&id)).into(),
            };
            Rows::new(model, options, &[&line.label, &Label::of(&family.name)], family.span)
                .row("consecutive", at_most(visits.plus_scaled(&arcs, -1.0), chains));
        }
    }

    /// Each batch runs once at most, and only if the one before it does.
    fn counts(&mut self, columns: &Columns) {
        let Builder { layout, options, model } = self;
        let mut candidates = layout.candidates.iter().peekable();
        for (id, task) in layout.plant.tasks.iter() {
            let own: Vec<_> =
                std::iter::from_fn(|| candidates.next_if(|(_, next)| next.task == id)).collect();
            let (mut before, mut all) = (Linear::constant(1.0), Linear::default());
            for ways in own.chunk_by(|a, b| a.1.copy == b.1.copy) {
                let (runs, batch) =
                    (sum(ways.iter().map(|(id, way)| columns.totals(*id, way.recipe.unit).0)), ways[0].1);
                let row = if batch.needed { equal(runs.clone(), 1.0) } else { at_most(runs.clone(), before) };
                Rows::new(model, options, &[&batch.label], task.span).row("batch", row);
                all.add_scaled(&runs, 1.0);
                before = runs;
            }
            // The batches that are needed, or pinned, may be too few or too many.
            let done = layout.past.count(id);
            let batches = done + own.last().map_or(0, |(_, batch)| batch.copy + 1);
            if batches < task.count.min || task.count.max.is_some_and(|most| batches > most) {
                let (label, all) = (labels::task(layout.plant, id), sum([all, f64::from(done).into()]));
                for (family, relation, limit) in rules::count_limits(task.count) {
                    Rows::new(model, options, &[&label], task.span)
                        .row(family, Constraint::new(all.clone(), relation, limit));
                }
            }
        }
    }
}

/// Lets a block run a node. Gives the column that says so, and the hours that it takes.
fn visit(layout: &Layout<'_>, rows: &mut Rows<'_>, node: &Node, block: &mut Block) -> (Col, Linear) {
    let visits = rows.and(&node.label).column("visits", Domain::BINARY);
    let (mut work, mut batches, mut implied) = (Linear::default(), Linear::default(), false);
    for &id in &node.members {
        let candidate = &layout.candidates[id];
        let (rows, Size { min, max }) = (&mut rows.and(&candidate.label), candidate.size);
        let mut runs = visits;
        if candidate.sure || node.members.len() == 1 {
            implied = true;
        } else {
            runs = rows.column("runs", Domain::BINARY);
            rows.row("in_family", at_most(runs, visits));
        }
        let mut size = scaled(runs, min);
        if min < max {
            size = rows.column("size", Domain::between(0.0, max)).into();
            rows.row("size_max", at_most(size.clone(), scaled(runs, max)));
            if min > 0.0 {
                rows.row("size_min", at_most(scaled(runs, min), size.clone()));
            }
        }
        let duration = candidate.recipe.duration;
        work = work.plus(runs, duration.fixed.hours()).plus_scaled(&size, duration.per_size);
        batches.add(runs, 1.0);
        block.placings.push(Placing { candidate: id, runs, size });
    }
    if !implied {
        rows.and(&node.label).row("family_runs", at_most(visits, batches.clone()));
    }
    let changeovers = batches.plus(visits, -1.0).merged();
    block.cost.add_scaled(&changeovers, node.inner.cost);
    (visits, work.plus_scaled(&changeovers, node.inner.hours).merged())
}
