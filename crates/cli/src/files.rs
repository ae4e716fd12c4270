use std::fs::File;
use std::io::Read;
use std::path::Path;

use sagittal_core::Limit;
use sagittal_scene::{Lang, say};

/// The text of a file, or of standard input for `-`. Reading stops just past the limit, which then refuses it.
pub(crate) fn read(path: &Path, lang: Lang) -> Result<String, String> {
    let mut bytes = Vec::new();
    let mut read_from =
        |source: &mut dyn Read| source.take(Limit::InputSize.value() as u64 + 1).read_to_end(&mut bytes);
    let outcome = match path == Path::new("-") {
        true => read_from(&mut std::io::stdin()),
        false => File::open(path).and_then(|mut file| read_from(&mut file)),
    };
    let unreadable = |cause: String| {
        say!(
            lang,
            "Cannot read {path}: {cause}",
            "Impossible de lire {path} : {cause}",
            path = path.display().to_string(),
            cause
        )
        .to_string()
    };
    outcome.map_err(|error| unreadable(error.to_string()))?;
    match String::from_utf8(bytes) {
        Ok(text) => Ok(text.trim_start_matches('\u{feff}').to_owned()),
        Err(error) if error.as_bytes().len() > Limit::InputSize.value() => {
            Ok(String::from_utf8_lossy(error.as_bytes()).into_owned())
        }
        Err(_) => Err(unreadable(lang.pick("it is not UTF-8 text", "ce n’est pas du texte en UTF-8").to_owned())),
    }
}
