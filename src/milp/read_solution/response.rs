//! The `CpSolverResponse`, binary or as text. Its values go by position, and are checked against the program.

use super::answer::Answer;
use crate::base::{Code, Diagnostic, Id, number, text};
use crate::milp::cp_sat::{Wire, fields, take_varint, variables};
use crate::milp::model::{Model, Values};
use crate::schedule::Status;

/// By their numbers.
const STATUSES: [&str; 5] = ["UNKNOWN", "MODEL_INVALID", "FEASIBLE", "INFEASIBLE", "OPTIMAL"];
/// Relative.
const NOISE: f64 = 1e-6;

#[derive(Default)]
pub struct Response {
    status: usize,
    solution: Vec<i64>,
    objective: f64,
    bound: f64,
    /// For an invalid model, why.
    info: String,
}

impl Response {
    /// `None` for any other file.
    pub fn parse(bytes: &[u8]) -> Option<Response> {
        Response::from_text(&text::decode(bytes)).or_else(|| Response::from_binary(bytes))
    }

    /// A field that has its default is left out, and so is the status `UNKNOWN`.
    fn from_text(text: &str) -> Option<Response> {
        let (mut response, mut is_one) = (Response::default(), false);
        // The fields of a message within it are indented.
        for (name, value) in
            text.lines().filter_map(|line| line.split_once(':')).map(|(name, value)| (name, value.trim()))
        {
            match name {
                "status" => response.status = STATUSES.iter().position(|known| *known == value)?,
                "solution" => {
                    let values = value.trim_matches(['[', ']']).split(',').map(|one| one.trim().parse().ok());
                    response.solution.extend(values.collect::<Option<Vec<i64>>>()?);
                }
                "objective_value" => response.objective = value.parse().ok()?,
                "best_objective_bound" => response.bound = value.parse().ok()?,
                "solution_info" => response.info = value.trim_matches('"').to_owned(),
                _ => {}
            }
            is_one |= ["status", "deterministic_time", "wall_time"].contains(&name);
        }
        is_one.then_some(response)
    }

    fn from_binary(bytes: &[u8]) -> Option<Response> {
        let (mut response, mut is_one) = (Response::default(), false);
        for field in fields(bytes)? {
            is_one |= matches!(field, (1, Wire::Varint(_)) | (15, Wire::Fixed(_)));
            match field {
                (1, Wire::Varint(status)) => {
                    response.status =
                        usize::try_from(status).ok().filter(|status| *status < STATUSES.len())?
                }
                (2, Wire::Varint(value)) => response.solution.push(value as i64),
                (2, Wire::Bytes(mut packed)) => {
                    while !packed.is_empty() {
                        response.solution.push(take_varint(&mut packed)? as i64);
                    }
                }
                (3, Wire::Fixed(bits)) => response.objective = f64::from_bits(bits),
                (4, Wire::Fixed(bits)) => response.bound = f64::from_bits(bits),
                (20, Wire::Bytes(info)) => response.info = String::from_utf8_lossy(info).into_owned(),
                _ => {}
            }
        }
        is_one.then_some(response)
    }
}

/// `gap` is the relative gap within which a solution counts as optimal. The verifier judges the global constraints.
pub fn judge_response(
    model: &Model,
    file: &str,
    response: &Response,
    gap: f64,
) -> Result<Answer, Diagnostic> {
    let misfit = |cause: String| {
        Diagnostic::error(Code::BadSolution, format!("{file} {cause}"))
            .help("give the plant and the flags that the model was compiled with, or `--model FILE`")
    };
    let without =
        |status, finding: &str| Ok(Answer { notes: vec![format!("CP-SAT {finding}")], ..Answer::of(status) });
    match STATUSES[response.status] {
        "UNKNOWN" => {
            return without(Status::Unknown, "ended with no solution, and no proof that there is none");
        }
        "INFEASIBLE" => return without(Status::Infeasible, "reports that the model is infeasible"),
        "MODEL_INVALID" => {
            return Err(Diagnostic::error(
                Code::Solver,
                format!("CP-SAT refused the model: {}", response.info),
            ));
        }
        _ => {}
    }
    let (theirs, ours) = (response.solution.len(), variables(model));
    if theirs != ours {
        return Err(misfit(format!(
            "has {}, and this model has {ours}: it is truncated, or for another plant",
            text::counted(theirs, "value")
        )));
    }
    let values: Values = model.columns.map(|id, _| response.solution[id.index()] as f64 * model.quantum(id));
    let outside = model.columns.iter().find(|(id, column)| {
        (column.domain.lower - values[*id]).max(values[*id] - column.domain.upper) > model.quantum(*id) / 2.0
    });
    let broken = model.rows.iter().find(|(id, row)| {
        let mut conditions = model.program.iter().filter_map(|program| program.conditions.get(id)).flatten();
        let terms = || model.terms(*id).map(|(column, coefficient)| coefficient * values[column]);
        conditions.all(|literal| literal.value(&values) > 0.5)
            && row.relation.violation(terms().sum(), row.rhs)
                > NOISE * terms().map(f64::abs).fold(1.0, f64::max)
    });
    if let Some(name) = outside.map(|(_, column)| column.name).or(broken.map(|(_, row)| row.name)) {
        return Err(misfit(format!("is for another plant: its values break `{}`", model.name(name))));
    }
    let objective = model.objective_value(&values);
    if model.gain(objective, response.objective).abs() > NOISE {
        let [stated, computed] = [response.objective, objective].map(number::plain);
        return Err(misfit(format!(
            "is truncated, or for another objective: it states {stated}, but here its values give {computed}"
        )));
    }
    let is_proven =
        STATUSES[response.status] == "OPTIMAL" && model.gain(objective, response.bound) <= gap + NOISE;
    let status = if is_proven { Status::Optimal } else { Status::Feasible };
    Ok(Answer {
        values: Some(values),
        bound: Some(response.bound).filter(|bound| bound.is_finite()),
        ..Answer::of(status)
    })
}
