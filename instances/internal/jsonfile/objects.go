package jsonfile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/antscope/antscope/instances/internal/columns"
	"github.com/antscope/antscope/instances/internal/found"
	"github.com/antscope/antscope/instances/internal/text"
)

// listKeys are what the list of an instance is called, in the order of preference: roads say more than their ends do.
var listKeys = strings.Fields("edges roads links arcs points cities nodes coordinates coords locations places stops " +
	"waypoints customers data")

// readObject reads the list that an object holds, or else the object as a table.
func readObject(o object, request columns.Request) (*found.Cities, error) {
	lists := slices.DeleteFunc(slices.Clone(o), func(m member) bool { return first(m.value).Type != gjson.JSON })
	key := request.Sheet
	if key != "" && !lists.has(key) {
		return nil, columns.Errorf("there is no list %s; choose from %s", text.Quote(key), text.QuoteAll(lists.keys()))
	}
	if i := slices.IndexFunc(lists[:min(len(lists), maxLists)], isRoadList); key == "" && i >= 0 {
		key = lists[i].key
	}
	if i := slices.IndexFunc(listKeys, lists.has); key == "" && i >= 0 {
		key = listKeys[i]
	}
	route := first(o.get("routes", "trips"))
	switch {
	case key != "":
		c, err := readMember(o, key, request)
		offerLists(found.TableOf(c, err), lists, key)
		if err != nil && request.Sheet == "" { // The list may only name the cities of a matrix.
			if c := onlyMatrix(o, lists.without(key), request); c != nil {
				return c, nil
			}
		}
		return c, err
	case isResult(o):
		return nil, found.ErrTour
	case route.Get("distance").Exists() || route.Get("steps").Exists():
		return nil, errors.New("it is a route that a planner has worked out; " +
			"give the problem that it was asked, or its table of distances")
	case len(lists) == 1 && !columns.NameCoordinates(o.keys()):
		return readMember(o, lists[0].key, request)
	case len(lists) > 1 && lists[0].value.IsArray():
		if c := onlyMatrix(o, lists, request); c != nil {
			return c, nil
		}
		var choices []found.Advice
		for _, m := range lists[:min(len(lists), maxLists)] {
			choices = append(choices, found.Advice{Columns: "list=" + text.Name(m.key)})
		}
		err := found.Advise(fmt.Errorf("the JSON has the lists %s", text.QuoteAll(lists.keys())), choices...)
		if shown := found.TableOf(readMember(o, lists[0].key, request)); shown != nil {
			offerLists(shown, lists, lists[0].key)
			return shown.Attach(nil, err)
		}
		return nil, err
	}
	return readKeyed(o, request)
}

// offerLists tells the table of one list, if it has one, which others could be read in its place.
func offerLists(table *found.Table, lists object, key string) {
	if table == nil || len(lists) < 2 {
		return
	}
	table.Sheet = "list=" + text.Name(key)
	for _, m := range lists[:min(len(lists), maxLists)] {
		table.Sheets = append(table.Sheets, "list="+text.Name(m.key))
	}
}

// onlyMatrix returns the cities of the one list that is a matrix, or nil if there is not just one.
func onlyMatrix(o, lists object, request columns.Request) (only *found.Cities) {
	for _, m := range lists[:min(len(lists), maxLists)] {
		c, err := readMember(o, m.key, request)
		if err != nil || c.Format != "matrix" {
			continue
		}
		if only != nil {
			return nil
		}
		only = c
	}
	return only
}

// maxLists is how many lists of an object are looked into.
const maxLists = 8

// isRoadList reports whether a member holds roads: objects with two ends and a measure,
// or a measure for each pair of keys.
func isRoadList(m member) bool {
	if m.value.IsObject() {
		nested, _ := objectOf(m.value)
		return columns.IsMeasure(m.key) && isNested(nested)
	}
	keys := leaves(first(m.value)).keys()
	_, _, hasEnds := columns.Ends(keys)
	isSolution := slices.Contains([]string{"routes", "trips", "legs"}, m.key)
	return hasEnds && slices.ContainsFunc(keys, columns.IsMeasure) && !isSolution
}

// isResult reports whether an object lists cities in order, as antscope and other solvers answer.
func isResult(o object) bool {
	return first(o.get("tour", "route", "path")).Type == gjson.Number || first(first(o.get("routes"))).Type == gjson.Number
}

// readMember reads one member of an object, and accounts for the others.
func readMember(o object, key string, request columns.Request) (*found.Cities, error) {
	list := o.get(key)
	request.Sheet = ""
	depot := o.get("depot")
	likeTheStops := depot.Type == gjson.JSON && list.IsArray() && depot.IsArray() == first(list).IsArray()
	if likeTheStops && !strings.Contains(list.Raw, depot.Raw) {
		list = gjson.Parse("[" + depot.Raw + "," + list.Raw[1:])
		o = o.without("depot")
	}
	c, err := readValue(list, request)
	if err != nil {
		return nil, fmt.Errorf("in %s: %w", text.Quote(key), err)
	}
	c.Becausef("the cities are under %s", text.Quote(key))
	unread, err := readBeside(c, o, []string{key})
	noteUnread(c, key, unread)
	return c, err
}

// noteUnread names the lists that are not read, and the flag for the first of them that could be.
func noteUnread(c *found.Cities, key string, unread object) {
	if len(unread) == 0 {
		return
	}
	note := fmt.Sprintf("only the list %s is read, and not %s", text.Quote(key), text.QuoteAll(unread.keys()))
	for _, m := range unread[:min(len(unread), maxLists)] {
		if _, err := readValue(m.value, columns.Request{}); err == nil && first(m.value).Type == gjson.JSON {
			c.Notef("%s; --columns list=%s reads that instead", note, text.Name(m.key))
			return
		}
	}
	c.Notef("%s", note)
}
