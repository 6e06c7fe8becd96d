// Programs compare `drive().screen()` in their own tests, so its text is a promise. `TSMENU_PIN=1` records the cases that are new.
import fs from 'node:fs';
import test from 'ava';
import {drive} from '../../src/testing.js';

const animals = ['ant', 'bee', 'cow', 'doe', 'elk'];
const many = Array.from({length: 60}, (_, index) => `${animals[index % 5]}${index}`);
const long = ['one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen', 'bee', '日本語の長い行、'.repeat(7), 'tab\tstop'];
const cells = many.slice(0, 12).map((name, index) => [name, index * 37, 'east west north south'.slice(0, 4 + index), 'a rather long cell at the end']);
const sectioned = ['# small', 'ant', 'bee', '# large', 'cow', 'doe', 'elk'];

const byCell = {label: row => row};
const lines = word => Array.from({length: 30}, (_, index) => `${word} line ${index}${index === 1 ? ' goes on and on, well past the edge of any preview' : ''}`).join('\n');
const group = word => (word < 'c' ? 'small' : 'large');

/** Each script is played in one menu, and the screen is taken at the start and after each of its steps. */
const moving = ['<Right><Down>', '<PageDown>', '<End>'];
const typing = ['<Down><Down>', 'e', 'zz'];
const paging = ['<Down>'.repeat(9), '<PageDown>', 'e1'];
const tagging = ['<Tab><Down><Tab>', 'e'];
const previewing = ['<Down>', '<S-Down><S-Down>', 'zz'];
const sideways = ['<Right><Right><Right>', '<Down><Left>'];
const once = ['<Down>e'];

const windows = {
	'flow': [many, {}, moving],
	'flow, short': [animals, {}, ['<Right>', '<Enter>']],
	'flow, centred with a title': [animals, {center: true, title: 'Pick one\nof these'}, ['<Right>']],
	'flow with hints': [animals, {hints: true, multi: true}, ['t']],
	'flow with an answer': [animals, {title: 'Which?', answer: true}, ['<Right><Enter>']],
	'flow, searching': [many, {}, ['/e1', '<Enter>n']],
	'flow without bars': [many, {scrollBars: false, height: 2}, moving],
	'flow with a timeout': [animals, {title: 'Soon', timeout: {seconds: 9, action: 'quit'}}, []],
	'grid': [many, {layout: 'grid'}, moving],
	'grid of three, wide, with a gutter': [many, {layout: 'grid', columns: 3, wide: true, gutter: true}, moving],
	'grid with numbers': [many, {layout: 'grid', numbers: {}}, ['12']],
	'grid with tags': [many, {layout: 'grid', multi: true}, ['t<Down>t']],
	'lines': [cells, {...byCell, layout: 'lines'}, sideways],
	'columns': [cells, {...byCell, layout: 'columns'}, sideways],
	'columns with a gutter and a bar': [cells, {...byCell, layout: 'columns', gutter: '|', horizontalBar: 'always'}, sideways],
	'columns with headings': [cells, {...byCell, headings: ['name', 'size', 'way', 'note']}, moving],
	'list': [many, {layout: 'list'}, moving],
	'list of the whole screen': [many, {layout: 'list', height: 0}, ['<PageDown>']],
	'list with numbers': [animals, {layout: 'list', numbers: {left: '[', right: ']'}}, ['3']],
	'list with tags': [animals, {layout: 'list', spaceTags: true, hints: true}, [' <Down> ']],
	'list of long lines': [long, {layout: 'list'}, sideways],
	'list with a preview': [animals, {layout: 'list', preview: lines}, ['<Down>', '<S-Down>']],
	'list with groups': [animals, {layout: 'list', group}, ['<Down><Down>']],
	'list with notes': [animals, {layout: 'list', describe: word => `about ${word}`, unavailable: word => word === 'bee' && 'asleep'}, ['<Down>']],
	'list, framed': [many, {layout: 'list', framed: true, preview: lines}, ['<PageDown>']],
};

const narrowing = {
	'plain': [animals, {}, [...typing, '<C-u><Enter>']],
	'many': [many, {}, paging],
	'of height 4': [many, {height: 4}, paging],
	'of the whole screen': [many, {height: 0}, paging],
	'without bars': [many, {scrollBars: false}, once],
	'with a title': [animals, {title: 'Pick one'}, typing],
	'centred': [animals, {title: 'Pick one', center: true}, once],
	'with hints': [many, {hints: true}, typing],
	'with hints and tags': [many, {hints: true, multi: true}, tagging],
	'with tags': [animals, {multi: true}, tagging],
	'with a limit on tags': [animals, {maxTags: 1}, tagging],
	'with an answer': [animals, {title: 'Which?', answer: true, multi: true}, ['<Tab><Tab><Enter>']],
	'with a query': [many, {query: 'ee'}, ['<Left>x']],
	'with a long query': [animals, {}, ['abcdefghij'.repeat(9), '<C-a>']],
	'disabled': [animals, {disabled: true}, once],
	'with numbers': [animals, {numbers: {}}, once],
	'in a grid': [many, {layout: 'grid'}, typing],
	'in a flow': [many, {layout: 'flow'}, typing],
	'long lines': [long, {}, ['eighteen', '<C-u><S-Right><S-Right>']],
	'with a preview': [many, {preview: lines}, previewing],
	'with a command as the preview': [animals, {preview: 'echo is {}', title: 'Pick one'}, once],
	'framed': [many, {framed: true}, paging],
	'framed, with a preview': [many, {framed: true, hints: true, preview: lines}, previewing],
	'with the preview put away': [animals, {preview: lines, bind: {'ctrl-x': 'toggle-preview'}}, ['<C-x>', '<C-x>']],
	'with groups': [many, {group}, paging],
	'with headings in the input': [sectioned, {heading: '^#'}, typing],
	'with cells': [cells, {...byCell, headings: ['name', 'size', 'way', 'note']}, ['<S-Right><S-Right>', 'west']],
	'with notes': [animals, {describe: word => `about ${word}`, unavailable: word => word === 'bee' && 'asleep'}, typing],
	'with an objection': [animals, {validate: () => 'Not that one'}, ['<Enter>', '<Down>']],
	'with fields': [long, {withNth: '2..'}, once],
	'with nothing': [[], {openEmpty: true}, ['a']],
	'spoken': [animals, {accessible: true, multi: true, title: 'Pick one'}, tagging],
};

