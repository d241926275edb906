//! Products of two columns, and their linear relaxations.
//!
//! ```text
//! McCormick (1976)   z >= xL u + uL x - xL uL,   z >= xU u + uU x - xU uU,   and the two upper ones likewise
//! pieces             the same on the one piece of u that is chosen, with x split among the pieces (Bergamini et al. 2005)
//! digits             u = uL + range (sum of k 10^-p digit[k,p] + rest),   and x is split by each digit's value;
//!                    only x rest is left to McCormick (Kolodziej, Castro and Grossmann 2013)
//! ```

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use super::{Col, Domain, Label, Linear, Model, Name, Values};

/// `value = factors[0] * factors[1]`. Both factors have finite bounds, and a relaxation divides the second.
#[derive(Clone, Copy, Debug)]
pub struct Product {
    pub name: Name,
    pub value: Col,
    pub factors: [Col; 2],
}

impl Product {
    pub fn error(&self, values: &Values) -> f64 {
        (values[self.value] - values[self.factors[0]] * values[self.factors[1]]).abs()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relaxation {
    /// Of equal width. One is McCormick's envelope.
    Pieces(u32),
    Digits(u32),
}

/// Where the second factors are cut, strictly within their bounds and in order.
pub type Cuts = BTreeMap<Col, Vec<f64>>;

impl FromStr for Relaxation {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.split_once('=').map(|(kind, count)| (kind, count.parse())) {
            None if text == "mccormick" => Ok(Relaxation::Pieces(1)),
            Some(("pieces", Ok(count @ 1..=1000))) => Ok(Relaxation::Pieces(count)),
            Some(("digits", Ok(count @ 1..=6))) => Ok(Relaxation::Digits(count)),
            _ => Err("write mccormick, pieces=N with N up to 1000, or digits=K with K up to 6"),
        }
    }
}

impl fmt::Display for Relaxation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Relaxation::Pieces(1) => f.write_str("mccormick"),
            Relaxation::Pieces(count) => write!(f, "pieces={count}"),
            Relaxation::Digits(count) => write!(f, "digits={count}"),
        }
    }
}

impl Model {
    /// Its own columns come first, as they are.
    pub fn relaxed(&self, how: Relaxation) -> Model {
        match how {
            Relaxation::Pieces(count) => self.in_pieces(&self.even_cuts(count)),
            Relaxation::Digits(count) => self.in_digits(count),
        }
    }

    pub fn even_cuts(&self, pieces: u32) -> Cuts {
        let cuts = |column: Col| {
            let [low, high] = self.ends(column);
            Vec::from_iter(
                (1..pieces)
                    .filter(|_| low < high)
                    .map(|cut| low + (high - low) * f64::from(cut) / f64::from(pieces)),
            )
        };
        self.products.iter().map(|product| (product.factors[1], cuts(product.factors[1]))).collect()
    }

    pub fn without_products(&self) -> Model {
        Model { products: Vec::new(), ..self.clone() }
    }

    pub fn in_pieces(&self, cuts: &Cuts) -> Model {
        let (mut model, mut chosen) = (self.without_products(), BTreeMap::new());
        for &Product { name, value, factors: [x, u] } in &self.products {
            let [low, high] = self.ends(u);
            let edges = [&[low][..], cuts.get(&u).map_or(&[][..], Vec::as_slice), &[high]].concat();
            let parts = if edges.len() == 2 {
                vec![(Linear::from(x), Linear::constant(1.0))]
            } else {
                let pieces: &Vec<Col> = chosen.entry(u).or_insert_with(|| model.choose_piece(u, &edges));
                model
                    .split(name, "part", x, pieces)
                    .into_iter()
                    .zip(pieces)
                    .map(|(part, piece)| (part.into(), (*piece).into()))
                    .collect()
            };
            model.envelope(name, &value.into(), self.ends(x), &u.into(), &parts, &edges);
        }
        model
    }

