// A placeholder means its word wherever it stands, in each shell that is installed.
import {spawnSync} from 'node:child_process';
import {existsSync, readdirSync} from 'node:fs';
import {buffer} from 'node:stream/consumers';
import test from 'ava';
import fc from 'fast-check';
import {Commands} from '../../plugins/shell-command/commands.js';
import {outputOf} from '../../plugins/shell-command/run.js';
import {decodeText} from '../../src/index.js';
import {folderWith} from '../harness/folder.js';
import {checkAsync, textOf} from '../harness/properties.js';

const isInstalled = shell => spawnSync(shell, ['-c', 'true']).status === 0;
const posixShells = ['sh', 'bash', 'zsh'].filter(shell => isInstalled(shell));
const richShells = posixShells.slice(1);
const allShells = [...posixShells, ...isInstalled('fish') ? ['fish'] : []];

/** What the command prints, or why it is refused. It must leave no file behind. */
async function run(shell, command, text, tagged = []) {
	const folder = folderWith({});
	const context = {query: '', current: {index: 4, text}, tagged: tagged.map((word, index) => ({index, text: word})), field: () => undefined};
	const script = new Commands({shell: `${shell} -c`}).prepare(`cd '${folder}'\n${command}`, context);
	const output = script.refusal ?? decodeText(await buffer(outputOf(script, {signal: new AbortController().signal})));
	return existsSync(`${folder}/ran`) ? `left ${readdirSync(folder)}` : output;
}

const nasty = ' a  * $(touch ran) `touch ran` \'"\\ \\\\ & ; ${x} {} é\nEOF\n[x]';
// The second does not fit into the environment, and the third cannot be put there.
const words = [nasty, nasty + 'x'.repeat(17_000), `${nasty}\uDC81\uDCE9\u0001.`];

/** In what is expected, W stands for the word. */
function prints(shells, rows) {
	for (const [command, expected = 'W'] of rows) {
		test(`${shells.join(', ')}: ${JSON.stringify(command)}`, async t => {
			for (const shell of shells) {
				for (const word of command.includes('#{}') || command.includes('/{}') ? [nasty] : words) {
					t.is(await run(shell, command, word), expected.replaceAll('W', () => word), shell);
				}
			}
		});
	}
}

prints(allShells, [
	['printf %s {}'],
	['printf %s "<{}>" \'<{}>\' a{}b "{}[1]"', '<W><W>aWbW[1]'],
	['printf %s "$(printf %s {})" "\'{}\'" \'"{}"\' \\"{}\\\'', 'W\'W\'"W""W\''],
	['# it\'s {}\nprintf %s {} # "\nprintf %s a#{}', 'Wa#W'],
	['printf %s \'\\{}\' "{print}" \'${1}\'', '{}{print}${1}'],
]);

prints(posixShells, [
	['f() { printf %s {}; }; f wrong'],
	['set -- wrong; printf %s {} "$1"; shift; printf %s {} $#', 'WwrongW0'],
	['set -u; IFS=a; x={}; printf %s "$x" {}', 'WW'],
	['trap \'printf %s "$x"\' EXIT; x={}'],
	['cat <<EOF\n\'{}\' "{}" it\'s $(printf %s {})\nEOF\nprintf %s {}', '\'W\' "W" it\'s W\nW'],
	['cat <<\'E F\'\n{} $x `y` \\n \\\n\\{}\nE F\nprintf %s {}', 'W $x `y` \\n \\\n{}\nW'],
	['cat <<-"A"; cat <<\\B\n\t{}\n\tA\n" $x\nB\nprintf %s {}', 'W\n" $x\nW'],
	['printf %s "`printf %s {}`" "`printf %s \\"<{}>\\"`"', 'W<W>'],
	['x=`y=\\`printf %s \'{}\'\\`; printf %s "$y" # \'`; printf %s "$x" {}', 'WW'],
	['printf %s "$(case a in b) ;; a) printf %s {};; (c) ;; esac) {}"', 'W W'],
	['case x in {}) echo wrong;; esac; case {} in {}) printf same;; esac', 'same'],
	['printf %s ${x:-{}} "${x:-{}}" "${x:-"{}"}" "${x:-\'{}\'}" ${x:-\'{}\'}', 'WWW\'W\'W'],
	['x={}end; printf %s "${x#{}}" ${x#{}}', 'endend'],
	['cat <<E\n${x:-{}}\nE', 'W\n'],
	['printf %s "$( (printf %s {}) )" $(($(printf %s {} | wc -l) << 1)) {}', 'W4W'],
	['printf %s \\${} "\\${}" \\\\{}', '$W$W\\W'],
]);

