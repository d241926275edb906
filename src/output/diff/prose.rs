//! Comparisons for a reviewer, as text or Markdown. Both show one outline, which stays short however much differs.

use super::{Action, Comparison, Detail, Difference, Entry, Family, Outcome};
use crate::base::number::grouped;
use crate::base::text::{counted, mask_controls};

const MOST_PLANT_LINES: usize = 40;
const MOST_FAMILIES: usize = 25;
/// The families after these get their one line, and no examples.
const FAMILIES_WITH_EXAMPLES: usize = 8;
/// Of one row or column.
const MOST_DETAILS: usize = 3;
/// Of one thing in a plant.
const MOST_PLANT_DETAILS: usize = 12;
const MOST_CAUSES: usize = 4;
/// From here on each file gets one line. GitHub takes 65,536 characters in a comment.
const MOST_BYTES: usize = 30_000;

enum DiffLine {
    File(String),
    Note(String),
    Section(&'static str),
    Item(String),
    Example(String),
}

pub fn text(comparisons: &[Comparison]) -> String {
    render(comparisons, |line| match line {
        DiffLine::File(text) => format!("\n{text}\n"),
        DiffLine::Note(text) => format!("  {text}\n"),
        DiffLine::Section(title) => format!("  {title}\n"),
        DiffLine::Item(text) => format!("    {text}\n"),
        DiffLine::Example(text) => format!("      {text}\n"),
    })
}

pub fn markdown(comparisons: &[Comparison]) -> String {
    render(comparisons, |line| match line {
        DiffLine::File(text) => format!("\n### {}\n", escaped(&text)),
        DiffLine::Note(text) => format!("\n{}\n", escaped(&text)),
        DiffLine::Section(title) => format!("\n**{title}**\n\n"),
        DiffLine::Item(text) => format!("- {}\n", escaped(&text)),
        DiffLine::Example(text) => format!("  - `{}`\n", text.replace('`', "'")),
    })
}

/// So that a name cannot become emphasis, a link, a tag or a mention.
fn escaped(text: &str) -> String {
    let mut out = String::new();
    for (position, c) in text.char_indices() {
        let (before, after) = (&text[..position], &text[position + c.len_utf8()..]);
        let inside_word = before.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric);
        out.extend(("\\`*[]<&|~$#".contains(c) || (c == '_' && !inside_word)).then_some('\\'));
        out.push(c);
        out.extend((c == '@').then_some('\u{200b}'));
    }
    out
}

fn render(comparisons: &[Comparison], draw: impl Fn(DiffLine) -> String) -> String {
    let mut out = String::new();
    for comparison in comparisons.iter().filter(|comparison| !comparison.is_same()) {
        let shown = if out.len() < MOST_BYTES { usize::MAX } else { 1 };
        out.extend(outline(comparison).into_iter().take(shown).map(&draw));
    }
    mask_controls(format!("{out}\n{}\n", verdict(comparisons)).trim_start())
}

fn verdict(comparisons: &[Comparison]) -> String {
    let count =
        |test: fn(&Comparison) -> bool| comparisons.iter().filter(|comparison| test(comparison)).count();
    let same = count(Comparison::is_same);
    let failed = count(|comparison| matches!(comparison.outcome, Outcome::Failed(_)));
    match comparisons.len() {
        1 if same == 1 => "no difference".to_owned(),
        all if same == all => format!("no difference in {}", counted(all, "comparison")),
        all => {
            let failures = if failed > 0 { format!(", {failed} failed") } else { String::new() };
            format!("{}: {} different{failures}", counted(all, "comparison"), all - same - failed)
        }
    }
}

