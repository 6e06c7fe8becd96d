// Two questions in a row, each of which leaves its answer behind. It only prints what it would restart.
import {select} from 'tsmenu';

const servers = [
	{name: 'web-1', site: 'North', load: 71},
	{name: 'web-2', site: 'North', load: 8},
	{name: 'database', site: 'South', load: 0, isDown: true},
	{name: 'cache', site: 'South', load: 12},
	{name: 'worker', site: 'South', load: 140},
];

const asking = {hints: true, answer: true, height: 10};
const [stage] = await select(['staging', 'production'], {...asking, title: 'Where?'});
const picks = stage === undefined
	? []
	: await select(servers, {
			...asking,
			title: 'Restart which?',
			label: server => [server.name, server.load],
			group: server => server.site,
			unavailable: server => server.isDown && 'down',
			validate: chosen => chosen.length < 3 || 'At most two at a time',
			spaceTags: true,
		});
for (const {name} of picks) {
	console.log(`restart ${name} in ${stage}`);
}
