//! A shortest word with two trees, or how far none was found.

use sagittal_core::grammar::{Ambiguity, Derivation, Ll1, ambiguity};
use sagittal_lesson_kit::wording::{self, WORD, sentences};
use sagittal_lesson_kit::{
    About, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, Verdict, chapter,
};
use sagittal_scene::{Chapter, Lang, Phrase, Scene, Text, say};

use crate::growth::{Growth, Marks, side_by_side};
use crate::word::spelt;
use crate::writing::{Pen, panels};

/// This is the operation `ambiguous`.
pub const AMBIGUOUS: Operation = Operation {
    name: "ambiguous",
    title: Phrase("Is it ambiguous?", "Est-elle ambiguë\u{a0}?"),
    about: About {
        definition: Phrase(
            "A grammar is ambiguous when some word has two derivation trees.",
            "Une grammaire est ambiguë quand un mot a deux arbres de dérivation.",
        ),
        rule: Phrase(
            "No algorithm decides this for every grammar, so we search the short words.",
            "Aucun algorithme n’en décide pour toute grammaire : on cherche parmi les mots courts.",
        ),
    },
    requires: Requirement::ContextFree,
    arguments: &[],
    teach,
};

/// The steps: the common beginning, the fork, the first tree, both.
struct TwoTrees {
    pen: Pen,
    trees: [Growth; 2],
    derivations: [Derivation; 2],
    /// How many moves the two leftmost derivations share.
    shared: usize,
}

/// `None` for an LL(1) grammar, which needs no search.
struct NoneFound(Pen, Option<Ambiguity>);

fn teach(job: &Job) -> LessonResult {
    let (grammar, pen) = (job.grammar(), Pen::new(job.grammar()));
    if Ll1::of(grammar).is_ok_and(|table| table.conflicts().is_empty()) {
        return Ok(Box::new(NoneFound(pen, None)));
    }
    Ok(match ambiguity(grammar)? {
        Ambiguity::Found(trees) => {
            let derivations = trees.each_ref().map(|tree| tree.derivation());
            let shared = derivations[0].moves.iter().zip(&derivations[1].moves).take_while(|(a, b)| a == b).count();
            Box::new(TwoTrees { trees: trees.map(|tree| Growth::new(&pen, tree)), pen, derivations, shared })
        }
        other => Box::new(NoneFound(pen, Some(other))),
    })
}

impl Lesson for TwoTrees {
    fn steps(&self) -> usize {
        3
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Two derivations", "Deux dérivations"), 0), chapter("Verdict", 2)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (pen, lang) = (&self.pen, context.lang);
        let (word, fork) =
            (pen.word(&self.trees[0].tree.word()), self.derivations.each_ref().map(|it| it.moves[self.shared]));
        let form = pen.marked(&self.derivations[0].form(&pen.grammar, self.shared), fork[0].at..fork[0].at + 1, 16);
        let narration = match step {
            0 => say!(
                lang,
                "A grammar is ambiguous when some word has two derivation trees. Trying words from the shortest up, we come to {word}. Let us derive it in two ways from {form}.",
                "Une grammaire est ambiguë si un mot a deux arbres de dérivation. En essayant les mots du plus court au plus long, on arrive à {word}. Dérivons-le de deux façons depuis {form}.",
                word,
                form
            ),
            1 => say!(
                lang,
                "Here the two leftmost derivations part. In {form}, the first applies {one} and the second {other}, so their trees will differ.",
                "Ici, les deux dérivations gauches se séparent. Dans {form}, la première applique {one} et la seconde {other} : leurs arbres seront différents.",
                form,
                one = pen.rule(fork[0].rule),
                other = pen.rule(fork[1].rule)
            ),
            _ => say!(
                lang,
                "Yet the leaves of both trees spell {word}. The grammar is therefore ambiguous, and no shorter word shows it.",
                "Les feuilles des deux arbres épellent pourtant le même mot, {word}. La grammaire est donc ambiguë, et aucun mot plus court ne le montre.",
                word = word.lit()
            ),
        };
        let moves = if step == 2 { usize::MAX } else { self.shared + step };
        let titles = lang.pick(["First tree", "Second tree"], ["Premier arbre", "Second arbre"]);
        let tree = |side: usize| {
            let (growth, title) = (&self.trees[side], titles[side]);
            let marks = Marks { lit: Some(growth.tree.expanded()[self.shared]), ..Marks::default() };
            growth.panel(context, moves, &marks).titled(title.into()).printed_if(step == 2)
        };
        Scene::new(narration, side_by_side([0, 1].map(tree)), Vec::new())
    }

    fn outcome(&self) -> Outcome {
        Verdict { holds: Some(true), witness: Some(spelt(&self.pen.grammar, &self.trees[0].tree.word())) }.into()
    }
}

impl Lesson for NoneFound {
    fn steps(&self) -> usize {
        1
    }

    fn chapters(&self, _lang: Lang) -> Vec<Chapter> {
        vec![chapter("Verdict", 0)]
    }

    fn scene(&self, _step: usize, context: &Context) -> Scene {
        let lang = context.lang;
        let narration = match self.1 {
            Some(Ambiguity::Never { words }) => say!(
                lang,
                "The language is finite ({words}), and no word of it has two trees: the grammar is not ambiguous.",
                "Le langage est fini ({words}) et aucun de ses mots n’a deux arbres : la grammaire n’est pas ambiguë.",
                words = wording::count(words, WORD, lang)
            ),
            Some(Ambiguity::NoneUpTo { length, words }) => say!(
                lang,
                "No word has two trees up to length {n} ({words} tried). A longer one might: no algorithm decides ambiguity for every grammar.",
                "Aucun mot n’a deux arbres jusqu’à la longueur {n} (essai sur {words}). Un mot plus long le pourrait : aucun algorithme ne décide l’ambiguïté de toute grammaire.",
                n = lang.number(length),
                words = wording::count(words, WORD, lang)
            ),
            _ => sentences([
                say!(
                    lang,
                    "This grammar is LL(1): the next letter always fixes the rule to apply. So no word has two leftmost derivations, and it is not ambiguous.",
                    "Cette grammaire est LL(1) : la lettre suivante impose toujours la règle. Aucun mot n’a donc deux dérivations gauches, et elle n’est pas ambiguë."
                ),
                context.offer_instead("ll1"),
            ]),
        };
        Scene::new(narration, panels([self.0.rules(context, &[]).map(|it| it.titled(Text::default()))]), Vec::new())
    }

    fn outcome(&self) -> Outcome {
        let is_decided = !matches!(self.1, Some(Ambiguity::NoneUpTo { .. }));
        Verdict { holds: is_decided.then_some(false), witness: None }.into()
    }
}
