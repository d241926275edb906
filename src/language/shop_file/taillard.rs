//! The two layouts of Taillard (1993), each of which holds several instances under the same heading.

use super::instances::ShopLine;
use super::malformed;
use super::shop::{Numbers, Shop};
use crate::base::{Code, Diagnostic, text};

pub fn recognises(lines: &[ShopLine<'_>]) -> bool {
    lines.iter().any(|line| is_heading(line, &["times", "processing times"]))
        && lines.first().is_some_and(opens_an_instance)
}

fn is_heading(line: &ShopLine<'_>, spellings: &[&str]) -> bool {
    spellings.contains(&line.text.trim_end_matches([' ', ':']).to_lowercase().as_str())
}

fn opens_an_instance(line: &ShopLine<'_>) -> bool {
    ["nb of jobs", "number of jobs"].iter().any(|words| line.text.to_lowercase().starts_with(words))
}

/// Instances go by their number, from 1.
pub fn read(lines: &[ShopLine<'_>], wanted: Option<&str>) -> Result<Shop, Diagnostic> {
    let instances = Vec::from_iter(lines.chunk_by(|_, next| !opens_an_instance(next)));
    let number = wanted.map_or((instances.len() == 1).then_some(1), |wanted| wanted.parse::<usize>().ok());
    let Some(lines) = number.and_then(|number| instances.get(number.checked_sub(1)?)) else {
        let message = format!("the file holds {}", text::counted(instances.len(), "instance"));
        return Err(Diagnostic::error(Code::Usage, message)
            .help(format!("choose one with `--instance`, from 1 to {}", instances.len())));
    };
    let [_, sizes, heading, rest @ ..] = lines else {
        return Err(malformed(lines[0].span, "the instance has no times"));
    };
    let mut numbers = Numbers::of(sizes);
    let (jobs, machines) =
        (numbers.next("the number of jobs", 1)?, numbers.next("the number of machines", 1)?);
    let routes: Vec<Vec<(u64, u64)>> = match rest.iter().position(|line| is_heading(line, &["machines"])) {
        Some(at) => {
            let times = matrix(heading, &rest[..at], (jobs, machines), "a time")?;
            let places = matrix(&rest[at], &rest[at + 1..], (jobs, machines), "a machine")?;
            if let Some(row) =
                places.iter().position(|row| row.iter().any(|machine| !(1..=machines).contains(machine)))
            {
                return Err(malformed(
                    rest[at + 1 + row].span,
                    format!("the machines count from 1 to {machines}"),
                ));
            }
            places
                .into_iter()
                .zip(times)
                .map(|(places, times)| places.into_iter().zip(times).collect())
                .collect()
        }
        // A flow shop has a row for each machine, and every job visits them in turn.
        None => {
            let times = matrix(heading, rest, (machines, jobs), "a time")?;
            (0..jobs as usize).map(|job| (1..).zip(times.iter().map(|row| row[job])).collect()).collect()
        }
    };
    let stages = |route: Vec<(u64, u64)>| {
        Vec::from_iter(route.into_iter().filter(|(_, hours)| *hours > 0).map(|way| vec![way]))
    };
    let jobs = Vec::from_iter(routes.into_iter().map(stages));
    match jobs.iter().position(Vec::is_empty) {
        Some(job) => Err(malformed(heading.span, format!("job {} takes no time", job + 1))),
        None => Ok(Shop { jobs }),
    }
}

fn matrix(
    heading: &ShopLine<'_>,
    lines: &[ShopLine<'_>],
    (rows, columns): (u64, u64),
    what: &str,
) -> Result<Vec<Vec<u64>>, Diagnostic> {
    if lines.len() as u64 != rows {
        let [promised, found] = [rows as usize, lines.len()].map(|count| text::counted(count, "line"));
        return Err(malformed(heading.span, format!("this needs {promised} beneath it, and has {found}")));
    }
    let row = |line| {
        let mut numbers = Numbers::of(line);
        let row = (0..columns).map(|_| numbers.next(what, 0)).collect::<Result<Vec<_>, _>>()?;
        numbers.end(&text::counted(columns as usize, "number")).map(|()| row)
    };
    lines.iter().map(row).collect()
}
