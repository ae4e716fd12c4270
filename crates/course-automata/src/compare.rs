//! Equivalence and inclusion: both canonical automata, their states paired, and a word that parts them if there is one.

use sagittal_core::StateId;
use sagittal_core::automaton::{Search, canonical, search, widened};
use sagittal_lesson_kit::wording::{self, STATE, sentences, spelt_word};
use sagittal_lesson_kit::{
    About, Context, Figure, Job, LessonResult, Medium, Operation, Picture, Requirement, Script, Verdict, lit_if, scene,
    tape, worksheet,
};
use sagittal_scene::{Cell, Class, Panel, Phrase, Row, Scene, Text, say};

use crate::accepts::Reading;
use crate::closure::gluing::operand;
use crate::second_input::Second;

/// This is the operation `equivalent`.
pub const EQUIVALENT: Operation = Operation {
    name: "equivalent",
    title: Phrase("Is it equivalent to…?", "Équivaut-il à… ?"),
    about: About {
        definition: Phrase(
            "Two languages are equal when their canonical automata are isomorphic.",
            "Deux langages sont égaux quand leurs automates canoniques sont isomorphes.",
        ),
        rule: Phrase(
            "Pair the states that one word leads to. A pair with just one final state gives a word that parts the languages.",
            "On apparie les états auxquels mène un même mot. Un couple dont un seul état est final donne un mot qui sépare les langages.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[crate::second_input::WITH],
    teach: teach_equivalent,
};

/// This is the operation `included`.
pub const INCLUDED: Operation = Operation {
    name: "included",
    title: Phrase("Is it included in…?", "Est-il inclus dans… ?"),
    about: About {
        definition: Phrase(
            "L₁ is included in L₂ when no word is in L₁ without being in L₂.",
            "L₁ est inclus dans L₂ quand aucun mot n’est dans L₁ sans être dans L₂.",
        ),
        rule: Phrase(
            "Look for a pair of states, reached by one word, of which only the first is final.",
            "On cherche un couple d’états, atteints par un même mot, dont seul le premier est final.",
        ),
    },
    requires: Requirement::Deterministic,
    arguments: &[crate::second_input::WITH],
    teach: teach_included,
};

struct Comparison {
    figures: [Figure; 2],
    is_inclusion: bool,
    search: Search,
    /// The word that parts them, on each.
    replay: Option<[Reading; 2]>,
}

fn teach_equivalent(job: &Job) -> LessonResult {
    teach(job, false)
}

fn teach_included(job: &Job) -> LessonResult {
    teach(job, true)
}

fn teach(job: &Job, is_inclusion: bool) -> LessonResult {
    let (first, second) = (job.figure(), Second::read(job, Requirement::Deterministic)?.figure);
    let one = canonical(&widened(first, second.alphabet()))?;
    let other = canonical(&widened(&second, first.alphabet()))?.renamed(|name| format!("{name}′"));
    let search = search(&one, &other, if is_inclusion { |a, b| a && !b } else { |a, b| a != b })?;
    let figures =
        [Figure::new(&format!("{}-1", job.figure_key), &one), Figure::new(&format!("{}-with", job.figure_key), &other)];
    let witness = search.witness().map(|word| one.alphabet().spell(&word));
    let replay = match &witness {
        Some(word) => Some([Reading::new(&figures[0], word.clone())?, Reading::new(&figures[1], word.clone())?]),
        None => None,
    };
    let (pairs, letters) =
        (search.pairs.len(), witness.as_ref().map_or(0, |word| word.len() + usize::from(!word.is_empty())));
    Script::new(
        Comparison { figures, is_inclusion, search, replay },
        Verdict { holds: Some(witness.is_none()), witness },
    )
    .chapter(Phrase("Canonical automata", "Automates canoniques"), 1, Comparison::start)
    .chapter(Phrase("Pairing", "Appariement"), pairs, Comparison::pair)
    .chapter(Phrase("Replay", "Contre-exemple"), letters, Comparison::replay)
    .chapter(Phrase("Verdict", "Verdict"), 1, Comparison::verdict)
    .build()
}

impl Comparison {
    fn start(&self, _: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let [first, second] = self.figures.each_ref().map(|figure| wording::count(figure.state_count(), STATE, lang));
        let sizes = say!(
            lang,
            "Here are the canonical automata of the two languages: {one} has {first}, {other} has {second}.",
            "Voici les automates canoniques des deux langages : {one} a {first}, {other} a {second}.",
            one = operand(0),
            other = operand(1),
            first,
            second
        );
        let plan = say!(
            lang,
            "We pair the states that the same word leads to.",
            "On apparie les états auxquels mène un même mot."
        );
        self.scene(sentences([sizes, plan]), 0, None, context)
    }

    fn pair(&self, index: usize, context: &Context) -> Scene {
        let (lang, (p, q)) = (context.lang, self.search.pairs[index]);
        let (one, other) = (self.figures[0].state(p), self.figures[1].state(q));
        let word = wording::word(self.figures[0].alphabet(), &self.search.word_to(index), context.notation).lit();
        let met = say!(
            lang,
            "The word {word} leads to {one} and to {other}.",
            "Le mot {word} mène à {one} et à {other}.",
            word,
            one,
            other
        );
        let judged = match (self.figures[0].is_final(p), self.figures[1].is_final(q)) {
            (true, true) => say!(lang, "Both are final: they agree.", "Tous deux sont finaux : ils s’accordent."),
            (false, false) => say!(lang, "Neither is final: they agree.", "Aucun n’est final : ils s’accordent."),
            (false, true) if self.is_inclusion => say!(
                lang,
                "Only the second is final, which an inclusion allows.",
                "Seul le second est final, ce que l’inclusion permet."
            ),
            (is_first, _) => say!(
                lang,
                "Only {state} is final: one automaton accepts this word, and the other does not.",
                "Seul {state} est final : un automate accepte ce mot, et l’autre non.",
                state = if is_first { one } else { other }
            ),
        };
        self.scene(sentences([met, judged]), index + 1, Some(index), context)
    }

    fn replay(&self, read: usize, context: &Context) -> Scene {
        let Some(readings) = &self.replay else { return Scene::default() };
        let (lang, word) = (context.lang, &readings[0].word);
        let [p, q] = readings.each_ref().map(|reading| reading.figure.list(reading.run.active(read), lang).lit());
        let narration = match read {
            0 => say!(
                lang,
                "We replay {word} on both automata, starting in {p} and in {q}.",
                "On rejoue {word} sur les deux automates, en partant de {p} et de {q}.",
                word = spelt_word(word),
                p,
                q
            ),
            _ => say!(
                lang,
                "After {prefix}, {one} is in {p} and {other} is in {q}.",
                "Après {prefix}, {one} est en {p} et {other} est en {q}.",
                prefix = spelt_word(&word[..read]),
                one = operand(0),
                other = operand(1),
                p,
                q
            ),
        };
        let figures =
            [0, 1].map(|side| readings[side].picture(read, context).panel().map(|panel| panel.titled(operand(side))));
        scene(
            narration,
            figures,
            [
                Some(tape::reading(word, read)),
                worksheet::panel(context, false, || self.table(self.search.pairs.len(), None, context)),
            ],
        )
    }

    fn verdict(&self, _: usize, context: &Context) -> Scene {
        let (lang, one, other) = (context.lang, operand(0), operand(1));
        let narration = match &self.replay {
            None if self.is_inclusion => say!(
                lang,
                "In no pair is the first state final without the second. So every word of {one} is a word of {other}: the inclusion holds.",
                "Dans aucun couple le premier état n’est final sans le second. Tout mot de {one} est donc un mot de {other} : l’inclusion est vraie.",
                one,
                other
            ),
            None => say!(
                lang,
                "Each state has exactly one partner, and partners agree: the canonical automata are isomorphic, so the languages are equal.",
                "Chaque état a un seul partenaire, et tous s’accordent : les automates canoniques sont isomorphes, donc les langages sont égaux."
            ),
            Some([first, _]) => {
                let (yes, no) = if first.run.accepts() { (one, other) } else { (other, one) };
                let claim = if self.is_inclusion {
                    lang.pick("The inclusion fails", "L’inclusion est fausse")
                } else {
                    lang.pick("The languages differ", "Les langages diffèrent")
                };
                say!(
                    lang,
                    "{claim}: {yes} accepts {word} and {no} rejects it. No shorter word shows it.",
                    "{claim} : {yes} accepte {word} et {no} le rejette. Aucun mot plus court ne le montre.",
                    claim,
                    yes,
                    no,
                    word = spelt_word(&first.word).lit()
                )
            }
        };
        let mut scene = self.scene(
            narration,
            self.search.pairs.len(),
            self.replay.as_ref().map(|_| self.search.pairs.len() - 1),
            context,
        );
        if matches!(context.medium, Medium::Solution | Medium::Handout) {
            scene.worksheet = vec![self.table(self.search.pairs.len(), None, context).printed_if(true)];
        }
        scene
    }

    /// So many pairs are known. Partners share a colour, as long as each state has just one.
    fn scene(&self, narration: Text, known: usize, current: Option<usize>, context: &Context) -> Scene {
        let member =
            |side: usize, pair: usize| -> StateId { [self.search.pairs[pair].0, self.search.pairs[pair].1][side] };
        let arrival = current.and_then(|pair| self.search.arrival(pair));
        let picture = |side: usize| {
            let colour = move |state| {
                (0..known)
                    .find(|&pair| member(side, pair) == state)
                    .map(|pair| Class { index: pair as u32, tag: String::new() })
            };
            let picture =
                Picture::of(&self.figures[side], context)
                    .around(arrival.map(|arrival| arrival.0).into_iter().chain(current).map(|pair| member(side, pair)))
                    .states(move |state| Some(lit_if(current.is_some_and(|pair| member(side, pair) == state))))
                    .transitions(move |edge| {
                        Some(lit_if(arrival.is_some_and(|(pair, letter)| {
                            (edge.from, edge.letter) == (member(side, pair), Some(letter))
                        })))
                    })
                    .classes(move |state| colour(state).filter(|_| self.replay.is_none() && !self.is_inclusion));
            picture.panel().map(|panel| panel.titled(operand(side)))
        };
        scene(
            narration,
            [picture(0), picture(1)],
            [worksheet::panel(context, false, || self.table(known, current, context))],
        )
    }

    fn table(&self, known: usize, current: Option<usize>, context: &Context) -> Panel {
        let row = |index: usize| {
            let (p, q) = self.search.pairs[index];
            let word = wording::word(self.figures[0].alphabet(), &self.search.word_to(index), context.notation);
            let mark = if self.search.is_found && index + 1 == self.search.pairs.len() { "✗" } else { "✓" };
            let cells = [
                word,
                worksheet::row_heading(&self.figures[0], p),
                worksheet::row_heading(&self.figures[1], q),
                Text::math(mark),
            ];
            Row::new(cells.map(Cell::new).to_vec()).lit_if(current == Some(index))
        };
        let header = vec![
            context.lang.pick("word", "mot").into(),
            operand(0),
            operand(1),
            context.lang.pick("agree", "accord").into(),
        ];
        Panel::table(header, worksheet::rows(context, 1, known, current, row))
    }
}
