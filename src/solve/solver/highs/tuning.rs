//! The options of HiGHS that suit each manner of search.

use std::fmt::Debug;

use crate::solve::solver::Manner;

const RESTART: &str = "mip_allow_restart";
const NODE_CUTS: &str = "mip_allow_cut_separation_at_nodes";
const SYMMETRY: &str = "mip_detect_symmetry";
const JUMP: &str = "mip_heuristic_run_feasibility_jump";
const RENS: &str = "mip_heuristic_run_rens";
const RINS: &str = "mip_heuristic_run_rins";
const REDUCED_COST: &str = "mip_heuristic_run_root_reduced_cost";
const NODES: &str = "mip_max_nodes";
const STRONG_BRANCHINGS: &str = "mip_pscost_minreliable";
const CUT_POOL: &str = "mip_pool_soft_limit";

pub fn apply(highs: &mut highs::Model, manner: Manner) -> Result<(), impl Debug + use<>> {
    let (off, counts): (&[&str], &[(&str, i32)]) = match manner {
        Manner::Proving => (&[NODE_CUTS, JUMP, RENS, REDUCED_COST], &[(STRONG_BRANCHINGS, 2), (CUT_POOL, 1)]),
        Manner::Usual => (&[], &[]),
        // On a model of a few hundred columns these take longer than the search that they are to shorten.
        Manner::Brief => (
            &[RESTART, NODE_CUTS, SYMMETRY, JUMP, RENS, RINS, REDUCED_COST],
            &[(NODES, 300), (STRONG_BRANCHINGS, 0), (CUT_POOL, 1)],
        ),
        Manner::Hasty => (&[RESTART, JUMP, RINS, REDUCED_COST], &[(STRONG_BRANCHINGS, 0)]),
        Manner::Interior => {
            highs.try_set_option("solver", "ipm")?;
            return highs.try_set_option("run_crossover", "choose");
        }
    };
    off.iter().try_for_each(|aid| highs.try_set_option(*aid, false))?;
    counts.iter().try_for_each(|&(option, count)| highs.try_set_option(option, count))
}
