package jsonfile

import (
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
