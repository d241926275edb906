//! The known optima of `models/expected.tsv`.

use crate::harness::assert_known_optimum;

macro_rules! on_every_grid {
    ($($name:ident),*) => {$(
        #[test]
        fn $name() {
            for framework in ["stn", "rtn", "uopss"] {
                for level in ["-O0", "-O1"] {
                    assert_known_optimum(stringify!($name), &["-f", framework, level]);
                }
            }
        }
    )*};
}

on_every_grid!(kondili, semi_batch, reactor_cleaning, reactor_qbc, kondili_changeovers_16h, tariff);
on_every_grid!(ten_tasks, ten_tasks_maintenance, trap_shortcut, trap_downtime);
on_every_grid!(seven_products_cost, seven_products_makespan);

#[test]
fn jobs_in_sequence() {
    for name in ["seven_products_cost", "seven_products_makespan", "four_products"] {
        for framework in ["precedence", "sgraph"] {
            for flag in ["-O0", "-O1", "--disjunctions=hull"] {
                assert_known_optimum(name, &["-f", framework, flag]);
            }
        }
    }
    assert_known_optimum("ft06", &["-f", "precedence"]);
    assert_known_optimum("ft06_no_storage", &["-f", "precedence"]);
}

/// The bound is tight from the start, so this rests on annealing and on the solver taking up its schedule.
#[test]
fn a_schedule_that_meets_the_bound_ends_the_search() {
    assert_known_optimum("kondili_orders_48h", &[]);
}
