//! Chomsky's classes, tried from the narrowest up.

use sagittal_core::grammar::{Class, Grammar};
use sagittal_lesson_kit::wording::sentences;
use sagittal_lesson_kit::{
    About, Answer, Context, Job, Lesson, LessonResult, Operation, Outcome, Requirement, chapter, to_json,
};
use sagittal_scene::{Cell, Chapter, Lang, Panel, Phrase, Row, Rows, Scene, Style, Text, say};
use serde::Serialize;

use crate::writing::{Pen, panels};

/// This is the operation `classify`.
pub const CLASSIFY: Operation = Operation {
    name: "classify",
    title: Phrase("Classify (Chomsky)", "Classer (Chomsky)"),
    about: About {
        definition: Phrase(
            "Chomsky’s types go by the form of the rules.",
            "Les types de Chomsky dépendent de la forme des règles.",
        ),
        rule: Phrase(
            "Type 3: A → xB or A → x, or all of them mirrored. Type 2: A → γ. Type 1: αAβ → αγβ with γ ≠ ε. Type 0: any.",
            "Type 3 : A → xB ou A → x, ou toutes en miroir. Type 2 : A → γ. Type 1 : αAβ → αγβ avec γ ≠ ε. Type 0 : quelconques.",
        ),
    },
    requires: Requirement::Grammar,
    arguments: &[],
    teach,
};

/// Each class in order, with its name, its type and the form of its rules.
const CLASSES: [(Class, Phrase, &str, &str); 7] = [
    (Class::RightLinear, Phrase("right-linear", "linéaire à droite"), "3", "A → xB | x"),
    (Class::LeftLinear, Phrase("left-linear", "linéaire à gauche"), "3", "A → Bx | x"),
    (Class::Linear, Phrase("linear", "linéaire"), "2", "A → xBy | x"),
    (Class::ContextFree, Phrase("context-free", "algébrique"), "2", "A → γ"),
    (Class::ContextSensitive, Phrase("context-sensitive", "contextuelle"), "1", "αAβ → αγβ, γ ≠ ε"),
    (Class::NonContracting, Phrase("non-contracting", "croissante"), "0", "α → β, |α| ≤ |β|"),
    (Class::Unrestricted, Phrase("unrestricted", "générale"), "0", "α → β"),
];

pub(crate) fn name(class: Class, lang: Lang) -> &'static str {
    CLASSES[class as usize].1.of(lang)
}

/// A step for each class that fails, and one for the class that holds.
struct ClassifyLesson(Pen);

fn teach(job: &Job) -> LessonResult {
    Ok(Box::new(ClassifyLesson(Pen::new(job.grammar()))))
}

impl Lesson for ClassifyLesson {
    fn steps(&self) -> usize {
        self.0.grammar.class() as usize + 2
    }

    fn chapters(&self, lang: Lang) -> Vec<Chapter> {
        vec![chapter("Tests", 0), chapter(lang.pick("Class", "Classe"), self.steps() - 1)]
    }

    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (pen, lang) = (&self.0, context.lang);
        let tried = step.checked_sub(1).map(|index| CLASSES[index].0);
        let breach = tried.and_then(|class| pen.grammar.breach(class));
        let narration = match tried {
            None => say!(
                lang,
                "A grammar is in a class when every one of its rules has that class’s form. We try the narrowest first: one rule at fault is enough to move on.",
                "Une grammaire est dans une classe quand toutes ses règles en ont la forme. On essaie d’abord la plus étroite : une seule règle fautive suffit pour passer à la suivante."
            ),
            Some(class) if breach.is_some() => say!(
                lang,
                "It is not {class}: {fault}.",
                "Elle n’est pas {class} : {fault}.",
                class = name(class, lang),
                fault = fault(pen, class, lang)
            ),
            Some(class) => self.tell_class(class, lang),
        };
        let lit = breach.or(tried.and_then(narrower).and_then(|class| pen.grammar.breach(class)));
        let table = self.table(step, lang).printed_if(step + 1 == self.steps());
        Scene::new(narration, vec![table], panels([pen.rules(context, lit.as_slice())]))
    }

    fn outcome(&self) -> Outcome {
        ClassAnswer(self.0.grammar.class()).into()
    }
}