fn outline(Comparison { old, new, outcome }: &Comparison) -> Vec<DiffLine> {
    let [old, new] = [old, new].map(|name| name.as_deref().unwrap_or(""));
    match outcome {
        Outcome::Unpaired if old.is_empty() => {
            vec![DiffLine::File(format!("{new}: added, with nothing old to match it"))]
        }
        Outcome::Unpaired => vec![DiffLine::File(format!("{old}: removed, with nothing new to match it"))],
        Outcome::Failed(error) => {
            vec![DiffLine::File(format!("{old} -> {new}: not compared")), DiffLine::Note(error.clone())]
        }
        Outcome::Compared(difference) => {
            let mut lines = vec![DiffLine::File(format!("{old} -> {new}"))];
            lines.extend(difference.notes.iter().cloned().map(DiffLine::Note));
            plant(difference, &mut lines);
            model(difference, &mut lines);
            lines
        }
    }
}

fn plant(Difference { plant, .. }: &Difference, lines: &mut Vec<DiffLine>) {
    lines.extend((!plant.is_empty()).then_some(DiffLine::Section("Plant")));
    for entry in plant.iter().take(MOST_PLANT_LINES) {
        let details = details(entry, MOST_PLANT_DETAILS);
        lines.push(DiffLine::Item(match entry.action {
            Action::Changed => format!("{}: {details}", entry.name),
            action if details.is_empty() => format!("{}: {}", entry.name, action.word()),
            action => format!("{}: {} ({details})", entry.name, action.word()),
        }));
    }
    lines.extend(more(plant.len(), MOST_PLANT_LINES).map(DiffLine::Item));
}

fn model(difference: &Difference, lines: &mut Vec<DiffLine>) {
    lines.push(DiffLine::Section("Model"));
    lines.extend(difference.has_same_model().then(|| DiffLine::Item("no difference".to_owned())));
    lines.extend(
        difference.sense.map(|[old, new]| DiffLine::Item(format!("objective: sense {old} -> {new}"))),
    );
    for (position, family) in difference.families.iter().take(MOST_FAMILIES).enumerate() {
        lines.push(DiffLine::Item(summary(family)));
        for example in family.examples.iter().filter(|_| position < FAMILIES_WITH_EXAMPLES) {
            let name = if example.name.is_empty() { String::new() } else { format!("{}: ", example.name) };
            lines.push(DiffLine::Example(name + &details(example, MOST_DETAILS)));
        }
    }
    lines.extend(more(difference.families.len(), MOST_FAMILIES).map(DiffLine::Item));
}

/// `size_max: 9 rows changed, t = 0..8 (kondili.plant:26)`.
fn summary(family: &Family) -> String {
    let mut line =
        format!("{}: {} {}", family.name, counted(family.count, family.kind), family.action.word());
    match family.indices {
        Some((first, last)) if first == last => line += &format!(", t = {first}"),
        Some((first, last)) => line += &format!(", t = {first}..{last}"),
        None => {}
    }
    let mut named = "";
    let places = family.causes.iter().take(MOST_CAUSES).map(|(file, number)| {
        if std::mem::replace(&mut named, file) == file {
            number.to_string()
        } else {
            format!("{file}:{number}")
        }
    });
    let places: Vec<String> = places.chain(more(family.causes.len(), MOST_CAUSES)).collect();
    if places.is_empty() { line } else { format!("{line} ({})", places.join(", ")) }
}

fn details(entry: &Entry, most: usize) -> String {
    let detail = |Detail { attribute, old, new }: &Detail| {
        let values: Vec<&str> = [old, new].into_iter().flatten().map(String::as_str).collect();
        let names_a_time = attribute.split(' ').any(|word| word.starts_with(|c: char| c.is_ascii_digit()));
        match attribute.as_str() {
            "row" => values.concat(),
            _ if names_a_time => format!("{attribute}: {}", values.join(" -> ")),
            _ => format!("{attribute} {}", values.join(" -> ")),
        }
    };
    let shown = entry.details.iter().take(most).map(detail);
    shown.chain(more(entry.details.len(), most)).collect::<Vec<_>>().join("; ")
}

fn more(count: usize, shown: usize) -> Option<String> {
    (count > shown).then(|| format!("and {} more", grouped((count - shown) as u64)))
}
