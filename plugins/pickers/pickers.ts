import {branches} from './branches.js';
import {type BundledPicker} from './bundled-picker.js';
import {files} from './files/picker.js';
import {hosts} from './hosts/picker.js';
import {type pickerNames} from './names.js';
import {processes} from './processes.js';
import {scripts} from './scripts.js';
import {text} from './text/picker.js';

export const bundledPickers: Readonly<Record<typeof pickerNames[number], BundledPicker>> = {files, text, branches, processes, hosts, scripts};
