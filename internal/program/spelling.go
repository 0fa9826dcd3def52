package program

import (
	"bytes"
	"iter"
	"regexp"
	"strconv"
	"strings"
)

// This file finds the lists of numbers in a line, however a language prints them.

// A list is numbers with only separators between them.
type list struct {
	numbers   []number
	bracketed bool // Whether it fills a pair of brackets, so that its ends are certain.
}

var (
	// wrapped matches a number that is printed with its type, as in np.int64(3).
	wrapped = regexp.MustCompile(`[A-Za-z_][\w.]*\((-?[\d.]+)\)`)
	marks   = strings.NewReplacer(
		"-->", " ", "->", " ", "=>", " ", "→", " ", "–", " ", ">", " ", "|", " ", ",", " ", ";", " ", `"`, " ", "'", " ",
		"[", " [ ", "(", " [ ", "{", " [ ", "]", " ] ", ")", " ] ", "}", " ] ", ":", " : ", "=", " : ",
	)
)

// listsIn returns the lists in a line. A chain of edges, such as (0, 2), (2, 1), is one list.
func listsIn(line string) (lists []list) {
	if strings.Contains(line, ")") {
		line = wrapped.ReplaceAllString(line, "$1")
	}
	var open list
	chained := false // Whether the last list is made of edges.
	for word := range strings.FieldsSeq(marks.Replace(line) + " end") {
		if numbers, ok := numbersIn(word); ok {
			open.numbers = append(open.numbers, numbers...)
			continue
		}
		open.bracketed = open.bracketed && word == "]"
		isEdge := open.bracketed && len(open.numbers) == 2
		if last := len(lists) - 1; isEdge && chained && lists[last].numbers[len(lists[last].numbers)-1] == open.numbers[0] {
			lists[last].numbers = append(lists[last].numbers, open.numbers[1])
		} else if open.numbers != nil {
			lists = append(lists, open)
			chained = isEdge
		}
		open = list{bracketed: word == "["}
	}
	return lists
}

// numbersIn reads a word that is a number, numbers joined by hyphens, or only hyphens.
func numbersIn(word string) (numbers []number, ok bool) {
	if value, err := strconv.ParseFloat(word, 64); err == nil {
		return []number{number(value)}, true
	}
	for part := range strings.FieldsFuncSeq(word, func(r rune) bool { return r == '-' }) {
		value, err := strconv.Atoi(part)
		if err != nil {
			return nil, false
		}
		numbers = append(numbers, number(value))
	}
	return numbers, true
}

var (
	// opensList matches a line that ends inside a list of numbers.
	opensList = regexp.MustCompile(`\[[\d\s,.]*$`)
	// continuesList matches a line that starts with more of one, or with its end.
	continuesList = regexp.MustCompile(`^[\d\s,.\[]*(\]|$)`)
)

// joinWrapped makes one line of a list in square brackets that runs over several, as those of NumPy and Node.js do.
func joinWrapped(lines iter.Seq[rawLine], limit int) iter.Seq[rawLine] {
	return func(yield func(rawLine) bool) {
		var held rawLine
		depth := 0
		release := func() bool {
			line := held
			held = rawLine{}
			depth = 0
			return line.text == nil || yield(line)
		}
		for line := range lines {
			continues := depth > 0 && len(held.text)+len(line.text) < limit && continuesList.Match(line.text)
			if !continues && !release() {
				return
			}
			depth += bytes.Count(line.text, []byte("[")) - bytes.Count(line.text, []byte("]"))
			switch {
			case continues:
				held.text = append(append(held.text, ' '), line.text...)
			case depth > 0 && !line.cut && opensList.Match(line.text[max(bytes.LastIndexByte(line.text, '['), 0):]):
				held = rawLine{text: bytes.Clone(line.text), number: line.number}
			default:
				held = line
				depth = 0
			}
			if depth <= 0 && !release() {
				return
			}
		}
		release()
	}
}
