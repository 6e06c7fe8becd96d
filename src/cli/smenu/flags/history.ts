import {type Topic} from '../flag.js';

export const history: Topic = {
	title: 'History',
	options: [
		{
			names: '--forget', operands: 'NAME WORD...',
			summary: 'Drop these words from the history of this name.',
			async runs({values: [name = '', ...words]}) {
				const {forgetWords} = await import('../../../../plugins/history/store.js');
				await forgetWords(name, words);
				return 0;
			},
		},
		{
			names: '--forget-all', operands: 'NAME',
			summary: 'Remove the history of this name.',
			async runs({values: [name = '']}) {
				const {forgetAll} = await import('../../../../plugins/history/store.js');
				await forgetAll(name);
				return 0;
			},
		},
	],
};
