import test from 'ava';
import {filter} from '../../src/index.js';
import {sh} from '../harness/shell.js';

const laterHooks = ['pickers', 'openSource', 'previewNothing', 'describeCount', 'queryTerms', 'sortOrder', 'validatePicks', 'onEvent', 'onEnd', 'notes'];

const withOwn = (value, names = laterHooks) => `export default () => new (class {
	name = 'mine';
	#mark = '!';
	${names.map(name => `${name} = ${value};`).join('\n')}
	decorate(picks) { return picks.map(pick => ({...pick, text: pick.text + this.#mark + typeof this.notes})); }
})();`;

for (const [value, type, names] of [
	['["x"]', 'object'], ['"x"', 'string'], ['null', 'object'], ['{a: 1}', 'object'], ['7', 'number'],
	['(a, b, c) => c.d', 'function'],
	['() => 7', 'function', ['describeCount', 'queryTerms', 'sortOrder', 'notes']],
]) {
	test(`${value} under the name of a later hook is the plugin's own`, async t => {
		const files = {'p.mjs': withOwn(value, names)};
		const result = await sh('tsmenu --plugin ./p.mjs --narrow --border sharp --keys \'b<Enter>\'', {files, input: 'a\nb\n'});
		t.like(result, {status: 0, stdout: `b!${type}\n`, stderr: ''});
	});
}

test('so it is in the library, while the first hooks keep their checks', async t => {
	const plugin = Object.freeze({name: 'mine', notes: ['b'], onEnd: true, priority({text}) {
		return Number(this.notes.includes(text));
	}});
	t.deepEqual(await filter(['a', 'b'], '', {plugins: [plugin]}), ['b', 'a']);
	await t.throwsAsync(filter(['a'], '', {plugins: [{name: 'mine', describe: ['x']}]}), {message: /bad describe hook/});
});
