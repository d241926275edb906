//! The values of `--vary`, and every combination of them.

use std::collections::BTreeSet;

use crate::base::numeral::{seconds_in, split_unit};
use crate::base::{Code, Diagnostic, number};

const MOST_POINTS: usize = 10_000;

/// A parameter or a table, and its values as `--set` takes them.
pub struct Axis {
    pub name: String,
    pub values: Vec<String>,
}

/// At least one axis, and none that is empty.
pub struct Grid {
    pub axes: Vec<Axis>,
}

/// The name and the value on each axis.
#[derive(Clone)]
pub struct Point<'g>(pub Vec<(&'g str, &'g str)>);

impl Grid {
    /// Each text is `NAME=VALUES`. `fixed` has the names that `--set` gives a value.
    pub fn parse(texts: &[String], fixed: &[&str]) -> Result<Grid, Diagnostic> {
        let mut axes: Vec<Axis> = Vec::new();
        for text in texts {
            let refuse =
                |cause: &str| Diagnostic::error(Code::Usage, format!("cannot use `--vary {text}`: {cause}"));
            let axis = Axis::parse(text).map_err(|cause| {
                refuse(&cause)
                    .help("write a list or a range, as in \"wash=40 h,44 h\" or \"wash=36..48:4 h\"")
            })?;
            if fixed.contains(&axis.name.as_str()) {
                return Err(refuse("`--set` fixes the same name").help("leave out one of the two"));
            } else if axes.iter().any(|earlier| earlier.name == axis.name) {
                return Err(refuse("that name is varied already").help("list all its values in one `--vary`"));
            }
            axes.push(axis);
        }
        if axes.iter().fold(1_usize, |count, axis| count.saturating_mul(axis.values.len())) > MOST_POINTS {
            let help = "take longer steps, or sweep in parts";
            return Err(Diagnostic::error(Code::TooLarge, too_many()).help(help));
        }
        Ok(Grid { axes })
    }

    /// The first axis changes slowest.
    pub fn points(&self) -> Vec<Point<'_>> {
        self.axes.iter().fold(vec![Point(Vec::new())], |points, axis| {
            let mut longer = Vec::new();
            for Point(so_far) in &points {
                let steps = axis.values.iter().map(|value| [(axis.name.as_str(), value.as_str())]);
                longer.extend(steps.map(|step| Point([so_far, &step[..]].concat())));
            }
            longer
        })
    }
}

impl Point<'_> {
    /// As `--set` takes them.
    pub fn settings(&self) -> Vec<String> {
        self.0.iter().map(|(name, value)| format!("{name}={value}")).collect()
    }

    pub fn label(&self) -> String {
        self.settings().join(", ")
    }

    pub fn values(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(_, value)| *value)
    }
}

impl Axis {
    fn parse(text: &str) -> Result<Axis, String> {
        let (name, list) = text.split_once('=').ok_or("it has no `=`")?;
        if name.trim().is_empty() {
            return Err("it has no name".to_owned());
        }
        let mut is_quoted = false;
        let items = list.split(|c| {
            is_quoted ^= c == '"';
            c == ',' && !is_quoted
        });
        let mut values = Vec::new();
        for item in items.map(str::trim) {
            // The path `../orders.csv` is no range.
            match item.split_once("..").and_then(|(first, rest)| Some((quantity(first)?, rest))) {
                Some((first, rest)) => values.extend(range(first, rest)?),
                None if item.is_empty() => return Err("a value is empty".to_owned()),
                None => values.push(item.to_owned()),
            }
            if values.len() > MOST_POINTS {
                return Err(too_many());
            }
        }
        share_unit(&mut values);
        let mut seen = BTreeSet::new();
        values.retain(|value| seen.insert(value.clone()));
        Ok(Axis { name: name.trim().to_owned(), values })
    }

    /// The values as numbers and their common unit, if they have one.
    pub fn numbers(&self) -> Option<(Vec<f64>, &str)> {
        let quantities: Vec<Quantity<'_>> =
            self.values.iter().map(|value| quantity(value)).collect::<Option<_>>()?;
        in_one_unit(&quantities)
    }
}

/// `40,44,48 h` is three times.
fn share_unit(values: &mut [String]) {
    let Some((last, others)) = values.split_last_mut() else { return };
    let are_bare = others.iter().all(|value| matches!(quantity(value), Some((_, ""))));
    if let Some((_, unit)) = quantity(last).filter(|(_, unit)| are_bare && !unit.is_empty()) {
        others.iter_mut().for_each(|value| *value += &format!(" {unit}"));
    }
}

fn too_many() -> String {
    format!("a sweep has at most {} points", number::grouped(MOST_POINTS as u64))
}

/// A number and its unit, which may be empty.
type Quantity<'a> = (f64, &'a str);

fn quantity(text: &str) -> Option<Quantity<'_>> {
    let (digits, unit) = split_unit(text.trim());
    // Not an expression such as `2 h + 30 min`, nor a file such as `12th.csv`.
    let is_unit = unit.chars().all(|c| c.is_alphanumeric() || "/ ".contains(c));
    digits.trim().parse().ok().filter(|value: &f64| value.is_finite() && is_unit).map(|value| (value, unit))
}

/// A unit counts for the numbers that have none. Times in several units go into the shortest.
fn in_one_unit<'a>(quantities: &[Quantity<'a>]) -> Option<(Vec<f64>, &'a str)> {
    let units: BTreeSet<&str> =
        quantities.iter().map(|(_, unit)| *unit).filter(|unit| !unit.is_empty()).collect();
    if units.len() <= 1 {
        return Some((quantities.iter().map(|(value, _)| *value).collect(), units.first().unwrap_or(&"")));
    }
    let shortest = units.into_iter().min_by_key(|unit| seconds_in(unit))?;
    let convert = |&(value, unit): &Quantity<'_>| {
        Some(value * f64::from(seconds_in(unit)?) / f64::from(seconds_in(shortest)?))
    };
    Some((quantities.iter().map(convert).collect::<Option<_>>()?, shortest))
}

/// `rest` is `LAST` or `LAST:STEP`.
fn range(first: Quantity<'_>, rest: &str) -> Result<Vec<String>, String> {
    let (last, step) = rest.split_once(':').unwrap_or((rest, "1"));
    let [last, step] =
        [last, step].map(|text| quantity(text).ok_or_else(|| format!("`{}` is not a number", text.trim())));
    let (numbers, unit) =
        in_one_unit(&[first, last?, step?]).ok_or("the ends and the step of a range need one unit")?;
    let (first, last, step) = (numbers[0], numbers[1], numbers[2]);
    if step <= 0.0 {
        return Err("the step must be more than 0".to_owned());
    }
    // 0.3 is three steps of 0.1, though the quotient is a little less.
    let steps = ((last - first).abs() / step + 1e-9).floor();
    if steps >= MOST_POINTS as f64 {
        return Err(too_many());
    }
    let value = |index: usize| {
        let value = number::denoise(first + index as f64 * step.copysign(last - first));
        format!("{} {unit}", number::exact(value)).trim_end().to_owned()
    };
    Ok((0..=steps as usize).map(value).collect())
}
