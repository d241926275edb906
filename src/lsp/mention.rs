//! Each name in a text, and the kind of thing that its place calls for.

use std::ops::Range as Bytes;

use crate::language::check::namespace;
use crate::language::syntax::token::{Token, TokenKind};
use crate::language::syntax::tree::Kind;
use crate::language::syntax::{self, Rule};
use crate::plant::Measure;

/// Within one of these, a name means one thing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Space {
    Declared(Kind),
    Parameter,
    Table,
    Include,
    /// In a statement that [`space_of`] does not list. It is whichever declaration has the name, if only one does.
    Unlisted,
}

#[derive(Clone, Debug)]
pub struct Mention {
    pub space: Space,
    pub name: String,
    pub bytes: Bytes<usize>,
    /// The statement, if it declares the name.
    pub declaration: Option<Bytes<usize>>,
}

impl Space {
    /// Whether a name of this space may mean a thing of the other.
    pub fn admits(self, other: Space) -> bool {
        self == other || (self == Space::Unlisted && matches!(other, Space::Declared(_)))
    }
}

impl Mention {
    pub fn may_mean(&self, space: Space, name: &str) -> bool {
        self.space.admits(space) && self.name == name
    }
}

pub fn mentions(tokens: &[Token<'_>]) -> Vec<Mention> {
    let mut keyword = None;
    let mention = |token: &Token<'_>| {
        let TokenKind::Leaf(rule) = token.kind else { return None };
        if token.is_keyword() {
            keyword = Some(rule);
        }
        let owner = token.owners().next()?;
        let (space, text) = match rule {
            Rule::name if is_cell(token.text) => return None,
            Rule::name => (space_of(token, keyword?)?, token.text),
            Rule::word => (space_of_word(token, keyword?)?, token.text),
            Rule::cell if owner.rule == Rule::test && keyword == Some(Rule::kw_in) => {
                (Space::Table, token.text.split_once('.')?.0)
            }
            _ => return None,
        };
        let declares = matches!(owner.rule, Rule::declaration | Rule::parameter | Rule::table);
        Some(Mention {
            space,
            name: syntax::plain_name(text),
            bytes: token.start..token.start + text.len(),
            declaration: declares.then(|| owner.bytes.clone()),
        })
    };
    tokens.iter().filter_map(mention).collect()
}

/// Whether a table decides some of a name.
fn is_cell(name: &str) -> bool {
    match name.starts_with(syntax::QUOTES) {
        true => syntax::tree::Reference::all_in(name).next().is_some(),
        false => name.contains('.'),
    }
}

/// `keyword` is the last one before the name. `None` for a name that nothing refers to, such as a title.
fn space_of(name: &Token<'_>, keyword: Rule) -> Option<Space> {
    let owner = name.owners().next()?;
    let kind = match (owner.rule, keyword) {
        (Rule::plant | Rule::table | Rule::stage | Rule::stream | Rule::quality, _) => return None,
        (Rule::include, _) => return Some(Space::Include),
        (Rule::parameter, _) => return Some(Space::Parameter),
        (Rule::declaration, _) => syntax::declared_kind(owner.lead),
        (Rule::side, _) if name.owners().any(|node| node.rule == Rule::travel) => Kind::Unit,
        (Rule::side | Rule::follows | Rule::transition, _) => Kind::Task,
        (Rule::hold, _) | (Rule::reserve, Rule::kw_from) => Kind::Unit,
        (Rule::shifts | Rule::closed, _) => return Some(Space::Unlisted),
        (Rule::places | Rule::at_place | Rule::to_place | Rule::lane | Rule::segment, _)
        | (Rule::pipeline, Rule::kw_from) => Kind::Site,
        (Rule::blend | Rule::carries | Rule::injects | Rule::arrival, _) => Kind::Material,
        (Rule::pipeline, _) | (_, Rule::kw_on) => Kind::Unit,
        (Rule::flow | Rule::holds | Rule::initial | Rule::makes, _) => Kind::Material,
        (Rule::delivery | Rule::order | Rule::demand, _) => Kind::Material,
        (Rule::quantity, _) if matches!(owner.lead, Rule::kw_stock | Rule::kw_amount) => Kind::Material,
        (Rule::quantity | Rule::work | Rule::tasks | Rule::families, _) => Kind::Task,
        (Rule::last_ran | Rule::pin | Rule::together, _) => Kind::Task,
        (Rule::usage | Rule::member | Rule::supplies | Rule::reserve, _) => Kind::Resource,
        (Rule::separates, _) => Kind::Group,
        _ => return Some(Space::Unlisted),
    };
    Some(Space::Declared(namespace(kind)))
}

fn space_of_word(word: &Token<'_>, keyword: Rule) -> Option<Space> {
    let is_measure =
        Measure::ALL.iter().any(|measure| measure.keyword() == word.text && measure.hides_a_parameter())
            && word.owners().any(|node| node.rule == Rule::objective);
    match word.owners().next()?.rule {
        Rule::loop_head if keyword == Rule::kw_for => None,
        Rule::table | Rule::loop_head | Rule::series | Rule::matrix => Some(Space::Table),
        Rule::factor | Rule::amount_factor | Rule::plain_factor | Rule::test => {
            (word.text != "size" && !is_measure).then_some(Space::Parameter)
        }
        _ => None,
    }
}
