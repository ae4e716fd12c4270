//! The leftmost or rightmost derivation of a word in a context-free grammar, with its tree.

use sagittal_core::grammar::{Derivation, Failure, Symbol, recognise};
use sagittal_lesson_kit::wording::{self, sentences};
use sagittal_lesson_kit::{
    About, Argument, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter, worksheet,
};
use sagittal_scene::{Action, Chapter, Lang, Phrase, Scene, Text, say};

use crate::growth::{Growth, Marks, derivation_lines, produced};
use crate::search;
use crate::word::Goal;
use crate::writing::{Pen, STEP, either, panels};

/// This is the operation `derive`.
pub const DERIVE: Operation = Operation {
    name: "derive",
    title: Phrase("Derive a word", "Dériver un mot"),
    about: About {
        definition: Phrase(
            "u ⇒ v when one rule rewrites a part of u. The language holds the terminal words that the axiom derives.",
            "u ⇒ v quand une règle réécrit une partie de u. Le langage contient les mots terminaux qui dérivent de l’axiome.",
        ),
        rule: Phrase(
            "A leftmost derivation always rewrites the first non-terminal; its tree records which rule went where.",
            "Une dérivation gauche réécrit toujours le premier non-terminal ; son arbre retient quelle règle s’applique où.",
        ),
    },
    requires: Requirement::Grammar,
    arguments: &[crate::word::WORD, SIDE],
    teach,
};

pub(super) const SIDE: Argument = Argument { key: "side", form: None };
const RIGHTMOST: &str = "rightmost";

struct DeriveLesson {
    pen: Pen,
    goal: Goal,
    growth: Growth,
    derivation: Derivation,
    failure: Option<Failure>,
    is_leftmost: bool,
}

fn teach(job: &Job) -> LessonResult {
    let grammar = job.grammar();
    let (pen, goal) = (Pen::new(grammar), Goal::of(job, grammar)?);
    if !grammar.is_context_free() {
        return Ok(search::lesson(pen, goal));
    }
    let found = recognise(grammar, &[Symbol::Variable(grammar.start())], &goal.letters)?;
    // A word is read from the left, so that is the side from which its failure shows.
    let is_leftmost = job.argument(&SIDE) != RIGHTMOST || found.failure.is_some();
    let growth = Growth::new(&pen, found.tree.regrown(is_leftmost));
    Ok(Box::new(DeriveLesson {
        derivation: growth.tree.derivation(),
        pen,
        goal,
        growth,
        failure: found.failure,
        is_leftmost,
    }))
}

impl Lesson for DeriveLesson {
    fn steps(&self) -> usize {
        self.derivation.moves.len() + 2
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter(lang.pick("Derivation", "Dérivation"), 0), chapter("Verdict", self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (pen, lang, is_end) = (&self.pen, context.lang, step + 1 == self.steps());
        let node = step.checked_sub(1).and_then(|index| self.growth.tree.expanded().get(index)).copied();
        let read = self.failure.as_ref().map_or(self.goal.letters.len(), |failure| failure.read);
        let (narration, lit) = match (node, &self.failure) {
            (Some(node), None) => (self.tell_move(node, lang), self.growth.span(node)),
            (Some(node), Some(_)) => (self.tell_attempt(node, read, lang), 0..read),
            (None, _) if !is_end => (self.tell_start(lang), 0..0),
            (None, None) => (self.tell_success(lang), 0..0),
            (None, Some(failure)) => (self.tell_failure(failure, lang), read..read + 1),
        };
        let marks = Marks { lit: node, read: if is_end { read } else { 0 }, actions: None };
        let tree = worksheet::panel(context, is_end, || {
            self.growth.panel(context, step, &marks).noting(self.choices(context))
        });
        let lines = worksheet::panel(context, is_end, || {
            derivation_lines(pen, context, &self.derivation, step, produced(pen, &self.derivation, step))
        });
        Scene::new(narration, panels([tree]), panels([Some(self.goal.tape(pen, lit, lang)), lines]))
    }

    fn outcome(&self) -> Outcome {
        self.goal.verdict(Some(self.failure.is_none()))
    }
}

impl DeriveLesson {
    fn side(&self, lang: Lang) -> &'static str {
        if self.is_leftmost { lang.pick("leftmost", "gauche") } else { lang.pick("rightmost", "droite") }
    }

    fn choices(&self, context: &Context) -> Text {
        let lang = context.lang;
        let other = match self.is_leftmost {
            _ if self.failure.is_some() => return Text::default(),
            true => say!(lang, "Show the rightmost derivation", "Voir la dérivation droite")
                .doing(Action::set(SIDE.key, RIGHTMOST)),
            false => say!(lang, "Show the leftmost derivation", "Voir la dérivation gauche")
                .doing(Action::set(SIDE.key, "leftmost")),
        };
        context.offer(other + " · " + context.offer_instead("derive-by-hand"))
    }

