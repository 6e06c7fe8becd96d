/** Samples by row and by contender. */
export class Table {
	readonly #rows = new Map<string, Map<string, number[]>>();

	constructor(readonly title: string, readonly baseline: string) {}

	get isEmpty(): boolean {
		return this.#rows.size === 0;
	}

	add(row: string, contender: string, sample: number): void {
		const samples = this.#rows.get(row) ?? new Map<string, number[]>();
		this.#rows.set(row, samples.set(contender, [...samples.get(contender) ?? [], sample]));
	}

	median(row: string, contender: string): number | undefined {
		const sorted = this.#rows.get(row)?.get(contender)?.toSorted((a, b) => a - b);
		return sorted && (sorted[Math.floor(sorted.length / 2)]! + sorted[Math.ceil(sorted.length / 2) - 1]!) / 2;
	}

	/** Medians, each with its ratio to the baseline's, as Markdown. */
	toString(): string {
		const contenders = [...new Set([...this.#rows.values()].flatMap(samples => [...samples.keys()]))];
		const cell = (row: string, contender: string): string => {
			const [own, base] = [this.median(row, contender), this.median(row, this.baseline)];
			const ratio = own !== undefined && base !== undefined && contender !== this.baseline ? ` (${(own / base).toFixed(2)}×)` : '';
			return own === undefined ? '' : own.toFixed(own < 10 ? 1 : 0) + ratio;
		};

		const rows = [...this.#rows.keys()].map(row => [row, ...contenders.map(contender => cell(row, contender))]);
		return [`### ${this.title}\n`, ...[['', ...contenders], ['---', ...contenders.map(() => '---')], ...rows].map(cells => `| ${cells.join(' | ')} |`), ''].join('\n');
	}
}
