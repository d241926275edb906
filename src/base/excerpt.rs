//! Gives miette the lines around a span, so that drawing a diagnostic does not read its whole file.

use miette::{MietteError, MietteSpanContents, SourceCode, SourceSpan, SpanContents};

use super::{FileId, Sources};

#[derive(Debug)]
pub struct Excerpts<'a> {
    pub sources: &'a Sources,
    pub file: FileId,
}

impl SourceCode for Excerpts<'_> {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        before: usize,
        after: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let (line, start) = self.sources.line_before(self.file, span.offset(), before + 1);
        let rest = self.sources.printable(self.file).get(start..).ok_or(MietteError::OutOfBounds)?;
        let found = rest.read_span(&(span.offset() - start, span.len()).into(), before, after)?;
        Ok(Box::new(MietteSpanContents::new_named(
            self.sources.name(self.file).to_owned(),
            found.data(),
            (found.span().offset() + start, found.span().len()).into(),
            found.line() + line,
            found.column(),
            found.line_count() + line,
        )))
    }
}
