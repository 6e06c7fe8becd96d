import {type Themes} from '../options/topics/themes.js';
import {type Attribute} from '../text/attribute.js';
import {checkClaims, checkPlugin, type Claim} from './check.js';
import {guard, guardAsync, guardEach} from './failure.js';
import {type Method, methodOf} from './method.js';
import {
	asAttribute, asBatch, asHighlights, asLines, asObjection, asPicks, asPriority, asScore, asSorting, asSortKey, asStream, asTerms, asText,
	isRecord, unlessWrong,
} from './results.js';
import {bytesOf} from './stream.js';
import {
	type ActionContext, type Batch, type Context, type Opened, type PickedWord, type Plugin, type PluginAction, type PreviewContext,
	type Sorting, type TermMatcher, type Terms, type Word,
} from './types.js';

function claimsOf({name: plugin, searches = [], actions = {}}: Plugin): Claim[] {
	return [
		{plugin, hook: 'name', what: `the name '${plugin}'`},
		...searches.map(({name}): Claim => ({plugin, hook: 'searches', what: `the search name '${name}'`})),
		...Object.keys(actions).map((name): Claim => ({plugin, hook: 'actions', what: `the action name '${name}'`})),
	];
}

/** The blanks are those of a range of fields, so that `{2}` is where `{2..}` starts. */
function blankSeparatedField({text}: Word, name: string): string | undefined {
	const place = Number(name) > 0 ? Number(name) - 1 : Number(name);
	return /^-?[1-9]\d*$/.test(name) ? text.match(/[^ \t\n]+/g)?.at(place)?.trim() ?? '' : undefined;
}

async function * checkedBatches(batches: unknown): AsyncGenerator<Batch> {
	for await (const batch of batches as AsyncIterable<unknown>) {
		yield asBatch(batch);
	}
}

/** Any failure comes as the source is read, even one in opening it. */
function guardOpened(plugin: Plugin, open: () => unknown): Opened {
	try {
		const opened = open();
		return isRecord(opened) && opened.batches
			? {batches: guardEach(plugin, 'openSource', () => checkedBatches(opened.batches))}
			: guardEach(plugin, 'openSource', () => bytesOf(asStream(opened)));
	} catch (error) {
		return guardEach<string>(plugin, 'openSource', () => {
			throw error;
		});
	}
}

/** Calls the hooks of a list of plugins, each in the way of its kind. A failure names the plugin and the hook. */
export class Hooks {
	readonly plugins: readonly Plugin[];
	readonly searches: readonly Method[];
	readonly actions: ReadonlyMap<string, PluginAction>;
	#order: {readonly given: Sorting; readonly guarded: Sorting} | undefined;

	constructor(plugins: readonly unknown[]) {
		this.plugins = plugins.map(plugin => checkPlugin(plugin, 'an item of plugins'));
		checkClaims(this.plugins.flatMap(plugin => claimsOf(plugin)));
		this.searches = this.plugins.flatMap(plugin => (plugin.searches ?? []).map(method => methodOf(plugin, method)));
		this.actions = new Map(this.plugins.flatMap(plugin => Object.entries(plugin.actions ?? {}).map(([name, action]): [string, PluginAction] =>
			[name, {
				help: action.help,
				ignoresWords: argument => typeof action.ignoresWords === 'function' && guard(plugin, 'actions', () => action.ignoresWords?.(argument)) === true,
				run: async (context, argument) => guardAsync(plugin, 'actions', () => action.run(context, argument)),
			}])));
	}

	get themes(): Themes {
		return this.plugins.reduce((all, {themes}) => ({...all, ...themes}), {});
	}

	has(hook: keyof Plugin): boolean {
		return this.plugins.some(plugin => plugin[hook]);
	}

	attributes(word: Word): Attribute | undefined {
		return this.#firstAnswer('attributes', plugin => asAttribute(plugin.attributes?.(word)));
	}

	describe(word: Word): string | undefined {
		return this.#firstAnswer('describe', plugin => asText(plugin.describe?.(word)));
	}

	describeCount(count: string, context: Context): string | undefined {
		return this.#firstAnswer('describeCount', plugin => unlessWrong(plugin.describeCount?.(count, context), asText));
	}

