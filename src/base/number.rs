//! Numbers as text: exact for files, rounded for people.

/// Appends the shortest text that reads back as the same finite number. Never `-0`.
#[inline]
pub fn push_exact(out: &mut Vec<u8>, value: f64) {
    let (whole, size) = (value as i64, value.abs());
    if whole as f64 == value && whole.unsigned_abs() < 1_000_000_000_000_000 {
        match whole {
            0..=9 => out.push(b'0' + whole as u8),
            _ => out.extend_from_slice(itoa::Buffer::new().format(whole).as_bytes()),
        }
    } else if let Some(tenths) = Some((size * 10.0) as u8).filter(|n| *n < 10 && f64::from(*n) / 10.0 == size)
    {
        // Recipes are full of these.
        out.extend((value < 0.0).then_some(b'-'));
        out.extend_from_slice(&[b'0', b'.', b'0' + tenths]);
    } else {
        out.extend_from_slice(zmij::Buffer::new().format(value).as_bytes());
    }
}

/// Appends a number of at most seven digits and one more byte, as a single word.
#[inline(always)]
pub fn push_digits(out: &mut Vec<u8>, mut number: u32, then: u8) {
    let (mut word, mut end) = (u64::from(then), out.len() + 1);
    loop {
        (word, end, number) = (word << 8 | u64::from(b'0' + (number % 10) as u8), end + 1, number / 10);
        if number == 0 {
            break;
        }
    }
    out.extend_from_slice(&word.to_le_bytes());
    out.truncate(end);
}

/// The text of [`push_exact`].
pub fn exact(value: f64) -> String {
    let mut out = Vec::new();
    push_exact(&mut out, value);
    String::from_utf8_lossy(&out).into_owned()
}

/// Rounds to a number of significant digits.
pub fn significant(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits.saturating_sub(1)).parse().unwrap_or(value)
}

/// Removes the noise that a solver leaves in the last digits: 79.99999999999997 is 80.
pub fn denoise(value: f64) -> f64 {
    if value.abs() < 1e-10 { 0.0 } else { significant(value, 12) }
}

/// For a message: at most eight significant digits.
pub fn plain(value: f64) -> String {
    exact(significant(denoise(value), 8))
}

/// A time for a message.
pub fn hours(value: f64) -> String {
    format!("{} h", plain(value))
}

/// How far an objective is from its bound. It is relative to the objective, so there is none when only that is 0.
pub fn gap(objective: f64, bound: f64) -> Option<f64> {
    let distance = (objective - bound).abs();
    if distance <= 1e-9 * objective.abs().max(1.0) {
        return Some(0.0);
    }
    Some(distance / objective.abs()).filter(|gap| gap.is_finite())
}

/// A count with its thousands apart: `1,034,011`.
pub fn grouped(count: u64) -> String {
    let digits = count.to_string();
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exact_text_reads_back_as_the_same_number() {
        for value in [0.1 + 0.2, -0.3, 0.7, 0.9, 4e-7, 1e15, 1e300, -2744.375, 1.0 / 3.0, f64::MIN_POSITIVE] {
            assert_eq!(exact(value).parse::<f64>().unwrap(), value);
        }
        assert_eq!([exact(-0.0), exact(80.0), exact(0.4)], ["0", "80", "0.4"]);
    }

    #[test]
    fn messages_hide_solver_noise() {
        assert_eq!([plain(79.999_999_999_999_97), plain(-1e-14), plain(2744.375)], ["80", "0", "2744.375"]);
        assert_eq!([grouped(999), grouped(1_034_011)], ["999", "1,034,011"]);
    }
}
