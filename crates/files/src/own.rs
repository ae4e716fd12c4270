//! Our own file: a whole document and its name, as JSON.
//!
//! Its fields are spelt out here, apart from [`Document`], so that a change to that type cannot change the format.

use std::collections::BTreeMap;

use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang, Placement, Settings, Step};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::error::{Error, Fault};

const VERSION: u64 = 1;
const VERSION_KEY: &str = "sagittal";
/// As in a link.
const FARTHEST: f32 = 1e6;

#[derive(Deserialize)]
struct File {
    name: Option<String>,
    /// Line by line, to be legible.
    input: Vec<String>,
    #[serde(default)]
    run: Vec<String>,
    at: Option<u32>,
    /// `None` is the last.
    step: Option<u32>,
    lang: Option<Lang>,
    #[serde(default)]
    settings: Settings,
    #[serde(default)]
    placements: BTreeMap<String, Figure>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Figure {
    states: Vec<(String, f32, f32)>,
    bends: Vec<(String, String, f32)>,
}

/// The file, with a line for each field, for each line of the input and for each figure.
pub fn write(document: &Document, name: Option<&str>) -> String {
    let block = |open: char, lines: Vec<String>, close: char| match lines.is_empty() {
        true => format!("{open}{close}"),
        false => format!("{open}\n    {}\n  {close}", lines.join(",\n    ")),
    };
    let input = document.input.split('\n').map(|line| json!(line).to_string());
    let placements =
        document.placements.iter().map(|(key, placement)| format!("{}: {}", json!(key), figure(placement)));
    let step = if let Step::At(step) = document.step { Some(step) } else { None };
    let fields = [
        (VERSION_KEY, VERSION.to_string()),
        ("name", json!(name).to_string()),
        ("input", block('[', input.collect(), ']')),
        ("run", json!(document.run).to_string()),
        ("at", json!(document.at).to_string()),
        ("step", json!(step).to_string()),
        ("lang", json!(document.lang).to_string()),
        ("settings", json!(document.settings).to_string()),
        ("placements", block('{', placements.collect(), '}')),
    ];
    format!("{{\n{}\n}}\n", fields.map(|(key, value)| format!("  \"{key}\": {value}")).join(",\n"))
}

fn figure(placement: &Placement) -> String {
    let states = placement.states.iter().map(|(name, at)| format!("[{},{},{}]", json!(name), at.x, at.y));
    let bends = placement.bends.iter().map(|(from, to, bend)| format!("[{},{},{bend}]", json!(from), json!(to)));
    let (states, bends) = (states.collect::<Vec<_>>().join(","), bends.collect::<Vec<_>>().join(","));
    format!("{{\"states\":[{states}],\"bends\":[{bends}]}}")
}

pub(crate) fn is_own(json: &Value) -> bool {
    json.get(VERSION_KEY).is_some()
}

/// `text` is read a second time, so that a wrong field is blamed on its line.
pub(crate) fn read(json: &Value, text: &str) -> Result<(Document, Option<String>), Error> {
    match json[VERSION_KEY].as_u64() {
        Some(VERSION) => {}
        Some(version) if version > VERSION => return Err(Fault::Newer(version).into()),
        _ => return Err(Fault::Malformed("Sagittal").into()),
    }
    let file: File = serde_json::from_str(text).map_err(|error| Fault::Malformed("Sagittal").on_line(error.line()))?;
    let mut document = Document::new(&file.input.join("\n"), "");
    (document.run, document.lang, document.settings) = (file.run, file.lang, file.settings);
    document.at = file.at.map(|at| at as usize);
    document.step = file.step.map_or(Step::Last, |step| Step::At(step as usize));
    for (key, figure) in file.placements {
        let coordinates = figure.states.iter().flat_map(|state| [state.1, state.2]);
        if coordinates.chain(figure.bends.iter().map(|bend| bend.2)).any(|number| number.abs() > FARTHEST) {
            return Err(Fault::Malformed("Sagittal").into());
        }
        let mut placement = Placement::default();
        placement.states = figure.states.into_iter().map(|(name, x, y)| (name, Point::new(x, y))).collect();
        placement.bends = figure.bends;
        document.placements.insert(key, placement);
    }
    Ok((document, file.name))
}
