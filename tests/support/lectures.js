// An example of a lecture's size for each operation, as the keys of a link.
import { example } from './site.js';

const FACTOR = '(a+b)*aba(a+b)*';
const GUESSES_FACTOR = example('factor-aba-automaton');
const ENDS_IN_AB = example('ends-in-ab');
const EVEN_A = example('even-a');
const ODD_B = example('odd-b');
const WITH_EPSILON = example('a-then-b-then-c');
const INCOMPLETE = 'initial: p\nfinal: r\np -a-> q\nq -b-> q\nq -a-> r';
const ARITHMETIC = example('grammar-arithmetic');
const ARITHMETIC_LL1 = example('grammar-arithmetic-ll1');
const BRACKETS = 'S -> aSb | SS | ε';

const inDetail = keys => [keys, { ...keys, detail: 'rules' }];
const inShort = keys => [keys, { ...keys, rows: 'nonterminals' }];

export const LECTURES = [
  { run: 'show', in: FACTOR },
  { run: 'show', in: GUESSES_FACTOR },
  { run: 'show', in: ARITHMETIC },
  { run: 'factors', in: 'bonjour' },
  { run: 'compare', in: 'informatique', word: 'faq' },
  { run: 'list', in: example('finite-product') },
  { run: 'thompson', in: FACTOR },
  { run: 'glushkov', in: '(a+b)*aba' },
  ...inDetail({ run: 'derivatives', in: FACTOR }),
  ...inDetail({ run: 'derivatives', in: example('four-derivatives') }),
  { run: 'simplify', in: '(a*b*)*+ε+aa*+∅b' },
  ...inDetail({ run: 'subsets', in: GUESSES_FACTOR }),
  ...inDetail({ run: 'subsets', in: '(a+b)*ab' }),
  { run: 'moore', in: example('six-states-to-four') },
  { run: 'moore', in: FACTOR },
  { run: 'remove-epsilon', in: WITH_EPSILON },
  { run: 'complete', in: INCOMPLETE },
  { run: 'trim', in: 'initial: p\nfinal: q\np -a-> q\np -b-> r\nq -a-> q\ns -a-> q' },
  { run: 'accepts', in: GUESSES_FACTOR, word: 'babaa' },
  { run: 'test', in: EVEN_A, words: '+ aa\n- ab\n+ baab\n+ a\nb' },
  { run: 'words', in: ENDS_IN_AB },
  { run: 'words', in: 'S -> aSb | bSa | ε' },
  { run: 'residual', in: ENDS_IN_AB, word: 'ba' },
  { run: 'residuals', in: FACTOR },
  { run: 'complement', in: example('contains-011') },
  { run: 'union', in: EVEN_A, with: ODD_B },
  { run: 'concat', in: EVEN_A, with: ODD_B },
  { run: 'star', in: INCOMPLETE },
  { run: 'mirror', in: ENDS_IN_AB },
  { run: 'intersection', in: EVEN_A, with: ODD_B },
  { run: 'difference', in: EVEN_A, with: ODD_B },
  { run: 'morphism', in: INCOMPLETE, map: 'a=01, b=' },
  { run: 'inverse-morphism', in: EVEN_A, map: 'x=ab, y=aa, z=' },
  { run: 'equivalent', in: FACTOR, with: '(a+b)*ab(a+b)*' },
  { run: 'included', in: FACTOR, with: '(a+b)*ab(a+b)*' },
  { run: 'code', in: EVEN_A },
  ...inDetail({ run: 'arden', in: example('three-equations') }),
  ...inDetail({ run: 'subsets,moore,arden', in: GUESSES_FACTOR }),
  ...inDetail({ run: 'subsets,moore,eliminate', in: GUESSES_FACTOR }),
  { run: 'exercise', in: ENDS_IN_AB, task: 'aba', asks: 'automaton', ref: GUESSES_FACTOR },
  { run: 'classify', in: example('grammar-anbncn') },
  { run: 'derive', in: BRACKETS, word: 'aabbab' },
  { run: 'derive-by-hand', in: example('grammar-anbn'), word: 'aabb', moves: '0.0_1.0' },
  ...inDetail({ run: 'ambiguous', in: 'E -> E+E | E*E | i' }),
  { run: 'to-automaton', in: example('grammar-five-states') },
  { run: 'to-grammar', in: ENDS_IN_AB },
  ...inDetail({ run: 'to-grammar', in: '(a*b)*' }),
  ...inDetail({ run: 'clean', in: example('grammar-useless-symbols') }),
  ...inDetail({ run: 'remove-left-recursion', in: ARITHMETIC }),
  ...inDetail({ run: 'left-factor', in: example('grammar-dangling-else') }),
  ...inShort({ run: 'first', in: ARITHMETIC_LL1 }),
  ...inShort({ run: 'follow', in: ARITHMETIC_LL1 }),
  ...inShort({ run: 'll1', in: ARITHMETIC_LL1 }),
  { run: 'first-of', in: ARITHMETIC_LL1, string: "T' E'" },
  { run: 'parse', in: "E -> T E'\nE' -> + T E' | ε\nT -> F T'\nT' -> * F T' | ε\nF -> ( E ) | id", word: 'id + id * id' },
];