    fn tell_start(&self, lang: Lang) -> Text {
        say!(
            lang,
            "We try to derive {word} from the axiom {axiom}, the root of the tree. In a {side} derivation, each step rewrites the {side} non-terminal.",
            "On cherche à dériver {word} de l’axiome {axiom}, racine de l’arbre. Dans une dérivation {side}, chaque étape réécrit le non-terminal le plus à {side}.",
            word = self.goal.text(&self.pen),
            axiom = self.pen.axiom(),
            side = self.side(lang)
        )
    }

    fn tell_move(&self, node: usize, lang: Lang) -> Text {
        let (pen, nodes) = (&self.pen, self.growth.tree.nodes());
        let part = |node: usize| self.goal.part(pen, self.growth.span(node), 0);
        let (x, rule) = (pen.symbol(nodes[node].symbol), pen.rule(nodes[node].rule.unwrap_or_default()).lit());
        let task = match self.growth.span(node).is_empty() {
            true => say!(
                lang,
                "The {side} non-terminal, {x}, has no letter to produce.",
                "Le non-terminal le plus à {side}, {x}, n’a aucune lettre à produire.",
                side = self.side(lang),
                x
            ),
            false => say!(
                lang,
                "The {side} non-terminal, {x}, is to produce {part}.",
                "Le non-terminal le plus à {side}, {x}, doit produire {part}.",
                side = self.side(lang),
                x,
                part = part(node)
            ),
        };
        let inner = nodes[node].children.clone().filter(|&child| nodes[child].rule.is_some());
        let share = |child: usize| {
            say!(lang, "{y} will give {v}", "{y} donnera {v}", y = pen.symbol(nodes[child].symbol), v = part(child))
        };
        let shares = wording::list(inner.map(share), lang);
        let how = match (nodes[node].children.is_empty(), shares.is_empty()) {
            (true, _) => say!(lang, "The rule {rule} erases it.", "La règle {rule} l’efface.", rule),
            (_, true) => say!(lang, "The rule {rule} gives just that.", "La règle {rule} donne exactement cela.", rule),
            _ => say!(lang, "We apply {rule}, in which {shares}.", "On applique {rule}, où {shares}.", rule, shares),
        };
        sentences([task, how])
    }

    fn tell_attempt(&self, node: usize, read: usize, lang: Lang) -> Text {
        let node = &self.growth.tree.nodes()[node];
        say!(
            lang,
            "We rewrite the leftmost non-terminal, {x}, by {rule}: this leads to {prefix}, the longest beginning of the word that the grammar can produce.",
            "On réécrit le non-terminal le plus à gauche, {x}, par {rule} : cela mène à {prefix}, le plus long début du mot que la grammaire sache produire.",
            x = self.pen.symbol(node.symbol),
            rule = self.pen.rule(node.rule.unwrap_or_default()).lit(),
            prefix = self.goal.part(&self.pen, 0..read, read)
        )
    }

    fn tell_success(&self, lang: Lang) -> Text {
        say!(
            lang,
            "Only terminals are left: {axiom} derives {word} in {steps}, so the word is in the language. The leaves of the tree spell it from left to right.",
            "Il ne reste que des terminaux : {word} dérive de {axiom} en {steps} et appartient donc au langage. Il se lit sur les feuilles de l’arbre, de gauche à droite.",
            axiom = self.pen.axiom(),
            word = self.goal.text(&self.pen).lit(),
            steps = wording::count(self.derivation.moves.len(), STEP, lang)
        )
    }

    fn tell_failure(&self, &Failure { read, ref expected, .. }: &Failure, lang: Lang) -> Text {
        let pen = &self.pen;
        if expected.is_empty() {
            return say!(
                lang,
                "No derivation from {axiom} ever gets rid of its non-terminals: the language is empty, so this word is not in it.",
                "Aucune dérivation issue de {axiom} n’élimine tous ses non-terminaux : le langage est vide, ce mot n’en fait donc pas partie.",
                axiom = pen.axiom()
            );
        }
        let member =
            |member: &Option<_>| member.map_or(lang.pick("the end", "la fin du mot").into(), |it| pen.letter(it));
        let (expected, found) = (either(expected.iter().map(member), lang), self.goal.at(pen, read).lit());
        let place = match read {
            0 => say!(lang, "At the start", "Au début"),
            _ => say!(lang, "After {prefix}", "Après {prefix}", prefix = self.goal.part(pen, 0..read, read)),
        };
        let instead = match read == self.goal.letters.len() {
            true => say!(lang, "the word ends there", "le mot s’arrête là"),
            false => say!(lang, "the word has {found}", "on y lit {found}", found),
        };
        self.goal.stranger(read, lang).unwrap_or_else(|| {
            say!(
                lang,
                "{place}, whatever the rules chosen, only {expected} can come next, but {instead}. So it is not in the language.",
                "{place}, quelles que soient les règles choisies, il ne peut venir que {expected} ; or {instead}. Ce mot n’appartient donc pas au langage.",
                place,
                expected,
                instead
            )
        })
    }
}
