//! Lists the definitions of a catalogue's glossary, and links its terms where a sentence uses them.

use sagittal_lesson_kit::Term;
use sagittal_scene::{Action, Definition, Lang, Span, Stage, Style, Text};

/// A text with more links than this would look like a page of links, and no longer like a sentence.
const MOST_LINKS: usize = 3;

/// Returns every definition. [`Action::Define`] holds an index into this list.
pub(crate) fn definitions(glossary: &[Term], lang: Lang) -> Vec<Definition> {
    let define = |term: &Term| {
        let mut definition = Definition::default();
        definition.term = term.name.of(lang).to_owned();
        definition.meaning = Text::fill(lang, term.meaning.of(lang), &[]);
        definition
    };
    glossary.iter().map(define).collect()
}

/// A linker finds the terms in the sentences of one lesson.
pub(crate) struct Linker {
    pub(crate) glossary: &'static [Term],
    /// The lesson is that of the operation with this name.
    pub(crate) operation: &'static str,
    pub(crate) lang: Lang,
}

/// A mention is a form of a term, at the start of some prose.
#[derive(Clone, Copy)]
struct Mention {
    term: usize,
    bytes: usize,
}

impl Linker {
    /// Links the terms of the narration and of the question.
    pub(crate) fn link_stage(&self, stage: &mut Stage) {
        self.link(&mut stage.scene.narration);
        if let Some(question) = &mut stage.question {
            self.link(&mut question.prompt);
            self.link(&mut question.feedback);
        }
    }

    /// Links the first few terms of a text, each where it first occurs. Formulas and buttons are left as they are.
    pub(crate) fn link(&self, text: &mut Text) {
        let mut linked_terms = Vec::new();
        let mut spans = Vec::new();
        for span in text.spans() {
            if span.style == Style::Prose && span.action.is_none() {
                self.split_at_terms(span, &mut linked_terms, &mut spans);
            } else {
                spans.push(span.clone());
            }
        }
        if !linked_terms.is_empty() {
            *text = spans.into_iter().filter(|span| !span.text.is_empty()).collect();
        }
    }

    /// Adds the parts of a span of prose to `spans`, with a part for each term that is linked.
    fn split_at_terms(&self, span: &Span, linked_terms: &mut Vec<usize>, spans: &mut Vec<Span>) {
        let prose = span.text.as_str();
        let mut add_part = |text: &str, action: Option<Action>| {
            let mut part = span.clone();
            part.text = text.to_owned();
            part.action = action.map(Box::new);
            spans.push(part);
        };
        let mut added_until = 0;
        // The words of a mention that is not linked must not be taken for a shorter term.
        let mut read_until = 0;
        for (start, _) in prose.char_indices() {
            if linked_terms.len() == MOST_LINKS {
                break;
            }
            if start < read_until || prose[..start].ends_with(is_in_word) {
                continue;
            }
            let Some(mention) = self.longest_mention(&prose[start..]) else { continue };
            read_until = start + mention.bytes;
            if !linked_terms.contains(&mention.term) {
                linked_terms.push(mention.term);
                add_part(&prose[added_until..start], None);
                add_part(&prose[start..read_until], Some(Action::Define(mention.term)));
                added_until = read_until;
            }
        }
        add_part(&prose[added_until..], None);
    }

    fn longest_mention(&self, prose: &str) -> Option<Mention> {
        let mut longest: Option<Mention> = None;
        for (index, term) in self.glossary.iter().enumerate() {
            for form in self.lang.pick(term.english_forms, term.french_forms) {
                let is_longer = longest.is_none_or(|longest| form.len() > longest.bytes);
                if is_longer && starts_with_form(prose, form) && term.scope.covers(self.operation) {
                    longest = Some(Mention { term: index, bytes: form.len() });
                }
            }
        }
        longest
    }
}

/// Tells whether some prose starts with the whole words of a form, perhaps with a capital that the form lacks.
fn starts_with_form(prose: &str, form: &str) -> bool {
    let Some((start, rest)) = prose.split_at_checked(form.len()) else { return false };
    let mut written = start.chars();
    let mut wanted = form.chars();
    let (Some(written_initial), Some(wanted_initial)) = (written.next(), wanted.next()) else { return false };
    let has_initial = written_initial == wanted_initial || small_letter(written_initial) == wanted_initial;
    has_initial && written.as_str() == wanted.as_str() && !rest.starts_with(is_in_word)
}

/// É is the only accented capital that starts a term, so the first download is spared Unicode's tables of cases.
fn small_letter(letter: char) -> char {
    if letter == 'É' { 'é' } else { letter.to_ascii_lowercase() }
}

/// A hyphen is part of a word, or "terminal" would be found in "non-terminal".
fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '-'
}

#[cfg(test)]
mod tests {
    use sagittal_lesson_kit::Scope;
    use sagittal_scene::Phrase;

    use super::*;

    const fn term(forms: &'static [&'static str], scope: Scope) -> Term {
        Term { name: Phrase("", ""), english_forms: &[], french_forms: forms, scope, meaning: Phrase("", "") }
    }

    const GLOSSARY: &[Term] = &[
        term(&["terminal", "terminaux"], Scope::Everywhere),
        term(&["déterministe"], Scope::Everywhere),
        term(&["non déterministe"], Scope::Everywhere),
        term(&["étoile"], Scope::Everywhere),
        term(&["Premiers"], Scope::Everywhere),
        term(&["facteur"], Scope::Only(&["factors"])),
    ];

    /// Returns a text with each term that is linked in brackets, after its index.
    fn linked(text: impl Into<Text>, operation: &'static str) -> String {
        let mut text = text.into();
        Linker { glossary: GLOSSARY, operation, lang: Lang::Fr }.link(&mut text);
        let written = |span: &Span| match span.action.as_deref() {
            Some(Action::Define(term)) => format!("[{term} {}]", span.text),
            _ => span.text.clone(),
        };
        text.spans().iter().map(written).collect()
    }

    #[test]
    fn a_term_is_linked_once_and_only_as_whole_words() {
        assert_eq!(
            linked("non-terminal, terminale, terminaux, terminal", "show"),
            "non-terminal, terminale, [0 terminaux], terminal"
        );
    }

    #[test]
    fn the_longest_form_wins_even_where_it_is_not_linked_again() {
        assert_eq!(linked("non déterministe, non déterministe", "show"), "[2 non déterministe], non déterministe");
    }

    #[test]
    fn a_capital_may_be_added_but_not_dropped() {
        assert_eq!(linked("Étoile des premiers Premiers", "show"), "[3 Étoile] des premiers [4 Premiers]");
    }

    #[test]
    fn a_term_is_linked_only_in_its_scope() {
        assert_eq!(linked("le facteur", "factors"), "le [5 facteur]");
        assert_eq!(linked("le facteur", "derivatives"), "le facteur");
    }

    #[test]
    fn a_text_has_few_links_and_none_in_its_formulas_and_buttons() {
        let text = Text::math("Premiers") + Text::from("étoile").doing(Action::Run(Vec::new()));
        assert_eq!(
            linked(text + " terminal, déterministe, l’étoile, Premiers", "show"),
            "Premiersétoile [0 terminal], [1 déterministe], l’[3 étoile], Premiers"
        );
    }
}
