//! The letters that stand for products whose names do not fit their bars.

use std::collections::{BTreeMap, BTreeSet};

use crate::output::report::chart::Palette;
use crate::plant::{Plant, Product};

const LETTERS: usize = 26;

#[derive(Default)]
pub struct Keys {
    pub of_product: BTreeMap<Product, String>,
    /// Each key with its meaning and its series.
    pub legend: Vec<(String, String, usize)>,
}

impl Keys {
    /// One for each product or, if the alphabet is too short for that, for each series.
    pub fn new(plant: &Plant, palette: &Palette) -> Self {
        let products = &palette.products;
        let by_series = products.len() > LETTERS;
        let meanings: Vec<(&str, usize)> = if by_series {
            palette.names.iter().map(String::as_str).zip(0..).collect()
        } else {
            products.iter().map(|product| (plant.product_name(*product), palette.series(*product))).collect()
        };
        let initial = |(name, _): &(&str, usize)| {
            Some(name.chars().next().filter(char::is_ascii_alphabetic)?.to_ascii_uppercase().to_string())
        };
        let initials: Vec<String> = meanings.iter().filter_map(initial).collect();
        let distinct = BTreeSet::from_iter(&initials).len() == meanings.len();
        let keys = if distinct { initials } else { (0..meanings.len()).map(letters).collect() };

        let of_product = products.iter().enumerate().map(|(index, product)| {
            (*product, keys[if by_series { palette.series(*product) } else { index }].clone())
        });
        let of_product = of_product.collect();
        let legend =
            keys.into_iter().zip(meanings).map(|(key, (name, series))| (key, name.to_owned(), series));
        Self { of_product, legend: legend.collect() }
    }
}

/// `A` to `Z`, then `AA` and so on.
fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % LETTERS) as u8);
    if index < LETTERS { last.to_string() } else { format!("{}{last}", letters(index / LETTERS - 1)) }
}
