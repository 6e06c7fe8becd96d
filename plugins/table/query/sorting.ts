// Ordering a table by a field: the option, the action and the click.
import {type ActionContext, type Plugin, type Sorting, type SortKey} from 'tsmenu';
import {unknownField} from '../fields.js';
import {type Field, type Table} from '../table.js';
import {quantityOf} from './quantity.js';

type SortingHooks = Pick<Plugin, 'sortOrder' | 'actions' | 'keys'>;
type Choice = {readonly name: string; readonly isDescending: boolean};

export const choiceOf = (typed: string): Choice => ({name: typed.replace(/^-(?=.)/, ''), isDescending: /^-./.test(typed)});

/** Text goes without case and accents, and a run of digits by its length first, so that `sda2` is before `sda10` on every machine. */
function keyOf(cell: string): SortKey {
	const text = cell.trim();
	const bare = (): string => (/^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replaceAll(/\p{M}/gu, '')).toLowerCase();
	return text === '' ? undefined : quantityOf(text) ?? bare().replaceAll(/0*(\d+)/g, (_, digits: string) => `0${String.fromCharCode(digits.length)}${digits}`);
}

/** `listed` gives the table on show, and `label` names its cells if they are not all the fields. */
export function sortingHooks(listed: () => Table, sortBy: string | undefined, label: readonly string[] | undefined): SortingHooks {
	let choice = sortBy ? choiceOf(sortBy) : undefined;
	let inForce: {readonly choice: Choice; readonly table: Table; readonly field: Field; readonly sorting: Sorting} | undefined;

	async function sort(context: ActionContext, wanted: Choice | undefined): Promise<void> {
		const table = listed();
		const field = wanted && table.find(wanted.name);
		// Before the first record any field may be real.
		if (wanted && !field && table.fieldNames.length > 0) {
			await context.lendTerminal(() => console.error(`tsmenu: ${unknownField(wanted.name, table.fieldNames).message}`), {erase: true});
			return;
		}

		const isAgain = field && choice && table.find(choice.name)?.id === field.id;
		choice = wanted && {...wanted, isDescending: isAgain ? !choice?.isDescending : wanted.isDescending};
		context.menu?.rerank();
	}

	return {
		sortOrder() {
			const table = listed();
			const field = choice && table.find(choice.name);
			if (!choice || !field) {
				return undefined;
			}

			if (inForce?.choice !== choice || inForce.table !== table || inForce.field.id !== field.id || inForce.field.cell !== field.cell) {
				const sorting: Sorting = {key: row => keyOf(field.textOf(row)), isDescending: choice.isDescending, cell: field.cell};
				inForce = {choice, field, table, sorting};
			}

			return inForce.sorting;
		},
		actions: {
			'sort-by': {help: 'sort by', run: async (context, typed) => sort(context, typed.trim() === '' ? undefined : choiceOf(typed.trim()))},
			'sort-by-click': {
				help: 'sort by the heading',
				async run(context) {
					const cell = context.menu?.status().click?.cell;
					const table = listed();
					const names = cell === undefined ? [] : [label?.[cell], table.header?.[cell], String(cell + 1)];
					const name = names.find(each => each && table.find(each)?.cell === cell);
					await (name !== undefined && sort(context, {name, isDescending: false}));
				},
			},
		},
		keys: {'click-header': 'sort-by-click'},
	};
}
