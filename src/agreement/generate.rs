//! Small random plants that mix every feature of the language.

use std::ops::RangeInclusive;

use fastrand::Rng;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    /// Few enough schedules to try them all: fixed sizes, and a few hours.
    Tiny,
    Small,
    /// Small, with times between the steps and durations that depend on size.
    OffGrid,
}

/// The statements of a plant with no errors.
pub fn statements(seed: u64, scale: Scale) -> Vec<String> {
    let mut rng = Rng::with_seed(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15));
    let (units, horizon) = match scale {
        Scale::Tiny => [(1, 5), (1, 6), (2, 3), (2, 3)][rng.usize(..4)],
        _ => (rng.u32(1..=3), rng.u32(5..=7)),
    };
    let units = (1..=units).map(|unit| format!("U{unit}")).collect();
    let mut plant =
        Generator { rng, scale, horizon, units, products: Vec::new(), flows: Vec::new(), lines: Vec::new() };
    plant.generate();
    plant.lines
}

/// An off-grid plant in which some tasks have a rate in place of their duration.
pub fn continuous(seed: u64) -> Vec<String> {
    with_rates(seed, statements(seed, Scale::OffGrid))
}

pub fn with_rates(seed: u64, statements: Vec<String>) -> Vec<String> {
    let mut rng = Rng::with_seed(seed);
    let with_rate = |statement: String| {
        let able = statement.starts_with("task T") && !statement.contains("after") && rng.u32(..4) > 0;
        let duration =
            statement.split("; ").find(|property| property.starts_with("duration")).filter(|_| able);
        let rate = ["rate 10 per h", "rate 5..20 per h", "rate 0..4 per 30 min"][rng.usize(..3)];
        duration.map_or(statement.clone(), |duration| statement.replacen(duration, rate, 1))
    };
    statements.into_iter().map(with_rate).collect()
}

struct Generator {
    rng: Rng,
    scale: Scale,
    horizon: u32,
    units: Vec<String>,
    products: Vec<String>,
    /// Unit, material, and whether the unit gives it.
    flows: Vec<(String, &'static str, bool)>,
    lines: Vec<String>,
}

/// Joins the properties that are present.
fn block(properties: &[Option<String>]) -> String {
    format!("{{ {} }}", properties.iter().flatten().cloned().collect::<Vec<_>>().join("; "))
}

impl Generator {
    fn generate(&mut self) {
        let horizon = self.time(self.horizon..=self.horizon);
        self.lines.push(format!("horizon {horizon}"));
        self.lines.extend((self.scale == Scale::OffGrid).then(|| "step 1 h".to_owned()));
        let (jobs, tasks) = match (self.rng.u32(..4), self.scale) {
            (0, _) => (self.rng.u32(2..=if self.scale == Scale::Tiny { 2 } else { 3 }), 0),
            (1, _) => (1, 2),
            (_, Scale::Tiny) => (0, self.rng.u32(2..=3)),
            _ => (0, self.rng.u32(2..=4)),
        };
        let crew = tasks > 0 && self.chance(35);
        if crew {
            self.crew();
        }
        (1..=tasks).for_each(|task| self.task(task, crew));
        (1..=jobs).for_each(|job| self.job(job));
        if tasks > 0 {
            self.materials();
        }
        let families = self.chance(25);
        if families {
            self.families();
        }
        if self.chance(60) {
            self.changeovers(families, crew);
        }
        if self.chance(35) {
            self.maintenance(families);
        }
        for unit in self.units.clone() {
            let last_ran = self.maybe(25, |g| format!("last_ran {}", g.product()));
            self.lines.push(format!("unit {unit} {}", block(&[last_ran])));
        }
        if self.chance(25) {
            let once = |name: &&String| {
                !self.lines.iter().any(|line| line.starts_with(&format!("job {name} {{ count")))
            };
            let (tasks, jobs): (Vec<String>, Vec<String>) =
                self.products.iter().filter(once).cloned().partition(|name| name.starts_with('T'));
            self.lines.extend(super::rules::rule(&mut self.rng, &tasks, &jobs));
        }
        let swaps = self.maybe(15, |_| "forbid swaps".to_owned());
        let objective = match tasks {
            0 => self.pick(&[
                "minimize makespan",
                "minimize cost",
                "minimize tardiness",
                "minimize cost + 2 * makespan",
            ]),
            _ => self.pick(&[
                "maximize profit",
                "maximize profit",
                "maximize profit",
                "maximize throughput",
                "minimize cost",
                "minimize makespan",
                "maximize profit - 3 * makespan - tardiness",
            ]),
        };
        if tasks > 0 && objective.starts_with("minimize") {
            self.lines.push("order 10 P".to_owned());
        }
        self.lines.extend(swaps.into_iter().chain([objective.to_owned()]));
    }

    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(..100) < percent
    }

