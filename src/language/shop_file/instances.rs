//! Finds an instance in a file that may hold several, each under a line `instance NAME`, with prose between them.

use super::malformed;
use crate::base::{Code, Diagnostic, FileId, Span, text};

pub struct Instance<'a> {
    pub name: Option<&'a str>,
    /// The prose above its numbers.
    pub remarks: Vec<&'a str>,
    pub header: ShopLine<'a>,
    /// One for each job.
    pub jobs: Vec<ShopLine<'a>>,
}

/// A line that is not blank.
#[derive(Clone)]
pub struct ShopLine<'a> {
    pub text: &'a str,
    pub span: Span,
    pub words: Vec<(&'a str, Span)>,
}

impl<'a> ShopLine<'a> {
    fn instance_name(&self) -> Option<&'a str> {
        match self.words[..] {
            [(keyword, _), (name, _)] if keyword.eq_ignore_ascii_case("instance") => Some(name),
            _ => None,
        }
    }

    /// A row of `+`, which may have words in it.
    fn is_rule(&self) -> bool {
        self.text.starts_with("++")
    }

    fn is_numbers(&self) -> bool {
        self.words.iter().all(|(word, _)| word.replace(',', ".").parse::<f64>().is_ok())
    }
}

pub fn lines(source: &str, file: FileId) -> Vec<ShopLine<'_>> {
    let span = |part: &str| {
        let start = part.as_ptr().addr() - source.as_ptr().addr();
        Span { file, start, end: start + part.len() }
    };
    // Old files end in Ctrl-Z.
    let lines =
        source.trim_end_matches('\u{1a}').split(['\n', '\r']).map(str::trim).filter(|text| !text.is_empty());
    lines
        .map(|text| ShopLine {
            text,
            span: span(text),
            words: text.split_whitespace().map(|word| (word, span(word))).collect(),
        })
        .collect()
}

pub fn choose<'a>(source: &'a str, file: FileId, wanted: Option<&str>) -> Result<Instance<'a>, Diagnostic> {
    let lines = lines(source, file);
    let names: Vec<&str> = lines.iter().filter_map(ShopLine::instance_name).collect();
    let choices = || format!("choose one with `--instance`: {}", text::list(&names, "or"));
    let name = match (wanted, &names[..]) {
        (None, [] | [_]) => names.first().copied(),
        (None, _) => {
            let message = format!("the file holds {}", text::counted(names.len(), "instance"));
            return Err(Diagnostic::error(Code::Usage, message).help(choices()));
        }
        (Some(wanted), _) => {
            Some(*names.iter().find(|name| name.eq_ignore_ascii_case(wanted)).ok_or_else(|| {
                let help = if names.is_empty() {
                    "it names no instances, so leave out `--instance`".to_owned()
                } else {
                    choices()
                };
                Diagnostic::error(Code::Usage, format!("the file has no instance `{wanted}`")).help(help)
            })?)
        }
    };
    let heading = lines.iter().position(|line| name.is_some() && line.instance_name() == name);
    let own = lines[heading.map_or(0, |heading| heading + 1)..]
        .iter()
        .take_while(|line| line.instance_name().is_none());
    let own: Vec<&ShopLine> = own.collect();
    let Some(header) = own.iter().position(|line| line.is_numbers()) else {
        let span = heading.map_or(Span { file, start: 0, end: 0 }, |heading| lines[heading].span);
        return Err(malformed(span, "no line gives the numbers of jobs and machines").help(
            "a job-shop or FJSP file starts with a line such as `6 6`, and then has a line for each job",
        ));
    };
    let remarks = own[..header]
        .iter()
        .filter(|line| !line.is_rule())
        .map(|line| line.text.trim_start_matches('#').trim());
    let jobs = own[header + 1..]
        .iter()
        .take_while(|line| !line.is_rule())
        .filter(|line| !line.text.starts_with('#'));
    Ok(Instance {
        name,
        remarks: remarks.filter(|remark| !remark.is_empty()).collect(),
        header: own[header].clone(),
        jobs: jobs.map(|line| (*line).clone()).collect(),
    })
}
