//! The examples of each operation. They are small, and together they take its lesson down its main branches.

/// An input, and the settings that the operation is run with.
pub(crate) struct Case {
    pub(crate) input: &'static str,
    pub(crate) settings: Vec<(&'static str, &'static str)>,
}

fn case(input: &'static str) -> Case {
    Case { input, settings: Vec::new() }
}

impl Case {
    fn with(mut self, key: &'static str, value: &'static str) -> Case {
        self.settings.push((key, value));
        self
    }
}

const ENDS_IN_AB: &str = "initial: p\nfinal: r\np -a,b-> p\np -a-> q\nq -b-> r";
const EVEN_A: &str = "initial: 0\nfinal: 0\n0 -a-> 1\n0 -b-> 0\n1 -a-> 0\n1 -b-> 1";
const ODD_B: &str = "initial: p\nfinal: q\np -a-> p\np -b-> q\nq -a-> q\nq -b-> p";
const A_THEN_SOME_B: &str = "initial: p\nfinal: q\np -a-> q\nq -b-> q";
const SOME_A_THEN_SOME_B: &str = "initial: 0\nfinal: 1\n0 -a-> 0\n0 -ε-> 1\n1 -b-> 1";
const TWO_INITIAL_STATES: &str = "initial: p q\nfinal: p r\np -a-> r\nq -b-> r\nr -a-> q";
const WITH_USELESS_STATES: &str = "initial: p\nfinal: q\np -a-> q\np -b-> dead\nq -a-> q\nlost -a-> q";
const FIVE_STATES_TO_FOUR: &str =
    "initial: 0\nfinal: 4\n0 -a-> 1\n0 -b-> 2\n1 -a-> 1\n1 -b-> 3\n2 -a-> 2\n2 -b-> 3\n3 -a-> 3\n3 -b-> 4\n4 -a,b-> 4";
const NO_WORD: &str = "initial: p\nfinal:\np -a-> p";

const A_N_B_N: &str = "S -> aSb | ε";
const A_N_B_N_C_N: &str = "S -> aSBc | abc\ncB -> Bc\nbB -> bb";
const SUMS: &str = "E -> E+T | T\nT -> i";
const SUMS_LL1: &str = "E -> TR\nR -> +TR | ε\nT -> (E) | i";
const NULLABLE_PARTS: &str = "S -> ABc\nA -> aA | ε\nB -> b | ε";

pub(crate) fn show() -> Vec<Case> {
    vec![
        case("(a+b)*ab"),
        case("a|b+"),
        case(ENDS_IN_AB),
        case(EVEN_A),
        case(WITH_USELESS_STATES),
        case(FIVE_STATES_TO_FOUR),
        case(SOME_A_THEN_SOME_B),
        case("X = aX + bY\nY = aY + 1"),
        case("S -> aS | A | b\nA -> aA\nB -> c"),
    ]
}

pub(crate) fn exercise() -> Vec<Case> {
    let answer =
        |input, asks| case(input).with("task", "One a, then some b").with("asks", asks).with("ref", A_THEN_SOME_B);
    vec![
        answer("ab*", "expression"),
        answer("a*b*", "expression"),
        answer("initial: p\nfinal: q\np -a-> q", "automaton"),
        answer("initial: p\nfinal: r\np -a-> q\nq -ε-> r\nr -b-> r", "deterministic"),
        answer("initial: p\nfinal: q r\np -a-> q\nq -b-> r\nr -b-> r", "minimal"),
        answer("ab*", "grammar"),
    ]
}

pub(crate) fn derivatives() -> Vec<Case> {
    vec![
        case("(a+b)*ab"),
        case("a*b"),
        case("~(aa) & a*"),
        case("(a*)*a*a"),
        case("(a+b)*ab").with("detail", "rules"),
        case("~a & [ab]?a⁺").with("detail", "rules"),
    ]
}

pub(crate) fn thompson() -> Vec<Case> {
    vec![case("ab + c*"), case("a?b⁺ + ε + ∅"), case("[ab]a^2")]
}

pub(crate) fn glushkov() -> Vec<Case> {
    vec![case("(a+b)*aa"), case("(ab)*")]
}

pub(crate) fn simplify() -> Vec<Case> {
    vec![case("(a*b*)* + ε + aa* + ∅b"), case("ab + ac + ab"), case("ab")]
}

pub(crate) fn factors() -> Vec<Case> {
    vec![case("abab"), case("aba")]
}

pub(crate) fn compare() -> Vec<Case> {
    ["ban", "nan", "baa", "nab", "banana"].into_iter().map(|word| case("banana").with("word", word)).collect()
}

pub(crate) fn list() -> Vec<Case> {
    vec![case("{a, ab}{ε, b}"), case("(a+b)^2 + c?")]
}

