//! `# plantc: allow unused`. It is a comment, so it is no part of the plant's meaning.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use crate::base::{Code, Diagnostic, FileId, Severity, Sources, Span};

const MARK: &str = "plantc:";
const EVERYWHERE: &str = "everywhere";

#[derive(Default)]
struct Allowed {
    everywhere: BTreeSet<Code>,
    /// Ranges of lines, in order and apart.
    lines: BTreeMap<(FileId, Code), Vec<Range<usize>>>,
}

/// One line of a file, taken apart.
struct SourceLine<'a> {
    code: &'a str,
    /// With the offset of its `#`.
    comment: Option<(usize, &'a str)>,
    /// The blocks that it opens, less those that it closes.
    depth: isize,
}

/// Drops the warnings that the files allow, and adds an error for each allowance that is wrong.
pub fn apply(diagnostics: &mut Vec<Diagnostic>, sources: &Sources) {
    let mut allowed = Allowed::default();
    for file in sources.files().filter(|file| sources.text(*file).contains(MARK)) {
        allowed.read(file, sources.text(file), diagnostics);
    }
    diagnostics.retain(|found| found.severity == Severity::Error || !allowed.covers(found, sources));
}

impl Allowed {
    fn read(&mut self, file: FileId, text: &str, problems: &mut Vec<Diagnostic>) {
        let mut offset = 0;
        let lines = text.split_inclusive('\n').map(|line| {
            offset += line.len();
            SourceLine::new(line, offset - line.len())
        });
        let lines: Vec<SourceLine> = lines.collect();
        let mut statement = 0..0;
        for (number, line) in lines.iter().enumerate() {
            let Some((start, comment)) = line.comment else { continue };
            let Some(request) = comment[1..].trim_start().strip_prefix(MARK) else { continue };
            let span = Span { file, start, end: start + comment.len() };
            match codes(request) {
                Err(problem) => problems.push(problem.at(span)),
                Ok((codes, true)) => self.everywhere.extend(codes),
                Ok((codes, false)) => {
                    if number >= statement.start {
                        statement = statement_from(&lines, number);
                    }
                    if statement.is_empty() {
                        let problem =
                            Diagnostic::error(Code::Misplaced, "no statement follows this `allow`").at(span);
                        problems
                            .push(problem.help(format!("for the whole plant, end it with `{EVERYWHERE}`")));
                    }
                    codes.into_iter().for_each(|code| self.add(file, code, statement.clone()));
                }
            }
        }
    }

    fn add(&mut self, file: FileId, code: Code, lines: Range<usize>) {
        let ranges = self.lines.entry((file, code)).or_default();
        match ranges.last_mut() {
            Some(last) if lines.start < last.end => last.end = last.end.max(lines.end),
            _ => ranges.push(lines),
        }
    }

    fn covers(&self, warning: &Diagnostic, sources: &Sources) -> bool {
        let within = |span: Span| {
            self.lines.get(&(span.file.as_written(), warning.code)).is_some_and(|ranges| {
                let line = sources.position(span).0 - 1;
                ranges
                    .get(ranges.partition_point(|range| range.end <= line))
                    .is_some_and(|range| range.contains(&line))
            })
        };
        self.everywhere.contains(&warning.code) || warning.labels.iter().any(|(span, _)| within(*span))
    }
}

/// The codes of `allow a, b`, and whether they are allowed everywhere. A reason may follow a second `#`.
fn codes(request: &str) -> Result<(Vec<Code>, bool), Diagnostic> {
    let words = request.split('#').next().unwrap_or("").split(|c: char| c == ',' || c.is_whitespace());
    let mut words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    let everywhere = words.pop_if(|last| *last == EVERYWHERE).is_some();
    let ["allow", _, ..] = words[..] else {
        let problem = Diagnostic::error(Code::Syntax, "expected `allow` and the code of a warning");
        return Err(problem.help("for example: # plantc: allow unused, fine-grid everywhere"));
    };
    let code = |word: &&str| match Code::named(word)? {
        code if code.can_warn() => Ok(code),
        _ => Err(Diagnostic::error(
            Code::BadValue,
            format!("`{word}` is an error, and only a warning can be allowed"),
        )),
    };
    Ok((words[1..].iter().map(code).collect::<Result<_, _>>()?, everywhere))
}

/// The lines of the statement on a line, or else of the next one, with its block.
fn statement_from(lines: &[SourceLine], from: usize) -> Range<usize> {
    let mut rest = lines.iter().enumerate().skip(from).filter(|(_, line)| !line.code.is_empty()).peekable();
    let first = rest.peek().map_or(lines.len(), |(number, _)| *number);
    let mut depth = 0;
    while let Some((number, line)) = rest.next() {
        depth += line.depth;
        let goes_on =
            line.code.ends_with(',') || rest.peek().is_some_and(|(_, next)| next.code.starts_with('{'));
        if depth <= 0 && !goes_on {
            return first..number + 1;
        }
    }
    first..lines.len()
}

impl<'a> SourceLine<'a> {
    fn new(text: &'a str, offset: usize) -> SourceLine<'a> {
        let (mut depth, mut quoted) = (0, false);
        for (at, character) in text.char_indices() {
            match character {
                '"' | '“' | '”' | '„' => quoted = !quoted,
                _ if quoted => {}
                '{' => depth += 1,
                '}' => depth -= 1,
                '#' => {
                    return SourceLine {
                        code: text[..at].trim(),
                        comment: Some((offset + at, text[at..].trim_end())),
                        depth,
                    };
                }
                _ => {}
            }
        }
        SourceLine { code: text.trim(), comment: None, depth }
    }
}