    fn maybe(&mut self, percent: u32, text: impl FnOnce(&mut Self) -> String) -> Option<String> {
        self.chance(percent).then(|| text(self))
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn product(&mut self) -> String {
        self.products[self.rng.usize(..self.products.len())].clone()
    }

    fn time(&mut self, hours: RangeInclusive<u32>) -> String {
        let minutes = if self.scale == Scale::OffGrid { self.pick(&[0, 0, 20, 30]) } else { 0 };
        format!("{} min", 60 * self.rng.u32(hours) + minutes)
    }

    fn some_units(&mut self) -> Vec<String> {
        let sure = self.rng.usize(..self.units.len());
        let units = self.units.clone().into_iter().enumerate();
        units.filter(|(index, _)| *index == sure || self.chance(35)).map(|(_, unit)| unit).collect()
    }

    fn duration(&mut self) -> String {
        let hours = self.pick(&[1, 1, 1, 1, 1, 1, 2, 2, 2]);
        format!("duration {}", self.time(hours..=hours))
    }

    fn crew(&mut self) {
        let properties = [
            self.maybe(85, |g| format!("capacity {}", g.rng.u32(1..=3))),
            self.maybe(40, |g| {
                format!("capacity {} from {} to {}", g.rng.u32(0..=2), g.time(0..=1), g.time(2..=4))
            }),
            self.maybe(50, |g| format!("price {}", g.rng.u32(1..=2))),
            self.maybe(30, |g| {
                format!("price {} from {} to {}", g.rng.i32(-1..=6), g.time(0..=1), g.time(2..=4))
            }),
        ];
        self.lines.push(format!("resource Crew {}", block(&properties)));
    }

    fn task(&mut self, number: u32, crew: bool) {
        let (input, output) = match number {
            1 => ("Raw", self.pick(&["M", "M", "P"])),
            2 => (self.pick(&["M", "M", "Raw"]), "P"),
            _ => (self.pick(&["Raw", "M", "N"]), self.pick(&["N", "P", "Q"])),
        };
        let (units, varies) = (self.some_units(), self.scale != Scale::Tiny && self.chance(70));
        let side = self.chance(25).then(|| self.pick(&["N", "Q"]));
        for unit in &units {
            let flows = [(input, false), (output, true)].into_iter().chain(side.map(|side| (side, true)));
            self.flows.extend(flows.map(|(material, gives)| (unit.clone(), material, gives)));
        }
        let duration = match self.rng.u32(..20) {
            // A task that can never run.
            0 if number > 2 => "duration 30 h".to_owned(),
            1..=8 if varies && self.scale == Scale::OffGrid => self.duration() + " + 3 min * size",
            _ => self.duration(),
        };
        let after = |g: &mut Self| g.maybe(20, |_| " after 1 h".to_owned()).unwrap_or_default();
        let properties = [
            Some(format!("consumes {input}{}", after(self))),
            Some(format!("produces {output}")),
            side.map(|side| format!("produces 0.5 {side}{}", after(self))),
            Some(duration),
            Some(if varies {
                format!("size {}..{}", self.pick(&[0, 5, 10]), self.pick(&[10, 15, 20]))
            } else {
                "size 10".to_owned()
            }),
            self.maybe(50, |g| format!("cost {} + 0.{} * size", g.rng.u32(0..=9), g.rng.u32(0..=3))),
            self.maybe(if crew { 70 } else { 0 }, |g| {
                format!("uses Crew {}", g.pick(&["1", "1", "0.5 + 0.05 * size"]))
            }),
            self.maybe(15, |g| format!("count {}..{}", g.rng.u32(0..=1), g.rng.u32(1..=2))),
        ];
        let on =
            units.iter().map(|unit| Some(format!("on {unit} {}", block(&[self.maybe(15, Self::duration)]))));
        let properties: Vec<_> = properties.into_iter().chain(on).collect();
        self.lines.push(format!("task T{number} {}", block(&properties)));
        self.products.push(format!("T{number}"));
    }

    fn job(&mut self, number: u32) {
        let mut properties = vec![
            self.maybe(15, |_| "count 2".to_owned()),
            self.maybe(25, |g| format!("release {}", g.time(0..=1))),
            self.maybe(20, |g| format!("deadline {}", g.time(g.horizon - 1..=g.horizon))),
            self.maybe(70, |g| format!("due {}", g.time(1..=3))),
            self.maybe(60, |g| format!("storage {}", g.pick(&["in_unit", "in_unit", "zero_wait"]))),
        ];
        for _ in 0..self.rng.u32(1..=2) {
            let on = self.some_units().into_iter().map(|unit| {
                let duration =
                    if self.chance(75) { format!("duration {}", self.time(1..=1)) } else { self.duration() };
                Some(format!("on {unit} {{ {duration}; cost {} }}", self.rng.u32(0..=4)))
            });
            properties.push(Some(format!("stage {}", block(&on.collect::<Vec<_>>()))));
        }
        self.lines.push(format!("job J{number} {}", block(&properties)));
        self.products.push(format!("J{number}"));
    }

    fn materials(&mut self) {
        let raw = self.pick(&[
            "initial unlimited",
            "initial unlimited; price 1",
            "initial 40",
            "initial 20; price 0.5",
        ]);
        self.lines.push(format!("material Raw {{ {raw} }}"));
        let tanks = self.scale != Scale::OffGrid && self.chance(20);
        for name in ["M", "N"] {
            let storage = match tanks {
                true => self.maybe(30, |_| "storage in_unit".to_owned()),
                false => self.maybe(80, |g| {
                    let policies = [
                        "10",
                        "15; initial 10",
                        "20; initial 10; minimum 5",
                        "zero_wait",
                        "in_unit",
                        "in_unit",
                        "5 or in_unit",
                    ];
                    format!("storage {}", g.pick(&policies))
                }),
            };
            let price = self.maybe(30, |g| format!("price {}", g.rng.i32(-1..=1)));
            self.lines.push(format!("material {name} {}", block(&[storage, price])));
        }
        if tanks {
            self.tanks();
        }
        for name in ["P", "Q"] {
            let properties = [
                Some(format!("price {}", self.rng.u32(2..=6))),
                self.maybe(20, |g| format!("storage {}", g.pick(&["20", "10 or in_unit"]))),
                self.maybe(20, |_| "holding_cost 0.2 per h".to_owned()),
            ];
            self.lines.push(format!("material {name} {}", block(&properties)));
        }
        let shipments = [
            self.maybe(20, |g| format!("order 10 P due {}", g.time(2..=g.horizon - 1))),
            self.maybe(20, |g| {
                format!("delivery 10 {} at {}", g.pick(&["M", "N"]), g.time(0..=g.horizon - 1))
            }),
        ];
        self.lines.extend(shipments.into_iter().flatten());
    }

    /// A tiny plant gets one way for each transfer, since enumeration lists none.
    fn tanks(&mut self) {
        let initial = self.maybe(30, |_| "initial 10 M".to_owned());
        self.lines
            .push(format!("tank Shared {}", block(&[Some("holds M, N; capacity 15".to_owned()), initial])));
        if self.scale != Scale::Tiny && self.chance(50) {
            self.lines.push("tank Own { holds M; capacity 5 }".to_owned());
        }
        for (unit, material, gives) in
            self.flows.clone().into_iter().filter(|(_, material, _)| ["M", "N"].contains(material))
        {
            let taker = self
                .flows
                .iter()
                .find(|(_, taken, gives)| *taken == material && !gives)
                .map(|(unit, ..)| unit.clone());
            let pipes = [
                self.maybe(30, |_| {
                    if gives { format!("pipe {unit} -> Shared") } else { format!("pipe Shared -> {unit}") }
                }),
                taker
                    .filter(|_| gives && self.scale != Scale::Tiny && self.chance(30))
                    .map(|to| format!("pipe {unit} -> {to}")),
            ];
            self.lines.extend(pipes.into_iter().flatten());
        }
    }

    fn families(&mut self) {
        let (first, rest) = self.products.split_at(self.rng.usize(1..self.products.len()));
        for (name, members) in [("F1", first.join(", ")), ("F2", rest.join(", "))] {
            let consecutive = self.maybe(50, |_| "consecutive".to_owned());
            self.lines
                .push(format!("family {name} {}", block(&[Some(format!("tasks {members}")), consecutive])));
        }
        self.lines.extend(["group G1 { families F1 }", "group G2 { families F2 }"].map(str::to_owned));
    }

    /// No two rules of the same specificity overlap.
    fn changeovers(&mut self, families: bool, crew: bool) {
        let mut sides = vec![("*".to_owned(), "*".to_owned())];
        sides.extend(
            [("F1", "F2"), ("F1", "F1")]
                .map(|(a, b)| (a.to_owned(), b.to_owned()))
                .into_iter()
                .filter(|_| families),
        );
        sides.extend(
            self.products.iter().flat_map(|a| self.products.iter().map(move |b| (a.clone(), b.clone()))),
        );
        let (units, rinse) = (self.some_units().join(", "), self.chance(30));
        let rule = |(from, to): (String, String)| {
            let repeat = from == to && self.products.contains(&from);
            self.maybe(if repeat { 10 } else { 50 }, |g| {
                let work = match g.rng.u32(..10) {
                    0..=3 if rinse => "task Rinse".to_owned(),
                    0..=3 => g.time(1..=2),
                    4..=6 => format!("{}, cost {}", g.time(1..=1), g.rng.u32(1..=9)),
                    7 if !repeat => format!("cost {}", g.rng.u32(1..=20)),
                    8 => "0".to_owned(),
                    _ => "forbidden".to_owned(),
                };
                let waiver = g.maybe(30, |g| format!(" or {} batches", g.rng.u32(2..=3))).unwrap_or_default();
                format!("{from} -> {to}: {work}{waiver}")
            })
        };
        let rules: Vec<_> = sides.into_iter().map(rule).collect();
        let rules = block(&rules);
        if rules.contains("Rinse") {
            let properties = [
                Some(self.duration()),
                self.maybe(50, |_| "cost 2".to_owned()),
                crew.then(|| "uses Crew".to_owned()),
            ];
            self.lines.push(format!(
                "task Rinse {}",
                block(&[&properties[..], &[Some(format!("on {units}"))]].concat())
            ));
        }
        self.lines.push(format!("changeover on {units} {rules}"));
    }

    fn maintenance(&mut self, families: bool) {
        let timing = match self.rng.u32(..3) {
            0 => format!("start {}", self.time(0..=self.horizon - 2)),
            1 => format!("start {}..{}", self.time(0..=1), self.time(2..=self.horizon - 1)),
            _ => format!("every {}", self.time(2..=3)),
        };
        let properties = [
            Some(format!("on {}; duration {}; {timing}", self.some_units().join(", "), self.time(1..=1))),
            self.maybe(50, |_| "resets changeover".to_owned()),
            self.maybe(if families { 60 } else { 0 }, |_| "separates G1, G2".to_owned()),
        ];
        self.lines.push(format!("maintenance Wash {}", block(&properties)));
    }
}
