//! Benchmark files of the scheduling literature, as the text of a plant.

mod instances;
mod shop;
mod taillard;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use crate::base::{Code, Diagnostic, FileId, Span, text};
use instances::Instance;
use shop::Shop;

/// How the numbers of a job are laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Layout {
    /// OR-Library: a machine and a time for each operation
    Jobshop,
    /// Flexible job shop: the number of operations, and for each the number of its machines, each with a time
    Fjsp,
}

/// What the user says of a file.
#[derive(Clone, Copy, Default)]
pub struct Hints<'a> {
    pub layout: Option<Layout>,
    pub instance: Option<&'a str>,
}

/// The plant takes its `title` unless the file names its instances.
pub fn plant(source: &str, file: FileId, title: &str, hints: Hints<'_>) -> Result<String, Diagnostic> {
    let lines = instances::lines(source, file);
    if taillard::recognises(&lines) {
        return Ok(write(title, &[], &taillard::read(&lines, hints.instance)?));
    }
    let instance = instances::choose(source, file, hints.instance)?;
    let shop = match hints.layout {
        Some(layout) => Shop::read(&instance, layout)?,
        None => recognise(&instance)?,
    };
    Ok(write(instance.name.unwrap_or(title), &instance.remarks, &shop))
}

fn recognise(instance: &Instance<'_>) -> Result<Shop, Diagnostic> {
    match [Layout::Jobshop, Layout::Fjsp].map(|layout| Shop::read(instance, layout)) {
        [Ok(shop), Err(_)] | [Err(_), Ok(shop)] => Ok(shop),
        [Ok(_), Ok(_)] => {
            Err(Diagnostic::error(Code::Usage, "this reads both as a job shop and as a flexible job shop")
                .at(instance.header.span)
                .help("say which with `--from jobshop` or `--from fjsp`"))
        }
        // The layout that fits more of the jobs, or else reads further, is more likely the one that was meant.
        [Err(plain), Err(flexible)] => {
            let fit = |layout, error: &Diagnostic| {
                (shop::fitting_lines(instance, layout), error.span().map(|span| span.start))
            };
            Err(if fit(Layout::Fjsp, &flexible) > fit(Layout::Jobshop, &plain) { flexible } else { plain })
        }
    }
}

fn malformed(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(Code::Syntax, message).at(span)
}

fn write(title: &str, remarks: &[&str], shop: &Shop) -> String {
    let mut lines: Vec<String> =
        remarks.iter().map(|remark| format!("# {}", text::mask_controls(remark))).collect();
    let title = text::mask_controls(title).replace(['"', '“', '”', '„'], "'");
    lines.extend((!title.is_empty()).then(|| format!("plant \"{title}\"")));
    let longest = |ways: &Vec<(u64, u64)>| ways.iter().map(|(_, hours)| *hours).max().unwrap_or(0);
    let horizon: u64 = shop.jobs.iter().flatten().map(longest).sum();
    lines.push(format!("horizon {horizon} h  # long enough for one operation at a time\n"));
    let machines: BTreeSet<u64> = shop.jobs.iter().flatten().flatten().map(|(machine, _)| *machine).collect();
    lines.push(format!(
        "unit {}",
        machines.iter().map(|machine| format!("M{machine}")).collect::<Vec<_>>().join(", ")
    ));
    for (number, operations) in (1..).zip(&shop.jobs) {
        lines.push(format!("\njob J{number} {{"));
        for ways in operations {
            let on = |(machine, hours): &(u64, u64)| match ways.len() {
                1 => format!("on M{machine}; duration {hours} h"),
                _ => format!("on M{machine} {{ duration {hours} h }}"),
            };
            lines.push(format!("  stage {{ {} }}", ways.iter().map(on).collect::<Vec<_>>().join("; ")));
        }
        lines.push("}".to_owned());
    }
    lines.join("\n") + "\n\nminimize makespan\n"
}
