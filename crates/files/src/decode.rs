//! Bytes to text: the one place that knows of encodings and line ends.

use crate::choice::{ENCODING, WINDOWS};
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::note::Note;

/// The bytes from 0x80 to 0x9F. The others are as in Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
/// The bytes from 0x80 up.
const MAC_ROMAN: &str = "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø\
                         ¿¡¬√ƒ≈∆«»…\u{a0}ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\u{f8ff}ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";

/// How files begin that people take for text, and what to call them.
const SIGNATURES: [(&[u8], &str); 7] = [
    (b"%PDF-", "PDF"),
    (b"PK\x03\x04", "ZIP, Excel, Word, LibreOffice"),
    (b"\xd0\xcf\x11\xe0", "Excel, Word"),
    (b"{\\rtf", "RTF"),
    (b"\x89PNG", "PNG"),
    (b"\xff\xd8\xff", "JPEG"),
    (b"\x1f\x8b", "gzip"),
];

/// The text, with no byte-order mark and with `\n` for every line end.
pub(crate) fn decode(bytes: &[u8], guesses: &mut Guesses) -> Result<String, Error> {
    if let Some((_, format)) = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(Fault::Foreign(format).into());
    }
    let text = match (bytes, utf16_order(bytes)) {
        ([0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..], _) => return Err(Fault::Foreign("UTF-32").into()),
        (_, Some(unit)) => utf16(bytes, unit)?,
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(error) => code_page(bytes, error.valid_up_to(), guesses)?,
        },
    };
    // Old DOS programs end a file with Ctrl-Z.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if text.contains('\0') {
        return Err(Fault::NotText.into());
    }
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

/// Without a mark, UTF-16 shows by the zero half of each ASCII character.
fn utf16_order(bytes: &[u8]) -> Option<fn([u8; 2]) -> u16> {
    let zeros = |half: usize| bytes.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count();
    let is_mostly_zero = |half: usize| 6 * zeros(half) > bytes.len() && zeros(half) > 4 * zeros(1 - half);
    match bytes {
        [0xff, 0xfe, ..] => Some(u16::from_le_bytes),
        [0xfe, 0xff, ..] => Some(u16::from_be_bytes),
        _ if is_mostly_zero(1) => Some(u16::from_le_bytes),
        _ if is_mostly_zero(0) => Some(u16::from_be_bytes),
        _ => None,
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let (pairs, []) = bytes.as_chunks() else { return Err(Fault::Encoding.into()) };
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect::<Result<_, _>>().or(Err(Fault::Encoding.into()))
}

/// `first_invalid` is where the bytes stop being UTF-8.
fn code_page(bytes: &[u8], first_invalid: usize, guesses: &mut Guesses) -> Result<String, Error> {
    if bytes.contains(&0) {
        return Err(Fault::NotText.into());
    }
    // What began as UTF-8 was cut or pasted together, and no code page gives both parts.
    if !bytes[..first_invalid].is_ascii() {
        let line = bytes[..first_invalid].iter().filter(|&&byte| byte == b'\n').count() + 1;
        return Err(Fault::Encoding.on_line(line));
    }
    let is_windows = guesses.is(ENCODING, WINDOWS, true);
    let upper_half: Vec<char> = if is_windows { WINDOWS_1252 } else { MAC_ROMAN }.chars().collect();
    let character = |&byte: &u8| {
        byte.checked_sub(0x80).and_then(|at| upper_half.get(usize::from(at)).copied()).unwrap_or(char::from(byte))
    };
    let text: String = bytes.iter().map(character).collect();
    if !(is_windows && declares_latin(&text)) {
        let word = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric()).find(|word| !word.is_ascii());
        guesses.note(Note::CodePage { word: word.unwrap_or_default().to_owned(), is_windows });
    }
    Ok(text)
}

fn declares_latin(text: &str) -> bool {
    let declaration = text.strip_prefix("<?xml").and_then(|rest| rest.split_once("?>")).map(|(inside, _)| inside);
    let declaration = declaration.unwrap_or_default().to_ascii_lowercase().replace('\'', "\"");
    ["\"iso-8859-1\"", "\"windows-1252\""].iter().any(|name| declaration.contains(name))
}