    fn in_digits(&self, count: u32) -> Model {
        let (mut model, mut chosen) = (self.without_products(), BTreeMap::new());
        for &Product { name, value, factors: [x, u] } in &self.products {
            let [low, high] = self.ends(u);
            let step = |place: usize| (high - low) / 10_f64.powi(place as i32 + 1);
            let finest = step(count as usize - 1);
            let (digits, rest): &(Vec<Vec<Col>>, Col) = chosen.entry(u).or_insert_with(|| {
                let own = self.columns[u].name;
                let digits =
                    Vec::from_iter((0..count as usize).map(|place| model.choose(DIGITS[place], own, 10)));
                let (names, mut sum) = (model.beside("rest", own), Linear::from(u));
                let rest = model.column(names, Domain::between(0.0, finest));
                digits.iter().enumerate().for_each(|(place, values)| {
                    (0..10).zip(values).for_each(|(k, digit)| sum.add(*digit, -step(place) * f64::from(k)))
                });
                let names = model.beside("in_digits", own);
                model.row(names).linear(&sum, 1.0).term(rest, -1.0).equals(low);
                (digits, rest)
            });
            let mut left = Linear::from(value).plus(x, -low);
            for (place, values) in digits.iter().enumerate() {
                let parts = model.split(name, PARTS[place], x, values);
                (0..10).zip(parts).for_each(|(k, part)| left.add(part, -step(place) * f64::from(k)));
            }
            model.envelope(
                name,
                &left,
                self.ends(x),
                &(*rest).into(),
                &[(x.into(), 1.0.into())],
                &[0.0, finest],
            );
        }
        model
    }

    fn ends(&self, column: Col) -> [f64; 2] {
        [self.columns[column].domain.lower, self.columns[column].domain.upper]
    }

    /// So many binaries, of which one is 1.
    fn choose(&mut self, family: &'static str, of: Name, count: usize) -> Vec<Col> {
        let (series, label) = (self.beside(family, of), Label::of_name(&self.name(of)).of_kind(family));
        let choices =
            Vec::from_iter((0..count as i64).map(|index| self.column(series.at(index), Domain::BINARY)));
        let one = self.series("one_of", &[&label], self.series[of.series].cause);
        self.row(one).terms(choices.iter().copied(), 1.0).equals(1.0);
        choices
    }

    fn choose_piece(&mut self, u: Col, edges: &[f64]) -> Vec<Col> {
        let (pieces, within) = (
            self.choose("piece", self.columns[u].name, edges.len() - 1),
            self.beside("in_piece", self.columns[u].name),
        );
        for (side, sign) in [(0, 1.0), (1, -1.0)] {
            let edge = pieces
                .iter()
                .zip(&edges[side..])
                .fold(Linear::from(u), |sum, (piece, edge)| sum.plus(*piece, -edge));
            self.row(within.at(side as i64)).linear(&edge, sign).at_least(0.0);
        }
        pieces
    }

    /// A column for each choice, which is `x` if that is chosen and else 0.
    fn split(&mut self, name: Name, family: &'static str, x: Col, choices: &[Col]) -> Vec<Col> {
        let ([low, high], series, label) =
            (self.ends(x), self.beside(family, name), Label::of_name(&self.name(name)).of_kind(family));
        let [least, most, sum] = ["part_min", "part_max", "parts"]
            .map(|rows| self.series(rows, &[&label], self.series[name.series].cause));
        let parts = (0..).zip(choices).map(|(index, choice)| {
            let part = self.column(series.at(index), Domain::between(low.min(0.0), high.max(0.0)));
            if low != 0.0 {
                self.row(least.at(index)).term(part, 1.0).term(*choice, -low).at_least(0.0);
            }
            self.row(most.at(index)).term(part, 1.0).term(*choice, -high).at_most(0.0);
            part
        });
        let parts = Vec::from_iter(parts);
        self.row(sum).terms(parts.iter().copied(), 1.0).term(x, -1.0).equals(0.0);
        parts
    }

    /// `(x - an end of x) (u - an edge of its piece)` has a known sign. `parts` has the x of each piece, and whether it is chosen.
    fn envelope(
        &mut self,
        name: Name,
        z: &Linear,
        ends: [f64; 2],
        u: &Linear,
        parts: &[(Linear, Linear)],
        edges: &[f64],
    ) {
        let series = self.beside("envelope", name);
        for (index, (end, side)) in (0..).zip([(0, 0), (1, 1), (0, 1), (1, 0)]) {
            let mut sum = z.clone().plus_scaled(u, -ends[end]);
            for ((part, chosen), edge) in parts.iter().zip(&edges[side..]) {
                sum = sum.plus_scaled(part, -edge).plus_scaled(chosen, ends[end] * edge);
            }
            self.row(series.at(index)).linear(&sum, if end == side { 1.0 } else { -1.0 }).at_least(0.0);
        }
    }

    /// As MPS has it: each product is a last row `-value = 0`, to which the writer adds its factors.
    pub fn with_product_rows(&self) -> Model {
        let mut model = self.without_products();
        self.products
            .iter()
            .for_each(|product| model.row(product.name).term(product.value, -1.0).equals(0.0));
        model
    }
}

const DIGITS: [&str; 6] = ["digit1", "digit2", "digit3", "digit4", "digit5", "digit6"];
const PARTS: [&str; 6] = ["part1", "part2", "part3", "part4", "part5", "part6"];
