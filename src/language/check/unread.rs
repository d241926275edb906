//! A parameter that nothing reads, so that `--set` would change nothing.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use crate::base::{Code, Diagnostic, Sources};
use crate::language::syntax::tree::{Statement, StatementKind};

/// Judged by the text, since a condition or a loop with no turns may be all that names it.
pub fn parameters(statements: &[Statement], sources: &Sources) -> Vec<Diagnostic> {
    let defined = statements.iter().filter(|statement| !statement.span.file.in_loop());
    let names = defined.filter_map(|statement| match &statement.value {
        StatementKind::Parameter(parameter) => Some(&parameter.name),
        _ => None,
    });
    let mut mentions: HashMap<&str, usize> = names.clone().map(|name| (&*name.value, 0)).collect();
    let searched = !mentions.is_empty();
    for file in sources.files().filter(|file| searched && sources.name(*file) != "--set") {
        let text = sources.text(file);
        let composed = (!text.is_ascii()).then(|| text.nfc().collect::<String>());
        let lines = composed.as_deref().unwrap_or(text).lines();
        let code = lines.map(|line| {
            line.split('#').next().filter(|code| !code.contains(['"', '“', '”', '„'])).unwrap_or(line)
        });
        for word in code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_')) {
            mentions.get_mut(word).into_iter().for_each(|count| *count += 1);
        }
    }
    let unread = names.filter(|name| mentions[&*name.value] == 1).map(|name| {
        Diagnostic::warning(Code::Unused, format!("nothing reads the parameter `{}`", name.value))
            .at(name.span)
            .help("remove it, or write it in place of the value that it stands for")
    });
    unread.collect()
}
