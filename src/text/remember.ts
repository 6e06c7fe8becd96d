/** Makes the value for each object once, and keeps it for as long as that object. */
export function remembering<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
	const known = new WeakMap<Key, Value>();
	return key => {
		const value = known.get(key) ?? make(key);
		known.set(key, value);
		return value;
	};
}
