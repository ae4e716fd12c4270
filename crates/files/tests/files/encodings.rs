use sagittal_core::Limit;
use sagittal_files::{Fault, Note};

use crate::{fault, open, open_with, other_reading, refusal};

const TEXT: &str = "# cœur\nétats: p\n";

#[test]
fn unicode_in_any_form_is_the_same_text() {
    for text in [TEXT.to_owned(), format!("\u{feff}{TEXT}"), TEXT.replace('\n', "\r\n"), TEXT.replace('\n', "\r")] {
        let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
        for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            let opened = open(bytes);
            assert_eq!((opened.document.input.as_str(), opened.notes), (TEXT, Vec::new()));
        }
    }
}

#[test]
fn a_code_page_is_a_guess_unless_it_is_declared() {
    let opened = open(b"# c\x9cur\n\xe9tats: p\n");
    assert_eq!(opened.document.input, TEXT);
    assert_eq!(opened.notes, [Note::CodePage { word: "cœur".into(), is_windows: true }]);
    assert_eq!(other_reading(b"# c\xcfur\r\x8etats: p\r").document.input, TEXT);

    let declared = open(b"<?xml version='1.0' encoding='ISO-8859-1'?><structure><type>re</type><expression>\xe9</expression></structure>");
    assert_eq!((declared.document.input.as_str(), declared.notes), ("é", Vec::new()));
}

#[test]
fn what_is_not_text_is_refused_by_name() {
    assert_eq!(fault(b"%PDF-1.7"), Fault::Foreign("PDF"));
    assert_eq!(fault(b"ELF\0\0\0\0\xff"), Fault::NotText);
    assert_eq!(refusal(b"\xc3\xa9\n\xe9"), (Fault::Encoding, Some(2)));
    assert_eq!(fault(b"\xff\xfea\0b"), Fault::Encoding);
    assert_eq!(fault("\u{feff} \n"), Fault::Empty);
    assert_eq!(fault("a".repeat(2_000_001)), Fault::Limit(Limit::InputSize));
    assert_eq!(open_with("a", &[("encoding", "ebcdic")]).unwrap_err().fault, Fault::Choice("encoding"));
}

#[test]
fn typed_text_that_looks_like_a_format_is_kept() {
    for text in ["<structure> ::= a", "{\"ab\", c}*", "graph", "(a+"] {
        assert_eq!(open(text).document.input, text);
    }
}
