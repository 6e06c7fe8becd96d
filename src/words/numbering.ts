import {type Embedding} from '../options/topics/choosing.js';
import {type Regex} from '../text/regex/engines.js';
import {characters} from '../text/utf8.js';

export type NumberingRules = {
	readonly only: Pick<Regex, 'test'> | undefined;
	readonly except: Pick<Regex, 'test'> | undefined;
	/** Whether a word that matches neither regex is numbered. */
	readonly others: boolean;
	readonly start: number;
	readonly embedding: Embedding | undefined;
};

export type Numbered = {readonly text: string; readonly number?: number};

function extract(text: string, {digits, offset, seek, skip, head}: Embedding): Required<Numbered> | undefined {
	const all = characters(text);
	const start = seek ? all.findIndex((character, index) => index >= offset && /\d/.test(character)) : offset;
	const rest = start + digits + skip;
	const found = start < 0 || rest > all.length ? undefined : /^\s*[+-]?(\d+)/.exec(all.slice(start, start + digits).join(''));
	if (!found) {
		return undefined;
	}

	const before = all.slice(0, start).join('');
	const keepsHead = head === 'keep' || (head === 'trim' && /[^ \t]/.test(before));
	return {text: (keepsHead ? before : '') + all.slice(rest).join(''), number: Number(found[1])};
}

/** Gives words their direct access numbers, in reading order. */
export class Numbering {
	#next: number;

	constructor(readonly rules: NumberingRules) {
		this.#next = rules.start;
	}

	number(text: string): Numbered {
		const {only, except, others, embedding} = this.rules;
		const isChosen = !except?.test(text) && (others || only?.test(text) === true);
		const extracted = embedding && (isChosen || (!only && !except)) ? extract(text, embedding) : undefined;
		if (extracted) {
			this.#next = embedding?.follow ? extracted.number + 1 : this.#next;
			return extracted;
		}

		return isChosen ? {text, number: this.#next++} : {text};
	}
}