pub(crate) fn subsets() -> Vec<Case> {
    vec![
        case(ENDS_IN_AB),
        case(SOME_A_THEN_SOME_B),
        case("a*b"),
        case(TWO_INITIAL_STATES),
        case("(a+b)*a"),
        case(ENDS_IN_AB).with("detail", "rules"),
        case(SOME_A_THEN_SOME_B).with("detail", "rules"),
        case("(a+b)*a").with("detail", "rules"),
    ]
}

pub(crate) fn moore() -> Vec<Case> {
    vec![case(FIVE_STATES_TO_FOUR), case(WITH_USELESS_STATES), case(EVEN_A), case(NO_WORD), case("(a+b)*ab")]
}

pub(crate) fn residuals() -> Vec<Case> {
    vec![case(A_THEN_SOME_B), case("(a+b)*ab")]
}

pub(crate) fn remove_epsilon() -> Vec<Case> {
    vec![case(SOME_A_THEN_SOME_B), case(EVEN_A)]
}

pub(crate) fn complete() -> Vec<Case> {
    vec![case(A_THEN_SOME_B), case(EVEN_A)]
}

pub(crate) fn trim() -> Vec<Case> {
    vec![case(WITH_USELESS_STATES), case(EVEN_A), case(NO_WORD)]
}

pub(crate) fn arden() -> Vec<Case> {
    vec![
        case(EVEN_A),
        case("X0 = cX1 + bX2\nX1 = aX1 + bX2\nX2 = aX1 + bX2 + 1").with("order", "1"),
        case(TWO_INITIAL_STATES),
        case("X0 = cX1 + bX2\nX1 = aX1 + bX2\nX2 = aX1 + bX2 + 1").with("order", "1").with("detail", "rules"),
        case(WITH_USELESS_STATES).with("detail", "rules"),
        case("X = a*X + bY + c\nY = aX + b").with("detail", "rules"),
    ]
}

pub(crate) fn eliminate() -> Vec<Case> {
    vec![case(EVEN_A), case(ENDS_IN_AB), case(WITH_USELESS_STATES), case(ODD_B).with("detail", "rules")]
}

pub(crate) fn code() -> Vec<Case> {
    vec![case(EVEN_A), case(A_THEN_SOME_B).with("language", "python").with("style", "table")]
}

pub(crate) fn accepts() -> Vec<Case> {
    vec![
        case(EVEN_A).with("word", "aba"),
        case(ENDS_IN_AB).with("word", "aab"),
        case(SOME_A_THEN_SOME_B).with("word", "aba"),
        case(EVEN_A).with("word", "ac"),
        case(ODD_B).with("word", ""),
    ]
}

pub(crate) fn equivalent() -> Vec<Case> {
    vec![case(A_THEN_SOME_B).with("with", "a + ab*b"), case(EVEN_A).with("with", "(aa+b)*")]
}

pub(crate) fn included() -> Vec<Case> {
    vec![case(A_THEN_SOME_B).with("with", "a*b*"), case(EVEN_A).with("with", ODD_B)]
}

pub(crate) fn test() -> Vec<Case> {
    vec![case(EVEN_A).with("words", "+ aa\n- ab\nb"), case(EVEN_A).with("words", "+ a\n- ε")]
}

pub(crate) fn words() -> Vec<Case> {
    vec![
        case(A_THEN_SOME_B),
        case("a + bb"),
        case(NO_WORD),
        case("S -> a | bA\nA -> c | ε"),
        case("S -> aS"),
        case(A_N_B_N),
    ]
}

pub(crate) fn complement() -> Vec<Case> {
    vec![case(EVEN_A)]
}

pub(crate) fn intersection() -> Vec<Case> {
    vec![case(EVEN_A).with("with", ODD_B), case("initial: p\nfinal: q\np -a-> q").with("with", "(aa)*")]
}

pub(crate) fn difference() -> Vec<Case> {
    vec![case(EVEN_A).with("with", ODD_B)]
}

pub(crate) fn union() -> Vec<Case> {
    vec![case(A_THEN_SOME_B).with("with", "ba")]
}

pub(crate) fn concat() -> Vec<Case> {
    vec![case(A_THEN_SOME_B).with("with", EVEN_A)]
}

pub(crate) fn star() -> Vec<Case> {
    vec![case(A_THEN_SOME_B)]
}

pub(crate) fn mirror() -> Vec<Case> {
    vec![case(ENDS_IN_AB), case(EVEN_A)]
}

pub(crate) fn residual() -> Vec<Case> {
    vec![case(ENDS_IN_AB).with("word", "ba"), case(A_THEN_SOME_B).with("word", "b")]
}

