//! Narrows the start of each node, orders repeated lots, and adds rows on the load of each unit.
//!
//! The windows and the load rows hold in every schedule. Lots of one job are alike, so any schedule can be renumbered
//! to keep them in order for as long as none can gain by overtaking. `docs/sequencing.md` has the rows.

use crate::lower::Pass;

pub const SEQUENCE_BOUNDS: Pass = Pass {
    name: "sequence-bounds",
    summary: "stages get time windows, repeated lots an order, and units a bound from their load",
    in_o1: true,
};
