//! The terms of the course, in the order in which it meets them: words, automata, expressions, grammars.

use sagittal_course_automata as automata;
use sagittal_course_expressions as expressions;
use sagittal_course_grammars as grammars;
use sagittal_lesson_kit::{Catalogue, Scope, Term};
use sagittal_scene::Phrase;

/// In other lessons, a factor is a part of a product.
const WORD_LESSONS: &[&str] = &[expressions::FACTORS.name, expressions::COMPARE.name];

/// In other lessons, what is complete is a table or a tree.
const COMPLETENESS_LESSONS: &[&str] = &[
    Catalogue::SHOW,
    automata::ACCEPTS.name,
    automata::SUBSETS.name,
    automata::COMPLETE.name,
    automata::COMPLEMENT.name,
    automata::DIFFERENCE.name,
    automata::MOORE.name,
];

/// In these lessons words are derived by rules, and in the others expressions are derived by letters.
const GRAMMAR_LESSONS: &[&str] = &[
    grammars::CLASSIFY.name,
    grammars::DERIVE.name,
    grammars::DERIVE_BY_HAND.name,
    grammars::SHORTEST_WORDS.name,
    grammars::AMBIGUOUS.name,
    grammars::LL1.name,
    grammars::PARSE.name,
    grammars::FIRST.name,
    grammars::FOLLOW.name,
    grammars::FIRST_OF.name,
    grammars::CLEAN.name,
    grammars::REMOVE_LEFT_RECURSION.name,
    grammars::LEFT_FACTOR.name,
    grammars::TO_AUTOMATON.name,
    grammars::FROM_AUTOMATON.name,
];