pub(crate) fn morphism() -> Vec<Case> {
    vec![case(A_THEN_SOME_B).with("map", "a=01, b="), case(A_THEN_SOME_B).with("map", "a=c")]
}

pub(crate) fn inverse_morphism() -> Vec<Case> {
    vec![case(EVEN_A).with("map", "x=ab, y=aa, z="), case(A_THEN_SOME_B).with("map", "x=ab, y=ba")]
}

pub(crate) fn classify() -> Vec<Case> {
    vec![
        case("S -> baS | a"),
        case("S -> Sba | a"),
        case("S -> aA | ε\nA -> Sb"),
        case("S -> SS | a"),
        case("S -> aA\naA -> ab"),
        case(A_N_B_N_C_N),
        case("S -> aA\naA -> b"),
    ]
}

pub(crate) fn derive() -> Vec<Case> {
    vec![
        case(A_N_B_N).with("word", "aabb"),
        case(SUMS).with("word", "i+i").with("side", "rightmost"),
        case(A_N_B_N).with("word", "aab"),
        case(A_N_B_N).with("word", "abb"),
        case(A_N_B_N).with("word", "ac"),
        case(A_N_B_N_C_N).with("word", "aabbcc"),
        case(A_N_B_N_C_N).with("word", "aabc"),
    ]
}

pub(crate) fn derive_by_hand() -> Vec<Case> {
    vec![
        case(A_N_B_N).with("word", "ab").with("moves", "0.0_1.1"),
        case(A_N_B_N).with("word", "ab").with("moves", "0.0_1.0"),
        case(A_N_B_N).with("word", "ab").with("moves", "0.1"),
    ]
}

pub(crate) fn ambiguous() -> Vec<Case> {
    vec![
        case("E -> E+E | i"),
        case("E -> E+E | i").with("detail", "rules"),
        case(A_N_B_N),
        case(SUMS),
        case("S -> S | a"),
    ]
}

pub(crate) fn ll1() -> Vec<Case> {
    vec![
        case(A_N_B_N),
        case("S -> Sa | ε"),
        case("S -> ab | ac"),
        case("S -> Aa\nA -> a | ε").with("rows", "nonterminals"),
    ]
}

pub(crate) fn parse() -> Vec<Case> {
    vec![
        case(SUMS_LL1).with("word", "i+i"),
        case(SUMS_LL1).with("word", "i+"),
        case(A_N_B_N).with("word", "abb"),
        case(A_N_B_N).with("word", "a"),
        case(SUMS).with("word", "i"),
    ]
}

pub(crate) fn first() -> Vec<Case> {
    vec![
        case("S -> Ab\nA -> a | ε"),
        case("S -> S"),
        case(SUMS_LL1).with("rows", "nonterminals"),
        case("S -> ABc | U\nA -> aA | ε\nB -> A\nU -> AB").with("rows", "nonterminals"),
        case("S -> S").with("rows", "nonterminals"),
    ]
}

pub(crate) fn follow() -> Vec<Case> {
    vec![case(SUMS_LL1), case(NULLABLE_PARTS), case(SUMS_LL1).with("rows", "nonterminals")]
}

pub(crate) fn first_of() -> Vec<Case> {
    vec![case(NULLABLE_PARTS).with("string", "ABcA"), case(NULLABLE_PARTS).with("string", "AB")]
}

pub(crate) fn clean() -> Vec<Case> {
    vec![
        case("S -> AB | aS | b\nA -> a\nB -> bB\nC -> c"),
        case(A_N_B_N),
        case("S -> aS"),
        case("S -> AB | aD | b\nA -> a\nB -> bB\nD -> dS").with("detail", "rules"),
    ]
}

pub(crate) fn remove_left_recursion() -> Vec<Case> {
    vec![
        case(SUMS),
        case("S -> Aa | b\nA -> Ac | Sd | ε"),
        case("S -> AS | S | a\nA -> b | ε"),
        case(A_N_B_N),
        case("S -> Aa | b\nA -> Ac | Sd | ε").with("detail", "rules"),
        case("S -> AS | B | a\nA -> b | ε\nB -> S | c").with("detail", "rules"),
    ]
}

pub(crate) fn left_factor() -> Vec<Case> {
    vec![
        case("S -> abA | abc | a | d\nA -> e"),
        case(A_N_B_N),
        case("S -> if c then S | if c then S else S | x").with("detail", "rules"),
    ]
}

pub(crate) fn to_automaton() -> Vec<Case> {
    vec![case("S -> aT | U\nT -> abS | c\nU -> ε"), case("S -> Sba | a"), case(A_N_B_N)]
}

pub(crate) fn to_grammar() -> Vec<Case> {
    vec![case(EVEN_A), case(TWO_INITIAL_STATES), case("(a*b)* + c"), case("a⁺b?").with("detail", "rules")]
}
