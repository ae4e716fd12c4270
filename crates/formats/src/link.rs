//! Writes a document as the fragment of an address, and reads it back.
//!
//! ```text
//! in=(a+b)*ab&run=thompson,subsets&plus=union&pos.input=p:0,0;p:q:30&at=1&step=3&lang=fr
//! ```
//!
//! A fragment is a list of percent-encoded `key=value` pairs, in which `+` is a plus and not a space. A key that is not
//! listed here is a setting.
//!
//! | key | value |
//! | --- | --- |
//! | `in`, `run`, `at`, `step`, `lang` | The fields of the [`Document`]. |
//! | `pos.FIGURE` | What was moved in that figure. |
//! | `n` | How many other pairs there are, so that a link that was cut shows it. |
//! | `v` | The version of the format. It is read, and never written. |
//! | `z` | A whole fragment, compressed with zlib and written in base 64. |
//!
//! The reader goes on past a bad value, so that as much as possible is salvaged, and reports the first damage.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use sagittal_core::Limit;
use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang, Placement, Step};

const VERSION: u32 = 1;
const PLACEMENT_PREFIX: &str = "pos.";

/// A fragment of more bytes than this is packed, even in the address bar.
const LONGEST_LEGIBLE: usize = 8_000;
const COMPRESSION_LEVEL: u8 = 9;
/// The size limit is on the input; the rest of an unpacked document gets this many bytes of its own.
const ROOM_BESIDE_INPUT: usize = 100_000;
/// Further decimals are ignored, so that all the digits of a number within range fit an `i64`.
const MOST_DECIMALS: usize = 12;
const LARGEST_NUMBER: f32 = 1e6;

/// A shared link escapes all but a few signs, which chat and mail programs leave alone.
const ESCAPED_WHEN_SHARED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b',').remove(b'+').remove(b':').remove(b';');
/// The address bar can keep a few more signs, and stays legible.
const ESCAPED_IN_ADDRESS: &AsciiSet =
    &ESCAPED_WHEN_SHARED.remove(b'(').remove(b')').remove(b'*').remove(b'_').remove(b'?').remove(b'~');
const ESCAPED_WHEN_PACKED: &AsciiSet = &CONTROLS.remove(b'\n').add(b'%').add(b'&').add(b'=');
const ESCAPED_IN_NAME: &AsciiSet = &CONTROLS.add(b'%').add(b',').add(b';').add(b':');
/// A pair with no `=` is given this value, which does not decode.
const MISSING_VALUE: &str = "%";

/// The damage says what is wrong with a link.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Damage {
    /// Its end is missing.
    Cut,
    /// Its compressed form does not unpack.
    Scrambled,
    /// The value of this key makes no sense.
    Value(String),
    /// It has no input.
    NoInput,
    /// It is of a later version of the format.
    Newer,
    /// It holds more than the size limit allows.
    TooLarge,
}

/// A broken link has some damage, and a part that could be read all the same.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Broken {
    pub damage: Damage,
    pub salvage: Box<Document>,
}

/// Returns the fragment for the address bar, without `#`. It is legible unless it is very long.
///
/// An exercise is always packed, so that a glance at its link does not give the reference away.
pub fn address(document: &Document) -> String {
    let legible = join(&pairs(document), |text| utf8_percent_encode(text, ESCAPED_IN_ADDRESS).to_string());
    if legible.len() > LONGEST_LEGIBLE || document.is_exercise() { pack(document) } else { legible }
}

/// Returns the fragment to send: the shorter of two forms, both of which show when they were cut.
///
/// An exercise is always packed, as in [`address`].
pub fn shared(document: &Document) -> String {
    let mut pairs = pairs(document);
    pairs.insert(0, ("n".to_owned(), pairs.len().to_string()));
    let plain = join(&pairs, |text| utf8_percent_encode(text, ESCAPED_WHEN_SHARED).to_string());
    let packed = pack(document);
    if packed.len() < plain.len() || document.is_exercise() { packed } else { plain }
}

