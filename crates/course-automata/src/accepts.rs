//! Running a word, a letter at a time.

use sagittal_core::StateId;
use sagittal_core::automaton::{Run, Transition, run, shortest_words};
use sagittal_lesson_kit::wording::{self, IN_A_SENTENCE, ON_A_LINE, sentences};
use sagittal_lesson_kit::{
    About, Argument, Context, Figure, Form, FormKind, Job, LessonResult, Operation, Outcome, Picture, Refusal,
    Requirement, Script, Verdict, Word, lit_if, scene, tape, worksheet,
};
use sagittal_scene::{Body, Emphasis, Lang, Line, Panel, Phrase, Scene, Text, say};

/// This is the operation `accepts`.
pub const ACCEPTS: Operation = Operation {
    name: "accepts",
    title: Phrase("Run a word", "Lire un mot"),
    about: About {
        definition: Phrase(
            "A word is accepted when some path from an initial state to a final state spells it.",
            "Un mot est accepté quand un chemin d’un état initial à un état final l’épelle.",
        ),
        rule: Phrase(
            "Follow all paths at once: keep the set of states reached after each letter.",
            "On suit tous les chemins à la fois : on retient l’ensemble des états atteints après chaque lettre.",
        ),
    },
    requires: Requirement::Automaton,
    arguments: &[WORD],
    teach,
};

pub(crate) const WORD: Argument = Argument {
    key: "word",
    form: Some(Form {
        label: Phrase("Word", "Mot"),
        hint: Phrase("ε", "ε"),
        kind: FormKind::Line,
        suggest: sample_word,
    }),
};

/// A word on an automaton. Other lessons show one too.
#[derive(Clone)]
pub(crate) struct Reading {
    pub(crate) figure: Figure,
    pub(crate) word: Word,
    pub(crate) run: Run,
}

pub(crate) const READING: Phrase = Phrase("Reading", "Lecture");

fn teach(job: &Job) -> LessonResult {
    let reading = Reading::new(job.figure(), job.word(&WORD)?)?;
    let (steps, answer) = (reading.steps(), Verdict { holds: Some(reading.run.accepts()), witness: None });
    Script::new(reading, answer)
        .chapter(READING, steps, Reading::scene)
        .chapter(Phrase("Verdict", "Verdict"), 1, verdict)
        .build()
}

/// An accepted word of a few letters, where that is quickly found.
pub(crate) fn sample_word(operand: &Outcome) -> String {
    let letters = operand.alphabet();
    let accepted = match operand {
        Outcome::Automaton(figure) if figure.state_count() <= 40 => sagittal_core::automaton::canonical(figure).ok(),
        _ => None,
    };
    let words = accepted.map(|dfa| shortest_words(&dfa, 32)).unwrap_or_default();
    let variety =
        |word: &&Vec<_>| (letters.letters().filter(|letter| word.contains(letter)).count(), word.len().min(4));
    let word = words.iter().rev().max_by_key(variety).map(|word| letters.spell(word));
    sagittal_formats::word::write(&word.unwrap_or_else(|| letters.names().iter().cycle().take(4).cloned().collect()))
}

fn verdict(reading: &Reading, _: usize, context: &Context) -> Scene {
    let (picture, path) = reading.outcome_picture(context);
    let lines =
        [Line::new(tape::tape(&reading.word, reading.word.len(), |_| false))].into_iter().chain(path.map(Line::new));
    let sets = worksheet::panel(context, true, || reading.sets(reading.run.letters_read(), context));
    scene(reading.tell_verdict(context.lang), [picture], [Some(Panel::lines(lines.collect()).printed_if(true)), sets])
}

impl Reading {
    pub(crate) fn new(figure: &Figure, word: Word) -> Result<Reading, Refusal> {
        Ok(Reading { run: run(figure, &word)?, figure: figure.clone(), word })
    }

    pub(crate) fn steps(&self) -> usize {
        self.run.letters_read() + 1
    }

    pub(crate) fn scene(&self, read: usize, context: &Context) -> Scene {
        let sets = worksheet::panel(context, false, || self.sets(read, context));
        scene(
            self.tell(read, context.lang),
            [self.picture(read, context).panel()],
            [Some(tape::reading(&self.word, read)), sets],
        )
    }

    /// The states reached by the last letter alone, or the initial ones.
    fn moved(&self, read: usize) -> Vec<StateId> {
        match read.checked_sub(1) {
            None => self.figure.initial().to_vec(),
            Some(before) => self
                .run
                .letter(before)
                .map(|letter| self.figure.moved(self.run.active(before), letter))
                .unwrap_or_default(),
        }
    }

    pub(crate) fn picture<'a>(&'a self, read: usize, context: &'a Context) -> Picture<'a> {
        let (moved, active) = (self.moved(read), self.run.active(read));
        let (before, letter) =
            read.checked_sub(1).map_or((&[][..], None), |before| (self.run.active(before), self.run.letter(before)));
        let holds = |set: &[StateId], state| set.binary_search(&state).is_ok();
        Picture::of(&self.figure, context)
            .around(before.iter().take(2).chain(active).copied())
            .states(move |state| {
                Some(if holds(active, state) && !holds(&moved, state) {
                    Emphasis::Ensuing
                } else {
                    lit_if(holds(active, state))
                })
            })
            .transitions(move |edge| match edge.letter {
                None if holds(active, edge.from) => Some(Emphasis::Ensuing),
                read => Some(lit_if(read.is_some() && read == letter && holds(before, edge.from))),
            })
    }

