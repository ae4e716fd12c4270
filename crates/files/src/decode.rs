//! Turns bytes into text. This is the one place that knows of encodings and line ends.
//!
//! It accepts UTF-16 of either order, with or without a mark, then UTF-8. Anything else is taken for Windows-1252, or
//! for Mac Roman if the user says so. Binary formats are refused, by name where their first bytes give one.

use crate::choice::{ENCODING, WINDOWS};
use crate::error::{Error, Fault};
use crate::guesses::Guesses;
use crate::note::Note;

/// Both code pages agree with ASCII below this byte.
const FIRST_NON_ASCII: u8 = 0x80;
/// These are the bytes from 0x80 to 0x9F. The others are as in Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
/// These are the bytes from 0x80 up.
const MAC_ROMAN: &str = "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø\
                         ¿¡¬√ƒ≈∆«»…\u{a0}ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\u{f8ff}ÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";

/// Lists how files begin that people take for text, and what to call them.
const SIGNATURES: [(&[u8], &str); 7] = [
    (b"%PDF-", "PDF"),
    (b"PK\x03\x04", "ZIP, Excel, Word, LibreOffice"),
    (b"\xd0\xcf\x11\xe0", "Excel, Word"),
    (b"{\\rtf", "RTF"),
    (b"\x89PNG", "PNG"),
    (b"\xff\xd8\xff", "JPEG"),
    (b"\x1f\x8b", "gzip"),
];

const BYTE_ORDER_MARK: char = '\u{feff}';
/// Old DOS programs end a file with it.
const CONTROL_Z: char = '\u{1a}';

#[derive(Clone, Copy)]
enum ByteOrder {
    LittleEndian,
    BigEndian,
}

/// Returns the text, with no byte-order mark and with `\n` for every line end.
pub(crate) fn decode(bytes: &[u8], guesses: &mut Guesses) -> Result<String, Error> {
    if let Some((_, format)) = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(Fault::Foreign(format).into());
    }
    if matches!(bytes, [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..]) {
        return Err(Fault::Foreign("UTF-32").into());
    }
    let text = match utf16_order(bytes) {
        Some(order) => decode_utf16(bytes, order)?,
        None => match std::str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(error) => decode_code_page(bytes, error.valid_up_to(), guesses)?,
        },
    };
    let text = text.trim_start_matches(BYTE_ORDER_MARK).trim_end_matches([CONTROL_Z, '\0']);
    if text.contains('\0') {
        return Err(Fault::NotText.into());
    }
    Ok(text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n"))
}

/// Returns the byte order if the bytes are UTF-16. Without a mark, that shows by the zero half of each ASCII character.
fn utf16_order(bytes: &[u8]) -> Option<ByteOrder> {
    match bytes {
        [0xff, 0xfe, ..] => return Some(ByteOrder::LittleEndian),
        [0xfe, 0xff, ..] => return Some(ByteOrder::BigEndian),
        _ => {}
    }
    let even_zeros = bytes.iter().step_by(2).filter(|&&byte| byte == 0).count();
    let odd_zeros = bytes.iter().skip(1).step_by(2).filter(|&&byte| byte == 0).count();
    // Over a third of the pairs must have a zero in one half, and four times as many as have it in the other.
    let dominates = |zeros: usize, other_zeros: usize| 6 * zeros > bytes.len() && zeros > 4 * other_zeros;
    if dominates(odd_zeros, even_zeros) {
        Some(ByteOrder::LittleEndian)
    } else if dominates(even_zeros, odd_zeros) {
        Some(ByteOrder::BigEndian)
    } else {
        None
    }
}

fn decode_utf16(bytes: &[u8], order: ByteOrder) -> Result<String, Fault> {
    let (pairs, []) = bytes.as_chunks() else { return Err(Fault::Encoding) };
    let units = pairs.iter().map(|&pair| match order {
        ByteOrder::LittleEndian => u16::from_le_bytes(pair),
        ByteOrder::BigEndian => u16::from_be_bytes(pair),
    });
    char::decode_utf16(units).collect::<Result<_, _>>().map_err(|_| Fault::Encoding)
}

/// Decodes bytes that stop being UTF-8 at `first_invalid`.
fn decode_code_page(bytes: &[u8], first_invalid: usize, guesses: &mut Guesses) -> Result<String, Error> {
    if bytes.contains(&0) {
        return Err(Fault::NotText.into());
    }
    // What began as UTF-8 was cut or pasted together, and no code page gives both parts.
    if !bytes[..first_invalid].is_ascii() {
        return Err(Fault::Encoding.at(bytes, first_invalid));
    }
    let is_windows = guesses.chosen_or(ENCODING, WINDOWS) == WINDOWS;
    let code_page: Vec<char> = if is_windows { WINDOWS_1252 } else { MAC_ROMAN }.chars().collect();
    let text: String = bytes.iter().map(|&byte| decode_byte(byte, &code_page)).collect();
    if !(is_windows && declares_latin(&text)) {
        let mut words = text.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric());
        let word = words.find(|word| !word.is_ascii()).expect("bytes that are not UTF-8 are not all ASCII");
        guesses.note(Note::CodePage { word: word.to_owned(), is_windows });
    }
    Ok(text)
}

/// Looks a byte up in a code page that begins at 0x80. A byte that it leaves out is as in Latin-1.
fn decode_byte(byte: u8, code_page: &[char]) -> char {
    if let Some(index) = byte.checked_sub(FIRST_NON_ASCII)
        && let Some(&character) = code_page.get(usize::from(index))
    {
        return character;
    }
    char::from(byte)
}

/// Tells whether an XML declaration names the Windows code page or Latin-1, which leaves nothing to guess.
fn declares_latin(text: &str) -> bool {
    let Some((declaration, _)) = text.strip_prefix("<?xml").and_then(|rest| rest.split_once("?>")) else {
        return false;
    };
    let declaration = declaration.to_ascii_lowercase().replace('\'', "\"");
    ["\"iso-8859-1\"", "\"windows-1252\""].iter().any(|name| declaration.contains(name))
}
