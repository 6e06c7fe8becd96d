// The loops that long lists spend their time in, in AssemblyScript. Each works on a batch of texts, laid out as `src/kernel/layout.ts` says.
export {findLines, lettersOfAll, longestLine} from './lines';
export {findLetters, rank} from './rank';
export {join} from './join';
