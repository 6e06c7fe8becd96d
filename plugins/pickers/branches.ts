import {TsmenuError} from 'tsmenu';
import {asTable, type BundledPicker, jsonLines} from './bundled-picker.js';
import {attempt, linesFrom} from './program.js';

/** `branch` is as git shows it, and `name` as `git switch` takes it. */
type Branch = {branch: string; name: string; remote: string; date: string; author: string; subject: string; ref: string};

const format = ['refname', 'symref', 'committerdate:short', 'authorname', 'subject'].map(atom => `%(${atom})`).join('%00');
const mostCommits = 200;
const longestSubject = 1000;

function branchOf(line: string, remotes: readonly string[]): Branch[] {
	const [ref = '', target, date = '', author = '', subject = ''] = line.split('\0');
	const branch = ref.replace(/^refs\/\w+\//, '');
	// A remote's name may have a slash too.
	const remote = ref.startsWith('refs/remotes/') ? remotes.find(each => branch.startsWith(`${each}/`)) ?? branch.replace(/\/.*/s, '') : '';
	const name = (remote && branch.slice(remote.length + 1)) || branch;
	// Whoever can push to a remote can name a branch `--force`.
	return target || name === 'HEAD' ? [] : [{branch, name: name.startsWith('-') ? ref : name, remote, date, author, subject: subject.slice(0, longestSubject), ref}];
}

async function * listed(signal: AbortSignal): AsyncGenerator<string> {
	const lines = await linesFrom('git', ['for-each-ref', '--sort=-committerdate', `--format=${format}`, 'refs/heads', 'refs/remotes'], {signal});
	const remotes = lines.some(line => line.startsWith('refs/remotes/')) ? await linesFrom('git', ['remote'], {signal}) : [];
	remotes.sort((a, b) => b.length - a.length);
	const all = lines.flatMap(line => branchOf(line, remotes));
	if (all.length === 0) {
		throw new TsmenuError('this repository has no branches, since it has no commits yet');
	}

	// To switch to a remote branch is to switch to the local one of its name, if there is one.
	const local = new Set(all.filter(({remote}) => remote === '').map(({name}) => name));
	yield jsonLines(all.filter(({remote, name}) => remote === '' || !local.has(name)));
}

async function commitsOf(ref: string, signal: AbortSignal): Promise<string> {
	const words = ['log', '--oneline', '--color=always', '--no-decorate', '--no-show-signature', `--max-count=${mostCommits}`, ref, '--'];
	const {output, complaint} = await attempt('git', words, {signal});
	return output || complaint;
}

export const branches: BundledPicker = {
	description: 'a git branch, for git switch',
	open: () => ({
		options: {...asTable('branch,date,subject', 'name'), match: 'branch', tiebreak: ['length']},
		plugin: () => ({name: 'branches picker', openSource: listed, preview: async (word, {field, signal}) => commitsOf(field(word, 'ref')!, signal)}),
	}),
};
