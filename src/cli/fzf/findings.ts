import {type Finding} from '../../../integrations/host.js';
import {reasonFor} from '../../errors.js';
import {defaultsFor} from './options.js';
import {parseCall} from './parse.js';
import {readProfile} from './profile.js';

/** For `--doctor`: the mistakes that would meet every call of fzf. It is the only place where one in the profile shows. */
export async function fzfFindings(): Promise<Finding[]> {
	const findings: Finding[] = [];
	try {
		parseCall([], process.env);
	} catch (error) {
		findings.push({subject: 'fzf', found: reasonFor(error), advice: 'correct that; until then, every call of fzf fails'});
	}

	await readProfile(undefined, defaultsFor(process.env))
		.catch((error: unknown) => findings.push({subject: 'fzf', found: reasonFor(error), advice: 'correct that; until then, the profile fzf is left out'}));
	return findings;
}
