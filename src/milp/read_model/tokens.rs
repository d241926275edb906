//! The tokens of an LP file, for the grammar of `lp_parser_rs`.
//!
//! The crate's own lexer takes `x-y` and the `x>` of `x>=3` for names, finds infinity in `-inflow`, and reserves `s1`,
//! `bin` and `free` everywhere. Here a word is a keyword only where the format has one.

use lp_parser_rs::lexer::Token;
use lp_parser_rs::model::Sense;

use super::Refusal;

/// The column that fills an empty left-hand side, which the grammar does not take.
pub const NO_COLUMN: &str = "";

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Start,
    Objective,
    Rows,
    LazyRows,
    Bounds,
    Generals,
    /// The same, under a heading that solvers read differently.
    Integers,
    Binaries,
    /// Some solvers write the heading of such a section even when it is empty.
    Beyond(&'static str),
    End,
}

const HEADINGS: &[(&[&str], Section)] = &[
    (&["subject to", "such that", "s.t.", "st.", "st"], Section::Rows),
    (&["lazy constraints"], Section::LazyRows),
    (&["general constraints", "gencons", "pwlobj"], Section::Beyond("general constraints")),
    (&["user cuts"], Section::Beyond("user cuts")),
    (&["semi-continuous", "semis", "semi"], Section::Beyond("semi-continuous columns")),
    (&["sos"], Section::Beyond("special ordered sets")),
    (&["bounds", "bound"], Section::Bounds),
    (&["generals", "general", "gen"], Section::Generals),
    (&["integers", "integer", "ints", "int"], Section::Integers),
    (&["binaries", "binary", "bin"], Section::Binaries),
    (&["end"], Section::End),
];

pub struct Tokens<'t> {
    text: &'t str,
    position: usize,
    section: Section,
    line_start: bool,
    after_colon: bool,
    after_name: bool,
    pending: Vec<Token<'t>>,
    /// Columns that are named like a heading.
    lookalikes: Vec<&'t str>,
    /// Where each section of rows starts, and whether they are lazy.
    pub row_sections: Vec<(usize, bool)>,
    pub has_integers: bool,
}

impl<'t> Tokens<'t> {
    pub fn new(text: &'t str) -> Self {
        Tokens {
            text,
            position: 0,
            section: Section::Start,
            line_start: true,
            after_colon: false,
            after_name: false,
            pending: Vec::new(),
            lookalikes: Vec::new(),
            row_sections: Vec::new(),
            has_integers: false,
        }
    }

    /// The next token, and where it starts.
    pub fn next(&mut self) -> Result<Option<(usize, Token<'t>)>, Refusal> {
        if let Some(token) = self.pending.pop() {
            return Ok(Some((self.position, token)));
        }
        loop {
            self.skip_blanks();
            let start = self.position;
            if start == self.text.len() {
                return match self.section {
                    Section::End => Ok(None),
                    _ => Err(Refusal::new("it has no `End`, so it may be cut short")),
                };
            }
            let token = self.token().map_err(|refusal| refusal.at_byte(self.text, start))?;
            self.line_start = false;
            self.after_colon = token == Some(Token::Colon);
            self.after_name = matches!(token, Some(Token::Identifier(_)));
            if let Some(token) = token {
                return Ok(Some((start, token)));
            }
        }
    }

