import test from 'ava';
import table from '../../plugins/table.js';
import {quantityOf} from '../../plugins/table/query/quantity.js';
import {WordReader} from '../../src/words/reader.js';
import {setupOf, TestMenu} from '../harness/menu.js';
import {sh} from '../harness/shell.js';
import {cleanly, inTerminal} from '../harness/terminal.js';

const names = ['name', 'user', '%CPU', 'size'];
const rows = [['web10', 'root', '12', '1.5G'], ['rooter', 'ann', '3.5', '512Mi'], ['Web2', 'root', '0', ''], ['café', 'bob', '40', '900K'], ['db', 'ann', '3.5', '2G']];
const objects = rows.map(row => JSON.stringify(Object.fromEntries(row.map((cell, place) => [names[place], cell]))));
const joined = join => [names, ...rows].map(row => `${join(row)}\n`).join('');
const inputs = {
	csv: joined(row => row.join(',')),
	tsv: joined(row => row.join('\t')),
	json: `[${objects.join(',')}]`,
	jsonl: objects.join('\n'),
	columns: joined(row => row.map(cell => cell.padEnd(8)).join('')),
};

async function picks(args, format = 'csv') {
	const {stdout, stderr} = await sh(`tsmenu --format ${format} --value name ${args}`, {input: inputs[format]});
	return stderr + stdout.trim().replaceAll('\n', ' ');
}

/** A menu without a terminal, whose input stays open. */
async function openTable(args, options = {}) {
	const plugin = await table({format: 'csv', ...options});
	const setup = setupOf(args, {plugins: [plugin]});
	const reader = new WordReader(setup.settings.words);
	let next;
	const batches = plugin.read((async function * () {
		for (;;) {
			yield Buffer.from(next);
		}
	})());
	const add = async text => {
		next = text;
		reader.pushBatch((await batches.next()).value);
	};

	await add(inputs.csv);
	return Object.assign(new TestMenu(setup, setup.rankerFor(reader.words), {columns: 60, rows: 12}), {add});
}

const shown = ({state: {list}}) => Array.from({length: list.shown.count}, (_, place) => list.shown.shown(place).split('\t')[0]).join(' ');

for (const format of Object.keys(inputs)) {
	test(`${format}: terms for a field, shown or not`, async t => {
		t.is(await picks('--filter \'@USER:root @cpu:>5\'', format), 'web10');
		t.is(await picks('--label name --filter \'@size:>=512M @2:an\'', format), 'rooter db');
		t.is(await picks('--narrow --keys \'@name:é<Enter>\'', format), 'café');
	});

	test(`${format}: sorting`, async t => {
		t.is(await picks('--sort-by size --filter \'\'', format), 'café rooter web10 db Web2');
		t.is(await picks('--label name --sort-by=-cpu --filter \'\'', format), 'café web10 rooter db Web2');
		t.is(await picks('--sort-by sise --filter \'\'', format), 'tsmenu: there is no field \'sise\'; the fields are name, user, %CPU, size; did you mean size?\n');
	});
}

const queries = {
	'@user:rt': 'web10 Web2', '@user:\'rt': '', '@name:^r': 'rooter', '@name:b$': 'db', '@name:Web': 'Web2', '@name:web': 'web10 Web2',
	'@user:!root': 'rooter café db', '!@user:root': 'rooter café db', '!@cpu:>5': 'rooter Web2 db',
	'@user:bob | @cpu:<1': 'café Web2', '@user:bob | \'db': 'café db', '\'web @cpu:<=0': 'Web2', '@cpu:<5': 'rooter Web2 db', '@cpu:<50': 'web10 rooter Web2 café db',
	'@size:<1G': 'rooter café', '@cpu:>-1 @cpu:<1': 'Web2', '@nope:root': '', '@9:root': '',
};

for (const [query, wanted] of Object.entries(queries)) {
	test(`the query ${query}, typed a key at a time`, async t => {
		t.is(shown((await openTable('--narrow')).press(query.replaceAll('<', '<lt>'))), wanted);
	});
}

test('a half-typed term keeps the list', async t => {
	for (const query of ['@cpu:', '@cpu:>', '@cpu:>=', '@cpu:>-', '@name:!', '!@name:^']) {
		t.is(shown((await openTable('--narrow')).press(query)), 'web10 rooter Web2 café db', query);
	}
});

test('a term is highlighted in its own cell', async t => {
	const row = (await openTable('--narrow')).press('@user:ann db').styled.find(line => line.includes('2G'));
	t.regex(row, /:db\}.*:ann\}/);
	t.notRegex((await openTable('--narrow')).press('@name:root').styled.find(line => line.includes('512')), /:ann\}/);
});

test('other searches, other ways in, and paths', async t => {
	t.is(await picks('--search regex --filter \'@name:^w.*0$\''), 'web10');
	t.is(await picks('--search substring --filter \'oo @user:!root\''), 'rooter');
	t.is(await picks('--search prefix --filter \'@name:b$\''), 'db');
	t.is(await picks('--search typo --filter \'@user:roto\''), 'web10 Web2');
	t.is(await picks('--query @user:bob --select-1'), 'café');
	const input = '{"id":1,"mail":"x@a:b"}\n{"id":2,"owner":{"log_in":"ann"}}\n{"id":3,"owner":{"log_in":null}}\n';
	const ids = async args => (await sh(`tsmenu --format jsonl --value id ${args}`, {input})).stdout;
	t.is(await ids('--filter @owner.login:n'), '2\n');
	t.is(await ids('--filter @a:b'), '1\n');
	t.is(await ids('--sort-by owner.log_in --filter ""'), '2\n1\n3\n');
});

