//! LP or MPS text to linear model, through `lp_parser_rs`. What a model cannot hold is refused, never dropped.

mod build;
mod lp;
mod mps;
mod products;
mod tokens;

use crate::base::{Code, Diagnostic};
use crate::milp::model::Model;
use crate::milp::write_model::Format;

/// A model from a file. A constant of the objective stands on its column, as in a model of ours.
#[derive(Debug)]
pub struct Imported {
    pub model: Model,
    /// An MPS file with no `OBJSENSE` is the same for minimising `f` as for maximising `-f`.
    pub sense_stated: bool,
    /// What solvers read differently, or leave unread.
    pub doubts: Vec<&'static str>,
}

/// Reads the text of the file `name`.
pub fn read(name: &str, text: &str, format: Format) -> Result<Imported, Diagnostic> {
    let (text, factors) = products::take_out(text);
    let imported = match format {
        Format::Lp => lp::read(&text),
        Format::Mps | Format::Pb | Format::Pbtxt => mps::read(&text),
    };
    let imported =
        imported.and_then(|read| Ok(Imported { model: products::put_back(read.model, &factors)?, ..read }));
    imported.map_err(|Refusal { line, cause }| {
        let place = line.map_or(String::new(), |line| format!(", line {line}"));
        Diagnostic::error(Code::BadModel, format!("cannot read {name}{place}: {cause}"))
    })
}

/// The format of a text that ends as a model file does.
pub fn recognise(text: &str) -> Option<Format> {
    let is_content = |line: &&str| !line.is_empty() && !line.starts_with(['\\', '*']);
    match text.lines().map(str::trim).rfind(is_content)?.to_ascii_lowercase().as_str() {
        "end" => Some(Format::Lp),
        "endata" => Some(Format::Mps),
        _ => None,
    }
}

#[derive(Debug)]
struct Refusal {
    line: Option<usize>,
    cause: String,
}

impl Refusal {
    fn new(cause: impl Into<String>) -> Refusal {
        Refusal { line: None, cause: cause.into() }
    }

    fn beyond_linear(what: &str) -> Refusal {
        Refusal::new(format!(
            "it has {what}, and plantc reads only linear rows over continuous and integer columns"
        ))
    }

    fn on_line(self, line: usize) -> Refusal {
        Refusal { line: Some(line), ..self }
    }

    fn at_byte(self, text: &str, offset: usize) -> Refusal {
        self.on_line(text.bytes().take(offset).filter(|byte| *byte == b'\n').count() + 1)
    }
}

#[cfg(test)]
mod tests;
