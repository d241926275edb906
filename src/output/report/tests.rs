//! Both charts, drawn from schedules that the verifier has replayed.

use std::collections::BTreeSet;

use roxmltree::{Document, Node};
use unicode_width::UnicodeWidthStr;

use super::chart::Colour;
use super::{Report, TerminalStyle, svg, terminal};
use crate::plant::Plant;
use crate::schedule::{Batch, Outcome, Schedule, Status};
use crate::verify::{Verified, verify};

struct Case {
    plant: Plant,
    outcome: Outcome,
    result: Option<Verified>,
}

/// Task, unit, start, end and size.
type Run<'a> = (&'a str, &'a str, f64, f64, f64);

impl Case {
    fn new(text: &str, runs: &[Run]) -> Self {
        let plant = crate::language::check::plant(text);
        let batch = |&(task, unit, start, end, size): &Run| {
            let (task, lot) =
                task.split_once('#').map_or((task, None), |(task, lot)| (task, lot.parse().ok()));
            let task = plant.tasks.iter().find(|(_, found)| found.name == task).unwrap().0;
            let unit = plant.units.iter().find(|(_, found)| found.name == unit).unwrap().0;
            Batch { lot, ..Batch::new(task, unit, start, end, size) }
        };
        let schedule = Schedule { batches: runs.iter().map(batch).collect(), ..Schedule::default() };
        let result = Some(verify(&plant, &schedule).into());
        Self { plant, outcome: Outcome::new(Status::Feasible), result }
    }

    fn report(&self) -> Report<'_> {
        Report { plant: &self.plant, outcome: &self.outcome, result: self.result.as_ref(), against: None }
    }

    fn text(&self, width: usize) -> String {
        terminal(self.report(), TerminalStyle { width, colour: false })
    }

    fn svg(&self) -> String {
        // The web page must survive whatever the picture is tested on.
        assert_eq!(super::html(self.report()).matches("<script").count(), 1);
        svg(self.report())
    }
}

fn of_class<'a>(page: &'a Document, class: &str) -> Vec<Node<'a, 'a>> {
    page.descendants().filter(|node| node.attribute("class") == Some(class)).collect()
}

fn texts<'a>(node: Node<'a, 'a>) -> Vec<&'a str> {
    node.descendants().filter(|node| node.has_tag_name("text")).filter_map(|node| node.text()).collect()
}

fn fill<'a>(bar: Node<'a, 'a>) -> &'a str {
    bar.children().find_map(|node| node.attribute("fill")).unwrap()
}

const PAINT: &str = r#"
plant "Paint shop"
horizon 12 h
material Resin { initial 200; minimum 20 }
material Base { storage in_unit }
material Tins { price 2; storage 150 }
unit Mixer, Filler
resource Power { capacity 10; capacity 6 from 8 h to 10 h; price 1; price 3 from 4 h to 9 h }
task White { consumes Resin; produces Base; duration 1 h; size 10..50; uses Power 4; on Mixer }
task Red, Blue, Black { consumes Resin; produces Tins; duration 1 h; size 10..50; uses Power 5; on Mixer }
task Fill { consumes Base; produces Tins; duration 2 h; size 10..50; uses Power 3; on Filler }
task Rinse { duration 1 h; on Mixer }
changeover on Mixer {
  White -> Red: 1 h
  Red -> Blue: 2 h or 2 batches
  Blue -> Black: 0 h, cost 5
  Black -> White: task Rinse
}
maintenance Inspect { on Filler; duration 3 h; start 5 h }
delivery 60 Resin at 5 h
order 80 Tins due 8 h
maximize profit
"#;

fn every_activity() -> Case {
    let runs = [
        ("White", "Mixer", 0.0, 2.0, 50.0),
        ("Fill", "Filler", 2.0, 4.0, 50.0),
        ("Red", "Mixer", 3.0, 4.0, 30.0),
        ("Blue", "Mixer", 4.0, 5.0, 20.0),
        ("Blue", "Mixer", 5.0, 6.0, 20.0),
        ("Black", "Mixer", 6.0, 7.0, 12.5),
        ("Rinse", "Mixer", 7.0, 8.0, 1.0),
        ("White", "Mixer", 9.0, 10.0, 40.0),
        ("Fill", "Filler", 10.0, 12.0, 40.0),
    ];
    Case::new(PAINT, &runs)
}