/// Reads a fragment, without `#`, in any form.
pub fn read(fragment: &str) -> Result<Document, Broken> {
    let mut document = Document::default();
    match read_into(&mut document, fragment, Layer::Outer) {
        Ok(()) => Ok(document),
        Err(damage) => Err(Broken { damage, salvage: Box::new(document) }),
    }
}

/// Returns the keys and values of a document. `lang` comes last, since no cut leaves its value valid.
fn pairs(document: &Document) -> Vec<(String, String)> {
    let mut pairs = vec![("in".to_owned(), document.input.clone())];
    if !document.run.is_empty() {
        pairs.push(("run".to_owned(), document.run.join(",")));
    }
    for (key, value) in &document.settings {
        pairs.push((key.clone(), value.clone()));
    }
    for (figure, placement) in &document.placements {
        if *placement != Placement::default() {
            pairs.push((format!("{PLACEMENT_PREFIX}{figure}"), write_placement(placement)));
        }
    }
    if let Some(at) = document.at {
        pairs.push(("at".to_owned(), at.to_string()));
    }
    let step = match document.step {
        Step::At(step) => step.to_string(),
        Step::Last => "last".to_owned(),
    };
    pairs.push(("step".to_owned(), step));
    if let Some(lang) = document.lang {
        pairs.push(("lang".to_owned(), lang.tag().to_owned()));
    }
    pairs
}

fn join(pairs: &[(String, String)], encode: fn(&str) -> String) -> String {
    let encoded = pairs.iter().map(|(key, value)| format!("{}={}", encode(key), encode(value)));
    encoded.collect::<Vec<_>>().join("&")
}

fn pack(document: &Document) -> String {
    let text = join(&pairs(document), |text| escape_ascii(text, ESCAPED_WHEN_PACKED));
    let bytes = compress_to_vec_zlib(text.as_bytes(), COMPRESSION_LEVEL);
    // `_` would start italics in a chat.
    format!("z={}", URL_SAFE_NO_PAD.encode(bytes).replace('_', "+"))
}

fn unpack(packed: &str) -> Result<String, Damage> {
    let compressed = URL_SAFE_NO_PAD.decode(packed.replace('+', "_")).map_err(|_| Damage::Scrambled)?;
    match decompress_to_vec_zlib_with_limit(&compressed, Limit::InputSize.value() + ROOM_BESIDE_INPUT) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| Damage::Scrambled),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(Damage::TooLarge),
        Err(_) => Err(Damage::Scrambled),
    }
}

/// Percent-encodes the given ASCII characters only. Unlike an address, packed text and names may keep all others.
fn escape_ascii(text: &str, escaped: &'static AsciiSet) -> String {
    let mut encoded = String::new();
    for character in text.chars() {
        if character.is_ascii() {
            encoded.extend(utf8_percent_encode(character.encode_utf8(&mut [0]), escaped));
        } else {
            encoded.push(character);
        }
    }
    encoded
}

/// Percent-decodes a text. An incomplete escape is refused, since it is what a cut leaves.
fn decode(text: &str) -> Option<String> {
    let is_complete = |escape: &str| escape.len() >= 2 && escape.bytes().take(2).all(|byte| byte.is_ascii_hexdigit());
    if !text.split('%').skip(1).all(is_complete) {
        return None;
    }
    Some(percent_decode_str(text).decode_utf8().ok()?.into_owned())
}

/// Only the outer layer of a link may be packed, so unpacking happens once.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Layer {
    Outer,
    Unpacked,
}

