//! One file for each solver's formats. A format is known by its content, never by the name of the file.

mod cbc;
mod cp_sat;
mod cplex;
mod glpk;
mod gurobi;
mod highs;
mod lp_solve;
mod plain;
mod scip;
mod xpress;

use super::Listing;
use crate::base::{Code, Diagnostic, text};

/// An error completes a sentence that starts with the name of the file.
type Parsed<T = Listing> = Result<T, String>;

/// Picks the parser for a text, given its first line that is not blank, if the text is this solver's.
type Recogniser = fn(first: &str, text: &str) -> Option<Parser>;
type Parser = fn(&str) -> Parsed;

const DIALECTS: &[Recogniser] = &[
    cbc::recognise,
    highs::recognise,
    glpk::recognise,
    scip::recognise,
    gurobi::recognise,
    cplex::recognise,
    xpress::recognise,
    cp_sat::recognise,
    lp_solve::recognise,
    plain::recognise,
];

/// Messages call the file `name`.
pub fn parse(name: &str, bytes: &[u8]) -> Result<Listing, Diagnostic> {
    let text = text::decode(bytes).replace("\r\n", "\n").replace('\r', "\n");
    let error = |cause: &str| Diagnostic::error(Code::BadSolution, format!("{name} {cause}"));
    let Some(first) = lines(&text).next() else {
        return Err(error("is empty").help("see the solver's log: it may not have read the model"));
    };
    match DIALECTS.iter().find_map(|recognise| recognise(first.text, &text)) {
        Some(parser) => parser(&text).map_err(|cause| error(&cause)),
        None if lines(&text).any(|line| ["ROWS", "Subject To"].contains(&line.text)) => {
            Err(error("is a model, not a solution")
                .help("solve it, and give the file that the solver writes"))
        }
        None if text.contains("\"batches\"") || first.text.contains("task,") => {
            Err(error("is a schedule, not a solver's solution").help("check it with `plantc verify`"))
        }
        None => Err(error("is not a solution file in any format that plantc knows").help(
            "it reads the text files of CBC, CP-SAT, CPLEX, GLPK, Gurobi, HiGHS, lp_solve, SCIP and Xpress, \
             and lines of `name value`",
        )),
    }
}

/// A line that is not blank, trimmed.
#[derive(Clone, Copy)]
struct NumberedLine<'t> {
    number: usize,
    text: &'t str,
}

fn lines(text: &str) -> impl Iterator<Item = NumberedLine<'_>> + Clone {
    let numbered = text.lines().zip(1..).map(|(text, number)| NumberedLine { number, text: text.trim() });
    numbered.filter(|line| !line.text.is_empty())
}

/// The lines between the first that starts with `heading` and the next that starts with one of `ends`.
fn section<'t>(text: &'t str, heading: &'t str, ends: &'t [&str]) -> impl Iterator<Item = NumberedLine<'t>> {
    let rest = lines(text).skip_while(move |line| !line.text.starts_with(heading)).skip(1);
    rest.take_while(|line| !ends.iter().any(|end| line.text.starts_with(end)))
}

/// What follows `label` on the first line that starts with it.
fn field<'t>(text: &'t str, label: &str) -> Option<&'t str> {
    lines(text).find_map(|line| line.text.strip_prefix(label)).map(str::trim)
}

/// Solvers write 1e20 or more for a number that they lack.
fn figure(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|value: &f64| value.abs() < 1e20)
}

fn cut_short(evidence: &str) -> String {
    format!("is truncated: {evidence}")
}

/// A number that lost its last digits would still read as a number.
fn ends_with_whole_line(text: &str) -> Parsed<()> {
    let whole = text.trim_end_matches([' ', '\t']).ends_with('\n');
    whole.then_some(()).ok_or_else(|| cut_short("it ends in the middle of a line"))
}

fn ends_with(text: &str, last: &str) -> Parsed<()> {
    field(text, last).map(drop).ok_or_else(|| cut_short(&format!("it lacks its closing `{last}`")))
}

impl<'t> NumberedLine<'t> {
    fn words(self) -> Vec<&'t str> {
        self.text.split_whitespace().collect()
    }

    fn value(self, word: &str) -> Parsed<f64> {
        figure(word)
            .ok_or_else(|| format!("has `{word}` on line {}, where a finite number belongs", self.number))
    }

    fn count(self, word: &str) -> Parsed<usize> {
        word.parse().map_err(|_| self.unexpected())
    }

    fn unexpected(self) -> String {
        format!(
            "cannot be read at line {}: `{}`",
            self.number,
            self.text.chars().take(120).collect::<String>()
        )
    }
}
