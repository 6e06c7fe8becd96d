// What a person who watches the screen may expect of each key. A word is its name, by which it is known, and the number of its list.
import assert from 'node:assert/strict';
import {wordsOf} from './script.js';

const wordPattern = /[abc]+ \d+/;
const nameOf = word => word?.split(' ')[0];
const listOf = word => Number(word.split(' ')[1]);
const within = (place, {length}) => Math.max(0, Math.min(place, length - 1));

export class Model {
	query = '';
	/** In the order of tagging. */
	tags = [];
	/** The names that each list has been given. */
	given = [];
	/** The word that a move has put the cursor on, where it keeps to its word; and else its position. */
	chosen;
	position = 0;
	/** The moves since the query was edited, for as long as its list may be yet to come. */
	moves;
	start = 0;
	/** Whether that list may have grown meanwhile. */
	hasGrown = false;

	constructor(rig, first, {keepPosition = false, disabled = false}) {
		Object.assign(this, {rig, given: [first], keepPosition, typingReloads: disabled});
		rig.onFrame = () => (this.position = within(this.position, this.seen.words));
	}

	get seen() {
		const {screen, looks} = this.rig;
		const rows = screen.map((row, y) => ({row, word: wordPattern.exec(row)?.[0], isCursor: /^=>|\{[^:]*r:/.test(row + looks[y])})).slice(1);
		return {
			words: rows.filter(({row, word}) => word && !row.includes('has not come')).map(({word}) => word),
			current: rows.find(({word, isCursor}) => word && isCursor)?.word,
			isLoading: /[…⠀-⣿]/.test(screen.slice(0, 2).join()),
		};
	}

	async take(step) {
		const {rig} = this;
		if (step.type === 'key') {
			await this.#press(step.key, step.meanwhile);
		} else {
			this.#give(step.names ?? [], step.type === 'end');
			await rig.send(...step.columns ? [{type: 'resize', size: {...rig.size, columns: step.columns}}] : []).turn();
		}

		if (rig.output === undefined) {
			this.#look();
		}
	}

	#give(names, isLast) {
		const {rig: {tap, taps}, given} = this;
		const list = taps.length - 1;
		const fresh = names.filter(name => !given[list]?.includes(name));
		if (tap.isOpen) {
			given[list] = [...given[list] ?? [], ...fresh];
			tap.give(...wordsOf(fresh, list));
			this.hasGrown = true;
		}

		if (isLast) {
			tap.close();
		}
	}

	#look() {
		const {words, current, isLoading} = this.seen;
		if (!isLoading) {
			this.tags = this.tags.filter(word => !this.#isLostTo(this.given.length - 1, word));
			this.chosen = words.some(word => nameOf(word) === nameOf(this.chosen)) ? this.chosen : undefined;
		}

		if (this.moves) {
			const isAnswered = !this.rig.isSearching && !(this.typingReloads && isLoading);
			if (isAnswered) {
				this.#checkAnswer(current, words);
			}
		} else if (this.keepPosition) {
			assert.equal(current, words[this.position], 'the cursor has left its position');
		} else if (this.chosen && !this.#mayBeLost(this.chosen)) {
			assert.equal(nameOf(current), nameOf(this.chosen), 'the cursor has left its word');
		}
	}

