// The pure selector, set up from a command line and driven without a terminal.
import {optionsFromUses} from '../../src/cli/command-line.js';
import {parseLine} from '../../src/cli/parse.js';
import {Menu} from '../../src/menu.js';
import {localeOf} from '../../src/options/locale.js';
import {mergeOptions} from '../../src/options/options.js';
import {resolveSettings} from '../../src/options/settings.js';
import {parseKeys} from '../../src/terminal/key-notation.js';
import {WordReader} from '../../src/words/reader.js';

const letters = {b: 1, d: 2, i: 4, u: 8, l: 16, r: 32, n: 64, s: 128};

/** Arguments are a list, or one string to split at spaces. */
export function optionsOf(args, warn = () => {}) {
	return optionsFromUses(parseLine(typeof args === 'string' ? args.split(' ').filter(Boolean) : args).uses, warn);
}

export function settingsOf(args, {locale = 'C.UTF-8', colors = 256, options = {}} = {}) {
	return resolveSettings(mergeOptions(options, optionsOf(args)), localeOf({LANG: locale}), {colors, toggles: 255});
}

export function read(pieces, settings) {
	const reader = new WordReader(settings.words);
	for (const piece of [pieces].flat()) {
		reader.push(Buffer.from(piece));
	}

	reader.end();
	return reader.words;
}

/** The shown words by row, an excluded one in parentheses. */
export function rowsOf(input, args = '', surroundings = {}) {
	const words = read(input, settingsOf(args, surroundings));
	const rows = Array.from({length: words.rows.count}, () => []);
	for (let index = 0; index < words.count; index++) {
		rows[words.rows.of(index)].push(words.isSelectable(index) ? words.shown(index) : `(${words.shown(index)})`);
	}

	return rows;
}

export const wordsOf = (input, args = '', surroundings = {}) => rowsOf(input, args, surroundings).flat();

function notationOf({foreground = '', background, on}) {
	const toggles = Object.keys(letters).filter(letter => on & letters[letter]).join('');
	return [`${foreground}${background === undefined ? '' : `/${background}`}`, toggles].filter(Boolean).join(',');
}

function styledRow(runs) {
	const merged = [];
	for (const {text, attribute} of runs) {
		const look = notationOf(attribute);
		if (merged.at(-1)?.look === look) {
			merged.at(-1).text += text;
		} else {
			merged.push({look, text});
		}
	}

	return merged.map(({look, text}) => (look ? `{${look}:${text}}` : text)).join('').trimEnd();
}

export class TestMenu extends Menu {
	press(keys) {
		this.send(...parseKeys(keys).map(key => ({type: 'key', key})));
		return this;
	}

	wait(milliseconds) {
		this.send({type: 'time', now: this.state.now + milliseconds});
		return this;
	}

	click(x, y, {button = 1, control = false} = {}) {
		this.send({type: 'mouse', button, control, x, y});
		return this;
	}

	resize(columns, rows) {
		this.send({type: 'resize', size: {columns, rows}});
		return this;
	}

	get word() {
		return this.state.words.shown(this.state.cursor);
	}

	get matches() {
		return Array.from(this.state.search.matches.indexes, index => this.state.words.shown(index));
	}

	get screen() {
		return this.frame().rows.map(runs => runs.map(run => run.text).join('').trimEnd());
	}

	/** The screen, each run with a look written `{look:text}`. */
	get styled() {
		return this.frame().rows.map(runs => styledRow(runs));
	}
}

export function open(input, args = '', {columns = 80, rows = 24, plugins = [], ...surroundings} = {}) {
	const settings = settingsOf(args, surroundings);
	return new TestMenu(read(input, settings), settings, {columns, rows}, plugins);
}

export const pick = async (input, args, keys, surroundings = {}) => open(input, args, surroundings).press(`${keys}<Enter>`).output();

/** The numbers from 0, one to a line. */
export const count = length => Array.from({length}, (_, number) => number).join('\n');
