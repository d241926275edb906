//! Replaces most arcs by one jump into each node, sorts blocks that can trade places, and tightens the rows on work.
//!
//! A jump pays the worst changeover into its node, so it never promises more than an arc, and each better changeover
//! keeps its arc. Sorting keeps one of each set of schedules that differ only in the order of their blocks.
//! `docs/blocks.md` has the rows.

use crate::lower::Pass;

pub const SPARSE_BLOCKS: Pass = Pass {
    name: "sparse-blocks",
    summary: "only a changeover that beats the usual one has an arc, and like blocks are sorted",
    in_o1: true,
};