	field(word: Word, name: string): string | undefined {
		return this.#firstAnswer('field', plugin => asText(plugin.field?.(word, name))) ?? blankSeparatedField(word, name);
	}

	priority(word: Word): number | undefined {
		return this.#firstAnswer('priority', plugin => asPriority(plugin.priority?.(word)));
	}

	queryTerms(query: string, matcher: TermMatcher): Required<Terms> | undefined {
		return this.#firstAnswer('queryTerms', plugin => {
			const terms = unlessWrong(plugin.queryTerms?.(query, matcher), asTerms);
			return terms && {
				rest: terms.rest,
				score: row => guard(plugin, 'queryTerms', () => asScore(terms.score(row))),
				highlight: row => guard(plugin, 'queryTerms', () => asHighlights(terms.highlight?.(row) ?? [])) ?? [],
			};
		});
	}

	/** The same object for as long as the plugin's is. */
	sortOrder(): Sorting | undefined {
		return this.#firstAnswer('sortOrder', plugin => {
			const given = unlessWrong(plugin.sortOrder?.(), asSorting);
			if (given && given !== this.#order?.given) {
				this.#order = {given, guarded: {...given, key: row => guard(plugin, 'sortOrder', () => asSortKey(given.key(row)))}};
			}

			return given && this.#order?.guarded;
		});
	}

	openSource(signal: AbortSignal): Opened {
		const plugin = this.plugins.find(({openSource}) => openSource);
		return plugin ? guardOpened(plugin, () => plugin.openSource?.(signal)) : '';
	}

	read(input: AsyncIterable<Uint8Array>): AsyncIterable<Batch> | undefined {
		const plugin = this.plugins.find(({read}) => read);
		return plugin && guardEach(plugin, 'read', () => checkedBatches(plugin.read?.(input)));
	}

	preview(word: Word | undefined, context: PreviewContext): AsyncIterable<Buffer> | undefined {
		const plugin = this.plugins.find(({preview}) => preview);
		return plugin && guardEach(plugin, 'preview', async function * () {
			yield * bytesOf(asStream(await (word ? plugin.preview?.(word, context) : plugin.previewNothing?.(context))));
		});
	}

	notes(): string[] {
		return this.plugins.flatMap(plugin => guard(plugin, 'notes', () => unlessWrong(plugin.notes?.() ?? [], asLines)) ?? []);
	}

	/** Gives the first objection. */
	async validatePicks(words: readonly Word[]): Promise<string | undefined> {
		for (const plugin of this.plugins.filter(({validatePicks}) => validatePicks)) {
			const objection = await guardAsync(plugin, 'validatePicks', async () => asObjection(await plugin.validatePicks?.(words)));
			if (objection !== undefined) {
				return objection;
			}
		}

		return undefined;
	}

	async onEvent(event: string, context: ActionContext): Promise<void> {
		await this.#tellAll('onEvent', plugin => plugin.onEvent?.(event, context));
	}

	async onEnd(query: string | undefined): Promise<void> {
		await this.#tellAll('onEnd', plugin => plugin.onEnd?.({query}));
	}

	async picked(words: readonly Word[]): Promise<void> {
		await this.#tellAll('picked', plugin => plugin.picked?.(words));
	}

	async decorate(picks: readonly PickedWord[], context: Context): Promise<readonly PickedWord[]> {
		let decorated = picks;
		for (const plugin of this.plugins.filter(({decorate}) => decorate)) {
			decorated = await guardAsync(plugin, 'decorate', async () => asPicks(await plugin.decorate?.(decorated, context))) ?? decorated;
		}

		return decorated;
	}

	async #tellAll(hook: keyof Plugin, tell: (plugin: Plugin) => unknown): Promise<void> {
		for (const plugin of this.plugins.filter(each => each[hook])) {
			await guardAsync(plugin, hook, () => tell(plugin));
		}
	}

	#firstAnswer<Answer>(hook: keyof Plugin, ask: (plugin: Plugin) => Answer | undefined): Answer | undefined {
		for (const plugin of this.plugins) {
			const answer = plugin[hook] ? guard(plugin, hook, () => ask(plugin)) : undefined;
			if (answer !== undefined) {
				return answer;
			}
		}

		return undefined;
	}
}
