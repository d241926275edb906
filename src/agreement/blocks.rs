//! Small plants of lines between wash-downs, on which `blocks` must agree with `stn` on whole hours.

use fastrand::Rng;

use super::{assert_mostly_feasible, seeds};
use crate::base::{Span, Time};
use crate::language::check;
use crate::lower::{self, Level, Options};
use crate::milp::model::{Domain, Reformulation};
use crate::plant::Plant;
use crate::schedule::{Schedule, Status};
use crate::solve::replan::freeze;

struct Generator {
    rng: Rng,
    horizon: u32,
    units: Vec<&'static str>,
    tasks: u32,
    lines: Vec<String>,
}

/// Every time is a whole number of hours, so the grid of `stn` loses no schedule.
fn statements(seed: u64) -> Vec<String> {
    let mut rng = Rng::with_seed(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15));
    let units = if rng.u32(..3) == 0 { vec!["L1", "L2"] } else { vec!["L1"] };
    let (horizon, tasks) = (rng.u32(9..=13) - 2 * (units.len() as u32 - 1), rng.u32(3..=5));
    let mut plant = Generator { rng, horizon, units, tasks, lines: Vec::new() };
    plant.generate();
    plant.lines
}

impl Generator {
    fn generate(&mut self) {
        let objective = self.pick(&[
            "minimize makespan",
            "minimize makespan",
            "minimize cost",
            "minimize cost + 3 * makespan",
            "maximize throughput",
            "maximize profit - makespan",
        ]);
        self.lines.extend([format!("horizon {} h", self.horizon), objective.to_owned()]);
        let dated = self.chance(35);
        (1..=self.tasks).for_each(|task| self.task(task, dated));
        self.raw_material(dated);
        self.families();
        self.changeovers();
        self.maintenance();
        for unit in self.units.clone() {
            let last_ran = self.maybe(30, |g| format!("last_ran {}", g.any_task()));
            self.lines.push(format!("unit {unit} {{ {last_ran} }}"));
        }
        let rule = self.maybe(15, |g| {
            let (a, b) = (g.any_task(), g.any_task());
            format!("require batches of {a} = 0 or batches of {b} on L1 = 0 or amount of P1 >= 15")
        });
        self.lines.extend(self.lines.iter().all(|line| !line.contains("on L2")).then_some(rule));
        let closed = self.maybe(35, |g| {
            let (from, on) = (g.rng.u32(1..=5), g.pick(&["", "on L1 "]));
            format!("closed {on}from {from} h to {} h", from + g.pick(&[1, 1, 2]))
        });
        let is_ample =
            self.lines.iter().any(|line| line.starts_with("material P1") && !line.contains("storage"));
        let counts_cost = objective.contains("cost") || objective.contains("profit");
        let order = self.maybe(if is_ample && counts_cost { 60 } else { 0 }, |g| {
            let terms =
                g.pick(&["late_cost 0.2 per h", "shortfall_cost 1", "late_cost 0.1 per h; shortfall_cost 2"]);
            format!("order 5 P1 due {} h {{ {terms} }}", g.rng.u32(1..=4))
        });
        // It may contradict a pin.
        let is_sound =
            crate::api::Plant::parse("", &format!("{}\n{closed}", self.lines.join("\n")), &[]).is_ok();
        self.lines.extend(is_sound.then_some(closed).into_iter().chain([order]));
    }

    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(..100) < percent
    }

    /// Otherwise empty.
    fn maybe(&mut self, percent: u32, text: impl FnOnce(&mut Self) -> String) -> String {
        if self.chance(percent) { text(self) } else { String::new() }
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn any_task(&mut self) -> String {
        format!("T{}", self.rng.u32(1..=self.tasks))
    }

    fn some_units(&mut self, all: u32) -> String {
        if self.chance(all) { self.units.join(", ") } else { self.pick(&self.units.clone()).to_owned() }
    }

    fn task(&mut self, number: u32, dated: bool) {
        let (hours, size) = (self.pick(&[1, 1, 1, 2, 2, 3]), self.pick(&["10", "0..10", "5..15"]));
        let count = self.pick(&["0..1", "0..1", "0..1", "0..1", "0..1", "1", "0..2"]);
        let (cost, units) = (self.rng.u32(0..=3), self.some_units(50));
        let product = if number > 1 && self.chance(10) { number - 1 } else { number };
        let raw = self.maybe(50, |_| "consumes Raw;".to_owned());
        self.lines.push(format!(
            "task T{number} {{ {raw} produces P{product}; duration {hours} h; size {size}; count {count}; \
             cost {cost} + 0.1 * size; on {units} }}"
        ));
        if number == 2 && self.chance(15) {
            let (start, size) = (self.rng.u32(0..=self.horizon - 3), self.pick(&["", " size 10"]));
            self.lines.push(format!("pin T2 on {} at {start} h{size}", &units[..2]));
        }
        let price = self.rng.u32(0..=2);
        let storage = self.maybe(if dated { 25 } else { 0 }, |g| format!("; storage {}", g.pick(&[5, 10])));
        self.lines.push(format!("material P{number} {{ price {price}{storage} }}"));
        if product == number && self.chance(65) {
            let due =
                self.maybe(if dated { 50 } else { 0 }, |g| format!(" due {} h", g.rng.u32(3..g.horizon)));
            let amount = self.pick(&[5, 10]);
            self.lines.push(format!("order {amount} P{number}{due}"));
        }
    }

    fn raw_material(&mut self, dated: bool) {
        let stock = match dated {
            true => self.pick(&["initial 10", "initial 15; minimum 5", "initial 10; storage 20"]),
            false => self.pick(&["initial unlimited; price 0.5", "initial 25; price 0.5", "initial 40"]),
        };
        self.lines.push(format!("material Raw {{ {stock} }}"));
        if dated {
            self.lines.push(format!("delivery 20 Raw at {} h", self.rng.u32(1..=5)));
        }
    }

    fn families(&mut self) {
        let rest = if self.tasks > 4 { "T4, T5" } else { "T4" };
        let families = [("F1", "T1, T2"), ("F2", "T3"), ("F3", rest)];
        for (name, tasks) in &families[..if self.tasks > 3 { 3 } else { 2 }] {
            let consecutive = self.maybe(70, |_| "; consecutive".to_owned());
            self.lines.push(format!("family {name} {{ tasks {tasks}{consecutive} }}"));
        }
        let third = self.maybe(if self.tasks > 3 { 50 } else { 0 }, |_| ", F3".to_owned());
        self.lines
            .extend(["group G1 { families F1 }".to_owned(), format!("group G2 {{ families F2{third} }}")]);
    }

    fn changeovers(&mut self) {
        let families = ["F1 -> F1", "F1 -> F2", "F2 -> F1"].map(|sides| (sides.to_owned(), 45));
        let pairs = (0..3).map(|_| (format!("{} -> {}", self.any_task(), self.any_task()), 30));
        let mut sides: Vec<_> = pairs.chain(families).chain([("* -> *".to_owned(), 85)]).collect();
        sides.sort();
        sides.dedup();
        let works = ["1 h", "1 h", "1 h", "1 h, cost 4", "2 h", "2 h, cost 1", "cost 5", "0", "forbidden"];
        let rule = |(sides, percent)| self.maybe(percent, |g| format!("{sides}: {}\n", g.pick(&works)));
        let rules: String = sides.into_iter().map(rule).collect();
        self.lines.push(format!("changeover on {} {{\n{rules}}}", self.units.join(", ")));
    }

    fn maintenance(&mut self) {
        let recurs = self.chance(80);
        let timing =
            if recurs { format!("every {} h", self.rng.u32(3..=6)) } else { "start 1 h..4 h".to_owned() };
        let declare = |g: &mut Self, name: &str, timing: String, washes: u32| {
            let (units, hours) = (g.some_units(washes), g.pick(&[1, 1, 2]));
            let resets = g.maybe(washes, |_| "; resets changeover".to_owned());
            let separates = g.maybe(washes / 2, |_| "; separates G1, G2".to_owned());
            g.lines.push(format!(
                "maintenance {name} {{ on {units}; duration {hours} h; {timing}{resets}{separates} }}"
            ));
        };
        declare(self, "Wash", timing, 80);
        if self.chance(40) {
            let start = self.rng.u32(if recurs { 0..=4 } else { 4..=5 });
            let latest = start + self.pick(&[0, 0, 1]);
            declare(self, "Repair", format!("start {start} h..{latest} h"), 25);
            if self.chance(30) {
                declare(
                    self,
                    "Inspect",
                    format!("start {} h", (start + 3).min(self.horizon - 2).max(latest)),
                    25,
                );
            }
        }
    }
}