/// Every unit runs batches of one hour back to back, and each task makes a material of its own.
fn large(units: usize, tasks: usize, hours: usize, families: usize) -> Case {
    let names = |prefix: &str, count: usize| Vec::from_iter((0..count).map(|n| format!("{prefix}{n}")));
    let (units, tasks) = (names("U", units), names("T", tasks));
    let on = units.join(", ");
    let mut text = format!("horizon {hours} h\nmaximize throughput\nunit {on}\n");
    for task in &tasks {
        text +=
            &format!("material M{task}\ntask {task} {{ produces M{task}; duration 1 h; size 5; on {on} }}\n");
    }
    for (index, members) in tasks.chunks(tasks.len() / families.max(1)).take(families).enumerate() {
        text += &format!("family F{index} {{ tasks {} }}\n", members.join(", "));
    }
    let mut runs = Vec::new();
    for (index, unit) in units.iter().enumerate() {
        for hour in 0..hours {
            let task = &tasks[(7 * index + hour / 6) % tasks.len()];
            runs.push((task.as_str(), unit.as_str(), hour as f64, hour as f64 + 1.0, 5.0));
        }
    }
    Case::new(&text, &runs)
}

#[test]
fn the_terminal_draws_each_kind_of_activity_distinctly() {
    insta::assert_snapshot!(every_activity().text(80));
}

#[test]
fn the_page_draws_each_kind_of_activity_distinctly() {
    let svg = every_activity().svg();
    let page = Document::parse(&svg).unwrap();
    let kinds = [
        "batch",
        "diluting-run",
        "waiting-in-unit",
        "changeover",
        "instant-changeover",
        "cleaning",
        "maintenance",
    ];
    let look = |kind: &str| {
        let shapes = of_class(&page, kind)[0].children().filter(|node| !node.has_attribute("rx"));
        // Plain colours tell products apart, so they do not count here.
        let textures = shapes.flat_map(|node| [node.attribute("fill"), node.attribute("stroke-dasharray")]);
        let textures = Vec::from_iter(textures.flatten().filter(|paint| !paint.starts_with('#')));
        (textures, of_class(&page, kind)[0].children().any(|node| node.has_tag_name("path")))
    };
    assert_eq!(BTreeSet::from(kinds.map(look)).len(), kinds.len());
    assert_eq!(svg, every_activity().svg());
}

#[test]
fn curves_come_in_order_of_declaration_with_their_marks() {
    let svg = every_activity().svg();
    let page = Document::parse(&svg).unwrap();
    let names = |class| Vec::from_iter(of_class(&page, class).into_iter().map(|node| texts(node)[0]));
    assert_eq!(names("unit"), ["Mixer", "Filler"]);
    assert_eq!(names("panel"), ["Resin", "Tins", "Power", "Power price"]);
    assert_eq!([names("delivery"), names("order")], [["60"], ["80"]]);
    assert_eq!([of_class(&page, "capacity").len(), of_class(&page, "minimum").len()], [2, 1]);
    assert!(svg.contains("Zero throughout: Base."));
}

#[test]
fn solver_noise_is_not_drawn_as_stock() {
    let runs = [("White", "Mixer", 0.0, 1.0, 50.0), ("Fill", "Filler", 1.0, 3.0, 50.0 - 1e-8)];
    assert!(Case::new(PAINT, &runs).svg().contains("Zero throughout: Base."));
}

#[test]
fn a_shared_tank_names_what_it_holds() {
    let plant = "horizon 8 h; maximize throughput; unit Mixer; material Red, Blue
        tank Day { holds Red, Blue; capacity 100; initial 20 Red }
        task Mix { produces Blue; duration 2 h; size 60; on Mixer }
        order 20 Red due 3 h";
    let svg = Case::new(plant, &[("Mix", "Mixer", 4.0, 6.0, 60.0)]).svg();
    let page = Document::parse(&svg).unwrap();
    let tank = texts(*of_class(&page, "panel").last().unwrap());
    assert_eq!(tank, ["Day", "max 100", "100", "0", "Red", "60", "Blue"]);
}

