export type Scene = {
	/** Prepares the scene's empty folder, unseen. */
	readonly setUp?: string;
	/** What to type at the prompt of bash, each time with what to wait for afterwards. */
	readonly steps: ReadonlyArray<readonly [keys: string, awaited: string | RegExp]>;
};

const commands = 'awk base64 basename bash cat chgrp chmod chown cksum cmp comm cp csplit curl cut date dd df diff dirname du echo env expand '
	+ 'expr false find fmt fold git grep gzip head id install join less link ln ls make mkdir mktemp mv nice nl node od paste pr printf ps pwd';

const parts = [
	'code;name;supplier;stock;price',
	'0071;Hex bolt M6;Nordwerk;1200;0.12',
	'0072;Hex bolt M8;Nordwerk;85;0.20',
	'0140;Wing nut M6;Ferrum;640;0.35',
	'0155;Anchor bolt, long;Ferrum;9;12.50',
	'0230;Washer 6 mm;Nordwerk;15000;0.02',
	'0310;Eye bolt M10;Atlas;47;1.10',
];

export const scenes: Readonly<Record<string, Scene>> = {
	menu: {
		setUp: `mkdir bin && cd bin && touch ${commands}`,
		steps: [
			['ls bin | tsmenu -m "Pick some:" -t -n 7 -T\r', 'awk'],
			['lltjt/mk\r', 'mkdir'],
		],
	},
	table: {
		setUp: `echo '${parts.join('\n')}' >parts.csv`,
		steps: [
			['tsmenu --format csv --narrow --value code parts.csv\r', 'Washer'],
			['bolt', '4/6'],
		],
	},
};
