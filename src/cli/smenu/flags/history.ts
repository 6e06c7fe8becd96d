import {type Topic} from '../flag.js';

export const history: Topic = {
	title: 'History',
	options: [
		{
			names: '--forget', operands: 'NAME WORD...',
			summary: 'Drop these words from the history of this name.',
			runs: async ({values: [name = '', ...words]}) => (await import('../../../../plugins/history/store.js')).forgetWords(name, words).then(() => 0),
		},
		{
			names: '--forget-all', operands: 'NAME',
			summary: 'Remove the history of this name.',
			runs: async ({values: [name = '']}) => (await import('../../../../plugins/history/store.js')).forgetAll(name).then(() => 0),
		},
	],
};