/// The class just inside this one.
fn narrower(class: Class) -> Option<Class> {
    (class as usize).checked_sub(1).filter(|_| class != Class::LeftLinear).map(|index| CLASSES[index].0)
}

impl ClassifyLesson {
    fn tell_class(&self, class: Class, lang: Lang) -> Text {
        let holds = match class {
            Class::RightLinear => say!(
                lang,
                "Every right side is a word of terminals, with at most one non-terminal after it. The grammar is right-linear (type 3), so its language is regular.",
                "Chaque membre droit est un mot terminal, suivi d’au plus un non-terminal. La grammaire est linéaire à droite (type 3) : son langage est régulier."
            ),
            Class::LeftLinear => say!(
                lang,
                "Every right side is a word of terminals, with at most one non-terminal before it. The grammar is left-linear (type 3), so its language is regular.",
                "Chaque membre droit est un mot terminal, précédé d’au plus un non-terminal. La grammaire est linéaire à gauche (type 3) : son langage est régulier."
            ),
            Class::Linear => {
                return say!(
                    lang,
                    "No right side has two non-terminals, so the grammar is linear. It is not of type 3: {why}.",
                    "Aucun membre droit n’a deux non-terminaux : la grammaire est linéaire. Elle n’est pas de type 3 : {why}.",
                    why = irregularity(&self.0, lang)
                );
            }
            Class::ContextFree => say!(
                lang,
                "Every left side is a lone non-terminal, so the grammar is context-free (type 2).",
                "Chaque membre gauche est un non-terminal seul : la grammaire est algébrique (type 2)."
            ),
            Class::ContextSensitive => say!(
                lang,
                "Every rule rewrites one non-terminal and keeps its context, so the grammar is context-sensitive (type 1).",
                "Chaque règle réécrit un seul non-terminal et garde son contexte : la grammaire est contextuelle (type 1)."
            ),
            Class::NonContracting => say!(
                lang,
                "In form it is of type 0, but no rule shortens: it is non-contracting, so some grammar of type 1 has the same language.",
                "Par sa forme, elle est de type 0 ; mais elle est croissante (aucune règle ne raccourcit) : une grammaire de type 1 a donc le même langage."
            ),
            Class::Unrestricted => say!(
                lang,
                "The grammar is unrestricted (type 0): a derivation may shrink as well as grow.",
                "La grammaire est générale (type 0) : une dérivation peut raccourcir comme s’allonger."
            ),
        };
        let next = narrower(class).and_then(|next| {
            let (rule, next) = (self.0.rule(self.0.grammar.breach(next)?).lit(), name(next, lang));
            Some(say!(lang, "{rule} keeps it from being {next}.", "{rule} l’empêche d’être {next}.", rule, next))
        });
        sentences([holds].into_iter().chain(next))
    }

    fn table(&self, step: usize, lang: Lang) -> Panel {
        let row = |(index, &(class, name, kind, form)): (usize, &(Class, Phrase, &str, &str))| {
            let verdict = match self.0.grammar.breach(class) {
                _ if index >= step => Text::default(),
                Some(rule) => Text::math("✗\u{a0} ") + self.0.rule(rule),
                None => Text::styled("✓", Style::Class(1)),
            };
            let cells = [name.of(lang).into(), kind.into(), Text::math(form), verdict];
            Row::new(cells.map(Cell::new).into()).lit_if(index + 1 == step)
        };
        let header = lang
            .pick(["class", "type", "form of the rules", "verdict"], ["classe", "type", "forme des règles", "verdict"]);
        let rows = Rows::new(0, CLASSES.len(), 0, None, CLASSES.iter().enumerate().map(row).collect());
        Panel::table(header.map(Text::from).into(), rows).noting(say!(
            lang,
            "A, B: non-terminals. x, y: words of terminals. α, β, γ: any strings.",
            "A, B : non-terminaux. x, y : mots terminaux. α, β, γ : chaînes quelconques."
        ))
    }
}

