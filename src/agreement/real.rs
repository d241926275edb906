//! Waits, holds, campaigns, ages, crews and ranks, strewn over the plants of the other generators.

use fastrand::Rng;

use super::generate::{self, Scale};
use super::jobs::generate::Shape;
use super::{assert_agree, assert_models_agree, assert_mostly_feasible, enumerate, jobs, seeds, solve_all};
use crate::language::check;

const OBJECTIVES: &[&str] = &[
    "makespan",
    "makespan",
    "tardiness",
    "flow_time",
    "earliness + 2 * tardiness",
    "changeover_time + makespan",
    "cost + makespan",
];
pub const LOTS: Shape = Shape { batches: 6, horizon: 11, longest: 2, objectives: OBJECTIVES };
const FEW_LOTS: Shape = Shape { batches: 4, horizon: 7, longest: 2, objectives: OBJECTIVES };

struct Strewer {
    rng: Rng,
    /// Only what enumeration can list: it places no changeover, and chooses no fraction and no held unit.
    is_enumerated: bool,
}

impl Strewer {
    fn new(seed: u64, is_enumerated: bool) -> Self {
        Strewer { rng: Rng::with_seed(seed.wrapping_mul(0xA24B_AED4_963E_E407)), is_enumerated }
    }

    /// One of the choices so often, and else nothing.
    fn maybe(&mut self, percent: u32, choices: &[impl ToString]) -> String {
        let choice = choices[self.rng.usize(..choices.len())].to_string();
        if self.rng.u32(..100) < percent { choice } else { String::new() }
    }

    /// Puts something after each occurrence of a text.
    fn after(&mut self, line: &str, text: &str, mut more: impl FnMut(&mut Self) -> String) -> String {
        let parts = line.split_inclusive(text);
        parts
            .map(|part| if part.ends_with(text) { part.to_owned() + &more(self) } else { part.to_owned() })
            .collect()
    }

    fn crewed_rules(&mut self, line: &str) -> String {
        let percent = if self.is_enumerated { 0 } else { 50 };
        self.after(line, ": 1 h", |it| it.maybe(percent, &[", uses Crew 1"]))
    }

    fn job(&mut self, line: &str, number: usize, has_crew: bool) -> String {
        let stages = line.matches("stage {").count();
        let (mut position, uses) =
            (0, ["uses Crew;", "uses Crew 1 for first 1 h;", "uses Crew 1 for last 1 h;"]);
        let line = self.after(line, "stage {", |it| {
            position += 1;
            let passage = [
                "min_wait 1 h;",
                "max_wait 1 h;",
                "storage unlimited; min_wait 1 h; max_wait 2 h;",
                "storage in_unit;",
            ];
            let passage = &passage[usize::from(line.contains("zero_wait"))..];
            it.maybe(if position < stages { 35 } else { 0 }, passage)
                + &it.maybe(if has_crew { 50 } else { 0 }, &uses)
        });
        let held = if self.is_enumerated { "V1" } else { "V1, V2" };
        let more = [
            self.maybe(
                25,
                &[
                    format!("hold V1 from 1 to {stages};"),
                    format!("hold {held} from {} to {stages};", stages.min(2)),
                ],
            ),
            self.maybe(if stages > 1 { 15 } else { 0 }, &[format!("same_unit 1, {stages};")]),
            self.maybe(if number > 1 { 15 } else { 0 }, &["after J1;"]),
            self.maybe(30, &["weight 2;", "weight 0.5;"]),
        ];
        let count = if self.rng.u32(..4) == 0 { "count 1..2;" } else { "count 2;" };
        line.replace("count 2;", count).replacen('{', &format!("{{ {}", more.concat()), 1)
    }

    fn lots(&mut self, text: &str) -> String {
        let (has_crew, jobs) = (self.rng.bool(), text.matches("\njob ").count());
        let mut number = 0;
        let mut lines = Vec::from_iter(text.lines().map(|line| match line.split(' ').next() {
            Some("job") => {
                number += 1;
                self.job(line, number, has_crew)
            }
            Some("changeover") if has_crew => self.crewed_rules(line),
            _ => line.to_owned(),
        }));
        lines.extend([
            "unit V1, V2; resource Crew { capacity 1 }".to_owned(),
            self.maybe(
                30,
                &[
                    "travel { * -> *: 1 h }",
                    "travel { U1 -> U2: 1 h }",
                    "travel { U1 -> *: 2 h; U2 -> U1: 1 h }",
                ],
            ),
            self.maybe(20, &["closed on Crew from 2 h to 3 h", "closed on U1, V1 from 3 h to 4 h"]),
            self.maybe(15, &["changeover on V1 { * -> *: 1 h }"]),
            self.maybe(
                if jobs > 1 { 25 } else { 0 },
                &["campaign C { jobs J1, J2; on U1, U2 }", "campaign C { jobs J2, J1; on U1; in_order }"],
            ),
            self.maybe(
                20,
                &[
                    "require flow_time <= 14 h",
                    "require batches of J1.1 on U1 <= 1",
                    "require tardiness <= 1 h or cost <= 6",
                ],
            ),
        ]);
        lines.join("\n")
    }

