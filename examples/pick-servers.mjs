// node pick-servers.mjs
import {select} from 'tsmenu';

const servers = [
	{name: 'web-1', region: 'Dublin', load: 12},
	{name: 'web-2', region: 'Tokyo', load: 87},
	{name: 'database', region: 'Dublin', load: 140},
];

const picks = await select(servers, {
	title: 'Restart which servers? Tab tags.',
	headings: ['Name', 'Region', 'Load'],
	label: server => [server.name, server.region, String(server.load)],
	narrow: true,
	multi: true,
});

for (const server of picks) {
	console.log(`Restarting ${server.name} in ${server.region}`);
}