#[test]
fn violations_are_listed_and_marked_at_their_time() {
    let runs = [("Red", "Mixer", 0.0, 1.0, 50.0), ("Red", "Mixer", 6.0, 7.0, 140.0)];
    let case = Case::new(PAINT, &runs);
    insta::assert_snapshot!(case.text(60));
    let svg = case.svg();
    let page = Document::parse(&svg).unwrap();
    let first = |class, attribute| {
        of_class(&page, class)[..]
            .iter()
            .map(move |node| node.children().find_map(|node| node.attribute(attribute)))
            .collect::<Vec<_>>()
    };
    assert_eq!(first("violation", "cx")[0], first("batch", "x")[1]);
}

#[test]
fn the_stages_of_a_job_share_a_colour_and_show_the_lot() {
    let plant = "horizon 24 h; minimize makespan; unit 反应釜, Dryer
        job 染料 { count 2; stage { on 反应釜; duration 2 h }; stage { on Dryer; duration 1 h } }
        job Salt { stage { on Dryer; duration 2 h } }";
    let runs = [
        ("染料.1#1", "反应釜", 0.0, 2.0, 1.0),
        ("染料.1#2", "反应釜", 2.0, 4.0, 1.0),
        ("Salt.1#1", "Dryer", 0.0, 2.0, 1.0),
        ("染料.2#1", "Dryer", 2.0, 3.0, 1.0),
        ("染料.2#2", "Dryer", 4.0, 5.0, 1.0),
    ];
    let mut case = Case::new(plant, &runs);
    case.outcome = Outcome {
        bound: Some(4.0),
        framework: Some("stn"),
        solver: Some("HiGHS".into()),
        approximations: vec!["durations were rounded up".into()],
        notes: vec!["the time limit was reached".into()],
        ..case.outcome
    };
    insta::assert_snapshot!(case.text(60));
    let svg = case.svg();
    let page = Document::parse(&svg).unwrap();
    let bars = of_class(&page, "batch");
    assert_eq!(
        Vec::from_iter(bars.iter().flat_map(|bar| texts(*bar))),
        ["染料#1", "染料#2", "Salt", "染料#1", "染料#2"]
    );
    assert_eq!(
        Vec::from_iter(bars.iter().map(|bar| fill(*bar) == fill(bars[0]))),
        [true, true, false, true, true]
    );
}

#[test]
fn names_stay_text() {
    let hostile = "</text><script>&amp; ]]> \" \x1b[2J\x07\u{9b}\u{202e}\u{ffff}\r\n".repeat(4);
    let mut case = every_activity();
    let Case { plant, outcome, .. } = &mut case;
    plant.name = Some(hostile.clone());
    plant.units.ids().for_each(|id| plant.units[id].name = hostile.clone());
    plant.tasks.ids().for_each(|id| plant.tasks[id].name = hostile.clone());
    plant.materials.ids().for_each(|id| plant.materials[id].name = hostile.clone());
    plant.resources.ids().for_each(|id| plant.resources[id].name = hostile.clone());
    plant.maintenance.ids().for_each(|id| plant.maintenance[id].name = hostile.clone());
    outcome.notes.push(hostile.clone());
    outcome.approximations.push(hostile.clone());
    outcome.solver = Some(hostile);

    let svg = case.svg();
    let page = Document::parse(&svg).unwrap();
    assert!(!page.descendants().any(|node| node.has_tag_name("script")));
    assert!(
        page.root_element()
            .first_element_child()
            .unwrap()
            .text()
            .unwrap()
            .starts_with("</text><script>&amp;")
    );
    assert!(!case.text(80).chars().any(|c| c == '\u{202e}' || (c.is_control() && c != '\n')));
}

#[test]
fn colour_changes_no_character() {
    let case = every_activity();
    let painted = terminal(case.report(), TerminalStyle { width: 80, colour: true });
    let stripped: String =
        format!("m{painted}").split('\x1b').map(|part| part.split_once('m').unwrap().1).collect();
    assert_ne!(painted, stripped);
    assert_eq!(stripped, case.text(80));
}

