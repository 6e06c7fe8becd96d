export type Scene = {
	/** Prepares the scene's empty folder, unseen. */
	readonly setUp?: string;
	/** What to type at the prompt of bash, each time with what to wait for afterwards. */
	readonly steps: ReadonlyArray<readonly [keys: string, awaited: string | RegExp]>;
};

const commands = 'awk base64 basename bash cat chgrp chmod chown cksum cmp comm cp csplit curl cut date dd df diff dirname du echo env expand '
	+ 'expr false find fmt fold git grep gzip head id install join less link ln ls make mkdir mktemp mv nice nl node od paste pr printf ps pwd';

export const scenes: Readonly<Record<string, Scene>> = {
	menu: {
		setUp: `mkdir bin && cd bin && touch ${commands}`,
		steps: [
			['ls bin | tsmenu -m "Pick some:" -t -n 7 -T\r', 'awk'],
			['lltjt/mk\r', 'mkdir'],
		],
	},
	shell: {
		setUp: 'mkdir docs photos src && touch backup.tar.gz budget.csv build.sh "cover letter.pdf" logo.png notes.md "old notes.md" "plan (final).md" README.md '
			+ 'report.pdf song.mp3 todo.txt && chmod +x build.sh && dircolors -b >.bashrc && echo \'bind "set match-hidden-files off"\' >>.bashrc',
		steps: [
			['eval "$(tsmenu --init bash)"\r', /\n\$$/],
			['cp \t', 'todo.txt'],
			['o\t\0\t\t', /> o/],
		],
	},
};