pub(crate) const GLOSSARY: &[Term] = &[
    Term {
        name: Phrase("word", "mot"),
        english_forms: &[],
        french_forms: &[],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A word is a finite sequence of letters, taken from a finite set ⟨Σ⟩, the alphabet. ⟨Σ*⟩ is the set of all words.",
            "Un mot est une suite finie de lettres, prises dans un ensemble fini ⟨Σ⟩, l’alphabet. On note ⟨Σ*⟩ l’ensemble de tous les mots.",
        ),
    },
    Term {
        name: Phrase("empty word", "mot vide"),
        english_forms: &["empty word"],
        french_forms: &["mot vide"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The word with no letter, written ⟨ε⟩. It is not the empty language ⟨∅⟩, which has no word at all.",
            "Le mot qui n’a aucune lettre, noté ⟨ε⟩. À ne pas confondre avec le langage vide ⟨∅⟩, qui ne contient aucun mot.",
        ),
    },
    Term {
        name: Phrase("language", "langage"),
        english_forms: &[],
        french_forms: &[],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A set of words, finite or infinite. It is regular if some finite automaton recognises it.",
            "Un ensemble de mots, fini ou infini. Il est dit régulier, ou rationnel, si un automate fini le reconnaît.",
        ),
    },
    Term {
        name: Phrase("prefix, suffix", "préfixe, suffixe"),
        english_forms: &["prefix", "prefixes", "suffix", "suffixes"],
        french_forms: &["préfixe", "préfixes", "suffixe", "suffixes"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "If ⟨w = uv⟩, then ⟨u⟩ is a prefix of ⟨w⟩, and ⟨v⟩ is a suffix. Either may be empty.",
            "Si ⟨w = uv⟩, alors ⟨u⟩ est un préfixe de ⟨w⟩, et ⟨v⟩ en est un suffixe. L’un comme l’autre peut être vide.",
        ),
    },
    Term {
        name: Phrase("factor of a word", "facteur d’un mot"),
        english_forms: &["factor", "factors"],
        french_forms: &["facteur", "facteurs"],
        scope: Scope::Only(WORD_LESSONS),
        meaning: Phrase(
            "A run of consecutive letters: ⟨v⟩ is a factor of ⟨w⟩ if ⟨w = xvy⟩ for some words ⟨x⟩ and ⟨y⟩.",
            "Un bloc de lettres consécutives : ⟨v⟩ est un facteur de ⟨w⟩ s’il existe des mots ⟨x⟩ et ⟨y⟩ tels que ⟨w = xvy⟩.",
        ),
    },
    Term {
        name: Phrase("subword", "sous-mot"),
        english_forms: &["subword", "subwords"],
        french_forms: &["sous-mot", "sous-mots"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "What is left of a word when zero or more of its letters are erased. So ⟨ac⟩ is a subword of ⟨abc⟩, but not a factor.",
            "Ce qui reste d’un mot quand on en efface zéro, une ou plusieurs lettres. Ainsi ⟨ac⟩ est un sous-mot de ⟨abc⟩, sans en être un facteur.",
        ),
    },
    Term {
        name: Phrase("mirror", "miroir"),
        english_forms: &["mirror", "mirrors"],
        french_forms: &["miroir", "miroirs"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The mirror of a word is that word read from right to left: ⟨abb⟩ gives ⟨bba⟩. The mirror of a language is the set of the mirrors of its words.",
            "Le miroir d’un mot est ce mot lu de droite à gauche : ⟨abb⟩ donne ⟨bba⟩. Celui d’un langage est formé des miroirs de ses mots.",
        ),
    },
    Term {
        name: Phrase("concatenation", "concaténation"),
        english_forms: &["concatenation"],
        french_forms: &["concaténation"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The word ⟨uv⟩ is ⟨u⟩ followed by ⟨v⟩. The concatenation, or product, ⟨L₁L₂⟩ contains the words ⟨uv⟩ with ⟨u ∈ L₁⟩ and ⟨v ∈ L₂⟩.",
            "Le mot ⟨uv⟩ est ⟨u⟩ suivi de ⟨v⟩. La concaténation, ou produit, ⟨L₁L₂⟩ est l’ensemble des mots ⟨uv⟩ où ⟨u ∈ L₁⟩ et ⟨v ∈ L₂⟩.",
        ),
    },
    Term {
        name: Phrase("star", "étoile"),
        english_forms: &["star", "stars"],
        french_forms: &["étoile", "étoiles"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "⟨L*⟩ contains the words made of any number of words of ⟨L⟩ in a row, so it always contains ⟨ε⟩. With at least one, we get ⟨L⁺ = LL*⟩.",
            "⟨L*⟩ contient les mots obtenus en mettant bout à bout un nombre quelconque de mots de ⟨L⟩, donc toujours ⟨ε⟩. S’il en faut au moins un, on obtient ⟨L⁺ = LL*⟩.",
        ),
    },
    Term {
        name: Phrase("complement", "complémentaire"),
        english_forms: &["complement"],
        french_forms: &["complémentaire"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The language ⟨Σ* ∖ L⟩ of the words that are not in ⟨L⟩. It depends on the alphabet ⟨Σ⟩.",
            "Le langage ⟨Σ* ∖ L⟩ des mots qui ne sont pas dans ⟨L⟩. Il dépend de l’alphabet ⟨Σ⟩.",
        ),
    },
    Term {
        name: Phrase("morphism", "morphisme"),
        english_forms: &["morphism"],
        french_forms: &["morphisme"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A map ⟨h⟩ that replaces each letter by a word, so that ⟨h(uv) = h(u)h(v)⟩.",
            "Une application ⟨h⟩ qui remplace chaque lettre par un mot, si bien que ⟨h(uv) = h(u)h(v)⟩.",
        ),
    },
    Term {
        name: Phrase("residual", "résiduel"),
        english_forms: &["residual", "residuals"],
        french_forms: &["résiduel", "résiduels"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The residual ⟨u⁻¹L⟩ is what may still be read after ⟨u⟩: the words ⟨v⟩ such that ⟨uv ∈ L⟩.",
            "Le résiduel ⟨u⁻¹L⟩ est ce qu’il reste à lire après ⟨u⟩ : l’ensemble des mots ⟨v⟩ tels que ⟨uv ∈ L⟩.",
        ),
    },
    Term {
        name: Phrase("finite automaton", "automate fini"),
        english_forms: &[],
        french_forms: &[],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A finite set ⟨Q⟩ of states, joined by transitions. It accepts a word if that word labels a path from an initial state to a final state.",
            "Un ensemble fini ⟨Q⟩ d’états, reliés par des transitions. Il accepte un mot si celui-ci est l’étiquette d’un chemin allant d’un état initial à un état final.",
        ),
    },
    Term {
        name: Phrase("initial state, final state", "état initial, état final"),
        english_forms: &[],
        french_forms: &[],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "Reading starts in an initial state, marked by an arrow, and succeeds in a final state, drawn with a double circle. A table marks them → and *.",
            "La lecture part d’un état initial, marqué d’une flèche, et réussit dans un état final, doublement cerclé. Dans une table, on les marque par → et *.",
        ),
    },
    Term {
        name: Phrase("transition", "transition"),
        english_forms: &[],
        french_forms: &[],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "An arrow between two states, labelled by the letter that it reads. ⟨δ(p, a)⟩ is where the letter ⟨a⟩ leads from the state ⟨p⟩.",
            "Une flèche entre deux états, étiquetée par la lettre qu’elle lit. On note ⟨δ(p, a)⟩ l’état, ou les états, où la lettre ⟨a⟩ mène depuis ⟨p⟩.",
        ),
    },
    Term {
        name: Phrase("ε-transition", "ε-transition"),
        english_forms: &["ε-transition", "ε-transitions"],
        french_forms: &["ε-transition", "ε-transitions"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A transition that the automaton may take without reading a letter.",
            "Une transition que l’automate peut emprunter sans lire de lettre. On dit aussi transition spontanée.",
        ),
    },
    Term {
        name: Phrase("ε-closure", "ε-fermeture"),
        english_forms: &["ε-closure", "ε-closures"],
        french_forms: &["ε-fermeture", "ε-fermetures"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The ε-closure of a set of states contains those states, and all that can be reached from them by ε-transitions alone.",
            "L’ε-fermeture d’un ensemble d’états contient ces états, et tous ceux qu’on atteint depuis eux par des ε-transitions seulement.",
        ),
    },
    Term {
        name: Phrase("deterministic (DFA)", "déterministe (AFD)"),
        english_forms: &["deterministic"],
        french_forms: &["déterministe", "déterministes"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A deterministic automaton has one initial state, no ε-transition, and at most one transition from each state on each letter. So a word has at most one path.",
            "Un automate déterministe a un seul état initial, aucune ε-transition, et au plus une transition par état et par lettre. Un mot y suit donc au plus un chemin.",
        ),
    },
    Term {
        name: Phrase("non-deterministic (NFA)", "non déterministe (AFN)"),
        english_forms: &["non-deterministic", "nondeterministic"],
        french_forms: &["non déterministe", "non déterministes"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "In a non-deterministic automaton a word may have several paths. It is accepted if at least one of them ends in a final state.",
            "Dans un automate non déterministe, un mot peut suivre plusieurs chemins. Il est accepté si l’un d’eux au moins aboutit à un état final.",
        ),
    },
    Term {
        name: Phrase("complete", "complet"),
        english_forms: &["complete"],
        french_forms: &["complet", "complets"],
        scope: Scope::Only(COMPLETENESS_LESSONS),
        meaning: Phrase(
            "An automaton is complete if every state has a transition on every letter, so that no word gets stuck.",
            "Un automate est complet si chaque état a, pour chaque lettre, au moins une transition sortante : la lecture ne bloque jamais.",
        ),
    },
    Term {
        name: Phrase("sink", "état puits"),
        english_forms: &["sink"],
        french_forms: &["état puits", "puits"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A non-final state whose transitions all loop back to it. A word that falls into it is rejected.",
            "Un état non final dont toutes les transitions bouclent sur lui-même. Un mot qui y tombe est rejeté.",
        ),
    },
    Term {
        name: Phrase("accessible", "accessible"),
        english_forms: &["accessible", "inaccessible", "reachable", "unreachable"],
        french_forms: &["accessible", "accessibles", "inaccessible", "inaccessibles"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A state is accessible, or reachable, if a path leads to it from an initial state. A non-terminal is reachable if it occurs in some derivation from the start symbol.",
            "Un état est accessible si un chemin y mène depuis un état initial. Un non-terminal l’est s’il apparaît dans une dérivation issue de l’axiome.",
        ),
    },
    Term {
        name: Phrase("co-accessible", "co-accessible"),
        english_forms: &["co-accessible"],
        french_forms: &["co-accessible", "co-accessibles"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A state is co-accessible if a path leads from it to a final state.",
            "Un état est co-accessible si un chemin mène de cet état à un état final.",
        ),
    },
    Term {
        name: Phrase("trim", "émondé"),
        english_forms: &["trim", "trimmed"],
        french_forms: &["émondé", "émonder", "émonde"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "To trim an automaton is to keep only the states that are both accessible and co-accessible. Its language does not change.",
            "Émonder un automate, c’est n’en garder que les états à la fois accessibles et co-accessibles. Son langage ne change pas.",
        ),
    },
    Term {
        name: Phrase("product automaton", "automate produit"),
        english_forms: &["product automaton"],
        french_forms: &["automate produit"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "It runs two automata on the same word at once: its states are the pairs ⟨(p, q)⟩ of a state of each.",
            "Il fait lire le même mot à deux automates à la fois : ses états sont les couples ⟨(p, q)⟩ formés d’un état de chacun.",
        ),
    },
    Term {
        name: Phrase("equivalent states", "états équivalents"),
        english_forms: &["equivalent states", "indistinguishable"],
        french_forms: &["états équivalents", "indiscernables"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "Two states are equivalent, or indistinguishable, if the same words are accepted from both. They can then be merged.",
            "Deux états sont équivalents, ou indiscernables, si les mêmes mots sont acceptés depuis l’un et depuis l’autre. On peut alors les fusionner.",
        ),
    },
    Term {
        name: Phrase("partition, class", "partition, classe"),
        english_forms: &["partition", "class", "classes"],
        french_forms: &["partition", "classe", "classes"],
        scope: Scope::Only(&[automata::MOORE.name]),
        meaning: Phrase(
            "A partition divides the states into classes that do not overlap. Moore’s algorithm splits classes until each contains only equivalent states.",
            "Une partition répartit les états en classes disjointes. L’algorithme de Moore scinde les classes jusqu’à ce que chacune ne contienne que des états équivalents.",
        ),
    },
    Term {
        name: Phrase("minimal automaton", "automate minimal"),
        english_forms: &["minimal automaton", "minimal automata"],
        french_forms: &["automate minimal", "automates minimaux"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The complete deterministic automaton with the fewest states for a language. It is unique up to the names of its states, so it is also called canonical.",
            "L’automate déterministe complet qui reconnaît un langage avec le moins d’états. Il est unique au nom des états près : on l’appelle aussi automate canonique.",
        ),
    },
    Term {
        name: Phrase("regular expression", "expression régulière"),
        english_forms: &["regular expression", "regular expressions"],
        french_forms: &["expression régulière", "expressions régulières"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A formula that describes a language from letters, ⟨ε⟩ and ⟨∅⟩, by union, concatenation and star. So ⟨(a+b)*a⟩ describes the words that end in ⟨a⟩.",
            "Une formule qui décrit un langage à partir des lettres, de ⟨ε⟩ et de ⟨∅⟩, par union, concaténation et étoile. Ainsi ⟨(a+b)*a⟩ décrit les mots qui finissent par ⟨a⟩.",
        ),
    },
    Term {
        name: Phrase("derivative", "dérivée"),
        english_forms: &["derivative", "derivatives"],
        french_forms: &["dérivée", "dérivées"],
        scope: Scope::Except(GRAMMAR_LESSONS),
        meaning: Phrase(
            "The derivative of ⟨E⟩ by a letter ⟨a⟩ describes the words of ⟨E⟩ that begin with ⟨a⟩, with that ⟨a⟩ taken off. It is written ⟨a⁻¹E⟩.",
            "La dérivée de ⟨E⟩ par une lettre ⟨a⟩ décrit les mots de ⟨E⟩ qui commencent par ⟨a⟩, privés de ce ⟨a⟩. On la note ⟨a⁻¹E⟩.",
        ),
    },
    Term {
        name: Phrase("Arden’s lemma", "lemme d’Arden"),
        english_forms: &["Arden’s lemma"],
        french_forms: &["lemme d’Arden"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The equation ⟨X = AX + B⟩ has the least solution ⟨A*B⟩: go round ⟨A⟩ any number of times, then leave by ⟨B⟩. If ⟨ε ∉ A⟩, there is no other.",
            "L’équation ⟨X = AX + B⟩ a pour plus petite solution ⟨A*B⟩ : on boucle par ⟨A⟩ autant qu’on veut, puis on sort par ⟨B⟩. Si ⟨ε ∉ A⟩, c’est la seule.",
        ),
    },
    Term {
        name: Phrase("grammar, rule", "grammaire, règle"),
        english_forms: &[],
        french_forms: &[],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A grammar is a set of rules. The rule ⟨A → γ⟩ allows its left side ⟨A⟩ to be replaced by its right side ⟨γ⟩.",
            "Une grammaire est un ensemble de règles. La règle ⟨A → γ⟩ permet de remplacer son membre gauche ⟨A⟩ par son membre droit ⟨γ⟩.",
        ),
    },
    Term {
        name: Phrase("terminal", "terminal"),
        english_forms: &["terminal", "terminals"],
        french_forms: &["terminal", "terminaux"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A letter of the words that a grammar generates. No context-free rule rewrites it.",
            "Une lettre des mots qu’engendre la grammaire. Aucune règle algébrique ne la réécrit.",
        ),
    },
    Term {
        name: Phrase("non-terminal", "non-terminal"),
        english_forms: &["non-terminal", "non-terminals"],
        french_forms: &["non-terminal", "non-terminaux"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A symbol, usually a capital, that the rules rewrite. A derivation is over when none is left.",
            "Un symbole, en général une majuscule, que les règles réécrivent. Une dérivation est terminée quand il n’en reste plus.",
        ),
    },
    Term {
        name: Phrase("start symbol", "axiome"),
        english_forms: &["start symbol"],
        french_forms: &["axiome"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The non-terminal that derivations start from. The language of the grammar contains the words of terminals that derive from it.",
            "Le non-terminal d’où partent les dérivations. Le langage de la grammaire est formé des mots de terminaux qui en dérivent.",
        ),
    },
    Term {
        name: Phrase("derivation", "dérivation"),
        english_forms: &["derivation", "derivations"],
        french_forms: &["dérivation", "dérivations"],
        scope: Scope::Only(GRAMMAR_LESSONS),
        meaning: Phrase(
            "A sequence of steps ⟨α ⇒ β⟩, each of which applies one rule. It is leftmost if it always rewrites the first non-terminal, and rightmost if the last.",
            "Une suite d’étapes ⟨α ⇒ β⟩, dont chacune applique une règle. Elle est dite gauche si l’on réécrit toujours le non-terminal le plus à gauche, droite si c’est le plus à droite.",
        ),
    },
    Term {
        name: Phrase("derivation tree", "arbre de dérivation"),
        english_forms: &["derivation tree", "derivation trees"],
        french_forms: &["arbre de dérivation", "arbres de dérivation"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "Its root is the start symbol, and the children of a node are the right side of the rule applied to it. Its leaves, from left to right, spell the word.",
            "Sa racine est l’axiome, et les fils d’un nœud forment le membre droit de la règle qu’on lui applique. Ses feuilles, lues de gauche à droite, donnent le mot.",
        ),
    },
    Term {
        name: Phrase("ambiguous", "ambiguë"),
        english_forms: &["ambiguous", "ambiguity"],
        french_forms: &["ambiguë", "ambiguïté"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A grammar is ambiguous if some word has two different derivation trees.",
            "Une grammaire est ambiguë s’il existe un mot qui a deux arbres de dérivation différents.",
        ),
    },
    Term {
        name: Phrase("context-free grammar", "grammaire algébrique"),
        english_forms: &["context-free"],
        french_forms: &["grammaire algébrique", "algébrique", "algébriques"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A grammar in which every rule is of the form ⟨A → γ⟩, with a single non-terminal on the left.",
            "Une grammaire dont toutes les règles sont de la forme ⟨A → γ⟩, où le membre gauche se réduit à un non-terminal. On dit aussi hors contexte.",
        ),
    },
    Term {
        name: Phrase("right-linear, left-linear", "linéaire à droite, à gauche"),
        english_forms: &["right-linear", "left-linear", "regular grammar"],
        french_forms: &["linéaire à droite", "linéaire à gauche", "grammaire régulière"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The rules of a right-linear grammar are ⟨A → uB⟩ or ⟨A → u⟩, where ⟨u⟩ is a word of terminals; a left-linear one has ⟨A → Bu⟩ instead. Both are called regular.",
            "Une grammaire linéaire à droite n’a que des règles ⟨A → uB⟩ ou ⟨A → u⟩, où ⟨u⟩ est un mot terminal ; à gauche, c’est ⟨A → Bu⟩. Dans les deux cas, elle est dite régulière.",
        ),
    },
    Term {
        name: Phrase("productive", "productif"),
        english_forms: &["productive", "unproductive"],
        french_forms: &["productif", "productifs", "improductif", "improductifs"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A non-terminal is productive if some word of terminals derives from it.",
            "Un non-terminal est productif si l’on peut en dériver au moins un mot formé de terminaux.",
        ),
    },
    Term {
        name: Phrase("nullable", "annulable"),
        english_forms: &["nullable"],
        french_forms: &["annulable", "annulables"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A non-terminal, or a string of symbols, is nullable if the empty word derives from it. An expression is nullable if its language contains ⟨ε⟩.",
            "Un non-terminal, ou une suite de symboles, est annulable si le mot vide en dérive. Une expression est annulable si son langage contient ⟨ε⟩.",
        ),
    },
    Term {
        name: Phrase("left recursion", "récursivité gauche"),
        english_forms: &["left recursion", "left-recursive"],
        french_forms: &[
            "récursivité gauche",
            "récursivité à gauche",
            "récursif à gauche",
            "récursive à gauche",
            "récursifs à gauche",
            "récursives à gauche",
        ],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "⟨A⟩ is left-recursive if a string that starts with ⟨A⟩ derives from it in one step or more, as with ⟨A → Aα⟩. A top-down parser would then loop without reading anything.",
            "⟨A⟩ est récursif à gauche si l’on peut en dériver, en une étape ou plus, une suite qui commence par ⟨A⟩, comme avec ⟨A → Aα⟩. Un analyseur descendant bouclerait alors sans rien lire.",
        ),
    },
    Term {
        name: Phrase("FIRST", "Premiers"),
        english_forms: &["FIRST"],
        french_forms: &["Premiers"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "⟨FIRST(α)⟩ contains the terminals that can begin a string derived from ⟨α⟩, and also ⟨ε⟩ if ⟨α⟩ is nullable.",
            "⟨Premiers(α)⟩ contient les terminaux par lesquels peut commencer une suite de symboles dérivée de ⟨α⟩, ainsi que ⟨ε⟩ si ⟨α⟩ est annulable.",
        ),
    },
    Term {
        name: Phrase("FOLLOW", "Suivants"),
        english_forms: &["FOLLOW"],
        french_forms: &["Suivants"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "⟨FOLLOW(X)⟩ contains the terminals that can come just after ⟨X⟩ in a derivation from the start symbol, and the end marker $ if ⟨X⟩ can come last.",
            "⟨Suivants(X)⟩ contient les terminaux qui peuvent venir juste après ⟨X⟩ dans une dérivation issue de l’axiome, et la marque de fin $ si ⟨X⟩ peut venir en dernier.",
        ),
    },
    Term {
        name: Phrase("director set", "symboles directeurs"),
        english_forms: &["director set", "director sets"],
        french_forms: &["symboles directeurs", "symbole directeur"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "The next terminals on which a parser chooses the rule ⟨X → α⟩: those of ⟨FIRST(α)⟩, and also ⟨FOLLOW(X)⟩ if ⟨α⟩ is nullable.",
            "Les terminaux à la vue desquels l’analyseur choisit la règle ⟨X → α⟩ : ceux de ⟨Premiers(α)⟩, et aussi ⟨Suivants(X)⟩ si ⟨α⟩ est annulable.",
        ),
    },
    Term {
        name: Phrase("LL(1)", "LL(1)"),
        english_forms: &["LL(1)"],
        french_forms: &["LL(1)"],
        scope: Scope::Everywhere,
        meaning: Phrase(
            "A grammar is LL(1) if the next terminal is always enough to choose a rule: the rules of each non-terminal have disjoint director sets.",
            "Une grammaire est LL(1) si le prochain terminal suffit toujours à choisir la règle : deux règles d’un même non-terminal n’ont aucun symbole directeur commun.",
        ),
    },
];