    fn tell(&self, read: usize, lang: Lang) -> Text {
        let (figure, moved) = (&self.figure, self.moved(read));
        let added: Vec<_> =
            self.run.active(read).iter().copied().filter(|state| moved.binary_search(state).is_err()).collect();
        let closure = match added.is_empty() {
            true => Text::default(),
            false => say!(
                lang,
                "From there, ε-moves also reach {added}.",
                "De là, les transitions spontanées atteignent aussi {added}.",
                added = figure.list(&added, lang)
            ),
        };
        let to = figure.list(&moved, lang).lit();
        let Some(position) = read.checked_sub(1) else {
            let word = wording::spelt_word(&self.word);
            return match moved.is_empty() {
                true => say!(
                    lang,
                    "To read {word} we need an initial state, and there is none.",
                    "Pour lire {word}, il faudrait un état initial : il n’y en a pas.",
                    word
                ),
                false => sentences([
                    say!(
                        lang,
                        "We read {word} from left to right, starting in {to}.",
                        "On lit {word} de gauche à droite, en partant de {to}.",
                        word,
                        to
                    ),
                    closure,
                ]),
            };
        };
        let is_moving =
            |&state: &StateId| moved.is_empty() || figure.targets(state, self.run.letter(position)).next().is_some();
        let from = figure.list(&self.run.active(position).iter().copied().filter(is_moving).collect::<Vec<_>>(), lang);
        let a = wording::spelt_word(&self.word[position..read]);
        let step = match self.run.letter(position) {
            None => say!(
                lang,
                "{a} is not in the alphabet {alphabet}: no transition can read it.",
                "{a} n’est pas dans l’alphabet {alphabet} : aucune transition ne peut la lire.",
                a,
                alphabet = wording::alphabet(figure.alphabet())
            ),
            Some(_) if moved.is_empty() => say!(
                lang,
                "No transition reads {a} from {from}: the automaton is stuck.",
                "Aucune transition ne lit {a} depuis {from} : l’automate est bloqué.",
                a,
                from
            ),
            Some(_) => say!(
                lang,
                "Letter number {rank} is {a}. Its transitions lead from {from} to {to}.",
                "La lettre numéro {rank} est {a}. Ses transitions mènent de {from} à {to}.",
                rank = lang.number(read),
                a,
                from,
                to
            ),
        };
        sentences([step, closure])
    }

    pub(crate) fn tell_verdict(&self, lang: Lang) -> Text {
        let (word, reached) = (wording::spelt_word(&self.word).lit(), self.run.reached());
        let read = self.run.letters_read();
        match reached.iter().find(|&&state| self.figure.is_final(state)) {
            Some(&state) => say!(
                lang,
                "{word} is accepted: the lit path spells it, from an initial state to the final state {state}.",
                "{word} est accepté : le chemin en couleur l’épelle, d’un état initial à l’état final {state}.",
                word,
                state = self.figure.state(state)
            ),
            None if !reached.is_empty() => say!(
                lang,
                "{word} is rejected: it is read to its end, but leads only to {states}, where no state is final.",
                "{word} est rejeté : il est lu en entier, mais ne mène qu’à {states}, où aucun état n’est final.",
                word,
                states = self.figure.set(reached, IN_A_SENTENCE)
            ),
            None if read > 0 && self.run.letter(read - 1).is_none() => say!(
                lang,
                "{word} is not in the language, since its letter {a} is not in the alphabet.",
                "{word} n’est pas dans le langage, car sa lettre {a} n’est pas dans l’alphabet.",
                word,
                a = wording::spelt_word(&self.word[read - 1..read])
            ),
            None => say!(
                lang,
                "{word} is rejected: no path from an initial state spells even its prefix {prefix}.",
                "{word} est rejeté : aucun chemin issu d’un état initial n’épelle seulement son préfixe {prefix}.",
                word,
                prefix = wording::spelt_word(&self.word[..read])
            ),
        }
    }

    /// The accepting path, drawn and written, or else the last states that were active.
    pub(crate) fn outcome_picture(&self, context: &Context) -> (Option<Panel>, Option<Text>) {
        let Some((start, path)) = self.run.accepting_path() else {
            let last = self.run.active(
                self.run.letters_read() - usize::from(self.run.reached().is_empty() && self.run.letters_read() > 0),
            );
            return (
                Picture::of(&self.figure, context)
                    .around(last.iter().copied())
                    .states(|state| Some(lit_if(last.contains(&state))))
                    .panel(),
                None,
            );
        };
        let arrow = |edge: &Transition| {
            let label =
                edge.letter.map_or(Text::letter("ε"), |letter| wording::letter(self.figure.alphabet(), letter));
            Text::math(" –") + label + Text::math("→\u{a0}") + self.figure.state(edge.to)
        };
        let written = self.figure.state(start)
            + Text::join(path.iter().take(ON_A_LINE).map(arrow), "")
            + if path.len() > ON_A_LINE { " …" } else { "" };
        let end = path.last().map_or(start, |edge| edge.to);
        let picture = Picture::of(&self.figure, context)
            .around(path.iter().rev().take(6).rev().map(|edge| edge.from).chain([end]))
            .states(|state| Some(lit_if(state == end)))
            .transitions(|edge| Some(lit_if(path.contains(&edge))));
        (picture.panel(), Some(written))
    }

    fn sets(&self, read: usize, context: &Context) -> Panel {
        let line = |letters: usize| {
            let after = match letters {
                0 => say!(context.lang, "at the start", "au départ"),
                _ => say!(
                    context.lang,
                    "after {a}",
                    "après {a}",
                    a = wording::spelt_word(&self.word[letters - 1..letters])
                ),
            };
            Line::new(self.figure.tight_set(self.run.active(letters), 2 * IN_A_SENTENCE).lit_if(letters == read))
                .with_margin(after)
        };
        Panel::new(Body::Lines(worksheet::rows(context, 1, read + 1, Some(read), line))).titled(say!(
            context.lang,
            "Active states",
            "États actifs"
        ))
    }
}