/// The optimum and a schedule that has it, which the verifier has accepted.
fn optimum(plant: &Plant, text: &str, framework: &str, options: &Options) -> Option<(f64, Schedule)> {
    let solved = super::solve(plant, framework, options)
        .unwrap_or_else(|problems| panic!("{framework} {options:?}: {}\n{text}", problems[0].message));
    let is_proven = matches!(solved.outcome.status, Status::Optimal | Status::Infeasible);
    assert!(is_proven || !solved.outcome.approximations.is_empty(), "{framework}\n{text}");
    super::schedule(&solved)
}

/// The best that `blocks` can do with the columns that encode a schedule fixed.
fn completed(plant: &Plant, options: &Options, schedule: &Schedule) -> Option<f64> {
    let mut lowered = lower::choose(plant, "blocks", options).ok()?.framework.lower(plant, options).ok()?;
    for (column, value) in lowered.decoder.encode(&schedule.clone().into()).ok()? {
        lowered.model.columns[column].domain = Domain::between(value, value);
    }
    let answer = super::solve_model(&lowered.model);
    Some(lowered.model.objective_value(&answer.values?))
}

/// Gives the optimal schedule of the grid, if there is one.
fn assert_agree(seed: u64, plant: &Plant, text: &str) -> Option<Schedule> {
    let best = Options::default();
    let other = match seed % 2 {
        0 => Options { level: Level::Published, ..Options::default() },
        _ => Options { disjunctions: Reformulation::Hull, ..Options::default() },
    };
    let (expected, schedule) = optimum(plant, text, "stn", &best).unzip();
    let blocks = lower::choose(plant, "blocks", &best).unwrap().framework.lower(plant, &best);
    let is_exact = blocks.unwrap().approximations.is_empty();
    let assert_same = |found: Option<f64>, what: &str| {
        let worse = |(found, best)| plant.objective.sense.gain(found, best);
        let same = found
            .zip(expected)
            .map(worse)
            .map_or(found == expected, |by| by > -1e-5 && (by < 1e-5 || !is_exact));
        assert!(same, "{what} gives {found:?}, but the optimum is {expected:?}\n{text}");
    };
    for options in [&best, &other] {
        assert_same(optimum(plant, text, "blocks", options).map(|found| found.0), &format!("{options:?}"));
    }
    schedule.inspect(|start| assert_same(completed(plant, &best, start), &format!("the start {start:?}")))
}

