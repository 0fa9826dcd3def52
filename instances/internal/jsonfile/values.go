package jsonfile

import (
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// A member is a key of an object, and its value.
type member struct {
	key   string
	value gjson.Result
}

// An object is the members of one, in order.
type object []member

func objectOf(value gjson.Result) (o object, err error) {
	if !value.IsObject() {
		return nil, nil
	}
	if err := checkLength(value); err != nil {
		return nil, err
	}
	for key, value := range value.ForEach {
		o = append(o, member{key.Str, value})
	}
	return o, nil
}

var keyMarks = strings.NewReplacer("_", "", "-", "", " ", "")

// plain returns a key in lower case, and without the marks between its words.
func plain(key string) string { return keyMarks.Replace(strings.ToLower(key)) }

// get returns the value of the first of some keys that the object has, however it is spelt.
func (o object) get(keys ...string) gjson.Result {
	for _, key := range keys {
		key = plain(key)
		for _, m := range o[:min(len(o), maxMembers)] {
			if plain(m.key) == key {
				return m.value
			}
		}
	}
	return gjson.Result{}
}

// maxMembers is how many members of an object are looked at for a known key.
const maxMembers = 1000

func (o object) has(key string) bool { return o.get(key).Exists() }

func (o object) keys() (keys []string) {
	for _, m := range o {
		keys = append(keys, m.key)
	}
	return keys
}

// length counts the entries of an array or an object, up to one more than a limit.
func length(value gjson.Result, limit int) (n int) {
	if value.Type != gjson.JSON {
		return 0
	}
	for range value.ForEach {
		n++
		if n > limit {
			break
		}
	}
	return n
}

func checkLength(value gjson.Result) error {
	if length(value, text.MaxCities) > text.MaxCities {
		return found.ErrTooMany
	}
	return nil
}

// first returns the first entry of an array or an object.
func first(value gjson.Result) gjson.Result {
	if value.Type == gjson.JSON {
		for _, entry := range value.ForEach {
			return entry
		}
	}
	return gjson.Result{}
}

// entry names a position in a list, counted from 0, in a message.
func entry(i int) text.Line { return text.Line{Number: i + 1, Unit: text.Entries} }

// without returns the members that have none of some keys.
func (o object) without(keys ...string) object {
	return slices.DeleteFunc(slices.Clone(o[:min(len(o), maxMembers)]), func(m member) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return plain(key) == plain(m.key) })
	})
}

// A field is a single value in an object, or in an object within that. Its key then has the outer key before it.
type field struct {
	member
	path string // For [gjson.Result.Get].
}

type fieldList []field

// leaves returns the fields of an object. A list or an object is never one itself.
func leaves(value gjson.Result) (fields fieldList) {
	outer, _ := objectOf(value)
	for _, m := range outer[:min(len(outer), maxMembers)] {
		if m.value.Type != gjson.JSON {
			fields = append(fields, field{m, gjson.Escape(m.key)})
		}
		inner, _ := objectOf(m.value)
		for _, in := range inner {
			if in.value.Type != gjson.JSON && len(fields) < maxMembers {
				path := gjson.Escape(m.key) + "." + gjson.Escape(in.key)
				fields = append(fields, field{member{m.key + " " + in.key, in.value}, path})
			}
		}
	}
	return fields
}

// with adds the fields that are new.
func (fields fieldList) with(more fieldList) fieldList {
	for _, f := range more {
		isKnown := slices.ContainsFunc(fields, func(known field) bool { return known.path == f.path })
		if !isKnown && len(fields) < maxMembers {
			fields = append(fields, f)
		}
	}
	return fields
}

func (fields fieldList) keys() (keys []string) {
	for _, f := range fields {
		keys = append(keys, f.key)
	}
	return keys
}