test('under fzf\'s name a filter that streams waits for the whole of a sorted table', async t => {
	const many = 'echo n; seq 30000';
	t.is((await sh(`(${many}) | tsmenu --fzf --format csv --no-sort --sort-by=-n --filter '@n:<4'`)).stdout, '3\n2\n1\n');
});

test('quantities', t => {
	const values = {'1,234': 1234, '1,5': 1.5, '1.234,5': 1234.5, '-0.5': -0.5, '12%': 12, '$3': 3, '1e3': 1000, '2k': 2048, '1.5 KiB': 1536, '0B': 0, '3 (5d ago)': 3};
	t.deepEqual(Object.fromEntries(Object.keys(values).map(text => [text, quantityOf(text)])), values);
	t.deepEqual(['', '-', '1.2.3', '10:80', '1/1', 'x1', '2024-01-02'].map(text => quantityOf(text)), Array.from({length: 7}));
	const ascending = ['59s', '2m', '2m30s', 'About an hour ago', '3h', '2 days ago', '12d', '1y'];
	t.deepEqual(ascending.toReversed().sort((a, b) => quantityOf(a) - quantityOf(b)), ascending);
});

test('text is in a natural order, and matches stay in it', async t => {
	t.is(await picks('--sort-by name --filter \'\''), 'café db rooter Web2 web10');
	t.is(await picks('--sort-by=-name --filter root'), 'web10 Web2 rooter');
	t.is(await picks('--sort-by cpu --index --keys \'<Enter>\''), '2');
});

test('the action reverses, restores, and keeps the tags and a cursor that was moved', async t => {
	for (const mode of ['', '--narrow', '--narrow --border rounded']) {
		const after = async keys => picks(`${mode} --multi --bind 'ctrl-s:sort-by(cpu),ctrl-o:sort-by(),ctrl-t:toggle,ctrl-n:pos(2)' --keys '${keys}<Enter>'`);
		t.is(await after('<C-s>'), 'Web2', mode);
		t.is(await after('<C-s><C-s>'), 'café', mode);
		t.is(await after('<C-s><C-o>'), 'web10', mode);
		t.is(await after('<C-n><C-s><C-s>'), 'rooter', mode);
		t.is(await after('<C-t><C-s><C-n><C-t>'), 'web10 rooter', mode);
	}
});

test('an unknown field does not end the menu, and a reload keeps the order', async t => {
	t.is(await picks('--bind \'ctrl-s:sort-by(x)\' --keys \'<C-s>j<Enter>\''), 'tsmenu: there is no field \'x\'; the fields are name, user, %CPU, size; did you mean name?\nrooter');
	t.is(await picks(String.raw`--sort-by=-size --bind 'ctrl-r:reload(printf "size,name\n1,a\n3,b\n2,c\n")' --keys '<C-r><Enter>'`), 'b');
});

test('new rows take their place, and the cursor stays on its own', async t => {
	for (const args of ['--narrow', '--narrow --keep-position']) {
		const menu = (await openTable(args, {sortBy: 'cpu'})).press('<Down>');
		for (const row of ['low,x,1,\n', 'lower,x,0.5,\n']) {
			await menu.add(row);
			menu.catchUp();
		}

		t.is(shown(menu), 'Web2 lower low rooter db web10 café');
		t.regex(menu.word, /^rooter/);
	}
});

for (const command of ['tsmenu', 'tsmenu --narrow', 'tsmenu --fzf']) {
	test(`a click on a heading sorts, and another reverses: ${command}`, async t => {
		const terminal = await inTerminal(`${command} --format csv --value name <data >out 2>err`, {files: {data: inputs.csv}}).shows('900K');
		const click = () => {
			const lines = terminal.screen.split('\n');
			const y = lines.findIndex(line => line.includes('%CPU'));
			const at = `${lines[y].indexOf('%CPU') + 2};${y + 1}`;
			return terminal.type(`\u001B[<0;${at}M\u001B[<0;${at}m`);
		};

		await click().shows('%CPU ▲');
		await click().shows('%CPU ▼');
		t.regex(terminal.screen, /40 +900K/);
		t.deepEqual(await terminal.type('\r').result(), cleanly('café\n'));
	});
}

test('any plugin can take over terms and give an order, and its faults are named', async t => {
	const files = {
		'short.mjs': `const order = {key: row => row.text.length};
			export default () => ({name: 'short', sortOrder: () => order, queryTerms: query => ({rest: query.slice(0, -1), score: row => (row.text.length < 4 ? 0 : undefined)})});`,
		'bad.mjs': 'const order = {key: () => []}; export default () => ({name: \'bad\', sortOrder: () => order});',
	};
	t.is((await sh('tsmenu --plugin ./short.mjs --filter a!', {files, input: 'abcd\nabc\nxy\nba\n'})).stdout, 'ba\nabc\n');
	t.like(await sh('tsmenu --plugin ./bad.mjs --filter a', {files, input: 'a\n'}), {status: 1, stderr: 'tsmenu: plugin \'bad\' failed in its sortOrder hook: it gave an array instead of a string\n'});
});

test('the times of ps are spans', t => {
	const times = ['0:01', '02:31', '38:05', '59m', '01:24:22', '123:45', '1-00:00:01'];
	t.deepEqual(times.toReversed().sort((a, b) => quantityOf(a) - quantityOf(b)), times);
});
