type Memory<Key, Value> = {get(key: Key): Value | undefined; set(key: Key, value: Value): unknown};

/** Makes the value for each key once. With a `WeakMap` as its memory, it keeps that for no longer than the key. */
export function remembering<Key, Value>(make: (key: Key) => Value, memory: Memory<Key, Value> = new Map()): (key: Key) => Value {
	return key => {
		const value = memory.get(key) ?? make(key);
		memory.set(key, value);
		return value;
	};
}
