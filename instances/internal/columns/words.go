package columns

import (
	_ "embed"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

//go:embed words.txt
var wordList string

// vocabularies has the words for each meaning in words.txt. The meaning of a role is its name.
var vocabularies = parseWordList(wordList)

func parseWordList(list string) map[string]vocabulary {
	meanings := map[string]vocabulary{}
	for line := range strings.Lines(list) {
		if fields := strings.Fields(line); len(fields) > 1 && fields[0] != "#" {
			meanings[fields[0]] = append(meanings[fields[0]], fields[1:]...)
		}
	}
	return meanings
}

// A vocabulary is some words that mean much the same.
type vocabulary []string

func (v vocabulary) has(word string) bool { return slices.Contains(v, word) }

// names reports whether one of a heading's words, or all of them written as one, is in the vocabulary.
// In a script without spaces between words, any part of the heading may be the word.
func (v vocabulary) names(words []string) bool {
	whole := strings.Join(words, "")
	if slices.ContainsFunc(words, v.has) || v.has(whole) {
		return true
	}
	isPart := func(word string) bool { return isUnspaced(word) && strings.Contains(whole, word) }
	return isUnspaced(whole) && slices.ContainsFunc(v, isPart)
}

func isUnspaced(word string) bool {
	return strings.ContainsFunc(word, func(r rune) bool {
		return unicode.In(r, unicode.Han, unicode.Hangul, unicode.Thai)
	})
}

// maxHeading is how many bytes of a heading are looked at.
const maxHeading = 200

var (
	bracketed = regexp.MustCompile(`[(\[（].*[)\]）]`)
	camelCase = regexp.MustCompile(`(\p{Ll})(\p{Lu})`)
)

// allWords splits a heading such as "stopLat (deg)" into "stop", "lat" and "deg".
func allWords(heading string) []string {
	heading = norm.NFC.String(heading[:min(len(heading), maxHeading)])
	heading = camelCase.ReplaceAllString(heading, "$1 $2")
	isBreak := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) && r != '#' }
	return strings.FieldsFunc(strings.ToLower(heading), isBreak)
}

// words leaves out what stands in brackets, which is mostly a unit.
func words(heading string) []string {
	return allWords(bracketed.ReplaceAllString(heading[:min(len(heading), maxHeading)], ""))
}