/// Reads every pair that can be read into the document, and returns the first damage.
fn read_into(document: &mut Document, fragment: &str, layer: Layer) -> Result<(), Damage> {
    let pairs: Vec<_> = fragment.split('&').filter(|pair| !pair.is_empty()).collect();
    let mut outcome = Ok(());
    let mut has_input = false;
    for (index, pair) in pairs.iter().enumerate() {
        let (key, encoded) = pair.split_once('=').unwrap_or((pair, MISSING_VALUE));
        let key = decode(key).unwrap_or_else(|| key.to_owned());
        has_input |= key == "in" || key == "z";
        let result = match (key.as_str(), decode(encoded)) {
            ("z", Some(packed)) if layer == Layer::Outer => {
                unpack(&packed).and_then(|text| read_into(document, &text, Layer::Unpacked))
            }
            ("v", Some(version)) if version.parse().is_ok_and(|version: u32| version > VERSION) => {
                return Err(Damage::Newer);
            }
            ("n", Some(count)) if count.parse().is_ok_and(|count: usize| count >= pairs.len()) => Err(Damage::Cut),
            (_, Some(value)) if value.len() > Limit::InputSize.value() => Err(Damage::TooLarge),
            (_, Some(value)) => read_value(document, &key, value).ok_or(Damage::Value(key)),
            (_, None) => {
                if key == "in" {
                    document.input = percent_decode_str(encoded).decode_utf8_lossy().into_owned();
                }
                let is_last = index + 1 == pairs.len();
                Err(if is_last && has_input { Damage::Cut } else { Damage::Value(key) })
            }
        };
        outcome = outcome.and(result);
    }
    outcome?;
    if has_input { Ok(()) } else { Err(Damage::NoInput) }
}

/// Stores one value in the document, or returns `None` if it makes no sense for its key.
fn read_value(document: &mut Document, key: &str, value: String) -> Option<()> {
    if let Some(figure) = key.strip_prefix(PLACEMENT_PREFIX) {
        document.placements.insert(figure.to_owned(), read_placement(&value)?);
        return Some(());
    }
    match key {
        "v" | "n" => {
            value.parse::<u32>().ok()?;
        }
        "z" => return None,
        "in" => document.input = value,
        "run" => document.run = Document::new("", &value).run,
        "at" => document.at = Some(value.parse().ok()?),
        "step" if value == "last" => document.step = Step::Last,
        "step" => document.step = Step::At(value.parse::<u32>().ok()? as usize),
        "lang" => document.lang = Some(Lang::from_tag(&value)?),
        _ => {
            document.settings.insert(key.to_owned(), value);
        }
    }
    Some(())
}

/// Writes `name:x,y` for each state and `from:to:bend` for each edge, with `;` between them.
fn write_placement(placement: &Placement) -> String {
    let escaped = |name: &str| escape_ascii(name, ESCAPED_IN_NAME);
    let mut entries = Vec::new();
    for (state, at) in &placement.states {
        entries.push(format!("{}:{},{}", escaped(state), at.x, at.y));
    }
    for (from, to, bend) in &placement.bends {
        entries.push(format!("{}:{}:{bend}", escaped(from), escaped(to)));
    }
    entries.join(";")
}

fn read_placement(text: &str) -> Option<Placement> {
    let mut placement = Placement::default();
    for entry in text.split(';').filter(|entry| !entry.is_empty()) {
        match entry.split(':').collect::<Vec<_>>()[..] {
            [state, at] => {
                let (x, y) = at.split_once(',')?;
                placement.states.push((decode(state)?, Point { x: read_number(x)?, y: read_number(y)? }));
            }
            [from, to, bend] => placement.bends.push((decode(from)?, decode(to)?, read_number(bend)?)),
            _ => return None,
        }
    }
    Some(placement)
}

/// Reads a plain decimal of at most a million. The standard parser would add 15 KB to the page.
fn read_number(text: &str) -> Option<f32> {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let decimals = decimals.get(..decimals.len().min(MOST_DECIMALS))?;
    let numerator: i64 = format!("{whole}{decimals}").parse().ok()?;
    let denominator = 10u64.pow(decimals.len() as u32);
    let number = (numerator as f64 / denominator as f64) as f32;
    (number.abs() <= LARGEST_NUMBER).then_some(number)
}
