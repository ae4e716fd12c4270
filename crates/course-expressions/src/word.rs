//! One word: what it is made of, and how another lies in it.

use std::cmp::Ordering;

use sagittal_core::regex::{Relation, factors};
use sagittal_core::{Alphabet, LetterId, Limit, natural_order};
use sagittal_lesson_kit::tape::tape;
use sagittal_lesson_kit::wording::{self, ON_A_LINE, spelt_word};
use sagittal_lesson_kit::{
    About, Argument, Context, Form, FormKind, Job, LessonResult, Operation, Outcome, Requirement, Script, Verdict,
    Word, WordList, scene,
};
use sagittal_scene::{Lang, Line, Panel, Phrase, Scene, Text, say};

/// This is the operation `factors`.
pub const FACTORS: Operation = Operation {
    name: "factors",
    title: Phrase("Prefixes, suffixes, factors", "Préfixes, suffixes, facteurs"),
    about: About {
        definition: Phrase(
            "A word is a finite sequence of letters, and ε is the one with none.",
            "Un mot est une suite finie de lettres, et ε est celui qui n’en a aucune.",
        ),
        rule: Phrase(
            "If u = xvy, then x is a prefix of u, y a suffix, and v a factor.",
            "Si u = xvy, alors x est un préfixe de u, y un suffixe et v un facteur.",
        ),
    },
    requires: Requirement::Word,
    arguments: &[],
    teach: teach_factors,
};

/// This is the operation `compare`.
pub const COMPARE: Operation = Operation {
    name: "compare",
    title: Phrase("Compare with a word", "Comparer à un mot"),
    about: About {
        definition: Phrase(
            "A factor’s letters are side by side in the word; a subword’s need only be in order.",
            "Les lettres d’un facteur sont côte à côte dans le mot ; celles d’un sous-mot n’ont qu’à y être dans l’ordre.",
        ),
        rule: Phrase(
            "For a subword, matching each letter as early as possible is enough.",
            "Pour un sous-mot, il suffit de placer chaque lettre le plus tôt possible.",
        ),
    },
    requires: Requirement::Word,
    arguments: &[OTHER],
    teach: teach_comparison,
};

const FACTORS_LISTED: usize = 200;

pub(super) const OTHER: Argument = Argument {
    key: "word",
    form: Some(Form {
        label: Phrase("Other word", "Autre mot"),
        hint: Phrase("ε", "ε"),
        kind: FormKind::Line,
        suggest: |operand| {
            sagittal_formats::word::write(
                &word_of(operand).unwrap_or_default().into_iter().step_by(2).collect::<Vec<_>>(),
            )
        },
    }),
};

fn word_of(operand: &Outcome) -> Option<Word> {
    let Outcome::Expression(expression) = operand else { return None };
    Some(expression.as_word()?.into_iter().map(str::to_owned).collect())
}

struct Anatomy {
    word: Word,
    alphabet: Alphabet,
    factors: Vec<Word>,
}

fn teach_factors(job: &Job) -> LessonResult {
    let (word, alphabet) =
        (word_of(job.operand).expect("TODO say why the requirement makes this hold"), job.operand.alphabet());
    Limit::ExpressionLength.check(word.len())?;
    let letters: Vec<LetterId> = word.iter().filter_map(|letter| alphabet.find(letter)).collect();
    let factors: Vec<_> = factors(&letters, FACTORS_LISTED + 1).iter().map(|factor| alphabet.spell(factor)).collect();
    let answer = WordList {
        words: factors.iter().take(FACTORS_LISTED).cloned().collect(),
        is_whole: factors.len() <= FACTORS_LISTED,
    };
    Script::new(Anatomy { word, alphabet, factors }, answer)
        .chapter(Phrase("Length", "Longueur"), 1, |anatomy, _, context| anatomy.scene(0, context))
        .chapter(Phrase("Mirror", "Miroir"), 1, |anatomy, _, context| anatomy.scene(1, context))
        .chapter(Phrase("Prefixes", "Préfixes"), 1, |anatomy, _, context| anatomy.scene(2, context))
        .chapter(Phrase("Suffixes", "Suffixes"), 1, |anatomy, _, context| anatomy.scene(3, context))
        .chapter(Phrase("Factors", "Facteurs"), 1, |anatomy, _, context| anatomy.scene(4, context))
        .build()
}

