import {writeFileSync} from 'node:fs';
import {generatedFiles} from './documents/generated.js';

for (const [path, make] of Object.entries(generatedFiles)) {
	writeFileSync(path, make());
}
