//! Works out the text that Graphviz would show for a label, from its escapes, its HTML tags and its entities.

/// Returns a string with a line break for each `\n`, `\l` and `\r`. Other backslashes are kept, since they may be
/// LaTeX's.
pub(super) fn unescaped(text: &str) -> String {
    let mut shown = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        shown += before;
        if after.starts_with(['n', 'l', 'r']) && !after.starts_with("lambda") {
            shown.push('\n');
            rest = &after[1..];
        } else {
            // A doubled backslash is one backslash.
            shown.push('\\');
            rest = after.strip_prefix('\\').unwrap_or(after);
        }
    }
    shown + rest
}

/// Returns the text between the tags of an HTML label, with a line break for each `<br/>`.
pub(super) fn without_tags(html: &str) -> String {
    let Some((before_tags, rest)) = html.split_once('<') else { return html.to_owned() };
    let mut shown = before_tags.to_owned();
    for (tag, after) in rest.split('<').filter_map(|part| part.split_once('>')) {
        if tag.to_ascii_lowercase().starts_with("br") {
            shown.push('\n');
        }
        shown += after;
    }
    shown
}

/// Returns a text with a character for each known entity, such as `&epsilon;` or `&#949;`. Any other `&` is kept.
pub(super) fn without_entities(text: &str) -> String {
    let Some((before_entities, rest)) = text.split_once('&') else { return text.to_owned() };
    let mut shown = before_entities.to_owned();
    for part in rest.split('&') {
        if let Some((name, after)) = part.split_once(';')
            && let Some(character) = entity(name)
        {
            shown.push(character);
            shown += after;
        } else {
            shown.push('&');
            shown += part;
        }
    }
    shown
}

fn entity(name: &str) -> Option<char> {
    if let Some(number) = name.strip_prefix('#') {
        let code = match number.strip_prefix(['x', 'X']) {
            Some(hexadecimal) => u32::from_str_radix(hexadecimal, 16),
            None => number.parse(),
        };
        return char::from_u32(code.ok()?);
    }
    Some(match name {
        "amp" => '&',
        "lt" => '<',
        "gt" => '>',
        "quot" => '"',
        "apos" => '\'',
        "nbsp" => ' ',
        "epsilon" => 'ε',
        "lambda" => 'λ',
        "Lambda" => 'Λ',
        "Sigma" => 'Σ',
        "empty" => '∅',
        "eacute" => 'é',
        _ => return None,
    })
}
