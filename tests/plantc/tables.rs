//! Includes and tables, on a real file system.

use crate::harness::{Sandbox, model, repository};

const LINE: &str = "unit Line; material A; task Make { produces A; duration 1 h; size 0..9; on Line }";
const WEEK: &str = "include \"parts/line.plant\"; horizon 9 h; minimize makespan
    table orders from \"orders.csv\"; for o in orders { order o.amount o.product }";

fn week() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("site/week.plant", WEEK);
    sandbox.write("site/parts/line.plant", LINE);
    sandbox.write("site/orders.csv", "product,amount\nA,5\n");
    sandbox
}

#[test]
fn a_folder_is_checked_without_its_fragments() {
    let sandbox = week();
    sandbox.plantc(&["check", "site"]).exits(0).says("1 plant checked: 0 errors");
    sandbox.plantc(&["check", "site/parts/line.plant"]).exits(1).says("no horizon");
    sandbox.write("site/parts/line.plant", format!("{LINE}; unit Line"));
    sandbox.plantc(&["check", "site"]).exits(1).says("1 plant checked: 1 error");
    sandbox.plantc(&["check", &repository("models/food_week_tables")]).exits(0).says("1 plant checked");
}

#[test]
fn the_food_week_from_tables_does_not_differ_from_the_long_form() {
    let tables = repository("models/food_week_tables/week.plant");
    Sandbox::new().plantc(&["diff", &model("food_week_x"), &tables]).exits(0);
}

#[test]
fn files_that_include_each_other_are_not_passed_over() {
    let sandbox = Sandbox::new();
    sandbox.write("a.plant", "include \"sub/b.plant\"");
    sandbox.write("sub/b.plant", "include \"../a.plant\"");
    sandbox.plantc(&["check", "."]).exits(1).says("a.plant includes itself through").says("2 errors");
}

#[test]
fn a_table_that_is_set_is_found_from_the_working_folder() {
    let sandbox = week();
    sandbox.write("next.csv", "product,amount\nA,5\nB,1\n");
    let output = sandbox.plantc(&["check", "site/week.plant", "--set", "orders=next.csv"]).exits(1);
    output.says("there is no material `B`").says("next.csv, row 3, column `product`");
    sandbox.plantc(&["check", "site/week.plant", "--set", "orders=site"]).exits(1).says("it is not a file");
}

#[test]
fn a_schedule_does_not_replace_a_table() {
    let sandbox = week();
    sandbox
        .plantc(&["solve", "site/week.plant", "-o", "site/../site/orders.csv"])
        .exits(2)
        .says("the plant reads");
    assert_eq!(sandbox.read("site/orders.csv"), "product,amount\nA,5\n");
}
