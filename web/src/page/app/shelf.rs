//! Work saved in the browser: one key for each piece, so that two tabs never rewrite each other's list.
//!
//! A value is four lines: the format's version, the time, the name, and the document as the fragment of a link.

use sagittal_formats::link::{self, Damage};
use sagittal_scene::Document;
use web_sys::Storage;

const PREFIX: &str = "sagittal.work.";
const VERSION: u32 = 1;

#[derive(Clone, PartialEq)]
pub(crate) struct Saved {
    pub(crate) key: String,
    /// As it is stored, which is all that can be kept of one that does not read.
    pub(crate) raw: String,
    pub(crate) content: Result<Content, Unreadable>,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Content {
    /// In milliseconds since 1970.
    pub(crate) time: u64,
    pub(crate) name: String,
    pub(crate) document: Document,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Unreadable {
    Newer,
    Damaged,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Failure {
    Blocked,
    Full,
}

fn storage() -> Result<Storage, Failure> {
    gloo::utils::window().local_storage().ok().flatten().ok_or(Failure::Blocked)
}

/// The latest first.
pub(crate) fn list() -> Result<Vec<Saved>, Failure> {
    let storage = storage()?;
    let keys = (0..storage.length().unwrap_or(0))
        .filter_map(|index| storage.key(index).ok()?)
        .filter(|key| key.starts_with(PREFIX));
    Ok(sagittal_scene::sorted_by(keys.filter_map(|key| get(&key)), |saved| std::cmp::Reverse(saved.time())))
}

pub(crate) fn get(key: &str) -> Option<Saved> {
    let raw = storage().ok()?.get_item(key).ok()??;
    Some(Saved { key: key.to_owned(), content: read(&raw), raw })
}

/// Saves under a key, or under a new one.
pub(crate) fn put(key: Option<&str>, name: &str, document: &Document) -> Result<Saved, Failure> {
    let time = js_sys::Date::now() as u64;
    let key = key.map_or_else(|| format!("{PREFIX}{time}-{}", (js_sys::Math::random() * 1e9) as u32), str::to_owned);
    let name = name.replace(char::is_control, " ");
    let raw = format!("{VERSION}\n{time}\n{name}\n{}", link::address(document));
    let saved = Saved { key, raw, content: Ok(Content { time, name, document: document.clone() }) };
    restore(&saved).map(|()| saved)
}

pub(crate) fn restore(saved: &Saved) -> Result<(), Failure> {
    storage()?.set_item(&saved.key, &saved.raw).or(Err(Failure::Full))
}

pub(crate) fn remove(key: &str) {
    _ = storage().map(|storage| storage.remove_item(key));
}

fn read(raw: &str) -> Result<Content, Unreadable> {
    let mut lines = raw.splitn(4, '\n');
    let mut line = || lines.next().ok_or(Unreadable::Damaged);
    match line()?.parse() {
        Ok(VERSION) => {}
        Ok(version) if version > VERSION => return Err(Unreadable::Newer),
        _ => return Err(Unreadable::Damaged),
    }
    let (time, name) = (line()?.parse().or(Err(Unreadable::Damaged))?, line()?.to_owned());
    let document = link::read(line()?)
        .map_err(|broken| if broken.damage == Damage::Newer { Unreadable::Newer } else { Unreadable::Damaged })?;
    Ok(Content { time, name, document })
}

impl Saved {
    fn time(&self) -> u64 {
        self.content.as_ref().map_or(0, |content| content.time)
    }
}

impl Content {
    /// Whether it holds the same work, at whatever step.
    pub(crate) fn holds(&self, other: &Document) -> bool {
        (&self.document.input, &self.document.placements, &self.document.settings)
            == (&other.input, &other.placements, &other.settings)
    }
}
