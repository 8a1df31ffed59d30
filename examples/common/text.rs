//! Text files as editors save them.

/// UTF-8, or UTF-16 with a byte-order mark. A legacy code page is refused, since which one it is would be a guess.
pub fn decode(file: &[u8]) -> Result<String, String> {
    let wide = |bytes: &[u8], order: fn([u8; 2]) -> u16| {
        let units: Option<Vec<_>> = bytes.chunks(2).map(|pair| pair.try_into().ok().map(order)).collect();
        units
            .and_then(|units| String::from_utf16(&units).ok())
            .ok_or("the file starts as UTF-16 but is not".to_string())
    };
    match file {
        [0xFF, 0xFE, rest @ ..] => wide(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => wide(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => {
            std::str::from_utf8(rest).map(String::from).map_err(|error| {
                let line = rest[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
                format!("line {line} is not UTF-8; save the file as UTF-8")
            })
        }
    }
}
