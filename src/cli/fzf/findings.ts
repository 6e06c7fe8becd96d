import {type Finding} from '../../../integrations/host.js';
import {reasonFor} from '../../errors.js';
import {defaultsFor} from './options.js';
import {parseCall} from './parse.js';
import {readProfile} from './profile.js';

/** For `--doctor`: the mistakes that would meet every call of fzf. It is the only place where one in the profile shows. */
export async function fzfFindings(): Promise<Finding[]> {
	const mistakeIn = async (check: () => unknown, meanwhile: string): Promise<Finding[]> => Promise.resolve().then(check)
		.then(() => [], (error: unknown) => [{subject: 'fzf', found: reasonFor(error), advice: `correct that; until then, ${meanwhile}`}]);
	return [
		...await mistakeIn(() => parseCall([], process.env), 'every call of fzf fails'),
		...await mistakeIn(async () => readProfile(undefined, defaultsFor(process.env)), 'the profile fzf is left out'),
	];
}
