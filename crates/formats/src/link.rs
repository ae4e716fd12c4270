//! A document as the fragment of an address.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::{AsciiSet, CONTROLS, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use sagittal_core::Limit;
use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang, Placement, Step};

const VERSION: u32 = 1;
const PLACEMENT: &str = "pos.";

/// Chat and mail programs leave these alone.
const SHARED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b',').remove(b'+').remove(b':').remove(b';');
/// The address bar can also keep these, and stays legible.
const LEGIBLE: &AsciiSet = &SHARED.remove(b'(').remove(b')').remove(b'*').remove(b'_').remove(b'?').remove(b'~');
const PACKED: &AsciiSet = &CONTROLS.remove(b'\n').add(b'%').add(b'&').add(b'=');
const NAME: &AsciiSet = &CONTROLS.add(b'%').add(b',').add(b';').add(b':');

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Damage {
    /// Its end is missing.
    Cut,
    /// Its compressed form does not unpack.
    Scrambled,
    /// The value of this key makes no sense.
    Value(String),
    NoInput,
    Newer,
    TooLarge,
}

/// What is wrong with a link, and what could be read all the same.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Broken {
    pub damage: Damage,
    pub salvage: Box<Document>,
}

/// The fragment for the address bar, without `#`: legible unless it is very long.
pub fn address(document: &Document) -> String {
    let legible = joined(&pairs(document), |text| utf8_percent_encode(text, LEGIBLE).to_string());
    if legible.len() > 8_000 || is_exercise(document) { packed(document) } else { legible }
}

/// The fragment to send: the shorter of two forms, both of which show when they were cut.
pub fn shared(document: &Document) -> String {
    let (mut pairs, packed) = (pairs(document), packed(document));
    pairs.insert(0, ("n".to_owned(), pairs.len().to_string()));
    let plain = joined(&pairs, |text| utf8_percent_encode(text, SHARED).to_string());
    if packed.len() < plain.len() || is_exercise(document) { packed } else { plain }
}

fn packed(document: &Document) -> String {
    let bytes = compress_to_vec_zlib(joined(&pairs(document), |text| escape_ascii(text, PACKED)).as_bytes(), 9);
    // `_` would start italics in a chat.
    format!("z={}", URL_SAFE_NO_PAD.encode(bytes).replace('_', "+"))
}

/// Its link is always packed, so that a glance at it does not give the reference away.
fn is_exercise(document: &Document) -> bool {
    document.setting(Document::REFERENCE).is_some()
}

/// Reads a fragment, without `#`, in any form.
pub fn read(fragment: &str) -> Result<Document, Broken> {
    let mut document = Document::default();
    match read_into(&mut document, fragment, true) {
        Ok(()) => Ok(document),
        Err(damage) => Err(Broken { damage, salvage: Box::new(document) }),
    }
}

/// `lang` comes last, since no cut leaves it valid.
fn pairs(document: &Document) -> Vec<(String, String)> {
    let mut pairs = vec![("in".to_owned(), document.input.clone())];
    pairs.extend((!document.run.is_empty()).then(|| ("run".to_owned(), document.run.join(","))));
    pairs.extend(document.settings.clone());
    let placements = document.placements.iter().filter(|(_, placement)| **placement != Placement::default());
    pairs.extend(placements.map(|(figure, placement)| (format!("{PLACEMENT}{figure}"), write_placement(placement))));
    pairs.extend(document.at.map(|at| ("at".to_owned(), at.to_string())));
    pairs.push((
        "step".to_owned(),
        if let Step::At(step) = document.step { step.to_string() } else { "last".to_owned() },
    ));
    pairs.extend(document.lang.map(|lang| ("lang".to_owned(), lang.tag().to_owned())));
    pairs
}

fn joined(pairs: &[(String, String)], encode: fn(&str) -> String) -> String {
    pairs.iter().map(|(key, value)| format!("{}={}", encode(key), encode(value))).collect::<Vec<_>>().join("&")
}

/// Unlike an address, packed text and names may keep what is not ASCII.
fn escape_ascii(text: &str, escaped: &'static AsciiSet) -> String {
    let mut out = String::new();
    for character in text.chars() {
        match character.is_ascii() {
            true => out.extend(utf8_percent_encode(character.encode_utf8(&mut [0]), escaped)),
            false => out.push(character),
        }
    }
    out
}

