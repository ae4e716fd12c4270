mod automata;
mod common;
mod edits;
mod expressions;
mod found;
mod links;
mod pasted;
mod tables;

use sagittal_formats::{Error, Fault, Input};
use sagittal_scene::Settings;

fn read_with(text: &str, settings: &[(&str, &str)]) -> Result<Input, Error> {
    let settings: Settings = settings.iter().map(|&(key, value)| (key.into(), value.into())).collect();
    sagittal_formats::read(text, &settings)
}

fn read(text: &str) -> Input {
    read_with(text, &[]).unwrap_or_else(|error| panic!("{text:?} was refused: {error:?}"))
}

/// `marked` is the text with « » round the place at fault.
#[track_caller]
fn check_fault(marked: &str, fault: Fault) {
    let mut text = marked.replace(['«', '»'], "");
    let error = read_with(&text, &[]).unwrap_err();
    text.insert(error.span.end, '»');
    text.insert(error.span.start, '«');
    assert_eq!((text.as_str(), error.fault), (marked, fault));
}

/// Short strings of the given fragments: most are nonsense, which must not panic a reader.
fn jumbles(fragments: &[&str], count: u64) -> impl Iterator<Item = String> {
    (0..count).map(move |seed| {
        let mut rng = fastrand::Rng::with_seed(seed);
        (0..rng.usize(1..12)).map(|_| fragments[rng.usize(..fragments.len())]).collect()
    })
}
