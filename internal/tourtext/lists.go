package tourtext

import (
	"slices"
	"strings"
)

// A list is numbers and names with only separators between them.
type list struct {
	items     []Item
	label     string // The words before it, in lower case.
	bracketed bool   // Whether it fills a pair of brackets, so that its ends are certain.
}

// listsIn returns the lists among the items of a line. A chain of edges, such as (0, 2), (2, 1), is one list.
func listsIn(items []Item) (lists []list) {
	var open list
	var words []string
	chained := false // Whether the last list is made of edges.
	for _, item := range append(slices.Clip(items), Item{Kind: Word}) {
		if item.Kind == Number || item.Kind == Name {
			open.items = append(open.items, item)
			continue
		}
		if open.items != nil {
			open.label = strings.ToLower(strings.Join(words, " "))
			open.bracketed = open.bracketed && item.Kind == Close
			words = nil
			isEdge := open.bracketed && len(open.items) == 2
			if last := len(lists) - 1; isEdge && chained && lists[last].endsWith(open.items[0]) {
				lists[last].items = append(lists[last].items, open.items[1])
			} else {
				lists = append(lists, open)
				chained = isEdge
			}
		}
		if item.Kind == Word {
			words = append(words, item.Text)
		}
		open = list{bracketed: item.Kind == Open}
	}
	return lists
}

func (l list) endsWith(item Item) bool { return l.items[len(l.items)-1].Text == item.Text }

// withoutCityWords drops the word in "City 3" and in "node #3".
func withoutCityWords(items []Item) (rest []Item, dropped bool) {
	for _, item := range items {
		if item.Kind != Word {
			rest = append(rest, item)
			continue
		}
		number := cityWord.ReplaceAllString(item.Text, "")
		switch {
		case number == item.Text:
			rest = append(rest, item)
		case number != "":
			rest = append(rest, new(Splitter).Split(number)...)
			dropped = true
		default:
			dropped = true
		}
	}
	return rest, dropped
}
