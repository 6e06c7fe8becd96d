// The way into this folder, which is loaded only in the accessible mode.
export {spokenExtension} from './extension.js';
export {narratorOf} from './narrator.js';
export {plainRules} from './plain-terminal.js';
