//! The shortest words of a grammar. Each has a step, with its tree or its derivation, and a last step sums up.

use std::ops::Range;

use sagittal_core::LetterId;
use sagittal_core::grammar::{Class, Derivation, Tree, search_words, shortest_words};
use sagittal_lesson_kit::wording::{self, WORD, sentences};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, WordList, chapter, in_role, scene,
    worksheet,
};
use sagittal_scene::{Action, Chapter, Lang, Line, Panel, Phrase, Role, Scene, Step, Text, say};

use crate::derivation::{DerivationTree, TreeHighlights, derivation_panel};
use crate::panels::{MAIN_LIST, grammar_reminder, lines_panel};
use crate::target_word::derived_word;
use crate::writer::{GrammarWriter, STEP, SYMBOLS_IN_A_LISTING, as_symbols};

/// This operation lists the first words of a grammar's language, the shortest first.
pub const SHORTEST_WORDS: Operation = Operation {
    name: "words",
    title: Phrase("Shortest words", "Mots les plus courts"),
    about: About {
        definition: Phrase(
            "The language of a grammar is the set of words ⟨u⟩ of terminals such that ⟨S ⇒* u⟩, where ⟨S⟩ is the start symbol.",
            "Le langage engendré par une grammaire est l’ensemble des mots ⟨u⟩ formés de terminaux tels que ⟨S ⇒* u⟩, où ⟨S⟩ est l’axiome.",
        ),
        rule: Phrase(
            "We list its first words by increasing length, each with a derivation that proves it belongs. They often suggest what the whole language is.",
            "On énumère ses premiers mots par longueur croissante, chacun avec une dérivation qui prouve qu’il en fait partie. Ils permettent souvent de deviner le langage.",
        ),
    },
    requires: Requirement::Grammar,
    arguments: &[],
    teach,
};

const MOST_WORDS: usize = 12;
/// Words of one length share a line while they fit in this many signs, which a phone has room for.
const SIGNS_ON_A_LINE: usize = 24;
/// This parts the words of a line.
const COMMA: &str = ", ";

struct ShortestWordsLesson {
    writer: GrammarWriter,
    words: Vec<DerivedWord>,
    /// The language has no other word.
    is_whole: bool,
}

struct DerivedWord {
    letters: Vec<LetterId>,
    derivation: Derivation,
    /// Only a context-free grammar has trees.
    tree: Option<Tree>,
}

fn teach(job: &Job) -> LessonResult {
    let grammar = job.grammar();
    let mut words = Vec::new();
    let is_whole = if grammar.is_context_free() {
        let shortest = shortest_words(grammar, MOST_WORDS)?;
        for tree in shortest.trees {
            words.push(DerivedWord { letters: tree.word(), derivation: tree.derivation(), tree: Some(tree) });
        }
        shortest.is_whole
    } else {
        let search = search_words(grammar, MOST_WORDS);
        for derivation in search.found {
            words.push(DerivedWord { letters: derived_word(grammar, &derivation), derivation, tree: None });
        }
        search.is_exhaustive
    };
    Ok(Box::new(ShortestWordsLesson { writer: GrammarWriter::new(grammar), words, is_whole }))
}

impl Lesson for ShortestWordsLesson {
    fn steps(&self) -> usize {
        self.words.len() + 1
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        let mut chapters = Vec::new();
        if !self.words.is_empty() {
            chapters.push(chapter(lang.pick("Words", "Mots"), 0));
        }
        chapters.push(chapter(lang.pick("Summary", "Bilan"), self.words.len()));
        chapters
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let is_end = step == self.words.len();
        let list = worksheet::panel(context, is_end, || self.list_panel(step, context));
        let rules = grammar_reminder(&self.writer, &[], context);
        if is_end {
            return scene(self.tell_end(context.lang), [], [list, rules]);
        }
        let figure =
            worksheet::panel(context, false, || self.word_panel(&self.words[step], context).in_role(Role::Main));
        let narration = sentences([self.tell_rank(step, context.lang), self.tell_derivation(step, context.lang)]);
        scene(narration, [figure], [list, in_role(rules, Role::Reference)])
    }

    fn outcome(&self) -> Outcome {
        let alphabet = self.writer.grammar.alphabet();
        let words = self.words.iter().map(|word| alphabet.spell(&word.letters)).collect();
        WordList { words, is_whole: self.is_whole }.into()
    }
}

impl ShortestWordsLesson {
    /// Lists the words up to that of this step. Each of the others is a button that goes back to its own step.
    fn list_panel(&self, step: usize, context: &Context) -> Panel {
        let lang = context.lang;
        let word = |index: usize| {
            let word = self.writer.highlighted(&as_symbols(&self.words[index].letters), 0..0, SYMBOLS_IN_A_LISTING);
            if index == step { word.lit() } else { word.doing(Action::Go(Step::At(index))) }
        };
        let lines = self.lines_of_words(self.words.len().min(step + 1));
        let line = |index: usize| {
            let words = lines[index].clone();
            let length = self.words[words.start].letters.len().to_string();
            let margin = say!(lang, "length {length}", "longueur {length}", length);
            Line::new(Text::join(words.map(word), Text::math(COMMA))).with_margin(margin)
        };
        let panel = match lines.len().checked_sub(1) {
            Some(last) => lines_panel(context, MAIN_LIST, lines.len(), Some(last), &line),
            None if self.is_whole => Panel::lines(vec![Line::new(Text::math("∅"))]),
            None => Panel::lines(vec![Line::new(lang.pick("none found", "aucun trouvé").into())]),
        };
        panel.titled(lang.pick("Words", "Mots").into()).in_role(Role::Main)
    }

