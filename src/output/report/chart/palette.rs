//! Which colour stands for which product.

use std::collections::{BTreeMap, BTreeSet};

use super::Lane;
use crate::base::Span;
use crate::plant::{Plant, Product};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Colour(pub [u8; 3]);

/// Hues after Okabe and Ito and after Paul Tol, shifted so that each has a lightness of its own, and so that all stay
/// apart for a reader who lacks red or green cones.
const COLOURS: [u32; 10] =
    [0x0A7FC2, 0xE69F00, 0xCCE7E3, 0x7A1E4D, 0x44AA99, 0xF8F0A0, 0x2A1C72, 0xCF5B0F, 0xCEB0DF, 0x09773B];

impl Colour {
    /// How many there are before they repeat.
    pub const COUNT: usize = COLOURS.len();

    pub fn nth(index: usize) -> Self {
        let [_, red, green, blue] = COLOURS[index % Self::COUNT].to_be_bytes();
        Self([red, green, blue])
    }

    /// The grey that a printer makes of it, from 0 to 255.
    pub fn grey(self) -> f64 {
        self.0.iter().zip([0.299, 0.587, 0.114]).map(|(part, weight)| f64::from(*part) * weight).sum()
    }

    /// Whether text on it should be white.
    pub fn is_dark(self) -> bool {
        self.grey() < 125.0
    }
}

/// Numbers the series: one for each product that runs or, if there are too many for the colours, for each family.
pub struct Palette {
    /// In order of declaration.
    pub products: Vec<Product>,
    /// The name of each series.
    pub names: Vec<String>,
    series: BTreeMap<Product, usize>,
}

impl Palette {
    pub fn new<'a>(plant: &Plant, lanes: impl IntoIterator<Item = &'a Lane>) -> Self {
        let bars = lanes.into_iter().flat_map(|lane| &lane.bars);
        let running: BTreeSet<Product> = bars.filter_map(|bar| bar.product).collect();
        let mut products = Vec::from_iter(running);
        products.sort_by_key(|product| span(plant, *product));

        let by_family = products.len() > Colour::COUNT;
        let (mut names, mut series, mut families) = (Vec::new(), BTreeMap::new(), BTreeMap::new());
        for &product in &products {
            let mut add = |name: String| {
                names.push(name);
                names.len() - 1
            };
            let index = match plant.family(product).filter(|_| by_family) {
                Some(family) => *families
                    .entry(family)
                    .or_insert_with(|| add(format!("{} (family)", plant.families[family].name))),
                None => add(plant.product_name(product).to_owned()),
            };
            series.insert(product, index);
        }
        Self { products, names, series }
    }

    pub fn series(&self, product: Product) -> usize {
        self.series.get(&product).copied().unwrap_or(0)
    }
}

fn span(plant: &Plant, product: Product) -> Span {
    match product {
        Product::Task(task) => plant.tasks[task].span,
        Product::Job(job) => plant.jobs[job].span,
    }
}