    fn rest(&self) -> &'t str {
        &self.text[self.position..]
    }

    fn skip_blanks(&mut self) {
        while let Some(&byte) = self.text.as_bytes().get(self.position) {
            self.line_start |= byte == b'\n';
            match byte {
                b'\\' => self.position += self.rest().find('\n').unwrap_or(self.rest().len()),
                _ if byte.is_ascii_whitespace() => self.position += 1,
                _ => break,
            }
        }
    }

    /// `None` for a heading that the grammar need not see.
    fn token(&mut self) -> Result<Option<Token<'t>>, Refusal> {
        let lists_names = matches!(self.section, Section::Generals | Section::Integers | Section::Binaries);
        if self.section == Section::Start {
            return self.sense().map(Some);
        }
        if (self.line_start || lists_names)
            && let Some((length, section)) = self.heading()
        {
            return self.enter(length, section);
        }
        if let Section::Beyond(what) = self.section {
            return Err(Refusal::beyond_linear(what));
        }
        let (length, token) = match self.rest().as_bytes() {
            [b'-', b'>', ..] => return Err(Refusal::beyond_linear("an indicator constraint")),
            [b'[' | b']' | b'*' | b'^', ..] => return Err(Refusal::beyond_linear("a quadratic term")),
            [b'+' | b'-', ..] => return Ok(Some(self.sign())),
            [b'<' | b'>' | b'=', ..] if self.after_colon => {
                self.pending.push(Token::Identifier(NO_COLUMN));
                (0, Token::Number(0.0))
            }
            [b'<', b'=', ..] | [b'=', b'<', ..] => (2, Token::Lte),
            [b'>', b'=', ..] | [b'=', b'>', ..] => (2, Token::Gte),
            [b'<', ..] => (1, Token::Lte),
            [b'>', ..] => (1, Token::Gte),
            [b'=', ..] => (1, Token::Eq),
            [b':', ..] => (1, Token::Colon),
            [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => self.number()?,
            _ => self.word(),
        };
        self.position += length;
        Ok(Some(token))
    }

    fn sense(&mut self) -> Result<Token<'t>, Refusal> {
        let word = &self.rest()[..name_length(self.rest())];
        self.position += word.len();
        self.section = Section::Objective;
        match word.to_ascii_lowercase().as_str() {
            "min" | "minimize" | "minimise" | "minimum" => Ok(Token::SenseKw(Sense::Minimize)),
            "max" | "maximize" | "maximise" | "maximum" => Ok(Token::SenseKw(Sense::Maximize)),
            _ => Err(Refusal::new("an LP file starts with `Minimize` or `Maximize`")),
        }
    }

    /// The heading that stands here, and its length.
    fn heading(&self) -> Option<(usize, Section)> {
        let rest = self.rest();
        let first_word = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
        if first_word == 0 || matches!(rest.as_bytes().get(first_word), Some(b'(' | b'_' | b'0'..=b'9')) {
            return None;
        }
        let spelled = |spelling: &&str| {
            let after = spelling.split(' ').try_fold(rest, |text, word| {
                let (found, after) = text.trim_start_matches([' ', '\t']).split_at_checked(word.len())?;
                (found.eq_ignore_ascii_case(word) && name_length(after) == 0).then_some(after)
            })?;
            let line = after.lines().next().unwrap_or("");
            // Few solvers reserve these two, so they are often columns.
            let is_column = !line.trim().is_empty()
                || self.lookalikes.iter().any(|name| name.eq_ignore_ascii_case(spelling));
            match after.trim_start_matches([' ', '\t']).split_at_checked(1) {
                _ if ["int", "ints"].contains(spelling) && is_column => None,
                // Gurobi adds how eagerly it is to use them.
                _ if spelling.starts_with("lazy") && line.trim().parse::<i8>().is_ok() => {
                    Some(rest.len() - after.len() + line.len())
                }
                Some((":", after)) if self.section == Section::Objective && spelling.starts_with('s') => {
                    Some(rest.len() - after.len())
                }
                Some((":" | "<" | ">" | "=", _)) => None,
                _ => Some(rest.len() - after.len()),
            }
        };
        HEADINGS.iter().find_map(|(spellings, section)| Some((spellings.iter().find_map(spelled)?, *section)))
    }

    fn enter(&mut self, length: usize, section: Section) -> Result<Option<Token<'t>>, Refusal> {
        let heading = &self.rest()[..length];
        if self.lookalikes.contains(&heading) {
            return Err(Refusal::new(format!(
                "`{heading}` could be a heading here, or the column of that name"
            )));
        }
        self.position += length;
        self.has_integers |= section == Section::Integers;
        let first = std::mem::replace(&mut self.section, section) == Section::Objective;
        match section {
            Section::Bounds => self.pending.push(Token::Bounds),
            Section::Generals | Section::Integers => self.pending.push(Token::Generals),
            Section::Binaries => self.pending.push(Token::Binaries),
            Section::End => self.pending.push(Token::End),
            _ => self.row_sections.push((self.position, section == Section::LazyRows)),
        }
        Ok(if first { Some(Token::SubjectTo) } else { self.pending.pop() })
    }

    /// `+ -3 x` has one sign.
    fn sign(&mut self) -> Token<'t> {
        let mut negative = false;
        while let Some(sign @ (b'+' | b'-')) = self.rest().bytes().next() {
            negative ^= sign == b'-';
            self.position += 1;
            self.skip_blanks();
        }
        if negative { Token::Minus } else { Token::Plus }
    }

    fn number(&self) -> Result<(usize, Token<'t>), Refusal> {
        let bytes = self.rest().as_bytes();
        let digits =
            |from: usize| from + bytes[from..].iter().take_while(|b| matches!(b, b'0'..=b'9' | b'.')).count();
        let mantissa = digits(0);
        let length = match bytes[mantissa..] {
            [b'e' | b'E', b'0'..=b'9', ..] => digits(mantissa + 1),
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => digits(mantissa + 2),
            _ => mantissa,
        };
        if bytes.get(length) == Some(&b',') {
            return Err(Refusal::new("a number has a comma; write decimals with a point"));
        }
        let text = &self.rest()[..length];
        let value = text.parse().map_err(|_| Refusal::new(format!("`{text}` is not a number")))?;
        Ok((length, Token::Number(value)))
    }

    fn word(&mut self) -> (usize, Token<'t>) {
        let word = &self.rest()[..name_length(self.rest())];
        let is = |keyword: &str| word.eq_ignore_ascii_case(keyword);
        let names_a_row = || self.rest()[word.len()..].trim_start().starts_with(':');
        let token = if (is("inf") || is("infinity")) && !names_a_row() {
            Token::Infinity(f64::INFINITY)
        } else if is("free") && self.section == Section::Bounds && self.after_name && !self.line_start {
            Token::Free
        } else {
            let is_heading =
                || HEADINGS.iter().any(|(spellings, _)| spellings.iter().any(|spelling| is(spelling)));
            if word.len() <= "binaries".len()
                && is_heading()
                && !names_a_row()
                && !self.lookalikes.contains(&word)
            {
                self.lookalikes.push(word);
            }
            Token::Identifier(word)
        };
        (word.len(), token)
    }
}

/// A `-` belongs to a name only between square brackets, where Gurobi writes one.
fn name_length(text: &str) -> usize {
    let mut in_brackets = false;
    let ends = |byte: u8| match byte {
        b'[' | b']' => !std::mem::replace(&mut in_brackets, byte == b'[') && byte == b']',
        b'-' => !in_brackets,
        b'+' | b'<' | b'>' | b'=' | b':' | b'\\' | b'*' | b'^' => true,
        _ => byte.is_ascii_whitespace(),
    };
    text.bytes().position(ends).unwrap_or(text.len())
}