    fn network(&mut self, statements: Vec<String>) -> String {
        let has_crew = statements.iter().any(|line| line.starts_with("resource Crew"));
        let has_tasks = statements.iter().any(|line| line.starts_with("task T2"));
        let mut lines = Vec::new();
        for line in statements {
            lines.push(match &line[..line.find(" {").unwrap_or(0)] {
                head if head.starts_with("task T") => self.task(&line),
                "material M" | "material P" => {
                    let ages = [
                        "shelf_life 1 h;",
                        "shelf_life 2 h;",
                        "matures 1 h;",
                        "matures 1 h; shelf_life 2 h;",
                    ];
                    self.after(&line, "{", |it| it.maybe(45, &ages))
                }
                head if head.starts_with("changeover") && has_crew => {
                    self.crewed_rules(&line.replace(": 60 min", ": 1 h"))
                }
                _ => line,
            });
        }
        lines.extend([
            self.maybe(if has_crew { 30 } else { 0 }, &["closed on Crew from 1 h to 2 h"]),
            self.maybe(
                if has_tasks { 20 } else { 0 },
                &["campaign C { tasks T1; on U1 }", "campaign C { tasks T1, T2; on U1; in_order }"],
            ),
            self.maybe(
                25,
                &["require cost <= 20", "require makespan <= 4 h", "require changeover_time <= 1 h"],
            ),
        ]);
        lines.join("\n")
    }

    fn task(&mut self, line: &str) -> String {
        let window = self.maybe(25, &["release 1 h;", "deadline 3 h;"]);
        let mut line = line.replacen('{', &format!("{{ {window}"), 1);
        line = self.after(&line, "uses Crew 1", |it| it.maybe(50, &[" for first 1 h", " for last 1 h"]));
        if !self.is_enumerated && self.rng.u32(..3) == 0 {
            line = line
                .replace("produces P;", "produces 0.2..0.7 P, 0.3..0.9 N;")
                .replace("produces M;", "produces 0.5..1 M, 0..0.5 P;");
        }
        line
    }
}

/// Some mixes are errors, such as a campaign on a unit that its members never use. The next draw stands in for those.
pub fn first_sound(seed: u64, draw: impl Fn(u64) -> String) -> String {
    let texts = (0..50).map(|attempt| format!("# seed {seed}\n{}", draw(seed + (attempt << 32))));
    texts.into_iter().find(|text| crate::api::Plant::parse("", text, &[]).is_ok()).unwrap()
}

pub fn lots(seed: u64, shape: &Shape, is_enumerated: bool) -> String {
    first_sound(seed, |draw| Strewer::new(draw, is_enumerated).lots(&jobs::generate::plant(draw, shape)))
}

pub fn network(seed: u64, scale: Scale) -> String {
    first_sound(seed, |draw| {
        Strewer::new(draw, scale == Scale::Tiny).network(generate::statements(draw, scale))
    })
}

#[test]
fn the_models_of_lots_agree() {
    assert_mostly_feasible(seeds(12).map(|seed| assert_models_agree(lots(seed, &LOTS, false))));
}

#[test]
fn the_models_of_networks_agree() {
    assert_mostly_feasible(seeds(20).map(|seed| assert_models_agree(network(seed, Scale::Small))));
}

#[test]
fn the_models_match_enumeration() {
    let few = seeds(16).map(|seed| (lots(seed, &FEW_LOTS, true), jobs::enumerate::optimum as fn(&_) -> _));
    let tiny = seeds(16).map(|seed| (network(seed, Scale::Tiny), enumerate::optimum as fn(&_) -> _));
    assert_mostly_feasible(few.chain(tiny).map(|(text, enumerated)| {
        let plant = check::plant(&text);
        let optimum = enumerated(&plant);
        assert_agree(&plant, &text, optimum, &solve_all(&plant, &text));
        optimum.is_some()
    }));
}

#[test]
fn a_coarse_grid_gives_valid_schedules() {
    let scheduled = seeds(12).filter(|seed| {
        let text = network(*seed, Scale::OffGrid);
        solve_all(&check::plant(&text), &text).iter().any(|found| found.objective.is_some())
    });
    assert!(scheduled.count() > 0);
}

/// Both measures are whole hours, so a large weight ranks them too.
#[test]
fn ranks_give_what_a_large_weight_does() {
    let shape = Shape { objectives: &["GOAL"], ..LOTS };
    assert_mostly_feasible(seeds(6).map(|seed| {
        let text = Strewer::new(seed, false).lots(&jobs::generate::plant(seed, &shape));
        let solved = |goal| {
            let plant = crate::api::Plant::parse("", &text.replace("GOAL", goal), &[]).ok()?.checked;
            let replay = super::solve(&plant, "auto", &Default::default()).ok()?.result?.replay()?.clone();
            Some(
                [crate::plant::Measure::Tardiness, crate::plant::Measure::Makespan]
                    .map(|measure| replay.measure(measure)),
            )
        };
        let ranked = solved("tardiness then makespan");
        assert_eq!(ranked, solved("1000 * tardiness + makespan"), "{text}");
        ranked.is_some()
    }));
}
