//! Writes HTML elements. Every text passes through here, and is escaped.

use crate::output::report::canvas::escape;
use crate::output::report::sheet::Sheet;
use crate::verify::Finding;

/// A longer table or list is folded away, and so stays off the paper unless it is opened.
const MOST_UNFOLDED: usize = 100;

#[derive(Default)]
pub struct Page {
    body: String,
}

#[derive(Default)]
pub struct Row {
    pub cells: Vec<String>,
    /// Markup for a last cell.
    pub picture: Option<String>,
    /// The hours that the charts zoom to when it is chosen.
    pub during: Option<(f64, f64)>,
    /// `total` or `bad`.
    pub class: Option<&'static str>,
}

impl Row {
    pub fn of(cells: impl IntoIterator<Item = String>) -> Row {
        Row { cells: cells.into_iter().collect(), ..Row::default() }
    }
}

impl Page {
    /// Markup in which any text of the user's is already escaped.
    pub fn markup(&mut self, markup: &str) {
        self.body.extend([markup, "\n"]);
    }

    pub fn element(&mut self, tag: &str, text: &str) {
        self.markup(&format!("<{tag}>{}</{tag}>", escape(text)));
    }

    pub fn classed(&mut self, tag: &str, class: &str, text: &str) {
        self.markup(&format!(r#"<{tag} class="{class}">{}</{tag}>"#, escape(text)));
    }

    /// With no items there is no section.
    pub fn section(&mut self, title: &str, items: usize, write: impl FnOnce(&mut Self)) {
        if items > 0 {
            let state = if items <= MOST_UNFOLDED { " open>" } else { ">" };
            self.markup(&format!("<details{state}<summary><h2>{}</h2></summary>", escape(title)));
            write(self);
            self.markup("</details>");
        }
    }

    pub fn list(&mut self, title: &str, items: impl ExactSizeIterator<Item = String>) {
        self.section(title, items.len(), |page| {
            page.markup("<ul>");
            items.for_each(|item| page.element("li", &item));
            page.markup("</ul>");
        });
    }

    /// Numbered as the flags on the chart are.
    pub fn findings(&mut self, title: &str, findings: &[Finding]) {
        self.section(&format!("{title} ({})", findings.len()), findings.len(), |page| {
            page.markup("<ol>");
            for Finding { time, message, .. } in findings {
                page.markup(&format!(
                    "<li{}>{}</li>",
                    during(time.map(|time| (time, time))),
                    escape(message)
                ));
            }
            page.markup("</ol>");
        });
    }

    /// The first `words` columns hold words, and the others figures.
    pub fn table(&mut self, id: &str, headings: &[&str], words: usize, rows: impl IntoIterator<Item = Row>) {
        let cell = |tag: &str, text: &str| format!("<{tag}>{}</{tag}>", escape(text));
        let headings: String = headings.iter().map(|heading| cell("th", heading)).collect();
        self.markup(&format!(
            r#"<table id="{id}" class="words-{words}"><thead><tr>{headings}</tr></thead><tbody>"#
        ));
        for row in rows {
            let class = row.class.map_or_else(String::new, |class| format!(r#" class="{class}""#));
            let picture = row.picture.map(|picture| format!("<td>{picture}</td>"));
            let cells: String = row.cells.iter().map(|text| cell("td", text)).chain(picture).collect();
            self.markup(&format!("<tr{class}{}>{cells}</tr>", during(row.during)));
        }
        self.markup("</tbody></table>");
    }

    pub fn sheet(&mut self, id: &str, Sheet { title, mut rows }: Sheet) {
        let headings = rows.remove(0);
        let headings = Vec::from_iter(headings.iter().map(String::as_str));
        self.section(title, rows.len(), |page| page.table(id, &headings, 1, rows.into_iter().map(Row::of)));
    }

    pub fn finish(self) -> String {
        self.body
    }
}

fn during(hours: Option<(f64, f64)>) -> String {
    hours.map_or_else(String::new, |(from, to)| format!(r#" data-during="{from} {to}""#))
}
