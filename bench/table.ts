import {type Contender} from './contenders.js';

const columns: readonly Contender[] = ['tsmenu', 'as fzf', 'fzf', 'skim', 'fzy'];

export type Row = {
	readonly work: string;
	readonly unit: 'ms' | 'MB' | '×';
	/** Whom the ratios are to, if not fzf. */
	readonly against?: Contender | 'nobody';
};

export function median(samples: readonly number[]): number {
	const sorted = samples.toSorted((a, b) => a - b);
	return (sorted[Math.floor(sorted.length / 2)]! + sorted[Math.ceil(sorted.length / 2) - 1]!) / 2;
}

const rounded = (value: number): string => value.toFixed(value < 10 ? 1 : 0);

/** Samples by work and by contender. */
export class Table {
	readonly #rows = new Map<string, Row & {readonly samples: Map<Contender, number[]>}>();

	add(row: Row, contender: Contender, sample: number): void {
		const samples = this.#rows.get(row.work)?.samples ?? new Map<Contender, number[]>();
		this.#rows.set(row.work, {...row, samples: samples.set(contender, [...samples.get(contender) ?? [], sample])});
	}

	median({work}: Row, contender: Contender): number | undefined {
		const samples = this.#rows.get(work)?.samples.get(contender);
		return samples && median(samples);
	}

	/** Medians, each with its ratio, as Markdown. */
	toString(): string {
		const rows = [...this.#rows.values()].map(row => this.#cells(row));
		return [['Work', ...columns], ['---', ...columns.map(() => '--:')], ...rows].map(cells => `| ${cells.join(' | ')} |`).join('\n');
	}

	#cells(row: Row): string[] {
		const {work, unit, against = 'fzf'} = row;
		const base = against === 'nobody' ? undefined : this.median(row, against);
		const label = against === 'Node' ? `${work}, against an empty Node script's ${rounded(base!)}` : work;
		return [`${label} (${unit})`, ...columns.map(contender => {
			const own = this.median(row, contender);
			return own === undefined ? '' : rounded(own) + (base === undefined || contender === against ? '' : ` (${(own / base).toFixed(2)}×)`);
		})];
	}
}