impl Anatomy {
    fn scene(&self, step: usize, context: &Context) -> Scene {
        let (lang, word, length) = (context.lang, &self.word, self.word.len());
        let (u, count) = (spelt_word(word), lang.number(length + 1));
        let mirror = spelt_word(&word.iter().rev().cloned().collect::<Vec<_>>());
        let marked =
            [0..0, 0..0, 0..length.div_ceil(2), length / 2..length, length / 3..length - length / 3][step].clone();
        let sample = spelt_word(&word[marked.clone()]).lit();
        let narration = match step {
            0 => say!(
                lang,
                "The length of {u} is its number of letters, {length}. The count of a letter is how many times it occurs.",
                "La longueur de {u} est son nombre de lettres, {length}. Le nombre d’occurrences d’une lettre se note en indice.",
                u,
                length = lang.number(length)
            ),
            1 => say!(
                lang,
                "The mirror of {u} is the same letters read from right to left: {mirror}.",
                "Le miroir de {u} est formé des mêmes lettres, lues de droite à gauche : {mirror}.",
                u,
                mirror = mirror.clone().lit()
            ),
            2 => say!(
                lang,
                "A prefix is a beginning of the word, such as {sample}. There is one for each length, ε and the word itself included: {count} in all.",
                "Un préfixe est un début du mot, comme {sample}. Il y en a un par longueur, ε et le mot lui-même compris : {count} en tout.",
                sample,
                count
            ),
            3 => say!(
                lang,
                "A suffix is an end of the word, such as {sample}. There are {count} of them too.",
                "Un suffixe est une fin du mot, comme {sample}. Il y en a {count} également.",
                sample,
                count
            ),
            _ => say!(
                lang,
                "A factor is a run of consecutive letters, such as {sample}: a prefix of a suffix. One that occurs twice counts once.",
                "Un facteur est une suite de lettres consécutives, comme {sample} : un préfixe d’un suffixe. S’il apparaît deux fois, il ne compte qu’une fois.",
                sample
            ),
        };
        let occurrences = |letter: &String| {
            spelt_word(std::slice::from_ref(letter))
                + Text::math(format!("\u{a0}×{}", word.iter().filter(|own| *own == letter).count()))
        };
        let lines = [
            Line::new(
                Text::math(format!("|u| = {length} ; "))
                    + Text::join(self.alphabet.names().iter().take(ON_A_LINE).map(occurrences), ", "),
            )
            .with_margin(say!(lang, "length, counts", "longueur, occurrences")),
            Line::new(mirror).with_margin(say!(lang, "mirror", "miroir")),
            Line::new(wording::set((0..=length).map(|end| spelt_word(&word[..end])), 16)).with_margin(say!(
                lang,
                "prefixes",
                "préfixes"
            )),
            Line::new(wording::set((0..=length).rev().map(|start| spelt_word(&word[start..])), 16))
                .with_margin(say!(lang, "suffixes", "suffixes")),
            Line::new(wording::set(self.factors.iter().map(|factor| spelt_word(factor)), FACTORS_LISTED - 2))
                .with_margin(say!(lang, "factors", "facteurs")),
        ];
        let squares = Panel::lines(vec![Line::new(tape(word, marked.start, |at| marked.contains(&at)))]);
        scene(
            narration,
            [Some(squares)],
            [Some(Panel::lines(lines.into_iter().take(step + 1).collect()).printed_if(step == 4))],
        )
    }
}

/// The input, and the word to look for in it.
struct Pair(Word, Word);

const RELATIONS: [(Relation, Phrase); 4] = [
    (Relation::Prefix, Phrase("prefix", "préfixe")),
    (Relation::Suffix, Phrase("suffix", "suffixe")),
    (Relation::Factor, Phrase("factor", "facteur")),
    (Relation::Subword, Phrase("subword", "sous-mot")),
];

fn teach_comparison(job: &Job) -> LessonResult {
    let (long, short) =
        (word_of(job.operand).expect("TODO say why the requirement makes this hold"), job.word(&OTHER)?);
    Limit::Work.check(long.len().saturating_mul(short.len()) / 20_000)?;
    let answer = Verdict { holds: Some(Relation::Subword.matching(&short, &long).len() == short.len()), witness: None };
    Script::new(Pair(long, short), answer)
        .chapter(Phrase("Prefix", "Préfixe"), 1, |pair, _, context| pair.relation(0, context))
        .chapter(Phrase("Suffix", "Suffixe"), 1, |pair, _, context| pair.relation(1, context))
        .chapter(Phrase("Factor", "Facteur"), 1, |pair, _, context| pair.relation(2, context))
        .chapter(Phrase("Subword", "Sous-mot"), 1, |pair, _, context| pair.relation(3, context))
        .chapter(Phrase("Order", "Ordre"), 1, Pair::order)
        .build()
}

