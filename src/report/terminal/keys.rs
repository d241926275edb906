//! The letters that stand for products whose names do not fit their bars.

use std::collections::{BTreeMap, BTreeSet};

use crate::plant::{Plant, Product};

pub type Keys = BTreeMap<Product, String>;

/// Initials if they all differ, or else `A` to `Z`, `AA` and so on.
pub fn keys(plant: &Plant, products: &[Product]) -> Keys {
    let initial = |product: &Product| {
        let first = plant.product_name(*product).chars().next().filter(char::is_ascii_alphabetic)?;
        Some(first.to_ascii_uppercase().to_string())
    };
    let initials: Vec<String> = products.iter().filter_map(initial).collect();
    let distinct = BTreeSet::from_iter(&initials).len() == products.len();
    let keys = if distinct { initials } else { (0..products.len()).map(letters).collect() };
    products.iter().copied().zip(keys).collect()
}

fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.to_string() } else { format!("{}{last}", letters(index / 26 - 1)) }
}
