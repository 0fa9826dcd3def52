package tourtext

import (
	"iter"
	"regexp"
	"strings"
)

// A Line is a line of text and its number in the file.
type Line struct {
	Text   string
	Number int
	Cut    bool // Whether it was over a limit, and its end is lost.
}

var (
	// opensList matches the end of a line from its last opening bracket, if that starts a list of numbers.
	opensList = regexp.MustCompile(`^\[[\d\s,.]*$`)
	// continuesList matches a line that starts with more numbers of a list, or with its end.
	continuesList = regexp.MustCompile(`^[\d\s,.]*(\]|$)`)
	// startsInnerList matches a line that starts a list within a list, which every language indents.
	startsInnerList = regexp.MustCompile(`^\s+\[[\d\s,.]*(\]|$)`)
)

// JoinWrapped makes one line of a list in square brackets that runs over several, as those of NumPy and Node.js do.
// A bracket that is never closed does not hold back the tours after it. No joined line has more than limit bytes.
func (f *Finder) JoinWrapped(lines iter.Seq[Line], limit int) iter.Seq[Line] {
	return func(yield func(Line) bool) {
		var held wrappedList
		for line := range lines {
			continues := held.depth > 0 && held.text.Len()+len(line.Text) < limit && f.continues(&held, line.Text)
			if !continues && held.depth > 0 && !yield(held.release()) {
				return
			}
			if !continues && !endsInList(line) {
				if !yield(line) {
					return
				}
				continue
			}
			held.add(line)
			if held.depth <= 0 && !yield(held.release()) {
				return
			}
		}
		if held.depth > 0 {
			yield(held.release())
		}
	}
}

func endsInList(line Line) bool {
	last := strings.LastIndexByte(line.Text, '[')
	return last >= 0 && !line.Cut && opensList.MatchString(line.Text[last:])
}

// continues reports whether a line is more of a wrapped list. A line that is a tour by itself is not.
func (f *Finder) continues(held *wrappedList, line string) bool {
	text := strings.TrimSpace(held.text.String())
	if startsInnerList.MatchString(line) {
		isMatrix := strings.HasSuffix(text, "]") && strings.Contains(text, "[[")
		return isMatrix || strings.HasSuffix(text, "[") || strings.HasSuffix(text, "],")
	}
	if !continuesList.MatchString(line) {
		return false
	}
	return held.depth > 1 && strings.HasSuffix(text, "[") || !f.HasTour(line)
}

// A wrappedList is the lines so far of a list that is still open.
type wrappedList struct {
	text   strings.Builder
	number int // Of its first line.
	depth  int // How many brackets are open.
}

func (w *wrappedList) add(line Line) {
	if w.text.Len() == 0 {
		w.number = line.Number
	} else {
		w.text.WriteByte(' ')
	}
	w.text.WriteString(line.Text)
	w.depth += strings.Count(line.Text, "[") - strings.Count(line.Text, "]")
}

func (w *wrappedList) release() Line {
	line := Line{Text: w.text.String(), Number: w.number}
	*w = wrappedList{}
	return line
}
