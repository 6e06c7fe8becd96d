import {type Plugin} from '../../plugin/types.js';
import {prefix, substring} from './exact.js';
import {fuzzy} from './fuzzy.js';

export const builtInSearches = {name: 'built-in searches', searches: [prefix, substring, fuzzy]} as const satisfies Plugin;