prints(richShells, [
	['printf %s $\'\\\'{}\\t\' {}', '\'W\tW'],
	['[[ x == {} || {} != {} ]] || printf same', 'same'],
	['cat <<< {}; cat <(printf %s {})', 'W\nW'],
	['function f { local x={}; a=({} b); printf %s "$x" "${a[@]}"; }; f wrong', 'WWb'],
	['x=a{}b; printf %s "${x/{}/-}" "${x/a/{}}"', 'a-bWWb'],
	['typeset -A m; m[{}]=found; printf %s "${m[{}]}"', 'found'],
	['[[ $(printf %s {} | wc -l) -eq 2 ]] && ((1 << 2)) && printf %s {}'],
]);

if (allShells.includes('fish')) {
	prints(['fish'], [['function f; printf %s \'\\\'{}\' (printf %s {} | string collect); end; f wrong', '\'WW']]);
}

for (const [shells, command, expected] of [
	[posixShells, 'echo $(({}+{n}))', '14'],
	[posixShells, 'echo "$(( (1 + {}) * ${x:-{}} ))"', '110'],
	[posixShells, 'cat <<E\n$(({} + 1))\nE', '11'],
	[posixShells, 'echo `echo $(({}))`', '10'],
	[richShells, '(( x = {} + 1 )); echo $x', '11'],
	[richShells, 'for ((i = 9; i < {}; i++)); do echo $i; done', '9'],
	[richShells, 'echo $[{} + 1]', '11'],
	[richShells, '[[ {} -eq 10 ]] && echo yes', 'yes'],
	[richShells, 'if [[ a && ( 9 -lt "{}" ) ]]; then echo yes; fi', 'yes'],
	[richShells, 'let x={}+1 \'y = {}\'; echo $x $y', '11 10'],
	[richShells, 'typeset -i x; x={}; echo $x', '10'],
	[richShells, 'a[{}]=x; echo ${a[{}]}', 'x'],
	[richShells, 'x=0123456789abc; echo ${x:{}:1}', 'a'],
]) {
	test(`arithmetic takes only a number: ${JSON.stringify(command)}`, async t => {
		for (const shell of shells) {
			t.is(await run(shell, command, '010'), `${expected}\n`, shell);
			for (const word of ['a[$(touch ran)]', 'PATH', '1+1', '']) {
				t.is(await run(shell, command, word), `{} stands in arithmetic, and '${word}' is no number`, shell);
			}
		}
	});
}

test('a negative number keeps its sign to itself', async t => {
	for (const shell of posixShells) {
		t.is(await run(shell, 'x=1; echo $((x-{})) {}', '-5'), '6 -5\n');
	}
});

test('{+} is several words only where several can stand', async t => {
	for (const shell of posixShells) {
		const command = 'f() { printf "<%s>" {+}; }; f wrong; x={+}; export y={+}; case {+} in *) printf "[%s]" "$x" "$y" "{+}" z={+};; esac';
		t.is(await run(shell, command, '', ['a b', 'touch', 'ran']), `<a b><touch><ran>${'[a b touch ran]'.repeat(3)}[z=a b][touch][ran]`);
	}
});

test('any number of tags', async t => {
	const tags = Array.from({length: 20_000}, (_, index) => `it's file ${index}`);
	const lines = `${tags.join('\n')}\n`;
	for (const shell of allShells) {
		t.true(await run(shell, 'printf \'%s\\n\' {+}', '', tags) === lines, shell);
	}

	t.true(await run('sh', 'f() { printf \'%s\\n\' {+}; }; f wrong', '', tags) === lines);
	t.true(await run('sh', 'set -- wrong; printf \'%s\\n\' {+}', '', tags) === lines);
	t.true(await run('sh', 'printf \'%s\\n\' {+} {+n} "{+}"', '', tags) === `${lines}${[...tags.keys()].join('\n')}\n${tags.join(' ')}\n`);
});

test('a value that cannot reach the shell is not taken for an empty one', async t => {
	t.regex(await run('env -i sh', 'echo "<{}>"', 'a'), /^[^<]*tsmenu_1/);
	t.regex(await run('python3', 'print({})', 'a'), /needs a POSIX shell or fish/);
});

test('a command without placeholders is left as it is, however broken', async t => {
	const commands = textOf([...'\'"`\\$()[]}<>#;&| \na=', '((', '[[', ']]', '<<', 'case ', 'esac', 'let ', ' -eq ', '$(', 'typeset -i '], 20);
	await checkAsync(t, fc.asyncProperty(commands, fc.constantFrom('sh', 'zsh', 'fish'), async (command, shell) =>
		new Commands({shell}).prepare(command, {}).text === command), 3000);
});
