// Each expected value is what fzf 0.73.1 gives.
import test from 'ava';
import {sh} from '../harness/shell.js';

const pairs = 'printf "a x\\nb a\\nc a\\na a\\n"';
const tell = 'transform(echo "print($FZF_ACTION)")';

for (const [title, input, args, keys, expected] of [
	['a one-off track that loses its line keeps the row', 'seq 1000', '-q 555 --bind ctrl-t:track', '<BS><C-t><BS>4', '541'],
	['--track keeps the row where the list shrinks', 'seq 1000', '-q 555 --track', '<BS><BS>4', '654'],
	['the cursor keeps its line across change-header-lines', 'seq 9', '--bind "ctrl-t:change-header-lines(2)"', '<Up><Up><Up><C-t>', '4'],
	['tags stay, but for those that become header lines', 'seq 9', '-m --bind "ctrl-t:change-header-lines(2)"', '<Tab><Up><Up><Tab><C-t>', '3'],
	['so do exclusions', 'seq 9', '--bind "ctrl-t:exclude+change-header-lines(1)"', '<Up><C-t><Down><Down>', '3'],
	['and the cursor among them', 'seq 9', '--bind "ctrl-t:exclude,ctrl-s:change-header-lines(1)"', '<Up><Up><C-t><C-s>', '4'],
	['a tag goes if its line no longer matches after change-with-nth', pairs, '-m --with-nth .. -q a --bind "ctrl-t:select-all+change-with-nth(1)"', '<C-t>', 'a x,a a'],
	['an empty change-nth searches the whole line', pairs, '-m -n 1 -q x --bind "ctrl-t:change-nth()"', '<C-t>', 'a x'],
	['an empty choice of it the first fields', pairs, '-m -n 1 -q a --bind "ctrl-t:change-nth(2|),ctrl-s:select-all"', '<C-t><C-t><C-s>', 'a x,a a'],
	['a key may trigger itself once', 'seq 9', '--bind "ctrl-t:up+trigger(ctrl-t)"', '<C-t>', '3'],
	['a transform of a text is not the last action', 'seq 9', `--bind 'ctrl-t:up+transform-header(echo h)+${tell}'`, '<C-t>', 'up,2'],
	['what a transform prints is', 'seq 9', `--bind 'ctrl-t:transform(echo last)+change-preview(true)+${tell}'`, '<C-t>', 'last,9'],
	['so is a trigger', 'seq 9', `--bind 'ctrl-t:trigger(up)+${tell}'`, '<C-t>', 'trigger,2'],
	['and the end of a chain with a name', 'seq 9', `-m --bind 'ctrl-t:toggle-down+${tell}+toggle-out+${tell}+clear-multi'`, '<C-t>', 'down,toggle-up,2'],
	['Alt-Left and Alt-Right go by word', 'echo a_b_c_d', '--print-query', 'a c<A-Left>b <A-Right> d', 'a b c d,a_b_c_d'],
]) {
	test(title, async t => {
		const {stdout} = await sh(`${input} | LINES=8 tsmenu --fzf ${args} --keys '${keys}<Enter>'`);
		t.is(stdout.trimEnd().replaceAll('\n', ','), expected);
	});
}
