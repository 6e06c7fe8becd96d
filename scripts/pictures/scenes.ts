export type Scene = {
	/** Prepares the scene's empty folder, unseen. */
	readonly setUp?: string;
	/** What to type at the prompt of bash, each time with what to wait for afterwards. */
	readonly steps: ReadonlyArray<readonly [keys: string, awaited: string | RegExp]>;
};

const commands = 'awk base64 basename bash cat chgrp chmod chown cksum cmp comm cp csplit curl cut date dd df diff dirname du echo env expand '
	+ 'expr false find fmt fold git grep gzip head id install join less link ln ls make mkdir mktemp mv nice nl node od paste pr printf ps pwd';

const withStandIns = 'echo "PATH=$PROJECT/test/integrations/stand-ins:\\$PATH" >>.bashrc';

const watchtowerScripts = `mkdir -p .config/watchtower/scripts && cd .config/watchtower/scripts && ${[
	['connections', 'open TCP connections', 'ss --tcp --processes'],
	['cpu', 'the busiest processes', 'ps -eo pcpu,comm --sort=-pcpu | head'],
	['disk usage', 'free space on each disk', 'df --human-readable --local'],
	['memory', 'memory and swap in use', 'free --human'],
	['sensors', 'temperatures and fans', 'sensors'],
].map(([name, description, code]) => `printf '%s\\n' '# ${name}.bash - ${description}' '' '${code}' >'${name}.bash'`).join(' && ')}`;

const parts = [
	'code;name;supplier;stock;price',
	'0071;Hex bolt M6;Nordwerk;1200;0.12',
	'0072;Hex bolt M8;Nordwerk;85;0.20',
	'0140;Wing nut M6;Ferrum;640;0.35',
	'0155;Anchor bolt, long;Ferrum;9;12.50',
	'0230;Washer 6 mm;Nordwerk;15000;0.02',
	'0310;Eye bolt M10;Atlas;47;1.10',
];

const processes = [
	'root 1 0.0 12876 Ss "/sbin/init splash"',
	'root 812 7.5 98304 Ssl "dockerd -H fd://"',
	'root 1101 12.9 64220 Ssl "containerd --log-level warn"',
	'www 1430 22.0 40112 S "nginx: worker process"',
	'postgres 1688 5.4 210880 Ss "postgres: checkpointer"',
	'root 2210 41.3 698412 R "tar czf backup.tgz /srv"',
	'root 2251 6.1 15208 D "rsync -a /srv/ /mnt/copy/"',
	'www 2304 0.2 5120 S "sleep 60"',
];

export const scenes: Readonly<Record<string, Scene>> = {
	narrowing: {
		setUp: 'cp -R "$PROJECT/src" .',
		steps: [
			['find src -type f | tsmenu --narrow -n 10 --preview "cat {}"\r', 'src/'],
			['mentag', /mentag[^]*import/],
		],
	},
	fzf: {
		setUp: 'cp -R "$PROJECT/src" .',
		steps: [
			['find src -type f | tsmenu --fzf --search typo --height 16 --reverse --style full --preview "cat {}"\r', 'src/'],
			['keympa', /keympa[^]*keymap[^]*import/],
		],
	},
	columns: {
		setUp: `printf '%-8s %5s %4s %6s %-5s %s\\n' USER PID %CPU RSS STAT COMMAND ${processes.join(' ')} >ps.txt`,
		steps: [
			['tsmenu --format columns --narrow --sort-by=-cpu --value pid ps.txt\r', 'sleep 60'],
			['@user:root @cpu:>5', '4/8'],
		],
	},
	headings: {
		setUp: `printf '%s\\n' '# Branches' main fix-release-notes release-2.1 search-speed '# Remote' origin/main '# Tags' release-1.9 release-2.0 v0.1 >refs`,
		steps: [
			['tsmenu --narrow --heading \'^# \' refs\r', '8/8'],
			['rel', '4/8'],
		],
	},
	accessible: {
		steps: [
			['printf \'%s\\n\' ant bee cow eel | tsmenu --accessible --narrow --multi\r', 'ant, 1 of 4'],
			['\u001B[B', 'bee, 2 of 4'],
			['\t', 'cow, 3 of 4'],
			['ee', '2 matches'],
			['\r', 'Picked'],
		],
	},
	pickers: {
		setUp: 'cp -R "$PROJECT/src" .',
		steps: [
			['tsmenu --pick text\r', '0/0'],
			['giveBack\\(', /giveBack\\\([^]*\d> /],
		],
	},
	prompt: {
		setUp: 'ln -s "$PROJECT/examples/restart-servers.mjs" .',
		steps: [
			['node restart-servers.mjs\r', 'staging'],
			['j\r', 'Space tag'],
			[' j j \r', 'At most'],
		],
	},
	menu: {
		setUp: `mkdir bin && cd bin && touch ${commands}`,
		steps: [
			['ls bin | tsmenu -m "Pick some:" -t -n 7 -T\r', 'awk'],
			['lltjt/mk\r', 'mkdir'],
		],
	},
	clifm: {
		setUp: `${withStandIns}; mkdir docs music photos src; touch build.sh 'Outer$Inner.class' "it's done.txt" 'my notes.md' résumé.pdf Makefile`,
		steps: [
			['tsmenu --with clifm\r', '[clifm]'],
			['s \t', 'photos'],
			['tllllltll', 'photos'],
		],
	},
	watchtower: {
		setUp: `${withStandIns}; ${watchtowerScripts}`,
		steps: [
			['tsmenu --with watchtower --menu\r', 'TCP'],
			['ll', 'free space'],
		],
	},
	scripts: {
		setUp: `${withStandIns}; ${watchtowerScripts}`,
		steps: [
			['tsmenu --watchtower -n 6\r', '--tcp'],
			['\u000E\u000E', '--local'],
		],
	},
	table: {
		setUp: `echo '${parts.join('\n')}' >parts.csv`,
		steps: [
			['tsmenu --format csv --narrow --value code parts.csv\r', 'Washer'],
			['bolt', '4/6'],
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
