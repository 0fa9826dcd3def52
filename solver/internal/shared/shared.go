// Package shared lets runs use one copy of a large table that never changes.
package shared

import (
	"runtime"
	"sync"
	"weak"
)

// Cache remembers a value for as long as something else points to it. It is safe for concurrent use.
// The zero value is empty. A key must not point to its value, or neither is ever freed.
type Cache[K comparable, V any] struct {
	mutex   sync.Mutex
	entries map[K]*entry[V]
}

type entry[V any] struct {
	building sync.Mutex
	value    weak.Pointer[V]
	users    int // The calls of Get that are under way, and the values that are not yet freed.
}

// Get returns the value of a key, and builds it if there is none. Other calls with that key wait meanwhile.
func (c *Cache[K, V]) Get(key K, build func() (*V, error)) (*V, error) {
	e := c.acquire(key)
	defer c.release(key)
	e.building.Lock()
	defer e.building.Unlock()
	if value := e.value.Value(); value != nil {
		return value, nil
	}
	value, err := build()
	if err != nil {
		return nil, err
	}
	e.value = weak.Make(value)
	c.acquire(key)
	runtime.AddCleanup(value, c.release, key)
	return value, nil
}

func (c *Cache[K, V]) acquire(key K) *entry[V] {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.entries == nil {
		c.entries = map[K]*entry[V]{}
	}
	if c.entries[key] == nil {
		c.entries[key] = &entry[V]{}
	}
	c.entries[key].users++
	return c.entries[key]
}

func (c *Cache[K, V]) release(key K) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.entries[key].users--
	if c.entries[key].users == 0 {
		delete(c.entries, key)
	}
}
