//! "How it works": each operation's definition and rule.

use sagittal_scene::{Lang, Phrase, Text};

/// A line for the definition, and one for the rule.
#[rustfmt::skip]
const ABOUT: &[(&str, Phrase)] = &[
    ("derivatives", Phrase(
        "The derivative a⁻¹e denotes what is left of the words of e that begin with a. Each different derivative is a state, final when it accepts ε.\na⁻¹a = ε, a⁻¹b = ∅; a⁻¹(e+f) = a⁻¹e + a⁻¹f; a⁻¹(e*) = a⁻¹e·e*; a⁻¹(ef) = a⁻¹e·f, plus a⁻¹f when e accepts ε.",
        "La dérivée a⁻¹e désigne ce qui reste des mots de e commençant par a. Chaque dérivée distincte est un état, final si elle accepte ε.\na⁻¹a = ε, a⁻¹b = ∅ ; a⁻¹(e+f) = a⁻¹e + a⁻¹f ; a⁻¹(e*) = a⁻¹e·e* ; a⁻¹(ef) = a⁻¹e·f, plus a⁻¹f si e accepte ε.")),
    ("thompson", Phrase(
        "Each sub-expression gets a fragment with one way in and one way out.\nε-moves put fragments end to end for a product, side by side for a union, and in a loop that can be skipped for a star.",
        "Chaque sous-expression reçoit un fragment à une entrée et une sortie.\nDes transitions spontanées les mettent bout à bout pour un produit, côte à côte pour une union, et dans une boucle facultative pour une étoile.")),
    ("glushkov", Phrase(
        "Each occurrence of a letter is a state, and one more is initial.\nA transition goes from x to y, reading y’s letter, when y can follow x. An occurrence that can end a word is final.",
        "Chaque occurrence de lettre est un état, et un de plus est initial.\nUne transition va de x à y, en lisant la lettre de y, quand y peut suivre x. Une occurrence qui peut finir un mot est finale.")),
    ("simplify", Phrase(
        "An identity is an equality that holds whatever languages stand for its letters.\nWorking from the inside out, we apply one that shortens, until none does.",
        "Une identité est une égalité vraie quels que soient les langages mis à la place de ses lettres.\nDe l’intérieur vers l’extérieur, on en applique une qui raccourcit, tant qu’il y en a.")),
    ("factors", Phrase(
        "A word is a finite sequence of letters, and ε is the one with none.\nIf u = xvy, then x is a prefix of u, y a suffix, and v a factor.",
        "Un mot est une suite finie de lettres, et ε est celui qui n’en a aucune.\nSi u = xvy, alors x est un préfixe de u, y un suffixe et v un facteur.")),
    ("compare", Phrase(
        "A factor’s letters are side by side in the word; a subword’s need only be in order.\nFor a subword, matching each letter as early as possible is enough.",
        "Les lettres d’un facteur sont côte à côte dans le mot ; celles d’un sous-mot n’ont qu’à y être dans l’ordre.\nPour un sous-mot, il suffit de placer chaque lettre le plus tôt possible.")),
    ("list", Phrase(
        "A language is a set of words.\nXY holds each word of X followed by each word of Y; X⁰ = {ε} and Xⁿ⁺¹ = XⁿX.",
        "Un langage est un ensemble de mots.\nXY contient chaque mot de X suivi de chaque mot de Y ; X⁰ = {ε} et Xⁿ⁺¹ = XⁿX.")),
    ("subsets", Phrase(
        "A state of the result is the set of states that the source can be in. It is final when it holds a final state.\nStart from the ε-closure of the initial states. From S, the letter a leads to the ε-closure of δ(S, a).",
        "Un état du résultat est l’ensemble des états où l’automate peut se trouver. Il est final s’il contient un état final.\nOn part de l’ε-fermeture des états initiaux. De S, la lettre a mène à l’ε-fermeture de δ(S, a).")),
    ("moore", Phrase(
        "Two states are equivalent when the same words are accepted from both. Merging them gives the canonical automaton.\nΠ₀ parts final states from the others. Two states stay together in the next round when they are together in this one and each letter sends them to one class.",
        "Deux états sont indiscernables quand on accepte les mêmes mots depuis l’un et l’autre. Les fusionner donne l’automate canonique.\nΠ₀ sépare les états finaux des autres. Deux états restent ensemble au tour suivant s’ils le sont à celui-ci et si chaque lettre les envoie dans une même classe.")),
    ("residuals", Phrase(
        "The residual u⁻¹L holds the words v such that uv is in L. A language is regular when it has finitely many.\nThe letter a leads from u⁻¹L to (ua)⁻¹L. L is initial, and a residual that holds ε is final.",
        "Le résiduel u⁻¹L contient les mots v tels que uv est dans L. Un langage est régulier quand il en a un nombre fini.\nLa lettre a mène de u⁻¹L à (ua)⁻¹L. L est initial, et un résiduel qui contient ε est final.")),
    ("remove-epsilon", Phrase(
        "The ε-closure of p is all that p reaches by ε-moves, itself included.\nδ′(p, a) is the union of δ(q, a) for q in that closure, and p is final when the closure holds a final state.",
        "L’ε-fermeture de p est tout ce que p atteint par transitions spontanées, lui compris.\nδ′(p, a) est l’union des δ(q, a) pour q dans cette fermeture, et p est final si elle contient un état final.")),
    ("complete", Phrase(
        "An automaton is complete when every state has a transition on every letter.\nEach missing transition goes to a sink, which is not final and leads only to itself.",
        "Un automate est complet quand chaque état a une transition par chaque lettre.\nChaque transition manquante va vers un puits, non final, qui ne mène qu’à lui-même.")),
    ("trim", Phrase(
        "A state is accessible when an initial state leads to it, and co-accessible when it leads to a final one.\nKeep the states that are both.",
        "Un état est accessible si un état initial y mène, et co-accessible s’il mène à un état final.\nOn garde les états qui sont les deux à la fois.")),
    ("arden", Phrase(
        "The words accepted from each state are the unknowns of a system, with a term for each transition.\nX = AX + B has the least solution A*B, and no other when ε is not in A. Alternate this lemma, substitution and factoring.",
        "Les mots acceptés depuis chaque état sont les inconnues d’un système, avec un terme par transition.\nX = AX + B a pour plus petite solution A*B, et c’est la seule si ε n’est pas dans A. On alterne ce lemme, substitutions et factorisations.")),
    ("eliminate", Phrase(
        "Arrows carry expressions, and a path accepts their product.\nTo remove a state with the loop L, each way in I and way out O become one arrow IL*O.",
        "Les flèches portent des expressions, et un chemin accepte leur produit.\nPour supprimer un état de boucle B, chaque entrée E et chaque sortie S deviennent une flèche EB*S.")),
    ("code", Phrase(
        "A deterministic automaton is a program with one variable, its state.\nThe next state comes either from branches in the code or from a table.",
        "Un automate déterministe est un programme à une seule variable, son état.\nL’état suivant vient soit de branchements dans le code, soit d’une table.")),
    ("accepts", Phrase(
        "A word is accepted when some path from an initial state to a final state spells it.\nFollow all paths at once: keep the set of states reached after each letter.",
        "Un mot est accepté quand un chemin d’un état initial à un état final l’épelle.\nOn suit tous les chemins à la fois : on retient l’ensemble des états atteints après chaque lettre.")),
    ("test", Phrase(
        "Each word of the list is run on the automaton.\nA test can show that an automaton is wrong; only an equivalence shows that it is right.",
        "Chaque mot de la liste est lu par l’automate.\nUn test peut montrer qu’un automate est faux ; seule une équivalence montre qu’il est juste.")),
    ("equivalent", Phrase(
        "Two languages are equal when their canonical automata are isomorphic.\nPair the states that one word leads to. A pair with just one final state gives a word that parts the languages.",
        "Deux langages sont égaux quand leurs automates canoniques sont isomorphes.\nOn apparie les états auxquels mène un même mot. Un couple dont un seul état est final donne un mot qui sépare les langages.")),
    ("included", Phrase(
        "L₁ is included in L₂ when no word is in L₁ without being in L₂.\nLook for a pair of states, reached by one word, of which only the first is final.",
        "L₁ est inclus dans L₂ quand aucun mot n’est dans L₁ sans être dans L₂.\nOn cherche un couple d’états, atteints par un même mot, dont seul le premier est final.")),
    ("words", Phrase(
        "A language can be infinite, but it has finitely many words of each length.\nList them by length, and in dictionary order within a length.",
        "Un langage peut être infini, mais il a un nombre fini de mots de chaque longueur.\nOn les énumère par longueur, puis dans l’ordre lexicographique.")),
    ("complement", Phrase(
        "The complement holds the words over the alphabet that are not in the language.\nSwap final and non-final states, in an automaton that is deterministic and complete.",
        "Le complémentaire contient les mots sur l’alphabet qui ne sont pas dans le langage.\nOn échange états finaux et non finaux, dans un automate déterministe et complet.")),
    ("intersection", Phrase(
        "The product runs two automata together: its states are pairs.\nThe letter a leads from (p, q) to (δ(p, a), δ(q, a)). A pair is final when both its states are.",
        "Le produit fait marcher deux automates ensemble : ses états sont des couples.\nLa lettre a mène de (p, q) à (δ(p, a), δ(q, a)). Un couple est final si ses deux états le sont.")),
    ("difference", Phrase(
        "L₁ ∖ L₂ holds the words of L₁ that are not in L₂.\nIn the product of two complete automata, a pair is final when its first state is and its second is not.",
        "L₁ ∖ L₂ contient les mots de L₁ qui ne sont pas dans L₂.\nDans le produit de deux automates complets, un couple est final si son premier état l’est et pas le second.")),
    ("union", Phrase(
        "The union holds the words of either language.\nA new initial state leads by ε to both automata.",
        "L’union contient les mots de l’un ou l’autre langage.\nUn nouvel état initial mène par ε aux deux automates.")),
    ("concat", Phrase(
        "The product holds each word of the first language followed by one of the second.\nε-moves go from the first’s final states to the second’s initial states.",
        "Le produit contient chaque mot du premier langage suivi d’un mot du second.\nDes transitions spontanées vont des états finaux du premier aux états initiaux du second.")),
    ("star", Phrase(
        "L* is the union of the powers of L, from L⁰ = {ε} up.\nA new state, initial and final, leads by ε to the old start, and each final state leads back to it.",
        "L* est l’union des puissances de L, à partir de L⁰ = {ε}.\nUn nouvel état, initial et final, mène par ε à l’ancien départ, et chaque état final y ramène.")),
    ("mirror", Phrase(
        "The mirror of a language holds its words read backwards.\nReverse every arrow, and swap initial and final states.",
        "Le miroir d’un langage contient ses mots lus à l’envers.\nOn retourne chaque flèche, et l’on échange états initiaux et finaux.")),
    ("residual", Phrase(
        "The residual u⁻¹L holds the words v such that uv is in L.\nRead u, and make the states that it leads to initial.",
        "Le résiduel u⁻¹L contient les mots v tels que uv est dans L.\nOn lit u, et les états atteints deviennent initiaux.")),
    ("morphism", Phrase(
        "A morphism h sends each letter to a word, and h(uv) = h(u)h(v).\nEach transition on a becomes a path that spells h(a).",
        "Un morphisme h envoie chaque lettre sur un mot, et h(uv) = h(u)h(v).\nChaque transition par a devient un chemin qui épelle h(a).")),
    ("inverse-morphism", Phrase(
        "h⁻¹(L) holds the words whose image by h is in L.\nKeep the states; the letter a leads where the word h(a) led.",
        "h⁻¹(L) contient les mots dont l’image par h est dans L.\nOn garde les états ; la lettre a mène là où menait le mot h(a).")),
    ("exercise", Phrase(
        "Your answer is compared with the reference on every word, by way of their canonical automata.\nIf they differ, you get a shortest word on which they do.",
        "Votre réponse est comparée à la référence sur tous les mots, grâce à leurs automates canoniques.\nSi elles diffèrent, vous obtenez un plus court mot qui le montre.")),
    ("classify", Phrase(
        "Chomsky’s types go by the form of the rules.\nType 3: A → xB or A → x, or all of them mirrored. Type 2: A → γ. Type 1: αAβ → αγβ with γ ≠ ε. Type 0: any.",
        "Les types de Chomsky dépendent de la forme des règles.\nType 3 : A → xB ou A → x, ou toutes en miroir. Type 2 : A → γ. Type 1 : αAβ → αγβ avec γ ≠ ε. Type 0 : quelconques.")),
    ("derive", Phrase(
        "u ⇒ v when one rule rewrites a part of u. The language holds the terminal words that the axiom derives.\nA leftmost derivation always rewrites the first non-terminal; its tree records which rule went where.",
        "u ⇒ v quand une règle réécrit une partie de u. Le langage contient les mots terminaux qui dérivent de l’axiome.\nUne dérivation gauche réécrit toujours le premier non-terminal ; son arbre retient quelle règle s’applique où.")),
    ("derive-by-hand", Phrase(
        "u ⇒ v when one rule rewrites a part of u.\nClick a non-terminal, then one of its rules, until only terminals are left.",
        "u ⇒ v quand une règle réécrit une partie de u.\nCliquez sur un non-terminal, puis sur l’une de ses règles, jusqu’à n’avoir plus que des terminaux.")),
    ("first-of", Phrase(
        "FIRST(α) holds the letters that can begin what α derives, and ε if α derives ε.\nRead α from the left, gathering FIRST of each symbol, and stop at the first one that does not derive ε.",
        "Premiers(α) contient les lettres qui peuvent commencer ce que α dérive, et ε si α dérive ε.\nOn lit α depuis la gauche en réunissant les Premiers de chaque symbole, jusqu’au premier qui ne dérive pas ε.")),
    ("ambiguous", Phrase(
        "A grammar is ambiguous when some word has two derivation trees.\nNo algorithm decides this for every grammar, so we search the short words.",
        "Une grammaire est ambiguë quand un mot a deux arbres de dérivation.\nAucun algorithme n’en décide pour toute grammaire : on cherche parmi les mots courts.")),
    ("to-automaton", Phrase(
        "In a right-linear grammar, the one non-terminal of a derivation is a state.\nA → xB is an arrow from A to B that reads x, and A → x one to a final state. A left-linear grammar is the mirror of this.",
        "Dans une grammaire linéaire à droite, l’unique non-terminal d’une dérivation est un état.\nA → xB est une flèche de A à B qui lit x, et A → x une flèche vers un état final. Le cas linéaire à gauche en est le miroir.")),
    ("to-grammar", Phrase(
        "Regular languages are those of right-linear grammars.\nFrom an automaton: q → aq′ for each transition, q → ε for each final state. From an expression: by induction, with a new axiom for a union or a star.",
        "Les langages réguliers sont ceux des grammaires linéaires à droite.\nD’un automate : q → aq′ par transition, q → ε par état final. D’une expression : par induction, avec un nouvel axiome pour une union ou une étoile.")),
    ("first", Phrase(
        "FIRST(α) holds the letters that can begin what α derives, and ε if α derives ε.\nX gets FIRST of its right sides. Xβ gets FIRST(X) less ε, and FIRST(β) when X derives ε. Repeat until nothing changes.",
        "Premiers(α) contient les lettres qui peuvent commencer ce que α dérive, et ε si α dérive ε.\nX reçoit les Premiers de ses membres droits. Xβ reçoit Premiers(X) sauf ε, et Premiers(β) si X dérive ε. On itère jusqu’à stabilité.")),
    ("follow", Phrase(
        "FOLLOW(X) holds the letters that can come just after X, and $ if X can come last.\nFor each rule Y → αXβ, X gets FIRST(β) less ε, and FOLLOW(Y) when β derives ε.",
        "Suivants(X) contient les lettres qui peuvent venir juste après X, et $ si X peut venir en dernier.\nPour chaque règle Y → αXβ, X reçoit Premiers(β) sauf ε, et Suivants(Y) si β dérive ε.")),
    ("ll1", Phrase(
        "A grammar is LL(1) when the next letter always tells which rule to apply.\nThe director set of X → α is FIRST(α) less ε, with FOLLOW(X) when α derives ε. Those of one non-terminal must be disjoint.",
        "Une grammaire est LL(1) quand la lettre suivante dit toujours quelle règle appliquer.\nLes symboles directeurs de X → α sont Premiers(α) sauf ε, avec Suivants(X) si α dérive ε. Ceux d’un même non-terminal doivent être disjoints.")),
    ("parse", Phrase(
        "The stack holds what is still expected.\nA terminal on top must be the next letter. A non-terminal is replaced by the rule that the table gives for that letter.",
        "La pile contient ce qu’on attend encore.\nUn terminal au sommet doit être la lettre suivante. Un non-terminal est remplacé selon la règle que la table donne pour cette lettre.")),
    ("clean", Phrase(
        "A symbol is useful when it derives a terminal word and the axiom leads to it.\nRemove the unproductive symbols first, and then the unreachable ones.",
        "Un symbole est utile s’il dérive un mot terminal et si l’axiome y mène.\nOn supprime d’abord les symboles improductifs, puis les inaccessibles.")),
    ("remove-left-recursion", Phrase(
        "X is left-recursive when it derives a string that begins with X.\nX → Xα | β becomes X → βX′ and X′ → αX′ | ε. Substitution first makes indirect recursion direct.",
        "X est récursif à gauche quand il dérive une chaîne qui commence par X.\nX → Xα | β devient X → βX′ et X′ → αX′ | ε. Des substitutions rendent d’abord directe une récursivité indirecte.")),
    ("left-factor", Phrase(
        "Two rules that begin alike cannot be told apart by one letter.\nX → αβ | αγ becomes X → αX′ and X′ → β | γ.",
        "Une seule lettre ne départage pas deux règles qui commencent pareil.\nX → αβ | αγ devient X → αX′ et X′ → β | γ.")),
];

/// A paragraph each.
pub(crate) fn about(operation: &str, lang: Lang) -> Vec<Text> {
    let paragraphs = ABOUT.iter().filter(|entry| entry.0 == operation).flat_map(|entry| entry.1.of(lang).lines());
    paragraphs.map(|paragraph| Text::fill(lang, paragraph, &[])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_operation_has_a_definition_and_a_rule() {
        for operation in crate::catalogue::operations() {
            assert_eq!(
                [Lang::En, Lang::Fr].map(|lang| about(operation.name, lang).len()),
                [2, 2],
                "{}",
                operation.name
            );
        }
    }
}
