//! A discrete-time model under construction.

use std::collections::BTreeMap;

use super::decode::{Decoder, Route};
use super::orders::Dispatches;
use super::passes::{BATCH_COUNTS, CHANGEOVER_CLIQUES, COUNT_COSTS, Sum, TIME_WINDOWS, TOTAL_BALANCES};
use super::{Grid, OperationId, StoreId, thinning};
use crate::base::{Diagnostic, Table};
use crate::lower::{LazyRows, Lowered, Options, Staging, Structure, lags, require};
use crate::milp::model::{Col, Linear, Model, Timeline};
use crate::plant::{Event, Measure};

/// Each file of this folder adds the methods for its own rows.
pub struct Builder<'g, 'p> {
    pub grid: &'g Grid<'p>,
    pub options: &'g Options,
    pub model: Model,
    pub starts: Table<OperationId, Timeline>,
    pub(super) sizes: Table<OperationId, Option<Timeline>>,
    /// The amount of each flow that an operation chooses.
    pub(super) chosen: BTreeMap<(OperationId, usize), Timeline>,
    /// The times of lots that a lag has asked for, and the measures that are stated so far.
    pub(super) times: BTreeMap<(Event, u32), Col>,
    pub(super) measures: BTreeMap<Measure, Linear>,
    /// The columns that add up to the stock of each store. The framework fills this in.
    pub levels: Table<StoreId, Vec<Timeline>>,
    pub routes: Vec<Route>,
    /// One for each soft order.
    pub(super) dispatches: Vec<Dispatches>,
    pub(super) sums: Vec<Sum>,
    pub pending: Option<Box<dyn LazyRows>>,
}

impl<'p> Grid<'p> {
    /// The model that has a framework's own rows, and all that the frameworks share.
    pub fn lower(
        mut self,
        options: &Options,
        own_rows: fn(&mut Builder<'_, 'p>),
    ) -> Result<Lowered<'p>, Diagnostic> {
        if options.runs(&TIME_WINDOWS) {
            self.narrow_time_windows();
        }
        if options.runs(&CHANGEOVER_CLIQUES) && !options.lazy {
            self.space_batches();
        }
        self.keep_to_coarser_steps();
        let has_fewer_starts = self.keep_needed_starts(options);
        let is_uniform = !has_fewer_starts && self.plant.coarser_steps.is_empty();
        let mut builder = Builder {
            grid: &self,
            options,
            model: Model::default(),
            starts: Table::default(),
            sizes: Table::default(),
            chosen: BTreeMap::new(),
            times: BTreeMap::new(),
            measures: BTreeMap::new(),
            levels: self.stores.map(|_, _| Vec::new()),
            routes: Vec::new(),
            dispatches: Vec::new(),
            sums: Vec::new(),
            pending: None,
        };
        builder.starts_and_sizes();
        builder.fractions();
        builder.soft_orders();
        own_rows(&mut builder);
        builder.changeover_cliques();
        builder.room_between_points();
        builder.stock_before_points();
        builder.counts();
        builder.pins();
        builder.run_together();
        builder.maintenance();
        builder.consecutive_families();
        builder.forbid_swaps();
        builder.ages();
        builder.campaigns();
        builder.whole_lots();
        let before_rules = builder.model.columns.len();
        lags::add(self.plant, options.disjunctions, &mut builder)?;
        require::add(self.plant, options.disjunctions, &mut builder)?;
        let of_rules = before_rules..builder.model.columns.len();
        let (mut counts, mut uncounted) = (Vec::new(), Vec::new());
        if builder.sums_over_time(&BATCH_COUNTS) || builder.sums_over_time(&TOTAL_BALANCES) {
            let tallies = builder.tallies();
            if builder.sums_over_time(&TOTAL_BALANCES) {
                builder.total_balances(&tallies);
            }
            for (id, useful) in tallies.iter().flat_map(|tally| &tally.operations) {
                uncounted.extend(
                    builder.starts[*id].iter().filter(|(t, _)| !useful.contains(t)).map(|(_, start)| start),
                );
            }
            let counted = tallies.iter().filter(|_| builder.sums_over_time(&BATCH_COUNTS));
            counts
                .extend(counted.map(|one| {
                    (one.task, self.equipment[one.equipment].units.clone(), one.count.terms[0].0)
                }));
        }
        builder.objective();
        if options.runs(&COUNT_COSTS) {
            builder.charge_sums();
        }
        let Builder { model, starts, sizes, chosen, routes, dispatches, sums, pending, .. } = builder;
        let approximations = self.clock.approximations(self.plant);
        let batches = self.operations.values().filter(|operation| operation.begins().is_some());
        let mut lengths: Vec<u32> = batches.map(|operation| operation.length.max(2) as u32).collect();
        lengths.sort_unstable();
        let [typical_batch, longest_batch] =
            [lengths.get(lengths.len() / 2), lengths.last()].map(|length| length.copied().unwrap_or(2));
        let staging = Staging {
            timeless: of_rules,
            periods: self.clock.last as u32,
            typical_batch,
            longest_batch,
            counts,
            uncounted,
            has_fewer_starts,
        };
        let decoder = Box::new(Decoder { grid: self, starts, sizes, chosen, routes, dispatches, sums });
        let lowered =
            Lowered { model, decoder, pending, approximations, structure: Structure::Grid(staging) };
        Ok(if is_uniform { lowered } else { thinning::thin(lowered) })
    }
}