/// The rule that keeps a grammar out of a class, and what is wrong with it.
fn fault(pen: &Pen, class: Class, lang: Lang) -> Text {
    let Some(index) = pen.grammar.breach(class) else { return Text::default() };
    let (at_fault, rule) = (&pen.grammar.rules()[index], pen.rule(index).lit());
    let variable = pen.variable(at_fault.variables().next().unwrap_or(at_fault.head()));
    match class {
        Class::ContextSensitive | Class::NonContracting if at_fault.right.len() < at_fault.left.len() => say!(
            lang,
            "{rule} has a right side shorter than its left side",
            "{rule} a un membre droit plus court que son membre gauche",
            rule
        ),
        Class::ContextSensitive => say!(
            lang,
            "{rule} does not rewrite one non-terminal while keeping what surrounds it",
            "{rule} ne réécrit pas un seul non-terminal en gardant ce qui l’entoure",
            rule
        ),
        _ if at_fault.left.len() > 1 => {
            say!(
                lang,
                "{rule} has several symbols on its left side",
                "{rule} a plusieurs symboles dans son membre gauche",
                rule
            )
        }
        _ if at_fault.variables().count() > 1 => say!(
            lang,
            "{rule} has more than one non-terminal on its right side",
            "{rule} a plus d’un non-terminal dans son membre droit",
            rule
        ),
        Class::RightLinear => say!(
            lang,
            "in {rule}, the non-terminal {variable} is not at the right end",
            "dans {rule}, le non-terminal {variable} n’est pas tout à droite",
            rule,
            variable
        ),
        _ => say!(
            lang,
            "in {rule}, the non-terminal {variable} is not at the left end",
            "dans {rule}, le non-terminal {variable} n’est pas tout à gauche",
            rule,
            variable
        ),
    }
}

fn irregularity(pen: &Pen, lang: Lang) -> Text {
    let rule = |class| pen.grammar.breach(class).map(|rule| pen.rule(rule).lit()).unwrap_or_default();
    let (one, other) = (rule(Class::RightLinear), rule(Class::LeftLinear));
    match pen.grammar.breach(Class::Linear) {
        Some(_) => fault(pen, Class::Linear, lang),
        None if one == other => {
            say!(
                lang,
                "{one} has terminals on both sides of its non-terminal",
                "{one} a des terminaux des deux côtés de son non-terminal",
                one
            )
        }
        None => say!(
            lang,
            "{one} is not right-linear and {other} is not left-linear, and the two forms may not be mixed",
            "{one} n’est pas linéaire à droite, {other} pas linéaire à gauche, et les deux formes ne se mélangent pas",
            one,
            other
        ),
    }
}

/// Why a grammar cannot become an automaton.
pub fn not_regular(grammar: &Grammar, lang: Lang) -> Text {
    say!(
        lang,
        "Only a regular grammar (right-linear or left-linear) becomes an automaton. Here, {why}.",
        "Seule une grammaire régulière (linéaire à droite ou à gauche) devient un automate. Ici, {why}.",
        why = irregularity(&Pen::new(grammar), lang)
    )
}

/// Says why the operation with this title refuses a grammar that is not context-free.
pub fn not_context_free(grammar: &Grammar, title: &str, lang: Lang) -> Text {
    say!(
        lang,
        "“{title}” needs a context-free grammar, but {why}.",
        "« {title} » demande une grammaire algébrique, mais {why}.",
        title,
        why = fault(&Pen::new(grammar), Class::ContextFree, lang)
    )
}

struct ClassAnswer(Class);

#[derive(Serialize)]
#[serde(tag = "kind", rename = "class")]
struct ClassJson {
    class: &'static str,
    only_noncontracting: bool,
}

impl Answer for ClassAnswer {
    fn summary(&self, lang: Lang) -> &'static str {
        name(self.0, lang)
    }

    fn text(&self, lang: Lang) -> String {
        format!("{}\n", self.summary(lang))
    }

    fn json(&self) -> String {
        let only_noncontracting = self.0 == Class::NonContracting;
        let class = if only_noncontracting { "unrestricted" } else { name(self.0, Lang::En) };
        to_json(&ClassJson { class, only_noncontracting })
    }
}
