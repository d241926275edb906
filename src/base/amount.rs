//! Units of mass and of volume.

use std::fmt;

/// What an amount measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Basis {
    Mass,
    Volume,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum AmountUnit {
    Gram,
    Kilogram,
    Tonne,
    Millilitre,
    Litre,
    Hectolitre,
    CubicMetre,
}

impl AmountUnit {
    pub const ALL: [AmountUnit; 7] = [
        Self::Gram,
        Self::Kilogram,
        Self::Tonne,
        Self::Millilitre,
        Self::Litre,
        Self::Hectolitre,
        Self::CubicMetre,
    ];

    /// A ton is left out, as there are three.
    pub fn parse(text: &str) -> Option<Self> {
        Some(match text {
            "g" | "gram" | "grams" => Self::Gram,
            "kg" | "kilogram" | "kilograms" => Self::Kilogram,
            "t" | "tonne" | "tonnes" => Self::Tonne,
            "mL" | "ml" => Self::Millilitre,
            "L" | "l" | "litre" | "litres" | "liter" | "liters" => Self::Litre,
            "hL" | "hl" | "hectolitre" | "hectolitres" | "hectoliter" | "hectoliters" => Self::Hectolitre,
            "m3" | "m³" => Self::CubicMetre,
            _ => return None,
        })
    }

    /// For tables, where `KG` is common. `ML` could be a megalitre.
    pub fn parse_loosely(text: &str) -> Option<Self> {
        Self::parse(&text.to_lowercase()).filter(|_| text != "ML" && text != "Ml")
    }

    pub fn symbol(self) -> &'static str {
        ["g", "kg", "t", "mL", "L", "hL", "m3"][self as usize]
    }

    /// A number for a message, with its unit if it has one.
    pub fn label(unit: Option<Self>, number: String) -> String {
        unit.map_or(number.clone(), |unit| format!("{number} {unit}"))
    }

    pub fn basis(self) -> Basis {
        if self < Self::Millilitre { Basis::Mass } else { Basis::Volume }
    }

    /// In grams or in millilitres.
    pub fn size(self) -> u32 {
        [1, 1000, 1_000_000, 1, 1000, 100_000, 1_000_000][self as usize]
    }

    /// An amount of this unit, in another of the same basis.
    pub fn convert(self, amount: f64, to: AmountUnit) -> f64 {
        match self.size().checked_div(to.size()).filter(|factor| *factor > 0) {
            Some(factor) => amount * f64::from(factor),
            None => amount / f64::from(to.size() / self.size()),
        }
    }
}

impl fmt::Display for AmountUnit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.symbol())
    }
}
