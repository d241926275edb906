//! The numbers of a job shop, flexible or not.

use super::instances::{Instance, ShopLine};
use super::{Layout, malformed};
use crate::base::{Diagnostic, Span, text};

/// No count, machine or time is larger.
const LARGEST: u64 = 1_000_000_000;

/// For each operation, the machines that can do it, each with its time.
type Job = Vec<Vec<(u64, u64)>>;

pub struct Shop {
    pub jobs: Vec<Job>,
}

impl Shop {
    pub fn read(instance: &Instance<'_>, layout: Layout) -> Result<Shop, Diagnostic> {
        let (count, machines) = header(&instance.header, layout)?;
        let jobs = instance.jobs.iter().take(count).map(|line| job(line, layout, machines));
        let jobs = jobs.collect::<Result<Vec<_>, _>>()?;
        if instance.jobs.len() != count {
            let (promised, found) = (text::counted(count, "job"), text::counted(instance.jobs.len(), "line"));
            let place = instance.jobs.get(count).unwrap_or(&instance.header).span;
            return Err(malformed(
                place,
                format!("the first line promises {promised}, but the file has {found} for them"),
            ));
        }
        // Files count their machines from 0 or from 1, but none does both.
        let using =
            |machine| jobs.iter().position(|job| job.iter().flatten().any(|(used, _)| *used == machine));
        if let Some(last) = using(0).and(using(machines)) {
            let message = format!("there is no machine {machines}: the file has {machines}, counted from 0");
            return Err(malformed(instance.jobs[last].span, message));
        }
        Ok(Shop { jobs })
    }
}

/// How many lines read as a job in a layout.
pub fn fitting_lines(instance: &Instance<'_>, layout: Layout) -> usize {
    let Ok((_, machines)) = header(&instance.header, layout) else { return 0 };
    instance.jobs.iter().filter(|line| job(line, layout, machines).is_ok()).count()
}

fn header(line: &ShopLine<'_>, layout: Layout) -> Result<(usize, u64), Diagnostic> {
    let mut numbers = Numbers::of(line);
    let counts =
        (numbers.next("the number of jobs", 1)? as usize, numbers.next("the number of machines", 1)?);
    // An FJSP file may add the mean number of machines for an operation.
    numbers.read += usize::from(layout == Layout::Fjsp);
    numbers.end("the numbers of jobs and machines").map(|()| counts)
}

fn job(line: &ShopLine<'_>, layout: Layout, machines: u64) -> Result<Job, Diagnostic> {
    let (mut numbers, mut job) = (Numbers::of(line), Job::new());
    let operations = match layout {
        Layout::Jobshop => line.words.len().div_ceil(2) as u64,
        Layout::Fjsp => numbers.next("the number of operations", 1)?,
    };
    for _ in 0..operations {
        let mut ways = Vec::new();
        for _ in 0..if layout == Layout::Fjsp {
            numbers.next("the number of machines for an operation", 1)?
        } else {
            1
        } {
            let machine = numbers.next("a machine", 0)?;
            if machine > machines {
                return Err(malformed(
                    numbers.last(),
                    format!("there is no machine {machine}: the file has {machines}"),
                ));
            } else if ways.iter().any(|(listed, _)| *listed == machine) {
                return Err(malformed(
                    numbers.last(),
                    format!("the operation lists machine {machine} twice"),
                ));
            }
            ways.push((machine, numbers.next("a time", 0)?));
        }
        // A batch takes time, so an operation that can take none is no stage.
        if ways.iter().all(|(_, hours)| *hours > 0) {
            job.push(ways);
        }
    }
    numbers.end(&text::counted(operations as usize, "operation"))?;
    if job.is_empty() {
        return Err(malformed(line.span, "the job takes no time"));
    }
    Ok(job)
}

pub struct Numbers<'a> {
    line: &'a ShopLine<'a>,
    read: usize,
}

impl<'a> Numbers<'a> {
    pub fn of(line: &'a ShopLine<'a>) -> Self {
        Numbers { line, read: 0 }
    }

    pub fn next(&mut self, what: &str, least: u64) -> Result<u64, Diagnostic> {
        let Some(&(word, span)) = self.line.words.get(self.read) else {
            return Err(malformed(self.line.span, format!("expected {what}, but the line ends")));
        };
        self.read += 1;
        word.parse().ok().filter(|number| (least..=LARGEST).contains(number)).ok_or_else(|| {
            malformed(span, format!("expected {what}, but found `{word}`"))
                .help(format!("write a whole number from {least} to {LARGEST}"))
        })
    }

    fn last(&self) -> Span {
        self.line.words[self.read - 1].1
    }

    pub fn end(&self, after: &str) -> Result<(), Diagnostic> {
        self.line.words.get(self.read).map_or(Ok(()), |&(word, span)| {
            Err(malformed(span, format!("expected the line to end after {after}, but found `{word}`")))
        })
    }
}
