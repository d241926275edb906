use super::BLOCKS;
use super::layout::Layout;
use crate::language::check::plant;
use crate::lower::{Level, Options, choose};

const LINE: &str = "horizon 40 h; minimize makespan
unit Line
material A, B, C
task MakeA { produces A; duration 0.5 h * size; size 0..20; count 0..1; on Line }
task MakeB { produces B; duration 0.5 h * size; size 0..20; count 0..1; on Line }
task MakeC { produces C; duration 0.5 h * size; size 0..20; count 0..1; on Line }
family Light { tasks MakeA, MakeB; consecutive }
changeover on Line { * -> *: 1 h; Light -> Light: 15 min }
maintenance Wash { on Line; duration 3 h; every 12 h; resets changeover }
order 8 A; order 8 B; order 8 C";

fn edited(from: &str, to: &str) -> String {
    assert!(LINE.contains(from), "{from}");
    LINE.replacen(from, to, 1)
}

#[test]
fn a_family_is_one_node_only_while_its_order_cannot_matter() {
    for (from, to, nodes, timed) in [
        ("", "", 2, false),
        ("unit Line", "unit Line { last_ran MakeC }", 2, false),
        ("order 8 C", "order 8 C due 9 h", 2, true),
        ("material A, B, C", "material A, B, C { storage 10 }", 2, false),
        ("; consecutive", "", 3, false),
        ("unit Line", "unit Line { last_ran MakeA }", 3, false),
        ("15 min", "15 min; MakeA -> MakeB: 5 min", 3, false),
        ("15 min", "15 min; MakeC -> MakeB: 2 h", 3, false),
        ("order 8 A", "order 8 A due 9 h", 3, true),
    ] {
        let plant = plant(&edited(from, to));
        let layout = Layout::new(&plant, Level::Optimized);
        let lines: Vec<_> = layout.lines.values().map(|line| (line.nodes.len(), line.timed)).collect();
        assert_eq!(lines, [(nodes, timed)], "{to}");
    }
}

#[test]
fn a_plant_outside_the_structure_is_refused() {
    for (from, to, reason) in [
        ("produces C;", "consumes A; produces C;", "an intermediate such as A"),
        ("material A, B, C", "material A, B; material C { storage 5 or in_unit }", "wait in their unit"),
        ("count 0..1; ", "", "more than 4 batches of MakeA"),
        ("order 8 C", "maintenance Oil { on Line; duration 1 h; every 9 h }", "two kinds of recurring"),
        ("order 8 C", "maintenance Oil, Test { on Line; duration 1 h }", "Oil and Test in either order"),
    ] {
        let refusals = BLOCKS.refusals(&plant(&edited(from, to)));
        assert!(refusals.iter().any(|refusal| refusal.message.contains(reason)), "{to}");
    }
}

#[test]
fn auto_takes_blocks_for_a_wash_down_even_beside_a_step() {
    for text in [LINE.to_owned(), edited("unit Line", "unit Line; step 15 min")] {
        let chosen = choose(&plant(&text), "auto", &Options::default()).ok().unwrap();
        assert_eq!(chosen.framework.name, "blocks");
    }
}
