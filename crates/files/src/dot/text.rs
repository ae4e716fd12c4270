//! The text that Graphviz would show for a label.

const ENTITIES: [(&str, char); 12] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("nbsp", ' '),
    ("epsilon", 'ε'),
    ("lambda", 'λ'),
    ("Lambda", 'Λ'),
    ("Sigma", 'Σ'),
    ("empty", '∅'),
    ("eacute", 'é'),
];

/// `\n`, `\l` and `\r` end a line. Other backslashes are kept, since they may be LaTeX's.
pub(super) fn unescaped(text: &str) -> String {
    let (mut shown, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('\\') {
        let ends_line = after.starts_with(['n', 'l', 'r']) && !after.starts_with("lambda");
        shown += before;
        shown.push(if ends_line { '\n' } else { '\\' });
        rest = if ends_line || after.starts_with('\\') { &after[1..] } else { after };
    }
    shown + rest
}

pub(super) fn without_tags(html: &str) -> String {
    let mut parts = html.split('<');
    let first = parts.next().unwrap_or_default().to_owned();
    parts.filter_map(|part| part.split_once('>')).fold(first, |shown, (tag, after)| {
        shown + if tag.to_ascii_lowercase().starts_with("br") { "\n" } else { "" } + after
    })
}

pub(super) fn without_entities(text: &str) -> String {
    let mut parts = text.split('&');
    let mut shown = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (sign, rest) =
            part.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest))).unwrap_or(('&', part));
        shown.push(sign);
        shown += rest;
    }
    shown
}

fn entity(name: &str) -> Option<char> {
    let Some(number) = name.strip_prefix('#') else {
        return ENTITIES.iter().find(|entity| entity.0 == name).map(|entity| entity.1);
    };
    let code = number.strip_prefix(['x', 'X']).map_or_else(|| number.parse(), |digits| u32::from_str_radix(digits, 16));
    char::from_u32(code.ok()?)
}
