import js from '@eslint/js';
import stylistic from '@stylistic/eslint-plugin';
import {defineConfig} from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `src`. Each may import only from those before it, but that a plugin's themes are options. */
const layers = [
	'text', 'plugin', 'options', 'kernel', 'words', 'layout', 'theme', 'search', 'menu', 'screen', 'options/settings',
	'terminal', 'plugin/loading', 'stage', 'library', 'cli/process', 'cli',
];
const pureLayers = layers.slice(0, layers.indexOf('terminal'));

/** Under `verbatimModuleSyntax`, `import {type X}` still loads the package: too early, and on an older Node perhaps not at all. */
const typesOnly = [['ImportDeclaration', 'importKind'], ['ExportNamedDeclaration', 'exportKind']].map(([declaration, kind]) => ({
	selector: `${declaration}[${kind}="value"][source.value=/^(?![.]|tsmenu$)/]:has(> [${kind}="type"])`
		+ `:not(:has(> [${kind}="value"], > ImportDefaultSpecifier))`,
	message: 'This loads the package for its types alone. Put `type` before the braces.',
}));

function layerRules(layer, place) {
	const later = [...layers.slice(place + 1), ...layer === 'cli' ? [] : ['bundled', 'plugins', 'integrations']];
	const patterns = [
		...later.length > 0 ? [{regex: `^(\\.\\./)+(?!options/topics/themes)(${later.join('|')})(/|\\.js)`, message: 'Data flows one way: see docs/architecture.md.'}] : [],
		...pureLayers.includes(layer) ? [{regex: '^node:(?!module$|vm$)', message: 'This folder does no I/O.'}] : [],
	];
	return {files: [`src/${layer}/**`], rules: {'no-restricted-imports': ['error', {patterns}]}};
}

export default defineConfig(
	{ignores: ['dist', 'src/kernel/code.js']},
	js.configs.recommended,
	typescript.configs.recommended,
	stylistic.configs.customize({indent: 'tab', semi: true, braceStyle: '1tbs', blockSpacing: false}),
	{
		languageOptions: {globals: globals.node},
		rules: {
			'curly': 'error',
			'eqeqeq': 'error',
			'no-empty': ['error', {allowEmptyCatch: true}],
			'no-control-regex': 'off',
			'no-restricted-syntax': ['error', ...typesOnly],
			'@stylistic/arrow-parens': ['error', 'as-needed'],
			'@stylistic/generator-star-spacing': ['error', 'both'],
			'@stylistic/yield-star-spacing': ['error', 'both'],
			'@stylistic/max-len': ['error', {code: 160, ignoreRegExpLiterals: true, ignoreStrings: true, ignoreTemplateLiterals: true}],
			'@stylistic/object-curly-spacing': ['error', 'never'],
			'@stylistic/operator-linebreak': ['error', 'before', {overrides: {'=': 'after'}}],
			'@stylistic/quote-props': ['error', 'consistent-as-needed'],
			'@typescript-eslint/no-unused-vars': ['error', {argsIgnorePattern: '^_', ignoreRestSiblings: true}],
		},
	},
	{
		files: ['{src,plugins,integrations,bench,scripts}/**/*.ts'],
		extends: [typescript.configs.recommendedTypeChecked],
		languageOptions: {parserOptions: {projectService: true}},
		rules: {
			'@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
			'@typescript-eslint/no-unused-vars': ['error', {argsIgnorePattern: '^_', ignoreRestSiblings: true}],
			'@typescript-eslint/switch-exhaustiveness-check': ['error', {considerDefaultExhaustiveForUnions: true}],
		},
	},
	layers.map(layerRules),
	{
		files: ['src/**'],
		rules: {
			'no-restricted-syntax': ['error', ...typesOnly, {
				selector: 'ExportDefaultDeclaration, ExportNamedDeclaration > VariableDeclaration[kind="let"]',
				message: 'The command\'s files share only constant, named exports: see scripts/build/command.ts.',
			}],
		},
	},
	{
		files: ['plugins/**', 'integrations/**'],
		rules: {
			'no-restricted-imports': ['error', {patterns: [{regex: '(^|/)src/', message: 'Use the public API: import from \'tsmenu\'.'}]}],
			'no-restricted-syntax': ['error', ...typesOnly, {selector: 'ImportExpression > Literal[value=/\\bsrc\\W/]', message: 'Use the public API: import from \'tsmenu\'.'}],
		},
	},
);
