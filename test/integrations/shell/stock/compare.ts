// Types the same lines into two shells, of which only one has the widgets. TAB must lead to the same lines in both.
import {isInstalled, keys, startShell} from '../../../harness/interactive-shell.js';

/** The menu ignores this key. A shell reports its line on it, and starts afresh. */
const reportKey = '\u001D';
const cycleKey = '\u001E';
const mostCandidates = 12;
/** A pair of shells serves for this many rows, well within the time that a terminal may live. */
const rowsPerTest = 30;

/** Each report is the line with `‸` at the cursor, and whether the shell has a choice on offer. `nth` goes to one of the choice. */
const dialects = {
	bash: {
		reporter: String.raw`
			report() { printf '\e]777;%s‸%s;\a' "${'$'}{READLINE_LINE:0:READLINE_POINT}" "${'$'}{READLINE_LINE:READLINE_POINT}"; READLINE_LINE=; }
			bind -x '"\C-]": report'; bind '"\C-^": menu-complete'`,
		nth: number => `\u001B${number}${cycleKey}`,
	},
	zsh: {
		reporter: String.raw`
			report() { emulate -L zsh; printf '\e]777;%s‸%s;%s\a' "$LBUFFER" "$RBUFFER" "${'$'}{_lastcomp[nmatches]:#[01]}" >/dev/tty; _lastcomp=(); zle kill-buffer; zle -Rc }
			zle -N report; bindkey '^]' report; bindkey '^^' menu-complete`,
		nth: number => cycleKey.repeat(number),
		// While zsh goes round, it holds back the space or comma that ends a word.
		comparable: line => line.replace(/[ ,]‸/, '‸'),
	},
	fish: {
		reporter: String.raw`
			function report
				printf '\e]777;%s‸%s;%s\a' "$(string sub -l (commandline -C) -- "$(commandline)")" "$(string sub -s (math (commandline -C) + 1) -- "$(commandline)")" "$(commandline -P; and echo 1)"
				commandline ''
			end
			bind \c] report`,
		nth: number => keys.tab.repeat(number + 1),
	},
};

const named = (...names) => Object.fromEntries(names.map(name => [name, '']));
const files = {
	...named('alpha.txt', 'alpine.txt', 'beta.c', 'main.c', 'main.o', 'docs/one', 'docs/only', 'downloads/one', '.hidden', '.hint'),
	...named('two words', 'two ways/in', 'Upper-case_one', 'Upper-case_two', 'k=v1', 'k=v2', 'x:y1', 'x:y2', 'été', 'étui', 'w[1]', 'w[2]'),
	...named('../data/one', '../desk/one', '../diary'),
	'run-one': '#!/bin/sh', 'run-two': '#!/bin/sh', 'run-not': '', '../../bin/zzone': '#!/bin/sh', '../../bin/zzoom': '#!/bin/sh',
};
const first = 'ln -s docs link-folder; ln -s beta.c link-file; ln -s nowhere link-lost; export ZZ_ONE=1 ZZ_TWO=2 ZZ_WORK=$PWD';

/** Gives the report, or nothing if the menu opens instead. */
async function reportAfter(terminal, typed) {
	const start = terminal.received.length;
	const report = () => /\]777;([^\u0007]*);(\d*)\u0007[^]/.exec(terminal.received.slice(start));
	await terminal.type(typed + reportKey).until(() => report() || terminal.hasMenu, `a report on ${JSON.stringify(typed)}`);
	return report() ? {line: report()[1].replaceAll(terminal.own, ''), isChoice: report()[2] !== ''} : undefined;
}

async function stockLines(terminal, shell, typed) {
	const {line, isChoice} = await reportAfter(terminal, typed + keys.tab);
	const lines = [];
	// bash does not say whether it has a choice.
	while ((isChoice || shell === 'bash') && lines.length <= mostCandidates) {
		const {line: next} = await reportAfter(terminal, typed + dialects[shell].nth(lines.length + 1));
		if (next === lines[0]) {
			break;
		}

		lines.push(next);
	}

	// bash's round ends with what the candidates have in common.
	return lines.length < 2 ? [line] : lines.slice(0, shell === 'bash' ? -1 : mostCandidates);
}

async function widgetLines(terminal, typed) {
	const lines = [];
	for (let count = 1; lines.length < Math.min(count, mostCandidates);) {
		const alone = await reportAfter(terminal, typed + keys.tab);
		if (alone) {
			return [alone.line];
		}

		count = Number(/ \d+\/(\d+)/.exec(terminal.screen)[1]);
		await terminal.close(keys.tab.repeat(lines.length) + keys.enter);
		lines.push((await reportAfter(terminal, '')).line);
	}

	return lines;
}

function inParts({name, rows, ...setUp}) {
	const count = Math.ceil(rows.length / rowsPerTest);
	return Array.from({length: count}, (_, part) => ({...setUp, name: count > 1 ? `${name}, part ${part + 1}` : name, rows: rows.slice(part * rowsPerTest, (part + 1) * rowsPerTest)}));
}

const typing = row => {
	const [start, end = ''] = row.split('‸');
	return start + end + keys.left.repeat(end.length);
};

/** With the keys of `fzf --bash` and its like, a TAB that follows no trigger opens no menu, and a second TAB goes on as ever. */
function compareWithoutTrigger(test, shell, name, rows, start) {
	test(`without the trigger, TAB is ${shell}'s own: ${name}`, async t => {
		const [stock, widgets] = await Promise.all([{hasWidgets: false}, {asFzf: true}].map(async variant => {
			const terminal = await start(t, variant);
			const reports = {};
			for (const typed of rows.flatMap(row => [typing(row) + keys.tab, typing(row) + keys.tab + keys.tab])) {
				reports[typed] = await reportAfter(terminal, typed);
			}

			return reports;
		}));
		t.deepEqual(widgets, stock);
	});
}

/** A row is what is typed, with `‸` for a cursor that is not at the end. `entered` is an unfinished line that goes before the rows. */
export function compareWithStock(ava, shell, setUps) {
	const test = isInstalled(shell) ? ava.serial : () => {};
	for (const {name, rows, before = '', entered, ...options} of setUps.flatMap(setUp => inParts(setUp))) {
		const open = async (t, variant) => {
			const terminal = await startShell(t, shell, {...options, ...variant, files, first, before: `${before}\n${dialects[shell].reporter}`, columns: 120});
			return entered ? terminal.type(entered + keys.enter).shows(/\n>$/) : terminal;
		};

		compareWithoutTrigger(test, shell, name, rows.filter(row => !/\*\*(?:‸|$)/.test(row)), open);
		test(`TAB does what ${shell} does: ${name}`, async t => {
			const [stock, widgets] = await Promise.all([false, true].map(async hasWidgets => open(t, {hasWidgets})));
			const results = {stock: {}, widgets: {}};
			for (const row of rows) {
				const [start, end = ''] = row.split('‸');
				const typed = typing(row);
				// zsh offers the typed word among its corrections. In the menu, that is Esc.
				const untouched = `${start}‸${end}`;
				const comparable = lines => [...new Set(lines.map(line => dialects[shell].comparable?.(line) ?? line))];
				const tidy = lines => (lines.length === 1 ? lines : comparable(lines).filter(line => line !== untouched).sort());
				const [expected, actual] = await Promise.all([stockLines(stock, shell, typed), widgetLines(widgets, typed)]);
				results.stock[row] = tidy(expected);
				results.widgets[row] = tidy(actual);
			}

			t.deepEqual(results.widgets, results.stock);
		});
	}
}
