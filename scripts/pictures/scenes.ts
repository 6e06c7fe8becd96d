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

export const scenes: Readonly<Record<string, Scene>> = {
	narrowing: {
		setUp: 'cp -R "$PROJECT/src" .',
		steps: [
			['find src -type f | tsmenu --narrow -n 10 --preview "cat {}"\r', 'src/'],
			['statag', /statag[^]*import/],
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
};
