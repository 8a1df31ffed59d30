//! Hex as people paste it.

fn is_separator(c: char) -> bool {
    c.is_whitespace() || ",;:-[]{}\"\\\u{FEFF}".contains(c)
}

/// Reads `0A0B`, `0a 0b`, `0xA, 0xB`, `0A:0B`, `\x0a\x0b` and the like.
pub fn parse(text: &str) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::new();
    for (line, word) in
        (1..).zip(text.lines()).flat_map(|(n, line)| line.split(is_separator).map(move |word| (n, word)))
    {
        let unmarked = ["0x", "0X", "x"].iter().find_map(|mark| word.strip_prefix(mark));
        let digits: Option<Vec<_>> =
            unmarked.unwrap_or(word).chars().filter(|&c| c != '_').map(|c| c.to_digit(16)).collect();
        match (digits.as_deref(), unmarked) {
            (None, _) | (Some([]), Some(_)) => {
                return Err(format!("line {line}: `{}` is not hex", word.escape_debug()));
            }
            (Some(&[digit]), Some(_)) => bytes.push(digit as u8),
            (Some(digits), _) if digits.len() % 2 != 0 => {
                return Err(format!("line {line}: `{word}` has an odd number of digits"));
            }
            (Some(digits), _) => bytes.extend(digits.chunks(2).map(|pair| (pair[0] * 16 + pair[1]) as u8)),
        }
    }
    if bytes.is_empty() { Err("there is no hex to read".into()) } else { Ok(bytes) }
}

#[test]
fn reads_what_people_paste() {
    for text in [
        "0A0B",
        "0a 0B\r\n",
        "0x0A0b",
        "{0xA, 0XB,}",
        "0A:0B",
        "0A-0B",
        "\\x0a\\x0b",
        "\u{FEFF}[0x0a_0b]",
        "0a\u{A0}0b",
    ] {
        assert_eq!(parse(text), Ok(vec![10, 11]), "{text}");
    }
    assert_eq!(parse("0A\n0G"), Err("line 2: `0G` is not hex".into()));
    assert!(["", "0A B", "0x", "0x123", "+1"].iter().all(|text| parse(text).is_err()));
}