fn decode(text: &str) -> Option<String> {
    let is_whole = |escape: &str| escape.len() >= 2 && escape.bytes().take(2).all(|byte| byte.is_ascii_hexdigit());
    text.split('%').skip(1).all(is_whole).then(|| percent_decode_str(text).decode_utf8().ok())?.map(Into::into)
}

/// Goes on past a bad value, so that as much as possible is salvaged, and gives the first damage.
fn read_into(document: &mut Document, fragment: &str, may_be_packed: bool) -> Result<(), Damage> {
    let pairs: Vec<_> = fragment.split('&').filter(|pair| !pair.is_empty()).collect();
    let (mut outcome, mut has_input) = (Ok(()), false);
    for (index, pair) in pairs.iter().enumerate() {
        let is_last = index + 1 == pairs.len();
        let (key, encoded) = pair.split_once('=').unwrap_or((pair, "%"));
        let key = decode(key).unwrap_or_else(|| key.to_owned());
        has_input |= key == "in" || key == "z";
        let result = match (key.as_str(), decode(encoded)) {
            ("z", Some(packed)) if may_be_packed => unpack(&packed).and_then(|text| read_into(document, &text, false)),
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
                Err(if is_last && has_input { Damage::Cut } else { Damage::Value(key) })
            }
        };
        outcome = outcome.and(result);
    }
    outcome.and(if has_input { Ok(()) } else { Err(Damage::NoInput) })
}

fn read_value(document: &mut Document, key: &str, value: String) -> Option<()> {
    match key {
        "v" | "n" => _ = value.parse::<u32>().ok()?,
        "z" => return None,
        "in" => document.input = value,
        "run" => document.run = Document::new("", &value).run,
        "at" => document.at = Some(value.parse().ok()?),
        "step" if value == "last" => document.step = Step::Last,
        "step" => document.step = Step::At(value.parse::<u32>().ok()? as usize),
        "lang" => document.lang = Some(Lang::from_tag(&value)?),
        _ => match key.strip_prefix(PLACEMENT) {
            Some(figure) => _ = document.placements.insert(figure.to_owned(), read_placement(&value)?),
            None => _ = document.settings.insert(key.to_owned(), value),
        },
    }
    Some(())
}

fn unpack(packed: &str) -> Result<String, Damage> {
    let bytes = URL_SAFE_NO_PAD.decode(packed.replace('+', "_")).map_err(|_| Damage::Scrambled)?;
    // The limit is on the text; the rest of the document gets a little room of its own.
    let unpacked = decompress_to_vec_zlib_with_limit(&bytes, Limit::InputSize.value() + 100_000);
    let too_large = |status| if status == TINFLStatus::HasMoreOutput { Damage::TooLarge } else { Damage::Scrambled };
    String::from_utf8(unpacked.map_err(|error| too_large(error.status))?).map_err(|_| Damage::Scrambled)
}

/// `name:x,y` for a state and `from:to:bend` for an edge, parted by `;`.
fn write_placement(placement: &Placement) -> String {
    let name = |name: &String| escape_ascii(name, NAME);
    let states = placement.states.iter().map(|(state, at)| format!("{}:{},{}", name(state), at.x, at.y));
    let bends = placement.bends.iter().map(|(from, to, bend)| format!("{}:{}:{bend}", name(from), name(to)));
    states.chain(bends).collect::<Vec<_>>().join(";")
}

fn read_placement(text: &str) -> Option<Placement> {
    let mut placement = Placement::default();
    for entry in text.split(';').filter(|entry| !entry.is_empty()) {
        match entry.split(':').collect::<Vec<_>>()[..] {
            [state, at] => {
                let (x, y) = at.split_once(',')?;
                placement.states.push((decode(state)?, Point { x: number(x)?, y: number(y)? }));
            }
            [from, to, bend] => placement.bends.push((decode(from)?, decode(to)?, number(bend)?)),
            _ => return None,
        }
    }
    Some(placement)
}

/// A plain decimal of at most a million. The standard parser would add 15 KB to the page.
fn number(text: &str) -> Option<f32> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let fraction = fraction.get(..fraction.len().min(12))?;
    let digits: i64 = format!("{whole}{fraction}").parse().ok()?;
    Some((digits as f64 / 10u64.pow(fraction.len() as u32) as f64) as f32).filter(|number| number.abs() <= 1e6)
}
