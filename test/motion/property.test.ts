// Keys, input, reloads, slices of search and resizes in any order. Every pick and placeholder is held to the model.
import test from 'ava';
import fc from 'fast-check';
import {defaultsFor} from '../../src/cli/fzf/options.js';
import {checkAsync} from '../harness/properties.js';
import {Model} from './model.js';
import {openRig} from './rig.js';
import {names, scriptOf, wordsOf} from './script.js';

const common = {exact: true, sort: false, nth: '1', multi: true, pin: true};
const bind = {'ctrl-r': 'load', 'ctrl-s': 'load-sync', 'ctrl-x': 'probe', 'tab': 'toggle'};

const rules = {
	tsmenu: {idNth: '1', height: 40},
	fzf: {...defaultsFor({}), panelLayout: 'reverse', pointer: '=>'},
};

for (const [name, own] of Object.entries(rules)) {
	for (const disabled of [false, true]) {
		test.serial(`by the rules of ${name}, where typing ${disabled ? 'reloads' : 'narrows'}, keys act on what was shown`, async t => {
			const options = {...own, ...common, disabled, bind: disabled ? {...bind, change: 'load'} : bind};
			await checkAsync(t, fc.asyncProperty(names(1), fc.boolean(), scriptOf(40), names(), async (first, staysOpen, script, meanwhile) => {
				const model = new Model(await openRig(wordsOf(first, 0), options, {staysOpen}), first, options);
				for (const step of [...script, {type: 'key', key: '<Enter>', meanwhile}]) {
					await model.take(step);
				}
			}), 100);
		});
	}
}