pub fn text(seed: u64) -> String {
    format!("# seed {seed}\n{}", statements(seed).join("\n"))
}

#[test]
fn blocks_reach_the_optimum_of_the_grid_and_can_start_from_it() {
    assert_mostly_feasible(seeds(12).map(|seed| {
        let text = text(seed);
        assert_agree(seed, &check::plant(&text), &text).is_some()
    }));
}

/// The past comes from another objective, so that it is not simply the start of the optimum.
#[test]
fn blocks_reschedule_as_the_grid_does() {
    let rescheduled = seeds(12).filter_map(|seed| {
        let (mut rng, mut text) = (Rng::with_seed(seed), text(seed));
        let objective = text.lines().find(|line| line.starts_with('m') && line.contains("imize"))?;
        let before = text.replace(objective, "maximize throughput - makespan - 0.001 * cost");
        let (_, earlier) = optimum(&check::plant(&before), &before, "blocks", &Options::default())?;
        let until = rng.i64(1..=5);
        if rng.bool() && !text.contains("Repair") && text.contains("every") {
            text += &format!(
                "\nmaintenance Breakdown {{ on L1; duration 1 h; start {} h }}",
                until + rng.i64(0..=1)
            );
        }
        let plant =
            freeze(&check::plant(&text), &earlier, Time::from_seconds(3600 * until), Span::default()).ok()?;
        Some(assert_agree(seed, &plant, &format!("{text}\n# until {until} h: {earlier:?}")).is_some())
    });
    let rescheduled: Vec<bool> = rescheduled.collect();
    assert!(!rescheduled.is_empty());
    assert_mostly_feasible(rescheduled.into_iter());
}