    /// Shares the first `count` words among lines.
    ///
    /// A word with spaces in it has a line to itself, since the stage may break a line at any space.
    fn lines_of_words(&self, count: usize) -> Vec<Range<usize>> {
        let mut lines: Vec<Range<usize>> = Vec::new();
        for (index, word) in self.words[..count].iter().enumerate() {
            let length = word.letters.len();
            let has_room = |line: &Range<usize>| {
                let width = line.len() * (length + COMMA.len()) + length;
                self.words[line.start].letters.len() == length && width <= SIGNS_ON_A_LINE
            };
            match lines.last_mut() {
                Some(line) if !self.writer.is_spaced() && has_room(line) => line.end += 1,
                Some(_) | None => lines.push(index..index + 1),
            }
        }
        lines
    }

    /// Shows how a word is derived.
    fn word_panel(&self, word: &DerivedWord, context: &Context) -> Panel {
        match &word.tree {
            Some(tree) => {
                DerivationTree::new(&self.writer.grammar, tree.clone()).whole_panel(&TreeHighlights::default(), context)
            }
            None => derivation_panel(&self.writer, &word.derivation, 0..0, context),
        }
    }

    /// Tells whether the list is sure to skip no word. Where a rule shortens, a short word may hide behind forms that
    /// are too long to search.
    fn skips_no_word(&self) -> bool {
        let grammar = &self.writer.grammar;
        self.is_whole || grammar.is_context_free() || grammar.breach(Class::NonContracting).is_none()
    }

    /// Says where a word stands among those of the language.
    fn tell_rank(&self, index: usize, lang: Lang) -> Text {
        let letters = &self.words[index].letters;
        let word = self.writer.word(letters).lit();
        let length = letters.len().to_string();
        if !self.skips_no_word() {
            say!(
                lang,
                "Searching through the derivations, we find {word}.",
                "En explorant les dérivations, on trouve {word}.",
                word
            )
        } else if index == 0 {
            say!(
                lang,
                "We list the words of the language by increasing length. The first is {word}.",
                "On énumère les mots du langage par longueur croissante. Le premier est {word}.",
                word
            )
        } else if self.words[index - 1].letters.len() == letters.len() {
            say!(
                lang,
                "Next comes {word}, also of length {length}.",
                "Vient ensuite {word}, de longueur {length} lui aussi.",
                word,
                length
            )
        } else {
            say!(
                lang,
                "All shorter words are now listed, so we move on to length {length}, with {word}.",
                "Tous les mots plus courts sont énumérés : on passe à la longueur {length}, avec {word}.",
                word,
                length
            )
        }
    }

    fn tell_derivation(&self, index: usize, lang: Lang) -> Text {
        let moves = &self.words[index].derivation.moves;
        let first = moves.first().expect("the axiom is not a word, so it takes a move to derive one");
        let rule = self.writer.rule(first.rule);
        if moves.len() == 1 {
            return say!(lang, "The rule {rule} gives it in one step.", "La règle {rule} le donne en une étape.", rule);
        }
        say!(
            lang,
            "It is derived from {axiom} in {steps}, beginning with {rule}.",
            "Il dérive de {axiom} en {steps}, en commençant par {rule}.",
            axiom = self.writer.axiom(),
            steps = wording::count(moves.len(), STEP, lang),
            rule
        )
    }

    fn tell_end(&self, lang: Lang) -> Text {
        let words = wording::count(self.words.len(), WORD, lang);
        let axiom = self.writer.axiom();
        if self.is_whole && self.words.is_empty() {
            say!(
                lang,
                "No derivation from {axiom} ever gets rid of all its non-terminals, so there is no word to list: the language is empty.",
                "Aucune dérivation issue de {axiom} n’élimine tous les non-terminaux. Il n’y a donc aucun mot à énumérer : le langage est vide.",
                axiom
            )
        } else if self.is_whole {
            say!(
                lang,
                "No other word can be derived from {axiom}: the language is finite, and has exactly {words}.",
                "Aucun autre mot ne dérive de {axiom} : le langage est fini et compte exactement {words}.",
                axiom,
                words
            )
        } else if !self.words.is_empty() && self.skips_no_word() {
            say!(
                lang,
                "We stop after {words}. The list skips none: any other word of the language is at least as long as the last one.",
                "On s’arrête après {words}. La liste n’en saute aucun : tout autre mot du langage est au moins aussi long que le dernier.",
                words
            )
        } else {
            say!(
                lang,
                "The search reached its limit after finding {words}. The language may have others, even short ones.",
                "La recherche a atteint sa limite après avoir trouvé {words}. Le langage peut en contenir d’autres, même courts.",
                words
            )
        }
    }
}