#[test]
fn hundreds_of_batches_are_still_told_apart() {
    let case = large(2, 3, 200, 0);
    assert_eq!(
        case.text(80).lines().filter(|line| line.starts_with('U')).collect::<String>().matches('[').count(),
        400
    );
    for width in 40..130 {
        assert!(case.text(width).lines().all(|line| line.width() <= width), "at {width}");
    }
}

#[test]
fn a_large_plant_is_coloured_by_family_and_says_what_it_leaves_out() {
    let case = large(30, 50, 168, 5);
    let svg = case.svg();
    let page = Document::parse(&svg).unwrap();
    let bars = of_class(&page, "batch");
    assert_eq!((bars.len(), BTreeSet::from_iter(bars.into_iter().map(fill)).len()), (5040, 5));
    assert!(svg.contains("Showing 12 of 50 materials"));
    assert!(case.text(100).lines().count() < 100);
}

#[test]
fn products_without_families_differ_beyond_the_plain_colours() {
    let svg = large(4, 25, 48, 0).svg();
    let page = Document::parse(&svg).unwrap();
    assert_eq!(BTreeSet::from_iter(of_class(&page, "batch").into_iter().map(fill)).len(), 25);
}

#[test]
fn the_colours_differ_in_grey() {
    let mut greys = Vec::from_iter((0..Colour::COUNT).map(|index| Colour::nth(index).grey()));
    greys.sort_by(f64::total_cmp);
    assert!(greys.windows(2).all(|pair| pair[1] - pair[0] >= 10.0), "{greys:?}");
}

#[test]
fn the_colours_differ_without_red_or_green_cones() {
    // The simulation of Machado, Oliveira and Fernandes (2009), in linear RGB.
    let protanopia =
        [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]];
    let deuteranopia =
        [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.01182, 0.04294, 0.968881]];
    let to_xyz = [[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0177, 0.1095, 0.8728]];
    let times = |matrix: [[f64; 3]; 3], rgb: [f64; 3]| {
        matrix.map(|row| (0..3).map(|n| row[n] * rgb[n]).sum::<f64>().clamp(0.0, 1.0))
    };
    for eye in [protanopia, deuteranopia] {
        let cielab = |index: usize| {
            let rgb = Colour::nth(index).0.map(|part| ((f64::from(part) / 255.0 + 0.055) / 1.055).powf(2.4));
            let [x, y, z] = times(to_xyz, times(eye, rgb)).map(f64::cbrt);
            [116.0 * y, 500.0 * (x - y), 200.0 * (y - z)]
        };
        for (a, b) in (0..Colour::COUNT).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let distance = (0..3).map(|n| (cielab(a)[n] - cielab(b)[n]).powi(2)).sum::<f64>().sqrt();
            assert!(distance >= 20.0, "colours {a} and {b} are {distance} apart");
        }
    }
}

#[test]
fn an_empty_schedule_and_no_schedule_are_said_in_words() {
    let mut case = Case::new("horizon 5 h; minimize cost; unit U; task T { duration 1 h; on U }", &[]);
    let expect = |case: &Case, words: &str| {
        let svg = case.svg();
        assert!(texts(Document::parse(&svg).unwrap().root()).concat().contains(words), "{svg}");
        assert!(case.text(80).contains(words));
    };
    expect(&case, "Nothing runs.");
    case.result = None;
    for (status, words) in [
        (Status::Infeasible, "no schedule meets every requirement within 5 h"),
        (Status::Unbounded, "the cost can be improved without limit"),
        (Status::Unknown, "no schedule was found, and none was ruled out"),
    ] {
        case.outcome.status = status;
        expect(&case, words);
    }
}

#[test]
fn a_disorderly_schedule_can_be_drawn() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..60 {
        let mut time =
            || random.choice([-1e9, -3.0, 0.0, 1e-7, 0.4, 2.0, 2.1, 7.0, 12.0, 15.0, 1e14]).unwrap();
        let runs =
            ["White", "Red", "Blue", "Blue", "Rinse"].map(|task| (task, "Mixer", time(), time(), time()));
        let case = Case::new(PAINT, &runs);
        assert!(Document::parse(&case.svg()).is_ok());
        assert!(
            case.text(50).lines().filter(|line| line.starts_with("Mixer")).all(|line| line.width() <= 50)
        );
    }
}