impl Pair {
    fn relation(&self, index: usize, context: &Context) -> Scene {
        let (Pair(long, short), lang, (relation, name)) = (self, context.lang, RELATIONS[index]);
        let matched = relation.matching(short, long);
        let meaning = match relation {
            Relation::Prefix => lang.pick("at the very beginning", "tout au début"),
            Relation::Suffix => lang.pick("at the very end", "tout à la fin"),
            Relation::Factor => lang.pick("side by side, anywhere", "côte à côte, n’importe où"),
            Relation::Subword => lang.pick("in order, even far apart", "dans l’ordre, même éloignées"),
        };
        let (u, v, name) = (spelt_word(long), spelt_word(short).lit(), name.of(lang));
        let narration = match matched.len() == short.len() {
            true => say!(
                lang,
                "{v} is a {name} of {u}: all its letters are found there, {meaning}.",
                "{v} est un {name} de {u} : toutes ses lettres s’y trouvent, {meaning}.",
                v,
                name,
                u,
                meaning
            ),
            false => say!(
                lang,
                "{v} is not a {name} of {u}: its letters would have to be found {meaning}, and the match stops after {count} of {total}.",
                "{v} n’est pas un {name} de {u} : il faudrait y trouver ses lettres {meaning}, et l’on s’arrête à {count} sur {total}.",
                v,
                name,
                u,
                meaning,
                count = lang.number(matched.len()),
                total = lang.number(short.len())
            ),
        };
        let is_matched = |at: usize| {
            if relation == Relation::Suffix { at + matched.len() >= short.len() } else { at < matched.len() }
        };
        let head = matched.last().copied().unwrap_or(if relation == Relation::Suffix { long.len() } else { 0 });
        self.scene(
            narration,
            [tape(long, head, |at| matched.contains(&at)), tape(short, matched.len(), is_matched)],
            index,
            lang,
        )
    }

    fn order(&self, _: usize, context: &Context) -> Scene {
        let (Pair(long, short), lang) = (self, context.lang);
        let at = Relation::Prefix.matching(short, long).len();
        let (first, second) = if self.compare() == Ordering::Greater { (short, long) } else { (long, short) };
        let (u, v) = (spelt_word(first).lit(), spelt_word(second));
        let narration = match (first.get(at..=at), second.get(at..=at)) {
            (Some(a), Some(b)) => say!(
                lang,
                "In dictionary order, {u} comes before {v}: where they first differ, {a} comes before {b}.",
                "Dans l’ordre lexicographique, {u} précède {v} : à leur première différence, {a} précède {b}.",
                u,
                v,
                a = spelt_word(a),
                b = spelt_word(b)
            ),
            (None, None) => say!(
                lang,
                "The two words are equal, so neither comes first in dictionary order.",
                "Les deux mots sont égaux : aucun ne précède l’autre dans l’ordre lexicographique."
            ),
            _ => say!(
                lang,
                "In dictionary order, {u} comes before {v}, since it is a prefix of it.",
                "Dans l’ordre lexicographique, {u} précède {v}, car il en est un préfixe.",
                u,
                v
            ),
        };
        self.scene(
            narration,
            [long, short].map(|word| tape(word, at, |position| position == at)),
            RELATIONS.len(),
            lang,
        )
    }

    fn compare(&self) -> Ordering {
        let letters = self.0.iter().zip(&self.1).map(|(a, b)| natural_order(a, b));
        letters.chain([self.0.len().cmp(&self.1.len())]).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }

    fn scene(&self, narration: Text, tapes: [Text; 2], step: usize, lang: Lang) -> Scene {
        let verdict = |&(relation, name): &(Relation, Phrase)| {
            Line::new(
                Text::math(if relation.matching(&self.1, &self.0).len() == self.1.len() { "✓ " } else { "✗ " })
                    + name.of(lang),
            )
        };
        let sign = match self.compare() {
            Ordering::Less => " < ",
            Ordering::Equal => " = ",
            Ordering::Greater => " > ",
        };
        let order = Line::new(spelt_word(&self.0) + Text::math(sign) + spelt_word(&self.1));
        let lines = RELATIONS.iter().map(verdict).chain([order]).take(step + 1).collect();
        scene(
            narration,
            [Some(Panel::lines(tapes.map(Line::new).to_vec()))],
            [Some(Panel::lines(lines).printed_if(step == RELATIONS.len()))],
        )
    }
}