	#isLostTo(list, word) {
		return this.keepPosition ? list !== listOf(word) : !this.rig.taps[list].isOpen && !this.given[list].includes(nameOf(word));
	}

	/** A list may end and be replaced between two looks at the screen. */
	#mayBeLost(word) {
		return this.rig.taps.some((_, list) => list > listOf(word) && this.#isLostTo(list, word));
	}

	async #press(key, meanwhile) {
		switch (key) {
			case '<Down>': return this.#move(key, 1);
			case '<Up>': return this.#move(key, -1);
			case '<C-r>':
			case '<C-s>': return this.#reload(key, meanwhile);
			case '<C-x>':
			case '<Tab>':
			case '<Enter>': return this.#act(key, meanwhile);
			default: return this.#edit(key);
		}
	}

	async #edit(key) {
		const query = key === '<BS>' ? this.query.slice(0, -1) : this.query + key;
		if (query === this.query) {
			return;
		}

		const hasGrown = this.seen.isLoading || this.typingReloads || (this.moves !== undefined && this.hasGrown);
		// A second edit finds the cursor on a list that was never seen.
		const start = this.keepPosition ? this.position : 0;
		Object.assign(this, {query, chosen: undefined, moves: [], start, hasGrown: hasGrown || (this.keepPosition && this.moves !== undefined)});
		await (this.typingReloads ? this.#reload(key, []) : this.rig.type(key).turn());
	}

	async #move(key, step) {
		const {words, current} = this.seen;
		const from = Math.max(0, words.indexOf(current));
		this.position = within(from + step, words);
		if (this.moves) {
			this.moves.push(step);
		} else if (this.position !== from || !words.includes(current)) {
			this.chosen = this.position === from ? undefined : words[this.position];
		}

		await this.rig.type(key).turn();
	}

	async #reload(key, meanwhile) {
		const {taps} = this.rig;
		const {length} = taps;
		await this.#pressAndWait(key, meanwhile, () => taps.length > length);
		this.given.push([]);
		this.hasGrown = true;
	}

	/** A key may wait for the list of the query, and for nothing else. */
	async #pressAndWait(keys, meanwhile, hasActed) {
		await this.rig.type(keys).turn();
		assert.ok(this.moves ?? hasActed(), `${keys} was delayed`);
		for (let turns = 0; !hasActed(); turns++) {
			assert.ok(turns < 60, `${keys} never acted`);
			if (!this.rig.isSearching) {
				this.#give(meanwhile.slice(0, 2 * turns), 2 * turns > meanwhile.length);
			}

			await this.rig.turn();
		}
	}

	/** Tab and Enter come in one burst with a probe, which tells what a command would get at that moment. */
	async #act(key, meanwhile) {
		const {rig, rig: {probes}, seen} = this;
		const {length} = probes;
		await this.#pressAndWait(key === '<C-x>' ? key : `<C-x>${key}`, meanwhile, () => probes.length > length);
		const {word, tagged, several, matches} = probes.at(-1);
		if (this.moves) {
			this.#checkAnswer(word, matches);
			this.position = within(this.position, this.seen.words);
		} else {
			assert.equal(word, seen.current, 'the word is not the one that the cursor was seen on');
		}

		const names = tagged.map(each => nameOf(each));
		const kept = this.tags.filter(each => names.includes(nameOf(each)) || !this.#mayBeLost(each));
		assert.deepEqual(names, kept.map(each => nameOf(each)), 'other words are tagged');
		assert.deepEqual(several, tagged.length > 0 ? tagged : [word ?? []].flat());
		await rig.turn();
		assert.equal(rig.output, key === '<Enter>' ? several.map(each => `${each}\n`).join('') : undefined);

		const others = kept.filter(each => nameOf(each) !== nameOf(word));
		const toggled = others.length < kept.length ? others : [...kept, word ?? []].flat();
		this.tags = key === '<Tab>' ? toggled : kept;
	}

	#checkAnswer(word, matches) {
		const {query, moves, rig: {taps}} = this;
		for (const match of matches) {
			assert.ok(this.typingReloads ? taps[listOf(match)].query === query : nameOf(match).includes(query), `${match} is of another query`);
		}

		if (!this.hasGrown) {
			assert.equal(word, matches[moves.reduce((place, step) => within(place + step, matches), within(this.start, matches))], 'a move was lost, or made twice');
		} else if (!this.keepPosition && taps.filter(tap => tap.query === query).length <= 1 && this.typingReloads) {
			assert.ok(matches.indexOf(word) <= moves.filter(step => step === 1).length, 'a move was made twice');
		}

		this.moves = undefined;
		this.position = Math.max(0, matches.indexOf(word));
	}
}
