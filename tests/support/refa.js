// Prints the milliseconds that the npm package refa takes for the benchmark's main task.
import { CharSet, DFA, NFA } from 'refa';

const options = { maxCharacter: 0xffff };
const letters = last => CharSet.empty(0xffff).union([{ min: 97, max: last }]);
const any = { type: 'CharacterClass', characters: letters(98) };
const times = (min, max) => ({ type: 'Quantifier', lazy: false, min, max, alternatives: [{ type: 'Concatenation', elements: [any] }] });
const nfa = NFA.fromRegex({ type: 'Concatenation', elements: [times(0, Infinity), { type: 'CharacterClass', characters: letters(97) }, times(15, 15)] }, options);
const start = performance.now();
const dfa = DFA.fromFA(nfa, DFA.nodeFactory);
dfa.minimize();
const elapsed = performance.now() - start;
if (dfa.countNodes() !== 65536) throw new Error(`refa made ${dfa.countNodes()} states`);
console.log(elapsed);
