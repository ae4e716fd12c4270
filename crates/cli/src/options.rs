//! The options that both commands take: the language, and settings.

use sagittal_scene::Lang;

/// The first of these variables that is set, and is not empty, names the locale.
const LOCALE_VARIABLES: [&str; 3] = ["LC_ALL", "LC_MESSAGES", "LANG"];

pub(crate) fn parse_lang(tag: &str) -> Result<Lang, &'static str> {
    Lang::from_tag(tag).ok_or("the languages are fr and en")
}

/// Splits `KEY=VALUE` at its first equals sign.
pub(crate) fn parse_setting(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').ok_or("write KEY=VALUE")?;
    Ok((key.to_owned(), value.to_owned()))
}

/// Returns the language of the locale. That is English if there is no locale, or if it is neither English nor French.
pub(crate) fn locale_lang() -> Lang {
    for name in LOCALE_VARIABLES {
        if let Ok(locale) = std::env::var(name)
            && !locale.is_empty()
        {
            return Lang::from_tag(&locale).unwrap_or(Lang::En);
        }
    }
    Lang::En
}
