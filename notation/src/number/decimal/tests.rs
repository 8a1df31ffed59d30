use std::format;
use std::string::String;

use num_bigint::BigInt;

use super::Decimal;
use crate::number::exact::{Exact, Random, ten_to, whole};

#[test]
fn digits_are_read_exactly_or_cut_after_the_38th() {
    let mut random = Random(1);
    for _ in 0..2000 {
        let (length, zeros) = (random.between(1, 50), random.between(0, 1) * random.between(0, 20));
        let mut digits =
            String::from_iter((0..length).map(|_| char::from(b'0' + random.between(0, 9) as u8)));
        digits.extend((0..zeros).map(|_| '0'));
        let (before, after) = digits.split_at(random.between(0, length + zeros) as usize);
        let (power, negative) = (random.between(-40, 40), random.flip());
        let text = format!("{}{before}.{after}e{power}", if negative { '-' } else { '+' });

        let (read, end) = Decimal::scan(text.as_bytes(), 0).unwrap();
        let exact = whole(digits.parse::<BigInt>().unwrap()) * ten_to(power - after.len() as i32);
        let lost = &exact - Exact::from(read).abs();
        assert_eq!((end, read.negative, read.truncated), (text.len(), negative, lost != whole(0)), "{text}");
        assert!(
            whole(0) <= lost && lost < ten_to(read.tens) && lost <= whole(3) * ten_to(-38) * exact,
            "{text}"
        );
        assert!(!read.truncated || digits.trim_matches('0').len() > 38, "{text}");
    }
}

#[test]
fn the_largest_integers_of_each_width_are_exact() {
    for digits in [10_u128.pow(19) - 1, u64::MAX.into(), 1 << 64, u128::MAX] {
        let (read, _) = Decimal::scan(format!("{digits}").as_bytes(), 0).unwrap();
        assert_eq!(read, Decimal { negative: false, digits, tens: 0, truncated: false });
    }
    // This is 2¹²⁸. The last zero would fit, but follows a digit that did not.
    let (read, _) = Decimal::scan(b"3402823669209384634633746074317682114560", 0).unwrap();
    assert_eq!(read, Decimal { negative: false, digits: u128::MAX / 10, tens: 2, truncated: true });
}

#[test]
fn a_number_ends_where_its_syntax_does() {
    let scan = |text: &str| {
        Decimal::scan(text.as_bytes(), 0).map(|(read, end)| (read.negative, read.digits, read.tens, end))
    };
    assert_eq!(scan("2eV"), Some((false, 2, 0, 1)));
    assert_eq!(scan("2e-"), Some((false, 2, 0, 1)));
    assert_eq!(scan("1.5.2"), Some((false, 15, -1, 3)));
    assert_eq!(scan("−5E–3 m"), Some((true, 5, -3, 9)));
    assert_eq!(scan("1e30000"), Some((false, 1, 30_000, 7)));
    assert_eq!(scan("1e-99999999999"), Some((false, 1, -30_000, 14)));
    for text in ["", ".", "-", "-.e1", "e1"] {
        assert_eq!(scan(text), None, "{text}");
    }
}
