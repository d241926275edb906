//! Numbers as text: exact for files, rounded for people.

/// Appends the shortest text that reads back as the same finite number. Never `-0`.
#[inline]
pub fn push_exact(out: &mut Vec<u8>, value: f64) {
    let whole = value as i64;
    if whole as f64 == value && whole.unsigned_abs() < 1_000_000_000_000_000 {
        match whole {
            0..=9 => out.push(b'0' + whole as u8),
            _ => out.extend_from_slice(itoa::Buffer::new().format(whole).as_bytes()),
        }
    } else {
        out.extend_from_slice(zmij::Buffer::new().format(value).as_bytes());
    }
}

/// The four digits of each number below 10,000, one in each byte and the first in the lowest.
static QUADS: [u32; 10_000] = {
    let (mut quads, mut n) = ([0; 10_000], 0);
    while n < 10_000 {
        quads[n as usize] = (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
        n += 1;
    }
    quads
};

/// Appends a number of at most seven digits and one more byte, as a single word and with no loop.
#[inline(always)]
pub fn push_digits(out: &mut Vec<u8>, number: u32, then: u8) {
    let [high, low] = [number / 10_000 % 10_000, number % 10_000].map(|part| u64::from(QUADS[part as usize]));
    let digits = (high | low << 32) >> 8;
    let zeros = (digits | 1 << 48).trailing_zeros() / 8;
    let word = (digits | 0x0030_3030_3030_3030 | u64::from(then) << 56) >> (8 * zeros);
    push_first(out, &word.to_le_bytes(), 8 - zeros as usize);
}

/// A copy of a fixed size needs no call to `memcpy`, which would take longer than all else in writing a model.
#[inline(always)]
pub fn push_first<const N: usize>(out: &mut Vec<u8>, padded: &[u8; N], length: usize) {
    let end = out.len() + length;
    out.extend_from_slice(padded);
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

/// The largest number of which each of these is a whole multiple, but for rounding. `None` if the largest of them would
/// be more than a billion of it.
pub fn common_measure(numbers: impl IntoIterator<Item = f64>) -> Option<f64> {
    let numbers = Vec::from_iter(numbers.into_iter().map(f64::abs).filter(|number| *number > 1e-12));
    let largest = numbers.iter().copied().reduce(f64::max).unwrap_or(1.0);
    let mut parts = 1.0_f64;
    for number in numbers {
        // The denominators of the continued fraction, until one makes it whole.
        let (share, mut denominators) = (number / largest * parts, (0.0, 1.0));
        let mut rest = share.fract();
        while (share * denominators.1 - (share * denominators.1).round()).abs()
            > 1e-13 * parts * denominators.1
        {
            denominators = (denominators.1, denominators.0 + rest.recip().floor() * denominators.1);
            rest = rest.recip().fract();
            if parts * denominators.1 > 1e9 || denominators.1 > 1e6 * (largest / number / parts).max(1.0) {
                return None;
            }
        }
        parts *= denominators.1;
    }
    Some(largest / parts)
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
