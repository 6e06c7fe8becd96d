// The characters that fzf takes for ASCII ones.

/** Letters that have no decomposition, each after the one that it stands for. */
const lookalikes = `aɐɑẚ bƀƃɓ cƈȼɕʗↄ dđƌȡɖɗ eǝɇɘɛɜɝɞʚᴈ fƒ gǥɠɡ hħɥɦʮₕ iıɨᴉᵢⁱ jȷɉɟʝ kƙʞₖ lŀłƚȴɫɬɭₗ mɯɰɱᴟₘ nƞȵɲɳₙ oøɔɵᴑᴒᴓᴖᴗ pƥₚ qɋʠ
rɍɹɺɻɼɽɾɿᵣ sßſȿʂẛₛ tŧƫƭȶʇʈₜ uʉᴝᴞᵤ vʋʌᵥ wʍ yƴɏʎ zƶȥɀʐʑ AȺᴀ BƁɃʙᴃ CȻᴄ DƉƊᴅ EƎƐɆᴇ GƓɢʛ Hʜ IİƗɪ JɈᴊ Kᴋ LȽʟᴌ MƜᴍ NƝȠɴᴎ
OØƆƟᴏᴐ Pᴘ QɊ RɌʀʁᴙᴚ TƮȾᴛ UɄᴜ VƲɅᴠ Wᴡ YŸɎʏ Zᴢ .｡`;

/** From U+0363 on, these letters are written above others. */
const raisedLetters = 'aeioucdhmrtvx';
const fullWidthShift = 0xFEE0;

/** The ASCII character that one folds to, or else itself. */
export function foldAccent(character: string): string {
	const code = character.codePointAt(0)!;
	if (code < 0xC0) {
		return character;
	}

	if (code >= 0xFF01 && code <= 0xFF5E) {
		return String.fromCharCode(code - fullWidthShift);
	}

	const [base = '', ...marks] = character.normalize('NFD');
	const isVietnamese = code >= 0x1EA4 && code <= 0x1EF1;
	if (/[a-z]/i.test(base) && (marks.length === 2 ? isVietnamese : marks.length === 1 && (base >= 'a' || code <= 0xDD))) {
		return base;
	}

	return raisedLetters[code - 0x363] ?? lookalikes.split(/\s/).find(group => group.includes(character))?.[0] ?? character;
}
