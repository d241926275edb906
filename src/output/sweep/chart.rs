//! The objective against the first parameter, with a line for each combination of the others.

use super::{Gap, Point, Results, Row};
use crate::base::number;
use crate::output::report::trend::{self, Mark, Sample, Trend, TrendLine};
use crate::schedule::Status;

pub fn svg(results: &Results<'_>) -> String {
    let first = &results.grid.axes[0];
    let numbers = first.numbers();
    let ticks = first.values.iter().enumerate().map(|(index, value)| match &numbers {
        Some((numbers, _)) => (numbers[index], number::plain(numbers[index])),
        None => (index as f64, value.clone()),
    });
    let ticks: Vec<(f64, String)> = ticks.collect();
    let count = results.rows.len() / first.values.len();
    let line = |index: usize| TrendLine {
        name: Point(results.rows[index].point.0[1..].to_vec()).label(),
        samples: (results.rows[index..].iter().step_by(count).zip(&ticks))
            .map(|(row, (x, _))| sample(row, *x))
            .collect(),
    };
    trend::svg(Trend {
        title: results.title.as_deref().unwrap_or("Sweep"),
        across: match &numbers {
            Some((_, unit)) if !unit.is_empty() => format!("{} ({unit})", first.name),
            _ => first.name.clone(),
        },
        up: results.heading(),
        lines: (0..count).map(line).collect(),
        ticks,
    })
}

fn sample(row: &Row<'_>, x: f64) -> Sample {
    let mark = match &row.result {
        Ok(finding) => match finding.status {
            Status::Optimal => Mark::Proven,
            Status::Feasible => Mark::Unproven,
            Status::Infeasible => Mark::Infeasible,
            Status::Unbounded | Status::Unknown => Mark::Open,
        },
        Err(Gap::Invalid(_)) => Mark::Invalid,
        Err(Gap::Failed(_) | Gap::Missing(_)) => Mark::Open,
    };
    let (y, bound) = row.finding().map_or((None, None), |finding| (finding.objective, finding.bound));
    let facts = [Some(row.point.label()), Some(row.status().to_owned()), y.map(number::plain), row.reason()];
    Sample {
        x,
        y,
        bound,
        mark,
        tooltip: facts.into_iter().flatten().collect::<Vec<_>>().join(" · "),
        step: None,
        link: None,
    }
}
