import {type Styling} from '../layout/grid/styling.js';
import {type Element} from '../options/topics/looks.js';
import {type Plugin} from '../plugin/types.js';
import {type Colors} from '../theme/colors.js';

/** The looks that words get from their special level, else from their row or column. */
export function builtInAttributes(colors: Colors, currentStyling: () => Styling): Plugin {
	return {
		name: 'built-in attributes',
		attributes(word) {
			const styling = currentStyling();
			const index = styling.words.indexAt(word.index);
			const level = styling.words.level(index);
			return level > 0 ? colors.notations[`level${level}` as Element] : styling.attribute(index);
		},
	};
}
