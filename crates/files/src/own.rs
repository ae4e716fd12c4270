//! Our own file: a whole document and its name, as JSON.
//!
//! ```text
//! { "sagittal": 1, "name": "Ends in ab", "input": ["(a+b)*ab"], "run": ["thompson"], "step": 3 }
//! ```
//!
//! The first field is the version of the format, and is what tells our files from other JSON. The fields are spelt out
//! here, apart from [`Document`], so that a change to that type cannot change the format.

use std::collections::BTreeMap;

use sagittal_scene::geometry::Point;
use sagittal_scene::{Document, Lang, Placement, Settings, Step};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::content::Content;
use crate::error::{Error, Fault};

const VERSION: u64 = 1;
const VERSION_KEY: &str = "sagittal";
const MALFORMED: Fault = Fault::Malformed("Sagittal");
/// A link holds no larger coordinate or bend, and whatever is opened must fit in a link.
const FARTHEST: f32 = 1e6;

#[derive(Deserialize)]
struct File {
    name: Option<String>,
    /// The input is stored line by line, to be legible.
    input: Vec<String>,
    #[serde(default)]
    run: Vec<String>,
    at: Option<u32>,
    /// `None` is the last step.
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
    /// Each is the JSON array `[name, x, y]`.
    states: Vec<(String, f32, f32)>,
    /// Each is the JSON array `[from, to, bend]`.
    bends: Vec<(String, String, f32)>,
}

/// Returns the file, with a line for each field, for each line of the input and for each figure.
pub fn write(document: &Document, name: Option<&str>) -> String {
    let input = document.input.split('\n').map(|line| json!(line).to_string());
    let placements =
        document.placements.iter().map(|(key, placement)| format!("{}: {}", json!(key), write_figure(placement)));
    let step = match document.step {
        Step::At(step) => Some(step),
        Step::Last => None,
    };
    let fields = [
        (VERSION_KEY, VERSION.to_string()),
        ("name", json!(name).to_string()),
        ("input", write_block('[', input.collect(), ']')),
        ("run", json!(document.run).to_string()),
        ("at", json!(document.at).to_string()),
        ("step", json!(step).to_string()),
        ("lang", json!(document.lang).to_string()),
        ("settings", json!(document.settings).to_string()),
        ("placements", write_block('{', placements.collect(), '}')),
    ];
    let lines = fields.map(|(key, value)| format!("  \"{key}\": {value}"));
    format!("{{\n{}\n}}\n", lines.join(",\n"))
}

/// Writes the array or the object that is the value of a field, with a line for each member.
fn write_block(opening: char, members: Vec<String>, closing: char) -> String {
    if members.is_empty() {
        return format!("{opening}{closing}");
    }
    format!("{opening}\n    {}\n  {closing}", members.join(",\n    "))
}

fn write_figure(placement: &Placement) -> String {
    let states = placement.states.iter().map(|(name, at)| format!("[{},{},{}]", json!(name), at.x, at.y));
    let states = states.collect::<Vec<_>>().join(",");
    let bends = placement.bends.iter().map(|(from, to, bend)| format!("[{},{},{bend}]", json!(from), json!(to)));
    let bends = bends.collect::<Vec<_>>().join(",");
    format!("{{\"states\":[{states}],\"bends\":[{bends}]}}")
}

pub(crate) fn is_own(json: &Value) -> bool {
    json.get(VERSION_KEY).is_some()
}

/// Reads a file whose text has been parsed as `json`. The text is parsed a second time, since only that tells on which
/// line a wrong field is.
pub(crate) fn read(json: &Value, text: &str) -> Result<Content, Error> {
    match json[VERSION_KEY].as_u64() {
        Some(VERSION) => {}
        Some(version) if version > VERSION => return Err(Fault::Newer(version).into()),
        _ => return Err(MALFORMED.into()),
    }
    let file: File = serde_json::from_str(text).map_err(|error| MALFORMED.on_line(error.line()))?;
    let mut document = Document::new(&file.input.join("\n"), "");
    document.run = file.run;
    document.at = file.at.map(|at| at as usize);
    document.step = file.step.map_or(Step::Last, |step| Step::At(step as usize));
    document.lang = file.lang;
    document.settings = file.settings;
    for (key, figure) in file.placements {
        document.placements.insert(key, read_figure(figure)?);
    }
    Ok(Content { document, name: file.name })
}

fn read_figure(figure: Figure) -> Result<Placement, Fault> {
    let checked = |number: f32| if number.abs() > FARTHEST { Err(MALFORMED) } else { Ok(number) };
    let mut placement = Placement::default();
    for (name, x, y) in figure.states {
        placement.states.push((name, Point::new(checked(x)?, checked(y)?)));
    }
    for (from, to, bend) in figure.bends {
        placement.bends.push((from, to, checked(bend)?));
    }
    Ok(placement)
}