const panels = {
	'prompt': [many, {prompt: 'Name: '}, paging],
	'color': [animals, {color: 'dark'}, typing],
	'color, with a height': [many, {color: 'dark', height: 4}, paging],
	'color, with a title and hints': [animals, {color: 'dark', title: 'Pick one', hints: true}, once],
	'color, with groups': [animals, {color: 'dark', group}, once],
	'color, with cells': [cells, {...byCell, color: 'dark', headings: ['name', 'size', 'way', 'note']}, once],
	'color, with notes': [animals, {color: 'dark', describe: word => `about ${word}`, validate: () => 'Not that one'}, ['<Enter>']],
	'tags': [animals, {multi: true, pointer: '>', marker: '*', pointerGutter: ' '}, tagging],
	'border': [many, {border: true, borderLabel: ' Animals ', margin: '0,1', padding: '0,1'}, once],
	'border in ASCII': [many, {border: 'sharp', unicode: false}, once],
	'style full': [many, {style: 'full', listLabel: 'L', inputLabel: 'I', headerText: 'Head', headerLabel: 'H'}, once],
	'style minimal': [many, {style: 'minimal'}, once],
	'header and footer': [many, {headerText: 'Head\nmore', footer: 'Foot', headerLines: 1}, once],
	'header first': [animals, {headerText: 'Head', headerFirst: true}, []],
	'layout default': [many, {panelLayout: 'default', headerText: 'Head'}, ['<Up><Up>', '<PageUp>', 'e1']],
	'layout reverse-list': [many, {panelLayout: 'reverse-list', headerText: 'Head'}, once],
	...Object.fromEntries(['right', 'hidden', 'inline', 'inline-right'].map(info => [`info ${info}`, [animals, {info, multi: true, boxHeight: 5}, once]])),
	'ghost and separator': [animals, {ghost: 'Type here', infoSeparator: '=', boxHeight: 5}, once],
	'no input': [animals, {hideInput: true, boxHeight: 5}, once],
	...Object.fromEntries([6, '50%', '100%', '~10', -2].map(boxHeight => [`height ${boxHeight}`, [animals, {boxHeight, minHeight: 3}, []]])),
	'scroll bar and offset': [many, {scrollbar: '#', scrollOff: 0, boxHeight: 8}, paging],
	'cycle': [many, {cycle: true, boxHeight: 6}, ['<Up>']],
	'long lines': [long, {ellipsis: '…', tabstop: 4, boxHeight: 6}, ['eighteen']],
	'long lines, kept right': [long, {keepRight: true, boxHeight: 6}, []],
	'long lines, frozen': [long, {freezeLeft: 1, boxHeight: 6}, ['eighteen']],
	'long lines, wrapped': [long, {wrap: 'word'}, ['<Down>']],
	'gap': [animals, {gap: 1}, once],
	'raw': [animals, {raw: true, boxHeight: 7}, once],
	'jump': [animals, {boxHeight: 7, bind: {'ctrl-x': 'jump'}}, ['<C-x>', 'd']],
	'preview': [many, {preview: lines, color: 'dark'}, previewing],
	...Object.fromEntries(['up,40%', 'down,3,border-top', 'left,wrap', 'right,noborder,~1,+5', 'hidden', 'right,<50(down)'].map(previewWindow =>
		[`preview ${previewWindow}`, [animals, {preview: lines, previewWindow, previewLabel: 'P'}, ['<S-Down>']]])),
};

const narrowed = (prefix, table) =>
	Object.entries(table).map(([name, [items, options, script]]) => [`${prefix} ${name}`, [items, {narrow: true, ...options}, script]]);
const cases = [...Object.entries(windows), ...narrowed('narrow,', narrowing), ...narrowed('panel,', panels)];
const sizes = [{columns: 100, rows: 16}, {columns: 40, rows: 12}, {columns: 18, rows: 5}];

const file = new URL('pinned.txt', import.meta.url);
const pinned = new Map(fs.readFileSync(file, 'utf8').split(/^=== /m).slice(1).map(part => /^(.*)\n([^]*)$/.exec(part).slice(1)));

async function screensOf([items, options, script], size) {
	const menu = await drive(items, {...options, size});
	let text = '';
	for (const keys of ['', ...script]) {
		await menu.press(keys);
		text += [`--- ${size.columns}x${size.rows} ${keys}`.trimEnd(), ...menu.screen().map(row => `|${row}`), ''].join('\n');
	}

	await menu.press('<C-c>');
	return text;
}

for (const [name, each] of cases) {
	test.serial(name, async t => {
		let text = '';
		for (const size of sizes) {
			text += await screensOf(each, size);
		}

		if (process.env.TSMENU_PIN && !pinned.has(name)) {
			fs.appendFileSync(file, `=== ${name}\n${text}`);
			pinned.set(name, text);
		}

		t.is(text, pinned.get(name));
	});
}
