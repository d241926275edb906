//! The food plant's weeks, which `auto` gives to `blocks`.

use crate::harness::{Sandbox, assert_close, expected, model};

#[test]
fn each_food_week_is_proven_optimal_with_no_flags() {
    for week in ["food_week_small", "food_week_x", "food_week_y"] {
        let result = Sandbox::new().plantc(&["solve", &model(week), "--json"]).exits(0).json();
        assert_eq!([&result["framework"], &result["status"]], ["blocks", "optimal"], "{week}");
        assert_close(result["objective"].as_f64().unwrap(), expected(week).unwrap(), week);
    }
}
