/** The start of a script in which `only PROGRAM… -- ARGUMENT…` runs tsmenu with no other programs on its PATH. */
export const withFewPrograms = `only() {
	local bin=$(mktemp -d) own=$(command -v tsmenu) status
	ln -s "$(command -v node)" "$bin"
	while [[ $1 != -- ]]; do ln -s "$(command -v "$1")" "$bin"; shift; done
	PATH=$bin "$own" "\${@:2}"; status=$?
	rm -r "$bin"; return $status
}
`;
