// The pure selector, set up from a command line and driven without a terminal.
import {allTopics, flagsIn} from '../../src/cli/smenu/flags/topics.js';
import {learnFlags} from '../../src/cli/smenu/lookup.js';
import {parseLine} from '../../src/cli/smenu/parse.js';
import {optionsFromUses} from '../../src/cli/smenu/uses.js';
import {parseKeys} from '../../src/menu/keys/names.js';
import {mergeOptions} from '../../src/options/options.js';
import {localeOf} from '../../src/options/settings/locale.js';
import {markedText} from '../../src/screen/marked-text.js';
import {Menu} from '../../src/stage/menu.js';
import {Setup} from '../../src/stage/setup.js';
import {WordReader} from '../../src/words/reader.js';

learnFlags(flagsIn(allTopics()));

/** Arguments are a list, or one string to split at spaces. */
export function optionsOf(args, warn = () => {}) {
	return optionsFromUses(parseLine(typeof args === 'string' ? args.split(' ').filter(Boolean) : args).uses, warn);
}

export function setupOf(args, {locale = 'C.UTF-8', colors = 256, options = {}, plugins = []} = {}) {
	const given = mergeOptions(options, optionsOf(args), {plugins});
	return new Setup(given, {locale: localeOf({LANG: locale}), palette: {colors, toggles: 255}});
}

export const settingsOf = (args, surroundings = {}) => setupOf(args, surroundings).settings;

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

export class TestMenu extends Menu {
	press(keys) {
		for (const key of parseKeys(keys)) {
			this.send({type: 'key', key});
			this.catchUp();
		}

		return this;
	}

	wait(milliseconds) {
		this.send({type: 'time', now: this.state.timers.now + milliseconds});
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

	async output() {
		return this.result().output();
	}

	/** How often it has asked for an effect. */
	times(type) {
		return this.errands.filter(errand => errand.type === type).length;
	}

	get isBehind() {
		return this.searcher.isBehind;
	}

	get word() {
		return this.state.list.shown.shown(this.state.cursor.place);
	}

	get matches() {
		return Array.from(this.state.search.matches.places, place => this.state.list.shown.shown(place));
	}

	get screen() {
		return this.frame().rows.map(runs => runs.map(run => run.text).join('').trimEnd());
	}

	/** The screen, each run with a look written `{look:text}`. */
	get styled() {
		return this.frame().rows.map(runs => markedText(runs));
	}
}

export function open(input, args = '', {columns = 80, rows = 24, ...surroundings} = {}) {
	const setup = setupOf(args, surroundings);
	return new TestMenu(setup, setup.rankerFor(read(input, setup.settings)), {columns, rows});
}

/** A menu whose input is still open. `add` gives it more. */
export function openGrowing(start, args = '') {
	const setup = setupOf(args);
	const reader = new WordReader(setup.settings.words);
	reader.push(Buffer.from(start));
	const menu = new TestMenu(setup, setup.rankerFor(reader.words), {columns: 80, rows: 24});
	return Object.assign(menu, {
		add(text) {
			reader.push(Buffer.from(text));
			menu.catchUp();
			return menu;
		},
	});
}

export const pick = async (input, args, keys, surroundings = {}) => open(input, args, surroundings).press(`${keys}<Enter>`).output();

/** The numbers from 0, one to a line. */
export const count = length => Array.from({length}, (_, number) => number).join('\n');
